//! The batches of each unit, in order. Units and changeovers are always honoured; stocks and resources may not be.

use crate::base::Table;
use crate::lower::floor::{Floor, LaneId, WayId};

#[derive(Clone, Copy)]
pub struct Slot {
    pub way: WayId,
    pub start: i32,
    /// It is as large as its inputs allow, up to this. So more supply runs down a recipe by itself.
    pub wanted: f64,
    /// As of the last appraisal.
    pub size: f64,
}

/// A lane, and a position in it.
pub type Place = (LaneId, usize);

#[derive(Clone)]
pub struct Draft<'f> {
    pub floor: &'f Floor,
    pub lanes: Table<LaneId, Vec<Slot>>,
}

impl Slot {
    pub fn new(way: WayId, start: i32, wanted: f64) -> Slot {
        Slot { way, start, wanted, size: wanted }
    }
}

impl<'f> Draft<'f> {
    pub fn empty(floor: &'f Floor) -> Self {
        Draft { floor, lanes: floor.lanes.map(|_, _| Vec::new()) }
    }

    /// With no allocation.
    pub fn copy(&mut self, other: &Draft<'_>) {
        other.lanes.iter().for_each(|(id, lane)| self.lanes[id].clone_from(lane));
    }

    pub fn slots(&self) -> impl Iterator<Item = &Slot> {
        self.lanes.values().flatten()
    }

    /// The size nearest to this one that a way allows.
    pub fn fit(&self, way: WayId, size: f64) -> f64 {
        let limits = self.floor.ways[way].size;
        size.max(limits.min).min(limits.max)
    }

    /// Keeps one batch where it is if that can be done, and pushes the others out of its way. `None` if they do not fit.
    pub fn settle(&mut self, (id, kept): Place) -> Option<()> {
        let (floor, lane) = (self.floor, &mut self.lanes[id]);
        let Some(last) = lane.len().checked_sub(1) else { return Some(()) };
        let way = |slot: Slot| &floor.ways[slot.way];
        let pull = |lane: &mut [Slot], from: usize| {
            for k in (0..from).rev() {
                let latest = lane[k + 1].start - stride(floor, lane[k], lane[k + 1]);
                lane[k].start = lane[k].start.min(latest).min(way(lane[k]).last);
            }
        };
        pull(lane, kept.min(last));
        let opening = floor.gap(None, way(lane[0])).periods;
        for k in 0..=last {
            let free = if k == 0 { opening } else { lane[k - 1].start + stride(floor, lane[k - 1], lane[k]) };
            lane[k].start = lane[k].start.max(free).max(way(lane[k]).first);
        }
        lane[last].start = lane[last].start.min(way(lane[last]).last);
        pull(lane, last);
        let can_start = |slot: &Slot| way(*slot).at(slot.start).is_some();
        (lane[0].start >= opening && lane.iter().all(can_start)).then_some(())
    }

    /// Those in its way are pushed aside, or else `evicted`.
    pub fn insert(&mut self, slot: Slot, evicted: bool, early: bool) -> Option<()> {
        let (floor, id) = (self.floor, self.floor.ways[slot.way].lane);
        let lane = &mut self.lanes[id];
        let middle = |slot: &Slot| 2 * slot.start + floor.ways[slot.way].length;
        let mut k = lane.partition_point(|other| middle(other) < middle(&slot) + i32::from(!early));
        if evicted {
            while lane.get(k).is_some_and(|next| next.start < slot.start + stride(floor, slot, *next)) {
                lane.remove(k);
            }
            while k > 0 && lane[k - 1].start + stride(floor, lane[k - 1], slot) > slot.start {
                k -= 1;
                lane.remove(k);
            }
        }
        lane.insert(k, slot);
        self.settle((id, k))
    }

    pub fn remove(&mut self, (id, k): Place) -> Option<Slot> {
        let slot = self.lanes[id].remove(k);
        self.settle((id, k)).map(|()| slot)
    }
}

/// The least time from one start to the next.
#[inline]
fn stride(floor: &Floor, before: Slot, after: Slot) -> i32 {
    let way = &floor.ways[before.way];
    way.length + floor.gap(Some(way), &floor.ways[after.way]).periods
}
