//! Finds a place for each once-only maintenance that a schedule leaves out.
//!
//! A valid place stays valid when it slides left until it meets the start of its window, a booking or a
//! changeover. So only those times are tried, in order of start, with the unit checks as the judge.

use super::scene::Scene;
use super::unit::{self, Usage};
use super::{Findings, maintenance};
use crate::base::number::hours;
use crate::plant::{MaintenanceId, Timing, UnitId};
use crate::schedule::{ChangeoverSlot, Downtime, Schedule};

/// A search replays about this many batches, or makes [`LEAST_TRIALS`] for each maintenance if that is more.
const EFFORT: usize = 200_000;
const LEAST_TRIALS: usize = 8;

#[derive(Clone, Copy)]
struct Unplaced<'a> {
    id: MaintenanceId,
    units: &'a [UnitId],
    earliest: f64,
    latest: f64,
    duration: f64,
    /// Its place can remove a violation or a cost.
    helps: bool,
}

impl Unplaced<'_> {
    fn at(&self, start: f64) -> Downtime {
        Downtime { maintenance: self.id, start, end: start + self.duration }
    }
}

pub fn complete(scene: &Scene, schedule: &mut Schedule, found: &mut Findings) {
    let mut listed = scene.plant.maintenance.map(|_, _| false);
    for downtime in &schedule.maintenance {
        listed[downtime.maintenance] = true;
    }
    let mut open = Vec::new();
    for (id, maintenance) in scene.plant.maintenance.iter().filter(|(id, _)| !listed[*id]) {
        let Timing::Once { earliest, latest } = maintenance.timing else { continue };
        let mut frozen = scene.plant.frozen.iter().flat_map(|frozen| &frozen.maintenance);
        let (earliest, latest) = match frozen.find(|(of, _)| *of == id) {
            Some(&(_, start)) => (start, start),
            None => (earliest.max(scene.plant.frozen_until().min(latest)), latest),
        };
        let unplaced = Unplaced {
            id,
            units: &maintenance.units,
            earliest: earliest.hours(),
            latest: latest.hours(),
            duration: maintenance.duration.hours(),
            helps: maintenance.resets_changeover,
        };
        if earliest == latest {
            schedule.maintenance.push(unplaced.at(unplaced.earliest))
        } else {
            open.push(unplaced)
        }
    }
    while let Some((group, units)) = sharing_units(&mut open) {
        let batches = scene.runs_on(&units).count();
        let mut search = Search {
            scene,
            units,
            slots: &schedule.changeovers,
            downtimes: schedule.maintenance.clone(),
            trials: (EFFORT / (batches + 8)).max(LEAST_TRIALS * group.len()),
            best: None,
            ideal: None,
        };
        search.extend(&group, f64::NEG_INFINITY);
        let gave_up = search.trials == 0;
        if let Some((_, downtimes)) = search.best {
            schedule.maintenance = downtimes;
        }
        for left in
            group.iter().filter(|one| schedule.maintenance.iter().all(|placed| placed.maintenance != one.id))
        {
            let name = &scene.plant.maintenance[left.id].name;
            let verdict =
                if gave_up { "a limited search found no place for it" } else { "no place for it is valid" };
            let (takes, window) = (hours(left.duration), maintenance::window(left.earliest, left.latest));
            let message = format!(
                "{name} is not in the schedule, and {verdict}; it takes {takes} and must start {window}"
            );
            found.add("maintenance-missing", left.earliest, message);
        }
    }
}

/// Takes out a set that shares no unit with the rest, and so can be placed by itself.
fn sharing_units<'a>(open: &mut Vec<Unplaced<'a>>) -> Option<(Vec<Unplaced<'a>>, Vec<UnitId>)> {
    let mut group = vec![open.pop()?];
    let mut units = group[0].units.to_vec();
    while let Some(position) =
        open.iter().position(|other| other.units.iter().any(|unit| units.contains(unit)))
    {
        units.extend(open[position].units);
        group.push(open.remove(position));
    }
    units.sort();
    units.dedup();
    Some((group, units))
}

/// Less is better. Leaving a maintenance out beats a place that breaks something else.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Score {
    faults: usize,
    violations: usize,
    cost: f64,
}

struct Search<'s> {
    scene: &'s Scene<'s>,
    units: Vec<UnitId>,
    slots: &'s [ChangeoverSlot],
    downtimes: Vec<Downtime>,
    trials: usize,
    best: Option<(Score, Vec<Downtime>)>,
    /// No placement can beat this.
    ideal: Option<Score>,
}

impl Search<'_> {
    /// Places the rest at `from` or later, and says whether the search is over.
    fn extend(&mut self, rest: &[Unplaced], from: f64) -> bool {
        self.trials -= 1;
        let mut found = Findings::default();
        let usage = unit::check(self.scene, &self.units, &self.downtimes, self.slots, &mut found);
        let violations = found.0.len();
        let score =
            Score { faults: violations + rest.len(), violations, cost: unit::changeover_cost(&usage) };
        let helps = rest.iter().any(|one| one.helps);
        let floor = match helps {
            true => Score { faults: 0, violations: 0, cost: 0.0 },
            false => Score { faults: violations, ..score },
        };
        let ideal = *self.ideal.get_or_insert(floor);
        if self.best.as_ref().is_none_or(|(best, _)| score < *best) {
            self.best = Some((score, self.downtimes.clone()));
        }
        if score <= ideal || self.trials == 0 {
            return true;
        }
        if self.best.as_ref().is_some_and(|(best, _)| *best <= floor) {
            return false;
        }
        let trouble = found.by_time().first().and_then(|finding| finding.time).filter(|_| helps);
        for (which, start) in self.moves(rest, from, &usage, trouble) {
            let mut rest = rest.to_vec();
            self.downtimes.push(rest.remove(which).at(start));
            if self.extend(&rest, start) {
                return true;
            }
            self.downtimes.pop();
        }
        false
    }

    /// The starts that overlap no booking, the most promising first: near `trouble`, and clear of changeovers.
    fn moves(
        &self,
        rest: &[Unplaced],
        from: f64,
        usage: &[Usage],
        trouble: Option<f64>,
    ) -> Vec<(usize, f64)> {
        let clock = &self.scene.clock;
        let mut moves = Vec::new();
        for (which, one) in rest.iter().enumerate() {
            let own = || {
                self.units
                    .iter()
                    .zip(usage)
                    .filter(|(unit, _)| one.units.contains(unit))
                    .map(|(_, usage)| usage)
            };
            let booked =
                Busy::new(own().flat_map(|unit| &unit.bookings).map(|booking| (booking.start, booking.end)));
            let changing =
                Busy::new(own().flat_map(|unit| &unit.changeovers.needed).map(|slot| (slot.start, slot.end)));
            let latest = one.latest.min(self.scene.horizon - one.duration);
            let mut starts: Vec<f64> = booked.ends().chain(changing.ends()).chain([one.earliest]).collect();
            starts.retain(|&start| {
                start >= from && !clock.before(start, one.earliest) && !clock.before(latest, start)
            });
            starts.sort_by(f64::total_cmp);
            starts.dedup();
            for start in starts.into_iter().filter(|start| booked.is_free(self.scene, *start, one.duration)) {
                let crowds = !one.helps && !changing.is_free(self.scene, start, one.duration);
                let distance = trouble.map_or(start, |time| (time - start - one.duration).abs());
                moves.push((crowds, distance, one.latest, which, start));
            }
        }
        moves.sort_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)).then(a.2.total_cmp(&b.2)));
        moves.into_iter().map(|(.., which, start)| (which, start)).collect()
    }
}

/// Intervals by start, each with the latest end so far.
struct Busy(Vec<(f64, f64)>);

impl Busy {
    fn new(intervals: impl Iterator<Item = (f64, f64)>) -> Self {
        let mut intervals: Vec<_> = intervals.collect();
        intervals.sort_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let mut latest = f64::NEG_INFINITY;
        for (_, end) in &mut intervals {
            latest = latest.max(*end);
            *end = latest;
        }
        Self(intervals)
    }

    fn ends(&self) -> impl Iterator<Item = f64> {
        self.0.iter().map(|(_, end)| *end)
    }

    fn is_free(&self, scene: &Scene, start: f64, length: f64) -> bool {
        let begun = self.0.partition_point(|(other, _)| scene.clock.before(*other, start + length));
        self.0[..begun].last().is_none_or(|(_, end)| !scene.clock.before(start, *end))
    }
}
