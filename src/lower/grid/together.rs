//! A family that runs only with its partner. For each unit j and period t:
//!
//! ```text
//! batches of the family on j that process in some of t <= batches of the partner that process in all of t
//! ```

use super::modes::Fit;
use super::{Builder, Grid, Operation, Placement, Role};
use crate::base::Time;
use crate::milp::model::{Label, Lagged};
use crate::plant::{FamilyId, Recipe};

impl Builder<'_, '_> {
    pub(super) fn run_together(&mut self) {
        let (grid, plant) = (self.grid, self.grid.plant);
        let batches = |family: FamilyId| {
            let own = move |op: &Operation| {
                op.begins()
                    .is_some_and(|task| plant.tasks[task].family == Some(family) && !plant.is_hold(task))
            };
            grid.operations.iter().filter(move |(_, operation)| own(operation))
        };
        for rule in &plant.together {
            let [family, partner] = [rule.family, rule.partner].map(|id| Label::of(&plant.families[id].name));
            let pinned: Vec<&Operation> =
                batches(rule.partner).map(|(_, op)| op).filter(|op| grid.is_certain(op)).collect();
            for (unit, equipment) in grid.equipment.iter() {
                let (mut own, mut company): (Vec<Lagged>, Vec<Lagged>) = Default::default();
                for (id, batch) in batches(rule.family).filter(|(_, batch)| batch.equipment[0] == unit) {
                    let alone = batch.working().filter(|lag| !grid.has_company(batch, *lag, &pinned));
                    own.extend(alone.map(|lag| self.starts[id].lagged(lag, 1.0)));
                }
                for (id, batch) in batches(rule.partner).filter(|_| !own.is_empty()) {
                    let whole = batch.working().filter(|lag| grid.works_throughout(batch, *lag));
                    company.extend(whole.map(|lag| self.starts[id].lagged(lag, equipment.count())));
                }
                let series = self.model.series("together", &[&family, &partner, &equipment.label], rule.span);
                for t in Lagged::span_of(&own) {
                    self.model.row(series.at(t)).lagged(&own, t, 1.0).lagged(&company, t, -1.0).at_most(0.0);
                }
            }
        }
    }
}

impl Grid<'_> {
    pub(super) fn recipe_of(&self, batch: &Operation) -> Option<&Recipe> {
        self.plant.recipe(batch.task()?, self.equipment[batch.equipment[0]].units[0])
    }

    /// Whether every schedule has this very batch.
    fn is_certain(&self, batch: &Operation) -> bool {
        batch.pin().is_some_and(|pin| self.plant.pins[pin].size.is_some())
    }

    /// Whether even its smallest batch processes in all of a period.
    fn works_throughout(&self, batch: &Operation, lag: i64) -> bool {
        let (Role::Batch { mode, .. }, Some(recipe)) = (batch.role, self.recipe_of(batch)) else {
            return false;
        };
        if batch.placement.is_some() {
            let t = batch.starts.start() + lag;
            return self.works_during(batch, self.points.time(t), self.points.time(t + 1));
        }
        if recipe.rate.is_some() && mode.fit == Fit::Exact {
            return true;
        }
        let whole = (recipe.duration.hours(mode.size.min) / self.clock.step.hours() + 1e-9).floor() as i64;
        if mode.fit == Fit::AtEnd { lag >= mode.steps - whole } else { lag < whole }
    }

    /// The start of a placed batch, and the soonest and latest end of its processing.
    fn extent(&self, batch: &Operation) -> Option<[Time; 3]> {
        let Role::Batch { task, mode, .. } = batch.role else { return None };
        let (Placement { start, run_ends, .. }, recipe) = (batch.placement?, self.recipe_of(batch)?);
        let [soonest, latest] = [mode.size.min, mode.size.max]
            .map(|size| run_ends.unwrap_or_else(|| self.plant.finish(task, recipe, start, size)));
        Some([start, soonest, latest])
    }

    fn works_during(&self, placed: &Operation, from: Time, to: Time) -> bool {
        let closed = &self.plant.units[self.equipment[placed.equipment[0]].units[0]].closed;
        self.extent(placed).is_some_and(|[start, finish, _]| {
            !self.points.is_later(start, from)
                && !self.points.is_later(to, finish)
                && !closed.interrupts(from, to)
        })
    }

    /// Two frozen batches may end together between two points.
    fn has_company(&self, batch: &Operation, lag: i64, certain: &[&Operation]) -> bool {
        self.extent(batch).is_some_and(|[start, _, finish]| {
            let t = batch.starts.start() + lag;
            let (from, to) = (start.max(self.points.time(t)), finish.min(self.points.time(t + 1)));
            certain.iter().any(|partner| self.works_during(partner, from, to))
        })
    }
}
