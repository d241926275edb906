//! What is known about a schedule besides its contents.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::base::{Diagnostic, Sources};

/// How a search for a schedule ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Status {
    /// The schedule is proven best, within the gap that was asked for.
    Optimal,
    /// The schedule is valid, and a better one may exist.
    Feasible,
    /// No valid schedule exists, or the one that was given is not valid.
    Infeasible,
    /// The objective can be improved without limit.
    Unbounded,
    /// No schedule was found, and none was ruled out.
    Unknown,
}

impl Status {
    /// The word that JSON and reports use.
    pub fn as_str(self) -> &'static str {
        match self {
            Status::Optimal => "optimal",
            Status::Feasible => "feasible",
            Status::Infeasible => "infeasible",
            Status::Unbounded => "unbounded",
            Status::Unknown => "unknown",
        }
    }
}

/// Where a schedule came from, and what was proven about it.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub status: Status,
    /// No schedule of the plant has a better objective than this.
    pub bound: Option<f64>,
    /// The same for each later rank that was solved, given the ranks before it.
    pub later_bounds: Vec<Option<f64>>,
    /// `None` for a schedule that was only verified.
    pub framework: Option<&'static str>,
    pub solver: Option<String>,
    /// Each way in which the model was narrower than the plant, as a sentence without its full stop.
    pub approximations: Vec<String>,
    /// Anything else that a reader should know, such as why the search stopped.
    pub notes: Vec<String>,
    /// Those of the search, on all threads.
    pub moves: Option<u64>,
    /// Against the schedule that was frozen.
    pub changes: Option<super::Changes>,
    /// With the texts that its reasons point into.
    pub infeasibility: Option<(Infeasibility, Arc<Sources>)>,
}

/// Why a plant has no schedule.
#[derive(Clone, Debug)]
pub struct Infeasibility {
    pub reasons: Vec<Diagnostic>,
    /// Whether every statement in the reason was shown to be needed. `None` where no search was needed.
    pub minimal: Option<bool>,
    /// Each is one change that gives the plant a schedule.
    pub remedies: Vec<String>,
}

impl Outcome {
    /// Of a schedule that came from outside.
    pub fn given(is_valid: bool) -> Self {
        Self::new(if is_valid { Status::Feasible } else { Status::Infeasible })
    }

    pub fn new(status: Status) -> Self {
        Self {
            status,
            bound: None,
            later_bounds: Vec::new(),
            framework: None,
            solver: None,
            approximations: Vec::new(),
            notes: Vec::new(),
            moves: None,
            changes: None,
            infeasibility: None,
        }
    }
}
