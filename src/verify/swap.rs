//! Swaps: cycles of units that hand over to each other at one instant, with no tank between them.

use std::collections::{BTreeMap, BTreeSet};

use super::Findings;
use super::scene::Scene;
use super::tolerance::slack;
use crate::base::number::hours;
use crate::base::text;
use crate::plant::{MaterialId, UnitId, Vessel};
use crate::schedule::Transfer;

#[derive(Clone, Copy)]
pub struct Handover {
    pub time: f64,
    pub from: UnitId,
    pub to: UnitId,
}

pub fn check(scene: &Scene, lots: &[Handover], transfers: &[Transfer], found: &mut Findings) {
    let mut handovers = of_materials(scene, transfers);
    handovers.extend(lots);
    handovers.retain(|handover| handover.from != handover.to);
    handovers.sort_by(|a, b| a.time.total_cmp(&b.time));
    for instant in handovers.chunk_by(|a, b| a.time == b.time).filter(|instant| instant.len() > 1) {
        let mut edges: BTreeSet<_> = instant.iter().map(|handover| (handover.from, handover.to)).collect();
        while let Some(cycle) = cycle(&mut edges) {
            edges.retain(|(from, _)| !cycle.contains(from));
            let units = text::list(cycle.iter().map(|unit| &scene.plant.units[*unit].name), "and");
            let rule = if scene.plant.forbid_swaps.is_some() { "; the plant forbids swaps" } else { "" };
            let time = instant[0].time;
            found.add(
                "swap",
                time,
                format!("{units} exchange their contents at {} with no tank between them{rule}", hours(time)),
            );
        }
    }
}

/// Every batch that gives a material hands over to every batch that takes it, unless transfers say where it goes.
fn of_materials(scene: &Scene, transfers: &[Transfer]) -> Vec<Handover> {
    let materials = &scene.plant.materials;
    let mut meetings: BTreeMap<(MaterialId, u64), [Vec<UnitId>; 2]> = BTreeMap::new();
    for run in scene.runs.iter().filter(|run| run.batch.size > slack(0.0) && !run.flows_evenly()) {
        let given = run.outputs().map(|(flow, time)| (0, flow, time, run.end));
        for (side, flow, time, edge) in
            given.chain(run.inputs().map(|(flow, time)| (1, flow, time, run.start)))
        {
            if materials[flow.material].storage.is_tankless()
                && flow.fraction > 0.0
                && scene.clock.snap(time) == edge
            {
                meetings.entry((flow.material, edge.to_bits())).or_default()[side].push(run.batch.unit);
            }
        }
    }
    let flowing = transfers.iter().filter(|transfer| transfer.amount > slack(0.0));
    let piped: BTreeSet<_> =
        flowing.map(|t| (t.material, scene.clock.snap(t.time).to_bits(), t.from, t.to)).collect();
    let mut handovers = Vec::new();
    for ((material, time), [givers, takers]) in meetings {
        for (&from, &to) in givers.iter().flat_map(|from| takers.iter().map(move |to| (from, to))) {
            let transfer = (material, time, Some(Vessel::Unit(from)), Some(Vessel::Unit(to)));
            if !materials[material].routed || piped.contains(&transfer) {
                handovers.push(Handover { time: f64::from_bits(time), from, to });
            }
        }
    }
    handovers
}

/// Walks the edges depth first, and removes those that lead to a dead end.
fn cycle(edges: &mut BTreeSet<(UnitId, UnitId)>) -> Option<Vec<UnitId>> {
    let mut path = Vec::new();
    loop {
        let Some(&here) = path.last() else {
            path.push(edges.first()?.0);
            continue;
        };
        match edges.range((here, crate::base::Id::new(0))..).next().filter(|(from, _)| *from == here) {
            Some(&(_, next)) => match path.iter().position(|unit| *unit == next) {
                Some(first) => return Some(path.split_off(first)),
                None => path.push(next),
            },
            None => {
                path.pop();
                if let Some(&previous) = path.last() {
                    edges.remove(&(previous, here));
                }
            }
        }
    }
}
