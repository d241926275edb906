//! The Lagrangean dual of the patterns: all rows are priced, and each line then takes its best path.
//!
//! ```text
//! bound   sum of price * rhs + the best of each column within its bounds + the best path of each line
//! ```
//!
//! Any prices give a bound. They descend by Adam (Kingma and Ba 2015), with a step and a temperature that shrink together.

use super::choice::{Choice, Slot};
use super::knapsack::Prices;
use super::paths::Paths;
use crate::base::Table;
use crate::lower::planning::{Patterns, Via};
use crate::milp::model::{Col, Domain, Relation, RowId, Values};
use crate::solve::budget::Budget;
use crate::solve::tolerance::ROUNDING;

/// How much of its past each running mean keeps in a step: of slopes, of their squares, of prices, and of solutions.
const SLOPE_MEMORY: f64 = 0.9;
const SQUARE_MEMORY: f64 = 0.99;
const PRICE_MEMORY: f64 = 0.97;
const SOLUTION_MEMORY: f64 = 0.99;
/// Of a row's range. A smaller slope moves its price by less than a step.
const SMALL_SLOPE: f64 = 0.01;
/// Of the step.
const TEMPERATURE: f64 = 0.3;
const THOROUGH_EVERY: usize = 10;
const BOUND_EVERY: usize = 50;

/// The steps shrink from the first to the last, which are parts of what a changeover is worth.
#[derive(Clone, Copy)]
pub struct Descent {
    pub steps: usize,
    pub first: f64,
    pub last: f64,
}

/// The plans that agree with some choices.
#[derive(Clone)]
pub struct Branch {
    pub chosen: Vec<(Choice, bool)>,
    pub bound: f64,
    prices: Table<RowId, f64>,
    /// The mean of the last solutions, which tends to a solution of the relaxation.
    pub values: Values,
    /// The same, for the patterns of each line and period.
    pub shares: Vec<Vec<Vec<f64>>>,
}

pub struct Dual {
    pub patterns: Patterns,
    owned: Table<Col, bool>,
    /// The most that one column is likely to move each row.
    ranges: Table<RowId, f64>,
    /// What a changeover is worth, in money and lost hours.
    scale: f64,
}

impl Dual {
    /// With the branch of all plans. `duals` are those of the linear relaxation.
    pub fn new(patterns: Patterns, duals: impl IntoIterator<Item = f64>) -> (Dual, Branch) {
        let model = &patterns.model;
        // The lines keep to their hours by themselves, so only the balances begin with a price.
        let prices = model.rows.values().zip(duals);
        let prices =
            prices.map(|(row, dual)| if row.relation == Relation::Equal { dual } else { 0.0 }).collect();
        // A stock with no limit could be vast, but moves by about a run at a time.
        let lots = patterns.periods().flat_map(|period| &period.lots);
        let run =
            lots.map(|lot| model.columns[lot.amount].domain.upper * lot.output.max(1.0)).fold(1.0, f64::max);
        let ranges = model.rows.map(|row, _| {
            let ranges = model
                .terms(row)
                .map(|(column, factor)| factor.abs() * model.columns[column].domain.upper.min(run));
            ranges.fold(ROUNDING, f64::max)
        });
        let shares = patterns
            .lines
            .iter()
            .map(|line| Vec::from_iter(line.periods.iter().map(|period| vec![0.0; period.patterns.len()])));
        let (values, shares) = (model.columns.map(|_, _| 0.0), shares.collect());
        let mut dual = Dual { owned: patterns.owned(), patterns, ranges, scale: 0.0 };
        dual.scale = dual.mean_changeover(&dual.reduced(&prices));
        (dual, Branch { chosen: Vec::new(), bound: f64::INFINITY, prices, values, shares })
    }

    fn mean_changeover(&self, reduced: &Values) -> f64 {
        let (mut sum, mut count) = (0.0, 0.0);
        for period in self.patterns.periods() {
            for pattern in period.patterns.iter().filter(|one| one.from != one.to && one.via == Via::Nothing)
            {
                let lot = &period.lots[pattern.to];
                let whole =
                    reduced[lot.amount].max(0.0) * self.patterns.model.columns[lot.amount].domain.upper;
                sum += pattern.cost + reduced[lot.runs].abs() + whole * pattern.hours / period.hours.max(1.0);
                count += 1.0;
            }
        }
        (sum / count).max(ROUNDING)
    }

    /// Lowers the bound of a branch, but no further once it is below `cutoff`.
    pub fn descend(&self, branch: &mut Branch, descent: Descent, cutoff: f64, budget: &Budget) {
        let (model, (domains, mut lines)) = (&self.patterns.model, self.restricted(&branch.chosen));
        let (mut prices, mut mean) = (branch.prices.clone(), branch.prices.clone());
        let (mut moments, mut least) = (prices.map(|_, _| (0.0, 0.0)), f64::INFINITY);
        for done in 0..descent.steps {
            let progress = done as f64 / descent.steps as f64;
            let step = self.scale * descent.first * (descent.last / descent.first).powf(progress);
            let (reduced, mut values) = (self.reduced(&prices), domains.map(|_, _| 0.0));
            let at = Prices { reduced: &reduced, domains: &domains };
            for line in &mut lines {
                line.blend(at, TEMPERATURE * step, done % THOROUGH_EVERY == 0, &mut values);
            }
            for (id, domain) in domains.iter().filter(|(id, _)| !self.owned[*id]) {
                values[id] = if reduced[id] > 0.0 { domain.upper } else { domain.lower + values[id] };
            }
            // The first step forgets the branch that this one came from.
            branch.remember(&values, &lines, SOLUTION_MEMORY.min(done as f64 / (done + 3) as f64));
            let unbiased = 1.0 / (1.0 - SQUARE_MEMORY.powi(done as i32 + 1));
            for (id, row) in model.rows.iter() {
                let used: f64 = model.terms(id).map(|(column, factor)| factor * values[column]).sum();
                let (slope, (momentum, square)) = ((row.rhs - used) / self.ranges[id], &mut moments[id]);
                *momentum = follow(*momentum, slope, SLOPE_MEMORY);
                *square = follow(*square, slope * slope, SQUARE_MEMORY);
                let pace =
                    follow(*momentum, slope, SLOPE_MEMORY) / ((*square * unbiased).sqrt() + SMALL_SLOPE);
                let price = prices[id] - pace * step / self.ranges[id];
                prices[id] = match row.relation {
                    Relation::AtMost => price.max(0.0),
                    Relation::AtLeast => price.min(0.0),
                    Relation::Equal => price,
                };
                mean[id] = follow(mean[id], prices[id], PRICE_MEMORY);
            }
            if (done + 1) % BOUND_EVERY == 0 {
                let bound = self.bound(&mean, &domains, &lines);
                if bound < least {
                    (least, branch.bound, branch.prices) = (bound, bound.min(branch.bound), mean.clone());
                }
            }
            if branch.bound <= cutoff || budget.is_spent() {
                break;
            }
        }
    }

    fn restricted(&self, chosen: &[(Choice, bool)]) -> (Table<Col, Domain>, Vec<Paths<'_>>) {
        let mut domains = self.patterns.model.columns.map(|_, column| column.domain);
        let mut lines = Vec::from_iter(self.patterns.lines.iter().map(Paths::new));
        for &(choice, holds) in chosen {
            match choice {
                Choice::Qualified(position) => {
                    let (column, runs) = &self.patterns.qualified[position];
                    domains[*column] = Domain::between(holds.into(), holds.into());
                    runs.iter().filter(|_| !holds).for_each(|runs| domains[*runs].upper = 0.0);
                }
                Choice::Takes(Slot { line, period }, kind) => {
                    lines[line].restrict(period, |pattern| kind.covers(pattern) == holds);
                }
            }
        }
        (domains, lines)
    }

    fn reduced(&self, prices: &Table<RowId, f64>) -> Values {
        let model = &self.patterns.model;
        let mut reduced = model.columns.map(|_, column| column.cost);
        for (row, price) in prices.iter().filter(|(_, price)| **price != 0.0) {
            model.terms(row).for_each(|(column, factor)| reduced[column] -= factor * price);
        }
        reduced
    }

    fn bound(&self, prices: &Table<RowId, f64>, domains: &Table<Col, Domain>, lines: &[Paths<'_>]) -> f64 {
        let reduced = &self.reduced(prices);
        let rows = self.patterns.model.rows.iter().map(|(id, row)| prices[id] * row.rhs);
        let columns = (domains.iter().filter(|(id, _)| !self.owned[*id]))
            .map(|(id, domain)| f64::max(reduced[id] * domain.lower, reduced[id] * domain.upper));
        rows.chain(columns).chain(lines.iter().map(|line| line.best(Prices { reduced, domains }))).sum()
    }
}

fn follow(mean: f64, latest: f64, memory: f64) -> f64 {
    // A mean that decays into the subnormal numbers would slow every step.
    let mean = memory * mean + (1.0 - memory) * latest;
    if mean.abs() < 1e-100 { 0.0 } else { mean }
}

impl Branch {
    pub fn with(&self, choice: Choice, holds: bool) -> Branch {
        Branch { chosen: [&self.chosen[..], &[(choice, holds)]].concat(), ..self.clone() }
    }

    fn remember(&mut self, values: &Values, lines: &[Paths<'_>], memory: f64) {
        values.iter().for_each(|(id, value)| self.values[id] = follow(self.values[id], *value, memory));
        for (means, shares) in self.shares.iter_mut().flatten().zip(lines.iter().flat_map(Paths::shares)) {
            means.iter_mut().zip(shares).for_each(|(mean, share)| *mean = follow(*mean, share, memory));
        }
    }
}
