//! A plan for several sites: one core improves the plan, and the other bounds the whole model, and then joins the first.

mod annealing;
mod bound;
mod lagrangean;
mod moves;
mod neighbourhoods;
#[cfg(test)]
#[cfg(feature = "highs")]
mod tests;

use std::time::Duration;

use super::steps;
use super::team::{Member, Team};
use crate::base::{Code, Diagnostic};
use crate::solve::settings::{Decomposition, Settings};
use crate::solve::solver::Answer;
use crate::solve::strategy::Context;
use neighbourhoods::Neighbourhoods;

/// A short round gives a good plan soon, and a long one a better plan.
const FIRST_ROUND: Duration = Duration::from_secs(2);
const GROWTH: u32 = 4;
const LONGEST_ROUND: Duration = Duration::from_secs(300);
/// Of a round, for each worker. The rest goes to neighbourhoods, which do better where a unit has many tasks.
const ANNEALING_SHARES: [f64; 2] = [0.8, 0.0];
/// With fewer, the solver's own branching proves more than ours.
const MANY_INTEGERS: usize = 800;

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
    improve(member, 0)
}

fn bounds(member: &Member<'_>) -> Result<(), Diagnostic> {
    let may_branch =
        member.team.milp.solver.is_built_in() && member.model().integers().count() > MANY_INTEGERS;
    if bound::prove(member, may_branch)? { Ok(()) } else { improve(member, 1) }
}

fn improve(member: &Member<'_>, worker: usize) -> Result<(), Diagnostic> {
    let share = ANNEALING_SHARES[worker];
    let rng = &mut fastrand::Rng::with_seed(u64::from(member.context.settings.seed) << 1 | worker as u64);
    let (mut neighbourhoods, mut usual) = (Neighbourhoods::new(member), FIRST_ROUND);
    while member.best_objective().is_some() && !member.is_done() && !member.context.plant.units.is_empty() {
        // A round takes all the time that is left, if the next would not fit.
        let round = member.context.budget.remaining().filter(|left| *left < GROWTH * usual).unwrap_or(usual);
        annealing::anneal(member, round.mul_f64(share), rng)?;
        neighbourhoods.improve(member, round.mul_f64(1.0 - share), rng)?;
        usual = (GROWTH * usual).min(LONGEST_ROUND);
    }
    Ok(())
}
