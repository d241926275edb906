//! An operating plan as JSON or CSV. A decision rule is one entry for its figure with no call, and one with a `call` for
//! each response.

use serde_json::{Value, json};

use super::entry::{Entry, Field};
use super::json::with_unit;
use super::names::{Index, Names};
use super::number;
use super::periodic::{File, period, unknown_kind};
use crate::base::{Diagnostic, sheet};
use crate::plant::{MaterialId, ModeId, Operation, Periods, Plant, TurbineId};
use crate::schedule::{DecisionRule, OperatingPeriod, OperatingPlan};
use crate::verify::operation::{Account, Budgets, COSTS};

/// Each list's name in JSON, and its `kind` in CSV.
const DECISIONS: [(&str, &str); 5] = [
    ("modes", "mode"),
    ("rates", "rate"),
    ("purchases", "purchase"),
    ("supplies", "supply"),
    ("offers", "offer"),
];
/// They follow from the decisions, so they are written and not read.
const FIGURES: [(&str, &str); 2] = [("stock", "stock"), ("loads", "load")];

const COLUMNS: [&str; 12] = [
    "period", "kind", "unit", "mode", "turbine", "material", "resource", "call", "amount", "least", "most",
    "replayed",
];

/// Each with its kind, in order of period.
fn entries(plant: &Plant, operation: &Operation, account: &Account) -> Vec<(&'static str, Value)> {
    let (budgets, mut entries) = (Budgets::of(operation), Vec::new());
    let figure = |mut entry: Value, rule: &DecisionRule| {
        entry["amount"] = number(rule.base);
        if operation.reserve.is_some() {
            (entry["least"], entry["most"]) =
                (number(budgets.least(rule).value), number(budgets.greatest(rule).value));
        }
        account.replayed.iter().for_each(|calls| entry["replayed"] = number(rule.under(calls)));
        entry
    };
    let decision = |entry: Value, rule: &DecisionRule| {
        let responses =
            rule.responses.iter().filter(|(_, response)| **response != 0.0).map(|(call, response)| {
                let mut entry = entry.clone();
                (entry["call"], entry["amount"]) = (json!(call + 1), number(*response));
                entry
            });
        Vec::from_iter([figure(entry.clone(), rule)].into_iter().chain(responses))
    };
    for (period, (planned, figures)) in (1..).zip(account.plan.periods.iter().zip(&account.periods)) {
        let mut add = |kind, more: Vec<Value>| entries.extend(more.into_iter().map(|entry| (kind, entry)));
        let of = |id: MaterialId| {
            with_unit(plant, id, json!({ "period": period, "material": plant.materials[id].name }))
        };
        for (unit, mode) in &planned.modes {
            add(
                "mode",
                vec![
                    json!({ "period": period, "unit": plant.units[*unit].name, "mode": operation.modes[*mode].name }),
                ],
            );
        }
        for ((unit, material), rule) in &planned.rates {
            let mut entry = of(*material);
            entry["unit"] = json!(plant.units[*unit].name);
            add("rate", decision(entry, rule));
        }
        planned.purchases.iter().for_each(|(material, rule)| add("purchase", decision(of(*material), rule)));
        for (turbine, supply) in &planned.supplies {
            add(
                "supply",
                vec![
                    json!({ "period": period, "turbine": operation.turbines[*turbine].name, "amount": number(*supply) }),
                ],
            );
        }
        add(
            "offer",
            Vec::from_iter(
                (planned.offer != 0.0).then(|| json!({ "period": period, "amount": number(planned.offer) })),
            ),
        );
        let kept = figures.stock.iter().filter(|(id, _)| !plant.materials[*id].bought);
        add("stock", kept.map(|(id, rule)| figure(of(id), rule)).collect());
        let load =
            |(id, rule)| figure(json!({ "period": period, "resource": plant.resources[id].name }), rule);
        add("load", figures.load.iter().map(load).collect());
    }
    entries
}

/// The fields that an operating plan has besides the outcome.
pub fn json(plant: &Plant, operation: &Operation, account: Option<&Account>) -> Value {
    let numbers = |calls: &[usize]| Value::from_iter(calls.iter().map(|call| call + 1));
    let costs = |account: &Account, calls: &[usize]| {
        Value::from_iter(
            COSTS.into_iter().zip(&account.costs).map(|(name, cost)| (name, number(cost.under(calls)))),
        )
    };
    let replayed = |account: &Account| {
        let calls = account.replayed.as_ref()?;
        Some(
            json!({ "calls": numbers(calls), "cost": number(account.cost_under(calls)), "costs": costs(account, calls) }),
        )
    };
    let mut document = json!({
        "costs": account.map(|account| costs(account, &account.worst_calls)),
        "worst_calls": account.map(|account| numbers(&account.worst_calls)),
        "replayed": account.and_then(replayed),
    });
    let entries = account.map_or(Vec::new(), |account| entries(plant, operation, account));
    for (list, kind) in DECISIONS.into_iter().chain(FIGURES) {
        document[list] =
            entries.iter().filter(|(own, _)| *own == kind).map(|(_, entry)| entry.clone()).collect();
    }
    document
}

pub fn csv(plant: &Plant, operation: &Operation, account: Option<&Account>) -> String {
    let mut entries = account.map_or(Vec::new(), |account| entries(plant, operation, account));
    entries.iter_mut().for_each(|(kind, entry)| entry["kind"] = json!(kind));
    let is_used = |column: &&str| {
        COLUMNS[..4].contains(column) || entries.iter().any(|(_, entry)| !entry[column].is_null())
    };
    let columns = Vec::from_iter(COLUMNS.into_iter().filter(is_used));
    let cell = |value: &Value| match value {
        Value::String(text) => sheet::guard(text),
        other => other.as_f64().map_or(String::new(), crate::base::number::exact),
    };
    let lines = entries.iter().map(|(_, entry)| columns.iter().map(|column| cell(&entry[column])).collect());
    sheet::write([columns.iter().map(|column| (*column).to_owned()).collect()].into_iter().chain(lines))
}

pub fn read(
    plant: &Plant,
    periods: &Periods,
    operation: &Operation,
    file: File,
) -> Result<OperatingPlan, Diagnostic> {
    let mut reader = Reader {
        plant,
        operation,
        names: Names::new(plant),
        modes: Index::new("mode", operation.modes.iter().map(|(id, mode)| (mode.name.clone(), id))),
        turbines: Index::new("turbine", operation.turbines.iter().map(|(id, one)| (one.name.clone(), id))),
        plan: OperatingPlan { periods: vec![OperatingPeriod::default(); periods.each.len()] },
    };
    file.read(plant, &DECISIONS.map(|(list, kind)| (list, Some(kind))), |kind, entry| {
        reader.add(entry.needed(Field::Kind, kind)?, entry)
    })?;
    Ok(reader.plan)
}

struct Reader<'p> {
    plant: &'p Plant,
    operation: &'p Operation,
    names: Names,
    modes: Index<ModeId>,
    turbines: Index<TurbineId>,
    plan: OperatingPlan,
}

impl Reader<'_> {
    fn add(&mut self, kind: &str, entry: &dyn Entry) -> Result<(), Diagnostic> {
        let count = self.plan.periods.len();
        let position = entry.needed(Field::Period, period(entry, Field::Period, count)?)?;
        let (planned, call) = (&mut self.plan.periods[position], period(entry, Field::Call, count)?);
        if call.is_some() && matches!(kind, "mode" | "supply" | "offer") {
            return Err(entry.problem(Field::Call, "only rates and purchases can answer a call"));
        }
        let unit = || match (self.names.units.optional(entry, Field::Unit)?, &self.operation.processes[..]) {
            (None, [only]) => Ok(only.unit),
            (named, _) => entry.needed(Field::Unit, named),
        };
        let plain_amount = || entry.needed(Field::Size, entry.number(Field::Size)?);
        match kind {
            "mode" => {
                let mode = self.modes.get(entry, Field::Mode)?;
                if planned.modes.insert(unit()?, mode).is_some_and(|other| other != mode) {
                    return Err(
                        entry.problem(Field::Mode, "the unit already has another mode in this period")
                    );
                }
            }
            "rate" | "purchase" => {
                let material = self.names.materials.get(entry, Field::Material)?;
                let amount =
                    entry.needed(Field::Size, entry.amount(self.plant.amounts.of_material(material))?)?;
                let rule = match kind {
                    "rate" => planned.rates.entry((unit()?, material)).or_default(),
                    _ => planned.purchases.entry(material).or_default(),
                };
                *call.map_or(&mut rule.base, |call| rule.responses.entry(call).or_default()) += amount;
            }
            "supply" => {
                *planned.supplies.entry(self.turbines.get(entry, Field::Turbine)?).or_default() +=
                    plain_amount()?
            }
            "offer" => planned.offer += plain_amount()?,
            _ if FIGURES.iter().any(|(_, figure)| *figure == kind) => {}
            _ => return Err(unknown_kind(entry, kind, DECISIONS.map(|(_, kind)| kind))),
        }
        Ok(())
    }
}
