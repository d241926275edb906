//! A brewery, a paint shop and a tablet suite, used as their engineers would.

use std::fs;

use crate::harness::{Sandbox, assert_close, assert_known_optimum, expected, model};

/// A plant of `models/` as `p.plant`, with some text replaced.
fn edited(name: &str, edits: &[(&str, &str)]) -> Sandbox {
    let text = edits.iter().fold(fs::read_to_string(model(name)).unwrap(), |text, (old, new)| {
        assert!(text.contains(old), "no `{old}` in {name}");
        text.replace(old, new)
    });
    Sandbox::with_plant(&text)
}

/// Only `uopss` has tanks. No schedule costs less than the malt and the fewest brews and keggings that fill the orders.
#[test]
fn the_brewery_reaches_the_cost_that_its_orders_imply() {
    let wort = 200.0 / 0.95;
    let least = wort * (17.0 + 19.0) * 0.6 + 4.0 * 400.0 + 8.0 * 250.0;
    assert_close(expected("brewery").unwrap(), least, "brewery");
    assert_known_optimum("brewery", &[]);
}

#[test]
fn two_frameworks_agree_on_the_paint_shop() {
    assert_known_optimum("paint_shop", &["-f", "rtn"]);
    let solved = Sandbox::new().plantc(&["solve", &model("paint_shop")]).exits(0).says("using stn");
    solved.says(&format!("cost {} ", expected("paint_shop").unwrap())).says("of 1500 L Blue due at 6 h");
}

#[test]
fn two_frameworks_agree_on_the_tablet_suite() {
    assert_known_optimum("pharma_suite", &[]);
    assert_known_optimum("pharma_suite", &["-f", "sgraph"]);
}

#[test]
fn a_late_lot_is_named() {
    let sandbox = Sandbox::with_plant(
        "horizon 9 h; unit U, V; minimize tardiness
        job A { count 2; due 3 h; stage { on U; duration 2 h }; stage { on V; duration 1 h } }",
    );
    sandbox.write("s.csv", "task,lot,unit,start\nA.1,1,U,0\nA.2,1,V,2\nA.1,2,U,2\nA.2,2,V,4");
    let report =
        sandbox.plantc(&["verify", "p.plant", "s.csv"]).exits(0).says("late: A#2 due at 3 h, by 2 h");
    assert_eq!(report.stdout.matches("late:").count(), 1);
}

#[test]
fn jobs_are_sequenced_around_a_maintenance_that_resets_nothing() {
    let sandbox = edited("pharma_suite", &[("; resets changeover", "")]);
    sandbox.plantc(&["compile", "p.plant", "-o", "p.lp"]).exits(0).says("using precedence");
}

#[test]
fn a_rounded_date_is_named() {
    let plant = "starts 2027-03-01 06:00; horizon 2 d; step 8 h; unit U; material P; minimize makespan
        task T { produces P; duration 8 h; on U }; order 1 P due 2027-03-02";
    let solved =
        Sandbox::with_plant(plant).plantc(&["solve", "p.plant", "-f", "stn", "--json"]).exits(0).json();
    assert_eq!(solved["approximations"][0], "times such as 2027-03-02 00:00 are rounded to a step of 8 h");
}

#[test]
fn a_diagram_gives_a_converting_fraction_its_unit() {
    Sandbox::new().plantc(&["draw", &model("brewery"), "-o", "-"]).exits(0).says("17 kg/hL").says("95%");
}

#[test]
fn a_diff_names_the_unit_of_each_amount() {
    let edits =
        [("600 per t", "650 per t"), ("17 kg", "18 kg"), ("20 m3", "19 m3"), ("ty 120 hL", "ty 11 m3")];
    let differences = edited("brewery", &edits).plantc(&["diff", &model("brewery"), "p.plant"]).exits(1);
    differences
        .says("price 0.6 per kg -> 0.65 per kg")
        .says("consumes Malt 17 kg/hL -> 18 kg/hL")
        .says("200 hL -> 190 hL")
        .says("capacity 120 hL -> 110 hL");
}

#[test]
fn violations_name_the_unit_of_each_amount() {
    let sandbox = edited("brewery", &[("minimize cost", "minimize cost; require amount of Ale <= 1 hL")]);
    sandbox.write(
        "s.csv",
        "kind,task,unit,start,size,material,from,to
        batch,BrewAle,Brewhouse,0,140,,,
        batch,FermentAle,FV1,8,130,,,
        transfer,,,128,123.5,Ale,FV1,BBT1
        batch,FermentLager,FV2,8,100,,,",
    );
    sandbox
        .plantc(&["verify", "p.plant", "s.csv"])
        .exits(1)
        .says("has size 140 hL; it must be 60 to 120 hL")
        .says("AleWort holds 10 hL at 8 h")
        .says("LagerWort falls to -100 hL at 8 h")
        .says("Ale in BBT1 reaches 123.5 hL at 128 h; the tank holds 120 hL")
        .says("FV2 gives 95 hL Lager at 248 h; the schedule must say whether 95 hL of it")
        .says("amount of Ale is 123.5 hL");

    let sandbox = edited(
        "paint_shop",
        &[("minimize cost", "minimize cost; pin GrindWhite on Disperser at 0 size 300")],
    );
    sandbox.write("s.csv", "task,unit,start,size\nGrindWhite,Disperser,0,400");
    sandbox
        .plantc(&["verify", "p.plant", "s.csv"])
        .exits(1)
        .says("has size 400 L; it is pinned with size 300 L")
        .says("the order of 2000 L White due at 5 h gets 0 L in all");
}

#[test]
fn the_search_alone_keeps_the_campaigns_of_the_ice_cream_plant() {
    assert_known_optimum("ice_cream", &["--solver", "search", "--work", "20000"]);
    assert_known_optimum("ice_cream", &["-f", "precedence"]);
}

#[test]
fn the_packaging_hall_is_best_in_all_its_ranks() {
    let solved = Sandbox::new().plantc(&["solve", &model("packaging_hall")]).exits(0);
    solved.says("optimal").says("tardiness 0 h").says("then changeover_time");
}
