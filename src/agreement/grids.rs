//! Continuous runs on a grid, and grids that are not uniform.

use fastrand::Rng;

use super::generate::Scale;
use super::{
    Found, any, assert_agree, assert_mostly_feasible, objective, planning, seeds, solve, solve_model,
};
use crate::language::check;
use crate::lower::{self, Level, Options, Structure};
use crate::milp::model::Domain;
use crate::plant::Plant;
use crate::verify::verify;

const GRIDS: [&str; 3] = ["stn", "rtn", "uopss"];

/// The optimum of a model, whose schedule the verifier accepts as it is. `None` if the framework refuses the plant.
fn optimum(plant: &Plant, text: &str, name: &str, options: &Options) -> Option<Option<f64>> {
    let mut lowered = lower::choose(plant, name, options).unwrap().framework.lower(plant, options).ok()?;
    lowered.complete(false).unwrap();
    let Some(values) = solve_model(&lowered.model).values else { return Some(None) };
    let decisions = lowered.decoder.decode(&values);
    let replay = verify(plant, decisions.schedule().unwrap());
    assert!(replay.is_valid(), "{name}: {}\n{text}\n{decisions:?}", replay.violations[0].message);
    Some(Some(lowered.model.objective_value(&values)))
}

#[test]
fn runs_on_any_grid_are_valid_and_reach_the_same_optimum() {
    // In the last, a slow run is under way as the past ends.
    assert_mostly_feasible(seeds(40).chain([608]).filter_map(|seed| {
        let scale = [Scale::Small, Scale::OffGrid][seed as usize % 2];
        let text = any::text(seed, scale, true) + if scale == Scale::Small { "\nstep 1 h" } else { "" };
        let plant = check::plant(&text);
        let (plant, text) =
            (seed % 4 == 0).then(|| planning::frozen(&plant, &text, 100)).flatten().unwrap_or((plant, text));
        let level = [Level::Optimized, Level::Published][seed as usize / 2 % 2];
        // A pool counts its makespan in whole steps.
        let options = |name| Options {
            level: if name == "uopss" { level } else { Level::Optimized },
            ..Options::default()
        };
        let found = GRIDS.into_iter().filter_map(|name| {
            let objective = optimum(&plant, &text, name, &options(name))?;
            Some(Found { variant: name.to_owned(), objective, exact: name == "uopss" })
        });
        let found = Vec::from_iter(found);
        let best = found.last()?.objective;
        assert_agree(&plant, &text, best, &found);
        Some(best.is_some())
    }));
}

/// Long tasks that feed short ones, with whatever the pass allows.
fn long_and_short(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed);
    let mut pick = |choices: &[&'static str]| choices[rng.usize(..choices.len())];
    let sizes = ["size 10", "size 5..10", "size 0..20"];
    [
        pick(&["horizon 16 h", "horizon 19 h"]),
        pick(&["maximize profit", "maximize profit - makespan", "minimize makespan + cost; order 20 P"]),
        "unit A, B, C; material M, N",
        pick(&["material P { price 3 }", "material P { price 3; storage 30 }; order 10 P due 13 h"]),
        &format!("task Brew {{ produces M; duration 4 h; {}; cost 1; on A }}", pick(&sizes)),
        &format!(
            "task Age {{ consumes M; produces N; duration {}; {}; on {} }}",
            pick(&["4 h", "8 h", "6 h"]),
            pick(&sizes),
            pick(&["B", "A, B"])
        ),
        &format!(
            "task Pack {{ consumes N; produces P; duration 1 h; {}; {} on C }}",
            pick(&sizes),
            pick(&["", "release 3 h;", "count 0..2;"])
        ),
        pick(&[
            "",
            "",
            "task Quick { produces 0.5 N; duration 4 h; size 10; uses Crew 1 for first 2 h; on B }",
        ]),
        pick(&["resource Crew { capacity 1 }", "resource Crew { capacity 1; capacity 0 from 0 h to 2 h }"]),
        pick(&["", "", "closed on A from 4 h to 6 h", "delivery 10 M at 2 h", "pin Brew on A at 1 h"]),
        pick(&["", "", "changeover on A, B { * -> *: 2 h }", "changeover on B { * -> *: 4 h, cost 1 }"]),
        pick(&[
            "",
            "",
            "maintenance Wash { on B; duration 4 h; start 2 h..9 h }",
            "order 5 P due 9 h { late_cost 0.1 per h }",
        ]),
    ]
    .join("\n")
    .replace(
        "material M, N",
        pick(&[
            "material M, N",
            "material M { storage 10 }; material N",
            "material M { storage zero_wait }; material N",
        ]),
    )
}

#[test]
fn needed_starts_keep_the_optimum_and_take_any_start() {
    let thinned = seeds(12).filter(|seed| {
        let (text, name) = (long_and_short(*seed), GRIDS[*seed as usize % 3]);
        let plant = check::plant(&text);
        let [uniform, thin] =
            [false, true].map(|on| Options { passes: [("needed-starts", on)].into(), ..Options::default() });
        let solved = solve(&plant, name, &uniform).unwrap();
        let mut lowered =
            lower::choose(&plant, name, &uniform).unwrap().framework.lower(&plant, &thin).unwrap();
        let mut found = vec![optimum(&plant, &text, name, &thin).unwrap()];
        if let Some((_, schedule)) = super::schedule(&solved) {
            for (column, value) in lowered.decoder.encode(&schedule.into()).unwrap() {
                lowered.model.columns[column].domain = Domain::between(value, value);
            }
            found.push(
                solve_model(&lowered.model).values.map(|values| lowered.model.objective_value(&values)),
            );
        }
        let found =
            found.into_iter().map(|objective| Found { variant: name.to_owned(), objective, exact: true });
        assert_agree(&plant, &text, objective(&solved), &Vec::from_iter(found));
        matches!(lowered.structure, Structure::Grid(staging) if staging.has_fewer_starts)
    });
    assert!(thinned.count() >= 4);
}

#[test]
fn coarser_steps_give_valid_schedules_that_are_no_better() {
    assert_mostly_feasible(seeds(9).filter_map(|seed| {
        let steps = ["step 1 h until 2 h; step 2 h", "step 2 h on U1", "step 1 h; step 3 h until 4 h on U1"];
        let fine = any::text(seed, Scale::Small, false);
        let (coarse, name) = (format!("{fine}\n{}", steps[seed as usize / 3 % 3]), GRIDS[seed as usize % 3]);
        let [best, found] =
            [&fine, &coarse].map(|text| optimum(&check::plant(text), text, name, &Options::default()));
        let found = Found { variant: name.to_owned(), objective: found?, exact: false };
        assert_agree(&check::plant(&fine), &coarse, best?, std::slice::from_ref(&found));
        Some(found.objective.is_some())
    }));
}
