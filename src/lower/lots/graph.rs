//! The schedule graph: an arc of length d from a to b says that b starts at least d hours after a.
//!
//! The longest paths are the earliest starts. `zero_wait` and a repeat add arcs that run backwards in time.

use super::{Lots, NodeId, Role};
use crate::base::Table;
use crate::base::number::denoise;
use crate::plant::{Storage, UnitId};
use crate::schedule::{Batch, Downtime, Schedule};

/// Sums of times that differ by less than this many hours differ by rounding alone.
pub const NOISE: f64 = 1e-9;

/// The nodes on each unit, in order.
pub type Sequences = Table<UnitId, Vec<NodeId>>;

pub struct Graph<'l, 'p> {
    lots: &'l Lots<'p>,
    arcs: Vec<(NodeId, NodeId, f64)>,
    /// When each node could start if it had no arcs.
    ready: Table<NodeId, f64>,
    /// The first must move before the second can.
    moves: Vec<(NodeId, NodeId)>,
}

impl<'l, 'p> Graph<'l, 'p> {
    /// The recipes and the sequences, given the least and the most that each node may take. `None` if a sequence is
    /// forbidden.
    pub fn new(lots: &'l Lots<'p>, sequences: &Sequences, hours: &Table<NodeId, (f64, f64)>) -> Option<Self> {
        let ready = lots.nodes.map(|_, node| node.earliest);
        let mut graph = Graph { lots, arcs: Vec::new(), ready, moves: Vec::new() };
        for (id, node) in lots.nodes.iter() {
            graph.arcs.extend(node.twin.map(|twin| (twin, id, 0.0)));
            graph.arcs.extend(node.next.map(|next| (id, next, hours[id].0)));
            let at_once = node.next.filter(|_| node.storage == Storage::ZeroWait);
            graph.arcs.extend(at_once.map(|next| (next, id, -hours[id].1)));
        }
        for (unit, sequence) in sequences.iter() {
            if let Some(&first) = sequence.first() {
                graph.not_before(first, lots.change(unit, None, first)?.hours);
            }
            for pair in sequence.windows(2) {
                graph.order(unit, pair[0], pair[1], lots.change(unit, Some(pair[0]), pair[1])?.hours);
            }
        }
        Some(graph)
    }

    /// For sequences that hold every node.
    pub fn complete(lots: &'l Lots<'p>, sequences: &Sequences) -> Option<Self> {
        let mut hours = lots.nodes.map(|_, _| (0.0, 0.0));
        for (unit, id) in placements(sequences) {
            hours[id] = (lots.nodes[id].hours_on(unit), lots.nodes[id].hours_on(unit));
        }
        Graph::new(lots, sequences, &hours)
    }

    pub fn not_before(&mut self, node: NodeId, hours: f64) {
        self.ready[node] = self.ready[node].max(hours);
    }

    /// `b` starts at least `gap` hours after `a` frees the unit.
    pub fn order(&mut self, unit: UnitId, a: NodeId, b: NodeId, gap: f64) {
        let node = &self.lots.nodes[a];
        self.arcs.push(node.awaited().map_or((a, b, node.hours_on(unit) + gap), |next| (next, b, gap)));
        self.moves.extend(self.lots.must_clear(a, b).map(|taker| (taker, b)));
    }

    /// `None` if a cycle has positive length, or if a node cannot start by its `latest`.
    pub fn earliest_starts(&self, latest: impl Fn(NodeId) -> f64) -> Option<Table<NodeId, f64>> {
        let starts = longest_paths(self.ready.clone(), self.arcs.iter().copied(), &latest)?;
        starts.ids().all(|id| starts[id] <= latest(id) + NOISE).then_some(starts)
    }

    /// The longest path from the start of each node on, given the length of those that end at it.
    pub fn remaining(&self, own: Table<NodeId, f64>) -> Option<Table<NodeId, f64>> {
        longest_paths(own, self.arcs.iter().rev().map(|&(from, to, hours)| (to, from, hours)), &|_| {
            f64::INFINITY
        })
    }

    /// Whether moves wait for each other in a cycle, although the plant forbids swaps.
    pub fn has_swap(&self) -> bool {
        let waits = self.moves.iter().map(|&(first, second)| (first, second, 1.0));
        let most = self.moves.len() as f64;
        !self.moves.is_empty() && longest_paths(self.ready.map(|_, _| 0.0), waits, &|_| most).is_none()
    }
}

/// Bellman and Ford's method, which gives up as soon as a length passes its limit.
fn longest_paths(
    mut lengths: Table<NodeId, f64>,
    arcs: impl Iterator<Item = (NodeId, NodeId, f64)> + Clone,
    limit: &impl Fn(NodeId) -> f64,
) -> Option<Table<NodeId, f64>> {
    for _ in 0..=lengths.len() {
        let mut settled = true;
        for (from, to, hours) in arcs.clone() {
            let length = lengths[from] + hours;
            if length > lengths[to] + NOISE {
                if length > limit(to) + NOISE {
                    return None;
                }
                (lengths[to], settled) = (length, false);
            }
        }
        if settled {
            return Some(lengths);
        }
    }
    None
}

fn placements(sequences: &Sequences) -> impl Iterator<Item = (UnitId, NodeId)> + '_ {
    sequences.iter().flat_map(|(unit, sequence)| sequence.iter().map(move |id| (unit, *id)))
}

impl Lots<'_> {
    /// The verifier places the changeovers.
    pub fn schedule(&self, sequences: &Sequences, starts: &Table<NodeId, f64>) -> Schedule {
        self.schedule_with(sequences, starts, |_, _| None)
    }

    pub(super) fn schedule_with(
        &self,
        sequences: &Sequences,
        starts: &Table<NodeId, f64>,
        own_end: impl Fn(NodeId, &super::Way) -> Option<f64>,
    ) -> Schedule {
        let mut schedule = Schedule::default();
        for (unit, id) in placements(sequences) {
            let node = &self.nodes[id];
            let Some(way) = node.ways.iter().find(|way| way.unit == unit) else { continue };
            let end =
                own_end(id, way).unwrap_or(node.taker().map_or(starts[id] + way.hours, |next| starts[next]));
            let (start, end) = (denoise(starts[id]), denoise(end));
            match node.role {
                Role::Stage { task, lot, .. } | Role::Hold { task, lot } => {
                    schedule
                        .batches
                        .push(Batch { lot: Some(lot), ..Batch::new(task, unit, start, end, way.size) });
                }
                Role::Batch { task, .. } | Role::Cleaning { task, .. } => {
                    schedule.batches.push(Batch::new(task, unit, start, end, way.size))
                }
                Role::Maintenance(maintenance) if unit == node.ways[0].unit => {
                    schedule.maintenance.push(Downtime { maintenance, start, end });
                }
                Role::Maintenance(_) => {}
            }
        }
        schedule.sort();
        schedule
    }
}
