//! Moves that change the order of activities, and their units.

use super::{List, Mover};
use crate::base::{Id, Table};
use crate::plant::{TaskId, UnitId};
use crate::solve::strategies::search::activity::{Activity, Work};
use crate::solve::strategies::search::construct::Recipes;
use crate::solve::strategies::search::problem::{ModeId, Problem};

/// A supplier is looked for at most so far back.
const REACH: usize = 60;

/// One activity goes past others on its unit, or past any others.
pub fn shift(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let from = mover.any(list)?;
    let mode = mover.mode(&list[from]);
    let is_shared = mode.is_none_or(|mode| {
        !(mode.uses.is_empty() && mode.takes.is_empty() && mode.gives.is_empty()) || list[from].any_unit
    });
    let unit = mode.map(|mode| mode.unit).filter(|_| !is_shared || mover.rng.u8(..3) > 0);
    let past = mover.near(list, from, |mover, other| unit.is_none_or(|unit| mover.is_on(other, unit)))?;
    mover.go_past(list, from, past)
}

/// Two activities change places, and perhaps units.
pub fn exchange(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let (problem, a) = (mover.problem, mover.any(list)?);
    let own = mover.mode(&list[a])?;
    let b = mover.near(list, a, |mover, other| {
        mover
            .mode(other)
            .is_some_and(|other| other.task != own.task && problem.mode(own.task, other.unit).is_some())
    })?;
    let other = mover.mode(&list[b])?;
    if own.unit != other.unit && list[a].pin.or(list[b].pin).is_none() {
        let modes = [problem.mode(own.task, other.unit)?, problem.mode(other.task, own.unit)?];
        [a, b].into_iter().zip(modes).for_each(|(at, mode)| mover.assign(&mut list[at], mode));
    }
    list.swap(a, b);
    Some(a.min(b))
}

/// A batch goes to another unit, and takes its `consecutive` family along.
pub fn reassign(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let from = mover.any_such(list, |one| {
        one.pin.is_none()
            && one.mode().is_some_and(|mode| problem.plant.tasks[problem.modes[mode].task].recipes.len() > 1)
    })?;
    let own = mover.mode(&list[from])?;
    let unit = mover.other_unit(own.task, own.unit)?;
    mover.picked.clear();
    match own.family.filter(|_| mover.rng.u8(..4) > 0) {
        None => mover.picked.push(from),
        Some(_) => {
            let is_kin = |at: &usize| {
                list[*at]
                    .mode()
                    .map(|mode| &problem.modes[mode])
                    .is_some_and(|other| (other.family, other.unit) == (own.family, own.unit))
            };
            mover.picked.extend((mover.first..list.len()).filter(is_kin));
        }
    }
    mover.assign_picked(list, unit);
    let first = mover.picked[0];
    let past = mover.near(list, from, |mover, other| mover.is_on(other, unit)).filter(|_| mover.rng.bool());
    Some(past.and_then(|past| mover.go_past(list, from, past)).map_or(first, |moved| moved.min(first)))
}

/// Batches that follow each other on a unit go elsewhere on it, or to another unit. Most often they are a whole campaign.
pub fn move_run(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let (problem, mut from) = (mover.problem, mover.any(list)?);
    let own = mover.mode(&list[from])?;
    let kind = |task: TaskId| problem.plant.tasks[task].family.ok_or(problem.plant.product(task));
    let is_alike =
        |at: &usize| list[*at].mode().is_some_and(|mode| kind(problem.modes[mode].task) == kind(own.task));
    let (is_campaign, length) = (mover.rng.bool(), 1 + mover.distance(8));
    let is_on_unit = |at: &usize| list[*at].mode().is_some_and(|mode| problem.modes[mode].unit == own.unit);
    if is_campaign {
        from = (mover.first..from).rev().filter(is_on_unit).take_while(is_alike).last().unwrap_or(from);
    }
    mover.picked.clear();
    let following = (from..list.len()).filter(is_on_unit).enumerate();
    mover.picked.extend(
        following
            .take_while(|(count, at)| if is_campaign { is_alike(at) } else { *count < length })
            .map(|(_, at)| at),
    );
    let unit = if mover.rng.u8(..3) == 0 {
        mover.other_unit(own.task, own.unit).unwrap_or(own.unit)
    } else {
        own.unit
    };
    let edge = if mover.rng.bool() { from } else { *mover.picked.last()? };
    let past = mover.near(list, edge, |mover, other| mover.is_on(other, unit))?;
    mover.assign_picked(list, unit);
    let (changed, begins) = mover.gather(list, past + usize::from(past > edge))?;
    if !is_campaign && mover.rng.u8(..4) == 0 {
        list[begins..begins + mover.picked.len()].reverse();
    }
    Some(changed)
}

/// A stretch of the list goes elsewhere in it.
pub fn move_segment(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let from = mover.any(list)?;
    let middle = (from + 2 * mover.distance(list.len() / 4)).min(list.len());
    let beyond = (middle + 2 * mover.distance(list.len() / 4)).min(list.len());
    list[from..beyond].rotate_left(middle - from);
    (middle < beyond).then_some(from)
}

/// A whole lot, or a batch with its suppliers, goes elsewhere and takes whatever units are free there.
pub fn move_chain(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let from = mover.any(list)?;
    mover.pick_chain(list, from);
    let edge = mover.picked[mover.rng.usize(..mover.picked.len())];
    let mut to = mover.place_near(list, edge);
    // A lot is not put into the middle of another that stands together.
    while to < list.len()
        && to > mover.first
        && list[to].operation.is_some_and(|own| {
            mover.problem.operations[own].arrives_from.is_some()
                && list[to - 1].operation == Some(own.before())
        })
    {
        to -= 1;
    }
    let (changed, begins) = mover.gather(list, to)?;
    for activity in &mut list[begins..begins + mover.picked.len()] {
        activity.free_unit(mover.problem);
        (activity.not_before, activity.vessels) = (0.0, 0);
    }
    Some(changed)
}

/// Two lots, or two lines of products, take each other's places.
pub fn exchange_groups(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let (problem, a) = (mover.problem, mover.any(list)?);
    let own = mover.mode(&list[a])?;
    let by_lot = list[a].operation.is_some()
        && (problem.plant.tasks[own.task].family.is_none() || mover.rng.u8(..4) > 0);
    let group = |mover: &Mover<'_>, one: &Activity| match by_lot {
        true => one.operation.map(|own| problem.operations[own].of_lot.start),
        false => mover.mode(one).map(|mode| mover.lines[mode.task]),
    };
    let first = group(mover, &list[a]);
    let is_rival = |mover: &Mover<'_>, other: &Activity| {
        group(mover, other).is_some_and(|other| Some(other) != first)
            && mover.mode(other).is_some_and(|mode| problem.mode(own.task, mode.unit).is_some())
    };
    let b = mover.near(list, a, is_rival)?;
    let second = group(mover, &list[b]);
    let mut slots = std::mem::take(&mut mover.picked);
    slots.clear();
    slots.extend((mover.first..list.len()).filter(|at| [first, second].contains(&group(mover, &list[*at]))));
    let leader = group(mover, &list[slots[0]]);
    let mut members = std::mem::take(&mut mover.spare);
    members.clear();
    for leads in [false, true] {
        members.extend(slots.iter().map(|at| list[*at]).filter(|one| (group(mover, one) == leader) == leads));
    }
    let followers = members.iter().filter(|one| group(mover, one) != leader).count();
    let (mut next, are_alike) = ([0, followers], by_lot && 2 * followers == members.len());
    for (turn, &at) in slots.iter().enumerate() {
        // Lots of one length swap stage for stage, and other groups are dealt out in turn.
        let side = usize::from(group(mover, &list[at]) != leader);
        let (mut new, unit) =
            (members[if are_alike { next[side] } else { turn }], mover.mode(&list[at]).map(|mode| mode.unit));
        next[side] += 1;
        let mode = mover.mode(&new).zip(unit).and_then(|(mode, unit)| problem.mode(mode.task, unit));
        match mode.filter(|_| are_alike && !list[at].any_unit && new.pin.is_none()) {
            Some(mode) => mover.assign(&mut new, mode),
            None => new.free_unit(problem),
        }
        list[at] = new;
    }
    let changed = slots[0];
    (mover.picked, mover.spare) = (slots, members);
    Some(changed)
}

/// The schedule stays much as it is, but other moves then find neighbours in time side by side.
pub fn sort_by_time(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let is_rigid = mover.problem.operations.values().any(|operation| operation.is_handed_over)
        && list.iter().filter(|one| one.any_unit).count() * 2 > list.len();
    let rest = list.get_mut(mover.first..).filter(|_| !is_rigid)?;
    rest.sort_by(|a, b| a.placed.start.total_cmp(&b.placed.start));
    rest.iter_mut().for_each(|activity| activity.any_unit = false);
    Some(mover.first)
}

/// A stretch of the list chooses its units anew.
pub fn free_units(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let from = mover.any(list)?;
    let beyond = (from + mover.distance(list.len())).min(list.len());
    list[from..beyond].iter_mut().for_each(|activity| activity.free_unit(mover.problem));
    Some(from)
}

impl Mover<'_> {
    fn other_unit(&mut self, task: TaskId, own: UnitId) -> Option<UnitId> {
        let recipes = &self.problem.plant.tasks[task].recipes;
        let mut others = recipes.iter().map(|recipe| recipe.unit).filter(|unit| *unit != own);
        others.nth(self.rng.usize(..recipes.len().checked_sub(1).filter(|count| *count > 0)?))
    }

    /// A full batch stays a full one.
    fn assign(&self, activity: &mut Activity, mode: ModeId) {
        if self.mode(activity).is_some_and(|old| activity.wanted_size >= old.usual_size) {
            activity.wanted_size = activity.wanted_size.max(self.problem.modes[mode].usual_size);
        }
        (activity.work, activity.any_unit) = (Work::Batch(mode), false);
    }

    fn assign_picked(&self, list: &mut [Activity], unit: UnitId) {
        for &at in &self.picked {
            let mode = self.mode(&list[at]).filter(|mode| mode.unit != unit && list[at].pin.is_none());
            mode.and_then(|mode| self.problem.mode(mode.task, unit))
                .into_iter()
                .for_each(|mode| self.assign(&mut list[at], mode));
        }
    }

    /// On its way to the front a stage takes along the stages before it, or it would only wait for them.
    fn go_past(&mut self, list: &mut [Activity], from: usize, past: usize) -> Option<usize> {
        self.picked.clear();
        if let Some(own) = list[from].operation.filter(|_| past < from) {
            let earlier = self.problem.operations[own].of_lot.start..own.index();
            self.picked.extend(
                (past..from)
                    .filter(|at| list[*at].operation.is_some_and(|other| earlier.contains(&other.index()))),
            );
        }
        self.picked.push(from);
        if self.rng.bool() {
            list[from].not_before = 0.0;
        }
        self.gather(list, past + usize::from(past > from)).map(|(changed, _)| changed)
    }

    /// Picks the lot of an activity, or else the activity and the nearest supplier of each input, some levels deep.
    pub(super) fn pick_chain(&mut self, list: &[Activity], from: usize) {
        self.picked.clear();
        if let Some(own) = list[from].operation {
            let lot = &self.problem.operations[own].of_lot;
            return self.picked.extend(
                (self.first..list.len())
                    .filter(|at| list[*at].operation.is_some_and(|other| lot.contains(&other.index()))),
            );
        }
        self.picked.push(from);
        let (problem, most, mut next) = (self.problem, self.rng.usize(2..=6), 0);
        while let Some(&user) = self.picked.get(next) {
            for flow in list[user].mode().into_iter().flat_map(|mode| &problem.modes[mode].takes) {
                let supplies = |at: &usize| {
                    list[*at].mode().is_some_and(|mode| {
                        problem.modes[mode].gives.iter().any(|given| given.material == flow.material)
                    })
                };
                let supplier = (user.saturating_sub(REACH).max(self.first)..user).rev().find(supplies);
                let is_bound = problem.plant.materials[flow.material].storage.is_tankless();
                let is_token = problem.plant.materials[flow.material].initial > 0.0 && self.rng.bool();
                let supplier = supplier.filter(|at| {
                    !self.picked.contains(at) && (is_bound || (self.picked.len() < most && !is_token))
                });
                self.picked.extend(supplier);
            }
            next += 1;
        }
        self.picked.sort_unstable();
    }
}

pub fn lines(problem: &Problem<'_>, recipes: &Recipes) -> Table<TaskId, usize> {
    let plant = problem.plant;
    let mut lines = plant.tasks.map(|id, task| {
        task.family.map_or(plant.families.len() + plant.tasks_of(&plant.product(id))[0].index(), |family| {
            family.index()
        })
    });
    for material in plant.materials.ids() {
        let makers = recipes.makers[material].iter().map(|(mode, _)| problem.modes[*mode].task);
        let users = recipes.users[material].iter().map(|mode| problem.modes[*mode].task);
        let sole = |mut tasks: Box<dyn Iterator<Item = TaskId> + '_>| {
            tasks.next().filter(|first| tasks.all(|other| other == *first))
        };
        if let Some((maker, user)) = sole(Box::new(makers)).zip(sole(Box::new(users))) {
            let (old, new) = (lines[maker], lines[user]);
            lines = lines.map(|_, line| if *line == old { new } else { *line });
        }
    }
    lines
}
