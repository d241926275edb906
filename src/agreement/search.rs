//! The search on the plant, against the proofs of the models and against the verifier.

use super::generate::{self, Scale};
use super::jobs::generate::Shape;
use super::{any, blocks, jobs, networks, objective, planning, real, seeds, settings, solve};
use crate::language::check;
use crate::lower::{AUTO, Options};
use crate::plant::Plant;
use crate::schedule::Status;
use crate::solve::{Budget, Method, Settings, audit};

const JOBS: Shape = Shape {
    batches: 8,
    horizon: 13,
    longest: 3,
    objectives: &["makespan", "tardiness", "cost", "cost + 2 * makespan + tardiness", "cycle_time"],
};

type Case = (u64, Plant, String);

fn cases(quick: u64, text: impl Fn(u64) -> String) -> impl Iterator<Item = Case> {
    seeds(quick).map(move |seed| (seed, check::plant(&text(seed)), format!("# seed {seed}\n{}", text(seed))))
}

fn mixed(quick: u64, scale: Scale) -> impl Iterator<Item = Case> {
    cases(quick, move |seed| planning::statements(seed, scale).join("\n"))
}

fn frozen(quick: u64) -> impl Iterator<Item = Case> {
    mixed(quick, Scale::Small).filter_map(|(seed, plant, text)| {
        planning::frozen(&plant, &text, 60 * (1 + seed % 3)).map(|(plant, text)| (seed, plant, text))
    })
}

/// Every other one is frozen.
fn with_rates(quick: u64) -> impl Iterator<Item = Case> {
    cases(quick, |seed| any::text(seed, Scale::Small, true) + "\nstep 1 h").map(|(seed, plant, text)| {
        let frozen = (seed % 2 == 0).then(|| planning::frozen(&plant, &text, 100)).flatten();
        let (plant, text) = frozen.unwrap_or((plant, text));
        (seed, plant, text)
    })
}

/// Orders on two lines, which ruin and recreate takes.
fn lines(seed: u64) -> String {
    let rng = &mut fastrand::Rng::with_seed(seed);
    let mut text = format!("horizon 14 h; unit A, B; minimize {}\n", JOBS.objectives[seed as usize % 4]);
    for job in 0..6 {
        let [release, due, on_a, on_b, cost] = [0..4, 2..8, 1..4, 1..4, 0..3].map(|range| rng.u32(range));
        let recipes =
            format!("on A {{ duration {on_a} h; cost {cost} }}; on B {{ duration {on_b} h; cost 1 }}");
        let times = format!("release {release} h; due {} h; deadline {} h", release + due, release + due + 4);
        text += &format!("job J{job} {{ {times}; stage {{ {recipes} }} }}\n");
    }
    text + "changeover on A { J0 -> *: 1 h, cost 2; J1 -> J2: forbidden }; closed on B from 4 h to 5 h"
}

/// Neither the search's schedule nor its bound may pass a proven optimum. Returns by how much the schedule falls short
/// of it, if there is one.
fn shortfall((_, plant, text): &Case) -> Option<f64> {
    let options = Options::default();
    let proven = solve(plant, AUTO, &options).ok()?;
    let alone = Settings { method: Method::Search, work: Some(12_000), ..settings(AUTO, &options) };
    let searched = solve::solve(plant, &alone, &Budget::default()).unwrap();
    if proven.outcome.status == Status::Infeasible {
        assert_eq!(objective(&searched), None, "a schedule for an infeasible plant\n{text}");
    }
    let optimum = objective(&proven).filter(|_| proven.outcome.status == Status::Optimal)?;
    let short = |value: f64| plant.objective.sense.gain(value, optimum) / optimum.abs().max(1.0);
    let (found, bound) = (objective(&searched), searched.outcome.bound);
    assert!(found.is_none_or(|found| short(found) > -1e-5), "{found:?} beats the optimum {optimum}\n{text}");
    assert!(bound.is_none_or(|bound| short(bound) < 1e-5), "the bound {bound:?} cuts off {optimum}\n{text}");
    assert!(!searched.outcome.notes.iter().any(|note| note.contains("not trusted")), "{text}");
    Some(found.map_or(f64::INFINITY, short))
}

/// It reaches the optimum of at least this share of the plants that have a proven one.
fn assert_reaches(share: f64, cases: impl Iterator<Item = Case>) {
    let ends: Vec<_> = cases.filter_map(|case| Some((shortfall(&case)?, case.2))).collect();
    let missed: Vec<_> = ends.iter().filter(|(short, _)| *short > 1e-5).collect();
    let listed = missed.iter().map(|(short, text)| format!("\n# short by {short}\n{text}\n"));
    assert!(
        !ends.is_empty() && missed.len() as f64 <= (1.0 - share) * ends.len() as f64,
        "{} of {} missed:{}",
        missed.len(),
        ends.len(),
        listed.collect::<String>()
    );
}

#[test]
fn the_search_reaches_the_optimum_of_tiny_plants() {
    // Each way to its only valid schedules leads through more violations.
    let hemmed_in = planning::statements(148, Scale::Tiny).join("\n");
    assert_reaches(1.0, mixed(30, Scale::Tiny).chain([(148, check::plant(&hemmed_in), hemmed_in)]));
}

#[test]
fn the_search_reaches_the_optimum_of_a_few_jobs() {
    assert_reaches(1.0, cases(16, |seed| jobs::generate::plant(seed, &JOBS)));
}

#[test]
fn the_search_reaches_the_optimum_of_orders_on_lines() {
    assert_reaches(1.0, cases(8, lines));
}

#[test]
fn the_search_reaches_the_optimum_with_waits_holds_and_crews() {
    assert_reaches(0.9, cases(16, |seed| real::lots(seed, &real::LOTS, false)));
    assert_reaches(0.8, cases(16, |seed| real::network(seed, Scale::Small)));
}

#[test]
fn the_search_never_beats_a_proven_optimum() {
    assert_reaches(0.8, mixed(20, Scale::Small).chain(frozen(8)));
    assert_reaches(0.8, cases(8, blocks::text).chain(cases(8, networks::network)));
}

#[test]
fn the_timetable_judges_a_list_as_the_verifier_does() {
    let plants = mixed(30, Scale::Small)
        .chain(mixed(30, Scale::OffGrid))
        .chain(frozen(10))
        .chain(cases(20, |seed| generate::continuous(seed).join("\n")))
        .chain(with_rates(20))
        .chain(cases(20, |seed| jobs::generate::plant(seed, &JOBS)))
        .chain(cases(30, |seed| real::lots(seed, &real::LOTS, false)))
        .chain(cases(30, |seed| {
            real::network(seed, if seed % 2 == 0 { Scale::Small } else { Scale::OffGrid })
        }))
        .chain(cases(20, blocks::text))
        .chain(cases(20, networks::network));
    // In these, placing a list anew gives another schedule than changing its end did.
    let kept_order = [
        (122, planning::statements(122, Scale::Small).join("\n")),
        (101, planning::statements(101, Scale::OffGrid).join("\n")),
        (110, jobs::generate::plant(110, &JOBS)),
    ];
    let plants = plants.chain(kept_order.map(|(seed, text)| (seed, check::plant(&text), text)));
    let one_tank =
        "horizon 4 h; unit U; material M, N { price 1 }; tank T { holds M, N; capacity 15 }; pipe U -> T
        task Both { produces M; produces 0.5 N; duration 2 h; size 10; on U }; maximize profit";
    let plants = plants.chain([(0, check::plant(one_tank), one_tank.to_owned())]);
    let (mut valid, mut faults) = (0, Vec::new());
    for (seed, plant, text) in plants {
        match audit(&plant, seed, 600) {
            Ok(lists) => valid += lists,
            Err(fault) => faults.push(format!("{fault}\n{text}\n")),
        }
    }
    assert!(faults.is_empty(), "{} plants:\n{}", faults.len(), faults.join("\n"));
    assert!(valid > 0);
}
