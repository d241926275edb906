//! When a unit or a resource is closed. Shifts and holidays all come down to this.

use super::{Plant, Recipe, TaskId};
use crate::base::{Span, Time};

/// Work that outlasts a shift by a solver's noise, in hours, does not go on in the next.
const NOISE: f64 = 5e-7;

/// No batch processes and no changeover is worked in closed hours. A batch may wait, and maintenance may go on.
#[derive(Clone, Debug, Default)]
pub struct Closed {
    /// `from..to`: in order, apart from each other, and within the horizon.
    pub intervals: Vec<(Time, Time)>,
    /// A statement that closes it.
    pub span: Span,
}

impl Closed {
    /// Whether it is closed just after a time.
    pub fn has(&self, time: Time) -> bool {
        self.after(time).first().is_some_and(|(closes, _)| *closes <= time)
    }

    /// Whether some of `from..to` is closed.
    pub fn interrupts(&self, from: Time, to: Time) -> bool {
        self.after(from).first().is_some_and(|(closes, _)| *closes < to && from < to)
    }

    /// Whether all of `from..to` is closed.
    pub fn covers(&self, from: Time, to: Time) -> bool {
        self.after(from).first().is_some_and(|(closes, opens)| *closes <= from && to <= *opens)
    }

    /// The intervals that end after a time.
    fn after(&self, time: Time) -> &[(Time, Time)] {
        &self.intervals[self.intervals.partition_point(|(_, opens)| *opens <= time)..]
    }
}

impl Plant {
    /// The closed hours that a batch pauses for: those of its unit, and of each resource that it uses.
    pub fn pauses_for<'a>(&'a self, task: TaskId, recipe: &'a Recipe) -> impl Iterator<Item = &'a Closed> {
        let resources = recipe.uses.iter().map(|used| &self.resources[used.resource].closed);
        let all = std::iter::once(&self.units[recipe.unit].closed).chain(resources);
        all.filter(move |closed| self.tasks[task].pausable.is_some() && !closed.intervals.is_empty())
    }

    /// The intervals in which a batch does its work, in order. Two of them may meet.
    pub fn spells(&self, task: TaskId, recipe: &Recipe, start: Time, size: f64) -> Vec<(Time, Time)> {
        let work = recipe.duration.of(size);
        if self.pauses_for(task, recipe).next().is_none() {
            return vec![(start, start + work)];
        }
        let parts =
            recipe.uses.iter().map(|used| (used.part.within(work), &self.resources[used.resource].closed));
        let needs: Vec<_> = parts.chain([((Time::ZERO, work), &self.units[recipe.unit].closed)]).collect();
        let (mut spells, mut time, mut done) = (Vec::new(), start, Time::ZERO);
        while let Some(until) =
            needs.iter().flat_map(|((from, to), _)| [*from, *to]).filter(|edge| *edge > done).min()
        {
            let needed = needs.iter().filter(|((from, to), _)| (*from..*to).contains(&done));
            let (end, closure) =
                (time + (until - done), needed.filter_map(|(_, closed)| closed.after(time).first()).min());
            let stops = closure.map_or(end, |(closes, _)| time.max(*closes).min(end));
            spells.extend((time < stops).then_some((time, stops)));
            (time, done) = match closure {
                Some((_, opens)) if (end - stops).hours() > NOISE => (*opens, done + (stops - time)),
                _ => (stops, until),
            };
        }
        spells
    }

    /// When a batch has done so much of its work.
    pub fn worked(&self, task: TaskId, recipe: &Recipe, start: Time, size: f64, mut work: Time) -> Time {
        let mut reached = start;
        for (from, to) in self.spells(task, recipe, start, size) {
            if (work - (to - from)).hours() <= NOISE {
                return if work.is_zero() { reached } else { to.min(from + work) };
            }
            (reached, work) = (to, work - (to - from));
        }
        reached
    }

    /// When the processing of a batch is over.
    pub fn finish(&self, task: TaskId, recipe: &Recipe, start: Time, size: f64) -> Time {
        self.spells(task, recipe, start, size).last().map_or(start, |(_, end)| *end)
    }
}
