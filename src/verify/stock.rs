//! The stock of each material, counted after everything that happens at one instant.

use super::level::{Level, Movement};
use super::scene::Scene;
use super::{Curve, Findings, ramp};
use crate::base::number::plain;
use crate::base::{AmountUnit, Table};
use crate::plant::{Material, MaterialId, Storage};

/// In order of time. A bought material has none.
pub fn movements(scene: &Scene) -> Table<MaterialId, Vec<Movement>> {
    let plant = scene.plant;
    let mut movements = plant.materials.map(|_, _| Vec::new());
    let mut add = |material: MaterialId, time: f64, amount: f64, unit| {
        if !plant.materials[material].bought {
            movements[material].push(Movement { time: scene.clock.snap(time).max(0.0), amount, unit });
        }
    };
    for run in scene.runs.iter().filter(|run| !run.flows_evenly()) {
        for (flow, time) in run.inputs() {
            add(flow.material, time, -flow.fraction * run.batch.size, Some(run.batch.unit));
        }
        for (flow, time) in run.outputs() {
            add(flow.material, time, flow.fraction * run.batch.size, Some(run.batch.unit));
        }
    }
    for (shipments, sign) in [(&plant.deliveries, 1.0), (&plant.orders, -1.0)] {
        for shipment in shipments {
            add(shipment.material, shipment.time.hours(), sign * shipment.amount, None);
        }
    }
    for (id, material) in plant.materials.iter() {
        // Stock is counted at time 0 even if nothing happens then.
        add(id, 0.0, if material.tanks.is_empty() { material.initial } else { 0.0 }, None);
    }
    for id in plant.materials.ids() {
        movements[id].sort_by(|a, b| a.time.total_cmp(&b.time));
    }
    movements
}

/// An `unrouted` material has transfers that do not add up, so only its total can be checked.
pub fn check(
    scene: &Scene,
    movements: &Table<MaterialId, Vec<Movement>>,
    unrouted: &Table<MaterialId, bool>,
    found: &mut Findings,
) -> Table<MaterialId, Curve> {
    scene.plant.materials.map(|id, material| {
        if material.bought {
            return Curve::new();
        }
        let in_tanks = !material.tanks.is_empty();
        let mut level = Level::new(
            if in_tanks { material.initial } else { 0.0 },
            material.minimum,
            material.storage.capacity(),
        );
        if scene.plant.ramps(id) {
            level.curve = ramp::follow(scene, id, &movements[id], &mut level);
        } else {
            for instant in movements[id].chunk_by(|a, b| a.time == b.time) {
                level.change(instant[0].time, instant.iter().map(|movement| movement.amount));
            }
        }
        let unit = scene.plant.amounts.of_material(id);
        let checked_by_tank = in_tanks && !unrouted[id];
        for stretch in level.over.all.iter().filter(|_| !checked_by_tank) {
            let message =
                format!("{} holds {}; {}", material.name, stretch.figures(unit), storage(material, unit));
            found.add("tank-overflow", stretch.start, message);
        }
        for stretch in level.under.all.iter().filter(|_| !checked_by_tank || material.minimum > 0.0) {
            let (kind, rule) = match material.minimum {
                0.0 => ("shortage", "more is taken than there is".to_owned()),
                minimum => {
                    ("below-minimum", format!("its minimum is {}", AmountUnit::label(unit, plain(minimum))))
                }
            };
            found.add(
                kind,
                stretch.start,
                format!("{} falls to {}; {rule}", material.name, stretch.figures(unit)),
            );
        }
        level.curve
    })
}

fn storage(material: &Material, unit: Option<AmountUnit>) -> String {
    let capacity = AmountUnit::label(unit, plain(material.storage.capacity()));
    match material.storage {
        Storage::ZeroWait => "it is `zero_wait`, and must be taken as it is made".to_owned(),
        storage if storage.is_tankless() => "it has no tank".to_owned(),
        _ if material.tanks.len() > 1 => format!("its tanks hold {capacity}"),
        _ => format!("its tank holds {capacity}"),
    }
}
