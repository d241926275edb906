//! A bilinear plan by a MILP solver alone: the MILP-NLP loop, with partitions that are refined where the relaxation lies
//! (Nagarajan et al. 2019).
//!
//! One core solves ever finer relaxations, which bound the plant. The other turns their solutions into true plans, and
//! between those it runs the same loop on a part of the best plan.

mod local;

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::Duration;

use super::team::{Member, Team, locked};
use crate::base::Diagnostic;
use crate::milp::model::{Col, Cuts, Domain, Model, Values};
use crate::schedule::Status;
use crate::solve::solver::{Answer, Manner, Partner, Request};
use crate::solve::strategies::milp::Milp;
use crate::solve::strategy::Context;
use local::{Local, NO_ERROR};

/// A round refines the factors whose error is at least this share of the worst, and at most so many.
const WORTH_REFINING: f64 = 0.05;
const MOST_REFINED: usize = 8;
/// No piece is narrower than this share of its factor's range.
const NARROWEST: f64 = 1e-6;
/// For one neighbourhood, or one period of a dive.
const STEP_SHARE: f64 = 0.1;
const LONGEST_STEP: Duration = Duration::from_secs(3);
/// The shares of its integers that a neighbourhood keeps.
const LEAST_KEPT: f64 = 0.3;
const MOST_KEPT: f64 = 0.8;
const DIVE_EVERY: u8 = 20;
/// On one core, the first search gives way after so many that found nothing.
const MOST_FRUITLESS: usize = 6;

/// Solutions of relaxations, which wait to be made true.
#[derive(Default)]
struct Candidates(Mutex<Vec<Values>>);

struct Listener<'a>(&'a Member<'a>, &'a Candidates);

impl Partner for Listener<'_> {
    fn exchange(&self, found: Option<Values>, bound: Option<f64>) -> Option<Values> {
        locked(&self.1.0).extend(found);
        bound.into_iter().for_each(|bound| self.0.bound(bound));
        None
    }
}

pub fn search(team: &Team<'_>) -> Result<Answer, Diagnostic> {
    let candidates = &Candidates::default();
    team.run(|member| plans(member, candidates), |member| bounds(member, candidates))
}

/// A global solver keeps to products only within its tolerance, and a nearly empty tank then has any quality.
pub fn make_exact(milp: &Milp, context: &Context<'_>, model: &Model, answer: &mut Answer) {
    if let Some(values) = answer.values.as_ref().filter(|_| !model.products.is_empty()) {
        let local = Local::new(&*milp.solver, context.budget.closing(), model, values);
        answer.values = local.nearest(values).or(answer.values.take());
    }
}

/// A point of a relaxation promises more than any plan near it has.
fn make_true(member: &Member<'_>, point: Values) {
    if member.improves(member.model().objective_value(&point)) {
        let local =
            Local::new(&*member.team.milp.solver, member.context.budget.clone(), member.model(), &point);
        local.optimum(point).into_iter().for_each(|values| member.offer(values));
    }
}

fn bounds(member: &Member<'_>, candidates: &Candidates) -> Result<(), Diagnostic> {
    let (model, mut cuts, listener) = (member.model(), Cuts::new(), Listener(member, candidates));
    while !member.is_done() {
        let (relaxed, start) = (model.in_pieces(&cuts), member.start());
        let request = Request {
            gap: member.context.settings.gap / 4.0,
            start: &start,
            partner: Some(&listener),
            ..member.request(1.0, Manner::Proving)
        };
        let answer = member.solve(&relaxed, &request)?;
        member.prove(&answer);
        let Some(values) = answer.values.filter(|_| answer.status == Status::Optimal) else { break };
        member.bound(answer.bound.unwrap_or(model.objective_value(&values)));
        let is_finer = refine(model, &values, &mut cuts);
        locked(&candidates.0).push(values.clone());
        make_true(member, values);
        if !is_finer {
            break;
        }
    }
    Ok(())
}

/// Cuts the factors at their values, where a piecewise envelope is exact. Says whether there was any to cut.
fn refine(model: &Model, values: &Values, cuts: &mut Cuts) -> bool {
    let mut errors: BTreeMap<Col, f64> = BTreeMap::new();
    model
        .products
        .iter()
        .for_each(|product| *errors.entry(product.factors[1]).or_default() += product.error(values));
    let is_new = |factor: Col| {
        let Domain { lower, upper, .. } = model.columns[factor].domain;
        [lower, upper]
            .iter()
            .chain(cuts.get(&factor).into_iter().flatten())
            .all(|edge| (edge - values[factor]).abs() > NARROWEST * (upper - lower))
    };
    let mut worst =
        Vec::from_iter(errors.into_iter().filter(|(factor, error)| *error > NO_ERROR && is_new(*factor)));
    worst.sort_by(|a, b| b.1.total_cmp(&a.1));
    for (factor, _) in
        worst.iter().take(MOST_REFINED).filter(|(_, error)| *error >= WORTH_REFINING * worst[0].1)
    {
        let own = cuts.entry(*factor).or_default();
        own.insert(own.partition_point(|cut| *cut < values[*factor]), values[*factor]);
    }
    !worst.is_empty()
}

fn plans(member: &Member<'_>, candidates: &Candidates) -> Result<(), Diagnostic> {
    let (rng, mut fruitless) = (&mut fastrand::Rng::with_seed(member.context.settings.seed.into()), 0);
    while !member.is_done() && (fruitless < MOST_FRUITLESS || member.context.settings.cores() > 1) {
        let (before, waiting) = (member.best_objective(), locked(&candidates.0).pop());
        match (waiting, member.team.best()) {
            (Some(point), _) if member.could_gain(member.model().objective_value(&point)) => {
                search_near(member, &point, |_| true)?
            }
            (Some(_), _) => {}
            (None, Some(best)) if rng.u8(..DIVE_EVERY) > 0 => {
                let kept = LEAST_KEPT + (MOST_KEPT - LEAST_KEPT) * rng.f64();
                search_near(member, &best, |_| rng.f64() < kept)?
            }
            (None, _) => dive(member, rng.u16(..))?,
        }
        fruitless = if member.best_objective() == before { fruitless + 1 } else { 0 };
    }
    Ok(())
}

fn briefly(member: &Member<'_>) -> Request<'static> {
    Request {
        budget: member.context.budget.share(STEP_SHARE).at_most(LONGEST_STEP),
        ..member.request(1.0, Manner::Hasty)
    }
}

/// Fixes one period after another. What the tanks hold is then known, and the envelopes of the next period are exact.
fn dive(member: &Member<'_>, seed: u16) -> Result<(), Diagnostic> {
    let (mut model, mut point) = (member.model().clone(), None);
    for period in 1..=member.staged.stages.len() as u32 {
        let Some(values) =
            member.solve(&model.in_pieces(&Cuts::new()), &Request { seed, ..briefly(member) })?.values
        else {
            break;
        };
        for (id, column) in
            member.model().columns.iter().filter(|(_, column)| column.name.index() == Some(period))
        {
            model.fix(id, if column.domain.integer { values[id].round() } else { values[id] });
        }
        point = Some(values);
    }
    point.into_iter().for_each(|point| make_true(member, point));
    Ok(())
}

/// The same loop as for the bound, with some integers of a solution kept.
fn search_near(
    member: &Member<'_>,
    point: &Values,
    keeps: impl FnMut(&Col) -> bool,
) -> Result<(), Diagnostic> {
    let (mut model, mut cuts, request) = (member.model().clone(), Cuts::new(), briefly(member));
    member.model().integers().filter(keeps).for_each(|column| model.fix(column, point[column].round()));
    while !request.budget.is_spent() {
        let found = member.solve(&model.in_pieces(&cuts), &request)?.values;
        let Some(values) = found.filter(|values| member.could_gain(model.objective_value(values))) else {
            break;
        };
        let is_finer = refine(&model, &values, &mut cuts);
        make_true(member, values);
        if !is_finer {
            break;
        }
    }
    Ok(())
}
