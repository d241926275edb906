//! The stock in each tank along a pipeline.

use super::Run;
use crate::base::Table;
use crate::base::number::hours;
use crate::plant::{MaterialId, Pipeline, Plant};
use crate::verify::tolerance::{exceeds, instant};
use crate::verify::{Curve, Findings};

/// A stock moves evenly within a run, so its limits hold if they do at the corners.
pub fn count(plant: &Plant, line: &Pipeline, runs: &[Run], found: &mut Findings) -> Table<MaterialId, Curve> {
    let mut curves = plant.materials.map(|_, _| Curve::new());
    let tanks = line.terminals.iter().enumerate().flat_map(|(position, terminal)| {
        terminal.tanks.iter().filter_map(move |(fluid, tank)| Some((position, fluid, (*tank)?)))
    });
    for (terminal, fluid, id) in tanks.filter(|(.., id)| !plant.materials[*id].bought) {
        let (material, noise) = (&plant.materials[id], instant(plant));
        let signed = [(&plant.deliveries, 1.0), (&plant.orders, -1.0)].map(|(all, sign)| {
            all.iter().filter(|one| one.material == id).map(move |one| (one.time.hours(), sign * one.amount))
        });
        let mut shipments = Vec::from_iter(signed.into_iter().flatten());
        shipments.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut instants = shipments
            .chunk_by(|a, b| a.0 == b.0)
            .map(|same| (same[0].0, same.iter().map(|(_, amount)| amount).sum::<f64>()))
            .peekable();
        let (curve, mut level) = (&mut curves[id], material.initial);
        curve.push((0.0, level));
        // The stock before all that happens at time 0 is bound by nothing.
        let unchecked = if instants.peek().is_some_and(|(time, _)| *time == 0.0) { 2 } else { 0 };
        for run in runs.iter().map(Some).chain([None]) {
            while let Some((time, change)) =
                instants.next_if(|(time, _)| run.is_none_or(|run| *time <= run.start + noise))
            {
                curve.extend([(time, level), (time, level + change)]);
                level += change;
            }
            let Some(run) = run else { break };
            let moved = |plug: Option<super::Plug>| {
                plug.filter(|(own, _)| *own == fluid).map_or(0.0, |(_, amount)| amount)
            };
            level += moved(run.delivered[terminal]) - moved(run.injected[terminal]);
            curve.push((run.end, level));
        }
        let (scale, capacity) =
            (curve.iter().map(|(_, level)| level.abs()).fold(0.0, f64::max), material.storage.capacity());
        let worded = |level: f64| plant.amounts.show(id, level);
        if let Some((time, level)) =
            curve[unchecked..].iter().find(|(_, level)| exceeds(material.minimum, *level, scale))
        {
            found.add(
                "stock",
                *time,
                format!(
                    "at {}, the stock of {} is {}; it must be at least {}",
                    hours(*time),
                    material.name,
                    worded(*level),
                    worded(material.minimum)
                ),
            );
        }
        if let Some((time, level)) =
            curve[unchecked..].iter().find(|(_, level)| exceeds(*level, capacity, scale))
        {
            found.add(
                "tank-overflow",
                *time,
                format!(
                    "at {}, the stock of {} is {}; its tank holds {}",
                    hours(*time),
                    material.name,
                    worded(*level),
                    worded(capacity)
                ),
            );
        }
    }
    curves
}
