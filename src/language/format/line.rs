//! The spaces within a line.

use unicode_width::UnicodeWidthStr;

use crate::language::syntax::Rule;
use crate::language::syntax::token::{Token, TokenKind};

const INDENT: &str = "  ";

#[derive(Default)]
pub struct FormattedLine {
    pub text: String,
    /// Its first `{` and its comment, unless they start it.
    stops: [Option<Stop>; 2],
}

/// A place that the author may have lined up with the lines around it.
#[derive(Clone, Copy)]
struct Stop {
    offset: usize,
    written_column: usize,
    was_padded: bool,
}

impl FormattedLine {
    pub fn new(source: &str, tokens: &[Token<'_>], depth: usize) -> FormattedLine {
        let Some(first) = tokens.first() else { return FormattedLine::default() };
        let margin = source[..first.start].rfind(['\n', '\r']).map_or(0, |end| end + 1);
        let mut line = FormattedLine { text: INDENT.repeat(depth) + first.text.trim_end(), stops: [None; 2] };
        for (left, right) in tokens.iter().zip(&tokens[1..]) {
            if is_spaced(left, right) {
                line.text.push(' ');
            }
            let stop = [right.is(Rule::open), right.kind == TokenKind::Comment].iter().position(|is| *is);
            if let Some(stop) = stop {
                line.stops[stop].get_or_insert_with(|| Stop {
                    offset: line.text.len(),
                    written_column: source[margin..right.start].width(),
                    was_padded: right.start > left.bytes().end + 1,
                });
            }
            line.text += right.text.trim_end();
        }
        line
    }

    fn column(&self, stop: usize) -> usize {
        self.stops[stop].map_or(0, |stop| self.text[..stop.offset].width())
    }

    fn pad(&mut self, stop: usize, column: usize) {
        let Some(Stop { offset, .. }) = self.stops[stop] else { return };
        let padding = column - self.column(stop);
        self.text.insert_str(offset, &" ".repeat(padding));
        self.stops[stop..].iter_mut().flatten().for_each(|later| later.offset += padding);
    }
}

/// Braces and comments that were lined up on neighbouring lines stay so.
pub fn align(lines: &mut [FormattedLine]) {
    for stop in 0..2 {
        let written = |line: &FormattedLine| line.stops[stop].map(|stop| stop.written_column);
        for run in lines.chunk_by_mut(|above, below| written(above) == written(below)) {
            if run.iter().any(|line| line.stops[stop].is_some_and(|stop| stop.was_padded)) {
                let column = run.iter().map(|line| line.column(stop)).max().unwrap_or(0);
                run.iter_mut().for_each(|line| line.pad(stop, column));
            }
        }
    }
}

fn is_spaced(left: &Token<'_>, right: &Token<'_>) -> bool {
    if right.kind == TokenKind::Comment {
        return true;
    }
    if left.kind == TokenKind::Mark || right.kind == TokenKind::Mark {
        // Either way may matter: `pin A .Dry` names a stage, and `A.Dry` could be a cell.
        return left.bytes().end < right.start;
    }
    let is_sign = (left.is(Rule::minus) || left.is(Rule::plus))
        && left.owners().next().is_some_and(|node| matches!(node.rule, Rule::factor | Rule::amount_factor));
    let holds_next = is_sign || left.is(Rule::open_paren) || left.is(Rule::dots);
    let holds_previous = right.kind == TokenKind::Semicolon
        || right.text == "%"
        || [Rule::comma, Rule::colon, Rule::close_paren, Rule::dots].iter().any(|rule| right.is(*rule));
    let is_empty_block = left.is(Rule::open) && right.is(Rule::close);
    !(holds_next || holds_previous || is_empty_block)
}
