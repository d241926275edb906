//! Rows of `-O1` that no schedule needs, but that give the relaxation some idea of how much a unit can do.
//!
//! ```text
//! load:         least head + work and changeovers on j + least tail <= makespan
//! cycle_load:   work and changeovers on j <= cycle_time
//! window_load:  work on j of the nodes that must lie within r..d <= d - r
//! ```

use super::{Builder, NOISE, Node};
use crate::lower::labels;
use crate::milp::model::Linear;
use crate::plant::UnitId;

/// Windows are tried in pairs, so a unit with many takes only this many starts and this many ends.
const MOST_WINDOW_EDGES: usize = 16;

impl Builder<'_, '_> {
    /// `length` is at least the load of each unit, with its head and tail if it `spans_lots`.
    pub(super) fn loads(&mut self, family: &'static str, length: &Linear, spans_lots: bool) {
        let lots = self.lots;
        for (unit, visitors) in lots.visitors.iter() {
            let stages = || visitors.iter().map(|id| &lots.nodes[*id]).filter(|node| node.processes());
            let least = |value: fn(&Node) -> f64| stages().map(value).reduce(f64::min);
            let Some((head, tail)) = least(|node| node.earliest).zip(least(|node| node.tail)) else {
                continue;
            };
            let (load, idle) = (
                self.load(unit),
                if spans_lots && stages().any(|node| !node.is_optional) { head + tail } else { 0.0 },
            );
            let series =
                self.model.series(family, &[&labels::unit(lots.plant, unit)], lots.plant.objective.span);
            self.model.row(series).linear(length, 1.0).linear(&load, -1.0).at_least(idle);
        }
    }

    /// At most the time from the start of a unit's first batch to the end of its last.
    fn load(&self, unit: UnitId) -> Linear {
        let (lots, mut load) = (self.lots, Linear::default());
        let (path, mut spared) = (&self.columns.paths[unit], 0.0_f64);
        for &id in lots.visitors[unit].iter().filter(|id| lots.nodes[**id].processes()) {
            let change = if path.is_some() { 0.0 } else { lots.shortest_change_to(unit, id) };
            load.add_scaled(&self.assigned(id, unit), lots.nodes[id].hours_on(unit) + change);
            spared = spared.max(change);
        }
        load.constant -= spared;
        for (&(from, to), &arc) in path.iter().flatten().filter(|((from, _), _)| from.is_some()) {
            load.add(arc, lots.change(unit, from, to).map_or(0.0, |change| change.least));
        }
        load
    }

    pub(super) fn window_loads(&mut self) {
        let lots = self.lots;
        for (unit, visitors) in lots.visitors.iter() {
            let label = labels::unit(lots.plant, unit);
            let (series, mut count) =
                (self.model.series("window_load", &[&label], lots.plant.units[unit].span), 0);
            let windows: Vec<_> = visitors
                .iter()
                .map(|&id| (id, lots.nodes[id].earliest, lots.nodes[id].limit - lots.nodes[id].tail))
                .collect();
            let ends = edges(windows.iter().map(|(_, _, end)| *end));
            for from in edges(windows.iter().map(|(_, start, _)| *start)) {
                for &to in ends.iter().filter(|to| **to > from) {
                    let mut work = Linear::default();
                    for (id, ..) in windows.iter().filter(|(_, start, end)| from <= *start && *end <= to) {
                        work.add_scaled(&self.assigned(*id, unit), lots.nodes[*id].hours_on(unit));
                    }
                    if self.model.greatest(&work) > to - from + NOISE {
                        count += 1;
                        self.model.row(series.at(count)).linear(&work, 1.0).at_most(to - from);
                    }
                }
            }
        }
    }
}

/// Distinct times in order, evenly thinned, with the first and the last.
fn edges(times: impl Iterator<Item = f64>) -> Vec<f64> {
    let mut times: Vec<f64> = times.collect();
    times.sort_by(f64::total_cmp);
    times.dedup();
    let kept = times.len().min(MOST_WINDOW_EDGES);
    (0..kept).map(|index| times[index * (times.len() - 1) / (kept - 1).max(1)]).collect()
}
