//! Which plants the event-point frameworks take, and which they suit.

use crate::base::{Code, Diagnostic};
use crate::lower::{Feature, Level, Suitability, grid, rules};
use crate::plant::Plant;

/// What every event-point framework can express.
pub const FEATURES: &[Feature] = &[
    Feature::Tasks,
    Feature::Materials,
    Feature::Offsets,
    Feature::VariableDurations,
    Feature::Resources,
    Feature::Jobs,
    Feature::Tardiness,
    Feature::Changeovers,
    Feature::CleaningTasks,
    Feature::Dilution,
    Feature::Maintenance,
    Feature::RecurringMaintenance,
    Feature::Consecutive,
    Feature::Separates,
    Feature::BatchRules,
    Feature::AmountRules,
    Feature::TimeRules,
];

/// What needs each batch on points of its own.
pub const OF_EACH_BATCH: &[Feature] = &[Feature::ContinuousTasks, Feature::StockRules, Feature::Pins];

pub const REASONS: &[(Feature, &str)] = &[
    (Feature::HoldingCosts, "stock times the time between two points is not linear"),
    (Feature::ChangingPrices, "use times the hours at each price is not linear"),
    (Feature::Piping, "it keeps one stock for each material"),
];

/// With more points than this, a solver finds better schedules on a rounded grid.
const MOST_PRACTICAL_POINTS: u32 = 14;
/// But a plant of very few recipes can have more: up to this many points times recipes.
const MOST_PRACTICAL_STARTS: usize = 100;

/// With an estimate above this, no number of points that a model can have comes near the plant.
const MOST_POINTS: u32 = 100_000;

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    if super::count(plant, Level::Published).fewest > MOST_POINTS {
        let message = "this horizon holds too many batches for event points";
        return Some(Diagnostic::error(Code::TooLarge, message).at(plant.horizon.span));
    }
    let uses = plant.recipes().flat_map(|(_, recipe)| recipe.uses.iter().map(move |used| (recipe, used)));
    let mut priced = uses.filter(|(_, used)| {
        rules::cost_weight(plant) != 0.0 && plant.resources[used.resource].price.pieces()[0].1 != 0.0
    });
    let (recipe, used) = priced.find(|(recipe, used)| {
        recipe.duration.varies() && used.amount.per_size != 0.0 && recipe.size.min < recipe.size.max
    })?;
    let name = &plant.resources[used.resource].name;
    let message = format!(
        "event points cannot price {name} here: its use and the duration both depend on size, and their product is not linear"
    );
    Some(Diagnostic::error(Code::Unsupported, message).at(recipe.span))
}

pub fn advice(plant: &Plant) -> (Suitability, String) {
    let why = if plant.recipes().any(|(_, recipe)| recipe.rate.is_some()) {
        "some tasks are continuous"
    } else if plant.recipes().any(|(_, recipe)| recipe.duration.varies()) {
        "durations depend on batch size"
    } else if grid::advice(plant).0 >= Suitability::Possible {
        "the times of the plant lie on no coarse grid"
    } else {
        return (Suitability::Possible, "the plant fits on event points".to_owned());
    };
    let points = super::count(plant, Level::Published).fewest;
    let few =
        points <= MOST_PRACTICAL_POINTS || points as usize * plant.recipes().count() <= MOST_PRACTICAL_STARTS;
    let suits = plant.step.is_none() && plant.coarser_steps.is_empty() && few;
    (if suits { Suitability::Good } else { Suitability::Possible }, why.to_owned())
}
