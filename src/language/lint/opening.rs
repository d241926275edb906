//! An opening stock, or a delivery, that lies outside the limits of its storage.

use super::{Reach, amount, at_most, exceeds};
use crate::base::{Code, Diagnostic, Severity, Span, Time};
use crate::plant::MaterialId;

pub fn find(reach: &Reach) -> Vec<Diagnostic> {
    let plant = reach.plant;
    let mut found: Vec<Diagnostic> = plant.materials.ids().filter_map(|id| too_low(reach, id)).collect();
    for (id, material) in plant.materials.iter().filter(|(_, material)| material.tanks.is_empty()) {
        found.extend(too_high(reach, id, material.initial, material.storage.capacity(), material.span));
    }
    for tank in plant.tanks.values() {
        found.extend(tank.initial.and_then(|(id, held)| too_high(reach, id, held, tank.capacity, tank.span)));
    }
    for delivery in &plant.deliveries {
        let (material, drawn) =
            (&plant.materials[delivery.material], reach.traffic[delivery.material].most_drawn);
        if exceeds(delivery.amount, material.storage.capacity() + drawn) {
            let drawn = at_most(plant, delivery.material, drawn);
            let [given, capacity] = [delivery.amount, material.storage.capacity()]
                .map(|value| amount(plant, delivery.material, value));
            let message = format!(
                "this delivery brings {given} of {}, but storage holds {capacity} and {drawn} can be taken at that instant",
                material.name
            );
            let problem = Diagnostic::error(Code::DoesNotFit, message).at(delivery.span);
            found.push(
                problem.label(material.span, "stated here").help("split the delivery, or raise the storage"),
            );
        }
    }
    found
}

fn too_low(reach: &Reach, id: MaterialId) -> Option<Diagnostic> {
    let (plant, traffic) = (reach.plant, &reach.traffic[id]);
    let (material, opening) =
        (&plant.materials[id], plant.materials[id].initial + traffic.delivered(Time::ZERO));
    let mut outputs =
        traffic.makers.iter().flat_map(|task| &plant.tasks[*task].recipes).flat_map(|recipe| &recipe.outputs);
    if !exceeds(material.minimum, opening)
        || outputs.any(|flow| flow.material == id && flow.after == Some(Time::ZERO))
    {
        return None;
    }
    let [opening, minimum] = [opening, material.minimum].map(|value| amount(plant, id, value));
    let message = format!("{} opens with {opening}, below its minimum of {minimum}", material.name);
    let help = format!(
        "the minimum holds from time 0: open with {minimum}, or write `require stock of {} >= {minimum}` for the end alone",
        material.name
    );
    Some(Diagnostic::error(Code::OpeningStock, message).at(material.span).help(help))
}

/// Stock is counted after time 0, so batches and orders may yet draw off the excess.
fn too_high(reach: &Reach, id: MaterialId, held: f64, capacity: f64, span: Span) -> Option<Diagnostic> {
    exceeds(held, capacity).then(|| {
        let drawn = reach.traffic[id].most_drawn;
        let shown = |value: f64| amount(reach.plant, id, value);
        let (severity, rest) = match exceeds(held, capacity + drawn) {
            true => {
                (Severity::Error, format!("and {} can be taken at time 0", at_most(reach.plant, id, drawn)))
            }
            false => (Severity::Warning, format!("so {} must be taken at time 0", shown(held - capacity))),
        };
        let name = &reach.plant.materials[id].name;
        let message =
            format!("{name} opens with {}, but its storage holds {}, {rest}", shown(held), shown(capacity));
        Diagnostic {
            severity,
            ..Diagnostic::error(Code::OpeningStock, message)
                .at(span)
                .help("lower `initial`, or raise the storage")
        }
    })
}
