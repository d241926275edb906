//! Runs the grammar on a text.

use pest::Parser;

use super::cursor::Cursor;
use super::{Grammar, Rule};
use crate::base::{Code, Diagnostic, FileId, Span};

/// The parser recurses once per level, so depth must not be the user's to choose.
const DEEPEST_NESTING: usize = 32;

pub fn root(rule: Rule, text: &str, file: FileId) -> Result<Cursor<'_>, Diagnostic> {
    if let Some(start) = too_deep(text) {
        let message = format!("brackets are nested more than {DEEPEST_NESTING} deep");
        return Err(Diagnostic::error(Code::TooLarge, message).at(Span { file, start, end: start + 1 }));
    }
    let pair = Grammar::parse(rule, text).ok().and_then(|mut pairs| pairs.next());
    let unreadable =
        || Diagnostic::error(Code::Syntax, "this is not a plant").at(Span { file, start: 0, end: 0 });
    pair.map(|pair| Cursor::new(pair, file)).ok_or_else(unreadable)
}

/// The offset of the first bracket beyond [`DEEPEST_NESTING`]. A `(` can only close on its own line.
pub fn too_deep(text: &str) -> Option<usize> {
    let (mut braces, mut parentheses) = (0_usize, 0_usize);
    let (mut in_comment, mut in_quotes) = (false, false);
    for (offset, character) in text.char_indices() {
        match character {
            '\n' | '\r' => (parentheses, in_comment, in_quotes) = (0, false, false),
            _ if in_comment => {}
            '"' | '“' | '”' | '„' => in_quotes = !in_quotes,
            '#' if !in_quotes => in_comment = true,
            // Openers count inside quotes too, since a quote that never closes hides nothing from the parser.
            '{' => braces += 1,
            '(' => parentheses += 1,
            '}' => braces = braces.saturating_sub(1),
            ')' => parentheses = parentheses.saturating_sub(1),
            _ => {}
        }
        if braces + parentheses > DEEPEST_NESTING {
            return Some(offset);
        }
    }
    None
}
