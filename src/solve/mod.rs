//! From a plant to a verified result. `docs/architecture.md` describes the driver.

mod advice;
mod budget;
mod compare;
mod conflict;
mod driver;
pub mod front;
mod incumbent;
mod lineup;
mod matching;
mod ranks;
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
pub use conflict::limits::explain as explain_operation;
pub use incumbent::Solved;
pub use ranks::{next_rank, solve};
pub use settings::{Decomposition, Method, Settings, Windows};
pub use strategies::pipeline::explain as explain_pipeline;
#[cfg(all(test, feature = "highs"))]
pub use strategies::{answer::polish, planning::in_steps, search::audit};

use crate::base::Diagnostic;
use crate::lower::{Framework, Lowered};
use crate::plant::Plant;
use crate::schedule::Status;
use incumbent::{Incumbent, Source};

/// The result of an answer that a solver gave elsewhere.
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
    let mut solved = incumbent.conclude();
    if let Some(note) = solved.result.as_ref().and_then(|result| next_rank(plant, Some(result.objective()))) {
        solved.outcome.status = Status::Feasible;
        solved.outcome.notes.push(note);
    }
    Ok(solved)
}
