//! Immediate precedence: the nodes on a unit form one path, with a binary for each arc.
//!
//! ```text
//! one_first:  sum over b of first[b,j] <= 1
//! enter:      first[b,j] + sum over a of next[a,b,j] = assign[b,j]
//! leave:      sum over b of next[a,b,j] <= assign[a,j]
//! follow:     next[a,b,j]  implies  a is before b, with their changeover between them
//! ```
//!
//! Every node takes time, so no arcs can form a cycle. A forbidden sequence has no arc.

use std::collections::BTreeMap;

use super::{Builder, NodeId, Paths};
use crate::lower::labels;
use crate::milp::model::{Domain, Global, Linear};
use crate::plant::UnitId;

impl Builder<'_, '_> {
    pub fn path(&mut self, unit: UnitId) {
        let (lots, arcs) = (self.lots, self.arcs(unit));
        let span = lots.plant.units[unit].span;
        if self.model.program.is_some() {
            self.circuit(unit, &arcs);
        } else {
            self.one_path(unit, &arcs);
        }
        for (a, b) in self.pairs_on(unit) {
            let mut disjuncts = Vec::new();
            for (from, to) in [(a, b), (b, a)] {
                if let Some((&arc, change)) =
                    arcs.get(&(Some(from), to)).zip(lots.change(unit, Some(from), to))
                {
                    disjuncts.push(self.precedes(unit, (from, to), change.least, vec![arc.into()]));
                }
            }
            if let ([there, back], true) = (&disjuncts[..], self.optimized() && self.model.program.is_none())
            {
                let series = self.model.series("one_way", &self.pair_labels(unit, (a, b)).each_ref(), span);
                let assigned = self.assigned(a, unit);
                let both = self.model.row(series).linear(&there.when[0], 1.0).linear(&back.when[0], 1.0);
                both.linear(&assigned, -1.0).at_most(0.0);
            }
            self.either("follow", unit, (a, b), disjuncts);
        }
        self.columns.paths[unit] = Some(arcs);
    }

    fn one_path(&mut self, unit: UnitId, arcs: &Paths) {
        let lots = self.lots;
        let (label, span) = (labels::unit(lots.plant, unit), lots.plant.units[unit].span);
        let (entering, mut leaving) = ends(arcs);
        let series = self.model.series("one_first", &[&label], span);
        self.model.row(series).linear(&leaving.remove(&None).unwrap_or_default(), 1.0).at_most(1.0);
        for &id in &lots.visitors[unit] {
            let (assigned, node) = (self.assigned(id, unit), &lots.nodes[id]);
            let [enter, leave] =
                ["enter", "leave"].map(|family| self.model.series(family, &[&node.label, &label], span));
            self.model
                .row(enter)
                .linear(entering.get(&id).unwrap_or(&Linear::default()), 1.0)
                .linear(&assigned, -1.0)
                .equals(0.0);
            if let Some(leaving) = leaving.get(&Some(id)) {
                self.model.row(leave).linear(leaving, 1.0).linear(&assigned, -1.0).at_most(0.0);
            }
        }
    }

    /// Node 0 stands for the beginning and the end.
    fn circuit(&mut self, unit: UnitId, arcs: &Paths) {
        let (visitors, (_, leaving)) = (&self.lots.visitors[unit], ends(arcs));
        let place = |id: Option<NodeId>| id.map_or(0, |id| visitors.partition_point(|other| *other <= id));
        let left = |from: Option<NodeId>, there: Linear| {
            leaving.get(&from).into_iter().fold(there, |there, gone| there.plus_scaled(gone, -1.0))
        };
        let mut all = Vec::from_iter(
            arcs.iter().map(|(&(from, to), arc)| (place(from), place(Some(to)), (*arc).into())),
        );
        for (own, &id) in (1..).zip(visitors) {
            let assigned = self.assigned(id, unit);
            all.extend((assigned != 1.0.into()).then(|| (own, own, assigned.complement())));
            all.push((own, 0, left(Some(id), assigned)));
        }
        all.push((0, 0, left(None, 1.0.into())));
        self.model.global(Global::Circuit(all));
    }

    fn arcs(&mut self, unit: UnitId) -> Paths {
        let (lots, mut arcs) = (self.lots, Paths::new());
        let (label, span) = (labels::unit(lots.plant, unit), lots.plant.units[unit].span);
        for &to in &lots.visitors[unit] {
            let node = &lots.nodes[to];
            // On its only unit, a lot in its turn comes after the lot before it.
            let twin = node.twin.filter(|_| node.is_bound());
            let sources = lots.visitors[unit].iter().copied().filter(|from| {
                lots.may_precede(*from, to)
                    && twin.is_none_or(|twin| twin == *from || lots.may_precede(twin, *from))
            });
            for from in twin.is_none().then_some(None).into_iter().chain(sources.map(Some)) {
                if lots.change(unit, from, to).is_some() {
                    let series = match from {
                        None => self.model.series("first", &[&node.label, &label], span),
                        Some(from) => {
                            self.model.series("next", &[&lots.nodes[from].label, &node.label, &label], span)
                        }
                    };
                    arcs.insert((from, to), self.model.column(series, Domain::BINARY));
                }
            }
        }
        arcs
    }

    /// 1 if the node must be ready to be the first on its unit. With no path, each node on the unit must.
    pub(super) fn opens(&self, node: NodeId, unit: UnitId) -> Linear {
        match &self.columns.paths[unit] {
            Some(arcs) => Linear::default().plus(arcs.get(&(None, node)).copied(), 1.0),
            None => self.assigned(node, unit),
        }
    }

    /// The same for the last: `last[a,j] = assign[a,j] - sum over b of next[a,b,j]`.
    pub(super) fn closes(&mut self, node: NodeId, unit: UnitId) -> Linear {
        let (lots, assigned) = (self.lots, self.assigned(node, unit));
        let Some(arcs) = &self.columns.paths[unit] else { return assigned };
        let leaving = lots.visitors[unit].iter().filter_map(|to| arcs.get(&(Some(node), *to)).copied());
        let labels = [&lots.nodes[node].label, &labels::unit(lots.plant, unit)];
        let [last, is_last] =
            ["last", "is_last"].map(|family| self.model.series(family, &labels, lots.nodes[node].span));
        let last = self.model.multiple(last, Domain::FRACTION, 1.0);
        self.model.row(is_last).term(last, 1.0).terms(leaving, 1.0).linear(&assigned, -1.0).equals(0.0);
        last.into()
    }
}

/// The sums of the arcs that enter each node, and of those that leave it.
fn ends(arcs: &Paths) -> (BTreeMap<NodeId, Linear>, BTreeMap<Option<NodeId>, Linear>) {
    let (mut entering, mut leaving) = (BTreeMap::<_, Linear>::new(), BTreeMap::<_, Linear>::new());
    for (&(from, to), &arc) in arcs {
        entering.entry(to).or_default().add(arc, 1.0);
        leaving.entry(from).or_default().add(arc, 1.0);
    }
    (entering, leaving)
}
