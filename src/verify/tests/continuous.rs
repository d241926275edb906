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

const TANKS: &str = "material A, B; tank T1, T2 { holds A, B; capacity 30 }
    task MakeA { on U; rate 20 per h; produces A }; task MakeB { on U; rate 20 per h; produces B }
    task PackA { on V; rate 10 per h; consumes A }";

#[test]
fn a_run_may_feed_two_tanks_and_move_from_one_to_the_other() {
    let plant = plant(TANKS);
    expect(&plant, "MakeA U 0 3 60; move A U T1 0 30 3; move A U T2 0 30 3", &[]);
    expect(&plant, "MakeA U 0 3 60; move A U T1 0 30 1.5; move A U T2 1.5 30 3", &[]);
    expect(&plant, "MakeA U 0 3 60; move A U T1 0 60 3", &["tank-overflow"]);
    // The total is right, and the rates are not.
    let kinds = ["transfer-mismatch", "transfer-missing"];
    let replay = expect(&plant, "MakeA U 0 3 60; move A U T1 0 30 1; move A U T2 1 30 3", &kinds);
    assert_eq!(replay.violations[0].message, "U gives 20 A between 0 h and 1 h; its transfers add up to 30");
    expect(&plant, "MakeA U 0 1 20; move A U T1 1 20", &["transfer-missing", "transfer-mismatch"]);
}

#[test]
fn a_tank_that_a_run_drains_holds_its_material_to_the_end() {
    let plant = plant(&TANKS.replace("T1, T2", "T1"));
    let replay = expect(&plant, "MakeA U 0 2 40; PackA V 0 4 40; MakeB U 4 5 20", &[]);
    assert_eq!(replay.schedule.transfers.len(), 3);
    assert_eq!(replay.tank_levels.values().next().unwrap()[0].1[..3], [(0.0, 0.0), (2.0, 20.0), (4.0, 0.0)]);
    expect(&plant, "MakeA U 0 2 40; PackA V 0 4 40; MakeB U 3.5 4.5 20", &["tank-mixing"]);
}

#[test]
fn a_pipe_joins_two_runs_at_one_rate() {
    let plant = plant(
        "material A { storage zero_wait }; pipe U -> V
        task Make { on U, W; rate 5..20 per h; produces A }; task Pack { on V; rate 10 per h; consumes A }",
    );
    expect(&plant, "Make U 0 2 20; Pack V 0 2 20", &[]);
    expect(&plant, "Make W 0 2 20; Pack V 0 2 20", &["no-pipe", "no-pipe"]);
}
