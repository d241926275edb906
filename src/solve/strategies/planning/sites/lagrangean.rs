//! Lagrangean decomposition of a plan, by periods or by sites (Jackson and Grossmann 2003), and its hybrid with the bi-level
//! method (Terrazas-Moreno and Grossmann 2011).
//!
//! ```text
//! bound    Z = sum over blocks of max (profit + price (copies - originals))
//! step     price -= theta (Z - best plan) D g / g'D g,   where g = copy - original and D = 1 / range^2
//! ```
//!
//! The first prices are the duals of the linear relaxation. `D` puts stocks and the last product of a line on one scale.

use std::collections::BTreeMap;
use std::sync::Mutex;
use std::time::{Duration, Instant};

use crate::base::Diagnostic;
use crate::milp::model::{Blocks, Col, Model, Name, Values};
use crate::schedule::Status;
use crate::solve::settings::Decomposition;
use crate::solve::solver::{Answer, Manner, Request};
use crate::solve::strategies::planning::grain::{Grain, at_grain};
use crate::solve::strategies::planning::team::{Member, locked};

const MOST_ROUNDS: usize = 60;
/// After so many rounds with no better bound, the step is halved.
const PATIENCE: usize = 2;
const LEAST_STEP: f64 = 1.0 / 64.0;
/// Of the time that is left: for the blocks of one round, and for its plan.
const BLOCKS_SHARE: f64 = 0.3;
const PLAN_SHARE: f64 = 0.05;
pub const FIRST_PLAN_SHARE: f64 = 0.25;
const FORWARD_GAP: f64 = 2e-3;
const BLOCK_GAP: f64 = 2e-4;
/// How far below the bound a plan is taken to lie, while there is none.
const ASSUMED_GAP: f64 = 0.02;

/// The blocks, with a price for each copy. Prices are of the model as a maximisation.
struct Priced {
    blocks: Blocks,
    prices: Vec<f64>,
    /// It makes the model a maximisation.
    sign: f64,
}

impl Priced {
    fn new(member: &Member<'_>, how: Decomposition) -> Result<Priced, Diagnostic> {
        let whole = at_grain(
            &member.staged,
            |_| if how == Decomposition::Hybrid { Grain::Chosen } else { Grain::Exact },
            false,
        );
        // The lot-sizing rows are implied, and each would tie several periods together.
        let whole = whole.with_rows(|_, row| {
            how == Decomposition::Spatial || whole.series[row.name.series].family() != "covered"
        });
        let period = |name: Name| name.index().map_or(0, |number| number as usize - 1);
        let of_row = |row| {
            if how == Decomposition::Spatial {
                member.staged.sites.of_row(row)
            } else {
                period(whole.rows[row].name)
            }
        };
        let of_column = |column| {
            if how == Decomposition::Spatial {
                member.staged.sites.of_column(column)
            } else {
                period(whole.columns[column].name)
            }
        };
        let (blocks, sign) = (whole.in_blocks(of_column, of_row), whole.sign());
        let dual = whole.linear_dual();
        let duals = member.solve(&dual, &member.request(0.5, Manner::Interior))?.values;
        duals.iter().for_each(|duals| member.bound(sign * dual.objective_value(duals)));
        let mut worth: BTreeMap<(Col, usize), f64> = BTreeMap::new();
        for (row, dual) in whole.rows.ids().zip(duals.iter().flat_map(Values::values)) {
            whole.terms(row).for_each(|(column, factor)| {
                *worth.entry((column, of_row(row))).or_default() += factor * dual
            });
        }
        let prices = blocks
            .copies
            .iter()
            .map(|(column, (block, _))| worth.get(&(*column, *block)).copied().unwrap_or(0.0))
            .collect();
        Ok(Priced { blocks, prices, sign })
    }

    fn models(&self) -> Vec<Model> {
        let mut models = self.blocks.models.clone();
        for (&(column, (block, copy)), price) in self.blocks.copies.iter().zip(&self.prices) {
            let (owner, own) = self.blocks.originals[column];
            models[block].columns[copy].cost += self.sign * price;
            models[owner].columns[own].cost -= self.sign * price;
        }
        models
    }

    /// Of periods: each in turn begins as the one before it ends, and prices stand for all that follows.
    fn forward(&self, member: &Member<'_>, share: f64) -> Result<(), Diagnostic> {
        let (mut found, budget) = (Vec::<Values>::new(), member.context.budget.share(share));
        for (position, mut model) in self.models().into_iter().enumerate() {
            for &(column, (_, copy)) in self.blocks.copies.iter().filter(|(_, (block, _))| *block == position)
            {
                let (owner, own) = self.blocks.originals[column];
                found.get(owner).into_iter().for_each(|earlier| model.fix(copy, earlier[own]));
            }
            let budget = budget.share(1.5 / (self.blocks.models.len() - position) as f64);
            let Some(values) = member
                .solve(&model, &Request { budget, gap: FORWARD_GAP, ..member.request(1.0, Manner::Hasty) })?
                .values
            else {
                return Ok(());
            };
            found.push(values);
        }
        let chosen = self.blocks.originals.map(|_, (block, own)| found[*block][*own]);
        member.take(member.solve(
            &at_grain(&member.staged, |_| Grain::Fixed(&chosen), false),
            &member.request(1.0, Manner::Usual),
        )?);
        Ok(())
    }
}

/// It may find none where demand must be made ahead.
pub fn first_plan(member: &Member<'_>) -> Result<(), Diagnostic> {
    Priced::new(member, Decomposition::Temporal)?.forward(member, FIRST_PLAN_SHARE)
}

pub fn run(member: &Member<'_>, how: Decomposition, workers: usize) -> Result<(), Diagnostic> {
    let mut priced = Priced::new(member, how)?;
    let sign = priced.sign;
    if how == Decomposition::Temporal {
        priced.forward(member, FIRST_PLAN_SHARE)?;
    }
    let (mut least, mut theta, mut stale) = (f64::INFINITY, 1.0, 0);
    let mut needed = Duration::ZERO;
    for round in 0..MOST_ROUNDS {
        let (models, blocks) = (priced.models(), &priced.blocks);
        // Blocks that are cut short give weak bounds, so a round that has far less time than the first needed is not begun.
        if member.context.budget.remaining().is_some_and(|left| left < needed / 2) {
            break;
        }
        let began = Instant::now();
        let answers = solve_all(member, &models, workers, needed)?;
        needed = if round == 0 { began.elapsed() } else { needed };
        answers
            .iter()
            .filter(|answer| answer.status == Status::Infeasible)
            .for_each(|answer| member.prove(answer));
        let found = models.iter().zip(&answers).map(|(model, answer)| {
            let values = answer.values.as_ref()?;
            Some((
                values,
                sign * answer
                    .bound
                    .or((answer.status == Status::Optimal).then(|| model.objective_value(values)))?,
            ))
        });
        let Some((values, bounds)) = found.collect::<Option<(Vec<&Values>, Vec<f64>)>>() else { break };
        let (bound, chosen) =
            (bounds.iter().sum::<f64>(), blocks.originals.map(|_, (block, own)| values[*block][*own]));
        member.bound(sign * bound);
        put_in_order(member, &chosen)?;
        (least, stale) = if bound < least { (bound, 0) } else { (least, stale + 1) };
        if stale == PATIENCE {
            (theta, stale) = (theta / 2.0, 0);
        }
        let slopes = Vec::from_iter(blocks.copies.iter().map(|&(column, (block, copy))| {
            let (domain, difference) =
                (models[block].columns[copy].domain, values[block][copy] - chosen[column]);
            (difference, difference / (domain.upper - domain.lower).clamp(1e-6, 1e9).powi(2))
        }));
        let length: f64 = slopes.iter().map(|(difference, scaled)| difference * scaled).sum();
        if member.is_done() || length < 1e-12 || theta < LEAST_STEP {
            break;
        }
        let room = member
            .best_objective()
            .map_or(f64::INFINITY, |best| bound - sign * best)
            .min(bound - least + ASSUMED_GAP * least.abs());
        priced
            .prices
            .iter_mut()
            .zip(slopes)
            .for_each(|(price, (_, scaled))| *price -= theta * room * scaled / length);
    }
    Ok(())
}

/// A plan that runs no more than the blocks chose.
fn put_in_order(member: &Member<'_>, chosen: &Values) -> Result<(), Diagnostic> {
    let ordering = at_grain(&member.staged, |_| Grain::Ordered(chosen), false);
    let runs = member.staged.stages.iter().flat_map(|stage| &stage.runs);
    let start = Vec::from_iter(runs.map(|run| (*run, chosen[*run].round())));
    let request = Request { gap: BLOCK_GAP, start: &start, ..member.request(PLAN_SHARE, Manner::Hasty) };
    member.take(member.solve(&ordering, &request)?);
    Ok(())
}

/// Each worker takes the next block that is left.
fn solve_all(
    member: &Member<'_>,
    models: &[Model],
    workers: usize,
    least: Duration,
) -> Result<Vec<Answer>, Diagnostic> {
    let budget = &member.context.budget;
    let round = budget
        .remaining()
        .map_or(budget.clone(), |left| budget.at_most(left.mul_f64(BLOCKS_SHARE).max(least)));
    let (solver, waiting) = (&*member.team.milp.solver, Mutex::new(models.iter().enumerate()));
    let (context, answers) = (&member.context, Mutex::new(BTreeMap::new()));
    let work = || {
        while let Some((position, model)) = { locked(&waiting).next() } {
            let budget = round.share(workers as f64 / (models.len() - position) as f64);
            let request = Request {
                budget,
                gap: BLOCK_GAP,
                threads: Some(1),
                manner: Manner::Hasty,
                ..context.request()
            };
            let nothing = || Answer { values: Some(Values::default()), ..Answer::of(Status::Optimal) };
            let answer = if model.columns.is_empty() { Ok(nothing()) } else { solver.solve(model, &request) };
            locked(&answers).insert(position, answer);
        }
    };
    std::thread::scope(|scope| (0..workers).for_each(|_| drop(scope.spawn(work))));
    std::mem::take(&mut *locked(&answers)).into_values().collect()
}
