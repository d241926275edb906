//! Named tanks: never too full, never overdrawn, and one material at a time.

use super::level::Level;
use super::routing::on_the_clock;
use super::scene::Scene;
use super::tolerance::slack;
use super::{Curve, Findings};
use crate::base::number::{hours, plain};
use crate::base::{AmountUnit, Table, text};
use crate::plant::{MaterialId, Tank, TankId, Vessel};
use crate::schedule::Transfer;

/// Material that enters a tank or, with a negative amount, leaves it.
#[derive(Clone, Copy)]
struct Change {
    time: f64,
    /// It flows evenly until then.
    end: Option<f64>,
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
        tank.holds
            .first()
            .map(|&material| Change { time: 0.0, end: None, material, amount: 0.0 })
            .into_iter()
            .collect()
    });
    for Transfer { material, from, to, time, end, amount } in
        transfers.iter().map(|one| on_the_clock(scene, one))
    {
        for (place, amount) in [(from, -amount), (to, amount)] {
            if let Some(Vessel::Tank(tank)) = place {
                changes[tank].push(Change { time, end, material, amount });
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
    let (mut was_mixed, mut corners) = (false, vec![Curve::new(); levels.len()]);
    for (since, time, amounts) in in_order(changes) {
        let noise = slack(amounts.iter().map(|change| change.amount.abs()).fold(0.0, f64::max));
        let mut present = Vec::new();
        for ((material, level), corners) in levels.iter_mut().zip(&mut corners) {
            let mut own =
                amounts.iter().filter(|change| change.material == *material).map(|change| change.amount);
            let drains = since < time && !level.is_empty();
            level.change(time, own.clone());
            corners.push((time, level.amount()));
            if !unrouted[*material] && (drains || !level.is_empty() || own.any(|amount| amount > noise)) {
                present.push(&scene.plant.materials[*material].name);
            }
        }
        if present.len() > 1 && !was_mixed {
            let materials = text::list(&present, "and");
            found.add(
                "tank-mixing",
                since,
                format!("{} has {materials} at {}; it holds one material at a time", tank.name, hours(since)),
            );
        }
        was_mixed = present.len() > 1;
    }
    if tank.holds.iter().any(|material| scene.plant.ramps(*material)) {
        for ((_, level), mut corners) in levels.iter_mut().zip(corners) {
            corners.dedup();
            level.curve = corners;
        }
    }
    levels
}

/// What changes from one instant to the next, and then at that instant, with the two times.
fn in_order(changes: &[Change]) -> Vec<(f64, f64, Vec<Change>)> {
    let mut instants =
        Vec::from_iter(changes.iter().flat_map(|change| [change.time].into_iter().chain(change.end)));
    instants.sort_by(f64::total_cmp);
    instants.dedup();
    let (mut waiting, mut flowing) = (changes.iter().copied().peekable(), Vec::<Change>::new());
    let (mut steps, mut since) = (Vec::new(), f64::NEG_INFINITY);
    for time in instants {
        let part = |flow: &Change| {
            Some(Change { amount: flow.amount * (time - since) / (flow.end? - flow.time), ..*flow })
        };
        steps.extend(since.is_finite().then(|| (since, time, flowing.iter().filter_map(part).collect())));
        let (lasting, at_once): (Vec<_>, _) =
            std::iter::from_fn(|| waiting.next_if(|change| change.time == time))
                .partition(|change| change.end.is_some());
        steps.push((time, time, at_once));
        flowing.retain(|flow| flow.end > Some(time));
        flowing.extend(lasting);
        since = time;
    }
    steps
}
