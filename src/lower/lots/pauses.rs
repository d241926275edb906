//! Batches that pause. With C[k] the closed hours before the open stretch k, and t the time at which w of the work is done:
//!
//! ```text
//! pause_is:    t = start + w + paused,   paused = sum of C[k] (during[t,k] - during[start,k])
//! one_stretch: sum over k of during[t,k] = assign[a,j]
//! in_stretch:  sum of opens[k] during[t,k] <= t <= sum of closes[k] during[t,k]
//! ```
//!
//! Work neither begins as its stretch closes, nor ends as it opens, so one of those two limits is strict.

use super::columns::Moment;
use super::interval::Interval;
use super::{Builder, Lots, NodeId, Way};
use crate::lower::{labels, rules};
use crate::milp::model::{Col, Constraint, Disjunct, Domain, Label, Linear, Relation};
use crate::plant::UnitId;

impl Lots<'_> {
    fn stretches(&self, node: NodeId, unit: UnitId) -> Vec<(f64, f64)> {
        let recipe =
            self.nodes[node].batch().and_then(|(task, _)| Some((task, self.plant.recipe(task, unit)?)));
        recipe.map_or(Vec::new(), |(task, recipe)| rules::open_stretches(self.plant, task, recipe))
    }
}

impl Builder<'_, '_> {
    pub(super) fn pauses(&mut self) {
        for (id, node) in self.lots.nodes.iter() {
            for way in node.ways.iter().filter(|way| self.lots.pauses(id, way.unit)) {
                self.moment(id, way, 0.0, true);
                self.moment(id, way, way.hours, false);
            }
        }
    }

    /// When so much of the work is done, and either the rest `begins` or that part ends.
    pub(super) fn moment(&mut self, id: NodeId, way: &Way, work: f64, begins: bool) -> Moment {
        let key = (id, way.unit, work.to_bits(), begins || work == 0.0);
        if let Some(known) = self.columns.moments.get(&key) {
            return known.clone();
        }
        let (lots, node) = (self.lots, &self.lots.nodes[id]);
        let stretches = lots.stretches(id, way.unit);
        let number =
            self.columns.moments.range((id, way.unit, 0, false)..(id, way.unit, u64::MAX, true)).count();
        let labels = [&node.label, &labels::unit(lots.plant, way.unit), &Label::number(number as i64)];
        let [during, one, pause, pause_is] = ["during", "one_stretch", "paused", "pause_is"]
            .map(|family| self.model.series(family, &labels, node.span));
        let during = Vec::from_iter(
            (1..=stretches.len() as i64).map(|number| self.model.column(during.at(number), Domain::BINARY)),
        );
        let assigned = self.assigned(id, way.unit);
        self.model.row(one).terms(during.iter().copied(), 1.0).linear(&assigned, -1.0).equals(0.0);
        let paused = (work > 0.0).then(|| {
            let (first, mut sum, mut closed) =
                (self.moment(id, way, 0.0, true).during, Linear::default(), 0.0);
            for index in 1..stretches.len() {
                closed += stretches[index].0 - stretches[index - 1].1;
                sum = sum.plus(during[index], closed).plus(first[index], -closed);
            }
            let paused = self.model.column(pause, Domain::between(0.0, closed));
            self.model.row(pause_is).term(paused, 1.0).linear(&sum, -1.0).equals(0.0);
            paused
        });
        let time = Linear::constant(work).plus_scaled(&self.start(id), 1.0).plus(paused, 1.0);
        let (early, late) = if key.3 { (0.0, lots.margin()) } else { (lots.margin(), 0.0) };
        let edge = |edge: &dyn Fn(&(f64, f64)) -> f64| {
            stretches
                .iter()
                .zip(&during)
                .fold(Linear::default(), |sum, (hours, column)| sum.plus(*column, edge(hours)))
        };
        let rows = vec![
            Constraint::new(time.clone(), Relation::AtLeast, edge(&|(opens, _)| opens + early)),
            Constraint::new(time.clone(), Relation::AtMost, edge(&|(_, closes)| closes - late)),
        ];
        self.implies("in_stretch", &labels, node.span, Disjunct { when: vec![assigned], rows });
        self.columns.moments.entry(key).or_insert(Moment { time, paused, during }).clone()
    }

    /// The intervals in which a batch that pauses does a part of its work, one for each stretch.
    pub(super) fn spells(
        &mut self,
        id: NodeId,
        way: &Way,
        label: &Label,
        (from, to): (f64, f64),
    ) -> Vec<Interval> {
        let (lots, node) = (self.lots, &self.lots.nodes[id]);
        let (first, last) = (self.moment(id, way, from, true), self.moment(id, way, to, false));
        let stretches = lots.stretches(id, way.unit);
        let (mut spells, mut happens) = (Vec::new(), Linear::default());
        for (index, (opens, closes)) in stretches.into_iter().enumerate() {
            let label = label.dot(&labels::unit(lots.plant, way.unit)).dot(&Label::number(index as i64 + 1));
            let mut short = |family, during: Col, hours: Linear| {
                self.gated(family, &[&label], node.span, &during.into(), &hours, (0.0, closes - opens))
            };
            let late = short(
                "begins_late",
                first.during[index],
                Linear::constant(-opens).plus_scaled(&first.time, 1.0),
            );
            let early = short(
                "ends_early",
                last.during[index],
                Linear::constant(closes).plus_scaled(&last.time, -1.0),
            );
            happens.add(first.during[index], 1.0);
            let (start, end) = (
                Linear::constant(opens).plus_scaled(&late, 1.0),
                Linear::constant(closes).plus_scaled(&early, -1.0),
            );
            spells.push(Interval { label, start, end, happens: happens.clone() });
            happens.add(last.during[index], -1.0);
        }
        spells
    }
}
