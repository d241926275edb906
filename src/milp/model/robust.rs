//! Rows that are affine in an uncertain vector z, and must hold for every z of a set (Ben-Tal et al. 2004).
//!
//! ```text
//! a0 + sum of a[k] z[k] <= 0   for all 0 <= z <= 1 with z[0] + ... + z[t] <= budget[t]
//!   <=>   a0 + sum of budget[t] u[t] + sum of s[k] <= 0,   s[k] + sum over t >= k of u[t] >= a[k],   u, s >= 0
//! ```

use std::collections::BTreeMap;

use super::{Col, Domain, Linear, Model, Name, Relation};

/// `base + sum of slopes[k] * z[k]`.
#[derive(Clone, Default)]
pub struct Uncertain {
    pub base: Linear,
    pub slopes: BTreeMap<usize, Linear>,
}

/// The values that z may take.
#[derive(Clone, Copy)]
pub enum Uncertainty<'a> {
    /// As above. The budgets never fall.
    Budgeted(&'a [u32]),
    /// One part of it is 1, or none.
    Scenarios,
}

impl From<Linear> for Uncertain {
    fn from(base: Linear) -> Uncertain {
        Uncertain { base, slopes: BTreeMap::new() }
    }
}

impl Uncertain {
    pub fn add_scaled(&mut self, other: &Uncertain, factor: f64) {
        self.base.add_scaled(&other.base, factor);
        for (part, slope) in other.slopes.iter().filter(|_| factor != 0.0) {
            self.slopes.entry(*part).or_default().add_scaled(slope, factor);
        }
    }

    /// `self + coefficient * column`, whatever z is.
    pub fn plus(&self, column: impl Into<Option<Col>>, coefficient: f64) -> Uncertain {
        Uncertain { base: self.base.clone().plus(column, coefficient), slopes: self.slopes.clone() }
    }

    /// What z adds to it.
    pub fn deviation(&self) -> Uncertain {
        Uncertain { base: Linear::default(), slopes: self.slopes.clone() }
    }
}

impl Model {
    /// States that `sum` is at most `limit` for every z.
    pub fn always_at_most(&mut self, set: Uncertainty<'_>, name: Name, sum: &Uncertain, limit: f64) {
        if limit.is_infinite() {
            return;
        }
        let worst = match set {
            _ if sum.slopes.is_empty() => Linear::default(),
            Uncertainty::Budgeted(budgets) => self.dual(budgets, name, sum),
            Uncertainty::Scenarios => {
                let series = self.beside("scenario", name);
                for (part, slope) in &sum.slopes {
                    self.row(series.at(*part as i64 + 1))
                        .linear(&sum.base, 1.0)
                        .linear(slope, 1.0)
                        .at_most(limit);
                }
                Linear::default()
            }
        };
        self.row(name).linear(&sum.base, 1.0).linear(&worst, 1.0).end(Relation::AtMost, limit);
    }

    pub fn always_at_least(&mut self, set: Uncertainty<'_>, name: Name, sum: &Uncertain, limit: f64) {
        let mut negated = Uncertain::default();
        negated.add_scaled(sum, -1.0);
        self.always_at_most(set, name, &negated, -limit);
    }

    /// A sum that is at least the most that z adds. Limits on z that the others imply get no column.
    fn dual(&mut self, budgets: &[u32], name: Name, sum: &Uncertain) -> Linear {
        let [of_budget, of_part, covers] =
            ["dual_budget", "dual_part", "dual"].map(|family| self.beside(family, name));
        let (mut worst, mut later, mut tightest) = (Linear::default(), Vec::new(), u32::MAX);
        for (earlier, (&part, slope)) in sum.slopes.iter().enumerate().rev() {
            let (index, budget) = (part as i64 + 1, budgets[part]);
            if budget < tightest && budget as usize <= earlier {
                let price = self.column(of_budget.at(index), Domain::NON_NEGATIVE);
                worst.add(price, budget.into());
                later.push(price);
                tightest = budget;
            }
            let own = (tightest > 1).then(|| self.column(of_part.at(index), Domain::NON_NEGATIVE));
            worst.add(own, 1.0);
            self.row(covers.at(index))
                .term(own, 1.0)
                .terms(later.iter().copied(), 1.0)
                .linear(slope, -1.0)
                .at_least(0.0);
        }
        worst
    }
}
