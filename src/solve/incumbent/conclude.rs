//! The incumbent as an outcome, with no claim beyond what was proven.

use std::sync::Arc;

use super::{Incumbent, Proof, Solved, Source, State};
use crate::schedule::{Outcome, Status};
use crate::solve::settings::SEARCH;
use crate::solve::tolerance::NO_GAP;

impl Incumbent {
    pub fn conclude(&self) -> Solved {
        let state = &mut *self.state();
        let (status, objective) = (self.status(state), state.objective());
        let bound = self.bound_within(state, None).filter(|_| status != Status::Infeasible).map(|bound| {
            let sense = self.plant.objective.sense;
            match objective {
                Some(best) if sense.gain(best, bound) <= NO_GAP => best,
                // A solver that proves an optimum need not state its bound, and this one is from an earlier run.
                Some(best) if status == Status::Optimal && !self.is_near(best, Some(bound)) => {
                    best + (self.gap * best.abs()).copysign(bound - best)
                }
                _ => bound,
            }
        });
        let mut outcome =
            Outcome { bound, notes: state.notes.clone(), moves: state.moves, ..Outcome::new(status) };
        let origin = state.best.as_ref().map(|best| &best.source);
        match origin.filter(|source| matches!(source, Source::Model { .. })).or(state.model.as_ref()) {
            Some(Source::Model { framework, solver, .. }) => {
                (outcome.framework, outcome.solver) = (Some(*framework), solver.clone());
            }
            _ => outcome.solver = Some(SEARCH.to_owned()),
        }
        if matches!(status, Status::Feasible | Status::Unknown) {
            let source = origin.or(state.model.as_ref());
            outcome.approximations = source.map_or(Vec::new(), |source| source.approximations().to_vec());
            outcome.notes.extend(source.and_then(|source| self.caveat(state, source)).map(str::to_owned));
        }
        if !state.refuted.is_empty() {
            let note = "the schedule is better than the solver's bound, so that bound is not trusted";
            outcome.notes.push(note.to_owned());
        }
        Solved { outcome, result: state.best.take().map(|best| Arc::unwrap_or_clone(best.result)) }
    }

    /// What to know of a result that is not proven, given its source or else the model that gave none.
    fn caveat(&self, state: &State, source: &Source) -> Option<&'static str> {
        let mut own = state.proofs.iter().filter(|(from, _)| from == source).map(|(_, proof)| *proof);
        match (source, state.objective()) {
            (Source::Model { .. }, Some(objective)) => own
                .any(|proof| self.attains(objective, proof))
                .then_some("it is the best within that approximation, which is no proof for the plant"),
            (Source::Model { .. }, None) => own
                .any(|proof| proof == Proof::Infeasible)
                .then_some("no schedule exists within that approximation, but the plant may have one"),
            (Source::Search, _) => None,
            (Source::Start, _) if self.plant.requirements.iter().any(|rule| rule.holds_a_rank) => None,
            (Source::Start, _) => Some("this is the start, as the search found nothing better"),
            (Source::Earlier, _) => {
                Some("the search found nothing better than the earlier schedule, which is still valid")
            }
            (Source::Idle, _) => Some("the search found nothing better than doing nothing"),
        }
    }
}
