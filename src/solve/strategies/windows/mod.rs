//! Long horizons, window by window. It works on the linear model, so it serves every grid framework and every solver.

mod aggregation;
mod assignment;
mod bound;
mod improve;
mod pace;
mod roll;
mod state;
mod submodel;
mod sweeps;
mod timed_model;
mod workers;

use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use self::aggregation::Aggregation;
use self::state::{Shared, State};
use self::timed_model::TimedModel;
use super::answer::submit;
use super::milp::{Halt, Milp};
use super::whole::{self, Turn};
use crate::base::{Code, Diagnostic, text};
use crate::lower::{GridSurvey, Level, Lowered, Options, Staging, Structure};
use crate::plant::Plant;
use crate::schedule::{Decisions, Status};
use crate::solve::budget::{Cancel, Spent};
use crate::solve::settings::{Settings, Windows};
use crate::solve::solver::Answer;
use crate::solve::strategy::{Context, Stop, Strategy};

/// A grid is long if it has at least so many periods, and typical batches end to end.
const LONG_IN_PERIODS: u32 = 96;
const LONG_IN_BATCHES: u32 = 24;
/// On a rounded grid there is no proof to wait for.
const LONG_IN_BATCHES_IF_ROUNDED: u32 = 6;
/// A model with fewer integer columns goes to the solver whole, however long its grid.
const MANY_INTEGERS: u64 = 800;
/// With no time limit: the seconds for each period, within a range.
const SECONDS_FOR_A_PERIOD: f64 = 0.06;
const OWN_SECONDS: std::ops::RangeInclusive<f64> = 60.0..=600.0;
/// Each worker holds a solver, and windows must lie apart.
const MOST_WORKERS: usize = 8;

/// It gives the solver the whole model where that is the better use of the time.
pub struct ByWindows {
    pub milp: Milp,
    pub workers: usize,
}

pub fn refusal(framework: &str) -> Diagnostic {
    Diagnostic::error(Code::Usage, format!("`{framework}` has no grid of time to cut into windows"))
        .help("leave out `--windows on`, or choose a discrete-time framework, such as `-f stn`")
}

/// Whether windows may pay, as far as can be told without the model.
pub fn may_pay(grid: &GridSurvey, options: &Options) -> bool {
    let as_published = options.lazy || options.level == Level::Published;
    !as_published && (grid.is_rounded || grid.periods >= LONG_IN_PERIODS)
}

fn is_long(lowered: &Lowered<'_>) -> bool {
    let Structure::Grid(staging) = &lowered.structure else { return false };
    let batches =
        if lowered.approximations.is_empty() { LONG_IN_BATCHES } else { LONG_IN_BATCHES_IF_ROUNDED };
    let size = lowered.model.size();
    staging.periods >= batches * staging.typical_batch && size.binaries + size.integers >= MANY_INTEGERS
}

impl Strategy for ByWindows {
    fn refusals(&self, plant: &Plant, _: &Settings) -> Vec<Diagnostic> {
        self.milp.framework.refusals(plant)
    }

    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        Halt::caught(|| {
            let mut whole = self.milp.lower(context, &context.settings.options)?;
            match context.settings.windows == Windows::On || is_long(&whole) {
                true => self.by_windows(context, whole),
                false => Ok(whole::solve(&self.milp, context, &mut whole, Turn::Full)?),
            }
        })
    }
}

impl ByWindows {
    fn by_windows(&self, given: &Context<'_>, mut whole: Lowered<'_>) -> Result<Stop, Halt> {
        let (began, milp, incumbent) = (Instant::now(), &self.milp, given.incumbent);
        let mut lowered = milp.lower(given, &given.settings.options.for_windows())?;
        lowered.complete(false)?;
        let Structure::Grid(staging) = &lowered.structure else {
            return Err(refusal(milp.framework.name).into());
        };
        let seconds = (SECONDS_FOR_A_PERIOD * f64::from(staging.periods))
            .clamp(*OWN_SECONDS.start(), *OWN_SECONDS.end());
        let own_limit = Duration::from_secs_f64(seconds);
        let mut context = given.with(given.budget.or_at_most(own_limit));
        let takes_turns = given.settings.windows == Windows::Auto;
        let (state, used_its_time) =
            self.work(&context, &lowered, staging, takes_turns.then_some(&whole), began)?;

        let (source, has_schedule) = (milp.source(&lowered), state.current.is_some());
        let mut is_settled =
            state.trial.iter().any(|trial| matches!(trial.status, Status::Optimal | Status::Infeasible));
        let built =
            state.current.map(|built| Answer { values: Some(built.values), ..Answer::of(Status::Feasible) });
        let tried = state.trial.map(|trial| Answer { notes: Vec::new(), ..trial });
        for (lowered, answer) in [(&lowered, built), (&whole, tried)] {
            let Some(answer) = answer else { continue };
            let objective =
                submit(incumbent, &source, lowered, milp.polished(lowered, answer, &context.request()).0)?;
            is_settled |= objective.is_some_and(|objective| incumbent.closes_gap(objective, &source));
        }

        let gets_more_time = incumbent.best().is_none() && given.budget.remaining().is_none();
        if gets_more_time {
            context = given.with(given.budget.at_most(own_limit));
        }
        let has_time =
            (!used_its_time || gets_more_time) && context.budget.remaining() > Some(began.elapsed() / 10);
        if !is_settled && !context.budget.is_spent() && (takes_turns || !has_schedule) && has_time {
            if incumbent.best().is_none() {
                incumbent.note("rolling horizon found no schedule, so the solver was given the whole model");
            }
            if let Stop::Stalled = whole::solve(milp, &context, &mut whole, Turn::Full)? {
                return Ok(Stop::Stalled);
            }
        } else if !is_settled && !used_its_time && !takes_turns && !context.budget.is_spent() {
            incumbent.note("no window gave more; `--windows off` searches for a proof");
        }
        let is_out_of_time = used_its_time || context.budget.spent() == Some(Spent::OutOfTime);
        Ok(match given.budget.remaining() {
            None if is_out_of_time => Stop::OwnLimit(began.elapsed()),
            Some(_) if is_out_of_time => Stop::Spent(Spent::OutOfTime),
            _ => given.stop(),
        })
    }

    /// Also says whether it used all its time.
    fn work(
        &self,
        context: &Context<'_>,
        lowered: &Lowered<'_>,
        staging: &Staging,
        whole: Option<&Lowered<'_>>,
        began: Instant,
    ) -> Result<(State, bool), Diagnostic> {
        let timed = TimedModel::new(&lowered.model, staging);
        let mut deciding = lowered.model.columns.map(|_, _| false);
        lowered
            .decoder
            .encode(&Decisions::idle(context.plant))?
            .into_iter()
            .for_each(|(column, _)| deciding[column] = true);
        let start =
            context.settings.start.as_ref().map(|_| self.milp.start(context, lowered)).unwrap_or_default();
        // Polishing and verifying grow with the model, as does the work so far.
        let left = context.budget.remaining().unwrap_or_default();
        let (time, done) = (left - (left / 50 + 3 * began.elapsed()).min(left / 5), Cancel::default());
        let shared = Shared {
            timed: &timed,
            aggregation: &Aggregation::new(&timed),
            deciding,
            whole: whole.map(|whole| &whole.model),
            solver: &*self.milp.solver,
            source: &self.milp.source(lowered),
            context: context.with(context.budget.at_most(time).unless(&done)),
            started: Instant::now(),
            time,
            state: Mutex::default(),
        };
        let has_rolled = workers::work(&shared, lowered, self.workers.clamp(1, MOST_WORKERS), &start, &done);
        let used_its_time = shared.context.budget.remaining() == Some(Duration::ZERO);
        let state = shared.state.into_inner().unwrap_or_else(PoisonError::into_inner);
        if state.current.is_some() {
            describe(context, &state, staging, has_rolled);
        }
        Ok((state, used_its_time))
    }
}

/// How the schedule of the windows came about.
fn describe(
    Context { incumbent, budget, .. }: &Context<'_>,
    state: &State,
    staging: &Staging,
    has_rolled: bool,
) {
    let origin = if has_rolled { "built by rolling horizon" } else { "taken from the start" };
    incumbent.note(match state.sweeps.improvements {
        0 => format!("a schedule was {origin}"),
        count => format!("a schedule was {origin} and then improved in {}", text::counted(count, "window")),
    });
    if let Some(from) = state.idle_from.filter(|from| *from < staging.periods) {
        let why = if budget.spent() == Some(Spent::Interrupted) { "was stopped" } else { "ran out of time" };
        incumbent.note(format!(
            "the rolling horizon {why} after {from} of {} periods, and left the rest idle",
            staging.periods
        ));
    }
}
