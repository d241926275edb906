//! What must happen in the gap between consecutive batches on a unit.

use std::collections::BTreeSet;

use super::booking::{Booking, Occupant};
use super::scene::{Run, Scene, interval};
use super::{Activity, ActivityKind, Findings, pauses};
use crate::base::number::hours;
use crate::plant::{CrewId, Product, TaskId, UnitId, Work};
use crate::schedule::ChangeoverSlot;

/// The changeovers of one unit.
#[derive(Default)]
pub struct Changeovers {
    /// Listed or placed.
    pub needed: Vec<ChangeoverSlot>,
    /// Listed, and of use to no rule.
    pub spare: Vec<ChangeoverSlot>,
    pub activities: Vec<Activity>,
    /// The batches that waive a changeover.
    pub diluting: BTreeSet<usize>,
    pub cost: f64,
    /// What the rules ask of timed work.
    pub hours: f64,
    /// Each that uses a crew, and whether the schedule lists it.
    pub crews: Vec<(CrewId, ChangeoverSlot, bool)>,
}

/// A batch that is no cleaning.
struct Production<'s> {
    run: &'s Run<'s>,
    index: usize,
    product: Product,
    /// Its position among the unit's bookings.
    position: usize,
    /// How many batches of the product run back to back from this one on.
    streak: usize,
}

/// The time between two products.
struct Gap<'s> {
    scene: &'s Scene<'s>,
    unit: UnitId,
    from: Product,
    to: Product,
    start: f64,
    end: f64,
    /// Cleaning, maintenance and listed changeovers.
    inside: &'s [Booking],
}

pub fn check(scene: &Scene, unit: UnitId, bookings: &[Booking], found: &mut Findings) -> Changeovers {
    let mut result = Changeovers::default();
    let mut used = BTreeSet::new();
    let productions = productions(scene, bookings);
    let mut last = scene.plant.units[unit].last_ran.map(|last| (last.value, 0.0, 0));
    for (order, next) in productions.iter().enumerate() {
        let Some((from, start, first)) = last.replace((next.product, next.run.end, next.position + 1)) else {
            continue;
        };
        let Some(rule) = scene.plant.changeover(unit, from, next.product) else { continue };
        let inside = &bookings[first..next.position];
        let gap = Gap { scene, unit, from, to: next.product, start, end: next.run.start, inside };
        if gap.is_reset() {
            continue;
        }
        if let Some(count) = rule.dilution.map(|count| count as usize).filter(|count| *count <= next.streak) {
            result.diluting.extend(productions[order..order + count].iter().map(|batch| batch.index));
            continue;
        }
        let problem = match rule.work {
            Work::Forbidden => Some(("forbidden-sequence", "is forbidden".to_owned())),
            Work::Task(task) => gap.cleaning(task).map(|problem| ("cleaning-missing", problem)),
            Work::Timed { time, cost } => {
                (result.cost, result.hours) = (result.cost + cost, result.hours + time.hours());
                match gap.place(time.hours()) {
                    Ok((slot, listed)) => {
                        used.extend(listed.map(|position| first + position));
                        let ChangeoverSlot { start, end, .. } = slot;
                        result.activities.push(Activity {
                            start,
                            end,
                            kind: ActivityKind::Changeover { from, to: gap.to, cost },
                        });
                        result.needed.push(slot);
                        result.crews.extend(rule.crew.map(|crew| (crew, slot, listed.is_some())));
                        None
                    }
                    // The two batches overlap, which says it all.
                    Err(_) if gap.end < gap.start => None,
                    Err(problem) => Some(("changeover", problem)),
                }
            }
        };
        if let Some((kind, problem)) = problem {
            let waiver = rule.dilution.map_or(String::new(), |count| {
                format!("; {count} batches back to back would waive it, and the schedule has {}", next.streak)
            });
            found.add(kind, gap.end, format!("{} {problem}{waiver}", gap.describe()));
        }
    }
    for (position, booking) in bookings.iter().enumerate() {
        let Occupant::Slot(slot) = booking.by else { continue };
        let what = || format!("the changeover on {} at {}", scene.plant.units[unit].name, hours(slot.start));
        scene.check_horizon(booking.start, booking.end, what, found);
        if scene.clock.before(slot.end, slot.start) {
            found.add("duration", slot.start, format!("{} ends before it starts", what()));
        }
        if !used.contains(&position) {
            result.spare.push(slot);
        }
    }
    result
}

fn productions<'s>(scene: &'s Scene, bookings: &[Booking]) -> Vec<Production<'s>> {
    let mut productions: Vec<Production> = Vec::new();
    for (position, booking) in bookings.iter().enumerate().rev() {
        let Occupant::Batch(index) = booking.by else { continue };
        let run = &scene.runs[index];
        if !scene.plant.tasks[run.batch.task].cleaning {
            let product = scene.plant.product(run.batch.task);
            let next = productions.last().filter(|next| next.product == product && next.run.start <= run.end);
            productions.push(Production {
                run,
                index,
                product,
                position,
                streak: 1 + next.map_or(0, |next| next.streak),
            });
        }
    }
    productions.reverse();
    productions
}

impl Gap<'_> {
    fn describe(&self) -> String {
        let plant = self.scene.plant;
        let (from, to) = (plant.product_name(self.from), plant.product_name(self.to));
        format!("on {}, the change from {from} to {to} at {}", plant.units[self.unit].name, hours(self.end))
    }

    fn is_reset(&self) -> bool {
        let resets = |id| self.scene.plant.maintenance[id].resets_changeover;
        self.inside.iter().any(|booking| matches!(booking.by, Occupant::Maintenance(id) if resets(id)))
    }

    /// What is wrong, if the gap has no batch of the cleaning task.
    fn cleaning(&self, task: TaskId) -> Option<String> {
        let cleans = |booking: &Booking| matches!(booking.by, Occupant::Batch(run) if self.scene.runs[run].batch.task == task);
        let name = &self.scene.plant.tasks[task].name;
        (!self.inside.iter().any(cleans)).then(|| format!("needs a batch of {name} in between"))
    }

    /// The part of the gap that is past, and in which this changeover had not begun.
    fn frozen_part(&self) -> Option<(f64, f64)> {
        let (frozen, clock) = (self.scene.plant.frozen.as_ref()?, &self.scene.clock);
        let same =
            frozen.changeovers.iter().filter(|c| (c.unit, c.from, c.to) == (self.unit, self.from, self.to));
        let begun = same
            .map(|c| c.start.hours())
            .find(|start| !clock.before(*start, self.start) && *start < self.end);
        Some((self.start, begun.unwrap_or(frozen.until.hours()))).filter(|(from, to)| from < to)
    }

    /// The slot for work of this length, and its position in `inside` if the schedule lists it.
    fn place(&self, length: f64) -> Result<(ChangeoverSlot, Option<usize>), String> {
        let clock = &self.scene.clock;
        let mut too_short = None;
        for (position, booking) in self.inside.iter().enumerate() {
            match booking.by {
                Occupant::Slot(slot) if !clock.before(slot.end - slot.start, length) => {
                    let slot = ChangeoverSlot { start: booking.start, end: booking.end, ..slot };
                    return Ok((slot, Some(position)));
                }
                Occupant::Slot(_) if booking.start < booking.end => too_short = Some(booking),
                _ => {}
            }
        }
        if let Some(Booking { start, end, .. }) = too_short {
            return Err(format!("takes {}; the schedule gives it {}", hours(length), interval(*start, *end)));
        }
        let mut obstacles: Vec<_> = self.inside.iter().map(|booking| (booking.start, booking.end)).collect();
        if length > 0.0 {
            let closed = pauses::closed_after(self.scene.plant, self.unit, self.start);
            obstacles.extend(closed.take_while(|(closes, _)| *closes < self.end).chain(self.frozen_part()));
            obstacles.sort_by(|a, b| a.0.total_cmp(&b.0));
        }
        let (mut start, mut longest) = (self.start, 0.0_f64);
        for (busy, free_again) in obstacles.iter().copied().chain([(self.end, self.end)]) {
            if !clock.before(busy - start, length) {
                return Ok((
                    ChangeoverSlot { unit: self.unit, start, end: clock.snap(start + length) },
                    None,
                ));
            }
            longest = longest.max(busy - start);
            start = start.max(free_again);
        }
        let room = if obstacles.is_empty() { "the gap is" } else { "the longest free piece of the gap is" };
        Err(format!("takes {}; {room} {}", hours(length), hours(longest)))
    }
}
