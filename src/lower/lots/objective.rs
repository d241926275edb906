//! The objective of a sequencing model.
//!
//! ```text
//! last_end:  makespan >= start[a] + p[a]                       for a last stage
//! lateness:  late[a] >= start[a] + p[a] - due,   and so for `early` and `flow`
//! repeat:    a last and b first on j  implies  start[b] + cycle_time >= end[a] + changeover[a,b]
//! ```
//!
//! Where a rule could be met by a worse measure, each such column also equals one of its lower limits.

use super::changes::Change;
use super::{Builder, NodeId};
use crate::lower::rules::{self, Deviation};
use crate::milp::model::{Constraint, Disjunct, Disjunction, Domain, Label, Linear, Relation};
use crate::plant::{Measure, Sense, UnitId};

/// A makespan of more ticks than this gains nothing from being whole.
const MOST_TICKS: f64 = 1e4;

impl Builder<'_, '_> {
    pub(super) fn objective(&mut self) {
        let plant = self.lots.plant;
        let mut total = self.output(&rules::output_weights(plant));
        let measures: &[rules::Measured<Self>] = &[
            (Measure::Cost, |builder| builder.measure(Measure::Cost)),
            (Measure::Makespan, |builder| builder.measure(Measure::Makespan)),
            (Measure::Tardiness, |builder| builder.measure(Measure::Tardiness)),
            (Measure::CycleTime, |builder| builder.measure(Measure::CycleTime)),
            (Measure::Earliness, |builder| builder.measure(Measure::Earliness)),
            (Measure::FlowTime, |builder| builder.measure(Measure::FlowTime)),
            (Measure::ChangeoverTime, |builder| builder.measure(Measure::ChangeoverTime)),
            (Measure::Utility, |builder| builder.measure(Measure::Utility)),
        ];
        total.add_scaled(&rules::weighted(plant, self, measures), 1.0);
        if plant.counts(Measure::CycleTime).is_some() {
            self.measure(Measure::CycleTime);
        }
        self.model.maximize = plant.objective.sense == Sense::Maximize;
        self.model.add_to_objective(&total, plant.objective.span);
    }

    /// It is stated once, whatever asks for it.
    pub(super) fn measure(&mut self, measure: Measure) -> Linear {
        if let Some(known) = self.measures.get(&measure) {
            return known.clone();
        }
        let value = match measure {
            Measure::Throughput => self.output(&rules::weigh_output(self.lots.plant, 0.0, 1.0)),
            Measure::Profit => self
                .output(&rules::weigh_output(self.lots.plant, 1.0, 0.0))
                .plus_scaled(&self.measure(Measure::Cost), -1.0),
            Measure::Cost => self.cost(),
            Measure::Utility => self.utility([1.0; 2]),
            Measure::Makespan => self.makespan(),
            Measure::CycleTime => self.cycle_time(),
            Measure::ChangeoverTime => {
                let (lots, timed) = (self.lots, self.over_changes(|change| change.hours));
                let cleanings = lots
                    .plant
                    .tasks
                    .ids()
                    .filter(|task| lots.plant.tasks[*task].cleaning)
                    .flat_map(|task| &lots.of_task[task]);
                cleanings.fold(timed, |sum, id| sum.plus_scaled(&self.by_way(*id, |way| way.hours), 1.0))
            }
            Measure::Tardiness => self.deviations(measure, ["late", "lateness"]),
            Measure::Earliness => self.deviations(measure, ["early", "earliness"]),
            Measure::FlowTime => self.deviations(measure, ["flow", "flow_time"]),
        };
        self.measures.entry(measure).or_insert(value).clone()
    }

    fn cost(&mut self) -> Linear {
        let mut cost = Linear::default();
        self.lots.nodes.ids().for_each(|id| cost.add_scaled(&self.by_way(id, |way| way.cost), 1.0));
        let parts = [
            self.over_changes(|change| change.cost),
            self.tariffs(),
            self.holding_costs(),
            self.order_costs(),
            self.utility(
                self.lots.plant.heat.as_ref().map_or([0.0; 2], |heat| [heat.hot_price, heat.cold_price]),
            ),
        ];
        parts.iter().fold(cost, |sum, part| sum.plus_scaled(part, 1.0))
    }

    fn over_changes(&self, value: fn(Change) -> f64) -> Linear {
        let mut sum = Linear::default();
        for (unit, arcs) in self.columns.paths.iter() {
            for (&(from, to), &arc) in arcs.iter().flatten() {
                sum.add(arc, self.lots.change(unit, from, to).map_or(0.0, value));
            }
        }
        sum
    }

    /// If a rule asks for that: `value` is at most 0, or at most the limit of a node that runs.
    fn attain(&mut self, measure: Measure, label: &Label, value: &Linear, limits: Vec<(NodeId, Linear)>) {
        let mut rules = self.lots.plant.inequalities();
        let Some((_, cause)) = rules.find(|(rule, _)| rule.measures_to_worsen().any(|one| one == measure))
        else {
            return;
        };
        let labels = [&Label::of(measure.keyword()), label];
        let [chosen, one, runs] = ["attains", "attains_one", "attains_runs"]
            .map(|family| self.model.series(family, &labels, cause));
        let chosen = self.model.timeline(chosen, 0..=limits.len() as i64, Domain::BINARY);
        self.model.row(one).terms(chosen.columns(), 1.0).equals(1.0);
        let limits = limits.into_iter().map(|(node, limit)| (self.runs(node), limit)).collect::<Vec<_>>();
        let mut disjuncts = Vec::new();
        for ((index, chosen), (is_there, limit)) in
            chosen.iter().zip([(1.0.into(), 0.0.into())].into_iter().chain(limits))
        {
            self.model.row(runs.at(index)).term(chosen, 1.0).linear(&is_there, -1.0).at_most(0.0);
            disjuncts.push(Disjunct {
                when: vec![chosen.into()],
                rows: vec![Constraint::new(value.clone(), Relation::AtMost, limit)],
            });
        }
        self.model.disjunction(
            self.options.disjunctions,
            Disjunction { family: "attained", labels: &labels, cause, disjuncts },
        );
    }

    /// Rows that hold only if a lot runs need a bound on their columns.
    fn up_to(&self, most: f64) -> Domain {
        if self.lots.is_plain && self.model.program.is_none() {
            Domain::NON_NEGATIVE
        } else {
            Domain::between(0.0, most.max(0.0))
        }
    }

    /// With the batches of tasks.
    fn last_stages(&self) -> Vec<NodeId> {
        let nodes = self.lots.nodes.iter();
        nodes.filter(|(_, node)| node.processes() && node.next.is_none()).map(|(id, _)| id).collect()
    }

    /// At `-O1` it counts whole ticks, so that a solver can round its bound up.
    fn makespan(&mut self) -> Linear {
        let (plant, ends) = (self.lots.plant, self.last_stages());
        let most = ends.iter().map(|id| self.model.greatest(&self.end(*id))).fold(0.0, f64::max);
        // A rule or a repeat can hold a batch back until some time between two ticks.
        let on_ticks = self.lots.may_shift()
            && plant.counts(Measure::CycleTime).is_none()
            && !plant.inequalities().any(|(rule, _)| !self.lots.is_plain && rule.lag.is_none());
        let tick = self.lots.tick.filter(|_| on_ticks).map(|tick| tick.hours());
        let (unit, hours, domain) = match tick.filter(|tick| self.optimized() && most / tick <= MOST_TICKS) {
            Some(tick) => ("ticks", tick, Domain::whole((most / tick).ceil())),
            None => ("hours", 1.0, self.up_to(most)),
        };
        let series = self.model.series("makespan", &[&Label::of(unit)], plant.objective.span);
        let makespan = Linear::default().plus(self.model.column(series, domain), hours);
        let ends: Vec<_> = ends.into_iter().map(|id| (id, self.end(id))).collect();
        ends.iter().for_each(|(id, end)| self.relate("last_end", *id, &makespan, Relation::AtLeast, end));
        self.attain(Measure::Makespan, &Label::of(unit), &makespan, ends);
        if self.optimized() {
            self.loads("load", &makespan, true);
            self.resource_loads(&makespan);
        }
        makespan
    }

    fn deviations(&mut self, measure: Measure, [column, row]: [&'static str; 2]) -> Linear {
        let (lots, mut total) = (self.lots, Linear::default());
        for id in self.last_stages() {
            let node = &lots.nodes[id];
            let job = node.batch().and_then(|(task, _)| lots.plant.job_of(task));
            let Some(deviation) = job.and_then(|job| Deviation::of(job, measure)) else { continue };
            let (series, beyond) =
                (self.model.series(column, &[&node.label], node.span), deviation.beyond(&self.end(id)));
            let hours = Linear::from(self.model.column(series, self.up_to(self.model.greatest(&beyond))));
            self.relate(row, id, &hours, Relation::AtLeast, &beyond);
            self.attain(measure, &node.label, &hours, vec![(id, beyond)]);
            total.add_scaled(&hours, deviation.weight);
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
