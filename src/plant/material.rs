//! Materials, and their movements into and out of the plant.

use super::{MaterialId, TankId};
use crate::base::{Span, Spanned, Time};

#[derive(Clone, Debug)]
pub struct Material {
    pub name: String,
    pub span: Span,
    /// `initial unlimited`: bought as it is used, with no stock.
    pub bought: bool,
    /// In all its tanks together.
    pub initial: f64,
    /// With named tanks, the capacity is the sum of theirs.
    pub storage: Storage,
    pub minimum: f64,
    pub price: f64,
    /// Per amount and hour.
    pub holding_cost: f64,
    /// All that has arrived by a time has left this much later, if that is within the horizon.
    pub shelf_life: Option<Spanned<Time>>,
    /// What a batch makes cannot be taken until this much later.
    pub matures: Option<Spanned<Time>>,
    /// The named tanks that may hold it.
    pub tanks: Vec<TankId>,
    /// It moves only through [`Plant::pipes`](super::Plant::pipes).
    pub routed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Storage {
    /// Infinite for `unlimited`.
    Tank(f64),
    /// A tank, which is 0 for plain `in_unit`, and leave to wait in the unit that made it.
    InUnit(f64),
    ZeroWait,
}

impl Storage {
    pub const UNLIMITED: Storage = Storage::Tank(f64::INFINITY);

    pub fn capacity(self) -> f64 {
        match self {
            Storage::Tank(capacity) | Storage::InUnit(capacity) => capacity,
            Storage::ZeroWait => 0.0,
        }
    }

    /// Whether it must pass straight from unit to unit.
    pub fn is_tankless(self) -> bool {
        self.capacity() == 0.0
    }
}

/// A delivery or an order.
#[derive(Clone, Debug)]
pub struct Shipment {
    pub material: MaterialId,
    pub amount: f64,
    pub time: Time,
    pub span: Span,
}

/// An order that may be late or short, at a cost. It leaves stock in any parts, none of them before `due`.
#[derive(Clone, Debug)]
pub struct SoftOrder {
    pub material: MaterialId,
    pub amount: f64,
    pub due: Time,
    /// Per amount and hour, for what leaves after `due`. With none, nothing may.
    pub late_cost: Option<f64>,
    /// Per amount that never leaves. With none, all of it must leave by the horizon.
    pub shortfall_cost: Option<f64>,
    pub span: Span,
}
