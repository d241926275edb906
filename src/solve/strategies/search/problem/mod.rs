//! The plant in flat tables and floating point, as the search reads it many million times.

mod calendar;
mod changeovers;
mod lags;
mod lots;
mod modes;
mod stores;
mod weights;

use std::ops::Range;

use rustc_hash::FxHashMap;

pub use calendar::{Calendar, Tariff};
pub use changeovers::{Change, ChangeWork, Changes};
pub use lags::{Event, Lag};
pub use lots::{Hold, Operation};
pub use modes::{Mode, Use};
pub use stores::{Access, Holder, Shipment, ShipmentKind, Store};
pub use weights::Weights;

use crate::base::{Id, Table, Time, id};
use crate::plant::{
    Campaign, CampaignId, Count, HeatExchange, JobId, MaintenanceId, MaterialId, Measure, Plant, ResourceId,
    TaskId, Timing, UnitId,
};
pub use crate::solve::tolerance::{INSTANT, TRACE};

id!(ModeId, StoreId, ShipmentId);
id!(
    /// One held unit of one lot.
    HoldId
);
id!(
    /// One stage of one lot. Those of a lot are consecutive.
    OperationId
);

/// In hours, where the times of a plant have no common step.
const MARGIN: f64 = 1e-3;

pub struct Problem<'p> {
    pub plant: &'p Plant,
    pub horizon: f64,
    pub frozen_until: f64,
    pub modes: Table<ModeId, Mode>,
    modes_of: Table<TaskId, Range<usize>>,
    pub operations: Table<OperationId, Operation>,
    pub holds: Table<HoldId, Hold>,
    /// The first operation of each job's first lot.
    first_operation: Table<JobId, usize>,
    pub units: Table<UnitId, Unit>,
    pub maintenance: Table<MaintenanceId, Maintenance>,
    pub stores: Table<StoreId, Store>,
    pub shipments: Table<ShipmentId, Shipment>,
    /// `None` for a resource that is free, or where cost does not count.
    pub tariffs: Table<ResourceId, Option<Tariff>>,
    /// The hours of each way that a lot can take, if there are any.
    travel: FxHashMap<(UnitId, UnitId), f64>,
    pub resource_hours: Table<ResourceId, Calendar>,
    /// For each campaign, the batches that it must have, and whether it may have others.
    pub campaigns: Table<CampaignId, (u32, bool)>,
    /// What is to stay in stock beyond the horizon arrives at least so long after its shelf life would end within it.
    pub margin: f64,
    pub weights: Weights,
    /// Only where the matches count.
    pub heat: Option<&'p HeatExchange>,
    /// Those outside jobs whose number of batches is limited.
    pub counted_tasks: Vec<TaskId>,
    /// The length of a usual batch. Violations are measured in hours, and one that has no size counts as this.
    pub usual_hours: f64,
    /// For each material, about the hours that it takes to make one of it.
    pub hours_to_make: Table<MaterialId, f64>,
    /// Whether placing a batch can delay one that was placed before it.
    pub has_longest_waits: bool,
}

pub struct Unit {
    pub calendar: Calendar,
    pub changes: Changes,
    /// Those that recur or separate, and so bear on its batches.
    pub maintenance: Vec<MaintenanceId>,
    /// What must start on it by a time, in order of that time.
    pub appointments: Vec<(f64, Appointment)>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Appointment {
    Pin(usize),
    Maintenance(MaintenanceId),
}

pub struct Maintenance {
    pub hours: f64,
    /// Infinite if it happens once.
    pub every: f64,
    pub earliest: f64,
    pub latest: f64,
}

impl<'p> Problem<'p> {
    pub fn new(plant: &'p Plant) -> Problem<'p> {
        let (horizon, weights) = (plant.horizon.value.hours(), Weights::new(plant));
        let (network, mut modes_of) = (stores::Network::new(plant), Table::default());
        let mut modes: Table<ModeId, Mode> = Table::default();
        for (id, task) in plant.tasks.iter() {
            let first = modes.len();
            for recipe in &task.recipes {
                for (blend, fractions) in (0..).zip(modes::blends(plant, id, recipe)) {
                    modes.push(Mode { blend, ..Mode::new(plant, &network, &weights, id, recipe, fractions) });
                }
            }
            modes_of.push(first..modes.len());
        }
        let shipments = network.shipments();
        let mut stores = network.stores;
        modes::fit_to_stores(&mut modes, &mut stores, &shipments);
        let units = plant.units.map(|id, _| Unit::new(plant, id, &mut modes, &modes_of));
        let mut lengths: Vec<f64> = modes
            .values()
            .filter(|mode| !mode.is_hold)
            .map(|mode| mode.hours(mode.usual_size, mode.paces[0]))
            .filter(|hours| *hours > 0.0)
            .collect();
        lengths.sort_by(f64::total_cmp);
        let usual_hours = lengths.get(lengths.len() / 2).copied().unwrap_or(1.0);
        let mut hours_to_make = plant.materials.map(|_, _| f64::INFINITY);
        for mode in modes.values() {
            for flow in mode.gives.iter().chain(&mode.takes) {
                let hours = usual_hours / (flow.fraction * mode.usual_size).max(TRACE);
                hours_to_make[flow.material] = hours_to_make[flow.material].min(hours);
            }
        }
        let (operations, holds, first_operation) = lots::operations(plant);
        let (counts_cost, varies) = (plant.counts_cost(), modes.values().any(|mode| mode.paces[0] != 0.0));
        let jobs = plant.jobs.values().filter(|_| !plant.travel.is_empty());
        let ways =
            jobs.flat_map(|job| (0..job.passages.len()).flat_map(|position| plant.ways_on(job, position)));
        let mut problem = Problem {
            plant,
            horizon,
            frozen_until: plant.frozen_until().hours(),
            modes,
            modes_of,
            operations,
            holds,
            first_operation,
            units,
            maintenance: plant.maintenance.map(|_, maintenance| Maintenance::new(maintenance, horizon)),
            stores,
            shipments,
            tariffs: plant.resources.map(|_, resource| Tariff::new(&resource.price).filter(|_| counts_cost)),
            travel: ways.map(|(from, to)| ((from, to), plant.travel_time(from, to).hours())).collect(),
            resource_hours: plant.resources.map(|_, resource| Calendar::new(&resource.closed)),
            campaigns: plant.campaigns.map(|_, campaign| members(plant, campaign)),
            margin: plant.tick().filter(|_| !varies).map_or(MARGIN, Time::hours),
            weights,
            heat: plant.counted_heat(),
            counted_tasks: plant
                .tasks
                .iter()
                .filter(|(_, task)| task.stage.is_none() && task.count != Count::default())
                .map(|(id, _)| id)
                .collect(),
            usual_hours,
            hours_to_make: hours_to_make.map(|_, hours| if hours.is_finite() { *hours } else { usual_hours }),
            has_longest_waits: false,
        };
        problem.add_lags();
        problem.has_longest_waits = problem
            .stores
            .values()
            .any(|store| store.capacity.min(store.keeps).is_finite())
            || !plant.campaigns.is_empty()
            || problem
                .operations
                .values()
                .any(|operation| operation.is_handed_over || !operation.lags.is_empty())
            || problem.units.values().any(|unit| unit.changes.has_waivers || !unit.maintenance.is_empty());
        problem
    }

    pub fn modes_of(&self, task: TaskId) -> impl ExactSizeIterator<Item = ModeId> + Clone + use<> {
        self.modes_of[task].clone().map(ModeId::new)
    }

    /// Whether it has lots of jobs and nothing else, and only their units and their own stages tie them together.
    pub fn has_only_lots(&self) -> bool {
        let plant = self.plant;
        let is_free = |mode: &Mode| {
            plant.tasks[mode.task].stage.is_some()
                && mode.uses.is_empty()
                && mode.family.is_none()
                && mode.fractions.is_empty()
        };
        !self.operations.is_empty()
            && !self.has_longest_waits
            && (self.stores.is_empty() && self.heat.is_none())
            && (plant.maintenance.is_empty() && plant.frozen.is_none() && plant.pins.is_empty())
            && (plant.requirements.is_empty() && plant.together.is_empty() && plant.crews.is_empty())
            && plant.jobs.values().all(|job| {
                job.holds.is_empty() && job.same_unit.is_empty() && job.after.is_empty() && !job.lots.vary()
            })
            && plant.counts(Measure::CycleTime).is_none()
            && self.modes.values().all(is_free)
    }

    /// Whether the objective or a rule can gain by a batch that starts later than it could.
    pub fn prefers_some_times(&self) -> bool {
        self.weights.holding.values().any(|weight| *weight != 0.0)
            || self.tariffs.values().flatten().any(|tariff| tariff.steps().next().is_some())
            || self.plant.counts(Measure::Earliness).is_some()
    }

    /// The one whose fractions are nearest to these.
    pub fn mode_with(&self, task: TaskId, unit: UnitId, fractions: &[f64]) -> Option<ModeId> {
        let misfit = |mode: &ModeId| {
            self.modes[*mode].fractions.iter().zip(fractions).map(|(a, b)| (a - b).abs()).sum::<f64>()
        };
        self.modes_of(task)
            .filter(|mode| self.modes[*mode].unit == unit)
            .min_by(|a, b| misfit(a).total_cmp(&misfit(b)))
    }

    #[inline]
    pub fn travel(&self, from: UnitId, to: UnitId) -> f64 {
        self.travel.get(&(from, to)).copied().unwrap_or(0.0)
    }

    /// With its usual fractions.
    pub fn mode(&self, task: TaskId, unit: UnitId) -> Option<ModeId> {
        self.modes_of(task).find(|mode| self.modes[*mode].unit == unit)
    }

    /// Lots count from 1, and stages from 0.
    pub fn operation(&self, job: JobId, lot: u32, stage: usize) -> OperationId {
        let stages = self.plant.jobs[job].stages.len();
        OperationId::new(self.first_operation[job] + (lot as usize - 1) * stages + stage)
    }

    /// The plant's objective for a sum of the search, or the reverse.
    pub fn signed(&self, value: f64) -> f64 {
        self.plant.objective.sense.sign() * value
    }
}

/// The batches that a campaign must have, and whether it may have others.
fn members(plant: &Plant, campaign: &Campaign) -> (u32, bool) {
    let tasks = campaign
        .members
        .iter()
        .flat_map(|member| plant.tasks_of(member))
        .filter(|task| !plant.is_hold(**task));
    tasks.map(|task| &plant.tasks[*task]).fold((0, false), |(least, may_grow), task| {
        match task.recipes.iter().filter(|recipe| campaign.units.contains(&recipe.unit)).count() {
            0 => (least, may_grow),
            all if all == task.recipes.len() => {
                (least + task.count.min, may_grow || task.count.max != Some(task.count.min))
            }
            _ => (least, true),
        }
    })
}

impl Unit {
    fn new(
        plant: &Plant,
        id: UnitId,
        modes: &mut Table<ModeId, Mode>,
        modes_of: &Table<TaskId, Range<usize>>,
    ) -> Unit {
        let own = plant.maintenance.iter().filter(|(_, maintenance)| maintenance.units.contains(&id));
        let pins = plant
            .pins
            .iter()
            .enumerate()
            .filter(|(_, pin)| pin.unit == id && pin.start >= plant.frozen_until());
        let mut appointments: Vec<_> =
            pins.map(|(index, pin)| (pin.start.hours(), Appointment::Pin(index))).collect();
        appointments.extend(own.clone().filter_map(|(id, maintenance)| match maintenance.timing {
            Timing::Once { latest, .. } => Some((
                latest.min(plant.horizon.value - maintenance.duration).hours(),
                Appointment::Maintenance(id),
            )),
            Timing::Every(_) => None,
        }));
        appointments.sort_by(|a, b| a.0.total_cmp(&b.0));
        let bearing =
            own.filter(|(_, one)| matches!(one.timing, Timing::Every(_)) || !one.separates.is_empty());
        let of_tasks = plant.units[id].tasks.iter().flat_map(|task| modes_of[*task].clone().map(ModeId::new));
        let own_modes: Vec<ModeId> = of_tasks.filter(|mode| modes[*mode].unit == id).collect();
        Unit {
            calendar: Calendar::new(&plant.units[id].closed),
            changes: Changes::new(plant, id, &own_modes, modes),
            maintenance: bearing.map(|(id, _)| id).collect(),
            appointments,
        }
    }
}

impl Maintenance {
    fn new(maintenance: &crate::plant::Maintenance, horizon: f64) -> Maintenance {
        let hours = maintenance.duration.hours();
        match maintenance.timing {
            Timing::Every(period) => {
                Maintenance { hours, every: period.hours(), earliest: 0.0, latest: horizon - hours }
            }
            Timing::Once { earliest, latest } => Maintenance {
                hours,
                every: f64::INFINITY,
                earliest: earliest.hours(),
                latest: latest.hours().min(horizon - hours),
            },
        }
    }

    pub fn recurs(&self) -> bool {
        self.every.is_finite()
    }
}
