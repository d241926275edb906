//! States changeovers that take only time as rows on the starts, with no columns of their own:
//!
//! ```text
//! sum of w[i,t+x] over i on the unit and x in a window X[i] <= 1,   where x' - x < p[i] + gap[i,i'] for any two
//! ```
//!
//! No two starts of such a clique can both happen, and each pair that is too close is in one. That says all there is to
//! say if no batch in between shortens a gap, and nothing else needs the unit.

use std::ops::RangeInclusive;

use crate::lower::Pass;
use crate::lower::grid::{Builder, Grid, OperationId, Role, Sequence};
use crate::milp::model::{Label, Lagged};
use crate::plant::{Affine, Measure};

pub const CHANGEOVER_CLIQUES: Pass = Pass {
    name: "changeover-cliques",
    summary: "changeovers that take only time forbid the starts that are too close, and need no columns",
    in_o1: true,
};

/// The search for cliques takes the fourth power of this.
const MOST_OPERATIONS: usize = 24;

/// A unit whose changeovers are cliques.
pub struct Spacing {
    pub sequence: Sequence,
    cliques: Vec<Clique>,
}

/// For each batch of the sequence, its starts relative to the others'. Some have none.
type Clique = Vec<Option<RangeInclusive<i64>>>;

impl Grid<'_> {
    pub(in crate::lower::grid) fn space_batches(&mut self) {
        for sequence in std::mem::take(&mut self.sequences) {
            let gaps = self.plain_gaps(&sequence);
            let Some((cliques, gaps)) = gaps.and_then(|gaps| Some((self.cliques(&sequence, &gaps)?, gaps)))
            else {
                self.sequences.push(sequence);
                continue;
            };
            for &work in sequence.transitions.iter().flat_map(|transition| &transition.cleaners) {
                self.operations[work].starts = RangeInclusive::new(0, -1);
            }
            for (run, gap) in
                sequence.initial.iter().flat_map(|initial| sequence.runs.iter().zip(&gaps[*initial]))
            {
                run.batches.iter().for_each(|batch| self.operations[*batch].barred.push(0..=gap - 1));
            }
            self.spacings.push(Spacing { sequence, cliques });
        }
    }

    /// The periods between each two products, if there is no more to the unit's changeovers than that.
    fn plain_gaps(&self, sequence: &Sequence) -> Option<Vec<Vec<i64>>> {
        let (equipment, batches) = (&self.equipment[sequence.equipment], sequence.batches());
        let is_plain = |id: &OperationId| match &self.operations[*id] {
            work if matches!(work.role, Role::Changeover(_)) => {
                work.cost == Affine::default() && work.barred.is_empty() && work.uses.is_empty()
            }
            _ => batches.contains(id),
        };
        if batches.len().max(sequence.runs.len()) > MOST_OPERATIONS
            || self.plant.frozen.is_some()
            || self.plant.counts(Measure::ChangeoverTime).is_some()
            || !equipment.operations.iter().all(is_plain)
        {
            return None;
        }
        let mut gaps = vec![vec![0; sequence.runs.len()]; sequence.runs.len()];
        for transition in &sequence.transitions {
            let ([work], None) = (&transition.cleaners[..], transition.dilution) else { return None };
            gaps[transition.from][transition.to] = self.operations[*work].length;
        }
        let shortens = |(between, batch): (usize, OperationId)| {
            let (length, onward) = (self.operations[batch].length, &gaps[between]);
            gaps.iter().any(|from| {
                from.iter().zip(onward).any(|(direct, onward)| from[between] + length + onward < *direct)
            })
        };
        (!products(sequence).any(shortens)).then_some(gaps)
    }

    /// `None` if there are more than the flow has arcs.
    fn cliques(&self, sequence: &Sequence, gaps: &[Vec<i64>]) -> Option<Vec<Clique>> {
        let lengths: Vec<i64> = products(sequence).map(|(_, batch)| self.operations[batch].length).collect();
        let strides: Vec<Vec<i64>> = products(sequence)
            .zip(&lengths)
            .map(|((from, _), length)| products(sequence).map(|(to, _)| length + gaps[from][to]).collect())
            .collect();
        let mut cliques: Vec<Clique> = Vec::new();
        for (a, c) in (0..lengths.len()).flat_map(|a| (0..strides.len()).map(move |c| (a, c))) {
            for distance in (lengths[a]..strides[a][c]).rev() {
                let covers = |clique: &Clique| match (&clique[a], &clique[c]) {
                    (Some(a), Some(c)) => (c.start() - a.end()..=c.end() - a.start()).contains(&distance),
                    _ => false,
                };
                if !cliques.iter().any(covers) {
                    cliques.push(grow(&strides, a, c, distance));
                }
                if cliques.len() > sequence.runs.len().pow(2) {
                    return None;
                }
            }
        }
        Some(cliques)
    }
}

/// Each batch with its product, in the order of [`Sequence::batches`].
fn products(sequence: &Sequence) -> impl Iterator<Item = (usize, OperationId)> {
    sequence
        .runs
        .iter()
        .enumerate()
        .flat_map(|(product, run)| run.batches.iter().map(move |batch| (product, *batch)))
}

/// A clique to which no start can be added, with `c` a `distance` after `a`. All windows widen in step.
fn grow(strides: &[Vec<i64>], a: usize, c: usize, distance: i64) -> Clique {
    let mut clique: Clique = vec![None; strides.len()];
    clique[c] = Some(distance..=distance);
    clique[a] = Some(0..=if a == c { distance } else { 0 });
    let mut grew = true;
    while std::mem::take(&mut grew) {
        for i in 0..strides.len() {
            let members = clique.iter().enumerate().filter_map(|(k, window)| Some((k, window.as_ref()?)));
            let (least, most) = members.fold((i64::MIN, i64::MAX), |(least, most), (k, window)| {
                (least.max(window.end() - strides[i][k] + 1), most.min(window.start() + strides[k][i] - 1))
            });
            clique[i] = match clique[i].clone().map(RangeInclusive::into_inner) {
                None if least <= most => Some(least.midpoint(most)..=least.midpoint(most)),
                Some((first, last)) if first > least => Some(first - 1..=last),
                Some((first, last)) if last < most => Some(first..=last + 1),
                _ => continue,
            };
            grew = true;
        }
    }
    clique
}

impl Builder<'_, '_> {
    pub(in crate::lower::grid) fn changeover_cliques(&mut self) {
        for Spacing { sequence, cliques } in &self.grid.spacings {
            let (unit, span) = (&self.grid.equipment[sequence.equipment].label, sequence.transitions[0].span);
            for (number, clique) in (1..).zip(cliques) {
                let latest = clique.iter().flatten().map(|window| *window.end()).max().unwrap_or(0);
                let mut starts: Vec<Lagged> = Vec::new();
                for (batch, window) in sequence.batches().into_iter().zip(clique.iter().cloned()) {
                    starts.extend(
                        window.into_iter().flatten().map(|x| self.starts[batch].lagged(latest - x, 1.0)),
                    );
                }
                let series = self.model.series("too_close", &[unit, &Label::number(number)], span);
                Lagged::span_of(&starts)
                    .for_each(|t| self.model.row(series.at(t)).lagged(&starts, t, 1.0).at_most(1.0));
            }
        }
    }
}
