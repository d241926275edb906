//! What a solver found.

use crate::milp::model::Values;
use crate::schedule::Status;

/// In the sense of the model, whatever the solver saw.
#[derive(Clone, Debug)]
pub struct Answer {
    pub status: Status,
    /// Present exactly when the status is optimal or feasible.
    pub values: Option<Values>,
    pub bound: Option<f64>,
    pub notes: Vec<String>,
}

impl Answer {
    /// An answer with no solution.
    pub fn of(status: Status) -> Answer {
        Answer { status, values: None, bound: None, notes: Vec::new() }
    }
}
