//! What a user gets with no flags, on plants that once led the defaults astray.

use crate::harness::{Sandbox, assert_close};

#[track_caller]
fn assert_solves(plant: &str, framework: &str, optimum: f64) {
    let found = Sandbox::with_plant(plant).plantc(&["solve", "p.plant", "--json"]).exits(0).json();
    assert_eq!(found["framework"], framework);
    assert_close(found["objective"].as_f64().unwrap(), optimum, plant);
}

#[test]
fn many_small_batches_are_tried_though_one_large_one_would_do() {
    let plant = "horizon 20 h; unit U; material P; order 60 P; minimize cost
        task Large { produces P; size 0..60; cost 100; duration 10 h + 0.01 h * size; on U }
        task Small { produces P; size 0..10; cost 1; duration 1 h; on U }";
    assert_solves(plant, "events", 6.0);
}

#[test]
fn a_simple_plant_on_a_fine_grid_takes_event_points() {
    assert_solves(
        "horizon 24 h; unit U; material P; task T { produces P; duration 73 min; on U }; maximize throughput",
        "events",
        19.0,
    );
}

#[test]
fn a_long_grid_gets_no_dense_rows_for_its_counts() {
    let plant = "horizon 1 w; step 10 min; unit U; material P; task T { produces P; duration 1 h; on U }; maximize throughput";
    let compile = |flags: &[&str]| {
        Sandbox::with_plant(plant).plantc(&[&["compile", "p.plant", "-o", "-"], flags].concat()).exits(0)
    };
    assert!(!compile(&[]).stdout.contains("batches("));
    compile(&["--pass", "batch-counts"]).says("batches(T,U)");
}

#[test]
fn no_batch_leaks_through_a_start_that_is_almost_zero() {
    let plant = "horizon 3 h; unit U; material P; order 3 P; minimize cost
        task T { produces P; duration 1 h; size 0..10000000; cost 100 + size; on U }";
    assert_solves(plant, "stn", 103.0);
}

#[test]
fn a_unit_may_be_listed_and_then_given_its_own_terms() {
    let plant = "horizon 2 h; unit U, V; material P; maximize throughput
        task T { produces P; duration 2 h; on U, V; on V { duration 1 h } }";
    assert_solves(plant, "stn", 3.0);
    Sandbox::with_plant(&plant.replace("on U, V", "on U, V { cost 1 }"))
        .plantc(&["check", "p.plant"])
        .exits(1)
        .says("already on V");
}

#[test]
fn families_refuses_a_task_that_may_repeat() {
    let plant = "horizon 6 h; unit U; task B, C { duration 1 h; count 2; on U }; family F { tasks B, C; consecutive }; minimize makespan";
    Sandbox::with_plant(plant)
        .plantc(&["solve", "p.plant", "-f", "families"])
        .exits(2)
        .says("B may run more than once");
}

#[test]
fn a_schedule_that_leaves_room_for_a_recurring_maintenance_need_not_list_it() {
    let sandbox = Sandbox::with_plant(
        "horizon 9 h; unit U; task T { duration 2 h; on U }; maintenance Wash { on U; duration 1 h; every 2 h }; minimize makespan",
    );
    sandbox.write("room.csv", "task,unit,start\nT,U,0\nT,U,3\nT,U,7\n");
    sandbox.plantc(&["verify", "p.plant", "room.csv"]).exits(0).says("Wash at 2 h and Wash at 6 h");
    sandbox.write("none.csv", "task,unit,start\nT,U,0\nT,U,3\nT,U,5.5\n");
    sandbox.plantc(&["verify", "p.plant", "none.csv"]).exits(1).says("it is due every 2 h");
}
