//! Resources. A batch may use any gap in what the batches before it have left.

use super::Times;
use super::{Timetable, Undo};
use crate::plant::{Profile, ResourceId, UnitId};
use crate::solve::strategies::search::problem::{Change, INSTANT, Mode, TRACE};

/// What is left of a resource, from each time until the next. Empty if it has no limit.
pub struct Load(Vec<(f64, f64)>);

/// An amount taken from the steps `first..beyond`, for which either end may have been inserted.
pub struct Usage {
    first: u32,
    beyond: u32,
    inserted: [bool; 2],
    amount: f64,
}

impl Load {
    pub fn new(capacity: &Profile) -> Load {
        let is_limited = capacity.limits();
        Load(
            capacity
                .pieces()
                .iter()
                .filter(|_| is_limited)
                .map(|(from, most)| (from.hours(), *most))
                .collect(),
        )
    }

    /// The step that holds just after a time.
    fn step_at(&self, time: f64) -> usize {
        self.0.partition_point(|(from, _)| *from <= time + INSTANT).saturating_sub(1)
    }

    /// If there is too little at some time in `from..to`: when there is next enough.
    fn shortage(&self, from: f64, to: f64, amount: f64) -> Option<f64> {
        let steps = &self.0[self.step_at(from)..];
        let within = steps.iter().take_while(|(begins, _)| *begins < to - INSTANT);
        let last = within.enumerate().filter(|(_, (_, left))| *left < amount - TRACE).last()?.0;
        Some(
            steps[last..]
                .iter()
                .find(|(_, left)| *left >= amount - TRACE)
                .map_or(f64::INFINITY, |(begins, _)| *begins),
        )
    }

    fn take(&mut self, from: f64, to: f64, amount: f64) -> Usage {
        let [(first, at_first), (beyond, at_beyond)] = [from, to].map(|time| {
            let step = self.step_at(time);
            let is_new = self.0[step].0 < time - INSTANT;
            if is_new {
                self.0.insert(step + 1, (time, self.0[step].1));
            }
            (step + usize::from(is_new), is_new)
        });
        self.0[first..beyond].iter_mut().for_each(|(_, left)| *left -= amount);
        Usage { first: first as u32, beyond: beyond as u32, inserted: [at_first, at_beyond], amount }
    }

    /// Usages are released in the reverse order of their taking.
    pub fn release(&mut self, &Usage { first, beyond, inserted, amount }: &Usage) {
        self.0[first as usize..beyond as usize].iter_mut().for_each(|(_, left)| *left += amount);
        for (step, _) in [first, beyond].into_iter().zip(inserted).rev().filter(|(_, is_new)| *is_new) {
            self.0.remove(step as usize);
        }
    }
}

impl<'a> Timetable<'a> {
    /// The first start from `start` on with open hours and enough of every resource. If there never is enough, it lies
    /// beyond the horizon.
    pub(super) fn first_fit(&self, mode: &Mode, size: f64, mut start: f64, work: f64) -> f64 {
        let (problem, calendar) = (self.problem, &self.problem.units[mode.unit].calendar);
        loop {
            start = calendar.fit(start, if mode.pauses { 0.0 } else { work });
            let mut limited =
                mode.uses.iter().filter(|used| work > 0.0 && !self.loads[used.resource].0.is_empty());
            let shortage = limited.find_map(|used| {
                let (load, amount, (begins, ends)) =
                    (&self.loads[used.resource], used.amount.at(size), used.within(work));
                if mode.pauses
                    && begins == 0.0
                    && problem.resource_hours[used.resource].fit(start, 0.0) > start
                {
                    return Some(problem.resource_hours[used.resource].fit(start, 0.0));
                }
                let later =
                    |(from, enough): (f64, f64)| if begins == 0.0 { enough } else { start + enough - from };
                self.spells_within(mode, start, work, (begins, ends))
                    .find_map(|(from, to)| Some((from, load.shortage(from, to, amount)?)))
                    .map(later)
            });
            match shortage {
                None => return start,
                Some(f64::INFINITY) => return start.max(problem.horizon),
                Some(enough) => start = enough,
            }
        }
    }

    /// The same for a changeover on a unit.
    #[inline]
    pub(super) fn first_fit_for_crew(&self, unit: UnitId, change: &Change, mut start: f64) -> f64 {
        loop {
            start = self.problem.units[unit].calendar.fit(start, change.hours);
            let mut limited = self
                .problem
                .plant
                .crew(change.crew)
                .iter()
                .filter(|(resource, _)| !self.loads[*resource].0.is_empty());
            match limited.find_map(|&(resource, amount)| {
                self.loads[resource].shortage(start, start + change.hours, amount)
            }) {
                None => return start,
                Some(f64::INFINITY) => return start.max(self.problem.horizon),
                Some(enough) => start = enough,
            }
        }
    }

    pub(super) fn use_resources(&mut self, mode: &'a Mode, size: f64, times: Times) {
        for used in &mode.uses {
            for (from, to) in self.spells_within(mode, times.start, times.work, used.within(times.work)) {
                self.use_resource(used.resource, used.amount.at(size), from, to);
            }
        }
    }

    pub(super) fn use_resource(&mut self, resource: ResourceId, amount: f64, from: f64, to: f64) {
        self.totals.cost +=
            self.problem.tariffs[resource].as_ref().map_or(0.0, |tariff| amount * tariff.cost(from, to));
        if !self.loads[resource].0.is_empty() {
            let usage = self.loads[resource].take(from, to, amount);
            // Two parts of one batch may each fit, and be too much together.
            if self.loads[resource].0[usage.first as usize..usage.beyond as usize]
                .iter()
                .any(|(_, left)| *left < -TRACE)
            {
                self.violate(to - from);
            }
            self.trail.push(Undo::Usage(resource, usage));
        }
    }
}
