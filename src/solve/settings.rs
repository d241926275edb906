//! What the user asks of a solve, besides its budget.

use std::num::NonZero;
use std::sync::Arc;

use super::solver::Solver;
use super::tolerance::DEFAULT_GAP;
use crate::base::Diagnostic;
use crate::lower::{AUTO, Options};
use crate::schedule::{Decisions, Schedule};

/// The name of the search on the plant.
pub const SEARCH: &str = "search";

#[derive(Clone)]
pub struct Settings {
    /// The name of a framework, or `auto`.
    pub framework: String,
    pub options: Options,
    pub method: Method,
    /// Or why there is none.
    pub solver: Result<Arc<dyn Solver>, Diagnostic>,
    /// The user chose it, and so it runs to the end.
    pub solver_is_named: bool,
    /// Relative.
    pub gap: f64,
    pub threads: Option<u32>,
    pub seed: u16,
    /// The moves that each worker of the search makes, in place of a time.
    pub work: Option<u64>,
    pub windows: Windows,
    /// Of a plan. With none, it is chosen by the plant.
    pub decomposition: Option<Decomposition>,
    /// For a plan: schedule each of its periods too.
    pub in_detail: bool,
    /// To improve on. It need not be valid.
    pub start: Option<Arc<Decisions>>,
    /// The schedule that the plant was frozen with, which the result should stay close to.
    pub earlier: Option<Arc<Schedule>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// The model and the search, as far as each takes the plant.
    Both,
    /// The model, with whatever the solver makes of it as the answer.
    Model,
    Search,
    /// With `relaxations`, the solver bounds its branches.
    SGraph {
        relaxations: bool,
    },
}

/// Whether to solve window by window.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub enum Windows {
    /// If the model is on a long grid, at -O1. The whole model gets a turn too
    #[default]
    Auto,
    /// Whatever the size. The solver gets the whole model only if that finds nothing
    On,
    /// Give the solver the whole model
    Off,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub enum Decomposition {
    /// Lagrangean, with a block for each period
    Temporal,
    /// Lagrangean, with a block for each site and one for the markets
    Spatial,
    /// The temporal one chooses what runs, and a second level puts that in order
    Hybrid,
    /// Give the solver the whole model
    Off,
}

impl Method {
    /// The names that `--solver` takes besides those of MILP solvers.
    pub const NAMED: [(&str, Method); 2] =
        [(SEARCH, Method::Search), ("sgraph", Method::SGraph { relaxations: false })];

    pub fn named(name: &str) -> Option<Method> {
        Method::NAMED.into_iter().find(|(known, _)| *known == name).map(|(_, method)| method)
    }
}

impl Settings {
    /// As with no flags.
    pub fn new(solver: Result<Arc<dyn Solver>, Diagnostic>) -> Settings {
        Settings {
            framework: AUTO.to_owned(),
            options: Options::default(),
            method: Method::Both,
            solver,
            solver_is_named: false,
            gap: DEFAULT_GAP,
            threads: None,
            seed: 0,
            work: None,
            windows: Windows::Auto,
            decomposition: None,
            in_detail: false,
            start: None,
            earlier: None,
        }
    }

    pub fn is_auto(&self) -> bool {
        self.framework == AUTO
    }

    /// As a report names it.
    pub fn solver_name(&self) -> String {
        match (self.method, &self.solver) {
            (Method::SGraph { .. }, _) => "S-graph search".to_owned(),
            (Method::Search, _) | (_, Err(_)) => SEARCH.to_owned(),
            (Method::Both | Method::Model, Ok(solver)) => solver.name(),
        }
    }

    pub fn repeats_exactly(&self) -> bool {
        self.method == Method::Search && self.work.is_some()
    }

    /// How many threads of our own may work at once. More than the machine has would only slow each other, unless
    /// the result is to be the same on any machine.
    pub fn cores(&self) -> usize {
        let all = std::thread::available_parallelism().map_or(1, NonZero::get);
        let asked = self.threads.map_or(all, |threads| threads.max(1) as usize);
        if self.repeats_exactly() { asked } else { asked.min(all) }
    }
}
