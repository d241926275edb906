//! The Resource-Task Network on event points (Castro, Barbosa-Povoa, Matos and Novais 2004), with a binary w and a
//! size for each task and pair of points.
//!
//! ```text
//! unit:    free[j,n] = free[j,n-1] - sum of w[i,n,n'] + sum of w[i,n',n],   1 before the first point
//! timing:  T[n'] - T[n] >= sum over i on j of the hours of (i,n,n'),   with = where the batch must end on its point
//! ```
//!
//! `-O1` counts on the right all that lies between n and n', and not only what spans them.

use super::ledger::{Account, Ledger};
use super::points::{self, Builder, Fit, Network, Passage, Stretch, at};
use super::{Framework, Suitability, labels};
use crate::milp::model::{Constraint, Domain, Label, Lagged, Linear, Relation};
use crate::plant::UnitId;

pub const RTN_EVENTS: Framework = Framework {
    name: "rtn-events",
    title: "Resource-Task Network on event points",
    expresses: &[points::FEATURES, points::OF_EACH_BATCH],
    reasons: points::REASONS,
    time: super::TimeModel::Points(points::count),
    objection: points::objection,
    advice: |plant| (Suitability::OnRequest, points::advice(plant).1),
    lowering: |plant, options| Network::new(plant).lower(options, |points| points.powi(4) / 10.0, rows),
};

fn rows(builder: &mut Builder<'_, '_>) {
    builder.passages(pairs);
    for unit in builder.network.plant.units.ids() {
        unit_balance(builder, unit);
        timing(builder, unit);
    }
}

fn pairs(builder: &mut Builder<'_, '_>, stretch: &Stretch) -> Passage {
    let legs = (*stretch.spans.start()..=(stretch.last - stretch.first).min(*stretch.spans.end())).map(
        |intervals| {
            let labels = [&stretch.labels[..], &[Label::number(intervals).of_kind("over")]].concat();
            builder.leg(stretch, intervals, labels)
        },
    );
    Passage::of_legs(legs.collect())
}

fn unit_balance(builder: &mut Builder<'_, '_>, unit: UnitId) {
    let (plant, operations) = (builder.network.plant, builder.network.on(unit).map(|(id, _)| id));
    let taken =
        builder.starts(operations.clone()).into_iter().map(|start| Lagged { coefficient: -1.0, ..start });
    let account = Account {
        labels: vec![labels::unit(plant, unit)],
        span: plant.units[unit].span,
        level: Domain::FRACTION,
        changes: taken.chain(builder.ends(operations)).collect(),
        external: vec![(0, 1.0)],
    };
    account.balance(&mut builder.model, Ledger { level: "free", balance: "unit" }, builder.last);
}

fn timing(builder: &mut Builder<'_, '_>, unit: UnitId) {
    let (plant, last) = (builder.network.plant, builder.last);
    let (all, exact) =
        (builder.on_unit(unit, |_, _| true).legs, builder.on_unit(unit, |_, fit| fit == Fit::Exact).legs);
    for intervals in 1..=last {
        let (labels, span) =
            ([&labels::unit(plant, unit), &Label::number(intervals).of_kind("over")], plant.units[unit].span);
        let series = builder.model.series("timing", &labels, span);
        for n in 0..=last - intervals {
            let (time, within) = (builder.between(n, n + intervals), builder.optimized());
            let mut row = builder.model.row(series.at(n)).linear(&time, -1.0);
            for (spanned, leg) in all.iter().filter(|(spanned, _)| within || *spanned == intervals) {
                row = (n..=n + intervals - spanned).fold(row, |row, m| row.lagged(&leg.hours, m, 1.0));
            }
            row.at_most(0.0);
            let (mut runs, mut hours) = (Linear::default(), Linear::default());
            for (_, leg) in exact.iter().filter(|(spanned, _)| *spanned == intervals) {
                runs.add_scaled(&at(&leg.count, n), 1.0);
                hours.add_scaled(&at(&leg.hours, n), 1.0);
            }
            builder.cases(
                "no_wait",
                &labels,
                n,
                span,
                [(runs, vec![Constraint::new(time, Relation::AtMost, hours)])],
            );
        }
    }
}
