//! Continuous tasks. A run that fills k steps moves a k-th of its size b evenly in each (Schilling and Pantelides 1996). One
//! at the greatest rate may also end inside its last step (Maravelias 2005):
//!
//! ```text
//! fills k steps:  least rate * k step <= b <= greatest rate * k step
//! ends inside:    it moves greatest rate * step in each step but the last, and the rest of b in that
//! before:         minimum <= level[t-1] + what flows evenly from t-1 to t <= capacity
//! ```
//!
//! An even flow is booked at the end of its period. What flows in only a part of a period is booked like anything else
//! that moves between two points.

use super::modes::{Fit, Mode};
use super::{Builder, Clock, Move, Window};
use crate::base::Time;
use crate::base::number::denoise;
use crate::milp::model::Lagged;
use crate::plant::{Affine, Part, Plant, Quantity, Rate, Recipe, Size, TaskId};
use crate::schedule::Batch;

/// In hours.
const NOISE: f64 = 1e-9;

/// How a move lies in its window.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Spread {
    AtOnce,
    /// Over all of one period.
    Even,
    /// Evenly, but for only some of the time.
    InPart,
}

/// Of a run.
#[derive(Clone, Copy)]
pub enum Length {
    Hours(f64),
    /// It follows from the size, which is at least this.
    AtRate {
        rate: f64,
        least_size: f64,
    },
}

impl Length {
    pub fn of(clock: Clock, rate: Rate, mode: Mode) -> Length {
        match mode.fit {
            Fit::Exact => Length::Hours(clock.hours(mode.steps)),
            _ => Length::AtRate { rate: rate.max, least_size: mode.size.min },
        }
    }
}

/// Whether nothing tells one run from two that follow each other, so that no mode needs to be longer than the shortest two.
pub fn is_divisible(plant: &Plant, task: TaskId, recipe: &Recipe) -> bool {
    let (stated, product) = (&plant.tasks[task], plant.product(task));
    let dilutes = plant.units[recipe.unit].changeovers.values().any(|rule| rule.waiver.is_some());
    recipe.rate.is_some()
        && stated.stage.is_none()
        && stated.count.max.is_none()
        && !(stated.cleaning || dilutes)
        && recipe.cost.fixed == 0.0
        && recipe.uses.iter().all(|used| used.part == Part::All && used.amount.per_size == 0.0)
        && plant.changeover(recipe.unit, product, product).is_none()
        && plant.pins.iter().all(|pin| pin.task != task || pin.end.is_some())
        && !plant.quantities().keys().any(|one| matches!(one, Quantity::Batches(of, _) if *of == task))
}

/// In steps, the longest run that needs a mode.
pub fn longest(plant: &Plant, clock: Clock, task: TaskId, recipe: &Recipe, rate: Rate) -> i64 {
    let steps = |size: f64, rate: f64| {
        (size / rate / clock.step.hours() - NOISE).ceil().clamp(1.0, clock.last.max(1) as f64) as i64
    };
    // With no least rate, a long run is one that is slow, and a few steps are slow enough.
    let slowest = if rate.min > 0.0 { rate.min } else { rate.max / 4.0 };
    let most = steps(recipe.size.max, slowest);
    if is_divisible(plant, task, recipe) { most.min(2 * steps(recipe.size.min, slowest) - 1) } else { most }
}

pub fn modes(plant: &Plant, clock: Clock, task: TaskId, recipe: &Recipe, rate: Rate) -> Vec<Mode> {
    let within = |least: f64, most: f64| {
        let (min, max) = (least.max(recipe.size.min), most.min(recipe.size.max));
        (min <= max * (1.0 + NOISE)).then_some(Size { min: min.min(max), max })
    };
    let mut modes = Vec::new();
    for steps in 1..=longest(plant, clock, task, recipe, rate).min(clock.last) {
        let [shorter, hours] = [steps - 1, steps].map(|steps| clock.hours(steps));
        modes.extend(within(rate.min * hours, rate.max * hours).map(|size| Mode {
            steps,
            size,
            fit: Fit::Exact,
        }));
        // A chosen share of an amount that is itself a choice would be a product of two columns.
        let is_linear = steps == 1 || recipe.chosen_flows().next().is_none();
        let is_inside =
            |size: &Size| size.min < rate.max * (hours - NOISE) && size.max > rate.max * (shorter + NOISE);
        let inside = within(rate.max * shorter, rate.max * hours).filter(|size| is_linear && is_inside(size));
        modes.extend(inside.map(|size| Mode { steps, size, fit: Fit::AtStart }));
    }
    modes
}

/// One for each period. `since` gives the hours from the start of the run to each of its points.
pub fn moves(whole: Move, steps: i64, length: Length, since: impl Fn(i64) -> f64) -> Vec<Move> {
    let mut moves = Vec::new();
    for early in 0..steps {
        let (from, to) = (since(early), since(early + 1));
        let (fixed, share, is_filled) = match length {
            Length::Hours(hours) => (0.0, (to.min(hours) - from.max(0.0)) / hours, to <= hours + NOISE),
            Length::AtRate { rate, least_size } if early + 1 < steps && to <= least_size / rate + NOISE => {
                (rate * (to - from.max(0.0)), 0.0, true)
            }
            Length::AtRate { rate, .. } => (-rate * from.max(0.0), 1.0, false),
        };
        let amount = Affine { fixed: fixed * whole.amount.per_size, per_size: share * whole.amount.per_size };
        let spread = if is_filled && from >= -NOISE { Spread::Even } else { Spread::InPart };
        let when = Window { early, late: if is_filled { early + 1 } else { steps } };
        moves.push(Move {
            amount,
            chosen: whole.chosen.map(|(flow, _)| (flow, share)),
            spread,
            when,
            ..whole
        });
        if !is_filled {
            break;
        }
    }
    moves
}

/// Makes one of the runs that follow each other at one rate. They are in order of start.
pub fn join(plant: &Plant, batches: &mut Vec<Batch>) {
    let joins = plant.tasks.map(|id, task| {
        task.count.min <= 1 && task.recipes.iter().all(|recipe| is_divisible(plant, id, recipe))
    });
    let (mut last, frozen) = (plant.units.map(|_, _| None), plant.frozen_until().hours());
    for batch in std::mem::take(batches) {
        let rate = |run: &Batch| run.size / (run.end - run.start);
        let goes_on = |before: &&mut Batch| {
            let fits = |recipe: &Recipe| before.size + batch.size <= recipe.size.max;
            (before.task, before.end, &before.fractions) == (batch.task, batch.start, &batch.fractions)
                && before.start >= frozen
                && (rate(before) - rate(&batch)).abs() <= 1e-9 * rate(&batch)
                && plant.recipe(batch.task, batch.unit).is_some_and(fits)
        };
        match last[batch.unit]
            .filter(|_| joins[batch.task])
            .and_then(|at| batches.get_mut(at))
            .filter(goes_on)
        {
            Some(before) => (before.end, before.size) = (batch.end, denoise(before.size + batch.size)),
            None => {
                last[batch.unit] = Some(batches.len());
                batches.push(batch);
            }
        }
    }
}

/// The opposite, for a run that has modes of one step only.
pub fn cut(plant: &Plant, clock: Clock, batch: &Batch) -> Vec<Batch> {
    let recipe =
        plant.recipe(batch.task, batch.unit).filter(|recipe| is_divisible(plant, batch.task, recipe));
    let Some(recipe) =
        recipe.filter(|recipe| recipe.size.min == 0.0 && batch.start >= plant.frozen_until().hours())
    else {
        return vec![batch.clone()];
    };
    let (step, hours) = (clock.step.hours(), batch.end - batch.start);
    let part = |index: i64| {
        let start = batch.start + step * index as f64;
        let end = batch.end.min(start + step);
        Batch { start, end, size: (batch.size * (end - start) / hours).min(recipe.size.max), ..batch.clone() }
    };
    (0..Time::computed(hours).map_or(0, |time| time.ceil(clock.step))).map(part).collect()
}

impl Builder<'_, '_> {
    pub(super) fn stock_before_points(&mut self) {
        let grid = self.grid;
        for (id, store) in grid.stores.iter() {
            let mut before =
                self.moved(grid.moves_of(id).filter(|(_, movement)| movement.spread == Spread::Even));
            if before.is_empty() {
                continue;
            }
            before.extend(self.levels[id].iter().map(|level| level.lagged(1, 1.0)));
            let in_doubt = Vec::from_iter(
                self.in_doubt(id).into_iter().map(|term| Lagged { lag: term.lag + 1, ..term }),
            );
            let [least, most] = ["before_least", "before_most"]
                .map(|family| self.model.series(family, &[&store.label], store.span));
            for t in 1..=grid.clock.last {
                self.model.row(least.at(t)).lagged(&before, t, 1.0).at_least(store.minimum);
                let room = store.capacity - store.shipped_after(t - 1);
                self.model.row(most.at(t)).lagged(&before, t, 1.0).lagged(&in_doubt, t, 1.0).at_most(room);
            }
        }
    }
}
