//! Stock that matures or perishes, by totals since time 0:
//!
//! ```text
//! mature:  taken[t] <= initial + delivered[t] + made[t - matures]
//! fresh:   initial + delivered[t] + made[t] <= taken[t + shelf life],   if that is within the horizon
//! ```
//!
//! What moves between two points counts at whichever of them is the harder on the row.

use super::{Builder, Content, StoreId, Window};
use crate::base::{Span, Time};
use crate::milp::model::{Domain, Label, Lagged, Linear};

impl Builder<'_, '_> {
    pub(super) fn ages(&mut self) {
        let (grid, points) = (self.grid, &self.grid.points);
        for (id, store) in grid.stores.iter() {
            let Content::Material(material) = store.content else { continue };
            let material = &grid.plant.materials[material];
            if let Some(wait) = material.matures {
                let taken = self.total(id, "taken_by", true, |when| when.early, wait.span);
                let made = self.total(id, "made_by", false, |when| when.late, wait.span);
                let series = self.model.series("mature", &[&store.label], wait.span);
                for t in 0..=points.last {
                    let since = Some(points.time(t) - wait.value).filter(|since| *since >= Time::ZERO);
                    let mature = since.map_or(0.0.into(), |since| {
                        made[points.window(since).early as usize].batches.clone()
                    });
                    let (taken, given) = (&taken[t as usize], made[t as usize].shipped);
                    self.model
                        .row(series.at(t))
                        .linear(&taken.batches, 1.0)
                        .linear(&mature, -1.0)
                        .at_most(given - taken.shipped);
                }
            }
            if let Some(life) = material.shelf_life {
                let gone = self.total(id, "gone_by", true, |when| when.late, life.span);
                let come = self.total(id, "come_by", false, |when| when.early, life.span);
                let series = self.model.series("fresh", &[&store.label], life.span);
                for t in
                    (0..=points.last).take_while(|t| points.time(*t) + life.value <= grid.plant.horizon.value)
                {
                    let (come, gone) = (
                        &come[t as usize],
                        &gone[points.window(points.time(t) + life.value).early.min(points.last) as usize],
                    );
                    self.model
                        .row(series.at(t))
                        .linear(&come.batches, 1.0)
                        .linear(&gone.batches, -1.0)
                        .at_most(gone.shipped - come.shipped);
                }
            }
        }
    }

    /// For each point, all that has left a store by then, or else entered it. Something counts `at` a point around it.
    fn total(
        &mut self,
        id: StoreId,
        family: &'static str,
        leaves: bool,
        at: fn(Window) -> i64,
        cause: Span,
    ) -> Vec<Total> {
        let (grid, store, sign) = (self.grid, &self.grid.stores[id], if leaves { -1.0 } else { 1.0 });
        let moves = grid.moves_of(id).filter(|(_, movement)| movement.is_outflow() == leaves);
        let mut moved: Vec<Lagged> =
            moves.flat_map(|(op, movement)| self.moved_after(op, movement, at(movement.when))).collect();
        for (order, columns) in self.orders_of(id).filter(|_| leaves) {
            let due = grid.points.window(order.due);
            moved.extend([columns.on_time.lagged(at(due) - due.early, -1.0), columns.late.lagged(0, -1.0)]);
        }
        let labels = [&store.label, &Label::of(family)];
        let (sums, defined) =
            (self.model.series(family, &labels[..1], cause), self.model.series("total_is", &labels, cause));
        let sums = self.model.timeline(sums, 0..=grid.points.last, Domain::NON_NEGATIVE);
        let mut shipped = vec![0.0; grid.points.last as usize + 1];
        shipped[0] = if leaves { 0.0 } else { store.initial };
        for (when, amount) in store.shipments.iter().filter(|(_, amount)| sign * amount > 0.0) {
            shipped.get_mut(at(*when) as usize).into_iter().for_each(|then| *then += amount.abs());
        }
        let mut so_far = 0.0;
        let total = |((t, sum), shipped)| {
            self.model
                .row(defined.at(t))
                .term(sum, 1.0)
                .term(sums.at(t - 1), -1.0)
                .lagged(&moved, t, -sign)
                .equals(0.0);
            so_far += shipped;
            Total { batches: Linear::from(sum), shipped: so_far }
        };
        sums.iter().zip(shipped).map(total).collect()
    }
}

/// What is decided, and what the plant states.
struct Total {
    batches: Linear,
    shipped: f64,
}
