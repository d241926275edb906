//! One plant has one meaning: on seeded random plants, every framework at every level must reach the same optimum.
//!
//! `PLANTC_SEEDS=1000..5000 cargo test --lib agreement` runs other seeds, as `make agreement` does.

mod any;
mod blending;
mod blocks;
mod cp;
mod enumerate;
mod generate;
mod grids;
mod heat;
mod jobs;
mod lints;
mod networks;
mod periods;
mod pipelines;
mod planning;
mod points;
mod real;
mod reserve;
mod rules;
mod search;
mod sites;

use std::collections::BTreeSet;
use std::ops::Range;

use crate::base::{Code, Diagnostic};
use crate::language::check;
use crate::lower::{FRAMEWORKS, Framework, Level, Options, PASSES, Pass};
use crate::milp::model::Model;
use crate::milp::write_model::{self, Format};
use crate::plant::Plant;
use crate::schedule::{Schedule, Status};
use crate::solve::solver::{self, Answer, Request};
use crate::solve::{self, Budget, Method, Settings, Solved};
use generate::Scale;

fn seeds(quick: u64) -> Range<u64> {
    let Ok(range) = std::env::var("PLANTC_SEEDS") else { return 0..quick };
    let (first, beyond) = range.split_once("..").expect("PLANTC_SEEDS is a range such as 0..1000");
    first.parse().unwrap()..beyond.parse().unwrap()
}

/// To a proof, on one core, and with no search to make up for a fault of the model.
fn settings(framework: &str, options: &Options) -> Settings {
    let (framework, options) = (framework.to_owned(), options.clone());
    Settings {
        framework,
        options,
        method: Method::Model,
        gap: 0.0,
        threads: Some(1),
        ..Settings::new(solver::built_in())
    }
}

fn solve(plant: &Plant, framework: &str, options: &Options) -> Result<Solved, Vec<Diagnostic>> {
    solve::solve(plant, &settings(framework, options), &Budget::default())
}

fn solve_model(model: &Model) -> Answer {
    let request = Request { gap: 0.0, threads: Some(1), ..Request::new(Budget::default()) };
    solver::built_in().unwrap().solve(model, &request).unwrap()
}

fn objective(solved: &Solved) -> Option<f64> {
    solved.result.as_ref().map(|result| result.objective())
}

/// With its objective.
fn schedule(solved: &Solved) -> Option<(f64, Schedule)> {
    solved.result.as_ref()?.replay().map(|replay| (replay.objective, replay.schedule.clone()))
}

/// Every way to lower a plant.
fn variants() -> impl Iterator<Item = (&'static Framework, Options)> {
    let levels = [(Level::Published, false), (Level::Optimized, false), (Level::Optimized, true)];
    let options = move |(level, lazy)| Options { level, lazy, ..Options::default() };
    FRAMEWORKS
        .iter()
        .filter(|framework| framework.is_linear())
        .flat_map(move |framework| levels.map(|variant| (*framework, options(variant))))
}

/// What one variant found. `solve` has had the verifier accept its schedule.
struct Found {
    variant: String,
    objective: Option<f64>,
    exact: bool,
}

fn solve_all(plant: &Plant, text: &str) -> Vec<Found> {
    let solve_one = |(framework, options): (&'static Framework, Options)| {
        let variant = format!("{} {options:?}", framework.name);
        let solved = match solve(plant, framework.name, &options) {
            Ok(solved) => solved,
            Err(refusals) if refusals[0].code == Code::Unsupported => return None,
            Err(problems) => panic!("{variant}: {}\n{text}", problems[0].message),
        };
        let exact = solved.outcome.approximations.is_empty();
        assert_eq!(
            exact,
            matches!(solved.outcome.status, Status::Optimal | Status::Infeasible),
            "{variant}\n{text}"
        );
        Some(Found { variant, objective: objective(&solved), exact })
    };
    variants()
        // Event points have tests of their own, which choose how many.
        .filter(|(framework, _)| framework.points().is_none())
        .filter(|(_, options)| !options.lazy || plant.units.values().any(|unit| !unit.changeovers.is_empty()))
        .filter_map(solve_one)
        .collect()
}

/// An exact model reaches the optimum, and an approximation never passes it.
fn assert_agree(plant: &Plant, text: &str, optimum: Option<f64>, found: &[Found]) {
    for Found { variant, objective, exact } in found {
        let shortfall = match (objective, optimum) {
            (Some(objective), Some(optimum)) => {
                plant.objective.sense.sign() * (objective - optimum) / optimum.abs().max(1.0)
            }
            (None, None) => 0.0,
            (None, Some(_)) => f64::INFINITY,
            (Some(_), None) => f64::NEG_INFINITY,
        };
        let agrees = shortfall > -1e-5 && (!exact || shortfall < 1e-5);
        assert!(agrees, "{variant} gives {objective:?}, but the optimum is {optimum:?}\n{text}");
    }
}

/// Says whether the plant has a schedule.
fn assert_models_agree(text: String) -> bool {
    let plant = check::plant(&text);
    let found = solve_all(&plant, &text);
    let Some(reference) = found.iter().find(|found| found.exact) else { return false };
    assert_agree(&plant, &text, reference.objective, &found);
    reference.objective.is_some()
}

/// A generator that made only infeasible plants would prove nothing.
fn assert_mostly_feasible(feasible: impl Iterator<Item = bool>) {
    let (yes, no): (Vec<bool>, Vec<bool>) = feasible.partition(|feasible| *feasible);
    assert!(yes.len() >= no.len(), "{} plants have a schedule and {} have none", yes.len(), no.len());
}

#[test]
fn every_framework_reaches_the_same_optimum() {
    assert_mostly_feasible(
        seeds(60).map(|seed| assert_models_agree(generate::statements(seed, Scale::Small).join("\n"))),
    );
}

#[test]
fn every_framework_matches_exhaustive_enumeration() {
    assert_mostly_feasible(seeds(60).map(|seed| {
        let text = generate::statements(seed, Scale::Tiny).join("\n");
        let plant = check::plant(&text);
        let optimum = enumerate::optimum(&plant);
        assert_agree(&plant, &text, optimum, &solve_all(&plant, &text));
        optimum.is_some()
    }));
}

/// The tests above have all passes together. Each plant here gets every pass alone, in one framework after another.
#[test]
fn each_pass_alone_keeps_the_optimum() {
    for seed in seeds(40) {
        let text = generate::statements(seed, Scale::Small).join("\n");
        let plant = check::plant(&text);
        let able: Vec<_> = FRAMEWORKS
            .iter()
            .filter(|f| f.is_linear() && f.points().is_none() && f.can_take(&plant))
            .collect();
        let Some(framework) = able.get(seed as usize % able.len().max(1)) else { continue };
        let optimum = |on: &[&Pass]| {
            let passes = on.iter().map(|pass| (pass.name, true)).collect();
            let options = Options { level: Level::Published, passes, ..Options::default() };
            let solved = solve(&plant, framework.name, &options)
                .map_err(|refusals| assert_eq!(refusals[0].code, Code::Unsupported, "{text}"));
            let variant = format!("{} {options:?}", framework.name);
            solved.ok().map(|solved| Found {
                variant,
                objective: objective(&solved),
                exact: solved.outcome.approximations.is_empty(),
            })
        };
        let Some(published) = optimum(&[]).filter(|found| found.exact) else { continue };
        let found: Vec<Found> = PASSES.chunks(1).chain([PASSES]).filter_map(optimum).collect();
        assert_agree(&plant, &text, published.objective, &found);
    }
}

#[test]
fn a_coarse_grid_gives_valid_schedules() {
    let scheduled = seeds(30).filter(|seed| {
        let text = generate::statements(*seed, Scale::OffGrid).join("\n");
        solve_all(&check::plant(&text), &text).iter().any(|found| found.objective.is_some())
    });
    assert!(scheduled.count() > 0);
}

#[test]
fn models_have_distinct_names_and_ignore_the_order_of_statements() {
    for (seed, scale) in seeds(20).flat_map(|seed| [(seed, Scale::Small), (seed, Scale::OffGrid)]) {
        let mut statements = planning::statements(seed, scale);
        let text = statements.join("\n");
        fastrand::Rng::with_seed(seed).shuffle(&mut statements);
        let plants = [check::plant(&text), check::plant(&statements.join("\n"))];
        for (framework, options) in variants() {
            let [first, second] = plants.each_ref().map(|plant| {
                let mut lowered = framework.lower(plant, &options).ok()?;
                let promised = lowered.size();
                lowered.complete(false).unwrap();
                let (model, mut file) = (&lowered.model, Vec::new());
                assert_eq!(model.size(), promised, "{}\n{text}", framework.name);
                let mut seen = BTreeSet::new();
                for name in model
                    .columns
                    .values()
                    .map(|column| column.name)
                    .chain(model.rows.values().map(|row| row.name))
                {
                    assert!(
                        seen.insert(model.name(name)),
                        "{} has {} twice\n{text}",
                        framework.name,
                        model.name(name)
                    );
                }
                write_model::write(model, Format::Lp, &[], &[], &mut file).unwrap();
                Some(file)
            });
            assert!(first == second, "{} depends on the order of\n{text}", framework.name);
        }
    }
}
