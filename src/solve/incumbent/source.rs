//! Where a candidate or a proof comes from, and what a proof from there is valid for.

use crate::lower::{Framework, Lowered};

#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    /// A model, or a search on the data of its framework.
    Model { framework: &'static str, solver: Option<String>, scope: Scope },
    /// The search on the plant itself, and the bounds that are read off the plant.
    Search,
    /// The user's `--start`.
    Start,
    /// The schedule that the plant was frozen with.
    Earlier,
    /// Doing nothing.
    Idle,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Scope {
    Plant,
    /// A model that is narrower than the plant in these ways. What is proven of it is not proven of the plant.
    Approximation(Vec<String>),
}

/// A claim about all solutions within the scope of its source.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Proof {
    /// None has a better objective.
    Bound(f64),
    /// None beats this objective by more than the gap that was asked for.
    Optimum(f64),
    Infeasible,
    Unbounded,
}

impl Source {
    pub fn of_model(framework: &Framework, lowered: &Lowered<'_>, solver: Option<String>) -> Source {
        let scope = match &lowered.approximations[..] {
            [] => Scope::Plant,
            some => Scope::Approximation(some.to_vec()),
        };
        Source::Model { framework: framework.name, solver, scope }
    }

    pub fn approximations(&self) -> &[String] {
        match self {
            Source::Model { scope: Scope::Approximation(ways), .. } => ways,
            _ => &[],
        }
    }

    /// Whether its proofs hold for the plant.
    pub fn is_exact(&self) -> bool {
        self.approximations().is_empty()
    }
}
