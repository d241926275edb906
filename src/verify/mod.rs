//! Replays a schedule against the meaning of its plant. Shares no logic with any lowering.
//!
//! A [`Scene`] puts the batches on one clock. Each other file checks one part of the language against it.

mod age;
mod assumed;
mod batch;
mod booking;
mod calendar;
mod campaign;
mod changeover;
mod cycle;
mod family;
mod heat;
mod hold;
mod job;
mod level;
mod lot;
mod maintenance;
mod measure;
pub mod operation;
mod order;
mod passage;
mod pauses;
mod pin;
pub mod pipeline;
mod placement;
pub mod plan;
mod ramp;
mod replay;
mod requirement;
mod resource;
mod routing;
mod scene;
mod stock;
mod stretch;
mod swap;
mod tank;
#[cfg(test)]
mod tests;
mod together;
mod tolerance;
mod unit;
mod verified;

pub use assumed::verify_given;
pub use replay::{
    Activity, ActivityKind, Costs, Curve, Finding, Heat, Journey, MatchReview, Replay, Service, StreamProfile,
};
pub use tolerance::instant;
pub use verified::Verified;

use crate::base::number::hours;
use crate::plant::{Plant, UnitId};
use crate::schedule::Schedule;
use scene::Scene;

/// Lists every violation, completes what the schedule left out, and recomputes the objective.
pub fn verify(plant: &Plant, schedule: &Schedule) -> Replay {
    let mut found = Findings::default();
    let mut schedule = finite_part(schedule, &mut found);
    schedule.sort();
    let mut scene = Scene::new(plant, &schedule);

    lot::assign(&mut scene);
    schedule.batches = scene.runs.iter().map(|run| run.batch.clone()).collect();
    if let unlisted @ [_, ..] = &hold::unlisted(&scene, &schedule.maintenance)[..] {
        schedule.batches.extend_from_slice(unlisted);
        schedule.sort();
        scene = Scene::new(plant, &schedule);
    }
    batch::check(&scene, &mut found);
    let lots = job::check(&scene, &mut found);
    hold::check(&scene, &lots, &mut found);
    let (handovers, journeys) = passage::check(&scene, &lots, &mut found);
    campaign::check(&scene, &mut found);

    placement::complete(&scene, &mut schedule, &mut found);
    maintenance::check(&scene, &schedule.maintenance, &mut found);
    let units: Vec<UnitId> = plant.units.ids().collect();
    let usage = unit::check(&scene, &units, &schedule.maintenance, &schedule.changeovers, &mut found);

    calendar::check(&scene, &schedule.changeovers, &mut found);
    pin::check(&scene, &schedule, &mut found);
    together::check(&scene, &mut found);

    let mut movements = stock::movements(&scene);
    let orders = order::serve(&scene, &mut schedule.dispatches, &mut movements, &mut found);
    let unrouted = routing::complete(&scene, &movements, &mut schedule.transfers, &mut found);
    let tank_levels = tank::check(&scene, &schedule.transfers, &unrouted, &mut found);
    let stock = stock::check(&scene, &movements, &unrouted, &mut found);
    let near_expiry = age::check(&scene, &movements, &mut found);
    let resource_use = resource::check(&scene, &usage, &mut found);

    let heat = heat::check(&scene, &schedule.matches, &mut found);

    let costs = measure::costs(&scene, unit::changeover_cost(&usage), &stock, &resource_use, &orders, &heat);
    let output = measure::output(plant, &stock, &orders);
    let measures = measure::all(&scene, costs, &output, &usage, &heat, cycle::time(&scene, &mut found));
    requirement::check(&scene, &stock, &measures, &mut found);

    let mut warnings = Findings::default();
    let swaps = if plant.forbid_swaps.is_some() { &mut found } else { &mut warnings };
    swap::check(&scene, &handovers, &schedule.transfers, swaps);

    // A changeover that no rule needs stays only where it may explain a violation.
    schedule.changeovers = usage.iter().flat_map(|unit| &unit.changeovers.needed).copied().collect();
    if !found.0.is_empty() {
        schedule.changeovers.extend(usage.iter().flat_map(|unit| &unit.changeovers.spare));
    }
    schedule.sort();

    Replay {
        schedule,
        violations: found.dated(plant).by_time(),
        warnings: warnings.dated(plant).by_time(),
        objective: plant.objective.value(&measures),
        measures,
        costs,
        activities: usage.iter().map(|unit| unit.activities(&scene)).collect(),
        journeys,
        stock,
        near_expiry,
        output,
        tank_levels,
        orders,
        resource_use,
        heat,
    }
}

#[derive(Default)]
struct Findings(Vec<Finding>);

impl Findings {
    fn add(&mut self, kind: &'static str, time: impl Into<Option<f64>>, message: String) {
        self.0.push(Finding { kind, time: time.into(), message });
    }

    /// With a calendar, each names the date of its time.
    fn dated(mut self, plant: &Plant) -> Self {
        for finding in &mut self.0 {
            if let Some((time, date)) = finding.time.and_then(|time| Some((time, plant.date(time)?))) {
                finding.message += &format!(" ({} is {} {date})", hours(time), date.weekday());
            }
        }
        self
    }

    /// Those that concern the whole schedule come last.
    fn by_time(mut self) -> Vec<Finding> {
        self.0.sort_by(|a, b| a.time.unwrap_or(f64::INFINITY).total_cmp(&b.time.unwrap_or(f64::INFINITY)));
        self.0
    }
}

/// Leaves out what cannot be replayed: no comparison with a NaN would ever fail.
fn finite_part(schedule: &Schedule, found: &mut Findings) -> Schedule {
    let mut schedule = schedule.clone();
    let mut finite = |what: &str, numbers: &[f64]| {
        let finite = numbers.iter().all(|number| number.is_finite());
        if !finite {
            found.add("not-a-number", None, format!("{what} has a time or an amount that is not a number"));
        }
        finite
    };
    schedule.batches.retain(|batch| {
        finite("a batch", &[&[batch.start, batch.end, batch.size][..], &batch.fractions].concat())
    });
    schedule.maintenance.retain(|downtime| finite("a maintenance", &[downtime.start, downtime.end]));
    schedule.changeovers.retain(|slot| finite("a changeover", &[slot.start, slot.end]));
    schedule.dispatches.retain(|part| finite("a dispatch", &[part.due, part.time, part.amount]));
    schedule.matches.retain(|one| {
        finite("a match", &[one.start, one.end, one.heat, one.hot.batch_start, one.cold.batch_start])
    });
    schedule.transfers.retain(|transfer| {
        finite("a transfer", &[transfer.time, transfer.end.unwrap_or(0.0), transfer.amount])
    });
    schedule
}
