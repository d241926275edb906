//! The schedule of a pipeline: what each terminal injects and takes, and when. All flows follow from that.

use crate::plant::FluidId;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pumping {
    pub movements: Vec<Movement>,
}

/// At a steady rate. Times are in hours.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Movement {
    /// A position on the line, where the input is 0.
    pub terminal: usize,
    pub way: Way,
    pub start: f64,
    pub end: f64,
    pub amount: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Injection(FluidId),
    /// With no product, of whatever arrives. The last depot takes all that arrives, and need state none.
    Delivery(Option<FluidId>),
}

impl Movement {
    pub fn rate(&self) -> f64 {
        self.amount / (self.end - self.start)
    }
}
