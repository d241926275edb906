//! Linear model to LP or MPS text, in the subset that every solver reads the same way (docs/solvers.md).

mod chunks;
mod lp;
mod mps;
mod phrases;
mod start;

use std::io::{self, Write};

pub use start::StartFormat;

use crate::milp::cp_sat::{self, Encoding};
use crate::milp::model::{Col, Model};

/// The comment by which an MPS file of ours is known to hold a maximisation.
pub const NEGATED: &str = "The objective is negated: its minimum here is minus the maximum.";

/// A file format for models.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
#[non_exhaustive]
pub enum Format {
    /// CPLEX LP.
    Lp,
    /// Free MPS. A maximised objective is negated.
    Mps,
    /// The `CpModelProto` of OR-Tools, for the framework `cp`.
    Pb,
    /// The same as text.
    Pbtxt,
}

impl Format {
    pub(crate) fn ending(self) -> &'static str {
        match self {
            Format::Lp => "lp",
            Format::Mps => "mps",
            Format::Pb => "pb",
            Format::Pbtxt => "pbtxt",
        }
    }

    pub(crate) fn is_linear(self) -> bool {
        matches!(self, Format::Lp | Format::Mps)
    }
}

/// Writes a model that has at least one column. Only a constraint program holds a `hint`.
pub fn write(
    model: &Model,
    format: Format,
    comments: &[String],
    hint: &[(Col, f64)],
    out: &mut dyn Write,
) -> io::Result<()> {
    if format.is_linear() == model.program.is_some() {
        return Err(io::Error::new(
            io::ErrorKind::InvalidInput,
            format!("this model cannot be written as .{}", format.ending()),
        ));
    }
    let header = |marker: char| {
        String::from_iter(comments.iter().map(|comment| format!("{marker} {}\n", portable(comment))))
    };
    match format {
        Format::Lp => out.write_all(header('\\').as_bytes()).and_then(|()| lp::write(model, out)),
        Format::Mps => out.write_all(header('*').as_bytes()).and_then(|()| mps::write(model, out)),
        Format::Pb => cp_sat::write(model, Encoding::Binary, &header('#'), hint, out),
        Format::Pbtxt => cp_sat::write(model, Encoding::Text, &header('#'), hint, out),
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
        Format::Mps | Format::Pb | Format::Pbtxt => model.columns.ids().collect(),
    }
}

#[cfg(test)]
mod tests;
