//! Two searches of one planning model, side by side, that share their best solution.

use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::base::Diagnostic;
use crate::lower::planning::{Cut, Purpose, Staged, build};
use crate::milp::model::{Col, Model, Values};
use crate::schedule::Status;
use crate::solve::budget::Cancel;
use crate::solve::incumbent::Proof;
use crate::solve::solver::{Answer, Manner, Request};
use crate::solve::strategies::answer::offer;
use crate::solve::strategies::milp::Milp;
use crate::solve::strategy::Context;
use crate::solve::tolerance::ROUNDING;

/// On one core, the first of the two gets this part of the time.
const FIRST_SHARE: f64 = 0.5;

pub struct Team<'a> {
    pub milp: &'a Milp,
    pub context: &'a Context<'a>,
    purpose: Purpose,
    cuts: &'a [Cut],
    best: Mutex<Option<Values>>,
    is_infeasible: Cancel,
}

/// One of them, with a model of its own.
pub struct Member<'a> {
    pub team: &'a Team<'a>,
    pub staged: Staged<'a>,
    pub context: Context<'a>,
}

pub fn locked<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl<'a> Team<'a> {
    pub fn new(milp: &'a Milp, context: &'a Context<'a>, purpose: Purpose, cuts: &'a [Cut]) -> Self {
        Team { milp, context, purpose, cuts, best: Mutex::default(), is_infeasible: Cancel::default() }
    }

    /// With a part of the time that is left.
    pub fn member(&'a self, share: f64) -> Result<Member<'a>, Diagnostic> {
        let staged = build(self.context.plant, &self.context.settings.options, self.purpose, self.cuts)?;
        self.context.incumbent.works_on(&self.milp.source(&staged.lowered));
        Ok(Member {
            team: self,
            staged,
            context: self.context.with(self.context.budget.share(share).unless(&self.is_infeasible)),
        })
    }

    /// Both end when the second does.
    pub fn run(
        &'a self,
        first: impl FnOnce(&Member<'a>) -> Result<(), Diagnostic> + Send,
        second: impl FnOnce(&Member<'a>) -> Result<(), Diagnostic>,
    ) -> Result<Answer, Diagnostic> {
        if self.context.settings.cores() == 1 {
            first(&self.member(FIRST_SHARE)?)?;
            second(&self.member(1.0)?)?;
            return Ok(self.answer());
        }
        let has_ended = Cancel::default();
        std::thread::scope(|scope| {
            let other = scope.spawn(|| {
                let mut member = self.member(1.0)?;
                member.context.budget = member.context.budget.unless(&has_ended);
                first(&member)
            });
            let own = self.member(1.0).and_then(|member| second(&member));
            has_ended.cancel();
            own.and(other.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic)))
        })?;
        Ok(self.answer())
    }

    pub fn answer(&self) -> Answer {
        match self.best() {
            None if self.is_infeasible.is_cancelled() => Answer::of(Status::Infeasible),
            None => Answer::of(Status::Unknown),
            values => Answer { values, ..Answer::of(Status::Feasible) },
        }
    }

    pub fn best(&self) -> Option<Values> {
        locked(&self.best).clone()
    }
}

impl Member<'_> {
    pub fn model(&self) -> &Model {
        &self.staged.lowered.model
    }

    pub fn best_objective(&self) -> Option<f64> {
        locked(&self.team.best).as_ref().map(|best| self.model().objective_value(best))
    }

    pub fn is_done(&self) -> bool {
        let source = self.team.milp.source(&self.staged.lowered);
        self.context.budget.is_spent()
            || self.best_objective().is_some_and(|best| self.context.incumbent.closes_gap(best, &source))
    }

    pub fn improves(&self, objective: f64) -> bool {
        self.best_objective().is_none_or(|best| self.model().gain(best, objective) > 10.0 * ROUNDING)
    }

    /// By more than the gap that the user is content with.
    pub fn could_gain(&self, objective: f64) -> bool {
        self.best_objective().is_none_or(|best| {
            self.model().gain(best, objective) > self.context.settings.gap.max(10.0 * ROUNDING)
        })
    }

    /// Keeps a solution if it is a plan, and the best so far.
    pub fn offer(&self, values: Values) {
        let (lowered, objective) = (&self.staged.lowered, self.model().objective_value(&values));
        if !self.improves(objective)
            || offer(self.context.incumbent, &self.team.milp.source(lowered), lowered, &values, false)
                .is_err()
        {
            return;
        }
        let mut best = locked(&self.team.best);
        if best
            .as_ref()
            .is_none_or(|best| self.model().gain(self.model().objective_value(best), objective) > 0.0)
        {
            *best = Some(values);
        }
    }

    pub fn take(&self, answer: Answer) {
        answer.values.into_iter().for_each(|values| self.offer(values));
    }

    pub fn bound(&self, bound: f64) {
        self.context.incumbent.prove(&self.team.milp.source(&self.staged.lowered), Proof::Bound(bound));
    }

    /// Takes what an answer for the whole model, or for a relaxation of it, proves.
    pub fn prove(&self, answer: &Answer) {
        answer.bound.into_iter().for_each(|bound| self.bound(bound));
        if answer.status == Status::Infeasible && self.best_objective().is_none() {
            self.team.is_infeasible.cancel();
        }
    }

    /// The integers of the best solution, for a solver to complete.
    pub fn start(&self) -> Vec<(Col, f64)> {
        self.team.best().map_or(Vec::new(), |best| {
            self.model().integers().map(|column| (column, best[column].round())).collect()
        })
    }

    /// On one thread, for a part of the time that is left.
    pub fn request(&self, share: f64, manner: Manner) -> Request<'static> {
        Request {
            manner,
            threads: Some(1),
            budget: self.context.budget.share(share),
            ..self.context.request()
        }
    }

    pub fn solve(&self, model: &Model, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        self.team.milp.solver.solve(model, request)
    }
}
