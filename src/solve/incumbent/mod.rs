//! The best result and the best bound of a solve. Strategies report here, and keep neither for themselves.
//!
//! This is the one place that verifies a candidate, compares it with the best, merges proofs and sets the status.

mod conclude;
mod source;
#[cfg(test)]
mod tests;

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

pub use source::{Proof, Scope, Source};

use super::budget::Cancel;
use super::tolerance::{NO_GAP, ROUNDING, SAME_OBJECTIVE};
use crate::base::{Code, Diagnostic, number};
use crate::plant::{Plant, TaskId, UnitId};
use crate::schedule::{Decisions, Outcome, Status};
use crate::verify::Verified;

/// What a solve returns.
#[derive(Clone)]
pub struct Solved {
    pub outcome: Outcome,
    pub result: Option<Verified>,
}

impl Solved {
    /// A result that came from outside, valid or not.
    pub fn given(result: Verified) -> Solved {
        Solved { outcome: Outcome::given(result.is_valid()), result: Some(result) }
    }
}

pub struct Incumbent {
    plant: Arc<Plant>,
    gap: f64,
    state: Mutex<State>,
    /// Given once nothing is left to search for.
    pub settled: Cancel,
    /// The user named a solver, which is to have its say even if the search has a proof already.
    pub awaits_solver: bool,
}

#[derive(Clone)]
pub struct Best {
    pub result: Arc<Verified>,
    pub source: Source,
}

pub struct Candidate<'a> {
    pub decisions: &'a Decisions,
    pub source: &'a Source,
    /// The objective that its source computed. An exact source that claims too much is at fault.
    pub claimed: Option<f64>,
    /// The last word of its source wins a tie, so that the result does not depend on who was quicker.
    pub is_final: bool,
}

/// How many batches of a task a good schedule is likely to have on some units.
#[derive(Clone)]
pub struct Count {
    pub task: TaskId,
    pub units: Vec<UnitId>,
    pub batches: f64,
}

#[derive(Default)]
struct State {
    best: Option<Best>,
    /// The strongest of each kind from each source.
    proofs: Vec<(Source, Proof)>,
    /// The sources that a verified result has contradicted.
    refuted: Vec<Source>,
    /// The model that was last worked on.
    model: Option<Source>,
    notes: Vec<String>,
    moves: Option<u64>,
    suggested: Option<Vec<Count>>,
    /// The search has given up on the best result.
    is_stalled: bool,
}

impl<'a> Candidate<'a> {
    pub fn new(decisions: &'a Decisions, source: &'a Source) -> Self {
        Candidate { decisions, source, claimed: None, is_final: false }
    }
}

impl Incumbent {
    pub fn new(plant: Arc<Plant>, gap: f64) -> Incumbent {
        Incumbent { plant, gap, state: Mutex::default(), settled: Cancel::default(), awaits_solver: false }
    }

    /// Keeps a candidate if it is the best so far, and returns its true objective. One that is not valid is an error.
    pub fn offer(&self, candidate: Candidate<'_>) -> Result<f64, Diagnostic> {
        let Candidate { decisions, source, claimed, is_final } = candidate;
        let result = Verified::of(&self.plant, decisions);
        let (objective, sense) = (result.objective(), self.plant.objective.sense);
        if let Some(violation) = result.violations().first() {
            return Err(unverified(format!("the solution is not a valid schedule: {}", violation.message)));
        }
        // A solution may pay for a changeover that it does not need, so its schedule can be better but never worse.
        let is_overstated = |claimed: &f64| sense.gain(*claimed, objective) < -SAME_OBJECTIVE;
        if let Some(claimed) = claimed.filter(|_| source.is_exact()).filter(is_overstated) {
            let (claimed, real) = (number::plain(claimed), number::plain(objective));
            let name = self.plant.objective.name();
            return Err(unverified(format!(
                "the model values this schedule at {claimed}, but its {name} is {real}"
            )));
        }
        self.change(|state| {
            let wins = state.best.as_ref().is_none_or(|best| {
                let least_gain = match is_final {
                    // Its earlier solution may have leant on the solver's tolerances.
                    true if best.source == *source => -SAME_OBJECTIVE,
                    true => -NO_GAP,
                    false => NO_GAP,
                };
                sense.gain(best.result.objective(), objective) > least_gain
            });
            if wins {
                state.is_stalled &=
                    state.objective().is_some_and(|best| sense.gain(best, objective) <= SAME_OBJECTIVE);
                state.best = Some(Best { result: Arc::new(result), source: source.clone() });
            }
        });
        Ok(objective)
    }

    /// Replaces the best result by a neater one, if that is valid and as good.
    pub fn refine(&self, neater: impl FnOnce(&Verified) -> Option<Verified>) {
        let Some(new) = self.best().and_then(|best| neater(&best.result)).filter(Verified::is_valid) else {
            return;
        };
        self.change(|state| {
            let sense = self.plant.objective.sense;
            let is_as_good =
                |best: &&mut Best| sense.gain(best.result.objective(), new.objective()) >= -NO_GAP;
            state
                .best
                .as_mut()
                .filter(is_as_good)
                .into_iter()
                .for_each(|best| best.result = new.clone().into());
        });
    }

    pub fn prove(&self, source: &Source, proof: Proof) {
        let sense = self.plant.objective.sense;
        self.change(|state| {
            let is_alike = |(from, known): &&mut (Source, Proof)| {
                from == source && std::mem::discriminant(known) == std::mem::discriminant(&proof)
            };
            match (state.proofs.iter_mut().find(is_alike), proof) {
                (Some((_, Proof::Bound(known))), Proof::Bound(new)) if sense.gain(*known, new) > 0.0 => {}
                (Some((_, known)), _) => *known = proof,
                (None, _) => state.proofs.push((source.clone(), proof)),
            }
        });
    }

    /// Names the model in the outcome, even if nothing comes of it.
    pub fn works_on(&self, model: &Source) {
        self.state().model = Some(model.clone());
    }

    pub fn suggest(&self, counts: Vec<Count>) {
        self.state().suggested = Some(counts);
    }

    pub fn suggested(&self) -> Option<Vec<Count>> {
        self.state().suggested.clone()
    }

    pub fn mark_stalled(&self) {
        self.state().is_stalled = true;
    }

    pub fn is_stalled(&self) -> bool {
        self.state().is_stalled
    }

    pub fn count_moves(&self, moves: u64) {
        *self.state().moves.get_or_insert(0) += moves;
    }

    /// Something that the reader of the result should know.
    pub fn note(&self, note: impl Into<String>) {
        let (note, notes) = (note.into(), &mut self.state().notes);
        if !notes.contains(&note) {
            notes.push(note);
        }
    }

    pub fn plant(&self) -> &Plant {
        &self.plant
    }

    pub fn best(&self) -> Option<Best> {
        self.state().best.clone()
    }

    pub fn objective(&self) -> Option<f64> {
        self.state().objective()
    }

    /// The best that holds for the plant.
    pub fn bound(&self) -> Option<f64> {
        self.bound_within(&self.state(), None)
    }

    /// Whether an objective is within the gap of what is proven of the plant, or of the model of this source.
    pub fn closes_gap(&self, objective: f64, source: &Source) -> bool {
        self.is_near(objective, self.bound_within(&self.state(), Some(source)))
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Makes a change, and then drops all proofs of any source that the best result contradicts.
    fn change(&self, change: impl FnOnce(&mut State)) {
        let state = &mut *self.state();
        change(state);
        if let Some(objective) = state.objective() {
            let gain_over = |value: f64| self.plant.objective.sense.gain(value, objective);
            for (source, proof) in state.proofs.iter().filter(|(source, _)| source.is_exact()) {
                let is_refuted = match *proof {
                    Proof::Bound(bound) => gain_over(bound) > SAME_OBJECTIVE,
                    Proof::Optimum(optimum) => gain_over(optimum) > self.gap + SAME_OBJECTIVE,
                    Proof::Infeasible => true,
                    Proof::Unbounded => false,
                };
                if is_refuted && !state.refuted.contains(source) {
                    state.refuted.push(source.clone());
                }
            }
            state.proofs.retain(|(source, _)| !state.refuted.contains(source));
        }
        let has_spoken = state.proofs.iter().any(|(source, _)| matches!(source, Source::Model { .. }));
        if !matches!(self.status(state), Status::Feasible | Status::Unknown)
            && (has_spoken || !self.awaits_solver)
        {
            self.settled.cancel();
        }
    }

    fn bound_within(&self, state: &State, model: Option<&Source>) -> Option<f64> {
        let valid = state.proofs.iter().filter(|(source, _)| source.is_exact() || Some(source) == model);
        let bounds =
            valid.filter_map(|(_, proof)| if let Proof::Bound(bound) = proof { Some(*bound) } else { None });
        bounds.reduce(|a, b| if self.plant.objective.sense.gain(a, b) < 0.0 { b } else { a })
    }

    fn is_near(&self, objective: f64, bound: Option<f64>) -> bool {
        bound.is_some_and(|bound| {
            self.plant.objective.sense.gain(objective, bound) <= ROUNDING
                || number::gap(objective, bound).is_some_and(|gap| gap <= self.gap.max(NO_GAP))
        })
    }

    fn status(&self, state: &State) -> Status {
        let mut of_plant =
            state.proofs.iter().filter(|(source, _)| source.is_exact()).map(|(_, proof)| *proof);
        let Some(objective) = state.objective() else {
            let verdict = of_plant.find_map(|proof| match proof {
                Proof::Infeasible => Some(Status::Infeasible),
                Proof::Unbounded => Some(Status::Unbounded),
                Proof::Bound(_) | Proof::Optimum(_) => None,
            });
            return verdict.unwrap_or(Status::Unknown);
        };
        let is_proven = of_plant.any(|proof| self.attains(objective, proof))
            || self.is_near(objective, self.bound_within(state, None));
        if is_proven { Status::Optimal } else { Status::Feasible }
    }

    /// Whether a proof is of an optimum that an objective reaches.
    fn attains(&self, objective: f64, proof: Proof) -> bool {
        let sense = self.plant.objective.sense;
        matches!(proof, Proof::Optimum(optimum) if sense.gain(optimum, objective) >= -SAME_OBJECTIVE)
    }
}

impl State {
    fn objective(&self) -> Option<f64> {
        self.best.as_ref().map(|best| best.result.objective())
    }
}

fn unverified(message: String) -> Diagnostic {
    Diagnostic::error(Code::Unverified, message).help(
        "amounts that differ by many orders of magnitude can mislead a solver; \
         if this plant has none, the fault is plantc's, so please report it with the plant file",
    )
}
