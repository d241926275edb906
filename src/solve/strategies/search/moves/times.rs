//! Moves that have a batch start later than it could.

use super::{List, Mover};
use crate::plant::{Measure, Quantity};
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::problem::{INSTANT, Problem};

const MOST_ALIGNMENTS: usize = 24;

/// Whether the objective or a rule can ask for that.
pub fn pays_to_wait(problem: &Problem<'_>) -> bool {
    let plant = problem.plant;
    problem.prefers_some_times()
        || problem.weights.repeats
        || plant.materials.values().any(|material| material.shelf_life.is_some())
        || !plant.together.is_empty()
        || plant.inequalities().any(|(rule, _)| {
            rule.measures_to_worsen().next().is_some()
                || rule.terms.iter().any(|(quantity, _)| !matches!(quantity, Quantity::Measure(_)))
        })
}

/// Whether it can help at all, if only by making room for a maintenance or against a swap.
pub fn may_pay_to_wait(problem: &Problem<'_>) -> bool {
    let plant = problem.plant;
    pays_to_wait(problem)
        || !plant.maintenance.is_empty()
        || !plant.campaigns.is_empty()
        || !plant.crews.is_empty()
        || plant.forbid_swaps.is_some()
        || problem.heat.is_some()
        || problem.modes.values().any(|mode| mode.is_continuous)
}

pub fn landmarks(problem: &Problem<'_>) -> Vec<f64> {
    let stated = problem.plant.times().into_iter().map(|(time, _)| time.hours());
    let lasting = problem
        .stores
        .values()
        .filter(|store| store.keeps.is_finite())
        .map(|store| problem.horizon - store.keeps + problem.margin);
    let mut times: Vec<f64> = stated
        .chain(lasting)
        .chain(problem.tariffs.values().flatten().flat_map(|tariff| tariff.steps()))
        .collect();
    times.sort_by(f64::total_cmp);
    times.dedup();
    times
}

/// A batch starts as early as it can, as late as delays nothing, or so that it starts or ends with something else.
pub fn retime(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let at = mover.any_such(list, |one| {
        one.pin.is_none() && !matches!(one.work, Work::Skipped(_) | Work::Shipment(_))
    })?;
    let own = list[at];
    let length = own.placed.end - own.placed.start;
    let start = match mover.rng.u8(..8) {
        0 => 0.0,
        1 | 4
            if let Some(start) = own
                .start_for_due(mover.problem)
                .filter(|_| mover.problem.plant.counts(Measure::Earliness).is_some()) =>
        {
            start
        }
        1 | 2 => mover.latest_end(list, at) - length,
        3 => return mover.shift_stretch(list, at),
        4 | 5 => mover.landmark_near(own.placed.start)? - if mover.rng.bool() { length } else { 0.0 },
        _ => {
            let other = list[mover.near(list, at, |_, _| true)?].placed;
            (if mover.rng.bool() { other.start } else { other.end })
                - if mover.rng.bool() { length } else { 0.0 }
        }
    };
    list[at].not_before = start;
    ((start - own.placed.start).abs() > INSTANT && (start > own.placed.start || own.not_before > 0.0))
        .then_some(at)
}

/// A batch waits for another stream to exchange heat with, or for none.
pub fn align(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let at = mover.with_streams(list)?;
    let before = list[at];
    list[at] = mover.realigned(before);
    (before.alignment != list[at].alignment || before.not_before > 0.0).then_some(at)
}

/// A batch goes straight after one on another unit, to exchange heat with it.
pub fn pair(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let (from, partner) = (mover.with_streams(list)?, mover.with_streams(list)?);
    if mover.mode(&list[from])?.unit == mover.mode(&list[partner])?.unit {
        return None;
    }
    let (moved, to) = (list.remove(from), partner + usize::from(partner < from));
    list.insert(to, mover.realigned(moved));
    Some(from.min(to))
}

impl Mover<'_> {
    fn with_streams(&mut self, list: &[Activity]) -> Option<usize> {
        let modes = &self.problem.modes;
        self.any_such(list, |one| {
            one.pin.is_none() && one.mode().is_some_and(|mode| !modes[mode].streams.is_empty())
        })
    }

    fn realigned(&mut self, activity: Activity) -> Activity {
        let alignment = (self.distance(MOST_ALIGNMENTS) - usize::from(self.rng.bool())) as u8;
        Activity { alignment, not_before: 0.0, ..activity }
    }

    fn landmark_near(&mut self, time: f64) -> Option<f64> {
        let (next, distance) =
            (self.landmarks.partition_point(|other| *other <= time), self.distance(self.landmarks.len()));
        self.landmarks
            .get(if self.rng.bool() { next + distance - 1 } else { next.checked_sub(distance)? })
            .copied()
    }

    pub(super) fn size_to_end_at_a_landmark(&mut self, activity: &Activity) -> Option<f64> {
        let mode = self.mode(activity).filter(|mode| mode.pace(activity.variant) > 0.0)?;
        let more = self.landmark_near(activity.placed.end)? - activity.placed.end;
        Some(activity.placed.size + more / mode.pace(activity.variant))
    }

    /// When the next thing happens that needs its unit, its lot or what it makes.
    fn latest_end(&self, list: &[Activity], at: usize) -> f64 {
        let problem = self.problem;
        let Some(mode) = self.mode(&list[at]) else { return problem.horizon };
        let makes = |material| mode.gives.iter().any(|flow| flow.material == material);
        let needs_it = |other: &&Activity| match other.work {
            Work::Shipment(id) => makes(problem.shipments[id].material),
            _ if self.is_on(other, mode.unit) => true,
            _ => {
                list[at].operation.is_some_and(|own| other.operation == Some(own.after()))
                    || self.mode(other).is_some_and(|user| user.takes.iter().any(|flow| makes(flow.material)))
            }
        };
        let orders = problem
            .shipments
            .values()
            .filter(|order| order.is_served_last && makes(order.material))
            .map(|order| order.time);
        let needs = list[at + 1..].iter().filter(needs_it).map(|other| other.placed.start).chain(orders);
        needs.filter(|time| *time >= list[at].placed.end - INSTANT).fold(problem.horizon, f64::min)
    }

    /// Some activities in a row each start as late as delays nothing, or all as early as they can.
    fn shift_stretch(&mut self, list: &mut [Activity], from: usize) -> Option<usize> {
        let (beyond, is_later) =
            ((from + 2 * self.distance(list.len().min(40))).min(list.len()), self.rng.bool());
        for at in (from..beyond)
            .rev()
            .filter(|at| list[*at].pin.is_none() && list[*at].mode().is_some())
            .collect::<Vec<_>>()
        {
            let start = if is_later {
                self.latest_end(list, at) - (list[at].placed.end - list[at].placed.start)
            } else {
                0.0
            };
            (list[at].not_before, list[at].placed.start, list[at].any_unit) = (start, start, false);
        }
        Some(from)
    }
}
