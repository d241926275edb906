//! The paths of one line through its patterns, by dynamic programming.
//!
//! The best path gives the bound. The slopes come from a blend of all paths, each weighted by `exp(profit / temperature)`,
//! which makes the dual smooth (Nesterov 2005).

use super::knapsack::{Knapsack, Prices};
use crate::lower::planning::{Pattern, PatternLine};
use crate::milp::model::Values;

/// In temperatures below the blend: a pattern has no share, it is left out for a while, and it adds nothing to a sum.
const NO_SHARE: f64 = 5.0;
const LEFT_OUT: f64 = 60.0;
const NEGLIGIBLE: f64 = 12.0;

/// All its tables are by period.
pub struct Paths<'a> {
    line: &'a PatternLine,
    /// For each pattern, whether a path may take it.
    allowed: Vec<Vec<bool>>,
    /// For each pattern, how far the paths through it fell short of the blend.
    shortfalls: Vec<Vec<f64>>,
}

/// `temperature * ln(exp(one / temperature) + exp(other / temperature))`, which at 0 is the larger.
fn soft_max(one: f64, other: f64, temperature: f64) -> f64 {
    let apart = (one - other).abs() / temperature;
    one.max(other) + if apart < NEGLIGIBLE { temperature * (-apart).exp().ln_1p() } else { 0.0 }
}

impl<'a> Paths<'a> {
    pub fn new(line: &'a PatternLine) -> Paths<'a> {
        let allowed = line.periods.iter().map(|period| vec![true; period.patterns.len()]).collect();
        let shortfalls = line.periods.iter().map(|period| vec![0.0; period.patterns.len()]).collect();
        Paths { line, allowed, shortfalls }
    }

    pub fn restrict(&mut self, period: usize, keeps: impl Fn(&Pattern) -> bool) {
        let patterns = self.line.periods[period].patterns.iter().zip(&mut self.allowed[period]);
        patterns.for_each(|(pattern, allowed)| *allowed &= keeps(pattern));
    }

    /// What the best path earns.
    pub fn best(&self, prices: Prices<'_>) -> f64 {
        let profits = self.profits(&mut self.knapsacks(prices), f64::INFINITY);
        self.forward(&profits, 0.0).last().into_iter().flatten().copied().fold(f64::NEG_INFINITY, f64::max)
    }

    /// Adds what the blend needs of each column. Unless `is_thorough`, patterns that were far behind stay so.
    pub fn blend(&mut self, prices: Prices<'_>, temperature: f64, is_thorough: bool, needed: &mut Values) {
        let mut knapsacks = self.knapsacks(prices);
        let profits = self.profits(&mut knapsacks, if is_thorough { f64::INFINITY } else { LEFT_OUT });
        let reached = self.forward(&profits, temperature);
        let ends = &reached[profits.len()];
        let all = ends.iter().fold(f64::NEG_INFINITY, |sum, end| soft_max(sum, *end, temperature));
        let mut after = vec![0.0; ends.len()];
        for (position, period) in self.line.periods.iter().enumerate().rev() {
            let mut before = vec![f64::NEG_INFINITY; after.len()];
            let patterns = period.patterns.iter().zip(&profits[position]).zip(&mut self.shortfalls[position]);
            for ((pattern, profit), shortfall) in patterns {
                let rest = profit + after[pattern.to];
                before[pattern.from] = soft_max(before[pattern.from], rest, temperature);
                if is_thorough || rest.is_finite() {
                    let through = reached[position][pattern.from] + rest;
                    *shortfall =
                        if through.is_finite() { (all - through) / temperature } else { f64::INFINITY };
                }
                if *shortfall < NO_SHARE {
                    knapsacks[position].add(pattern, (-*shortfall).exp(), needed);
                }
            }
            after = before;
        }
    }

    /// The share of each pattern in the last blend.
    pub fn shares(&self) -> impl Iterator<Item = impl Iterator<Item = f64>> {
        let share = |shortfall: &f64| if *shortfall < NO_SHARE { (-shortfall).exp() } else { 0.0 };
        self.shortfalls.iter().map(move |period| period.iter().map(share))
    }

    fn knapsacks<'p>(&self, prices: Prices<'p>) -> Vec<Knapsack<'p>>
    where
        'a: 'p,
    {
        self.line.periods.iter().map(|period| Knapsack::new(period, prices)).collect()
    }

    /// Of each pattern that fell short by no more than `most`.
    fn profits(&self, knapsacks: &mut [Knapsack<'_>], most: f64) -> Vec<Vec<f64>> {
        let periods = self.line.periods.iter().zip(knapsacks).zip(self.allowed.iter().zip(&self.shortfalls));
        Vec::from_iter(periods.map(|((period, knapsack), (allowed, shortfalls))| {
            let counts =
                allowed.iter().zip(shortfalls).map(|(allowed, shortfall)| *allowed && *shortfall <= most);
            let profit = |(pattern, counts)| if counts { knapsack.solve(pattern) } else { f64::NEG_INFINITY };
            period.patterns.iter().zip(counts).map(profit).collect()
        }))
    }

    /// For each boundary and last lot, what the paths to it earn.
    fn forward(&self, profits: &[Vec<f64>], temperature: f64) -> Vec<Vec<f64>> {
        let (PatternLine { first, periods, .. }, count) = (self.line, self.line.periods[0].lots.len());
        let begins = |lot| if first.is_none_or(|first| first == lot) { 0.0 } else { f64::NEG_INFINITY };
        let mut reached = vec![Vec::from_iter((0..count).map(begins))];
        for (position, period) in periods.iter().enumerate() {
            let mut ends = vec![f64::NEG_INFINITY; count];
            for (pattern, profit) in period.patterns.iter().zip(&profits[position]) {
                let through = reached[position][pattern.from] + profit;
                ends[pattern.to] = soft_max(ends[pattern.to], through, temperature);
            }
            reached.push(ends);
        }
        reached
    }
}
