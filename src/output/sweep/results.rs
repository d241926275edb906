//! What became of each point.

use serde::Deserialize;

use super::{Grid, Point};
use crate::plant::{Measure, Objective};
use crate::schedule::Status;

pub struct Results<'g> {
    pub grid: &'g Grid,
    /// The name of the plant.
    pub title: Option<String>,
    pub objective: Objective,
    /// In the order of the grid's points.
    pub rows: Vec<Row<'g>>,
}

pub struct Row<'g> {
    pub point: Point<'g>,
    pub result: Result<Finding, Gap>,
}

/// What a solver found for a point: the head of its schedule's JSON.
#[derive(Deserialize)]
pub struct Finding {
    pub status: Status,
    pub objective: Option<f64>,
    pub bound: Option<f64>,
    pub gap: Option<f64>,
    pub framework: Option<String>,
    #[serde(default)]
    approximations: Vec<String>,
    #[serde(default)]
    notes: Vec<String>,
    /// Where that JSON is.
    #[serde(skip)]
    pub file: String,
    /// It comes from an earlier run.
    #[serde(skip)]
    pub is_reused: bool,
}

/// Why a point has no finding.
pub enum Gap {
    /// The plant has an error with these values, or its framework refuses it.
    Invalid(String),
    /// The solver failed, or its solution is not one.
    Failed(String),
    /// It has not been solved.
    Missing(String),
}

impl Gap {
    pub fn reason(&self) -> &str {
        let (Gap::Invalid(reason) | Gap::Failed(reason) | Gap::Missing(reason)) = self;
        reason
    }
}

impl Row<'_> {
    pub fn finding(&self) -> Option<&Finding> {
        self.result.as_ref().ok()
    }

    pub fn status(&self) -> &'static str {
        match &self.result {
            Ok(finding) => finding.status.as_str(),
            Err(Gap::Invalid(_)) => "invalid",
            Err(Gap::Failed(_)) => "failed",
            Err(Gap::Missing(_)) => "missing",
        }
    }

    /// The file of its schedule, if it has one.
    pub fn schedule(&self) -> Option<&str> {
        self.finding().filter(|finding| finding.objective.is_some()).map(|finding| finding.file.as_str())
    }

    /// Why it has no schedule, or no proof.
    pub fn reason(&self) -> Option<String> {
        let finding = match &self.result {
            Ok(finding) => finding,
            Err(gap) => return Some(gap.reason().to_owned()),
        };
        let verdict = match finding.status {
            Status::Optimal => return None,
            Status::Feasible => None,
            Status::Infeasible => Some("no schedule meets every requirement"),
            Status::Unbounded => Some("the objective can be improved without limit"),
            Status::Unknown => Some("no schedule was found, and none was ruled out"),
        };
        let approximations = finding.approximations.iter().map(|how| format!("approximation: {how}"));
        let reasons: Vec<String> = verdict
            .map(str::to_owned)
            .into_iter()
            .chain(approximations)
            .chain(finding.notes.clone())
            .collect();
        (!reasons.is_empty()).then(|| reasons.join("; "))
    }
}

impl Results<'_> {
    /// `makespan (h)`.
    pub fn heading(&self) -> String {
        self.objective.sole().map_or(self.objective.name().to_owned(), Measure::heading)
    }
}
