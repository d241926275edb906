//! A plan as JSON or CSV. Each decision is one entry with its period, and each file reads back as the plan that was written.

use serde_json::{Value, json};

use super::csv::Record;
use super::entry::{Entry, Field, Kind};
use super::flows::{self, Links};
use super::json::{amount_unit, with_unit};
use super::names::{Names, Subject};
use super::number;
use super::periodic::{File, period, unknown_kind};
use crate::base::Diagnostic;
use crate::plant::{Periods, Plant};
use crate::schedule::{Plan, PlannedPeriod, Step, Work};
use crate::verify::plan::{Balance, PeriodReview, Review};

/// A list of amounts: its name in JSON, its `kind` in CSV, and its figure.
type Amounts = (&'static str, &'static str, fn(&Balance) -> f64);

const TRADE: [Amounts; 3] = [
    ("sales", "sale", |balance| balance.trade.sold),
    ("extra_sales", "extra_sale", |balance| balance.trade.extra),
    ("purchases", "purchase", |balance| balance.trade.purchased),
];

/// They follow from the decisions, so they are written and not read.
const COUNTS: [Amounts; 2] =
    [("stock", "stock", |balance| balance.stock), ("backlog", "backlog", |balance| balance.backlog)];

/// Each period by its number.
fn periods(review: Option<&Review>) -> impl Iterator<Item = (u32, (&PlannedPeriod, &PeriodReview))> {
    (1..).zip(review.into_iter().flat_map(|review| review.plan.periods.iter().zip(&review.periods)))
}

/// Its kind and its name.
fn subject<'p>(plant: &'p Plant, step: &Step) -> (Kind, &'p str) {
    match step.work {
        Work::Batch { task, .. } => (Kind::Batch, &plant.tasks[task].name),
        Work::WashDown(wash) => (Kind::Maintenance, &plant.maintenance[wash].name),
    }
}

/// The fields that a plan has besides the outcome.
pub fn json(plant: &Plant, review: Option<&Review>) -> Value {
    let (mut document, money) = (json!({}), review.map(|review| review.money));
    document["costs"] =
        money.map(|money| Value::from_iter(money.costs().map(|(name, cost)| (name, number(cost))))).into();
    document["revenue"] = money.map(|money| number(money.sales)).into();
    let [mut overtime, mut hours, mut steps] = [const { Vec::new() }; 3];
    for (period, (planned, review)) in periods(review) {
        overtime.push(json!({ "period": period, "days": planned.overtime_days }));
        hours.extend(review.lines.iter().map(|(unit, line)| {
            json!({
                "period": period,
                "unit": plant.units[unit].name,
                "working": number(review.working),
                "processing": number(line.processing),
                "changeovers": number(line.changeovers),
                "wash_downs": number(line.wash_downs),
            })
        }));
        for step in &planned.steps {
            let ((kind, name), batch) = (subject(plant, step), step.batch());
            let named = [
                ("period", json!(period)),
                ("kind", json!(kind.word())),
                ("task", json!(name)),
                ("unit", json!(plant.units[step.unit].name)),
            ];
            let figures = [("size", batch.map(|(_, size)| size)), ("start", step.start), ("end", step.end)];
            let figures = figures.into_iter().filter_map(|(key, value)| Some((key, number(value?))));
            let unit = batch.and_then(|(task, _)| amount_unit(plant.amounts.of_size(task)));
            steps.push(named.into_iter().chain(figures).chain(unit).collect());
        }
    }
    (document["overtime"], document["hours"], document["steps"]) =
        (overtime.into(), hours.into(), steps.into());
    for (list, _, figure) in TRADE.into_iter().chain(COUNTS) {
        let entries = periods(review).flat_map(|(period, (_, review))| {
            review.stock.iter().filter(move |(_, balance)| number(figure(balance)) != 0).map(move |(id, balance)| {
                let entry = json!({ "period": period, "material": plant.materials[id].name, "amount": number(figure(balance)) });
                with_unit(plant, id, entry)
            })
        });
        document[list] = entries.collect();
    }
    flows::add_json(plant, review, &mut document);
    document
}

pub fn csv(plant: &Plant, review: Option<&Review>) -> String {
    use Field::{Days, End, Material, Period, Size, Start, Task, Unit};
    let (mut columns, mut lines) = (vec![Period, Field::Kind, Task, Unit, Material, Size, Days], Vec::new());
    if periods(review)
        .flat_map(|(_, (planned, _))| &planned.steps)
        .any(|step| step.start.or(step.end).is_some())
    {
        columns.extend([Start, End]);
    }
    columns.extend([Field::From, Field::To].into_iter().filter(|_| !plant.network.links.is_empty()));
    for (period, (planned, review)) in periods(review) {
        let line = |kind: &str| Record::default().number(Period, f64::from(period)).text(Field::Kind, kind);
        lines.push(line("overtime").number(Days, f64::from(planned.overtime_days)));
        lines.extend(planned.steps.iter().map(|step| {
            let (kind, name) = subject(plant, step);
            let line = line(kind.word()).text(Task, name).text(Unit, &plant.units[step.unit].name);
            line.number(Size, step.batch().map(|(_, size)| size))
                .number(Start, step.start)
                .number(End, step.end)
        }));
        lines.extend(planned.flows.iter().map(|(link, amount)| {
            let (material, [from, to]) = flows::names(plant, *link);
            let line = line(if material.is_some() { "shipment" } else { "flow" })
                .text(Material, material.unwrap_or_default());
            line.text(Field::From, from).text(Field::To, to).number(Size, *amount)
        }));
        for (_, kind, figure) in TRADE.into_iter().chain(COUNTS) {
            let listed = review.stock.iter().filter(|(_, balance)| number(figure(balance)) != 0);
            lines.extend(listed.map(|(id, balance)| {
                line(kind).text(Material, &plant.materials[id].name).number(Size, figure(balance))
            }));
        }
    }
    super::csv::table(plant, plant.materials.ids(), &columns, lines)
}

pub fn read(plant: &Plant, periods: &Periods, file: File) -> Result<Plan, Diagnostic> {
    let plan = Plan { periods: vec![PlannedPeriod::default(); periods.each.len()] };
    let mut reader = Reader { plant, names: Names::new(plant), links: Links::new(plant), plan };
    let trade = TRADE.map(|(list, kind, _)| (list, Some(kind)));
    let lists = [
        &[
            ("steps", None),
            ("overtime", Some("overtime")),
            ("shipments", Some("shipment")),
            ("flows", Some("flow")),
        ],
        &trade[..],
    ]
    .concat();
    file.read(plant, &lists, |kind, entry| reader.add(kind.unwrap_or("batch"), entry))?;
    Ok(reader.plan)
}

struct Reader<'p> {
    plant: &'p Plant,
    names: Names,
    links: Links<'p>,
    plan: Plan,
}

impl Reader<'_> {
    fn add(&mut self, kind: &str, entry: &dyn Entry) -> Result<(), Diagnostic> {
        let position = entry.needed(Field::Period, period(entry, Field::Period, self.plan.periods.len())?)?;
        match kind {
            "batch" | "maintenance" => {
                let step = self.step(kind, entry)?;
                self.plan.periods[position].steps.push(step);
            }
            "overtime" => {
                let days = &mut self.plan.periods[position].overtime_days;
                *days = days.saturating_add(entry.needed(Field::Days, entry.whole(Field::Days)?)?);
            }
            "shipment" | "flow" => {
                let (link, amount) = self.links.read(kind == "shipment", entry)?;
                *self.plan.periods[position].flows.entry(link).or_default() += amount;
            }
            "sale" | "extra_sale" | "purchase" => {
                let material = self.names.materials.get(entry, Field::Material)?;
                let amount =
                    entry.needed(Field::Size, entry.amount(self.plant.amounts.of_material(material))?)?;
                let trade = self.plan.periods[position].trade.entry(material).or_default();
                match kind {
                    "sale" => trade.sold += amount,
                    "extra_sale" => trade.extra += amount,
                    _ => trade.purchased += amount,
                }
            }
            _ if COUNTS.iter().any(|(_, count, _)| *count == kind) => {}
            _ => {
                let kinds = ["batch", "maintenance", "overtime", "shipment", "flow"]
                    .into_iter()
                    .chain(TRADE.map(|(_, kind, _)| kind));
                return Err(unknown_kind(entry, kind, kinds));
            }
        }
        Ok(())
    }

    fn step(&self, kind: &str, entry: &dyn Entry) -> Result<Step, Diagnostic> {
        let subject = match kind {
            "maintenance" => Subject::Maintenance(self.names.maintenance.get(entry, Field::Task)?),
            _ => self.names.subjects.get(entry, Field::Task)?,
        };
        let work = match subject {
            Subject::Task(task) => Work::Batch {
                task,
                size: entry.needed(Field::Size, entry.amount(self.plant.amounts.of_size(task))?)?,
            },
            Subject::Maintenance(wash) => Work::WashDown(wash),
            Subject::Job(_) => return Err(entry.problem(Field::Task, "a plan has no jobs")),
        };
        let [start, end] = [Field::Start, Field::End].map(|field| entry.moment(field, self.plant));
        Ok(Step { unit: self.names.units.get(entry, Field::Unit)?, work, start: start?, end: end? })
    }
}
