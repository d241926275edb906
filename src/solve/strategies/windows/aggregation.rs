//! What is left of a model when each series of rows is summed over a stretch of time.
//!
//! A sum of rows holds wherever the rows do, so this is a relaxation of any model. Columns that lie wholly inside the
//! stretch then differ in nothing but their time, and one column stands for their total. So a stretch of any length
//! is about as large as one period.

use std::ops::Range;

use rustc_hash::FxHashMap;

use super::timed_model::TimedModel;
use crate::base::{Table, id};
use crate::milp::model::{Col, Domain, Relation, RowId};

id!(KindId);

/// Costs fall into this many classes for each doubling, so that a price for each hour does not make a class of each.
const COST_CLASSES: f64 = 16.0;

pub struct Aggregation {
    pub kinds: Table<KindId, Kind>,
    /// For each row that recurs.
    pub kind_of: Table<RowId, Option<KindId>>,
    pub classes: Vec<Class>,
    /// The times at which a balance gains or loses a given amount, such as an order. In order.
    events: Vec<u32>,
}

/// Rows that may be summed.
pub struct Kind {
    pub relation: Relation,
    /// They share out something of which there is only so much, such as the time of a unit.
    pub is_capacity: bool,
    /// The time of each row, with the sum of the right-hand sides up to it.
    totals: Vec<(u32, f64)>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Target {
    Sum(KindId),
    /// A row that spans the horizon.
    Row(RowId),
}

/// Columns that look the same in the sums.
pub struct Class {
    pub entries: Vec<(Target, f64)>,
    pub domain: Domain,
    /// The most favourable of their costs.
    pub cost: f64,
    /// How long after a member its last row sits.
    lag: u32,
    /// In order of time.
    members: Vec<(u32, Col)>,
}

impl Aggregation {
    pub fn new(timed: &TimedModel<'_>) -> Aggregation {
        let model = timed.model;
        let (mut kinds, mut kind_of) = (Table::<KindId, Kind>::default(), model.rows.map(|_, _| None));
        let (mut known, mut events) = (FxHashMap::default(), Vec::new());
        for id in timed.rows(0..timed.end) {
            let (row, time) = (&model.rows[id], timed.anchors[id].unwrap_or(0));
            let new = Kind { relation: row.relation, is_capacity: true, totals: Vec::new() };
            let kind = *known.entry((row.name.series, row.relation as u8)).or_insert_with(|| kinds.push(new));
            kind_of[id] = Some(kind);
            let kind = &mut kinds[kind];
            kind.totals.push((time, kind.totals.last().map_or(0.0, |(_, total)| *total) + row.rhs));
            kind.is_capacity &= row.relation == Relation::AtMost && model.terms(id).all(|(_, a)| a > 0.0);
            if row.relation == Relation::Equal && row.rhs != 0.0 && events.last() != Some(&time) {
                events.push(time);
            }
        }
        let classes = classify(timed, &kind_of);
        Aggregation { kinds, kind_of, classes, events }
    }

    /// The ends of stretches that cover `times`. One ends just after an event, so that an order keeps its due time.
    /// `longest` gives the length up to which a stretch that begins at some time may pass over events.
    pub fn cuts(&self, times: Range<u32>, longest: impl Fn(u32) -> u32) -> Vec<u32> {
        let (mut cuts, mut from) = (vec![times.start], times.start);
        while from < times.end {
            let first = self.events.partition_point(|event| *event < from);
            let beyond = self.events.partition_point(|event| *event < from + longest(from));
            let event = self.events.get(first.max(beyond.saturating_sub(1)));
            from = event.map_or(times.end, |event| times.end.min(event + 1));
            cuts.push(from);
        }
        cuts
    }
}

fn classify(timed: &TimedModel<'_>, kind_of: &Table<RowId, Option<KindId>>) -> Vec<Class> {
    let (mut classes, mut known) = (Vec::<Class>::new(), FxHashMap::default());
    for id in timed.columns(0..timed.end) {
        let (column, time) = (&timed.model.columns[id], timed.time(id));
        let (domain, cost) = (column.domain, column.cost);
        let (mut entries, mut lag) = (Vec::<(Target, f64)>::new(), 0);
        for &(row, coefficient) in timed.entries(id) {
            lag = lag.max(timed.anchors[row].map_or(0, |anchor| anchor - time));
            let target = kind_of[row].map_or(Target::Row(row), Target::Sum);
            match entries.iter_mut().rfind(|(other, _)| *other == target) {
                Some((_, sum)) => *sum += coefficient,
                None => entries.push((target, coefficient)),
            }
        }
        // The most favourable cost flatters only a column that cannot be negative.
        let rough = if domain.lower < 0.0 { cost } else { (cost.abs().log2() * COST_CLASSES).round() };
        let numbers = [cost.signum(), rough, domain.lower, domain.upper].map(f64::to_bits);
        let terms: Vec<_> = entries.iter().map(|(target, a)| (*target, a.to_bits())).collect();
        let index = *known.entry((numbers, lag, terms)).or_insert_with(|| {
            classes.push(Class { entries, domain, cost, lag, members: Vec::new() });
            classes.len() - 1
        });
        let class = &mut classes[index];
        class.members.push((time, id));
        if timed.sign() * cost < timed.sign() * class.cost {
            class.cost = cost;
        }
    }
    classes
}

impl Kind {
    /// The sum of the right-hand sides.
    pub fn total(&self, times: Range<u32>) -> f64 {
        let before = |time: u32| {
            let count = self.totals.partition_point(|(anchor, _)| *anchor < time);
            count.checked_sub(1).map_or(0.0, |last| self.totals[last].1)
        };
        before(times.end) - before(times.start)
    }
}

impl Class {
    /// How many members lie wholly inside a stretch, and those that reach out of it.
    pub fn split(&self, times: Range<u32>) -> (usize, impl Iterator<Item = Col> + '_) {
        let [first, inside, beyond] =
            [times.start, times.end.saturating_sub(self.lag).max(times.start), times.end]
                .map(|limit| self.members.partition_point(|(time, _)| *time < limit));
        (inside - first, self.members[inside..beyond].iter().map(|(_, column)| *column))
    }
}
