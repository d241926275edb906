//! Exact times: 0.3 h is three steps of 0.1 h, which floating point would make four.

use std::fmt;
use std::ops::{Add, Sub};

use num_integer::Integer;
use num_rational::Ratio;
use num_traits::{ToPrimitive, Zero};

use super::number;

pub type Rational = Ratio<i128>;

/// A time or a length of time, as an exact number of hours.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Time(Rational);

impl Time {
    pub const ZERO: Time = Time(Ratio::new_raw(0, 1));

    /// `None` when the fraction is so long that a sum divided by a third time could overflow.
    pub fn from_hours(hours: Rational) -> Option<Time> {
        let short = *hours.denom() <= 1_000_000_000 && hours.numer().unsigned_abs() <= 10_u128.pow(17);
        short.then_some(Time(hours))
    }

    /// The nearest nanohour, for a time that was computed in floating point.
    pub fn nearest(hours: f64) -> Option<Time> {
        Time::from_hours(Ratio::new((hours * 1e9).round().to_i128()?, 1_000_000_000))
    }

    /// The whole second that a computed time is within noise of, or else the nearest nanohour.
    pub fn computed(hours: f64) -> Option<Time> {
        let seconds = (hours * 3600.0).round();
        match (hours - seconds / 3600.0).abs() < 1e-8 {
            true => Time::from_hours(Ratio::new(seconds.to_i128()?, 3600)),
            false => Time::nearest(hours),
        }
    }

    pub fn from_seconds(seconds: i64) -> Time {
        Time(Ratio::new(seconds.into(), 3600))
    }

    pub fn hours(self) -> f64 {
        *self.0.numer() as f64 / *self.0.denom() as f64
    }

    pub fn is_zero(self) -> bool {
        self.0.is_zero()
    }

    pub fn times(self, count: i64) -> Time {
        Time(self.0 * i128::from(count))
    }

    pub fn divided(self, parts: u32) -> Option<Time> {
        Time::from_hours(self.0 / i128::from(parts))
    }

    /// The whole steps that fit in this time.
    pub fn floor(self, step: Time) -> i64 {
        (self.0 / step.0).floor().to_integer().to_i64().unwrap_or(i64::MAX)
    }

    /// The whole steps that cover this time.
    pub fn ceil(self, step: Time) -> i64 {
        (self.0 / step.0).ceil().to_integer().to_i64().unwrap_or(i64::MAX)
    }

    pub fn is_multiple_of(self, step: Time) -> bool {
        (self.0 / step.0).is_integer()
    }

    /// The longest time that divides both, or `None` if it is too fine to hold.
    pub fn gcd(self, other: Time) -> Option<Time> {
        // Most often the step is known already, such as a minute, and a large plant asks many thousand times.
        if *self.0.numer() == 1 && self.0.denom() % other.0.denom() == 0 {
            return Some(self);
        }
        let numerator = self.0.numer().gcd(other.0.numer());
        Time::from_hours(Ratio::new(numerator, self.0.denom().lcm(other.0.denom())))
    }
}

impl Add for Time {
    type Output = Time;

    fn add(self, other: Time) -> Time {
        Time(self.0 + other.0)
    }
}

impl Sub for Time {
    type Output = Time;

    fn sub(self, other: Time) -> Time {
        Time(self.0 - other.0)
    }
}

impl Time {
    /// In hours, unless minutes or seconds say it more simply. Fingerprints and names hold it, so it never changes.
    pub fn exact(self) -> String {
        let below_an_hour = self.0 < Ratio::from_integer(1) && !self.is_zero();
        if below_an_hour || !(self.0 * 10_000).is_integer() {
            for (per_hour, unit) in [(60, "min"), (3600, "s")] {
                if (self.0 * per_hour).is_integer() {
                    return format!("{} {unit}", self.0 * per_hour);
                }
            }
        }
        format!("{} h", number::exact(self.hours()))
    }
}

impl fmt::Display for Time {
    /// As [`Time::exact`], but rounded if that has no end of decimals.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if (self.0 * 3600).is_integer() || (self.0 * 1_000_000).is_integer() {
            return f.write_str(&self.exact());
        }
        let (per_hour, unit) = match self.hours().abs() {
            1.0.. => (1.0, "h"),
            hours if 60.0 * hours >= 1.0 => (60.0, "min"),
            _ => (3600.0, "s"),
        };
        write!(f, "{} {unit}", number::exact(number::significant(self.hours() * per_hour, 6)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn hours(numerator: i128, denominator: i128) -> Time {
        Time::from_hours(Ratio::new(numerator, denominator)).unwrap()
    }

    #[test]
    fn steps_are_counted_without_rounding_error() {
        assert_eq!(hours(21, 10).ceil(hours(3, 10)), 7);
        assert_eq!(hours(3, 10).floor(hours(1, 10)), 3);
        assert_eq!((hours(3, 2).floor(hours(1, 1)), hours(3, 2).ceil(hours(1, 1))), (1, 2));
    }

    #[test]
    fn gcd_is_the_longest_common_step() {
        assert_eq!(hours(3, 2).gcd(hours(1, 3)), Some(hours(1, 6)));
        assert_eq!(Time::ZERO.gcd(hours(2, 1)), Some(hours(2, 1)));
    }

    #[test]
    fn a_time_is_shown_in_its_simplest_unit() {
        let shown =
            [hours(3, 2), hours(1, 4), hours(4, 3), hours(1, 3600), Time::ZERO].map(|t| t.to_string());
        assert_eq!(shown, ["1.5 h", "15 min", "80 min", "1 s", "0 h"]);
    }
}
