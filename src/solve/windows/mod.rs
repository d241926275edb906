//! Long horizons, window by window. It works on the linear model, so it serves every grid framework and every solver.

mod bound;
mod crew;
mod draft;
mod findings;
mod improve;
mod outline;
mod pace;
mod part;
mod roll;
mod timed;

use std::num::NonZero;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use self::crew::{Board, Crew};
use self::findings::Findings;
use self::outline::Outline;
use self::timed::Timed;
use super::search::{plainly, polish};
use super::{Answer, Limits, Search, Solved, Watch, conclude};
use crate::base::{Code, Diagnostic, text};
use crate::lower::{Framework, Level, Lowered, Staging};
use crate::plant::Plant;
use crate::schedule::{Schedule, Status};

/// A model is long if it has at least so many periods, typical batches end to end, and integer columns.
const LONG: (u32, u32, u64) = (96, 24, 800);
/// In typical batches. On a rounded grid there is no proof to wait for.
const LONG_IF_ROUNDED: u32 = 6;
/// With no time limit: seconds for each period, and the least and the most in all.
const UNASKED: (f64, f64, f64) = (0.06, 60.0, 600.0);
/// A solver may need this long to notice its time limit on a large model.
const SLOW_TO_STOP: Duration = Duration::from_secs(2);
/// Each worker holds a solver, and windows must lie apart.
const MOST_WORKERS: usize = 8;

/// Whether to solve window by window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Windows {
    /// If the model is on a long grid, at -O1. The plain search gets a turn too
    #[default]
    Auto,
    /// Whatever the size. The plain search runs only if that finds nothing
    On,
    /// Give the solver the whole model
    Off,
}

pub fn refusal(framework: &Framework) -> Diagnostic {
    Diagnostic::error(Code::Usage, format!("`{}` has no grid of time to cut into windows", framework.name))
        .help("leave out `--windows on`, or choose a discrete-time framework, such as `-f stn`")
}

pub fn applies(framework: &Framework, lowered: &Lowered<'_>, search: Search<'_>) -> Result<bool, Diagnostic> {
    let staging = || lowered.decoder.staging(&lowered.model);
    let least_periods = |staging: &Staging| match lowered.approximations.is_empty() {
        true => LONG.0.max(LONG.1 * staging.typical_batch),
        false => LONG_IF_ROUNDED * staging.typical_batch,
    };
    let is_long = |staging: Staging| {
        let size = lowered.model.size();
        staging.periods >= least_periods(&staging) && size.binaries + size.integers >= LONG.2
    };
    let as_published = search.options.lazy || search.options.level == Level::Published;
    match search.limits.windows {
        Windows::Off => Ok(false),
        Windows::Auto => Ok(!as_published && staging().is_some_and(is_long)),
        Windows::On => staging().map(|_| true).ok_or_else(|| refusal(framework)),
    }
}

/// `plain` is the plant as lowered for the plain search.
pub fn search(
    plant: &Plant,
    framework: &Framework,
    mut plain: Lowered<'_>,
    search: Search<'_>,
) -> Result<Solved, Vec<Diagnostic>> {
    let began = Instant::now();
    let mut lowered = framework.lower(plant, &search.options.for_windows())?;
    lowered.complete(false)?;
    let staging = lowered.decoder.staging(&lowered.model).ok_or_else(|| refusal(framework))?;
    let unasked =
        Duration::from_secs_f64((UNASKED.0 * f64::from(staging.periods)).clamp(UNASKED.1, UNASKED.2));
    let mut deadline = search.limits.deadline.unwrap_or(began + unasked);
    let takes_turns = search.limits.windows == Windows::Auto && plain.pending.is_none();
    let mut board = work(&lowered, &staging, takes_turns.then_some(&plain), search, began, deadline)?;

    let nothing = conclude(plant, framework, &lowered, Answer::of(Status::Unknown))?;
    let mut found = Findings { plant, best: nothing, bound: board.bound };
    let is_settled = board.is_decided() || board.is_within(search.limits.gap);
    let notes = story(&board, &staging, search);
    let built = board.best.take().map(|draft| Answer {
        values: Some(draft.values),
        notes,
        ..Answer::of(Status::Feasible)
    });
    let tried = board.trial.take().map(|trial| Answer { notes: Vec::new(), ..trial });
    for (lowered, answer) in [(&lowered, built), (&plain, tried)] {
        let Some(mut answer) = answer else { continue };
        polish(&lowered.model, &mut answer, search.solver, false);
        found.add(conclude(plant, framework, lowered, answer)?);
    }

    let schedule = found.best.result.as_ref().map(|result| result.decisions());
    if schedule.is_none() && search.limits.deadline.is_none() {
        deadline = Instant::now() + unasked;
    }
    let left = deadline.saturating_duration_since(Instant::now());
    let is_wanted = !is_settled && !search.watch.is_stopped() && (takes_turns || schedule.is_none());
    let has_time = !board.used_its_time || (schedule.is_none() && search.limits.deadline.is_none());
    if is_wanted && has_time && left > began.elapsed() / 10 {
        let limits = Limits { deadline: Some(deadline - (left / 10).min(SLOW_TO_STOP)), ..search.limits };
        let start =
            schedule.as_ref().filter(|schedule| plain.decoder.encode(schedule).is_ok()).or(search.start);
        let mut solved = plainly(plant, framework, &mut plain, Search { limits, start, ..search })?;
        solved.outcome.notes.retain(|note| !note.contains("time limit"));
        if schedule.is_none() {
            let note = "rolling horizon found no schedule, so the solver was given the whole model";
            solved.outcome.notes.insert(0, note.to_owned());
        } else if solved.outcome.status != Status::Optimal {
            solved.outcome.notes.splice(0..0, found.best.outcome.notes.iter().cloned());
        }
        found.add(solved);
    }
    let mut solved = found.finish(search.limits.gap, lowered.approximations.is_empty());
    if matches!(solved.outcome.status, Status::Feasible | Status::Unknown) && !is_settled {
        let ending = ending(search, began, deadline);
        solved.outcome.notes.extend(ending.filter(|ending| !solved.outcome.notes.contains(ending)));
    }
    Ok(solved)
}

fn work(
    lowered: &Lowered<'_>,
    staging: &Staging,
    plain: Option<&Lowered<'_>>,
    search: Search<'_>,
    began: Instant,
    deadline: Instant,
) -> Result<Board, Diagnostic> {
    let timed = Timed::new(&lowered.model, staging);
    let outline = Outline::new(&timed);
    let mut deciding = lowered.model.columns.map(|_, _| false);
    lowered
        .decoder
        .encode(&Schedule::default().into())?
        .into_iter()
        .for_each(|(column, _)| deciding[column] = true);
    let start = search.start.map(|start| lowered.decoder.encode(start)).transpose()?.unwrap_or_default();
    // Polishing and verifying grow with the model, as does the work so far.
    let left = deadline.saturating_duration_since(Instant::now());
    let closing = (left / 50 + 3 * began.elapsed()).min(left / 5);
    let crew = Crew {
        timed: &timed,
        outline: &outline,
        deciding,
        plain: plain.map(|plain| &plain.model),
        solver: search.solver,
        limits: Limits { threads: Some(1), ..search.limits },
        started: Instant::now(),
        budget: left - closing,
        watch: Watch::default(),
        board: Mutex::default(),
    };
    let cores = || std::thread::available_parallelism().map_or(1, NonZero::get);
    let workers = search.limits.threads.map_or_else(cores, |threads| threads as usize);
    crew.work(workers.clamp(1, MOST_WORKERS), &start, search.watch);
    Ok(crew.board.into_inner().unwrap_or_else(PoisonError::into_inner))
}

/// How the schedule on the board came about.
fn story(board: &Board, staging: &Staging, search: Search<'_>) -> Vec<String> {
    let origin = if board.has_rolled { "built by rolling horizon" } else { "taken from the start" };
    let mut notes = vec![match board.sweeps.improvements {
        0 => format!("the schedule was {origin}"),
        count => format!("the schedule was {origin} and then improved in {}", text::counted(count, "window")),
    }];
    notes.extend(board.idle_from.filter(|from| *from < staging.periods).map(|from| {
        let why = if search.watch.is_stopped() { "was stopped" } else { "ran out of time" };
        format!(
            "the rolling horizon {why} after {from} of {} periods, and left the rest idle",
            staging.periods
        )
    }));
    notes
}

fn ending(search: Search<'_>, began: Instant, deadline: Instant) -> Option<String> {
    let took = began.elapsed();
    Some(if search.watch.is_stopped() {
        "the search was interrupted".to_owned()
    } else if Instant::now() + took / 3 < deadline {
        (search.limits.windows == Windows::On)
            .then_some("no window gave more; `--windows off` searches for a proof")?
            .to_owned()
    } else if search.limits.deadline.is_some() {
        "the time limit was reached".to_owned()
    } else {
        format!(
            "the search ended after {} s, as the horizon is long; `--time-limit` gives it more time, \
             and `--windows off` searches for a proof however long that takes",
            took.as_secs()
        )
    })
}
