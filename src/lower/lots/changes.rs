//! The changeovers between nodes.

use std::collections::BTreeMap;

use super::{Lots, NOISE, NodeId};
use crate::lower::rules;
use crate::plant::{Changeover, CrewId, Measure, Plant, Product, TaskId, UnitId, Work};

#[derive(Clone, Copy, Default)]
pub struct Change {
    /// Of timed work, and the least with any cleaning.
    pub hours: f64,
    pub least: f64,
    pub cleaning: Option<TaskId>,
    /// With that of its crew.
    pub cost: f64,
    pub crew: Option<CrewId>,
}

/// The changes on one unit that are not free. `None` is forbidden.
pub(super) type Changes = BTreeMap<(Product, Product), Option<Change>>;

pub(super) fn on(plant: &Plant, unit: UnitId) -> Changes {
    if plant.units[unit].changeovers.is_empty() {
        return Changes::new();
    }
    let products = plant.products_on(unit);
    let sources = products.iter().copied().chain(plant.units[unit].last_ran.map(|last| last.value));
    let pairs = sources.flat_map(|from| products.iter().map(move |to| (from, *to)));
    let change = |Changeover { work, crew, .. }| match work {
        Work::Timed { time, cost } => {
            let wages = plant.crew(crew).iter().map(|(id, amount)| amount * rules::steady_price(plant, *id));
            Some(Change {
                hours: time.hours(),
                least: time.hours(),
                cleaning: None,
                cost: wages.fold(cost, |sum, wage| sum + wage * time.hours()),
                crew,
            })
        }
        Work::Task(task) => {
            let least = plant.recipe(task, unit)?.duration.fixed.hours();
            Some(Change { least, cleaning: Some(task), ..Change::default() })
        }
        Work::Forbidden => None,
    };
    pairs.filter_map(|(from, to)| Some(((from, to), change(plant.changeover(unit, from, to)?)))).collect()
}

impl Lots<'_> {
    /// What it takes for `to` to come straight after `from`, or else first. `None` is forbidden.
    pub fn change(&self, unit: UnitId, from: Option<NodeId>, to: NodeId) -> Option<Change> {
        self.between(unit, self.product_before(unit, from), self.nodes[to].product)
    }

    pub(super) fn product_before(&self, unit: UnitId, node: Option<NodeId>) -> Option<Product> {
        node.map_or(self.plant.units[unit].last_ran.map(|last| last.value), |node| self.nodes[node].product)
    }

    pub fn has_changes(&self, unit: UnitId) -> bool {
        !self.changes[unit].is_empty()
    }

    /// Whether some change to a node asks for a cleaning task.
    pub(super) fn may_need(&self, unit: UnitId, task: TaskId, node: NodeId) -> bool {
        let mut changes =
            self.changes[unit].iter().filter(|((_, to), _)| Some(*to) == self.nodes[node].product);
        changes.any(|(_, change)| change.is_some_and(|change| change.cleaning == Some(task)))
    }

    fn between(&self, unit: UnitId, from: Option<Product>, to: Option<Product>) -> Option<Change> {
        let rule = from.zip(to).and_then(|pair| self.changes[unit].get(&pair));
        rule.copied().unwrap_or(Some(Change::default()))
    }

    pub(super) fn longest_change(&self, unit: UnitId) -> f64 {
        self.changes[unit].values().flatten().map(|change| change.hours).fold(0.0, f64::max)
    }

    /// The least time between a node and any other that comes straight before it.
    pub fn shortest_change_to(&self, unit: UnitId, to: NodeId) -> f64 {
        let others = self.visitors[unit].iter().filter(|from| self.may_precede(**from, to));
        let changes = others.filter_map(|from| self.change(unit, Some(*from), to));
        changes.map(|change| change.hours).reduce(f64::min).unwrap_or(0.0)
    }

    /// Whether it matters when in its gap a changeover is worked.
    pub(super) fn has_slots(&self, unit: UnitId) -> bool {
        let is_free = |id: &NodeId| !matches!(self.nodes[*id].role, super::Role::Cleaning { .. });
        let has_obstacles = !self.plant.units[unit].closed.intervals.is_empty()
            || self.plant.frozen.is_some()
            || self.interposed[unit].iter().any(is_free);
        self.changes[unit]
            .values()
            .flatten()
            .any(|change| change.crew.is_some() || (has_obstacles && change.hours > 0.0))
    }

    /// Whether it does no harm to ask for the changeover between any two nodes on a unit, neighbours or not. That is so
    /// if none is forbidden or a cleaning, none has a cost or a time that counts, none needs a slot, and no way round by a third node is quicker.
    pub fn changes_are_transitive(&self, unit: UnitId) -> bool {
        let (costs_count, hours_count) =
            (self.plant.counts_cost(), self.plant.counts(Measure::ChangeoverTime).is_some());
        let is_free = |change: Change| {
            change.cleaning.is_none()
                && (change.cost == 0.0 || !costs_count)
                && (change.hours == 0.0 || !hours_count)
        };
        let timed = |change: &Option<Change>| change.is_some_and(is_free);
        let mut shortest: BTreeMap<Option<Product>, f64> = BTreeMap::new();
        for node in self.visitors[unit].iter().map(|node| &self.nodes[*node]) {
            let hours = shortest.entry(node.product).or_insert(f64::INFINITY);
            *hours = hours.min(node.hours_on(unit));
        }
        let hours = |from, to| self.between(unit, from, to).map_or(0.0, |change| change.hours);
        self.changes[unit].values().all(timed)
            && !self.has_slots(unit)
            && self.changes[unit].keys().all(|&(from, to)| {
                let (from, to) = (Some(from), Some(to));
                let direct = hours(from, to) - NOISE;
                shortest
                    .iter()
                    .all(|(&by, runs)| direct <= *runs || direct <= hours(from, by) + runs + hours(by, to))
            })
    }
}
