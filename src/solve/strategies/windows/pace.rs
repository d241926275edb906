//! How large the next window may be, if the last is to be solved in time.

use std::time::{Duration, Instant};

use super::timed_model::TimedModel;

#[derive(Clone, Copy)]
pub struct Shape {
    /// What is fixed afterwards.
    pub step: u32,
    /// What has whole batches.
    pub whole: u32,
    /// What follows that, period by period but relaxed.
    pub ahead: u32,
    /// A window is solved to within this share of its step's part of the objective.
    pub loss: f64,
}

/// From the quickest to the best. Lengths are in halves of a typical batch.
const SHAPES: [Shape; 9] = [
    shape(1, 1, 2, 0.1),
    shape(2, 2, 3, 0.05),
    shape(4, 4, 6, 0.02),
    shape(4, 4, 6, 0.005),
    shape(3, 5, 7, 0.01),
    shape(4, 6, 10, 0.005),
    shape(4, 8, 10, 0.005),
    shape(6, 12, 12, 0.005),
    shape(8, 20, 20, 0.002),
];
/// The quickest shape that is not short-sighted.
const USUAL: usize = 2;
/// A window of the usual shape is quick only up to about this many integer columns, so a larger one starts smaller.
const FEW_INTEGERS: u32 = 150;
/// Windows differ widely in their time, so a shape is judged by this many, or else by this share of all the time.
const SAMPLE: (u32, f64) = (6, 0.06);
/// A shape that has not been tried is taken to be this much slower than the one before.
const GROWTH: f64 = 1.5;
/// In seconds. However short the time, a window that is cut off before it has a solution saves none.
const LEAST_PATIENCE: f64 = 2.0;

const fn shape(step: u32, whole: u32, ahead: u32, loss: f64) -> Shape {
    Shape { step, whole, ahead, loss }
}

pub struct Pace {
    pub finish: Instant,
    /// The seconds that it had at first.
    total: f64,
    /// The periods of a typical batch.
    batch: u32,
    current: usize,
    best: usize,
    spent: [Spent; SHAPES.len()],
}

/// On one shape so far.
#[derive(Clone, Copy, Default)]
struct Spent {
    seconds: f64,
    periods: u32,
    windows: u32,
}

impl Pace {
    /// Unless it is `thorough`, it does not use up time that it can spare.
    pub fn new(timed: &TimedModel<'_>, finish: Instant, thorough: bool) -> Pace {
        let best = if thorough { SHAPES.len() - 1 } else { USUAL };
        let total = finish.saturating_duration_since(Instant::now()).as_secs_f64();
        let batch = timed.staging.typical_batch;
        let per_period =
            timed.model.columns.values().filter(|column| column.domain.integer).count() as u32 / timed.end;
        let fits = |shape: &Shape| shape.whole * batch / 2 * per_period <= FEW_INTEGERS;
        let current = SHAPES[..=USUAL].iter().rposition(fits).unwrap_or(0);
        Pace { finish, total, batch, current, best, spent: Default::default() }
    }

    /// With its lengths in periods.
    pub fn shape(&self) -> Shape {
        let Shape { step, whole, ahead, loss } = SHAPES[self.current];
        let [step, whole, ahead] = [step, whole, ahead].map(|halves| (halves * self.batch).div_ceil(2));
        Shape { step, whole, ahead, loss }
    }

    /// How long a window may take: far more than its share, as a window that is cut off is often a poor one.
    pub fn patience(&self, step: u32, left: u32) -> Duration {
        let share = self.allowance(left) * f64::from(step);
        Duration::from_secs_f64((10.0 * share).min(share + self.total / 8.0).max(LEAST_PATIENCE))
    }

    pub fn record(&mut self, took: Duration, periods: u32, left: u32) {
        let spent = &mut self.spent[self.current];
        spent.seconds += took.as_secs_f64();
        spent.periods += periods;
        spent.windows += 1;
        let (Some(now), allowed) = (self.rate(self.current), self.allowance(left)) else { return };
        // Each window has its overhead, so a smaller shape is not always a quicker one.
        let above = self.rate(self.current + 1).unwrap_or(GROWTH * now);
        if self.current < self.best && above < allowed.max(now) {
            self.current += 1;
        } else if now > allowed
            && self.current > 0
            && self.rate(self.current - 1).is_none_or(|below| below < now)
        {
            self.current -= 1;
        }
    }

    /// The seconds that each of the periods that are `left` may take.
    fn allowance(&self, left: u32) -> f64 {
        self.finish.saturating_duration_since(Instant::now()).as_secs_f64() / f64::from(left.max(1))
    }

    /// The seconds that a shape takes for each period, once that is known.
    fn rate(&self, shape: usize) -> Option<f64> {
        let Spent { seconds, periods, windows } = *self.spent.get(shape)?;
        (windows >= SAMPLE.0 || seconds > SAMPLE.1 * self.total).then(|| seconds / f64::from(periods))
    }
}
