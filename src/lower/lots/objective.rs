//! The objective of a sequencing model.
//!
//! ```text
//! last_end:  makespan >= start[a] + p[a]                       for a last stage
//! lateness:  late[a] >= start[a] + p[a] - due
//! repeat:    a last and b first on j  implies  start[b] + cycle_time >= end[a] + changeover[a,b]
//! ```

use super::{Builder, NodeId};
use crate::lower::rules;
use crate::milp::model::{Constraint, Disjunct, Domain, Label, Linear, Relation};
use crate::plant::{Measure, Product, Sense, UnitId};

/// A makespan of more ticks than this gains nothing from being whole.
const MOST_TICKS: f64 = 1e4;

impl Builder<'_, '_> {
    pub(super) fn objective(&mut self) {
        let (plant, mut total) = (self.lots.plant, Linear::default());
        let measures: &[rules::Measured<Self>] = &[
            (Measure::Cost, |builder| builder.cost()),
            (Measure::Makespan, Self::makespan),
            (Measure::Tardiness, Self::tardiness),
            (Measure::CycleTime, Self::cycle_time),
        ];
        total.add_scaled(&rules::weighted(plant, self, measures), 1.0);
        self.model.maximize = plant.objective.sense == Sense::Maximize;
        self.model.add_to_objective(&total, plant.objective.span);
    }

    fn cost(&self) -> Linear {
        let mut cost = Linear::default();
        self.lots.nodes.ids().for_each(|id| cost.add_scaled(&self.by_way(id, |way| way.cost), 1.0));
        for (unit, arcs) in self.columns.paths.iter() {
            for (&(from, to), &arc) in arcs.iter().flatten() {
                cost.add(arc, self.lots.change(unit, from, to).map_or(0.0, |change| change.cost));
            }
        }
        cost
    }

    fn last_stages(&self) -> Vec<NodeId> {
        let nodes = self.lots.nodes.iter();
        nodes.filter(|(_, node)| node.is_stage() && node.next.is_none()).map(|(id, _)| id).collect()
    }

    /// At `-O1` it counts whole ticks, so that a solver can round its bound up.
    fn makespan(&mut self) -> Linear {
        let (plant, ends) = (self.lots.plant, self.last_stages());
        let most = ends.iter().map(|id| self.model.greatest(&self.finish(*id))).fold(0.0, f64::max);
        // A rule or a repeat can hold a batch back until some time between two ticks.
        let on_ticks = self.lots.may_shift() && plant.objective.weight(Measure::CycleTime) == 0.0;
        let tick = self.lots.tick().filter(|_| on_ticks).map(|tick| tick.hours());
        let (unit, hours, domain) = match tick.filter(|tick| self.optimized() && most / tick <= MOST_TICKS) {
            Some(tick) => ("ticks", tick, Domain::whole((most / tick).ceil())),
            None => ("hours", 1.0, Domain::NON_NEGATIVE),
        };
        let series = self.model.series("makespan", &[&Label::of(unit)], plant.objective.span);
        let makespan = Linear::default().plus(self.model.column(series, domain), hours);
        for id in ends {
            self.relate("last_end", id, &makespan, Relation::AtLeast, &self.finish(id));
        }
        if self.optimized() {
            self.loads("load", &makespan, true);
        }
        makespan
    }

    fn tardiness(&mut self) -> Linear {
        let (lots, mut total) = (self.lots, Linear::default());
        for id in self.last_stages() {
            let node = &lots.nodes[id];
            let Some(Product::Job(job)) = node.product else { continue };
            let Some(due) = lots.plant.jobs[job].due else { continue };
            let series = self.model.series("late", &[&node.label], node.span);
            let late = self.model.column(series, Domain::NON_NEGATIVE);
            let allowed = Linear::constant(due.hours()).plus(late, 1.0);
            self.relate("lateness", id, &allowed, Relation::AtLeast, &self.finish(id));
            total.add(late, 1.0);
        }
        total
    }

    fn cycle_time(&mut self) -> Linear {
        let (lots, plant) = (self.lots, self.lots.plant);
        let last_end = lots.nodes.values().map(|node| node.latest + node.longest()).fold(0.0, f64::max);
        let change = plant.units.ids().map(|unit| lots.longest_change(unit)).fold(0.0, f64::max);
        let series = self.model.series("cycle_time", &[&Label::of("hours")], plant.objective.span);
        let column = self.model.column(series, Domain::between(0.0, last_end + change));
        self.columns.cycle_time = Some(column);
        plant.units.ids().for_each(|unit| self.repeat(unit, &column.into()));
        if self.optimized() {
            self.loads("cycle_load", &column.into(), false);
        }
        column.into()
    }

    fn repeat(&mut self, unit: UnitId, period: &Linear) {
        let lots = self.lots;
        for &last in &lots.visitors[unit] {
            let closes = self.closes(last, unit);
            for &first in lots.visitors[unit].iter().filter(|id| **id == last || lots.may_precede(**id, last))
            {
                let when = vec![closes.clone(), self.opens(first, unit)];
                match lots.change(unit, Some(last), first) {
                    Some(change) => {
                        let mut ready = self.end_on(last, unit);
                        ready.constant += change.hours;
                        let again = self.start(first).plus_scaled(period, 1.0);
                        let rows = vec![Constraint::new(ready, Relation::AtMost, again)];
                        self.either("repeat", unit, (last, first), vec![Disjunct { when, rows }]);
                    }
                    None => {
                        let labels = self.pair_labels(unit, (last, first));
                        let series =
                            self.model.series("no_repeat", &labels.each_ref(), lots.plant.objective.span);
                        self.model.clause(series, &when.iter().map(Linear::complement).collect::<Vec<_>>());
                    }
                }
            }
        }
    }
}
