//! Maintenance that must overlap other maintenance or a pinned batch, or that cannot end within the horizon.

use super::Reach;
use crate::base::{Code, Diagnostic, Span, Time};
use crate::plant::Timing;

/// A time in which something holds a unit, wherever in its window it starts.
#[derive(Clone, Copy)]
struct Held<'a> {
    from: Time,
    to: Time,
    name: &'a str,
    span: Span,
}

pub fn find(reach: &Reach) -> Vec<Diagnostic> {
    let (plant, horizon) = (reach.plant, reach.plant.horizon.value);
    let mut found = Vec::new();
    let mut held = plant.units.map(|_, _| Vec::new());
    for maintenance in plant.maintenance.values() {
        let Timing::Once { earliest, latest } = maintenance.timing else { continue };
        let (name, span, duration) = (&*maintenance.name, maintenance.span, maintenance.duration);
        let (from, to) = (latest.min(horizon - duration), earliest + duration);
        if to > horizon {
            let message = format!(
                "{name} cannot end before {earliest} + {duration} = {to}, but the horizon is {horizon}"
            );
            found.push(
                Diagnostic::error(Code::NoTime, message).at(span).help("start it earlier, or leave it out"),
            );
        } else if from < to {
            maintenance.units.iter().for_each(|unit| held[*unit].push(Held { from, to, name, span }));
        }
    }
    for pin in &plant.pins {
        let Some(recipe) = plant.recipe(pin.task, pin.unit) else { continue };
        let to = plant.finish(pin.task, recipe, pin.start, pin.size.unwrap_or(recipe.size.min));
        let batch = Held { from: pin.start, to, name: &plant.tasks[pin.task].name, span: pin.span };
        held[pin.unit].extend((pin.start < to).then_some(batch));
    }
    for (id, unit) in plant.units.iter() {
        held[id].sort_by_key(|one| one.from);
        for pair in held[id].windows(2).filter(|pair| (pair[0].to - pair[1].from).hours() > 1e-5) {
            let (first, second) = (pair[0], pair[1]);
            let message = format!(
                "{} and {} both need {} from {} to {}",
                first.name,
                second.name,
                unit.name,
                second.from,
                first.to.min(second.to)
            );
            let label = |one: Held| format!("holds it from {} to {}", one.from, one.to);
            let problem = Diagnostic::error(Code::Overlap, message).label(second.span, label(second));
            found.push(
                problem
                    .label(first.span, label(first))
                    .help("move one, or give a maintenance a wider `start`"),
            );
        }
    }
    found
}
