//! The columns that say what a schedule is.

use crate::base::Table;
use crate::milp::model::Col;
use crate::plant::FluidId;

pub type ByFluid<T> = Table<FluidId, T>;

pub struct Slot {
    pub end: Col,
    pub segments: Vec<Passage>,
    /// For each terminal.
    pub injected: Vec<ByFluid<Option<Col>>>,
    pub taken: Vec<ByFluid<Option<Col>>>,
    /// Whether it injects, for each terminal along the line that can.
    pub injects: Vec<Option<Col>>,
}

/// One segment in one slot.
pub struct Passage {
    pub moves: Col,
    pub volume: Col,
    /// One of each is 1. An idle segment keeps the product that entered last.
    pub enters: ByFluid<Col>,
    pub leaves: ByFluid<Col>,
    pub entering: ByFluid<Col>,
    pub leaving: ByFluid<Col>,
    /// The volume of its rearmost batch afterwards, or less.
    pub rear: Col,
}

/// One parcel against one slot.
pub struct Overlap {
    pub segment: usize,
    /// The plugs of the first contents from the outlet on, and then the slots.
    pub parcel: usize,
    pub slot: usize,
    pub gone: Col,
    pub to_come: Col,
}

/// Its time, and for each boundary whether it falls there.
pub type Event = (f64, Vec<Col>);
