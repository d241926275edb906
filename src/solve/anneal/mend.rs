//! A second change that answers what the first one broke. A few in a row add or move a whole chain of batches.

use super::appraisal::{Appraisal, NOISE};
use super::draft::{Place, Slot};
use super::moves::Mover;
use crate::lower::floor::{Flow, WayId};

/// Of the batches of one way before a breach, how many may change their size for it.
const NEAREST: usize = 3;

/// A stock needs `more` by time `t`. It has too much if that is negative.
#[derive(Clone, Copy)]
struct Breach {
    stock: usize,
    t: i32,
    more: f64,
}

impl Mover<'_, '_> {
    /// `after` is of the draft as it is now.
    pub fn mend(&mut self, after: &Appraisal) -> Option<()> {
        let breach = self.new_breach(after)?;
        let (givers, takers) = (&self.catalogue.givers[breach.stock], &self.catalogue.takers[breach.stock]);
        let (helpers, causes) = if breach.more > 0.0 { (givers, takers) } else { (takers, givers) };
        if self.rng.u32(..4) == 0 {
            let [first, second] = if self.rng.bool() { [helpers, causes] } else { [causes, helpers] };
            if self.resize_for(breach, first) || self.resize_for(breach, second) {
                return Some(());
            }
        }
        if self.rng.bool() && !helpers.is_empty() {
            self.bring(breach, helpers)
        } else {
            self.put_off(breach, causes)
        }
    }

    fn new_breach(&mut self, after: &Appraisal) -> Option<Breach> {
        let (floor, stocks) = (self.draft.floor, self.draft.floor.stocks.len());
        let noise = |limit: usize| NOISE * self.catalogue.amounts[limit];
        let first = self.rng.choice(0..2 * stocks)?;
        let limit = (first..2 * stocks)
            .chain(0..first)
            .find(|&limit| after.breaches[limit] > self.before.breaches[limit] + noise(limit))?;
        let (stock, too_low) = (limit % stocks, limit < stocks);
        let bound = if too_low { floor.stocks[stock].minimum } else { floor.stocks[stock].capacity };
        let breaches = (0..=floor.last).map(|t| Breach { stock, t, more: bound - after.level(stock, t) });
        breaches.into_iter().find(|breach| if too_low { breach.more } else { -breach.more } > noise(limit))
    }

    /// Returns whether any size changed.
    fn resize_for(&mut self, Breach { t, more, .. }: Breach, ways: &[(WayId, Flow)]) -> bool {
        let (mut left, first) = (more, self.rng.usize(..ways.len().max(1)));
        for &(id, flow) in
            ways[first..].iter().chain(&ways[..first]).filter(|(_, flow)| flow.amount.per_size != 0.0)
        {
            let way = self.way(id);
            let earlier = self.draft.lanes[way.lane].iter_mut().rev();
            for slot in earlier.filter(|slot| slot.way == id && slot.start + flow.lag <= t).take(NEAREST) {
                let size = (slot.size + left / flow.amount.per_size).max(way.size.min).min(way.size.max);
                if size < slot.size || size > slot.wanted {
                    (left, slot.wanted) = (left - (size - slot.size) * flow.amount.per_size, size);
                }
            }
        }
        left != more
    }

    /// A batch that helps comes in time: a later one, or a new one.
    fn bring(&mut self, breach: Breach, helpers: &[(WayId, Flow)]) -> Option<()> {
        let (way, flow) = self.pick(helpers)?;
        let start = breach.t - flow.lag - if self.rng.bool() { 0 } else { self.rng.i32(0..4) };
        if let Some(later) = self.find(way, |t| t + flow.lag > breach.t).filter(|_| self.rng.bool()) {
            let slot = self.draft.lanes[later.0].remove(later.1);
            return self.insert(Slot { start, ..slot }, false);
        }
        let is_full = flow.amount.per_size == 0.0 || self.rng.bool();
        let wanted =
            self.draft.fit(way, if is_full { f64::INFINITY } else { breach.more / flow.amount.per_size });
        let evicting = self.rng.bool();
        self.insert(Slot::new(way, start, wanted), evicting)
    }

    /// The batch that causes it starts later, or not at all.
    fn put_off(&mut self, breach: Breach, causes: &[(WayId, Flow)]) -> Option<()> {
        let first = self.rng.choice(0..causes.len())?;
        let mut causes = causes[first..].iter().chain(&causes[..first]);
        let place = causes.find_map(|&(way, flow)| self.find(way, |t| t + flow.lag == breach.t))?;
        if self.rng.bool() {
            return self.draft.remove(place).map(drop);
        }
        self.slot(place).start += self.rng.i32(1..=3);
        self.draft.settle(place)
    }

    /// The first batch of a way whose start passes a test.
    fn find(&self, way: WayId, test: impl Fn(i32) -> bool) -> Option<Place> {
        let lane = self.way(way).lane;
        self.draft.lanes[lane].iter().position(|slot| slot.way == way && test(slot.start)).map(|k| (lane, k))
    }
}
