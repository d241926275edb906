//! The powers of mass and of volume in a value.

use std::ops::{Add, Neg, Sub};

use crate::base::{AmountUnit, Basis};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Dimension {
    mass: i8,
    volume: i8,
}

impl Dimension {
    pub const PLAIN: Dimension = Dimension { mass: 0, volume: 0 };

    pub fn of(unit: AmountUnit) -> Self {
        let is_mass = unit.basis() == Basis::Mass;
        Self { mass: is_mass.into(), volume: (!is_mass).into() }
    }

    /// What stands above and below the line, if that is one unit at most on each side.
    pub fn as_ratio(self) -> Option<(Option<Basis>, Option<Basis>)> {
        let powers = [(Basis::Mass, self.mass), (Basis::Volume, self.volume)];
        let with = |wanted: i8| powers.iter().find(|(_, power)| *power == wanted).map(|(basis, _)| *basis);
        let simple = powers.iter().all(|(_, power)| (-1..=1).contains(power)) && self.mass * self.volume <= 0;
        simple.then(|| (with(1), with(-1)))
    }

    /// `a mass per volume`.
    pub fn describe(self) -> String {
        match self.as_ratio() {
            Some((None, None)) => "a plain number".to_owned(),
            Some((above, None)) => format!("a {}", noun(above)),
            Some((above, below)) => format!("a {} per {}", noun(above), noun(below)),
            None => "a product of amounts".to_owned(),
        }
    }
}

pub fn noun(basis: Option<Basis>) -> &'static str {
    match basis {
        Some(Basis::Mass) => "mass",
        Some(Basis::Volume) => "volume",
        None => "number",
    }
}

impl Add for Dimension {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self { mass: self.mass.saturating_add(other.mass), volume: self.volume.saturating_add(other.volume) }
    }
}

impl Neg for Dimension {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mass: self.mass.saturating_neg(), volume: self.volume.saturating_neg() }
    }
}

impl Sub for Dimension {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
