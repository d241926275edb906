//! The search on the plant itself, in continuous time. `docs/search.md` describes it.
//!
//! A [`problem`] is the plant in flat tables. A list of [`activity`]s is what is decided, and the [`timetable`] turns
//! one into a schedule. [`construct`] makes lists, [`moves`] change them, and [`annealing`] chooses among those. [`shop`]
//! and [`lines`] are quicker ways for plants of those shapes. A [`worker`] runs these on one thread.

mod activity;
mod annealing;
#[cfg(all(test, feature = "highs"))]
mod audit;
mod bound;
mod construct;
mod counted;
mod lines;
mod moves;
mod problem;
mod shop;
mod timetable;
mod worker;

use std::thread;
use std::time::Duration;

use self::activity::Activity;
#[cfg(all(test, feature = "highs"))]
pub use self::audit::audit;
use self::construct::{Recipes, import};
use self::problem::Problem;
use self::timetable::Timetable;
use self::worker::Worker;
use crate::base::{Code, Diagnostic};
use crate::plant::{Kind, Plant};
use crate::schedule::Schedule;
use crate::solve::incumbent::{Candidate, Proof, Source};
use crate::solve::settings::{Method, Settings};
use crate::solve::strategy::{Context, Stop, Strategy};
use crate::verify::Replay;

/// Beyond so many stages of lots, the search would take gigabytes.
const MOST_OPERATIONS: u64 = 1_000_000;

pub enum Search {
    /// A bound and a first schedule, in little time and always the same.
    Opening,
    /// The worker of this number, until it stalls.
    Worker(usize),
    /// The same for so long at most, on a core that it shares.
    Turn(usize, Duration),
    /// All workers, apart from each other. The result is the best of theirs, whichever is quicker.
    Repeatable,
}

/// The same order of batches on each unit, with each as early as it can be. It need not be valid, or as good.
pub fn left_shifted(plant: &Plant, replay: &Replay) -> Schedule {
    let problem = Problem::new(plant);
    let mut timetable = Timetable::new(&problem);
    timetable.list = import(&problem, replay).iter().map(Activity::early).collect();
    timetable.place(0, 0);
    timetable.schedule()
}

impl Strategy for Search {
    fn refusals(&self, plant: &Plant, settings: &Settings) -> Vec<Diagnostic> {
        let operations: u64 =
            plant.jobs.values().map(|job| u64::from(job.lots.most) * job.tasks.len() as u64).sum();
        let of_model = [(settings.options.lazy, "--lazy"), (settings.options.events.is_some(), "--events")];
        let refusal = match plant.kind() {
            Kind::Plan(periods) | Kind::Operation(periods, _) => Diagnostic::error(
                Code::Unsupported,
                "the search makes schedules, and this plant is planned in periods",
            )
            .at(periods.span)
            .help("leave out `--solver search`"),
            Kind::Pipeline(line) => {
                Diagnostic::error(Code::Unsupported, "a pipeline has a search of its own").at(line.span)
            }
            Kind::Schedule if operations > MOST_OPERATIONS => Diagnostic::error(
                Code::TooLarge,
                format!("the jobs have {operations} batches, and the search takes {MOST_OPERATIONS}"),
            ),
            Kind::Schedule if let Some((_, flag)) = of_model.into_iter().find(|(is_given, _)| *is_given) => {
                Diagnostic::error(Code::Usage, format!("the search has no model for `{flag}` to shape"))
                    .help(format!("leave out `{flag}`"))
            }
            Kind::Schedule => return Vec::new(),
        };
        vec![refusal]
    }

    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        let problem = &Problem::new(context.plant);
        let recipes = &Recipes::new(problem);
        let bound = match self {
            Search::Worker(_) | Search::Turn(..) => None,
            Search::Opening | Search::Repeatable => bound::bound(problem, recipes),
        };
        bound
            .into_iter()
            .for_each(|bound| context.incumbent.prove(&Source::Search, Proof::Bound(problem.signed(bound))));
        let worker = |stream: usize| Worker::new(context, problem, recipes, stream as u64, bound);
        Ok(match *self {
            Search::Opening => {
                worker(0).open();
                Stop::Finished
            }
            // One that takes over a core has nothing to add then.
            Search::Worker(_) if context.incumbent.is_stalled() => Stop::Stalled,
            Search::Worker(index) => {
                let mut worker = worker(index + 1);
                let stop = worker.work(index);
                if let Stop::Stalled = stop {
                    context.incumbent.mark_stalled();
                }
                // Beside a solver the count would differ from run to run, even where the result does not.
                if context.settings.method == Method::Search {
                    context.incumbent.count_moves(worker.moves());
                }
                stop
            }
            Search::Turn(index, time) => {
                let context = &context.with(context.budget.at_most(time));
                Worker::new(context, problem, recipes, u64::from(u32::MAX) - index as u64, None).work(index);
                Stop::Finished
            }
            Search::Repeatable => {
                let run = |index: usize| {
                    let mut worker = worker(index + 1);
                    (worker.work(index), worker.moves(), worker.best_schedule())
                };
                let ends: Vec<_> = thread::scope(|scope| {
                    let threads: Vec<_> =
                        (0..context.settings.cores()).map(|index| scope.spawn(move || run(index))).collect();
                    threads
                        .into_iter()
                        .map(|thread| thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
                        .collect()
                });
                let mut last = Stop::Finished;
                for (stop, moves, best) in ends {
                    context.incumbent.count_moves(moves);
                    best.into_iter().for_each(|(_, best)| {
                        drop(context.incumbent.offer(Candidate::new(&best.into(), &Source::Search)))
                    });
                    last = stop;
                }
                last
            }
        })
    }
}
