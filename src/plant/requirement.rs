//! The user's own rules.

use std::collections::BTreeMap;

use super::{MaterialId, Measure, Objective, Plant, TaskId, UnitId};
use crate::base::{Span, Time, number};

/// One `require` statement.
#[derive(Clone, Debug)]
pub struct Requirement {
    pub condition: Condition,
    pub span: Span,
    /// It keeps an earlier rank of the objective at its best, and is no statement of the user's.
    pub holds_a_rank: bool,
    /// Its amounts are those of one period of a plan, and it holds for each.
    pub in_each_period: bool,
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
    /// Of a stage of a job with one lot. It ends as it leaves its unit.
    Start(TaskId),
    End(TaskId),
    Measure(Measure),
}

impl Quantity {
    pub fn is_instant(self) -> bool {
        matches!(self, Quantity::Start(_) | Quantity::End(_))
    }

    /// Whether it counts in hours.
    pub fn is_time(self) -> bool {
        self.is_instant() || matches!(self, Quantity::Measure(measure) if measure.is_time())
    }
}

impl Inequality {
    /// Each measure that a schedule could help this by getting worse in.
    pub fn measures_to_worsen(&self) -> impl Iterator<Item = Measure> {
        self.terms.iter().filter_map(|(quantity, coefficient)| match quantity {
            Quantity::Measure(measure) if measure.sense().sign() * coefficient < 0.0 => Some(*measure),
            _ => None,
        })
    }
}

impl Requirement {
    /// That a rank of the objective is no worse than a value.
    pub fn holding(rank: &Objective, value: f64) -> Requirement {
        let sign = rank.sense.sign();
        let terms =
            rank.terms.iter().map(|(measure, weight)| (Quantity::Measure(*measure), sign * weight)).collect();
        let condition = Condition::Holds(Inequality { terms, limit: sign * value, lag: None });
        Requirement { condition, span: rank.span, holds_a_rank: true, in_each_period: false }
    }
}

impl Condition {
    pub fn has_alternatives(&self) -> bool {
        match self {
            Condition::Holds(_) => false,
            Condition::All(parts) => parts.iter().any(Condition::has_alternatives),
            Condition::Any(_) => true,
        }
    }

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
                format!("stock of {} at {}", self.materials[material].name, time.exact())
            }
            Quantity::Start(stage) | Quantity::End(stage) => {
                let name = self.timed_job(quantity).unwrap_or(&self.tasks[stage].name);
                format!("{} of {name}", if quantity == Quantity::Start(stage) { "start" } else { "end" })
            }
            Quantity::Measure(measure) => measure.keyword().to_owned(),
        }
    }

    /// The name of a job, if the quantity is the start of its first stage or the end of its last.
    pub fn timed_job(&self, quantity: Quantity) -> Option<&str> {
        let job = match quantity {
            Quantity::Start(stage) => self.job_of(stage).filter(|job| job.stages.first() == Some(&stage)),
            Quantity::End(stage) => self.job_of(stage).filter(|job| job.stages.last() == Some(&stage)),
            _ => None,
        };
        job.map(|job| job.name.as_str())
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
    pub fn describe_inequality(&self, Inequality { terms, limit, .. }: &Inequality) -> String {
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
