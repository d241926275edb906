//! The search for a plan, and the way from a plan to a schedule.

mod blending;
mod detail;
mod grain;
mod lack;
mod period;
mod propose;
mod sites;
mod steps;
mod team;

use std::time::Duration;

#[cfg(all(test, feature = "highs"))]
pub use steps::in_steps;

use super::milp::Milp;
use crate::base::{Code, Diagnostic};
use crate::plant::{Kind, Plant};
use crate::solve::budget::Spent;
use crate::solve::settings::Settings;
use crate::solve::strategy::{Context, Stop, Strategy};

/// Proving the last fraction of a percent of a real plan takes hours, so there is always a limit.
const OWN_LIMIT: Duration = Duration::from_secs(120);

pub struct Planning(pub Milp);

pub fn refusal_of_detail() -> Diagnostic {
    Diagnostic::error(Code::Usage, "`--schedule` is for a plant with periods")
        .help("leave it out: `solve` schedules any other plant")
}

impl Strategy for Planning {
    fn refusals(&self, plant: &Plant, _: &Settings) -> Vec<Diagnostic> {
        self.0.framework.refusals(plant)
    }

    fn run(&self, given: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        let context = given.with(given.budget.or_at_most(OWN_LIMIT));
        let stop = match (given.plant.kind(), given.settings.in_detail) {
            (Kind::Plan(periods), true) => detail::schedule(&self.0, &context, periods)?,
            _ => propose::propose(&self.0, &context, &[]).map(|_| context.stop())?,
        };
        let is_own = matches!(stop, Stop::Spent(Spent::OutOfTime)) && given.budget.remaining().is_none();
        Ok(if is_own { Stop::OwnLimit(OWN_LIMIT) } else { stop })
    }
}
