//! Source texts, and positions in them.

use std::sync::OnceLock;

use super::text;

/// One text among the [`Sources`], as written or as one turn of a loop in it reads.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FileId {
    text: u32,
    /// Counted from 1, and 0 outside loops.
    turn: u32,
}

impl FileId {
    /// The same text, whatever the turn.
    pub fn as_written(self) -> FileId {
        FileId { turn: 0, ..self }
    }

    pub fn in_loop(self) -> bool {
        self.turn > 0
    }
}

/// A range of bytes in one source text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Span {
    pub file: FileId,
    pub start: usize,
    pub end: usize,
}

impl Span {
    /// From the start of `self` to the end of `last`.
    pub fn to(self, last: Span) -> Span {
        Span { end: last.end, ..self }
    }
}

/// A value, and where the user wrote it.
#[derive(Clone, Copy, Debug)]
pub struct Spanned<T> {
    pub value: T,
    pub span: Span,
}

/// Every text that one plant was read from.
#[derive(Clone, Debug, Default)]
pub struct Sources {
    files: Vec<File>,
    /// For each turn of a loop, the cells that it read and where they were put.
    turns: Vec<Vec<(Span, String)>>,
}

#[derive(Clone, Debug, Default)]
struct File {
    name: String,
    text: String,
    /// The offset just after each newline. Worked out when a diagnostic needs it, as is `printable`.
    breaks: OnceLock<Vec<usize>>,
    printable: OnceLock<String>,
}

impl Sources {
    /// A lone CR becomes LF, so that lines count alike however they end. No offset moves.
    pub fn add(&mut self, name: impl Into<String>, text: impl Into<String>) -> FileId {
        let mut text: String = text.into();
        if text.contains('\r') {
            text = text.split("\r\n").map(|part| part.replace('\r', "\n")).collect::<Vec<_>>().join("\r\n");
        }
        self.files.push(File { name: name.into(), text, ..File::default() });
        FileId { text: self.files.len() as u32 - 1, turn: 0 }
    }

    /// Starts a turn of a loop in `file`. Spans that carry the result lead back to its cells.
    pub fn add_turn(&mut self, file: FileId) -> FileId {
        self.turns.push(Vec::new());
        FileId { turn: self.turns.len() as u32, ..file }
    }

    /// Records that what stands at `span` came from a cell.
    pub fn add_cell(&mut self, span: Span, description: String) {
        if let Some(cells) = self.turns.get_mut((span.file.turn as usize).wrapping_sub(1)) {
            cells.push((span, description));
        }
    }

    /// Describes each cell that was put within a span: its file, row, column and text.
    pub fn cells(&self, span: Span) -> impl Iterator<Item = &str> {
        let cells = self.turns.get((span.file.turn as usize).wrapping_sub(1)).into_iter().flatten();
        cells
            .filter(move |(at, _)| span.start <= at.start && at.end <= span.end)
            .map(|(_, cell)| cell.as_str())
    }

    pub fn name(&self, file: FileId) -> &str {
        self.files.get(file.text as usize).map_or("", |file| &file.name)
    }

    pub fn text(&self, file: FileId) -> &str {
        self.files.get(file.text as usize).map_or("", |file| &file.text)
    }

    /// The text with its control characters masked.
    pub fn printable(&self, file: FileId) -> &str {
        self.files
            .get(file.text as usize)
            .map_or("", |file| file.printable.get_or_init(|| text::mask_controls(&file.text)))
    }

    pub fn files(&self) -> impl Iterator<Item = FileId> + use<> {
        (0..self.files.len() as u32).map(|text| FileId { text, turn: 0 })
    }

    /// The line that lies `back` lines before an offset, counted from 0, and the offset at which it starts.
    pub fn line_before(&self, file: FileId, offset: usize, back: usize) -> (usize, usize) {
        let Some(file) = self.files.get(file.text as usize) else { return (0, 0) };
        let breaks =
            file.breaks.get_or_init(|| file.text.match_indices('\n').map(|(at, _)| at + 1).collect());
        let line = breaks.partition_point(|start| *start <= offset).saturating_sub(back);
        (line, breaks[..line].last().copied().unwrap_or(0))
    }

    /// The line and column at which a span starts, both counted from 1.
    pub fn position(&self, span: Span) -> (usize, usize) {
        let (line, start) = self.line_before(span.file, span.start, 0);
        (line + 1, self.text(span.file).get(start..span.start).unwrap_or("").chars().count() + 1)
    }
}
