//! Soft orders. What is dispatched, d[o,t], leaves the balance of its material:
//!
//! ```text
//! d[o,due] + sum of d[o,t] for t > due + short[o] = amount[o]
//! cost = late cost * sum of (t - due) d[o,t] + shortfall cost * short[o]
//! ```

use super::placed::as_printed;
use super::{Builder, Content, Grid, StoreId};
use crate::base::Time;
use crate::base::number::denoise;
use crate::milp::model::{Col, Domain, Label, Lagged, Linear, Timeline, Values};
use crate::plant::SoftOrder;
use crate::schedule::Dispatch;

/// The columns of one soft order.
pub struct Dispatches {
    /// One column, at the last point that is not after the due time.
    pub on_time: Timeline,
    pub late: Timeline,
    short: Option<Col>,
}

impl Dispatches {
    /// Each column with its point and the time at which its amount leaves.
    fn parts<'a>(
        &self,
        grid: &'a Grid<'_>,
        order: &SoftOrder,
    ) -> impl Iterator<Item = (i64, Time, Col)> + use<'a> {
        let (due, points) = (order.due, &grid.points);
        let late = self.late.iter().map(|(t, column)| (t, points.time(t), column));
        self.on_time.iter().map(move |(t, column)| (t, due, column)).chain(late)
    }
}

impl Builder<'_, '_> {
    pub(super) fn soft_orders(&mut self) {
        let (grid, plant) = (self.grid, self.grid.plant);
        for (index, order) in plant.soft_orders.iter().enumerate() {
            let labels =
                [&Label::of(&plant.materials[order.material].name), &Label::number(index as i64 + 1)];
            let [on_time, late, short, served] = ["on_time", "late", "short", "order"]
                .map(|family| self.model.series(family, &labels, order.span));
            let due = grid.points.window(order.due).early;
            let last = if order.late_cost.is_some() { grid.clock.last } else { due };
            let columns = Dispatches {
                on_time: self.model.timeline(on_time, due..=due, Domain::NON_NEGATIVE),
                late: self.model.timeline(late, due + 1..=last, Domain::NON_NEGATIVE),
                short: order.shortfall_cost.map(|_| self.model.column(short, Domain::NON_NEGATIVE)),
            };
            let all = columns.on_time.columns().chain(columns.late.columns()).chain(columns.short);
            self.model.row(served).terms(all, 1.0).equals(order.amount);
            let past = |&(_, time, _): &(i64, Time, Col)| grid.points.is_later(plant.frozen_until(), time);
            for (t, _, column) in columns.parts(grid, order).take_while(past) {
                let frozen = plant.frozen.iter().flat_map(|frozen| &frozen.dispatches);
                let then = frozen.filter(|(of, time, _)| *of == index && grid.points.near(*time).early == t);
                let (least, most) = as_printed(then.fold(0.0, |sum, (.., amount)| sum + amount));
                self.model.columns[column].domain = Domain::between(least, most);
            }
            self.dispatches.push(columns);
        }
    }

    /// The soft orders that draw on a store.
    pub(super) fn orders_of(&self, store: StoreId) -> impl Iterator<Item = (&SoftOrder, &Dispatches)> {
        let (orders, content) = (self.grid.plant.soft_orders.iter(), self.grid.stores[store].content);
        orders.zip(&self.dispatches).filter(move |(order, _)| content == Content::Material(order.material))
    }

    /// What soft orders add to a store at a time point, which is not positive.
    pub fn dispatched(&self, store: StoreId) -> Vec<Lagged> {
        let timelines = self.orders_of(store).flat_map(|(_, columns)| [columns.on_time, columns.late]);
        timelines.map(|timeline| timeline.lagged(0, -1.0)).collect()
    }

    pub(super) fn add_order_costs(&self, cost: &mut Linear) {
        for (order, columns) in self.grid.plant.soft_orders.iter().zip(&self.dispatches) {
            cost.add(columns.short, order.shortfall_cost.unwrap_or(0.0));
            for (_, time, column) in columns.parts(self.grid, order) {
                cost.add(column, order.late_cost.unwrap_or(0.0) * (time - order.due).hours());
            }
        }
    }
}

/// An order that gets nothing has one dispatch of 0.
pub fn decode(grid: &Grid<'_>, columns: &[Dispatches], values: &Values) -> Vec<Dispatch> {
    let mut dispatches = Vec::new();
    for (index, (order, columns)) in grid.plant.soft_orders.iter().zip(columns).enumerate() {
        let (material, due, number) = (order.material, order.due.hours(), grid.plant.order_number(index));
        let sent = columns.parts(grid, order).filter(|(.., column)| values[*column] > 1e-9);
        let sent: Vec<_> = sent.map(|(_, time, column)| (time.hours(), denoise(values[column]))).collect();
        let parts = sent.iter().copied().chain(sent.is_empty().then_some((due, 0.0)));
        dispatches.extend(parts.map(|(time, amount)| Dispatch { material, due, number, time, amount }));
    }
    dispatches
}
