//! What is decided before the search: pinned batches, and the frozen part of an earlier schedule.

use std::collections::BTreeMap;

use super::{MaintenanceId, Plant, Product, TaskId, UnitId};
use crate::base::{Span, Time};

/// A batch that the schedule must have. For a stage, it may be of any lot.
#[derive(Clone, Copy, Debug)]
pub struct Pin {
    pub task: TaskId,
    /// The task has a recipe for it.
    pub unit: UnitId,
    pub start: Time,
    /// `None` leaves it free.
    pub size: Option<f64>,
    /// After any waiting. Only a frozen batch that had left its unit has one, and a frozen continuous run.
    pub end: Option<Time>,
    pub span: Span,
}

/// The past. Before `until`, nothing starts, ends or is dispatched but the pins and what is listed here.
#[derive(Clone, Debug)]
pub struct Frozen {
    pub until: Time,
    /// Each occurrence that had started. The schedule must have it.
    pub maintenance: Vec<(MaintenanceId, Time)>,
    /// The schedule may count on these, and need not.
    pub changeovers: Vec<BegunChangeover>,
    /// A position in [`Plant::soft_orders`], a time and an amount. The schedule must have it.
    pub dispatches: Vec<(usize, Time, f64)>,
    /// Of each batch that chose some, by its unit and start.
    pub fractions: BTreeMap<(UnitId, Time), Vec<f64>>,
    pub span: Span,
}

#[derive(Clone, Copy, Debug)]
pub struct BegunChangeover {
    pub unit: UnitId,
    pub from: Product,
    pub to: Product,
    pub start: Time,
}

impl Plant {
    /// Nothing new starts before this.
    pub fn frozen_until(&self) -> Time {
        self.frozen.as_ref().map_or(Time::ZERO, |frozen| frozen.until)
    }

    /// Those that a frozen batch chose.
    pub fn pinned_fractions(&self, pin: &Pin) -> Option<&[f64]> {
        self.frozen.as_ref()?.fractions.get(&(pin.unit, pin.start)).map(Vec::as_slice)
    }
}
