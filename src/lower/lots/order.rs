//! What it means for one node to come before another on a unit.
//!
//! ```text
//! start[b] >= end[a] + changeover[a,b],   where end[a] is start[next a] for in_unit, and else start[a] + p[a]
//! rank[b] >= rank[next a] + 1             with `forbid swaps`, if neither lot has a tank
//! ```
//!
//! The ranks put the moves of one instant in order: a unit is emptied before it is filled. A swap has no such order.

use super::{Builder, NodeId};
use crate::lower::labels;
use crate::milp::model::{
    Col, Constraint, Disjunct, Disjunction, Domain, Label, Linear, Reformulation, Relation,
};
use crate::plant::UnitId;

impl Builder<'_, '_> {
    /// `a` is before `b` with `gap` hours between them, whenever each of `when` is 1.
    pub fn precedes(
        &mut self,
        unit: UnitId,
        (a, b): (NodeId, NodeId),
        gap: f64,
        when: Vec<Linear>,
    ) -> Disjunct {
        let mut rows = Vec::new();
        if gap > 0.0 || !self.lots.leads_to(a, b) {
            let mut free = self.end_on(a, unit);
            free.constant += gap;
            rows.push(Constraint::new(free, Relation::AtMost, self.start(b)));
        }
        if let Some(taker) = self.lots.must_clear(a, b).filter(|_| gap == 0.0) {
            let emptied = Linear::constant(1.0).plus(self.rank(taker), 1.0);
            rows.push(Constraint::new(emptied, Relation::AtMost, self.rank(b)));
        }
        Disjunct { when, rows }
    }

    fn rank(&mut self, id: NodeId) -> Col {
        let nodes = &self.lots.nodes;
        *self.ranks.entry(id).or_insert_with(|| {
            let moves = nodes.values().filter(|node| node.giver().is_some()).count();
            let cause = self.lots.plant.forbid_swaps.unwrap_or(nodes[id].span);
            let series = self.model.series("rank", &[&nodes[id].label], cause);
            self.model.multiple(series, Domain::between(0.0, moves as f64 - 1.0), 1.0)
        })
    }

    /// The arguments of a name that concerns two nodes on a unit.
    pub(super) fn pair_labels(&self, unit: UnitId, (a, b): (NodeId, NodeId)) -> [Label; 3] {
        let nodes = &self.lots.nodes;
        [nodes[a].label.clone(), nodes[b].label.clone(), labels::unit(self.lots.plant, unit)]
    }

    /// States alternatives for two nodes on a unit, less those that never apply and the conditions that always do.
    pub fn either(
        &mut self,
        family: &'static str,
        unit: UnitId,
        pair: (NodeId, NodeId),
        mut disjuncts: Vec<Disjunct>,
    ) {
        let is = |literal: &Linear, value: f64| literal.terms.is_empty() && literal.constant == value;
        disjuncts.retain(|one| !one.rows.is_empty() && !one.when.iter().any(|literal| is(literal, 0.0)));
        disjuncts.iter_mut().for_each(|one| one.when.retain(|literal| !is(literal, 1.0)));
        if disjuncts.is_empty() {
            return;
        }
        let (labels, cause) = (self.pair_labels(unit, pair), self.lots.plant.units[unit].span);
        // What always applies is a plain row, which is what big-M makes of it.
        let certain = disjuncts.iter().all(|one| one.when.is_empty());
        let how = if certain { Reformulation::BigM } else { self.options.disjunctions };
        self.model.disjunction(how, Disjunction { family, labels: &labels.each_ref(), cause, disjuncts });
    }

    /// Every two nodes that may meet on a unit.
    pub fn pairs_on(&self, unit: UnitId) -> Vec<(NodeId, NodeId)> {
        let visitors = &self.lots.visitors[unit];
        let later =
            |(index, a): (usize, &NodeId)| visitors[index + 1..].iter().map(|b| (*a, *b)).collect::<Vec<_>>();
        visitors.iter().enumerate().flat_map(later).collect()
    }
}
