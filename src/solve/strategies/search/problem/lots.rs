//! The stages of each lot, and the units that it holds.

use std::ops::Range;

use super::{HoldId, Lag, OperationId};
use crate::base::{Id, Table, Time};
use crate::lower::rules;
use crate::plant::{Job, JobId, Passage, Plant, Storage, TaskId};

#[derive(Clone)]
pub struct Operation {
    pub task: TaskId,
    pub job: JobId,
    /// The operations of its lot.
    pub of_lot: Range<usize>,
    pub is_optional: bool,
    pub release: f64,
    /// Both are infinite for all but a last stage.
    pub deadline: f64,
    pub due: f64,
    /// 0 for all but a last stage.
    pub weight: f64,
    /// How the lot is kept until this stage. `None` for a first stage, and unlimited if lags say that.
    pub arrives_from: Option<Storage>,
    /// From the stage before, if the lot cannot come from every unit of that to every unit of this.
    pub narrow_passage: Option<Passage>,
    /// Whether the lot keeps the unit until its next stage starts.
    pub is_handed_over: bool,
    pub lags: Vec<Lag>,
    /// An earlier stage of its lot, on whose unit it must run.
    pub same_unit: Option<OperationId>,
    /// The last stages of the lots that its own comes after. Only a first stage has any.
    pub after: Vec<(Range<usize>, usize)>,
    /// The holds that begin with it, and those whose end is known once it is placed.
    pub takes: Vec<HoldId>,
    pub releases: Vec<HoldId>,
}

pub struct Hold {
    pub task: TaskId,
    /// It ends as this operation does, or else as it starts.
    pub until: OperationId,
    pub until_its_end: bool,
}

impl Operation {
    /// The weighted sum of its lot's tardiness, earliness and flow time, if it ends then.
    #[inline]
    pub fn deviation(&self, [tardiness, earliness, flow_time]: [f64; 3], end: f64) -> f64 {
        let off = if end > self.due {
            tardiness * (end - self.due)
        } else if self.due.is_finite() {
            earliness * (self.due - end)
        } else {
            0.0
        };
        self.weight * (off + flow_time * (end - self.release))
    }
}

impl OperationId {
    pub fn before(self) -> OperationId {
        OperationId::new(self.index() - 1)
    }

    pub fn after(self) -> OperationId {
        OperationId::new(self.index() + 1)
    }
}

/// Also the first operation of each job.
pub fn operations(
    plant: &Plant,
) -> (Table<OperationId, Operation>, Table<HoldId, Hold>, Table<JobId, usize>) {
    let (mut operations, mut holds, mut count) =
        (Table::<OperationId, Operation>::default(), Table::default(), 0);
    let size = |job: &Job| job.lots.most as usize * job.stages.len();
    let firsts = plant.jobs.map(|_, job| (count, count += size(job)).0);
    for (id, job) in plant.jobs.iter() {
        let mut stages: Vec<Operation> =
            (0..job.stages.len()).map(|position| stage(plant, id, position)).collect();
        if let Some(first) = stages.first_mut() {
            let lasts = job.after.iter().map(|earlier| (firsts[earlier.value], &plant.jobs[earlier.value]));
            first.after = lasts
                .map(|(first, job)| (first + job.stages.len() - 1..first + size(job), job.stages.len()))
                .collect();
        }
        for lot in 1..=job.lots.most {
            let of_lot = operations.len()..operations.len() + stages.len();
            let at = |position: usize| OperationId::new(of_lot.start + position);
            for (position, stage) in stages.iter().enumerate() {
                let shared = job.same_unit.iter().find(|set| set.value[1..].contains(&position));
                let (same_unit, is_optional) = (shared.map(|set| at(set.value[0])), lot > job.lots.least);
                operations.push(Operation {
                    of_lot: of_lot.clone(),
                    is_optional,
                    same_unit,
                    ..stage.clone()
                });
            }
            for hold in &job.holds {
                let until_its_end = !stages[hold.to].is_handed_over;
                let until = at(hold.to + usize::from(!until_its_end));
                let id = holds.push(Hold { task: hold.task, until, until_its_end });
                operations[at(hold.from)].takes.push(id);
                operations[until].releases.push(id);
            }
        }
    }
    (operations, holds, firsts)
}

/// As every lot has it.
fn stage(plant: &Plant, id: JobId, position: usize) -> Operation {
    let (job, before) = (&plant.jobs[id], position.checked_sub(1));
    let is_last = position + 1 == job.stages.len();
    let hours = |time: Option<Time>| time.filter(|_| is_last).map_or(f64::INFINITY, Time::hours);
    let storage = |at: usize| {
        if rules::is_handed_over(plant, job, at) { job.passages[at].storage } else { Storage::UNLIMITED }
    };
    let is_narrow =
        |at: &usize| !plant.ways_on(job, *at).all(|(from, to)| plant.can_pass(&job.passages[*at], from, to));
    Operation {
        task: job.stages[position],
        job: id,
        of_lot: 0..0,
        is_optional: false,
        release: job.release.hours(),
        deadline: hours(job.deadline),
        due: hours(job.due),
        weight: if is_last { job.weight } else { 0.0 },
        arrives_from: before.map(storage),
        narrow_passage: before
            .filter(|_| !plant.travel.is_empty())
            .filter(is_narrow)
            .map(|at| job.passages[at]),
        is_handed_over: rules::is_handed_over(plant, job, position),
        lags: Vec::new(),
        same_unit: None,
        after: Vec::new(),
        takes: Vec::new(),
        releases: Vec::new(),
    }
}
