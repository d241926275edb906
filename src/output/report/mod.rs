//! A replayed schedule as people and programs read it.

mod chart;
mod comparison;
mod html;
mod operation;
mod pipeline;
mod plan;
mod remarks;
mod sheet;
mod summary;
mod supply;
mod svg;
mod terminal;
#[cfg(test)]
mod tests;
mod text;

pub use chart::as_declared;
pub use comparison::{Baseline, Score};
pub use html::{Page, Row, document, html};
pub use svg::{canvas, svg, trend};
pub use terminal::{TerminalStyle, terminal};
pub use text::printable;

use crate::plant::Plant;
use crate::schedule::Outcome;
use crate::verify::{Replay, Verified};

/// Everything that a report shows.
#[derive(Clone, Copy)]
pub struct Report<'a> {
    pub plant: &'a Plant,
    pub outcome: &'a Outcome,
    /// `None` when nothing was found.
    pub result: Option<&'a Verified>,
    pub against: Option<&'a Baseline>,
}

impl<'a> Report<'a> {
    /// For the parts of a report that only a schedule has.
    pub fn replay(self) -> Option<&'a Replay> {
        self.result?.replay()
    }
}
