//! The embedded HiGHS solver.
//!
//! It runs on a thread of its own, which gives each run its own number of workers. HiGHS looks at its clock and at
//! interrupts only between phases, so once it is overdue we take its best solution and leave it to wind down.

#![allow(unsafe_code)]

mod reoptimizer;
mod tuning;

use std::ffi::{c_char, c_int, c_void};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, RecvTimeoutError};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use highs::{HighsModelStatus, HighsSolutionStatus, RowProblem, Sense};
use highs_sys::{HighsCallbackDataIn, HighsCallbackDataOut, HighsInt};

use super::{Answer, Help, Manner, Reoptimizer, Request, Solver};
use crate::base::{Code, Diagnostic};
use crate::milp::model::{Col, Model, Relation, Row, Values};
use crate::schedule::Status;
use crate::solve::budget::{Budget, Spent};
use crate::solve::tolerance::SAME_OBJECTIVE;

const TICK: Duration = Duration::from_millis(20);
/// How long HiGHS gets to stop by itself, if its answer is still wanted and if it is not.
const PATIENCE: Duration = Duration::from_secs(1);
const NO_PATIENCE: Duration = Duration::from_millis(50);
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
    latest: Mutex<Latest>,
}

#[derive(Default)]
struct Latest {
    bound: Option<f64>,
    solution: Option<Values>,
    /// Whether the partner has not seen that solution.
    is_new: bool,
    /// From the partner, for HiGHS to take up.
    suggestion: Option<Values>,
}

impl Shared {
    fn latest(&self) -> MutexGuard<'_, Latest> {
        self.latest.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// A model in HiGHS's form, owned so that it can outlive the call.
struct Job {
    problem: RowProblem,
    sense: Sense,
    has_integers: bool,
    presolve: bool,
    rules_off: i32,
    budget: Budget,
    gap: f64,
    threads: Option<u32>,
    seed: u16,
    strict: bool,
    manner: Manner,
    /// A value for every column.
    start: Option<Values>,
}

impl Solver for Embedded {
    fn name(&self) -> String {
        "HiGHS".to_owned()
    }

    fn help(&self) -> Help {
        Help::AnyTime
    }

    fn solve(&self, model: &Model, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        let (started, start) = (Instant::now(), complete(model, request));
        let job = Job { start: start.clone(), ..Job::new(model, request, &[]) };
        let mut answer = job.wait_for(request)?;
        // HiGHS 1.16.0 can value a start too highly in the presolved model, cut off all that is better, and call it optimal.
        if start.is_some() && is_overvalued(model, &answer, request.gap) {
            let afresh =
                Job::new(model, request, &[]).wait_for(&Request { partner: None, ..request.clone() })?;
            let objective =
                |answer: &Answer| answer.values.as_ref().map(|values| model.objective_value(values));
            let is_worse = objective(&afresh)
                .zip(objective(&answer))
                .is_none_or(|(new, old)| model.gain(old, new) < 0.0);
            answer = if is_worse && afresh.status != Status::Optimal {
                stopped(answer.values, afresh.bound)
            } else {
                afresh
            };
        }
        let without_presolve = |request: &Request<'_>| {
            Job { presolve: false, start: start.clone(), ..Job::new(model, request, &[]) }.wait_for(request)
        };
        // The presolve of HiGHS 1.16.0 can return values that are not numbers, and can lose every solution.
        let doubtful = if answer.status == Status::Infeasible {
            let budget = request.budget.at_most(SECOND_OPINION.max(started.elapsed()));
            let again = Request { budget, gap: f64::INFINITY, partner: None, ..request.clone() };
            without_presolve(&again).is_ok_and(|second| second.values.is_some())
        } else {
            !answer.values.iter().all(is_finite)
        };
        match if doubtful { without_presolve(request)? } else { answer } {
            // It was stopped before it had taken up the start.
            Answer { status: Status::Unknown, bound, .. } => Ok(stopped(start, bound)),
            answer => Ok(answer),
        }
    }

    fn reoptimizer(&self, program: &Model) -> Option<Box<dyn Reoptimizer>> {
        Some(Box::new(reoptimizer::DualSimplex::new(program)?))
    }
}

/// A solution with the values of the start. HiGHS would find one itself, by a smaller MIP, but it reports the bound
/// of that MIP as it does the model's.
fn complete(model: &Model, request: &Request<'_>) -> Option<Values> {
    let fits = |&(column, value): &(Col, f64)| {
        let domain = model.columns[column].domain;
        (domain.lower..=domain.upper).contains(&value)
    };
    if request.start.is_empty() || !request.start.iter().all(fits) {
        return None;
    }
    let brief = Request {
        budget: request.budget.share(0.5),
        manner: Manner::Brief,
        partner: None,
        ..request.clone()
    };
    let job = Job { rules_off: 0, ..Job::new(model, &brief, request.start) };
    job.wait_for(&brief).ok()?.values.filter(is_finite)
}

/// Whether a solution that is called optimal is further from the bound than the gap allows.
fn is_overvalued(model: &Model, answer: &Answer, gap: f64) -> bool {
    let claim = answer.values.as_ref().zip(answer.bound).filter(|_| answer.status == Status::Optimal);
    claim.is_some_and(|(values, bound)| {
        model.gain(model.objective_value(values), bound) > gap + SAME_OBJECTIVE
    })
}

fn is_finite(values: &Values) -> bool {
    values.values().all(|value| value.is_finite())
}

fn stopped(values: Option<Values>, bound: Option<f64>) -> Answer {
    let status = if values.is_some() { Status::Feasible } else { Status::Unknown };
    Answer { values, bound, ..Answer::of(status) }
}

fn failure(cause: &dyn std::fmt::Debug) -> Diagnostic {
    Diagnostic::error(Code::Solver, format!("HiGHS failed: {cause:?}"))
}

/// The least and the most that the terms of a row may come to.
fn range(row: &Row) -> [f64; 2] {
    let lower = if row.relation == Relation::AtMost { f64::NEG_INFINITY } else { row.rhs };
    [lower, if row.relation == Relation::AtLeast { f64::INFINITY } else { row.rhs }]
}

fn problem(model: &Model, fixed: &[(Col, f64)]) -> RowProblem {
    let (mut problem, mut domains) = (RowProblem::default(), model.columns.map(|_, column| column.domain));
    fixed.iter().for_each(|&(column, value)| (domains[column].lower, domains[column].upper) = (value, value));
    let columns = domains.map(|id, domain| {
        problem.add_column_with_integrality(
            model.columns[id].cost,
            domain.lower..=domain.upper,
            domain.integer,
        )
    });
    for (id, row) in model.rows.iter() {
        let [lower, upper] = range(row);
        problem.add_row(lower..=upper, model.terms(id).map(|(column, value)| (columns[column], value)));
    }
    problem
}

impl Job {
    fn new(model: &Model, request: &Request<'_>, fixed: &[(Col, f64)]) -> Job {
        let Request { gap, threads, seed, strict, manner, .. } = *request;
        Job {
            problem: problem(model, fixed),
            sense: if model.maximize { Sense::Maximise } else { Sense::Minimise },
            has_integers: model.columns.values().any(|column| column.domain.integer),
            presolve: true,
            rules_off: super::highs_rules_off(model),
            budget: request.budget.clone(),
            gap,
            threads,
            seed,
            strict,
            manner,
            start: None,
        }
    }

    fn wait_for(self, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        let (shared, (sender, receiver)) = (Arc::new(Shared::default()), mpsc::channel());
        let (theirs, has_partner) = (Arc::clone(&shared), request.partner.is_some());
        // The tree search recurses deeply.
        let thread = std::thread::Builder::new().stack_size(256 << 20);
        thread
            .spawn(move || sender.send(self.run(&theirs, has_partner)).is_ok())
            .map_err(|error| failure(&error))?;
        let mut cut_off = None;
        while cut_off.is_none_or(|cut_off| Instant::now() < cut_off) {
            match receiver.recv_timeout(TICK) {
                Ok(answer) => return answer,
                Err(RecvTimeoutError::Disconnected) => return Err(failure(&"it ended with no answer")),
                Err(RecvTimeoutError::Timeout) => {}
            }
            if let Some(partner) = request.partner.filter(|_| cut_off.is_none()) {
                let mut latest = shared.latest();
                let found = std::mem::take(&mut latest.is_new).then(|| latest.solution.clone()).flatten();
                let bound = latest.bound;
                drop(latest);
                if let Some(better) = partner.exchange(found.filter(is_finite), bound) {
                    shared.latest().suggestion = Some(better);
                }
            }
            if let Some(spent) = request.budget.spent().filter(|_| cut_off.is_none()) {
                shared.interrupt.store(true, Ordering::Relaxed);
                let patience = if spent == Spent::Withdrawn { NO_PATIENCE } else { PATIENCE };
                cut_off = Some(request.budget.solver_cut_off(patience));
            }
        }
        let mut latest = shared.latest();
        Ok(stopped(latest.solution.take(), latest.bound))
    }

    fn run(self, shared: &Shared, has_partner: bool) -> Result<Answer, Diagnostic> {
        let Job {
            problem,
            sense,
            has_integers,
            presolve,
            rules_off,
            budget,
            gap,
            threads,
            seed,
            strict,
            manner,
            start,
        } = self;
        let mut highs = problem.try_optimise(sense).map_err(|status| failure(&status))?;
        let options = [
            highs.try_set_option(
                "time_limit",
                budget.remaining().map_or(f64::INFINITY, |left| left.as_secs_f64()),
            ),
            highs.try_set_option("presolve", if presolve { "choose" } else { "off" }),
            highs.try_set_option("mip_rel_gap", gap),
            highs.try_set_option("threads", threads.unwrap_or(0) as i32),
            highs.try_set_option("mip_feasibility_tolerance", if strict { 1e-9 } else { 1e-6 }),
            highs.try_set_option("random_seed", i32::from(seed)),
            highs.try_set_option("presolve_rule_off", rules_off),
        ];
        options.into_iter().try_for_each(|set| set.map_err(|error| failure(&error)))?;
        tuning::apply(&mut highs, manner).map_err(|error| failure(&error))?;
        // SAFETY: the handle is live, a start has a value for each column, and `shared` outlives the solver.
        unsafe {
            let (handle, none) = (highs.as_mut_ptr(), std::ptr::null());
            highs_sys::Highs_setCallback(
                handle,
                Some(callback),
                std::ptr::from_ref(shared).cast_mut().cast(),
            );
            for kind in
                INTERRUPTS.into_iter().chain([IMPROVING_SOLUTION]).chain(has_partner.then_some(USER_SOLUTION))
            {
                highs_sys::Highs_startCallback(handle, kind);
            }
            if let Some(start) = &start {
                highs_sys::Highs_setSolution(handle, start.values().as_slice().as_ptr(), none, none, none);
            }
        }
        let solved = highs.try_solve().map_err(|status| failure(&status))?;
        let feasible = solved.primal_solution_status() == HighsSolutionStatus::Feasible;
        let values = feasible.then(|| solved.get_solution().columns().iter().copied().collect());
        let dual_bound =
            solved.double_info_value(c"mip_dual_bound").ok().filter(|b| has_integers && b.is_finite());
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
    shared: *mut c_void,
) {
    // SAFETY: HiGHS passes null or pointers that are valid for this call, and `shared` is what `run` gave it.
    let (state, reply, shared) =
        unsafe { (state.as_ref(), reply.as_mut(), shared.cast::<Shared>().as_ref()) };
    let (Some(state), Some(shared)) = (state, shared) else { return };
    if [IMPROVING_SOLUTION, USER_SOLUTION, INTERRUPTS[2]].contains(&kind) {
        shared.latest().bound = Some(state.mip_dual_bound).filter(|bound| bound.is_finite());
    }
    if kind == IMPROVING_SOLUTION && !state.mip_solution.is_null() {
        // SAFETY: HiGHS states the length of the solution that it points to.
        let values =
            unsafe { std::slice::from_raw_parts(state.mip_solution, state.mip_solution_size as usize) };
        let latest = &mut *shared.latest();
        (latest.solution, latest.is_new) = (Some(values.iter().copied().collect()), true);
    } else if kind == USER_SOLUTION {
        if let Some((values, reply)) = shared.latest().suggestion.take().zip(reply) {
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
