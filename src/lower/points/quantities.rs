//! The quantities of the user's rules, and pinned batches, on event points.
//!
//! ```text
//! stock at t:  on[t,n] => stock = stock[n] and T[n+1] >= T[n] + a moment,   so that n is the last point at t
//! job:         its first stage starts at n => start = T[n],   its last ends at n => end = T[n]
//! pin at t:    on[t,n] => the batch starts at n, with its size
//! ```

use super::{Builder, StoreId, at, total};
use crate::base::{Diagnostic, Span, Time};
use crate::lower::require::{self, Quantities};
use crate::milp::model::{Constraint, Domain, Label, Lagged, Linear, Model, Relation};
use crate::plant::{Affine, Quantity, TaskId};

impl Quantities for Builder<'_, '_> {
    fn model(&mut self) -> &mut Model {
        &mut self.model
    }

    fn quantity(&mut self, quantity: Quantity, cause: Span) -> Result<Linear, Diagnostic> {
        let (network, plant) = (self.network, self.network.plant);
        let batches = |task: TaskId| network.batches_of(task).map(|(id, _)| id).collect::<Vec<_>>();
        // Each quantity is asked for once, so this tells their names apart.
        let label = Label::number(
            plant.quantities().into_iter().take_while(|(q, _)| *q != quantity).count() as i64 + 1,
        );
        Ok(match quantity {
            Quantity::Batches(task, unit) => {
                let on_unit =
                    network.batches_of(task).filter(|(_, op)| unit.is_none_or(|unit| op.units == [unit]));
                total(&self.starts(on_unit.map(|(id, _)| id)))
            }
            Quantity::Amount(material) => {
                let mut sum = Linear::default();
                for (id, operation) in network.operations.iter() {
                    let recipe = operation.batch().and_then(|task| plant.recipe(task, operation.units[0]));
                    for flow in recipe
                        .iter()
                        .flat_map(|recipe| &recipe.outputs)
                        .filter(|flow| flow.material == material)
                    {
                        sum.add_scaled(&total(&self.after(id, 0).size), flow.fraction);
                    }
                }
                sum
            }
            Quantity::Stock(material, time) => match network.material_stores[material] {
                Some(store) => self.stock_at(store, time, &label, cause),
                None => Linear::default(),
            },
            Quantity::Start(stage) => self.time_of(&self.starts(batches(stage)), &label, cause),
            Quantity::End(stage) => self.time_of(&self.ends(batches(stage)), &label, cause),
            Quantity::Measure(_) => return Err(require::unknown(plant, quantity, cause)),
        })
    }
}

impl Builder<'_, '_> {
    /// The time of something that happens once.
    fn time_of(&mut self, happens: &[Lagged], label: &Label, cause: Span) -> Linear {
        let series = self.model.series("time_of", &[label], cause);
        let time = self.model.column(series, Domain::between(0.0, self.network.horizon));
        for n in 0..=self.last {
            let then = Constraint::new(time, Relation::Equal, self.time(n));
            self.cases("time_is", &[label], n, cause, [(at(happens, n), vec![then])]);
        }
        time.into()
    }

    fn stock_at(&mut self, id: StoreId, time: Time, label: &Label, cause: Span) -> Linear {
        let (network, store) = (self.network, &self.network.stores[id]);
        let Some(levels) = self.levels[id] else { return Linear::default() };
        let made = network.moves_of(id).map(|(op, m)| m.amount.at(network.operations[op].size.max).max(0.0));
        let shipped = store.shipments.iter().map(|(_, amount)| amount.max(0.0));
        let most = store
            .capacity
            .min(store.initial + shipped.sum::<f64>() + self.last as f64 * made.sum::<f64>())
            .max(store.minimum);
        levels.columns().for_each(|level| self.model.columns[level].domain.upper = most);
        let [stock, last_point] =
            ["stock_at", "last_point"].map(|family| self.model.series(family, &[label], cause));
        let stock = self.model.column(stock, Domain::between(0.0, most));
        for (n, level) in levels.iter() {
            let on = self.lies_on(time, n);
            if n < self.last && on != Linear::default() {
                let pause = self.between(n, n + 1);
                self.model
                    .row(last_point.at(n))
                    .linear(&pause, 1.0)
                    .linear(&on, -network.moment())
                    .at_least(0.0);
            }
            self.cases(
                "stock_is",
                &[label],
                n,
                cause,
                [(on, vec![Constraint::new(stock, Relation::Equal, level)])],
            );
        }
        stock.into()
    }

    pub(super) fn pins(&mut self) {
        let network = self.network;
        for (number, pin) in (1..).zip(&network.plant.pins) {
            let own = network.batches_of(pin.task).filter(|(_, operation)| operation.units == [pin.unit]);
            let started = super::Tally::sum(own.map(|(id, _)| self.after(id, 0)));
            let label = Label::number(number);
            let series = self.model.series("pin", &[&label], pin.span);
            for n in 0..=self.last {
                let on = self.lies_on(pin.start, n);
                self.model.row(series.at(n)).linear(&on, 1.0).lagged(&started.count, n, -1.0).at_most(0.0);
                let excess =
                    pin.size.map(|size| at(&started.amount(Affine { fixed: -size, per_size: 1.0 }), n));
                let sized = excess.map(|excess| (on, vec![Constraint::new(excess, Relation::Equal, 0.0)]));
                self.cases("pin_size", &[&label], n, pin.span, sized);
            }
        }
    }
}
