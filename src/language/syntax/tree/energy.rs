//! The statements of heat exchange, operating modes and reserve.

use super::{Expr, Name, Property, Range};

#[derive(Clone, Debug)]
pub enum Energy {
    HeatExchange(Vec<Property>),
    Transition {
        from: Vec<Name>,
        to: Vec<Name>,
        body: Vec<Property>,
    },
    /// Its source is a turbine, or else a resource whose load is shed.
    Reserve {
        source: Name,
        is_turbine: bool,
        body: Vec<Property>,
    },
}

/// A `heats` or `cools` line.
#[derive(Clone, Debug)]
pub struct Stream {
    pub is_cooled: bool,
    pub name: Option<Name>,
    /// The inlet and the target, each with what turns it into °C.
    pub temperatures: [(Expr, f64); 2],
    /// With the factor that turns it into MJ/K.
    pub heat_capacity: (Expr, f64),
    pub during: Option<Range>,
}
