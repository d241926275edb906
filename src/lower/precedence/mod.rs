//! General precedence (Méndez, Henning and Cerdá 2001): one binary for the order of each two nodes that may meet.
//!
//! ```text
//! order:  assign[a,j] and assign[b,j]  implies  a is before b if before[a,b], and else b is before a
//! ```
//!
//! That asks for a changeover between batches that are not neighbours. A unit on which this could be wrong has
//! immediate precedence instead.

mod implied;

use super::lots::{self, Builder, Lots, NodeId};
use super::{Feature, Framework, Suitability, grid};
use crate::base::text;
use crate::milp::model::{Domain, Linear};
use crate::plant::{Plant, UnitId};

pub const PRECEDENCE: Framework = Framework {
    name: "precedence",
    title: "General precedence",
    expresses: &[lots::FEATURES, lots::BEYOND_THE_GRAPH, &[Feature::HeatExchange]],
    objection: lots::objection,
    reasons: &[],
    time: super::TimeModel::Sequence,
    advice,
    lowering: |plant, options| {
        lots::check_size(plant, options)?;
        Lots::new(plant, options.level_by(&lots::SEQUENCE_BOUNDS)).lower(options, None, rows)
    },
};

/// What a grid has in its balances and its costs at no charge, and a sequence only by many more binaries.
const BETTER_ON_A_GRID: &[Feature] =
    &[Feature::Materials, Feature::ChangingPrices, Feature::RecurringMaintenance, Feature::Pausing];
/// A grid with more nonzeros is slow whatever it has.
const SMALL_GRID: f64 = 3e5;

/// A grid counts repeated lots without telling them apart, and so wins where they are many and the steps are few.
fn advice(plant: &Plant) -> (Suitability, String) {
    let clock = grid::Clock::new(plant).ok();
    let starts = clock.map_or(u64::MAX, |clock| clock.last as u64 * plant.recipes().count() as u64);
    let is_small = clock.is_some_and(|clock| grid::likely_nonzeros(plant, clock) <= SMALL_GRID);
    let suits_a_grid =
        is_small && Feature::used_by(plant).iter().any(|(used, _)| BETTER_ON_A_GRID.contains(used));
    if plant.tasks.values().any(|task| task.stage.is_none() && !task.cleaning) {
        let fit = if is_small || lots::open_batches(plant) > 0 {
            Suitability::OnRequest
        } else {
            Suitability::Tailored
        };
        return (fit, "every batch has a fixed size".to_owned());
    }
    let fit =
        if lots::pairs(plant) <= starts && !suits_a_grid { Suitability::Tailored } else { Suitability::Good };
    let lots = plant.jobs.values().map(|job| job.lots.most as usize).sum();
    (fit, format!("the plant is jobs alone, with {} to put in order", text::counted(lots, "lot")))
}

fn rows(builder: &mut Builder<'_, '_>) {
    for unit in builder.lots.plant.units.ids() {
        if builder.lots.changes_are_transitive(unit) {
            general(builder, unit);
        } else {
            builder.path(unit);
        }
    }
    if builder.optimized() {
        implied::rows(builder);
    }
}

pub(super) fn general(builder: &mut Builder<'_, '_>, unit: UnitId) {
    let lots = builder.lots;
    for (a, b) in builder.pairs_on(unit) {
        if lots.may_precede(a, b) && lots.may_precede(b, a) {
            builder.columns.before.entry((a, b)).or_insert_with(|| {
                let labels = [&lots.nodes[a].label, &lots.nodes[b].label];
                let series = builder.model.series("before", &labels, lots.nodes[a].span);
                builder.model.column(series, Domain::BINARY)
            });
        }
        let disjuncts = [(a, b), (b, a)].map(|(first, second)| {
            let when =
                vec![before(builder, first, second), builder.assigned(a, unit), builder.assigned(b, unit)];
            let gap = lots.change(unit, Some(first), second).map_or(0.0, |change| change.hours);
            builder.precedes(unit, (first, second), gap, when)
        });
        builder.either("order", unit, (a, b), disjuncts.into());
    }
}

/// 1 if `a` is before `b`, given that they share a unit with general precedence. Where neither order fits, the rows of
/// one of them keep the two apart.
fn before(builder: &Builder<'_, '_>, a: NodeId, b: NodeId) -> Linear {
    if b < a {
        return before(builder, b, a).complement();
    }
    match builder.columns.before.get(&(a, b)) {
        Some(&column) => column.into(),
        None => Linear::constant(f64::from(!builder.lots.may_precede(b, a))),
    }
}
