//! The user's own rules on the amounts and stocks of a plan.

use super::PeriodReview;
use crate::base::number::plain;
use crate::plant::{Inequality, Periods, Plant, Quantity};
use crate::verify::Findings;
use crate::verify::tolerance::exceeds;

/// The lowering refuses alternatives, and any quantity but these.
pub fn check(plant: &Plant, periods: &Periods, reviews: &[PeriodReview], found: &mut Findings) {
    for rule in &plant.requirements {
        for (position, within) in
            reviews.chunks(if rule.in_each_period { 1 } else { reviews.len() }).enumerate()
        {
            let value = |quantity: Quantity| match quantity {
                Quantity::Amount(id) => within.iter().map(|period| period.stock[id].made).sum(),
                Quantity::Stock(id, time) => {
                    reviews[..periods.count_in(time)].last().map_or(0.0, |period| period.stock[id].stock)
                }
                _ => 0.0,
            };
            for Inequality { terms, limit, .. } in rule.condition.inequalities() {
                let parts = terms.iter().map(|(quantity, factor)| factor * value(*quantity));
                let sum: f64 = parts.clone().sum();
                if exceeds(sum, *limit, parts.map(f64::abs).fold(0.0, f64::max)) {
                    let when = if rule.in_each_period {
                        format!("period {}: ", position + 1)
                    } else {
                        String::new()
                    };
                    let message = format!(
                        "{when}`require {}` is missed by {}",
                        plant.describe_condition(&rule.condition),
                        plain(sum - limit)
                    );
                    found.add(
                        "require",
                        rule.in_each_period.then(|| periods.begins(position).hours()),
                        message,
                    );
                }
            }
        }
    }
}
