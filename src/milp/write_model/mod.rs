//! Linear model to LP or MPS text, in the subset that every solver reads the same way (docs/solvers.md).

mod chunks;
mod lp;
mod mps;
mod phrases;
mod start;

use std::io::{self, Write};

pub use start::StartFormat;

use crate::milp::model::{Col, Model};

/// The comment by which an MPS file of ours is known to hold a maximisation.
pub const NEGATED: &str = "The objective is negated: its minimum here is minus the maximum.";

/// A file format for linear models.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// CPLEX LP.
    Lp,
    /// Free MPS. A maximised objective is negated.
    Mps,
}

/// Writes a model that has at least one column.
pub fn write(model: &Model, format: Format, comments: &[String], out: &mut dyn Write) -> io::Result<()> {
    let marker = if format == Format::Lp { '\\' } else { '*' };
    let header: String = comments.iter().map(|comment| format!("{marker} {}\n", portable(comment))).collect();
    out.write_all(header.as_bytes())?;
    match format {
        Format::Lp => lp::write(model, out),
        Format::Mps => mps::write(model, out),
    }
}

/// One line of plain ASCII, short enough for every reader.
fn portable(comment: &str) -> String {
    let spelled = deunicode::deunicode(comment);
    spelled.chars().map(|c| if c.is_ascii_control() { ' ' } else { c }).take(250).collect()
}

/// The columns as a solver numbers them, which is by their first appearance in the file.
pub fn column_order(model: &Model, format: Format) -> Vec<Col> {
    match format {
        Format::Lp => lp::column_order(model),
        Format::Mps => model.columns.ids().collect(),
    }
}

#[cfg(test)]
mod tests;
