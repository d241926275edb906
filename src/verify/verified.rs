//! What the verifier saw, in a result of whichever kind.

use super::operation::{self, Account};
use super::pipeline::{self, Log};
use super::plan::{self, Review};
use super::{Finding, Replay, verify, verify_given};
use crate::plant::{Kind, Measure, Plant};
use crate::schedule::{Decisions, Schedule, Step};

#[derive(Clone, Debug)]
pub enum Verified {
    Schedule(Box<Replay>),
    Plan(Box<Review>),
    Operation(Box<Account>),
    Pumping(Box<Log>),
}

impl Verified {
    /// Decisions of another kind than the plant's decide nothing in it.
    pub fn of(plant: &Plant, decisions: &Decisions) -> Verified {
        Verified::by(verify, plant, decisions)
    }

    /// For decisions from outside, which may leave out more: see [`verify_given`].
    pub fn given(plant: &Plant, decisions: &Decisions) -> Verified {
        Verified::by(verify_given, plant, decisions)
    }

    fn by(replay: fn(&Plant, &Schedule) -> Replay, plant: &Plant, decisions: &Decisions) -> Verified {
        match plant.kind() {
            Kind::Schedule => replay(plant, decisions.schedule().unwrap_or(&Schedule::default())).into(),
            Kind::Plan(periods) => {
                plan::verify(plant, periods, decisions.plan().cloned().unwrap_or_default()).into()
            }
            Kind::Pipeline(line) => Verified::Pumping(Box::new(pipeline::verify(
                plant,
                line,
                decisions.pumping().unwrap_or(&Default::default()),
            ))),
            Kind::Operation(periods, stated) => {
                let plan = decisions.operation().cloned().unwrap_or_default();
                Verified::Operation(Box::new(operation::verify(plant, periods, stated, plan)))
            }
        }
    }

    pub fn objective(&self) -> f64 {
        match self {
            Verified::Schedule(replay) => replay.objective,
            Verified::Plan(review) => review.objective,
            Verified::Operation(account) => account.objective,
            Verified::Pumping(log) => log.objective,
        }
    }

    pub fn measures(&self) -> &[(Measure, f64)] {
        match self {
            Verified::Schedule(replay) => &replay.measures,
            Verified::Plan(review) => &review.measures,
            Verified::Operation(account) => &account.measures,
            Verified::Pumping(log) => &log.measures,
        }
    }

    pub fn violations(&self) -> &[Finding] {
        match self {
            Verified::Schedule(replay) => &replay.violations,
            Verified::Plan(review) => &review.violations,
            Verified::Operation(account) => &account.violations,
            Verified::Pumping(log) => &log.violations,
        }
    }

    pub fn warnings(&self) -> &[Finding] {
        match self {
            Verified::Schedule(replay) => &replay.warnings,
            Verified::Plan(_) | Verified::Operation(_) | Verified::Pumping(_) => &[],
        }
    }

    pub fn is_valid(&self) -> bool {
        self.violations().is_empty()
    }

    /// As the verifier completed them.
    pub fn decisions(&self) -> Decisions {
        match self {
            Verified::Schedule(replay) => replay.schedule.clone().into(),
            Verified::Plan(review) => review.plan.clone().into(),
            Verified::Operation(account) => Decisions::Operation(account.plan.clone()),
            Verified::Pumping(log) => Decisions::Pumping(log.pumping()),
        }
    }

    /// `None` for a kind of result that has no batches.
    pub fn batch_count(&self, plant: &Plant) -> Option<usize> {
        match self {
            Verified::Schedule(replay) => Some(replay.schedule.without_holds(plant).count()),
            Verified::Plan(review) => Some(review.plan.steps().filter_map(Step::batch).count()),
            Verified::Operation(_) | Verified::Pumping(_) => None,
        }
    }

    pub fn account(&self) -> Option<&Account> {
        if let Verified::Operation(account) = self { Some(account) } else { None }
    }

    pub fn log(&self) -> Option<&Log> {
        if let Verified::Pumping(log) = self { Some(log) } else { None }
    }

    pub fn replay(&self) -> Option<&Replay> {
        if let Verified::Schedule(replay) = self { Some(replay) } else { None }
    }

    pub fn review(&self) -> Option<&Review> {
        if let Verified::Plan(review) = self { Some(review) } else { None }
    }
}

impl From<Replay> for Verified {
    fn from(replay: Replay) -> Verified {
        Verified::Schedule(Box::new(replay))
    }
}

impl From<Review> for Verified {
    fn from(review: Review) -> Verified {
        Verified::Plan(Box::new(review))
    }
}
