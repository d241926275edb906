//! The workers, and the board on which they keep the best schedule and the best bound.

use std::sync::atomic::Ordering;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

use super::bound;
use super::draft::Draft;
use super::findings::NO_GAP;
use super::improve::{Sweeps, improve};
use super::outline::Outline;
use super::pace::Pace;
use super::roll::{adopt, roll};
use super::timed::Timed;
use crate::base::{Diagnostic, Table, number};
use crate::milp::model::{Col, Model};
use crate::schedule::Status;
use crate::solve::{Answer, Limits, Progress, Request, Solver, Watch};

/// The shares of the time after which the first schedule and the thorough one should be complete.
const QUICK_ROLL: f64 = 0.55;
const THOROUGH_ROLL: f64 = 0.85;
const GLANCE: Duration = Duration::from_millis(25);

pub struct Crew<'a> {
    pub timed: &'a Timed<'a>,
    pub outline: &'a Outline,
    /// The columns that start a batch or a maintenance.
    pub deciding: Table<Col, bool>,
    /// The model of the plain search, if that is to get a trial.
    pub plain: Option<&'a Model>,
    pub solver: &'a dyn Solver,
    pub limits: Limits,
    pub started: Instant,
    pub budget: Duration,
    /// For the crew's own solver runs, whose progress is not the user's.
    pub watch: Watch,
    pub board: Mutex<Board>,
}

#[derive(Default)]
pub struct Board {
    pub best: Option<Draft>,
    /// The time point from which the best schedule was left idle for want of time.
    pub idle_from: Option<u32>,
    pub bound: Option<f64>,
    /// Whether the rolling horizon was needed, for want of a start.
    pub has_rolled: bool,
    pub sweeps: Sweeps,
    /// What the plain search made of its trial.
    pub trial: Option<Answer>,
    pub seems_infeasible: bool,
    pub used_its_time: bool,
    /// The rolls that have not ended.
    rolling: usize,
    last_call_taken: bool,
}

impl Board {
    /// Whether the plain search would make better use of the time that is left.
    pub fn has_stalled(&self) -> bool {
        self.trial.is_some() && self.sweeps.fruitless >= 3
    }

    pub fn is_within(&self, gap: f64) -> bool {
        let reached =
            self.best.as_ref().zip(self.bound).and_then(|(best, bound)| number::gap(best.objective, bound));
        reached.is_some_and(|reached| reached <= gap.max(NO_GAP))
    }

    pub fn is_decided(&self) -> bool {
        self.trial.as_ref().is_some_and(|trial| matches!(trial.status, Status::Optimal | Status::Infeasible))
    }
}

impl Crew<'_> {
    /// One worker makes a schedule quickly and then works on the bound, while another makes one with more care. All
    /// go on to improve the better. With a `start`, no other is made unless that does not fit.
    pub fn work(&self, workers: usize, start: &[(Col, f64)], user: &Watch) {
        // A solver that fails is left to the plain search, which tells why.
        if !start.is_empty() {
            let _ = adopt(self, start);
        }
        let rolls = if self.board().best.is_some() { 0 } else { workers.min(2) };
        self.board().rolling = rolls;
        self.board().has_rolled = rolls > 0;
        let worker = |index: usize| {
            if index == 0 {
                let _ = bound::in_outline(self);
            }
            if index < rolls {
                let share = if index == 0 { QUICK_ROLL } else { THOROUGH_ROLL };
                let _ = roll(self, Pace::new(self.timed, self.at(share), index > 0));
                self.board().rolling -= 1;
            }
            if index == 0 && !self.is_over() {
                let _ = bound::in_full(self);
            }
            while self.board().best.is_none() && !self.is_over() {
                thread::sleep(GLANCE);
            }
            let _ = improve(self);
        };
        thread::scope(|scope| {
            let threads: Vec<_> = (0..workers).map(|index| scope.spawn(move || worker(index))).collect();
            for glance in (0_u64..).take_while(|_| !threads.iter().all(|thread| thread.is_finished())) {
                self.supervise(user, glance % 4 == 0);
                thread::sleep(GLANCE);
            }
        });
        self.board().used_its_time = Instant::now() >= self.at(1.0);
    }

    fn supervise(&self, user: &Watch, report: bool) {
        let board = self.board();
        let hopeless = board.best.is_none() && (board.rolling == 0 || board.seems_infeasible);
        if hopeless || board.is_decided() || board.is_within(self.limits.gap) || user.is_stopped() {
            self.watch.stop.store(true, Ordering::Relaxed);
        }
        let incumbent = board.best.as_ref().map(|best| best.objective);
        let progress = Progress { incumbent, bound: board.bound };
        drop(board);
        user.on_progress.iter().filter(|_| report).for_each(|show| show(progress));
    }

    pub fn board(&self) -> MutexGuard<'_, Board> {
        self.board.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// When this share of the time has passed.
    pub fn at(&self, share: f64) -> Instant {
        self.started + self.budget.mul_f64(share)
    }

    pub fn is_over(&self) -> bool {
        self.watch.is_stopped() || Instant::now() >= self.at(1.0)
    }

    /// Whether there is still no schedule, and no other worker is winding down.
    pub fn claim_last_call(&self) -> bool {
        let mut board = self.board();
        board.best.is_none() && !board.is_decided() && !std::mem::replace(&mut board.last_call_taken, true)
    }

    pub fn solve(&self, model: &Model, limits: Limits, start: &[(Col, f64)]) -> Result<Answer, Diagnostic> {
        let deadline = limits.deadline.into_iter().chain([self.at(1.0)]).min();
        self.solver
            .solve(model, &Request { limits: Limits { deadline, ..limits }, watch: &self.watch, start })
    }

    /// Even if the search has been told to stop.
    pub fn solve_regardless(&self, model: &Model, deadline: Instant) -> Result<Answer, Diagnostic> {
        let limits = Limits { deadline: Some(deadline), gap: 0.01, ..self.limits };
        self.solver.solve(model, &Request { limits, watch: &Watch::default(), start: &[] })
    }

    pub fn offer(&self, draft: Draft, idle_from: Option<u32>) {
        if !draft.is_complete(self.timed) {
            return;
        }
        let mut board = self.board();
        if board.best.as_ref().is_none_or(|best| self.timed.sign() * (draft.objective - best.objective) < 0.0)
        {
            (board.best, board.idle_from, board.sweeps) = (Some(draft), idle_from, Sweeps::default());
        }
    }

    pub fn prove(&self, bound: f64) {
        let mut board = self.board();
        if board.bound.is_none_or(|known| self.timed.sign() * (bound - known) > 0.0) {
            board.bound = Some(bound);
        }
    }
}
