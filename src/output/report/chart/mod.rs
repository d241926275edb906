//! What a chart shows, whatever it is drawn on.

mod axis;
mod board;
mod heat;
mod lanes;
mod palette;
mod panels;

pub use axis::{TimeAxis, round_up};
pub use board::{Board, boards};
pub use heat::{describe_match, describe_stream};
pub use lanes::{Bar, BarKind, Lane, choices, lanes, lot, when};
pub use palette::{Colour, Palette};
pub use panels::{Panel, Section, Trace, capacity_caption, sections, select, with_unit};

use crate::base::{Id, Span, Table};

/// The plant sorts its tables by name; a reader expects the order of the file.
pub fn as_declared<I: Id, T>(table: &Table<I, T>, span: impl Fn(&T) -> Span) -> Vec<(I, &T)> {
    let mut entries: Vec<_> = table.iter().collect();
    entries.sort_by_key(|(_, item)| span(item));
    entries
}
