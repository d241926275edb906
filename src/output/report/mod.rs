//! A replayed schedule as people and programs read it.

mod chart;
mod comparison;
mod html;
mod plan;
mod remarks;
mod summary;
mod svg;
mod terminal;
#[cfg(test)]
mod tests;
mod text;

pub use chart::as_declared;
pub use comparison::{Baseline, Score};
pub use html::html;
pub use svg::{canvas, svg, trend};
pub use terminal::{TerminalStyle, terminal};
pub use text::printable;

use crate::plant::Plant;
use crate::schedule::Outcome;
use crate::verify::Replay;

/// Everything that a report shows.
#[derive(Clone, Copy)]
pub struct Report<'a> {
    pub plant: &'a Plant,
    pub outcome: &'a Outcome,
    /// `None` when there is no schedule.
    pub replay: Option<&'a Replay>,
    pub against: Option<&'a Baseline>,
}
