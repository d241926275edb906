//! The patterns of calls that a reserve must meet, and the worst of them for one figure.

use crate::base::text::list;
use crate::schedule::DecisionRule;

/// For each period, the most calls up to its end.
#[derive(Clone, Copy)]
pub struct Budgets<'a>(pub &'a [u32]);

/// A figure under its worst pattern.
pub struct Extreme {
    pub value: f64,
    /// The positions of the periods that are called, in order.
    pub calls: Vec<usize>,
}

impl Budgets<'_> {
    /// The first call of a pattern, which is in order, that is one too many.
    pub fn excess(self, calls: &[usize]) -> Option<usize> {
        let is_beyond =
            |(count, call): &(u32, &usize)| self.0.get(**call).is_none_or(|budget| count > budget);
        (1..).zip(calls).find(is_beyond).map(|(_, call)| *call)
    }

    pub fn greatest(self, rule: &DecisionRule) -> Extreme {
        self.extreme(rule, 1.0)
    }

    pub fn least(self, rule: &DecisionRule) -> Extreme {
        self.extreme(rule, -1.0)
    }

    /// Nested budgets make the patterns a matroid. So it is exact to take the calls by their harm, each if it still fits.
    fn extreme(self, rule: &DecisionRule, sign: f64) -> Extreme {
        let harms = rule.responses.iter().map(|(call, response)| (*call, sign * response));
        let mut harms = Vec::from_iter(harms.filter(|(_, harm)| *harm > 0.0));
        harms.sort_by(|a, b| b.1.total_cmp(&a.1));
        let mut calls = Vec::new();
        for (call, _) in harms {
            let place = calls.partition_point(|other| *other < call);
            calls.insert(place, call);
            if self.excess(&calls).is_some() {
                calls.remove(place);
            }
        }
        Extreme { value: rule.under(&calls), calls }
    }
}

/// `calls in periods 3 and 7`.
pub fn describe(calls: &[usize]) -> String {
    let numbers = list(calls.iter().map(|call| (call + 1).to_string()), "and");
    match calls.len() {
        0 => "no call".to_owned(),
        1 => format!("a call in period {numbers}"),
        _ => format!("calls in periods {numbers}"),
    }
}
