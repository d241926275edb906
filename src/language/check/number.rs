//! Arithmetic that stays exact for as long as it can.

use num_traits::{CheckedAdd, CheckedDiv, CheckedMul, checked_pow};

use crate::base::{Rational, Time};

#[derive(Clone, Copy, Debug)]
pub enum Number {
    Exact(Rational),
    /// Too long for a fraction.
    Rounded(f64),
}

impl Number {
    pub const ZERO: Number = Number::whole(0);
    pub const ONE: Number = Number::whole(1);

    pub const fn whole(value: i128) -> Number {
        Number::Exact(Rational::new_raw(value, 1))
    }

    /// A literal such as `0.00667` or `4e-7`.
    pub fn parse(literal: &str) -> Number {
        exact_decimal(literal)
            .map_or_else(|| Number::Rounded(literal.parse().unwrap_or(f64::NAN)), Number::Exact)
    }

    pub fn float(self) -> f64 {
        match self {
            Number::Exact(exact) => *exact.numer() as f64 / *exact.denom() as f64,
            Number::Rounded(rounded) => rounded,
        }
    }

    pub fn is_zero(self) -> bool {
        self.float() == 0.0
    }

    /// As a number of hours.
    pub fn time(self) -> Option<Time> {
        let exact = if let Number::Exact(exact) = self { Time::from_hours(exact) } else { None };
        exact.or_else(|| Time::nearest(self.float()))
    }

    pub fn plus(self, other: Number) -> Number {
        self.combine(other, Rational::checked_add, |a, b| a + b)
    }

    pub fn times(self, other: Number) -> Number {
        self.combine(other, Rational::checked_mul, |a, b| a * b)
    }

    pub fn over(self, other: Number) -> Number {
        self.combine(other, Rational::checked_div, |a, b| a / b)
    }

    fn combine(
        self,
        other: Number,
        exactly: fn(&Rational, &Rational) -> Option<Rational>,
        roughly: fn(f64, f64) -> f64,
    ) -> Number {
        let exact =
            if let (Number::Exact(a), Number::Exact(b)) = (self, other) { exactly(&a, &b) } else { None };
        // The most negative fraction cannot be negated.
        let exact = exact.filter(|result| *result.numer() != i128::MIN);
        exact.map_or_else(|| Number::Rounded(roughly(self.float(), other.float())), Number::Exact)
    }
}

fn exact_decimal(literal: &str) -> Option<Rational> {
    let (mantissa, exponent) = literal.split_once(['e', 'E']).unwrap_or((literal, "0"));
    let (whole, decimals) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let digits: i128 = format!("{whole}{decimals}").parse().ok()?;
    let exponent = i64::from(exponent.parse::<i16>().ok()?) - decimals.len() as i64;
    let power = checked_pow(10_i128, exponent.unsigned_abs() as usize)?;
    Some(if exponent < 0 {
        Rational::new(digits, power)
    } else {
        Rational::from_integer(digits.checked_mul(power)?)
    })
}
