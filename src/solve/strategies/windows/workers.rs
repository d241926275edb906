//! Who does what. One worker makes a schedule quickly and then works on the bound, while another makes one with more
//! care. All go on to improve the better.

use std::thread;
use std::time::{Duration, Instant};

use super::bound;
use super::improve::improve;
use super::pace::Pace;
use super::roll::{adopt, roll};
use super::state::Shared;
use crate::lower::Lowered;
use crate::milp::model::Col;
use crate::schedule::Status;
use crate::solve::budget::Cancel;
use crate::solve::strategies::answer::offer;

/// The shares of the time after which the first schedule and the thorough one should be complete.
const QUICK_ROLL: f64 = 0.55;
const THOROUGH_ROLL: f64 = 0.85;
const TICK: Duration = Duration::from_millis(25);
/// Verifying schedules as they come may take one part in this many of the time.
const VERIFYING: u32 = 20;

/// With a `start`, no other schedule is made unless that does not fit. Returns whether one was. `done` ends the workers.
pub fn work(
    shared: &Shared<'_>,
    lowered: &Lowered<'_>,
    workers: usize,
    start: &[(Col, f64)],
    done: &Cancel,
) -> bool {
    // A solver that fails is left to the whole model, which tells why.
    if !start.is_empty() {
        let _ = adopt(shared, start);
    }
    let rolls = if shared.state().current.is_some() { 0 } else { workers.min(2) };
    shared.state().rolling = rolls;
    let worker = |index: usize| {
        if index == 0 {
            let _ = bound::aggregated(shared);
        }
        if index < rolls {
            let share = if index == 0 { QUICK_ROLL } else { THOROUGH_ROLL };
            let _ = roll(shared, Pace::new(shared.timed, shared.at(share), index > 0));
            shared.state().rolling -= 1;
        }
        if index == 0 && !shared.is_over() {
            let _ = bound::in_full(shared);
        }
        while shared.state().current.is_none() && !shared.is_over() {
            thread::sleep(TICK);
        }
        let _ = improve(shared);
    };
    thread::scope(|scope| {
        let threads: Vec<_> = (0..workers).map(|index| scope.spawn(move || worker(index))).collect();
        let (mut offered, mut next_offer) = (None, Instant::now());
        while !threads.iter().all(|thread| thread.is_finished()) {
            let (state, now) = (shared.state(), Instant::now());
            let objective = state.current.as_ref().map(|current| current.objective);
            let is_hopeless = objective.is_none() && (state.rolling == 0 || state.seems_infeasible);
            let is_decided =
                state.trial.iter().any(|trial| matches!(trial.status, Status::Optimal | Status::Infeasible));
            let new = state
                .current
                .as_ref()
                .filter(|_| objective != offered && now >= next_offer)
                .map(|new| new.values.clone());
            drop(state);
            if is_hopeless
                || is_decided
                || objective.is_some_and(|own| shared.context.incumbent.closes_gap(own, shared.source))
            {
                done.cancel();
            }
            if let Some(values) = new {
                // One that is not valid gets its polish at the end.
                let _ = offer(shared.context.incumbent, shared.source, lowered, &values, false);
                (offered, next_offer) = (objective, now + VERIFYING * now.elapsed());
            }
            thread::sleep(TICK);
        }
    });
    rolls > 0
}
