//! The frozen part of a schedule. It was verified as it was frozen, so all that counts here is the state it leaves.

use super::changeover;
use crate::base::{Table, Time};
use crate::plant::{FamilyId, GroupId, MaintenanceId, Pin, Plant, Product, Recipe, TaskId, UnitId};
use crate::schedule::{Batch, Downtime, Schedule};

/// Times of a stored schedule that differ by less are the same.
const SAME_HOURS: f64 = 1e-6;

/// With nothing frozen, it is empty and leaves each unit as the plant declares it.
pub struct Past {
    pub schedule: Schedule,
    pub lines: Table<UnitId, Legacy>,
    pub changeover_cost: f64,
}

/// How the past leaves a unit.
#[derive(Default)]
pub struct Legacy {
    /// When it is free.
    pub opens: f64,
    /// `None` if it needs no changeover.
    pub last: Option<Product>,
    /// A changeover from `last` that has begun, and the hours of it that are left.
    pub begun: Option<(Product, f64)>,
    /// A `consecutive` family that can go on only if it does so first.
    pub under_way: Option<FamilyId>,
    /// The `consecutive` families that cannot run here again.
    pub over: Vec<FamilyId>,
}

pub fn is_past(plant: &Plant, pin: &Pin) -> bool {
    pin.start < plant.frozen_until()
}

/// Each with its order, time and amount.
pub fn dispatches(plant: &Plant) -> impl Iterator<Item = (usize, Time, f64)> + Clone {
    plant.frozen.iter().flat_map(|frozen| &frozen.dispatches).copied()
}

impl Past {
    pub fn new(plant: &Plant) -> Past {
        let mut schedule = Schedule::default();
        for pin in plant.pins.iter().filter(|pin| is_past(plant, pin)) {
            let Some(recipe) = plant.recipe(pin.task, pin.unit) else { continue };
            let (start, size) = (pin.start.hours(), pin.size.unwrap_or(recipe.size.min));
            let end = start + recipe.duration.hours(size);
            schedule.batches.push(Batch::new(pin.task, pin.unit, start, end, size));
        }
        for &(maintenance, start) in plant.frozen.iter().flat_map(|frozen| &frozen.maintenance) {
            let end = (start + plant.maintenance[maintenance].duration).hours();
            schedule.maintenance.push(Downtime { maintenance, start: start.hours(), end });
        }
        schedule.sort();
        let mut past = Past { schedule, lines: Table::default(), changeover_cost: 0.0 };
        for unit in plant.units.ids() {
            let (legacy, cost) = past.replay(plant, unit);
            past.lines.push(legacy);
            past.changeover_cost += cost;
        }
        past
    }

    /// With the cost of the unit's changeovers.
    fn replay(&self, plant: &Plant, unit: UnitId) -> (Legacy, f64) {
        let on_unit = |downtime: &&Downtime| plant.maintenance[downtime.maintenance].units.contains(&unit);
        let mut downtimes = self.schedule.maintenance.iter().filter(on_unit).peekable();
        let mut legacy =
            Legacy { last: plant.units[unit].last_ran.map(|last| last.value), ..Legacy::default() };
        let mut cost = 0.0;
        for batch in self.schedule.batches.iter().filter(|batch| batch.unit == unit).map(Some).chain([None]) {
            while let Some(down) =
                downtimes.next_if(|down| batch.is_none_or(|b| down.end <= b.start + SAME_HOURS))
            {
                legacy.last.take_if(|_| plant.maintenance[down.maintenance].resets_changeover);
                legacy.over.extend(legacy.under_way.take());
                legacy.opens = down.end;
            }
            let Some(batch) = batch else { break };
            let last = legacy.last.replace(Product::Task(batch.task));
            cost += last
                .and_then(|last| changeover::step(plant, unit, last, batch.task))
                .map_or(0.0, |step| step.cost);
            let family =
                plant.tasks[batch.task].family.filter(|id| plant.families[*id].consecutive.is_some());
            legacy
                .over
                .extend(std::mem::replace(&mut legacy.under_way, family).filter(|old| Some(*old) != family));
            legacy.opens = batch.end;
        }
        legacy.opens = legacy.opens.max(plant.frozen_until().hours());
        legacy.begun = self.begun(plant, unit, &legacy);
        (legacy, cost)
    }

    fn begun(&self, plant: &Plant, unit: UnitId, legacy: &Legacy) -> Option<(Product, f64)> {
        let own = plant.frozen.as_ref()?.changeovers.iter().filter(|begun| begun.unit == unit);
        let begun = own.max_by_key(|begun| begun.start).filter(|begun| Some(begun.from) == legacy.last)?;
        let (start, to) = (begun.start.hours(), *plant.tasks_of(&begun.to).first()?);
        let end = start + changeover::step(plant, unit, begun.from, to)?.hours;
        let used =
            self.schedule.batches.iter().any(|batch| batch.unit == unit && batch.end > start + SAME_HOURS);
        let cut = self.schedule.maintenance.iter().any(|down| {
            let overlap = down.end.min(end) - down.start.max(start);
            plant.maintenance[down.maintenance].units.contains(&unit) && overlap > SAME_HOURS
        });
        (!used && !cut).then_some((begun.to, (end - legacy.opens).max(0.0)))
    }

    pub fn batches<'a>(&'a self, plant: &'a Plant) -> impl Iterator<Item = (&'a Batch, &'a Recipe)> {
        self.schedule.batches.iter().filter_map(|batch| Some((batch, plant.recipe(batch.task, batch.unit)?)))
    }

    pub fn count(&self, task: TaskId) -> u32 {
        self.schedule.batches.iter().filter(|batch| batch.task == task).count() as u32
    }

    pub fn makespan(&self) -> f64 {
        self.schedule.batches.iter().map(|batch| batch.end).fold(0.0, f64::max)
    }

    /// The end of the last occurrence, or 0.
    pub fn since(&self, id: MaintenanceId) -> f64 {
        self.schedule.maintenance.iter().rfind(|down| down.maintenance == id).map_or(0.0, |down| down.end)
    }

    /// Whether a group holds each separated family that has run since the last occurrence.
    pub fn allows(&self, plant: &Plant, id: MaintenanceId, group: GroupId) -> bool {
        let (maintenance, since) = (&plant.maintenance[id], self.since(id));
        let recent =
            |batch: &&Batch| maintenance.units.contains(&batch.unit) && batch.start >= since - SAME_HOURS;
        self.schedule.batches.iter().filter(recent).filter_map(|batch| plant.tasks[batch.task].family).all(
            |family| {
                let holds = |group: &GroupId| plant.groups[*group].families.contains(&family);
                holds(&group) || !maintenance.separates.iter().any(holds)
            },
        )
    }
}

/// A past moment as an exact time: that of a shipment or the horizon, if only rounding sets them apart.
pub fn exact(plant: &Plant, hours: f64) -> Time {
    let mut stated =
        plant.deliveries.iter().chain(&plant.orders).map(|s| s.time).chain([plant.horizon.value]);
    stated
        .find(|time| (time.hours() - hours).abs() <= SAME_HOURS)
        .or(Time::nearest(hours))
        .unwrap_or_default()
}
