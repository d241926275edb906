//! Takes a schedule off its grid. Batches keep their units and their order, and an LP sets times and sizes exactly.
//!
//! The LP knows the common rules of a plant and not all of them, so the verifier decides whether its answer stands.

mod batches;
mod levels;
mod objective;

use std::time::Duration;

use self::batches::Retiming;
use super::{Limits, Request, Search, Solved, tidy};
use crate::base::number;
use crate::plant::Plant;
use crate::verify::{Replay, Verified, verify};

/// Events that have come together can change places in the next round.
const MOST_ROUNDS: usize = 4;
/// Relative. A smaller gain is the solver's noise.
const LEAST_GAIN: f64 = 1e-6;
/// For each round, where there is no time limit.
const PATIENCE: Duration = Duration::from_secs(20);
/// The share of a time limit that the search on a rounded grid leaves for this, and the most that it leaves.
const SHARE: (f64, Duration) = (0.1, PATIENCE);

/// The limits of the search that comes before.
pub fn leave_time(limits: Limits) -> Limits {
    let kept = limits.remaining().unwrap_or_default().mul_f64(SHARE.0).min(SHARE.1);
    Limits { deadline: limits.deadline.map(|deadline| deadline - kept), ..limits }
}

pub fn retime(plant: &Plant, solved: &mut Solved, search: Search<'_>) {
    let Some(Verified::Schedule(best)) = &mut solved.result else { return };
    let on_grid = best.objective;
    for _ in 0..MOST_ROUNDS {
        let Some(better) = round(plant, best, search) else { break };
        **best = tidy::release_early(plant, tidy::tidy(plant, better));
    }
    if best.objective != on_grid {
        let (name, before) = (plant.objective.name(), number::plain(on_grid));
        solved
            .outcome
            .notes
            .push(format!("times and sizes were then set exactly; on the grid the {name} was {before}"));
    }
}

fn round(plant: &Plant, replay: &Replay, search: Search<'_>) -> Option<Replay> {
    let deadline = search.limits.deadline.or(Limits::new(Some(PATIENCE), 0.0, None).deadline);
    let request = Request { limits: Limits { deadline, ..search.limits }, watch: search.watch, start: &[] };
    if request.reason_to_stop().is_some() {
        return None;
    }
    let mut retiming = Retiming::new(plant, replay)?;
    retiming.keep_levels();
    retiming.set_objective();
    let values = search.solver.solve(&retiming.model, &request).ok()?.values?;
    let new = verify(plant, &retiming.schedule(&values));
    (new.is_valid() && plant.objective.sense.gain(replay.objective, new.objective) > LEAST_GAIN)
        .then_some(new)
}
