//! The JSON schedule.

use std::borrow::Cow;

use serde_json::{Map, Value, json};

use super::draft::Draft;
use super::entry::{Entry, Field, Kind};
use super::number;
use super::{changeovers, fractions, matches, problem, task_and_stage};
use crate::base::number::exact;
use crate::base::{AmountUnit, Diagnostic};
use crate::output::report::{Baseline, Report, Score};
use crate::plant::{MaterialId, Objective, Plant, SoftOrder, Vessel};
use crate::schedule::{Batch, Changes, Dispatch, Downtime, Item, Outcome, Transfer};
use crate::verify::{Costs, Finding, Replay, Service, Verified};

const FORMAT: u32 = 1;
const AMOUNT_UNIT: &str = "amount_unit";

/// Gives the fields that one kind of result has and another has not, as an object.
type Details = fn(Report) -> Value;

pub fn write(report: Report, details: Details) -> String {
    let mut document = document(report, details);
    if let Some(moves) = report.outcome.moves {
        document["moves"] = moves.into();
    }
    if let Some(baseline) = report.against {
        document["against"] = against(report, baseline, details);
    }
    if report.plant.starts.is_some() {
        add_dates(report.plant, &mut document);
    }
    format!("{document:#}\n")
}

/// The other schedule as a document of its own, and the scores of both.
fn against(report: Report, baseline: &Baseline, details: Details) -> Value {
    let outcome = &Outcome::given(baseline.result.is_valid());
    let schedule =
        document(Report { outcome, result: Some(&baseline.result), against: None, ..report }, details);
    let score = |score: &Score| {
        let (own, saved) = (score.own.map(number), score.saved().map(number));
        (score.key, json!({ "this": own, "against": number(score.baseline), "saved": saved }))
    };
    let scores: Value = baseline.scores(report).iter().map(score).collect();
    json!({ "name": baseline.name, "scores": scores, "schedule": schedule })
}

fn document(report: Report, details: Details) -> Value {
    let Report { plant, outcome, result, .. } = report;
    let objective = result.map(Verified::objective);
    let gap = objective
        .zip(outcome.bound)
        .and_then(|(objective, bound)| crate::base::number::gap(objective, bound));
    let findings = |found: Option<&[Finding]>| Value::from_iter(found.into_iter().flatten().map(finding));
    let measures = |result: &Verified| -> Value {
        result.measures().iter().map(|(measure, value)| (measure.keyword(), number(*value))).collect()
    };
    let mut document = json!({
        "format": FORMAT,
        "plant": plant.name,
        "starts": plant.starts.map(|date| date.iso()),
        "status": outcome.status,
        "objective": objective.map(number),
        "bound": outcome.bound.map(number),
        "gap": gap.map(number),
        "framework": outcome.framework,
        "solver": outcome.solver,
        "approximations": outcome.approximations,
        "notes": outcome.notes,
        "infeasibility": outcome.infeasibility.as_ref().map(|(why, sources)| {
            let reasons = Vec::from_iter(why.reasons.iter().map(|reason| reason.locate(sources)));
            json!({ "reasons": reasons, "minimal": why.minimal, "remedies": why.remedies })
        }),
        "valid": result.map(Verified::is_valid),
        "violations": findings(result.map(Verified::violations)),
        "warnings": findings(result.map(Verified::warnings)),
        "measures": result.map(measures),
    });
    if !plant.later_ranks.is_empty() {
        let bounds = [outcome.bound]
            .into_iter()
            .chain(outcome.later_bounds.iter().copied())
            .chain(std::iter::repeat(None));
        let rank = |(rank, bound): (&Objective, Option<f64>)| {
            let value = result.map(|result| number(rank.value(result.measures())));
            json!({ "sense": rank.sense.keyword(), "sum": rank.sum(), "objective": value, "bound": bound.map(number) })
        };
        document["ranks"] = plant.ranks().zip(bounds).map(rank).collect();
    }
    if let (Value::Object(fields), Value::Object(more)) = (&mut document, details(report)) {
        fields.extend(more);
    }
    document
}

pub fn schedule(report: Report) -> Value {
    let (plant, outcome, replay) = (report.plant, report.outcome, report.replay());
    let list = |items: &dyn Fn(&Replay) -> Value| replay.map_or(json!([]), items);
    let mut fields = json!({
        "costs": replay.map(|replay| costs(replay.costs)),
        "batches": list(&|replay| replay.schedule.without_holds(plant).map(|one| batch(plant, one)).collect()),
        "holds": list(&|replay| replay.schedule.holds(plant).map(|one| batch(plant, one)).collect()),
        "maintenance": list(&|replay| replay.schedule.maintenance.iter().map(|one| downtime(plant, one)).collect()),
        "changeovers": list(&|replay| slots(plant, replay)),
        "transfers": list(&|replay| replay.schedule.transfers.iter().map(|one| transfer(plant, one)).collect()),
        "dispatches": list(&|replay| replay.schedule.dispatches.iter().map(|one| dispatch(plant, one)).collect()),
        "orders": list(&|replay| plant.soft_orders.iter().zip(&replay.orders).map(|one| order(plant, one)).collect()),
        "changes": outcome.changes.as_ref().map(|found| changes(plant, found)),
    });
    if plant.heat.is_some() {
        fields["matches"] = list(&|replay| matches::json(plant, replay));
        fields["utilities"] = json!(replay.map(|replay| json!({ "hot": number(replay.heat.hot_utility), "cold": number(replay.heat.cold_utility) })));
    }
    fields
}

/// Gives each time its date.
fn add_dates(plant: &Plant, value: &mut Value) {
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| add_dates(plant, item)),
        Value::Object(fields) => {
            fields.values_mut().for_each(|field| add_dates(plant, field));
            for (time, name) in
                [("start", "start_date"), ("end", "end_date"), ("time", "date"), ("due", "due_date")]
            {
                if let Some(time) = fields.get(time) {
                    let date = time.as_f64().and_then(|hours| plant.date(hours));
                    fields.insert(name.to_owned(), json!(date.map(|date| date.iso())));
                }
            }
        }
        _ => {}
    }
}

fn dispatch(plant: &Plant, part: &Dispatch) -> Value {
    let object = json!({
        "material": plant.materials[part.material].name,
        "due": number(part.due),
        "number": part.number,
        "time": number(part.time),
        "amount": number(part.amount),
    });
    with_unit(plant, part.material, object)
}

fn order(plant: &Plant, (order, service): (&SoftOrder, &Service)) -> Value {
    let object = json!({
        "material": plant.materials[order.material].name,
        "due": number(order.due.hours()),
        "amount": number(order.amount),
        "late": number(service.late),
        "delay": number(service.delay),
        "short": number(service.short),
        "cost": number(service.late_cost + service.shortfall_cost),
    });
    with_unit(plant, order.material, object)
}

fn changes(plant: &Plant, Changes { kept, moved, added, dropped }: &Changes) -> Value {
    let item = |item: &Item| match item {
        Item::Batch(one) => batch(plant, one),
        Item::Maintenance(one) => downtime(plant, one),
    };
    let moved: Value =
        moved.iter().map(|(old, new)| json!({ "before": item(old), "after": item(new) })).collect();
    let [added, dropped] = [added, dropped].map(|items| items.iter().map(item).collect::<Value>());
    json!({ "kept": kept, "moved": moved, "added": added, "dropped": dropped })
}

fn finding(Finding { kind, time, message }: &Finding) -> Value {
    json!({ "kind": kind, "time": time.map(number), "message": message })
}

fn costs(costs: Costs) -> Value {
    costs.parts().into_iter().map(|(name, cost)| (name, number(cost))).collect()
}

fn batch(plant: &Plant, batch: &Batch) -> Value {
    let (task, stage) = task_and_stage(plant, batch.task);
    let of_job = stage.map(|stage| [("stage", json!(stage)), ("lot", json!(batch.lot))]);
    let rest = [
        ("unit", json!(plant.units[batch.unit].name)),
        ("start", number(batch.start)),
        ("end", number(batch.end)),
    ];
    let size = (!plant.is_hold(batch.task)).then(|| ("size", number(batch.size)));
    let chosen = fractions::of(plant, batch).into_iter().map(|(name, fraction)| (name, number(fraction)));
    let chosen = (!batch.fractions.is_empty()).then(|| ("fractions", chosen.collect()));
    [("task", json!(task))]
        .into_iter()
        .chain(of_job.into_iter().flatten())
        .chain(rest)
        .chain(size)
        .chain(chosen)
        .chain(amount_unit(plant.amounts.of_size(batch.task)))
        .collect()
}

fn downtime(plant: &Plant, downtime: &Downtime) -> Value {
    let maintenance = &plant.maintenance[downtime.maintenance];
    let units: Vec<_> = maintenance.units.iter().map(|unit| &plant.units[*unit].name).collect();
    json!({ "name": maintenance.name, "units": units, "start": number(downtime.start), "end": number(downtime.end) })
}

fn slots(plant: &Plant, replay: &Replay) -> Value {
    let slots = changeovers(replay).into_iter().map(|(slot, purpose)| {
        json!({
            "unit": plant.units[slot.unit].name,
            "from": purpose.map(|(from, ..)| plant.product_name(from)),
            "to": purpose.map(|(_, to, _)| plant.product_name(to)),
            "start": number(slot.start),
            "end": number(slot.end),
            "cost": number(purpose.map_or(0.0, |(.., cost)| cost)),
        })
    });
    slots.collect()
}

fn transfer(plant: &Plant, transfer: &Transfer) -> Value {
    let name = |vessel: Option<Vessel>| vessel.map(|vessel| plant.vessel_name(vessel));
    let mut object = json!({
        "material": plant.materials[transfer.material].name,
        "from": name(transfer.from),
        "to": name(transfer.to),
        "time": number(transfer.time),
        "amount": number(transfer.amount),
    });
    if let Some(end) = transfer.end {
        object["end"] = number(end);
    }
    with_unit(plant, transfer.material, object)
}

pub(super) fn with_unit(plant: &Plant, material: MaterialId, mut object: Value) -> Value {
    if let Some((key, unit)) = amount_unit(plant.amounts.of_material(material)) {
        object[key] = unit;
    }
    object
}

pub(super) fn amount_unit(unit: Option<AmountUnit>) -> Option<(&'static str, Value)> {
    Some((AMOUNT_UNIT, json!(unit?.symbol())))
}

/// An object, or a list of objects. A table may have a title such as `[Week 3]`.
pub fn recognises(text: &str) -> bool {
    let text = text.trim_start();
    // Behind a comment it is still JSON, and the parser says what is wrong with it.
    text.starts_with('{')
        || text.contains("\"batches\":")
        || text.strip_prefix('[').is_some_and(|rest| rest.trim_start().starts_with(['{', ']']))
}

pub fn read(file: &str, text: &str, draft: &mut Draft) -> Result<(), Diagnostic> {
    let document = match serde_json::from_str(text) {
        Ok(Value::Array(batches)) => json!({ "batches": batches }),
        Ok(document) => document,
        Err(error) => return Err(problem(file, format!("this is not valid JSON: {error}"))),
    };
    check_preamble(file, &document)?;
    let lists = [
        ("batches", Kind::Batch),
        ("holds", Kind::Hold),
        ("maintenance", Kind::Maintenance),
        ("changeovers", Kind::Changeover),
        ("transfers", Kind::Transfer),
        ("dispatches", Kind::Dispatch),
        ("matches", Kind::Heat),
    ];
    for (list, kind) in lists {
        let items = match &document[list] {
            Value::Array(items) => items,
            Value::Null if kind != Kind::Batch => continue,
            _ => return Err(problem(file, format!("a schedule needs `{list}` to be a list"))),
        };
        for (index, item) in items.iter().enumerate() {
            let place =
                format!("{file}, {} {}", if kind == Kind::Heat { "match" } else { kind.word() }, index + 1);
            let fields = item.as_object().ok_or_else(|| problem(&place, "this must be an object"))?;
            if kind != Kind::Heat {
                draft.add(Some(kind), &Object { place, kind, fields });
                continue;
            }
            for side in ["hot", "cold"] {
                let fields = &matches::side_fields(&place, fields, side, index + 1)?;
                draft.add(Some(kind), &Object { place: format!("{place}, `{side}`"), kind, fields });
            }
        }
    }
    Ok(())
}

pub(super) fn check_preamble(file: &str, document: &Value) -> Result<(), Diagnostic> {
    let format = &document["format"];
    match format.as_f64().or_else(|| format.as_str()?.parse().ok()) {
        Some(format) if format > f64::from(FORMAT) => {
            let message =
                format!("this schedule has format {}, and this plantc reads format {FORMAT}", exact(format));
            return Err(problem(file, message).help("use a newer plantc"));
        }
        version if version == Some(f64::from(FORMAT)) || format.is_null() => {}
        _ => return Err(problem(file, format!("`format` is {format}; it must be {FORMAT}"))),
    }
    // A schedule that was verified and found invalid is `infeasible` too, but is still a schedule.
    let is_empty = document["batches"].as_array().is_none_or(Vec::is_empty) && document["valid"].is_null();
    match document["status"].as_str() {
        Some(status @ ("infeasible" | "unbounded" | "unknown")) if is_empty => {
            Err(problem(file, format!("there is no schedule in this file; its status is `{status}`")))
        }
        _ => Ok(()),
    }
}

pub(super) struct Object<'a> {
    pub place: String,
    pub kind: Kind,
    pub fields: &'a Map<String, Value>,
}

impl Object<'_> {
    fn key(&self, field: Field) -> &'static str {
        match (self.kind, field) {
            (Kind::Maintenance, Field::Task) => "name",
            (Kind::Dispatch, Field::Lot) => "number",
            (Kind::Transfer | Kind::Dispatch, Field::StartDate) => "date",
            (Kind::Transfer | Kind::Dispatch, Field::Start) => "time",
            (Kind::Transfer | Kind::Dispatch | Kind::Figure, Field::Size) => "amount",
            _ => field.headings()[0],
        }
    }
}

impl Entry for Object<'_> {
    fn text(&self, field: Field) -> Option<Cow<'_, str>> {
        let key = self.key(field);
        let in_any_case =
            || Some(self.fields.iter().find(|(name, _)| name.trim().eq_ignore_ascii_case(key))?.1);
        match self.fields.get(key).or_else(in_any_case)? {
            Value::Null => None,
            Value::String(text) => (!text.is_empty()).then_some(Cow::Borrowed(text)),
            other => Some(Cow::Owned(other.to_string())),
        }
    }

    fn amount_unit(&self) -> Option<&str> {
        self.fields.get(AMOUNT_UNIT)?.as_str()
    }

    fn place(&self, field: Field) -> String {
        format!("{}, field `{}`", self.place, self.key(field))
    }
}
