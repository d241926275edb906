//! How many columns the time axis gets, and where it breaks into strips.

use std::ops::Range;

use crate::output::report::chart::{Bar, Lane, TimeAxis};

#[derive(Clone, Copy)]
pub struct Scale {
    pub axis: TimeAxis,
    /// Of all strips together.
    columns: usize,
    strip: usize,
}

/// The strips of `room` columns in which every batch gets the columns that it needs.
pub fn strips_for(lanes: &[Lane], axis: TimeAxis, room: usize, need: impl Fn(&Bar) -> usize) -> usize {
    let columns = batches(lanes).map(|bar| need(bar) as f64 * axis.length() / (bar.end - bar.start));
    (columns.fold(1.0, f64::max) / room as f64 - 1e-9).ceil() as usize
}

fn batches(lanes: &[Lane]) -> impl Iterator<Item = &Bar> {
    lanes.iter().flat_map(|lane| &lane.bars).filter(|bar| bar.kind.is_production() && bar.end > bar.start)
}

impl Scale {
    pub fn new(lanes: &[Lane], axis: TimeAxis, room: usize, strips: usize) -> Self {
        let most = strips * room;
        // Whole columns for the shortest batch make equal batches look equal, if that wastes little room.
        let slots =
            axis.length() / batches(lanes).map(|bar| bar.end - bar.start).fold(axis.length(), f64::min);
        let slot = (most as f64 / slots + 1e-9).floor();
        let even = (slot * slots).round() as usize;
        let (columns, slot) = if 3 * even >= 2 * most { (even, slot as usize) } else { (most, 1) };

        // A strip should end at a tick, or at least between two such batches.
        let least = columns.div_ceil(strips);
        let mut scale = Self { axis, columns, strip: least };
        if strips > 1 {
            let at_tick = scale.ticks().map(|(column, _)| column).find(|c| (least..=room).contains(c));
            let whole = least.next_multiple_of(slot).min(room / slot * slot);
            scale.strip = at_tick.unwrap_or(if whole > 0 { whole } else { least });
        }
        scale
    }

    pub fn strips(self) -> impl Iterator<Item = Range<usize>> {
        (0..self.columns).step_by(self.strip).map(move |first| first..(first + self.strip).min(self.columns))
    }

    pub fn column(self, time: f64) -> usize {
        (self.axis.fraction(time) * self.columns as f64).round() as usize
    }

    /// The column that holds an instant, counted from the start of the strip, if it is in the strip.
    pub fn column_in(self, strip: &Range<usize>, time: f64) -> Option<usize> {
        let column = self.column(time).min(self.columns - 1);
        strip.contains(&column).then(|| column - strip.start)
    }

    pub fn ticks(self) -> impl Iterator<Item = (usize, String)> {
        self.axis.ticks(self.columns / 6).into_iter().map(move |(time, label)| (self.column(time), label))
    }
}
