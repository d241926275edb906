//! One run of simulated annealing (Kirkpatrick, Gelatt and Vecchi 1983), from an empty floor.
//!
//! A draft may break a limit at a price, which rises for as long as that limit stays broken.

use fastrand::Rng;

use super::appraisal::{Appraisal, Books, Counts, NOISE};
use super::catalogue::Catalogue;
use super::draft::Draft;
use super::moves::Mover;
use crate::base::{Id, Table};
use crate::lower::floor::Floor;

/// The temperature and the prices change this many times in a run.
const STAGES: u64 = 1000;
/// In the last stages the temperature falls to a hundredth, which settles the sizes.
const QUENCH: u64 = 100;
/// In stakes, for breaking a limit by what a typical batch takes of it: the least price and the greatest.
const PRICES: (f64, f64) = (1.6, 160.0);
/// By this a price rises in a stage if its limit is broken, or else falls.
const PRICE_STEPS: (f64, f64) = (1.033, 1.0045);
/// In stakes, for each batch more or less than the guide has: of a task, and of a task on one unit.
const OFF_GUIDE: (f64, f64) = (3.0, 0.3);
/// With this share of the makespan's cost, every unit is drawn to finish early, and not only the last.
const PULL: f64 = 0.25;
/// After a change.
const MOST_MENDS: usize = 2;

pub struct Regime {
    pub is_guided: bool,
    /// In stakes of a typical batch: the first, and the last before the quench.
    temperatures: (f64, f64),
    /// The weight of each period that a breach lasts.
    lasting: f64,
}

/// No one of them is best on all plants, so runs take them in turn.
pub const REGIMES: [Regime; 4] = [
    Regime { is_guided: true, temperatures: (0.1, 0.02), lasting: 0.08 },
    Regime { is_guided: false, temperatures: (0.16, 0.04), lasting: 0.08 },
    Regime { is_guided: true, temperatures: (0.25, 0.03), lasting: 0.4 },
    Regime { is_guided: false, temperatures: (0.3, 0.015), lasting: 0.8 },
];

impl Regime {
    fn temperature(&self, stage: u64) -> f64 {
        let (first, last) = self.temperatures;
        let quenched = stage.saturating_sub(STAGES - QUENCH) as f64 / QUENCH as f64;
        first * (last / first).powf(stage as f64 / STAGES as f64) * 0.01_f64.powf(quenched)
    }
}

pub struct Furnace<'f> {
    pub floor: &'f Floor,
    pub catalogue: Catalogue,
    rng: Rng,
}

pub struct Run<'r> {
    pub appraisals: u64,
    pub regime: &'r Regime,
    /// To keep near to.
    pub guide: Option<&'r Counts<f64>>,
    pub is_over: &'r dyn Fn() -> bool,
}

impl<'f> Furnace<'f> {
    pub fn new(floor: &'f Floor, seed: u64) -> Self {
        Furnace { floor, catalogue: Catalogue::new(floor), rng: Rng::with_seed(seed) }
    }

    /// The cheapest draft that broke no limit, and its cost.
    pub fn cool(&mut self, run: &Run<'_>) -> Option<(Draft<'f>, f64)> {
        let Furnace { floor, catalogue, rng } = self;
        let books = &Books::new(floor, run.regime.lasting);
        let (mut draft, mut now) = (Draft::empty(floor), Appraisal::blank(floor));
        now.appraise(&mut draft, books);
        let (mut trial, mut then, mut best) = (draft.clone(), now.clone(), None::<(Draft<'f>, f64)>);
        let mut tariff = Tariff::new(floor, catalogue, run);
        for stage in (0..STAGES).take_while(|_| !(run.is_over)()) {
            let temperature = catalogue.stake * run.regime.temperature(stage);
            tariff.revise(&now);
            let (mut energy, mut effort) = (tariff.energy(&now), 0);
            // A move that does not apply costs a little, so that a floor with no room for any still ends.
            while effort < 8 * run.appraisals / STAGES {
                effort += 1;
                trial.copy(&draft);
                let tolerated = energy - temperature * (1.0 - rng.f64()).ln();
                let mut mover = Mover { draft: &mut trial, catalogue, before: &now, rng };
                let (mut changed, mut mends) = (mover.change(), 0);
                while changed.is_some() {
                    effort += 7;
                    then.appraise(mover.draft, books);
                    if tariff.energy(&then) <= tolerated {
                        break;
                    }
                    changed = if mends < MOST_MENDS { mover.mend(&then) } else { None };
                    mends += 1;
                }
                if changed.is_some() {
                    std::mem::swap(&mut draft, &mut trial);
                    std::mem::swap(&mut now, &mut then);
                    energy = tariff.energy(&now);
                    if best.as_ref().is_none_or(|(_, cost)| now.cost < *cost)
                        && !tariff.broken(&now).any(|is| is)
                    {
                        best = Some((draft.clone(), now.cost));
                    }
                }
            }
        }
        best
    }
}

/// What annealing charges a draft beyond its cost.
struct Tariff<'t> {
    catalogue: &'t Catalogue,
    /// For one amount of each limit.
    prices: Vec<f64>,
    guide: Option<&'t Counts<f64>>,
    pull: f64,
}

impl<'t> Tariff<'t> {
    fn new(floor: &Floor, catalogue: &'t Catalogue, run: &Run<'t>) -> Self {
        let prices = vec![0.0; catalogue.amounts.len()];
        Tariff { catalogue, prices, guide: run.guide, pull: PULL * floor.makespan_cost }
    }

    fn broken<'a>(&self, appraisal: &'a Appraisal) -> impl Iterator<Item = bool> + use<'a, 't> {
        appraisal
            .breaches
            .iter()
            .zip(&self.catalogue.amounts)
            .map(|(breach, amount)| *breach > NOISE * amount)
    }

    fn revise(&mut self, appraisal: &Appraisal) {
        for (limit, broken) in self.broken(appraisal).enumerate() {
            let (price, scale) =
                (&mut self.prices[limit], self.catalogue.stake / self.catalogue.amounts[limit]);
            let revised = if broken { *price * PRICE_STEPS.0 } else { *price / PRICE_STEPS.1 };
            *price = revised.max(PRICES.0 * scale).min(PRICES.1 * scale);
        }
    }

    fn energy(&self, appraisal: &Appraisal) -> f64 {
        let fines: f64 =
            appraisal.breaches.iter().zip(&self.prices).map(|(breach, price)| breach * price).sum();
        let off_guide = self.guide.map_or(0.0, |guide| {
            OFF_GUIDE.0 * distance(&guide.by_task, &appraisal.counts.by_task)
                + OFF_GUIDE.1 * distance(&guide.by_operation, &appraisal.counts.by_operation)
        });
        appraisal.cost + fines + self.catalogue.stake * off_guide + self.pull * appraisal.mean_end
    }
}

fn distance<I: Id>(guide: &Table<I, f64>, counts: &Table<I, u32>) -> f64 {
    guide.values().zip(counts.values()).map(|(guide, count)| (guide - f64::from(*count)).abs()).sum()
}
