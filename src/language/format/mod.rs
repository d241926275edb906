//! The text of a plant to the same tokens, evenly spaced and indented. Where lines break is the author's choice.

mod line;
#[cfg(test)]
mod tests;

use crate::base::{Code, Diagnostic, Diagnostics, FileId, Span};
use crate::language::syntax::token::{Token, TokenKind, tokens};
use crate::language::syntax::{self, Rule};
use line::FormattedLine;

/// Refuses a text with syntax errors, whose spans lie in `file`.
pub fn format(text: &str, file: FileId) -> Result<String, Vec<Diagnostic>> {
    let mut diagnostics = Diagnostics::default();
    syntax::parse(text, file, &mut diagnostics);
    if diagnostics.has_errors() {
        return Err(diagnostics.sorted());
    }
    let before = tokens(text);
    let formatted = lay_out(text, &before);
    match first_change(&before, &tokens(&formatted)) {
        None => Ok(formatted),
        Some(start) => {
            let problem = Diagnostic::error(Code::Unverified, "this would read differently once formatted");
            let help = "nothing was changed; put spaces or parentheses between its parts";
            Err(problem.at(Span { file, start, end: start }).help(help).into())
        }
    }
}

fn lay_out(text: &str, tokens: &[Token<'_>]) -> String {
    let mut indents = Indents::default();
    let mut lines: Vec<FormattedLine> = without_outer_blank_lines(tokens)
        .split(|token| token.kind == TokenKind::LineEnd)
        .map(|line| FormattedLine::new(text, line, indents.of(line)))
        .collect();
    line::align(&mut lines);
    let line_end = tokens.iter().find(|token| token.kind == TokenKind::LineEnd).map_or("\n", |end| end.text);
    match &lines[..] {
        [only] if only.text.is_empty() => String::new(),
        _ => lines.iter().flat_map(|line| [&line.text, line_end]).collect(),
    }
}

fn without_outer_blank_lines<'a, 't>(tokens: &'a [Token<'t>]) -> &'a [Token<'t>] {
    let is_written = |token: &Token<'_>| token.kind != TokenKind::LineEnd;
    let ends = tokens.iter().position(is_written).zip(tokens.iter().rposition(is_written));
    ends.map_or(&[], |(first, last)| &tokens[first..=last])
}

/// Where the first token or comment is that does not come out as it went in.
fn first_change(before: &[Token<'_>], after: &[Token<'_>]) -> Option<usize> {
    let (before, after) = (without_outer_blank_lines(before), without_outer_blank_lines(after));
    let same = |old: &Token<'_>, new: &Token<'_>| {
        let same_place = old.owners().map(|node| node.rule).eq(new.owners().map(|node| node.rule));
        old.kind == new.kind && old.text.trim_end() == new.text.trim_end() && same_place
    };
    let changed = before.iter().zip(after).find(|(old, new)| !same(old, new)).map(|(old, _)| old.start);
    changed.or((before.len() != after.len()).then_some(0))
}

/// Follows the depth from line to line. Blocks that open on one line indent once.
#[derive(Default)]
struct Indents {
    /// For each open block, the depth of the statement that opened it.
    open: Vec<usize>,
    statement: usize,
    after_comma: bool,
}

impl Indents {
    fn of(&mut self, line: &[Token<'_>]) -> usize {
        if !self.after_comma {
            let closes = line.first().is_some_and(|first| first.is(Rule::close));
            self.statement = self.open.last().map_or(0, |outer| outer + usize::from(!closes));
        }
        let depth = self.statement + usize::from(self.after_comma);
        for token in line.iter().filter(|token| token.kind != TokenKind::Comment) {
            if token.is(Rule::open) {
                self.open.push(self.statement);
            } else if token.is(Rule::close) {
                self.open.pop();
            }
            self.after_comma = token.is(Rule::comma);
        }
        depth
    }
}
