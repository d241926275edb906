//! Stocks, by pegging first in, first out. Number the amounts that enter a store, and those that leave it, in the order
//! of the list. The store is then never overdrawn or too full if, for every number x,
//!
//! ```text
//! time of supply x  <=  time of take x  <=  time of supply x + capacity
//! ```

use super::Times;
use super::choice::Readiness;
use super::unit::Held;
use super::{Timetable, Undo};
use crate::plant::{MaterialId, UnitId};
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::{Access, Holder, Mode, Store, StoreId, TRACE};

pub struct Stock {
    pub supplies: Vec<Portion>,
    pub takes: Vec<Portion>,
}

/// The amounts numbered `from..to`, which move evenly from the time `first` to the time `last`.
#[derive(Clone, Copy)]
pub struct Portion {
    pub from: f64,
    pub to: f64,
    pub first: f64,
    pub last: f64,
    pub material: MaterialId,
    /// `None` for a shipment and for the initial stock.
    pub unit: Option<UnitId>,
    /// The position of its batch, if that can be delayed.
    pub by: Option<u32>,
    pub is_at_end: bool,
    /// For a supply, when the tank was last emptied of another material. For a take, the latest of any so far.
    since: f64,
}

/// An amount that a batch or a shipment is to move.
#[derive(Clone, Copy)]
pub struct Flow {
    pub store: StoreId,
    pub material: MaterialId,
    pub amount: f64,
    pub gives: bool,
    /// The hours of work before it begins and ends.
    pub first: f64,
    pub last: f64,
    /// It moves as the batch leaves its unit.
    pub is_at_end: bool,
    pub is_shadow: bool,
}

impl Portion {
    /// When the amount of this number moves.
    #[inline]
    pub fn time_of(&self, number: f64) -> f64 {
        self.first + (self.last - self.first) * (number - self.from) / (self.to - self.from)
    }
}

impl Stock {
    pub fn new(store: &Store) -> Stock {
        let opening = |sign: f64| {
            let initial = store.initial.filter(|(_, amount)| sign * amount > 0.0);
            let portion = |(material, amount): (_, f64)| Portion {
                from: 0.0,
                to: amount.abs(),
                first: 0.0,
                last: 0.0,
                material,
                unit: None,
                by: None,
                is_at_end: false,
                since: 0.0,
            };
            Vec::from_iter(initial.map(portion))
        };
        Stock { supplies: opening(1.0), takes: opening(-1.0) }
    }

    #[inline]
    pub fn supplied(&self) -> f64 {
        self.supplies.last().map_or(0.0, |last| last.to)
    }

    #[inline]
    pub fn taken(&self) -> f64 {
        self.takes.last().map_or(0.0, |last| last.to)
    }

    /// After all that is placed, whenever that is.
    #[inline]
    pub fn level(&self) -> f64 {
        self.supplied() - self.taken()
    }

    #[inline]
    fn holds_other_than(&self, material: MaterialId) -> bool {
        self.supplies.last().is_some_and(|last| last.material != material)
    }

    #[inline]
    fn level_of(&self, material: MaterialId) -> f64 {
        if self.holds_other_than(material) { 0.0 } else { self.level() }
    }

    /// From when on a material may enter.
    fn clear_since(&self, material: MaterialId) -> f64 {
        let portions = if self.holds_other_than(material) { &self.takes } else { &self.supplies };
        portions.last().map_or(0.0, |last| last.since)
    }

    /// The earliest start of whatever makes a flow.
    pub fn earliest(&self, flow: &Flow, store: &Store) -> f64 {
        let (portions, from, clear) = match flow.gives {
            true if store.capacity.is_infinite() && !matches!(store.holder, Holder::Tank(_)) => {
                return f64::NEG_INFINITY;
            }
            true => {
                (&self.takes, self.supplied() - store.capacity, self.clear_since(flow.material) - flow.first)
            }
            false => (&self.supplies, self.taken(), f64::NEG_INFINITY),
        };
        let leads = pegged(portions, from, flow.amount, flow.first, flow.last).map(|(_, [a, b])| a.max(b));
        leads.fold(clear, f64::max)
    }
}

/// Each portion that shares numbers with the `amount` after `from`, which moves between `first` and `last`. With it
/// comes how much later the portion moves, at both ends of what they share.
#[inline]
pub fn pegged(
    portions: &[Portion],
    from: f64,
    amount: f64,
    first: f64,
    last: f64,
) -> impl Iterator<Item = (&Portion, [f64; 2])> {
    let passed =
        portions.iter().rposition(|portion| portion.to <= from + TRACE).map_or(0, |passed| passed + 1);
    let shared = portions[passed..].iter().take_while(move |portion| portion.from < from + amount - TRACE);
    shared.map(move |portion| {
        if first == last && portion.first == portion.last {
            return (portion, [portion.first - first; 2]);
        }
        let lead = |x: f64| portion.time_of(x) - first - (last - first) * (x - from) / amount;
        (portion, [lead(portion.from.max(from)), lead(portion.to.min(from + amount))])
    })
}

impl Timetable<'_> {
    /// The size nearest to the one wanted that the inputs allow, and that takes what overflows.
    #[inline]
    pub(super) fn size_for(&self, activity: &Activity, mode: &Mode) -> (Readiness, f64) {
        let pinned = activity.pin.and_then(|pin| self.problem.plant.pins[pin as usize].size);
        let (least, most) = pinned.map_or((mode.size.min, mode.size.max), |size| (size, size));
        let (mut size, mut available, mut readiness) = (activity.wanted_size, most, Readiness::Ready);
        for flow in &mode.takes {
            let (there, overflow) = self.available(flow);
            (available, size) = (available.min(there / flow.fraction), size.max(overflow / flow.fraction));
        }
        if available < least - TRACE
            || (available < 100.0 * TRACE && activity.wanted_size > 0.0 && most > 0.0)
        {
            readiness = if available >= least - TRACE && !self.may_drop(activity) {
                Readiness::Premature
            } else {
                Readiness::Wrong
            };
        }
        for flow in &mode.gives {
            readiness = readiness.max(self.room_for(flow));
        }
        (readiness, size.min(available).max(least))
    }

    /// What a flow could take, and how much of that its stores have no room for.
    #[inline]
    pub(super) fn available(&self, flow: &Access) -> (f64, f64) {
        flow.stores.iter().fold((0.0, 0.0), |(there, overflow), &store| {
            let level = self.stocks[store].level_of(flow.material).max(0.0);
            (there + level, overflow + (level - self.problem.stores[store].capacity).max(0.0))
        })
    }

    /// A supply is premature while all its stores hold as much too much as any batch takes.
    #[inline]
    pub(super) fn room_for(&self, flow: &Access) -> Readiness {
        let of_store = |&id: &StoreId| {
            let (stock, store) = (&self.stocks[id], &self.problem.stores[id]);
            match stock.level() {
                level if level > TRACE && stock.holds_other_than(flow.material) => Readiness::Wrong,
                level if level - store.capacity > (store.largest_take - TRACE).max(TRACE) => {
                    Readiness::Premature
                }
                _ => Readiness::Ready,
            }
        };
        flow.stores.iter().map(of_store).min().unwrap_or(Readiness::Wrong)
    }

    /// Shares out the flows of a batch among their stores.
    #[inline]
    pub(super) fn route(&mut self, mode: &Mode, size: f64, activity: &Activity) {
        self.flows.clear();
        for (accesses, gives) in [(&mode.takes, false), (&mode.gives, true)] {
            for access in accesses {
                let work = activity.hours(self.problem, mode, size);
                let at = access.after.unwrap_or(if gives { work } else { 0.0 });
                let (first, last) = if mode.is_continuous { (0.0, work) } else { (at, at) };
                let is_at_end = gives && access.after.is_none() && !mode.is_continuous;
                self.share_out(
                    access,
                    size * access.fraction,
                    gives,
                    activity.variant,
                    (first, last, is_at_end),
                );
            }
        }
    }

    /// What is given first tops up a tank that has the material, or by `variant` first takes an empty one. What finds
    /// no room, or no stock, falls to the last store that could have it.
    pub(super) fn share_out(
        &mut self,
        access: &Access,
        amount: f64,
        gives: bool,
        variant: u8,
        (first, last, is_at_end): (f64, f64, bool),
    ) {
        let (material, stores) = (access.material, &access.stores);
        let flow = |store, amount| Flow {
            store,
            material,
            amount,
            gives,
            first,
            last,
            is_at_end,
            is_shadow: access.is_shadow,
        };
        if amount <= TRACE || stores.len() <= 1 {
            return self
                .flows
                .extend(stores.first().filter(|_| amount > TRACE).map(|store| flow(*store, amount)));
        }
        let (mut left, begin, mut outlet, mut usable) = (amount, self.flows.len(), None, None);
        for wants_empty in [variant & 1 == 1, variant & 1 == 0] {
            for turn in 0..stores.len() {
                let id = stores[(turn + usize::from(variant / 2)) % stores.len()];
                let (stock, store) = (&self.stocks[id], &self.problem.stores[id]);
                let is_empty = stock.level() <= TRACE;
                if (is_empty || !stock.holds_other_than(material))
                    && is_empty == wants_empty
                    && (gives || !is_empty)
                {
                    let part = left.min(if gives { store.capacity - stock.level() } else { stock.level() });
                    (usable, outlet) =
                        (Some(id), outlet.or(matches!(store.holder, Holder::Outlet(..)).then_some(id)));
                    if part > TRACE {
                        self.flows.push(flow(id, part));
                        left -= part;
                    }
                }
            }
        }
        let store = outlet.or(usable).unwrap_or(stores[0]);
        match self.flows[begin..].iter_mut().find(|flow| flow.store == store) {
            Some(known) => known.amount += left,
            None => self.flows.extend((left > TRACE).then(|| flow(store, left))),
        }
    }

    /// Books the routed flows of a batch, or with no mode those of a shipment. Returns what finds no room yet.
    pub(super) fn move_stock(
        &mut self,
        mode: Option<&Mode>,
        times: Times,
        by: Option<u32>,
        is_past: bool,
    ) -> Option<Held> {
        let (problem, mut overflow) = (self.problem, None);
        for index in 0..self.flows.len() {
            let Flow { store, material, amount, gives, first, last, is_at_end, is_shadow } =
                self.flows[index];
            let [first, last] = [first, last].map(|work| match mode {
                _ if is_at_end => times.end,
                Some(mode) if mode.pauses => self.reach(mode, times.start, times.work, work),
                _ => times.start + work,
            });
            // In the store that tells its age, what a batch gives counts as arriving when it is mature.
            let [first, last] = [first, last].map(|time| {
                if gives && mode.is_some() { time + problem.stores[store].matures } else { time }
            });
            if !is_shadow {
                let held = problem.weights.holding[material]
                    * amount
                    * (problem.horizon - first.midpoint(last)).max(0.0);
                self.totals.cost += if gives { held } else { -held };
            }
            let (stock, capacity) = (&self.stocks[store], problem.stores[store].capacity);
            let (from, since) = match gives {
                true => (stock.supplied(), stock.clear_since(material)),
                false => (stock.taken(), stock.takes.last().map_or(last, |before| before.since.max(last))),
            };
            let portion = Portion {
                from,
                to: from + amount,
                first,
                last,
                material,
                unit: mode.map(|mode| mode.unit),
                by,
                is_at_end,
                since,
            };
            if gives {
                // A stock that begins below its minimum has a take at time 0, which no batch waited for.
                let overdue = pegged(&stock.takes, from, amount, first, last)
                    .map(|(_, [a, b])| -a.min(b))
                    .fold(0.0, f64::max);
                // One batch may give two materials that have only the same tank.
                let mixes = stock.level() > TRACE && stock.holds_other_than(material);
                self.violate(if is_past { 0.0 } else { overdue });
                self.violate(if mixes { problem.usual_hours } else { 0.0 });
                if is_at_end && self.stocks[store].level() + amount > capacity + TRACE {
                    overflow = Some(Held::Material(store, portion.to - capacity));
                }
                self.stocks[store].supplies.push(portion);
                self.trail.push(Undo::Supply(store));
            } else {
                self.violate(
                    (amount - stock.level_of(material) - TRACE).min(amount) * problem.hours_to_make[material],
                );
                if capacity.is_finite() {
                    self.make_room(store, &portion, capacity, is_past);
                }
                if problem.stores[store].keeps.is_finite() && !is_past {
                    self.keep_fresh(store, &portion);
                }
                self.stocks[store].takes.push(portion);
                self.trail.push(Undo::Take(store));
            }
        }
        overflow
    }

    /// Delays each supply that needs the room which a take makes.
    fn make_room(&mut self, store: StoreId, take: &Portion, capacity: f64, is_past: bool) {
        let supplies = std::mem::take(&mut self.stocks[store].supplies);
        for (supply, [a, b]) in
            pegged(&supplies, take.from + capacity, take.to - take.from, take.first, take.last)
        {
            if !is_past {
                self.delay(supply.by, -a.min(b), supply.is_at_end);
            }
        }
        self.stocks[store].supplies = supplies;
    }
}
