//! A bound on the whole model. On a large one, a solver's cuts gain much and its branching nothing. But a qualification decides
//! many runs, and cuts gain anew once it is fixed. So we branch on those, best first, and the solver cuts each branch afresh.

use std::cell::Cell;

use crate::base::Diagnostic;
use crate::milp::model::{Col, Model, Values};
use crate::schedule::Status;
use crate::solve::budget::{Budget, Cancel};
use crate::solve::solver::{Answer, Manner, Partner, Request};
use crate::solve::strategies::planning::grain::{Grain, at_grain};
use crate::solve::strategies::planning::team::Member;

/// After this part of the time that is left, the solver goes on branching only if the gap is narrow.
const TRIAL_SHARE: f64 = 0.4;
const NARROW: f64 = 2e-3;
/// A branch that has closed this part of its parent's gap is unlikely to hold the bound, and is put aside.
const ENOUGH: f64 = 0.3;
const FRACTIONAL: f64 = 1e-3;

/// Its bound is of the model as a maximisation.
struct Branch {
    fixed: Vec<(Col, f64)>,
    bound: f64,
    /// Whether the bound is still that of its parent.
    is_new: bool,
}

/// Whether the solver has finished with all of the model.
pub fn prove(member: &Member<'_>, may_branch: bool) -> Result<bool, Diagnostic> {
    let whole = at_grain(&member.staged, |_| Grain::Exact, false);
    let branches = may_branch && !member.staged.qualified.is_empty();
    let mut open = vec![Branch { fixed: Vec::new(), bound: f64::INFINITY, is_new: branches }];
    let (mut closed, mut is_solved) = (f64::NEG_INFINITY, true);
    while let Some(mut branch) = open.pop_if(|best| best.bound > closed && !member.is_done()) {
        let mut model = whole.clone();
        branch.fixed.iter().for_each(|&(column, value)| model.fix(column, value));
        let elsewhere = open.last().map_or(closed, |next| next.bound.max(closed));
        if branch.is_new {
            solve(member, &model, &mut branch, elsewhere, Manner::Root)?;
            open.push(Branch { is_new: false, ..branch });
        } else if let Some(column) = branches.then(|| most_fractional(member, &model)).transpose()?.flatten()
        {
            let side = |value| [&branch.fixed[..], &[(column, value)]].concat();
            open.extend([0.0, 1.0].map(|value| Branch {
                fixed: side(value),
                bound: branch.bound,
                is_new: true,
            }));
        } else {
            is_solved &= solve(member, &model, &mut branch, elsewhere, Manner::Proving)?;
            closed = closed.max(branch.bound);
        }
        open.sort_by(|one, other| one.bound.total_cmp(&other.bound));
    }
    Ok(is_solved)
}

/// The qualification on which the linear relaxation saves or wastes most.
fn most_fractional(member: &Member<'_>, model: &Model) -> Result<Option<Col>, Diagnostic> {
    let mut relaxed = model.clone();
    model.integers().for_each(|column| relaxed.columns[column].domain.integer = false);
    let Some(values) = member.solve(&relaxed, &member.request(1.0, Manner::Interior))?.values else {
        return Ok(None);
    };
    let fraction = |column: Col| values[column].min(1.0 - values[column]);
    let stake = |column: &Col| fraction(*column) * model.columns[*column].cost.abs();
    let fractional = member.staged.qualified.iter().copied().filter(|column| fraction(*column) > FRACTIONAL);
    Ok(fractional.max_by(|one, other| stake(one).total_cmp(&stake(other))))
}

/// Narrows the bound of a branch, and tells whether it is solved. No other branch has a bound above `elsewhere`.
fn solve(
    member: &Member<'_>,
    model: &Model,
    branch: &mut Branch,
    elsewhere: f64,
    manner: Manner,
) -> Result<bool, Diagnostic> {
    let exchange = Exchange {
        member,
        branch,
        elsewhere,
        given: None.into(),
        trial: (manner == Manner::Proving).then(|| member.context.budget.share(TRIAL_SHARE)),
        stop: Cancel::default(),
    };
    let (start, budget) = (member.start(), member.context.budget.unless(&exchange.stop));
    let answer = member.solve(
        model,
        &Request { start: &start, partner: Some(&exchange), budget, ..member.request(1.0, manner) },
    )?;
    let bound = match answer.status {
        Status::Infeasible => Some(-model.sign() * f64::INFINITY),
        _ => answer.bound,
    };
    branch.bound = exchange.report(bound);
    if branch.bound.max(elsewhere) == f64::NEG_INFINITY {
        member.prove(&Answer::of(Status::Infeasible));
    }
    let is_solved = matches!(answer.status, Status::Optimal | Status::Infeasible)
        || !member.could_gain(model.sign() * branch.bound);
    member.take(answer);
    Ok(is_solved)
}

struct Exchange<'a> {
    member: &'a Member<'a>,
    branch: &'a Branch,
    elsewhere: f64,
    /// The objective of what the solver was last given.
    given: Cell<Option<f64>>,
    /// `None` where the solver only cuts.
    trial: Option<Budget>,
    stop: Cancel,
}

impl Exchange<'_> {
    /// Passes on what the solver's bound means for the whole model, and gives the bound of the branch.
    fn report(&self, bound: Option<f64>) -> f64 {
        let sign = self.member.model().sign();
        let own = bound.map_or(self.branch.bound, |bound| self.branch.bound.min(sign * bound));
        let all = own.max(self.elsewhere);
        if all.is_finite() {
            self.member.bound(sign * all);
        }
        own
    }
}

impl Partner for Exchange<'_> {
    fn exchange(&self, found: Option<Values>, bound: Option<f64>) -> Option<Values> {
        let Exchange { member, branch, elsewhere, given, trial, stop } = self;
        found.into_iter().for_each(|values| member.offer(values));
        let (own, best) = (self.report(bound), member.best_objective());
        let is_done = |best: f64| match trial {
            Some(_) if own <= best => true,
            Some(trial) => trial.is_spent() && own.max(*elsewhere) - best > NARROW * best.abs().max(1.0),
            None => !branch.fixed.is_empty() && branch.bound - own > ENOUGH * (branch.bound - best),
        };
        if best.is_some_and(|best| is_done(member.model().sign() * best)) {
            stop.cancel();
        }
        let is_inside =
            |best: &Values| branch.fixed.iter().all(|&(column, value)| best[column].round() == value);
        (given.replace(best) != best).then(|| member.team.best().filter(is_inside))?
    }
}
