//! What a chart shows, whatever it is drawn on.

mod axis;
mod board;
mod lanes;
mod palette;
mod panels;

pub use axis::{TimeAxis, round_up};
pub use board::{Board, boards};
pub use lanes::{Bar, BarKind, Lane, choices, lanes, lot};
pub use palette::{Colour, Palette};
pub use panels::{Panel, Section, Trace, sections};

use crate::base::{Id, Span, Table};

/// The plant sorts its tables by name; a reader expects the order of the file.
pub fn as_declared<I: Id, T>(table: &Table<I, T>, span: impl Fn(&T) -> Span) -> Vec<(I, &T)> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(_, item)| span(item));
    entries
}
