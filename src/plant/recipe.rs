//! What the plant can do: tasks, and the families they fall into.

use super::{FamilyId, JobId, MaterialId, ResourceId, Stage, Stream, TaskId, UnitId};
use crate::base::{Span, Time, number};

/// A declared task, or one stage or hold of a job.
#[derive(Clone, Debug)]
pub struct Task {
    /// For a stage, `Job.Stage`.
    pub name: String,
    pub span: Span,
    pub stage: Option<Stage>,
    /// For a stage, the family of its job.
    pub family: Option<FamilyId>,
    /// Batches on all units together. For a stage, the lots of its job.
    pub count: Count,
    /// A stage has those of its job instead: see [`Plant::window`](super::Plant::window).
    pub release: Time,
    pub deadline: Option<Time>,
    /// A changeover rule names it as the work to do. Its batches need no changeover and leave none behind.
    pub cleaning: bool,
    /// Its batches stop for closed hours, and go on afterwards.
    pub pausable: Option<Span>,
    /// One for each unit, in the order of the units.
    pub recipes: Vec<Recipe>,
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
    /// Sorted by resource, then part. Where two of one resource overlap, they add up.
    pub uses: Vec<Use>,
    pub streams: Vec<Stream>,
    pub setup: Setup,
}

/// In a plan, before the first batch of each period, whatever came before.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Setup {
    pub time: Time,
    pub cost: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Use {
    pub resource: ResourceId,
    pub amount: Affine,
    pub part: Part,
}

/// Of a batch's processing. One that is longer than the batch is all of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    All,
    First(Time),
    Last(Time),
}

impl Part {
    /// How much of the `work` is done when it begins, and when it ends.
    pub fn within(self, work: Time) -> (Time, Time) {
        match self {
            Part::All => (Time::ZERO, work),
            Part::First(length) => (Time::ZERO, length.min(work)),
            Part::Last(length) => (work - length.min(work), work),
        }
    }

    /// From 0 to 2. A recipe has at most one use of a resource of each.
    pub fn kind(self) -> usize {
        match self {
            Part::All => 0,
            Part::First(_) => 1,
            Part::Last(_) => 2,
        }
    }

    pub fn length(self) -> Option<Time> {
        if let Part::First(length) | Part::Last(length) = self { Some(length) } else { None }
    }
}

impl Recipe {
    /// The flows whose fractions each batch chooses, inputs first. Each comes with whether it is an output.
    pub fn chosen_flows(&self) -> impl Iterator<Item = (&Flow, bool)> + Clone {
        let (inputs, outputs) =
            (self.inputs.iter().map(|flow| (flow, false)), self.outputs.iter().map(|flow| (flow, true)));
        inputs.chain(outputs).filter(|(flow, _)| flow.is_chosen())
    }

    /// With these fractions, in the order of [`Self::chosen_flows`]. A flow that gets none keeps its usual one.
    pub fn with_fractions(&self, fractions: &[f64]) -> Recipe {
        let mut recipe = self.clone();
        let flows = recipe.inputs.iter_mut().chain(&mut recipe.outputs).filter(|flow| flow.is_chosen());
        flows
            .zip(fractions)
            .for_each(|(flow, fraction)| *flow = Flow::fixed(flow.material, *fraction, flow.after));
        recipe
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Flow {
    pub material: MaterialId,
    /// Of the batch size. If it is a choice, these make a valid one.
    pub fraction: f64,
    /// The least and the most that a batch can choose, given the other flows on its side.
    pub range: Size,
    /// Since the start. `None` is the start for an input, and the end, after any waiting, for an output.
    pub after: Option<Time>,
}

impl Flow {
    pub fn fixed(material: MaterialId, fraction: f64, after: Option<Time>) -> Flow {
        Flow { material, fraction, range: Size { min: fraction, max: fraction }, after }
    }

    pub fn is_chosen(&self) -> bool {
        self.range.min < self.range.max
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Size {
    pub min: f64,
    pub max: f64,
}

impl Size {
    /// `3`, `2..4` or `≤ 4`.
    pub fn in_words(self) -> String {
        let [min, max] = [self.min, self.max].map(number::plain);
        match (self.min.is_finite(), self.max.is_finite()) {
            (true, true) if min == max => min,
            (true, true) => format!("{min}..{max}"),
            (true, false) => format!("≥ {min}"),
            (false, _) => format!("≤ {max}"),
        }
    }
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
    pub const SIZE: Affine = Affine { fixed: 0.0, per_size: 1.0 };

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

    pub fn of(self, size: f64) -> Time {
        self.fixed + Time::computed(self.per_size * size).unwrap_or_default()
    }

    pub fn varies(self) -> bool {
        self.per_size != 0.0
    }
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

/// Those of the members' batches that run on the units all run on one of them, each starting as the one before ends.
#[derive(Clone, Debug)]
pub struct Campaign {
    pub name: String,
    pub span: Span,
    /// As listed if they run `in_order`, and else sorted.
    pub members: Vec<Product>,
    pub units: Vec<UnitId>,
    pub in_order: bool,
}

/// Whenever a batch of `family` is processing, so is one of `partner`. `run A with B` is two of these.
#[derive(Clone, Copy, Debug)]
pub struct Together {
    pub family: FamilyId,
    pub partner: FamilyId,
    pub span: Span,
}
