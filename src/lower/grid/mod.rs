//! What the discrete-time frameworks share.
//!
//! A [`Grid`] restates a plant as *operations* that hold equipment for whole steps and move amounts between *stores*.
//! Waiting, changeover work and maintenance are operations too, and a job's lots are stores, so a framework needs no
//! case for any of them: it states how equipment is held, how stores balance, and how a unit remembers what it ran.

mod ages;
mod batches;
mod build;
mod campaigns;
mod clock;
mod columns;
mod decode;
mod dilution;
mod equipment;
mod families;
mod fractions;
mod ledger;
mod lots;
mod maintenance;
mod modes;
mod objective;
mod orders;
pub mod passes;
mod placed;
mod points;
mod quantities;
mod resources;
mod runs;
mod sequence;
mod states;
mod steps;
mod swaps;
mod thinning;
mod together;

pub use super::ledger::{Account, Ledger};
pub use build::Builder;
pub use clock::{Clock, Window};
pub use decode::Route;
pub use equipment::{Equipment, Pooling};
pub use points::frozen_times;
pub use runs::Spread;
pub use sequence::{Sequence, Transition};

use std::ops::RangeInclusive;

use super::{Feature, Suitability};
use crate::base::{Diagnostic, Span, Table, Time, id, text};
use crate::milp::model::Label;
use crate::plant::{Affine, JobId, MaintenanceId, MaterialId, Plant, ResourceId, Size, TaskId, Timing};
use modes::Mode;
use placed::Placement;
use points::Points;

id!(EquipmentId, StoreId, OperationId);

/// What every discrete-time framework can express.
pub const FEATURES: &[Feature] = &[
    Feature::Tasks,
    Feature::Materials,
    Feature::Offsets,
    Feature::VariableDurations,
    Feature::ContinuousTasks,
    Feature::HoldingCosts,
    Feature::Resources,
    Feature::ChangingPrices,
    Feature::Jobs,
    Feature::Tardiness,
    Feature::Changeovers,
    Feature::CleaningTasks,
    Feature::Dilution,
    Feature::Maintenance,
    Feature::RecurringMaintenance,
    Feature::Consecutive,
    Feature::Separates,
    Feature::ForbidSwaps,
    Feature::ForbidSwapsOfLots,
    Feature::ForbidSwapsWithTravel,
    Feature::ForbidSwapsInPipes,
    Feature::ClosedHours,
    Feature::Pausing,
    Feature::SoftOrders,
    Feature::Pins,
    Feature::Freezing,
    Feature::RunningTogether,
    Feature::BatchRules,
    Feature::AmountRules,
    Feature::StockRules,
    Feature::TimeRules,
    Feature::MeasureRules,
    Feature::ChosenFractions,
    Feature::ShelfLife,
    Feature::Maturing,
    Feature::TaskWindows,
    Feature::PartialUses,
    Feature::ChangeoverCrews,
    Feature::Waits,
    Feature::Travel,
    Feature::Holds,
    Feature::SameUnit,
    Feature::JobOrder,
    Feature::OptionalLots,
    Feature::Campaigns,
    Feature::Earliness,
    Feature::FlowTime,
    Feature::ChangeoverTime,
];

/// A batch of more steps than this makes the rows dense and the relaxation slow.
const MOST_STEPS_IN_A_BATCH: f64 = 60.0;

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    Clock::new(plant).err().or_else(|| lots::objection(plant)).or_else(|| fractions::objection(plant))
}

pub fn advice(plant: &Plant) -> (Suitability, String) {
    let Ok(clock) = Clock::new(plant) else { return (Suitability::OnRequest, String::new()) };
    let grid = format!("{} of {}", text::counted(clock.last as usize, "step"), clock.step);
    let durations = plant.recipes().map(|(_, recipe)| recipe.duration.hours(recipe.size.max));
    let coarse = durations.fold(f64::INFINITY, f64::min) <= MOST_STEPS_IN_A_BATCH * clock.step.hours();
    let is_stated = plant.step.is_some() || !plant.coarser_steps.is_empty();
    match (is_stated && swaps::approximation(plant).is_none(), clock.approximations(plant).is_empty()) {
        (true, _) => (Suitability::Tailored, format!("the plant asks for a grid, of {grid}")),
        (false, true) if coarse || plant.tasks.is_empty() => {
            (Suitability::Good, format!("every time lies on a grid of {grid}"))
        }
        (false, _) => (Suitability::Possible, format!("the plant fits on a grid of {grid}")),
    }
}

/// What can be told of a plant's grid without building it.
pub struct Survey {
    pub periods: u32,
    /// It loses some schedules.
    pub is_rounded: bool,
}

impl Survey {
    pub fn of(plant: &Plant) -> Option<Survey> {
        let clock = Clock::new(plant).ok()?;
        Some(Survey { periods: clock.last as u32, is_rounded: !clock.approximations(plant).is_empty() })
    }
}

/// About how many nonzeros hold the units.
pub fn likely_nonzeros(plant: &Plant, clock: Clock) -> f64 {
    let steps =
        plant.recipes().map(|(_, recipe)| 4.0 + recipe.duration.hours(recipe.size.max) / clock.step.hours());
    steps.sum::<f64>() * clock.last as f64
}

pub struct Grid<'p> {
    pub plant: &'p Plant,
    /// For lengths of time. `points` says when a point is.
    pub clock: Clock,
    pub points: Points,
    pub equipment: Table<EquipmentId, Equipment>,
    pub stores: Table<StoreId, Store>,
    pub operations: Table<OperationId, Operation>,
    /// Each unit that has changeovers is in one of these two.
    pub sequences: Vec<Sequence>,
    spacings: Vec<passes::Spacing>,
    /// `None` for a bought material.
    material_stores: Table<MaterialId, Option<StoreId>>,
    task_operations: Table<TaskId, Vec<OperationId>>,
    /// Whether each lot of a job has operations of its own.
    numbered: Table<JobId, bool>,
}

/// Something that is counted at every time point.
pub struct Store {
    pub content: Content,
    pub label: Label,
    pub span: Span,
    pub initial: f64,
    pub minimum: f64,
    pub capacity: f64,
    /// Deliveries are positive, orders negative.
    pub shipments: Vec<(Window, f64)>,
    /// The operations that move it, each with the position of that move.
    pub movers: Vec<(OperationId, usize)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Material(MaterialId),
    /// Lots that have finished this stage.
    Lots(TaskId),
    /// A finished batch inside its unit, or its size. It cannot be stored, so it must wait or be released at once.
    InUnit,
}

#[derive(Clone)]
pub struct Operation {
    pub role: Role,
    /// Where the lots of its job are told apart.
    lot: Option<u32>,
    /// The arguments of its names.
    pub labels: Vec<Label>,
    pub span: Span,
    pub equipment: Vec<EquipmentId>,
    /// In steps. With none, it holds no equipment.
    pub length: i64,
    pub starts: RangeInclusive<i64>,
    /// The starts that cannot happen, unless they are among those that must.
    barred: Vec<RangeInclusive<i64>>,
    forced: Vec<i64>,
    /// The other starts that a best schedule can do without, in order.
    spare: Vec<i64>,
    /// For a batch with one possible start.
    placement: Option<Placement>,
    /// From which step to which it works. More than one if it pauses.
    pub spells: Vec<(i64, i64)>,
    pub size: Size,
    pub moves: Vec<Move>,
    pub uses: Vec<Usage>,
    pub cost: Affine,
    /// The flows whose fractions it chooses, by their place among the recipe's. A batch that may wait chooses those of
    /// its outputs as it is released.
    chooses: Vec<usize>,
}

#[derive(Clone)]
pub struct Usage {
    pub resource: ResourceId,
    pub amount: Affine,
    /// From which step to which.
    pub spells: Vec<(i64, i64)>,
}

#[derive(Clone, Copy)]
pub enum Role {
    /// The processing of a batch. Unless it `waits`, the batch ends with it.
    Batch { task: TaskId, mode: Mode, waits: bool },
    /// One step in which a finished batch blocks its unit.
    Wait(TaskId),
    /// The instant at which a batch that may wait ends.
    Release(TaskId),
    /// With the time that it truly takes.
    Changeover(Time),
    /// It truly starts `delay` after its time point.
    Maintenance { id: MaintenanceId, delay: Time },
}

/// An amount that an operation puts into a store, or takes out if it is negative.
#[derive(Clone, Copy)]
pub struct Move {
    pub store: StoreId,
    /// If it is chosen, the most that it can be.
    pub amount: Affine,
    /// Its place among the chosen flows of the recipe, and its share of that flow.
    pub chosen: Option<(usize, f64)>,
    /// Since the start of the operation.
    pub when: Window,
    pub spread: Spread,
}

impl<'p> Grid<'p> {
    /// On the first clock that is not too fine.
    pub fn new(plant: &'p Plant, options: &super::Options, pooling: Pooling) -> Result<Self, Diagnostic> {
        let grid = steps::first_to_fit(plant, |clock| {
            clock.check_modes(plant)?;
            Grid::on(plant, clock, pooling)
        })?;
        Clock { most_nonzeros: options.most_nonzeros(), ..grid.clock }
            .check_size(plant, grid.nonzeros_in_a_period())?;
        Ok(grid)
    }

    fn on(plant: &'p Plant, clock: Clock, pooling: Pooling) -> Result<Self, Diagnostic> {
        let points = Points::new(plant, clock);
        let mut grid = Grid {
            plant,
            clock: Clock { last: points.last, ..clock },
            points,
            equipment: equipment::pool(plant, pooling),
            stores: Table::default(),
            operations: Table::default(),
            sequences: Vec::new(),
            spacings: Vec::new(),
            material_stores: Table::default(),
            task_operations: plant.tasks.map(|_, _| Vec::new()),
            numbered: lots::numbered(plant),
        };
        grid.add_materials()?;
        grid.add_batches()?;
        grid.add_maintenance();
        grid.add_sequences()?;
        grid.clock.check_size(plant, grid.nonzeros_in_a_period())?;
        Ok(grid)
    }

    /// An estimate, from each family of rows that grows with the horizon.
    fn nonzeros_in_a_period(&self) -> u64 {
        let (plant, last) = (self.plant, self.clock.last.max(1) as u64);
        let operations = self.operations.values().map(|op| 4 + op.length as u64 + op.moves.len() as u64);
        let recurrences = plant.maintenance.values().map(|maintenance| {
            let Timing::Every(period) = maintenance.timing else { return 0 };
            let steps = (period.ceil(self.clock.step) as u64).min(last);
            maintenance.units.len() as u64 * (steps * (last - steps) / last)
        });
        let dilutions =
            self.sequences.iter().flat_map(|sequence| &sequence.transitions).filter_map(|one| one.dilution);
        let late = plant.soft_orders.iter().filter(|order| order.late_cost.is_some()).count();
        let balances = 2 * (self.stores.len() + late) as u64 + 4 * u64::from(dilutions.max().unwrap_or(0));
        operations.chain(recurrences).fold(balances, u64::saturating_add)
    }

    fn add_operation(&mut self, operation: Operation) -> OperationId {
        let id = self.operations.push(operation);
        let operation = &self.operations[id];
        for (position, movement) in operation.moves.iter().enumerate() {
            self.stores[movement.store].movers.push((id, position));
        }
        for &equipment in &operation.equipment {
            self.equipment[equipment].operations.push(id);
        }
        if let Some(task) = operation.task() {
            self.task_operations[task].push(id);
        }
        id
    }

    /// The operations of a piece of equipment that pass a test.
    pub fn operations_on(
        &self,
        equipment: EquipmentId,
        test: impl Fn(&Operation) -> bool,
    ) -> Vec<OperationId> {
        self.equipment[equipment]
            .operations
            .iter()
            .copied()
            .filter(|id| test(&self.operations[*id]))
            .collect()
    }

    /// Each operation that moves the content of a store, with that move.
    pub fn moves_of(&self, store: StoreId) -> impl Iterator<Item = (OperationId, Move)> + '_ {
        self.stores[store].movers.iter().map(|&(id, position)| (id, self.operations[id].moves[position]))
    }
}

impl Operation {
    /// An operation with no size, moves, resources or cost.
    fn bare(
        role: Role,
        labels: Vec<Label>,
        span: Span,
        equipment: Vec<EquipmentId>,
        length: i64,
        last: i64,
    ) -> Self {
        let (size, cost) = (Size { min: 1.0, max: 1.0 }, Affine::default());
        let starts = 0..=last.saturating_sub(length);
        Operation {
            role,
            lot: None,
            chooses: Vec::new(),
            labels,
            span,
            equipment,
            length,
            starts,
            barred: Vec::new(),
            forced: Vec::new(),
            spare: Vec::new(),
            placement: None,
            spells: vec![(0, length)],
            size,
            moves: Vec::new(),
            uses: Vec::new(),
            cost,
        }
    }

    fn is_barred(&self, t: i64) -> bool {
        self.barred.iter().any(|barred| barred.contains(&t))
    }

    /// For each point up to the `last`.
    fn open_starts(&self, last: i64) -> Vec<bool> {
        let mut open = Vec::from_iter((0..=last).map(|t| self.starts.contains(&t)));
        for barred in &self.barred {
            (0.max(*barred.start())..=last.min(*barred.end())).for_each(|t| open[t as usize] = false);
        }
        open
    }

    /// The starts are in order.
    fn bar(&mut self, starts: &[i64]) {
        self.barred
            .extend(starts.chunk_by(|a, b| a + 1 == *b).map(|run| run[0]..=run[0] + run.len() as i64 - 1));
    }

    fn pin(&self) -> Option<usize> {
        self.placement?.pin
    }

    /// The steps since its start in which it works.
    fn working(&self) -> impl Iterator<Item = i64> {
        self.spells.iter().flat_map(|&(from, to)| from..to)
    }

    pub fn task(&self) -> Option<TaskId> {
        match self.role {
            Role::Batch { task, .. } | Role::Wait(task) | Role::Release(task) => Some(task),
            Role::Changeover(_) | Role::Maintenance { .. } => None,
        }
    }

    /// The task of which it starts a batch.
    pub fn begins(&self) -> Option<TaskId> {
        self.task().filter(|_| matches!(self.role, Role::Batch { .. }))
    }

    /// The task of which a batch ends when this does.
    pub fn ends(&self) -> Option<TaskId> {
        self.task().filter(|_| matches!(self.role, Role::Batch { waits: false, .. } | Role::Release(_)))
    }
}

impl Usage {
    /// The steps since the start of its operation in which it lasts.
    pub fn lags(&self) -> impl Iterator<Item = i64> {
        self.spells.iter().flat_map(|&(from, to)| from..to)
    }
}

impl Move {
    pub fn is_outflow(self) -> bool {
        self.amount.per_size < 0.0 || (self.amount.per_size == 0.0 && self.amount.fixed < 0.0)
    }

    /// The step at which a balance counts it.
    pub fn lag(self) -> i64 {
        self.when.booked(self.is_outflow() && self.spread != Spread::Even)
    }

    /// Whether the stock at each point is what the balance says.
    pub fn is_exact(self) -> bool {
        self.when.is_exact() || self.spread == Spread::Even
    }
}
