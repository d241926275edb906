//! Which moves for the worse are accepted.
//!
//! The temperature is steered so that a given share of them is (Lam and Delosme 1988), which needs no knowledge of the
//! objective's scale.

use std::ops::Range;

use fastrand::Rng;

/// How far one move steers it.
const GAIN: f64 = 0.05;

#[derive(Clone, Copy, Default)]
pub struct Temperature(pub f64);

impl Temperature {
    /// A loss of no more than `noise` is none.
    #[inline]
    pub fn accepts(&mut self, loss: f64, noise: f64, share: f64, rng: &mut Rng) -> bool {
        if loss <= noise {
            return true;
        }
        let is_accepted = loss < self.tolerance(rng);
        self.steer(is_accepted, share, noise..1e3 * loss.max(self.0));
        is_accepted
    }

    /// The loss that the next move may have.
    #[inline]
    pub fn tolerance(self, rng: &mut Rng) -> f64 {
        -self.0 * rng.f64().ln()
    }

    /// After a move for the worse.
    #[inline]
    pub fn steer(&mut self, is_accepted: bool, share: f64, within: Range<f64>) {
        let error = if is_accepted { share - 1.0 } else { share };
        self.0 = (self.0 * (1.0 + GAIN * error)).max(within.start).min(within.end);
    }
}
