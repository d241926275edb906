//! What lies between two products on a unit and leaves the last as it was: cleaning, and maintenance that resets nothing.
//!
//! ```text
//! cleaned:       assign[cleaning of b, j] = sum of next[a,b,j] over the a that ask for it
//! clean_after:   next[a,b,j]  implies  end[a] <= start[cleaning of b]
//! clean_before:  end[cleaning of b] <= start[b]
//! apart:         of two things on one unit, one is over when the other starts
//! ```

use super::interval::Interval;
use super::{Builder, NodeId, Role};
use crate::lower::{labels, rules};
use crate::milp::model::{Constraint, Disjunct, Disjunction, Domain, Global, Linear, Relation};
use crate::plant::UnitId;

impl Builder<'_, '_> {
    pub(super) fn cleanings(&mut self) {
        let (lots, plant) = (self.lots, self.lots.plant);
        for (id, node) in lots.nodes.iter() {
            let Role::Cleaning { task, before } = node.role else { continue };
            for unit in node.ways.iter().map(|way| way.unit) {
                let mut lacking = self.assigned(id, unit);
                for (from, arc, _) in Vec::from_iter(
                    self.arcs_to(before, unit).filter(|(.., change)| change.cleaning == Some(task)),
                ) {
                    lacking.add(arc, -1.0);
                    let Some(from) = from else { continue };
                    let rows =
                        vec![Constraint::new(self.end_on(from, unit), Relation::AtMost, self.start(id))];
                    self.either(
                        "clean_after",
                        unit,
                        (from, id),
                        vec![Disjunct { when: vec![arc.into()], rows }],
                    );
                }
                let series =
                    self.model.series("cleaned", &[&node.label, &labels::unit(plant, unit)], node.span);
                self.model.row(series).linear(&lacking, 1.0).equals(0.0);
            }
            self.relate("clean_before", id, &self.end(id), Relation::AtMost, &self.start(before));
        }
        for (id, task) in plant.tasks.iter().filter(|(_, task)| task.cleaning) {
            let batches = lots.of_task[id]
                .iter()
                .fold(Linear::default(), |sum, node| sum.plus_scaled(&self.runs(*node), 1.0));
            for (family, relation, limit) in rules::count_limits(task.count) {
                let series = self.model.series(family, &[&labels::task(plant, id)], task.span);
                self.model.row(series).linear(&batches, 1.0).end(relation, limit);
            }
        }
    }

    /// A constraint program states this of all on a unit. A linear model has the order of the products already.
    pub(super) fn no_overlap(&mut self, unit: UnitId) {
        let lots = self.lots;
        let has_no_place = |id: &NodeId| !matches!(lots.nodes[*id].role, Role::Cleaning { .. });
        let (free, placed): (Vec<NodeId>, Vec<NodeId>) =
            lots.interposed[unit].iter().partition(|id| has_no_place(id));
        let slots = lots.visitors[unit].iter().filter(|_| !free.is_empty()).filter_map(|id| {
            let arcs = Vec::from_iter(self.changes_to(*id, unit).map(|(_, arc, change)| (arc, change)));
            Some((self.slot(*id, &arcs)?, 0.0))
        });
        let nodes = free.iter().chain(&placed).chain(&lots.visitors[unit]);
        let all: Vec<_> =
            nodes.map(|id| (self.stay(*id, unit), lots.nodes[*id].hours_on(unit))).chain(slots).collect();
        if self.model.program.is_some() {
            return self.model.global(Global::NoOverlap(
                all.iter().map(|(one, shortest)| one.native(*shortest)).collect(),
            ));
        }
        for (index, (a, _)) in all.iter().enumerate().take(free.len()) {
            all[index + 1..].iter().for_each(|(b, _)| self.keep_apart(unit, a, b));
        }
    }

    fn stay(&self, node: NodeId, unit: UnitId) -> Interval {
        let label = self.lots.nodes[node].label.clone();
        Interval {
            label,
            start: self.start(node),
            end: self.end_on(node, unit),
            happens: self.assigned(node, unit),
        }
    }

    fn keep_apart(&mut self, unit: UnitId, a: &Interval, b: &Interval) {
        let (plant, orders) = (self.lots.plant, [(a, b), (b, a)]);
        let rows = orders.map(|(first, second)| {
            Constraint::new(first.end.clone(), Relation::AtMost, second.start.clone())
        });
        if rows.iter().any(|row| self.model.greatest(&row.sum) <= 0.0) {
            return;
        }
        let (labels, cause) = ([&a.label, &b.label, &labels::unit(plant, unit)], plant.units[unit].span);
        let series = self.model.series("sooner", &labels, cause);
        let sooner = Linear::from(self.model.column(series, Domain::BINARY));
        let disjuncts = [sooner.clone(), sooner.complement()].into_iter().zip(rows).map(|(order, row)| {
            let when = [order, a.happens.clone(), b.happens.clone()]
                .into_iter()
                .filter(|literal| *literal != 1.0.into());
            Disjunct { when: when.collect(), rows: vec![row] }
        });
        self.model.disjunction(
            self.options.disjunctions,
            Disjunction { family: "apart", labels: &labels, cause, disjuncts: disjuncts.collect() },
        );
    }
}
