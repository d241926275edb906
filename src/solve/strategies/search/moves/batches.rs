//! Moves that change which batches there are, their sizes, and their other choices.

use super::{List, Mover};
use crate::base::Id;
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::construct::trim;
use crate::solve::strategies::search::problem::{ModeId, ShipmentKind};

/// A new batch, most often with whatever it needs that is not in stock there.
pub fn add(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let (problem, at) = (mover.problem, mover.rng.usize(mover.first..=list.len()));
    let mode = ModeId::new(mover.rng.usize(..problem.modes.len().max(1)));
    let is_task = !problem.modes.is_empty() && problem.plant.tasks[problem.modes[mode].task].stage.is_none();
    mover.insert(list, at, is_task.then_some(mode)?, None);
    Some(at)
}

/// A batch goes, perhaps with its suppliers, and perhaps others of its task make up for it.
pub fn remove(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let at = mover.any_such(list, |one| one.is_optional(problem))?;
    let (gone, mut changed) = (list.remove(at), at);
    if let Some(mode) = mover.mode(&gone).filter(|mode| mode.size_varies() && mover.rng.bool()) {
        let (mut left, forward) = (gone.placed.size, mover.rng.u8(..4) == 0);
        let (earlier, later) = ((mover.first..at).rev(), at..list.len());
        for other in later.clone().filter(|_| forward).chain(earlier).chain(later.filter(|_| !forward)) {
            let Some(own) = mover.mode(&list[other]).filter(|own| own.task == mode.task && left > 0.0) else {
                continue;
            };
            let more = left.min(own.size.max - list[other].placed.size);
            list[other].grow(more);
            (left, changed) = (left - more, changed.min(other));
        }
    }
    Some(mover.trim_often(list, changed))
}

/// A batch gives way to another: one that makes the same, one on the same unit, or the same elsewhere.
pub fn replace(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let at = mover.any_such(list, |one| one.is_optional(problem) && one.mode().is_some())?;
    let (old, own) = (list[at], mover.mode(&list[at])?);
    let (new, to) = match mover.rng.u8(..3) {
        0 if !own.gives.is_empty() => {
            let makers = &mover.recipes.makers[mover.rng.choice(&own.gives)?.material];
            (mover.rng.choice(makers)?.0, at)
        }
        1 => (old.mode()?, mover.place_near(list, at).min(list.len() - 1)),
        _ => (problem.mode(*mover.rng.choice(&problem.plant.units[own.unit].tasks)?, own.unit)?, at),
    };
    if problem.plant.tasks[problem.modes[new].task].stage.is_some() || (Some(new) == old.mode() && to == at) {
        return None;
    }
    list.remove(at);
    mover.insert(list, to, new, Some(&old).filter(|_| to == at));
    Some(mover.trim_often(list, at.min(to)))
}

/// A batch or a soft order gets another size.
pub fn resize(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let range = |one: &Activity| match one.work {
        Work::Batch(mode) => Some((problem.modes[mode].size.min, problem.modes[mode].size.max))
            .filter(|(least, most)| least < most),
        Work::Shipment(id) => matches!(problem.shipments[id].kind, ShipmentKind::SoftOrder(_))
            .then(|| (0.0, problem.shipments[id].amount)),
        Work::Skipped(_) | Work::Maintenance(_) => None,
    };
    let at = mover.any_such(list, |one| range(one).is_some())?;
    let ((least, most), now) = (range(&list[at])?, list[at].placed.size);
    let size = match mover.rng.u8(..10) {
        0..=2 => most,
        3 => least,
        4 => mover.mode(&list[at]).map_or(most, |mode| mode.usual_size),
        5 => mover.size_to_end_at_a_landmark(&list[at])?,
        6 => return trim(problem, mover.recipes, &mut mover.batching, list),
        _ => now + mover.step(most - least),
    };
    let size = Some(size.clamp(least, most)).filter(|size| *size != list[at].wanted_size)?;
    list[at].grow(size - now);
    Some(if size < now { mover.trim_often(list, at) } else { at })
}

/// One batch makes more and another of its task as much less, or a batch is split in two.
pub fn rebalance(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let from = mover.any_such(list, |one| {
        one.pin.is_none() && one.mode().is_some_and(|mode| problem.modes[mode].size_varies())
    })?;
    let (own, size) = (mover.mode(&list[from])?, list[from].placed.size);
    let sibling =
        mover.near(list, from, |mover, other| mover.mode(other).is_some_and(|other| other.task == own.task));
    let Some(to) = sibling.filter(|_| mover.rng.u8(..6) > 0) else {
        let part = if mover.rng.bool() {
            size / 2.0
        } else {
            mover.size_to_end_at_a_landmark(&list[from]).unwrap_or(own.size.min)
        };
        if !list[from].is_optional(problem) || part.min(size - part) < own.size.min {
            return None;
        }
        let (mut copy, at) = (list[from], mover.place_near(list, from));
        (list[from].wanted_size, copy.wanted_size) = (part, size - part);
        copy.free_unit(problem);
        list.insert(at, copy);
        return Some(from.min(at));
    };
    let most = (size - own.size.min).min(mover.mode(&list[to])?.size.max - list[to].placed.size);
    let moved = if mover.rng.bool() { most } else { mover.step(own.size.max - own.size.min).abs().min(most) };
    list[from].grow(-moved);
    list[to].grow(moved);
    (moved > 0.0).then_some(from.min(to))
}

/// A batch chooses other fractions.
pub fn blend(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let at = mover
        .any_such(list, |one| one.mode().is_some_and(|mode| !problem.modes[mode].fractions.is_empty()))?;
    let (own, size) = (mover.mode(&list[at])?, list[at].placed.size);
    let others =
        Vec::from_iter(problem.modes_of(own.task).filter(|mode| problem.modes[*mode].unit == own.unit));
    list[at].work = Work::Batch(mover.rng.choice(others)?);
    list[at].wanted_size = if mover.rng.bool() { size } else { own.size.max };
    Some(mover.trim_often(list, at))
}

/// Another tank or rate, or a change of mind on a maintenance or a waiver.
pub fn vary(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let at = mover.any(list)?;
    let (problem, own) = (mover.problem, list[at]);
    let held = own
        .operation
        .into_iter()
        .flat_map(|own| &problem.operations[own].takes)
        .flat_map(|hold| problem.modes_of(problem.holds[*hold].task));
    let modes = own.mode().into_iter().chain(held);
    let units = || modes.clone().map(|mode| &problem.units[problem.modes[mode].unit]);
    match mover.rng.u8(..3) {
        0 | 1 if units().any(|unit| !unit.maintenance.is_empty()) && mover.rng.u8(..3) > 0 => {
            list[at].is_maintained ^= true
        }
        0 | 1 if units().any(|unit| unit.changes.has_waivers) => list[at].dilutes ^= true,
        _ => list[at].variant = mover.rng.u8(..),
    }
    Some(at)
}

impl Mover<'_> {
    /// A round amount, up or down, of up to about half a range.
    fn step(&mut self, range: f64) -> f64 {
        let size = range * 0.5_f64.powi(self.rng.i32(1..6)) * (0.5 + self.rng.f64());
        let round = 10_f64.powf(size.log10().floor());
        (size / round).round() * if self.rng.bool() { round } else { -round }
    }

    fn trim_often(&mut self, list: &mut Vec<Activity>, changed: usize) -> usize {
        let trimmed =
            self.rng.bool().then(|| trim(self.problem, self.recipes, &mut self.batching, list)).flatten();
        trimmed.map_or(changed, |trimmed| trimmed.min(changed))
    }

    fn insert(&mut self, list: &mut Vec<Activity>, at: usize, id: ModeId, like: Option<&Activity>) {
        let mode = &self.problem.modes[id];
        let size = if self.rng.u8(..4) > 0 {
            mode.usual_size
        } else {
            mode.size.min + self.rng.f64() * (mode.usual_size - mode.size.min)
        };
        let not_before = match like.or(list.get(at).filter(|_| self.rng.bool())) {
            Some(other) if super::times::pays_to_wait(self.problem) => other.not_before,
            _ => 0.0,
        };
        let mut batch = Activity::batch(self.problem, id, size);
        batch.any_unit &= self.rng.bool();
        self.batching.added.clear();
        if !mode.takes.is_empty() && self.rng.u8(..3) > 0 {
            self.batching.begin_after(&list[..if self.rng.bool() { at } else { list.len() }]);
            (self.batching.spread, self.batching.is_exact) = (self.rng.f64(), self.rng.bool());
            self.batching.supply_and_push(batch, &mut self.rng);
        } else {
            self.batching.added.push(batch);
        }
        // A waiver pays only once all its batches are there.
        let dilutes = self.problem.units[mode.unit].changes.has_waivers && self.rng.u8(..3) == 0;
        if dilutes {
            let once = self.batching.added.len();
            self.batching.added.iter_mut().for_each(|one| one.dilutes = true);
            (0..self.rng.usize(..3)).for_each(|_| self.batching.added.extend_from_within(..once));
        }
        list.splice(at..at, self.batching.added.iter().map(|one| Activity { not_before, ..*one }));
    }
}
