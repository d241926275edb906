//! A model indexed by time, so that a part of it can be taken without reading the rest.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::base::{Id, Table};
use crate::lower::Staging;
use crate::milp::model::{Col, Model, Relation, RowId};

/// A series with fewer rows than this share of the periods is not one row for each time.
const SPARSE_SERIES: usize = 8;

pub struct TimedModel<'m> {
    pub model: &'m Model,
    pub staging: &'m Staging,
    /// One more than the last time point.
    pub end: u32,
    /// Where a row that recurs over time sits: at the last of its columns. Any other row spans the horizon.
    pub anchors: Table<RowId, Option<u32>>,
    /// No recurring row sits further than this from one of its columns.
    pub span: u32,
    pub timeless: Vec<Col>,
    /// Each run of columns that a balance carries from one time to the next, such as a stock.
    pub levels: Vec<Vec<Col>>,
    times: Table<Col, Option<u32>>,
    columns_at: Vec<Vec<Col>>,
    rows_at: Vec<Vec<RowId>>,
    entries: Table<Col, Vec<(RowId, f64)>>,
}

impl<'m> TimedModel<'m> {
    pub fn new(model: &'m Model, staging: &'m Staging) -> Self {
        let end = staging.periods + 1;
        let mut timed = TimedModel {
            model,
            staging,
            end,
            anchors: Table::default(),
            span: 0,
            timeless: Vec::new(),
            levels: Vec::new(),
            times: staging.times(model),
            columns_at: vec![Vec::new(); end as usize],
            rows_at: vec![Vec::new(); end as usize],
            entries: model.columns.map(|_, _| Vec::new()),
        };
        for (column, time) in timed.times.iter() {
            time.map_or(&mut timed.timeless, |time| &mut timed.columns_at[time as usize]).push(column);
        }
        let mut lengths = model.series.map(|_, _| 0);
        model.rows.values().for_each(|row| lengths[row.name.series] += 1);
        for (id, row) in model.rows.iter() {
            let (mut first, mut last) = (end, None);
            for (column, coefficient) in model.terms(id) {
                timed.entries[column].push((id, coefficient));
                first = first.min(timed.times[column].unwrap_or(end));
                last = last.max(timed.times[column]);
            }
            let recurs = lengths[row.name.series] > (end as usize / SPARSE_SERIES).max(1);
            let anchor = last.filter(|_| recurs);
            if let Some(anchor) = anchor {
                timed.rows_at[anchor as usize].push(id);
                timed.span = timed.span.max(anchor - first);
            }
            timed.anchors.push(anchor);
        }
        timed.levels = timed.find_levels();
        timed
    }

    pub fn columns(&self, times: Range<u32>) -> impl Iterator<Item = Col> + '_ {
        within(&self.columns_at, times)
    }

    pub fn rows(&self, times: Range<u32>) -> impl Iterator<Item = RowId> + '_ {
        within(&self.rows_at, times)
    }

    /// The rows of a column, with its coefficients.
    pub fn entries(&self, column: Col) -> &[(RowId, f64)] {
        &self.entries[column]
    }

    /// 0 for a column that has no time.
    pub fn time(&self, column: Col) -> u32 {
        self.times[column].unwrap_or(0)
    }

    /// 1 where less is better, and -1 where more is.
    pub fn sign(&self) -> f64 {
        -self.model.sign()
    }

    /// A level enters one equation and leaves the next, and is in no other.
    fn find_levels(&self) -> Vec<Vec<Col>> {
        let mut series: FxHashMap<usize, Vec<Col>> = FxHashMap::default();
        for column in self.columns(0..self.end) {
            series.entry(self.model.columns[column].name.series.index()).or_default().push(column);
        }
        let is_level = |columns: &Vec<Col>| {
            let middle = columns[columns.len() / 2];
            let equations = self.entries(middle).iter().filter(|(row, _)| {
                self.anchors[*row].is_some() && self.model.rows[*row].relation == Relation::Equal
            });
            let mut equations = equations.map(|&(row, a)| (self.model.rows[row].name.series, a));
            match (equations.next(), equations.next(), equations.next()) {
                (Some((one, a)), Some((other, b)), None) => one == other && a == -b,
                _ => false,
            }
        };
        series.into_values().filter(is_level).collect()
    }
}

fn within<T: Copy>(lists: &[Vec<T>], times: Range<u32>) -> impl Iterator<Item = T> + '_ {
    let end = lists.len().min(times.end as usize);
    lists[end.min(times.start as usize)..end].iter().flatten().copied()
}
