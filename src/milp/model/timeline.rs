//! A run of columns, one for each time point.

use std::ops::RangeInclusive;

use super::Col;
use crate::base::Id;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Timeline {
    first_column: Col,
    first: i64,
    last: i64,
}

impl Timeline {
    pub(super) fn new(first_column: Col, times: &RangeInclusive<i64>) -> Timeline {
        Timeline { first_column, first: *times.start(), last: *times.end() }
    }

    /// `None` outside its times, where a row takes it as 0.
    #[inline]
    pub fn at(self, time: i64) -> Option<Col> {
        (self.first <= time && time <= self.last).then(|| self.column(time))
    }

    /// The columns that exist in a range of times.
    #[inline]
    pub fn over(self, times: RangeInclusive<i64>) -> impl Iterator<Item = Col> {
        (self.first.max(*times.start())..self.last.min(*times.end()) + 1).map(move |time| self.column(time))
    }

    pub fn times(self) -> RangeInclusive<i64> {
        self.first..=self.last
    }

    pub fn iter(self) -> impl Iterator<Item = (i64, Col)> {
        (self.first..self.last + 1).map(move |time| (time, self.column(time)))
    }

    pub fn columns(self) -> impl Iterator<Item = Col> {
        self.over(self.times())
    }

    /// `coefficient * self[t - lag]`.
    pub fn lagged(self, lag: i64, coefficient: f64) -> Lagged {
        Lagged { timeline: self, lag, coefficient }
    }

    #[inline]
    fn column(self, time: i64) -> Col {
        Col::new(self.first_column.index() + (time - self.first) as usize)
    }
}

/// A term that each row of a family has, shifted in time with the row.
#[derive(Clone, Copy, Debug)]
pub struct Lagged {
    pub timeline: Timeline,
    pub lag: i64,
    pub coefficient: f64,
}

impl Lagged {
    #[inline]
    pub fn at(self, time: i64) -> Option<Col> {
        self.timeline.at(time - self.lag)
    }

    /// From the first time at which one of the terms has a column to the last. Empty if none has any.
    pub fn span_of(terms: &[Lagged]) -> RangeInclusive<i64> {
        let present = terms.iter().filter(|term| term.timeline.first <= term.timeline.last);
        let ends = present.map(|term| (term.timeline.first + term.lag, term.timeline.last + term.lag));
        let (first, last) = ends.reduce(|a, b| (a.0.min(b.0), a.1.max(b.1))).unwrap_or((0, -1));
        first..=last
    }
}
