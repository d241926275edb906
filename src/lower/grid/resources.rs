//! Utilities and crews on the grid.

use super::modes::{Fit, Mode};
use super::{Builder, Grid, OperationId, Points, Usage};
use crate::base::{Table, Time};
use crate::milp::model::{Label, Lagged};
use crate::plant::{Part, Profile, Recipe, ResourceId, Use};

impl Points {
    /// Each period with each value that a profile takes in it, and for how many hours.
    fn pieces(&self, profile: &Profile) -> impl Iterator<Item = (usize, f64, f64)> {
        let ends = profile.pieces().iter().skip(1).map(|(start, _)| *start).chain([self.time(self.last)]);
        profile.pieces().iter().zip(ends).flat_map(move |(&(start, value), end): (_, Time)| {
            let (from, to) = (start.hours(), end.hours());
            let (first, beyond) = (self.window(start).early, self.window(end).late.min(self.last));
            (first..beyond).map(move |t| {
                let at_an_edge = t == first || t + 1 == beyond;
                let hours = if at_an_edge {
                    to.min(self.hours(t + 1)) - from.max(self.hours(t))
                } else {
                    self.period(t)
                };
                (t as usize, value, hours)
            })
        })
    }

    /// The least capacity in each period.
    pub fn capacities(&self, capacity: &Profile) -> Vec<f64> {
        let mut least = vec![f64::INFINITY; self.last as usize];
        self.pieces(capacity).for_each(|(t, value, _)| least[t] = least[t].min(value));
        least
    }

    /// What one amount costs for each whole period.
    pub(super) fn tariff(&self, price: &Profile) -> Vec<f64> {
        let mut cost = vec![0.0; self.last as usize];
        self.pieces(price).for_each(|(t, value, hours)| cost[t] += value * hours);
        cost
    }
}

impl Grid<'_> {
    /// Each use lasts for every step that it may touch.
    pub(super) fn uses(&self, recipe: &Recipe, Mode { steps, size, fit }: Mode) -> Vec<Usage> {
        let (step, whole) = (self.clock.step, self.clock.step.times(steps));
        let fills = recipe.rate.is_some() && fit == Fit::Exact;
        let shortest = if fills { whole } else { recipe.duration.of(size.min).min(whole) };
        let (latest_start, earliest_end) =
            if fit == Fit::AtEnd { (whole - shortest, whole) } else { (Time::ZERO, shortest) };
        let usage = |&Use { resource, amount, part }: &Use| {
            let spell = match part {
                Part::All => (0, steps),
                Part::First(length) => (0, (latest_start + length).ceil(step).min(steps)),
                Part::Last(length) => ((earliest_end - length).floor(step).max(0), steps),
            };
            Usage { resource, amount, spells: vec![spell] }
        };
        recipe.uses.iter().map(usage).collect()
    }

    /// Each resource that is used and can run short, with its users.
    pub fn limited_resources(&self) -> Vec<(ResourceId, Vec<(OperationId, &Usage)>)> {
        let mut users: Table<ResourceId, Vec<_>> = self.plant.resources.map(|_, _| Vec::new());
        for (id, operation) in self.operations.iter() {
            operation.uses.iter().for_each(|usage| users[usage.resource].push((id, usage)));
        }
        let limited = |id: ResourceId| self.plant.resources[id].capacity.limits();
        users
            .iter()
            .filter(|(id, users)| limited(*id) && !users.is_empty())
            .map(|(id, users)| (id, users.clone()))
            .collect()
    }
}

impl Builder<'_, '_> {
    /// ```text
    /// sum over operations i and t - p[i] < t' <= t of (fixed w[i,t'] + per size b[i,t']) <= capacity[t]
    /// ```
    pub fn resource_limits(&mut self) {
        let grid = self.grid;
        for (id, users) in grid.limited_resources() {
            let resource = &grid.plant.resources[id];
            let lags =
                users.iter().flat_map(|&(op, usage)| usage.lags().map(move |lag| (op, usage.amount, lag)));
            let in_use: Vec<Lagged> =
                lags.flat_map(|(operation, amount, lag)| self.amount(operation, amount, lag)).collect();
            let series = self.model.series("resource", &[&Label::of(&resource.name)], resource.span);
            for (t, capacity) in (0..).zip(grid.points.capacities(&resource.capacity)) {
                self.model.row(series.at(t)).lagged(&in_use, t, 1.0).at_most(capacity);
            }
        }
    }
}
