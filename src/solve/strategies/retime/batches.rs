//! The batches of a retiming, with start s, end e and size b:
//!
//! ```text
//! e = s + fixed + per size b,  or more if the batch may wait
//! s >= e of the batch before it on its unit + the changeover between them
//! s >= e of the stage before it,  or = where the lot cannot be stored
//! ```
//!
//! Maintenance, closed hours and what is pinned or frozen stay where they are.

use std::collections::BTreeMap;

use crate::base::number::denoise;
use crate::lower::rules;
use crate::milp::model::{Col, Domain, Linear, Model, Name, Relation, SeriesId, Values};
use crate::plant::{Plant, Recipe, Storage, Timing, UnitId};
use crate::schedule::{Batch, Schedule};
use crate::verify::{ActivityKind, Replay};

/// Times this many hours apart are one.
pub const INSTANT: f64 = 1e-6;

pub struct Retiming<'a> {
    pub plant: &'a Plant,
    pub replay: &'a Replay,
    pub model: Model,
    /// One for each batch of the schedule.
    pub runs: Vec<Run<'a>>,
    names: [SeriesId; 2],
}

#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub was: Batch,
    pub recipe: &'a Recipe,
    pub start: Col,
    pub end: Col,
    pub size: Col,
}

impl Run<'_> {
    /// When its processing is over, and when it was.
    pub fn done(&self) -> (Linear, f64) {
        let duration = self.recipe.duration;
        let done =
            Linear::constant(duration.fixed.hours()).plus(self.start, 1.0).plus(self.size, duration.per_size);
        (done, self.was.start + duration.hours(self.was.size))
    }
}

impl<'a> Retiming<'a> {
    pub fn new(plant: &'a Plant, replay: &'a Replay) -> Option<Self> {
        let mut model = Model::default();
        let names = ["x", "r"].map(|family| model.series(family, &[], plant.horizon.span));
        let mut retiming = Retiming { plant, replay, model, runs: Vec::new(), names };
        for &was in &replay.schedule.batches {
            retiming.add_run(was, plant.recipe(was.task, was.unit)?);
        }
        plant.units.ids().for_each(|unit| retiming.keep_order_on(unit));
        retiming.keep_stages_in_order();
        (!retiming.runs.is_empty()).then_some(retiming)
    }

    /// The verifier places changeovers and transfers anew.
    pub fn schedule(&self, values: &Values) -> Schedule {
        let batch = |run: &Run<'_>| {
            let [start, end, size] = [run.start, run.end, run.size].map(|column| denoise(values[column]));
            Batch { start, end, size: size.clamp(run.recipe.size.min, run.recipe.size.max), ..run.was }
        };
        let batches = self.runs.iter().map(batch).collect();
        Schedule { batches, changeovers: Vec::new(), transfers: Vec::new(), ..self.replay.schedule.clone() }
    }

    pub fn column(&mut self, least: f64, most: f64) -> Col {
        self.model.column(self.names[0].at(self.model.columns.len() as i64), Domain::between(least, most))
    }

    pub fn require(&mut self, left: &Linear, relation: Relation, right: &Linear) {
        let name: Name = self.names[1].at(self.model.rows.len() as i64);
        self.model.row(name).linear(left, 1.0).linear(right, -1.0).end(relation, 0.0);
    }

    /// Narrows a column to `least..most`, but never so far as to rule out what it `was`.
    pub fn confine(&mut self, column: Col, was: f64, least: f64, most: f64) {
        let domain = &mut self.model.columns[column].domain;
        *domain = Domain::between(domain.lower.max(least).min(was), domain.upper.min(most).max(was));
    }

    fn add_run(&mut self, was: Batch, recipe: &'a Recipe) {
        let (plant, horizon) = (self.plant, self.plant.horizon.value.hours());
        let [start, end] = [(); 2].map(|()| self.column(0.0, horizon));
        let run = Run { was, recipe, start, end, size: self.column(recipe.size.min, recipe.size.max) };
        self.runs.push(run);
        let (done, was_done) = run.done();
        let closed = &plant.units[was.unit].closed.intervals;
        let next = closed.partition_point(|(_, opens)| opens.hours() <= was.start + INSTANT);
        let closes = closed.get(next).map_or(horizon, |(closes, _)| closes.hours());
        let pinned =
            |pin: &crate::plant::Pin| pin.unit == was.unit && (pin.start.hours() - was.start).abs() < INSTANT;
        let pauses = closes < was_done - INSTANT;
        if pauses || plant.pins.iter().any(pinned) {
            for (column, value) in [(start, was.start), (end, was.end), (run.size, was.size)] {
                self.confine(column, value, value, value);
            }
            return;
        }
        let waits = rules::may_wait(plant, was.task, recipe);
        self.require(&end.into(), if waits { Relation::AtLeast } else { Relation::Equal }, &done);
        self.require(&done, Relation::AtMost, &Linear::constant(closes));
        let opened = next.checked_sub(1).map_or(0.0, |before| closed[before].1.hours());
        self.confine(start, was.start, opened.max(plant.frozen_until().hours()), horizon);
        if let Some(job) = plant.tasks[was.task].stage.as_ref().map(|stage| &plant.jobs[stage.job]) {
            self.confine(start, was.start, job.release.hours(), horizon);
            self.confine(end, was.end, 0.0, job.deadline.map_or(horizon, |deadline| deadline.hours()));
        }
        for (id, maintenance) in plant.maintenance.iter().filter(|(_, m)| m.units.contains(&was.unit)) {
            let Timing::Every(period) = maintenance.timing else { continue };
            let earlier =
                self.replay.schedule.maintenance.iter().filter(|d| d.maintenance == id && d.start < was.end);
            self.confine(end, was.end, 0.0, earlier.fold(0.0, |last, d| d.end.max(last)) + period.hours());
        }
    }

    fn keep_order_on(&mut self, unit: UnitId) {
        let closed = &self.plant.units[unit].closed.intervals;
        // When the unit is next free, and whether that is the end of a batch that dilutes.
        let (mut free, mut was_free, mut diluted) = (Linear::default(), 0.0, false);
        for activity in &self.replay.activities[unit] {
            let (batch, diluting) = match activity.kind {
                ActivityKind::Processing { batch, diluting } => (batch, diluting),
                ActivityKind::Cleaning { batch } => (batch, false),
                ActivityKind::Paused { .. } | ActivityKind::Waiting { .. } => continue,
                // Where a unit closes, a changeover that moved might not fit in open hours.
                ActivityKind::Changeover { .. } if closed.is_empty() || activity.end == activity.start => {
                    free.constant += activity.end - activity.start;
                    diluted = false;
                    continue;
                }
                ActivityKind::Changeover { .. } | ActivityKind::Maintenance(_) => {
                    if !free.terms.is_empty() {
                        self.require(&free, Relation::AtMost, &Linear::constant(activity.start));
                    }
                    (free, diluted) = (Linear::constant(activity.end), false);
                    continue;
                }
            };
            let run = self.runs[batch];
            // A batch that pauses has several activities.
            if activity.start <= run.was.start + INSTANT {
                let back_to_back = diluted && diluting && run.was.start - was_free < INSTANT;
                self.require(
                    &run.start.into(),
                    if back_to_back { Relation::Equal } else { Relation::AtLeast },
                    &free,
                );
                (free, was_free, diluted) = (run.end.into(), run.was.end, diluting);
            }
        }
    }

    fn keep_stages_in_order(&mut self) {
        let plant = self.plant;
        let place = |run: &Run<'_>| {
            plant.tasks[run.was.task]
                .stage
                .as_ref()
                .map(|stage| ((stage.job, run.was.lot, stage.position), run.start, run.end))
        };
        let stages: BTreeMap<_, _> =
            self.runs.iter().filter_map(place).map(|(key, start, end)| (key, (start, end))).collect();
        for (&(job, lot, position), &(_, end)) in &stages {
            let Some(&(next, _)) = stages.get(&(job, lot, position + 1)) else { continue };
            let is_stored = plant.jobs[job].storage == Storage::UNLIMITED;
            self.require(
                &next.into(),
                if is_stored { Relation::AtLeast } else { Relation::Equal },
                &end.into(),
            );
        }
    }
}
