//! From the values of an event-point model to a schedule.

use super::spacing::Spacing;
use super::{Fit, Network, OperationId, Passage, Role, at};
use crate::base::number::denoise;
use crate::base::{Diagnostic, Table};
use crate::lower::Decode;
use crate::milp::model::{Col, Lagged, Timeline, Values};
use crate::plant::Timing;
use crate::schedule::{Batch, Decisions, Downtime, Schedule};

pub struct Decoder<'p> {
    pub network: Network<'p>,
    pub spacing: Spacing,
    pub times: Timeline,
    pub passages: Table<OperationId, Vec<Passage>>,
    pub anchored: Vec<Timeline>,
}

impl Decode for Decoder<'_> {
    fn decode(&self, values: &Values) -> Decisions {
        let plant = self.network.plant;
        // Noise must not put a point before the one that it follows.
        let rising = |latest: &mut f64, time: Col| {
            *latest = latest.max(denoise(values[time]));
            Some(*latest)
        };
        let times: Vec<f64> = self.times.columns().scan(0.0, rising).collect();
        let mut schedule = Schedule::default();
        // How far each campaign has got.
        let mut reached = self.network.operations.map(|_, _| 0.0_f64);
        for (first, id, last) in self.runs(values) {
            let operation = &self.network.operations[id];
            let (from, until) = (times[first as usize], times[last as usize]);
            let size = denoise(at(&self.passages[id][0].start.size, first).value(values));
            let (size, unit) = (size.clamp(operation.size.min, operation.size.max), operation.units[0]);
            let batch = |task, start: f64, end| Batch::new(task, unit, start, end, size);
            let hours = operation.hours(size);
            match operation.role {
                Role::Batch(task) if operation.last_fit() == Some(Fit::Early) => {
                    schedule.batches.push(batch(task, from, from + hours))
                }
                Role::Batch(task) => schedule.batches.push(batch(task, from, until.max(from))),
                Role::Member(task, campaign) => {
                    let start = from.max(reached[campaign]);
                    let takes = plant.recipe(task, unit).map_or(hours, |recipe| recipe.duration.hours(size));
                    schedule.batches.push(batch(task, start, start + takes));
                    reached[campaign] = start + hours;
                }
                Role::Maintenance(maintenance) => {
                    let start = match plant.maintenance[maintenance].timing {
                        Timing::Once { earliest, .. } => from.max(earliest.hours()),
                        Timing::Every(_) => until - hours,
                    };
                    schedule.maintenance.push(Downtime { maintenance, start, end: start + hours });
                }
                Role::Campaign(_) => {}
            }
        }
        schedule.into()
    }

    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let Some(schedule) = decisions.schedule() else { return Ok(Vec::new()) };
        self.deciding_values(schedule)
    }
}

impl Decoder<'_> {
    /// Each run with its first and its last point, in order. That order settles batches of no length.
    fn runs(&self, values: &Values) -> Vec<(i64, OperationId, i64)> {
        let happens = |terms: &[Lagged]| {
            self.times.times().filter(|n| at(terms, *n).value(values) > 0.5).collect::<Vec<_>>()
        };
        let mut runs = Vec::new();
        for (id, passages) in self.passages.iter() {
            let Some((first, last)) = passages.first().zip(passages.last()) else { continue };
            let points = happens(&first.start.count).into_iter().zip(happens(&last.finish.count));
            runs.extend(points.map(|(start, end)| (start, id, end)));
        }
        runs.sort_unstable();
        runs
    }
}
