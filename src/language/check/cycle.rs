//! Cycle time, which only a campaign of jobs has.

use super::Checker;
use crate::base::{Code, Diagnostic};
use crate::plant::{Measure, Plant};

impl Checker<'_> {
    /// Nothing may tie one repeat to another, except the units and their changeovers.
    pub fn cycle(&mut self, plant: &Plant) {
        let Some(asked) = plant.counts(Measure::CycleTime) else { return };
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
        for (what, span) in obstacles.into_iter().filter_map(|(what, span)| Some((what, span?))) {
            let problem =
                Diagnostic::error(Code::Contradiction, format!("a plant with {what} has no cycle time"));
            let problem = problem.at(span).label(asked, "asked for here");
            self.diagnostics
                .push(problem.help("only a campaign of jobs alone can repeat; try `minimize makespan`"));
        }
    }
}
