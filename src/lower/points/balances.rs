//! Stocks, resources and counts.
//!
//! ```text
//! stock[k,n] = stock[k,n-1] + what batches give at n - what they take + shipments anchored on n
//! use by the batches that run after n <= capacity at 0 + the changes anchored on n or before
//! least count <= starts of a task <= greatest count
//! ```
//!
//! Points may coincide. Each still has its own balance, which is stricter than counting once for the instant.

use super::passage::scaled;
use super::{Builder, Fit, Store, StoreId, total};
use crate::lower::ledger::{Account, Ledger};
use crate::lower::{labels, rules};
use crate::milp::model::{Domain, Label, Lagged, Linear};

impl Builder<'_, '_> {
    pub(super) fn stocks(&mut self) {
        let network = self.network;
        let throughput = network.operations.map(|id, _| self.throughput(id));
        self.levels = network.stores.map(|id, store| {
            let even = network.moves_of(id).filter(|(_, movement)| movement.even);
            let inflow: Vec<Lagged> =
                even.flat_map(|(op, m)| scaled(&throughput[op], m.amount.per_size)).collect();
            let mut account = self.account(id, store);
            account.changes.extend(inflow.iter().map(|term| Lagged { lag: term.lag + 1, ..*term }));
            let level = account.balance(&mut self.model, Ledger::STOCK, self.last);
            self.ramp_limits(id, &inflow, level);
            level
        });
    }

    fn account(&self, id: StoreId, store: &Store) -> Account {
        let moves = self.network.moves_of(id).filter(|(_, movement)| !movement.even);
        let mut changes: Vec<_> =
            moves.flat_map(|(op, m)| self.after(op, m.after).amount(m.amount)).collect();
        let mut external = vec![(0, store.initial)];
        for &(time, amount) in &store.shipments {
            match self.anchor(time) {
                Some(on) => changes.push(on.lagged(0, amount)),
                None => external.push((if time.is_zero() { 0 } else { self.last }, amount)),
            }
        }
        let level = Domain::between(store.minimum, store.capacity);
        Account { labels: vec![store.label.clone()], span: store.span, level, changes, external }
    }

    pub(super) fn resources(&mut self) {
        let network = self.network;
        for (id, resource) in network.plant.resources.iter() {
            let (mut used, mut most) = (Vec::new(), 0.0);
            for (op, operation) in network.operations.iter() {
                let Some(&(_, amount)) = operation.uses.iter().find(|(used, _)| *used == id) else {
                    continue;
                };
                let phases = operation.phases.iter().zip(&self.passages[op]);
                used.extend(
                    phases
                        .filter(|(phase, _)| phase.fit != Fit::Waiting)
                        .flat_map(|(_, passage)| passage.running().amount(amount)),
                );
                most += amount.at(operation.size.min).max(amount.at(operation.size.max));
            }
            let pieces: Vec<_> = resource
                .capacity
                .pieces()
                .iter()
                .map(|(time, capacity)| (*time, capacity.min(most)))
                .collect();
            let series = self.model.series("capacity", &[&Label::of(&resource.name)], resource.span);
            for n in (0..self.last).filter(|_| pieces.iter().any(|(_, capacity)| *capacity < most)) {
                let mut capacity = Linear::constant(pieces[0].1);
                for pair in pieces.windows(2) {
                    capacity.add_all(
                        self.anchor(pair[1].0).into_iter().flat_map(|on| on.over(0..=n)),
                        pair[1].1 - pair[0].1,
                    );
                }
                self.model.row(series.at(n)).lagged(&used, n, 1.0).linear(&capacity, -1.0).at_most(0.0);
            }
        }
    }

    pub(super) fn counts(&mut self) {
        let (network, plant) = (self.network, self.network.plant);
        for (id, task) in plant.tasks.iter() {
            let batches = total(&self.starts(network.batches_of(id).map(|(id, _)| id)));
            for (family, relation, limit) in rules::count_limits(task.count) {
                let series = self.model.series(family, &[&labels::task(plant, id)], task.span);
                self.model.row(series).linear(&batches, 1.0).end(relation, limit);
            }
        }
        for demand in if self.optimized() { network.demands() } else { Vec::new() } {
            let (store, batches) = (&network.stores[demand.store], total(&self.starts(demand.makers)));
            let series = self.model.series("least_batches", &[&store.label], store.span);
            self.model.row(series).linear(&batches, 1.0).at_least(demand.batches);
        }
    }
}
