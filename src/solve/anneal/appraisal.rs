//! What a draft costs, and by how much it breaks each limit.

use super::draft::Draft;
use crate::base::{Id, Table};
use crate::lower::floor::{Floor, LaneId, OperationId, Way};
use crate::plant::TaskId;

/// Relative to a typical batch. Less than this is rounding.
pub const NOISE: f64 = 1e-9;

/// Numbers of batches.
#[derive(Clone)]
pub struct Counts<N> {
    pub by_task: Table<TaskId, N>,
    pub by_operation: Table<OperationId, N>,
}

#[derive(Clone)]
pub struct Appraisal {
    pub cost: f64,
    /// For each stock how far it is too low, for each how far it is too high, for each resource how far it is
    /// overdrawn, and for each task how far its count is off.
    pub breaches: Vec<f64>,
    pub counts: Counts<u32>,
    /// The mean time at which a unit is done.
    pub mean_end: f64,
    stocks: usize,
    /// By time point, then by stock.
    levels: Vec<f64>,
    /// By resource, then by period.
    drawn: Vec<f64>,
    /// For each lane, its next batch and when that starts.
    next: Vec<(usize, i32)>,
}

/// The stocks of a floor, laid out as the levels are.
pub struct Books {
    external: Vec<f64>,
    /// Only those that are not 0, by position.
    costs: Vec<(usize, f64)>,
    minima: Vec<f64>,
    capacities: Vec<f64>,
    /// A breach counts for this much at each time point that it lasts, and in full at the last.
    lasting: f64,
}

impl Books {
    pub fn new(floor: &Floor, lasting: f64) -> Books {
        let (stocks, points) = (floor.stocks.len(), floor.last as usize + 1);
        let mut external = vec![0.0; points * stocks];
        for (position, stock) in floor.stocks.iter().enumerate() {
            let booked = stock.external.iter().filter(|(t, _)| (0..points as i64).contains(t));
            booked.for_each(|&(t, amount)| external[t as usize * stocks + position] += amount);
        }
        let costs = (0..points).flat_map(|t| floor.stocks.iter().map(move |stock| stock.costs[t]));
        Books {
            external,
            lasting,
            costs: costs.enumerate().filter(|(_, cost)| *cost != 0.0).collect(),
            minima: floor.stocks.iter().map(|stock| stock.minimum).collect(),
            capacities: floor.stocks.iter().map(|stock| stock.capacity).collect(),
        }
    }
}

impl Appraisal {
    pub fn blank(floor: &Floor) -> Appraisal {
        let (stocks, resources) = (floor.stocks.len(), floor.capacities.len());
        Appraisal {
            cost: 0.0,
            breaches: vec![0.0; 2 * stocks + resources + floor.counts.len()],
            counts: Counts {
                by_task: floor.counts.map(|_, _| 0),
                by_operation: floor.operations.map(|_, _| 0),
            },
            mean_end: 0.0,
            stocks,
            levels: Vec::new(),
            drawn: vec![0.0; resources * floor.last as usize],
            next: vec![(0, 0); floor.lanes.len()],
        }
    }

    pub fn level(&self, stock: usize, t: i32) -> f64 {
        self.levels[t as usize * self.stocks + stock]
    }

    /// Runs the draft forward in time, which also gives each batch its size.
    pub fn appraise(&mut self, draft: &mut Draft<'_>, books: &Books) {
        let (floor, stocks) = (draft.floor, self.stocks);
        self.levels.clone_from(&books.external);
        self.drawn.fill(0.0);
        self.sequences(draft);
        for t in 0..=floor.last {
            let (past, ahead) = self.levels.split_at_mut(t as usize * stocks);
            let before = &past[past.len().saturating_sub(stocks)..];
            ahead.iter_mut().zip(before).for_each(|(level, before)| *level += before);
            for lane in 0..self.next.len() {
                let (k, start) = self.next[lane];
                if start == t {
                    let slots = &mut draft.lanes[LaneId::new(lane)];
                    slots[k].size = self.run(&floor.ways[slots[k].way], t, slots[k].wanted, floor, books);
                    self.next[lane] = (k + 1, slots.get(k + 1).map_or(-1, |slot| slot.start));
                }
            }
        }
        self.cost += books.costs.iter().map(|&(position, cost)| cost * self.levels[position]).sum::<f64>();
        self.find_breaches(floor, books);
    }

    /// Changeovers, the makespan and the counts.
    fn sequences(&mut self, draft: &Draft<'_>) {
        let (floor, mut makespan, mut ends) = (draft.floor, 0, 0);
        self.cost = 0.0;
        self.counts.by_task.fill(0);
        self.counts.by_operation.fill(0);
        for (slots, next) in draft.lanes.values().zip(&mut self.next) {
            let mut before = None;
            for way in slots.iter().map(|slot| &floor.ways[slot.way]) {
                self.cost += floor.gap(before.replace(way), way).cost;
                self.counts.by_task[way.task] += 1;
                self.counts.by_operation[way.operation] += 1;
            }
            let end = slots.last().map_or(0, |slot| slot.start + floor.ways[slot.way].length);
            (makespan, ends) = (makespan.max(end), ends + end);
            *next = (0, slots.first().map_or(-1, |slot| slot.start));
        }
        self.cost += floor.makespan_cost * f64::from(makespan);
        self.mean_end = f64::from(ends) / self.next.len() as f64;
    }

    /// Books one batch, and returns its size.
    #[inline]
    fn run(&mut self, way: &Way, t: i32, wanted: f64, floor: &Floor, books: &Books) -> f64 {
        let levels = &mut self.levels[t as usize * self.stocks..];
        let inputs = way.flows.iter().filter(|flow| flow.lag == 0 && flow.amount.per_size < 0.0);
        let supplied =
            inputs.map(|flow| (books.minima[flow.stock] - levels[flow.stock]) / flow.amount.per_size);
        let size = supplied.fold(wanted, f64::min).max(way.size.min);
        for flow in &way.flows {
            levels[flow.lag as usize * self.stocks + flow.stock] += flow.amount.at(size);
        }
        for &(resource, amount) in &way.uses {
            let first = resource * floor.last as usize + t as usize;
            self.drawn[first..first + way.length as usize]
                .iter_mut()
                .for_each(|drawn| *drawn += amount.at(size));
        }
        self.cost += way.at(t).map_or(0.0, |start| start.cost.at(size));
        size
    }

    fn find_breaches(&mut self, floor: &Floor, books: &Books) {
        self.breaches.fill(0.0);
        let (low, rest) = self.breaches.split_at_mut(self.stocks);
        let (high, rest) = rest.split_at_mut(self.stocks);
        let (overdrawn, miscounted) = rest.split_at_mut(floor.capacities.len());
        for (t, levels) in (0..).zip(self.levels.chunks_exact(self.stocks.max(1))) {
            let weight = if t == floor.last { 1.0 } else { books.lasting };
            for ((low, level), minimum) in low.iter_mut().zip(levels).zip(&books.minima) {
                *low += weight * positive(minimum - level);
            }
            for ((high, level), capacity) in high.iter_mut().zip(levels).zip(&books.capacities) {
                *high += weight * positive(level - capacity);
            }
        }
        let drawn = self.drawn.chunks_exact(floor.last.max(1) as usize);
        for ((overdrawn, drawn), capacities) in overdrawn.iter_mut().zip(drawn).zip(&floor.capacities) {
            *overdrawn =
                drawn.iter().zip(capacities).map(|(drawn, capacity)| positive(drawn - capacity)).sum();
        }
        for ((off, count), limits) in
            miscounted.iter_mut().zip(self.counts.by_task.values()).zip(floor.counts.values())
        {
            let excess = limits.max.map_or(0, |most| count.saturating_sub(most));
            *off = f64::from(limits.min.saturating_sub(*count) + excess);
        }
    }
}

/// One instruction, where `f64::max` must also look for NaN.
#[inline]
fn positive(amount: f64) -> f64 {
    if amount > 0.0 { amount } else { 0.0 }
}
