//! The times of the points, and what ties a point to a time of the plant.
//!
//! ```text
//! 0 = T[0] <= T[1] <= ... <= T[last] = H
//! anchor at t:  sum of on[t,n] = 1,   on[t,n] => T[n] = t
//! job:          a stage starts at n => T[n] >= release,   it ends at n => T[n] <= deadline
//! ```

use super::spacing::Spacing;
use super::{Builder, Network, at};
use crate::base::Time;
use crate::milp::model::{Constraint, Domain, Label, Lagged, Linear, Model, Relation, Timeline};
use crate::plant::{Measure, Quantity};

impl Network<'_> {
    /// Whether the last point may lie before the horizon, to mark the makespan. An order is then booked early.
    pub(super) fn may_close_early(&self) -> bool {
        let mut closing = self
            .stores
            .values()
            .flat_map(|store| store.shipments.iter().map(move |shipment| (store, shipment)));
        self.plant.objective.weight(Measure::Makespan) != 0.0
            && !self
                .plant
                .quantities()
                .into_iter()
                .any(|(quantity, _)| matches!(quantity, Quantity::Stock(..)))
            && !closing.any(|(store, (time, amount))| {
                *time == self.plant.horizon.value && (*amount > 0.0 || store.capacity.is_finite())
            })
    }

    pub(super) fn times(&self, model: &mut Model, Spacing { last, step, closes_early }: Spacing) -> Timeline {
        let (horizon, step) = (self.plant.horizon, step.unwrap_or(Time::ZERO));
        let [time, order] = ["time", "time_order"].map(|family| model.series(family, &[], horizon.span));
        let times = model.timeline(time, 0..=last, Domain::NON_NEGATIVE);
        for (n, column) in times.iter() {
            let earliest = if n == last && !closes_early { horizon.value } else { step.times(n) };
            let latest = if n == 0 { Time::ZERO } else { horizon.value - step.times(last - n) };
            model.columns[column].domain = Domain::between(earliest.hours(), latest.hours());
            if n > 0 {
                model.row(order.at(n)).term(column, 1.0).term(times.at(n - 1), -1.0).at_least(step.hours());
            }
        }
        times
    }
}

impl Builder<'_, '_> {
    pub fn time(&self, n: i64) -> Linear {
        Linear::default().plus(self.times.at(n), 1.0)
    }

    /// The hours from one point to another.
    pub fn between(&self, from: i64, to: i64) -> Linear {
        self.time(to).plus(self.times.at(from), -1.0)
    }

    pub fn time_is(&self, n: i64, relation: Relation, hours: f64) -> Vec<Constraint> {
        vec![Constraint::new(self.time(n), relation, hours)]
    }

    pub(super) fn anchors(&mut self) {
        let anchors = &self.network.anchors;
        let points = 1..=if self.spacing.closes_early { self.last } else { self.last - 1 };
        for (position, (_, span)) in anchors.iter().enumerate() {
            let label = Label::number(position as i64 + 1);
            let [on, once] =
                ["on_anchor", "one_point"].map(|family| self.model.series(family, &[&label], *span));
            let (earlier, later) = (position as i64, (anchors.len() - position - 1) as i64);
            let on = self.model.timeline(on, points.start() + earlier..=points.end() - later, Domain::BINARY);
            self.model.row(once).terms(on.columns(), 1.0).equals(1.0);
            self.anchored.push(on);
        }
        let Some(&(_, span)) = anchors.first() else { return };
        let [after, before] =
            ["after_anchors", "before_anchors"].map(|family| self.model.series(family, &[], span));
        for n in points {
            let cases = anchors.iter().zip(&self.anchored).map(|((time, _), on)| {
                (Linear::default().plus(on.at(n), 1.0), self.time_is(n, Relation::Equal, time.hours()))
            });
            self.cases("anchor", &[], n, span, cases.collect::<Vec<_>>());
            if self.optimized() {
                // A point lies between the last anchor that is passed and the first that is not.
                let (mut passed, mut ahead) = (self.time(n), self.time(n));
                for (position, ((time, _), on)) in anchors.iter().zip(&self.anchored).enumerate() {
                    let previous = position.checked_sub(1).map_or(0.0, |p| anchors[p].0.hours());
                    let next =
                        anchors.get(position + 1).map_or(self.network.horizon, |(time, _)| time.hours());
                    passed.add_all(on.over(0..=n), previous - time.hours());
                    ahead.add_all(on.over(n..=self.last), next - time.hours());
                }
                self.model.row(after.at(n)).linear(&passed, 1.0).at_least(0.0);
                self.model.row(before.at(n)).linear(&ahead, 1.0).at_most(self.network.horizon);
            }
        }
    }

    /// The binary that puts a point on a time between 0 and the horizon.
    pub(super) fn anchor(&self, time: Time) -> Option<Timeline> {
        self.network
            .anchors
            .iter()
            .position(|(anchor, _)| *anchor == time)
            .map(|position| self.anchored[position])
    }

    /// 1 if this is the point of an anchor, of time 0 or of the horizon.
    pub(super) fn lies_on(&self, time: Time, n: i64) -> Linear {
        match self.anchor(time) {
            Some(on) => Linear::default().plus(on.at(n), 1.0),
            None => f64::from(n == if time.is_zero() { 0 } else { self.last }).into(),
        }
    }

    /// Whenever `happens` at a point, the time of the point stands in a relation to some hours.
    pub(super) fn window(
        &mut self,
        family: &'static str,
        id: super::OperationId,
        happens: &[Lagged],
        relation: Relation,
        hours: f64,
    ) {
        let operation = &self.network.operations[id];
        let labels: Vec<&Label> = operation.labels.iter().collect();
        for n in 0..=self.last {
            self.cases(
                family,
                &labels,
                n,
                operation.span,
                [(at(happens, n), self.time_is(n, relation, hours))],
            );
        }
    }

    pub(super) fn job_windows(&mut self) {
        let network = self.network;
        for job in network.plant.jobs.values() {
            for (id, _) in job
                .stages
                .first()
                .filter(|_| !job.release.is_zero())
                .into_iter()
                .flat_map(|first| network.batches_of(*first))
            {
                self.window("released", id, &self.starts([id]), Relation::AtLeast, job.release.hours());
            }
            let Some((last, deadline)) = job.stages.last().zip(job.deadline) else { continue };
            for (id, _) in network.batches_of(*last) {
                self.window("deadline", id, &self.ends([id]), Relation::AtMost, deadline.hours());
            }
        }
    }
}
