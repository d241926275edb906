//! Improves a schedule by solving one window of it again, sweep after sweep.
//!
//! The batches around a window stay, but their sizes are free, and stock may be higher or lower from there on.

use std::time::{Duration, Instant};

use super::state::Shared;
use super::submodel::Builder;
use crate::base::Diagnostic;
use crate::solve::solver::{Manner, Request};
use crate::solve::tolerance::LEAST_GAIN;

/// In typical batches: how far sizes are free on each side.
const MARGIN: u32 = 6;
/// A window is solved to within this share of its part of the objective.
const LOSS: f64 = 0.002;

/// Several workers may do this at once.
pub fn improve(shared: &Shared<'_>) -> Result<(), Diagnostic> {
    let timed = shared.timed;
    let margin = MARGIN * timed.staging.typical_batch;
    while !shared.is_over() {
        let (submodel, share) = {
            let state = &mut *shared.state();
            let Some((window, assignment)) = state.next_window(timed).zip(state.current.as_ref()) else {
                break;
            };
            let around = [window.start.saturating_sub(margin)..window.start, window.end..window.end + margin];
            let around = around.into_iter().flat_map(|times| timed.columns(times));
            let mut builder = Builder::new(timed, shared.aggregation, assignment, Vec::new());
            builder.free(timed.columns(window.clone()).chain(timed.timeless.iter().copied()), true);
            builder.free(around.filter(|column| !timed.model.columns[*column].domain.integer), false);
            builder.carry_levels(window.end + margin);
            (builder.finish(), (window.len() as f64 / f64::from(timed.end)).min(1.0))
        };
        let patience = shared.time.mul_f64(share / 2.0).max(Duration::from_secs(1));
        let (start, request) = (&submodel.start(), shared.request(Instant::now() + patience));
        let request = Request { gap: LOSS * share, manner: Manner::Brief, start, ..request };
        let Some(values) = shared.solver.solve(&submodel.model, &request)?.values else { continue };
        let changes = submodel.changes(&values);
        let cost: f64 =
            changes.iter().map(|&(column, change)| timed.model.columns[column].cost * change).sum();
        let state = &mut *shared.state();
        let Some(assignment) = &mut state.current else { break };
        let gain = -timed.sign() * cost / assignment.objective.abs().max(1.0);
        if gain > LEAST_GAIN && assignment.try_changes(timed, &changes) {
            state.sweeps.gain += gain;
            state.sweeps.improvements += 1;
        }
    }
    Ok(())
}
