//! The same plants with closed hours, pauses, soft orders, pins and families that run together, and then frozen.

use fastrand::Rng;

use super::generate::{self, Scale};
use super::{assert_agree, assert_mostly_feasible, enumerate, seeds, solve_all};
use crate::base::{Sources, Span, Time};
use crate::language::check;
use crate::lower::Options;
use crate::plant::{Measure, Plant, Sense};
use crate::schedule::Schedule;
use crate::solve::replan::freeze;
use crate::verify::verify;

pub fn statements(seed: u64, scale: Scale) -> Vec<String> {
    with_a_calendar(seed, scale, generate::statements(seed, scale))
}

/// A statement that contradicts the plant, such as a pin in closed hours, is left out.
pub fn with_a_calendar(seed: u64, scale: Scale, mut lines: Vec<String>) -> Vec<String> {
    let mut rng = Rng::with_seed(seed);
    let plant = check::plant(&lines.join("\n"));
    let horizon = plant.horizon.value.hours() as u32;
    let time = |rng: &mut Rng, hours: u32| {
        format!("{} min", 60 * hours + if scale == Scale::OffGrid { 10 * rng.u32(..3) } else { 0 })
    };
    let mut more = Vec::new();
    if rng.u32(..100) < 55 {
        let (on, from) = (["", "on U1 "][rng.usize(..2)], rng.u32(1..horizon - 1));
        let to = from + if rng.u32(..4) == 0 { 2 } else { 1 };
        more.push(format!("closed {on}from {} to {}", time(&mut rng, from), time(&mut rng, to)));
        for line in lines.iter_mut().filter(|line| rng.u32(..3) > 0 && !line.contains("rate ")) {
            *line =
                line.replace("stage { ", "stage { pausable; ").replace("{ consumes", "{ pausable; consumes");
        }
    }
    if rng.u32(..100) < 40 {
        let costs = ["late_cost 0.5 per h", "shortfall_cost 3", "late_cost 2 per h; shortfall_cost 3"];
        let material = if scale == Scale::Tiny { "P" } else { ["P", "P", "M"][rng.usize(..3)] };
        let due = rng.u32(..horizon);
        more.push(format!("order 10 {material} due {} {{ {} }}", time(&mut rng, due), costs[rng.usize(..3)]));
    }
    if let Some((task, recipe)) =
        rng.choice(plant.recipes().collect::<Vec<_>>()).filter(|_| rng.u32(..100) < 35)
    {
        let (task, unit, at) =
            (&plant.tasks[task].name, &plant.units[recipe.unit].name, rng.u32(..horizon - 1));
        more.push(format!(
            "pin {task} on {unit} at {}{}",
            time(&mut rng, at),
            ["", " size 10"][rng.usize(..3) / 2]
        ));
    }
    if rng.u32(..100) < 35 {
        let [first, last] = [plant.tasks.ids().next(), plant.tasks.ids().next_back()]
            .map(|task| plant.product_name(plant.product(task.unwrap())));
        let families = match plant.families.is_empty() {
            true => format!("family F1 {{ tasks {first} }}; family F2 {{ tasks {last} }}; "),
            false => String::new(),
        };
        more.push(
            families + ["run F1 with F2", "run F1 only with F2", "run F2 only with F1"][rng.usize(..3)],
        );
    }
    for statement in more {
        let mut sources = Sources::default();
        let file = sources.add("test.plant", format!("{}\n{statement}", lines.join("\n")));
        lines.extend(check::check(&mut sources, file, &[]).plant.map(|_| statement));
    }
    lines
}

fn plants(count: u64, scale: Scale) -> impl Iterator<Item = (u64, Plant, String)> {
    seeds(count).map(move |seed| {
        let text = statements(seed, scale).join("\n");
        (seed, check::plant(&text), text)
    })
}

/// A schedule that was made with other aims, so that freezing it costs something.
fn earlier(plant: &Plant) -> Option<Schedule> {
    let mut plant = plant.clone();
    plant.objective.sense = Sense::Maximize;
    plant.objective.terms = vec![(Measure::Throughput, 1.0), (Measure::Makespan, -0.1)];
    Some(super::schedule(&super::solve(&plant, "uopss", &Options::default()).ok()?)?.1)
}

/// The earlier schedule must still be valid in the plant that it freezes.
pub fn frozen(plant: &Plant, text: &str, minutes: u64) -> Option<(Plant, String)> {
    let (earlier, until) = (earlier(plant)?, Time::from_seconds(60 * minutes as i64));
    let text = format!("{text}\nfrozen until {until}: {earlier:?}");
    let plant = freeze(plant, &earlier, until, Span::default())
        .unwrap_or_else(|e| panic!("{}\n{text}", e[0].message));
    assert_eq!(verify(&plant, &earlier).violations, [], "{text}");
    Some((plant, text))
}

#[test]
fn planning_matches_exhaustive_enumeration() {
    assert_mostly_feasible(plants(25, Scale::Tiny).map(|(_, plant, text)| {
        let optimum = enumerate::optimum(&plant);
        assert_agree(&plant, &text, optimum, &solve_all(&plant, &text));
        optimum.is_some()
    }));
}

#[test]
fn planning_gives_every_framework_the_same_optimum() {
    let scheduled = plants(15, Scale::Small).filter(|(_, plant, text)| {
        let found = solve_all(plant, text);
        let Some(reference) = found.iter().find(|found| found.exact) else { return false };
        assert_agree(plant, text, reference.objective, &found);
        reference.objective.is_some()
    });
    assert!(scheduled.count() > 0);
}

#[test]
fn a_frozen_plant_matches_exhaustive_enumeration() {
    let tried =
        plants(15, Scale::Tiny).filter_map(|(seed, plant, text)| frozen(&plant, &text, 60 * (1 + seed % 3)));
    let agreed = tried.map(|(plant, text)| {
        assert_agree(&plant, &text, enumerate::optimum(&plant), &solve_all(&plant, &text))
    });
    assert!(agreed.count() > 0);
}

#[test]
fn freezing_between_the_steps_loses_no_schedule_of_the_same_grid() {
    let mut tried = 0;
    for (seed, plant, text) in plants(8, Scale::OffGrid).chain(plants(4, Scale::Small)) {
        let Some((plant, text)) = frozen(&plant, &text, 47 + 30 * (seed % 8)) else { continue };
        for found in solve_all(&plant, &text).iter().filter(|found| found.variant.starts_with("uopss")) {
            assert!(found.objective.is_some(), "{} finds nothing for\n{text}", found.variant);
            tried += 1;
        }
    }
    assert!(tried > 0);
}
