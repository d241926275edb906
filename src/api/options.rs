//! Options. Start from `default()` and set the fields that matter.

use std::time::Duration;

use crate::lower::{self, Level};
use crate::milp::model::Reformulation;
use crate::solve::{Limits, Windows};

/// Which model a plant becomes.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CompileOptions {
    /// The name of a framework, such as `stn`, or `auto`.
    pub framework: String,
    /// As published, or as good as we can make it.
    pub level: Level,
    /// How either-or conditions become rows.
    pub disjunctions: Reformulation,
    /// The number of event points, for a framework that has them. By default `compile` picks one, and `solve`
    /// searches over it.
    pub events: Option<u32>,
    /// Passes come and go with the benchmark, so the library promises none of them.
    pub(crate) passes: lower::Switches,
}

impl Default for CompileOptions {
    fn default() -> Self {
        Self {
            framework: "auto".to_owned(),
            level: Level::default(),
            disjunctions: Reformulation::default(),
            events: None,
            passes: lower::Switches::new(),
        }
    }
}

impl CompileOptions {
    pub(crate) fn lowering(&self) -> lower::Options {
        lower::Options {
            level: self.level,
            disjunctions: self.disjunctions,
            events: self.events,
            passes: self.passes.clone(),
            ..lower::Options::default()
        }
    }
}

/// How long and how hard to search.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct SolveOptions {
    /// None by default.
    pub time_limit: Option<Duration>,
    /// The relative gap to the bound at which a schedule counts as optimal. 0.0001 by default.
    pub gap: f64,
    /// The solver's own choice by default.
    pub threads: Option<u32>,
    /// Use the published changeover rows, and add only those that a solution breaks.
    pub lazy: bool,
    /// The name of a solver, such as `cbc`. By default the embedded one, or else the first that is installed.
    pub solver: Option<String>,
    /// Whether to solve a grid of time window by window. By default a long one is, and that search ends by itself.
    pub windows: Option<bool>,
}

impl Default for SolveOptions {
    fn default() -> Self {
        Self {
            time_limit: None,
            gap: Limits::DEFAULT_GAP,
            threads: None,
            lazy: false,
            solver: None,
            windows: None,
        }
    }
}

impl SolveOptions {
    /// The time limit runs from now.
    pub(crate) fn limits(&self) -> Limits {
        let windows = self.windows.map_or(Windows::Auto, |on| if on { Windows::On } else { Windows::Off });
        Limits { windows, ..Limits::new(self.time_limit, self.gap, self.threads) }
    }
}
