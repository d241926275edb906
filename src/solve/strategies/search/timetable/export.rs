//! The timetable as a schedule. The verifier places the changeovers that have no crew.

use super::Timetable;
use super::stock::{Portion, pegged};
use crate::base::Id;
use crate::base::number::denoise;
use crate::plant::Vessel;
use crate::schedule::{Batch, ChangeoverSlot, Dispatch, Downtime, Schedule, Transfer};
use crate::solve::matching::Network;
use crate::solve::strategies::search::activity::Work;
use crate::solve::strategies::search::problem::{Holder, Mode};

impl Timetable<'_> {
    pub fn schedule(&mut self) -> Schedule {
        let (problem, mut schedule) = (self.problem, Schedule::default());
        let (mut lots, mut numbers) = (vec![None; self.bookings.len()], problem.plant.jobs.map(|_, _| 0));
        // Optional lots that do not run leave no gap in the numbers.
        for (id, operation) in problem.operations.iter().filter(|(id, _)| self.booked[*id].is_some()) {
            numbers[operation.job] += u32::from(id.index() == operation.of_lot.start);
            let holds = operation.takes.iter().map(|hold| self.held[*hold]);
            self.booked[id]
                .into_iter()
                .chain(holds)
                .for_each(|booking| lots[booking as usize] = Some(numbers[operation.job]));
        }
        for (booking, lot) in self.bookings.iter().zip(lots) {
            let handed_over = booking.operation.filter(|own| problem.operations[*own].is_handed_over);
            let end = handed_over
                .and_then(|own| self.booking_of(own.after()))
                .map_or(booking.end, |next| next.start.max(booking.end));
            let [start, end, size] = [booking.start, end, booking.size].map(denoise);
            match booking.work {
                Work::Batch(mode) => {
                    let Mode { task, unit, ref fractions, .. } = problem.modes[mode];
                    schedule.batches.push(Batch {
                        task,
                        unit,
                        start,
                        end,
                        size,
                        lot,
                        fractions: fractions.clone(),
                    });
                }
                Work::Maintenance(maintenance) => {
                    schedule.maintenance.push(Downtime { maintenance, start, end })
                }
                Work::Skipped(_) | Work::Shipment(_) => {}
            }
        }
        let tidy = |slot: &ChangeoverSlot| ChangeoverSlot {
            start: denoise(slot.start),
            end: denoise(slot.end),
            ..*slot
        };
        schedule.changeovers = self.slots.iter().map(tidy).collect();
        let numbered =
            |part: &Dispatch| Dispatch { number: problem.plant.order_number(part.number as usize), ..*part };
        schedule.dispatches = self.dispatches.iter().map(numbered).collect();
        for (id, store) in problem.stores.iter() {
            let stock = &self.stocks[id];
            let mut add = |portion: &Portion, from, to, (first, last): (f64, f64)| {
                let (time, end) = (denoise(portion.time_of(first)), denoise(portion.time_of(last)));
                let (material, amount) = (portion.material, denoise(last - first));
                schedule.transfers.push(Transfer {
                    material,
                    from,
                    to,
                    time,
                    end: (end > time).then_some(end),
                    amount,
                });
            };
            let place = |portion: &Portion| portion.unit.map(Vessel::Unit);
            match store.holder {
                Holder::Stock(_) | Holder::Age(_) => {}
                Holder::Tank(tank) => {
                    let (tank, opening) = (
                        Some(Vessel::Tank(tank)),
                        store.initial.iter().filter(|(_, amount)| *amount > 0.0).count(),
                    );
                    stock.supplies[opening..]
                        .iter()
                        .for_each(|one| add(one, place(one), tank, (one.from, one.to)));
                    stock.takes.iter().for_each(|one| add(one, tank, place(one), (one.from, one.to)));
                }
                Holder::Outlet(..) => {
                    for take in &stock.takes {
                        for (supply, _) in pegged(&stock.supplies, take.from, take.to - take.from, 0.0, 0.0) {
                            add(
                                take,
                                place(supply),
                                place(take),
                                (supply.from.max(take.from), supply.to.min(take.to)),
                            );
                        }
                    }
                }
            }
        }
        schedule.matches = self.network.as_mut().map_or(Vec::new(), Network::matches);
        schedule
    }
}
