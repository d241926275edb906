//! Why there is no plan: the hours, or else the amounts, that it would take to meet the demand.

use std::time::Duration;

use super::grain::{Grain, at_grain};
use crate::base::number::{hours, plain, significant};
use crate::base::{AmountUnit, Diagnostic};
use crate::lower::Options;
use crate::lower::planning::{Purpose, build};
use crate::milp::model::{Col, Relaxation, Values};
use crate::schedule::Status;
use crate::solve::solver::{Manner, Request, Solver};
use crate::solve::strategy::Context;

/// For each of two attempts.
const TIME_LIMIT: Duration = Duration::from_secs(15);
const MOST_NOTES: usize = 12;

pub fn explain(solver: &dyn Solver, context: &Context<'_>) -> Result<Vec<String>, Diagnostic> {
    let plant = context.plant;
    let staged = build(plant, &Options::default(), Purpose::Diagnosis, &[])?;
    let is_bilinear = !staged.lowered.model.products.is_empty();
    let first = if staged.is_small() { Grain::Exact } else { Grain::Chosen };
    for grain in [first, Grain::Loose] {
        let budget = context.budget.share(0.5).at_most(TIME_LIMIT);
        let request = Request { budget, manner: Manner::Hasty, ..context.request() };
        let answer =
            solver.solve(&at_grain(&staged, |_| grain, true).relaxed(Relaxation::Pieces(1)), &request)?;
        let Some(values) = answer.values else { continue };
        let about = if matches!(grain, Grain::Exact) && answer.status == Status::Optimal && !is_bilinear {
            ""
        } else {
            "about "
        };
        let mut notes = Vec::new();
        for (number, stage) in (1..).zip(&staged.stages) {
            notes.extend(positive(&stage.lacking, &values).map(|(unit, lacking)| {
                let (unit, lacking) = (&plant.units[unit].name, hours(lacking));
                format!("period {number} lacks {about}{lacking} on {unit} to meet the demand, with all overtime worked")
            }));
            notes.extend(positive(&stage.short, &values).map(|(id, short)| {
                let (name, short) = (
                    &plant.materials[id].name,
                    AmountUnit::label(plant.amounts.of_material(id), plain(short)),
                );
                let hours = if plant.units.is_empty() { "" } else { ", which more hours would not supply" };
                format!("period {number} lacks {about}{short} of {name}{hours}")
            }));
        }
        notes.truncate(MOST_NOTES);
        return Ok(notes);
    }
    Ok(Vec::new())
}

fn positive<'a, T: Copy>(columns: &'a [(T, Col)], values: &'a Values) -> impl Iterator<Item = (T, f64)> + 'a {
    columns
        .iter()
        .map(|(owner, column)| (*owner, significant(values[*column], 4)))
        .filter(|(_, value)| *value > 1e-6)
}
