//! The quantities of the user's rules, on the grid.

use super::modes::Fit;
use super::{Builder, OperationId, Placement, Role, Spread, Window};
use crate::base::{Code, Diagnostic, Span, Time};
use crate::lower::require::Quantities;
use crate::milp::model::{Label, Linear, Model};
use crate::plant::{Affine, Event, MaterialId, Point, Quantity, Recipe, TaskId};

impl Quantities for Builder<'_, '_> {
    fn model(&mut self) -> &mut Model {
        &mut self.model
    }

    fn most_batches(&self) -> f64 {
        self.grid.clock.last as f64
    }

    fn quantity(&mut self, quantity: Quantity, cause: Span) -> Result<Linear, Diagnostic> {
        let (plant, mut sum) = (self.grid.plant, Linear::default());
        match quantity {
            Quantity::Batches(task, unit) => {
                for (id, _) in
                    self.batches(task).filter(|(_, recipe)| unit.is_none_or(|unit| recipe.unit == unit))
                {
                    sum.add_all(self.starts[id].columns(), 1.0);
                }
            }
            Quantity::Amount(material) => {
                for (id, recipe) in plant.tasks.ids().flat_map(|task| self.batches(task)) {
                    for flow in
                        recipe.outputs.iter().filter(|flow| flow.material == material && !flow.is_chosen())
                    {
                        self.add_total(&mut sum, id, Affine { fixed: 0.0, per_size: flow.fraction });
                    }
                }
                let made = self.chosen_flows().filter(|(flow, gives, _)| *gives && flow.material == material);
                made.for_each(|(.., amounts)| sum.add_all(amounts.columns(), 1.0));
            }
            Quantity::Stock(material, time) => return Ok(self.stock(material, time, cause)),
            Quantity::Start(task) => return self.moment(Event { task, point: Point::Start }, None, cause),
            Quantity::End(task) => return self.moment(Event { task, point: Point::End }, None, cause),
            Quantity::Measure(measure) => return Ok(self.measure(measure)),
        }
        Ok(sum)
    }
}

impl<'p> Builder<'_, 'p> {
    pub(super) fn batches(&self, task: TaskId) -> impl Iterator<Item = (OperationId, &'p Recipe)> {
        let grid = self.grid;
        let batches = grid.task_operations[task].iter().filter(|id| grid.operations[**id].begins().is_some());
        batches.filter_map(move |&id| {
            Some((id, grid.plant.recipe(task, grid.equipment[grid.operations[id].equipment[0]].units[0])?))
        })
    }

    /// Whether a little more size can put its end off by a whole pause.
    fn ends_unevenly(&self, stage: TaskId) -> bool {
        self.batches(stage)
            .any(|(id, recipe)| recipe.duration.varies() && self.grid.operations[id].spells.len() > 1)
    }

    /// Adds `amount` for every start of an operation.
    pub(super) fn add_total(&self, sum: &mut Linear, id: OperationId, amount: Affine) {
        self.amount(id, amount, 0).for_each(|term| sum.add_all(term.timeline.columns(), term.coefficient));
    }

    /// Adds the time of the point `lag` steps after each start.
    fn add_time(&self, sum: &mut Linear, id: OperationId, lag: i64) {
        self.starts[id].iter().for_each(|(t, start)| sum.add(start, self.grid.points.hours(t + lag)));
    }

    /// When something happens to one lot, or to the only one. It is 0 if the lot does not run.
    pub(super) fn moment(
        &self,
        Event { task, point }: Event,
        lot: Option<u32>,
        cause: Span,
    ) -> Result<Linear, Diagnostic> {
        let (grid, mut sum) = (self.grid, Linear::default());
        if point != Point::Start && self.ends_unevenly(task) {
            let message =
                "a grid does not know the end of a stage that pauses and whose duration depends on size";
            return Err(Diagnostic::error(Code::Unsupported, message)
                .at(cause)
                .help("give the stage one size"));
        }
        let is_own = |id: OperationId| lot.is_none() || grid.operations[id].lot == lot;
        for (id, recipe) in self.batches(task).filter(|(id, _)| is_own(*id)) {
            let operation = &grid.operations[id];
            match point {
                Point::Start => self.add_edge(&mut sum, id, recipe, false),
                Point::End if operation.ends().is_none() => {}
                // One that may wait waits out its last step, so its edge is not where it finishes.
                Point::Finish if operation.placement.is_none() && recipe.rate.is_none() => {
                    self.add_edge(&mut sum, id, recipe, false);
                    self.add_total(
                        &mut sum,
                        id,
                        Affine { fixed: recipe.duration.hours(0.0), per_size: recipe.duration.per_size },
                    );
                }
                Point::Finish | Point::End => self.add_edge(&mut sum, id, recipe, true),
            }
        }
        let releases = grid.task_operations[task]
            .iter()
            .filter(|id| matches!(grid.operations[**id].role, Role::Release(_)));
        releases
            .filter(|id| point == Point::End && is_own(**id))
            .for_each(|id| self.add_time(&mut sum, *id, 0));
        Ok(sum)
    }

    /// An edge of a batch that is not on the grid is its duration away from the other edge.
    fn add_edge(&self, sum: &mut Linear, id: OperationId, recipe: &Recipe, end: bool) {
        let Role::Batch { task, mode, .. } = self.grid.operations[id].role else { return };
        if let Some(Placement { start, run_ends, .. }) = self.grid.operations[id].placement {
            let at_its_pace =
                || (self.grid.plant.finish(task, recipe, start, mode.size.max), recipe.duration.per_size);
            let (latest, per_size) = run_ends.map_or_else(at_its_pace, |end| (end, 0.0));
            let edge = match end {
                true => Affine { fixed: latest.hours() - per_size * mode.size.max, per_size },
                false => Affine { fixed: start.hours(), per_size: 0.0 },
            };
            return self.add_total(sum, id, edge);
        }
        let (lag, sign) = match (mode.fit, end) {
            (Fit::AtStart, true) => (0, 1.0),
            (Fit::AtEnd, false) => (mode.steps, -1.0),
            _ => (if end { mode.steps } else { 0 }, 0.0),
        };
        self.add_time(sum, id, lag);
        self.add_total(
            sum,
            id,
            Affine { fixed: sign * recipe.duration.hours(0.0), per_size: sign * recipe.duration.per_size },
        );
    }

    /// No batch may move it at a time that the grid cannot tell from this one.
    fn stock(&mut self, material: MaterialId, time: Time, cause: Span) -> Linear {
        let (grid, plant, mut sum) = (self.grid, self.grid.plant, Linear::default());
        let Some(store) = grid.material_stores[material] else { return sum };
        let t = grid.points.window(time).early;
        let labels = [&grid.stores[store].label, &Label::of(&time.exact().replace(' ', ""))];
        let (in_doubt, series) =
            (self.moves_in_doubt(store), self.model.series("stock_known", &labels, cause));
        self.model.row(series).lagged(&in_doubt, t, 1.0).at_most(0.0);
        sum.add_all(self.levels[store].iter().filter_map(|level| level.at(t)), 1.0);
        let passed = (time - grid.points.time(t)).hours() / grid.points.period(t);
        let even =
            self.moved(grid.moves_of(store).filter(|(_, one)| passed > 0.0 && one.spread == Spread::Even));
        even.iter().for_each(|term| sum.add(term.at(t + 1), passed * term.coefficient));
        // Between two points, a delivery is not in the level yet, and an order has left it already.
        let is_there = |stated: Time, arrives: bool| {
            grid.points.window(stated) == Window { early: t, late: t + 1 } && (stated <= time) == arrives
        };
        for (shipments, arrives) in [(&plant.deliveries, true), (&plant.orders, false)] {
            let own = shipments.iter().filter(|one| one.material == material && is_there(one.time, arrives));
            sum.constant += own.map(|one| one.amount).sum::<f64>();
        }
        let sent_later = self.orders_of(store).filter(|(order, _)| is_there(order.due, false));
        sent_later.for_each(|(_, columns)| sum.add(columns.on_time.at(t), 1.0));
        sum
    }
}
