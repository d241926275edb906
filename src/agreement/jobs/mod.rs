//! Plants of jobs alone: the sequencing frameworks and the S-graph search, against the grid and against enumeration.

pub(super) mod enumerate;
pub(super) mod generate;

use super::{assert_mostly_feasible, seeds};
use crate::language::check;
use crate::lower::{FRAMEWORKS, Framework, Level, Options};
use crate::milp::model::{Domain, Reformulation};
use crate::plant::{Measure, Plant};
use crate::schedule::{Schedule, Status};
use crate::solve::{self, Budget, Method, Settings};
use generate::Shape;

fn framework(name: &str) -> &'static Framework {
    FRAMEWORKS.iter().find(|framework| framework.name == name).unwrap()
}

/// The optimum and a schedule that has it, which the verifier has accepted.
fn optimum(
    plant: &Plant,
    text: &str,
    name: &str,
    options: &Options,
    method: Method,
) -> Option<(f64, Schedule)> {
    let solved =
        solve::solve(plant, &Settings { method, ..super::settings(name, options) }, &Budget::default())
            .unwrap_or_else(|problems| panic!("{name} {options:?}: {}\n{text}", problems[0].message));
    assert!(matches!(solved.outcome.status, Status::Optimal | Status::Infeasible), "{name}\n{text}");
    super::schedule(&solved)
}

/// The best that a framework can do with the columns that encode a schedule fixed.
fn completed(plant: &Plant, name: &str, schedule: &Schedule) -> Option<f64> {
    let mut lowered = framework(name).lower(plant, &Options::default()).ok()?;
    for (column, value) in lowered.decoder.encode(&schedule.clone().into()).ok()? {
        lowered.model.columns[column].domain = Domain::between(value, value);
    }
    let answer = super::solve_model(&lowered.model);
    Some(lowered.model.objective_value(&answer.values?))
}

/// The optimum of each way to sequence a plant. The slower variants take turns.
fn sequenced(plant: &Plant, text: &str, seed: u64) -> Vec<(String, Option<f64>)> {
    let published = Options { level: Level::Published, ..Options::default() };
    let hull = Options { disjunctions: Reformulation::Hull, ..Options::default() };
    let (usual, others) = (Options::default(), [published, hull]);
    let [one, other] = [seed, seed + 1].map(|turn| &others[turn as usize % 2]);
    let searches = [false, true].map(|relaxations| Method::SGraph { relaxations });
    let mut variants: Vec<(&str, &Options, Method)> = vec![
        ("precedence", &usual, Method::Model),
        ("precedence", one, Method::Model),
        ("sgraph", &usual, Method::Model),
        ("sgraph", other, Method::Model),
    ];
    if plant.objective.sole() == Some(Measure::Makespan) && plant.requirements.is_empty() {
        variants.push(("sgraph", &usual, searches[0]));
        variants.push(("sgraph", one, searches[usize::from(seed % 4 > 1)]));
    }
    let solve_one = |(name, options, method): (&str, &Options, Method)| {
        let found = optimum(plant, text, name, options, method);
        (format!("{name} {options:?} by {method:?}"), found.map(|(objective, _)| objective))
    };
    variants.into_iter().map(solve_one).collect()
}

#[track_caller]
fn assert_same(what: &str, found: Option<f64>, expected: Option<f64>, text: &str) {
    let same = found.zip(expected).map_or(found == expected, |(a, b)| (a - b).abs() < 1e-4);
    assert!(same, "{what} gives {found:?}, but the optimum is {expected:?}\n{text}");
}

#[test]
fn sequences_reach_the_optimum_of_the_grid_and_can_start_from_it() {
    let objectives =
        &["makespan", "makespan", "makespan", "tardiness", "cost", "cost + 2 * makespan + tardiness"];
    assert_mostly_feasible(seeds(16).map(|seed| {
        let text = generate::plant(seed, &Shape { batches: 8, horizon: 13, longest: 3, objectives });
        let plant = check::plant(&text);
        let grid = framework("stn").lower(&plant, &Options::default());
        let name = if grid.is_ok_and(|grid| grid.approximations.is_empty()) { "stn" } else { "precedence" };
        let reference = optimum(&plant, &text, name, &Options::default(), Method::Model);
        let expected = reference.as_ref().map(|(objective, _)| *objective);
        for (variant, found) in sequenced(&plant, &text, seed) {
            assert_same(&variant, found, expected, &text);
        }
        if let Some((_, schedule)) = &reference {
            for name in ["precedence", "sgraph"] {
                assert_same(
                    &format!("{name} from {schedule:?}"),
                    completed(&plant, name, schedule),
                    expected,
                    &text,
                );
            }
        }
        reference.is_some()
    }));
}

/// No grid takes a cycle time, or `forbid swaps` between repeated lots on parallel units.
#[test]
fn sequences_match_enumeration() {
    let objectives = &["cycle time", "cycle_time", "makespan"];
    assert_mostly_feasible(seeds(16).map(|seed| {
        let text = generate::plant(seed, &Shape { batches: 5, horizon: 7, longest: 2, objectives });
        let text = text.lines().filter(|line| !line.starts_with("require")).collect::<Vec<_>>().join("\n");
        let plant = check::plant(&text);
        let (expected, found) = (enumerate::optimum(&plant), sequenced(&plant, &text, seed));
        for (variant, objective) in &found {
            assert_same(variant, *objective, found[0].1, &text);
        }
        // The least period may be a fraction of an hour. Its sequences then reach the next whole hour on whole hours.
        assert_same("rounding up", found[0].1.map(|hours| (hours - 1e-6).ceil()), expected, &text);
        expected.is_some()
    }));
}
