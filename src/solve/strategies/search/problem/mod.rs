//! The plant in flat tables and floating point, as the search reads it many million times.

mod calendar;
mod changeovers;
mod lags;
mod modes;
mod stores;

use std::ops::Range;

pub use calendar::{Calendar, Tariff};
pub use changeovers::{Change, ChangeWork, Changes};
pub use lags::{Event, Lag};
pub use modes::Mode;
pub use stores::{Access, Holder, Shipment, ShipmentKind, Store};

use crate::base::{Id, Table, Time, id};
use crate::lower::rules;
use crate::plant::{
    Count, JobId, MaintenanceId, MaterialId, Measure, Plant, ResourceId, Storage, TaskId, Timing, UnitId,
};

id!(ModeId, StoreId, ShipmentId);
id!(
    /// One stage of one lot. Those of a lot are consecutive.
    OperationId
);

/// Times this many hours apart are one. It is far below what the verifier allows.
pub const INSTANT: f64 = 1e-8;
/// The same for amounts.
pub const TRACE: f64 = 1e-7;

pub struct Problem<'p> {
    pub plant: &'p Plant,
    pub horizon: f64,
    pub frozen_until: f64,
    pub modes: Table<ModeId, Mode>,
    modes_of: Table<TaskId, Range<usize>>,
    pub operations: Table<OperationId, Operation>,
    /// The first operation of each job's first lot.
    first_operation: Table<JobId, usize>,
    pub units: Table<UnitId, Unit>,
    pub maintenance: Table<MaintenanceId, Maintenance>,
    pub stores: Table<StoreId, Store>,
    pub shipments: Table<ShipmentId, Shipment>,
    /// `None` for a resource that is free.
    pub tariffs: Table<ResourceId, Option<Tariff>>,
    pub weights: Weights,
    /// Those outside jobs whose number of batches is limited.
    pub counted_tasks: Vec<TaskId>,
    /// The length of a usual batch. Violations are measured in hours, and one that has no size counts as this.
    pub usual_hours: f64,
    /// For each material, about the hours that it takes to make one of it.
    pub hours_to_make: Table<MaterialId, f64>,
    /// Whether placing a batch can delay one that was placed before it.
    pub has_longest_waits: bool,
}

#[derive(Clone)]
pub struct Operation {
    pub task: TaskId,
    /// From 1.
    pub lot: u32,
    /// The operations of its lot.
    pub of_lot: Range<usize>,
    pub release: f64,
    pub deadline: f64,
    /// Infinite for all but a last stage.
    pub due: f64,
    /// How the lot is kept until this stage. `None` for a first stage.
    pub arrives_from: Option<Storage>,
    /// Whether the lot keeps the unit until its next stage starts.
    pub is_handed_over: bool,
    pub lags: Vec<Lag>,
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

/// The objective as a sum to minimise.
pub struct Weights {
    pub cost: f64,
    pub makespan: f64,
    pub tardiness: f64,
    pub cycle_time: f64,
    /// For each amount of a material that is made.
    pub output: Table<MaterialId, f64>,
    /// For each amount and hour in stock.
    pub holding: Table<MaterialId, f64>,
    /// What the initial stocks and the deliveries add.
    pub constant: f64,
}

impl<'p> Problem<'p> {
    pub fn new(plant: &'p Plant) -> Problem<'p> {
        let (horizon, weights) = (plant.horizon.value.hours(), Weights::new(plant));
        let (network, mut modes_of) = (stores::Network::new(plant), Table::default());
        let mut modes: Table<ModeId, Mode> = Table::default();
        for (id, task) in plant.tasks.iter() {
            let first = modes.len();
            task.recipes
                .iter()
                .for_each(|recipe| _ = modes.push(Mode::new(plant, &network, &weights, id, recipe)));
            modes_of.push(first..modes.len());
        }
        let shipments = network.shipments();
        let mut stores = network.stores;
        modes::fit_to_stores(&mut modes, &mut stores, &shipments);
        let units = plant.units.map(|id, _| Unit::new(plant, id, &mut modes, &modes_of));
        let mut lengths: Vec<f64> = modes
            .values()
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
        let (operations, first_operation) = operations(plant);
        let mut problem = Problem {
            plant,
            horizon,
            frozen_until: plant.frozen_until().hours(),
            modes,
            modes_of,
            operations,
            first_operation,
            units,
            maintenance: plant.maintenance.map(|_, maintenance| Maintenance::new(maintenance, horizon)),
            stores,
            shipments,
            tariffs: plant.resources.map(|_, resource| Tariff::new(&resource.price, weights.cost)),
            weights,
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
        problem.has_longest_waits = problem.stores.values().any(|store| store.capacity.is_finite())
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
            plant.tasks[mode.task].stage.is_some() && mode.uses.is_empty() && mode.family.is_none()
        };
        !self.operations.is_empty()
            && !self.has_longest_waits
            && self.stores.is_empty()
            && (plant.maintenance.is_empty() && plant.frozen.is_none() && plant.pins.is_empty())
            && (plant.requirements.is_empty() && plant.together.is_empty())
            && self.modes.values().all(is_free)
    }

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

fn operations(plant: &Plant) -> (Table<OperationId, Operation>, Table<JobId, usize>) {
    let mut operations: Table<OperationId, Operation> = Table::default();
    let firsts = plant.jobs.map(|_, job| {
        let (first, hours) = (operations.len(), |time: Option<Time>| time.map_or(f64::INFINITY, Time::hours));
        for lot in 1..=job.count {
            let of_lot = operations.len()..operations.len() + job.stages.len();
            for (position, &task) in job.stages.iter().enumerate() {
                let is_last = position + 1 == job.stages.len();
                operations.push(Operation {
                    task,
                    lot,
                    of_lot: of_lot.clone(),
                    release: job.release.hours(),
                    deadline: hours(job.deadline.filter(|_| is_last)),
                    due: hours(job.due.filter(|_| is_last)),
                    arrives_from: (position > 0).then_some(job.storage),
                    is_handed_over: !is_last && job.storage.is_tankless(),
                    lags: Vec::new(),
                });
            }
        }
        first
    });
    (operations, firsts)
}

impl OperationId {
    pub fn before(self) -> OperationId {
        OperationId::new(self.index() - 1)
    }

    pub fn after(self) -> OperationId {
        OperationId::new(self.index() + 1)
    }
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
        let on_unit =
            |task: TaskId| modes_of[task].clone().map(ModeId::new).find(|mode| modes[*mode].unit == id);
        let own_modes: Vec<ModeId> = plant.units[id].tasks.iter().filter_map(|task| on_unit(*task)).collect();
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

impl Weights {
    fn new(plant: &Plant) -> Weights {
        let sign = plant.objective.sense.sign();
        let (cost, weight) =
            (sign * rules::cost_weight(plant), |measure| sign * plant.objective.weight(measure));
        let output = rules::output_weights(plant).map(|_, weight| sign * weight);
        let holding = plant
            .materials
            .map(|_, material| if material.bought { 0.0 } else { cost * material.holding_cost });
        let opening = plant
            .materials
            .iter()
            .map(|(id, one)| one.initial * (output[id] + holding[id] * plant.horizon.value.hours()));
        let constant = opening.filter(|value| value.is_finite()).sum::<f64>()
            + plant
                .deliveries
                .iter()
                .map(|delivery| delivery.amount * output[delivery.material])
                .sum::<f64>();
        let [makespan, tardiness, cycle_time] =
            [Measure::Makespan, Measure::Tardiness, Measure::CycleTime].map(weight);
        Weights { cost, makespan, tardiness, cycle_time, output, holding, constant }
    }
}
