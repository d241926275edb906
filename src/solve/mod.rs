//! From a plant to a verified schedule, by way of a solver.

mod compare;
mod conclude;
#[cfg(feature = "highs")]
mod highs;
mod lazy;
mod points;
mod search;
mod solver;
mod tidy;

pub use compare::{Comparison, compare};
pub use conclude::{Solved, conclude};
#[cfg(test)]
pub use search::polish;
pub use search::{Search, solve};
pub use solver::{Answer, Limits, Progress, Request, Solver, Watch};

use crate::base::Diagnostic;

/// The solver to use when the user names none.
pub fn default_solver() -> Result<Box<dyn Solver>, Diagnostic> {
    #[cfg(feature = "highs")]
    return Ok(Box::new(highs::Embedded));
    #[cfg(not(feature = "highs"))]
    Err(Diagnostic::error(crate::base::Code::Solver, "this plantc was built without its embedded solver")
        .help("write the model with `plantc compile`, solve it elsewhere, and use `plantc read`"))
}
