//! Named tanks: never too full, never overdrawn, and one material at a time.

use super::level::Level;
use super::scene::Scene;
use super::tolerance::slack;
use super::{Curve, Findings};
use crate::base::number::{hours, plain};
use crate::base::{AmountUnit, Table, text};
use crate::plant::{MaterialId, Tank, TankId, Vessel};
use crate::schedule::Transfer;

/// Material that enters a tank or, with a negative amount, leaves it.
struct Change {
    time: f64,
    material: MaterialId,
    amount: f64,
}

/// The level of an `unrouted` material is not known, so nothing is said of it.
pub fn check(
    scene: &Scene,
    transfers: &[Transfer],
    unrouted: &Table<MaterialId, bool>,
    found: &mut Findings,
) -> Table<TankId, Vec<(MaterialId, Curve)>> {
    let mut changes: Table<TankId, Vec<Change>> = scene.plant.tanks.map(|_, tank| {
        tank.holds.first().map(|&material| Change { time: 0.0, material, amount: 0.0 }).into_iter().collect()
    });
    for &Transfer { material, from, to, time, amount } in transfers {
        for (place, amount) in [(from, -amount), (to, amount)] {
            if let Some(Vessel::Tank(tank)) = place {
                changes[tank].push(Change { time: scene.clock.snap(time), material, amount });
            }
        }
    }
    scene.plant.tanks.map(|id, tank| {
        changes[id].sort_by(|a, b| a.time.total_cmp(&b.time));
        let levels = replay(scene, tank, &changes[id], unrouted, found);
        for (material, level) in levels.iter().filter(|(material, _)| !unrouted[*material]) {
            let unit = scene.plant.amounts.of_material(*material);
            let (name, material) = (&tank.name, &scene.plant.materials[*material].name);
            for stretch in &level.over.all {
                let message = format!(
                    "{material} in {name} reaches {}; the tank holds {}",
                    stretch.figures(unit),
                    AmountUnit::label(unit, plain(tank.capacity))
                );
                found.add("tank-overflow", stretch.start, message);
            }
            for stretch in &level.under.all {
                let message = format!(
                    "{material} in {name} falls to {}; more is taken than there is",
                    stretch.figures(unit)
                );
                found.add("shortage", stretch.start, message);
            }
        }
        levels.into_iter().map(|(material, level)| (material, level.curve)).collect()
    })
}

fn replay(
    scene: &Scene,
    tank: &Tank,
    changes: &[Change],
    unrouted: &Table<MaterialId, bool>,
    found: &mut Findings,
) -> Vec<(MaterialId, Level)> {
    let opening =
        |material| tank.initial.filter(|(held, _)| *held == material).map_or(0.0, |(_, amount)| amount);
    let mut levels: Vec<_> = tank
        .holds
        .iter()
        .map(|&material| (material, Level::new(opening(material), 0.0, tank.capacity)))
        .collect();
    let mut was_mixed = false;
    for instant in changes.chunk_by(|a, b| a.time == b.time) {
        let time = instant[0].time;
        let noise = slack(instant.iter().map(|change| change.amount.abs()).fold(0.0, f64::max));
        let mut present = Vec::new();
        for (material, level) in &mut levels {
            let mut amounts =
                instant.iter().filter(|change| change.material == *material).map(|change| change.amount);
            level.change(time, amounts.clone());
            if !unrouted[*material] && (!level.is_empty() || amounts.any(|amount| amount > noise)) {
                present.push(&scene.plant.materials[*material].name);
            }
        }
        if present.len() > 1 && !was_mixed {
            let materials = text::list(&present, "and");
            found.add(
                "tank-mixing",
                time,
                format!("{} has {materials} at {}; it holds one material at a time", tank.name, hours(time)),
            );
        }
        was_mixed = present.len() > 1;
    }
    levels
}
