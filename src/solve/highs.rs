//! The embedded HiGHS solver.
//!
//! It runs on a thread of its own, which gives each run its own number of workers. HiGHS looks at its clock and at
//! interrupts only between phases, so once it is overdue we take its best solution and leave it to wind down.

#![allow(unsafe_code)]

use std::ffi::{c_char, c_int, c_void};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use highs::{HighsModelStatus, HighsSolutionStatus, RowProblem, Sense};
use highs_sys::{HighsCallbackDataIn, HighsCallbackDataOut, HighsInt};

use super::{Answer, Limits, Manner, Progress, Request, Solver};
use crate::base::{Code, Diagnostic, Id};
use crate::model::{Col, Model, Relation};
use crate::schedule::Status;

/// How long HiGHS gets to stop by itself.
const GRACE: Duration = Duration::from_secs(1);
/// The least time that is spent on refuting a claim of infeasibility.
const SECOND_OPINION: Duration = Duration::from_secs(2);
/// What a hasty search goes without.
const SLOW_TO_PAY: [&str; 4] = [
    "mip_allow_restart",
    "mip_heuristic_run_rins",
    "mip_heuristic_run_root_reduced_cost",
    "mip_heuristic_run_feasibility_jump",
];
const IMPROVING_SOLUTION: HighsInt = 4;
/// In the simplex method, the interior-point method and the tree search.
const INTERRUPTS: [HighsInt; 3] = [1, 2, 6];

/// On a model of a few hundred columns these take longer than the search that they are to shorten.
const LONG_SEARCH_AIDS: [&str; 7] = [
    "mip_allow_restart",
    "mip_allow_cut_separation_at_nodes",
    "mip_detect_symmetry",
    "mip_heuristic_run_feasibility_jump",
    "mip_heuristic_run_rens",
    "mip_heuristic_run_rins",
    "mip_heuristic_run_root_reduced_cost",
];
const BRIEF_NODES: i32 = 300;

pub struct Embedded;

/// What the solver's thread and the waiting one both see.
#[derive(Default)]
struct Shared {
    interrupt: AtomicBool,
    best: Mutex<(Progress, Option<Vec<f64>>)>,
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
        let started = Instant::now();
        let answer = Embedded::wait_for(Job::new(model, request), request)?;
        let without_presolve = |request: &Request<'_>| {
            Embedded::wait_for(Job { presolve: false, ..Job::new(model, request) }, request)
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
}

impl Embedded {
    fn wait_for(job: Job, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        let shared = Arc::new(Shared::default());
        let (sender, receiver) = mpsc::channel();
        let theirs = Arc::clone(&shared);
        // The tree search recurses deeply.
        let thread =
            std::thread::Builder::new().stack_size(256 << 20).spawn(move || sender.send(job.run(&theirs)));
        thread.map_err(|error| failure(&error))?;
        let mut told_to_stop: Option<Instant> = None;
        let mut answer = loop {
            match receiver.recv_timeout(Duration::from_millis(100)) {
                Ok(answer) => break answer?,
                Err(RecvTimeoutError::Disconnected) => return Err(failure(&"it ended with no answer")),
                Err(RecvTimeoutError::Timeout) => {}
            }
            let progress = shared.best().0;
            request.watch.on_progress.iter().for_each(|report| report(progress));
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

    fn run(self, shared: &Shared) -> Result<Answer, Diagnostic> {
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
        set_manner(&mut highs, self.limits.manner)?;
        let (columns, values): (Vec<HighsInt>, Vec<f64>) =
            self.start.iter().map(|&(column, value)| (column.index() as HighsInt, value)).unzip();
        // SAFETY: the handle is live, both arrays have the length given, and `shared` outlives the solver.
        unsafe {
            let handle = highs.as_mut_ptr();
            highs_sys::Highs_setCallback(
                handle,
                Some(callback),
                std::ptr::from_ref(shared).cast_mut().cast(),
            );
            for kind in INTERRUPTS.into_iter().chain([IMPROVING_SOLUTION]) {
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

fn set_manner(highs: &mut highs::Model, manner: Manner) -> Result<(), Diagnostic> {
    let options = match manner {
        Manner::Usual => Vec::new(),
        Manner::Brief => {
            let mut options = Vec::from(LONG_SEARCH_AIDS.map(|aid| highs.try_set_option(aid, false)));
            let counts =
                [("mip_max_nodes", BRIEF_NODES), ("mip_pscost_minreliable", 0), ("mip_pool_soft_limit", 1)];
            options.extend(counts.map(|(option, count)| highs.try_set_option(option, count)));
            options
        }
        Manner::Hasty => {
            let options = SLOW_TO_PAY.map(|aid| highs.try_set_option(aid, false));
            options.into_iter().chain([highs.try_set_option("mip_pscost_minreliable", 0)]).collect()
        }
        Manner::Interior => {
            vec![highs.try_set_option("solver", "ipm"), highs.try_set_option("run_crossover", "choose")]
        }
    };
    options.into_iter().try_for_each(|set| set.map_err(|error| failure(&error)))
}

unsafe extern "C" fn callback(
    kind: c_int,
    _message: *const c_char,
    state: *const HighsCallbackDataOut,
    reply: *mut HighsCallbackDataIn,
    shared: *mut c_void,
) {
    // SAFETY: HiGHS passes null or pointers that are valid for this call, and `shared` is what `run` gave it.
    let (state, reply, shared) =
        unsafe { (state.as_ref(), reply.as_mut(), shared.cast::<Shared>().as_ref()) };
    let (Some(state), Some(shared)) = (state, shared) else { return };
    let finite = |value: f64| value.is_finite().then_some(value);
    if kind == IMPROVING_SOLUTION || kind == INTERRUPTS[2] {
        shared.best().0 =
            Progress { incumbent: finite(state.mip_primal_bound), bound: finite(state.mip_dual_bound) };
    }
    if kind == IMPROVING_SOLUTION && !state.mip_solution.is_null() {
        // SAFETY: HiGHS states the length of the solution that it points to.
        let values =
            unsafe { std::slice::from_raw_parts(state.mip_solution, state.mip_solution_size as usize) };
        shared.best().1 = Some(values.to_vec());
    } else if let Some(reply) = reply.filter(|_| INTERRUPTS.contains(&kind)) {
        reply.user_interrupt = shared.interrupt.load(Ordering::Relaxed).into();
    }
}
