//! What a schedule is judged by.

use crate::base::{Span, number};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Sense {
    #[default]
    Minimize,
    Maximize,
}

impl Sense {
    /// The factor that makes the objective one to minimise.
    pub fn sign(self) -> f64 {
        if self == Sense::Maximize { -1.0 } else { 1.0 }
    }

    /// How much better the objective `to` is than `from`, relative to that.
    pub fn gain(self, from: f64, to: f64) -> f64 {
        self.sign() * (from - to) / from.abs().max(1.0)
    }

    pub fn keyword(self) -> &'static str {
        if self == Sense::Maximize { "maximize" } else { "minimize" }
    }
}

/// A figure of a whole schedule. Times count in hours.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Measure {
    Profit,
    Throughput,
    Cost,
    Makespan,
    Tardiness,
    /// The least period with which the schedule can repeat.
    CycleTime,
    Earliness,
    FlowTime,
    /// Of the timed changeovers and the cleaning tasks.
    ChangeoverTime,
    /// The heat that utilities give and take, in MJ.
    Utility,
}

impl Measure {
    pub const ALL: &[Measure] = &[
        Measure::Profit,
        Measure::Throughput,
        Measure::Cost,
        Measure::Makespan,
        Measure::Tardiness,
        Measure::CycleTime,
        Measure::Earliness,
        Measure::FlowTime,
        Measure::ChangeoverTime,
        Measure::Utility,
    ];

    pub fn keyword(self) -> &'static str {
        match self {
            Measure::Profit => "profit",
            Measure::Throughput => "throughput",
            Measure::Cost => "cost",
            Measure::Makespan => "makespan",
            Measure::Tardiness => "tardiness",
            Measure::CycleTime => "cycle_time",
            Measure::Earliness => "earliness",
            Measure::FlowTime => "flow_time",
            Measure::ChangeoverTime => "changeover_time",
            Measure::Utility => "utility",
        }
    }

    /// In an objective. The others came after plants that had parameters of their names.
    pub fn hides_a_parameter(self) -> bool {
        self <= Measure::CycleTime
    }

    pub fn is_time(self) -> bool {
        !matches!(self, Measure::Profit | Measure::Throughput | Measure::Cost | Measure::Utility)
    }

    /// `makespan (h)`.
    pub fn heading(self) -> String {
        let unit = if self == Measure::Utility {
            " (MJ)"
        } else if self.is_time() {
            " (h)"
        } else {
            ""
        };
        format!("{}{unit}", self.keyword())
    }

    /// The direction in which it gets better.
    pub fn sense(self) -> Sense {
        if matches!(self, Measure::Profit | Measure::Throughput) { Sense::Maximize } else { Sense::Minimize }
    }
}

/// A weighted sum of measures, each weighted so that improving it improves the sum.
#[derive(Clone, Debug)]
pub struct Objective {
    pub sense: Sense,
    pub terms: Vec<(Measure, f64)>,
    pub span: Span,
}

impl Objective {
    /// 0 for a measure that does not count.
    pub fn weight(&self, measure: Measure) -> f64 {
        self.terms.iter().find(|(counted, _)| *counted == measure).map_or(0.0, |(_, weight)| *weight)
    }

    /// The measure, if the objective is just that one.
    pub fn sole(&self) -> Option<Measure> {
        match self.terms[..] {
            [(measure, 1.0)] => Some(measure),
            _ => None,
        }
    }

    /// Its value, given those of the measures.
    pub fn value(&self, measures: &[(Measure, f64)]) -> f64 {
        measures.iter().map(|(measure, value)| self.weight(*measure) * value).sum()
    }

    /// As the language writes it. Part of the plant's facts, so the wording never changes.
    pub fn sum(&self) -> String {
        let term = |&(measure, weight): &(Measure, f64)| match weight {
            1.0 => measure.keyword().to_owned(),
            _ => format!("{} * {}", number::exact(number::significant(weight, 15)), measure.keyword()),
        };
        let mut terms = self.terms.clone();
        terms.sort_by_key(|(measure, _)| measure.keyword());
        terms.iter().map(term).collect::<Vec<_>>().join(" + ")
    }

    /// What a report calls its value.
    pub fn name(&self) -> &'static str {
        self.sole().map_or("objective", Measure::keyword)
    }
}
