//! What a schedule is judged by.

use crate::base::Span;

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
}

impl Measure {
    pub const ALL: &[Measure] = &[
        Measure::Profit,
        Measure::Throughput,
        Measure::Cost,
        Measure::Makespan,
        Measure::Tardiness,
        Measure::CycleTime,
    ];

    pub fn keyword(self) -> &'static str {
        match self {
            Measure::Profit => "profit",
            Measure::Throughput => "throughput",
            Measure::Cost => "cost",
            Measure::Makespan => "makespan",
            Measure::Tardiness => "tardiness",
            Measure::CycleTime => "cycle_time",
        }
    }

    pub fn is_time(self) -> bool {
        matches!(self, Measure::Makespan | Measure::Tardiness | Measure::CycleTime)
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

    /// What a report calls its value.
    pub fn name(&self) -> &'static str {
        self.sole().map_or("objective", Measure::keyword)
    }
}
