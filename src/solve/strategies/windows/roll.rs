//! Builds a schedule from the front, by rolling horizon.
//!
//! ```text
//! fixed | batches fixed, sizes free | whole batches | relaxed | aggregated, to the end of the horizon
//! ```

use std::time::{Duration, Instant};

use super::assignment::Assignment;
use super::pace::{Pace, Shape};
use super::state::Shared;
use super::submodel::{Builder, Submodel};
use crate::base::Diagnostic;
use crate::milp::model::Col;
use crate::schedule::Status;
use crate::solve::solver::{Manner, Request};

/// Sizes stay free for this many typical batches before the window.
const MARGIN: u32 = 4;
/// The share of the aggregated capacity that is held back at first, and added after each failure.
const RESERVE: f64 = 0.15;
/// At one place.
const MOST_FAILURES: u32 = 7;
/// With no schedule after this share of the time, the plant is left idle from where the roll has got to.
const WIND_DOWN_AT: f64 = 0.85;
const WINDING_DOWN: Duration = Duration::from_secs(5);

struct Roll<'c> {
    shared: &'c Shared<'c>,
    assignment: Assignment,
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

/// Offers a schedule, unless it gives up.
pub fn roll(shared: &Shared<'_>, mut pace: Pace) -> Result<(), Diagnostic> {
    let timed = shared.timed;
    let unfixed = timed.model.columns.iter().filter(|(_, column)| column.domain.lower < column.domain.upper);
    let mut roll = Roll {
        shared,
        assignment: Assignment::blank(timed),
        front: 0,
        reserve: RESERVE,
        reserve_price: 100.0 * unfixed.fold(1.0, |most, (_, column)| column.cost.abs().max(most)),
        caution: 0,
        failures: 0,
        stuck_until: 0,
    };
    let mut may_wind_down = true;
    while roll.front < timed.end {
        let (started, front) = (Instant::now(), roll.front);
        let is_over = shared.is_over();
        if (is_over || started >= shared.at(WIND_DOWN_AT)) && std::mem::take(&mut may_wind_down) {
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
    shared.offer(roll.assignment, None);
    Ok(())
}

/// Completes the values of the deciding columns, and offers the result.
pub fn adopt(shared: &Shared<'_>, start: &[(Col, f64)]) -> Result<(), Diagnostic> {
    let (timed, mut assignment) = (shared.timed, Assignment::blank(shared.timed));
    start.iter().for_each(|&(column, value)| assignment.set(timed, column, value));
    let rest = timed.model.columns.ids().filter(|column| !shared.deciding[*column]);
    complete(shared, assignment, rest, shared.at(0.25), None)
}

fn complete(
    shared: &Shared<'_>,
    mut assignment: Assignment,
    free: impl Iterator<Item = Col>,
    deadline: Instant,
    idle_from: Option<u32>,
) -> Result<(), Diagnostic> {
    let mut builder = Builder::new(shared.timed, shared.aggregation, &assignment, Vec::new());
    builder.free(free, true);
    let submodel = builder.finish();
    if let Some(values) = shared.solve_regardless(&submodel.model, deadline)?.values {
        submodel.decided(&values).for_each(|(column, value)| assignment.set(shared.timed, column, value));
        shared.offer(assignment, idle_from);
    }
    Ok(())
}

impl Roll<'_> {
    fn advance(&mut self, pace: &Pace) -> Result<(), Diagnostic> {
        let (shared, timed) = (self.shared, self.shared.timed);
        let mut shape = pace.shape();
        // After a failure, windows are longer until they are past the place.
        shape.whole = self.stuck_until.saturating_sub(self.front).clamp(shape.whole, shape.whole * 3 / 2);
        shape.ahead = shape.ahead.max(timed.staging.longest_batch) + self.caution;
        if self.front + shape.whole >= timed.end {
            shape.step = timed.end - self.front;
        }
        let submodel = self.window(shape);
        let patience = pace.patience(shape.step, timed.end - self.front);
        let solve = |manner, gap| {
            let request = Request { manner, gap, ..shared.request(Instant::now() + patience) };
            shared.solver.solve(&submodel.model, &request)
        };
        let mut answer = solve(Manner::Brief, shape.loss * f64::from(shape.step) / f64::from(timed.end))?;
        if answer.status == Status::Unknown && !shared.is_over() {
            answer = solve(Manner::Usual, 0.01)?;
        }
        match answer.values {
            Some(values) => {
                self.front += shape.step;
                let decided =
                    submodel.decided(&values).filter(|(column, _)| timed.time(*column) < self.front);
                decided.for_each(|(column, value)| self.assignment.set(timed, column, value));
                if self.front >= self.stuck_until {
                    self.failures = 0;
                }
            }
            None if shared.is_over() => {}
            None => self.back_off(shape),
        }
        Ok(())
    }

    fn window(&self, shape: Shape) -> Submodel {
        let (timed, aggregation) = (self.shared.timed, self.shared.aggregation);
        let relaxed = (self.front + shape.whole).min(timed.end);
        let far = (relaxed + shape.ahead).min(timed.end);
        let cuts = aggregation.cuts(far..timed.end, |from| from - self.front);
        let mut builder = Builder::new(timed, aggregation, &self.assignment, cuts);
        builder.free(self.still_open().chain(timed.columns(self.front..relaxed)), true);
        builder.free(timed.columns(relaxed..far), false);
        builder.hold_in_reserve(
            if self.caution > 0 { relaxed } else { far },
            self.reserve,
            self.reserve_price,
        );
        builder.finish()
    }

    /// The columns before the front that a window may still change, and those that have no time.
    fn still_open(&self) -> impl Iterator<Item = Col> + '_ {
        let timed = self.shared.timed;
        let margin = MARGIN * timed.staging.typical_batch;
        let recent = timed.columns(self.front.saturating_sub(margin)..self.front);
        recent
            .filter(|column| !timed.model.columns[*column].domain.integer)
            .chain(timed.timeless.iter().copied())
    }

    /// Undoes twice as much at each failure, and trusts the future less.
    fn back_off(&mut self, shape: Shape) {
        let timed = self.shared.timed;
        self.stuck_until = self.stuck_until.max(self.front + shape.step);
        let back = self.front.saturating_sub((2 * shape.step) << self.failures);
        timed.columns(back..self.front).for_each(|column| self.assignment.set(timed, column, 0.0));
        // With nothing to undo, trying again would change nothing.
        self.failures = if self.front == 0 { MOST_FAILURES + 1 } else { self.failures + 1 };
        self.front = back;
        self.caution = (self.caution + timed.staging.typical_batch).min(6 * timed.staging.longest_batch);
        if self.failures > 1 {
            self.reserve = (self.reserve + RESERVE).min(1.0);
        }
    }

    /// Builder of a schedule is better than none, if the plant may stand idle.
    fn wind_down(&self, shape: Shape) -> Result<(), Diagnostic> {
        let (shared, timed) = (self.shared, self.shared.timed);
        if self.front == 0 || !shared.may_wind_down() {
            return Ok(());
        }
        let deadline = shared.at(1.0).min(Instant::now() + WINDING_DOWN);
        // Stopping dead is quick to work out, but what is under way may need more batches to take it.
        for idle_from in [self.front, self.front + shape.whole, self.front + 3 * shape.whole] {
            let is_free = |&column: &Col| {
                let is_forced = timed.model.columns[column].domain.lower > 0.0;
                timed.time(column) < idle_from || !shared.deciding[column] || is_forced
            };
            let free = self.still_open().chain(timed.columns(self.front..timed.end).filter(is_free));
            if shared.state().current.is_none() && Instant::now() < deadline {
                complete(shared, self.assignment.clone(), free, deadline, Some(idle_from))?;
            }
        }
        Ok(())
    }
}
