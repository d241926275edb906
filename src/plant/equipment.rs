//! Units, tanks, pipes, resources and their maintenance.

use super::{Changeovers, Closed, GroupId, MaterialId, Product, TankId, TaskId, UnitId};
use crate::base::{Span, Spanned, Time};

#[derive(Clone, Debug)]
pub struct Unit {
    pub name: String,
    pub span: Span,
    /// The tasks that have a recipe for it, in order.
    pub tasks: Vec<TaskId>,
    /// The batch before time 0.
    pub last_ran: Option<Spanned<Product>>,
    pub changeovers: Changeovers,
    pub closed: Closed,
}

impl Unit {
    /// Whether any of its changeovers uses a resource.
    pub fn has_crews(&self) -> bool {
        self.changeovers.values().any(|rule| rule.crew.is_some())
    }
}

/// A named tank. It holds one of its materials at a time.
#[derive(Clone, Debug)]
pub struct Tank {
    pub name: String,
    pub span: Span,
    pub holds: Vec<MaterialId>,
    pub capacity: f64,
    pub initial: Option<(MaterialId, f64)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Vessel {
    Unit(UnitId),
    Tank(TankId),
}

/// A way for one material from one vessel to another.
#[derive(Clone, Copy, Debug)]
pub struct Pipe {
    pub material: MaterialId,
    pub from: Vessel,
    pub to: Vessel,
    pub span: Span,
}

/// A utility or a crew.
#[derive(Clone, Debug)]
pub struct Resource {
    pub name: String,
    pub span: Span,
    /// Infinite where none is stated, and 0 in closed hours.
    pub capacity: Profile,
    pub closed: Closed,
    /// Per amount and hour.
    pub price: Profile,
}

/// A value that changes in steps. Each piece holds from its time until that of the next; the first starts at 0.
#[derive(Clone, Debug, PartialEq)]
pub struct Profile {
    pieces: Vec<(Time, f64)>,
}

impl Profile {
    pub fn constant(value: f64) -> Self {
        Self { pieces: vec![(Time::ZERO, value)] }
    }

    /// Overrides the value over `from..to`.
    pub fn set(&mut self, from: Time, to: Time, value: f64) {
        let first = self.pieces.partition_point(|(start, _)| *start < from);
        let beyond = self.pieces.partition_point(|(start, _)| *start <= to);
        let resumed = self.pieces[beyond - 1].1;
        self.pieces.splice(first..beyond, [(from, value), (to, resumed)]);
        self.pieces.dedup_by(|later, earlier| later.1 == earlier.1);
    }

    pub fn zero_in(&self, closed: &Closed) -> Self {
        let at = |time: Time| self.pieces[self.pieces.partition_point(|(start, _)| *start <= time) - 1].1;
        let own = self.pieces.iter().copied().filter(|(start, _)| !closed.has(*start));
        let edges = closed.intervals.iter().flat_map(|&(closes, opens)| [(closes, 0.0), (opens, at(opens))]);
        let mut pieces: Vec<_> = own.chain(edges).collect();
        pieces.sort_by_key(|(start, _)| *start);
        pieces.dedup_by(|later, earlier| later.1 == earlier.1);
        Self { pieces }
    }

    /// The most that it ever is.
    pub fn peak(&self) -> f64 {
        self.pieces.iter().map(|(_, value)| *value).fold(0.0, f64::max)
    }

    /// Each value that it has within an interval, with its share of that.
    pub fn within(&self, (from, to): (Time, Time)) -> impl Iterator<Item = (f64, f64)> + '_ {
        let pieces = &self.pieces[self.pieces.partition_point(|(start, _)| *start <= from) - 1..];
        let ends = pieces.iter().skip(1).map(|(start, _)| *start).chain([to]);
        let touched = pieces.iter().zip(ends).take_while(move |((start, _), _)| *start < to);
        touched.map(move |(&(start, value), end)| {
            (value, (end.min(to) - start.max(from)).hours() / (to - from).hours())
        })
    }

    pub fn mean(&self, interval: (Time, Time)) -> f64 {
        self.within(interval).map(|(value, share)| value * share).sum()
    }

    pub fn least(&self, interval: (Time, Time)) -> f64 {
        self.within(interval).map(|(value, _)| value).fold(f64::INFINITY, f64::min)
    }

    /// Whether it is ever finite.
    pub fn limits(&self) -> bool {
        self.pieces.iter().any(|(_, value)| value.is_finite())
    }

    /// Forgets what happens from `horizon` on.
    pub fn until(mut self, horizon: Time) -> Self {
        self.pieces.retain(|(start, _)| *start < horizon || start.is_zero());
        self
    }

    /// No two neighbours have the same value.
    pub fn pieces(&self) -> &[(Time, f64)] {
        &self.pieces
    }
}

#[derive(Clone, Debug)]
pub struct Maintenance {
    pub name: String,
    pub span: Span,
    pub units: Vec<UnitId>,
    pub duration: Time,
    pub timing: Timing,
    pub resets_changeover: bool,
    pub separates: Vec<GroupId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Timing {
    /// Exactly once, starting in this range.
    Once {
        earliest: Time,
        latest: Time,
    },
    Every(Time),
}
