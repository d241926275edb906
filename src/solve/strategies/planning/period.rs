//! One unit in one period of a plan, as an ordinary plant that `blocks` schedules.

use std::sync::Arc;

use crate::base::{Diagnostic, Id, Spanned, Time};
use crate::lower::{self, Options};
use crate::plant::{
    self, Affine, Count, Duration, Measure, Objective, Periods, Plant, Product, Sense, Size, TaskId, UnitId,
};
use crate::schedule::{Batch, Downtime, Plan, Schedule, Status, Step, Work};
use crate::solve::driver;
use crate::solve::settings::{Method, Settings};
use crate::solve::strategies::milp::Milp;
use crate::solve::strategies::whole::{Turn, Whole};
use crate::solve::strategy::{Context, Lineup};
use crate::verify::plan::Review;

/// What an hour is worth where changing over costs nothing, so that the shortest order is still the best.
const LEAST_RATE: f64 = 1e-3;

pub struct Shift<'a> {
    pub plant: &'a Plant,
    pub periods: &'a Periods,
    pub plan: &'a Plan,
    pub review: &'a Review,
    pub position: usize,
    pub unit: UnitId,
}

pub enum Scheduled {
    Steps(Vec<Step>),
    /// No order of these batches is allowed.
    Impossible,
    OutOfTime,
}

impl Shift<'_> {
    pub fn steps(&self, position: usize) -> impl DoubleEndedIterator<Item = &Step> {
        self.plan.periods[position].steps.iter().filter(|step| step.unit == self.unit)
    }

    fn batches(&self, task: TaskId) -> Vec<Step> {
        self.steps(self.position)
            .filter(|step| step.batch().is_some_and(|(own, _)| own == task))
            .copied()
            .collect()
    }

    /// The last thing that the unit did before the period.
    fn before(&self) -> Option<Work> {
        (0..self.position).rev().find_map(|position| Some(self.steps(position).next_back()?.work))
    }

    /// The same batches in the best order that `blocks` finds within so many hours.
    pub fn schedule(
        &self,
        hours: f64,
        milp: &Milp,
        context: &Context<'_>,
    ) -> Result<Scheduled, Vec<Diagnostic>> {
        let wash = self.plant.maintenance.iter().find(|(_, wash)| wash.units.contains(&self.unit));
        let wash = wash.map(|(id, _)| Step::new(self.unit, Work::WashDown(id)));
        // An ordinary plant begins with its clock at 0 and its group open, which here only a wash-down brings about.
        let opening = wash.filter(|_| self.position > 0 && !matches!(self.before(), Some(Work::WashDown(_))));
        let (plant, options) = (self.as_plant(hours, opening.is_some()), Options::default());
        let framework = lower::choose(&plant, "blocks", &options)?.framework;
        let start = Some(self.own_order()).filter(|own| crate::verify::verify(&plant, own).is_valid());
        let start = start.map(|own| Arc::new(own.into()));
        let settings = Settings { options, start, method: Method::Model, ..context.settings.clone() };
        let whole = Whole { milp: Milp { framework, ..milp.clone() }, turn: Turn::Full };
        let lineup = Lineup { opening: vec![Box::new(whole)], ..Lineup::default() };
        let solved = driver::run(&plant, lineup, &settings, &context.budget)?;
        let Some(found) = solved.result.as_ref().and_then(|result| Some(&result.replay()?.schedule)) else {
            return Ok(if solved.outcome.status == Status::Infeasible {
                Scheduled::Impossible
            } else {
                Scheduled::OutOfTime
            });
        };
        let mut pieces: Vec<(f64, Vec<Step>)> =
            found.batches.iter().map(|batch| (batch.start + batch.end, self.batches(batch.task))).collect();
        pieces.extend(found.maintenance.iter().map(|down| (down.start + down.end, Vec::from_iter(wash))));
        pieces.sort_by(|a, b| a.0.total_cmp(&b.0));
        let closing = self.steps(self.position).next_back().filter(|step| step.batch().is_none());
        let steps = opening
            .into_iter()
            .chain(pieces.into_iter().flat_map(|(_, steps)| steps))
            .chain(closing.copied());
        Ok(Scheduled::Steps(steps.collect()))
    }

    /// The batches of a task are one, which takes as long as all of them.
    fn as_plant(&self, hours: f64, is_washed: bool) -> Plant {
        let (mut plant, line) =
            (self.plant.without_periods(), &self.review.periods[self.position].lines[self.unit]);
        plant.horizon.value = Time::computed(hours).unwrap_or(self.periods.length);
        let rate = self.periods.each[self.position].changeover_cost.max(LEAST_RATE);
        plant.objective = Objective {
            sense: Sense::Minimize,
            terms: vec![(Measure::Cost, 1.0), (Measure::Makespan, rate)],
            ..plant.objective
        };
        plant.maintenance =
            plant.maintenance.values().filter(|wash| wash.units.contains(&self.unit)).cloned().collect();
        for (id, material) in self.plant.materials.iter().filter(|(_, material)| !material.bought) {
            let opening = self
                .position
                .checked_sub(1)
                .map_or(material.initial, |before| self.review.periods[before].stock[id].stock);
            plant.materials[id].initial =
                opening.max(0.0) + self.review.periods[self.position].stock[id].trade.purchased;
        }
        for id in self.plant.tasks.ids() {
            let own: Vec<_> = line
                .slots
                .iter()
                .filter(|slot| matches!(slot.work, Work::Batch { task, .. } if task == id))
                .collect();
            let amount: f64 = self.batches(id).iter().filter_map(Step::batch).map(|(_, size)| size).sum();
            let again = match self
                .plant
                .changeover(self.unit, Product::Task(id), Product::Task(id))
                .map(|rule| rule.work)
            {
                Some(plant::Work::Timed { time, .. }) => time.hours() * own.len().saturating_sub(1) as f64,
                _ => 0.0,
            };
            let setup = self.plant.recipe(id, self.unit).map_or(0.0, |recipe| recipe.setup.time.hours());
            let takes = setup + again + own.iter().map(|slot| slot.end - slot.start).sum::<f64>();
            let (task, batches) = (&mut plant.tasks[id], u32::from(!own.is_empty()));
            task.count = Count { min: batches, max: Some(batches) };
            for recipe in task.recipes.iter_mut().filter(|_| batches > 0) {
                (recipe.size, recipe.cost) = (Size { min: amount, max: amount }, Affine::default());
                recipe.duration =
                    Duration { fixed: Time::computed(takes).unwrap_or_default(), per_size: 0.0 };
            }
            task.recipes.retain(|recipe| recipe.unit == self.unit);
            task.recipes.iter_mut().for_each(|recipe| recipe.rate = None);
        }
        plant.units.ids().filter(|unit| *unit != self.unit).for_each(|unit| plant.units[unit].tasks.clear());
        let unit = &mut plant.units[self.unit];
        unit.last_ran = match self.before() {
            _ if is_washed => None,
            Some(Work::Batch { task, .. }) => Some(Spanned { value: Product::Task(task), span: unit.span }),
            Some(Work::WashDown(_)) => None,
            None => unit.last_ran,
        };
        plant
    }

    /// The plan's order, with no idle time, as a schedule of [`as_plant`](Self::as_plant), which has one maintenance at most.
    fn own_order(&self) -> Schedule {
        let (mut schedule, mut time) = (Schedule::default(), 0.0);
        let slots = &self.review.periods[self.position].lines[self.unit].slots;
        let worked =
            slots.iter().rposition(|slot| matches!(slot.work, Work::Batch { .. })).map_or(0, |last| last + 1);
        for slot in &slots[..worked] {
            let (start, end) = (time + slot.changeover, time + slot.changeover + slot.end - slot.start);
            match (slot.work, schedule.batches.last_mut()) {
                (Work::Batch { task, size }, Some(run)) if run.task == task => {
                    (run.size, run.end) = (run.size + size, end)
                }
                (Work::Batch { task, size }, _) => {
                    schedule.batches.push(Batch::new(task, self.unit, start, end, size))
                }
                (Work::WashDown(_), _) => {
                    schedule.maintenance.push(Downtime { maintenance: Id::new(0), start, end })
                }
            }
            time = end;
        }
        schedule
    }
}
