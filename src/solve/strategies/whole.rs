//! The whole model, in one run of the solver. Solutions and bounds go to the incumbent as they come, and better
//! schedules from there go to the solver.

use std::cell::RefCell;
use std::time::{Duration, Instant};

use super::answer::{offer, submit};
use super::counts;
use super::milp::{Halt, Milp};
use super::search::Search;
use crate::base::Diagnostic;
use crate::lower::Lowered;
use crate::milp::model::{Domain, Values};
use crate::plant::Plant;
use crate::schedule::Status;
use crate::solve::budget::Cancel;
use crate::solve::incumbent::{Proof, Source};
use crate::solve::settings::Settings;
use crate::solve::solver::{Manner, Partner, Request};
use crate::solve::strategy::{Context, Stop, Strategy};
use crate::solve::tolerance::LEAST_GAIN;

/// The solver is left alone for this long, so that an easy plant always gets the same schedule.
const UNDISTURBED: Duration = Duration::from_millis(250);
/// Completing schedules may take one part in this many of the time.
const COMPLETING: u32 = 10;
/// The solver's progress is judged after each such share of a time limit, or else after this long.
const TRIAL: (f64, Duration) = (0.2, Duration::from_secs(30));
/// It is hopeless if, at the pace of the last trial, the gap would outlast this many more.
const MOST_TRIALS: f64 = 20.0;
/// But a gap as narrow as this can close all at once.
const NARROW: f64 = 0.03;
/// The solver may yet close a model with no more nonzeros than this, whatever its pace so far.
const SMALL: u64 = 20_000;
/// With no proof after the first, the solver spends at most the second on counts for the search.
const COUNTING: (Duration, Duration) = (Duration::from_millis(700), Duration::from_secs(2));
const GLANCE: Duration = Duration::from_secs(1);
/// A solver seldom pauses in a model with more nonzeros, so a search that shares its core goes first.
const HEAVY: u64 = 200_000;
/// While the search gains nothing, the solver's turns grow to at most so many times those of the search.
const MOST_TURNS: u32 = 8;

pub struct Whole {
    pub milp: Milp,
    pub turn: Turn,
}

/// How much of its core the solver has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Turn {
    Full,
    /// A moment, which is enough for an easy model and gives a hard one a bound.
    Glance,
    /// It pauses for the search now and then.
    Shared,
}

impl Strategy for Whole {
    fn refusals(&self, plant: &Plant, _: &Settings) -> Vec<Diagnostic> {
        self.milp.framework.refusals(plant)
    }

    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        Halt::caught(|| {
            let mut lowered = self.milp.lower(context, &context.settings.options)?;
            if self.turn == Turn::Shared && lowered.size().nonzeros > HEAVY {
                Search::Turn(0, TRIAL.1)
                    .run(&context.with(context.budget.share(0.5)))
                    .map_err(Halt::Failure)?;
            }
            if self.turn != Turn::Glance {
                return Ok(solve(&self.milp, context, &mut lowered, self.turn)?);
            }
            // It may fail for want of time. Any other failure comes again.
            let briefly = context.with(context.budget.share(0.1).at_most(GLANCE));
            let _ = solve(&self.milp, &briefly, &mut lowered, self.turn);
            Ok(Stop::Finished)
        })
    }
}

pub fn solve(
    milp: &Milp,
    context: &Context<'_>,
    lowered: &mut Lowered<'_>,
    turn: Turn,
) -> Result<Stop, Diagnostic> {
    let (source, start, hopeless) = (milp.source(lowered), milp.start(context, lowered), Cancel::default());
    let manner = if milp.beside_search && !start.is_empty() { Manner::Proving } else { Manner::Usual };
    let request =
        Request { start: &start, manner, ..context.with(context.budget.unless(&hopeless)).request() };
    let mut answer = if context.settings.options.lazy {
        milp.answer(context, lowered, &request)?
    } else {
        let exchange = Exchange::new(milp, context, lowered, &hopeless, turn);
        milp.answer_in_full(lowered, &Request { partner: Some(&exchange), ..request })?
    };
    if turn == Turn::Glance && answer.status != Status::Optimal {
        // How a glance ended says nothing of the run that follows it.
        answer.notes.clear();
    }
    match submit(context.incumbent, &source, lowered, answer) {
        Err(fault) if milp.beside_search && context.incumbent.best().is_some() => {
            context.incumbent.note(fault.message)
        }
        submitted => drop(submitted?),
    }
    Ok(if hopeless.is_cancelled() { Stop::Stalled } else { context.stop() })
}

struct Exchange<'a> {
    milp: &'a Milp,
    context: &'a Context<'a>,
    lowered: &'a Lowered<'a>,
    source: Source,
    hopeless: &'a Cancel,
    trial: Duration,
    /// It keeps its core for as long as the search has no use for another.
    is_worth_a_core: bool,
    state: RefCell<State>,
}

struct State {
    /// The objective of the best schedule that the solver has, or was meant to get.
    known: Option<f64>,
    next_completion: Instant,
    trial_began: Instant,
    /// The gap of the solver at that time, and the best objective.
    gap: Option<f64>,
    best: Option<f64>,
    /// Whether the solver has found the best schedule since then.
    has_led: bool,
    turns: Option<Turns>,
    /// When to suggest counts to the search, if that is yet to be done.
    counts_due: Option<Instant>,
}

/// Those of a search that shares the solver's core.
struct Turns {
    taken: usize,
    length: Duration,
    /// The solver's turn against the search's.
    ratio: u32,
    next: Instant,
}

impl Partner for Exchange<'_> {
    fn exchange(&self, found: Option<Values>, bound: Option<f64>) -> Option<Values> {
        let (incumbent, state) = (self.context.incumbent, &mut *self.state.borrow_mut());
        if let Some(found) = found {
            let best = incumbent.objective();
            // One that is not valid gets its polish at the end.
            let objective = offer(incumbent, &self.source, self.lowered, &found, false).ok();
            state.has_led |= self.beats(objective, best);
            state.known = objective.filter(|_| self.beats(objective, state.known)).or(state.known);
        }
        bound.into_iter().for_each(|bound| incumbent.prove(&self.source, Proof::Bound(bound)));
        self.judge_progress(state, bound);
        if state.counts_due.take_if(|due| Instant::now() >= *due).is_some() {
            let briefly = self.context.budget.share(0.1).at_most(COUNTING.1);
            counts::suggest(self.milp, &self.context.with(briefly), self.lowered);
        }
        if let Some(turns) = state.turns.as_mut().filter(|turns| Instant::now() >= turns.next) {
            self.give_turn(turns);
        }
        let began = Instant::now();
        if began < state.next_completion || !self.beats(incumbent.objective(), state.known) {
            return None;
        }
        let completed = self.complete(state);
        state.next_completion = began + COMPLETING * began.elapsed();
        completed
    }
}

impl<'a> Exchange<'a> {
    fn new(
        milp: &'a Milp,
        context: &'a Context<'a>,
        lowered: &'a Lowered<'a>,
        hopeless: &'a Cancel,
        turn: Turn,
    ) -> Self {
        let (now, known) = (Instant::now(), context.incumbent.objective());
        let turns = (turn == Turn::Shared).then(|| Turns {
            taken: 0,
            length: UNDISTURBED / 2,
            ratio: 1,
            next: now + UNDISTURBED,
        });
        let state = State {
            turns,
            counts_due: milp.beside_search.then_some(now + COUNTING.0),
            known,
            next_completion: now + UNDISTURBED,
            trial_began: now,
            gap: None,
            best: None,
            has_led: false,
        };
        let trial = context.budget.remaining().map_or(TRIAL.1, |left| left.mul_f64(TRIAL.0));
        Exchange {
            milp,
            context,
            lowered,
            source: milp.source(lowered),
            hopeless,
            trial,
            is_worth_a_core: lowered.size().nonzeros <= SMALL && context.budget.remaining().is_some(),
            state: state.into(),
        }
    }

    fn beats(&self, new: Option<f64>, old: Option<f64>) -> bool {
        new.is_some_and(|new| old.is_none_or(|old| self.lowered.model.gain(old, new) > LEAST_GAIN))
    }

    fn give_turn(&self, turns: &mut Turns) {
        let before = self.context.incumbent.objective();
        let _ = Search::Turn(turns.taken, turns.length).run(self.context);
        let has_gained = self.beats(self.context.incumbent.objective(), before);
        turns.ratio = if has_gained { 1 } else { (turns.ratio + 1).min(MOST_TURNS) };
        turns.next = Instant::now() + turns.length * turns.ratio;
        (turns.taken, turns.length) = (turns.taken + 1, (turns.length * 3 / 2).min(TRIAL.1));
    }

    /// The incumbent as a solution of the model. The solver chooses its sizes anew, which often improves it.
    fn complete(&self, state: &mut State) -> Option<Values> {
        let best = self.context.incumbent.best()?.result;
        state.known = Some(best.objective());
        let mut fixed = self.lowered.model.clone();
        fixed.has_counts = false;
        for (column, value) in self.lowered.decoder.encode(&best.decisions()).ok()? {
            let domain = &mut fixed.columns[column].domain;
            *domain =
                (domain.lower..=domain.upper).contains(&value).then_some(Domain::between(value, value))?;
        }
        let context = self.context.with(self.context.budget.at_most(self.trial));
        let values = self
            .milp
            .solver
            .solve(&fixed, &Request { manner: Manner::Brief, ..context.request() })
            .ok()?
            .values?;
        let objective = offer(context.incumbent, &self.source, self.lowered, &values, false).ok();
        state.known = objective.filter(|_| self.beats(objective, state.known)).or(state.known);
        Some(values)
    }

    /// Gives up a solver that finds neither the best schedules nor a proof, so that the search can have its core.
    fn judge_progress(&self, state: &mut State, bound: Option<f64>) {
        let settings = self.context.settings;
        let may_give_up = self.milp.beside_search && settings.is_auto() && !settings.solver_is_named;
        let Some(best) = self.context.incumbent.objective().filter(|_| may_give_up) else { return };
        let gap = bound.map(|bound| self.lowered.model.gain(best, bound));
        // The first half of a trial has the quick gains of the root.
        if state.gap.is_none() && state.trial_began.elapsed() >= self.trial / 2 {
            (state.gap, state.best) = (Some(gap.unwrap_or(f64::INFINITY)), Some(best));
        }
        if state.trial_began.elapsed() >= self.trial {
            let closes = gap
                .zip(state.gap)
                .is_some_and(|(now, before)| now <= NARROW || now <= MOST_TRIALS * (before - now));
            if !closes && !state.has_led && (!self.is_worth_a_core || self.beats(Some(best), state.best)) {
                self.hopeless.cancel();
            }
            (state.trial_began, state.has_led) = (Instant::now(), false);
            (state.gap, state.best) = (gap.or(state.gap), Some(best));
        }
    }
}
