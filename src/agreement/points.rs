//! Event points against the grid, and against one another where there is no grid.

use super::generate::{self, Scale};
use super::{Found, assert_agree, assert_mostly_feasible, seeds};
use crate::language::check;
use crate::lower::{self, Framework, Level, Lowered, Options};
use crate::milp::model::{Domain, Reformulation};
use crate::plant::{Plant, Quantity};
use crate::schedule::Schedule;
use crate::solve::{self, Budget, solver};
use crate::verify::verify;

fn framework(plant: &Plant, name: &str) -> Option<&'static Framework> {
    let framework = lower::choose(plant, name, &Options::default()).ok()?.framework;
    framework.can_take(plant).then_some(framework)
}

/// The optimum of one model. The verifier must accept its schedule, and find it no worse.
fn optimum(
    plant: &Plant,
    text: &str,
    framework: &Framework,
    options: &Options,
    prepare: impl FnOnce(&mut Lowered<'_>),
) -> Option<(f64, Schedule)> {
    let mut lowered = framework.lower(plant, options).unwrap();
    prepare(&mut lowered);
    let mut answer = super::solve_model(&lowered.model);
    solve::polish(&lowered.model, &mut answer, &*solver::built_in().unwrap(), &Budget::default(), true);
    let values = answer.values?;
    let (claimed, replay) = (
        lowered.model.objective_value(&values),
        verify(plant, lowered.decoder.decode(&values).schedule().unwrap()),
    );
    let variant = format!("{} {options:?}", framework.name);
    assert!(replay.is_valid(), "{variant}: {}\n{text}", replay.violations[0].message);
    assert_agree(
        plant,
        text,
        Some(replay.objective),
        &[Found { variant, objective: Some(claimed), exact: false }],
    );
    Some((claimed, replay.schedule))
}

/// Each framework at both levels. The seed decides which takes the hull.
fn on_points(plant: &Plant, text: &str, seed: u64, points: u32) -> Vec<Found> {
    let frameworks =
        ["events", "rtn-events", "families"].into_iter().filter_map(|name| framework(plant, name));
    let variants =
        frameworks.flat_map(|framework| [Level::Published, Level::Optimized].map(|level| (framework, level)));
    let solve_one = |(position, (framework, level)): (u64, (&Framework, Level))| {
        let disjunctions = if seed % 4 == position % 4 { Reformulation::Hull } else { Reformulation::BigM };
        let options = Options { level, disjunctions, events: Some(points), ..Options::default() };
        let objective = optimum(plant, text, framework, &options, |_| ()).map(|(objective, _)| objective);
        Found {
            variant: format!("{} {options:?}", framework.name),
            objective,
            exact: framework.name != "families",
        }
    };
    (0..).zip(variants).map(solve_one).collect()
}

fn plants(quick: u64, scale: Scale) -> impl Iterator<Item = (u64, Plant, String)> {
    let all = seeds(quick).map(move |seed| {
        let continuous = scale == Scale::OffGrid && seed % 3 == 0;
        let text = if continuous { generate::continuous(seed) } else { generate::statements(seed, scale) }
            .join("\n");
        (seed, check::plant(&text), text)
    });
    all.filter(|(_, plant, _)| framework(plant, "events").is_some())
}

/// A batch that starts a moment after a rule has counted the stock is on no grid.
fn counts_stock(plant: &Plant) -> bool {
    plant.quantities().into_iter().any(|(quantity, _)| matches!(quantity, Quantity::Stock(..)))
}

fn on_grid(plant: &Plant, text: &str) -> Option<(f64, Schedule)> {
    optimum(plant, text, framework(plant, "stn").unwrap(), &Options::default(), |_| ())
}

#[test]
fn enough_points_reach_the_optimum_of_the_grid() {
    assert_mostly_feasible(plants(24, Scale::Small).map(|(seed, plant, text)| {
        let best = on_grid(&plant, &text);
        let points = best.as_ref().map_or(4, |(_, schedule)| lower::points_for(&plant, schedule));
        let (best, found) = (
            best.map(|(objective, _)| objective),
            on_points(&plant, &text, seed, points + u32::from(counts_stock(&plant))),
        );
        if counts_stock(&plant) {
            let grid = Found { variant: "stn".to_owned(), objective: best, exact: false };
            found
                .iter()
                .filter(|found| found.exact)
                .for_each(|found| assert_agree(&plant, &text, found.objective, std::slice::from_ref(&grid)));
        } else {
            assert_agree(&plant, &text, best, &found);
        }
        best.is_some()
    }));
}

#[test]
fn a_schedule_given_as_a_start_is_a_solution() {
    for (seed, plant, text) in plants(24, Scale::Small) {
        let Some((best, schedule)) = on_grid(&plant, &text) else { continue };
        let level = [Level::Published, Level::Optimized][seed as usize % 2];
        let options = Options {
            level,
            events: Some(lower::points_for(&plant, &schedule) + seed as u32 % 3),
            ..Options::default()
        };
        for framework in ["events", "rtn-events"].into_iter().filter_map(|name| framework(&plant, name)) {
            let fix = |lowered: &mut Lowered<'_>| {
                for (column, value) in lowered.decoder.encode(&schedule.clone().into()).unwrap() {
                    lowered.model.columns[column].domain = Domain::between(value, value);
                }
            };
            let objective = optimum(&plant, &text, framework, &options, fix).map(|(objective, _)| objective);
            let found = Found {
                variant: format!("{} {options:?}", framework.name),
                objective: Some(best),
                exact: false,
            };
            assert_agree(&plant, &text, objective, &[found]);
        }
    }
}

#[test]
fn the_same_points_give_the_same_optimum_off_the_grid() {
    let scheduled = plants(16, Scale::OffGrid).filter(|(seed, plant, text)| {
        let mut found = on_points(plant, text, *seed, 4 + *seed as u32 % 2);
        // A campaign saves points, so it may do better.
        found.retain(|found| found.exact);
        assert_agree(plant, text, found[0].objective, &found);
        found[0].objective.is_some()
    });
    assert!(scheduled.count() > 0);
}

/// The search relies on this, to skip what its last round has seen.
#[test]
fn a_schedule_that_gains_from_one_more_point_needs_every_point() {
    let gains = plants(16, Scale::OffGrid).filter(|(seed, plant, text)| {
        let with = |points: u32, all_needed: bool| {
            let options = Options { events: Some(points), ..Options::default() };
            let prepare = |lowered: &mut Lowered<'_>| {
                if all_needed {
                    lowered.need_every_point(plant);
                }
            };
            optimum(plant, text, framework(plant, "events").unwrap(), &options, prepare)
                .map(|(objective, _)| objective)
        };
        let points = 4 + *seed as u32 % 2;
        let (before, after) = (with(points - 1, false), with(points, false));
        let gains = after.is_some_and(|after| before.is_none_or(|before| (after - before).abs() > 1e-3));
        if gains {
            let found = Found {
                variant: format!("{points} points, all needed,"),
                objective: with(points, true),
                exact: true,
            };
            assert_agree(plant, text, after, &[found]);
        }
        gains
    });
    assert!(gains.count() > 0);
}
