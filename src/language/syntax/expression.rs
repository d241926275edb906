//! Builds expressions.

use super::Rule;
use super::cursor::Cursor;
use super::tree::{Expr, ExprKind, Operator, Range};
use crate::base::{AmountUnit, Span};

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
        let mut low = range.expression()?;
        let high = range.expression().unwrap_or_else(|| low.clone());
        // `2..5 t` is from 2 t.
        if let (ExprKind::Number(_) | ExprKind::Cell(_, None), Some(unit)) =
            (&low.value, amount_unit_of(&high))
        {
            low = with_unit(low.span, low, unit.clone());
        }
        Some(Range { low, high })
    }

    fn amount_unit(&mut self) -> Option<Expr> {
        let unit = self.child(Rule::amount_unit)?;
        Some(unit.spanned(ExprKind::AmountUnit(AmountUnit::parse(unit.text)?)))
    }

    /// `kg`, `kg/h` or `h`.
    fn unit(&mut self) -> Option<Expr> {
        let Some(mut measure) = self.child(Rule::measure) else { return self.time_unit() };
        let above = measure.amount_unit()?;
        Some(match measure.amount_unit().or_else(|| measure.time_unit()) {
            Some(below) => measure.spanned(ExprKind::Chain(Box::new(above), vec![(Operator::Divide, below)])),
            None => above,
        })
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
        Expr { value: ExprKind::Cell(Box::new(cell.reference()?), None), span }
    } else if let Some(words) = node.child(Rule::cycle_time) {
        words.spanned(ExprKind::Name("cycle_time".to_owned()))
    } else if let Some(date) = node.child(Rule::date) {
        date.spanned(ExprKind::Date(date.as_name().value))
    } else if let Some(word) = node.child(Rule::word) {
        word.spanned(ExprKind::Name(word.as_name().value))
    } else if let Some(quantity) = node.child(Rule::quantity) {
        node.spanned(ExprKind::Quantity(Box::new(super::condition::quantity(quantity)?)))
    } else {
        node.expression()?
    };
    if let Some(unit) = node.unit() {
        value = with_unit(node.span, value, unit);
    }
    if let Some(unit) = node.child(Rule::per_amount).and_then(|mut per| per.amount_unit()) {
        value = node.spanned(ExprKind::Chain(Box::new(value), vec![(Operator::Divide, unit)]));
    }
    let span = node.span;
    let negated = node.children(Rule::minus).count() % 2 == 1;
    Some(Expr { value: if negated { ExprKind::Negate(Box::new(value)) } else { value.value }, span })
}

fn with_unit(span: Span, value: Expr, unit: Expr) -> Expr {
    let value = match value.value {
        ExprKind::Cell(cell, None) => ExprKind::Cell(cell, Some(Box::new(unit))),
        _ => ExprKind::Chain(Box::new(value), vec![(Operator::Multiply, unit)]),
    };
    Expr { value, span }
}

/// The `t` of `5 t`.
fn amount_unit_of(expr: &Expr) -> Option<&Expr> {
    let unit = match &expr.value {
        ExprKind::Cell(_, unit) => unit.as_deref()?,
        ExprKind::Chain(_, rest) => {
            rest.first().filter(|(operator, _)| *operator == Operator::Multiply).map(|(_, unit)| unit)?
        }
        _ => return None,
    };
    matches!(unit.value, ExprKind::AmountUnit(_)).then_some(unit)
}

/// Gives a unit that follows an expression to its last factor.
pub fn append_unit(expr: &mut Expr, unit: Expr) {
    let span = expr.span.to(unit.span);
    if let ExprKind::Chain(_, rest) = &mut expr.value
        && let Some((_, last)) = rest.last_mut().filter(|(_, last)| last.span.end == expr.span.end)
    {
        append_unit(last, unit);
        expr.span = span;
    } else {
        *expr = with_unit(span, expr.clone(), unit);
    }
}
