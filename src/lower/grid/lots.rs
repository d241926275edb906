//! Lots are counted like a material, unless a lag or `same_unit` binds the batches of one lot. Each then has operations of
//! its own, and with w[i] the sum of its starts of task i:
//!
//! ```text
//! whole_lot:   w[i] = w[first stage],   for each stage and hold
//! lot_runs:    w[first stage] = 1,   or for an optional lot at most that of the lot before
//! time_is:     time = sum over t of t w[i,t]
//! ```
//!
//! Optional lots that are only counted have `whole_lot` for their sum.

use std::collections::BTreeMap;

use super::{Builder, Grid};
use crate::base::{Code, Diagnostic, Table};
use crate::lower::lags::Timed;
use crate::lower::{labels, rules};
use crate::milp::model::{Domain, Linear, Model, Relation};
use crate::plant::{Event, JobId, Plant, Point, TaskId, UnitId};
use crate::schedule::Batch;

pub fn numbered(plant: &Plant) -> Table<JobId, bool> {
    let mut numbered = plant.jobs.map(|_, job| !job.same_unit.is_empty());
    let tasks = plant.lags().into_iter().flat_map(|lag| [lag.from.task, lag.to.task]);
    tasks.filter_map(|task| plant.tasks[task].stage.as_ref()).for_each(|stage| numbered[stage.job] = true);
    numbered
}

/// A frozen batch says when it left its unit, and not which lot it was.
pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    let (frozen, numbered) = (plant.frozen.as_ref()?, numbered(plant));
    let is_open = |task: TaskId, unit: UnitId| {
        let job = plant.tasks[task]
            .stage
            .as_ref()
            .map(|stage| stage.job)
            .filter(|job| numbered[*job] && plant.jobs[*job].lots.most > 1)?;
        rules::may_wait(plant, task, plant.recipe(task, unit)?).then_some(&plant.jobs[job])
    };
    let job =
        plant.pins.iter().filter(|pin| pin.end.is_some()).find_map(|pin| is_open(pin.task, pin.unit))?;
    let message = format!("a grid cannot tell which lots of {} have waited in the frozen past", job.name);
    Some(Diagnostic::error(Code::Unsupported, message).at(job.span).label(frozen.span, "frozen here"))
}

impl Grid<'_> {
    /// `None` stands for all of them.
    pub(super) fn lots_of(&self, task: TaskId) -> Vec<Option<u32>> {
        match self.plant.tasks[task].stage.as_ref().filter(|stage| self.numbered[stage.job]) {
            Some(stage) => (1..=self.plant.jobs[stage.job].lots.most).map(Some).collect(),
            None => vec![None],
        }
    }
}

impl Builder<'_, '_> {
    pub(super) fn whole_lots(&mut self) {
        let (grid, plant) = (self.grid, self.grid.plant);
        for (_, job) in plant.jobs.iter().filter(|(id, job)| grid.numbered[*id] || job.lots.vary()) {
            let Some((&first, rest)) = job.tasks.split_first() else { continue };
            for lot in grid.lots_of(first) {
                let label = |task| {
                    lot.map_or_else(|| labels::task(plant, task), |lot| labels::batch(plant, task, lot))
                };
                let runs = self.starts_of(first, lot, None);
                for &task in rest {
                    let (series, own) = (
                        self.model.series("whole_lot", &[&label(task)], job.span),
                        self.starts_of(task, lot, None),
                    );
                    self.model.row(series).linear(&own, 1.0).linear(&runs, -1.0).equals(0.0);
                }
                let (relation, limit) = match lot {
                    None => continue,
                    Some(lot) if lot <= job.lots.least => (Relation::Equal, 1.0.into()),
                    Some(1) => (Relation::AtMost, 1.0.into()),
                    Some(lot) => (Relation::AtMost, self.starts_of(first, Some(lot - 1), None)),
                };
                let series = self.model.series("lot_runs", &[&label(first)], job.span);
                self.model.row(series).linear(&runs, 1.0).linear(&limit, -1.0).end(relation, 0.0);
            }
        }
    }

    fn starts_of(&self, task: TaskId, lot: Option<u32>, unit: Option<UnitId>) -> Linear {
        let own = self.batches(task).filter(|(id, recipe)| {
            self.grid.operations[*id].lot == lot && unit.is_none_or(|unit| recipe.unit == unit)
        });
        Linear {
            terms: own.flat_map(|(id, _)| self.starts[id].columns()).map(|start| (start, 1.0)).collect(),
            constant: 0.0,
        }
    }
}

impl Timed for Builder<'_, '_> {
    fn model(&mut self) -> &mut Model {
        &mut self.model
    }

    fn time(&mut self, event: Event, lot: u32) -> Result<Linear, Diagnostic> {
        if let Some(&known) = self.times.get(&(event, lot)) {
            return Ok(known.into());
        }
        let (plant, span) = (self.grid.plant, self.grid.plant.tasks[event.task].span);
        let label = labels::batch(plant, event.task, lot).of_kind(match event.point {
            Point::Start => "start",
            Point::Finish => "finish",
            Point::End => "end",
        });
        let (value, [time, defined]) = (
            self.moment(event, Some(lot), span)?,
            ["time", "time_is"].map(|family| self.model.series(family, &[&label], span)),
        );
        let time = self.model.column(time, Domain::between(0.0, plant.horizon.value.hours()));
        self.model.row(defined).term(time, 1.0).linear(&value, -1.0).equals(0.0);
        Ok((*self.times.entry((event, lot)).or_insert(time)).into())
    }

    fn is_on(&self, task: TaskId, lot: u32, unit: Option<UnitId>) -> Linear {
        self.starts_of(task, Some(lot), unit)
    }

    fn holds_loosely(&self) -> bool {
        !self.grid.clock.approximations(self.grid.plant).is_empty()
    }
}

/// Gives each hold the very times of its stages.
pub fn fit_holds(plant: &Plant, batches: &mut [Batch]) {
    let held =
        batches.iter().filter(|batch| plant.job_of(batch.task).is_some_and(|job| !job.holds.is_empty()));
    let times: BTreeMap<_, _> =
        held.map(|batch| ((batch.task, batch.lot), (batch.start, batch.end))).collect();
    for batch in batches {
        let Some(job) = plant.job_of(batch.task) else { continue };
        let Some(hold) = job.holds.iter().find(|hold| hold.task == batch.task) else { continue };
        if let [Some((start, _)), Some((_, end))] =
            [hold.from, hold.to].map(|at| times.get(&(job.stages[at], batch.lot)))
        {
            (batch.start, batch.end) = (*start, *end);
        }
    }
}
