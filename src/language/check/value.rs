//! The value of an expression: linear in what the schedule decides, and with a dimension.

use std::collections::BTreeMap;

use super::dimension::Dimension;
use super::number::Number;
use crate::base::{AmountUnit, Code, Diagnostic};
use crate::language::syntax::tree::Operator;
use crate::plant::{Measure, Quantity};

/// Something that only a schedule gives a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Unknown {
    Size,
    Measure(Measure),
    Quantity(Quantity),
}

/// `constant + sum of coefficient * unknown`.
#[derive(Clone, Debug)]
pub struct Value {
    pub constant: Number,
    pub terms: BTreeMap<Unknown, Number>,
    /// The power of hours: 1 for a time, 0 for a plain number.
    pub time_power: i32,
    /// Of the constant. That of an unknown is decided only when the whole plant is known.
    pub dimension: Dimension,
    /// Of each coefficient.
    pub dimensions: BTreeMap<Unknown, Dimension>,
    /// A bit for each [`AmountUnit`] that went into it.
    pub written: u8,
    /// 1 for a date, whose constant counts from a fixed day, and 0 for the difference of two.
    pub dates: i32,
}

impl Value {
    pub fn number(constant: Number) -> Value {
        let (terms, dimensions) = Default::default();
        Value {
            constant,
            terms,
            time_power: 0,
            dimension: Dimension::PLAIN,
            dimensions,
            written: 0,
            dates: 0,
        }
    }

    /// One of `unit`, counted in `held_in`.
    pub fn amount(unit: AmountUnit, held_in: AmountUnit) -> Value {
        let factor = Number::whole(unit.size().into()).over(Number::whole(held_in.size().into()));
        Value { dimension: Dimension::of(unit), written: 1 << unit as u8, ..Value::number(factor) }
    }

    pub fn dimension_of(&self, unknown: Unknown) -> Dimension {
        self.dimensions.get(&unknown).copied().unwrap_or_default()
    }

    /// It is the same in any unit.
    pub fn is_bare_zero(&self) -> bool {
        self.constant.is_zero() && self.dimension == Dimension::PLAIN
    }

    pub fn unknown(unknown: Unknown) -> Value {
        Value { terms: BTreeMap::from([(unknown, Number::ONE)]), ..Value::number(Number::ZERO) }
    }

    pub fn coefficient(&self, unknown: Unknown) -> Number {
        self.terms.get(&unknown).copied().unwrap_or(Number::ZERO)
    }

    /// A bare 0 may stand for a time.
    pub fn has_power(&self, time_power: i32) -> bool {
        self.time_power == time_power
            || (self.time_power == 0 && self.constant.is_zero() && self.terms.is_empty())
    }

    pub fn negated(self) -> Value {
        Value {
            dates: -self.dates,
            ..self.map(0, Dimension::PLAIN, |number| number.times(Number::whole(-1)))
        }
    }

    /// The error has no place yet.
    pub fn apply(mut self, operator: Operator, mut other: Value) -> Result<Value, Diagnostic> {
        self.written |= other.written;
        other.written = self.written;
        match operator {
            Operator::Add => self.plus(other),
            Operator::Subtract => self.plus(other.negated()),
            _ if self.dates != 0 || other.dates != 0 => Err(Diagnostic::error(
                Code::WrongUnit,
                "a date takes no unit, and cannot be multiplied or divided",
            )),
            Operator::Multiply if other.terms.is_empty() => {
                Ok(self.map(other.time_power, other.dimension, |n| n.times(other.constant)))
            }
            Operator::Multiply if self.terms.is_empty() => other.apply(operator, self),
            Operator::Divide if other.terms.is_empty() => match other.constant.is_zero() {
                true => Err(Diagnostic::error(Code::BadValue, "this divides by zero")),
                false => {
                    Ok(self.map(-other.time_power, -other.dimension, |number| number.over(other.constant)))
                }
            },
            _ => Err(Diagnostic::error(Code::Nonlinear, "this is not linear")
                .help("what the schedule decides can only be multiplied or divided by a fixed number")),
        }
    }

    fn plus(mut self, other: Value) -> Result<Value, Diagnostic> {
        if self.has_power(other.time_power) {
            self.time_power = other.time_power;
        } else if !other.has_power(self.time_power) {
            return Err(Diagnostic::error(Code::WrongUnit, "this adds a time and a plain number")
                .help("give each part of a time its unit, as in `2 h + 0.01 h * size`"));
        }
        self.dimension = common((self.constant, self.dimension), (other.constant, other.dimension))?;
        self.dates = (self.dates + other.dates).clamp(-1000, 1000);
        self.constant = self.constant.plus(other.constant);
        for (&unknown, &coefficient) in &other.terms {
            let own = (self.coefficient(unknown), self.dimension_of(unknown));
            self.dimensions.insert(unknown, common(own, (coefficient, other.dimension_of(unknown)))?);
            self.terms.insert(unknown, self.coefficient(unknown).plus(coefficient));
        }
        Ok(self)
    }

    fn map(self, added_power: i32, added: Dimension, change: impl Fn(Number) -> Number) -> Value {
        Value {
            constant: change(self.constant),
            dimension: self.dimension + added,
            dimensions: self
                .terms
                .keys()
                .map(|&unknown| (unknown, self.dimension_of(unknown) + added))
                .collect(),
            written: self.written,
            terms: self
                .terms
                .into_iter()
                .map(|(unknown, coefficient)| (unknown, change(coefficient)))
                .collect(),
            dates: self.dates,
            // Far beyond any power that means something, and safe to negate.
            time_power: (self.time_power + added_power).clamp(-1000, 1000),
        }
    }
}

/// The dimension of a sum, to which 0 may be added in any.
fn common(
    (a, first): (Number, Dimension),
    (b, second): (Number, Dimension),
) -> Result<Dimension, Diagnostic> {
    if b.is_zero() || first == second {
        return Ok(first);
    }
    let mixed = || {
        Diagnostic::error(
            Code::WrongUnit,
            format!("this adds {} and {}", first.describe(), second.describe()),
        )
    };
    if a.is_zero() { Ok(second) } else { Err(mixed().help("give each part a unit of the same kind")) }
}
