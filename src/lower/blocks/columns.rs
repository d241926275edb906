//! The columns of the model, by what they stand for.

use super::batches::CandidateId;
use super::dividers::DividerId;
use crate::base::Table;
use crate::lower::path::{Arc, Path};
use crate::milp::model::{Col, Linear};
use crate::plant::UnitId;

/// The columns from which a schedule is read.
pub struct Columns {
    /// 1 for a divider that happens.
    pub happens: Table<DividerId, Linear>,
    pub starts: Table<DividerId, Col>,
    pub blocks: Table<UnitId, Vec<Block>>,
    /// For each node of a timed line, its start and its end.
    pub times: Table<UnitId, Vec<(Col, Col)>>,
    /// On a timed line, the node after which a jump is made.
    pub links: Table<UnitId, Vec<Arc>>,
    /// Of the soft orders.
    pub parts: Vec<Part>,
}

#[derive(Default)]
pub struct Block {
    /// For each node.
    pub visits: Vec<Option<Col>>,
    /// For each node, the hours from its start to its end.
    pub work: Vec<Linear>,
    pub placings: Vec<Placing>,
    pub path: Path,
    /// Of its changeovers.
    pub cost: Linear,
    /// The hours of changeover before its first batch, and after its last.
    pub head: Linear,
    pub tail: Linear,
    /// The end of the divider before it.
    pub opens: Linear,
    /// No batch ends later.
    pub finish: Linear,
    /// When its head is over, and its tail.
    pub ready: Linear,
    pub done: Linear,
}

/// A batch that a block may run.
pub struct Placing {
    pub candidate: CandidateId,
    pub runs: Col,
    pub size: Linear,
}

/// What a soft order gets from one supply.
pub struct Part {
    pub order: usize,
    pub amount: Col,
    pub earliest: f64,
    /// That of the batch which it comes from.
    pub end: Option<Col>,
}

impl Block {
    /// From its opening to the end of its last batch, if it never pauses.
    pub fn load(&self) -> Linear {
        self.work.iter().fold(self.head.clone().plus_scaled(&self.path.hours, 1.0), |sum, work| {
            sum.plus_scaled(work, 1.0)
        })
    }
}

impl Columns {
    /// Whether a candidate runs, and its size.
    pub fn totals(&self, candidate: CandidateId, unit: UnitId) -> (Linear, Linear) {
        let own = self.blocks[unit]
            .iter()
            .flat_map(|block| &block.placings)
            .filter(|placing| placing.candidate == candidate);
        own.fold(Default::default(), |(runs, size): (Linear, Linear), placing| {
            (runs.plus(placing.runs, 1.0), size.plus_scaled(&placing.size, 1.0))
        })
    }
}
