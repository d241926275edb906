//! The refusal of what has no meaning for a plant in modes.

use crate::base::{Code, Diagnostic, Span, Time};
use crate::plant::{Kind, Measure, Periods, Plant, Quantity, Storage};

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    let Kind::Operation(periods, _) = plant.kind() else { return Some(no_modes()) };
    [objective, terms, times, rules].iter().find_map(|test| test(plant, periods))
}

pub fn no_modes() -> Diagnostic {
    Diagnostic::error(Code::Unsupported, "`modes` needs a plant that has a `mode`")
}

fn refusal(what: &str, span: Span) -> Diagnostic {
    Diagnostic::error(Code::Unsupported, format!("`modes` cannot express {what}")).at(span)
}

fn objective(plant: &Plant, _: &Periods) -> Option<Diagnostic> {
    let is_cost = plant.objective.sole() == Some(Measure::Cost) && plant.later_ranks.is_empty();
    (!is_cost).then(|| refusal("this objective", plant.objective.span).help("write `minimize cost`"))
}

fn terms(plant: &Plant, periods: &Periods) -> Option<Diagnostic> {
    let mut each = periods.each.iter();
    if each.any(|one| one.hours != periods.length || one.overtime_days > 0 || one.changeover_cost > 0.0) {
        return Some(
            refusal("working hours and their costs", periods.span).help("a mode lasts for all of its period"),
        );
    }
    plant.materials.iter().find_map(|(id, material)| {
        let of_plans = periods.each.iter().map(|period| period.terms[id]).find_map(|terms| {
            let stated = [
                ("extra sales", terms.extra_sales),
                ("a delivery in a period", terms.delivery),
                ("a backlog", terms.backlog_limit),
                ("a handling cost", terms.handling_cost),
                ("a least production", terms.least_production),
            ];
            stated.into_iter().find(|(_, figure)| *figure != 0.0).map(|(what, _)| what)
        });
        let waits =
            (!matches!(material.storage, Storage::Tank(_))).then_some("the `zero_wait` or `in_unit` storage");
        Some(refusal(&format!("{} of {}", of_plans.or(waits)?, material.name), material.span))
    })
}

/// Stock is counted at the end of each period.
fn times(plant: &Plant, periods: &Periods) -> Option<Diagnostic> {
    if let Some(span) = plant.step.map(|step| step.span).or(plant.coarser_steps.first().map(|step| step.span))
    {
        return Some(refusal("a `step`", span).help("`periods` is its grid"));
    }
    let shipments = plant.orders.iter().chain(&plant.deliveries).map(|one| (one.time, one.span));
    let counted = plant.quantities().into_iter().filter_map(|(quantity, span)| match quantity {
        Quantity::Stock(_, time) => Some((time, span)),
        _ => None,
    });
    let ends_none = |(time, _): &(Time, Span)| time.is_zero() || !time.is_multiple_of(periods.length);
    let (time, span) = shipments.chain(counted).find(ends_none)?;
    Some(
        refusal(&format!("stock at {time}"), span)
            .help(format!("it is counted at the end of each period of {}", periods.length)),
    )
}

fn rules(plant: &Plant, _: &Periods) -> Option<Diagnostic> {
    Some(refusal(
        "a rule with alternatives",
        plant.requirements.iter().find(|rule| rule.condition.has_alternatives())?.span,
    ))
}
