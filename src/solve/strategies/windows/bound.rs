//! Bounds, from the quickest to the tightest.

use std::time::Instant;

use super::assignment::Assignment;
use super::state::Shared;
use super::submodel::Builder;
use super::timed_model::TimedModel;
use crate::base::Diagnostic;
use crate::milp::model::Model;
use crate::schedule::Status;
use crate::solve::solver::{Manner, Request};
use crate::solve::tolerance::LP_ERROR;

/// Starting up and running down cost something, so this many of the longest batches at each end are not aggregated.
const EXACT_ENDS: u32 = 12;
const MOST_STRETCHES: u32 = 50;
/// The whole model gets a trial of this share of the time, if the relaxation took at most a fifth of that.
const TRIAL: f64 = 0.25;

/// The relaxation with all but the ends of the horizon aggregated.
pub fn aggregated(shared: &Shared<'_>) -> Result<(), Diagnostic> {
    let (timed, blank) = (shared.timed, Assignment::blank(shared.timed));
    let ends = (EXACT_ENDS * timed.staging.longest_batch).min(timed.end / 8);
    let cuts = shared.aggregation.cuts(ends..timed.end - ends, |_| timed.end / MOST_STRETCHES);
    let mut builder = Builder::new(timed, shared.aggregation, &blank, cuts);
    builder.free(timed.columns(0..ends).chain(timed.columns(timed.end - ends..timed.end)), false);
    builder.free(timed.timeless.iter().copied(), false);
    relaxation(shared, &builder.finish().model, shared.at(0.2)).map(drop)
}

/// The whole relaxation, and then, if that was easy, the whole model.
pub fn in_full(shared: &Shared<'_>) -> Result<(), Diagnostic> {
    let (started, mut relaxed) = (Instant::now(), shared.timed.model.clone());
    relaxed.columns.ids().for_each(|id| relaxed.columns[id].domain.integer = false);
    let deadline = started + shared.at(1.0).saturating_duration_since(started).mul_f64(0.7);
    let solved = relaxation(shared, &relaxed, deadline)?;
    let trial = shared.time.mul_f64(TRIAL);
    if let Some(whole) = shared.whole.filter(|_| solved && started.elapsed() < trial / 5) {
        let answer = shared.solver.solve(whole, &shared.request(Instant::now() + trial))?;
        answer.bound.into_iter().for_each(|bound| shared.prove(bound));
        shared.state().trial = Some(answer);
    }
    Ok(())
}

/// Whether it was solved.
fn relaxation(shared: &Shared<'_>, model: &Model, deadline: Instant) -> Result<bool, Diagnostic> {
    let answer =
        shared.solver.solve(model, &Request { manner: Manner::Interior, ..shared.request(deadline) })?;
    // The whole model has the last word on that.
    shared.state().seems_infeasible |= answer.status == Status::Infeasible;
    let Some(values) = answer.values.filter(|_| answer.status == Status::Optimal) else { return Ok(false) };
    let value = model.objective_value(&values);
    shared.prove(rounded(shared.timed, value - shared.timed.sign() * LP_ERROR * value.abs()));
    Ok(true)
}

/// An objective that only counts, such as a makespan in periods, takes no value between two counts.
fn rounded(timed: &TimedModel<'_>, bound: f64) -> f64 {
    let mut costly = timed.model.columns.values().filter(|column| column.cost != 0.0);
    let grain = costly.clone().map(|column| column.cost.abs()).reduce(f64::min).unwrap_or(1.0);
    let counts = costly.all(|column| column.domain.integer && (column.cost / grain).fract() == 0.0);
    if counts { timed.sign() * grain * (timed.sign() * bound / grain - 1e-4).ceil() + 0.0 } else { bound }
}
