//! When each time point is.
//!
//! Points are a step apart, except in a frozen past. Nothing is decided there, so it has one point for each instant
//! at which something happened, on the grid or not.

use super::{Clock, Window};
use crate::base::Time;
use crate::plant::{Part, Plant, Timing, Work};

pub struct Points {
    step: Time,
    past: Vec<Time>,
    /// The steps from time 0 to the first point after the past.
    resume: i64,
    /// Computed times this many hours apart are one.
    noise: f64,
    /// The first point at which something new can start.
    pub free: i64,
    pub last: i64,
}

impl Points {
    pub fn new(plant: &Plant, Clock { step, last, .. }: Clock) -> Points {
        let until = plant.frozen_until();
        let resume = until.ceil(step).min(last);
        let noise = (1e-6 + 1e-7 * plant.horizon.value.hours()).min(step.hours() / 1000.0);
        let mut past = Vec::new();
        if resume > 0 {
            past.push(Time::ZERO);
            past.extend(
                frozen_times(plant).into_iter().chain(plant.times().into_iter().map(|(time, _)| time)),
            );
            past.retain(|time| time.hours() < step.times(resume).hours() - noise);
            past.sort();
            past.dedup_by(|later, earlier| later.hours() - earlier.hours() <= noise);
        }
        let shift = past.len() as i64 - resume;
        Points { step, past, resume, noise, free: until.ceil(step) + shift, last: last + shift }
    }

    fn shift(&self) -> i64 {
        self.past.len() as i64 - self.resume
    }

    fn in_past(&self, point: i64) -> Option<Time> {
        self.past.get(usize::try_from(point).ok()?).copied()
    }

    pub fn time(&self, point: i64) -> Time {
        self.in_past(point).unwrap_or_else(|| self.step.times(point - self.shift()))
    }

    pub fn hours(&self, point: i64) -> f64 {
        self.time(point).hours()
    }

    /// The hours of the period that follows a point.
    pub fn period(&self, point: i64) -> f64 {
        self.in_past(point).map_or(self.step, |time| self.time(point + 1) - time).hours()
    }

    /// The points around a time.
    pub fn window(&self, time: Time) -> Window {
        if self.past.is_empty() || time >= self.step.times(self.resume) {
            let [early, late] =
                [time.floor(self.step), time.ceil(self.step)].map(|steps| steps.saturating_add(self.shift()));
            return Window { early, late };
        }
        let late = self.past.partition_point(|point| point.hours() < time.hours() - self.noise) as i64;
        Window { early: late - i64::from(!self.is_at(late, time)), late }
    }

    /// The same for a time that has noise in it.
    pub fn near(&self, time: Time) -> Window {
        let window = self.window(time);
        [window.early, window.late]
            .into_iter()
            .find(|point| self.is_at(*point, time))
            .map_or(window, Window::at)
    }

    /// Whether `a` is later than `b` by more than noise.
    pub fn is_later(&self, a: Time, b: Time) -> bool {
        a.hours() > b.hours() + self.noise
    }

    fn is_at(&self, point: i64, time: Time) -> bool {
        (self.hours(point) - time.hours()).abs() <= self.noise
    }
}

/// Every time that the frozen part of a schedule fixes, some of them beyond the past.
pub fn frozen_times(plant: &Plant) -> Vec<Time> {
    let Some(frozen) = &plant.frozen else { return Vec::new() };
    let mut times = vec![frozen.until];
    for pin in plant.pins.iter().filter(|pin| pin.start < frozen.until) {
        let Some((recipe, size)) = plant.recipe(pin.task, pin.unit).zip(pin.size) else { continue };
        times.extend([pin.start, plant.finish(pin.task, recipe, pin.start, size)].into_iter().chain(pin.end));
        let offsets = recipe.inputs.iter().chain(&recipe.outputs).filter_map(|flow| flow.after);
        times.extend(offsets.map(|after| plant.worked(pin.task, recipe, pin.start, size, after)));
        let parts = recipe
            .uses
            .iter()
            .filter(|used| used.part != Part::All)
            .map(|used| used.part.within(recipe.duration.of(size)));
        times.extend(
            parts
                .flat_map(<[Time; 2]>::from)
                .map(|work| plant.worked(pin.task, recipe, pin.start, size, work)),
        );
    }
    for &(id, start) in &frozen.maintenance {
        let end = start + plant.maintenance[id].duration;
        times.extend([start, end]);
        if let Timing::Every(period) = plant.maintenance[id].timing {
            times.push(end + period);
        }
    }
    for begun in &frozen.changeovers {
        if let Some(Work::Timed { time, .. }) =
            plant.changeover(begun.unit, begun.from, begun.to).map(|rule| rule.work)
        {
            times.extend([begun.start, begun.start + time]);
        }
    }
    times.extend(frozen.dispatches.iter().map(|(_, time, _)| *time));
    times.retain(|time| *time <= plant.horizon.value);
    times
}

/// Those that the rest of the schedule may have to meet exactly.
pub fn frozen_times_ahead(plant: &Plant) -> Vec<Time> {
    // A rule, a lag or an age can tie a time ahead to one in the past.
    let tied = plant.quantities().keys().any(|quantity| quantity.is_instant())
        || !plant.lags().is_empty()
        || plant.materials.values().any(|material| material.shelf_life.or(material.matures).is_some());
    frozen_times(plant).into_iter().filter(|time| tied || *time >= plant.frozen_until()).collect()
}
