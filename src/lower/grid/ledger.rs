//! The balances of a discrete-time model.

use super::{Builder, Store, StoreId};
use crate::lower::ledger::{Account, Ledger};
use crate::milp::model::{Domain, Label, Lagged, Timeline};

impl Store {
    pub fn limits(&self) -> Domain {
        Domain::between(self.minimum, self.capacity)
    }

    /// The opening stock, deliveries and orders.
    pub fn external(&self) -> Vec<(i64, f64)> {
        let shipments = self.shipments.iter().map(|&(when, amount)| (when.booked(amount < 0.0), amount));
        shipments.chain([(0, self.initial)]).collect()
    }

    /// All that is delivered or ordered between a point and the next.
    pub(super) fn shipped_after(&self, t: i64) -> f64 {
        let between = self.shipments.iter().filter(|(when, _)| !when.is_exact() && when.early == t);
        between.map(|(_, amount)| amount.abs()).sum()
    }
}

impl Builder<'_, '_> {
    /// Adds the balance of an account, and returns its level.
    pub fn balance(&mut self, ledger: Ledger, account: Account) -> Option<Timeline> {
        account.balance(&mut self.model, ledger, self.grid.clock.last)
    }

    /// Balances a store directly against the operations that move it.
    pub fn balance_store(&mut self, ledger: Ledger, id: StoreId, label: Label) {
        let store = &self.grid.stores[id];
        let changes = [self.moved(self.grid.moves_of(id)), self.dispatched(id)].concat();
        let account = Account {
            labels: vec![label],
            span: store.span,
            level: store.limits(),
            changes,
            external: store.external(),
        };
        self.levels[id] = self.balance(ledger, account).into_iter().collect();
    }

    /// What moves between two time points is not in the booked stock, but must fit in the tank:
    ///
    /// ```text
    /// level[t] + what may have arrived or not yet left in (t, t+1) <= capacity
    /// ```
    pub(super) fn room_between_points(&mut self) {
        let grid = self.grid;
        for (id, store) in grid.stores.iter().filter(|(_, store)| store.capacity.is_finite()) {
            let mut held = self.in_doubt(id);
            if held.is_empty() && store.shipments.iter().all(|(when, _)| when.is_exact()) {
                continue;
            }
            held.extend(self.levels[id].iter().map(|level| level.lagged(0, 1.0)));
            let series = self.model.series("room", &[&store.label], store.span);
            for t in 0..=grid.clock.last {
                self.model
                    .row(series.at(t))
                    .lagged(&held, t, 1.0)
                    .at_most(store.capacity - store.shipped_after(t));
            }
        }
    }

    /// What may be in a store after a point, and is not in its level there.
    pub(super) fn in_doubt(&self, id: StoreId) -> Vec<Lagged> {
        let between = self.orders_of(id).filter(|(order, _)| !self.grid.points.window(order.due).is_exact());
        self.moves_in_doubt(id)
            .into_iter()
            .chain(between.map(|(_, columns)| columns.on_time.lagged(0, 1.0)))
            .collect()
    }

    pub(super) fn moves_in_doubt(&self, id: StoreId) -> Vec<Lagged> {
        let (grid, mut held) = (self.grid, Vec::new());
        for (operation, movement) in grid.moves_of(id).filter(|(_, movement)| !movement.is_exact()) {
            let sign = if movement.is_outflow() { -1.0 } else { 1.0 };
            let terms = (movement.when.early..movement.when.late)
                .flat_map(|lag| self.moved_after(operation, movement, lag));
            held.extend(terms.map(|term| Lagged { coefficient: sign * term.coefficient, ..term }));
        }
        held
    }
}
