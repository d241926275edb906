//! The refusal of a plant whose periods cannot be planned from their totals and their order alone.

use crate::base::{Code, Diagnostic};
use crate::plant::{Measure, Plant, Quantity, Storage};

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    if plant.periods.is_none() {
        return Some(no_periods());
    }
    [objective, shipments, rules, pauses, stock, wash_downs].iter().find_map(|test| test(plant))
}

pub fn no_periods() -> Diagnostic {
    Diagnostic::error(Code::Unsupported, "`planning` needs a plant with `periods`")
}

fn refusal(what: &str) -> Diagnostic {
    Diagnostic::error(Code::Unsupported, format!("`planning` cannot express {what}"))
}

fn objective(plant: &Plant) -> Option<Diagnostic> {
    if let Some(rank) = plant.later_ranks.first() {
        return Some(refusal("a ranked objective").at(rank.span).help("write one weighted sum"));
    }
    let (measure, _) = plant
        .objective
        .terms
        .iter()
        .find(|(measure, _)| !matches!(measure, Measure::Profit | Measure::Cost))?;
    let problem = refusal(&format!("the {} objective", measure.keyword())).at(plant.objective.span);
    Some(problem.help("write `maximize profit` or `minimize cost`"))
}

fn shipments(plant: &Plant) -> Option<Diagnostic> {
    let order = plant.orders.first().map(|order| {
        refusal("an order").at(order.span).help("write it as in `demand 50 Product in period 3`")
    });
    let delivery = plant.deliveries.first().map(|delivery| {
        refusal("a delivery").at(delivery.span).help("write it as in `delivery 50 Crude in period 3`")
    });
    order.or(delivery)
}

fn rules(plant: &Plant) -> Option<Diagnostic> {
    let length = plant.periods.as_ref()?.length;
    plant.requirements.iter().find_map(|rule| {
        let terms = rule.condition.inequalities().into_iter().flat_map(|inequality| &inequality.terms);
        let mut counts =
            terms.filter_map(
                |(quantity, _)| if let Quantity::Stock(_, time) = quantity { Some(*time) } else { None },
            );
        let what =
            match counts.find(|time| rule.in_each_period || time.is_zero() || !time.is_multiple_of(length)) {
                _ if rule.condition.has_alternatives() => "a rule with alternatives".to_owned(),
                Some(_) if rule.in_each_period => {
                    "a rule on stock for each period, which `minimum` and `storage` are".to_owned()
                }
                Some(time) => format!("stock at {time}, which ends no period"),
                None => return None,
            };
        Some(refusal(&what).at(rule.span))
    })
}

fn pauses(plant: &Plant) -> Option<Diagnostic> {
    Some(
        refusal("a batch that pauses from one period to the next")
            .at(plant.tasks.values().find_map(|task| task.pausable)?),
    )
}

fn stock(plant: &Plant) -> Option<Diagnostic> {
    let material = plant.materials.values().find(|material| !matches!(material.storage, Storage::Tank(_)))?;
    Some(
        refusal(&format!("the `zero_wait` or `in_unit` storage of {}", material.name))
            .at(material.span)
            .help("write `storage 0`"),
    )
}

fn wash_downs(plant: &Plant) -> Option<Diagnostic> {
    let length = plant.periods.as_ref()?.length;
    plant.maintenance.iter().find_map(|(id, wash)| {
        let what = match wash.units[..] {
            [unit] if plant.maintenance.iter().any(|(other, m)| other < id && m.units.contains(&unit)) => {
                format!("two kinds of recurring maintenance on {}", plant.units[unit].name)
            }
            [unit] if !wash.resets_changeover && !plant.units[unit].changeovers.is_empty() => {
                format!("a changeover across {}, which lacks `resets changeover`", wash.name)
            }
            [_] if wash.duration > length => "maintenance that is longer than a period".to_owned(),
            [_] => return None,
            _ => "maintenance of several units at once".to_owned(),
        };
        Some(refusal(&what).at(wash.span))
    })
}
