//! Continuous tasks.

use super::*;

const LINE: &str = "material M { storage 60; holding_cost 1 per h }
    task Make { on U; rate 10..50 per h; produces M }
    task Pack { on V; rate 40 per 30 min; consumes M }";

#[test]
fn a_run_keeps_to_its_rates() {
    let plant = plant(LINE);
    expect(&plant, "Make U 0 1 50", &[]);
    expect(&plant, "Make U 0 5 50", &[]);
    expect(&plant, "Make U 0 6 50", &["rate"]);
    let replay = expect(&plant, "Make U 0 1 51", &["rate"]);
    assert_eq!(
        replay.violations[0].message,
        "Make on U at 0 h processes 51 in 1 h; its rate is at most 50 per h"
    );
}

#[test]
fn stock_stays_within_its_limits_along_the_ramps() {
    let plant = plant(LINE);
    // As batches, these would overflow the tank and take what is not there.
    expect(&plant, "Make U 0 3.2 160; Pack V 1.2 3.2 160", &[]);
    expect(&plant, "Make U 0 3.2 160; Pack V 1.3 3.3 160", &["tank-overflow"]);
    expect(&plant, "Make U 0 3.2 160; Pack V 1.1 3.1 160", &["shortage"]);
}

#[test]
fn a_jump_at_the_end_of_a_ramp_does_not_hide_it() {
    let plant = plant(&format!("{LINE}; order 40 M due 2 h"));
    expect(&plant, "Make U 0 2 60", &[]);
    expect(&plant, "Make U 0 2 100", &["tank-overflow"]);
}

#[test]
fn holding_costs_and_rules_follow_the_ramp() {
    let plant = plant(&format!("{LINE}; require stock of M at 1 h >= 15"));
    assert_eq!(expect(&plant, "Make U 0 4 60", &[]).costs.holding, 4.0 * 30.0 + 6.0 * 60.0);
    expect(&plant, "Make U 0 5 60", &["requirement"]);
}
