//! From a plant to a verified schedule, by way of a solver.

mod anneal;
mod choice;
mod compare;
mod conclude;
mod conflict;
pub mod external;
#[cfg(feature = "highs")]
mod highs;
mod lazy;
pub mod planning;
mod points;
pub mod replan;
mod retime;
mod search;
mod sgraph;
mod solver;
mod tidy;
mod windows;

pub use choice::{choose, embedded};
pub use compare::{Comparison, compare};
pub use conclude::{Solved, conclude};
pub use conflict::explain;
#[cfg(all(test, feature = "highs"))]
pub use search::polish;
pub use search::{Search, solve};
pub use sgraph::SGraph;
pub use solver::{Answer, Limits, Manner, Progress, Request, Scout, Solver, Watch};
pub use windows::Windows;

/// The solver of the tests.
#[cfg(all(test, feature = "highs"))]
pub fn default_solver() -> Result<Box<dyn Solver>, crate::base::Diagnostic> {
    choose(None, None)
}
