//! The refusal of a plant whose periods cannot be planned from their totals and their order alone.

use crate::base::{Code, Diagnostic};
use crate::plant::{Measure, Plant, Storage};

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    if plant.periods.is_none() {
        return Some(no_periods());
    }
    [objective, shipments, pauses, stock, wash_downs].iter().find_map(|test| test(plant))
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
        refusal("a delivery")
            .at(delivery.span)
            .help("give the material a `purchase_price` and a `purchase_limit`")
    });
    let rule = plant.requirements.first().map(|rule| refusal("`require`").at(rule.span));
    order.or(delivery).or(rule)
}

fn pauses(plant: &Plant) -> Option<Diagnostic> {
    Some(
        refusal("a batch that pauses from one period to the next")
            .at(plant.tasks.values().find_map(|task| task.pausable)?),
    )
}

/// Stock is counted once a period, which says nothing of when in it one task may take what another makes.
fn stock(plant: &Plant) -> Option<Diagnostic> {
    if let Some(material) =
        plant.materials.values().find(|material| !matches!(material.storage, Storage::Tank(_)))
    {
        return Some(
            refusal(&format!("the `zero_wait` or `in_unit` storage of {}", material.name)).at(material.span),
        );
    }
    crate::lower::rules::intermediate(plant, |what| refusal(&what))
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
