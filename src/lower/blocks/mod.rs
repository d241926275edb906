//! Blocks between wash-downs: maintenance cuts each line into blocks, and each block is a path through what it runs.
//!
//! A [`Layout`] says which batches, nodes and blocks a plant may need, and a [`Builder`] states them as a model.
//! `docs/blocks.md` has the equations, and the argument that no optimum is lost.

mod batches;
mod build;
mod calendar;
mod carry;
mod changeover;
mod columns;
mod decode;
mod dividers;
mod layout;
mod limits;
mod nodes;
mod objective;
mod orders;
mod pass;
mod past;
mod periods;
mod quantities;
mod rows;
mod scope;
mod stock;
#[cfg(test)]
mod tests;
mod times;

use super::{Feature, Framework, Suitability};
use crate::base::text;
use crate::plant::{Plant, Timing};
use build::Builder;
use layout::Layout;
pub use pass::SPARSE_BLOCKS;

pub const BLOCKS: Framework = Framework {
    name: "blocks",
    title: "Blocks between wash-downs",
    expresses: &[&[
        Feature::Tasks,
        Feature::Materials,
        Feature::VariableDurations,
        Feature::Changeovers,
        Feature::Maintenance,
        Feature::RecurringMaintenance,
        Feature::Consecutive,
        Feature::Separates,
        Feature::BatchRules,
        Feature::AmountRules,
        Feature::ClosedHours,
        Feature::SoftOrders,
        Feature::Pins,
        Feature::Freezing,
        // No material passes from one unit to another, so nothing can swap.
        Feature::ForbidSwaps,
    ]],
    reasons: &[],
    time: super::TimeModel::Sequence,
    objection: scope::objection,
    advice,
    lowering: |plant, options| {
        Builder::new(Layout::new(plant, options.level_by(&SPARSE_BLOCKS)), options).lower()
    },
};

fn advice(plant: &Plant) -> (Suitability, String) {
    let washes = plant.maintenance.values().filter(|maintenance| {
        maintenance.resets_changeover
            || !maintenance.separates.is_empty()
            || matches!(maintenance.timing, Timing::Every(_))
    });
    match text::list(washes.map(|maintenance| &maintenance.name), "and") {
        none if none.is_empty() => {
            // No grid holds such durations, and event points are slow to put many batches in order.
            let sequenced = plant.units.values().any(|unit| !unit.changeovers.is_empty());
            let varies = plant.recipes().any(|(_, recipe)| recipe.duration.varies());
            let fit = if sequenced && varies { Suitability::Tailored } else { Suitability::Possible };

            (fit, "each line runs a few batches of a single stage".to_owned())
        }
        names => (Suitability::Decisive, format!("the work falls into blocks, divided by {names}")),
    }
}
