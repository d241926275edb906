//! Closed hours. What must keep out of them lies within one of the open stretches k:
//!
//! ```text
//! one_stretch:     sum of within[k] = 1 if it happens, and else 0
//! after_opening:   start >= sum of opens[k] within[k]
//! before_closing:  end <= sum of closes[k] within[k],   if it happens
//! ```

use super::interval::Interval;
use super::{Builder, NOISE};
use crate::base::{Span, Time};
use crate::lower::labels;
use crate::milp::model::{Domain, Label};

impl Builder<'_, '_> {
    pub(super) fn open_hours(&mut self) {
        let (lots, plant) = (self.lots, self.lots.plant);
        for (id, node) in lots.nodes.iter() {
            let calendar = |way: &super::Way| &plant.units[way.unit].closed;
            // Units with the same hours share their rows.
            for (index, way) in
                node.ways.iter().enumerate().filter(|(_, way)| !calendar(way).intervals.is_empty())
            {
                let (closed, on) = (calendar(way), labels::unit(plant, way.unit));
                let is_alike = |other: &super::Way| calendar(other).intervals == closed.intervals;
                if node.ways[..index].iter().any(is_alike) {
                    continue;
                }
                let alike = node.ways.iter().filter(|other| is_alike(other));
                let arcs = alike
                    .clone()
                    .flat_map(|other| self.changes_to(id, other.unit))
                    .map(|(_, arc, change)| (arc, change));
                if let Some(slot) = self.slot(id, &arcs.collect::<Vec<_>>()) {
                    self.keep_out_of(&closed.intervals, &on, closed.span, &slot, 0.0);
                }
                if node.processes() && !lots.pauses(id, way.unit) {
                    let happens = self.by_way(id, |other| is_alike(other).into());
                    let work = Interval {
                        label: node.label.clone(),
                        start: self.start(id),
                        end: self.finish(id),
                        happens,
                    };
                    let shortest = alike.map(|other| other.hours).fold(f64::INFINITY, f64::min);
                    self.keep_out_of(&closed.intervals, &on, closed.span, &work, shortest);
                }
            }
        }
    }

    /// `of` names what is closed. The interval lasts at least `shortest`.
    pub(super) fn keep_out_of(
        &mut self,
        closed: &[(Time, Time)],
        of: &Label,
        cause: Span,
        interval: &Interval,
        shortest: f64,
    ) {
        let (earliest, latest) = (self.model.least(&interval.start), self.model.greatest(&interval.start));
        let openings = [0.0].into_iter().chain(closed.iter().map(|(_, opens)| opens.hours()));
        let closings =
            closed.iter().map(|(closes, _)| closes.hours()).chain([self.lots.plant.horizon.value.hours()]);
        let fits = |(opens, closes): &(f64, f64)| {
            opens < closes && *opens <= latest + NOISE && opens.max(earliest) + shortest <= closes + NOISE
        };
        let [within, one, after, before] = ["within", "one_stretch", "after_opening", "before_closing"]
            .map(|family| self.model.series(family, &[&interval.label, of], cause));
        let stretches = (1..).zip(openings.zip(closings)).filter(|(_, stretch)| fits(stretch));
        let stretches: Vec<_> = stretches
            .map(|(number, hours)| (self.model.column(within.at(number), Domain::BINARY), hours))
            .collect();
        let most = self.model.greatest(&interval.end);
        self.model
            .row(one)
            .terms(stretches.iter().map(|(column, _)| *column), 1.0)
            .linear(&interval.happens, -1.0)
            .equals(0.0);
        let opening = stretches
            .iter()
            .fold(interval.start.clone(), |sum, (column, (opens, _))| sum.plus(*column, -opens));
        self.model.row(after).linear(&opening, 1.0).at_least(0.0);
        let closing = stretches
            .iter()
            .fold(interval.end.clone(), |sum, (column, (_, closes))| sum.plus(*column, most - closes));
        self.model.row(before).linear(&closing, 1.0).at_most(most);
    }
}
