//! Bounds, from the quickest to the tightest.

use std::time::Instant;

use super::crew::Crew;
use super::draft::Draft;
use super::part::Part;
use super::timed::Timed;
use crate::base::Diagnostic;
use crate::milp::model::Model;
use crate::schedule::Status;
use crate::solve::{Limits, Manner};

/// Starting up and running down cost something, so this many of the longest batches at each end are not in outline.
const EXACT_ENDS: u32 = 12;
const MOST_STRETCHES: u32 = 50;
/// Relative. A solver is no more exact than this.
const SAFETY: f64 = 1e-7;
/// The plain search gets a trial of this share of the time, if the relaxation took at most a fifth of that.
const TRIAL: f64 = 0.25;

/// The relaxation with all but the ends of the horizon in outline.
pub fn in_outline(crew: &Crew<'_>) -> Result<(), Diagnostic> {
    let (timed, blank) = (crew.timed, Draft::blank(crew.timed));
    let ends = (EXACT_ENDS * timed.staging.longest_batch).min(timed.end / 8);
    let cuts = crew.outline.cuts(ends..timed.end - ends, |_| timed.end / MOST_STRETCHES);
    let mut part = Part::new(timed, crew.outline, &blank, cuts);
    part.free(timed.columns(0..ends).chain(timed.columns(timed.end - ends..timed.end)), false);
    part.free(timed.timeless.iter().copied(), false);
    relaxation(crew, &part.finish().model, crew.at(0.2)).map(drop)
}

/// The whole relaxation, and then, if that was easy, the plain search.
pub fn in_full(crew: &Crew<'_>) -> Result<(), Diagnostic> {
    let (started, mut relaxed) = (Instant::now(), crew.timed.model.clone());
    relaxed.columns.ids().for_each(|id| relaxed.columns[id].domain.integer = false);
    let deadline = started + crew.at(1.0).saturating_duration_since(started).mul_f64(0.7);
    let solved = relaxation(crew, &relaxed, deadline)?;
    let trial = crew.budget.mul_f64(TRIAL);
    if let Some(plain) = crew.plain.filter(|_| solved && started.elapsed() < trial / 5) {
        let answer =
            crew.solve(plain, Limits { deadline: Some(Instant::now() + trial), ..crew.limits }, &[])?;
        answer.bound.into_iter().for_each(|bound| crew.prove(bound));
        crew.board().trial = Some(answer);
    }
    Ok(())
}

/// Whether it was solved.
fn relaxation(crew: &Crew<'_>, model: &Model, deadline: Instant) -> Result<bool, Diagnostic> {
    let limits = Limits { deadline: Some(deadline), manner: Manner::Interior, ..crew.limits };
    let answer = crew.solve(model, limits, &[])?;
    // The plain search has the last word on that.
    crew.board().seems_infeasible |= answer.status == Status::Infeasible;
    let Some(values) = answer.values.filter(|_| answer.status == Status::Optimal) else { return Ok(false) };
    let value = model.objective_value(&values);
    crew.prove(rounded(crew.timed, value - crew.timed.sign() * SAFETY * value.abs()));
    Ok(true)
}

/// An objective that only counts, such as a makespan in periods, takes no value between two counts.
fn rounded(timed: &Timed<'_>, bound: f64) -> f64 {
    let mut costly = timed.model.columns.values().filter(|column| column.cost != 0.0);
    let grain = costly.clone().map(|column| column.cost.abs()).reduce(f64::min).unwrap_or(1.0);
    let counts = costly.all(|column| column.domain.integer && (column.cost / grain).fract() == 0.0);
    if counts { timed.sign() * grain * (timed.sign() * bound / grain - 1e-4).ceil() + 0.0 } else { bound }
}
