//! A changeover as a step of a path.

use crate::lower::path::Step;
use crate::lower::rules;
use crate::plant::{Plant, Product, TaskId, UnitId, Work};

/// The changeover between two tasks, with its cost only if the objective counts it. `None` is forbidden.
pub fn step(plant: &Plant, unit: UnitId, from: Product, to: TaskId) -> Option<Step> {
    match plant.changeover(unit, from, Product::Task(to)).map(|changeover| changeover.work) {
        None => Some(Step::FREE),
        Some(Work::Timed { time, cost }) => Some(Step {
            hours: time.hours(),
            cost: if rules::cost_weight(plant) == 0.0 { 0.0 } else { cost },
        }),
        Some(Work::Forbidden | Work::Task(_)) => None,
    }
}
