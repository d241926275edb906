//! The timetable as a schedule. The verifier places the changeovers.

use super::Timetable;
use super::stock::{Portion, pegged};
use crate::base::number::denoise;
use crate::plant::Vessel;
use crate::schedule::{Batch, Dispatch, Downtime, Schedule, Transfer};
use crate::solve::strategies::search::activity::Work;
use crate::solve::strategies::search::problem::Holder;

impl Timetable<'_> {
    pub fn schedule(&self) -> Schedule {
        let (problem, mut schedule) = (self.problem, Schedule::default());
        for booking in &self.bookings {
            let handed_over = booking.operation.filter(|own| problem.operations[*own].is_handed_over);
            let end = handed_over
                .and_then(|own| self.booking_of(own.after()))
                .map_or(booking.end, |next| next.start.max(booking.end));
            let [start, end, size] = [booking.start, end, booking.size].map(denoise);
            match booking.work {
                Work::Batch(mode) => {
                    let (mode, lot) =
                        (&problem.modes[mode], booking.operation.map(|own| problem.operations[own].lot));
                    schedule.batches.push(Batch { task: mode.task, unit: mode.unit, start, end, size, lot });
                }
                Work::Maintenance(maintenance) => {
                    schedule.maintenance.push(Downtime { maintenance, start, end })
                }
                Work::Shipment(_) => {}
            }
        }
        let numbered =
            |part: &Dispatch| Dispatch { number: problem.plant.order_number(part.number as usize), ..*part };
        schedule.dispatches = self.dispatches.iter().map(numbered).collect();
        for (id, store) in problem.stores.iter() {
            let stock = &self.stocks[id];
            let mut add = |portion: &Portion, from, to, amount: f64| {
                schedule.transfers.push(Transfer {
                    material: portion.material,
                    from,
                    to,
                    time: denoise(portion.last),
                    amount: denoise(amount),
                });
            };
            let place = |portion: &Portion| portion.unit.map(Vessel::Unit);
            match store.holder {
                Holder::Stock(_) => {}
                Holder::Tank(tank) => {
                    let (tank, opening) = (
                        Some(Vessel::Tank(tank)),
                        store.initial.iter().filter(|(_, amount)| *amount > 0.0).count(),
                    );
                    stock.supplies[opening..]
                        .iter()
                        .for_each(|one| add(one, place(one), tank, one.to - one.from));
                    stock.takes.iter().for_each(|one| add(one, tank, place(one), one.to - one.from));
                }
                Holder::Outlet(..) => {
                    for take in &stock.takes {
                        for (supply, _) in pegged(&stock.supplies, take.from, take.to - take.from, 0.0, 0.0) {
                            add(
                                take,
                                place(supply),
                                place(take),
                                supply.to.min(take.to) - supply.from.max(take.from),
                            );
                        }
                    }
                }
            }
        }
        schedule
    }
}
