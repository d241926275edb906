//! Linear model to LP or MPS text, in the subset that every solver reads the same way (docs/solvers.md).

mod chunks;
mod lp;
mod mps;

use std::io::{self, Write};

use crate::model::Model;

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

/// Writes a model that has at least one column. Each comment is one line of plain ASCII.
pub fn write(model: &Model, format: Format, comments: &[String], out: &mut dyn Write) -> io::Result<()> {
    let marker = if format == Format::Lp { '\\' } else { '*' };
    let header: String = comments.iter().map(|comment| format!("{marker} {comment}\n")).collect();
    out.write_all(header.as_bytes())?;
    match format {
        Format::Lp => lp::write(model, out),
        Format::Mps => mps::write(model, out),
    }
}

#[cfg(test)]
mod tests;
