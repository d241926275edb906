//! Processes in operating modes (Mitra et al. 2012), with a reserve that holds for every pattern of calls (Zhang et al. 2016).
//!
//! `sequence` has the modes, and `flows` and `reserve` all that a call can change. They state each row once, as in the
//! plain model, and [`Model::always_at_most`](crate::milp::model::Model::always_at_most) makes it robust.

mod build;
mod decode;
mod flows;
mod reserve;
mod scope;
mod sequence;

pub use build::{Built, Calls, Pattern, build};

use super::{Feature, Framework, Suitability};

pub const MODES: Framework = Framework {
    name: "modes",
    title: "Operating modes, with an adjustable robust reserve",
    expresses: &[&[
        Feature::Periods,
        Feature::Modes,
        Feature::Materials,
        Feature::HoldingCosts,
        Feature::ChangingPrices,
        Feature::AmountRules,
        Feature::StockRules,
    ]],
    reasons: &[(Feature::ClosedHours, "give the resource that the modes use a `capacity` of 0 then")],
    time: super::TimeModel::Modes,
    objection: scope::objection,
    advice: |_| (Suitability::Tailored, "the plant has modes".to_owned()),
    lowering: |plant, options| Ok(build(plant, options, Calls::All)?.lowered),
};
