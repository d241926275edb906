//! Continuous runs on a grid, steps that are not uniform, and plants that once had no model.

use crate::harness::{Sandbox, assert_close};
use crate::statements::assert_optimum;

const GRIDS: &[&str] = &["stn", "rtn", "uopss"];

const SHIFTS: &str =
    "starts 2027-01-04; horizon 2 d; minimize makespan; unit Line; shifts { Mon..Fri 06:00..14:00 }
    material Box; task Pack { produces Box; rate 40 per h; on Line }; order 410 Box";

#[test]
fn a_run_keeps_to_shifts_and_ends_inside_a_step() {
    assert_optimum(GRIDS, SHIFTS, 32.25);
    let sandbox = Sandbox::with_plant(SHIFTS);
    sandbox
        .plantc(&["compile", "p.plant", "-o", "p.lp"])
        .exits(0)
        .says("continuous runs start on a step of 30 min");
    sandbox.run("cbc", &["p.lp", "-solve", "-solu", "p.sol"]).exits(0);
    let read = sandbox.plantc(&["read", "p.plant", "p.sol", "--model", "p.lp", "--json"]).exits(0).json();
    assert_close(read["objective"].as_f64().unwrap(), 32.25, "the written model");
    assert_eq!(sandbox.plantc(&["solve", "p.plant", "--json"]).exits(0).json()["status"], "optimal");
}

#[test]
fn a_run_pays_its_tariff_its_holding_and_its_lateness() {
    let line = "horizon 6 h; step 1 h; minimize cost; unit Line";
    let power = "resource Power { price 3; price 1 from 2 h to 4 h }; material Box; order 30 Box";
    assert_optimum(
        GRIDS,
        &format!("{line}; {power}; task Pack {{ produces Box; rate 10 per h; uses Power; on Line }}"),
        5.0,
    );
    let pack = "task Pack { produces Box; rate 10 per h; on Line }";
    assert_optimum(
        GRIDS,
        &format!("{line}; {pack}; material Box {{ holding_cost 1 per h }}; order 20 Box"),
        20.0,
    );
    assert_optimum(
        &GRIDS[..1],
        &format!("{line}; {pack}; material Box; order 30 Box due 2 h {{ shortfall_cost 2 }}"),
        20.0,
    );
}

/// The filler needs 8 h, and the one tank must be empty before it takes the other mix.
const TANK: &str = "horizon 12 h; step 1 h; minimize makespan; unit Mixer, Filler; material A, B, PackedA, PackedB
    tank Day { holds A, B; capacity 20 }; order 40 PackedA; order 40 PackedB
    task MixA { produces A; rate 20 per h; on Mixer }; task FillA { consumes A; produces PackedA; rate 10 per h; on Filler }
    task MixB { produces B; rate 20 per h; on Mixer }; task FillB { consumes B; produces PackedB; rate 10 per h; on Filler }";

#[test]
fn runs_go_through_a_shared_tank_and_their_files_read_back() {
    assert_optimum(&["uopss"], TANK, 8.0);
    let sandbox = Sandbox::with_plant(TANK);
    sandbox.plantc(&["solve", "p.plant", "-o", "s.csv", "-o", "s.json"]).exits(0);
    for file in ["s.csv", "s.json"] {
        let verified = sandbox.plantc(&["verify", "p.plant", file, "--json"]).exits(0).json();
        assert!(
            verified["transfers"]
                .as_array()
                .unwrap()
                .iter()
                .all(|one| one["end"].as_f64() > one["time"].as_f64())
        );
    }
}

const LONG_AND_SHORT: &str = "horizon 24 h; maximize throughput; unit Vat, Filler; material Wort, Keg
    task Brew { produces Wort; duration 7 h; size 10; on Vat }
    task Fill { consumes Wort; produces Keg; duration 30 min; size 5; on Filler }";

#[test]
fn a_long_task_keeps_only_the_starts_that_it_needs() {
    let sandbox = Sandbox::with_plant(LONG_AND_SHORT);
    let starts = |flags: &[&str]| {
        let model = sandbox.plantc(&[&["compile", "p.plant", "-o", "-"], flags].concat()).exits(0).stdout;
        let format =
            model.lines().find_map(|line| line.strip_prefix("\\ plantc format: ")).unwrap().to_owned();
        (format, Vec::from_iter((0..48).filter(|t| model.contains(&format!("start(Brew,Vat,{t})")))))
    };
    assert_eq!(starts(&[]), ("2".to_owned(), vec![0, 14, 28]));
    assert_eq!(starts(&["--no-pass", "needed-starts"]), ("1".to_owned(), Vec::from_iter(0..=34)));
    assert_optimum(GRIDS, LONG_AND_SHORT, 30.0);
}

/// A release before the pass wrote this header, with no word of it.
#[test]
fn a_solution_of_the_uniform_model_still_reads() {
    let sandbox = Sandbox::with_plant(LONG_AND_SHORT);
    let model =
        sandbox.plantc(&["compile", "p.plant", "-o", "-", "--no-pass", "needed-starts"]).exits(0).stdout;
    sandbox.write("p.lp", model.replace("passes: -needed-starts", "passes: default"));
    sandbox.run("cbc", &["p.lp", "-solve", "-printingOptions", "all", "-solu", "p.sol"]).exits(0);
    for flags in [&["--model", "p.lp"][..], &[]] {
        let read = sandbox.plantc(&[&["read", "p.plant", "p.sol", "--json"], flags].concat()).exits(0).json();
        assert_close(read["objective"].as_f64().unwrap(), 30.0, &format!("{flags:?}"));
    }
}

#[test]
fn coarser_steps_hold_for_their_time_and_their_units_and_are_retimed() {
    let steps = |steps: &str| {
        Sandbox::with_plant(&format!(
            "{}; {steps}",
            LONG_AND_SHORT.replace("maximize throughput", "minimize makespan; order 20 Keg")
        ))
    };
    for (stated, on_the_grid) in [("step 30 min until 8 h; step 4 h", 20.5), ("step 4 h on Vat", 16.0)] {
        let sandbox = steps(stated);
        sandbox
            .plantc(&["compile", "p.plant", "-o", "p.lp"])
            .exits(0)
            .says("some batches start only on a step of 4 h");
        let solved = sandbox.run("cbc", &["p.lp", "-solve"]).exits(0).stdout;
        let objective = solved.lines().find_map(|line| line.strip_prefix("Objective value:")).unwrap();
        assert_close(objective.trim().parse().unwrap(), on_the_grid, stated);
        let retimed =
            sandbox.plantc(&["solve", "p.plant", "--no-pass", "annealing", "--json"]).exits(0).json();
        assert_close(retimed["objective"].as_f64().unwrap(), 15.0, stated);
    }
    steps("step 1 h until 8 h")
        .plantc(&["check", "p.plant"])
        .exits(1)
        .says("no step for the time after this one");
    steps("step 1 h on Vat; step 2 h on Vat, Filler")
        .plantc(&["check", "p.plant"])
        .exits(1)
        .says("Vat already has its step");
    let sandbox = steps("step 1 h until 8 h; step 2 h");
    sandbox.write("q.plant", sandbox.read("p.plant").replace("until 8 h", "until 6 h"));
    sandbox.plantc(&["diff", "p.plant", "q.plant"]).says("step until 6 h");
}

#[test]
fn a_grid_that_is_too_fine_gives_way_unless_it_is_stated() {
    let plant = "horizon 30 d; maximize throughput; unit U; material P; task T { produces P; duration 1 d + 1 s; size 1..2; on U }
        closed from 5 d to 6 d";
    Sandbox::with_plant(plant)
        .plantc(&["compile", "p.plant", "-o", "p.lp"])
        .exits(0)
        .says("are rounded to a step of");
    Sandbox::with_plant(&format!("{plant}; step 1 s"))
        .plantc(&["compile", "p.plant", "-o", "p.lp"])
        .says("too much for a discrete-time model");
}

#[test]
fn a_refusal_points_at_both_statements() {
    let plant = "horizon 9 h; unit U
        minimize cycle_time
        job J { stage { on U; size 1..2; duration 1 h + 10 min * size } }";
    let refused = Sandbox::with_plant(plant).plantc(&["compile", "p.plant", "-o", "p.lp"]);
    let refused = refused.says(
        "no framework can express the cycle time objective together with durations that depend on size",
    );
    refused.says("`stn` cannot express the cycle time").says("`precedence` cannot express durations");
}
