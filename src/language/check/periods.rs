//! Periods, their demand, and the terms on which materials are sold, owed and purchased in them.

use std::collections::BTreeMap;

use super::amounts::Holder;
use super::body::Block;
use super::material::{MATERIAL_TERMS, has_no_stock};
use super::{Checker, duplicate};
use crate::base::{Code, Diagnostic, Id, Span, Spanned, Time};
use crate::language::syntax::tree::{Expr, Kind, PeriodTerm, Property, PropertyKind, StatementKind, Supply};
use crate::plant::{MaterialId, Period, Periods, Plant, Terms};

const PERIODS: Block = Block {
    name: "`periods`",
    once: &[],
    repeated: &["hours", "overtime_days", "overtime_hours", "overtime_cost", "changeover_cost"],
};

const MOST_PERIODS: i64 = 1000;
/// Each material has its terms in each period.
const MOST_TERMS: i64 = 2_000_000;

/// What one keyword of a block says of each period. `None` stands for all that have no line of their own.
struct Stated<T>(BTreeMap<Option<usize>, Spanned<T>>);

impl<T: Copy> Stated<T> {
    fn at(&self, period: usize) -> Option<T> {
        self.0.get(&Some(period)).or(self.0.get(&None)).map(|stated| stated.value)
    }
}

impl<'t> Checker<'t> {
    pub fn periods(&mut self, plant: &Plant) -> Option<Periods> {
        let stated = self.sole("periods", |statement| match statement {
            StatementKind::Periods { length, body } => Some((length, body)),
            _ => None,
        });
        let Some(Spanned { value: (length, body), span }) = stated else {
            self.needs_no_periods();
            return None;
        };
        let (length, horizon) = (self.period(length)?, plant.horizon.value);
        let count = horizon.floor(length);
        self.require(horizon.is_multiple_of(length), span, || {
            format!("the horizon of {horizon} is not a whole number of periods of {length}")
        })?;
        let most = MOST_PERIODS.min(MOST_TERMS / plant.materials.len().max(1) as i64);
        self.require(count <= most, span, || format!("this makes more than {most} periods"))?;
        if horizon.is_zero() {
            return None;
        }
        let mut periods =
            Periods { span, length, each: self.working_hours(body, length, count as usize, span) };
        for material in plant.materials.ids() {
            self.terms(plant, material, &mut periods);
        }
        self.demand(plant, &mut periods);
        Some(periods)
    }

    fn needs_no_periods(&mut self) {
        let demands = self.statements.iter().filter(|s| {
            matches!(s.value, StatementKind::Demand { .. } | StatementKind::Supply(Supply::Arrival { .. }))
        });
        let lines = self.names.of(Kind::Material).iter().flat_map(|declared| declared.body);
        let terms = lines.filter(|line| MATERIAL_TERMS.contains(&line.keyword.value.as_str()));
        let terms = terms.map(|line| (line.keyword.value.as_str(), line.span));
        if let Some((keyword, span)) = demands
            .map(|one| {
                (
                    if matches!(one.value, StatementKind::Demand { .. }) { "demand" } else { "in period" },
                    one.span,
                )
            })
            .chain(terms)
            .next()
        {
            let message = format!("`{keyword}` belongs to a plan, and the plant has no periods");
            self.error_with_help(Code::Missing, span, message, "add a line such as `periods of 1 w`");
        }
    }

    fn working_hours(&mut self, body: &'t [Property], length: Time, count: usize, span: Span) -> Vec<Period> {
        self.properties(body, &PERIODS);
        let hours = self.by_period(body, "hours", count, |c, term| c.time(&term.value));
        let days = self.by_period(body, "overtime_days", count, |c, term| c.whole_number(&term.value));
        let day = self.by_period(body, "overtime_hours", count, |c, term| c.period(&term.value));
        let cost = self.by_period(body, "overtime_cost", count, |c, term| c.amount(&term.value));
        let rate = self.by_period(body, "changeover_cost", count, |c, term| {
            Some(c.amount(&term.value)? / c.period(term.per.as_ref()?)?.hours())
        });
        let period = |position| Period {
            hours: hours.at(position).unwrap_or(length),
            overtime_days: days.at(position).unwrap_or(0),
            overtime_hours: day.at(position).unwrap_or(Time::from_seconds(24 * 3600)),
            overtime_cost: cost.at(position).unwrap_or(0.0),
            changeover_cost: rate.at(position).unwrap_or(0.0),
            terms: Default::default(),
        };
        let periods: Vec<Period> = (0..count).map(period).collect();
        let mut most = (1..).zip(periods.iter().map(|period| period.working(period.overtime_days)));
        if let Some((number, most)) = most.find(|(_, most)| *most > length) {
            let message = format!("period {number} could have {most} of work, but it lasts {length}");
            self.error_with_help(
                Code::Contradiction,
                span,
                message,
                "state fewer `hours` or `overtime_days`",
            );
        }
        periods
    }

    fn terms(&mut self, plant: &Plant, id: MaterialId, periods: &mut Periods) {
        let (material, body) = (&plant.materials[id], self.names.of(Kind::Material)[id.index()].body);
        let (holder, count, length) =
            (Holder::Material(material.name.clone()), periods.each.len(), periods.length);
        let [extra, owed, most, least] =
            ["extra_sales", "backlog_limit", "purchase_limit", "least_production"].map(|keyword| {
                self.by_period(body, keyword, count, |c, term| match c.stray_word(&term.value) {
                    Some(word) if word.value == "unlimited" && keyword != "least_production" => {
                        Some(f64::INFINITY)
                    }
                    _ => c.amount_of(&holder, &term.value),
                })
            });
        let [price, handling] = ["purchase_price", "handling_cost"]
            .map(|keyword| self.by_period(body, keyword, count, |c, term| c.cost_of(&holder, &term.value)));
        let penalty = self.by_period(body, "backlog_cost", count, |c, term| {
            Some(c.cost_of(&holder, &term.value)? * length.hours() / c.period(term.per.as_ref()?)?.hours())
        });
        for line in
            body.iter().filter(|line| material.bought && matches!(line.value, PropertyKind::PeriodTerm(_)))
        {
            self.diagnostics.push(has_no_stock(material, &format!("`{}`", line.keyword.value)).at(line.span));
        }
        if let Some(limit) = most.0.values().next().filter(|_| price.0.is_empty()) {
            let message = format!("{} has a `purchase_limit` but no `purchase_price`", material.name);
            self.error(Code::Missing, limit.span, message);
        }
        for (position, period) in periods.each.iter_mut().enumerate() {
            let [extra, owed, most, least, price, handling, penalty] =
                [&extra, &owed, &most, &least, &price, &handling, &penalty].map(|stated| stated.at(position));
            period.terms.push(Terms {
                demand: 0.0,
                delivery: 0.0,
                extra_sales: extra.unwrap_or(0.0),
                backlog_limit: owed.or(penalty.map(|_| f64::INFINITY)).unwrap_or(0.0),
                backlog_cost: penalty.unwrap_or(0.0),
                purchase_limit: price.map_or(0.0, |_| most.unwrap_or(f64::INFINITY)),
                purchase_price: price.unwrap_or(0.0),
                handling_cost: handling.unwrap_or(0.0),
                least_production: least.unwrap_or(0.0),
            });
        }
    }

    fn demand(&mut self, plant: &Plant, periods: &mut Periods) {
        for statement in self.statements {
            let (StatementKind::Demand { amount, material, period }
            | StatementKind::Supply(Supply::Arrival { amount, material, period })) = &statement.value
            else {
                continue;
            };
            let is_demand = matches!(statement.value, StatementKind::Demand { .. });
            let amount = self.amount_of(&Holder::Material(material.value.clone()), amount);
            let (id, only) =
                (self.resolve::<MaterialId>(material), self.which_period(period, periods.each.len()));
            let (Some(amount), Some(id), Some(only)) = (amount, id, only) else { continue };
            if plant.materials[id].bought {
                self.diagnostics.push(
                    has_no_stock(&plant.materials[id], if is_demand { "a demand" } else { "a delivery" })
                        .at(statement.span),
                );
            }
            for position in only.map_or(0..periods.each.len(), |only| only..only + 1) {
                let Terms { demand, delivery, .. } = &mut periods.each[position].terms[id];
                *if is_demand { demand } else { delivery } += amount;
            }
        }
    }

    fn by_period<T>(
        &mut self,
        body: &[Property],
        keyword: &str,
        count: usize,
        evaluate: impl Fn(&mut Self, &PeriodTerm) -> Option<T>,
    ) -> Stated<T> {
        let mut stated = BTreeMap::new();
        for line in body.iter().filter(|line| line.keyword.value == keyword) {
            let PropertyKind::PeriodTerm(term) = &line.value else { continue };
            let Some((value, period)) = evaluate(self, term).zip(self.which_period(&term.period, count))
            else {
                continue;
            };
            if let Some(first) = stated.insert(period, Spanned { value, span: line.span }) {
                self.diagnostics.push(duplicate(
                    format!("`{keyword}` is stated twice"),
                    first.span,
                    line.span,
                ));
            }
        }
        Stated(stated)
    }

    /// The position of the period that a line names, if it names one.
    fn which_period(&mut self, number: &Option<Expr>, count: usize) -> Option<Option<usize>> {
        let Some(expr) = number else { return Some(None) };
        let number = self.whole_number(expr)? as usize;
        if !(1..=count).contains(&number) {
            let problem = Diagnostic::error(Code::BadValue, format!("there is no period {number}"));
            return self
                .diagnostics
                .fail(problem.at(expr.span).help(format!("the horizon has periods 1 to {count}")));
        }
        Some(Some(number - 1))
    }
}
