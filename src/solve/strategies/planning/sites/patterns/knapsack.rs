//! The best use of one pattern at given prices: a continuous knapsack, which greed solves.
//!
//! The model's columns are relaxed to their bounds, where each earns its reduced cost if that is positive. A line that
//! needs one whose reduced cost is negative pays that.

use crate::base::Table;
use crate::lower::planning::{Lot, Pattern, PatternPeriod};
use crate::milp::model::{Col, Domain, Values};
use crate::solve::tolerance::ROUNDING;

/// A lot that takes no time is ranked as if it took this long.
const SHORTEST: f64 = 1e-12;

#[derive(Clone, Copy)]
pub struct Prices<'a> {
    pub reduced: &'a Values,
    pub domains: &'a Table<Col, Domain>,
}

impl Prices<'_> {
    fn toll(&self, column: Col) -> f64 {
        self.reduced[column].min(0.0)
    }

    fn outlet(&self, column: Col, price: f64) -> Outlet {
        Outlet { column, price, room: self.domains[column].upper }
    }
}

#[derive(Clone, Copy)]
struct Outlet {
    column: Col,
    price: f64,
    room: f64,
}

/// One lot under the pattern that was last solved.
#[derive(Default)]
struct Item {
    /// Best first.
    outlets: Vec<Outlet>,
    /// Those, the closing stock, and the opening stock: all of that is taken, and what is not wanted is given back.
    ranked: Vec<Outlet>,
    /// The position in `ranked` of the best that is not full.
    next: usize,
    /// These are all measured in output.
    made: f64,
    most: f64,
    price: f64,
    hours: f64,
    /// For each hour of making more.
    gain: f64,
}

impl Item {
    /// Sends output to the best outlets, and gives what it earns.
    fn send(&mut self, mut output: f64) -> f64 {
        let mut earned = 0.0;
        while let Some(outlet) = self.ranked.get_mut(self.next) {
            let sent = output.min(outlet.room);
            (earned, output, outlet.room) = (earned + sent * outlet.price, output - sent, outlet.room - sent);
            if outlet.room > 0.0 {
                break;
            }
            self.next += 1;
        }
        let next = self.ranked.get(self.next).filter(|_| self.made < self.most);
        self.gain = next.map_or(0.0, |outlet| (outlet.price + self.price) / self.hours);
        earned
    }
}

pub struct Knapsack<'a> {
    period: &'a PatternPeriod,
    prices: Prices<'a>,
    items: Vec<Item>,
}

impl<'a> Knapsack<'a> {
    pub fn new(period: &'a PatternPeriod, prices: Prices<'a>) -> Knapsack<'a> {
        let item = |lot: &Lot| {
            let mut outlets =
                Vec::from_iter(lot.outlets.iter().map(|id| prices.outlet(*id, prices.toll(*id))));
            outlets.sort_unstable_by(|one, other| other.price.total_cmp(&one.price));
            let (ranked, hours) = (Vec::with_capacity(outlets.len() + 2), lot.hours / lot.output);
            Item { outlets, ranked, hours: hours.max(SHORTEST), ..Item::default() }
        };
        Knapsack { period, prices, items: period.lots.iter().map(item).collect() }
    }

    /// What the pattern earns at best, or minus infinity if it cannot be run.
    pub fn solve(&mut self, pattern: &Pattern) -> f64 {
        let (Knapsack { period, prices, items }, mut earned) = (self, -pattern.cost);
        let mut hours = period.hours - pattern.hours;
        for (position, (lot, item)) in period.lots.iter().zip(items.iter_mut()).enumerate() {
            let (opening, closing) = (lot.opening[pattern.from], lot.closing[pattern.to]);
            let opening = prices.outlet(opening, -prices.reduced[opening]);
            item.ranked.clone_from(&item.outlets);
            for stock in [opening, prices.outlet(closing, prices.reduced[closing] + prices.toll(lot.stock))] {
                item.ranked.insert(item.ranked.partition_point(|other| other.price > stock.price), stock);
            }
            let (is_allowed, most) = (prices.domains[lot.runs].upper > 0.0, prices.domains[lot.amount].upper);
            let mut price = prices.reduced[lot.amount];
            if pattern.must_run(position) {
                earned +=
                    if is_allowed && hours >= -ROUNDING { prices.toll(lot.runs) } else { f64::NEG_INFINITY };
            } else if most > 0.0 {
                price += prices.toll(lot.runs) / most;
            }
            item.most = if is_allowed && pattern.may_run(position) { most * lot.output } else { 0.0 };
            (item.next, item.made, item.price) = (0, 0.0, price / lot.output);
            earned += item.send(opening.room) - opening.room * opening.price;
        }
        while let Some(item) = items.iter_mut().max_by(|one, other| one.gain.total_cmp(&other.gain)) {
            if item.gain <= 0.0 || hours <= 0.0 {
                break;
            }
            let (wanted, possible) =
                (item.ranked[item.next].room.min(item.most - item.made), hours / item.hours);
            let made = wanted.min(possible);
            hours = if made < possible { hours - made * item.hours } else { 0.0 };
            item.made = if made < item.most - item.made { item.made + made } else { item.most };
            earned += made * item.price + item.send(made);
        }
        earned
    }

    /// Adds a share of what the pattern's best use needs of each column.
    pub fn add(&mut self, pattern: &Pattern, share: f64, needed: &mut Values) {
        self.solve(pattern);
        for (position, (lot, item)) in self.period.lots.iter().zip(&self.items).enumerate() {
            needed[lot.amount] += share * item.made / lot.output;
            if pattern.must_run(position) {
                needed[lot.runs] += share;
            } else if item.made > 0.0 {
                needed[lot.runs] += share * item.made / item.most;
            }
            for Outlet { column, room, .. } in &item.ranked {
                let sent = self.prices.domains[*column].upper - room;
                needed[*column] += share * if *column == lot.opening[pattern.from] { *room } else { sent };
                if *column == lot.closing[pattern.to] {
                    needed[lot.stock] += share * sent;
                }
            }
        }
    }
}
