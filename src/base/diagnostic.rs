//! The one type in which every stage reports a problem.

use std::collections::HashSet;
use std::fmt;

use miette::{GraphicalReportHandler, GraphicalTheme, LabeledSpan};

use super::excerpt::Excerpts;
use super::{Code, Sources, Span, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    Error,
    Warning,
}

impl Severity {
    pub fn word(self) -> &'static str {
        if self == Severity::Error { "error" } else { "warning" }
    }
}

/// A problem in plant terms, with the places it concerns and the fix where we know it.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub severity: Severity,
    pub code: Code,
    pub message: String,
    /// The first label is the place of the problem.
    pub labels: Vec<(Span, String)>,
    pub help: Option<String>,
}

impl Diagnostic {
    pub fn error(code: Code, message: impl Into<String>) -> Self {
        Self { severity: Severity::Error, code, message: message.into(), labels: Vec::new(), help: None }
    }

    pub fn warning(code: Code, message: impl Into<String>) -> Self {
        Self { severity: Severity::Warning, ..Self::error(code, message) }
    }

    pub fn at(self, span: Span) -> Self {
        self.label(span, "")
    }

    pub fn label(mut self, span: Span, label: impl Into<String>) -> Self {
        self.labels.push((span, label.into()));
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// Helps with the candidate nearest to `word`, if one is near enough to be what was meant.
    pub fn suggest<'a>(self, word: &str, candidates: impl IntoIterator<Item = &'a str>) -> Self {
        match text::nearest(word, candidates) {
            Some(near) => self.help(format!("did you mean `{near}`?")),
            None => self,
        }
    }

    pub fn span(&self) -> Option<Span> {
        self.labels.first().map(|(span, _)| *span)
    }

    /// The message with its source lines, as a terminal shows it.
    pub fn render(&self, sources: &Sources, colour: bool) -> String {
        let theme = if colour { GraphicalTheme::unicode() } else { GraphicalTheme::unicode_nocolor() };
        let handler = GraphicalReportHandler::new_themed(theme).with_wrap_lines(false).with_context_lines(1);
        let file = self.span().unwrap_or_default().file.as_written();
        let source = Excerpts { sources, file };
        let mut out = String::new();
        if handler.render_report(&mut out, &Report { diagnostic: self, source }).is_err() {
            out = format!("{}: {}\n", self.code.slug(), text::mask_controls(&self.message));
        }
        for (span, label) in self.labels.iter().filter(|(span, _)| span.file.as_written() != file) {
            let (line, column) = sources.position(*span);
            out += &text::mask_controls(&format!("  {}:{line}:{column}: {label}\n", sources.name(span.file)));
        }
        for cell in self.cells(sources) {
            out += &text::mask_controls(&format!("  from {cell}\n"));
        }
        out
    }

    /// The cells of tables that went into the places of the problem.
    pub fn cells<'a>(&self, sources: &'a Sources) -> Vec<&'a str> {
        let mut seen = HashSet::new();
        self.labels
            .iter()
            .flat_map(|(span, _)| sources.cells(*span))
            .filter(|cell| seen.insert(*cell))
            .collect()
    }
}

/// The problems found in one run, so that an error does not hide the next.
#[derive(Clone, Debug, Default)]
pub struct Diagnostics(Vec<Diagnostic>);

impl Diagnostics {
    pub fn push(&mut self, diagnostic: Diagnostic) {
        self.0.push(diagnostic);
    }

    /// Records a problem and stands in for the value that it cost.
    pub fn fail<T>(&mut self, diagnostic: Diagnostic) -> Option<T> {
        self.push(diagnostic);
        None
    }

    pub fn has_errors(&self) -> bool {
        self.0.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// In source order. A block shared by several names reports its problems once.
    pub fn sorted(mut self) -> Vec<Diagnostic> {
        self.0.sort_by(|a, b| (a.span(), &a.message).cmp(&(b.span(), &b.message)));
        self.0.dedup();
        self.0
    }

    /// Sorted, and with a problem that every turn of a loop shares stated once.
    pub fn distinct(self, sources: &Sources) -> Vec<Diagnostic> {
        let (mut all, mut seen) = (self.sorted(), HashSet::new());
        all.retain(|problem| {
            let places =
                problem.labels.iter().map(|(span, _)| (span.file.as_written(), span.start, span.end));
            seen.insert((problem.message.clone(), places.collect::<Vec<_>>(), problem.cells(sources)))
        });
        all
    }
}

/// A diagnostic in the shape that miette draws.
#[derive(Debug)]
struct Report<'a> {
    diagnostic: &'a Diagnostic,
    source: Excerpts<'a>,
}

impl fmt::Display for Report<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&text::mask_controls(&self.diagnostic.message))
    }
}

impl std::error::Error for Report<'_> {}

impl miette::Diagnostic for Report<'_> {
    fn code(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(format!("{}[{}]", self.diagnostic.severity.word(), self.diagnostic.code.slug())))
    }

    fn severity(&self) -> Option<miette::Severity> {
        Some(match self.diagnostic.severity {
            Severity::Error => miette::Severity::Error,
            Severity::Warning => miette::Severity::Warning,
        })
    }

    fn help(&self) -> Option<Box<dyn fmt::Display + '_>> {
        Some(Box::new(text::mask_controls(self.diagnostic.help.as_ref()?)))
    }

    fn source_code(&self) -> Option<&dyn miette::SourceCode> {
        Some(&self.source)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        let file = self.diagnostic.span()?.file.as_written();
        let here = self.diagnostic.labels.iter().filter(move |(span, _)| span.file.as_written() == file);
        Some(Box::new(here.enumerate().map(|(index, (span, label))| {
            let label = (!label.is_empty()).then(|| text::mask_controls(label));
            match index {
                0 => LabeledSpan::new_primary_with_span(label, span.start..span.end),
                _ => LabeledSpan::new_with_span(label, span.start..span.end),
            }
        })))
    }
}

impl From<Diagnostic> for Vec<Diagnostic> {
    fn from(diagnostic: Diagnostic) -> Self {
        vec![diagnostic]
    }
}
