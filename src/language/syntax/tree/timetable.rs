//! The calendar, pins, and families that run together.

use super::{Expr, Name, Place, Range};

/// A calendar is on units and resources. With none named, it is on every unit.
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
    pub of: Place,
    pub unit: Name,
    pub at: Expr,
    pub size: Option<Expr>,
}
