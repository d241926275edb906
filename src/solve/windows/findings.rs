//! The best schedule and the best bound of several searches of one plant.

use crate::base::number;
use crate::plant::Plant;
use crate::schedule::Status;
use crate::solve::Solved;
use crate::solve::conclude::BOUND_BEATEN;

/// Relative. A bound is padded against the solver's noise, so a gap this small is none.
pub const NO_GAP: f64 = 2e-7;

pub struct Findings<'a> {
    pub plant: &'a Plant,
    pub best: Solved,
    pub bound: Option<f64>,
}

impl Findings<'_> {
    /// Of two schedules that are as good, one with a proof wins, and else the earlier.
    pub fn add(&mut self, new: Solved) {
        let sign = self.plant.objective.sense.sign();
        let bounds = self.bound.into_iter().chain(new.outcome.bound);
        self.bound = bounds.max_by(|a, b| (sign * a).total_cmp(&(sign * b)));
        let wins = match (self.best.replay(), new.replay()) {
            (None, _) => true,
            (Some(_), None) => false,
            (Some(best), Some(replay)) => {
                let gain = sign * (best.objective - replay.objective) / best.objective.abs().max(1.0);
                gain > if new.outcome.status == Status::Optimal { -NO_GAP } else { NO_GAP }
            }
        };
        if wins {
            self.best = new;
        }
    }

    /// A bound holds for the plant only if the model `is_exact`.
    pub fn finish(self, gap: f64, is_exact: bool) -> Solved {
        let Findings { plant, best: mut solved, bound } = self;
        let outcome = &mut solved.outcome;
        outcome.bound = bound.filter(|_| is_exact && outcome.status != Status::Infeasible);
        if let Some((replay, bound)) =
            solved.result.as_ref().and_then(|result| result.replay()).zip(outcome.bound)
        {
            let reached = number::gap(replay.objective, bound).unwrap_or(f64::INFINITY);
            if reached <= NO_GAP {
                (outcome.status, outcome.bound) = (Status::Optimal, Some(replay.objective));
            } else if plant.objective.sense.sign() * (replay.objective - bound) < 0.0 {
                (outcome.status, outcome.bound) = (Status::Feasible, None);
                outcome.notes.push(BOUND_BEATEN.to_owned());
            } else if reached <= gap {
                outcome.status = Status::Optimal;
            }
        }
        solved
    }
}
