//! Runs a lineup of strategies against one incumbent, and holds the time limit whatever they do.
//!
//! Each lane has a thread that owns what it needs. So one that overruns can be left behind, to end by itself.

use std::sync::Arc;
use std::sync::mpsc::{self, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

use super::budget::{Budget, Cancel, Progress, Spent};
use super::incumbent::{Candidate, Incumbent, Scope, Solved, Source};
use super::settings::{Method, Settings};
use super::strategy::{Context, Lane, Lineup, Stop};
use super::{advice, replan, tidy};
use crate::base::{Code, Diagnostic};
use crate::plant::Plant;
use crate::schedule::{Decisions, Status};

const REPORT_EVERY: Duration = Duration::from_millis(100);
const LOOK_EVERY: Duration = Duration::from_millis(20);
/// Lowering a rule recurses as deeply as the rule is nested.
const STACK: usize = 64 << 20;

/// What the threads share.
struct Shared {
    plant: Arc<Plant>,
    settings: Settings,
    incumbent: Incumbent,
    budget: Budget,
    began: Instant,
}

pub fn run(
    plant: &Plant,
    lineup: Lineup,
    settings: &Settings,
    budget: &Budget,
) -> Result<Solved, Vec<Diagnostic>> {
    let (began, plant, failed) = (Instant::now(), Arc::new(plant.clone()), Cancel::default());
    let mut incumbent = Incumbent::new(Arc::clone(&plant), settings.gap);
    incumbent.awaits_solver = settings.solver_is_named && settings.method == Method::Both;
    if let Some((framework, solver)) = lineup.model {
        incumbent.works_on(&Source::Model { framework, solver: Some(solver), scope: Scope::Plant });
    }
    let budget = budget.unless(&incumbent.settled).unless(&failed);
    let shared = Arc::new(Shared { plant, settings: settings.clone(), incumbent, budget, began });
    shared.offer_what_is_known();
    let mut stops = shared.side_by_side(vec![lineup.opening], &failed)?;
    if !shared.budget.is_spent() {
        stops.extend(shared.side_by_side(lineup.lanes, &failed)?);
    }
    Ok(shared.conclude(&stops))
}

impl Shared {
    /// Neither need be valid.
    fn offer_what_is_known(&self) {
        let Settings { start, earlier, .. } = &self.settings;
        let earlier = earlier.as_deref().map(|earlier| Decisions::from(earlier.clone()));
        for (decisions, source) in [(earlier.as_ref(), Source::Earlier), (start.as_deref(), Source::Start)] {
            decisions
                .into_iter()
                .for_each(|known| drop(self.incumbent.offer(Candidate::new(known, &source))));
        }
    }

    fn side_by_side(
        self: &Arc<Self>,
        lanes: Vec<Lane>,
        failed: &Cancel,
    ) -> Result<Vec<Stop>, Vec<Diagnostic>> {
        let (sender, receiver) = mpsc::channel();
        let mut threads = Vec::new();
        for lane in lanes.into_iter().filter(|lane| !lane.is_empty()) {
            let (shared, sender) = (Arc::clone(self), sender.clone());
            let thread = thread::Builder::new().stack_size(STACK).spawn(move || {
                let Shared { plant, settings, incumbent, budget, .. } = &*shared;
                let context = Context { plant, settings, incumbent, budget: budget.unwatched() };
                // The first runs even with no time, as it may have a result at once.
                for strategy in lane {
                    if sender.send(strategy.run(&context)).is_err() || budget.is_spent() {
                        break;
                    }
                }
            });
            threads.push(thread.map_err(|error| {
                failed.cancel();
                Diagnostic::error(Code::Io, format!("cannot start a thread: {error}"))
            })?);
        }
        drop(sender);
        let (mut stops, mut cut_off, mut reported) = (Vec::new(), None, Instant::now());
        while cut_off.is_none_or(|cut_off| Instant::now() < cut_off) {
            match receiver.recv_timeout(LOOK_EVERY) {
                Ok(stop) => stops.push(stop.inspect_err(|_| failed.cancel())),
                Err(RecvTimeoutError::Timeout) => {}
                Err(RecvTimeoutError::Disconnected) => {
                    if let Some(panic) = threads.drain(..).find_map(|thread| thread.join().err()) {
                        std::panic::resume_unwind(panic);
                    }
                    break;
                }
            }
            if reported.elapsed() >= REPORT_EVERY {
                self.report();
                reported = Instant::now();
            }
            cut_off = cut_off.or_else(|| self.budget.is_spent().then(|| self.budget.strategy_cut_off()));
        }
        stops.into_iter().collect()
    }

    fn report(&self) {
        let (objective, bound) = (self.incumbent.objective(), self.incumbent.bound());
        self.budget.report(Progress { elapsed: self.began.elapsed(), objective, bound });
    }

    fn conclude(&self, stops: &[Stop]) -> Solved {
        let Shared { plant, settings, incumbent, budget, .. } = self;
        let spent = budget.spent().filter(|spent| *spent != Spent::Withdrawn);
        // One who asks for a model's answer is told if it has none.
        if settings.method != Method::Model || incumbent.best().is_some() {
            let _ = incumbent.offer(Candidate::new(&Decisions::idle(plant), &Source::Idle));
        }
        let tidying = budget.tidying();
        incumbent.refine(|best| tidy::tidy(plant, best, &tidying));
        if let Some(earlier) = &settings.earlier {
            incumbent
                .refine(|best| Some(replan::settle(plant, earlier, best.replay()?.clone(), &tidying).into()));
        }
        self.report();
        let mut solved = incumbent.conclude();
        if matches!(solved.outcome.status, Status::Feasible | Status::Unknown) {
            solved.outcome.notes.extend(advice::why_it_ended(spent, stops));
            solved.outcome.notes.extend(advice::other_solver(plant, settings));
        }
        if solved.outcome.status == Status::Unknown {
            solved.outcome.notes.extend(advice::what_to_try(plant, settings, spent, stops));
        }
        solved
    }
}
