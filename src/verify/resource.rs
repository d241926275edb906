//! The use of each resource against its changing capacity. A waiting batch uses none.

use super::scene::Scene;
use super::stretch::{Stretches, record};
use super::tolerance::exceeds;
use super::{Curve, Findings};
use crate::base::Table;
use crate::base::number::plain;
use crate::plant::ResourceId;

#[derive(Clone, Copy)]
enum Event {
    Take(f64),
    Release(f64),
    Capacity(f64),
}

pub fn check(scene: &Scene, found: &mut Findings) -> Table<ResourceId, Curve> {
    let mut events: Table<ResourceId, Vec<(f64, Event)>> = scene.plant.resources.map(|_, resource| {
        let pieces = resource.capacity.pieces().iter();
        pieces.map(|(time, capacity)| (scene.clock.snap(time.hours()), Event::Capacity(*capacity))).collect()
    });
    for run in scene.runs.iter().filter(|run| run.start < run.finish) {
        for (resource, amount) in run.recipe.iter().flat_map(|recipe| &recipe.uses) {
            let amount = amount.at(run.batch.size);
            for (from, to) in run.spells() {
                events[*resource].extend([(from, Event::Take(amount)), (to, Event::Release(amount))]);
            }
        }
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
            let message = format!(
                "the use of {} is {}; its capacity is {}",
                resource.name,
                stretch.figures(None),
                plain(stretch.limit)
            );
            found.add("resource-overload", stretch.start, message);
        }
        curve
    })
}
