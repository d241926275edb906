//! Waits, travel, holds and the order of jobs all come down to time lags between two events.
//!
//! Lowerings and the search know only these. The verifier reads the statements themselves.

use super::{Job, Plant, TaskId};
use crate::base::{Span, Time};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Point {
    Start,
    /// Its processing is over.
    Finish,
    /// It leaves its unit.
    End,
}

/// A point of a lot's batch of a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Event {
    pub task: TaskId,
    pub point: Point,
}

/// `least <= to - from <= most`, for lots that run.
#[derive(Clone, Copy, Debug)]
pub struct Lag {
    pub kind: LagKind,
    pub from: Event,
    pub to: Event,
    pub least: Time,
    pub most: Option<Time>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LagKind {
    Wait,
    /// Both limits grow by the travel between the units of the two batches.
    Travel,
    /// A hold begins with a stage, or ends with one.
    Hold,
    /// It binds every lot of one job to every lot of another. The other kinds bind the batches of one lot.
    After,
}

impl Plant {
    /// All but the order of the stages and their storage, which every framework has in its own way.
    pub fn lags(&self) -> Vec<Lag> {
        self.jobs.values().flat_map(|job| self.lags_of(job)).collect()
    }

    fn lags_of(&self, job: &Job) -> Vec<Lag> {
        let (mut lags, zero) = (Vec::new(), Time::ZERO);
        let mut add = |kind, from: (TaskId, Point), to: (TaskId, Point), least, most, span| {
            let [from, to] = [from, to].map(|(task, point)| Event { task, point });
            lags.push(Lag { kind, from, to, least, most, span });
        };
        for (position, passage) in job.passages.iter().enumerate() {
            let (stage, next) = (job.stages[position], (job.stages[position + 1], Point::Start));
            if let Some(stated) = passage.min_wait.or(passage.max_wait) {
                let most = passage.max_wait.map(|wait| wait.value);
                add(LagKind::Wait, (stage, Point::Finish), next, passage.least_wait(), most, stated.span);
            }
            if let Some(rule) = self.travels(job, position) {
                let most = passage.storage.is_tankless().then_some(zero);
                add(LagKind::Travel, (stage, Point::End), next, zero, most, rule.span);
            }
        }
        for hold in &job.holds {
            let span = self.tasks[hold.task].span;
            let (first, last) = (job.stages[hold.from], job.stages[hold.to]);
            add(LagKind::Hold, (hold.task, Point::Start), (first, Point::Start), zero, Some(zero), span);
            add(LagKind::Hold, (last, Point::End), (hold.task, Point::End), zero, Some(zero), span);
        }
        for earlier in &job.after {
            if let Some((&last, &first)) = self.jobs[earlier.value].stages.last().zip(job.stages.first()) {
                add(LagKind::After, (last, Point::End), (first, Point::Start), zero, None, earlier.span);
            }
        }
        lags
    }
}
