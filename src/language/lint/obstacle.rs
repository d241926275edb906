//! Why a recipe can run no batch.

use super::hours::OpenHours;
use super::pace::{least_hours, ready};
use super::traffic::Traffic;
use super::{amount, at_most, exceeds};
use crate::base::number::{hours, plain};
use crate::base::{Code, Span, Table};
use crate::plant::{Maintenance, MaterialId, Plant, Recipe, ResourceId, TaskId, Timing, UnitId, Use};

pub struct Obstacle {
    pub code: Code,
    /// A clause, with the arithmetic.
    pub reason: String,
    /// The statement in the way.
    pub place: Span,
    pub help: String,
    /// Whether it stops an empty batch too.
    pub stops_all: bool,
}

/// The most that the plant ever offers a batch.
pub struct Room<'a> {
    plant: &'a Plant,
    traffic: &'a Table<MaterialId, Traffic>,
    open: &'a Table<UnitId, OpenHours>,
    capacities: Table<ResourceId, f64>,
    /// The recurring maintenance with the shortest period, and that period.
    recurring: Table<UnitId, Option<(&'a Maintenance, f64)>>,
}

impl<'a> Room<'a> {
    pub fn new(
        plant: &'a Plant,
        traffic: &'a Table<MaterialId, Traffic>,
        open: &'a Table<UnitId, OpenHours>,
    ) -> Self {
        let capacities = plant.resources.map(|_, resource| resource.capacity.peak());
        let mut recurring = plant.units.map(|_, _| None);
        for maintenance in plant.maintenance.values() {
            let Timing::Every(period) = maintenance.timing else { continue };
            for &unit in &maintenance.units {
                if recurring[unit].is_none_or(|(_, shortest)| period.hours() < shortest) {
                    recurring[unit] = Some((maintenance, period.hours()));
                }
            }
        }
        Room { plant, traffic, open, capacities, recurring }
    }

    /// What stands in the way whatever else runs.
    pub fn obstacle(&self, task: TaskId, recipe: &Recipe) -> Option<Obstacle> {
        if self.plant.is_hold(task) {
            return None;
        }
        self.too_long(task, recipe)
            .or_else(|| self.outside_window(task, recipe))
            .or_else(|| self.beyond_resource(recipe))
            .or_else(|| self.overflow(recipe))
            .or_else(|| self.scarce_input(recipe))
    }

    /// The earliest start that the inputs allow, if the batch then ends in time.
    pub fn start(&self, recipe: &Recipe, earliest: &Table<MaterialId, f64>) -> Result<f64, Obstacle> {
        let inputs = recipe.inputs.iter().filter(|input| recipe.size.max > 0.0 && input.range.min > 0.0);
        let last =
            inputs.map(|input| (ready(input, earliest), input.material)).max_by(|a, b| a.0.total_cmp(&b.0));
        let Some((start, id)) = last else { return Ok(0.0) };
        let (material, horizon, least) =
            (&self.plant.materials[id], self.plant.horizon.value, least_hours(recipe));
        if !exceeds(start + least, horizon.hours()) {
            return Ok(start.max(0.0));
        }
        let name = &material.name;
        let supply = format!("give {name} an `initial` stock or a `delivery`, or write `initial unlimited`");
        let (code, reason, help) = if start.is_finite() {
            let (from, end) = (hours(earliest[id]), hours(start + least));
            let reason = format!(
                "there is no {name} before {from}, so a batch ends at {} + {} = {end} at the earliest, beyond the horizon of {horizon}",
                hours(start),
                hours(least)
            );
            (Code::NeverRuns, reason, format!("lengthen the horizon to {end}, or supply {name} earlier"))
        } else if self.traffic[id].makers.is_empty() {
            (Code::NoSupply, format!("nothing supplies {name}"), supply)
        } else {
            (
                Code::NeverRuns,
                format!("there is no {name} at first, and no task that makes it can start"),
                supply,
            )
        };
        Err(Obstacle { code, reason, place: material.span, help, stops_all: recipe.size.min > 0.0 })
    }

    fn too_long(&self, task: TaskId, recipe: &Recipe) -> Option<Obstacle> {
        let (plant, least) = (self.plant, least_hours(recipe));
        let (unit, open) = (&plant.units[recipe.unit], &self.open[recipe.unit]);
        let (limit, place, help) = if exceeds(least, plant.horizon.value.hours()) {
            (format!("the horizon is {}", plant.horizon.value), plant.horizon.span, "lengthen the horizon")
        } else if exceeds(least, open.total) {
            (
                format!("{} is open for {} in all", unit.name, hours(open.total)),
                unit.closed.span,
                "open it for longer",
            )
        } else if exceeds(least, open.longest) && plant.tasks[task].pausable.is_none() {
            let limit = format!("{} is open for at most {} at a stretch", unit.name, hours(open.longest));
            (limit, unit.closed.span, "mark it `pausable` if it may stop for closed hours")
        } else {
            let (maintenance, period) =
                self.recurring[recipe.unit].filter(|(_, period)| exceeds(least, *period))?;
            (
                format!("{} comes every {}", maintenance.name, hours(period)),
                maintenance.span,
                "lengthen `every`",
            )
        };
        let reason = format!("a batch takes at least {}, and {limit}", hours(least));
        Some(Obstacle { code: Code::NeverRuns, reason, place, help: help.to_owned(), stops_all: true })
    }

    /// That of a stage is its job's, which has a finding of its own.
    fn outside_window(&self, task: TaskId, recipe: &Recipe) -> Option<Obstacle> {
        let (task, horizon, least) = (&self.plant.tasks[task], self.plant.horizon.value, least_hours(recipe));
        let (what, limit) = task
            .deadline
            .filter(|deadline| *deadline < horizon)
            .map_or(("the horizon", horizon), |deadline| ("its deadline", deadline));
        exceeds(task.release.hours() + least, limit.hours()).then(|| Obstacle {
            code: Code::NeverRuns,
            reason: format!(
                "a batch takes at least {} from its release at {}, and {what} is {limit}",
                hours(least),
                task.release
            ),
            place: task.span,
            help: format!("it needs at least {} more", hours(task.release.hours() + least - limit.hours())),
            stops_all: true,
        })
    }

    fn beyond_resource(&self, recipe: &Recipe) -> Option<Obstacle> {
        recipe.uses.iter().find_map(|&Use { resource: id, amount: usage, part: _ }| {
            let size = if usage.per_size < 0.0 { recipe.size.max } else { recipe.size.min };
            let (resource, least, most) = (&self.plant.resources[id], usage.at(size), self.capacities[id]);
            exceeds(least, most).then(|| {
                let sum = match usage.per_size * size == 0.0 {
                    true => String::new(),
                    false => {
                        format!("{} + {} × {} = ", plain(usage.fixed), plain(usage.per_size), plain(size))
                    }
                };
                let (name, least, most) = (&resource.name, plain(least), plain(most));
                Obstacle {
                    code: Code::DoesNotFit,
                    reason: format!(
                        "a batch uses at least {sum}{least} of {name}, whose capacity is at most {most}"
                    ),
                    place: resource.span,
                    help: format!("raise the capacity to {least}, or let a batch use less"),
                    stops_all: least_hours(recipe) > 0.0,
                }
            })
        })
    }

    fn overflow(&self, recipe: &Recipe) -> Option<Obstacle> {
        recipe.outputs.iter().filter(|_| recipe.rate.is_none()).find_map(|flow| {
            let (material, drawn) = (&self.plant.materials[flow.material], self.traffic[flow.material].most_drawn);
            let (given, capacity) = (flow.range.min * recipe.size.min, material.storage.capacity());
            let shown = |value: f64| amount(self.plant, flow.material, value);
            exceeds(given, capacity + drawn).then(|| Obstacle {
                code: Code::DoesNotFit,
                reason: format!(
                    "its least batch gives {} of {}, but storage holds {} and {} can be taken at that instant",
                    shown(given),
                    material.name,
                    shown(capacity),
                    at_most(self.plant, flow.material, drawn)
                ),
                place: material.span,
                help: format!("lower the least size, or raise the storage to {}", shown(given - drawn)),
                stops_all: true,
            })
        })
    }

    fn scarce_input(&self, recipe: &Recipe) -> Option<Obstacle> {
        recipe.inputs.iter().find_map(|flow| {
            let (material, traffic) = (&self.plant.materials[flow.material], &self.traffic[flow.material]);
            let (taken, all) = (
                flow.range.min * recipe.size.min,
                material.initial + traffic.delivered(self.plant.horizon.value),
            );
            let shown = |value: f64| amount(self.plant, flow.material, value);
            (!material.bought && traffic.makers.is_empty() && all > 0.0 && exceeds(taken, all)).then(|| {
                Obstacle {
                    code: Code::NeverRuns,
                    reason: format!(
                        "its least batch takes {} of {}, and there is only ever {}",
                        shown(taken),
                        material.name,
                        shown(all)
                    ),
                    place: material.span,
                    help: format!("lower the least size, or supply {} more", shown(taken - all)),
                    stops_all: true,
                }
            })
        })
    }
}
