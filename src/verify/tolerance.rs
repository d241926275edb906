//! How far a solver's noise may go before it counts. No other file of the verifier has a tolerance.

use crate::plant::Plant;

/// Amounts agree to this much, plus this share of the largest amount that they were computed from.
const AMOUNT: f64 = 1e-6;
/// Times agree to this many hours, plus [`HORIZON_SHARE`].
const HOURS: f64 = 1e-6;
/// Covers times printed with 8 digits.
const HORIZON_SHARE: f64 = 2e-7;
/// However long the horizon, the tolerance stays below this share of the shortest duration.
const DURATION_SHARE: f64 = 0.05;
/// A chain of near times is cut at this many tolerances, so that an instant cannot grow without limit.
const WIDEST_INSTANT: f64 = 4.0;

/// The noise allowed in a quality, whose limits can be a single point.
pub fn quality_slack(value: f64) -> f64 {
    1e-5 * value.abs().max(1.0)
}

/// The noise allowed in a balance whose largest amount is `scale`.
pub fn slack(scale: f64) -> f64 {
    AMOUNT + AMOUNT * scale.abs()
}

/// Whether `amount` is above `limit` by more than noise.
pub fn exceeds(amount: f64, limit: f64, scale: f64) -> bool {
    amount > limit + slack(scale)
}

/// The hours within which two times are one instant.
pub fn instant(plant: &Plant) -> f64 {
    let durations = plant.recipes().map(|(_, recipe)| recipe.duration.hours(recipe.size.max));
    let shortest = durations.filter(|hours| *hours > 0.0).fold(f64::INFINITY, f64::min);
    HOURS + (HORIZON_SHARE * plant.horizon.value.hours()).min(DURATION_SHARE * shortest)
}

/// The instants of one schedule.
pub struct Clock {
    tolerance: f64,
    instants: Vec<Instant>,
}

struct Instant {
    first: f64,
    last: f64,
    time: f64,
}

impl Clock {
    /// An instant takes its time from the plant if it holds one of the `stated` times.
    pub fn new(tolerance: f64, stated: &[f64], mut times: Vec<f64>) -> Self {
        times.extend(stated);
        times.sort_unstable_by(f64::total_cmp);
        let mut clock = Self { tolerance, instants: Vec::new() };
        for time in times {
            match clock.instants.last_mut() {
                Some(open)
                    if time - open.last <= tolerance && time - open.first <= WIDEST_INSTANT * tolerance =>
                {
                    open.last = time
                }
                _ => clock.instants.push(Instant { first: time, last: time, time }),
            }
        }
        for &time in stated.iter().rev() {
            let position = clock.instants.partition_point(|instant| instant.last < time);
            clock.instants[position].time = time;
        }
        clock
    }

    /// The time of the instant that `time` belongs to. Snapped times may be sorted and compared exactly.
    pub fn snap(&self, time: f64) -> f64 {
        let position = self.instants.partition_point(|instant| instant.last < time);
        let (later, earlier) = (self.instants.get(position), self.instants[..position].last());
        match (earlier, later) {
            (_, Some(later)) if later.first <= time => later.time,
            (Some(earlier), _) if time - earlier.last <= self.tolerance => earlier.time,
            (_, Some(later)) if later.first - time <= self.tolerance => later.time,
            _ => time,
        }
    }

    /// Whether `a` is earlier than `b` by more than noise.
    pub fn before(&self, a: f64, b: f64) -> bool {
        a < b - self.tolerance
    }

    pub fn same(&self, a: f64, b: f64) -> bool {
        (a - b).abs() <= self.tolerance
    }
}
