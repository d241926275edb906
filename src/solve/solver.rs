//! What is asked of a solver, and what it answers.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::{Search, Solved, Windows};
use crate::base::Diagnostic;
use crate::lower::Framework;
use crate::milp::model::{Col, Model, Values};
pub use crate::milp::read_solution::Answer;
use crate::plant::Plant;

pub trait Solver: Sync {
    /// As a report names it.
    fn name(&self) -> String;

    /// An error is a solver that could not be run, or that failed. A model with no solution is an answer.
    fn solve(&self, model: &Model, request: &Request<'_>) -> Result<Answer, Diagnostic>;

    /// The same, with the help of a scout if it can take any.
    fn solve_with(
        &self,
        model: &Model,
        request: &Request<'_>,
        _: &mut dyn Scout,
    ) -> Result<Answer, Diagnostic> {
        self.solve(model, request)
    }

    /// Whether to give it a start that the user did not ask for.
    fn wants_a_start(&self) -> bool {
        false
    }

    /// The whole search, for a solver that works on the plant and needs no model.
    fn search(&self, _: &Plant, _: &Framework, _: Search<'_>) -> Option<Result<Solved, Vec<Diagnostic>>> {
        None
    }
}

/// Another search, which takes turns with a solver.
pub trait Scout {
    /// A solution that beats the solver's, once that has done so many `iterations` of the simplex method.
    fn turn(&mut self, iterations: u64, progress: Progress) -> Option<Values>;
}

#[derive(Clone, Copy)]
pub struct Request<'a> {
    pub limits: Limits,
    pub watch: &'a Watch,
    /// Values of some integer columns, which the solver may complete into its first solution.
    pub start: &'a [(Col, f64)],
}

#[derive(Clone, Copy, Debug)]
#[cfg_attr(
    not(feature = "highs"),
    expect(dead_code, reason = "only the embedded solver can be strict or brief")
)]
pub struct Limits {
    pub deadline: Option<Instant>,
    /// Relative.
    pub gap: f64,
    pub threads: Option<u32>,
    /// For the solver's random choices. 0 leaves it its own.
    pub seed: u16,
    /// Hold integers as near to whole as the solver can.
    pub strict: bool,
    pub manner: Manner,
    pub windows: Windows,
}

/// A hint, which a solver may pass over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    Usual,
    /// One of many small models: a short search, with no effort that only pays on a large one.
    Brief,
    /// One of many larger models: a search to its gap, with only the aids that pay soon.
    Hasty,
    /// A large linear program whose value is all that matters, as suits an interior-point method.
    Interior,
}

/// The link between a search and whoever waits for it.
#[derive(Default)]
pub struct Watch {
    /// Set to end the search with the best so far.
    pub stop: Arc<AtomicBool>,
    /// Called about ten times a second.
    pub on_progress: Option<Box<dyn Fn(Progress) + Send + Sync>>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Progress {
    pub incumbent: Option<f64>,
    pub bound: Option<f64>,
}

impl Limits {
    pub const DEFAULT_GAP: f64 = 1e-4;

    /// The time limit runs from now.
    pub fn new(time_limit: Option<Duration>, gap: f64, threads: Option<u32>) -> Limits {
        Limits {
            deadline: time_limit.and_then(|limit| Instant::now().checked_add(limit)),
            gap,
            threads,
            seed: 0,
            strict: false,
            manner: Manner::Usual,
            windows: Windows::Auto,
        }
    }

    /// The same, with a time limit that runs from now.
    pub fn within(self, time_limit: Duration) -> Limits {
        Limits { deadline: Instant::now().checked_add(time_limit), ..self }
    }

    /// The same, for a search that may take a `part` of the time that is left, and at `most` so long.
    pub fn for_part(self, part: f64, most: Duration) -> Limits {
        self.within(self.remaining().map_or(most, |left| left.mul_f64(part).min(most)))
    }

    /// For the one LP that is left when all integers are fixed. It may run after the search's own deadline.
    pub fn for_polishing() -> Limits {
        Limits::new(Some(Duration::from_secs(10)), 0.0, Some(1))
    }

    pub fn remaining(self) -> Option<Duration> {
        self.deadline.map(|deadline| deadline.saturating_duration_since(Instant::now()))
    }
}

impl Watch {
    pub fn is_stopped(&self) -> bool {
        self.stop.load(Ordering::Relaxed)
    }
}

impl Request<'_> {
    /// Why the search must end now, if it must.
    pub fn reason_to_stop(&self) -> Option<&'static str> {
        if self.watch.is_stopped() {
            return Some("the search was interrupted");
        }
        self.limits.remaining().is_some_and(|left| left.is_zero()).then_some("the time limit was reached")
    }
}

/// The `presolve_rule_off` of HiGHS. Its free column substitution and its aggregator would remove a model's counts.
pub fn highs_rules_off(model: &Model) -> i32 {
    let branches = model.has_counts && model.columns.values().any(|column| column.domain.integer);
    if branches { 1 << 8 | 1 << 12 } else { 0 }
}
