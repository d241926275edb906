//! The user's own rules on amounts and stocks.

use super::builder::Builder;
use super::columns::Decided;
use crate::milp::model::{Label, Linear};
use crate::plant::{Inequality, Quantity};

impl Builder<'_> {
    /// `scope` has refused alternatives, and any other quantity.
    pub fn rules(&mut self, decided: &[Decided]) {
        for (number, rule) in (1..).zip(&self.plant.requirements) {
            let length = if rule.in_each_period { 1 } else { decided.len() };
            for (part, Inequality { terms, limit, .. }) in (1..).zip(rule.condition.inequalities()) {
                for (position, within) in decided.chunks(length).enumerate() {
                    let mut sum = Linear::default();
                    for &(quantity, factor) in terms {
                        match quantity {
                            Quantity::Amount(id) => within
                                .iter()
                                .for_each(|period| sum.add_scaled(&period.stock[id].made, factor)),
                            Quantity::Stock(id, time) => {
                                sum.add(decided[self.periods.count_in(time) - 1].stock[id].level, factor)
                            }
                            _ => {}
                        }
                    }
                    self.now = (position + 1) * length - 1;
                    self.at_most(
                        "require",
                        &[&Label::number(number), &Label::number(part)],
                        rule.span,
                        &sum,
                        &(*limit).into(),
                    );
                }
            }
        }
    }
}
