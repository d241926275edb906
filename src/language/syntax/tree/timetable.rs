//! The calendar, pins, and families that run together.

use super::{Expr, Name, Range};

/// An empty list of units is the whole plant.
#[derive(Clone, Debug)]
pub enum Timetable {
    Starts(Expr),
    Shifts { units: Vec<Name>, shifts: Vec<Shift> },
    Closed { units: Vec<Name>, interval: Range },
    Pin(Pin),
    Together { family: Name, partner: Name, both_ways: bool },
}

#[derive(Clone, Debug)]
pub struct Shift {
    /// The first and last day of each run of days.
    pub days: Vec<(Name, Name)>,
    /// The times of day, as written. `None` is the whole day.
    pub hours: Option<(Name, Name)>,
}

#[derive(Clone, Debug)]
pub struct Pin {
    pub product: Name,
    pub stage: Option<Name>,
    pub unit: Name,
    pub at: Expr,
    pub size: Option<Expr>,
}
