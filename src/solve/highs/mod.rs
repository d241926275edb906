//! The embedded HiGHS solver.
//!
//! It runs on a thread of its own, which gives each run its own number of workers. HiGHS looks at its clock and at
//! interrupts only between phases, so once it is overdue we take its best solution and leave it to wind down.

#![allow(unsafe_code)]

mod tuning;

use std::ffi::{c_char, c_int, c_void};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use highs::{HighsModelStatus, HighsSolutionStatus, RowProblem, Sense};
use highs_sys::{HighsCallbackDataIn, HighsCallbackDataOut, HighsInt};

use super::{Answer, Limits, Progress, Request, Scout, Solver};
use crate::base::{Code, Diagnostic, Id};
use crate::milp::model::{Col, Model, Relation, Values};
use crate::schedule::Status;

const TICK: Duration = Duration::from_millis(100);
/// How long HiGHS gets to stop by itself.
const GRACE: Duration = Duration::from_secs(1);
/// The least time that is spent on refuting a claim of infeasibility.
const SECOND_OPINION: Duration = Duration::from_secs(2);
const IMPROVING_SOLUTION: HighsInt = 4;
const USER_SOLUTION: HighsInt = 9;
/// In the simplex method, the interior-point method and the tree search.
const INTERRUPTS: [HighsInt; 3] = [1, 2, 6];

pub struct Embedded;

/// What the solver's thread and the waiting one both see.
#[derive(Default)]
struct Shared {
    interrupt: AtomicBool,
    best: Mutex<(Progress, Option<Vec<f64>>)>,
    has_scout: bool,
}

/// From the solver's thread to the waiting one.
enum News {
    /// It waits for the reply, after so many iterations.
    ScoutsTurn(u64, Sender<Option<Values>>),
    Ended(Result<Answer, Diagnostic>),
}

/// What the callback gets.
struct Link {
    shared: Arc<Shared>,
    news: Sender<News>,
}

impl Shared {
    fn best(&self) -> MutexGuard<'_, (Progress, Option<Vec<f64>>)> {
        self.best.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A model in HiGHS's form, owned so that it can outlive the call.
struct Job {
    problem: RowProblem,
    sense: Sense,
    has_integers: bool,
    presolve: bool,
    rules_off: i32,
    limits: Limits,
    start: Vec<(Col, f64)>,
}

impl Solver for Embedded {
    fn name(&self) -> String {
        "HiGHS".to_owned()
    }

    fn wants_a_start(&self) -> bool {
        true
    }

    fn solve(&self, model: &Model, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        Embedded::solve_and_check(model, request, None)
    }

    fn solve_with(
        &self,
        model: &Model,
        request: &Request<'_>,
        scout: &mut dyn Scout,
    ) -> Result<Answer, Diagnostic> {
        Embedded::solve_and_check(model, request, Some(scout))
    }
}

impl Embedded {
    fn solve_and_check(
        model: &Model,
        request: &Request<'_>,
        scout: Option<&mut dyn Scout>,
    ) -> Result<Answer, Diagnostic> {
        let started = Instant::now();
        let answer = Embedded::wait_for(Job::new(model, request), request, scout)?;
        let without_presolve = |request: &Request<'_>| {
            Embedded::wait_for(Job { presolve: false, ..Job::new(model, request) }, request, None)
        };
        // The presolve of HiGHS 1.16.0 can return values that are not numbers, and can lose every solution.
        let doubtful = if answer.status == Status::Infeasible {
            let patience = SECOND_OPINION.max(started.elapsed());
            let deadline =
                [request.limits.deadline, Some(Instant::now() + patience)].into_iter().flatten().min();
            let limits = Limits { deadline, gap: f64::INFINITY, ..request.limits };
            without_presolve(&Request { limits, ..*request }).is_ok_and(|second| second.values.is_some())
        } else {
            answer.values.iter().flat_map(|values| values.values()).any(|value| !value.is_finite())
        };
        if doubtful { without_presolve(request) } else { Ok(answer) }
    }

    fn wait_for(
        job: Job,
        request: &Request<'_>,
        mut scout: Option<&mut dyn Scout>,
    ) -> Result<Answer, Diagnostic> {
        let shared = Arc::new(Shared { has_scout: scout.is_some(), ..Shared::default() });
        let (news, receiver) = mpsc::channel();
        let link = Link { shared: Arc::clone(&shared), news };
        // The tree search recurses deeply.
        let thread = std::thread::Builder::new().stack_size(256 << 20);
        let thread = thread.spawn(move || link.news.send(News::Ended(job.run(&link))).is_ok());
        thread.map_err(|error| failure(&error))?;
        let (mut told_to_stop, mut reported) = (None::<Instant>, Instant::now());
        let mut answer = loop {
            match receiver.recv_timeout(TICK) {
                Ok(News::Ended(answer)) => break answer?,
                Ok(News::ScoutsTurn(iterations, reply)) => {
                    let progress = shared.best().0;
                    let _ = reply.send(scout.as_mut().and_then(|scout| scout.turn(iterations, progress)));
                }
                Err(RecvTimeoutError::Disconnected) => return Err(failure(&"it ended with no answer")),
                Err(RecvTimeoutError::Timeout) => {}
            }
            let progress = shared.best().0;
            if reported.elapsed() >= TICK {
                request.watch.on_progress.iter().for_each(|report| report(progress));
                reported = Instant::now();
            }
            if request.reason_to_stop().is_some() {
                shared.interrupt.store(true, Ordering::Relaxed);
                if told_to_stop.get_or_insert_with(Instant::now).elapsed() > GRACE {
                    break stopped(shared.best().1.take(), progress.bound);
                }
            }
        };
        if matches!(answer.status, Status::Feasible | Status::Unknown) {
            answer.notes.push(request.reason_to_stop().unwrap_or("the time limit was reached").to_owned());
        }
        Ok(answer)
    }
}

fn stopped(values: Option<Vec<f64>>, bound: Option<f64>) -> Answer {
    let status = if values.is_some() { Status::Feasible } else { Status::Unknown };
    Answer { values: values.map(FromIterator::from_iter), bound, ..Answer::of(status) }
}

fn failure(cause: &dyn std::fmt::Debug) -> Diagnostic {
    Diagnostic::error(Code::Solver, format!("HiGHS failed: {cause:?}"))
}

impl Job {
    fn new(model: &Model, request: &Request<'_>) -> Job {
        let mut problem = RowProblem::default();
        let columns = model.columns.map(|_, column| {
            let domain = column.domain;
            problem.add_column_with_integrality(column.cost, domain.lower..=domain.upper, domain.integer)
        });
        for (id, row) in model.rows.iter() {
            let lower = if row.relation == Relation::AtMost { f64::NEG_INFINITY } else { row.rhs };
            let upper = if row.relation == Relation::AtLeast { f64::INFINITY } else { row.rhs };
            problem.add_row(lower..=upper, model.terms(id).map(|(column, value)| (columns[column], value)));
        }
        Job {
            problem,
            sense: if model.maximize { Sense::Maximise } else { Sense::Minimise },
            has_integers: model.columns.values().any(|column| column.domain.integer),
            presolve: true,
            rules_off: super::solver::highs_rules_off(model),
            limits: request.limits,
            start: request.start.to_vec(),
        }
    }

    fn run(self, link: &Link) -> Result<Answer, Diagnostic> {
        let mut highs = self.problem.try_optimise(self.sense).map_err(|status| failure(&status))?;
        let seconds = self.limits.remaining().map_or(f64::INFINITY, |left| left.as_secs_f64());
        let options = [
            highs.try_set_option("time_limit", seconds),
            highs.try_set_option("presolve", if self.presolve { "choose" } else { "off" }),
            highs.try_set_option("mip_rel_gap", self.limits.gap),
            highs.try_set_option("threads", self.limits.threads.unwrap_or(0) as i32),
            highs.try_set_option("mip_feasibility_tolerance", if self.limits.strict { 1e-9 } else { 1e-6 }),
            highs.try_set_option("random_seed", i32::from(self.limits.seed)),
            highs.try_set_option("presolve_rule_off", self.rules_off),
        ];
        options.into_iter().try_for_each(|set| set.map_err(|error| failure(&error)))?;
        tuning::apply(&mut highs, self.limits.manner, link.shared.has_scout)
            .map_err(|error| failure(&error))?;
        let (columns, values): (Vec<HighsInt>, Vec<f64>) =
            self.start.iter().map(|&(column, value)| (column.index() as HighsInt, value)).unzip();
        // SAFETY: the handle is live, both arrays have the length given, and `link` outlives the solver.
        unsafe {
            let handle = highs.as_mut_ptr();
            highs_sys::Highs_setCallback(handle, Some(callback), std::ptr::from_ref(link).cast_mut().cast());
            for kind in INTERRUPTS
                .into_iter()
                .chain([IMPROVING_SOLUTION])
                .chain(link.shared.has_scout.then_some(USER_SOLUTION))
            {
                highs_sys::Highs_startCallback(handle, kind);
            }
            if !columns.is_empty() {
                highs_sys::Highs_setSparseSolution(
                    handle,
                    columns.len() as HighsInt,
                    columns.as_ptr(),
                    values.as_ptr(),
                );
            }
        }
        let solved = highs.try_solve().map_err(|status| failure(&status))?;
        let feasible = solved.primal_solution_status() == HighsSolutionStatus::Feasible;
        let values = feasible.then(|| solved.get_solution().columns().to_vec());
        let dual_bound =
            solved.double_info_value(c"mip_dual_bound").ok().filter(|b| self.has_integers && b.is_finite());
        match solved.status() {
            HighsModelStatus::Optimal if feasible => Ok(Answer {
                status: Status::Optimal,
                ..stopped(values, dual_bound.or(Some(solved.objective_value())))
            }),
            // Every lowering bounds its objective, so presolve's "unbounded or infeasible" is the second.
            HighsModelStatus::Infeasible | HighsModelStatus::UnboundedOrInfeasible => {
                Ok(Answer::of(Status::Infeasible))
            }
            HighsModelStatus::Unbounded => Ok(Answer::of(Status::Unbounded)),
            HighsModelStatus::ReachedTimeLimit
            | HighsModelStatus::ReachedSolutionLimit
            | HighsModelStatus::ReachedInterrupt => Ok(stopped(values, dual_bound)),
            other => Err(failure(&other)),
        }
    }
}

unsafe extern "C" fn callback(
    kind: c_int,
    _message: *const c_char,
    state: *const HighsCallbackDataOut,
    reply: *mut HighsCallbackDataIn,
    link: *mut c_void,
) {
    // SAFETY: HiGHS passes null or pointers that are valid for this call, and `link` is what `run` gave it.
    let (state, reply, link) = unsafe { (state.as_ref(), reply.as_mut(), link.cast::<Link>().as_ref()) };
    let (Some(state), Some(Link { shared, news })) = (state, link) else { return };
    let finite = |value: f64| value.is_finite().then_some(value);
    if [IMPROVING_SOLUTION, USER_SOLUTION, INTERRUPTS[2]].contains(&kind) {
        shared.best().0 =
            Progress { incumbent: finite(state.mip_primal_bound), bound: finite(state.mip_dual_bound) };
    }
    if kind == IMPROVING_SOLUTION && !state.mip_solution.is_null() {
        // SAFETY: HiGHS states the length of the solution that it points to.
        let values =
            unsafe { std::slice::from_raw_parts(state.mip_solution, state.mip_solution_size as usize) };
        shared.best().1 = Some(values.to_vec());
    } else if kind == USER_SOLUTION {
        let (sender, receiver) = mpsc::channel();
        let _ = news.send(News::ScoutsTurn(state.mip_total_lp_iterations.unsigned_abs(), sender));
        if let Some((values, reply)) = receiver.recv().ok().flatten().zip(reply) {
            let values = values.values().as_slice();
            // SAFETY: the array has the length given, and HiGHS copies it.
            let status = unsafe {
                highs_sys::Highs_setCallbackSolution(reply, values.len() as HighsInt, values.as_ptr())
            };
            // HiGHS 1.16 overwrites its own note of the solution with this one.
            reply.user_has_solution = (status == highs_sys::STATUS_OK).into();
        }
    } else if let Some(reply) = reply.filter(|_| INTERRUPTS.contains(&kind)) {
        reply.user_interrupt = shared.interrupt.load(Ordering::Relaxed).into();
    }
}
