//! Loops over tables, their conditions, and references to cells.

use std::cmp::Ordering;
use std::ops::Range as Bytes;

use super::Name;
use crate::base::{Span, Spanned};

/// A `for` or an `if`.
#[derive(Clone, Debug)]
pub struct Loop<Body> {
    pub head: Box<Head>,
    pub body: Body,
}

#[derive(Clone, Debug)]
pub struct Head {
    /// `None` for an `if`, which has one turn at most.
    pub source: Option<Source>,
    pub filter: Option<Filter>,
    pub span: Span,
}

#[derive(Clone, Debug)]
pub struct Source {
    pub row: Name,
    pub over: Over,
    pub table: Name,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Over {
    Rows,
    /// Rows whose `to`, if the table has no such column, is the `from` of the next.
    Series,
    Cells,
}

/// Holds if all the tests of any one list do.
pub type Filter = Vec<Vec<Test>>;

#[derive(Clone, Debug)]
pub struct Test {
    pub negated: bool,
    pub subject: Spanned<Operand>,
    pub question: Question,
}

#[derive(Clone, Debug)]
pub enum Question {
    IsYes,
    IsBlank,
    /// `in products.family`, where the reference names a table and not a row.
    IsIn(Spanned<Reference>),
    Equals(Spanned<Operand>),
    Is(Ordering, Spanned<Operand>),
}

#[derive(Clone, Debug)]
pub enum Operand {
    Cell(Reference),
    Parameter(String),
    /// Quoted text, or a value as a cell would have it.
    Literal(String),
}

/// `p.family`
#[derive(Clone, Debug)]
pub struct Reference {
    pub row: String,
    pub column: String,
}

impl Reference {
    /// As a name holds it.
    pub fn in_name(&self) -> String {
        format!("{{{}.{}}}", self.row, self.column)
    }

    /// Each `{row.column}` in a name, and where it stands.
    pub fn all_in(name: &str) -> impl Iterator<Item = (Bytes<usize>, Reference)> {
        name.match_indices('{').filter_map(|(start, _)| {
            let length = name[start + 1..].find(['{', '}'])?;
            let (row, column) = name[start + 1..][..length].split_once('.')?;
            let is_word = !row.is_empty() && !row.contains(char::is_whitespace);
            let reference = Reference { row: row.to_owned(), column: column.to_owned() };
            (is_word && name[start + 1 + length..].starts_with('}'))
                .then_some((start..start + length + 2, reference))
        })
    }

    /// Of a name that is one reference and nothing more.
    pub fn whole(name: &str) -> Option<Reference> {
        Reference::all_in(name)
            .next()
            .filter(|(place, _)| place.len() == name.len())
            .map(|(_, reference)| reference)
    }
}
