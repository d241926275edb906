//! Lot sizing with sequence-dependent changeovers, for a plant with periods. `docs/periods.md` has the equations.
//!
//! `lots` and `stock` are the same at both levels. The order within a period is `cycles` at `-O0` and `routes` at `-O1`.

mod build;
mod carry;
mod cycles;
mod decode;
mod line;
mod lots;
mod routes;
mod scope;
mod stock;

pub use build::{Cut, Purpose, Stage, Staged, build};

use super::{Feature, Framework, Suitability};

pub const PLANNING: Framework = Framework {
    name: "planning",
    title: "Production planning with travelling-salesman changeovers",
    expresses: &[&[
        Feature::Periods,
        Feature::Tasks,
        Feature::Materials,
        Feature::VariableDurations,
        Feature::HoldingCosts,
        Feature::Changeovers,
        Feature::RecurringMaintenance,
        Feature::Consecutive,
        Feature::Separates,
        // No material passes from one unit to another, so nothing can swap.
        Feature::ForbidSwaps,
    ]],
    reasons: &[(Feature::ClosedHours, "a plan takes its working hours from `hours` in `periods`")],
    points: None,
    objection: scope::objection,
    advice: |_| (Suitability::Tailored, "the plant has periods".to_owned()),
    lowering: |plant, options| Ok(build(plant, options.level, Purpose::Exact, &[])?.lowered),
};
