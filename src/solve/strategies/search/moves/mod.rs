//! The neighbourhood of a list. Each move changes it in place, and returns the first position that it changed.

mod batches;
mod lots;
mod order;
mod times;

use fastrand::Rng;

use super::activity::{Activity, Work};
use super::construct::{Batching, Recipes};
use super::problem::{Mode, Problem};
use crate::base::Table;
use crate::plant::{TaskId, UnitId};

type List = Vec<Activity>;
pub type Move = fn(&mut Mover<'_>, &mut List) -> Option<usize>;

pub struct Mover<'a> {
    problem: &'a Problem<'a>,
    recipes: &'a Recipes,
    batching: Batching<'a>,
    pub rng: Rng,
    /// The frozen past lies before this position.
    pub first: usize,
    /// Tasks that supply only each other, or are of one family, share a number.
    lines: Table<TaskId, usize>,
    /// The times that the plant states, in order.
    landmarks: Vec<f64>,
    picked: Vec<usize>,
    spare: Vec<Activity>,
}

/// The moves that can help this plant, each with its share at first.
pub fn repertoire(problem: &Problem<'_>) -> Vec<(Move, f64)> {
    let (plant, modes) = (problem.plant, || problem.modes.values());
    let has_tasks =
        plant.tasks.values().any(|task| task.stage.is_none() && (!task.cleaning || task.count.min > 0))
            || plant.requirements.iter().any(|rule| !rule.holds_a_rank);
    let has_choice = plant.tasks.values().any(|task| task.recipes.len() > 1);
    let has_sizes = modes().any(Mode::size_varies);
    let has_chains = problem.operations.values().any(|operation| operation.arrives_from.is_some())
        || modes().any(|mode| !mode.takes.is_empty());
    let has_variants =
        !plant.tanks.is_empty() || !plant.pipes.is_empty() || modes().any(|mode| mode.paces.len() > 1);
    let has_options =
        problem.units.values().any(|unit| unit.changes.has_waivers || !unit.maintenance.is_empty());
    let all: [(Move, f64, bool); 22] = [
        (order::shift, 4.0, true),
        (order::exchange, 2.0, true),
        (order::move_run, 1.5, true),
        (order::move_segment, 0.5, has_chains),
        (order::move_segment, 3.0, problem.heat.is_some()),
        (order::move_chain, 3.0, has_chains),
        (order::exchange_groups, 1.5, has_chains || !plant.families.is_empty()),
        (order::sort_by_time, 0.02, plant.units.len() > 1),
        (order::reassign, 3.0, has_choice),
        (order::free_units, 0.3, has_choice),
        (batches::add, 2.0, has_tasks),
        (batches::remove, 1.5, has_tasks || !plant.maintenance.is_empty()),
        (batches::replace, 1.5, has_tasks),
        (batches::resize, 3.0, has_sizes || !plant.soft_orders.is_empty()),
        (batches::rebalance, 2.0, has_sizes && has_tasks),
        (batches::blend, 2.0, modes().any(|mode| mode.blend > 0)),
        (lots::toggle, 3.0, plant.jobs.values().any(|job| job.lots.vary())),
        (
            lots::other_vessel,
            0.5,
            plant.tasks.ids().any(|task| plant.is_hold(task) && plant.tasks[task].recipes.len() > 1),
        ),
        (times::align, 5.0, problem.heat.is_some()),
        (times::pair, 3.0, problem.heat.is_some()),
        (batches::vary, 2.0, has_variants || has_options),
        (
            times::retime,
            if times::pays_to_wait(problem) { 4.0 } else { 0.2 },
            times::may_pay_to_wait(problem),
        ),
    ];
    all.into_iter().filter(|(.., helps)| *helps).map(|(one, share, _)| (one, share)).collect()
}

impl<'a> Mover<'a> {
    pub fn new(problem: &'a Problem<'a>, recipes: &'a Recipes, rng: Rng) -> Self {
        let (batching, lines, landmarks) =
            (Batching::new(problem, recipes), order::lines(problem, recipes), times::landmarks(problem));
        Mover {
            problem,
            recipes,
            batching,
            rng,
            first: 0,
            lines,
            landmarks,
            picked: Vec::new(),
            spare: Vec::new(),
        }
    }

    fn any(&mut self, list: &[Activity]) -> Option<usize> {
        (self.first < list.len()).then(|| self.rng.usize(self.first..list.len()))
    }

    /// One that passes a test, if a few draws find one.
    fn any_such(&mut self, list: &[Activity], test: impl Fn(&Activity) -> bool) -> Option<usize> {
        (0..12).find_map(|_| self.any(list).filter(|at| test(&list[*at])))
    }

    fn mode(&self, activity: &Activity) -> Option<&'a Mode> {
        activity.mode().map(|mode| &self.problem.modes[mode])
    }

    fn is_on(&self, activity: &Activity, unit: UnitId) -> bool {
        match activity.work {
            Work::Batch(mode) => self.problem.modes[mode].unit == unit,
            Work::Maintenance(id) => self.problem.plant.maintenance[id].units.contains(&unit),
            Work::Skipped(_) | Work::Shipment(_) => false,
        }
    }

    /// 1 or more, with each power of two about as likely as the next, up to `most`.
    fn distance(&mut self, most: usize) -> usize {
        ((most.max(1) as f64 + 1.0).powf(self.rng.f64().powi(2)) as usize).max(1)
    }

    /// Another position that passes a test, most often a near one.
    fn near(
        &mut self,
        list: &[Activity],
        from: usize,
        test: impl Fn(&Self, &Activity) -> bool,
    ) -> Option<usize> {
        let (mut count, forward) = (self.distance((list.len() / 4).clamp(4, 60)), self.rng.bool());
        let (mut at, mut found) = (from, None);
        while count > 0 && if forward { at + 1 < list.len() } else { at > self.first } {
            at = if forward { at + 1 } else { at - 1 };
            if test(self, &list[at]) {
                (found, count) = (Some(at), count - 1);
            }
        }
        found
    }

    /// Any position to insert at, most often a near one.
    fn place_near(&mut self, list: &[Activity], from: usize) -> usize {
        let distance = self.distance(list.len()) * self.rng.usize(1..=4);
        if self.rng.bool() {
            (from + distance).min(list.len())
        } else {
            from.saturating_sub(distance).max(self.first)
        }
    }

    /// Moves the `picked` positions, which are in order, to just before what is at `to`. Returns the first position that
    /// changed, and where they now begin.
    fn gather(&mut self, list: &mut [Activity], to: usize) -> Option<(usize, usize)> {
        let (low, high) = (to.min(*self.picked.first()?), to.max(self.picked.last()? + 1));
        self.spare.clear();
        self.spare.extend(&list[low..high]);
        let rest = |range: std::ops::Range<usize>| range.filter(|at| self.picked.binary_search(at).is_err());
        let begins = low + rest(low..to).count();
        for (slot, from) in
            (low..).zip(rest(low..to).chain(self.picked.iter().copied()).chain(rest(to..high)))
        {
            list[slot] = self.spare[from - low];
        }
        Some((low, begins))
    }
}
