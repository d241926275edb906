//! What a list that lacks some lots leaves for them.

use super::Timetable;
use crate::base::Id;
use crate::plant::{JobId, Product};
use crate::solve::strategies::search::activity::Activity;

impl Timetable<'_> {
    pub fn makespan(&self) -> f64 {
        self.totals.makespan
    }

    /// Whether a lot that came next would cut into a campaign, or jump the order of one.
    pub fn would_break_a_campaign(
        &self,
        lot: &[Activity],
        job: JobId,
        is_done: impl Fn(JobId) -> bool,
    ) -> bool {
        let (problem, plant) = (self.problem, self.problem.plant);
        let is_over = |member: &Product| !matches!(*member, Product::Job(job) if !is_done(job));
        let cuts_in = |task| {
            problem.modes_of(task).map(|mode| &problem.modes[mode]).all(|mode| {
                let open = self.units[mode.unit]
                    .campaign
                    .filter(|id| !plant.campaigns[*id].members.iter().all(is_over));
                open.is_some_and(|open| mode.campaigns.iter().all(|(own, _)| *own != open))
            })
        };
        let mut ordered = plant.campaigns.values().filter(|campaign| campaign.in_order);
        lot.iter().filter_map(Activity::mode).any(|mode| cuts_in(problem.modes[mode].task))
            || ordered.any(|campaign| {
                let place = campaign.members.iter().position(|member| *member == Product::Job(job));
                !campaign.members[..place.unwrap_or(0)].iter().all(is_over)
            })
    }

    /// For each unit: when the first of these lots could reach it, plus its share of their work. They come job by job.
    pub fn likely_ends<'l>(&self, jobs: impl Iterator<Item = &'l [&'l [Activity]]>) -> Vec<f64> {
        let problem = self.problem;
        let mut outlooks = vec![(f64::INFINITY, 0.0); self.units.len()];
        for lots in jobs {
            let mut ready = 0.0_f64;
            let stages =
                lots.first().into_iter().flat_map(|lot| lot.iter()).filter(|one| one.mode().is_some());
            for operation in stages.filter_map(|one| one.operation).map(|own| &problem.operations[own]) {
                let (modes, mut done) = (problem.modes_of(operation.task), f64::INFINITY);
                let share = lots.len() as f64 / modes.len() as f64;
                for mode in modes.map(|mode| &problem.modes[mode]) {
                    let (state, hours) = (&self.units[mode.unit], mode.hours(mode.size.min, mode.pace(0)));
                    let change = problem.units[mode.unit].changes.get(state.product, mode.product);
                    let start = ready.max(operation.release).max(state.free + self.likely_hours(change));
                    let (first, work) = &mut outlooks[mode.unit.index()];
                    (*first, *work, done) =
                        (start.min(*first), *work + share * hours, done.min(start + hours));
                }
                ready = done
                    + problem
                        .plant
                        .passage(operation.task)
                        .map_or(0.0, |passage| passage.least_wait().hours());
            }
        }
        let end = |((first, work), state): ((f64, f64), &super::UnitState)| {
            if work > 0.0 { first + work } else { state.free }
        };
        outlooks.into_iter().zip(self.units.values()).map(end).collect()
    }
}
