//! Heat exchange: a batch may wait for a stream on another unit, and the matches are chosen when all are placed.

use super::{Times, Timetable};
use crate::lower::heat::{HeatLoad, most_heat};
use crate::plant::HeatExchange;
use crate::solve::strategies::search::problem::{INSTANT, Mode};

impl Timetable<'_> {
    /// Of the later starts at which one of its streams begins with, ends with or just reaches one that is placed: the
    /// `rank`th, from 1. Odd ranks count from the earliest. Even ones count from the latest, and so survive a change of its own unit.
    pub(super) fn aligned_start(
        &mut self,
        terms: &HeatExchange,
        mode: &Mode,
        size: f64,
        earliest: Times,
        rank: u8,
    ) -> Option<f64> {
        self.alignments.clear();
        for booking in self.bookings.iter().filter(|booking| booking.done > earliest.start) {
            let Some(other) =
                booking.mode().map(|id| &self.problem.modes[id]).filter(|other| other.unit != mode.unit)
            else {
                continue;
            };
            for (own, theirs) in
                mode.streams.iter().flat_map(|own| other.streams.iter().map(move |theirs| (own, theirs)))
            {
                let mut loads = [HeatLoad::of(own, size), HeatLoad::of(theirs, booking.size)];
                loads.rotate_left(usize::from(theirs.is_hot()));
                if own.is_hot() != theirs.is_hot() && most_heat(loads, [false; 2], terms.min_approach) > 0.0 {
                    let ((from, to), (begins, ends)) =
                        (own.interval((0.0, earliest.work)), theirs.interval((booking.start, booking.done)));
                    let starts = [begins - from, ends - to, begins + terms.min_match.hours() - to];
                    self.alignments
                        .extend(starts.into_iter().filter(|start| *start > earliest.start + INSTANT));
                }
            }
        }
        self.alignments.sort_unstable_by(f64::total_cmp);
        self.alignments.dedup_by(|later, earlier| *later - *earlier <= INSTANT);
        let (mut starts, place) = (self.alignments.iter().copied(), usize::from(rank - 1) / 2);
        if rank % 2 == 1 { starts.nth(place) } else { starts.nth_back(place) }
    }

    pub(super) fn exchange_heat(&mut self) {
        let Some((terms, network)) = self.problem.heat.zip(self.network.as_mut()) else { return };
        network.clear();
        for booking in &self.bookings {
            let Some(mode) = booking.mode().map(|id| &self.problem.modes[id]) else { continue };
            network.add((mode.task, mode.unit), &mode.streams, (booking.start, booking.done), booking.size);
        }
        let [hot, cold] = network.choose();
        self.steps += network.steps() as u64;
        self.totals.utility = hot + cold;
        self.totals.cost += terms.hot_price * hot + terms.cold_price * cold;
    }
}
