//! The schedule of a pipeline: a beam search over the states of the line, an LP for its exact volumes and times, and a bound
//! from volumes and rates.

mod beam;
mod bound;
mod state;

use std::time::{Duration, Instant};

use super::answer::offer;
use super::milp::Milp;
use crate::base::Diagnostic;
use crate::lower::Options;
use crate::plant::{Pipeline, Plant};
use crate::schedule::{Decisions, Infeasibility};
use crate::solve::incumbent::{Candidate, Proof, Source};
use crate::solve::solver::{Manner, Request};
use crate::solve::strategy::{Context, Stop, Strategy};
use crate::solve::tolerance::LEAST_GAIN;
use crate::verify::Verified;
use state::Problem;

const FIRST_WIDTH: usize = 8;
/// Wider beams take too much memory. From there on, only the random ties differ.
const WIDEST: usize = 1 << 14;
/// With no time limit, the search ends after so many rounds with no gain, or after this long.
const PATIENCE: usize = 5;
const OWN_LIMIT: Duration = Duration::from_secs(60);
/// The model grows with the square of the runs.
const MOST_RUNS_FOR_AN_LP: usize = 150;
const MOST_RUNS_FOR_A_MILP: usize = 24;
/// Of the time that is left, for one MILP.
const MILP_SHARE: f64 = 0.3;
const LONGEST_MILP: Duration = Duration::from_secs(10);

/// The search. With a solver, an LP follows each schedule that it finds.
pub struct Plugs(pub Option<Milp>);

/// The whole model on one slot more than the best schedule has runs, for as long as that gains.
pub struct Slots(pub Milp);

pub fn explain(plant: &Plant, line: &Pipeline) -> Option<Infeasibility> {
    let problem = Problem::new(plant, line);
    let reason = bound::bound(&problem, &problem.first_state()).err()?.describe(&problem);
    Some(Infeasibility { reasons: vec![reason], minimal: None, remedies: Vec::new() })
}

impl Strategy for Plugs {
    fn run(&self, given: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        let Some(line) = &given.plant.pipeline else { return Ok(Stop::Finished) };
        let (problem, incumbent, settings) =
            (Problem::new(given.plant, line), given.incumbent, given.settings);
        match bound::bound(&problem, &problem.first_state()) {
            Ok(least) => incumbent.prove(&Source::Search, Proof::Bound(problem.sign * least.objective)),
            Err(_) => {
                incumbent.prove(&Source::Search, Proof::Infeasible);
                return Ok(Stop::Finished);
            }
        }
        let context = given.with(if settings.work.is_some() {
            given.budget.clone()
        } else {
            given.budget.or_at_most(OWN_LIMIT)
        });
        let (rng, mut work) =
            (&mut fastrand::Rng::with_seed(settings.seed.into()), settings.work.unwrap_or(u64::MAX));
        let (mut width, mut fruitless) = (FIRST_WIDTH, 0);
        while !context.budget.is_spent() && work > 0 {
            let (best, before) = (incumbent.objective(), work);
            let found = beam::search(
                &problem,
                width,
                best.map(|best| problem.sign * best),
                rng,
                &context.budget,
                &mut work,
            );
            incumbent.count_moves(before - work);
            if let Some(decisions) = found.schedule.map(Decisions::Pumping) {
                incumbent.offer(Candidate::new(&decisions, &Source::Search))?;
                self.0.iter().try_for_each(|milp| {
                    improve(milp, &context, &Verified::of(context.plant, &decisions), 0).map(drop)
                })?;
            }
            fruitless = if incumbent.objective() == best && best.is_some() { fruitless + 1 } else { 0 };
            if !found.was_full
                || (fruitless >= PATIENCE && given.budget.remaining().is_none() && settings.work.is_none())
            {
                return Ok(Stop::Stalled);
            }
            width = (2 * width).min(WIDEST);
        }
        Ok(match () {
            () if work == 0 => Stop::OutOfWork,
            () if given.budget.is_spent() => given.stop(),
            () => Stop::OwnLimit(OWN_LIMIT),
        })
    }
}

impl Strategy for Slots {
    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        // The search has its first schedules within moments, and they are far better starts than none.
        let began = Instant::now();
        while context.settings.cores() > 1
            && began.elapsed() < Duration::from_secs(1)
            && !context.budget.is_spent()
        {
            std::thread::sleep(Duration::from_millis(20));
        }
        if context.incumbent.best().is_none() && !context.budget.is_spent() {
            let briefly = context.with(context.budget.share(MILP_SHARE).at_most(LONGEST_MILP));
            solve(&self.0, &briefly, None, None)?;
        }
        while let Some(best) = context.incumbent.best().filter(|_| !context.budget.is_spent()) {
            if !improve(&self.0, context, &best.result, 1)? {
                break;
            }
        }
        Ok(context.stop())
    }
}

/// With no spare slot, every choice of the schedule is kept. Says whether there was a gain.
fn improve(milp: &Milp, context: &Context<'_>, from: &Verified, spare: usize) -> Result<bool, Diagnostic> {
    let runs = from.log().map_or(0, |log| log.runs.len());
    if runs == 0 || runs > if spare == 0 { MOST_RUNS_FOR_AN_LP } else { MOST_RUNS_FOR_A_MILP } {
        return Ok(false);
    }
    let briefly = context.with(context.budget.share(MILP_SHARE).at_most(LONGEST_MILP));
    let objective =
        solve(milp, &briefly, Some((runs + spare) as u32), Some((&from.decisions(), spare == 0)))?;
    Ok(objective.is_some_and(|objective| {
        context.plant.objective.sense.gain(from.objective(), objective) > LEAST_GAIN
    }))
}

/// `known` is a schedule, and whether to keep its choices or only to start from them.
fn solve(
    milp: &Milp,
    context: &Context<'_>,
    slots: Option<u32>,
    known: Option<(&Decisions, bool)>,
) -> Result<Option<f64>, Diagnostic> {
    let Ok(mut lowered) =
        milp.framework.lower(context.plant, &Options { events: slots, ..context.settings.options.clone() })
    else {
        return Ok(None);
    };
    let mut start =
        known.and_then(|(decisions, _)| lowered.decoder.encode(decisions).ok()).unwrap_or_default();
    if known.is_some_and(|(_, is_kept)| is_kept) {
        start.drain(..).for_each(|(column, value)| lowered.model.fix(column, value));
    }
    let answer = milp.answer_in_full(
        &lowered,
        &Request { start: &start, threads: Some(1), manner: Manner::Hasty, ..context.request() },
    )?;
    // The number of slots limits only this one step, and not the result.
    let source = Source::Model {
        framework: milp.framework.name,
        solver: Some(milp.solver.name()),
        scope: crate::solve::incumbent::Scope::Plant,
    };
    Ok(answer.values.and_then(|values| offer(context.incumbent, &source, &lowered, &values, false).ok()))
}
