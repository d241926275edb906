//! Batches, resources, measures and noise.

use super::*;

#[test]
fn a_batch_keeps_to_its_recipe() {
    let plant = plant("task A { on U; duration 1 h + 0.1 h * size; size 10..20; count 1..2 }");
    expect(&plant, "A U 0 2 10; A U 7 10 20", &[]);
    expect(&plant, "A V 0 2 10", &["wrong-unit"]);
    expect(&plant, "A U 0 1.9 9", &["batch-size"]);
    expect(&plant, "A U 0 3.1 21", &["batch-size"]);
    expect(&plant, "A U 0 2 20", &["duration"]);
    expect(&plant, "A U 0 3 10", &["waiting"]);
    expect(&plant, "A U -1 1 10", &["horizon"]);
    expect(&plant, "A U 9 11 10", &["horizon"]);
    expect(&plant, "", &["count"]);
    expect(&plant, "A U 0 2 10; A U 2 4 10; A U 4 6 10", &["count"]);
    expect(&plant, "A U 0 2 10; A U 1 3 10", &["overlap"]);
    expect(&plant, "A U 0 2 10; A U 2 4 NaN", &["not-a-number"]);
    expect(&plant, "A U 0 2 10 1", &["lot"]);
}

#[test]
fn a_batch_waits_only_with_an_in_unit_output_and_no_zero_wait_one() {
    let plant = plant(
        "material M { storage in_unit }; material Z { storage zero_wait }; resource Crew { capacity 1; price 1 }
         task A { on U; duration 1 h; produces M; uses Crew }; task B { on U; duration 1 h; produces M, Z }
         task C { on V; duration 1 h; consumes M }; task D { on W; duration 1 h; consumes Z }
         task E { on W; duration 1 h; uses Crew }",
    );
    assert_eq!(expect(&plant, "A U 0 3; C V 3 4; E W 1 2", &[]).objective, 2.0);
    expect(&plant, "A U 0 1; C V 3 4", &["tank-overflow"]);
    expect(&plant, "B U 0 1; C V 1 2; D W 1 2", &[]);
    expect(&plant, "B U 0 3; C V 3 4; D W 3 4", &["waiting"]);
}

#[test]
fn a_resource_follows_its_capacity_and_price() {
    let plant = plant(
        "resource Steam { capacity 10; capacity 5 from 4 h to 6 h; price 1; price 3 from 1 h to 3 h }
         task A { on U, V; duration 2 h; size 0..10; uses Steam 1 + size }",
    );
    assert_eq!(expect(&plant, "A U 0 2 3; A V 1 3 5", &[]).objective, 4.0 * (1.0 + 3.0) + 6.0 * 6.0);
    expect(&plant, "A U 0 2 4; A V 1 3 5", &["resource-overload"]);
    expect(&plant, "A U 2 4 9; A U 6 8 9", &[]);
    let replay = expect(&plant, "A U 3 5 9", &["resource-overload"]);
    assert_eq!(replay.violations[0].message, "the use of Steam is 10 at 4 h; its capacity is 5");
}

#[test]
fn every_measure_is_as_computed_by_hand() {
    let plant = crate::language::check::plant(
        "horizon 10 h; maximize profit - 2 * makespan; unit U
         material Raw { initial unlimited; price 2 }; material Aid { initial 30; price 1 }
         material P { price 10; holding_cost 0.5 per h }; order 5 P due 6 h
         task A { on U; duration 2 h; size 0..50; cost 7 + 0.5 * size; consumes Raw, 0.5 Aid; produces P }",
    );
    let replay = expect(&plant, "A U 1 3 20", &[]);
    let holding = 0.5 * (20.0 * 3.0 + 15.0 * 4.0);
    assert_eq!((replay.costs.batches, replay.costs.materials, replay.costs.holding), (17.0, 40.0, holding));
    let values =
        [Measure::Cost, Measure::Profit, Measure::Throughput, Measure::Makespan].map(|m| measure(&replay, m));
    assert_eq!(values, [117.0, 200.0 + 20.0 - 117.0, 20.0, 3.0]);
    assert_eq!(replay.objective, 97.0);
}

#[test]
fn noise_passes_and_a_small_real_error_does_not() {
    let plant = plant(
        "material M { storage zero_wait }
         task A { on U; duration 20 min; size 0..100; produces M }; task B { on V; duration 0.01 h * size; size 0..100; consumes M }",
    );
    expect(
        &plant,
        "A U -1e-9 0.33333334 100.00001; A U 0.33333333 0.66666667 0; B V 0.33333332 1.3333333 100",
        &[],
    );
    expect(&plant, "A U 0 0.33333333 100; B V 0.33333333 1.3333333 100; B V 0.33333334 0.33333334 0", &[]);
    expect(&plant, "A U 0 0.33333333 100; B V 0.33333333 1.3333333 100; B V 1 1 0", &["overlap"]);
    expect(&plant, "A U 0 0.33333333 100; B V 0.3334 1.3334 100", &["tank-overflow"]);
    expect(&plant, "A U 0 0.33333333 99.99; B V 0.33333333 1.3333333 100", &["shortage"]);
}

#[test]
fn noise_does_not_add_up_over_a_long_schedule() {
    let plant = crate::language::check::plant(
        "horizon 20000 h; minimize cost; unit U, V; material M { storage 0 }
         task A { on U; duration 1 h; size 0..50; produces M }; task B { on V; duration 1 h; size 0..50; consumes M }
         changeover on U { A -> A: cost 1 }; maintenance Check { on V; duration 1 h; start 5 h..20000 h }",
    );
    let text: String =
        (0..5000).map(|t| format!("A U {t} {0} 33.333333; B V {0} {1} 33.333334;", t + 1, t + 2)).collect();
    let replay = expect(&plant, &text, &[]);
    assert_eq!((replay.objective, replay.schedule.maintenance[0].start), (4999.0, 5001.0));
}
