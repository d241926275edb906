//! Stock, tanks and pipes.

use super::*;

#[test]
fn stock_stays_within_its_limits() {
    let plant = plant(
        "material M { initial 10; minimum 5; storage 100 }; delivery 20 M at 8 h; order 25 M due 8 h
         task A { on U; duration 2 h; size 0..200; produces M after 1 h }
         task B { on V; duration 2 h; size 0..200; consumes M after 1 h }",
    );
    expect(&plant, "", &[]);
    expect(&plant, "A U 0 2 200; B V 0 2 110", &[]);
    expect(&plant, "B V 0 2 1", &["below-minimum"]);
    let replay = expect(&plant, "A U 3 5 120; A U 5 7 20", &["tank-overflow"]);
    assert_eq!(replay.violations[0].message, "M holds 130 at 4 h and 150 at 6 h; its tank holds 100");
    expect(&plant, "A U 0 2 100; B V 1 3 50; A U 2 4 50", &["tank-overflow", "tank-overflow"]);
}

#[test]
fn stock_counts_at_time_0_and_at_the_horizon() {
    let plant =
        plant("material M { initial 3; storage 2 }; order 2 M; task B { on V; duration 1 h; consumes M }");
    expect(&plant, "B V 0 1", &[]);
    expect(&plant, "B V 1 2", &["tank-overflow"]);
    expect(&plant, "B V 0 1; B V 1 2", &["shortage"]);
}

const PAINT: &str = "material Red, Blue
    task R { on U, W; duration 1 h; size 0..200; produces Red }; task B { on U; duration 1 h; size 0..200; produces Blue }
    task F { on V; duration 1 h; size 0..200; consumes Red }; task G { on V; duration 1 h; size 0..200; consumes Blue }";

#[test]
fn a_shared_tank_holds_one_material_at_a_time() {
    let plant = plant(&format!("{PAINT}; tank T {{ holds Red, Blue; capacity 100; initial 20 Red }}"));
    assert_eq!(expect(&plant, "B U 0 1 100; F V 1 2 20", &[]).schedule.transfers.len(), 2);
    expect(&plant, "B U 0 1 100; F V 1 2 19", &["tank-mixing"]);
    expect(&plant, "B U 0 1 50; G V 1 2 50", &["tank-mixing"]);
    expect(&plant, "R U 0 1 81", &["tank-overflow"]);
    expect(&plant, "F V 0 1 21", &["shortage"]);
}

#[test]
fn a_choice_of_ways_must_be_stated() {
    let plant = plant(&format!(
        "{PAINT}; tank S, T {{ holds Red; capacity 50 }}; pipe U -> S, T; pipe W -> T; delivery 5 Red at 9 h"
    ));
    expect(&plant, "", &["transfer-missing"]);
    let with = |text: &str, kinds: &[&str]| expect(&plant, &format!("move Red - S 9 5; {text}"), kinds);
    with("R W 0 1 50", &[]);
    with("R U 0 1 80", &["transfer-missing"]);
    with("R U 0 1 80; move Red U S 1 40; move Red U T 1 40", &[]);
    with("R U 0 1 80; move Red U S 1 20; move Red U T 1 60", &["tank-overflow"]);
    with("R U 0 1 30; move Red U S 1 40", &["transfer-mismatch"]);
    with("move Red U S 1 40", &["transfer-mismatch"]);
    with("R W 0 1 30; move Red W S 1 30", &["no-pipe"]);
    with("R W 0 1 30; F V 2 3 30; move Red S V 2 30", &["shortage"]);
    with("move Blue U V 1 1", &["no-pipe"]);
}

#[test]
fn a_material_with_no_tank_follows_its_pipes() {
    let text = PAINT.replace("material Red, Blue", "material Blue; material Red { storage zero_wait }");
    let plant = plant(&format!("{text}; pipe U -> V; order 5 Red due 9 h"));
    expect(&plant, "R W 8 9 5; R U 0 1 30; F V 1 2 30", &[]);
    expect(&plant, "R W 8 9 5; R W 0 1 30; F V 1 2 30", &["no-pipe", "no-pipe"]);
    expect(&plant, "R W 8 9 5; R U 0 1 30; F V 2 3 30", &["tank-overflow"]);
}
