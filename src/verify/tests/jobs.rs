//! Lots and swaps.

use super::*;

fn two_stages(properties: &str) -> Plant {
    plant(&format!(
        "job J {{ {properties}; stage {{ on U, V; duration 1 h }}; stage {{ on V, W; duration 2 h }} }}"
    ))
}

#[test]
fn a_lot_keeps_its_order_and_its_dates() {
    let plant = two_stages("release 1 h; deadline 8 h; due 5 h");
    assert_eq!(measure(&expect(&plant, "J.1 U 1 2; J.2 V 6 8", &[]), Measure::Tardiness), 3.0);
    assert_eq!(measure(&expect(&plant, "J.1 U 1 2; J.2 V 2 4", &[]), Measure::Tardiness), 0.0);
    expect(&plant, "J.1 U 0 1; J.2 V 2 4", &["release"]);
    expect(&plant, "J.1 U 1 2; J.2 V 7 9", &["deadline"]);
    expect(&plant, "J.1 U 2 3; J.2 V 2 4", &["stage-order"]);
    expect(&plant, "J.1 U 2 3", &["count"]);
    expect(&plant, "J.1 U 1 3; J.2 V 3 5", &["waiting"]);
}

#[test]
fn a_lot_with_no_tank_moves_straight_on() {
    let (in_unit, zero_wait) = (two_stages("storage in_unit"), two_stages("storage zero_wait"));
    expect(&in_unit, "J.1 U 0 3; J.2 V 3 5", &[]);
    expect(&in_unit, "J.1 U 0 1; J.2 V 3 5", &["lot-storage"]);
    expect(&in_unit, "J.1 U 0 1; J.2 V 1 4", &["waiting"]);
    expect(&zero_wait, "J.1 U 0 1; J.2 V 1 3", &[]);
    expect(&zero_wait, "J.1 U 0 3; J.2 V 3 5", &["waiting"]);
    expect(&zero_wait, "J.1 U 0 1; J.2 V 3 5", &["lot-storage"]);
}

#[test]
fn lots_are_numbered_around_those_that_are_given() {
    let plant = two_stages("count 2");
    let lots = |text| -> Vec<u32> {
        expect(&plant, text, &[]).schedule.batches.iter().flat_map(|b| b.lot).collect()
    };
    assert_eq!(lots("J.1 U 0 1; J.2 V 1 3; J.1 U 2 3; J.2 W 3 5"), [1, 1, 2, 2]);
    assert_eq!(lots("J.1 U 0 1; J.2 V 1 3 1 2; J.1 U 2 3; J.2 W 3 5"), [2, 2, 1, 1]);
    expect(&plant, "J.1 U 0 1 1 1; J.2 V 1 3 1 2; J.1 U 2 3 1 2; J.2 W 3 5 1 1", &["stage-order"]);
    expect(&plant, "J.1 U 0 1 1 1; J.2 V 1 3; J.1 U 2 3 1 1; J.2 W 3 5", &["lot"]);
    expect(&plant, "J.1 U 0 1 1 3; J.2 V 1 3; J.1 U 2 3; J.2 W 3 5", &["lot"]);
}

#[test]
fn lots_that_can_stay_on_their_units_do_not_swap() {
    let plant = plant(
        "forbid swaps; job J { count 2; storage in_unit; stage { on U, V; duration 1 h }; stage { on U, V; duration 1 h } }",
    );
    expect(&plant, "J.1 V 0 2; J.1 U 1 2; J.2 U 2 3; J.2 V 2 3", &[]);
    expect(&plant, "J.1 V 0 2 1 1; J.1 U 1 2 1 2; J.2 U 2 3 1 1; J.2 V 2 3 1 2", &["swap"]);
}

#[test]
fn a_cycle_of_materials_is_a_warning_unless_forbidden() {
    let text = "material X, Y, Z { storage in_unit }
        task A { on U; duration 1 h; size 0..1; produces X }; task B { on V; duration 1 h; produces Y }; task C { on W; duration 1 h; produces Z }
        task D { on V; duration 1 h; size 0..1; consumes X }; task E { on W; duration 1 h; consumes Y }; task F { on U; duration 1 h; consumes Z }";
    let ring = "A U 0 1; B V 0 1; C W 0 1; D V 1 2; E W 1 2; F U 1 2";
    let warnings = expect(&plant(text), ring, &[]).warnings;
    assert_eq!(warnings[0].message, "U, V and W exchange their contents at 1 h with no tank between them");
    let strict = plant(&format!("forbid swaps; {text}"));
    expect(&strict, ring, &["swap"]);
    expect(&strict, "A U 0 1; B V 0 1; D V 1 2; E W 1 2", &[]);
    expect(&strict, "A U 0 1 0; B V 0 1; C W 0 1; D V 1 2 0; E W 1 2; F U 1 2", &[]);
    expect(&plant(&format!("forbid swaps; {}", text.replace("in_unit", "5"))), ring, &[]);
}
