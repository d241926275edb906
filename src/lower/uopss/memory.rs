//! The published UOPSS changeover rows (Brunaud, Amaran, Bury, Wassick and Grossmann 2018). Memory m marks the last
//! product, or `fresh` before the first batch and after a reset:
//!
//! ```text
//! sum of m[a,t] = 1,   y[a,t] <= m[a,t],   m[a,t] - m[a,t-1] <= su[a,t]
//! m[a,t-1] + m[c,t] - 1 + su[c,t] - cleaned[a,c,t] - Q[c,t] <= 1
//! ```
//!
//! The paper has the cleaning end exactly at t. Ours may lie anywhere in the gap, so `cleaned` remembers it:
//!
//! ```text
//! cleaned[t] <= sd[cleaning,t] + cleaned[t-1],   cleaned[t] <= sd[cleaning,t] + 1 - sum of y[a,t-1]
//! ```

use std::ops::RangeInclusive;

use super::logic::Logic;
use crate::lower::LazyRows;
use crate::lower::grid::{Builder, OperationId, Sequence, Transition};
use crate::milp::model::{Domain, Label, Lagged, Linear, Model, SeriesId, Size, Timeline, Values};

pub struct Transitions(Vec<Rows>);

/// The rows of one changeover on one unit.
struct Rows {
    series: SeriesId,
    times: RangeInclusive<i64>,
    terms: Vec<Lagged>,
    /// m[a,-1].
    initially: f64,
}

impl Transitions {
    pub fn new(builder: &mut Builder<'_, '_>, logic: &Logic) -> Transitions {
        let (grid, mut rows) = (builder.grid, Vec::new());
        for sequence in &grid.sequences {
            let memory = memory(builder, logic, sequence);
            for (transition, dilution) in sequence.transitions.iter().zip(builder.dilution_terms(sequence)) {
                let (from, to) = (&sequence.runs[transition.from], &sequence.runs[transition.to]);
                let labels = [&from.label, &to.label, &grid.equipment[sequence.equipment].label];
                let mut terms = builder.begins(&to.batches);
                let times = Lagged::span_of(&terms);
                terms.extend([memory[transition.from].lagged(1, 1.0), memory[transition.to].lagged(0, 1.0)]);
                terms.extend(
                    cleaned(builder, logic, sequence, transition, labels)
                        .map(|cleaned| cleaned.lagged(0, -1.0)),
                );
                terms.extend(dilution.iter().map(|term| Lagged { coefficient: -term.coefficient, ..*term }));
                let series = builder.model.series("transition", &labels, transition.span);
                rows.push(Rows {
                    series,
                    times,
                    terms,
                    initially: f64::from(sequence.initial == Some(transition.from)),
                });
            }
        }
        Transitions(rows)
    }
}

/// m for each run of the sequence, and then for `fresh`.
fn memory(builder: &mut Builder<'_, '_>, logic: &Logic, sequence: &Sequence) -> Vec<Timeline> {
    let (unit, span) = (&builder.grid.equipment[sequence.equipment].label, sequence.transitions[0].span);
    let periods = 0..=builder.grid.clock.last - 1;
    let products =
        sequence.runs.iter().map(|run| (run.label.of_kind("ran"), &run.batches[..], &run.batches[..]));
    let fresh: (Label, &[OperationId], &[OperationId]) = (Label::of("fresh"), &sequence.resets, &[]);
    let mut memory = Vec::new();
    for (index, (label, entered_by, forced_by)) in products.chain([fresh]).enumerate() {
        let (starts, running) = (builder.begins(entered_by), logic.running(forced_by));
        let [m, marks, changes] = ["memory", "memory_marks", "memory_changes"]
            .map(|family| builder.model.series(family, &[&label, unit], span));
        let m = builder.model.timeline(m, periods.clone(), Domain::BINARY);
        let initially = index == sequence.initial.unwrap_or(sequence.runs.len());
        for (t, now) in m.iter() {
            if !running.is_empty() {
                builder.model.row(marks.at(t)).lagged(&running, t, 1.0).term(now, -1.0).at_most(0.0);
            }
            let rise = builder.model.row(changes.at(t)).term(now, 1.0).term(m.at(t - 1), -1.0);
            rise.lagged(&starts, t, -1.0).at_most(f64::from(t == 0 && initially));
        }
        memory.push(m);
    }
    let one = builder.model.series("one_memory", &[unit], span);
    periods.for_each(|t| {
        builder.model.row(one.at(t)).terms(memory.iter().filter_map(|m| m.at(t)), 1.0).equals(1.0)
    });
    memory
}

fn cleaned(
    builder: &mut Builder<'_, '_>,
    logic: &Logic,
    sequence: &Sequence,
    transition: &Transition,
    labels: [&Label; 3],
) -> Option<Timeline> {
    if transition.cleaners.is_empty() {
        return None;
    }
    let (ended, producing) = (logic.ended(builder, &transition.cleaners), logic.running(&sequence.batches()));
    let model = &mut builder.model;
    let [cleaned, stays, soils] =
        ["cleaned", "stays_clean", "soiled"].map(|family| model.series(family, &labels, transition.span));
    let cleaned = model.timeline(cleaned, 0..=builder.grid.clock.last - 1, Domain::FRACTION);
    for (t, now) in cleaned.iter() {
        model
            .row(stays.at(t))
            .term(now, 1.0)
            .lagged(&ended, t, -1.0)
            .term(cleaned.at(t - 1), -1.0)
            .at_most(0.0);
        model
            .row(soils.at(t))
            .term(now, 1.0)
            .lagged(&ended, t, -1.0)
            .lagged(&producing, t - 1, 1.0)
            .at_most(1.0);
    }
    Some(cleaned)
}

impl Rows {
    /// The row at t, as a sum that must be at most 2.
    fn sum(&self, t: i64) -> Linear {
        let mut sum = Linear::constant(if t == 0 { self.initially } else { 0.0 });
        self.terms.iter().for_each(|term| sum.add(term.at(t), term.coefficient));
        sum
    }

    fn add(&self, model: &mut Model) {
        self.times.clone().for_each(|t| model.row(self.series.at(t)).linear(&self.sum(t), 1.0).at_most(2.0));
    }
}

impl LazyRows for Transitions {
    fn size(&self) -> Size {
        let lengths =
            self.0.iter().flat_map(|rows| rows.times.clone().map(|t| rows.sum(t).terms.len() as u64));
        lengths.fold(Size::default(), |size, terms| Size {
            rows: size.rows + 1,
            nonzeros: size.nonzeros + terms,
            ..size
        })
    }

    fn add_all(&self, model: &mut Model) {
        self.0.iter().for_each(|rows| rows.add(model));
    }

    fn add_violated(&self, model: &mut Model, values: &Values) {
        let violated = |rows: &&Rows| rows.times.clone().any(|t| rows.sum(t).value(values) > 2.0 + 1e-5);
        self.0.iter().filter(violated).for_each(|rows| rows.add(model));
    }
}
