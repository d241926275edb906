//! What the report of a plan shows, whatever it is drawn on.

use super::Report;
use super::chart::{Board, as_declared};
use super::sheet::{Sheet, in_cents};
use super::text::{brief, capitalised};
use crate::base::AmountUnit;
use crate::plant::{Material, MaterialId, Periods, Plant};
use crate::schedule::Work;
use crate::verify::plan::{Balance, LineUse, Review};

/// Amounts this small are a solver's noise.
const NOISE: f64 = 1e-6;

pub struct View<'a> {
    pub plant: &'a Plant,
    pub periods: &'a Periods,
    pub review: &'a Review,
}

impl<'a> View<'a> {
    /// `None` with no plan.
    pub fn of(report: Report<'a>, periods: &'a Periods) -> Option<View<'a>> {
        Some(View { plant: report.plant, periods, review: report.result?.review()? })
    }

    /// The whole horizon as an ordinary plant and its schedule, if the plan has times.
    pub fn scheduled(&self) -> Option<(&'a Plant, Board<'a>)> {
        self.review.timed.as_ref().map(|(plant, replay)| (plant, Board::new(plant, None, replay)))
    }

    /// Each unit in each period: what to call it, the position of the period, and what it does.
    pub fn shifts(&self) -> Vec<(String, usize, &'a LineUse)> {
        let units = as_declared(&self.plant.units, |unit| unit.span);
        let mut shifts = Vec::new();
        for (position, period) in self.review.periods.iter().enumerate() {
            for (id, unit) in &units {
                let on = if units.len() > 1 { format!(" {}", unit.name) } else { String::new() };
                shifts.push((format!("{}{on}", position + 1), position, &period.lines[*id]));
            }
        }
        shifts
    }

    /// The steps in their order, as `P1 12.5` or the name of a wash-down in brackets.
    pub fn sequence(&self, line: &LineUse) -> Vec<String> {
        let runs = line.slots.chunk_by(|a, b| a.work == b.work);
        let words = runs.map(|run| match run[0].work {
            Work::Batch { task, size } => {
                let times = if run.len() > 1 { format!("{} × ", run.len()) } else { String::new() };
                format!("{} {times}{}", self.plant.tasks[task].name, brief(size))
            }
            Work::WashDown(wash) => format!("[{}]", self.plant.maintenance[wash].name),
        });
        words.collect()
    }

    pub fn hours(&self) -> Sheet {
        let headings =
            ["period", "overtime days", "working", "processing", "changeovers", "wash-downs", "idle"];
        let row = |(name, position, line): (String, usize, &LineUse)| {
            let period = &self.review.periods[position];
            let idle = (period.working - line.busy()).max(0.0);
            let hours = [period.working, line.processing, line.changeovers, line.wash_downs, idle]
                .map(|hours| format!("{hours:.2}"));
            [name, period.overtime_days.to_string()].into_iter().chain(hours).collect()
        };
        let rows =
            [headings.map(str::to_owned).to_vec()].into_iter().chain(self.shifts().into_iter().map(row));
        Sheet { title: "Hours", rows: rows.collect() }
    }

    /// Those that have a stock.
    pub fn materials(&self) -> Vec<(MaterialId, &'a Material)> {
        let mut materials = as_declared(&self.plant.materials, |material| material.span);
        materials.retain(|(id, material)| !material.bought && !self.plant.network.is_at_market(*id));
        materials
    }

    /// Without those that a network only passes on.
    pub fn stored(&self) -> Vec<(MaterialId, &'a Material)> {
        let (mut materials, is_network) = (self.materials(), self.plant.passes_material_on());
        let is_passed_on = |id: MaterialId| {
            self.review
                .periods
                .iter()
                .all(|period| period.stock[id].stock.abs().max(period.stock[id].backlog) <= NOISE)
        };
        materials.retain(|(id, material)| !is_network || material.initial > 0.0 || !is_passed_on(*id));
        materials
    }

    pub fn name(&self, id: MaterialId) -> String {
        let unit = self.plant.amounts.of_material(id).map(AmountUnit::symbol);
        self.plant.materials[id].name.clone() + &unit.map_or(String::new(), |unit| format!(" ({unit})"))
    }

    /// Materials by periods. One with nothing to show is left out.
    pub fn amounts(&self) -> Vec<Sheet> {
        let sheets = [
            self.matrix("Made", |balance| balance.made),
            self.stock(),
            self.matrix("Backlog", |balance| balance.backlog),
            self.matrix("Extra sales", |balance| balance.trade.extra),
            self.matrix("Purchases", |balance| balance.trade.purchased),
        ];
        sheets.into_iter().chain(self.network_sheets()).filter(|sheet| sheet.rows.len() > 1).collect()
    }

    pub fn headings(&self, first: &[&str]) -> Vec<String> {
        let numbers = (1..=self.review.periods.len()).map(|number| number.to_string());
        first.iter().map(|word| (*word).to_owned()).chain(numbers).collect()
    }

    fn matrix(&self, title: &'static str, figure: fn(&Balance) -> f64) -> Sheet {
        let mut rows = vec![self.headings(&["period"])];
        for (id, _) in as_declared(&self.plant.materials, |material| material.span) {
            let figures = || self.review.periods.iter().map(|period| figure(&period.stock[id]));
            if figures().any(|value| value.abs() > NOISE) {
                let cells =
                    figures().map(|value| if value.abs() > NOISE { brief(value) } else { "-".to_owned() });
                rows.push([self.name(id)].into_iter().chain(cells).collect());
            }
        }
        Sheet { title, rows }
    }

    fn stock(&self) -> Sheet {
        let mut rows = vec![self.headings(&["period", "limits"])];
        for (id, material) in self.stored() {
            let (least, most) = (material.minimum, material.storage.capacity());
            let limits =
                format!("{}..{}", brief(least), if most.is_finite() { brief(most) } else { String::new() });
            let cells = self.review.periods.iter().map(|period| match period.stock[id].stock {
                stock if stock.abs() <= NOISE && least == 0.0 => "0".to_owned(),
                stock if stock <= least + NOISE => format!("v{}", brief(stock)),
                stock if stock >= most - NOISE => format!("^{}", brief(stock)),
                stock => brief(stock),
            });
            rows.push([self.name(id), limits].into_iter().chain(cells).collect());
        }
        Sheet { title: "Stock at the end of each period (v at its minimum, ^ at its storage)", rows }
    }

    pub fn profit(&self) -> Sheet {
        let money = self.review.money;
        let costs = money
            .costs()
            .into_iter()
            .filter(|(_, cost)| cost.abs() > NOISE)
            .map(|(name, cost)| (name, -cost));
        let parts =
            [("sales", money.sales)].into_iter().chain(costs).chain([("profit", money.sales - money.cost())]);
        let rows = parts.map(|(name, value)| vec![capitalised(name), in_cents(value)]);
        Sheet {
            title: "Profit",
            rows: [vec!["part".to_owned(), "amount".to_owned()]].into_iter().chain(rows).collect(),
        }
    }
}
