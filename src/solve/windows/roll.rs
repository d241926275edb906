//! Builds a schedule from the front, by rolling horizon.
//!
//! ```text
//! fixed | batches fixed, sizes free | whole batches | relaxed | in outline, to the end of the horizon
//! ```

use std::time::{Duration, Instant};

use super::crew::Crew;
use super::draft::Draft;
use super::pace::{Pace, Shape};
use super::part::{Part, Piece};
use crate::base::Diagnostic;
use crate::milp::model::Col;
use crate::schedule::Status;
use crate::solve::{Limits, Manner};

/// Sizes stay free for this many typical batches before the window.
const MARGIN: u32 = 4;
/// The share of the capacity in the outline that is held back: at first, more after each failure, and at most.
const RESERVE: [f64; 3] = [0.15, 0.15, 1.0];
/// At one place.
const MOST_FAILURES: u32 = 7;
/// With no schedule after this share of the time, the plant is left idle from where the roll has got to.
const LAST_CALL: f64 = 0.85;
const WINDING_DOWN: Duration = Duration::from_secs(5);

struct Roll<'c> {
    crew: &'c Crew<'c>,
    draft: Draft,
    /// The batches that start before this are decided.
    front: u32,
    reserve: f64,
    /// Above any cost in the model.
    reserve_price: f64,
    /// Periods added to the look-ahead by failures.
    caution: u32,
    /// The failures since the front last passed `stuck_until`.
    failures: u32,
    stuck_until: u32,
}

/// Offers the crew a schedule, unless it gives up.
pub fn roll(crew: &Crew<'_>, mut pace: Pace) -> Result<(), Diagnostic> {
    let timed = crew.timed;
    let dearest = timed.model.columns.iter().filter(|(_, column)| column.domain.lower < column.domain.upper);
    let mut roll = Roll {
        crew,
        draft: Draft::blank(timed),
        front: 0,
        reserve: RESERVE[0],
        reserve_price: 100.0 * dearest.fold(1.0, |most, (_, column)| column.cost.abs().max(most)),
        caution: 0,
        failures: 0,
        stuck_until: 0,
    };
    let mut may_wind_down = true;
    while roll.front < timed.end {
        let (started, front) = (Instant::now(), roll.front);
        let is_over = crew.is_over();
        if (is_over || started >= crew.at(LAST_CALL)) && std::mem::take(&mut may_wind_down) {
            roll.wind_down(pace.shape())?;
        }
        if is_over || roll.failures > MOST_FAILURES || (roll.failures > 1 && started > pace.finish) {
            return Ok(());
        }
        roll.advance(&pace)?;
        if roll.front > front {
            pace.record(started.elapsed(), roll.front - front, timed.end - roll.front);
        }
    }
    crew.offer(roll.draft, None);
    Ok(())
}

/// Completes the values of the deciding columns, and offers the crew the result.
pub fn adopt(crew: &Crew<'_>, start: &[(Col, f64)]) -> Result<(), Diagnostic> {
    let (timed, mut draft) = (crew.timed, Draft::blank(crew.timed));
    start.iter().for_each(|&(column, value)| draft.set(timed, column, value));
    let rest = timed.model.columns.ids().filter(|column| !crew.deciding[*column]);
    complete(crew, draft, rest, crew.at(0.25), None)
}

fn complete(
    crew: &Crew<'_>,
    mut draft: Draft,
    free: impl Iterator<Item = Col>,
    deadline: Instant,
    idle_from: Option<u32>,
) -> Result<(), Diagnostic> {
    let mut part = Part::new(crew.timed, crew.outline, &draft, Vec::new());
    part.free(free, true);
    let piece = part.finish();
    if let Some(values) = crew.solve_regardless(&piece.model, deadline)?.values {
        piece.decided(&values).for_each(|(column, value)| draft.set(crew.timed, column, value));
        crew.offer(draft, idle_from);
    }
    Ok(())
}

impl Roll<'_> {
    fn advance(&mut self, pace: &Pace) -> Result<(), Diagnostic> {
        let (crew, timed) = (self.crew, self.crew.timed);
        let mut shape = pace.shape();
        // After a failure, windows are longer until they are past the place.
        shape.whole = self.stuck_until.saturating_sub(self.front).clamp(shape.whole, shape.whole * 3 / 2);
        shape.ahead = shape.ahead.max(timed.staging.longest_batch) + self.caution;
        if self.front + shape.whole >= timed.end {
            shape.step = timed.end - self.front;
        }
        let piece = self.window(shape);
        let patience = pace.patience(shape.step, timed.end - self.front);
        let limits = |manner| Limits {
            deadline: Some(Instant::now() + patience),
            gap: shape.loss * f64::from(shape.step) / f64::from(timed.end),
            manner,
            ..crew.limits
        };
        let mut answer = crew.solve(&piece.model, limits(Manner::Brief), &[])?;
        if answer.status == Status::Unknown && !crew.is_over() {
            answer = crew.solve(&piece.model, Limits { gap: 0.01, ..limits(Manner::Usual) }, &[])?;
        }
        match answer.values {
            Some(values) => {
                self.front += shape.step;
                let decided = piece.decided(&values).filter(|(column, _)| timed.time(*column) < self.front);
                decided.for_each(|(column, value)| self.draft.set(timed, column, value));
                if self.front >= self.stuck_until {
                    self.failures = 0;
                }
            }
            None if crew.is_over() => {}
            None => self.back_off(shape),
        }
        Ok(())
    }

    fn window(&self, shape: Shape) -> Piece {
        let (timed, outline) = (self.crew.timed, self.crew.outline);
        let relaxed = (self.front + shape.whole).min(timed.end);
        let far = (relaxed + shape.ahead).min(timed.end);
        let cuts = outline.cuts(far..timed.end, |from| from - self.front);
        let mut part = Part::new(timed, outline, &self.draft, cuts);
        part.free(self.still_open().chain(timed.columns(self.front..relaxed)), true);
        part.free(timed.columns(relaxed..far), false);
        part.hold_in_reserve(if self.caution > 0 { relaxed } else { far }, self.reserve, self.reserve_price);
        part.finish()
    }

    /// The columns before the front that a window may still change, and those that have no time.
    fn still_open(&self) -> impl Iterator<Item = Col> + '_ {
        let timed = self.crew.timed;
        let margin = MARGIN * timed.staging.typical_batch;
        let recent = timed.columns(self.front.saturating_sub(margin)..self.front);
        recent
            .filter(|column| !timed.model.columns[*column].domain.integer)
            .chain(timed.timeless.iter().copied())
    }

    /// Undoes twice as much at each failure, and trusts the future less.
    fn back_off(&mut self, shape: Shape) {
        let timed = self.crew.timed;
        self.stuck_until = self.stuck_until.max(self.front + shape.step);
        let back = self.front.saturating_sub((2 * shape.step) << self.failures);
        timed.columns(back..self.front).for_each(|column| self.draft.set(timed, column, 0.0));
        // With nothing to undo, trying again would change nothing.
        self.failures = if self.front == 0 { MOST_FAILURES + 1 } else { self.failures + 1 };
        self.front = back;
        self.caution = (self.caution + timed.staging.typical_batch).min(6 * timed.staging.longest_batch);
        if self.failures > 1 {
            self.reserve = (self.reserve + RESERVE[1]).min(RESERVE[2]);
        }
    }

    /// Part of a schedule is better than none, if the plant may stand idle.
    fn wind_down(&self, shape: Shape) -> Result<(), Diagnostic> {
        let (crew, timed) = (self.crew, self.crew.timed);
        if self.front == 0 || !crew.claim_last_call() {
            return Ok(());
        }
        let deadline = crew.at(1.0).min(Instant::now() + WINDING_DOWN);
        // Stopping dead is quick to work out, but what is under way may need more batches to take it.
        for idle_from in [self.front, self.front + shape.whole, self.front + 3 * shape.whole] {
            let is_free = |&column: &Col| {
                let is_forced = timed.model.columns[column].domain.lower > 0.0;
                timed.time(column) < idle_from || !crew.deciding[column] || is_forced
            };
            let free = self.still_open().chain(timed.columns(self.front..timed.end).filter(is_free));
            if crew.board().best.is_none() && Instant::now() < deadline {
                complete(crew, self.draft.clone(), free, deadline, Some(idle_from))?;
            }
        }
        Ok(())
    }
}
