//! When a changeover is worked, on a unit where that matters: one that closes, has a past or other things in its gaps,
//! or whose changeovers need a crew.
//!
//! ```text
//! slot_after:   next[a,b,j]  implies  end[a] <= slot[b]
//! slot_before:  slot[b] + sum of c[a,b,j] next[a,b,j] <= start[b]
//! ```

use super::changes::Change;
use super::interval::Interval;
use super::{Builder, NodeId};
use crate::milp::model::{Col, Constraint, Disjunct, Domain, Linear, Relation};
use crate::plant::UnitId;

impl Builder<'_, '_> {
    pub(super) fn changeover_slots(&mut self) {
        let lots = self.lots;
        let has_slots = lots.visitors.map(|unit, _| lots.has_slots(unit));
        for (id, node) in lots.nodes.iter() {
            let units = node.ways.iter().map(|way| way.unit).filter(|unit| has_slots[*unit]);
            let arcs: Vec<_> =
                units.flat_map(|unit| self.changes_to(id, unit).map(move |arc| (unit, arc))).collect();
            if arcs.is_empty() {
                continue;
            }
            let [slot, before] =
                ["slot", "slot_before"].map(|family| self.model.series(family, &[&node.label], node.span));
            let slot = self.model.column(slot, Domain::between(0.0, node.latest));
            let end = arcs
                .iter()
                .fold(Linear::from(slot), |end, (_, (_, arc, change))| end.plus(*arc, change.hours));
            self.model.row(before).linear(&end, 1.0).term(self.columns.starts[id], -1.0).at_most(0.0);
            for (unit, (from, arc, _)) in arcs {
                let Some(from) = from else { continue };
                let rows = vec![Constraint::new(self.end_on(from, unit), Relation::AtMost, slot)];
                self.either("slot_after", unit, (from, id), vec![Disjunct { when: vec![arc.into()], rows }]);
            }
            self.columns.slots.insert(id, slot);
        }
    }

    /// Each arc into a node that is timed work.
    pub(super) fn changes_to(
        &self,
        to: NodeId,
        unit: UnitId,
    ) -> impl Iterator<Item = (Option<NodeId>, Col, Change)> {
        self.arcs_to(to, unit).filter(|(.., change)| change.hours > 0.0)
    }

    /// Each with the node that it comes from.
    pub(super) fn arcs_to(
        &self,
        to: NodeId,
        unit: UnitId,
    ) -> impl Iterator<Item = (Option<NodeId>, Col, Change)> {
        let sources = [None].into_iter().chain(self.lots.visitors[unit].iter().copied().map(Some));
        sources.filter_map(move |from| {
            let arc = *self.columns.paths[unit].as_ref()?.get(&(from, to))?;
            Some((from, arc, self.lots.change(unit, from, to)?))
        })
    }

    /// The changeover before a node, if it is one of these arcs.
    pub(super) fn slot(&self, node: NodeId, arcs: &[(Col, Change)]) -> Option<Interval> {
        let start = Linear::from(*self.columns.slots.get(&node).filter(|_| !arcs.is_empty())?);
        let end = arcs.iter().fold(start.clone(), |end, (arc, change)| end.plus(*arc, change.hours));
        let happens = arcs.iter().fold(Linear::default(), |sum, (arc, _)| sum.plus(*arc, 1.0));
        Some(Interval { label: self.lots.nodes[node].label.of_kind("changeover"), start, end, happens })
    }
}
