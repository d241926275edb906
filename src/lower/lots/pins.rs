//! Pinned batches, and the frozen past.
//!
//! ```text
//! pin:         sum over the nodes a of its task of pinned[p,a] = 1
//! as_pinned:   pinned[p,a]  implies  assign[a,j] = 1, start[a] = its start, and end[a] = its end if it has one
//! after_past:  a node starts after the past unless it is pinned there, and so does a changeover unless it had begun
//! ```

use super::{Builder, NOISE, NodeId};
use crate::base::Time;
use crate::lower::labels;
use crate::milp::model::{Constraint, Disjunct, Domain, Label, Linear, Relation};

/// The hours by which a time from a solver may be off.
const SOLVER_NOISE: f64 = 1e-6;

impl Builder<'_, '_> {
    pub(super) fn pins(&mut self) {
        let (lots, plant) = (self.lots, self.lots.plant);
        let (until, mut is_new) = (plant.frozen_until(), lots.nodes.map(|id, _| self.runs(id)));
        for (number, pin) in (1..).zip(&plant.pins) {
            let (label, time) = (Label::number(number), pin.start.hours());
            let can_be_it = |id: &&NodeId| {
                let node = &lots.nodes[**id];
                node.hours_on(pin.unit) > 0.0
                    && (node.earliest - SOLVER_NOISE..=node.latest + SOLVER_NOISE).contains(&time)
            };
            let mut chosen = Vec::new();
            for &id in lots.of_task[pin.task].iter().filter(can_be_it) {
                let labels = [&lots.nodes[id].label, &label];
                let series = self.model.series("pinned", &labels, pin.span);
                let pinned = self.model.column(series, Domain::BINARY);
                let mut rows = self.is_at(self.start(id), pin.start);
                rows.push(Constraint::new(self.assigned(id, pin.unit), Relation::AtLeast, 1.0));
                match (self.end_of_wait(id), pin.end) {
                    (Some(end), Some(ended)) => rows.extend(self.is_at(end, ended)),
                    (Some(end), None) if pin.start < until => {
                        rows.push(Constraint::new(end, Relation::AtLeast, until.hours()))
                    }
                    _ => {}
                }
                self.implies("as_pinned", &labels, pin.span, Disjunct { when: vec![pinned.into()], rows });
                is_new[id].add(pinned, -f64::from(pin.start < until));
                chosen.push(pinned);
            }
            let series = self.model.series("pin", &[&labels::task(plant, pin.task), &label], pin.span);
            self.model.row(series).terms(chosen, 1.0).equals(1.0);
        }
        for (id, node) in lots.nodes.iter().filter(|(_, node)| node.batch().is_some()) {
            if node.earliest < until.hours() - NOISE {
                self.after_the_past(&node.label, self.start(id), is_new[id].clone());
            }
            self.begun_changeovers(id);
        }
    }

    fn begun_changeovers(&mut self, id: NodeId) {
        let (lots, plant, node) = (self.lots, self.lots.plant, &self.lots.nodes[id]);
        let Some((frozen, &slot)) = plant.frozen.as_ref().zip(self.columns.slots.get(&id)) else { return };
        let arcs = node
            .ways
            .iter()
            .flat_map(|way| self.changes_to(id, way.unit).map(|(from, arc, _)| (way.unit, from, arc)));
        let (arcs, label) = (Vec::from_iter(arcs), node.label.of_kind("changeover"));
        let mut is_new = arcs.iter().fold(Linear::default(), |sum, (.., arc)| sum.plus(*arc, 1.0));
        let mut any = Linear::default();
        for (number, begun) in
            (1..).zip(&frozen.changeovers).filter(|(_, begun)| Some(begun.to) == node.product)
        {
            let labels = [&label, &Label::number(number)];
            let [counted, fits] =
                ["begun", "begun_fits"].map(|family| self.model.series(family, &labels, frozen.span));
            let counted = self.model.column(counted, Domain::BINARY);
            let alike = arcs.iter().filter(|(unit, from, _)| {
                *unit == begun.unit && lots.product_before(*unit, *from) == Some(begun.from)
            });
            self.model.row(fits).term(counted, 1.0).terms(alike.map(|(.., arc)| *arc), -1.0).at_most(0.0);
            let rows = self.is_at(slot.into(), begun.start);
            self.implies("as_begun", &labels, frozen.span, Disjunct { when: vec![counted.into()], rows });
            any.add(counted, 1.0);
        }
        let series = self.model.series("begun_once", &[&label], frozen.span);
        self.model.row(series).linear(&any, 1.0).at_most(1.0);
        is_new.add_scaled(&any, -1.0);
        self.after_the_past(&label, slot.into(), is_new);
    }

    fn after_the_past(&mut self, label: &Label, start: Linear, is_new: Linear) {
        let Some(frozen) = &self.lots.plant.frozen else { return };
        let rows = vec![Constraint::new(start, Relation::AtLeast, frozen.until.hours())];
        self.implies("after_past", &[label], frozen.span, Disjunct { when: vec![is_new], rows });
    }

    /// A time that is none of the plant's own was printed by a solver, and need not add up exactly with others.
    fn is_at(&self, time: Linear, stated: Time) -> Vec<Constraint> {
        let slack = if self.lots.is_stated(stated) { 0.0 } else { SOLVER_NOISE };
        let sides = [(Relation::AtLeast, -slack), (Relation::AtMost, slack)];
        sides.map(|(relation, off)| Constraint::new(time.clone(), relation, stated.hours() + off)).into()
    }
}
