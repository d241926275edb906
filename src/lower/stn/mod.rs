//! The State-Task Network (Kondili, Pantelides and Sargent 1993; Shah, Pantelides and Sargent 1993).
//!
//! ```text
//! unit:     sum of w[i,t'] over i on j and t - p[i] < t' <= t  <=  1
//! balance:  stock[k,t] = stock[k,t-1] + sum of fraction * b[i,t-offset] + deliveries - orders
//! ```

mod changeover;

use super::Framework;
use super::grid::{self, Builder, Grid, Ledger, Pooling};

pub const STN: Framework = Framework {
    name: "stn",
    title: "State-Task Network",
    expresses: &[grid::FEATURES],
    reasons: &[],
    time: super::TimeModel::Grid,
    objection: grid::objection,
    advice: grid::advice,
    lowering: |plant, options| Grid::new(plant, options, Pooling::if_asked(options))?.lower(options, rows),
};

fn rows(builder: &mut Builder<'_, '_>) {
    builder.one_thing_at_a_time();
    for (id, store) in builder.grid.stores.iter() {
        builder.balance_store(Ledger::STOCK, id, store.label.clone());
    }
    builder.resource_limits();
    if builder.published_changeovers() {
        builder.pending = Some(Box::new(changeover::Pairs::new(builder)));
    } else {
        builder.unit_states(Ledger::STATE);
    }
}
