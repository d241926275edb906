//! Heat that passes directly from one batch to another.

use super::Batch;
use crate::plant::{TaskId, UnitId};

/// Times are in hours, and heat in MJ. Temperatures follow from all the matches together.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Match {
    pub hot: MatchSide,
    pub cold: MatchSide,
    pub start: f64,
    pub end: f64,
    pub heat: f64,
}

/// One temperature stage of one stream of a batch.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct MatchSide {
    pub task: TaskId,
    pub unit: UnitId,
    pub batch_start: f64,
    /// A position among the streams of the recipe.
    pub stream: usize,
    /// From 1.
    pub stage: u32,
}

impl Batch {
    pub fn has(&self, side: MatchSide) -> bool {
        (self.task, self.unit) == (side.task, side.unit) && (self.start - side.batch_start).abs() < 1e-7
    }
}
