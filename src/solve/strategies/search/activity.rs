//! What the search decides: a list of activities. The timetable gives each the earliest time that those before it leave.

use super::problem::{Mode, ModeId, OperationId, Problem, ShipmentId};
use crate::plant::MaintenanceId;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Work {
    Batch(ModeId),
    /// A stage of an optional lot that does not run.
    Skipped(ModeId),
    Maintenance(MaintenanceId),
    Shipment(ShipmentId),
}

#[derive(Clone, Copy, Debug)]
pub struct Activity {
    pub work: Work,
    /// For a stage of a job.
    pub operation: Option<OperationId>,
    /// Its position among the plant's pins.
    pub pin: Option<u32>,
    /// It lies in the frozen past, which is known to be valid.
    pub is_past: bool,
    /// It takes the unit on which it would end first.
    pub any_unit: bool,
    /// It has a recurring maintenance before it, even if none is due.
    pub is_maintained: bool,
    /// It waives its changeover, by being the first of several back to back.
    pub dilutes: bool,
    /// Picks among tanks, among rates and among maintenances.
    pub variant: u8,
    /// Four bits for each unit that its lot begins to hold: which of them, from 1, or 0 for the one that fits best.
    pub vessels: u16,
    /// It waits for the so-manyth chance to line up with a stream on another unit. With 0, for none.
    pub alignment: u8,
    /// It gets as near to this as the stocks allow.
    pub wanted_size: f64,
    pub not_before: f64,
    pub placed: Placement,
}

/// What the timetable made of an activity.
#[derive(Clone, Copy, Debug, Default)]
pub struct Placement {
    pub start: f64,
    pub end: f64,
    pub size: f64,
    /// What later activities ask of it, since they cannot wait so long.
    pub least_start: f64,
    pub least_end: f64,
    pub needs_maintenance: bool,
    /// How often it has delayed others, how often of late by the same hours, and those hours.
    pub delays: u8,
    pub repeats: u8,
    pub last_delay: f32,
    /// How many places before it the first lies that it has delayed.
    pub reach: u32,
    /// How many places before it the batch lies that it follows in a campaign.
    pub follows: u32,
}

impl Activity {
    /// Of its work. A frozen run keeps the rate that it had, whichever that was.
    #[inline]
    pub fn hours(&self, problem: &Problem<'_>, mode: &Mode, size: f64) -> f64 {
        let pin = self.pin.filter(|_| mode.is_continuous).map(|pin| &problem.plant.pins[pin as usize]);
        let frozen = pin.and_then(|pin| Some((pin.end? - pin.start).hours()));
        frozen.unwrap_or_else(|| mode.hours(size, mode.pace(self.variant)))
    }

    pub fn new(work: Work, size: f64) -> Activity {
        Activity {
            work,
            operation: None,
            pin: None,
            is_past: false,
            any_unit: false,
            is_maintained: false,
            dilutes: false,
            variant: 0,
            vessels: 0,
            alignment: 0,
            wanted_size: size,
            not_before: 0.0,
            placed: Placement { size, ..Placement::default() },
        }
    }

    /// A family stays on the unit that it is given, so that it can be kept together there.
    pub fn batch(problem: &Problem<'_>, mode: ModeId, size: f64) -> Activity {
        let mut batch = Activity::new(Work::Batch(mode), size);
        batch.free_unit(problem);
        batch
    }

    /// A stage of a lot on one unit, in its least size.
    pub fn stage(problem: &Problem<'_>, operation: OperationId, mode: ModeId) -> Activity {
        Activity {
            operation: Some(operation),
            ..Activity::new(Work::Batch(mode), problem.modes[mode].size.min)
        }
    }

    #[inline]
    pub fn mode(&self) -> Option<ModeId> {
        if let Work::Batch(mode) = self.work { Some(mode) } else { None }
    }

    /// With no wish to start later than it can.
    pub fn early(&self) -> Activity {
        Activity { not_before: if self.is_past { self.not_before } else { 0.0 }, ..*self }
    }

    /// For a stage: whether its lot runs.
    pub fn set_running(&mut self, runs: bool) {
        if let Work::Batch(mode) | Work::Skipped(mode) = self.work {
            self.work = if runs { Work::Batch(mode) } else { Work::Skipped(mode) };
        }
    }

    /// For a last stage: the start with which it would end when it is due.
    pub fn start_for_due(&self, problem: &Problem<'_>) -> Option<f64> {
        let (due, mode) = (problem.operations[self.operation?].due, &problem.modes[self.mode()?]);
        due.is_finite()
            .then(|| due.min(problem.horizon) - mode.hours(self.placed.size, mode.pace(self.variant)))
    }

    /// Asks for so much more than it got.
    pub fn grow(&mut self, more: f64) {
        self.placed.size += more;
        self.wanted_size = self.placed.size;
    }

    /// Lets it take any unit, if it may.
    pub fn free_unit(&mut self, problem: &Problem<'_>) {
        let mode = self.mode().map(|mode| &problem.modes[mode]).filter(|_| self.pin.is_none());
        self.any_unit = mode
            .is_some_and(|mode| mode.family.is_none() && problem.plant.tasks[mode.task].recipes.len() > 1);
    }

    /// Whether a schedule may do without it, as far as counts and orders allow.
    pub fn is_optional(&self, problem: &Problem<'_>) -> bool {
        match self.work {
            Work::Batch(_) => self.operation.is_none() && self.pin.is_none(),
            Work::Maintenance(id) => problem.maintenance[id].recurs() && !self.is_past,
            Work::Skipped(_) | Work::Shipment(_) => false,
        }
    }
}
