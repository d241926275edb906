//! A number from a table, with its unit.

use std::cmp::Ordering;

use crate::base::{AmountUnit, Basis, Span, number, numeral};
use crate::language::syntax::tree::{Expr, ExprKind, Operator};

#[derive(Clone, Copy)]
pub struct Value {
    pub number: f64,
    pub measure: Measure,
}

/// A unit such as `min`, `kg/h` or `per t`.
#[derive(Clone, Copy, Default)]
pub struct Measure {
    above: Option<Unit>,
    below: Option<Unit>,
}

#[derive(Clone, Copy)]
enum Unit {
    Seconds(u32),
    Amount(AmountUnit),
}

impl Unit {
    fn parse(text: &str) -> Option<Unit> {
        let time = numeral::seconds_in(text.trim()).map(Unit::Seconds);
        time.or_else(|| AmountUnit::parse_loosely(text.trim()).map(Unit::Amount))
    }

    /// What it measures, which is time for `None`, and its size.
    fn kind_and_size(self) -> (Option<Basis>, f64) {
        match self {
            Unit::Seconds(seconds) => (None, seconds.into()),
            Unit::Amount(unit) => (Some(unit.basis()), unit.size().into()),
        }
    }

    fn expression(self, span: Span) -> Expr {
        let value = match self {
            Unit::Seconds(seconds) => ExprKind::TimeUnit(seconds),
            Unit::Amount(unit) => ExprKind::AmountUnit(unit),
        };
        Expr { value, span }
    }
}

impl Measure {
    pub const SECONDS: Measure = Measure { above: Some(Unit::Seconds(1)), below: None };

    /// `None` unless all of it is known.
    pub fn of_cell(text: &str) -> Option<Measure> {
        let part = |text: &str| if text.trim().is_empty() { Some(None) } else { Unit::parse(text).map(Some) };
        let text = with_slashes(text);
        let (above, below) = text.split_once('/').unwrap_or((&text, ""));
        Some(Measure { above: part(above)?, below: part(below)? })
    }

    /// What is known of it: `EUR/t` is per t, `h/batch` is h, and `EUR/h` is a plain number, as costs by the hour are.
    pub fn of_heading(text: &str) -> Measure {
        let text = with_slashes(text);
        let mut parts = text.split('/').map(Unit::parse);
        let above = parts.next().flatten();
        let is_amount = |unit: &Unit| matches!(unit, Unit::Amount(_));
        Measure {
            above,
            below: parts.flatten().find(|below| is_amount(below) || above.iter().any(is_amount)),
        }
    }
}

fn with_slashes(text: &str) -> String {
    text.split_whitespace().map(|word| if word == "per" { "/" } else { word }).collect::<Vec<_>>().join(" ")
}

impl Value {
    /// `unit` is for a number that has none of its own.
    pub fn expression(self, unit: Option<Expr>, span: Span) -> ExprKind {
        let [above, below] =
            [self.measure.above, self.measure.below].map(|unit| Some(unit?.expression(span)));
        let units = [(Operator::Multiply, above.or(unit)), (Operator::Divide, below)];
        let units: Vec<_> =
            units.into_iter().filter_map(|(operator, unit)| Some((operator, unit?))).collect();
        let digits = ExprKind::Number(number::exact(self.number));
        if units.is_empty() { digits } else { ExprKind::Chain(Box::new(Expr { value: digits, span }), units) }
    }

    /// `None` if they measure different things. 0 is the same in any unit.
    pub fn compare(self, other: Value) -> Option<Ordering> {
        let [(kind, size), (other_kind, other_size)] = [self, other].map(|Value { number, measure }| {
            let [above, below] =
                [measure.above, measure.below].map(|unit| unit.map(Unit::kind_and_size).unzip());
            ((above.0, below.0), number * above.1.unwrap_or(1.0) / below.1.unwrap_or(1.0))
        });
        let rounded = |size: f64| if size.fract() == 0.0 { size } else { number::significant(size, 15) };
        (kind == other_kind || size == 0.0 || other_size == 0.0)
            .then(|| rounded(size).total_cmp(&rounded(other_size)))
    }
}
