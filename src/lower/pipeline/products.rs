//! One batch of a product in a segment, between a left and a right coordinate (Castro 2017).
//!
//! ```text
//! at_inlet, at_outlet   enters[p] => left[p] = 0,   leaves[p] => right[p] = volume,   both before the slot
//! inside                [ left and right grow by what other products bring in and take out ]  or  [ both are 0 ]
//! ```

use super::build::{Builder, at_most, equal};
use crate::milp::model::{Disjunct, Disjunction, Domain, Label, Linear};

impl Builder<'_> {
    pub fn coordinates(&mut self, position: usize) {
        let (line, label, segment) = (self.line, self.label(position), &self.line.segments[position]);
        for fluid in line.fluids.ids() {
            let (own, plugs) = (self.fluid_label(fluid), &segment.contents);
            let behind: f64 =
                plugs.iter().take_while(|(other, _)| *other != fluid).map(|(_, volume)| volume).sum();
            let mut before = plugs
                .iter()
                .find(|(other, _)| *other == fluid)
                .map_or([0.0; 2], |(_, volume)| [behind, behind + volume])
                .map(Linear::from);
            for slot in 0..self.slots.len() {
                let (labels, passage) = ([&label, &own], &self.slots[slot].segments[position]);
                let (enters, leaves) = (passage.enters[fluid], passage.leaves[fluid]);
                let grown = [(0, passage.entering[fluid]), (1, passage.leaving[fluid])]
                    .map(|(side, own)| before[side].clone().plus(passage.volume, 1.0).plus(own, -1.0));
                self.implies("at_inlet", &labels, slot, enters, vec![at_most(before[0].clone(), 0.0)]);
                self.implies(
                    "at_outlet",
                    &labels,
                    slot,
                    leaves,
                    vec![at_most(segment.volume, before[1].clone())],
                );
                let [left, right] = ["left", "right"]
                    .map(|family| self.column(family, &labels, slot, Domain::between(0.0, segment.volume)));
                let inside = Linear::from(self.column("inside", &labels, slot, Domain::BINARY));
                self.state("in_order", &labels, slot, segment.span, at_most(left, right));
                self.state(
                    "held",
                    &labels,
                    slot,
                    segment.span,
                    equal(
                        Linear::from(right).plus(left, -1.0),
                        grown[1].clone().plus_scaled(&grown[0], -1.0),
                    ),
                );
                let [grown_left, _] = grown;
                let disjuncts = vec![
                    Disjunct { when: vec![inside.complement()], rows: vec![at_most(right, 0.0)] },
                    Disjunct { when: vec![inside], rows: vec![equal(left, grown_left)] },
                ];
                let labels = [&label, &own, &Label::number(slot as i64 + 1)];
                self.model.disjunction(
                    self.how,
                    Disjunction { family: "is_inside", labels: &labels, cause: segment.span, disjuncts },
                );
                before = [left, right].map(Linear::from);
            }
        }
    }
}
