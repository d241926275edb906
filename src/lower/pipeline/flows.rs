//! What moves in one slot.
//!
//! ```text
//! rate_max, rate_min   volume[s] <= most length,   and if it moves, >= least length
//! one_product          sum over p of enters[s,p] = 1 = sum of leaves[s,p],   and only that product flows
//! terminal             leaving[s-1,p] - taken[s,p] + injected[s,p] = entering[s,p],   taken <= leaving
//! forbidden            enters[p] before + sum over q that may not follow p of enters[q] <= 1
//! least_batch          a change needs rear[s] before >= min_batch,   where rear grows by the volume, and begins anew
//! interface            paid >= cost (enters[p] before + enters[q] - 1),   where q is injected
//! ```

use super::build::{Builder, at_most, equal, sum_of, times};
use super::columns::{ByFluid, Passage, Slot};
use crate::milp::model::{Col, Domain, Linear};

impl Builder<'_> {
    pub fn slot(&mut self) {
        let (line, now, horizon) = (self.line, self.slots.len(), self.plant.horizon.value.hours());
        let [end, length] =
            ["end", "length"].map(|family| self.column(family, &[], now, Domain::between(0.0, horizon)));
        self.state("slot", &[], now, line.span, equal(end, self.start(now).plus(length, 1.0)));
        let segments = (0..line.segments.len()).map(|segment| self.passage(segment, length)).collect();
        let mut slot = Slot { end, segments, injected: Vec::new(), taken: Vec::new(), injects: Vec::new() };
        (0..line.terminals.len()).for_each(|terminal| self.terminal(terminal, &mut slot));
        (0..line.segments.len()).for_each(|segment| self.change(segment, &slot));
        self.slots.push(slot);
    }

    fn most_volume(&self, segment: usize) -> f64 {
        self.line.segments[segment].rate.max * self.plant.horizon.value.hours()
    }

    fn passage(&mut self, position: usize, length: Col) -> Passage {
        let (line, now, label, most) =
            (self.line, self.slots.len(), self.label(position), self.most_volume(position));
        let (segment, amounts) = (&line.segments[position], Domain::between(0.0, most));
        let (moves, volume) = (
            self.column("moves", &[&label], now, Domain::BINARY),
            self.column("volume", &[&label], now, amounts),
        );
        self.state(
            "rate_max",
            &[&label],
            now,
            segment.span,
            at_most(volume, times(length, segment.rate.max)),
        );
        self.implies(
            "rate_min",
            &[&label],
            now,
            moves,
            vec![at_most(times(length, segment.rate.min), volume)],
        );
        self.state("idle", &[&label], now, segment.span, at_most(volume, times(moves, most)));
        self.cost.add(volume, segment.pumping_cost);
        let names = [
            ["enters", "entering", "one_enters", "all_enters", "only_enters"],
            ["leaves", "leaving", "one_leaves", "all_leaves", "only_leaves"],
        ];
        let [(enters, entering), (leaves, leaving)] = names.map(|[chosen, amount, one, all, only]| {
            let [chosen, amounts] =
                [(chosen, Domain::BINARY), (amount, amounts)].map(|(family, domain)| -> ByFluid<Col> {
                    line.fluids
                        .map(|fluid, _| self.column(family, &[&label, &self.fluid_label(fluid)], now, domain))
                });
            self.state(one, &[&label], now, segment.span, equal(sum_of(chosen.values()), 1.0));
            self.state(all, &[&label], now, segment.span, equal(sum_of(amounts.values()), volume));
            for fluid in line.fluids.ids() {
                self.state(
                    only,
                    &[&label, &self.fluid_label(fluid)],
                    now,
                    segment.span,
                    at_most(amounts[fluid], times(chosen[fluid], most)),
                );
            }
            (chosen, amounts)
        });
        let rear = self.column("rear", &[&label], now, Domain::between(0.0, line.min_batch));
        Passage { moves, volume, enters, leaves, entering, leaving, rear }
    }

    fn terminal(&mut self, position: usize, slot: &mut Slot) {
        let (plant, line, now, label) = (self.plant, self.line, self.slots.len(), self.label(position));
        let (terminal, before) = (&line.terminals[position], position.checked_sub(1));
        let (mut injected, mut taken) = (ByFluid::default(), ByFluid::default());
        for fluid in line.fluids.ids() {
            let labels = [&label, &self.fluid_label(fluid)];
            let given = terminal.injects.contains(&fluid).then(|| {
                self.column("injected", &labels, now, Domain::between(0.0, self.most_volume(position)))
            });
            let received = line.receiving(plant, position, fluid).map(|_| {
                self.column("taken", &labels, now, Domain::between(0.0, self.most_volume(position - 1)))
            });
            let passing = Linear::default()
                .plus(before.map(|before| slot.segments[before].leaving[fluid]), 1.0)
                .plus(received, -1.0);
            if given.is_some() && received.is_some() {
                self.state("takes_what_arrives", &labels, now, terminal.span, at_most(0.0, passing.clone()));
            }
            let onward =
                Linear::default().plus(slot.segments.get(position).map(|next| next.entering[fluid]), 1.0);
            self.state("terminal", &labels, now, terminal.span, equal(passing.plus(given, 1.0), onward));
            let bought = terminal.tanks[fluid].map(|tank| &plant.materials[tank]).filter(|tank| tank.bought);
            self.cost.add(given, bought.map_or(0.0, |tank| tank.price));
            self.cost.add(received, terminal.delivery_cost);
            injected.push(given);
            taken.push(received);
        }
        let injects = (position > 0 && !terminal.injects.is_empty())
            .then(|| self.column("injects", &[&label], now, Domain::BINARY));
        if let Some(injects) = injects {
            self.state(
                "injection",
                &[&label],
                now,
                terminal.span,
                at_most(sum_of(injected.values().flatten()), times(injects, self.most_volume(position))),
            );
        }
        slot.injected.push(injected);
        slot.taken.push(taken);
        slot.injects.push(injects);
    }

    fn change(&mut self, position: usize, slot: &Slot) {
        let (line, now, label, passage) =
            (self.line, self.slots.len(), self.label(position), &slot.segments[position]);
        let (segment, least) = (&line.segments[position], line.min_batch);
        let (entered, rear): (ByFluid<Linear>, Linear) =
            match self.slots.last().map(|before| &before.segments[position]) {
                Some(before) => (before.enters.map(|_, column| (*column).into()), before.rear.into()),
                None => (
                    line.fluids.map(|fluid, _| f64::from(fluid == segment.contents[0].0).into()),
                    segment.contents[0].1.min(least).into(),
                ),
            };
        let changes = self.column("changes", &[&label], now, Domain::FRACTION);
        let is_injected = if position == 0 {
            Some(Linear::constant(1.0))
        } else {
            slot.injects[position].map(Linear::from)
        };
        let paid =
            is_injected.as_ref().map(|_| self.column("interface", &[&label], now, Domain::NON_NEGATIVE));
        for (ahead, was_last) in entered.iter().filter(|(_, was_last)| **was_last != Linear::default()) {
            let labels = [&label, &self.fluid_label(ahead)];
            self.state(
                "changed",
                &labels,
                now,
                segment.span,
                at_most(was_last.clone().plus(passage.enters[ahead], -1.0), changes),
            );
            let (mut banned, mut price, mut cause) = (Linear::default(), Linear::default(), None);
            for ((_, behind), rule) in line.interfaces.iter().filter(|((own, _), _)| *own == ahead) {
                match rule.value {
                    Some(cost) => price.add(passage.enters[*behind], cost),
                    None => (banned, cause) = (banned.plus(passage.enters[*behind], 1.0), Some(rule.span)),
                }
            }
            cause.into_iter().for_each(|cause| {
                self.state(
                    "forbidden",
                    &labels,
                    now,
                    cause,
                    at_most(banned.clone().plus_scaled(was_last, 1.0), 1.0),
                )
            });
            if let Some((paid, is_injected)) =
                paid.zip(is_injected.as_ref()).filter(|_| !price.terms.is_empty())
            {
                let dearest = price.terms.iter().map(|(_, cost)| *cost).fold(0.0, f64::max);
                let due = price
                    .plus_scaled(&was_last.complement(), -dearest)
                    .plus_scaled(&is_injected.complement(), -dearest);
                self.state("interface_paid", &labels, now, segment.span, at_most(due, paid));
            }
        }
        self.cost.add(paid, 1.0);
        self.state("changes_if_moving", &[&label], now, segment.span, at_most(changes, passage.moves));
        self.state("least_batch", &[&label], now, line.span, at_most(times(changes, least), rear.clone()));
        self.state(
            "rear_grows",
            &[&label],
            now,
            line.span,
            at_most(passage.rear, rear.plus(passage.volume, 1.0).plus(changes, -least)),
        );
    }
}
