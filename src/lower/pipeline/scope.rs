//! The refusal of what has no meaning for a pipeline.

use crate::base::{Code, Diagnostic, Span};
use crate::plant::{Measure, Plant, Quantity, Storage};

pub fn no_pipeline() -> Diagnostic {
    Diagnostic::error(Code::Unsupported, "this framework needs a plant that has a `pipeline`")
}

fn refusal(what: &str, span: Span) -> Diagnostic {
    Diagnostic::error(Code::Unsupported, format!("a pipeline cannot have {what}")).at(span)
}

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    if plant.pipeline.is_none() {
        return Some(no_pipeline());
    }
    let is_foreign = |measure: Measure| !matches!(measure, Measure::Cost | Measure::Makespan);
    let rank = plant.ranks().find(|rank| rank.terms.iter().any(|(measure, _)| is_foreign(*measure)));
    let rule = plant.requirements.iter().find(|rule| {
        let mut terms = rule.condition.inequalities().into_iter().flat_map(|inequality| &inequality.terms);
        rule.condition.has_alternatives()
            || terms
                .any(|(quantity, _)| !matches!(quantity, Quantity::Measure(measure) if !is_foreign(*measure)))
    });
    let waits = plant.materials.values().find(|material| !matches!(material.storage, Storage::Tank(_)));
    let refusals = [
        rank.map(|rank| refusal("this objective", rank.span).help("its measures are `makespan` and `cost`")),
        rule.map(|rule| refusal("this rule", rule.span).help("it can limit `makespan` and `cost`")),
        waits.map(|material| refusal("`zero_wait` or `in_unit` storage", material.span)),
        plant.step.map(|step| refusal("a `step`", step.span).help("its runs have any length")),
        plant.units.values().next().map(|unit| refusal("a unit", unit.span)),
    ];
    refusals.into_iter().flatten().next()
}

pub fn repeated_product(plant: &Plant) -> Option<Diagnostic> {
    let line = plant.pipeline.as_ref()?;
    line.segments.iter().find_map(|segment| {
        let plugs = &segment.contents;
        let (fluid, _) =
            plugs.iter().find(|(fluid, _)| plugs.iter().filter(|(other, _)| other == fluid).count() > 1)?;
        let message = format!(
            "`pipeline-products` allows one batch of a product in a segment, and this begins with more of {}",
            line.fluids[*fluid]
        );
        Some(Diagnostic::error(Code::Unsupported, message).at(segment.span))
    })
}
