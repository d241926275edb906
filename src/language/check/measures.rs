//! The measures that only some plants have.

use crate::base::{Code, Diagnostic, Span};
use crate::plant::{Measure, Plant};

/// Why the plant lacks a measure that its objective or a rule speaks of.
pub fn measure_faults(plant: &Plant) -> Vec<Diagnostic> {
    let mut faults = plant.counts(Measure::CycleTime).map_or(Vec::new(), |asked| cycle_time(plant, asked));
    let has_streams = plant.recipes().any(|(_, recipe)| !recipe.streams.is_empty());
    faults.extend(plant.ever_counts(Measure::Utility).filter(|_| !has_streams && plant.heat.is_none()).map(
        |asked| {
            Diagnostic::error(Code::Missing, "no batch heats or cools anything, so the plant has no utility")
            .at(asked)
            .help("add a line such as `heats from 20 °C to 80 °C, heat_capacity 3 MJ/K` to a task or a stage")
        },
    ));
    faults
}

/// Nothing may tie one repeat to another, except the units and their changeovers.
fn cycle_time(plant: &Plant, asked: Span) -> Vec<Diagnostic> {
    let mut rules = plant.units.values().flat_map(|unit| unit.changeovers.values());
    let mut closed = plant.units.values().map(|unit| &unit.closed);
    let obstacles = [
        (
            "a task outside a job",
            plant.tasks.values().find(|task| task.stage.is_none()).map(|task| task.span),
        ),
        ("a material", plant.materials.values().next().map(|material| material.span)),
        ("a resource", plant.resources.values().next().map(|resource| resource.span)),
        ("a maintenance", plant.maintenance.values().next().map(|maintenance| maintenance.span)),
        ("a quality-based changeover", rules.find(|rule| rule.waiver.is_some()).map(|rule| rule.span)),
        ("a `consecutive` family", plant.families.values().find_map(|family| family.consecutive)),
        ("closed hours", closed.find(|closed| !closed.intervals.is_empty()).map(|closed| closed.span)),
        ("a pinned batch", plant.pins.first().map(|pin| pin.span)),
        ("a frozen schedule", plant.frozen.as_ref().map(|frozen| frozen.span)),
        ("families that run together", plant.together.first().map(|rule| rule.span)),
    ];
    let fault = |(what, span): (&str, Option<Span>)| {
        let problem =
            Diagnostic::error(Code::Contradiction, format!("a plant with {what} has no cycle time"));
        Some(
            problem
                .at(span?)
                .label(asked, "asked for here")
                .help("only a campaign of jobs alone can repeat; try `minimize makespan`"),
        )
    };
    obstacles.into_iter().filter_map(fault).collect()
}
