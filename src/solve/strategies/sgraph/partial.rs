//! A partial schedule: how the sequence of each unit begins.

use crate::base::Table;
use crate::lower::lots::{Graph, Lots, NodeId, Sequences, Way};
use crate::plant::UnitId;

/// The next node of a unit, or `None` for no more.
pub type Choice = (UnitId, Option<NodeId>);

pub struct Partial<'l, 'p> {
    pub lots: &'l Lots<'p>,
    pub sequences: Sequences,
    pub closed: Table<UnitId, bool>,
    /// The units whose sequences hold each node.
    placed: Table<NodeId, Vec<UnitId>>,
}

impl<'l, 'p> Partial<'l, 'p> {
    pub fn new(lots: &'l Lots<'p>) -> Self {
        let (sequences, closed) = (lots.visitors.map(|_, _| Vec::new()), lots.visitors.map(|_, _| false));
        Partial { lots, sequences, closed, placed: lots.nodes.map(|_, _| Vec::new()) }
    }

    pub fn take(&mut self, (unit, next): Choice) {
        match next {
            Some(node) => {
                self.sequences[unit].push(node);
                self.placed[node].push(unit);
            }
            None => self.closed[unit] = true,
        }
    }

    /// Takes back the latest choice.
    pub fn undo(&mut self, (unit, next): Choice) {
        match next {
            Some(node) => {
                self.sequences[unit].pop();
                self.placed[node].pop();
            }
            None => self.closed[unit] = false,
        }
    }

    pub fn is_placed(&self, node: NodeId) -> bool {
        !self.placed[node].is_empty()
    }

    /// Whether the stage before it has its place. Placing any other node may lead to a dead end that shows only late.
    pub fn is_ready(&self, node: NodeId) -> bool {
        self.lots.nodes[node].previous.is_none_or(|previous| self.is_placed(previous))
    }

    /// The ways that a node has taken, or else may yet take.
    pub fn ways(&self, node: NodeId) -> impl Iterator<Item = &'l Way> + '_ {
        self.lots.nodes[node].ways.iter().filter(move |way| match self.placed[node].first() {
            Some(unit) => *unit == way.unit,
            None => !self.closed[way.unit],
        })
    }

    /// The nodes that may yet join the sequence of a unit.
    pub fn candidates(&self, unit: UnitId) -> impl Iterator<Item = NodeId> + '_ {
        self.lots.visitors[unit].iter().copied().filter(move |&id| {
            let wanted = if self.lots.nodes[id].is_stage() {
                !self.is_placed(id)
            } else {
                !self.placed[id].contains(&unit)
            };
            wanted && !self.closed[unit]
        })
    }

    /// Those that must.
    pub fn due(&self, unit: UnitId) -> impl Iterator<Item = NodeId> + '_ {
        self.candidates(unit).filter(|id| self.lots.nodes[*id].is_bound() || self.ways(*id).count() == 1)
    }

    /// Every way to go on with a unit. Together they leave no schedule out.
    pub fn choices(&self, unit: UnitId) -> Vec<Choice> {
        let due: Vec<NodeId> = self.due(unit).collect();
        let next = self
            .candidates(unit)
            .filter(|id| due.iter().all(|later| later == id || self.lots.may_precede(*id, *later)));
        next.map(Some).chain(due.is_empty().then_some(None)).map(|next| (unit, next)).collect()
    }

    /// The arcs that every completion has or implies.
    pub fn graph(&self) -> Option<Graph<'l, 'p>> {
        let hours = self.lots.nodes.map(|id, _| {
            self.ways(id).fold((f64::INFINITY, 0.0_f64), |(least, most), way| {
                (least.min(way.hours), most.max(way.hours))
            })
        });
        let mut graph = Graph::new(self.lots, &self.sequences, &hours)?;
        for (unit, sequence) in self.sequences.iter() {
            if let Some(&last) = sequence.last() {
                self.due(unit).for_each(|later| graph.order(unit, last, later, 0.0));
            }
        }
        Some(graph)
    }

    /// A first schedule with no search: lot after lot, each stage on the unit that would have least to do. No lot waits
    /// for a later one, so only a deadline or a forbidden sequence can spoil it.
    pub fn lot_by_lot(lots: &'l Lots<'p>) -> Self {
        let (mut partial, mut load) = (Partial::new(lots), lots.visitors.map(|_, _| 0.0_f64));
        for (id, node) in lots.nodes.iter() {
            let least =
                node.ways.iter().min_by(|a, b| (load[a.unit] + a.hours).total_cmp(&(load[b.unit] + b.hours)));
            for way in node
                .ways
                .iter()
                .filter(|way| !node.is_stage() || least.is_some_and(|least| least.unit == way.unit))
            {
                load[way.unit] += way.hours;
                partial.take((way.unit, Some(id)));
            }
        }
        partial
    }
}
