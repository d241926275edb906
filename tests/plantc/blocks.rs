//! The food plant's weeks, which `auto` gives to `blocks`.

use crate::harness::{Sandbox, assert_close, expected, model};

#[test]
fn each_food_week_is_proven_optimal_with_no_flags() {
    for week in ["food_week_small", "food_week_x", "food_week_y"] {
        let result = Sandbox::new().plantc(&["solve", &model(week), "--json"]).exits(0).json();
        assert_eq!([&result["framework"], &result["status"]], ["blocks", "optimal"], "{week}");
        assert_close(result["objective"].as_f64().unwrap(), expected(week).unwrap(), week);
    }
}

/// The line breaks down as the last wash-down is to start, which delays the rest and changes nothing else.
#[test]
fn a_week_is_rescheduled_from_its_frozen_start() {
    let week =
        std::fs::read_to_string(model("food_week_x")).unwrap().replace("horizon 108 h", "horizon 120 h");
    let sandbox = Sandbox::with_plant(&week);
    sandbox.plantc(&["solve", "p.plant", "-o", "first.json"]).exits(0);
    let first: serde_json::Value = serde_json::from_str(&sandbox.read("first.json")).unwrap();
    let stops = first["maintenance"][1]["start"].as_f64().unwrap();
    sandbox
        .write("p.plant", format!("{week}maintenance Repair {{ on Line; duration 5 h; start {stops} h }}"));
    let until = format!("{stops}h");
    let second = sandbox.plantc(&["solve", "p.plant", "--freeze", "first.json", "--until", &until, "--json"]);
    let second = second.exits(0).json();
    assert_eq!([&second["framework"], &second["status"]], ["blocks", "optimal"]);
    assert_close(second["objective"].as_f64().unwrap(), expected("food_week_x").unwrap() + 5.0, "makespan");
}

/// With presolve, HiGHS answers this model with values that are not numbers.
#[test]
fn a_solution_that_is_not_a_number_is_solved_again() {
    let plant = crate::harness::repository("tests/plantc/not_a_number.plant");
    let flags = ["solve", &plant, "-O0", "--threads", "1", "--gap", "0", "--json"];
    let result = Sandbox::new().plantc(&flags).exits(0).json();
    assert_close(result["objective"].as_f64().unwrap(), 5.0, "makespan");
}
