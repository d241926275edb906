//! The use of each resource against its changing capacity. A waiting batch uses none.

use super::scene::Scene;
use super::stretch::{Stretches, record};
use super::tolerance::exceeds;
use super::unit::Usage;
use super::{Curve, Findings, pauses};
use crate::base::Table;
use crate::base::number::plain;
use crate::plant::ResourceId;

#[derive(Clone, Copy)]
enum Event {
    Take(f64),
    Release(f64),
    Capacity(f64),
}

pub fn check(scene: &Scene, usage: &[Usage], found: &mut Findings) -> Table<ResourceId, Curve> {
    let mut events: Table<ResourceId, Vec<(f64, Event)>> = scene.plant.resources.map(|_, resource| {
        let pieces = resource.capacity.pieces().iter();
        pieces.map(|(time, capacity)| (scene.clock.snap(time.hours()), Event::Capacity(*capacity))).collect()
    });
    let mut add = |resource: ResourceId, amount: f64, from: f64, to: f64| {
        let [from, to] = [from, to].map(|time| scene.clock.snap(time));
        events[resource].extend([(from, Event::Take(amount)), (to, Event::Release(amount))]);
    };
    for run in scene.runs.iter().filter(|run| run.start < run.finish) {
        for used in run.recipe.iter().flat_map(|recipe| &recipe.uses) {
            let amount = used.amount.at(run.batch.size);
            run.spells_of(used.part).into_iter().for_each(|(from, to)| add(used.resource, amount, from, to));
        }
    }
    let changeovers = || usage.iter().flat_map(|unit| &unit.changeovers.crews);
    for (crew, slot, _) in changeovers() {
        scene.plant.crews[*crew]
            .iter()
            .for_each(|&(resource, amount)| add(resource, amount, slot.start, slot.end));
    }
    scene.plant.resources.map(|id, resource| {
        events[id].sort_by(|a, b| a.0.total_cmp(&b.0));
        let (mut used, mut users, mut capacity) = (0.0, 0_isize, f64::INFINITY);
        let (mut curve, mut over) = (vec![(0.0, 0.0)], Stretches::default());
        for instant in events[id].chunk_by(|a, b| a.0 == b.0) {
            for (_, event) in instant {
                match *event {
                    Event::Take(amount) => (used, users) = (used + amount, users + 1),
                    Event::Release(amount) => (used, users) = (used - amount, users - 1),
                    Event::Capacity(amount) => capacity = amount,
                }
            }
            if users == 0 {
                used = 0.0;
            }
            over.observe(instant[0].0, used, capacity, exceeds(used, capacity, used));
            record(&mut curve, instant[0].0, used);
        }
        for stretch in over.all {
            let is_closed = pauses::after(&resource.closed, stretch.start)
                .next()
                .is_some_and(|(closes, _)| closes <= stretch.start);
            let limit = if is_closed {
                "it is closed then".to_owned()
            } else {
                format!("its capacity is {}", plain(stretch.limit))
            };
            let mut message = format!("the use of {} is {}; {limit}", resource.name, stretch.figures(None));
            let mut unlisted = changeovers().filter(|(crew, slot, is_listed)| {
                let needs_it = scene.plant.crews[*crew].iter().any(|(used, _)| *used == id);
                !is_listed && needs_it && (slot.start..slot.end).contains(&stretch.start)
            });
            if let Some((_, slot, _)) = unlisted.next() {
                let unit = &scene.plant.units[slot.unit].name;
                message += &format!(
                    ". The schedule does not say when {unit} is changed over, so that comes first in its gap"
                );
            }
            found.add("resource-overload", stretch.start, message);
        }
        curve
    })
}
