//! Jobs: lots that keep their identity, and what binds their stages.

use super::{JobId, Plant, Storage, TaskId, UnitId};
use crate::base::{Span, Spanned, Time};

#[derive(Clone, Debug)]
pub struct Job {
    pub name: String,
    pub span: Span,
    pub lots: Lots,
    pub release: Time,
    pub deadline: Option<Time>,
    pub due: Option<Time>,
    /// Of each lot in tardiness, earliness and flow time.
    pub weight: f64,
    /// Only the plant's facts read it, where the job has one stage and so no passage.
    pub stated_storage: Storage,
    pub stages: Vec<TaskId>,
    /// From each stage but the last to the next.
    pub passages: Vec<Passage>,
    pub holds: Vec<Hold>,
    /// The stages, and then the task of each hold.
    pub tasks: Vec<TaskId>,
    /// Positions of stages that each lot runs on one unit. No two sets share a stage.
    pub same_unit: Vec<Spanned<Vec<usize>>>,
    /// No lot starts before every lot of these has ended.
    pub after: Vec<Spanned<JobId>>,
}

/// Those beyond the least are optional.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Lots {
    pub least: u32,
    pub most: u32,
}

/// Where a task stands in its job.
#[derive(Clone, Debug)]
pub struct Stage {
    pub job: JobId,
    /// From 0. For a hold, that of the stage with which it starts.
    pub position: usize,
    /// As declared, or else its position counted from 1.
    pub name: String,
    pub is_hold: bool,
}

/// How a lot gets from one stage to the next. The waits count from the end of processing.
#[derive(Clone, Copy, Debug)]
pub struct Passage {
    /// Unlimited, `in_unit` with no tank, or `zero_wait`.
    pub storage: Storage,
    pub min_wait: Option<Spanned<Time>>,
    pub max_wait: Option<Spanned<Time>>,
}

/// A unit that a lot occupies from the start of one stage until it leaves another.
///
/// It is a task of its own with a recipe for each unit, so whatever orders the batches on a unit orders these too. Its
/// duration is a least one, and closed hours do not concern it.
#[derive(Clone, Copy, Debug)]
pub struct Hold {
    pub task: TaskId,
    pub from: usize,
    pub to: usize,
}

impl Lots {
    pub fn exactly(count: u32) -> Lots {
        Lots { least: count, most: count }
    }

    pub fn vary(self) -> bool {
        self.least < self.most
    }
}

impl Passage {
    pub const FREE: Passage = Passage { storage: Storage::UNLIMITED, min_wait: None, max_wait: None };

    pub fn least_wait(&self) -> Time {
        self.min_wait.map_or(Time::ZERO, |wait| wait.value)
    }
}

impl Plant {
    pub fn job_of(&self, task: TaskId) -> Option<&Job> {
        Some(&self.jobs[self.tasks[task].stage.as_ref()?.job])
    }

    pub fn is_hold(&self, task: TaskId) -> bool {
        self.tasks[task].stage.as_ref().is_some_and(|stage| stage.is_hold)
    }

    /// From a stage to the next, if there is one.
    pub fn passage(&self, task: TaskId) -> Option<&Passage> {
        let stage = self.tasks[task].stage.as_ref().filter(|stage| !stage.is_hold)?;
        self.jobs[stage.job].passages.get(stage.position)
    }

    /// The release and the deadline of a task, or of the job of a stage.
    pub fn window(&self, task: TaskId) -> (Time, Option<Time>) {
        let own = (self.tasks[task].release, self.tasks[task].deadline);
        self.job_of(task).map_or(own, |job| (job.release, job.deadline))
    }

    /// Each pair of units that a lot can go between, from the stage at a position to the next.
    pub fn ways_on<'a>(
        &'a self,
        job: &'a Job,
        position: usize,
    ) -> impl Iterator<Item = (UnitId, UnitId)> + 'a {
        let units = |at: usize| self.tasks[job.stages[at]].recipes.iter().map(|recipe| recipe.unit);
        let next = units(position + 1);
        units(position).flat_map(move |from| next.clone().map(move |to| (from, to)))
    }
}
