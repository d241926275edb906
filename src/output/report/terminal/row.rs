//! One lane as characters.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::TerminalStyle;
use crate::output::report::chart::{Bar, BarKind};

/// Stands for a column with more in it than can be drawn.
pub const CROWDED: char = '*';
pub const CLOSED: char = '╱';

/// The columns of a row. A wide character leaves the next one empty.
pub struct Row {
    cells: Vec<(String, String)>,
}

impl Row {
    pub fn new(width: usize) -> Self {
        Self { cells: vec![(" ".to_owned(), String::new()); width] }
    }

    pub fn is_free(&self, column: usize) -> bool {
        self.cells.get(column).is_some_and(|(text, _)| text == " ")
    }

    pub fn is_blank(&self) -> bool {
        (0..self.cells.len()).all(|column| self.is_free(column))
    }

    /// Writes text that fills `columns` exactly, over whatever it touches.
    pub fn put(&mut self, columns: Range<usize>, text: String, code: &str) {
        let continues = |cell: &(String, String)| cell.0.is_empty();
        let Some(first) = self.cells[..=columns.start].iter().rposition(|cell| !continues(cell)) else {
            return;
        };
        let beyond =
            columns.end + self.cells[columns.end..].iter().take_while(|cell| continues(cell)).count();
        self.cells[first..beyond].fill((CROWDED.to_string(), String::new()));
        self.cells[columns.clone()].fill(Default::default());
        self.cells[columns.start] = (text, code.to_owned());
    }

    pub fn mark(&mut self, column: usize, mark: char, code: &str) {
        self.put(column..column + 1, mark.to_string(), code);
    }

    pub fn render(&self, style: TerminalStyle) -> String {
        let written = self.cells.iter().filter(|(text, _)| !text.is_empty());
        written.map(|(text, code)| style.paint(code, text)).collect()
    }
}

/// The filling of a kind of bar, and the brackets that part it from its neighbours.
pub fn glyphs(kind: BarKind) -> (char, Option<(char, char)>) {
    match kind {
        BarKind::Batch => ('─', Some(('[', ']'))),
        BarKind::Diluting => ('~', Some(('{', '}'))),
        BarKind::Holding => ('·', Some(('<', '>'))),
        BarKind::Cleaning => ('/', Some(('(', ')'))),
        BarKind::Waiting => ('·', None),
        BarKind::Paused => ('=', None),
        BarKind::Changeover => ('░', None),
        BarKind::Switch => ('^', None),
        BarKind::Maintenance => ('#', None),
    }
}

/// A bar in exactly `width` columns, saying as much as fits. `name` is the bar's own or its key.
pub fn bar_text(bar: &Bar, name: &str, width: usize, with_size: bool) -> String {
    let (filling, brackets) = glyphs(bar.kind);
    let with_lot = format!("{name}{}", bar.lot);
    let sized = bar.sizes().filter(|_| with_size).map(|size| format!("{with_lot} {size}"));
    let labels = sized.chain([with_lot.clone(), name.to_owned()]);
    let (open, close) = brackets.unwrap_or((filling, filling));
    let pad = |count: usize| filling.to_string().repeat(count);
    for label in labels {
        match width.checked_sub(label.width()) {
            Some(spare @ 2..) => return format!("{open}{label}{}{close}", pad(spare - 2)),
            Some(1) if brackets.is_some() => return format!("{open}{label}"),
            _ => {}
        }
    }
    match width {
        _ if bar.kind == BarKind::Batch && name.width() == width => name.to_owned(),
        2.. => format!("{open}{}{close}", pad(width - 2)),
        _ if bar.kind == BarKind::Batch => open.to_string(),
        _ => pad(width),
    }
}
