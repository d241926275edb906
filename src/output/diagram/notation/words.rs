//! The small print of nodes and arcs.

use crate::base::AmountUnit;
use crate::base::number::{plain, significant};
use crate::base::text::counted;
use crate::plant::{Affine, Flow, Job, Plant, Recipe, Size, Storage, TaskId};

/// A fraction as a percentage, or with its unit if it converts. A lone flow of the whole batch needs neither.
pub fn share(flow: &Flow, unit: Option<String>, among: usize) -> String {
    let share = match &unit {
        Some(unit) => format!("{} {unit}", plain(significant(flow.fraction, 4))),
        None => format!("{}%", plain(significant(100.0 * flow.fraction, 4))),
    };
    match flow.after {
        Some(time) => format!("{share} after {time}"),
        None if among == 1 && flow.fraction == 1.0 && unit.is_none() => String::new(),
        None => share,
    }
}

pub fn amount(value: f64, unit: Option<AmountUnit>) -> String {
    AmountUnit::label(unit, plain(value))
}

/// Nothing for an unlimited tank.
pub fn storage(storage: Storage, unit: Option<AmountUnit>) -> Option<String> {
    match storage {
        Storage::Tank(capacity) => capacity.is_finite().then(|| format!("max {}", amount(capacity, unit))),
        Storage::InUnit(0.0) => Some("waits in unit".to_owned()),
        Storage::InUnit(capacity) => Some(format!("max {}, or in unit", amount(capacity, unit))),
        Storage::ZeroWait => Some("zero wait".to_owned()),
    }
}

pub fn lots(job: &Job) -> String {
    counted(job.count as usize, "lot")
}

/// `2 h, size ≤ 80`.
pub fn terms(plant: &Plant, task: TaskId, recipe: &Recipe) -> String {
    let Size { min, max } = recipe.size;
    let duration = match [min, max].map(|size| plain(significant(recipe.duration.hours(size), 3))) {
        [shortest, longest] if recipe.duration.varies() => format!("{shortest}–{longest} h"),
        _ => recipe.duration.fixed.to_string(),
    };
    let most = amount(max, plant.amounts.of_size(task));
    match (min, max) {
        (1.0, 1.0) => duration,
        (0.0, _) => format!("{duration}, size ≤ {most}"),
        _ if min == max => format!("{duration}, size {most}"),
        _ => format!("{duration}, size {}–{most}", plain(min)),
    }
}

pub fn affine(Affine { fixed, per_size }: Affine) -> String {
    match (fixed, per_size) {
        (_, 0.0) => plain(fixed),
        (0.0, _) => format!("{} × size", plain(per_size)),
        _ => format!("{} + {} × size", plain(fixed), plain(per_size)),
    }
}
