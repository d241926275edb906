//! The recipes of `docs/modelling.md`, each on parallel units, where a wrong one would let work slip between them.

use crate::statements::assert_optimum;

/// Two mixers of 1 h, and two dryers of 3 h.
fn two_stages(mix: &str, dry: &str, rest: &str) -> String {
    format!(
        "horizon 16 h; unit M1, M2, D1, D2; material P; {rest}
        task Mix {{ produces Wet; size 10; duration 1 h; on M1, M2; {mix} }}
        task Dry {{ consumes Wet; produces P; size 10; duration 3 h; on D1, D2; {dry} }}"
    )
}

#[test]
fn storage_and_tanks() {
    // The dryers begin at 4 h, and mixing must be over by 3 h.
    let early =
        |storage: &str| two_stages("deadline 3 h", "release 4 h", &format!("{storage}; maximize throughput"));
    assert_optimum(
        &["stn"],
        &early("material Wet { storage in_unit }").replace("deadline 3 h", "count 0..3"),
        30.0,
    );
    assert_optimum(&["stn"], &early("material Wet { storage zero_wait }"), 0.0);
    assert_optimum(&["stn"], &early("material Wet { storage 10 }"), 10.0);
    let closing = "closed on M1, M2 from 3 h to 16 h; closed on D1, D2 from 0 to 4 h; maximize throughput";
    assert_optimum(
        &["stn"],
        &two_stages("", "", &format!("material Wet {{ storage in_unit }}; {closing}")),
        20.0,
    );
    assert_optimum(
        &["stn"],
        &two_stages("", "", &format!("material Wet {{ storage 10 or in_unit }}; {closing}")),
        30.0,
    );
    let shared = "horizon 1 h; unit U, V; material A, B { price 1 }; tank T { holds A, B; capacity 100 }; maximize profit
        task MakeA { produces A; size 10; duration 1 h; on U }; task MakeB { produces B; size 20; duration 1 h; on V }";
    assert_optimum(&["uopss"], shared, 20.0);
}

#[test]
fn amounts() {
    let brew = |malt: &str| {
        format!(
            "amounts in kg, hL; horizon 4 h + 30 min; unit K1, K2; material Malt {{ {malt} }}; material Lager; maximize throughput
            task Brew {{ consumes 17 kg/hL Malt; produces 0.95 Lager; size 0..60 hL; duration 4.5 h; on K1, K2 }}"
        )
    };
    assert_optimum(&["stn"], &brew("initial unlimited"), 114.0);
    assert_optimum(&["stn"], &brew("initial 1700 kg"), 95.0);
}

/// Each of two products has two lots of 2 h, on either of two lines that last ran something else.
fn lines(stage: &str, rest: &str) -> String {
    format!(
        "starts 2027-03-18 06:00; horizon 20 h; unit L1, L2 {{ last_ran Old }}; resource Operator {{ capacity 1 }}; {rest}
        job Old {{ count 0; stage {{ on L1, L2; duration 1 h }} }}
        job A, B {{ count 2; due 4 h; stage {{ on L1, L2; duration 2 h; {stage} }} }}"
    )
}

#[test]
fn changeovers_and_operators() {
    let makespan = |stage: &str, rest: &str, hours| {
        assert_optimum(&["stn"], &lines(stage, &format!("minimize makespan; {rest}")), hours)
    };
    makespan("", "changeover on L1, L2 { * -> *: 3 h }", 7.0);
    makespan("", "changeover on L1, L2 { * -> *: 1 h, uses Operator }", 6.0);
    makespan(
        "",
        "changeover on L1, L2 { * -> *: task Rinse }; task Rinse { on L1, L2; duration 1 h; uses Operator }",
        6.0,
    );
    makespan(
        "",
        "changeover on L1, L2 { * -> *: 3 h }; maintenance Check { on L1, L2; duration 1 h; resets changeover }",
        5.0,
    );
    makespan("uses Operator 1 for first 1 h", "", 5.0);
    makespan("", "shifts on L1 { Mon..Fri 08:00..22:00 }", 6.0);
}

#[test]
fn dates_and_lateness() {
    assert_optimum(&["stn"], &lines("", "minimize tardiness; closed on L1 from 0 to 1 h"), 1.0);
    let order = |terms: &str| {
        format!(
            "starts 2027-03-19 20:00; horizon 9 h; unit U, V; material P; minimize cost; order 50 P due 2027-03-20 {terms}
            task Make {{ produces P; size 10; duration 2 h; on U, V }}"
        )
    };
    assert_optimum(&["stn"], &order("{ late_cost 2 per h }"), 40.0);
}
