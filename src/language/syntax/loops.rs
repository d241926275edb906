//! Builds loops over tables.

use std::cmp::Ordering;

use super::Rule;
use super::cursor::Cursor;
use super::tree::{
    ChangeoverRule, Comparator, Expr, ExprKind, Head, Loop, Name, Operand, Over, Property, PropertyKind,
    Question, Range, Reference, Rules, Source, Test, Work,
};
use crate::base::{Span, Spanned};

/// The row of the loop that a short form stands for. No word can clash with it.
const OWN_ROW: &str = "*";

impl Reference {
    fn own(column: &str) -> Reference {
        Reference { row: OWN_ROW.to_owned(), column: column.to_owned() }
    }
}

/// The loop that `line` makes of a body.
pub fn around<Body>(body: Body, line: &mut Cursor<'_>) -> Option<Loop<Body>> {
    let mut head = line.child(Rule::loop_head)?;
    let over = if head.has(Rule::kw_of) { Over::Cells } else { Over::Rows };
    let source = head.word().zip(head.word()).map(|(row, table)| Source { row, over, table });
    let filter = head.child(Rule::filter).map(|filter| {
        let tests = |all: Cursor<'_>| all.children(Rule::test).filter_map(test).collect();
        filter.children(Rule::tests).map(tests).collect()
    });
    Some(Loop { head: Box::new(Head { source, filter, span: head.span }), body })
}

fn test(mut line: Cursor<'_>) -> Option<Test> {
    let mut negated = false;
    while line.child(Rule::kw_not).is_some() {
        negated = !negated;
    }
    let subject = operand(line.next()?)?;
    let (opposite, question) = match line.comparator() {
        None if line.has(Rule::kw_blank) => (false, Question::IsBlank),
        None => match line.child(Rule::cell) {
            Some(column) => {
                (false, Question::IsIn(Spanned { span: column.span, value: column.reference()? }))
            }
            None => (false, Question::IsYes),
        },
        Some(comparator) => {
            let other = operand(line.next()?)?;
            match comparator {
                Comparator::Less => (false, Question::Is(Ordering::Less, other)),
                Comparator::AtLeast => (true, Question::Is(Ordering::Less, other)),
                Comparator::Greater => (false, Question::Is(Ordering::Greater, other)),
                Comparator::AtMost => (true, Question::Is(Ordering::Greater, other)),
                Comparator::Equal => (false, Question::Equals(other)),
                Comparator::Unequal => (true, Question::Equals(other)),
            }
        }
    };
    Some(Test { negated: negated != opposite, subject, question })
}

fn operand(node: Cursor<'_>) -> Option<Spanned<Operand>> {
    let span = node.span;
    let value = match node.rule {
        Rule::cell => Operand::Cell(node.reference()?),
        Rule::word => Operand::Parameter(node.as_name().value),
        _ => Operand::Literal(node.as_name().value),
    };
    Some(Spanned { value, span })
}

/// `matrix T` is `for c in cells of T { c.row -> c.column: c.value }`.
pub fn matrix(mut line: Cursor<'_>) -> Option<Loop<Rules>> {
    let unit = line.time_unit();
    // Each side has a span of its own, so that a wrong heading is reported once and not for each of its cells.
    let keyword = line.child(Rule::kw_matrix)?.span;
    let sides = [("row", keyword), ("column", Span { start: keyword.end, ..line.span })];
    let [from, to] = sides.map(|(side, span)| Some(Name { value: Reference::own(side).in_name(), span }));
    let work = Work::Timed {
        time: Some(own_cell(&line, "value", unit)),
        cost: None,
        crew: super::usage::crew(&mut line),
    };
    let stated = vec![ChangeoverRule { from, to, work, waiver: None, span: line.span }];
    short_form(line, Over::Cells, Rules { stated, loops: Vec::new() })
}

/// `price from T` is `for r in T { price r.price from r.from to r.to }`, and so for `capacity`.
pub fn series(keyword: &Name, mut line: Cursor<'_>) -> Option<Loop<Vec<Property>>> {
    let unit = line.time_unit();
    let [low, high] = ["from", "to"].map(|end| own_cell(&line, end, unit.clone()));
    let kind = if keyword.value == "price" { PropertyKind::Price } else { PropertyKind::Capacity };
    let value = kind(own_cell(&line, &keyword.value, None), Some(Range { low, high }));
    let body = vec![Property { keyword: keyword.clone(), value, span: line.span }];
    short_form(line, Over::Series, body)
}

fn own_cell(line: &Cursor<'_>, column: &str, unit: Option<Expr>) -> Expr {
    line.spanned(ExprKind::Cell(Box::new(Reference::own(column)), unit.map(Box::new)))
}

fn short_form<Body>(mut line: Cursor<'_>, over: Over, body: Body) -> Option<Loop<Body>> {
    let source = Source { row: line.spanned(OWN_ROW.to_owned()), over, table: line.word()? };
    Some(Loop { head: Box::new(Head { source: Some(source), filter: None, span: line.span }), body })
}
