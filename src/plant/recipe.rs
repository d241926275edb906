//! What the plant can do: tasks, jobs, and the families they fall into.

use super::{FamilyId, JobId, MaterialId, ResourceId, Storage, TaskId, UnitId};
use crate::base::{Span, Time};

/// A declared task, or one stage of a job.
#[derive(Clone, Debug)]
pub struct Task {
    /// For a stage, `Job.Stage`.
    pub name: String,
    pub span: Span,
    pub stage: Option<Stage>,
    /// For a stage, the family of its job.
    pub family: Option<FamilyId>,
    /// Batches on all units together. For a stage, exactly the count of its job.
    pub count: Count,
    /// A changeover rule names it as the work to do. Its batches need no changeover and leave none behind.
    pub cleaning: bool,
    /// Its batches stop for closed hours, and go on afterwards.
    pub pausable: Option<Span>,
    /// One for each unit, in the order of the units.
    pub recipes: Vec<Recipe>,
}

#[derive(Clone, Debug)]
pub struct Stage {
    pub job: JobId,
    /// From 0.
    pub position: usize,
    /// As declared, or else its position counted from 1.
    pub name: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Count {
    pub min: u32,
    pub max: Option<u32>,
}

/// How a task runs on one unit.
#[derive(Clone, Debug)]
pub struct Recipe {
    pub unit: UnitId,
    pub span: Span,
    pub inputs: Vec<Flow>,
    pub outputs: Vec<Flow>,
    /// For a continuous task, that at its greatest rate.
    pub duration: Duration,
    /// Only a continuous task has one.
    pub rate: Option<Rate>,
    pub size: Size,
    pub cost: Affine,
    pub uses: Vec<(ResourceId, Affine)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flow {
    pub material: MaterialId,
    /// Of the batch size.
    pub fraction: f64,
    /// Since the start. `None` is the start for an input, and the end, after any waiting, for an output.
    pub after: Option<Time>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub min: f64,
    pub max: f64,
}

/// The size that a continuous task processes in an hour.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rate {
    pub min: f64,
    pub max: f64,
}

/// `fixed + per_size * size`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Affine {
    pub fixed: f64,
    pub per_size: f64,
}

impl Affine {
    pub fn at(self, size: f64) -> f64 {
        self.fixed + self.per_size * size
    }
}

/// `fixed + per_size * size`. Where the size cannot vary, all of it is in `fixed`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Duration {
    pub fixed: Time,
    /// In hours, and never negative.
    pub per_size: f64,
}

impl Duration {
    pub fn hours(self, size: f64) -> f64 {
        self.fixed.hours() + self.per_size * size
    }

    pub fn varies(self) -> bool {
        self.per_size != 0.0
    }
}

#[derive(Clone, Debug)]
pub struct Job {
    pub name: String,
    pub span: Span,
    pub count: u32,
    pub release: Time,
    pub deadline: Option<Time>,
    pub due: Option<Time>,
    /// Between stages: unlimited, `in_unit` with no tank, or `zero_wait`.
    pub storage: Storage,
    pub stages: Vec<TaskId>,
}

/// What a unit must be changed over between.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Product {
    Task(TaskId),
    Job(JobId),
}

#[derive(Clone, Debug)]
pub struct Family {
    pub name: String,
    pub span: Span,
    pub members: Vec<Product>,
    pub consecutive: Option<Span>,
}

#[derive(Clone, Debug)]
pub struct Group {
    pub name: String,
    pub span: Span,
    pub families: Vec<FamilyId>,
}

/// Whenever a batch of `family` is processing, so is one of `partner`. `run A with B` is two of these.
#[derive(Clone, Copy, Debug)]
pub struct Together {
    pub family: FamilyId,
    pub partner: FamilyId,
    pub span: Span,
}
