//! Two models of a pipeline on time slots, in each of which every segment has one rate, one product that enters and one
//! that leaves. They differ in how they keep the plugs in order.

mod batches;
mod build;
mod columns;
mod decode;
mod flows;
mod products;
mod scope;
mod stock;

use super::{Feature, Framework, Suitability, TimeModel};

const FEATURES: &[Feature] = &[Feature::Pipelines, Feature::Materials, Feature::MeasureRules];

pub const BATCH_CENTRIC: Framework = Framework {
    name: "pipeline",
    title: "Batch-centric pipeline model on time slots",
    expresses: &[FEATURES],
    reasons: &[],
    time: TimeModel::Slots,
    objection: scope::objection,
    advice: |_| (Suitability::Tailored, "the plant is a pipeline".to_owned()),
    lowering: |plant, options| build::build(plant, options, build::Order::OfBatches),
};

pub const PRODUCT_CENTRIC: Framework = Framework {
    name: "pipeline-products",
    title: "Product-centric pipeline model on time slots",
    objection: |plant| scope::objection(plant).or_else(|| scope::repeated_product(plant)),
    advice: |_| (Suitability::OnRequest, "the plant is a pipeline".to_owned()),
    lowering: |plant, options| build::build(plant, options, build::Order::OfProducts),
    ..BATCH_CENTRIC
};
