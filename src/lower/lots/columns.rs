//! The columns that decide a schedule.

use std::collections::BTreeMap;

use super::NodeId;
use super::heat::Pairing;
use super::movement::Movement;
use crate::base::Table;
use crate::milp::model::{Col, Linear};
use crate::plant::UnitId;

/// The arcs of one unit, by their ends. An arc from `None` makes its node the first.
pub type Paths = BTreeMap<(Option<NodeId>, NodeId), Col>;

/// A point in the work of a batch that pauses, on one unit.
#[derive(Clone)]
pub struct Moment {
    pub time: Linear,
    /// The hours since the start, which has none.
    pub paused: Option<Col>,
    /// One for each open stretch.
    pub during: Vec<Col>,
}

#[derive(Default)]
pub struct Columns {
    pub starts: Table<NodeId, Col>,
    /// For the nodes that have an end of their own.
    pub ends: BTreeMap<NodeId, Col>,
    /// For the nodes that may not run.
    pub runs: BTreeMap<NodeId, Col>,
    /// The start of the changeover before a node, where that matters.
    pub slots: BTreeMap<NodeId, Col>,
    /// For the stages that have a choice of units.
    pub assigned: BTreeMap<(NodeId, UnitId), Col>,
    /// General precedence: 1 if the first node is before the second, should they share a unit.
    pub before: BTreeMap<(NodeId, NodeId), Col>,
    /// Immediate precedence, for the units that have it.
    pub paths: Table<UnitId, Option<Paths>>,
    pub cycle_time: Option<Col>,
    /// By the bits of the hours of work that are done then, and whether the rest begins.
    pub moments: BTreeMap<(NodeId, UnitId, u64, bool), Moment>,
    /// For each soft order.
    pub dispatches: Vec<Vec<Movement>>,
    pub pairings: Vec<Pairing>,
}

impl Columns {
    /// The hours for which a node that works so long on a unit pauses there.
    pub fn paused(&self, node: NodeId, unit: UnitId, hours: f64) -> Option<Col> {
        self.moments.get(&(node, unit, hours.to_bits(), false))?.paused
    }
}
