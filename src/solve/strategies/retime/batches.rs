//! The batches of a retiming, with start s, end e and size b:
//!
//! ```text
//! e = s + fixed + per size b,  or more if the batch may wait
//! s >= e of the batch before it on its unit + the changeover between them
//! ```
//!
//! Maintenance, closed hours and what is pinned or frozen stay where they are.

use crate::base::number::denoise;
use crate::base::{Table, Time};
use crate::lower::rules;
use crate::milp::model::{Col, Domain, Linear, Model, Name, Relation, SeriesId, Values};
use crate::plant::{Flow, Part, Plant, Recipe, ResourceId, Timing, UnitId};
use crate::schedule::{Batch, ChangeoverSlot, Schedule};
use crate::verify::{Activity, ActivityKind, Replay};

/// Times this many hours apart are one.
pub const INSTANT: f64 = 1e-6;

pub struct Retiming<'a> {
    pub plant: &'a Plant,
    pub replay: &'a Replay,
    pub model: Model,
    /// One for each batch of the schedule.
    pub runs: Vec<Run<'a>>,
    /// The changeovers that use a resource.
    pub slots: Vec<Slot<'a>>,
    /// The value of each column in the old schedule, or 0 if it has none.
    was: Table<Col, f64>,
    names: [SeriesId; 2],
}

#[derive(Clone)]
pub struct Run<'a> {
    pub was: &'a Batch,
    pub recipe: &'a Recipe,
    pub start: Col,
    pub end: Col,
    pub size: Col,
    /// Of each chosen flow.
    pub amounts: Vec<Col>,
    /// The intervals of its work if it pauses, and else none.
    pub spells: Vec<(Time, Time)>,
}

pub struct Slot<'a> {
    pub unit: UnitId,
    pub start: Col,
    pub hours: f64,
    pub crew: &'a [(ResourceId, f64)],
}

impl Run<'_> {
    /// When its processing is over.
    pub fn done(&self) -> Linear {
        let duration = self.recipe.duration;
        let unpaused =
            Linear::constant(duration.fixed.hours()).plus(self.start, 1.0).plus(self.size, duration.per_size);
        self.spells.last().map_or(unpaused, |(_, end)| end.hours().into())
    }

    /// Each flow with its amount, and whether it is an output.
    pub fn flows(&self) -> impl Iterator<Item = (&Flow, Linear, bool)> {
        let inputs = self.recipe.inputs.iter().map(|flow| (flow, false));
        let mut chosen = self.amounts.iter();
        inputs.chain(self.recipe.outputs.iter().map(|flow| (flow, true))).map(move |(flow, is_output)| {
            let own = flow.is_chosen().then(|| chosen.next()).flatten();
            (
                flow,
                own.map_or(Linear::default().plus(self.size, flow.fraction), |own| (*own).into()),
                is_output,
            )
        })
    }

    /// The intervals in which it works on a part.
    pub fn intervals(&self, part: Part) -> Vec<(Linear, Linear)> {
        let work = self.recipe.duration.of(self.was.size);
        let (from, to) = part.within(work);
        if self.spells.is_empty() {
            let (start, done) = (Linear::from(self.start), self.done());
            let shifted = |time: &Linear, by: Time| Linear::constant(by.hours()).plus_scaled(time, 1.0);
            return vec![(
                if from.is_zero() { start.clone() } else { shifted(&done, from - work) },
                if to == work { done } else { shifted(&start, to) },
            )];
        }
        let mut worked = Time::ZERO;
        let within = self.spells.iter().filter_map(|&(begins, ends)| {
            let (before, after) = (worked, worked + (ends - begins));
            worked = after;
            let [first, last] = [from.max(before), to.min(after)].map(|work| begins + (work - before));
            (first < last).then(|| (first.hours().into(), last.hours().into()))
        });
        within.collect()
    }
}

impl<'a> Retiming<'a> {
    pub fn new(plant: &'a Plant, replay: &'a Replay) -> Option<Self> {
        let mut model = Model::default();
        let names = ["x", "r"].map(|family| model.series(family, &[], plant.horizon.span));
        let (runs, slots, was) = Default::default();
        let mut retiming = Retiming { plant, replay, model, runs, slots, was, names };
        for was in &replay.schedule.batches {
            retiming.add_run(was, plant.recipe(was.task, was.unit)?);
        }
        plant.units.ids().for_each(|unit| retiming.keep_order_on(unit));
        (!retiming.runs.is_empty()).then_some(retiming)
    }

    /// The verifier places the transfers and the other changeovers anew.
    pub fn schedule(&self, values: &Values) -> Schedule {
        let batch = |run: &Run<'_>| {
            let [start, end, size] = [run.start, run.end, run.size].map(|column| denoise(values[column]));
            let chosen = run.recipe.chosen_flows().zip(&run.amounts);
            let fraction = |((flow, _), amount): ((&Flow, bool), &Col)| match size > INSTANT {
                true => denoise(values[*amount] / size).clamp(flow.range.min, flow.range.max),
                false => flow.fraction,
            };
            let (fractions, size) =
                (chosen.map(fraction).collect(), size.clamp(run.recipe.size.min, run.recipe.size.max));
            Batch { start, end, size, fractions, ..*run.was }
        };
        let slot = |&Slot { unit, start, hours, .. }: &Slot<'_>| ChangeoverSlot {
            unit,
            start: denoise(values[start]),
            end: denoise(values[start] + hours),
        };
        let (batches, changeovers) =
            (self.runs.iter().map(batch).collect(), self.slots.iter().map(slot).collect());
        Schedule { batches, changeovers, transfers: Vec::new(), ..self.replay.schedule.clone() }
    }

    pub fn column(&mut self, least: f64, most: f64) -> Col {
        self.decision(0.0, least, most)
    }

    fn decision(&mut self, was: f64, least: f64, most: f64) -> Col {
        self.was.push(was);
        self.model.column(self.names[0].at(self.model.columns.len() as i64), Domain::between(least, most))
    }

    /// In the old schedule.
    pub fn was(&self, sum: &Linear) -> f64 {
        sum.terms
            .iter()
            .fold(sum.constant, |total, (column, coefficient)| total + coefficient * self.was[*column])
    }

    pub fn require(&mut self, left: &Linear, relation: Relation, right: &Linear) {
        let name: Name = self.names[1].at(self.model.rows.len() as i64);
        self.model.row(name).linear(left, 1.0).linear(right, -1.0).end(relation, 0.0);
    }

    /// Narrows a column to `least..most`, but never so far as to rule out what it was.
    pub fn confine(&mut self, column: Col, least: f64, most: f64) {
        let was = self.was[column];
        let domain = &mut self.model.columns[column].domain;
        *domain = Domain::between(domain.lower.max(least).min(was), domain.upper.min(most).max(was));
    }

    fn add_run(&mut self, was: &'a Batch, recipe: &'a Recipe) {
        let (plant, horizon) = (self.plant, self.plant.horizon.value.hours());
        let [start, end] = [was.start, was.end].map(|time| self.decision(time, 0.0, horizon));
        let size = self.decision(was.size, recipe.size.min, recipe.size.max);
        let mut spells =
            plant.spells(was.task, recipe, Time::computed(was.start).unwrap_or_default(), was.size);
        let pauses = spells.windows(2).any(|pair| pair[0].1 < pair[1].0);
        spells.retain(|_| pauses);
        let amounts = was
            .fractions
            .iter()
            .map(|fraction| self.decision(fraction * was.size, 0.0, f64::INFINITY))
            .collect();
        let run = Run { was, recipe, start, end, size, amounts, spells };
        let done = run.done();
        self.keep_fractions(&run);
        let decided = [&[start, end, size][..], &run.amounts].concat();
        self.runs.push(run);
        let pinned =
            |pin: &crate::plant::Pin| pin.unit == was.unit && (pin.start.hours() - was.start).abs() < INSTANT;
        if pauses || plant.pins.iter().any(pinned) {
            let is_held_on = plant.is_hold(was.task) && was.end >= plant.frozen_until().hours();
            let fixed = decided.into_iter().filter(|column| *column != end || !is_held_on);
            return fixed.for_each(|column| self.confine(column, f64::INFINITY, f64::NEG_INFINITY));
        }
        let waits = rules::may_wait(plant, was.task, recipe);
        self.require(&end.into(), if waits { Relation::AtLeast } else { Relation::Equal }, &done);
        if !plant.is_hold(was.task) {
            let closed = &plant.units[was.unit].closed.intervals;
            let next = closed.partition_point(|(_, opens)| opens.hours() <= was.start + INSTANT);
            self.require(
                &done,
                Relation::AtMost,
                &closed.get(next).map_or(horizon, |(closes, _)| closes.hours()).into(),
            );
            self.confine(start, next.checked_sub(1).map_or(0.0, |before| closed[before].1.hours()), horizon);
        }
        let (release, deadline) = plant.window(was.task);
        self.confine(start, release.max(plant.frozen_until()).hours(), horizon);
        self.confine(end, 0.0, deadline.map_or(horizon, Time::hours));
        for (id, maintenance) in plant.maintenance.iter().filter(|(_, m)| m.units.contains(&was.unit)) {
            let Timing::Every(period) = maintenance.timing else { continue };
            let earlier =
                self.replay.schedule.maintenance.iter().filter(|d| d.maintenance == id && d.start < was.end);
            self.confine(end, 0.0, earlier.fold(0.0, |last, d| d.end.max(last)) + period.hours());
        }
    }

    /// `least * size <= amount <= most * size`, and the amounts on a side add up as its usual fractions do.
    fn keep_fractions(&mut self, run: &Run<'_>) {
        let share = |fraction: f64| Linear::default().plus(run.size, fraction);
        let mut sides = [Linear::default(), Linear::default()];
        for ((flow, is_output), &amount) in run.recipe.chosen_flows().zip(&run.amounts) {
            self.require(&amount.into(), Relation::AtLeast, &share(flow.range.min));
            self.require(&amount.into(), Relation::AtMost, &share(flow.range.max));
            sides[usize::from(is_output)].add_scaled(&share(-flow.fraction).plus(amount, 1.0), 1.0);
        }
        for side in sides.iter().filter(|side| !side.terms.is_empty()) {
            self.require(side, Relation::Equal, &Linear::default());
        }
    }

    fn keep_order_on(&mut self, unit: UnitId) {
        let (plant, closed) = (self.plant, &self.plant.units[unit].closed.intervals);
        // When the unit is next free, and whether that is the end of a batch that dilutes.
        let (mut free, mut last, mut diluted) = (Linear::default(), None::<&Batch>, false);
        for activity @ &Activity { start, end, kind } in &self.replay.activities[unit] {
            let (batch, diluting) = match kind {
                ActivityKind::Processing { batch, diluting } => (batch, diluting),
                ActivityKind::Cleaning { batch } | ActivityKind::Holding { batch } => (batch, false),
                ActivityKind::Paused { .. } | ActivityKind::Waiting { .. } => continue,
                ActivityKind::Changeover { .. } | ActivityKind::Maintenance(_) => {
                    // Where a unit closes, a changeover that moved might not fit in open hours.
                    let moves = matches!(kind, ActivityKind::Changeover { .. })
                        && (closed.is_empty() || end == start);
                    let begins = match self.add_slot(unit, activity, moves) {
                        None if moves => free.clone(),
                        slot => slot.map_or(start.into(), Linear::from),
                    };
                    if begins != free && !(free.terms.is_empty() && begins.terms.is_empty()) {
                        self.require(&free, Relation::AtMost, &begins);
                    }
                    (free, diluted) = (Linear::constant(end - start).plus_scaled(&begins, 1.0), false);
                    continue;
                }
            };
            let Run { was, start: begins, end: ends, .. } = self.runs[batch];
            // A batch that pauses has several activities.
            if start <= was.start + INSTANT {
                let is_joined = |last: &Batch| {
                    let has = |campaign, batch: &Batch| plant.place_in(campaign, batch.task, unit).is_some();
                    (diluted && diluting && was.start - last.end < INSTANT)
                        || plant.campaigns.values().any(|campaign| has(campaign, last) && has(campaign, was))
                };
                let relation = if last.is_some_and(is_joined) { Relation::Equal } else { Relation::AtLeast };
                self.require(&begins.into(), relation, &free);
                (free, last, diluted) = (ends.into(), Some(was), diluting);
            }
        }
    }

    /// The start of an activity, if it is a changeover with a crew.
    fn add_slot(
        &mut self,
        unit: UnitId,
        &Activity { start, end, kind }: &Activity,
        moves: bool,
    ) -> Option<Col> {
        let (plant, ActivityKind::Changeover { from, to, .. }) = (self.plant, kind) else { return None };
        let crew = &plant.crews[plant.changeover(unit, from, to)?.crew?];
        let is_free = moves && start >= plant.frozen_until().hours();
        let (least, most) = if is_free {
            (plant.frozen_until().hours(), plant.horizon.value.hours())
        } else {
            (start, start)
        };
        let column = self.decision(start, least, most);
        self.slots.push(Slot { unit, start: column, hours: end - start, crew });
        Some(column)
    }
}
