//! Any number of batches in a segment. A *parcel* is a plug of its first contents, or what enters in one slot. Counted in
//! the volume that has passed, a parcel lies between two marks, and so does what leaves in a slot.
//!
//! ```text
//! gone         the parcel ends before the slot's outflow begins
//! to_come      it begins after that ends
//! same_product enters[parcel,p] - leaves[slot,p] <= gone + to_come
//! ```

use super::build::{Builder, at_most};
use super::columns::{ByFluid, Overlap};
use crate::milp::model::{Domain, Label, Linear};

impl Builder<'_> {
    pub fn first_in_first_out(&mut self, position: usize) -> Vec<Overlap> {
        let (line, label, segment) = (self.line, self.label(position), &self.line.segments[position]);
        let mut passed = vec![Linear::default()];
        for slot in 0..self.slots.len() {
            let total = self.column(
                "passed",
                &[&label],
                slot,
                Domain::between(0.0, segment.rate.max * self.plant.horizon.value.hours()),
            );
            let sum = passed[slot].clone().plus(self.slots[slot].segments[position].volume, 1.0);
            self.state("passes", &[&label], slot, segment.span, super::build::equal(total, sum));
            passed.push(total.into());
        }
        let (mut marks, mut products) = (vec![Linear::default()], Vec::<ByFluid<Linear>>::new());
        for (own, volume) in segment.contents.iter().rev() {
            marks.push((marks[products.len()].constant + volume).into());
            products.push(line.fluids.map(|fluid, _| f64::from(fluid == *own).into()));
        }
        marks
            .extend(passed[1..].iter().map(|total| Linear::constant(segment.volume).plus_scaled(total, 1.0)));
        products.extend(
            self.slots.iter().map(|slot| slot.segments[position].enters.map(|_, column| (*column).into())),
        );
        let mut overlaps = Vec::new();
        for slot in 0..self.slots.len() {
            for parcel in 0..=segment.contents.len() + slot {
                let number = Label::number(parcel as i64 + 1);
                let [gone, to_come] = ["gone", "to_come"]
                    .map(|family| self.column(family, &[&label, &number], slot, Domain::BINARY));
                self.implies(
                    "has_gone",
                    &[&label, &number],
                    slot,
                    gone,
                    vec![at_most(marks[parcel + 1].clone(), passed[slot].clone())],
                );
                self.implies(
                    "is_to_come",
                    &[&label, &number],
                    slot,
                    to_come,
                    vec![at_most(passed[slot + 1].clone(), marks[parcel].clone())],
                );
                for (fluid, is_of) in
                    products[parcel].iter().filter(|(_, is_of)| **is_of != Linear::default())
                {
                    let differs = is_of.clone().plus(self.slots[slot].segments[position].leaves[fluid], -1.0);
                    self.state(
                        "same_product",
                        &[&label, &number, &self.fluid_label(fluid)],
                        slot,
                        segment.span,
                        at_most(differs, Linear::from(gone).plus(to_come, 1.0)),
                    );
                }
                overlaps.push(Overlap { segment: position, parcel, slot, gone, to_come });
            }
        }
        overlaps
    }
}
