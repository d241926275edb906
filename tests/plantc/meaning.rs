//! Plants small enough to solve by hand, each on one point of the language where schedulers go wrong.

use serde_json::Value;

use crate::harness::{Sandbox, assert_close};

/// Solves in each discrete framework at both levels. `None` is infeasible.
#[track_caller]
fn assert_optimum(plant: &str, optimum: Option<f64>) {
    let sandbox = Sandbox::with_plant(plant);
    for flags in
        ["stn", "rtn", "uopss"].into_iter().flat_map(|name| ["-O0", "-O1"].map(|level| ["-f", name, level]))
    {
        let output = sandbox.plantc(&[&["solve", "p.plant", "--json"], &flags[..]].concat());
        match optimum {
            Some(optimum) => {
                assert_close(output.exits(0).json()["objective"].as_f64().unwrap(), optimum, &flags.join(" "))
            }
            None => assert_eq!(output.exits(1).json()["status"], "infeasible"),
        }
    }
}

fn solve(plant: &str, flags: &[&str]) -> Value {
    Sandbox::with_plant(plant).plantc(&[&["solve", "p.plant", "--json"], flags].concat()).exits(0).json()
}

const ABC: &str = "horizon 12 h; task A, B, C { duration 1 h; count 1; on Line }; minimize makespan";

#[test]
fn a_changeover_is_not_charged_to_the_first_batch_or_across_another() {
    assert_optimum(&format!("{ABC}; unit Line; changeover on Line {{ * -> *: 2 h }}"), Some(7.0));
    let rules = "* -> *: forbidden; A -> B: 0; B -> C: 0; A -> C: 9 h";
    assert_optimum(&format!("{ABC}; unit Line; changeover on Line {{ {rules} }}"), Some(3.0));
}

#[test]
fn the_batch_before_time_zero_needs_its_changeover() {
    let rules = "changeover on Line { * -> *: 2 h; A -> A: 1 h }";
    assert_optimum(&format!("{ABC}; unit Line {{ last_ran A }}; {rules}"), Some(8.0));
}

#[test]
fn a_changeover_is_one_piece_on_either_side_of_maintenance() {
    let plant = "horizon 12 h; unit Line { last_ran A }; task A { duration 1 h; count 0; on Line }
        task B { duration 1 h; count 1; on Line }; changeover on Line { A -> B: 2 h }; minimize makespan";
    assert_optimum(&format!("{plant}; maintenance M {{ on Line; duration 1 h; start 1 h }}"), Some(5.0));
    assert_optimum(&format!("{plant}; maintenance M {{ on Line; duration 1 h; start 2 h }}"), Some(4.0));
    assert_optimum(
        &format!("{plant}; maintenance M {{ on Line; duration 1 h; start 1 h; resets changeover }}"),
        Some(3.0),
    );
}

#[test]
fn two_cleanings_wait_for_one_operator() {
    let plant = "horizon 8 h; unit R1, R2 { last_ran A }; resource Operator { capacity 1 }
        task A { duration 1 h; count 0; on R1, R2 }
        task B1 { duration 1 h; count 1; on R1 }; task B2 { duration 1 h; count 1; on R2 }
        task Rinse { duration 2 h; uses Operator; on R1, R2 }
        changeover on R1, R2 { A -> *: task Rinse }; minimize makespan";
    assert_optimum(plant, Some(5.0));
    assert_optimum(&plant.replace("capacity 1", "capacity 2"), Some(3.0));
}

#[test]
fn a_task_that_can_never_run_is_left_out_or_makes_the_plant_infeasible() {
    let plant = "horizon 3 h; unit Line; material P { price 1 }; maximize profit
        task Quick { produces P; duration 1 h; on Line }; task Slow { produces 9 P; duration 4 h; on Line }
        changeover on Line { * -> *: 1 h or 2 batches }";
    assert_optimum(plant, Some(3.0));
    assert_optimum(&plant.replace("duration 4 h", "duration 4 h; count 1"), None);
}

#[test]
fn the_chemistry_gives_the_number_of_diluting_batches() {
    let plant = |hours: u32| {
        format!(
            "horizon {hours} h; unit R {{ last_ran A }}; material P {{ price 1 }}; maximize profit
            task A {{ duration 1 h; size 100; on R }}; task B {{ produces P; duration 1 h; size 100; on R }}
            changeover on R {{ A -> B: 1 h or dilute 0.5 L to 2 mL/L }}"
        )
    };
    assert_optimum(&plant(2), Some(100.0));
    assert_optimum(&plant(3), Some(300.0));
}

#[test]
fn a_batch_waits_in_its_unit_only_if_its_storage_says_so() {
    let plant = "horizon 6 h; unit U, V; material M { storage in_unit }; minimize makespan
        task Make { produces M; duration 1 h; count 1; on U }; task Use { consumes M; duration 1 h; count 1; on V }
        resource Steam { capacity 0 from 1 h to 6 h }; maintenance Inspect { on V; duration 3 h; start 0 }"
        .replace("count 1; on U", "count 1; uses Steam; on U");
    assert_optimum(&plant, Some(4.0));
    assert_optimum(&plant.replace("in_unit", "zero_wait"), None);
}

#[test]
fn a_swap_is_a_warning_unless_it_is_forbidden() {
    let plant = "horizon 6 h; unit U, V; minimize makespan
        job A { storage in_unit; stage { on U; duration 1 h }; stage { on V; duration 1 h } }
        job B { storage in_unit; stage { on V; duration 1 h }; stage { on U; duration 1 h } }";
    assert_optimum(plant, Some(2.0));
    assert_eq!(solve(plant, &["-f", "stn"])["warnings"][0]["kind"], "swap");
    assert_optimum(&format!("{plant}; forbid swaps"), Some(4.0));
}

#[test]
fn rules_and_weights_steer_the_optimum() {
    let plant = "horizon 4 h; unit Line; material X { price 5 }; material Y { price 2 }
        task MakeX { produces X; duration 1 h; on Line }; task MakeY { produces Y; duration 1 h; on Line }";
    assert_optimum(
        &format!("{plant}; maximize profit; require amount of X > 2 implies batches of MakeY >= 2"),
        Some(14.0),
    );
    assert_optimum(
        &format!("{plant}; maximize profit - 4 * makespan; require stock of Y at 1 h >= 1"),
        Some(1.0),
    );
}

#[test]
fn a_pool_of_identical_units_gives_each_batch_its_own() {
    let plant = "horizon 2 h; unit R1, R2, R3; material P; maximize throughput
        task Make { produces P; duration 1 h; size 5..10; on R1, R2, R3 }";
    Sandbox::with_plant(plant)
        .plantc(&["compile", "p.plant", "-f", "rtn", "-o", "-"])
        .says("0 <= start(Make,R1.R2.R3,0) <= 3");
    assert_optimum(plant, Some(60.0));
}

#[test]
fn a_shared_tank_holds_one_material_and_pipes_limit_the_way() {
    let plant = "horizon 1 h; unit U, V; material Red { price 2 }; material Blue { price 3 }; maximize profit
        task R { produces Red; duration 1 h; size 0..10; on U }; task B { produces Blue; duration 1 h; size 0..10; on V }
        tank Day { holds Red, Blue; capacity 8 }";
    assert_eq!(solve(plant, &[])["objective"], 24);
    assert_eq!(solve(&format!("{plant}; pipe U -> Day"), &[])["objective"], 16);
    assert_eq!(solve(&format!("{plant}; tank Spare {{ holds Red; capacity 4 }}"), &[])["objective"], 32);
}

#[test]
fn a_coarse_step_gives_true_times_and_claims_no_proof() {
    let plant =
        "horizon 6 h; step 1 h; unit Line; task T { duration 90 min; count 2; on Line }; minimize makespan";
    let result = solve(plant, &["-f", "stn"]);
    assert_eq!(
        (&result["status"], &result["objective"], &result["bound"]),
        (&"feasible".into(), &3.into(), &Value::Null)
    );
    assert!(result["notes"].to_string().contains("on the grid the makespan was 3.5"));
    assert_eq!(result["approximations"][0], "times such as 1.5 h are rounded to a step of 1 h");
    let tight = Sandbox::with_plant(&plant.replace("6 h", "3 h"));
    assert_eq!(
        tight.plantc(&["solve", "p.plant", "-f", "stn", "--json"]).exits(3).json()["status"],
        "unknown"
    );
    // The search has no grid.
    assert_eq!(tight.plantc(&["solve", "p.plant", "--json"]).exits(0).json()["objective"], 3);
}

#[test]
fn a_duration_that_grows_with_size_has_a_mode_for_each_length() {
    let plant = "horizon 5 h; step 1 h; unit Line; material P; maximize throughput
        task T { produces P; duration 1 h + 0.1 h * size; size 0..20; on Line }";
    for framework in ["stn", "rtn", "uopss"] {
        assert_eq!(solve(plant, &["-f", framework])["objective"], 30);
    }
}

#[test]
fn any_word_or_script_may_be_a_name() {
    let plant = "horizon 120 min; unit 反应釜, \"R-101 north\"; material order, d { price 1 }; maximize profit
        task on { produces 2 order, d; duration 1h; on 反应釜, \"R-101 north\" }; order 1 d due 1 hour; order 1 order";
    assert_optimum(plant, Some(12.0));
}

/// HiGHS 1.16.0 calls the published UOPSS model of this plant infeasible, unless its presolve is off.
#[test]
fn a_false_claim_of_infeasibility_is_caught() {
    let plant = include_str!("../plants/false_infeasible.plant");
    assert_eq!(solve(plant, &["-f", "uopss", "-O0"])["objective"], 135);
}
