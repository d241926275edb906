//! A plan: for each period, what runs in which order, and what is sold and purchased.

use std::collections::BTreeMap;

use crate::plant::{LinkId, MaintenanceId, MaterialId, TaskId, UnitId};

/// Periods that it leaves out at the end are idle.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Plan {
    pub periods: Vec<PlannedPeriod>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct PlannedPeriod {
    pub overtime_days: u32,
    /// Those of one unit are in the order in which it takes them.
    pub steps: Vec<Step>,
    pub trade: BTreeMap<MaterialId, Trade>,
    /// What is sent along each lane and pipe.
    pub flows: BTreeMap<LinkId, f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Step {
    pub unit: UnitId,
    pub work: Work,
    /// In hours from time 0. A plan whose steps have them is a schedule too.
    pub start: Option<f64>,
    pub end: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Work {
    Batch { task: TaskId, size: f64 },
    WashDown(MaintenanceId),
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Trade {
    /// To meet the demand of this period and the backlog.
    pub sold: f64,
    pub extra: f64,
    pub purchased: f64,
}

impl Step {
    pub fn new(unit: UnitId, work: Work) -> Step {
        Step { unit, work, start: None, end: None }
    }

    /// The task and size, if it is a batch.
    pub fn batch(&self) -> Option<(TaskId, f64)> {
        if let Work::Batch { task, size } = self.work { Some((task, size)) } else { None }
    }
}

impl Plan {
    pub fn steps(&self) -> impl Iterator<Item = &Step> {
        self.periods.iter().flat_map(|period| &period.steps)
    }
}
