//! Options. Start from `default()` and set the fields that matter.

use std::path::PathBuf;
use std::sync::Arc;
use std::time::{Duration, Instant};

use super::Error;
use crate::lower::cp::CP;
use crate::lower::{self, AUTO, Level};
use crate::milp::model::{Reformulation, Relaxation};
use crate::solve::solver::external::{External, Launcher};
use crate::solve::tolerance::DEFAULT_GAP;
use crate::solve::{Budget, Cancel, Decomposition, Method, OnProgress, Settings, Windows, solver};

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
    pub(crate) relaxation: Option<Relaxation>,
}

impl Default for CompileOptions {
    fn default() -> Self {
        Self {
            framework: AUTO.to_owned(),
            level: Level::default(),
            disjunctions: Reformulation::default(),
            events: None,
            passes: lower::Switches::new(),
            relaxation: None,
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
            relaxation: self.relaxation,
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
    /// All cores by default.
    pub threads: Option<u32>,
    /// Use the published changeover rows, and add only those that a solution breaks.
    pub lazy: bool,
    /// The name of a MILP solver, such as `cbc`, or else `search` or `sgraph`. By default the search runs beside the
    /// embedded solver, or else beside the first that is installed.
    pub solver: Option<String>,
    /// Whether to solve a grid of time window by window. By default a long one is, and that search ends by itself.
    pub windows: Option<bool>,
    /// Varies the random choices of the search and the solver. 0 by default.
    pub seed: u16,
    /// The moves that each thread of the search makes. With the solver `search`, no time limit, and the same seed and
    /// threads, a solve then repeats exactly.
    pub work: Option<u64>,
    /// A schedule to improve on. The result is never worse than a valid one.
    pub start: Option<Start>,
    /// Keep a clone of it, to end the solve from another thread.
    pub cancel: Cancel,
    /// None by default.
    pub on_progress: Option<OnProgress>,
    pub(crate) command_line: CommandLine,
}

/// A schedule in JSON or CSV, for a solve to start from.
#[derive(Clone, Debug)]
pub struct Start {
    pub(crate) name: String,
    pub(crate) contents: Vec<u8>,
}

/// What only the command line asks for.
#[derive(Clone, Debug, Default)]
pub struct CommandLine {
    /// When the time limit began, if that was before the plant was read.
    pub began: Option<Instant>,
    pub solver_command: Option<String>,
    /// A `plantc` executable, which can end a solver if this process is killed.
    pub guard: Option<PathBuf>,
    /// The S-graph search bounds its branches by relaxations.
    pub relaxations: bool,
    pub in_detail: bool,
    pub decomposition: Option<Decomposition>,
    /// It is enough to know that a plant is infeasible.
    pub skips_reasons: bool,
}

impl Start {
    /// Diagnostics call it `name`.
    pub fn new(name: impl Into<String>, contents: impl Into<Vec<u8>>) -> Start {
        Start { name: name.into(), contents: contents.into() }
    }
}

impl Default for SolveOptions {
    fn default() -> Self {
        Self {
            time_limit: None,
            gap: DEFAULT_GAP,
            threads: None,
            lazy: false,
            solver: None,
            windows: None,
            seed: 0,
            work: None,
            start: None,
            cancel: Cancel::default(),
            on_progress: None,
            command_line: CommandLine::default(),
        }
    }
}

impl SolveOptions {
    pub(crate) fn budget(&self) -> Budget {
        let began = self.command_line.began.unwrap_or_else(Instant::now);
        Budget::new(began, self.time_limit, self.cancel.clone(), self.on_progress.clone())
    }

    /// Without what depends on the plant.
    pub(crate) fn settings(&self, compile: &CompileOptions) -> Result<Settings, Error> {
        let CommandLine { solver_command, guard, relaxations, in_detail, decomposition, .. } =
            self.command_line.clone();
        let wants_cp_sat = compile.framework == CP.name && solver_command.is_none();
        let name = self.solver.as_deref().or(wants_cp_sat.then_some(solver::CP_SAT));
        let is_open = compile.framework == AUTO && name == Some(solver::CP_SAT);
        let (method, solver) = match (name.and_then(Method::named), solver_command) {
            (Some(Method::SGraph { .. }), _) => (Method::SGraph { relaxations }, solver::choose(None, guard)),
            (Some(method), _) => (method, solver::built_in()),
            (None, Some(line)) => {
                let launcher = Launcher::custom(&line).map_err(Error::bare)?;
                (Method::Model, Ok(Arc::new(External { launcher, guard }) as _))
            }
            (None, None) if name.is_some() => {
                (Method::Both, Ok(solver::choose(name, guard).map_err(Error::bare)?))
            }
            (None, None) => (Method::Both, solver::choose(None, guard)),
        };
        Ok(Settings {
            framework: if is_open { CP.name.to_owned() } else { compile.framework.clone() },
            options: lower::Options { lazy: self.lazy, ..compile.lowering() },
            method,
            solver_is_named: name.is_some(),
            gap: self.gap,
            threads: self.threads,
            seed: self.seed,
            work: self.work,
            windows: self.windows.map_or(Windows::Auto, |on| if on { Windows::On } else { Windows::Off }),
            in_detail,
            decomposition,
            ..Settings::new(solver)
        })
    }
}
