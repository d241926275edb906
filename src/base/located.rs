//! A diagnostic as data for other programs, with lines and columns in place of spans.

use serde::Serialize;

use super::{Diagnostic, Sources, Span};

#[derive(Clone, Debug, Serialize)]
pub struct Located {
    pub severity: &'static str,
    pub code: &'static str,
    pub message: String,
    pub help: Option<String>,
    /// The first is the place of the problem.
    pub places: Vec<Place>,
    pub cells: Vec<String>,
}

/// Counted from 1, in characters. The end is just after the last one.
#[derive(Clone, Debug, Serialize)]
pub struct Place {
    pub file: String,
    pub line: usize,
    pub column: usize,
    pub end_line: usize,
    pub end_column: usize,
    pub label: Option<String>,
}

impl Diagnostic {
    pub fn locate(&self, sources: &Sources) -> Located {
        let place = |(span, label): &(Span, String)| {
            let (line, column) = sources.position(*span);
            let (end_line, end_column) = sources.position(Span { start: span.end, ..*span });
            let label = (!label.is_empty()).then(|| label.clone());
            Place { file: sources.name(span.file).to_owned(), line, column, end_line, end_column, label }
        };
        Located {
            severity: self.severity.word(),
            code: self.code.slug(),
            message: self.message.clone(),
            help: self.help.clone(),
            places: self.labels.iter().map(place).collect(),
            cells: self.cells(sources).into_iter().map(str::to_owned).collect(),
        }
    }
}
