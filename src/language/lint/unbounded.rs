//! An objective with no best value. Time bounds everything but the number of batches that take none.

use super::pace::least_hours;
use crate::base::number::plain;
use crate::base::{Code, Diagnostic};
use crate::plant::{Plant, Quantity};

pub fn find(plant: &Plant) -> Vec<Diagnostic> {
    let counts_cost = plant.counts_cost();
    let ruled = plant.quantities().keys().any(|quantity| matches!(quantity, Quantity::Batches(..)));
    let unlimited = plant.tasks.values().filter(|task| counts_cost && !ruled && task.count.max.is_none());
    let found = unlimited.filter_map(|task| {
        let mut instant =
            task.recipes.iter().filter(|recipe| recipe.size.min == 0.0 && least_hours(recipe) == 0.0);
        let gain = -instant.find(|recipe| recipe.cost.fixed < 0.0)?.cost.fixed;
        let message = format!(
            "the {} has no limit: an empty batch of {} takes no time and earns {}",
            plant.objective.name(),
            task.name,
            plain(gain)
        );
        Some(
            Diagnostic::warning(Code::Unbounded, message)
                .at(task.span)
                .help("give it a least size above 0, or a `count`"),
        )
    });
    found.collect()
}
