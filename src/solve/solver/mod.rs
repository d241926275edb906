//! MILP solvers: what is asked of one, and what it answers.

mod choice;
pub mod external;
#[cfg(feature = "highs")]
mod highs;

pub use choice::{CP_SAT, built_in, choose, embedded};

use super::budget::Budget;
use super::tolerance::DEFAULT_GAP;
use crate::base::Diagnostic;
use crate::milp::model::{Col, Model, Values};
pub use crate::milp::read_solution::Answer;

pub trait Solver: Send + Sync {
    /// As a report names it.
    fn name(&self) -> String;

    fn help(&self) -> Help;

    /// Whether a run costs no process and no files.
    fn is_built_in(&self) -> bool {
        self.help() == Help::AnyTime
    }

    /// Whether it takes linear models, or else constraint programs.
    fn is_linear(&self) -> bool {
        true
    }

    /// Whether it solves a model with products of columns, to a global optimum.
    fn takes_products(&self) -> bool {
        false
    }

    /// An error is a solver that could not be run, or that failed. A model with no solution is an answer.
    fn solve(&self, model: &Model, request: &Request<'_>) -> Result<Answer, Diagnostic>;

    /// Only a built-in solver can keep a basis.
    fn reoptimizer(&self, _program: &Model) -> Option<Box<dyn Reoptimizer>> {
        None
    }
}

/// Solves one linear program again and again, each time from the last basis.
pub trait Reoptimizer {
    /// The optimum, if one is found that is no worse than `cutoff`. Only bounds and right-hand sides may have changed.
    fn optimum(&mut self, program: &Model, cutoff: Option<f64>, budget: &Budget) -> Option<f64>;
}

/// The solutions from elsewhere that a solver can use.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Help {
    None,
    Start,
    /// A start, and more from a [`Partner`] while it runs.
    AnyTime,
}

/// Whoever works on the same plant while a solver runs.
pub trait Partner {
    /// Takes the solver's new solution and its bound, several times a second. May return a better solution.
    #[cfg_attr(not(feature = "highs"), expect(dead_code, reason = "only the embedded solver has partners"))]
    fn exchange(&self, found: Option<Values>, bound: Option<f64>) -> Option<Values>;
}

#[derive(Clone)]
#[cfg_attr(not(feature = "highs"), expect(dead_code, reason = "only the embedded solver heeds all of it"))]
pub struct Request<'a> {
    pub budget: Budget,
    /// Relative.
    pub gap: f64,
    pub threads: Option<u32>,
    /// For the solver's random choices. 0 leaves it its own.
    pub seed: u16,
    /// Hold integers as near to whole as the solver can.
    pub strict: bool,
    pub manner: Manner,
    /// Values of some integer columns, which the solver may complete into its first solution.
    pub start: &'a [(Col, f64)],
    pub partner: Option<&'a dyn Partner>,
}

/// A hint, which a solver may pass over.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Manner {
    Usual,
    /// Another search finds the solutions, so the solver's time should go to the proof.
    Proving,
    /// One of many small models: a short search, with no effort that only pays on a large one.
    Brief,
    /// One of many larger models: a search to its gap, with only the aids that pay soon.
    Hasty,
    /// A large linear program whose value is all that matters, as suits an interior-point method.
    Interior,
}

impl Request<'_> {
    pub fn new(budget: Budget) -> Self {
        let manner = Manner::Usual;
        Request {
            budget,
            gap: DEFAULT_GAP,
            threads: None,
            seed: 0,
            strict: false,
            manner,
            start: &[],
            partner: None,
        }
    }

    /// For the one LP that is left when all integers are fixed. It may run when the budget is spent.
    pub fn closing(budget: &Budget) -> Self {
        Request { gap: 0.0, threads: Some(1), ..Request::new(budget.closing()) }
    }
}

/// The `presolve_rule_off` of HiGHS. Its free column substitution and its aggregator would remove a model's counts.
fn highs_rules_off(model: &Model) -> i32 {
    let branches = model.has_counts && model.columns.values().any(|column| column.domain.integer);
    if branches { 1 << 8 | 1 << 12 } else { 0 }
}
