//! From plan to schedule, by bi-level decomposition (Erdirik-Dogan and Grossmann 2007).
//!
//! The plan bounds what can be reached. Each of its periods is then scheduled, which gives what is reached. A period that
//! does not fit, or costs more than planned, goes back into the plan as a cut.

use std::time::Duration;

use super::period::{Scheduled, Shift};
use super::propose::propose;
use crate::base::Diagnostic;
use crate::base::number::plain;
use crate::base::text::counted;
use crate::lower::Level;
use crate::lower::planning::{Cut, PERIOD_ROUTES};
use crate::plant::{Periods, UnitId};
use crate::schedule::{Plan, Status, Step};
use crate::solve::incumbent::{Candidate, Incumbent, Proof, Scope, Solved, Source};
use crate::solve::strategies::milp::Milp;
use crate::solve::strategy::{Context, Stop};
use crate::solve::tolerance::ROUNDING;
use crate::verify::instant;
use crate::verify::plan::{Review, verify};

/// The part of the time that is left which a round spends on its plan.
const FOR_THE_PLAN: f64 = 0.92;
/// The longest that one unit in one period is scheduled for.
const LONGEST_SHIFT: Duration = Duration::from_secs(10);
const MOST_ROUNDS: usize = 50;

pub fn schedule(milp: &Milp, context: &Context<'_>, periods: &Periods) -> Result<Stop, Vec<Diagnostic>> {
    let Context { plant, incumbent, .. } = context;
    let is_published = context.settings.options.level_by(&PERIOD_ROUTES) == Level::Published;
    let detail = Detail { milp, context, periods, is_published };
    let (Solved { outcome, result }, mut proposed, stop) = detail.plan(&[])?;
    let scope = match outcome.approximations {
        none if none.is_empty() => Scope::Plant,
        some => Scope::Approximation(some),
    };
    let source = Source::Model { framework: milp.framework.name, solver: Some(milp.solver.name()), scope };
    let offer = |review: &Review| {
        incumbent.offer(Candidate { is_final: true, ..Candidate::new(&with_times(review).into(), &source) })
    };
    incumbent.best().and_then(|start| Some(offer(start.result.review()?))).transpose()?;
    outcome.bound.into_iter().for_each(|bound| incumbent.prove(&source, Proof::Bound(bound)));
    if proposed.is_none() && incumbent.best().is_none() {
        outcome.notes.into_iter().for_each(|note| incumbent.note(note));
        if outcome.status == Status::Infeasible {
            incumbent.prove(&source, Proof::Infeasible);
        }
        return Ok(stop);
    }
    proposed = result.and_then(|result| Some(result.review()?.plan.clone())).or(proposed);
    let (mut cuts, mut rounds) = (Vec::new(), 0);
    while let Some(proposal) = proposed.take() {
        rounds += 1;
        let (review, mut found) = detail.periods(proposal)?;
        if review.is_valid() {
            offer(&review)?;
        }
        found.retain(|cut| !cuts.contains(cut));
        if !found.is_empty() && !context.budget.is_spent() && rounds < MOST_ROUNDS {
            cuts.extend(found);
            proposed = detail.plan(&cuts)?.1;
        }
    }
    if plant.passes_material_on() {
        incumbent.note("each unit is timed by itself: what passes between units and sites is balanced only at the end of each period");
    }
    let [bound, reached] =
        [outcome.bound, incumbent.objective()].map(|value| value.map_or("none".to_owned(), plain));
    let (rounds, cuts, name) = (counted(rounds, "round"), counted(cuts.len(), "cut"), plant.objective.name());
    incumbent.note(format!(
        "after {rounds} and {cuts}, the plan's bound is {bound} and the schedule's {name} is {reached}"
    ));
    Ok(stop)
}

struct Detail<'a> {
    milp: &'a Milp,
    context: &'a Context<'a>,
    periods: &'a Periods,
    is_published: bool,
}

impl Detail<'_> {
    /// A plan with no times is no result here, and cuts change the problem. So each search has an incumbent of its own.
    fn plan(&self, cuts: &[Cut]) -> Result<(Solved, Option<Plan>, Stop), Diagnostic> {
        let incumbent = &Incumbent::new(self.context.plant.clone().into(), self.context.settings.gap);
        // The published model is seldom right the first time.
        let budget =
            self.context.budget.share(if self.is_published { FOR_THE_PLAN / 2.0 } else { FOR_THE_PLAN });
        let context = Context { incumbent, budget: budget.unless(&incumbent.settled), ..*self.context };
        let proposed = propose(self.milp, &context, cuts)?;
        incumbent.refine(|best| crate::solve::tidy::tidy(context.plant, best, &self.context.budget));
        Ok((incumbent.conclude(), proposed, context.stop()))
    }

    /// Schedules each unit in each period in turn, from the stock and the state that those before it have left.
    fn periods(&self, mut plan: Plan) -> Result<(Review, Vec<Cut>), Vec<Diagnostic>> {
        let (plant, mut cuts) = (self.context.plant, Vec::new());
        let mut review = verify(plant, self.periods, plan.clone());
        let shifts: Vec<(usize, UnitId)> = (0..plan.periods.len())
            .flat_map(|position| plant.units.ids().map(move |unit| (position, unit)))
            .collect();
        for (done, &(position, unit)) in shifts.iter().enumerate() {
            let shift = Shift { plant, periods: self.periods, plan: &plan, review: &review, position, unit };
            let mut tasks: Vec<_> =
                shift.steps(position).filter_map(Step::batch).map(|(task, _)| task).collect();
            tasks.sort();
            tasks.dedup();
            if tasks.is_empty() {
                continue;
            }
            // Where the plan may not fit, there is room to find out by how much.
            let period = &review.periods[position];
            let hours = if review.is_valid() {
                period.working
            } else {
                2.0 * period.working.max(period.lines[unit].busy())
            };
            let budget = self.context.budget.share(1.0 / (shifts.len() - done) as f64).at_most(LONGEST_SHIFT);
            match shift.schedule(hours + instant(plant), self.milp, &self.context.with(budget))? {
                Scheduled::Steps(steps) => {
                    let mut trial = plan.clone();
                    trial.periods[position].steps.retain(|step| step.unit != unit);
                    trial.periods[position].steps.extend(steps);
                    let tried = verify(plant, self.periods, trial.clone());
                    if !review.is_valid()
                        || (tried.is_valid()
                            && plant.objective.sense.gain(review.objective, tried.objective) > ROUNDING)
                    {
                        (plan, review) = (trial, tried);
                    }
                }
                Scheduled::Impossible if !review.is_valid() => {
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
            let line = self.is_published.then(|| &review.periods[position].lines[unit]);
            cuts.extend(line.map(|line| Cut {
                period: position,
                unit,
                tasks,
                hours: line.changeovers + line.wash_downs,
                cost: line.cost,
            }));
        }
        Ok((review, cuts))
    }
}

/// Gives each step its times, so that the verifier replays the whole horizon as one schedule.
fn with_times(review: &Review) -> Plan {
    let mut plan = review.plan.clone();
    for (planned, review) in plan.periods.iter_mut().zip(&review.periods) {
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
    plan
}
