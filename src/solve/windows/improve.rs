//! Improves a schedule by solving one window of it again, sweep after sweep.
//!
//! The batches around a window stay, but their sizes are free, and stock may be higher or lower from there on.

use std::ops::Range;
use std::time::{Duration, Instant};

use super::crew::Crew;
use super::part::Part;
use super::timed::Timed;
use crate::base::Diagnostic;
use crate::solve::{Limits, Manner};

/// In typical batches: the first width, and how far sizes are free on each side.
const FIRST_WIDTH: u32 = 3;
const MARGIN: u32 = 6;
/// A window is solved to within this share of its part of the objective.
const LOSS: f64 = 0.002;
/// Relative. A smaller gain is the solver's noise.
const LEAST_GAIN: f64 = 1e-6;
/// After a sweep that gains less than this, relative to the objective, windows get wider.
const SLOW_GAIN: f64 = 2e-3;

#[derive(Default)]
pub struct Sweeps {
    width: u32,
    /// What is left of this sweep.
    starts: Vec<u32>,
    /// Relative, in this sweep.
    gain: f64,
    /// Sweeps in a row that gained nothing.
    pub fruitless: u32,
    pub improvements: usize,
}

impl Sweeps {
    /// `None` once a window has been the whole horizon.
    fn next(&mut self, timed: &Timed<'_>) -> Option<Range<u32>> {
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

/// Several workers may do this at once.
pub fn improve(crew: &Crew<'_>) -> Result<(), Diagnostic> {
    let timed = crew.timed;
    let margin = MARGIN * timed.staging.typical_batch;
    while !crew.is_over() {
        let (piece, share) = {
            let board = &mut *crew.board();
            let Some(draft) = board.best.as_ref().filter(|_| !board.has_stalled()) else { break };
            let Some(window) = board.sweeps.next(timed) else { break };
            let around = [window.start.saturating_sub(margin)..window.start, window.end..window.end + margin];
            let around = around.into_iter().flat_map(|times| timed.columns(times));
            let mut part = Part::new(timed, crew.outline, draft, Vec::new());
            part.free(timed.columns(window.clone()).chain(timed.timeless.iter().copied()), true);
            part.free(around.filter(|column| !timed.model.columns[*column].domain.integer), false);
            part.carry_levels(window.end + margin);
            (part.finish(), (window.len() as f64 / f64::from(timed.end)).min(1.0))
        };
        let patience = crew.budget.mul_f64(share / 2.0).max(Duration::from_secs(1));
        let deadline = Some(Instant::now() + patience);
        let limits = Limits { deadline, gap: LOSS * share, manner: Manner::Brief, ..crew.limits };
        let Some(values) = crew.solve(&piece.model, limits, &piece.start())?.values else { continue };
        let changes = piece.changes(&values);
        let cost: f64 =
            changes.iter().map(|&(column, change)| timed.model.columns[column].cost * change).sum();
        let board = &mut *crew.board();
        let Some(draft) = &mut board.best else { break };
        let gain = -timed.sign() * cost / draft.objective.abs().max(1.0);
        if gain > LEAST_GAIN && draft.try_changes(timed, &changes) {
            board.sweeps.gain += gain;
            board.sweeps.improvements += 1;
        }
    }
    Ok(())
}
