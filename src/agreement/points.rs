//! Event points against the grid, and against one another where there is no grid.

use super::generate::{self, Scale};
use super::{Found, assert_agree, assert_mostly_feasible, seeds};
use crate::check;
use crate::lower::{self, Framework, Level, Options};
use crate::model::Reformulation;
use crate::plant::{Plant, Quantity};
use crate::schedule::Schedule;
use crate::solve::{self, Limits, Request, Search, Watch};
use crate::verify::Replay;

fn framework(plant: &Plant, name: &str) -> Option<&'static Framework> {
    let framework = lower::choose(plant, name, &Options::default()).ok()?.framework;
    framework.can_take(plant).then_some(framework)
}

fn best(
    plant: &Plant,
    text: &str,
    framework: &Framework,
    options: &Options,
    start: Option<&Schedule>,
) -> Option<Replay> {
    let (solver, limits) = (solve::default_solver().unwrap(), Limits::new(None, 0.0, Some(1)));
    let search = Search { options, solver: &*solver, limits, watch: &Watch::default(), start };
    let solved = solve::solve(plant, framework, search);
    solved
        .unwrap_or_else(|problems| panic!("{} {options:?}: {}\n{text}", framework.name, problems[0].message))
        .replay
}

/// Both frameworks at both levels. The seed decides which of them take the hull.
fn on_points(plant: &Plant, text: &str, seed: u64, points: u32, start: Option<&Schedule>) -> Vec<Found> {
    let frameworks =
        ["events", "rtn-events", "families"].into_iter().filter_map(|name| framework(plant, name));
    let variants =
        frameworks.flat_map(|framework| [Level::Published, Level::Optimized].map(|level| (framework, level)));
    let solve_one = |(position, (framework, level)): (usize, (&Framework, Level))| {
        let disjunctions =
            if seed % 4 == position as u64 % 4 { Reformulation::Hull } else { Reformulation::BigM };
        let options = Options { level, disjunctions, events: Some(points), ..Options::default() };
        let exact = framework.name != "families";
        let objective =
            best(plant, text, framework, &options, start.filter(|_| exact)).map(|replay| replay.objective);
        Found { variant: format!("{} {options:?}", framework.name), objective, exact }
    };
    variants.enumerate().map(solve_one).collect()
}

fn plants(quick: u64, scale: Scale) -> impl Iterator<Item = (u64, Plant, String)> {
    let all = seeds(quick).map(move |seed| {
        let text = generate::statements(seed, scale).join("\n");
        (seed, check::plant(&text), text)
    });
    all.filter(|(_, plant, _)| framework(plant, "events").is_some())
}

#[test]
fn enough_points_reach_the_optimum_of_the_grid() {
    // A batch that starts a moment after a rule has counted the stock is on no grid.
    let on_grid = |plant: &Plant| {
        !plant.quantities().into_iter().any(|(quantity, _)| matches!(quantity, Quantity::Stock(..)))
    };
    assert_mostly_feasible(plants(30, Scale::Small).filter_map(|(seed, plant, text)| {
        let optimum = best(&plant, &text, framework(&plant, "stn")?, &Options::default(), None);
        let schedule = optimum.as_ref().map(|replay| &replay.schedule);
        let points = schedule.map_or(4, |schedule| lower::points_for(&plant, schedule));
        let found = on_points(&plant, &text, seed, points, schedule.filter(|_| seed % 3 == 0));
        let optimum =
            if on_grid(&plant) { optimum.map(|replay| replay.objective) } else { found[0].objective };
        assert_agree(&plant, &text, optimum, &found);
        Some(optimum.is_some())
    }));
}

#[test]
fn the_same_points_give_the_same_optimum_off_the_grid() {
    let scheduled = plants(20, Scale::OffGrid).filter(|(seed, plant, text)| {
        let mut found = on_points(plant, text, *seed, 5, None);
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
    let gains = plants(20, Scale::OffGrid).filter(|(seed, plant, text)| {
        let (events, points) = (framework(plant, "events").unwrap(), 3 + (seed % 3) as u32);
        let [fewer, more] =
            [points, points + 1].map(|points| Options { events: Some(points), ..Options::default() });
        let [before, after] = [&fewer, &more]
            .map(|options| best(plant, text, events, options, None).map(|replay| replay.objective));
        let gains = after.is_some_and(|after| before.is_none_or(|before| (after - before).abs() > 1e-3));
        if gains {
            let mut lowered = events.lower(plant, &more).unwrap();
            lowered.decoder.need_every_point(&mut lowered.model);
            let request =
                Request { limits: Limits::new(None, 0.0, Some(1)), watch: &Watch::default(), start: &[] };
            let values = solve::default_solver().unwrap().solve(&lowered.model, &request).unwrap().values;
            let objective =
                values.map(|values| crate::verify::verify(plant, &lowered.decoder.decode(&values)).objective);
            assert_agree(
                plant,
                text,
                after,
                &[Found { variant: format!("{more:?}"), objective, exact: true }],
            );
        }
        gains
    });
    assert!(gains.count() > 0);
}
