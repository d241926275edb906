//! A model has few distinct coefficients, so the text around each is made once and then copied.

use crate::base::number::push_first;

const SLOT_BITS: u32 = 6;
/// Room for the longest number, a sign and three spaces.
const LONGEST: usize = 32;

pub struct Phrases {
    spell: fn(&mut Vec<u8>, f64),
    /// The bits of a number, its text and the length of that. No text is empty, so a length of 0 is a free slot.
    slots: [(u64, [u8; LONGEST], usize); 1 << SLOT_BITS],
}

impl Phrases {
    pub fn new(spell: fn(&mut Vec<u8>, f64)) -> Phrases {
        Phrases { spell, slots: [(0, [0; LONGEST], 0); 1 << SLOT_BITS] }
    }

    #[inline(always)]
    pub fn push(&mut self, out: &mut Vec<u8>, number: f64) {
        let slot = (number.to_bits().wrapping_mul(0x9E37_79B9_7F4A_7C15) >> (64 - SLOT_BITS)) as usize;
        match &self.slots[slot] {
            (bits, text, length) if *bits == number.to_bits() && *length > 0 => {
                push_first(out, text, *length)
            }
            _ => self.learn(out, number, slot),
        }
    }

    #[cold]
    fn learn(&mut self, out: &mut Vec<u8>, number: f64, slot: usize) {
        let start = out.len();
        (self.spell)(out, number);
        let (spelled, (bits, text, length)) = (&out[start..], &mut self.slots[slot]);
        if let Some(place) = text.get_mut(..spelled.len()) {
            place.copy_from_slice(spelled);
            (*bits, *length) = (number.to_bits(), spelled.len());
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::number::push_exact;

    #[test]
    fn copies_are_the_text_itself_however_many_numbers_share_a_slot() {
        let (mut phrases, mut copied, mut spelled) = (Phrases::new(push_exact), Vec::new(), Vec::new());
        let numbers = (-300..300).map(|n| f64::from(n / 2) / 7.0).chain([-f64::MIN_POSITIVE, f64::MAX]);
        for number in numbers.cycle().take(2000) {
            phrases.push(&mut copied, number);
            push_exact(&mut spelled, number);
        }
        assert_eq!(copied, spelled);
    }
}
