//! Better plans by annealing the order of each unit's tasks. The dual simplex method values a move, and gives it up as soon as
//! it has lost too much (Meyr 2000, 2002).

use std::time::{Duration, Instant};

use fastrand::Rng;

use super::moves;
use crate::base::Diagnostic;
use crate::lower::planning::{Facts, Staged};
use crate::milp::model::{Model, Parametric, Values};
use crate::solve::budget::Budget;
use crate::solve::solver::{Manner, Reoptimizer, Request};
use crate::solve::strategies::planning::grain::{Grain, at_grain};
use crate::solve::strategies::planning::team::Member;
use crate::solve::strategies::temperature::Temperature;
use crate::solve::tolerance::ROUNDING;

/// Of the objective. Where most moves are infeasible, steering alone would heat without end.
const HOTTEST: f64 = 1e-2;
/// The least time between two plans that are handed in.
const REPORTS_EVERY: Duration = Duration::from_secs(1);

#[derive(Clone, Copy)]
pub struct Heat {
    /// The share of the moves for the worse that is accepted, as a round begins and as it ends.
    acceptance: [f64; 2],
    /// Of the objective.
    first_temperature: f64,
}

impl Heat {
    pub const WARM: Heat = Heat { acceptance: [0.06, 0.01], first_temperature: 1e-4 };
    /// For a plan whose outline is right.
    pub const COOL: Heat = Heat { acceptance: [0.02, 0.003], first_temperature: 4e-5 };
}

/// Values plans that differ only in the facts of their units. More is better, whatever the objective's sense.
pub(super) struct Valuer {
    parametric: Parametric,
    simplex: Box<dyn Reoptimizer>,
}

impl Valuer {
    /// It rids the values of a solver's noise.
    pub(super) fn new(member: &Member<'_>, values: &mut Values) -> Option<Valuer> {
        let whole = held(member, values);
        *values = whole.columns.map(|id, column| values[id].clamp(column.domain.lower, column.domain.upper));
        let mut parametric = Parametric::new(&whole);
        let simplex = member.team.milp.solver.reoptimizer(parametric.at(values)?.0)?;
        Some(Valuer { parametric, simplex })
    }

    /// `None` if it is less than `least`, or the plan cannot be run.
    pub(super) fn worth(&mut self, values: &Values, least: Option<f64>, budget: &Budget) -> Option<f64> {
        let (rest, constant) = self.parametric.at(values)?;
        let cutoff = least.map(|least| rest.sign() * least - constant);
        Some(rest.sign() * (constant + self.simplex.optimum(rest, cutoff, budget)?))
    }
}

/// One round from the best plan. It ends at once if the plant or the solver does not suit it.
pub fn anneal(member: &Member<'_>, heat: Heat, length: Duration, rng: &mut Rng) -> Result<(), Diagnostic> {
    let (facts, plant) = (&member.staged.facts, member.context.plant);
    let Some(mut values) = member.team.best().filter(|_| !facts.is_empty() && !length.is_zero()) else {
        return Ok(());
    };
    let mut orders = Vec::from_iter(facts.iter().map(|facts| facts.read(&values)));
    facts.iter().zip(&orders).for_each(|(facts, order)| facts.write(order, &mut values));
    let Some(mut valuer) = Valuer::new(member, &mut values) else { return Ok(()) };
    let (began, budget) = (Instant::now(), member.context.budget.at_most(length));
    let Some(mut current) = valuer.worth(&values, None, &budget) else { return Ok(()) };
    let scale = current.abs().max(1.0);
    let (noise, mut temperature) = (ROUNDING * scale, Temperature(heat.first_temperature * scale));
    let (mut best, mut unreported, mut reported) = (current, None, began);
    while !budget.is_spent() && !member.is_done() {
        let line = rng.usize(..facts.len());
        let (facts, mut order) = (&facts[line], orders[line].clone());
        moves::change(&mut order, &plant.units[facts.unit].tasks, facts.last_ran, rng);
        if order == orders[line] {
            continue;
        }
        facts.write(&order, &mut values);
        let found = valuer.worth(&values, Some(current - temperature.tolerance(rng)), &budget);
        if found.is_none_or(|found| found < current - noise) {
            let [first, last] = heat.acceptance;
            let share = first * (last / first).powf(began.elapsed().div_duration_f64(length));
            temperature.steer(found.is_some(), share, noise..HOTTEST * scale);
        }
        match found {
            Some(found) => (orders[line], current) = (order, found),
            None => facts.write(&orders[line], &mut values),
        }
        if current > best + noise {
            (best, unreported) = (current, Some(values.clone()));
        }
        if let Some(values) = unreported.take_if(|_| reported.elapsed() > REPORTS_EVERY) {
            hand_in(member, &values)?;
            reported = Instant::now();
        }
    }
    unreported.map_or(Ok(()), |values| hand_in(member, &values))
}

/// The model with the choices and the order fixed. Amounts, batches and overtime are left.
pub(super) fn held(member: &Member<'_>, values: &Values) -> Model {
    let Staged { stages, facts, .. } = &member.staged;
    let mut model = at_grain(&member.staged, |_| Grain::Exact, false);
    let whole = stages.iter().flat_map(|stage| stage.choices.iter().chain(&stage.order)).copied();
    whole
        .chain(facts.iter().flat_map(Facts::columns))
        .for_each(|column| model.fix(column, values[column].round()));
    model
}

fn hand_in(member: &Member<'_>, values: &Values) -> Result<(), Diagnostic> {
    let request = Request { manner: Manner::Brief, ..Request::closing(&member.context.budget) };
    member.solve(&held(member, values), &request).map(|answer| member.take(answer))
}
