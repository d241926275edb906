//! What the driver knows of a strategy.

use std::time::Duration;

use super::budget::{Budget, Spent};
use super::incumbent::Incumbent;
use super::settings::Settings;
use super::solver::Request;
use crate::base::Diagnostic;
use crate::plant::Plant;

/// One way to find results or proofs. It reports both to the incumbent as it goes.
pub trait Strategy: Send {
    /// Why it cannot take a plant. Empty if it can.
    fn refusals(&self, _: &Plant, _: &Settings) -> Vec<Diagnostic> {
        Vec::new()
    }

    /// An error ends the whole solve.
    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>>;
}

#[derive(Clone)]
pub struct Context<'a> {
    pub plant: &'a Plant,
    pub settings: &'a Settings,
    pub incumbent: &'a Incumbent,
    pub budget: Budget,
}

/// Why a strategy stopped.
#[derive(Clone, Debug)]
pub enum Stop {
    /// It has done all that it can do.
    Finished,
    Spent(Spent),
    /// With no time limit from the user, it allows itself this long.
    OwnLimit(Duration),
    /// It has made the moves that the user allows.
    OutOfWork,
    /// It was getting nowhere.
    Stalled,
    /// Its model would be of no use in the time given, and was not built.
    TooLarge(Diagnostic),
}

/// Strategies that run in turn, on one core.
pub type Lane = Vec<Box<dyn Strategy>>;

/// All the strategies of one solve.
#[derive(Default)]
pub struct Lineup {
    /// These run first, and alone.
    pub opening: Lane,
    /// These then run side by side.
    pub lanes: Vec<Lane>,
    /// The framework of the model that is to be solved, and its solver.
    pub model: Option<(&'static str, String)>,
}

impl<'a> Context<'a> {
    pub fn with(&self, budget: Budget) -> Context<'a> {
        Context { budget, ..*self }
    }

    /// To a solver, as the user asked.
    pub fn request(&self) -> Request<'static> {
        let Settings { gap, threads, seed, .. } = *self.settings;
        Request { gap, threads, seed, ..Request::new(self.budget.clone()) }
    }

    /// For a strategy that has come to its end, in time or not.
    pub fn stop(&self) -> Stop {
        self.budget.spent().map_or(Stop::Finished, Stop::Spent)
    }
}
