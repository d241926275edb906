//! Values to the schedule of a pipeline, and back.

use super::columns::{ByFluid, Event, Overlap, Slot};
use crate::base::number::denoise;
use crate::base::{Code, Diagnostic};
use crate::lower::Decode;
use crate::milp::model::{Col, Values};
use crate::plant::{FluidId, Pipeline};
use crate::schedule::{Decisions, Movement, Pumping, Way};

/// Of the volume of the smallest segment, and in hours.
const NOISE: f64 = 1e-7;

pub struct Decoder<'p> {
    pub line: &'p Pipeline,
    pub slots: Vec<Slot>,
    pub events: Vec<Event>,
    pub overlaps: Vec<Overlap>,
}

/// One segment over all runs, in the volume that has passed.
struct Parcels {
    /// Each with where it ends.
    entered: Vec<(FluidId, f64)>,
    /// Before each run, and after the last.
    passed: Vec<f64>,
    left: Vec<FluidId>,
}

impl Decode for Decoder<'_> {
    fn decode(&self, values: &Values) -> Decisions {
        let (mut movements, mut start) = (Vec::new(), 0.0);
        for slot in &self.slots {
            let end = denoise(values[slot.end]);
            for (terminal, (injected, taken)) in
                slot.injected.iter().zip(&slot.taken).enumerate().filter(|_| end - start > NOISE)
            {
                let delivery: fn(FluidId) -> Way = |fluid| Way::Delivery(Some(fluid));
                let both = [(taken, delivery), (injected, Way::Injection)];
                let amounts = both.into_iter().flat_map(|(columns, way)| {
                    columns.iter().filter_map(move |(fluid, column)| Some((way(fluid), values[(*column)?])))
                });
                movements.extend(
                    amounts.filter(|(_, amount)| *amount > self.noise()).map(|(way, amount)| Movement {
                        terminal,
                        way,
                        start,
                        end,
                        amount: denoise(amount),
                    }),
                );
            }
            start = end;
        }
        Decisions::Pumping(Pumping { movements })
    }

    /// The movements must be run by run, as the verifier gives them.
    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let movements = decisions.pumping().map_or(&[][..], |pumping| &pumping.movements);
        let makespan = movements.iter().map(|one| one.end).fold(0.0, f64::max);
        let due = self.events.iter().map(|(time, _)| *time).filter(|time| *time < makespan);
        let mut times =
            Vec::from_iter(movements.iter().flat_map(|one| [one.start, one.end]).chain(due).chain([0.0]));
        times.sort_by(f64::total_cmp);
        times.dedup_by(|later, earlier| *later - *earlier < 10.0 * NOISE);
        if times.len() > self.slots.len() + 1 {
            return Err(Diagnostic::error(
                Code::Usage,
                format!("it has {} runs, and the model {} slots", times.len() - 1, self.slots.len()),
            ));
        }
        times.resize(self.slots.len() + 1, makespan);
        let (mut values, mut all) = (Vec::new(), Vec::<Parcels>::new());
        for (position, segment) in self.line.segments.iter().enumerate() {
            let ends = segment.contents.iter().rev().scan(0.0, |end, (fluid, volume)| {
                *end += volume;
                Some((*fluid, *end))
            });
            let mut own = Parcels { entered: ends.collect(), passed: vec![0.0], left: Vec::new() };
            for (run, slot) in self.slots.iter().enumerate() {
                let middle = times[run].midpoint(times[run + 1]);
                let here = movements
                    .iter()
                    .filter(|one| one.terminal == position && one.start < middle && middle < one.end);
                let arriving =
                    all.last().map(|before| (before.left[run], before.passed[run + 1] - before.passed[run]));
                let (mut volume, mut injected) = (arriving.map_or(0.0, |(_, volume)| volume), None);
                for one in here {
                    let is_injection = if let Way::Injection(fluid) = one.way {
                        injected.replace(fluid).is_none()
                    } else {
                        false
                    };
                    volume +=
                        one.rate() * (times[run + 1] - times[run]) * if is_injection { 1.0 } else { -1.0 };
                }
                let (moves, rear, from) =
                    (volume > 10.0 * self.noise(), own.entered[own.entered.len() - 1].0, own.passed[run]);
                let entering =
                    injected.or(arriving.map(|(fluid, _)| fluid)).filter(|_| moves).unwrap_or(rear);
                let to = from + if moves { volume } else { 0.0 };
                own.entered.push((entering, segment.volume + to));
                own.passed.push(to);
                own.left.push(
                    own.entered
                        .iter()
                        .find(|(_, end)| *end > from.midpoint(to))
                        .map_or(rear, |(fluid, _)| *fluid),
                );
                let (passage, only) = (&slot.segments[position], |columns: &ByFluid<Col>, chosen| {
                    Vec::from_iter(
                        columns.iter().map(|(fluid, column)| (*column, f64::from(fluid == chosen))),
                    )
                });
                values.extend(
                    [
                        only(&passage.enters, entering),
                        only(&passage.leaves, own.left[run]),
                        vec![(passage.moves, f64::from(moves))],
                    ]
                    .concat(),
                );
                values.extend(slot.injects[position].map(|column| (column, f64::from(injected.is_some()))));
            }
            all.push(own);
        }
        for &Overlap { segment, parcel, slot, gone, to_come } in &self.overlaps {
            let Parcels { entered, passed, left } = &all[segment];
            let (differs, is_ahead) = (
                entered[parcel].0 != left[slot],
                entered[parcel].1 <= passed[slot].midpoint(passed[slot + 1]),
            );
            values
                .extend([(gone, f64::from(differs && is_ahead)), (to_come, f64::from(differs && !is_ahead))]);
        }
        for (time, falls) in &self.events {
            let boundary = if *time < makespan || *time == 0.0 {
                times.partition_point(|own| *own < time - 10.0 * NOISE)
            } else {
                self.slots.len()
            };
            values
                .extend(falls.iter().enumerate().map(|(own, column)| (*column, f64::from(own == boundary))));
        }
        Ok(values)
    }
}

impl Decoder<'_> {
    fn noise(&self) -> f64 {
        NOISE * self.line.segments.iter().map(|segment| segment.volume).fold(f64::INFINITY, f64::min)
    }
}
