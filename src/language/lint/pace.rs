//! How soon and how fast a recipe can work, at best.

use crate::base::Table;
use crate::plant::{Flow, MaterialId, Recipe};

pub fn least_hours(recipe: &Recipe) -> f64 {
    recipe.duration.hours(recipe.size.min)
}

/// The most that a unit can process in an hour.
pub fn best_rate(recipe: &Recipe) -> f64 {
    let at = |size: f64| if size == 0.0 { 0.0 } else { size / recipe.duration.hours(size) };
    recipe.rate.map_or_else(|| at(recipe.size.min).max(at(recipe.size.max)), |rate| rate.max)
}

/// The least time from the start of a batch until some of an output arrives.
pub fn lead(recipe: &Recipe, output: &Flow) -> f64 {
    let at_end = if recipe.rate.is_some() { 0.0 } else { least_hours(recipe) };
    output.after.map_or(at_end, |after| after.hours())
}

/// The earliest start that an input allows.
pub fn ready(input: &Flow, earliest: &Table<MaterialId, f64>) -> f64 {
    earliest[input.material] - input.after.map_or(0.0, |after| after.hours())
}
