//! Replays a plan against a plant with periods, as `docs/periods.md` defines it. Shares no logic with any lowering.

mod flows;
mod horizon;
mod line;
mod rules;
mod stock;
#[cfg(test)]
mod tests;

pub use flows::{Mixed, first_contents};

use super::{Finding, Findings, Replay};
use crate::base::Table;
use crate::base::text::counted;
use crate::plant::{MaterialId, Measure, Periods, Plant, QualityId, UnitId};
use crate::schedule::{Plan, PlannedPeriod, Trade};

/// What the verifier saw in a plan. Reports show this, and nothing else.
#[derive(Clone, Debug)]
pub struct Review {
    /// With an entry for each period of the plant.
    pub plan: Plan,
    /// Empty exactly when the plan is valid. In order of time.
    pub violations: Vec<Finding>,
    pub objective: f64,
    pub measures: Vec<(Measure, f64)>,
    pub periods: Vec<PeriodReview>,
    pub money: Money,
    /// If the steps have times: the whole horizon as an ordinary plant, and the replay of the schedule on it.
    pub timed: Option<(Plant, Replay)>,
}

#[derive(Clone, Debug)]
pub struct PeriodReview {
    pub overtime_days: u32,
    /// In hours, with the overtime.
    pub working: f64,
    pub lines: Table<UnitId, LineUse>,
    pub stock: Table<MaterialId, Balance>,
    pub mixed: Mixed,
}

/// An amount, with each quality that is known of it.
#[derive(Clone, Debug)]
pub struct Content {
    pub amount: f64,
    pub qualities: Table<QualityId, Option<f64>>,
}

/// What one unit does in one period. Times are in hours.
#[derive(Clone, Debug, Default)]
pub struct LineUse {
    pub slots: Vec<Slot>,
    pub processing: f64,
    pub changeovers: f64,
    /// Those that a batch of the period waits for.
    pub wash_downs: f64,
    /// Of both of those.
    pub cost: f64,
}

/// A step with the times that it states, or else with times that suit it.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub work: crate::schedule::Work,
    pub start: f64,
    pub end: f64,
    /// The hours just before it.
    pub changeover: f64,
}

/// One material in one period.
#[derive(Clone, Copy, Debug, Default)]
pub struct Balance {
    /// By tasks and by pipes.
    pub made: f64,
    /// By those, and sent along lanes.
    pub used: f64,
    /// Along lanes, and delivered.
    pub received: f64,
    pub trade: Trade,
    /// At its end.
    pub stock: f64,
    pub backlog: f64,
}

/// The parts of the profit.
#[derive(Clone, Copy, Debug, Default)]
pub struct Money {
    pub sales: f64,
    pub materials: f64,
    pub purchases: f64,
    pub batches: f64,
    pub handling: f64,
    pub holding: f64,
    pub changeovers: f64,
    pub overtime: f64,
    pub backlog: f64,
    /// Of lanes and pipes.
    pub transport: f64,
    pub qualification: f64,
}

impl Review {
    pub fn is_valid(&self) -> bool {
        self.violations.is_empty()
    }
}

impl Money {
    pub fn costs(self) -> [(&'static str, f64); 10] {
        let Money {
            sales: _,
            materials,
            purchases,
            batches,
            handling,
            holding,
            changeovers,
            overtime,
            backlog,
            transport,
            qualification,
        } = self;
        [
            ("materials", materials),
            ("purchases", purchases),
            ("batches", batches),
            ("handling", handling),
            ("holding", holding),
            ("changeovers", changeovers),
            ("overtime", overtime),
            ("backlog", backlog),
            ("transport", transport),
            ("qualification", qualification),
        ]
    }

    pub fn cost(self) -> f64 {
        self.costs().iter().map(|(_, cost)| cost).sum()
    }
}

impl LineUse {
    /// The working hours that it takes.
    pub fn busy(&self) -> f64 {
        self.processing + self.changeovers + self.wash_downs
    }
}

/// The findings of one period.
struct Within<'f> {
    found: &'f mut Findings,
    position: usize,
    begins: f64,
}

impl Within<'_> {
    fn add(&mut self, kind: &'static str, message: String) {
        self.found.add(kind, self.begins, format!("period {}: {message}", self.position + 1));
    }
}

/// The plant must be one that `planning` can take.
pub fn verify(plant: &Plant, periods: &Periods, mut plan: Plan) -> Review {
    let (mut found, mut money) = (Findings::default(), Money::default());
    if plan.periods.len() > periods.each.len() {
        let message =
            format!("the plan has {} periods, and the plant {}", plan.periods.len(), periods.each.len());
        found.add("horizon", None, message);
    }
    plan.periods.resize(periods.each.len(), PlannedPeriod::default());
    let mut states = plant.units.map(|_, unit| line::State::at_first(unit));
    let (mut reviews, first_tanks) = (Vec::<PeriodReview>::new(), first_contents(&plant.network));
    for (position, (period, planned)) in periods.each.iter().zip(&plan.periods).enumerate() {
        let found = &mut Within { found: &mut found, position, begins: periods.begins(position).hours() };
        let days = planned.overtime_days;
        if days > period.overtime_days {
            let message = format!(
                "it has {}, and at most {} are allowed",
                counted(days as usize, "overtime day"),
                period.overtime_days
            );
            found.add("overtime", message);
        }
        let working = period.working(days).min(periods.length).hours();
        let shift = line::Shift { plant, period, working, length: periods.length.hours() };
        let lines = plant.units.map(|unit, _| shift.replay(unit, planned, &mut states[unit], found));
        line::counts(plant, planned, found);
        let before = reviews.last().map(|review| &review.stock);
        let stock = stock::count(plant, periods, &plan, before, &mut money, found);
        flows::limits(plant, &plan, &mut money, found);
        let mixed = flows::mix(
            plant,
            &planned.flows,
            reviews.last().map_or(&first_tanks, |review| &review.mixed.tanks),
            found,
        );
        money.overtime += period.overtime_cost * f64::from(days);
        money.changeovers += lines.values().map(|line| line.cost).sum::<f64>();
        reviews.push(PeriodReview { overtime_days: days, working, lines, stock, mixed });
    }
    money.qualification = stock::qualification(plant, &plan);
    rules::check(plant, periods, &reviews, &mut found);
    let timed = horizon::replay(plant, periods, &plan, &mut reviews, &mut found);
    let measures = vec![(Measure::Profit, money.sales - money.cost()), (Measure::Cost, money.cost())];
    let objective: f64 =
        measures.iter().map(|(measure, value)| plant.objective.weight(*measure) * value).sum();
    if !objective.is_finite() {
        found.add("not-a-number", None, "the plan has an amount that is not a number".to_owned());
    }
    Review { plan, violations: found.by_time(), objective, measures, periods: reviews, money, timed }
}
