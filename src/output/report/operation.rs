//! An operating plan as lanes, curves and tables. They show the calls that are replayed, or else none.

use super::Report;
use super::chart::{
    Bar, BarKind, Lane, Panel, Section, as_declared, capacity_caption, select, when, with_unit,
};
use super::sheet::{Sheet, in_cents};
use super::text::{brief, capitalised, printable};
use crate::base::number::plain;
use crate::plant::{MaterialId, Operation, Periods, Plant, Process, Profile, UnitId};
use crate::schedule::{DecisionRule, OperatingPeriod};
use crate::verify::Curve;
use crate::verify::operation::{Account, Budgets, COSTS, describe_calls};

pub struct View<'a> {
    pub plant: &'a Plant,
    periods: &'a Periods,
    operation: &'a Operation,
    pub account: &'a Account,
}

/// A figure of each period, under its heading.
struct Series {
    name: String,
    rules: Vec<DecisionRule>,
}

impl<'a> View<'a> {
    /// `None` with no plan.
    pub fn of(report: Report<'a>, periods: &'a Periods, operation: &'a Operation) -> Option<Self> {
        Some(Self { plant: report.plant, periods, operation, account: report.result?.account()? })
    }

    fn calls(&self) -> &[usize] {
        self.account.replayed.as_deref().unwrap_or_default()
    }

    /// Which calls the figures are for, if there can be any.
    pub fn remark(&self) -> Option<String> {
        self.operation.reserve.as_ref()?;
        let [shown, worst] = [self.calls(), &self.account.worst_calls].map(describe_calls);
        Some(format!("The figures of each period are those with {shown}. The cost is highest with {worst}."))
    }

    /// In the order of the file. A mode's colour is its position here.
    pub fn mode_names(&self) -> Vec<String> {
        as_declared(&self.operation.modes, |mode| mode.span)
            .into_iter()
            .map(|(_, mode)| printable(&mode.name))
            .collect()
    }

    fn mode_name(&self, period: &OperatingPeriod, unit: UnitId) -> String {
        period.modes.get(&unit).map_or(String::new(), |mode| printable(&self.operation.modes[*mode].name))
    }

    pub fn lanes(&self) -> Vec<Lane> {
        let lane = |Process { unit, .. }: &Process| {
            let (unit_name, mut first) = (&self.plant.units[*unit].name, 0);
            let stays = self.account.plan.periods.chunk_by(|a, b| a.modes.get(unit) == b.modes.get(unit));
            let bars = stays.map(|stay| {
                let [start, end] =
                    [first, first + stay.len()].map(|position| self.periods.begins(position).hours());
                first += stay.len();
                let name = self.mode_name(&stay[0], *unit);
                let description = format!("{unit_name} in mode {name}, {}", when(self.plant, start, end));
                Bar {
                    start,
                    end,
                    kind: BarKind::Batch,
                    product: None,
                    name,
                    lot: String::new(),
                    size: None,
                    description,
                }
            });
            Lane { name: printable(unit_name), bars: bars.collect(), ..Lane::default() }
        };
        self.operation.processes.iter().map(lane).collect()
    }

    fn planned(&self, name: String, rule: impl Fn(&OperatingPeriod) -> Option<DecisionRule>) -> Series {
        Series {
            name,
            rules: self.account.plan.periods.iter().map(|period| rule(period).unwrap_or_default()).collect(),
        }
    }

    fn kept(&self) -> impl Iterator<Item = MaterialId> {
        let materials = as_declared(&self.plant.materials, |material| material.span).into_iter();
        materials.filter(|(_, material)| !material.bought).map(|(id, _)| id)
    }

    /// Rates and purchases.
    fn production(&self) -> Vec<Series> {
        let (mut all, processes) = (Vec::new(), &self.operation.processes);
        for (material, process) in
            self.kept().flat_map(|id| processes.iter().map(move |process| (id, process)))
        {
            let on = if processes.len() > 1 {
                format!(" on {}", self.plant.units[process.unit].name)
            } else {
                String::new()
            };
            let name = format!("{}{on} per h", self.plant.materials[material].name);
            all.push(self.planned(name, |period| period.rates.get(&(process.unit, material)).cloned()));
        }
        for material in self.kept() {
            let name = format!("{} bought", self.plant.materials[material].name);
            all.push(self.planned(name, |period| period.purchases.get(&material).cloned()));
        }
        all.retain(Series::is_used);
        all
    }

    fn supplies(&self) -> Vec<Series> {
        let turbines = as_declared(&self.operation.turbines, |turbine| turbine.span).into_iter();
        let supply = |id, period: &OperatingPeriod| period.supplies.get(&id).copied().map(fixed);
        turbines
            .map(|(id, turbine)| {
                self.planned(format!("{} supply", turbine.name), |period| supply(id, period))
            })
            .collect()
    }

    fn offer(&self) -> Option<Series> {
        self.operation
            .reserve
            .as_ref()
            .map(|_| self.planned("Offer".to_owned(), |period| Some(fixed(period.offer))))
    }

    fn loads(&self) -> Vec<Series> {
        let resources = as_declared(&self.plant.resources, |resource| resource.span).into_iter();
        let rules = |id| self.account.periods.iter().map(|figures| figures.load[id].clone()).collect();
        resources
            .map(|(id, resource)| Series { name: format!("{} load", resource.name), rules: rules(id) })
            .collect()
    }

    fn stock(&self, material: MaterialId) -> Series {
        let name =
            with_unit(self.plant, &format!("{} stock", self.plant.materials[material].name), Some(material));
        Series {
            name,
            rules: self.account.periods.iter().map(|figures| figures.stock[material].clone()).collect(),
        }
    }

    /// `place` puts the figure of a period on the time axis.
    fn panel(&self, series: &Series, place: impl Fn(usize, f64) -> Curve) -> Panel {
        let budgets = Budgets::of(self.operation);
        let curve = |figure: &dyn Fn(&DecisionRule) -> f64| -> Curve {
            series
                .rules
                .iter()
                .enumerate()
                .flat_map(|(position, rule)| place(position, figure(rule)))
                .collect()
        };
        let [least, most] =
            [curve(&|rule| budgets.least(rule).value), curve(&|rule| budgets.greatest(rule).value)];
        let varies = least.iter().zip(&most).any(|(least, most)| most.1 - least.1 > 1e-6);
        let band =
            if varies { least.into_iter().chain(most.into_iter().rev()).collect() } else { Vec::new() };
        Panel { band, ..Panel::of(&series.name, curve(&|rule| rule.under(self.calls()))) }
    }

    fn steps(&self, series: &Series) -> Panel {
        let mut panel = self.panel(series, |position, value| {
            [position, position + 1].map(|edge| (self.periods.begins(edge).hours(), value)).into()
        });
        panel.traces[0].curve = panel.traces[0].curve.iter().copied().step_by(2).collect();
        panel
    }

    pub fn sections(&self) -> Vec<Section> {
        let curve = |profile: &Profile| {
            Curve::from_iter(profile.pieces().iter().map(|(time, value)| (time.hours(), *value)))
        };
        let price =
            |name: String, profile: &Profile| Panel { is_price: true, ..Panel::of(&name, curve(profile)) };
        let mut power = Vec::new();
        for ((_, resource), load) in
            as_declared(&self.plant.resources, |one| one.span).into_iter().zip(self.loads())
        {
            let limit = curve(&resource.capacity);
            power.push(price(format!("{} price", resource.name), &resource.price));
            power.push(Panel { caption: capacity_caption(&limit), limit, ..self.steps(&load) });
        }
        power.extend(self.supplies().iter().map(|series| self.steps(series)));
        power.extend(
            self.operation.reserve.iter().map(|reserve| price("Reserve price".to_owned(), &reserve.price)),
        );
        for offer in self.offer().iter() {
            let called = |(position, rule): (usize, &DecisionRule)| {
                fixed(if self.calls().contains(&position) { rule.base } else { 0.0 })
            };
            let called = Series {
                name: "Called".to_owned(),
                rules: offer.rules.iter().enumerate().map(called).collect(),
            };
            power.extend(
                [Some(offer), called.is_used().then_some(&called)]
                    .into_iter()
                    .flatten()
                    .map(|series| self.steps(series)),
            );
        }
        let stock = self.kept().map(|id| {
            let material = &self.plant.materials[id];
            let limit = vec![(0.0, material.storage.capacity())];
            let panel = self.panel(&self.stock(id), |position, value| {
                let initial = (position == 0).then_some((0.0, material.initial));
                initial.into_iter().chain([(self.periods.begins(position + 1).hours(), value)]).collect()
            });
            let minimum = (material.minimum > 0.0).then_some(material.minimum);
            Panel { caption: capacity_caption(&limit), limit, minimum, is_level: true, ramps: true, ..panel }
        });
        let production = self.production().iter().map(|series| self.steps(series)).collect();
        let all = [
            select("Prices and load", "curve", power),
            select("Production", "curve", production),
            select("Stock", "material", stock.collect()),
        ];
        all.into_iter().filter(|section| !section.panels.is_empty()).collect()
    }

    pub fn by_period(&self) -> Sheet {
        let (units, stock) = (
            self.operation.processes.iter().map(|process| process.unit),
            self.kept().map(|id| self.stock(id)),
        );
        let all = self
            .production()
            .into_iter()
            .chain(self.supplies())
            .chain(self.loads())
            .chain(self.offer())
            .chain(stock);
        let all = Vec::from_iter(all.filter(Series::is_used));
        let names = units
            .clone()
            .map(|unit| self.plant.units[unit].name.clone())
            .chain(all.iter().map(|series| series.name.clone()));
        let row = |(position, period): (usize, &OperatingPeriod)| {
            let label =
                format!("{}{}", position + 1, if self.calls().contains(&position) { ", called" } else { "" });
            let figures = all.iter().map(|series| brief(settled(series.rules[position].under(self.calls()))));
            [label]
                .into_iter()
                .chain(units.clone().map(|unit| self.mode_name(period, unit)))
                .chain(figures)
                .collect()
        };
        let rows = self.account.plan.periods.iter().enumerate().map(row);
        Sheet {
            title: "Periods",
            rows: [["Period".to_owned()].into_iter().chain(names).collect()]
                .into_iter()
                .chain(rows)
                .collect(),
        }
    }

    pub fn costs(&self) -> Sheet {
        let Account { costs, worst_calls, replayed, .. } = self.account;
        let mut cases: Vec<(&str, &[usize])> = match self.operation.reserve {
            Some(_) => vec![("No call", &[]), ("Worst case", worst_calls)],
            None => vec![("Amount", &[])],
        };
        cases.extend(replayed.iter().map(|calls| ("Replayed", &calls[..])));
        let row = |name: &str, cost: &dyn Fn(&[usize]) -> f64| {
            Vec::from_iter(
                [capitalised(name)].into_iter().chain(cases.iter().map(|(_, calls)| in_cents(cost(calls)))),
            )
        };
        let parts = COSTS
            .into_iter()
            .zip(costs)
            .filter(|(_, cost)| cases.iter().any(|(_, calls)| settled(cost.under(calls)) != 0.0));
        let mut rows = vec![
            ["Part"].into_iter().chain(cases.iter().map(|(name, _)| *name)).map(str::to_owned).collect(),
        ];
        rows.extend(parts.map(|(name, cost)| row(name, &|calls| cost.under(calls))));
        rows.push(row("total", &|calls| self.account.cost_under(calls)));
        Sheet { title: "Cost", rows }
    }

    /// For each period with an offer, what changes if it is called in full.
    pub fn responses(&self) -> Vec<String> {
        let production = self.production();
        let offered = self.account.plan.periods.iter().enumerate().filter(|(_, period)| period.offer > 0.0);
        let line = |(call, period): (usize, &OperatingPeriod)| {
            let changes = (call..self.account.periods.len()).flat_map(|position| {
                production.iter().filter_map(move |series| {
                    let change = Some(settled(*series.rules[position].responses.get(&call)?))
                        .filter(|change| *change != 0.0)?;
                    Some(format!(
                        "{} {}{} in period {}",
                        series.name,
                        if change > 0.0 { "+" } else { "" },
                        brief(change),
                        position + 1
                    ))
                })
            });
            let changes = Some(Vec::from_iter(changes).join("; ")).filter(|text| !text.is_empty());
            format!(
                "A call for {} in period {}: {}",
                plain(period.offer),
                call + 1,
                changes.as_deref().unwrap_or("production stays as it is")
            )
        };
        offered.map(line).collect()
    }
}

impl Series {
    fn is_used(&self) -> bool {
        self.rules
            .iter()
            .flat_map(|rule| rule.responses.values().chain([&rule.base]))
            .any(|figure| settled(*figure) != 0.0)
    }
}

fn fixed(base: f64) -> DecisionRule {
    DecisionRule { base, ..DecisionRule::default() }
}

/// Without what a solver's rounding leaves of nothing.
fn settled(value: f64) -> f64 {
    if value.abs() < 1e-6 { 0.0 } else { value }
}
