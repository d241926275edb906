//! Batches that have one possible start: those that are pinned, and those that pause for closed hours.
//!
//! Each is an operation of its own, with the length and the moves that its start gives it.
//!
//! ```text
//! pin:  sum of w over the modes of the pinned batch = 1
//! ```

use std::ops::RangeInclusive;

use super::batches::Exchange;
use super::modes::{Fit, Mode};
use super::runs::Length;
use super::{Builder, Grid, Operation, Role, Usage, Window};
use crate::base::{Time, number};
use crate::lower::labels;
use crate::milp::model::Label;
use crate::plant::{Closed, Part, Recipe, Size, TaskId, UnitId, Use};

#[derive(Clone, Copy)]
pub struct Placement {
    pub start: Time,
    /// A position among the pins of the plant.
    pub pin: Option<usize>,
    /// For a continuous run whose size does not decide that.
    pub run_ends: Option<Time>,
}

impl Placement {
    pub fn at(start: Time) -> Placement {
        Placement { start, pin: None, run_ends: None }
    }
}

impl Grid<'_> {
    /// The starts from which something of this many steps would touch closed hours.
    pub(super) fn closed_starts(&self, closed: &Closed, length: i64) -> Vec<RangeInclusive<i64>> {
        let intervals = closed.intervals.iter().filter(|_| length > 0);
        let window = |time| self.points.window(time);
        intervals.map(|&(closes, opens)| window(closes).early - length + 1..=window(opens).late - 1).collect()
    }

    /// Those from which a batch could not run, or might pause.
    pub(super) fn interrupted_starts(
        &self,
        task: TaskId,
        recipe: &Recipe,
        length: i64,
    ) -> Vec<RangeInclusive<i64>> {
        let plant = self.plant;
        let of_unit = (plant.tasks[task].pausable.is_none() && !plant.is_hold(task))
            .then_some(&plant.units[recipe.unit].closed);
        of_unit
            .into_iter()
            .chain(plant.pauses_for(task, recipe))
            .flat_map(|closed| self.closed_starts(closed, length))
            .collect()
    }

    /// In place of each start of `batch` that is barred, one that pauses.
    pub(super) fn paused(
        &self,
        batch: &Operation,
        recipe: &Recipe,
        exchanges: &[Exchange],
    ) -> Vec<Operation> {
        if batch.task().is_none_or(|task| self.plant.tasks[task].pausable.is_none()) {
            return Vec::new();
        }
        let paused = |t: i64| {
            let label = batch.labels[0].dot(&Label::number(t)).of_kind("paused");
            self.place(batch, label, recipe, exchanges, Placement::at(self.points.time(t)))
        };
        batch.starts.clone().filter(|t| batch.is_barred(*t)).filter_map(paused).collect()
    }

    /// The ways to run each pinned batch of a recipe. `batch` has all but their size and times.
    pub(super) fn pinned(
        &self,
        batch: &Operation,
        recipe: &Recipe,
        exchanges: &[Exchange],
        modes: &[Mode],
    ) -> Vec<Operation> {
        let mut operations = Vec::new();
        let pins = self.plant.pins.iter().enumerate();
        for (index, pin) in pins.filter(|(_, pin)| Some(pin.task) == batch.task() && pin.unit == recipe.unit)
        {
            let filled = |mode: &Mode| {
                (recipe.rate.is_some() && mode.fit == Fit::Exact)
                    .then(|| pin.start + self.clock.step.times(mode.steps))
            };
            let ways = match pin.size {
                Some(size) => {
                    let has_it =
                        |mode: &&Mode| pin.end.is_none() && (mode.size.min..mode.size.max).contains(&size);
                    let slower = modes.iter().filter(has_it).filter_map(filled).map(Some);
                    let ends = [recipe.rate.and(pin.end)].into_iter().chain(slower);
                    ends.map(|end| (Size { min: size, max: size }, end)).collect()
                }
                None => Vec::from_iter(modes.iter().map(|mode| (mode.size, filled(mode)))),
            };
            for (way, (size, run_ends)) in (1..).zip(ways) {
                let label = batch.labels[0].dot(&Label::number(index as i64 + 1)).dot(&Label::number(way));
                let placement = Placement { start: pin.start, pin: Some(index), run_ends };
                let sized = Operation { size, ..batch.clone() };
                let placed = self.place(&sized, label.of_kind("pin"), recipe, exchanges, placement);
                let size = pin.size.filter(|_| pin.start < self.plant.frozen_until()).map_or(size, |size| {
                    let (min, max) = as_printed(size);
                    Size { min: min.max(recipe.size.min), max: max.min(recipe.size.max) }
                });
                operations.extend(placed.map(|placed| Operation { size, ..placed }));
            }
        }
        operations
    }

    /// `None` if the batch cannot start then.
    fn place(
        &self,
        batch: &Operation,
        label: Label,
        recipe: &Recipe,
        exchanges: &[Exchange],
        placement: Placement,
    ) -> Option<Operation> {
        let Role::Batch { task, waits, .. } = batch.role else { return None };
        let (plant, points, start) = (self.plant, &self.points, placement.start);
        let ended = placement.run_ends.or(placement.pin.and_then(|pin| plant.pins[pin].end));
        let [soonest, latest] = [batch.size.min, batch.size.max].map(|size| {
            let finish = plant.finish(task, recipe, start, size);
            ended.filter(|end| !waits || *end < finish).unwrap_or(finish)
        });
        let (first, closed) = (points.near(start), &plant.units[recipe.unit].closed);
        let (t, steps) = (first.early, (points.near(latest).late - first.early).max(1));
        let (release, deadline) = plant.window(task);
        let untimely =
            points.is_later(release, start) || deadline.is_some_and(|due| points.is_later(latest, due));
        let pauses = plant.tasks[task].pausable.is_some();
        let spells = plant.spells(task, recipe, start, batch.size.max);
        let lacks_a_resource = spells.first().is_some_and(|(begins, _)| points.is_later(*begins, start));
        let shut = !plant.is_hold(task)
            && closed.intervals.iter().any(|&(closes, opens)| {
                points.is_later(opens, start)
                    && (!points.is_later(closes, start) || (!pauses && points.is_later(latest, closes)))
            });
        if untimely || shut || lacks_a_resource || t + steps > points.last {
            return None;
        }
        // A batch that may wait waits out the rest of its last step.
        let end = Window { early: if waits { steps } else { points.near(soonest).early - t }, late: steps };
        let when = |after: Time| {
            let window = points.near(plant.worked(task, recipe, start, batch.size.max, after));
            Window { early: window.early - t, late: window.late - t }
        };
        let run = recipe.rate.map(|rate| match placement.run_ends.filter(|ends| *ends > start) {
            Some(ends) => Length::Hours((ends - start).hours()),
            None if soonest == latest && latest > start => Length::Hours((latest - start).hours()),
            None => Length::AtRate { rate: rate.max, least_size: batch.size.min },
        });
        // An edge that is a point but for noise is that point.
        let since = |lag: i64| match (lag, run) {
            (0, _) if first.is_exact() => 0.0,
            (_, Some(Length::Hours(hours))) if lag == steps && end.is_exact() => hours,
            _ => (points.time(t + lag) - start).hours(),
        };
        let moves =
            exchanges.iter().flat_map(|one| one.during(run, steps, since, one.after.map_or(end, when)));
        let pauses_in = |lag: &i64| {
            let (from, to) = (points.time(t + lag), points.time(t + lag + 1));
            closed.covers(from, to) || spells.windows(2).any(|two| two[0].1 <= from && to <= two[1].0)
        };
        let open: Vec<i64> = (0..steps).filter(|lag| !pauses_in(lag)).collect();
        let usage = |used: &Use| {
            let [first, last] = [batch.size.min, batch.size.max].map(|size| {
                let (from, to) = used
                    .part
                    .within(placement.run_ends.map_or(recipe.duration.of(size), |ends| ends - start));
                [from, to].map(|work| points.near(plant.worked(task, recipe, start, size, work)))
            });
            let within =
                |lag: &i64| used.part == Part::All || (first[0].early..last[1].late).contains(&(t + lag));
            Usage {
                resource: used.resource,
                amount: used.amount,
                spells: stretches(open.iter().copied().filter(within)),
            }
        };
        let fit = if first.is_exact() && end.is_exact() { Fit::Exact } else { Fit::AtStart };
        Some(Operation {
            role: Role::Batch { task, mode: Mode { steps, size: batch.size, fit }, waits },
            labels: vec![label, batch.labels[1].clone()],
            span: placement.pin.map_or(batch.span, |pin| plant.pins[pin].span),
            length: steps,
            starts: t..=t,
            barred: Vec::new(),
            placement: Some(placement),
            uses: recipe.uses.iter().map(usage).collect(),
            spells: stretches(open.iter().copied()),
            moves: moves.collect(),
            ..batch.clone()
        })
    }

    /// In a frozen past, a batch leaves its unit when it did.
    pub(super) fn freeze_release(&self, release: &mut Operation, task: TaskId, unit: UnitId) {
        let pins = self.plant.pins.iter().filter(|pin| pin.task == task && pin.unit == unit);
        release.forced = pins.filter_map(|pin| Some(self.points.near(pin.end?).late)).collect();
        release.barred = vec![0..=self.points.window(self.plant.frozen_until()).late - 1];
    }
}

impl Builder<'_, '_> {
    pub(super) fn pins(&mut self) {
        let (grid, plant) = (self.grid, self.grid.plant);
        for (index, pin) in plant.pins.iter().enumerate() {
            let labels = [&labels::task(plant, pin.task), &labels::unit(plant, pin.unit)];
            let series = self.model.series("pin", &labels, pin.span);
            let own =
                grid.task_operations[pin.task].iter().filter(|id| grid.operations[**id].pin() == Some(index));
            let starts = own.flat_map(|id| self.starts[*id].columns());
            self.model.row(series.at(index as i64 + 1)).terms(starts, 1.0).equals(1.0);
        }
    }
}

/// Steps in order, as the runs that they form.
fn stretches(lags: impl Iterator<Item = i64>) -> Vec<(i64, i64)> {
    let lags: Vec<i64> = lags.collect();
    lags.chunk_by(|a, b| a + 1 == *b).map(|lags| (lags[0], lags[0] + lags.len() as i64)).collect()
}

/// The amounts that a solver may have printed as this one. Taken exactly, they would not balance.
pub fn as_printed(amount: f64) -> (f64, f64) {
    let noise = if number::significant(amount, 6) == amount { 0.0 } else { 1e-7 * amount };
    (amount - noise, amount + noise)
}
