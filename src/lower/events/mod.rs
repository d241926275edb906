//! Global event points (Maravelias and Grossmann 2003), with a binary for each start and each finish.
//!
//! ```text
//! carry:  start[i,n-1] + through[i,n-1] = finish[i,n] + through[i,n],   and the same for the size
//! unit:   sum of start[i,n] + through[i,n] over i on j  <=  1
//! ```
//!
//! `-O0` times each batch as published. `-O1` keeps one clock for each unit, which needs no big-M for that.

mod timing;

use super::points::{self, Builder, Network, Passage, Stretch, Tally};
use super::{Framework, labels};
use crate::milp::model::Domain;

pub const EVENTS: Framework = Framework {
    name: "events",
    title: "State-Task Network on event points",
    expresses: &[points::FEATURES, points::OF_EACH_BATCH],
    reasons: points::REASONS,
    time: super::TimeModel::Points(points::count),
    objection: points::objection,
    advice: points::advice,
    lowering: |plant, options| {
        Network::new(plant).lower(options, nonzeros, |builder| {
            builder.passages(carry);
            units(builder);
        })
    },
};

pub fn nonzeros(points: f64) -> f64 {
    points * (points + 50.0)
}

pub fn carry(builder: &mut Builder<'_, '_>, stretch: &Stretch) -> Passage {
    let (first, last, fewest, most) =
        (stretch.first, stretch.last, *stretch.spans.start(), *stretch.spans.end());
    if fewest == most {
        return Passage::of_legs(vec![builder.leg(stretch, most, stretch.labels.clone())]);
    }
    let start = builder.tally(
        ["start", "size", "size_min", "size_max"],
        stretch,
        first..=last - fewest,
        Domain::BINARY,
    );
    let finish = builder.tally(
        ["finish", "finish_size", "finish_min", "finish_max"],
        stretch,
        first + fewest..=last,
        Domain::BINARY,
    );
    let through = builder.tally(
        ["through", "through_size", "through_min", "through_max"],
        stretch,
        first + 1..=last - 1,
        Domain::FRACTION,
    );
    let passage = Passage { start, finish, through, legs: Vec::new() };
    let mut arriving = Tally::default();
    arriving.add(&passage.running(), 1);
    builder.conserve(
        ["carry", "carry_size"],
        stretch,
        &arriving,
        &Tally::sum([&passage.finish, &passage.through]),
    );
    if most < last - first {
        let series = builder.series("started_lately", stretch);
        for n in first + 1..last {
            let row = builder.model.row(series.at(n)).lagged(&passage.through.count, n, 1.0);
            (1..most).fold(row, |row, ago| row.lagged(&passage.start.count, n - ago, -1.0)).at_most(0.0);
        }
    }
    passage
}

/// Each unit runs one thing at a time, and has the time for it.
pub fn units(builder: &mut Builder<'_, '_>) {
    let plant = builder.network.plant;
    for (id, unit) in plant.units.iter() {
        let running = builder.on_unit(id, |_, _| true).running().count;
        let series = builder.model.series("unit", &[&labels::unit(plant, id)], unit.span);
        for n in 0..builder.last {
            builder.model.row(series.at(n)).lagged(&running, n, 1.0).at_most(1.0);
        }
        if builder.optimized() {
            builder.clock(id);
        } else {
            timing::work_fits(builder, id);
        }
    }
    if !builder.optimized() {
        timing::finishing_times(builder);
    }
}
