//! Lot sizing with sequence-dependent changeovers, for a plant with periods. `docs/periods.md` has the equations.
//!
//! `lots` and `stock` are the same at both levels. The order within a period is `cycles` at `-O0` and `routes` at `-O1`.

mod build;
mod builder;
mod carry;
mod columns;
mod cycles;
mod decode;
mod line;
mod lots;
mod network;
mod patterns;
mod routes;
mod rules;
mod scope;
mod sequences;
mod stock;

pub use build::{Cut, Staged, build};
pub use builder::Purpose;
pub use columns::Stage;
pub use patterns::{Lot, Pattern, PatternLine, PatternPeriod, Patterns, Via};
pub use sequences::{Facts, Sequences};

use super::{Feature, Framework, Pass, Suitability};

/// It keeps every plan that can be run. The published cycles allow more, so their optimum is only a bound.
pub const PERIOD_ROUTES: Pass = Pass {
    name: "period-routes",
    summary: "each period of a plan is a route that can be run, in place of cycles that may fall apart",
    in_o1: true,
};

pub const SOURCE_FLOWS: Pass = Pass {
    name: "source-flows",
    summary: "follow what each source contributes to a tank that blends, in place of its qualities",
    in_o1: true,
};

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
        Feature::ContinuousTasks,
        Feature::Networks,
        Feature::AmountRules,
        Feature::StockRules,
        Feature::RulesByPeriod,
        // A plan has no instants at which anything could swap.
        Feature::ForbidSwaps,
    ]],
    reasons: &[(Feature::ClosedHours, "a plan takes its working hours from `hours` in `periods`")],
    time: super::TimeModel::Periods,
    objection: scope::objection,
    advice: |_| (Suitability::Tailored, "the plant has periods".to_owned()),
    lowering: |plant, options| {
        build(plant, options, Purpose::Exact, &[])?.lowered.relaxed(options.relaxation)
    },
};
