//! What the workers share: the model, their time, and the assignment that they are improving.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::aggregation::Aggregation;
use super::assignment::Assignment;
use super::sweeps::Sweeps;
use super::timed_model::TimedModel;
use crate::base::{Diagnostic, Table};
use crate::milp::model::{Col, Model};
use crate::solve::incumbent::{Proof, Source};
use crate::solve::solver::{Answer, Request, Solver};
use crate::solve::strategy::Context;

pub struct Shared<'a> {
    pub timed: &'a TimedModel<'a>,
    pub aggregation: &'a Aggregation,
    /// The columns that start a batch or a maintenance.
    pub deciding: Table<Col, bool>,
    /// The whole model, if that is to get a trial.
    pub whole: Option<&'a Model>,
    pub solver: &'a dyn Solver,
    pub source: &'a Source,
    /// Its budget lasts from `started` for `time`.
    pub context: Context<'a>,
    pub started: Instant,
    pub time: Duration,
    pub state: Mutex<State>,
}

#[derive(Default)]
pub struct State {
    /// Complete, once there is one.
    pub current: Option<Assignment>,
    /// The time point from which it was left idle for want of time.
    pub idle_from: Option<u32>,
    pub sweeps: Sweeps,
    /// What the solver made of its trial on the whole model.
    pub trial: Option<Answer>,
    pub seems_infeasible: bool,
    /// The rolling horizons that have not ended.
    pub rolling: usize,
    is_winding_down: bool,
}

impl State {
    /// `None` once the whole model would make better use of the time that is left.
    pub fn next_window(&mut self, timed: &TimedModel<'_>) -> Option<Range<u32>> {
        let has_stalled = self.trial.is_some() && self.sweeps.fruitless >= 3;
        self.current.as_ref().filter(|_| !has_stalled).and_then(|_| self.sweeps.next(timed))
    }
}

impl Shared<'_> {
    pub fn state(&self) -> MutexGuard<'_, State> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// When this share of the time has passed.
    pub fn at(&self, share: f64) -> Instant {
        self.started + self.time.mul_f64(share)
    }

    pub fn is_over(&self) -> bool {
        self.context.budget.is_spent()
    }

    /// Whether there is still no schedule, and no other worker is winding down.
    pub fn may_wind_down(&self) -> bool {
        let mut state = self.state();
        let is_needed = state.current.is_none() && !self.context.incumbent.settled.is_cancelled();
        is_needed && !std::mem::replace(&mut state.is_winding_down, true)
    }

    /// For one worker's solver.
    pub fn request(&self, deadline: Instant) -> Request<'static> {
        Request { threads: Some(1), ..self.context.with(self.context.budget.until(deadline)).request() }
    }

    /// Even if the search has been told to stop.
    pub fn solve_regardless(&self, model: &Model, deadline: Instant) -> Result<Answer, Diagnostic> {
        let budget = self.context.budget.closing().until(deadline);
        self.solver.solve(model, &Request { budget, gap: 0.01, ..self.request(deadline) })
    }

    /// The workers go on from the better of this and the current one.
    pub fn offer(&self, new: Assignment, idle_from: Option<u32>) {
        if new.is_complete(self.timed) {
            let mut state = self.state();
            if state
                .current
                .as_ref()
                .is_none_or(|old| self.timed.model.gain(old.objective, new.objective) > 0.0)
            {
                (state.current, state.idle_from, state.sweeps) = (Some(new), idle_from, Sweeps::default());
            }
        }
    }

    pub fn prove(&self, bound: f64) {
        self.context.incumbent.prove(self.source, Proof::Bound(bound));
    }
}
