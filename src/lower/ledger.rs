//! The balance of anything that is counted at every time point:
//!
//! ```text
//! level[t] = level[t-1] + what operations put in at t - what they take out + external[t]
//! ```

use crate::base::Span;
use crate::milp::model::{Domain, Label, Lagged, Model, Timeline};

/// The families in which a framework keeps its balances.
#[derive(Clone, Copy)]
pub struct Ledger {
    pub level: &'static str,
    pub balance: &'static str,
}

impl Ledger {
    pub const STOCK: Ledger = Ledger { level: "stock", balance: "balance" };
    pub const STATE: Ledger = Ledger { level: "state", balance: "state_flow" };
}

pub struct Account {
    pub labels: Vec<Label>,
    pub span: Span,
    /// One that is always 0 needs no columns.
    pub level: Domain,
    pub changes: Vec<Lagged>,
    /// By time point, the opening level included.
    pub external: Vec<(i64, f64)>,
}

impl Account {
    /// Adds its balance at each time point up to the `last`, and returns its level.
    pub fn balance(mut self, model: &mut Model, ledger: Ledger, last: i64) -> Option<Timeline> {
        let (labels, points) = (self.labels.iter().collect::<Vec<_>>(), 0..=last);
        let level = (self.level.upper > 0.0).then(|| {
            let series = model.series(ledger.level, &labels, self.span);
            model.timeline(series, points.clone(), self.level)
        });
        let rise: Vec<Lagged> =
            level.iter().flat_map(|level| [level.lagged(0, 1.0), level.lagged(1, -1.0)]).collect();
        self.external.sort_by_key(|(point, _)| *point);
        let mut external = self.external.into_iter().peekable();
        let series = model.series(ledger.balance, &labels, self.span);
        for t in points {
            let added = std::iter::from_fn(|| external.next_if(|(point, _)| *point == t))
                .map(|(_, amount)| amount)
                .sum();
            model.row(series.at(t)).lagged(&rise, t, 1.0).lagged(&self.changes, t, -1.0).equals(added);
        }
        level
    }
}
