//! The solver's bound on the whole model. On a large one its cuts gain much, and its branching nothing.

use std::cell::Cell;

use crate::base::Diagnostic;
use crate::milp::model::Values;
use crate::schedule::Status;
use crate::solve::budget::{Budget, Cancel};
use crate::solve::solver::{Manner, Partner, Request};
use crate::solve::strategies::planning::grain::{Grain, at_grain};
use crate::solve::strategies::planning::team::Member;

/// Of the time that is left: to pass a bound from elsewhere, and to narrow the gap so far that a proof is likely.
const TRIAL_SHARES: [f64; 2] = [0.15, 0.4];
const NARROW: f64 = 2e-3;

/// Whether the solver has finished with the model.
pub fn prove(member: &Member<'_>, rival: Option<f64>) -> Result<bool, Diagnostic> {
    let trials = TRIAL_SHARES.map(|share| member.context.budget.share(share));
    let exchange = Exchange { member, given: None.into(), rival, trials, stop: Cancel::default() };
    let (start, budget) = (member.start(), member.context.budget.unless(&exchange.stop));
    let answer = member.solve(
        &at_grain(&member.staged, |_| Grain::Exact, false),
        &Request { start: &start, partner: Some(&exchange), budget, ..member.request(1.0, Manner::Proving) },
    )?;
    let is_solved = matches!(answer.status, Status::Optimal | Status::Infeasible);
    member.prove(&answer);
    member.take(answer);
    Ok(is_solved)
}

struct Exchange<'a> {
    member: &'a Member<'a>,
    /// The objective of what the solver was last given.
    given: Cell<Option<f64>>,
    rival: Option<f64>,
    trials: [Budget; 2],
    stop: Cancel,
}

impl Partner for Exchange<'_> {
    fn exchange(&self, found: Option<Values>, bound: Option<f64>) -> Option<Values> {
        let Exchange { member, given, rival, trials: [short, long], stop } = self;
        found.into_iter().for_each(|values| member.offer(values));
        bound.into_iter().for_each(|bound| member.bound(bound));
        let best = member.best_objective();
        let is_above = |other: f64, by: f64| bound.is_none_or(|bound| member.model().gain(other, bound) > by);
        let is_beaten = short.is_spent() && rival.is_some_and(|rival| is_above(rival, 0.0));
        if member.is_done()
            || ((is_beaten || long.is_spent()) && best.is_some_and(|best| is_above(best, NARROW)))
        {
            stop.cancel();
        }
        (given.replace(best) != best).then(|| member.team.best())?
    }
}
