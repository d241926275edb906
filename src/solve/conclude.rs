//! From a solver's answer to a verified schedule, and to no claim beyond what was proven.

use super::{Answer, tidy};
use crate::base::{Code, Diagnostic, number};
use crate::lower::{Framework, Lowered};
use crate::output::report::Report;
use crate::plant::Plant;
use crate::schedule::{Decisions, Outcome, Status};
use crate::verify::{Replay, Verified};

/// Objectives this close, relative to their size, are the same.
pub(super) const SAME_OBJECTIVE: f64 = 1e-5;

pub(super) const BOUND_BEATEN: &str =
    "the schedule is better than the solver's bound, so that bound is not trusted";

pub struct Solved {
    pub outcome: Outcome,
    pub result: Option<Verified>,
}

impl Solved {
    /// A schedule that came from outside, valid or not.
    pub fn given(result: Verified) -> Solved {
        Solved { outcome: Outcome::given(result.is_valid()), result: Some(result) }
    }

    pub fn replay(&self) -> Option<&Replay> {
        self.result.as_ref()?.replay()
    }

    /// Falls back on a valid schedule that was known all along, if the search found none as good.
    pub fn keep_better(&mut self, plant: &Plant, start: Verified) {
        let beats = |other: f64| plant.objective.sense.gain(other, start.objective()) > SAME_OBJECTIVE;
        if start.is_valid() && self.result.as_ref().is_none_or(|found| beats(found.objective())) {
            self.outcome.status = Status::Feasible;
            self.outcome.bound = self.outcome.bound.filter(|bound| !beats(*bound));
            self.outcome.notes.push("this is the start, as the search found nothing as good".to_owned());
            self.result = Some(start);
        }
    }

    pub fn report<'a>(&'a self, plant: &'a Plant) -> Report<'a> {
        Report { plant, outcome: &self.outcome, result: self.result.as_ref(), against: None }
    }
}

pub fn conclude(
    plant: &Plant,
    framework: &Framework,
    lowered: &Lowered<'_>,
    answer: Answer,
) -> Result<Solved, Diagnostic> {
    let mut outcome = Outcome {
        bound: answer.bound,
        framework: Some(framework.name),
        approximations: lowered.approximations.clone(),
        notes: answer.notes,
        ..Outcome::new(answer.status)
    };
    if !outcome.approximations.is_empty() {
        weaken(&mut outcome);
    }
    let Some(values) = answer.values else { return Ok(Solved { outcome, result: None }) };
    let (schedule, claimed) = (lowered.decoder.decode(&values), lowered.model.objective_value(&values));
    match lowered.decoder.liberties(&values) {
        Some(found) => {
            Ok(super::planning::published(plant, outcome, Verified::of(plant, &schedule), claimed, found))
        }
        None => accept(plant, framework, outcome, &schedule, claimed),
    }
}

/// Verifies a schedule that a search found, and the objective that it `claimed` for it.
pub(super) fn accept(
    plant: &Plant,
    framework: &Framework,
    mut outcome: Outcome,
    schedule: &Decisions,
    claimed: f64,
) -> Result<Solved, Diagnostic> {
    let replay = Verified::of(plant, schedule);
    if let Some(violation) = replay.violations().first() {
        return Err(unverified(format!("the solution is not a valid schedule: {}", violation.message)));
    }
    let (sign, exact) = (plant.objective.sense.sign(), outcome.approximations.is_empty());
    let slack = SAME_OBJECTIVE * claimed.abs().max(1.0);
    // A solution may pay for a changeover that it does not need, so its schedule can be better but never worse.
    if exact && sign * (replay.objective() - claimed) > slack {
        let (claimed, real) = (number::plain(claimed), number::plain(replay.objective()));
        return Err(unverified(format!(
            "the model values this schedule at {claimed}, but its {} is {real}",
            plant.objective.name()
        )));
    }
    let replay = match replay {
        Verified::Schedule(replay) if framework.points.is_some() => {
            tidy::release_early(plant, tidy::tidy(plant, *replay)).into()
        }
        Verified::Schedule(replay) => tidy::tidy(plant, *replay).into(),
        plan @ Verified::Plan(_) => plan,
    };
    let proven = outcome.bound.or((outcome.status == Status::Optimal).then_some(claimed));
    outcome.bound = match proven.map(|bound| (bound, sign * (replay.objective() - bound))) {
        Some((_, gap)) if gap < -slack => {
            outcome.status = Status::Feasible;
            outcome.notes.push(BOUND_BEATEN.to_owned());
            None
        }
        Some((_, gap)) if gap <= 1e-4 * slack => outcome.bound.and(Some(replay.objective())),
        _ => outcome.bound,
    };
    Ok(Solved { outcome, result: Some(replay) })
}

/// What was proven of a narrower model is not proven of the plant.
fn weaken(outcome: &mut Outcome) {
    outcome.bound = None;
    let (status, note) = match outcome.status {
        Status::Optimal => {
            (Status::Feasible, "it is the best within that approximation, which is no proof for the plant")
        }
        Status::Infeasible => {
            (Status::Unknown, "no schedule exists within that approximation, but the plant may have one")
        }
        _ => return,
    };
    outcome.status = status;
    outcome.notes.push(note.to_owned());
}

fn unverified(message: String) -> Diagnostic {
    Diagnostic::error(Code::Unverified, message).help(
        "amounts that differ by many orders of magnitude can mislead a solver; \
         if this plant has none, the fault is plantc's, so please report it with the plant file",
    )
}
