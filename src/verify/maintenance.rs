//! Maintenance: its length, its window, and how often it happens.

use super::Findings;
use super::scene::{Run, Scene, interval};
use crate::base::number::hours;
use crate::plant::{Maintenance, MaintenanceId, Timing};
use crate::schedule::Downtime;

pub fn check(scene: &Scene, downtimes: &[Downtime], found: &mut Findings) {
    let mut occurrences = scene.plant.maintenance.map(|_, _| 0_usize);
    for downtime in downtimes {
        occurrences[downtime.maintenance] += 1;
        occurrence(scene, downtime, found);
    }
    for (id, maintenance) in scene.plant.maintenance.iter() {
        match maintenance.timing {
            Timing::Once { .. } if occurrences[id] > 1 => {
                let message =
                    format!("{} happens {} times; it must happen once", maintenance.name, occurrences[id]);
                found.add("maintenance-count", None, message);
            }
            Timing::Once { .. } => {}
            Timing::Every(period) => {
                recurrence(scene, maintenance, period.hours(), &Periods::new(scene, id, downtimes), found)
            }
        }
    }
}

/// When a maintenance that happens once may start.
pub fn window(earliest: f64, latest: f64) -> String {
    if earliest == latest {
        format!("at {}", hours(earliest))
    } else {
        format!("from {}", interval(earliest, latest))
    }
}

fn occurrence(scene: &Scene, &Downtime { maintenance, start, end }: &Downtime, found: &mut Findings) {
    let maintenance = &scene.plant.maintenance[maintenance];
    let what = || format!("{} at {}", maintenance.name, hours(start));
    scene.check_horizon(start, end, what, found);
    let takes = maintenance.duration.hours();
    if !scene.clock.same(end - start, takes) {
        found.add(
            "duration",
            start,
            format!("{} lasts {}; it takes {}", what(), hours(end - start), hours(takes)),
        );
    }
    if let Timing::Once { earliest, latest } = maintenance.timing {
        let (earliest, latest) = (earliest.hours(), latest.hours());
        if scene.clock.before(start, earliest) || scene.clock.before(latest, start) {
            found.add(
                "maintenance-window",
                start,
                format!("{} must start {}", what(), window(earliest, latest)),
            );
        }
    }
}

fn recurrence(
    scene: &Scene,
    maintenance: &Maintenance,
    period: f64,
    periods: &Periods,
    found: &mut Findings,
) {
    for (since, runs) in periods.batches() {
        let late = runs.into_iter().filter(|run| scene.clock.before(since + period, run.end));
        let Some(run) = late.min_by(|a, b| a.end.total_cmp(&b.end)) else { continue };
        let (batch, name) = (scene.describe(run), &maintenance.name);
        let message = format!(
            "{batch} ends at {}, with no {name} since {}; it is due every {}",
            hours(run.end),
            hours(since),
            hours(period)
        );
        found.add("maintenance-overdue", run.start, message);
    }
}

/// The horizon, cut at the occurrences of one maintenance.
pub struct Periods<'s> {
    scene: &'s Scene<'s>,
    maintenance: &'s Maintenance,
    ends: Vec<f64>,
}

impl<'s> Periods<'s> {
    pub fn new(scene: &'s Scene, id: MaintenanceId, downtimes: &[Downtime]) -> Self {
        let own = downtimes.iter().filter(|downtime| downtime.maintenance == id);
        let mut ends: Vec<f64> = own.map(|downtime| scene.clock.snap(downtime.end)).collect();
        ends.sort_by(f64::total_cmp);
        Self { scene, maintenance: &scene.plant.maintenance[id], ends }
    }

    pub fn is_undivided(&self) -> bool {
        self.ends.is_empty()
    }

    /// When each period begins, and its batches on the units of the maintenance.
    pub fn batches(&self) -> Vec<(f64, Vec<&'s Run<'s>>)> {
        let mut periods: Vec<_> = [0.0].iter().chain(&self.ends).map(|since| (*since, Vec::new())).collect();
        for run in self.scene.runs_on(&self.maintenance.units) {
            periods[self.ends.partition_point(|end| *end <= run.end)].1.push(run);
        }
        periods
    }
}
