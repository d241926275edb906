//! Job shops and flexible job shops with a makespan, on the disjunctive graph.
//!
//! Tabu search improves one schedule, and path relinking between the best few gives it its next start (Peng, Lü and
//! Cheng 2015). Lists of activities go in and come out, so the timetable still has the last word.

mod graph;
mod population;
mod tabu;

pub use population::Population;

use super::problem::{Change, ChangeWork, Problem};

/// Whether the graph holds all that bears on the plant's makespan.
pub fn is_shop(problem: &Problem<'_>) -> bool {
    let (plant, weights) = (problem.plant, &problem.weights);
    let is_plain = |change: &Change| change.work == ChangeWork::Timed && change.waiver == 0;
    problem.has_only_lots()
        && plant.objective.terms.len() == 1
        && weights.makespan > 0.0
        && plant.jobs.values().all(|job| job.deadline.is_none())
        && problem
            .units
            .values()
            .all(|unit| unit.calendar.is_always_open() && unit.changes.all().all(is_plain))
        && problem.modes.values().all(|mode| graph::ticks(mode.hours(mode.size.min, mode.pace(0))) > 0)
}
