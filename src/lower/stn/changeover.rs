//! The published STN changeover rows (Brunaud, Amaran, Bury, Wassick and Grossmann 2018). For a -> c and t1 < t2:
//!
//! ```text
//! cleanings started in (t1, t2] >= w[a,t1] + w[c,t2] - 1 - other batches started in (t1, t2) - Q[c,t2]
//! ```
//!
//! A maintenance that resets counts as another batch, and the batch before time 0 has t1 = -1.
//! There are O(H^2) rows with O(H) terms each, so they are built only when asked for.

use std::collections::BTreeSet;
use std::ops::RangeInclusive;

use crate::base::Span;
use crate::lower::LazyRows;
use crate::lower::grid::{Builder, Sequence};
use crate::milp::model::{Label, Lagged, Linear, Model, Size, Values};

pub struct Pairs {
    pairs: Vec<Pair>,
    last: i64,
}

/// The rows of one changeover on one unit, after either real batches or the one before time 0.
struct Pair {
    labels: [Label; 3],
    span: Span,
    /// The starts of a. With none, a is the batch before time 0.
    before: Vec<Lagged>,
    after: Vec<Lagged>,
    /// The times t1, and the fewest steps from there to t2.
    first_times: RangeInclusive<i64>,
    least_gap: i64,
    second_times: RangeInclusive<i64>,
    cleanings: Vec<Lagged>,
    others: Vec<Lagged>,
    dilution: Vec<Lagged>,
}

impl Pairs {
    pub fn new(builder: &mut Builder<'_, '_>) -> Pairs {
        let grid = builder.grid;
        let pairs = grid.sequences.iter().flat_map(|sequence| pairs(builder, sequence)).collect();
        Pairs { pairs, last: grid.clock.last }
    }
}

fn pairs(builder: &mut Builder<'_, '_>, sequence: &Sequence) -> Vec<Pair> {
    let (grid, dilutions) = (builder.grid, builder.dilution_terms(sequence));
    let others = builder.begins(&[sequence.batches(), sequence.resets.clone()].concat());
    let mut pairs = Vec::new();
    for (transition, dilution) in sequence.transitions.iter().zip(dilutions) {
        let (from, to) = (&sequence.runs[transition.from], &sequence.runs[transition.to]);
        let (before, after) = (builder.begins(&from.batches), builder.begins(&to.batches));
        let shortest = from.batches.iter().map(|batch| grid.operations[*batch].length).min();
        let real = shortest.map(|least_gap| (Lagged::span_of(&before), before, least_gap));
        let initial = (sequence.initial == Some(transition.from)).then_some((-1..=-1, Vec::new(), 1));
        pairs.extend(initial.into_iter().chain(real).map(|(first_times, before, least_gap)| Pair {
            labels: [from.label.clone(), to.label.clone(), grid.equipment[sequence.equipment].label.clone()],
            span: transition.span,
            before,
            first_times,
            least_gap,
            second_times: Lagged::span_of(&after),
            after: after.clone(),
            cleanings: builder.begins(&transition.cleaners),
            others: others.clone(),
            dilution: dilution.clone(),
        }));
    }
    pairs
}

impl Pair {
    fn second_times(&self, t1: i64) -> RangeInclusive<i64> {
        (t1 + self.least_gap).max(*self.second_times.start())..=*self.second_times.end()
    }

    /// The row, as a sum that must be at least -1.
    fn sum(&self, t1: i64, t2: i64) -> Linear {
        let mut sum = Linear::constant(if self.before.is_empty() { -1.0 } else { 0.0 });
        for (terms, last) in [(&self.cleanings, t2), (&self.others, t2 - 1)] {
            terms.iter().for_each(|term| sum.add_all(term.timeline.over(t1 + 1..=last), 1.0));
        }
        for (terms, t, sign) in [(&self.before, t1, -1.0), (&self.after, t2, -1.0), (&self.dilution, t2, 1.0)]
        {
            terms.iter().for_each(|term| sum.add(term.at(t), sign * term.coefficient));
        }
        sum
    }

    fn add_rows(&self, model: &mut Model, t1: i64, second_times: impl Iterator<Item = i64>) {
        let first = if t1 < 0 { Label::of("before") } else { Label::number(t1) };
        let [from, to, unit] = &self.labels;
        let series = model.series("clean_between", &[from, to, unit, &first], self.span);
        second_times.for_each(|t2| model.row(series.at(t2)).linear(&self.sum(t1, t2), 1.0).at_least(-1.0));
    }

    /// Running totals give the size of all rows with one t1 at once.
    fn size(&self, last: i64) -> (u64, u64) {
        let columns =
            |terms: &[Lagged], t: i64| terms.iter().filter(|term| term.at(t).is_some()).count() as u64;
        // `between[t]` counts the cleanings and others before t. `totals[t]` sums, for t2 < t, a row with t1 = -1.
        let (mut between, mut totals) = (vec![0], vec![0]);
        for t in 0..=last {
            let (so_far, cleanings) = (between[t as usize], columns(&self.cleanings, t));
            totals.push(
                totals[t as usize]
                    + so_far
                    + cleanings
                    + columns(&self.after, t)
                    + columns(&self.dilution, t),
            );
            between.push(so_far + cleanings + columns(&self.others, t));
        }
        let sizes = self
            .first_times
            .clone()
            .map(|t1| (t1, self.second_times(t1)))
            .filter(|(_, times)| !times.is_empty());
        sizes.fold((0, 0), |(rows, nonzeros): (u64, u64), (t1, times)| {
            let (first, beyond) = (*times.start() as usize, *times.end() as usize + 1);
            let count = (beyond - first) as u64;
            let terms = totals[beyond] - totals[first] + count * columns(&self.before, t1)
                - count * between[(t1 + 1) as usize];
            (rows + count, nonzeros.saturating_add(terms))
        })
    }

    /// The distances t2 - t1 of the rows that the values break.
    fn violated_gaps(&self, values: &Values) -> BTreeSet<i64> {
        let started = |terms: &[Lagged], t: i64| {
            terms.iter().any(|term| term.at(t).is_some_and(|start| values[start] > 0.5))
        };
        let first_times =
            self.first_times.clone().filter(|t1| self.before.is_empty() || started(&self.before, *t1));
        let consecutive = first_times.filter_map(|t1| {
            Some((t1, (t1 + 1..=*self.second_times.end()).find(|t| started(&self.others, *t))?))
        });
        consecutive
            .filter(|&(t1, t2)| self.sum(t1, t2).value(values) < -1.0 - 1e-5)
            .map(|(t1, t2)| t2 - t1)
            .collect()
    }
}

impl LazyRows for Pairs {
    fn size(&self) -> Size {
        self.pairs.iter().map(|pair| pair.size(self.last)).fold(Size::default(), |size, (rows, nonzeros)| {
            Size { rows: size.rows + rows, nonzeros: size.nonzeros.saturating_add(nonzeros), ..size }
        })
    }

    fn add_all(&self, model: &mut Model) {
        for pair in &self.pairs {
            pair.first_times.clone().for_each(|t1| pair.add_rows(model, t1, pair.second_times(t1)));
        }
    }

    fn add_violated(&self, model: &mut Model, values: &Values) {
        for pair in &self.pairs {
            let gaps = pair.violated_gaps(values);
            for t1 in pair.first_times.clone().filter(|_| !gaps.is_empty()) {
                pair.add_rows(
                    model,
                    t1,
                    gaps.iter().map(|gap| t1 + gap).filter(|t2| pair.second_times(t1).contains(t2)),
                );
            }
        }
    }
}
