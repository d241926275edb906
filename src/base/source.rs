//! Source texts, and positions in them.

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
    files: Vec<(String, String)>,
    /// For each turn of a loop, the cells that it read and where they were put.
    turns: Vec<Vec<(Span, String)>>,
}

impl Sources {
    pub fn add(&mut self, name: impl Into<String>, text: impl Into<String>) -> FileId {
        self.files.push((name.into(), text.into()));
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
        self.files.get(file.text as usize).map_or("", |(name, _)| name)
    }

    pub fn text(&self, file: FileId) -> &str {
        self.files.get(file.text as usize).map_or("", |(_, text)| text)
    }

    /// The line and column at which a span starts, both counted from 1.
    pub fn position(&self, span: Span) -> (usize, usize) {
        let before = self.text(span.file).get(..span.start).unwrap_or("");
        let line = before.rsplit('\n').next().unwrap_or("");
        (before.matches('\n').count() + 1, line.chars().count() + 1)
    }
}
