//! What the grammar lets follow a line that is still being typed.

use pest::Parser;

use super::mistake::{Context, expected};
use super::root::too_deep;
use super::token::{Token, TokenKind, keyword, tokens};
use super::{Grammar, QUOTES, Rule};

/// Stands for the name that is about to be typed.
const SOME_NAME: &str = "x";

/// One of these finishes any line that has been typed as far as a name.
const ENDINGS: &[&str] = &[
    "",
    " x",
    " at 0",
    " {}",
    " > 0",
    " -> x",
    ": 0",
    " -> x: 0",
    " on x at 0",
    " with x",
    " from 0 to 0",
    " to 0",
    " per h",
    " batches",
    ")",
    ") > 0",
];

pub struct Unfinished<'t> {
    pub context: Context,
    /// What stands before the `{` of each block around the line, outermost first and loops apart.
    pub heads: Vec<&'t str>,
    /// The line so far, without the word at its end.
    pub line: &'t str,
    /// Where that word starts, or its opening quote.
    pub word_start: usize,
}

impl<'t> Unfinished<'t> {
    /// The line that a text ends in. `None` in a comment.
    pub fn at_end_of(text: &'t str) -> Option<Unfinished<'t>> {
        let (mut blocks, mut start, mut after_comma) = (Vec::new(), 0, false);
        let all = tokens(text);
        for token in &all {
            if token.is(Rule::open) {
                blocks.push(token);
            } else if token.is(Rule::close) {
                blocks.pop();
            }
            let ends_line = token.kind == TokenKind::LineEnd && !after_comma;
            if ends_line || token.kind == TokenKind::Semicolon || token.is(Rule::open) {
                start = token.bytes().end;
            }
            after_comma = token.text.ends_with(',') && token.kind != TokenKind::Comment;
        }
        if all.last().is_some_and(|last| last.kind == TokenKind::Comment) {
            return None;
        }
        let typed = &text[start..];
        let open_quote = typed.rfind(QUOTES).filter(|_| typed.matches(QUOTES).count() % 2 == 1);
        let word = typed.trim_end_matches(|c: char| c.is_alphanumeric() || c == '_').len();
        let line = &typed[..open_quote.unwrap_or(word)];
        let head = |open: &&Token<'t>| {
            let statement = open.owners().nth(1).filter(|statement| statement.lead != Rule::loop_head)?;
            Some(&text[statement.bytes.start..open.start])
        };
        Some(Unfinished {
            context: blocks.last().map_or(Context::File, |open| context_after(open)),
            heads: blocks.iter().filter_map(head).collect(),
            line: line.trim_start(),
            word_start: start + line.len(),
        })
    }

    /// The keywords that can come next, within a line.
    pub fn keywords(&self) -> Vec<String> {
        if too_deep(self.line).is_some() {
            return Vec::new();
        }
        let (offset, rules) = expected(self.context.line(), &format!("{}\0", self.line));
        rules.into_iter().filter(|_| offset == self.line.len()).filter_map(keyword).collect()
    }

    /// Texts of a plant in which a name comes next, each with where that name starts.
    pub fn with_a_name(&self) -> impl Iterator<Item = (String, usize)> {
        let lines = ENDINGS.iter().map(|ending| format!("{}{SOME_NAME}{ending}", self.line));
        let whole = lines.filter(|line| is_all(self.context.line(), line));
        let opening = self.opening();
        whole.map(move |line| (format!("{opening}{line}"), opening.len() + self.line.len()))
    }

    /// The blocks around the line, opened.
    pub fn opening(&self) -> String {
        self.heads.iter().flat_map(|head| [head, "{"]).collect()
    }
}

/// A name as a plant has it: in quotes, unless it is one word.
pub fn spelled(name: &str) -> String {
    let is_word = Grammar::parse(Rule::word, name).is_ok_and(|word| word.as_str() == name);
    if is_word { name.to_owned() } else { format!("\"{name}\"") }
}

fn is_all(rule: Rule, line: &str) -> bool {
    too_deep(line).is_none() && Grammar::parse(rule, line).is_ok()
}

fn context_after(open: &Token<'_>) -> Context {
    match open.owners().next().map(|block| block.rule) {
        Some(Rule::statement_block) => Context::File,
        Some(Rule::rule_block) => Context::Changeover,
        Some(Rule::shift_block) => Context::Shifts,
        _ => Context::Block,
    }
}
