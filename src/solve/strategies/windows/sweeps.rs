//! The order of the windows in which a schedule is improved.

use std::ops::Range;

use super::timed_model::TimedModel;

/// In typical batches.
const FIRST_WIDTH: u32 = 3;
/// After a sweep that gains less than this, relative to the objective, windows get wider.
const SLOW_GAIN: f64 = 2e-3;

#[derive(Default)]
pub struct Sweeps {
    width: u32,
    /// What is left of this sweep.
    starts: Vec<u32>,
    /// Relative, in this sweep.
    pub gain: f64,
    /// Sweeps in a row that gained nothing.
    pub fruitless: u32,
    pub improvements: usize,
}

impl Sweeps {
    /// `None` once a window has been the whole horizon.
    pub fn next(&mut self, timed: &TimedModel<'_>) -> Option<Range<u32>> {
        if self.starts.is_empty() {
            if self.width >= timed.end {
                return None;
            }
            self.fruitless = if self.gain == 0.0 && self.width > 0 { self.fruitless + 1 } else { 0 };
            if std::mem::take(&mut self.gain) < SLOW_GAIN {
                self.width = (self.width * 3 / 2).max(FIRST_WIDTH * timed.staging.typical_batch);
            }
            let stride = self.width * 2 / 3;
            let count = timed.end.saturating_sub(self.width).div_ceil(stride) + 1;
            // Windows that follow each other lie half a horizon apart, so that workers do not get in each other's way.
            let order = (0..count).map(|turn| turn / 2 + turn % 2 * count.div_ceil(2));
            self.starts = order.rev().map(|index| index * stride).collect();
        }
        self.starts.pop().map(|start| start..start + self.width)
    }
}
