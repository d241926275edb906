//! Simulated annealing on the batches of a grid, in turns with the solver.
//!
//! On these models a solver soon has a good bound, and then spends most of its time looking for a schedule to match it.
//! Annealing looks at thousands of schedules in the time of one node. The solver completes each that is promising into
//! a solution of the whole model, so nothing here is trusted.

mod annealer;
mod appraisal;
mod catalogue;
mod cooling;
mod draft;
mod mend;
mod moves;
mod outline;
#[cfg(all(test, feature = "highs"))]
mod tests;

use std::ops::RangeInclusive;

use self::annealer::Annealer;
use super::conclude::SAME_OBJECTIVE;
use super::{Answer, Request, Search};
use crate::base::Diagnostic;
use crate::lower::{ANNEALING, Lowered};
use crate::plant::Plant;
use crate::schedule::Status;

/// In integer columns. A smaller model is soon solved, and on a larger one a run takes minutes.
const WORTHWHILE: RangeInclusive<u64> = 100..=6000;
/// In columns for each integer one. An appraisal walks the whole grid, however few batches can start on it.
const SPARSEST: u64 = 30;

/// Solves a model, with the help of annealing if the plant suits it.
pub fn solve(
    plant: &Plant,
    lowered: &Lowered<'_>,
    search: Search<'_>,
    request: &Request<'_>,
) -> Result<Answer, Diagnostic> {
    let (model, size, sense) = (&lowered.model, lowered.model.size(), plant.objective.sense);
    let integers = size.binaries + size.integers;
    let is_wanted = search.options.runs(&ANNEALING)
        && WORTHWHILE.contains(&integers)
        && size.columns <= SPARSEST * integers;
    let Some(floor) = is_wanted.then(|| lowered.decoder.floor(model)).flatten() else {
        return search.solver.solve(model, request);
    };
    let mut annealer = Annealer::new(&floor, model, sense, search.solver, request);
    let answer = search.solver.solve_with(model, request, &mut annealer)?;
    let Some(ours) = annealer.best else { return Ok(answer) };
    // A solver can lose a solution in its presolve, or be stopped before it has taken it up.
    let theirs = answer.values.as_ref().map(|values| model.objective_value(values));
    let gain = theirs.map_or(f64::INFINITY, |theirs| sense.gain(theirs, model.objective_value(&ours)));
    let is_proven = answer.status == Status::Optimal && gain <= request.limits.gap + SAME_OBJECTIVE;
    let status = if is_proven { Status::Optimal } else { Status::Feasible };
    Ok(if gain > 0.0 { Answer { status, values: Some(ours), ..answer } } else { answer })
}
