//! The user's own rules.

use std::collections::BTreeMap;

use super::{JobId, MaterialId, Plant, TaskId, UnitId};
use crate::base::{Span, Time, number};

/// One `require` statement.
#[derive(Clone, Debug)]
pub struct Requirement {
    pub condition: Condition,
    pub span: Span,
}

/// With `not` and `implies` worked out.
#[derive(Clone, Debug)]
pub enum Condition {
    Holds(Inequality),
    All(Vec<Condition>),
    Any(Vec<Condition>),
}

/// `sum of coefficient * quantity <= limit`. Times count in hours.
#[derive(Clone, Debug)]
pub struct Inequality {
    pub terms: Vec<(Quantity, f64)>,
    pub limit: f64,
    /// Present if this only puts a start or an end within a fixed time of 0, or of another one.
    pub lag: Option<Time>,
}

/// A figure that a schedule gives a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Quantity {
    /// On one unit, or on all.
    Batches(TaskId, Option<UnitId>),
    /// What all batches produce of it.
    Amount(MaterialId),
    /// After everything that happens at that instant.
    Stock(MaterialId, Time),
    /// Of a job with one lot.
    Start(JobId),
    End(JobId),
}

impl Quantity {
    pub fn is_time(self) -> bool {
        matches!(self, Quantity::Start(_) | Quantity::End(_))
    }
}

impl Condition {
    pub fn inequalities(&self) -> Vec<&Inequality> {
        match self {
            Condition::Holds(inequality) => vec![inequality],
            Condition::All(parts) | Condition::Any(parts) => {
                parts.iter().flat_map(Condition::inequalities).collect()
            }
        }
    }
}

impl Plant {
    pub fn inequalities(&self) -> impl Iterator<Item = (&Inequality, Span)> {
        self.requirements
            .iter()
            .flat_map(|rule| rule.condition.inequalities().into_iter().map(|found| (found, rule.span)))
    }

    /// Each quantity that a rule mentions, with one such rule.
    pub fn quantities(&self) -> BTreeMap<Quantity, Span> {
        self.inequalities()
            .flat_map(|(found, span)| found.terms.iter().map(move |(quantity, _)| (*quantity, span)))
            .collect()
    }

    pub fn describe_quantity(&self, quantity: Quantity) -> String {
        match quantity {
            Quantity::Batches(task, None) => format!("batches of {}", self.tasks[task].name),
            Quantity::Batches(task, Some(unit)) => {
                format!("batches of {} on {}", self.tasks[task].name, self.units[unit].name)
            }
            Quantity::Amount(material) => format!("amount of {}", self.materials[material].name),
            Quantity::Stock(material, time) => {
                format!("stock of {} at {time}", self.materials[material].name)
            }
            Quantity::Start(job) => format!("start of {}", self.jobs[job].name),
            Quantity::End(job) => format!("end of {}", self.jobs[job].name),
        }
    }

    /// Part of the plant's [facts](Plant::facts), so the wording never changes.
    pub fn describe_condition(&self, condition: &Condition) -> String {
        let joined = |parts: &[Condition], word: &str| {
            let part = |part: &Condition| match part {
                Condition::Holds(inequality) => self.describe_inequality(inequality),
                _ => format!("({})", self.describe_condition(part)),
            };
            parts.iter().map(part).collect::<Vec<_>>().join(word)
        };
        match condition {
            Condition::Holds(inequality) => self.describe_inequality(inequality),
            Condition::All(parts) => joined(parts, " and "),
            Condition::Any(parts) => joined(parts, " or "),
        }
    }

    /// Turned so that it starts with a positive term.
    fn describe_inequality(&self, Inequality { terms, limit, .. }: &Inequality) -> String {
        let sign = terms.first().map_or(1.0, |(_, coefficient)| coefficient.signum());
        let term = |&(quantity, coefficient): &(Quantity, f64)| {
            let factor = if coefficient.abs() == 1.0 {
                String::new()
            } else {
                format!("{} * ", number::exact(coefficient.abs()))
            };
            format!(
                "{} {factor}{}",
                if sign * coefficient > 0.0 { '+' } else { '-' },
                self.describe_quantity(quantity)
            )
        };
        let sum = terms.iter().map(term).collect::<Vec<_>>().join(" ");
        let unit = if terms.iter().all(|(quantity, _)| quantity.is_time()) { " h" } else { "" };
        let relation = if sign > 0.0 { "<=" } else { ">=" };
        format!(
            "{} {relation} {}{unit}",
            sum.trim_start_matches("+ "),
            number::exact(number::denoise(sign * limit))
        )
    }
}
