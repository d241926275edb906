//! Reads the children of a parsed rule by their kind.

use std::collections::VecDeque;

use pest::iterators::Pair;
use unicode_normalization::UnicodeNormalization;

use super::Rule;
use super::tree::{Name, Place, Reference};
use crate::base::{FileId, Span, Spanned, text};

pub const QUOTES: [char; 4] = ['"', '“', '”', '„'];

/// Without its quotes and composed. Every kind of space is a plain one, as they all look alike.
pub fn plain_name(written: &str) -> String {
    written.trim_matches(QUOTES).nfc().map(|c| if text::is_space(c) { ' ' } else { c }).collect()
}

/// A parsed rule, and those of its children that have not been taken yet.
pub struct Cursor<'a> {
    pub rule: Rule,
    pub text: &'a str,
    pub span: Span,
    children: VecDeque<Pair<'a, Rule>>,
}

impl<'a> Cursor<'a> {
    pub fn new(pair: Pair<'a, Rule>, file: FileId) -> Self {
        let (start, end) = (pair.as_span().start(), last_token_end(&pair));
        let text = &pair.as_str()[..end - start];
        Self {
            rule: pair.as_rule(),
            text,
            span: Span { file, start, end },
            children: pair.into_inner().collect(),
        }
    }

    /// Takes the first child of a kind.
    pub fn child(&mut self, rule: Rule) -> Option<Cursor<'a>> {
        let position = self.children.iter().position(|child| child.as_rule() == rule)?;
        Some(Cursor::new(self.children.remove(position)?, self.span.file))
    }

    pub fn has(&self, rule: Rule) -> bool {
        self.children.iter().any(|child| child.as_rule() == rule)
    }

    /// Every child of a kind.
    pub fn children(self, rule: Rule) -> impl Iterator<Item = Cursor<'a>> {
        self.filter(move |child| child.rule == rule)
    }

    pub fn spanned<T>(&self, value: T) -> Spanned<T> {
        Spanned { value, span: self.span }
    }

    /// This rule's own text, as a name.
    pub fn as_name(&self) -> Name {
        if let Some(cell) = self.children.front().filter(|child| child.as_rule() == Rule::cell) {
            let reference = Cursor::new(cell.clone(), self.span.file).reference();
            return self.spanned(reference.map_or(String::new(), |reference| reference.in_name()));
        }
        self.spanned(plain_name(self.text))
    }

    /// Of a `cell`.
    pub fn reference(mut self) -> Option<Reference> {
        let (row, column) = (self.word()?.value, self.child(Rule::column)?.as_name().value);
        Some(Reference { row, column: column.replace(['{', '}'], "") })
    }

    pub fn name(&mut self) -> Option<Name> {
        Some(self.child(Rule::name)?.as_name())
    }

    pub fn place(&mut self) -> Option<Place> {
        Some(Place {
            product: self.name()?,
            stage: self.child(Rule::stage_name).map(|stage| stage.as_name()),
        })
    }

    pub fn word(&mut self) -> Option<Name> {
        Some(self.child(Rule::word)?.as_name())
    }

    pub fn names(&mut self) -> Option<Vec<Name>> {
        Some(self.child(Rule::names)?.children(Rule::name).map(|name| name.as_name()).collect())
    }
}

impl<'a> Iterator for Cursor<'a> {
    type Item = Cursor<'a>;

    fn next(&mut self) -> Option<Cursor<'a>> {
        Some(Cursor::new(self.children.pop_front()?, self.span.file))
    }
}

/// pest counts the spaces and the comment before an absent optional part into a rule.
fn last_token_end(pair: &Pair<'_, Rule>) -> usize {
    match pair.clone().into_inner().next_back() {
        Some(last) if pair.as_rule() != Rule::broken => last_token_end(&last),
        _ => pair.as_span().start() + pair.as_str().trim_end().len(),
    }
}
