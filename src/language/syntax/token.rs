//! A text as its tokens, comments and line ends included. They are the leaves of the grammar, so tools that work on
//! them know a new statement as soon as the grammar does.

use std::ops::Range;
use std::rc::Rc;

use super::Rule;
use super::cursor::Cursor;
use super::root::root;
use crate::base::FileId;
use crate::base::text::is_space;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TokenKind {
    Leaf(Rule),
    Comment,
    LineEnd,
    Semicolon,
    /// Text for which the grammar has no rule of its own, such as the dot of `pin A.Dry`.
    Mark,
}

#[derive(Clone, Debug)]
pub struct Token<'t> {
    pub kind: TokenKind,
    pub text: &'t str,
    pub start: usize,
    /// The rule that a leaf is a part of. A list of names does not count.
    pub owner: Option<Rc<Node>>,
}

#[derive(Debug)]
pub struct Node {
    pub rule: Rule,
    /// Its first part, which is mostly a keyword.
    pub lead: Rule,
    pub bytes: Range<usize>,
    pub owner: Option<Rc<Node>>,
}

impl Token<'_> {
    pub fn is(&self, rule: Rule) -> bool {
        self.kind == TokenKind::Leaf(rule)
    }

    pub fn bytes(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// From the innermost.
    pub fn owners(&self) -> impl Iterator<Item = &Node> {
        std::iter::successors(self.owner.as_deref(), |node| node.owner.as_deref())
    }

    pub fn is_keyword(&self) -> bool {
        matches!(self.kind, TokenKind::Leaf(rule) if keyword(rule).is_some())
    }
}

/// The word of a rule that is a keyword.
pub fn keyword(rule: Rule) -> Option<String> {
    format!("{rule:?}").strip_prefix("kw_").map(str::to_owned)
}

/// Everything in a file but its spaces. A line that fits no rule is one `broken` token, and a file that is nested too
/// deep has none.
pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let Ok(file) = root(Rule::file, text, FileId::default()) else { return Vec::new() };
    let mut leaves = Vec::new();
    file.for_each(|line| add_leaves(line, None, &mut leaves));
    let (mut all, mut done) = (Vec::new(), 0);
    for leaf in leaves {
        add_between(&text[..leaf.start], done, &mut all);
        done = leaf.bytes().end;
        all.push(leaf);
    }
    add_between(text, done, &mut all);
    all
}

fn add_leaves<'t>(node: Cursor<'t>, owner: Option<&Rc<Node>>, leaves: &mut Vec<Token<'t>>) {
    let (rule, text, span) = (node.rule, node.text, node.span);
    let is_whole = matches!(rule, Rule::name | Rule::cell | Rule::measure | Rule::broken);
    let mut parts = node.peekable();
    match parts.peek().map(|first| first.rule).filter(|_| !is_whole) {
        Some(_) if rule == Rule::names => parts.for_each(|part| add_leaves(part, owner, leaves)),
        Some(lead) => {
            let node = Rc::new(Node { rule, lead, bytes: span.start..span.end, owner: owner.cloned() });
            parts.for_each(|part| add_leaves(part, Some(&node), leaves));
        }
        None if text.is_empty() => {}
        None => {
            // A comma's rule goes on over the line ends and comments after it.
            let text = if rule == Rule::comma { "," } else { text };
            leaves.push(Token {
                kind: TokenKind::Leaf(rule),
                text,
                start: span.start,
                owner: owner.cloned(),
            });
        }
    }
}

/// What stands from `start` to the end of `text`, where there is no leaf.
fn add_between<'t>(text: &'t str, mut start: usize, all: &mut Vec<Token<'t>>) {
    while let Some(first) = text.get(start..).and_then(|rest| rest.chars().next()) {
        let rest = &text[start..];
        let (kind, length) = match first {
            '#' => (Some(TokenKind::Comment), rest.find(['\n', '\r']).unwrap_or(rest.len())),
            '\n' | '\r' => (Some(TokenKind::LineEnd), if rest.starts_with("\r\n") { 2 } else { 1 }),
            ';' => (Some(TokenKind::Semicolon), 1),
            _ => ((!is_space(first)).then_some(TokenKind::Mark), first.len_utf8()),
        };
        all.extend(kind.map(|kind| Token { kind, text: &rest[..length], start, owner: None }));
        start += length;
    }
}
