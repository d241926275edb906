//! What occupies a unit.

use crate::plant::MaintenanceId;
use crate::schedule::ChangeoverSlot;

/// Its times are snapped to the clock.
#[derive(Clone, Copy)]
pub struct Booking {
    pub start: f64,
    pub end: f64,
    pub by: Occupant,
}

#[derive(Clone, Copy)]
pub enum Occupant {
    /// A position in the runs of the scene.
    Batch(usize),
    Maintenance(MaintenanceId),
    /// A changeover that the schedule lists.
    Slot(ChangeoverSlot),
}
