//! The statements of sites, blending and pipelines.

use super::{Expr, Name, Property};

#[derive(Clone, Debug)]
pub enum Supply {
    /// A `blend`, or a `pipe` of a plan.
    Pipe {
        from: Vec<Name>,
        to: Vec<Name>,
        body: Vec<Property>,
    },
    Lane {
        from: Vec<Name>,
        to: Vec<Name>,
        body: Vec<Property>,
    },
    Pipeline {
        name: Name,
        input: Name,
        body: Vec<Property>,
    },
    /// A `delivery` in a period.
    Arrival {
        amount: Expr,
        material: Name,
        period: Option<Expr>,
    },
}

/// A single value stands for both ends.
#[derive(Clone, Debug)]
pub struct Quality {
    pub name: Name,
    pub least: Option<Expr>,
    pub most: Option<Expr>,
}

/// What a material is called at one site or market.
pub fn local_name(material: &str, place: &str) -> String {
    format!("{material} at {place}")
}
