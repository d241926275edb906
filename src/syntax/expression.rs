//! Builds expressions.

use super::Rule;
use super::cursor::Cursor;
use super::tree::{Expr, ExprKind, Operator, Range};

impl Cursor<'_> {
    pub fn expression(&mut self) -> Option<Expr> {
        build(self.child(Rule::expression)?)
    }

    pub fn amount(&mut self) -> Option<Expr> {
        build(self.child(Rule::amount)?)
    }

    pub fn factor(&mut self) -> Option<Expr> {
        factor(self.child(Rule::plain_factor)?)
    }

    /// A `range` or an `interval`.
    pub fn range(&mut self, rule: Rule) -> Option<Range> {
        let mut range = self.child(rule)?;
        let low = range.expression()?;
        Some(Range { high: range.expression().unwrap_or_else(|| low.clone()), low })
    }

    pub fn time_unit(&mut self) -> Option<Expr> {
        let unit = self.child(Rule::time_unit)?;
        let seconds = match unit.text.chars().next()? {
            's' => 1,
            'm' => 60,
            'h' => 3600,
            'd' => 24 * 3600,
            _ => 7 * 24 * 3600,
        };
        Some(unit.spanned(ExprKind::TimeUnit(seconds)))
    }
}

fn build(node: Cursor<'_>) -> Option<Expr> {
    match node.rule {
        Rule::factor | Rule::amount_factor => factor(node),
        _ => chain(node),
    }
}

fn chain(mut node: Cursor<'_>) -> Option<Expr> {
    let first = build(node.next()?)?;
    let mut rest = Vec::new();
    while let Some(sign) = node.next() {
        let operator = match sign.rule {
            Rule::plus => Operator::Add,
            Rule::minus => Operator::Subtract,
            Rule::star => Operator::Multiply,
            _ => Operator::Divide,
        };
        rest.push((operator, build(node.next()?)?));
    }
    Some(if rest.is_empty() { first } else { node.spanned(ExprKind::Chain(Box::new(first), rest)) })
}

fn factor(mut node: Cursor<'_>) -> Option<Expr> {
    let mut value = if let Some(number) = node.child(Rule::number) {
        number.spanned(ExprKind::Number(number.text.to_owned()))
    } else if let Some(cell) = node.child(Rule::cell) {
        let span = cell.span;
        Expr { value: ExprKind::Cell(Box::new(cell.reference()?), node.time_unit().map(Box::new)), span }
    } else if let Some(words) = node.child(Rule::cycle_time) {
        words.spanned(ExprKind::Name("cycle_time".to_owned()))
    } else if let Some(word) = node.child(Rule::word) {
        word.spanned(ExprKind::Name(word.as_name().value))
    } else if let Some(quantity) = node.child(Rule::quantity) {
        node.spanned(ExprKind::Quantity(Box::new(super::condition::quantity(quantity)?)))
    } else {
        node.expression()?
    };
    if let Some(unit) = node.time_unit() {
        value = node.spanned(ExprKind::Chain(Box::new(value), vec![(Operator::Multiply, unit)]));
    }
    let span = node.span;
    let negated = node.children(Rule::minus).count() % 2 == 1;
    Some(Expr { value: if negated { ExprKind::Negate(Box::new(value)) } else { value.value }, span })
}
