//! The graph with a slot for each node, and for each column that an arc passes through.

use std::collections::BTreeMap;

use crate::base::{Id, Table};
use crate::output::diagram::graph::{ArcKind, Graph, NodeId, Shape};

pub struct Layers {
    /// The first are those of the nodes, in their order.
    pub slots: Vec<Slot>,
    /// For each arc, its slots from tail to head.
    pub chains: Vec<Vec<usize>>,
}

#[derive(Default)]
pub struct Slot {
    pub column: i64,
    /// Those that it is joined to in the columns on its left and on its right.
    pub neighbours: [Vec<usize>; 2],
}

impl Layers {
    pub fn new(graph: &Graph, columns: &Table<NodeId, i64>) -> Self {
        let slot = |column: i64| Slot { column, ..Slot::default() };
        let mut slots = Vec::from_iter(columns.values().copied().map(slot));
        // Long arcs from one material, or to one, share a trunk, as pipes share a header.
        let mut trunks = BTreeMap::new();
        let mut chains = Vec::new();
        for arc in &graph.arcs {
            let at_head =
                matches!(graph.nodes[arc.from.node].shape, Shape::Task | Shape::Stage | Shape::Mode);
            let hub = if at_head { &arc.to } else { &arc.from };
            let (from, to) = (columns[arc.from.node], columns[arc.to.node]);
            let mut chain = vec![arc.from.node.index()];
            for column in (1..(to - from).abs()).map(|step| from + step * (to - from).signum()) {
                let trunk = (hub.node, hub.port, at_head, arc.kind == ArcKind::Use, column);
                chain.push(*trunks.entry(trunk).or_insert_with(|| {
                    slots.push(slot(column));
                    slots.len() - 1
                }));
            }
            chain.push(arc.to.node.index());
            for pair in chain.windows(2) {
                let (left, right) = if from < to { (pair[0], pair[1]) } else { (pair[1], pair[0]) };
                if !slots[left].neighbours[1].contains(&right) {
                    slots[left].neighbours[1].push(right);
                    slots[right].neighbours[0].push(left);
                }
            }
            chains.push(chain);
        }
        Self { slots, chains }
    }

    /// The connected parts, each as its columns from the left.
    pub fn parts(&self) -> Vec<Vec<Vec<usize>>> {
        let mut seen = vec![false; self.slots.len()];
        let mut parts = Vec::new();
        for root in 0..self.slots.len() {
            let mut columns: BTreeMap<i64, Vec<usize>> = BTreeMap::new();
            let mut open = vec![root];
            while let Some(slot) = open.pop() {
                if !std::mem::replace(&mut seen[slot], true) {
                    columns.entry(self.slots[slot].column).or_default().push(slot);
                    open.extend(self.slots[slot].neighbours.iter().flatten().rev());
                }
            }
            parts.extend((!columns.is_empty()).then(|| columns.into_values().collect()));
        }
        parts
    }
}
