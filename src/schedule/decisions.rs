//! What is decided for a plant, of whichever kind it is.

use super::{OperatingPlan, Plan, Pumping, Schedule};
use crate::plant::{Kind, Plant};

#[derive(Clone, Debug, PartialEq)]
pub enum Decisions {
    Schedule(Schedule),
    Plan(Plan),
    Operation(OperatingPlan),
    Pumping(Pumping),
}

impl Decisions {
    /// Doing nothing.
    pub fn idle(plant: &Plant) -> Decisions {
        match plant.kind() {
            Kind::Schedule => Schedule::default().into(),
            Kind::Plan(_) => Plan::default().into(),
            Kind::Operation(..) => Decisions::Operation(OperatingPlan::default()),
            Kind::Pipeline(_) => Decisions::Pumping(Pumping::default()),
        }
    }

    pub fn schedule(&self) -> Option<&Schedule> {
        if let Decisions::Schedule(schedule) = self { Some(schedule) } else { None }
    }

    pub fn plan(&self) -> Option<&Plan> {
        if let Decisions::Plan(plan) = self { Some(plan) } else { None }
    }

    pub fn pumping(&self) -> Option<&Pumping> {
        if let Decisions::Pumping(pumping) = self { Some(pumping) } else { None }
    }

    pub fn operation(&self) -> Option<&OperatingPlan> {
        if let Decisions::Operation(plan) = self { Some(plan) } else { None }
    }
}

impl From<Schedule> for Decisions {
    fn from(schedule: Schedule) -> Decisions {
        Decisions::Schedule(schedule)
    }
}

impl From<Plan> for Decisions {
    fn from(plan: Plan) -> Decisions {
        Decisions::Plan(plan)
    }
}
