//! Held units: each lot has one from the start of one stage until it leaves another.

use std::collections::BTreeMap;

use super::Findings;
use super::job::Lot;
use super::scene::{Scene, interval};
use crate::plant::{Hold, Product, UnitId, Work};
use crate::schedule::{Batch, Downtime};

pub fn check(scene: &Scene, mut lots: &[Lot], found: &mut Findings) {
    for job in scene.plant.jobs.values() {
        let own;
        (own, lots) = lots.split_at(lots.iter().take_while(|lot| std::ptr::eq(lot.job, job)).count());
        job.holds.iter().for_each(|hold| check_one(scene, hold, own, found));
    }
}

fn check_one(scene: &Scene, hold: &Hold, lots: &[Lot], found: &mut Findings) {
    let mut of_lot: BTreeMap<Option<u32>, Vec<usize>> = BTreeMap::new();
    scene.of_task[hold.task]
        .iter()
        .for_each(|run| of_lot.entry(scene.runs[*run].batch.lot).or_default().push(*run));
    let unit = |run: usize| &scene.plant.units[scene.runs[run].batch.unit].name;
    for lot in lots {
        let held = of_lot.remove(&Some(lot.number)).unwrap_or_default();
        let Some((first, last)) = lot.stages[hold.from].zip(lot.stages[hold.to]) else { continue };
        let (from, to) = (scene.runs[first].start, scene.runs[last].end);
        let problem = match held[..] {
            [run] if (scene.runs[run].start, scene.runs[run].end) == (from, to) => continue,
            [run] => {
                format!("holds {} from {}", unit(run), interval(scene.runs[run].start, scene.runs[run].end))
            }
            [] => "holds no unit".to_owned(),
            [first, second, ..] => format!("holds both {} and {}", unit(first), unit(second)),
        };
        let [first, last] = [first, last].map(|run| &scene.plant.tasks[scene.runs[run].batch.task].name);
        let rule = format!(
            "it must hold one from the start of {first} to the end of {last}, {}",
            interval(from, to)
        );
        found.add("hold", from, format!("{} {problem}; {rule}", lot.name()));
    }
    for run in of_lot.into_values().flatten() {
        let (name, start) = (scene.plant.product_name(scene.plant.product(hold.task)), scene.runs[run].start);
        found.add("hold", start, format!("{} is held for a lot of {name} that does not run", unit(run)));
    }
}

/// The batches of each hold of which the schedule has none. In order of time, a lot takes the unit that is ready for it
/// with the least changeover, and of those the one that was freed last.
pub fn unlisted(scene: &Scene, downtimes: &[Downtime]) -> Vec<Batch> {
    let (plant, mut holds) = (scene.plant, Vec::new());
    for job in plant.jobs.values() {
        for hold in job.holds.iter().filter(|hold| scene.of_task[hold.task].is_empty()) {
            let runs =
                |position: usize| scene.of_task[job.stages[position]].iter().map(|run| &scene.runs[*run]);
            let ends: BTreeMap<_, _> =
                runs(hold.to).filter_map(|run| Some((run.batch.lot?, run.batch.end))).collect();
            holds.extend(runs(hold.from).filter_map(|run| {
                let (lot, start) = (run.batch.lot?, run.batch.start);
                Some(Batch {
                    lot: Some(lot),
                    ..Batch::new(hold.task, run.batch.unit, start, *ends.get(&lot)?, 1.0)
                })
            }));
        }
    }
    holds.sort_by(|a, b| a.start.total_cmp(&b.start));
    let mut last = plant.units.map(|_, unit| (0.0, unit.last_ran.map(|last| last.value)));
    for hold in &mut holds {
        let product = plant.product(hold.task);
        let rank = |unit: UnitId| {
            let (free, before): (f64, Option<Product>) = last[unit];
            let changing =
                match before.and_then(|before| plant.changeover(unit, before, product)).map(|rule| rule.work)
                {
                    None => 0.0,
                    Some(Work::Timed { time, .. }) => time.hours(),
                    Some(Work::Task(_)) => f64::MIN_POSITIVE,
                    Some(Work::Forbidden) => f64::INFINITY,
                };
            let maintained =
                downtimes.iter().filter(|one| plant.maintenance[one.maintenance].units.contains(&unit));
            let batches =
                scene.on_unit[unit].iter().map(|run| (scene.runs[*run].start, scene.runs[*run].end));
            let mut busy = batches.chain(maintained.map(|one| (one.start, one.end)));
            let clashes = busy
                .any(|(from, to)| scene.clock.before(from, hold.end) && scene.clock.before(hold.start, to));
            match clashes || scene.clock.before(hold.start, free + changing) {
                true => (true, f64::from(clashes), free),
                false => (false, changing, -free),
            }
        };
        let units = plant.tasks[hold.task].recipes.iter().map(|recipe| (rank(recipe.unit), recipe.unit));
        hold.unit = units
            .reduce(|best, other| if other.0 < best.0 { other } else { best })
            .map_or(hold.unit, |(_, unit)| unit);
        last[hold.unit] = (hold.end.max(last[hold.unit].0), Some(product));
    }
    holds
}
