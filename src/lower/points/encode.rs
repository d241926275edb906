//! From a schedule to the points of an event-point model. The solver finds their times and the sizes anew.

use std::collections::BTreeMap;

use super::decode::Decoder;
use super::{Fit, Network, OperationId, Role, at};
use crate::base::{Code, Diagnostic};
use crate::milp::model::{Col, Lagged, Linear};
use crate::plant::Plant;
use crate::schedule::Schedule;

/// Hours within which two times share a point.
const INSTANT: f64 = 1e-5;

/// A batch or a maintenance, with the time of its start and of the end of each phase.
struct Run {
    operation: OperationId,
    marks: Vec<f64>,
}

/// The number of points with which a model has a schedule, or one as good.
pub fn points_for(plant: &Plant, schedule: &Schedule) -> u32 {
    let network = Network::new(plant);
    network.instants(&network.runs(schedule), true).len() as u32
}

impl Network<'_> {
    fn runs(&self, schedule: &Schedule) -> Vec<Run> {
        let mut runs: Vec<Run> = Vec::new();
        for batch in &schedule.batches {
            let Some((id, operation)) = self.batches_of(batch.task).find(|(_, op)| op.units == [batch.unit])
            else {
                continue;
            };
            let mut marks = vec![batch.start];
            for phase in &operation.phases[..operation.phases.len() - 1] {
                marks.push(marks[marks.len() - 1] + phase.duration.at(batch.size));
            }
            marks.push(batch.end);
            runs.push(Run { operation: id, marks });
        }
        // A campaign and its members all run from the first start to the last end.
        for campaign in self.operations.ids() {
            let is_member = |run: &Run| matches!(self.operations[run.operation].role, Role::Member(_, of) if of == campaign);
            let times = runs.iter().filter(|run| is_member(run)).flat_map(|run| run.marks.iter().copied());
            let Some(marks) =
                times.clone().reduce(f64::min).zip(times.reduce(f64::max)).map(|(a, b)| vec![a, b])
            else {
                continue;
            };
            runs.iter_mut().filter(|run| is_member(run)).for_each(|run| run.marks.clone_from(&marks));
            runs.push(Run { operation: campaign, marks });
        }
        for downtime in &schedule.maintenance {
            let own =
                self.operations.iter().find(|(_, op)| op.role == Role::Maintenance(downtime.maintenance));
            runs.extend(
                own.map(|(operation, _)| Run { operation, marks: vec![downtime.start, downtime.end] }),
            );
        }
        runs
    }

    /// The times that need a point, in order. Without `all`, an end that may be booked late has none.
    fn instants(&self, runs: &[Run], all: bool) -> Vec<f64> {
        let mut times = vec![0.0];
        times.extend(self.anchors.iter().map(|(time, _)| time.hours()));
        for Run { operation, marks } in runs {
            let loose = !all && self.operations[*operation].last_fit() == Some(Fit::Early);
            times.extend(&marks[..marks.len() - usize::from(loose)]);
        }
        let latest = runs.iter().flat_map(|run| &run.marks).fold(0.0, |latest, time| time.max(latest));
        times.push(if self.may_close_early() && latest > INSTANT { latest } else { self.horizon });
        times.sort_by(f64::total_cmp);
        times.dedup_by(|later, earlier| *later - *earlier < INSTANT);
        times
    }
}

impl Decoder<'_> {
    pub(super) fn deciding_values(&self, schedule: &Schedule) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let (network, points) = (&self.network, self.times.columns().count());
        let runs = network.runs(schedule);
        let [all, fewest] = [true, false].map(|all| network.instants(&runs, all));
        if fewest.len() > points {
            let message = format!("this schedule does not fit on {points} event points");
            return Err(Diagnostic::error(Code::BadSchedule, message)
                .help(format!("it fits with `--events {}`", fewest.len())));
        }
        let mut instants = if all.len() <= points { all } else { fewest };
        if let Some(step) = self.spacing.step {
            let steps = (0..=network.plant.horizon.value.floor(step)).rev().map(|n| step.times(n).hours());
            let free = steps.filter(|time| instants.iter().all(|taken| (taken - time).abs() >= INSTANT));
            instants.extend(free.take(points - instants.len()).collect::<Vec<_>>());
            instants.sort_by(f64::total_cmp);
        }
        let point = |time: f64| instants.partition_point(|instant| *instant < time - INSTANT) as i64;
        let marked = self
            .passages
            .values()
            .flatten()
            .flat_map(|passage| passage.start.count.iter().chain(&passage.finish.count));
        let columns = marked
            .map(|term| term.timeline)
            .chain(self.anchored.iter().copied())
            .flat_map(|timeline| timeline.columns());
        let mut values: BTreeMap<Col, f64> = columns.map(|column| (column, 0.0)).collect();
        let mut set = |chosen: Linear| values.extend(chosen.terms.iter().map(|(column, _)| (*column, 1.0)));
        for ((time, _), on) in network.anchors.iter().zip(&self.anchored) {
            set(Linear::default().plus(on.at(point(time.hours())), 1.0));
        }
        for Run { operation, marks } in &runs {
            for (passage, marks) in self.passages[*operation].iter().zip(marks.windows(2)) {
                let (from, to) = (point(marks[0]), point(marks[1]));
                let leg: Option<&[Lagged]> = passage
                    .legs
                    .iter()
                    .find(|(intervals, _)| *intervals == to - from)
                    .map(|(_, leg)| &leg.count[..]);
                if passage.legs.is_empty() {
                    set(at(&passage.start.count, from).plus_scaled(&at(&passage.finish.count, to), 1.0));
                } else {
                    set(at(leg.unwrap_or_default(), from));
                }
            }
        }
        Ok(values.into_iter().collect())
    }
}
