//! From plan to schedule, by bi-level decomposition (Erdirik-Dogan and Grossmann 2007).
//!
//! The plan bounds what can be reached. Each of its periods is then scheduled, which gives what is reached. A period that
//! does not fit, or costs more than planned, goes back into the plan as a cut.

use std::sync::Arc;
use std::time::Duration;

use super::period::{Scheduled, Shift};
use super::{SAME_OBJECTIVE, finish, is_worse, limited, plan, share};
use crate::base::number::{self, plain};
use crate::base::text::counted;
use crate::base::{Code, Diagnostic};
use crate::lower::planning::{Cut, PERIOD_ROUTES};
use crate::lower::{Framework, Level};
use crate::plant::{Periods, Plant, UnitId};
use crate::schedule::{Plan, Status, Step};
use crate::solve::{Search, Solved, Watch};
use crate::verify::instant;
use crate::verify::plan::{Review, verify};

/// The part of the time that is left which a round spends on its plan.
const FOR_THE_PLAN: f64 = 0.92;
/// The longest that one unit in one period is scheduled for.
const LONGEST_SHIFT: Duration = Duration::from_secs(10);
const MOST_ROUNDS: usize = 50;

pub fn schedule(plant: &Plant, framework: &Framework, given: Search<'_>) -> Result<Solved, Vec<Diagnostic>> {
    let Some(periods) = &plant.periods else {
        let problem = Diagnostic::error(Code::Usage, "`--schedule` is for a plant with periods");
        return Err(vec![problem.help("leave it out: `solve` schedules any other plant")]);
    };
    let search = limited(given);
    // The published model is seldom right the first time.
    let part = if search.options.level_by(&PERIOD_ROUTES) == Level::Published {
        FOR_THE_PLAN / 2.0
    } else {
        FOR_THE_PLAN
    };
    let planning = || Search { limits: share(search.limits, part), ..search };
    let (Solved { mut outcome, result }, mut proposed) = plan(plant, framework, planning(), &[])?;
    let known = search
        .start
        .and_then(|start| Some(verify(plant, periods, start.plan()?.clone())))
        .filter(Review::is_valid);
    if proposed.is_none() && known.is_none() {
        let mut solved = Solved { outcome, result };
        finish(&mut solved, given);
        return Ok(solved);
    }
    proposed = result.map(|result| result.decisions()).or(proposed);
    let (mut best, mut cuts, mut rounds) = (known, Vec::new(), 0);
    while let Some(proposal) = proposed.take().and_then(|proposed| proposed.plan().cloned()) {
        rounds += 1;
        let (replay, mut found) = Detail { plant, periods, search }.periods(proposal)?;
        if replay.is_valid()
            && best.as_ref().is_none_or(|best| is_worse(plant, best.objective, replay.objective, 0.0))
        {
            best = Some(replay);
        }
        found.retain(|cut| !cuts.contains(cut));
        let is_over = search.reason_to_stop().is_some();
        if !found.is_empty()
            && !is_over
            && rounds < MOST_ROUNDS
            && !is_proven(outcome.bound, best.as_ref(), search)
        {
            cuts.extend(found);
            proposed = plan(plant, framework, planning(), &cuts)?.1;
        }
    }
    outcome.notes.retain(|note| !note.contains("is no plan"));
    let replay = best.map(|best| with_times(plant, periods, best)).transpose()?;
    let bound = outcome.bound.map_or("none".to_owned(), plain);
    let reached = replay.as_ref().map_or("none".to_owned(), |replay| plain(replay.objective));
    let (rounds, cuts) = (counted(rounds, "round"), counted(cuts.len(), "cut"));
    outcome.notes.push(format!(
        "after {rounds} and {cuts}, the plan's bound is {bound} and the schedule's {} is {reached}",
        plant.objective.name()
    ));
    outcome.status = match replay {
        Some(_) if is_proven(outcome.bound, replay.as_ref(), search) => Status::Optimal,
        Some(_) => Status::Feasible,
        None => Status::Unknown,
    };
    let mut solved = Solved { outcome, result: replay.map(Into::into) };
    finish(&mut solved, given);
    Ok(solved)
}

fn is_proven(bound: Option<f64>, best: Option<&Review>, search: Search<'_>) -> bool {
    let gap = best.zip(bound).and_then(|(best, bound)| number::gap(best.objective, bound));
    gap.is_some_and(|gap| gap <= search.limits.gap.max(SAME_OBJECTIVE))
}

struct Detail<'a> {
    plant: &'a Plant,
    periods: &'a Periods,
    search: Search<'a>,
}

impl Detail<'_> {
    /// Schedules each unit in each period in turn, from the stock and the state that those before it have left.
    fn periods(&self, mut plan: Plan) -> Result<(Review, Vec<Cut>), Vec<Diagnostic>> {
        let (plant, mut cuts) = (self.plant, Vec::new());
        let quiet = Watch { stop: Arc::clone(&self.search.watch.stop), on_progress: None };
        let mut replay = verify(plant, self.periods, plan.clone());
        let shifts: Vec<(usize, UnitId)> = (0..plan.periods.len())
            .flat_map(|position| plant.units.ids().map(move |unit| (position, unit)))
            .collect();
        for (done, &(position, unit)) in shifts.iter().enumerate() {
            let review = &replay;
            let shift = Shift { plant, periods: self.periods, plan: &plan, review, position, unit };
            let mut tasks: Vec<_> =
                shift.steps(position).filter_map(Step::batch).map(|(task, _)| task).collect();
            tasks.sort();
            tasks.dedup();
            let time = self
                .search
                .limits
                .remaining()
                .map_or(LONGEST_SHIFT, |left| (left / (shifts.len() - done) as u32).min(LONGEST_SHIFT));
            if tasks.is_empty() {
                continue;
            }
            // Where the plan may not fit, there is room to find out by how much.
            let period = &review.periods[position];
            let hours = if replay.is_valid() {
                period.working
            } else {
                2.0 * period.working.max(period.lines[unit].busy())
            };
            let limits = self.search.limits.within(time);
            match shift.schedule(hours + instant(plant), Search { limits, watch: &quiet, ..self.search })? {
                Scheduled::Steps(steps) => {
                    let mut trial = plan.clone();
                    trial.periods[position].steps.retain(|step| step.unit != unit);
                    trial.periods[position].steps.extend(steps);
                    let tried = verify(plant, self.periods, trial.clone());
                    if !replay.is_valid()
                        || (tried.is_valid() && is_worse(plant, replay.objective, tried.objective, 1e-9))
                    {
                        (plan, replay) = (trial, tried);
                    }
                }
                Scheduled::Impossible if !replay.is_valid() => {
                    cuts.push(Cut {
                        period: position,
                        unit,
                        tasks,
                        hours: 2.0 * self.periods.length.hours(),
                        cost: 0.0,
                    });
                    continue;
                }
                Scheduled::Impossible | Scheduled::OutOfTime => {}
            }
            // A plan of `-O1` has counted every changeover, so scheduling can only find less.
            let line = Some(&replay.periods[position].lines[unit]);
            let line = line.filter(|_| self.search.options.level_by(&PERIOD_ROUTES) == Level::Published);
            cuts.extend(line.map(|line| Cut {
                period: position,
                unit,
                tasks,
                hours: line.changeovers + line.wash_downs,
                cost: line.cost,
            }));
        }
        Ok((replay, cuts))
    }
}

/// Gives each step its times, so that the verifier replays the whole horizon as one schedule.
fn with_times(plant: &Plant, periods: &Periods, replay: Review) -> Result<Review, Diagnostic> {
    let (mut plan, reviews) = (replay.plan, &replay.periods);
    for (planned, review) in plan.periods.iter_mut().zip(reviews) {
        let steps = review.lines.iter().flat_map(|(unit, line)| {
            line.slots.iter().map(move |slot| Step {
                unit,
                work: slot.work,
                start: Some(slot.start),
                end: Some(slot.end),
            })
        });
        planned.steps = steps.collect();
    }
    let timed = verify(plant, periods, plan);
    match timed.violations.first() {
        None => Ok(timed),
        Some(violation) => {
            let problem = Diagnostic::error(
                Code::Unverified,
                format!("the plan does not give a valid schedule: {}", violation.message),
            );
            Err(problem.help("the fault is plantc's, so please report it with the plant file"))
        }
    }
}
