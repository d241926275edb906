//! A limit that stays broken for a while is one finding.

use super::Curve;
use crate::base::AmountUnit;
use crate::base::number::{hours, plain};

/// A time during which a value is beyond its limit.
pub struct Stretch {
    pub start: f64,
    /// The value and the limit at the start.
    pub value: f64,
    pub limit: f64,
    /// The time and value of the worst excess, if that came later.
    worst: Option<(f64, f64)>,
    excess: f64,
}

impl Stretch {
    /// `130 at 4 h`, or `130 at 4 h and 150 at 6 h`.
    pub fn figures(&self, unit: Option<AmountUnit>) -> String {
        let at = |(time, value)| format!("{} at {}", AmountUnit::label(unit, plain(value)), hours(time));
        at((self.start, self.value))
            + &self.worst.map_or(String::new(), |worst| format!(" and {}", at(worst)))
    }
}

#[derive(Default)]
pub struct Stretches {
    pub all: Vec<Stretch>,
    open: bool,
}

impl Stretches {
    /// Takes the instants in order of time.
    pub fn observe(&mut self, time: f64, value: f64, limit: f64, broken: bool) {
        let excess = (value - limit).abs();
        match self.all.last_mut() {
            _ if !broken => {}
            Some(stretch) if self.open => {
                if super::tolerance::exceeds(excess, stretch.excess, value) {
                    (stretch.worst, stretch.excess) = (Some((time, value)), excess);
                }
            }
            _ => self.all.push(Stretch { start: time, value, limit, worst: None, excess }),
        }
        self.open = broken;
    }
}

/// Continues a curve that starts at 0. What happens before 0 shows at 0.
pub fn record(curve: &mut Curve, time: f64, value: f64) {
    match curve.last_mut() {
        Some(last) if time <= last.0 => last.1 = value,
        Some(last) if value == last.1 => {}
        _ => curve.push((time, value)),
    }
}
