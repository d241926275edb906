//! A plan for several sites: one core improves the plan a few units at a time, and the other gives the whole model to the solver,
//! for a bound, and then joins the first.

mod lagrangean;
mod neighbourhoods;

use std::cell::Cell;

use super::grain::{Grain, at_grain};
use super::steps;
use super::team::{Member, Team};
use crate::base::{Code, Diagnostic};
use crate::milp::model::Values;
use crate::schedule::Status;
use crate::solve::budget::{Budget, Cancel};
use crate::solve::settings::{Decomposition, Settings};
use crate::solve::solver::{Answer, Manner, Partner, Request};
use crate::solve::strategy::Context;

/// After this part of the time, the whole model keeps its core only if the gap is narrow.
const WHOLE_SHARE: f64 = 0.4;
const NARROW: f64 = 2e-3;

pub fn search(team: &Team<'_>) -> Result<Answer, Diagnostic> {
    match team.context.settings.decomposition {
        Some(Decomposition::Spatial) if team.context.plant.network.places.is_empty() => {
            Err(Diagnostic::error(Code::Usage, "`--decompose spatial` needs a plant with sites")
                .help("choose `temporal`"))
        }
        Some(how) => {
            lagrangean::run(&team.member(1.0)?, how, team.context.settings.cores()).map(|()| team.answer())
        }
        None => team.run(plans, bounds),
    }
}

fn plans(member: &Member<'_>) -> Result<(), Diagnostic> {
    lagrangean::first_plan(member)?;
    if member.best_objective().is_none() {
        let settings = &Settings { threads: Some(1), ..member.context.settings.clone() };
        let context = Context {
            settings,
            ..member.context.with(member.context.budget.share(2.0 * lagrangean::FIRST_PLAN_SHARE))
        };
        let first = steps::first_plan(member.team.milp, &context, &member.staged)?;
        member.prove(&first);
        member.take(first);
    }
    neighbourhoods::improve(member, 0)
}

fn bounds(member: &Member<'_>) -> Result<(), Diagnostic> {
    let (whole, start) = (at_grain(&member.staged, |_| Grain::Exact, false), member.start());
    let exchange = Exchange {
        member,
        given: None.into(),
        trial: member.context.budget.share(WHOLE_SHARE),
        hopeless: Cancel::default(),
    };
    let budget = member.context.budget.unless(&exchange.hopeless);
    let answer = member.solve(
        &whole,
        &Request { start: &start, partner: Some(&exchange), budget, ..member.request(1.0, Manner::Proving) },
    )?;
    member.prove(&answer);
    let is_solved = answer.status == Status::Optimal;
    member.take(answer);
    if is_solved { Ok(()) } else { neighbourhoods::improve(member, 1) }
}

struct Exchange<'a> {
    member: &'a Member<'a>,
    /// The objective of what the solver was last given.
    given: Cell<Option<f64>>,
    trial: Budget,
    hopeless: Cancel,
}

impl Partner for Exchange<'_> {
    fn exchange(&self, found: Option<Values>, bound: Option<f64>) -> Option<Values> {
        let Exchange { member, given, trial, hopeless } = self;
        found.into_iter().for_each(|values| member.offer(values));
        bound.into_iter().for_each(|bound| member.bound(bound));
        let best = member.best_objective();
        if trial.is_spent()
            && best.is_some_and(|best| bound.is_none_or(|bound| member.model().gain(best, bound) > NARROW))
        {
            hopeless.cancel();
        }
        (given.replace(best) != best).then(|| member.team.best())?
    }
}
