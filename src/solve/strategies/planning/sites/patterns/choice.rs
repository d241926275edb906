//! What a branch of the relaxation may settle.

use crate::lower::planning::{Pattern, Via};

/// A period of a line.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot {
    pub line: usize,
    pub period: usize,
}

/// Something that is true of a plan or not.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Choice {
    /// The position of a qualification.
    Qualified(usize),
    Takes(Slot, Kind),
}

/// A kind of pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    From(usize),
    To(usize),
    Via(Via),
}

impl Kind {
    pub fn covers(self, pattern: &Pattern) -> bool {
        match self {
            Kind::From(lot) => pattern.from == lot,
            Kind::To(lot) => pattern.to == lot,
            Kind::Via(via) => pattern.via == via,
        }
    }
}
