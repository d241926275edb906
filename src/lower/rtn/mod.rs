//! The Resource-Task Network (Pantelides 1994). Units, materials, utilities and the states of a unit are all
//! resources, with one balance:
//!
//! ```text
//! R[r,t] = R[r,t-1] + sum over i and offsets q of (mu[r,i,q] N[i,t-q] + nu[r,i,q] b[i,t-q]) + external[r,t]
//! ```
//!
//! Identical units are one resource, so their starts N are integers. Decoding gives each batch a unit.

use super::Framework;
use super::grid::{self, Account, Builder, Content, Grid, Ledger, OperationId, Pooling};
use crate::base::Span;
use crate::milp::model::{Domain, Label};
use crate::plant::Affine;

pub const RTN: Framework = Framework {
    name: "rtn",
    title: "Resource-Task Network",
    expresses: &[grid::FEATURES],
    reasons: &[],
    time: super::TimeModel::Grid,
    objection: grid::objection,
    advice: grid::advice,
    lowering: |plant, options| Grid::new(plant, options, Pooling::IdenticalUnits)?.lower(options, rows),
};

const RESOURCES: Ledger = Ledger { level: "excess", balance: "resource_balance" };

fn rows(builder: &mut Builder<'_, '_>) {
    let grid = builder.grid;
    let one = Affine { fixed: 1.0, per_size: 0.0 };
    for pool in grid.equipment.values().filter(|pool| !pool.operations.is_empty()) {
        let users: Vec<_> =
            pool.operations.iter().map(|&id| (id, one, (0, grid.operations[id].length))).collect();
        renewable(builder, pool.label.of_kind("unit"), pool.span, &users, vec![(0, pool.count())]);
    }
    for (id, store) in grid.stores.iter() {
        let material = matches!(store.content, Content::Material(_));
        builder.balance_store(
            RESOURCES,
            id,
            if material { store.label.of_kind("material") } else { store.label.clone() },
        );
    }
    for (id, users) in grid.limited_resources() {
        let utility = &grid.plant.resources[id];
        // A balance needs a finite supply, and this much can never run short.
        let ample: f64 = users.iter().map(|&(id, usage)| greatest_use(grid, id, usage.amount)).sum();
        let spells = users
            .iter()
            .flat_map(|&(id, usage)| usage.spells.iter().map(move |spell| (id, usage.amount, *spell)));
        let users: Vec<_> = spells.collect();
        let mut before = 0.0;
        let supply = grid.points.capacities(&utility.capacity).into_iter().map(|capacity| {
            let now = if capacity.is_finite() { capacity } else { ample };
            now - std::mem::replace(&mut before, now)
        });
        renewable(
            builder,
            Label::of(&utility.name).of_kind("utility"),
            utility.span,
            &users,
            (0..).zip(supply).collect(),
        );
    }
    builder.unit_states(RESOURCES);
    if builder.options.runs(&grid::passes::SUMMABLE_ROWS) {
        builder.one_thing_at_a_time();
        builder.resource_limits();
    }
}

/// A resource that an operation takes some steps after its start, and gives back at a later one.
fn renewable(
    builder: &mut Builder<'_, '_>,
    label: Label,
    span: Span,
    users: &[(OperationId, Affine, (i64, i64))],
    external: Vec<(i64, f64)>,
) {
    let mut changes = Vec::new();
    for &(id, amount, (from, to)) in users {
        let taken = Affine { fixed: -amount.fixed, per_size: -amount.per_size };
        changes.extend(builder.amount(id, taken, from).chain(builder.amount(id, amount, to)));
    }
    builder.balance(
        RESOURCES,
        Account { labels: vec![label], span, level: Domain::NON_NEGATIVE, changes, external },
    );
}

fn greatest_use(grid: &Grid<'_>, id: OperationId, amount: Affine) -> f64 {
    let operation = &grid.operations[id];
    grid.equipment[operation.equipment[0]].count()
        * amount.at(operation.size.min).max(amount.at(operation.size.max))
}
