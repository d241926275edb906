//! Operating modes and reserve.

use std::fs;

use crate::harness::{Sandbox, assert_close, assert_known_optimum, model};

#[test]
fn the_known_worst_case_costs_come_out() {
    let command = ["sweep", &model("reserve_tiny"), "--vary", "memory=0,1,2 h", "--json"];
    let sweep = Sandbox::new().plantc(&command).exits(0).json();
    for (point, known) in sweep["points"].as_array().unwrap().iter().zip([96.0, 256.0 / 3.0, 64.0]) {
        assert_close(point["objective"].as_f64().unwrap(), known, "reserve_tiny");
    }
    assert_known_optimum("reserve_small", &["--gap", "0"]);
    assert_known_optimum("reserve_storage", &["--gap", "0"]);
}

#[test]
fn a_plan_survives_both_files_and_another_solver() {
    let (sandbox, plant) = (Sandbox::new(), model("reserve_tiny"));
    sandbox
        .plantc(&["solve", &plant, "-o", "s.json", "-o", "s.csv", "-o", "s.svg", "-o", "s.html"])
        .exits(0)
        .says("Worst case");
    assert!(
        sandbox.read("s.svg").contains(r#"class="band""#)
            && sandbox.read("s.html").contains("A call for 4 in period 2")
    );
    sandbox.plantc(&["compile", &plant, "-o", "m.lp"]).exits(0);
    sandbox.run("cbc", &["m.lp", "solve", "solu", "m.sol"]).exits(0);
    for (command, file) in [("verify", "s.json"), ("verify", "s.csv"), ("read", "m.sol")] {
        let replayed = sandbox.plantc(&[command, &plant, file, "--json"]).exits(0).json();
        assert_close(replayed["objective"].as_f64().unwrap(), 256.0 / 3.0, file);
    }
}

/// It offers 4 in the second hour, and makes that up in the third if it is called.
const PLAN: &str = "period,kind,material,call,amount
1,rate,A,,6\n2,rate,A,,6\n2,offer,,,4\n2,rate,A,2,-4\n3,rate,A,2,4\n";

#[test]
fn a_users_plan_is_judged_under_its_worst_calls() {
    let (sandbox, plant) = (Sandbox::new(), model("reserve_tiny"));
    let verify = |plan: &str, flags: &[&str]| {
        sandbox.write("s.csv", plan);
        sandbox.plantc(&[&["verify", &plant, "s.csv"], flags].concat())
    };
    let replayed = verify(PLAN, &["--json", "--calls", "2"]).exits(0).json();
    assert_eq!(
        [&replayed["objective"], &replayed["replayed"]["cost"], &replayed["worst_calls"][0]],
        [112, 112, 2]
    );
    verify(PLAN, &["--calls", "worst"]).exits(0).says("2, called");
    verify(PLAN, &["--calls", "1,2"]).exits(2).says("the most up to period 2 is 1");
    verify(PLAN, &["--calls", "1"]).exits(2).says("offers nothing in period 1");
    verify(&PLAN.replace("3,rate,A,2,4\n", ""), &[])
        .exits(1)
        .says("the stock of A is -4 with a call in period 2");
    verify(&PLAN.replace("2,-4", "2,-3"), &[]).exits(1).says("in period 2");
    verify(PLAN, &["--set", "memory=0 h"]).exits(1).says("in period 3");
    verify(&format!("{PLAN}1,rate,A,2,-1\n"), &[]).exits(1).says("in period 1");
    verify(&format!("{PLAN}2,offer,,1,1\n"), &[]).exits(2).says("only rates and purchases can answer a call");
}

#[test]
fn a_sequence_of_modes_keeps_its_transitions_and_stays() {
    let (sandbox, plant) = (Sandbox::new(), model("reserve_small"));
    let verify = |rows: &str| {
        sandbox.write("s.csv", format!("period,kind,mode\n{rows}"));
        sandbox.plantc(&["verify", &plant, "s.csv"]).exits(1)
    };
    verify("1,mode,Start\n").says("no transition");
    verify("1,mode,Off\n2,mode,Start\n").says("3 h");
    verify("1,mode,Off\n5,mode,Start\n7,mode,Low\n").says("1 h");
}

#[test]
fn a_mix_is_refused_and_an_infeasible_plant_has_its_reason() {
    let text = fs::read_to_string(model("reserve_tiny")).unwrap();
    let solve = |text: String| Sandbox::with_plant(&text).plantc(&["solve", "p.plant"]);
    solve(text.replace("minimize cost", "maximize profit")).exits(2).says("write `minimize cost`");
    solve(format!("{text}task Pack {{ consumes A; duration 1 h; size 0..5; on Plant }}"))
        .exits(2)
        .says("cannot express");
    solve(text.replace("; purchase_price 100", "").replace("demand 12", "demand 19"))
        .exits(1)
        .says("in period 3");
}

#[test]
fn the_modes_are_drawn_with_their_transitions() {
    let drawn = Sandbox::new().plantc(&["draw", &model("reserve_storage"), "-o", "-"]).exits(0);
    drawn.says("stay ≥ 3 h, cost 50").says("Expander");
}
