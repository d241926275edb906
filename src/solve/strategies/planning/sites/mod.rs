//! A plan for several sites: one core improves the plan a few units at a time, and the other works on the bound.

mod lagrangean;
mod neighbourhoods;

use super::grain::{Grain, at_grain};
use super::steps;
use super::team::{Member, Team};
use crate::base::{Code, Diagnostic};
use crate::milp::model::Values;
use crate::solve::settings::Decomposition;
use crate::solve::solver::{Answer, Manner, Partner, Request};

/// Of the time, for a first plan.
const FIRST_PLAN_SHARE: f64 = 0.3;
/// With more integers than this, the temporal decomposition gives the better bound.
const MOST_FOR_THE_WHOLE: usize = 3000;

pub fn search(team: &Team<'_>) -> Result<Answer, Diagnostic> {
    match team.context.settings.decomposition {
        Some(Decomposition::Spatial) if team.context.plant.network.places.is_empty() => {
            Err(Diagnostic::error(Code::Usage, "`--decompose spatial` needs a plant with sites").help("choose `temporal`"))
        }
        Some(how) => lagrangean::run(&team.member(1.0)?, how, team.context.settings.cores()).map(|()| team.answer()),
        None => team.run(plans, bounds),
    }
}

fn plans(member: &Member<'_>) -> Result<(), Diagnostic> {
    let settings = &crate::solve::Settings { threads: Some(1), ..member.context.settings.clone() };
    let context = crate::solve::strategy::Context { settings, ..member.context.with(member.context.budget.share(FIRST_PLAN_SHARE)) };
    let first = steps::first_plan(member.team.milp, &context, &member.staged)?;
    member.prove(&first);
    member.take(first);
    neighbourhoods::improve(member, 0)
}

fn bounds(member: &Member<'_>) -> Result<(), Diagnostic> {
    if member.model().integers().count() > std::env::var("MW").map_or(MOST_FOR_THE_WHOLE, |v| v.parse().unwrap()) {
        lagrangean::run(member, Decomposition::Temporal, 1)?;
        return neighbourhoods::improve(member, 1);
    }
    let (whole, start) = (at_grain(&member.staged, |_| Grain::Exact, false), member.start());
    let answer = member.solve(&whole, &Request { start: &start, partner: Some(&Exchange(member, None.into())), ..member.request(1.0, Manner::Usual) })?;
    member.prove(&answer);
    member.take(answer);
    Ok(())
}

/// With the objective of what the solver was last given.
struct Exchange<'a>(&'a Member<'a>, std::cell::Cell<Option<f64>>);

impl Partner for Exchange<'_> {
    fn exchange(&self, found: Option<Values>, bound: Option<f64>) -> Option<Values> {
        let Exchange(member, given) = self;
        found.into_iter().for_each(|values| member.offer(values));
        bound.into_iter().for_each(|bound| member.bound(bound));
        let best = member.best_objective();
        (given.replace(best) != best).then(|| member.team.best())?
    }
}
