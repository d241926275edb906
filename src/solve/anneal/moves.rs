//! Small random changes to a draft. Each gives `None` if it does not apply, and may leave the draft half changed.

use fastrand::Rng;

use super::appraisal::Appraisal;
use super::catalogue::Catalogue;
use super::draft::{Draft, Place, Slot};
use crate::base::Id;
use crate::lower::floor::{LaneId, Way, WayId};

pub struct Mover<'m, 'f> {
    pub draft: &'m mut Draft<'f>,
    pub catalogue: &'m Catalogue,
    /// Of the draft before any change.
    pub before: &'m Appraisal,
    pub rng: &'m mut Rng,
}

/// The most periods in a slice of time that changes places with the next.
const LONGEST_SLICE: i32 = 8;

impl<'f> Mover<'_, 'f> {
    /// The shares come from a search over the plants of the benchmark.
    pub fn change(&mut self) -> Option<()> {
        let Some(place) = self.any_batch() else { return self.add() };
        match self.rng.u32(..100) {
            0..23 => self.add(),
            23..30 => self.drop(place),
            30..41 => self.resize(place),
            41..48 => self.pour(place),
            48..53 => self.nudge(place),
            53..66 => self.relocate(place),
            66..86 => self.swap(place),
            86..88 => self.replace(place),
            88..93 => self.swap_slices(place),
            93..96 => self.shift_all(place),
            _ => self.swap_units(place),
        }
    }

    pub fn pick<T: Copy>(&mut self, items: &[T]) -> Option<T> {
        self.rng.choice(items).copied()
    }

    pub fn way(&self, id: WayId) -> &'f Way {
        &self.draft.floor.ways[id]
    }

    pub fn slot(&mut self, (lane, k): Place) -> &mut Slot {
        &mut self.draft.lanes[lane][k]
    }

    pub fn insert(&mut self, slot: Slot, evicting: bool) -> Option<()> {
        self.draft.insert(slot, evicting, self.rng.bool())
    }

    fn any_batch(&mut self) -> Option<Place> {
        let mut k = self.rng.choice(0..self.draft.lanes.values().map(Vec::len).sum())?;
        self.draft.lanes.iter().find_map(|(id, lane)| {
            let place = (k < lane.len()).then_some((id, k));
            k = k.saturating_sub(lane.len());
            place
        })
    }

    /// A batch of the same task, on any unit.
    fn sibling(&mut self, of: WayId) -> Option<Place> {
        let way = self.pick(&self.catalogue.of_task[self.way(of).task])?;
        let (id, lane) = (self.way(way).lane, &self.draft.lanes[self.way(way).lane]);
        let first = self.rng.choice(0..lane.len())?;
        (first..lane.len()).chain(0..first).find(|k| lane[*k].way == way).map(|k| (id, k))
    }

    fn add(&mut self) -> Option<()> {
        let id = WayId::new(self.rng.choice(0..self.draft.floor.ways.len())?);
        let Way { size, first, last, .. } = *self.way(id);
        let wanted =
            if self.rng.u32(..3) > 0 { size.max } else { size.min + self.rng.f64() * (size.max - size.min) };
        let (slot, evicting) = (Slot::new(id, self.rng.i32(first..=last), wanted), self.rng.bool());
        self.insert(slot, evicting)
    }

    /// Half the time, the other batches of its task make up for it.
    fn drop(&mut self, place: Place) -> Option<()> {
        let Slot { way, size: mut lost, .. } = self.draft.remove(place)?;
        let heirs = if self.rng.bool() { &self.catalogue.of_task[self.way(way).task][..] } else { &[] };
        for &heir in heirs {
            let Way { lane, size, .. } = *self.way(heir);
            for slot in self.draft.lanes[lane].iter_mut().filter(|slot| slot.way == heir) {
                let more = lost.min(size.max - slot.size);
                (slot.wanted, lost) = (slot.wanted.max(slot.size + more), lost - more);
            }
        }
        Some(())
    }

    /// To its largest, at random, or so as to end one of its stocks at the minimum.
    fn resize(&mut self, place: Place) -> Option<()> {
        let (slot, floor) = (*self.slot(place), self.draft.floor);
        let way = self.way(slot.way);
        let size = match self.rng.u32(..8) {
            0..2 => way.size.max,
            2 => slot.size + (self.rng.f64() - 0.5) * (way.size.max - way.size.min),
            3 => slot.size + (self.rng.f64() - 0.5) * (way.size.max - way.size.min) / 5.0,
            _ => {
                let flow = self.pick(&way.flows).filter(|flow| flow.amount.per_size != 0.0)?;
                let spare = self.before.level(flow.stock, floor.last) - floor.stocks[flow.stock].minimum;
                slot.size - spare / flow.amount.per_size
            }
        };
        self.slot(place).wanted = Some(self.draft.fit(slot.way, size)).filter(|size| *size != slot.wanted)?;
        Some(())
    }

    /// Part of one batch goes into another of its task.
    fn pour(&mut self, from: Place) -> Option<()> {
        let giver = *self.slot(from);
        let to = self.sibling(giver.way).filter(|to| *to != from)?;
        let taker = *self.slot(to);
        let most = (giver.size - self.way(giver.way).size.min).min(self.way(taker.way).size.max - taker.size);
        let amount =
            Some(most).filter(|most| *most > 0.0)? * if self.rng.bool() { 1.0 } else { self.rng.f64() };
        self.slot(from).wanted = giver.size - amount;
        self.slot(to).wanted = taker.wanted.max(taker.size + amount);
        Some(())
    }

    fn nudge(&mut self, place: Place) -> Option<()> {
        self.slot(place).start += self.pick(&[-3, -2, -1, -1, -1, -1, 1, 1, 1, 1, 2, 3])?;
        self.draft.settle(place)
    }

    /// To another time, and perhaps another unit.
    fn relocate(&mut self, place: Place) -> Option<()> {
        let old = self.draft.remove(place)?;
        let ways = &self.catalogue.of_task[self.way(old.way).task];
        let id = if self.rng.bool() { old.way } else { self.pick(ways)? };
        let (way, was_full) = (self.way(id), old.wanted == self.way(old.way).size.max);
        let start = if self.rng.bool() {
            self.rng.i32(way.first..=way.last)
        } else {
            old.start + self.rng.i32(-4..=4)
        };
        self.insert(
            Slot::new(id, start, if was_full { way.size.max } else { self.draft.fit(id, old.wanted) }),
            false,
        )
    }

    /// With the next batch of its unit, or with any.
    fn swap(&mut self, (id, k): Place) -> Option<()> {
        let (floor, lane) = (self.draft.floor, &mut self.draft.lanes[id]);
        let other = if self.rng.bool() { k + 1 } else { self.rng.usize(..lane.len()) };
        lane.get(other).filter(|other| other.way != lane[k].way)?;
        let (first, second) = (k.min(other), k.max(other));
        let (early, late) = (lane[first], lane[second]);
        (lane[first], lane[second]) =
            (Slot { start: early.start, ..late }, Slot { start: late.start, ..early });
        let longer = floor.ways[late.way].length - floor.ways[early.way].length;
        lane[first + 1..=second].iter_mut().for_each(|slot| slot.start += longer);
        self.draft.settle((id, first))
    }

    /// By any other way of its unit.
    fn replace(&mut self, place: Place) -> Option<()> {
        let way = self.pick(&self.catalogue.on_lane[place.0]).filter(|way| *way != self.slot(place).way)?;
        self.rerun(place, way)
    }

    fn rerun(&mut self, place: Place, way: WayId) -> Option<()> {
        *self.slot(place) = Slot::new(way, self.slot(place).start, self.way(way).size.max);
        self.draft.settle(place)
    }

    /// With a batch on another unit, where each unit can run the other's task.
    fn swap_units(&mut self, one: Place) -> Option<()> {
        let other = self.any_batch().filter(|other| other.0 != one.0)?;
        let ways = [self.slot(one).way, self.slot(other).way];
        let on = |way: WayId, lane: LaneId| {
            self.catalogue.of_task[self.way(way).task].iter().copied().find(|way| self.way(*way).lane == lane)
        };
        let (here, there) = (on(ways[1], one.0).filter(|way| *way != ways[0])?, on(ways[0], other.0)?);
        self.rerun(one, here)?;
        self.rerun(other, there)
    }

    /// The slices of time before and after a start change places, on all units.
    fn swap_slices(&mut self, place: Place) -> Option<()> {
        let cut = self.slot(place).start;
        let first = (cut - self.rng.i32(1..=LONGEST_SLICE)).max(0);
        let beyond = (cut + self.rng.i32(1..=LONGEST_SLICE)).min(self.draft.floor.last);
        self.retime(|t| match t {
            _ if (first..cut).contains(&t) => t + beyond - cut,
            _ if (cut..beyond).contains(&t) => t + first - cut,
            _ => t,
        })
    }

    /// All that starts from some time on, or all before it, moves by a period.
    fn shift_all(&mut self, place: Place) -> Option<()> {
        let (cut, later, by) = (self.slot(place).start, self.rng.bool(), self.pick(&[-1, 1])?);
        self.retime(|t| if (t >= cut) == later { t + by } else { t })
    }

    fn retime(&mut self, new: impl Fn(i32) -> i32) -> Option<()> {
        self.draft.lanes.ids().try_for_each(|id| {
            self.draft.lanes[id].iter_mut().for_each(|slot| slot.start = new(slot.start));
            self.draft.lanes[id].sort_by_key(|slot| slot.start);
            self.draft.settle((id, 0))
        })
    }
}
