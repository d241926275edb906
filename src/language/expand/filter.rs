//! `where` and `if`.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use super::cell::Cell;
use super::scope::Scope;
use super::tables::{self, Table, Tables};
use crate::base::spelled_date::BadDate;
use crate::base::{Code, Diagnostic, Sources, Span, Spanned};
use crate::language::syntax::tree::{Filter, Operand, Parameter, Question, Statement, StatementKind, Test};

/// The text of each parameter that is defined outside loops, since a condition is decided before any is evaluated.
pub struct Parameters(BTreeMap<String, String>);

impl Parameters {
    pub fn collect(statements: &[Statement], overrides: &[Parameter], sources: &Sources) -> Self {
        let stated = statements.iter().filter_map(|statement| match &statement.value {
            StatementKind::Parameter(parameter) => Some(parameter),
            _ => None,
        });
        let written = |Parameter { name, value }: &Parameter| {
            let text = sources.text(value.span.file).get(value.span.start..value.span.end);
            (name.value.clone(), text.unwrap_or_default().to_owned())
        };
        Self(stated.chain(overrides).map(written).collect())
    }
}

pub struct Judge<'a, 't> {
    pub scope: &'a Scope<'t>,
    pub tables: &'a Tables,
    pub parameters: &'a Parameters,
}

impl<'a> Judge<'a, '_> {
    /// From left to right and no further than needed, so that one test can guard the next.
    pub fn holds(&self, filter: &'a Filter) -> Result<bool, Diagnostic> {
        'lists: for tests in filter {
            for test in tests {
                if self.answer(test)? == test.negated {
                    continue 'lists;
                }
            }
            return Ok(true);
        }
        Ok(false)
    }

    fn answer(&self, Test { subject, question, .. }: &'a Test) -> Result<bool, Diagnostic> {
        let cell = self.operand(subject)?;
        let answer = match question {
            Question::IsBlank => Ok(cell.is_blank()),
            Question::IsIn(Spanned { value, span }) => {
                let listed =
                    tables::find(self.tables, &value.row).and_then(|table| table.lists(&value.column, cell));
                return listed.map_err(|problem| problem.at(*span));
            }
            Question::IsYes => cell.is_yes(),
            Question::Equals(other) => equal(cell, self.operand(other)?),
            Question::Is(order, other) => compare(cell, self.operand(other)?).map(|found| found == *order),
        };
        answer.map_err(|problem| problem.at(subject.span))
    }

    fn operand(&self, operand: &'a Spanned<Operand>) -> Result<Cell<'a>, Diagnostic> {
        let cell = match &operand.value {
            Operand::Cell(reference) => self.scope.cell(reference).and_then(Cell::sound),
            Operand::Literal(text) => Ok(Cell::literal(text)),
            Operand::Parameter(name) => self.parameter(name),
        };
        cell.map_err(|problem| problem.at(operand.span))
    }

    fn parameter(&self, name: &str) -> Result<Cell<'a>, Diagnostic> {
        let Some(cell) = self.parameters.0.get(name).map(|text| Cell::literal(text)) else {
            let unknown = Diagnostic::error(Code::UnknownName, format!("there is no parameter `{name}`"));
            return Err(unknown.help(format!("to mean the text, write \"{name}\"")));
        };
        cell.expression(None, Span::default()).map(|_| cell).map_err(|_| {
            Diagnostic::error(Code::BadValue, format!("a condition cannot use `{name}`, which is calculated"))
                .help("it can use a parameter that is one value, such as `12` or `48 h`")
        })
    }
}

/// As values if both are values, and otherwise as text.
fn equal(left: Cell<'_>, right: Cell<'_>) -> Result<bool, Diagnostic> {
    let numeric =
        |cell: &Cell<'_>| cell.text.starts_with(|c: char| c.is_ascii_digit() || "+-−.,".contains(c));
    let is_value = |cell: &Cell<'_>| cell.value().is_ok() || cell.date().is_ok();
    if [left, right].iter().all(numeric) && [left, right].iter().all(is_value) {
        return Ok(compare(left, right)?.is_eq());
    }
    Ok(left.text == right.text
        || (!left.text.is_ascii() || left.text.contains(' ')) && left.words() == right.words())
}

fn compare(left: Cell<'_>, right: Cell<'_>) -> Result<Ordering, Diagnostic> {
    match (left.date(), right.date()) {
        (Ok(left), Ok(right)) => return Ok(left.cmp(&right)),
        (Err(bad @ BadDate::Ambiguous), _) => return Err(left.bad_date(bad)),
        (_, Err(bad @ BadDate::Ambiguous)) => return Err(right.bad_date(bad)),
        _ => {}
    }
    left.value()?.compare(right.value()?).ok_or_else(|| {
        left.bad(
            &format!("cannot be compared with `{}`", right.text),
            "give both a unit of one kind, or neither",
        )
    })
}

impl Table {
    /// Whether a column has a cell with this text.
    fn lists(&self, name: &str, cell: Cell<'_>) -> Result<bool, Diagnostic> {
        let column = self.named.get(name).ok_or_else(|| self.no_column(name))?;
        let all = || self.grid.rows.iter().map(|row| Cell::of(self, row, column).words()).collect();
        Ok(!cell.is_blank() && self.members[column.position].get_or_init(all).contains(&cell.words()))
    }
}
