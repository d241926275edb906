//! From a plant to a verified result. `docs/architecture.md` describes the driver.

mod advice;
mod budget;
mod compare;
mod conflict;
mod driver;
mod incumbent;
mod lineup;
pub mod replan;
mod settings;
pub mod solver;
mod strategies;
mod strategy;
mod tidy;
pub mod tolerance;

pub use budget::{Budget, Cancel, OnProgress, Progress};
pub use compare::{Comparison, compare};
pub use conflict::explain;
pub use incumbent::Solved;
pub use settings::{Method, Settings, Windows};
#[cfg(all(test, feature = "highs"))]
pub use strategies::{answer::polish, planning::in_steps, search::audit};

use crate::base::Diagnostic;
use crate::lower::{Framework, Lowered};
use crate::plant::Plant;
use incumbent::{Incumbent, Source};

/// The best result that the budget allows, and what was proven of it.
pub fn solve(plant: &Plant, settings: &Settings, budget: &Budget) -> Result<Solved, Vec<Diagnostic>> {
    driver::run(plant, lineup::choose(plant, settings)?, settings, budget)
}

/// The same for an answer that a solver gave elsewhere.
pub fn conclude(
    plant: &Plant,
    framework: &Framework,
    lowered: &Lowered<'_>,
    solver: Option<&str>,
    answer: solver::Answer,
) -> Result<Solved, Diagnostic> {
    let source = Source::of_model(framework, lowered, solver.map(str::to_owned));
    let incumbent = Incumbent::new(plant.clone().into(), tolerance::DEFAULT_GAP);
    strategies::answer::submit(&incumbent, &source, lowered, answer)?;
    incumbent.refine(|best| tidy::tidy(plant, best, &Budget::default()));
    Ok(incumbent.conclude())
}
