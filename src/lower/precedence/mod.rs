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
use super::{Framework, Suitability, grid};
use crate::base::text;
use crate::milp::model::{Domain, Linear};
use crate::plant::{Plant, UnitId};

pub const PRECEDENCE: Framework = Framework {
    name: "precedence",
    title: "General precedence",
    expresses: &[lots::FEATURES, lots::BEYOND_THE_GRAPH],
    objection: lots::objection,
    reasons: &[],
    time: super::TimeModel::Sequence,
    advice,
    lowering: |plant, options| {
        lots::check_size(plant, options)?;
        Lots::new(plant, options.level_by(&lots::SEQUENCE_BOUNDS)).lower(options, rows)
    },
};

/// A grid counts repeated lots without telling them apart, and so wins where they are many and the steps are few.
fn advice(plant: &Plant) -> (Suitability, String) {
    let starts =
        grid::Clock::new(plant).map_or(u64::MAX, |clock| clock.last as u64 * plant.recipes().count() as u64);
    let fit = if lots::pairs(plant) <= starts { Suitability::Tailored } else { Suitability::Good };
    let lots = plant.jobs.values().map(|job| job.lots.most as usize).sum();
    (fit, format!("the plant is jobs alone, with {} to put in order", text::counted(lots, "lot")))
}

/// What alone keeps it from a plant that it would suit better than `fit`. A grid can be very slow on such a plant.
pub fn near_miss(plant: &Plant, fit: Suitability) -> Option<String> {
    let (maintenance, _) = lots::carried_changeover(plant)?;
    let expressed = super::Feature::used_by(plant).into_iter().all(|(used, _)| PRECEDENCE.can_express(used));
    (expressed && advice(plant).0 < fit).then(|| format!("{} has no `resets changeover`", maintenance.name))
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

fn general(builder: &mut Builder<'_, '_>, unit: UnitId) {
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
