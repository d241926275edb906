//! What the event-point frameworks share.
//!
//! All units share N ordered times T[n]. A [`Network`] restates a plant as *operations*, which start on a point, pass
//! through one or more *phases* and move amounts between *stores*. A framework states how a phase leads from one
//! point to a later one, and that there is time for it. Everything else is written in terms of that [`Passage`].

mod advice;
mod balances;
mod build;
mod changeovers;
mod clock;
mod decode;
mod encode;
mod maintenance;
mod objective;
mod operations;
mod pass;
mod passage;
mod quantities;
mod ramps;
mod reach;
mod spacing;
mod times;

pub use advice::{FEATURES, OF_EACH_BATCH, REASONS, advice, objection};
pub use build::Builder;
pub use encode::points_for;
pub use pass::POINT_BOUNDS;
pub use passage::{Passage, Stretch, Tally, at, total};
pub use reach::count;

use crate::base::{Span, Table, Time, id};
use crate::milp::model::Label;
use crate::plant::{Affine, MaintenanceId, MaterialId, Plant, Rate, ResourceId, Size, TaskId, UnitId};

id!(StoreId, OperationId);

pub struct Network<'p> {
    pub plant: &'p Plant,
    /// In hours.
    pub horizon: f64,
    pub stores: Table<StoreId, Store>,
    pub operations: Table<OperationId, Operation>,
    /// The times between 0 and the horizon on which a point must lie, in order.
    pub anchors: Vec<(Time, Span)>,
    /// `None` for a bought material.
    pub material_stores: Table<MaterialId, Option<StoreId>>,
    unit_operations: Table<UnitId, Vec<OperationId>>,
    store_operations: Table<StoreId, Vec<OperationId>>,
    task_operations: Table<TaskId, Vec<OperationId>>,
}

/// A material, or the lots that have finished a stage.
pub struct Store {
    pub label: Label,
    pub span: Span,
    pub initial: f64,
    pub minimum: f64,
    pub capacity: f64,
    /// Deliveries are positive, orders negative.
    pub shipments: Vec<(Time, f64)>,
}

pub struct Operation {
    pub role: Role,
    /// The arguments of its names.
    pub labels: Vec<Label>,
    pub span: Span,
    pub units: Vec<UnitId>,
    pub size: Size,
    /// A continuous task has one, and a single phase.
    pub rate: Option<Rate>,
    /// At least one. Each starts on the point at which the one before finishes.
    pub phases: Vec<Phase>,
    pub moves: Vec<Move>,
    pub uses: Vec<(ResourceId, Affine)>,
    pub cost: Affine,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Batch(TaskId),
    Maintenance(MaintenanceId),
    /// A family as one operation. Rules between products see it as this one of its tasks.
    Campaign(TaskId),
    /// A batch that runs as part of a campaign, which holds the unit for it.
    Member(TaskId, OperationId),
}

#[derive(Clone, Copy)]
pub struct Phase {
    /// The least, in hours.
    pub duration: Affine,
    pub fit: Fit,
}

/// How a phase lies between the point on which it starts and that on which it finishes.
#[derive(Clone, Copy, PartialEq)]
pub enum Fit {
    /// It fills that time.
    Exact,
    /// It may be over early, as nothing depends on when. The unit is then idle.
    Early,
    /// It blocks the unit for all that time, which may be longer than its duration.
    Blocking,
    /// It blocks the unit, uses nothing, and may finish on the point on which it starts.
    Waiting,
}

/// An amount that an operation puts into a store, or takes out if it is negative.
#[derive(Clone, Copy)]
pub struct Move {
    pub store: StoreId,
    pub amount: Affine,
    /// The number of phases that are over by then.
    pub after: usize,
    /// It is spread evenly over the run, from then on.
    pub even: bool,
}

impl Network<'_> {
    /// The hours that keep two points apart, by far more than a solver's or the verifier's tolerance.
    fn moment(&self) -> f64 {
        1e-5 * (self.horizon + 10.0)
    }

    pub fn add_operation(&mut self, operation: Operation) -> OperationId {
        let id = self.operations.push(operation);
        let operation = &self.operations[id];
        operation.units.iter().for_each(|unit| self.unit_operations[*unit].push(id));
        operation.batch().into_iter().for_each(|task| self.task_operations[task].push(id));
        for movement in &operation.moves {
            let movers = &mut self.store_operations[movement.store];
            movers.extend((movers.last() != Some(&id)).then_some(id));
        }
        id
    }

    fn listed<'a>(
        &'a self,
        ids: &'a [OperationId],
    ) -> impl Iterator<Item = (OperationId, &'a Operation)> + Clone {
        ids.iter().map(|id| (*id, &self.operations[*id]))
    }

    /// The operations that hold a unit.
    pub fn on(&self, unit: UnitId) -> impl Iterator<Item = (OperationId, &Operation)> + Clone {
        self.listed(&self.unit_operations[unit]).filter(|(_, op)| !matches!(op.role, Role::Member(..)))
    }

    /// Each operation that moves the content of a store, with that move.
    pub fn moves_of(&self, store: StoreId) -> impl Iterator<Item = (OperationId, Move)> + Clone {
        let movers = self.listed(&self.store_operations[store]);
        let all = movers.flat_map(|(id, op)| op.moves.iter().map(move |movement| (id, *movement)));
        all.filter(move |(_, movement)| movement.store == store)
    }

    /// The operations that are batches of a task.
    pub fn batches_of(&self, task: TaskId) -> impl Iterator<Item = (OperationId, &Operation)> + Clone {
        self.listed(&self.task_operations[task])
    }
}

impl Operation {
    /// One phase, with no size, moves, resources or cost.
    pub fn bare(role: Role, labels: Vec<Label>, span: Span, units: Vec<UnitId>, phase: Phase) -> Self {
        let (size, cost) = (Size { min: 1.0, max: 1.0 }, Affine::default());
        Operation {
            role,
            labels,
            span,
            units,
            size,
            rate: None,
            phases: vec![phase],
            moves: Vec::new(),
            uses: Vec::new(),
            cost,
        }
    }

    /// The task of which it is a batch.
    pub fn batch(&self) -> Option<TaskId> {
        match self.role {
            Role::Batch(task) | Role::Member(task, _) => Some(task),
            Role::Maintenance(_) | Role::Campaign(_) => None,
        }
    }

    /// The task that its unit is seen to run.
    pub fn runs(&self) -> Option<TaskId> {
        match self.role {
            Role::Batch(task) | Role::Campaign(task) => Some(task),
            Role::Maintenance(_) | Role::Member(..) => None,
        }
    }

    /// The fewest intervals between points that it spans.
    pub fn intervals(&self) -> usize {
        self.phases.iter().filter(|phase| phase.fit != Fit::Waiting).count()
    }

    pub fn hours(&self, size: f64) -> f64 {
        self.phases.iter().map(|phase| phase.duration.at(size)).sum()
    }

    pub fn last_fit(&self) -> Option<Fit> {
        self.phases.last().map(|phase| phase.fit)
    }
}

impl Move {
    pub fn is_outflow(self) -> bool {
        self.amount.fixed < 0.0 || self.amount.per_size < 0.0
    }
}
