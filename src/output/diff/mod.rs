//! What differs between two plants or two models, and how to tell a reviewer.

mod families;
mod json;
mod model;
mod pairing;
mod plant;
mod prose;

pub use json::json;
pub use prose::{markdown, text};

use crate::base::Sources;
use crate::milp::model::Model;
use crate::plant::Plant;

/// One of the two things compared.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub model: &'a Model,
    /// Where the model was compiled for this comparison, what from.
    pub plant: Option<(&'a Plant, &'a Sources)>,
    /// If not, minimising `f` is the same as maximising `-f`.
    pub sense_stated: bool,
}

#[derive(Clone, Copy)]
pub struct Options {
    /// Relative, and absolute for numbers below 1. `None` allows for the rounding of floating point alone.
    pub tolerance: Option<f64>,
    /// How many rows or columns to show of each family.
    pub examples: usize,
}

impl Options {
    #[inline]
    fn same(self, old: f64, new: f64) -> bool {
        old == new || {
            let (distance, size) = ((old - new).abs(), old.abs().max(new.abs()));
            let allowed = self.tolerance.map_or(1e-15 * size, |tolerance| tolerance * size.max(1.0));
            distance.is_finite() && distance <= allowed
        }
    }
}

/// Two files, or one that has no counterpart.
pub struct Comparison {
    pub old: Option<String>,
    pub new: Option<String>,
    pub outcome: Outcome,
}

pub enum Outcome {
    Compared(Difference),
    Unpaired,
    /// With the message of the first error.
    Failed(String),
}

impl Comparison {
    pub fn is_same(&self) -> bool {
        matches!(&self.outcome, Outcome::Compared(difference) if difference.is_empty())
    }
}

#[derive(Default)]
pub struct Difference {
    /// Empty unless both sides are plants.
    plant: Vec<Entry>,
    /// The old and the new sense of the objective, if they differ.
    sense: Option<[&'static str; 2]>,
    families: Vec<Family>,
    /// What helps to understand a difference, and is none itself.
    notes: Vec<String>,
}

impl Difference {
    pub fn between(old: Side<'_>, new: Side<'_>, options: Options) -> Difference {
        let plants = old.plant.zip(new.plant);
        let plant = plants.map(|((old, _), (new, _))| plant::entries(&old.facts(), &new.facts(), options));
        Difference { plant: plant.unwrap_or_default(), ..model::compare(old, new, options) }
    }

    /// With a note, if there is anything to explain.
    pub fn explained(mut self, note: String) -> Difference {
        self.notes.extend((!self.is_empty()).then_some(note));
        self
    }

    pub fn is_empty(&self) -> bool {
        self.plant.is_empty() && self.has_same_model()
    }

    fn has_same_model(&self) -> bool {
        self.sense.is_none() && self.families.is_empty()
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Action {
    Changed,
    Added,
    Removed,
}

impl Action {
    fn word(self) -> &'static str {
        match self {
            Action::Changed => "changed",
            Action::Added => "added",
            Action::Removed => "removed",
        }
    }
}

/// What happened to one thing in a plant, or to one row or column.
struct Entry {
    name: String,
    action: Action,
    details: Vec<Detail>,
}

/// `largest size 80 -> 90`. What was added has no old value, and what was removed no new one.
struct Detail {
    attribute: String,
    old: Option<String>,
    new: Option<String>,
}

/// The rows, or the columns, of one family to which the same happened.
struct Family {
    name: String,
    /// `row` or `column`.
    kind: &'static str,
    action: Action,
    count: usize,
    /// The least and the greatest last index in their names.
    indices: Option<(u32, u32)>,
    /// The file and line of each statement that they exist for.
    causes: Vec<(String, usize)>,
    examples: Vec<Entry>,
}
