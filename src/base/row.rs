//! The rows and columns of a table.

use std::collections::BTreeMap;

#[derive(Clone)]
pub struct Column {
    /// As written.
    pub heading: String,
    /// What the heading has in brackets, in lower case: the `min` of `Start (min)`.
    pub unit: Option<String>,
    pub position: usize,
}

#[derive(Default)]
pub struct Row {
    /// Its line in the file, from 1.
    pub number: usize,
    pub(super) cells: Vec<String>,
    pub(super) marks: BTreeMap<usize, Mark>,
    /// The unit that the format of a number shows after it.
    pub(super) shown_units: BTreeMap<usize, String>,
}

/// What a workbook knows about a cell beyond its text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    /// Its text has a decimal point, whatever the rest of the table has.
    Number,
    /// Such as `#DIV/0!`.
    Error,
    /// A formula that was saved without its result.
    Uncalculated,
    /// Covered by a merged cell, whose value it may or may not share.
    Merged,
}

impl Row {
    /// Trimmed, and `None` if empty.
    pub fn cell(&self, column: &Column) -> Option<&str> {
        self.cells.get(column.position).map(String::as_str).filter(|cell| !cell.is_empty())
    }

    pub fn mark(&self, column: &Column) -> Option<Mark> {
        self.marks.get(&column.position).copied()
    }

    pub fn shown_unit(&self, column: &Column) -> Option<&str> {
        self.shown_units.get(&column.position).map(String::as_str)
    }

    /// Up to its last cell that is not empty.
    pub(super) fn width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
    }
}
