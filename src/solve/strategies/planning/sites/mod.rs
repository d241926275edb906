//! A plan for several sites: one core improves the plan, and the other bounds the whole model, and then joins the first.

mod annealing;
mod bound;
mod lagrangean;
mod moves;
mod neighbourhoods;
mod patterns;
#[cfg(test)]
#[cfg(feature = "highs")]
mod tests;

use std::time::Duration;

use fastrand::Rng;

use super::steps;
use super::team::{Member, Team};
use crate::base::{Code, Diagnostic};
use crate::solve::settings::{Decomposition, Settings};
use crate::solve::solver::Answer;
use crate::solve::strategy::Context;
use annealing::Heat;
use neighbourhoods::Neighbourhoods;
use patterns::Relaxation;

/// A short round gives a good plan soon, and a long one a better plan.
const FIRST_ROUND: Duration = Duration::from_secs(2);
const GROWTH: u32 = 4;
const LONGEST_ROUND: Duration = Duration::from_secs(300);
/// Of a round, for each worker. The rest goes to neighbourhoods, which do better where a unit has many tasks.
const ANNEALING_SHARES: [f64; 2] = [0.8, 0.0];
/// With fewer, the solver's own branching proves more than ours.
const MANY_INTEGERS: usize = 800;
/// Of the time that is left, for branching on the patterns.
const BRANCHING_SHARE: f64 = 0.25;
/// A plan this near to the bound of the patterns has the right outline.
const NEAR: f64 = 0.02;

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
    improve(member, 0, Relaxation::new(member)?.as_ref(), &mut seeded(member, 0))
}

fn bounds(member: &Member<'_>) -> Result<(), Diagnostic> {
    let (budget, rng) = (&member.context.budget, &mut seeded(member, 1));
    let is_large = member.model().integers().count() > MANY_INTEGERS;
    let mut relaxation = if is_large { Relaxation::new(member)? } else { None };
    if let Some(relaxation) = &mut relaxation {
        relaxation.dive(rng)?;
        relaxation.tighten(&budget.share(BRANCHING_SHARE));
    }
    if member.is_done() || bound::prove(member, relaxation.as_ref().and_then(Relaxation::bound))? {
        Ok(())
    } else {
        improve(member, 1, relaxation.as_ref(), rng)
    }
}

fn seeded(member: &Member<'_>, worker: u64) -> Rng {
    Rng::with_seed(u64::from(member.context.settings.seed) << 1 | worker)
}

fn improve(
    member: &Member<'_>,
    worker: usize,
    relaxation: Option<&Relaxation<'_>>,
    rng: &mut Rng,
) -> Result<(), Diagnostic> {
    let (share, bound) = (ANNEALING_SHARES[worker], relaxation.and_then(Relaxation::bound));
    let (mut neighbourhoods, mut usual) = (Neighbourhoods::new(member), FIRST_ROUND);
    while !member.is_done() && !member.context.plant.units.is_empty() {
        relaxation.map_or(Ok(()), |relaxation| relaxation.dive(rng))?;
        let Some(best) = member.best_objective() else { break };
        let is_near = bound.is_some_and(|bound| member.model().gain(best, bound) < NEAR);
        // A round takes all the time that is left, if the next would not fit.
        let round = member.context.budget.remaining().filter(|left| *left < GROWTH * usual).unwrap_or(usual);
        annealing::anneal(member, if is_near { Heat::COOL } else { Heat::WARM }, round.mul_f64(share), rng)?;
        neighbourhoods.improve(member, round.mul_f64(1.0 - share), rng)?;
        usual = (GROWTH * usual).min(LONGEST_ROUND);
    }
    Ok(())
}
