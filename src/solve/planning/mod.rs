//! The search for a plan, and the way from a plan to a schedule.

mod detail;
mod lack;
mod period;
pub mod rolling;

pub use detail::schedule;

use std::time::Duration;

use super::conclude::SAME_OBJECTIVE;
use super::search::answer;
use super::{Limits, Search, Solved, conclude};
use crate::base::{Diagnostic, number};
use crate::lower::planning::{Cut, PERIOD_ROUTES, Purpose, Staged, build};
use crate::lower::{Framework, Level};
use crate::plant::Plant;
use crate::schedule::{Decisions, Outcome, Status};
use crate::verify::Verified;

/// Proving the last fraction of a percent of a real plan takes hours, so there is always a limit.
const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(120);
/// A model with no more integer columns than this goes to the solver whole.
const SMALL: u64 = 400;
/// A note names no more sub-cycles than this.
const MOST_NAMED: usize = 5;

pub fn search(plant: &Plant, framework: &Framework, search: Search<'_>) -> Result<Solved, Vec<Diagnostic>> {
    let (mut solved, _) = plan(plant, framework, limited(search), &[])?;
    finish(&mut solved, search);
    Ok(solved)
}

fn limited(search: Search<'_>) -> Search<'_> {
    let default = search.limits.within(DEFAULT_TIME_LIMIT);
    Search { limits: if search.limits.deadline.is_some() { search.limits } else { default }, ..search }
}

/// With a part of the time that is left.
fn share(limits: Limits, part: f64) -> Limits {
    limits.remaining().map_or(limits, |left| limits.within(left.mul_f64(part)))
}

/// `search` is as the user gave it.
fn finish(solved: &mut Solved, search: Search<'_>) {
    solved.outcome.solver = Some(search.solver.name());
    for note in solved
        .outcome
        .notes
        .iter_mut()
        .filter(|note| search.limits.deadline.is_none() && note.contains("time limit"))
    {
        *note += &format!(
            " (a plan gets {} s, unless `--time-limit` says otherwise)",
            DEFAULT_TIME_LIMIT.as_secs()
        );
    }
}

/// What was found, and what the model proposed, which at `-O0` need not be a valid plan.
fn plan(
    plant: &Plant,
    framework: &Framework,
    search: Search<'_>,
    cuts: &[Cut],
) -> Result<(Solved, Option<Decisions>), Vec<Diagnostic>> {
    let refusals = framework.refusals(plant);
    if !refusals.is_empty() {
        return Err(refusals);
    }
    let level = search.options.level_by(&PERIOD_ROUTES);
    let mut staged = build(plant, level, Purpose::Exact, cuts)?;
    let answer = if level == Level::Published || is_small(&staged) {
        answer(plant, &mut staged.lowered, search)?
    } else {
        staged = build(plant, level, Purpose::Search, cuts)?;
        rolling::search(&staged, search)?
    };
    let proposed = answer.values.as_ref().map(|values| staged.lowered.decoder.decode(values));
    let is_impossible = answer.status == Status::Infeasible;
    let mut solved = conclude(plant, framework, &staged.lowered, answer)?;
    if is_impossible && cuts.is_empty() {
        solved.outcome.notes.extend(lack::explain(plant, search)?);
    }
    solved.result = solved.result.map(|replay| without_empty_batches(plant, replay));
    Ok((solved, proposed))
}

fn is_small(staged: &Staged) -> bool {
    let size = staged.lowered.model.size();
    size.binaries + size.integers <= SMALL
}

/// A solver leaves in what costs nothing. The verifier decides whether it can go.
fn without_empty_batches(plant: &Plant, mut best: Verified) -> Verified {
    let Some(mut plan) = best.review().map(|review| review.plan.clone()) else { return best };
    for position in 0..plan.periods.len() {
        for index in (0..plan.periods[position].steps.len()).rev() {
            if plan.periods[position].steps[index].batch().is_some_and(|(_, size)| size < 1e-7) {
                let step = plan.periods[position].steps.remove(index);
                match Verified::of(plant, &plan.clone().into()) {
                    trial
                        if trial.is_valid()
                            && !is_worse(plant, trial.objective(), best.objective(), 1e-9) =>
                    {
                        best = trial
                    }
                    _ => plan.periods[position].steps.insert(index, step),
                }
            }
        }
    }
    best
}

/// By more than a part of its size.
fn is_worse(plant: &Plant, objective: f64, other: f64, part: f64) -> bool {
    plant.objective.sense.gain(other, objective) < -part
}

/// The published model allows more than the plant does, so its solution is a plan only if the verifier says so.
pub(super) fn published(
    plant: &Plant,
    mut outcome: Outcome,
    replay: Verified,
    promised: f64,
    sub_cycles: Vec<String>,
) -> Solved {
    outcome.bound = outcome.bound.or((outcome.status == Status::Optimal).then_some(promised));
    let promise =
        format!("the published model promises a {} of {}", plant.objective.name(), number::plain(promised));
    let faults = match sub_cycles.is_empty() {
        true => replay.violations().iter().map(|found| found.message.clone()).collect(),
        false => sub_cycles,
    };
    if faults.is_empty() {
        if is_worse(plant, replay.objective(), promised, SAME_OBJECTIVE) {
            outcome.status = Status::Feasible;
            outcome.notes.push(format!("{promise}, as it overlooks the state in which each period begins"));
        }
        return Solved { outcome, result: Some(replay) };
    }
    outcome.status = Status::Unknown;
    outcome.notes.push(format!("{promise}, but its solution is no plan; `-O1` or `--schedule` gives one"));
    outcome.notes.extend(faults.iter().take(MOST_NAMED).cloned());
    outcome.notes.extend(
        (faults.len() > MOST_NAMED).then(|| format!("there are {} more of these", faults.len() - MOST_NAMED)),
    );
    Solved { outcome, result: None }
}
