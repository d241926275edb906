//! Waits, holds, campaigns, ages, crews and ranks, on plants small enough to solve by hand.

use serde_json::json;

use crate::harness::{Sandbox, assert_close};

/// In each of the frameworks, and by the search alone.
#[track_caller]
pub fn assert_optimum(frameworks: &[&str], plant: &str, optimum: f64) {
    let sandbox = Sandbox::with_plant(plant);
    let models = frameworks.iter().map(|name| vec!["-f", name, "--no-pass", "annealing"]);
    for flags in models.chain([vec!["--solver", "search", "--work", "3000", "--threads", "1"]]) {
        let solved = sandbox.plantc(&[&["solve", "p.plant", "--json"], &flags[..]].concat()).exits(0).json();
        assert_close(solved["objective"].as_f64().unwrap(), optimum, &format!("{flags:?}\n{plant}"));
    }
}

const LOTS: &[&str] = &["precedence", "stn"];
const GRIDS: &[&str] = &["stn", "rtn", "uopss"];

/// Two lots of 1 h on A and 2 h on B, which take 5 h with nothing more.
fn two_lots(first: &str, job: &str, rest: &str) -> String {
    format!(
        "horizon 14 h; unit A, B, V, W; minimize makespan; {rest}
        job J {{ count 2; stage Mix {{ on A; duration 1 h; {first} }}; stage Dry {{ on B; duration 2 h }}; {job} }}"
    )
}

#[test]
fn what_lies_between_two_stages_takes_its_time() {
    assert_optimum(LOTS, &two_lots("min_wait 2 h", "", ""), 7.0);
    assert_optimum(LOTS, &two_lots("min_wait 2 h; storage in_unit", "", ""), 8.0);
    assert_optimum(LOTS, &two_lots("min_wait 2 h", "", "travel { A -> B: 3 h }"), 8.0);
    assert_optimum(LOTS, &two_lots("", "hold V from Mix to Dry", ""), 6.0);
    assert_optimum(LOTS, &two_lots("", "hold V, W from Mix to Dry", ""), 5.0);
    assert_optimum(LOTS, &two_lots("", "hold V from 1 to 2", "changeover on V { J -> J: 1 h }"), 7.0);
    // A is gone from 2 h to 9 h, so the second lot cannot be mixed early and wait.
    let down = "maintenance M { on A; duration 7 h; start 2 h }; closed on B from 3 h to 6 h";
    assert_optimum(LOTS, &two_lots("", "", down), 8.0);
    assert_optimum(LOTS, &two_lots("max_wait 3 h", "", down), 12.0);
}

#[test]
fn jobs_keep_their_unit_their_order_and_their_weight() {
    let job = "job J { stage { on A { duration 1 h }; on B { duration 4 h } }; stage { on A { duration 5 h }; on B { duration 1 h } }";
    assert_optimum(
        LOTS,
        &format!("horizon 9 h; unit A, B; minimize makespan; {job}; same_unit 1, 2 }}"),
        5.0,
    );
    assert_optimum(LOTS, &two_lots("", "after K", "job K { stage { on V; duration 3 h } }"), 8.0);
    let pair = "horizon 6 h; unit U; job A { due 3 h; stage { on U; duration 1 h } }
        job B { due 2 h; weight 5; stage { on U; duration 3 h } }";
    assert_optimum(LOTS, &format!("{pair}; minimize flow_time"), 19.0);
    assert_optimum(LOTS, &format!("{pair}; minimize tardiness"), 6.0);
    assert_optimum(LOTS, &format!("{pair}; minimize earliness + makespan / 2"), 2.0);
    assert_optimum(LOTS, &format!("{pair}; minimize tardiness; require end of A.1 <= 2 h"), 10.0);
    assert_optimum(LOTS, &format!("{pair}; minimize flow_time; require tardiness <= 6 h"), 19.0);
}

#[test]
fn an_optional_lot_runs_whole_or_not_at_all() {
    let plant = "horizon 6 h; unit A, B; material P { price 10 }; maximize profit
        job J { count 0..4; stage { on A; duration 1 h; cost 1 }; stage { on B; duration 2 h; produces P } }";
    assert_optimum(GRIDS, plant, 18.0);
}

#[test]
fn a_campaign_has_one_unit_and_no_gap() {
    let plant = "horizon 9 h; unit U, V; minimize flow_time; job A { stage { on U, V; duration 2 h } }
        job B { release 4 h; stage { on U, V; duration 1 h } }";
    assert_optimum(LOTS, plant, 3.0);
    assert_optimum(LOTS, &format!("{plant}; campaign C {{ jobs A, B; on U, V }}"), 5.0);
    assert_optimum(LOTS, &format!("{plant}; campaign C {{ jobs B, A; on U, V; in_order }}"), 8.0);
}

#[test]
fn stock_matures_and_perishes() {
    let plant = |base: &str, make: &str, goal: &str| {
        format!(
            "horizon 8 h; unit U, V; material Base {{ {base} }}; material P {{ price 1 }}; {goal}
            task Make {{ produces Base; size 0..100; duration 1 h; cost 1; on U; {make} }}
            task Pack {{ consumes Base; produces P; size 10; duration 1 h; on V }}"
        )
    };
    assert_optimum(GRIDS, &plant("", "count 1", "maximize profit"), 69.0);
    assert_optimum(GRIDS, &plant("shelf_life 2 h", "count 1; deadline 2 h", "maximize profit"), 29.0);
    assert_optimum(GRIDS, &plant("matures 2 h", "release 1 h", "order 20 P; minimize makespan"), 6.0);
}

const SPLIT: &str = "horizon 2 h; unit U; material Light { price 3; storage 110 }; material Heavy { price 1 }
    task Split { produces 0.2..0.7 Light, 0.3..0.8 Heavy; size 100; duration 1 h; on U }; maximize profit";

#[test]
fn a_batch_chooses_its_fractions() {
    assert_optimum(GRIDS, SPLIT, 420.0);
}

#[test]
fn a_crew_is_needed_only_when_it_is_said_to_be() {
    let plant = |uses: &str, rest: &str| {
        format!(
            "horizon 12 h; unit A, B; resource Crew {{ capacity 1 }}; minimize makespan; {rest}
            job J {{ count 2; stage {{ on A, B; duration 3 h; {uses} }} }}"
        )
    };
    assert_optimum(LOTS, &plant("uses Crew 1 for first 1 h", ""), 4.0);
    assert_optimum(LOTS, &plant("uses Crew 1 for first 1 h, Crew 1 for last 2 h", ""), 6.0);
    assert_optimum(LOTS, &plant("uses Crew 1 for last 1 h", "closed on Crew from 3 h to 7 h"), 8.0);
    assert_optimum(GRIDS, &plant("uses Crew; pausable", "closed on Crew from 2 h to 4 h"), 8.0);
    assert_optimum(LOTS, CLEANER, 5.0);
}

const CLEANER: &str =
    "horizon 9 h; unit U, V { last_ran Old }; resource Cleaner { capacity 1 }; minimize makespan
    job Old { count 0; stage { on U, V; duration 1 h } }
    job A { stage { on U; duration 1 h } }; job B { stage { on V; duration 1 h } }
    changeover on U, V { * -> *: 2 h, uses Cleaner 1 }";

const RANKED: &str = "horizon 12 h; unit U; changeover on U { A -> B: 3 h; C -> A: 2 h; A -> C: 1 h }
    job A { due 1 h; stage { on U; duration 1 h } }; job B, C { stage { on U; duration 1 h } }";

#[test]
fn a_later_rank_chooses_among_the_best_of_the_first() {
    for (objective, values) in
        [("tardiness then changeover_time", [0, 1]), ("changeover_time then tardiness", [0, 2])]
    {
        let sandbox = Sandbox::with_plant(&format!("{RANKED}\nminimize {objective}"));
        for flags in [&[][..], &["-f", "stn"]] {
            let solved = sandbox.plantc(&[&["solve", "p.plant", "--json"], flags].concat()).exits(0).json();
            assert_eq!((&solved["status"], &solved["objective"]), (&json!("optimal"), &json!(0)));
            assert_eq!(
                [0, 1].map(|rank| solved["ranks"][rank]["objective"].clone()),
                values.map(|value| json!(value))
            );
        }
    }
}

#[test]
fn a_model_has_the_first_rank_and_says_how_to_go_on() {
    let sandbox = Sandbox::with_plant(&format!("{RANKED}\nminimize tardiness then makespan"));
    let advice = "write `minimize makespan` and hold this one with `require tardiness <= BEST h`";
    sandbox.plantc(&["compile", "p.plant", "-o", "p.lp"]).exits(0).says(advice);
    assert!(sandbox.read("p.lp").contains("require tardiness <= BEST h"));
    sandbox.plantc(&["solve", "p.plant", "-f", "sgraph"]).exits(2).says("ranks of an objective");
}

#[test]
fn holds_fractions_and_crews_read_back_from_both_formats() {
    for plant in [
        &two_lots("", "hold V, W from Mix to Dry; hold W from 2 to 2", "travel { A -> B: 1 h }"),
        SPLIT,
        CLEANER,
    ] {
        let sandbox = Sandbox::with_plant(plant);
        let solved =
            sandbox.plantc(&["solve", "p.plant", "--json", "-o", "s.csv", "-o", "s.json"]).exits(0).json();
        for file in ["s.csv", "s.json"] {
            let read = sandbox.plantc(&["verify", "p.plant", file, "--json"]).exits(0).json();
            for list in ["batches", "holds", "changeovers"] {
                assert_eq!(read[list], solved[list], "{file}");
            }
        }
    }
}

#[test]
fn the_verifier_names_each_broken_statement() {
    let lots = "task,lot,unit,start\nJ.1,1,A,0\nJ.2,1,B,1\nJ.1,2,A,1\nJ.2,2,B,4";
    let aged = |age: &str| format!("{}; order 20 Light due 2 h", SPLIT.replace("storage 110", age));
    let split = "task,unit,start,fractions\nSplit,U,0,Light=0.5; Heavy=0.5";
    for (plant, schedule, kind) in [
        (two_lots("min_wait 1 h", "", ""), lots, "min-wait"),
        (two_lots("max_wait 1 h", "", ""), lots, "max-wait"),
        (two_lots("", "", "travel { A -> B: 1 h }"), lots, "travel"),
        (two_lots("", "hold V from 1 to 2", ""), lots, "overlap"),
        (
            two_lots("", "hold V from 1 to 1", ""),
            &format!(
                "kind,{}\nhold,J,1,V,0,1",
                lots.replacen("start", "start,end", 1).replace("\nJ", "\n,J")
            ),
            "hold",
        ),
        (two_lots("", "", "campaign C { jobs J; on B }"), lots, "campaign"),
        (
            two_lots("", "after K", "job K { stage { on V; duration 1 h } }"),
            &format!("{lots}\nK,1,V,0"),
            "job-order",
        ),
        (two_lots("on B", "same_unit 1, 2", ""), lots, "same-unit"),
        (aged("shelf_life 1 h"), split, "shelf-life"),
        (aged("matures 2 h"), &split.replace("0.5; Heavy=0.5", "0.2; Heavy=0.8"), "immature"),
        (SPLIT.to_owned(), &split.replace("0.5; Heavy=0.5", "0.1; Heavy=0.9"), "fraction"),
        (CLEANER.to_owned(), "task,unit,start\nA,U,2\nB,V,2", "resource-overload"),
    ] {
        let sandbox = Sandbox::with_plant(&plant);
        sandbox.write("s.csv", schedule);
        let report = sandbox.plantc(&["verify", "p.plant", "s.csv", "--json"]).exits(1).json();
        let kinds =
            Vec::from_iter(report["violations"].as_array().unwrap().iter().map(|found| &found["kind"]));
        assert!(
            kinds.iter().all(|found| **found == kind) && !kinds.is_empty(),
            "{kind}: {}",
            report["violations"]
        );
    }
}

#[test]
fn an_infeasible_plant_names_the_statement_and_how_far_to_ease_it() {
    let down = "maintenance M { on A; duration 12 h; start 2 h }; closed on B from 3 h to 6 h";
    let solve = |plant: &str| Sandbox::with_plant(plant).plantc(&["solve", "p.plant"]).exits(1);
    solve(&two_lots("max_wait 1 h", "", down)).says("raise the longest wait after J.Mix to 4 h");
    solve(&two_lots("", "hold V from 1 to 2; deadline 5 h", "")).says("do without the hold of V by J");
}

#[test]
fn a_chart_shows_travel_held_units_and_old_stock() {
    let sandbox = Sandbox::with_plant(&two_lots("", "hold V from 1 to 2", "travel { A -> B: 1 h }"));
    sandbox.plantc(&["solve", "p.plant", "-o", "s.svg"]).exits(0).says("held by a lot");
    assert!(
        ["J#1 from A to B: travel, 1 to 2 h", "J#2 on V: held by a lot, 4 to 8 h"]
            .iter()
            .all(|text| sandbox.read("s.svg").contains(text))
    );
    let sandbox = Sandbox::with_plant(
        "horizon 5 h; unit U; material M { initial 5; shelf_life 4 h }; order 5 M due 4 h
        task T { consumes M; duration 1 h; on U }; minimize cost",
    );
    sandbox.plantc(&["solve", "p.plant", "-o", "s.svg"]).exits(0);
    assert!(sandbox.read("s.svg").contains("near-expiry"));
}

#[test]
fn a_diff_and_the_formatter_know_the_statements() {
    let sandbox =
        Sandbox::with_plant(&two_lots("max_wait 1 h", "hold V from 1 to 2", "travel { A -> B: 1 h }"));
    sandbox.write("q.plant", two_lots("max_wait 2 h", "hold V, W from 1 to 2", "travel { A->B:30 min }"));
    let differences = sandbox.plantc(&["diff", "p.plant", "q.plant"]).exits(1);
    differences.says("longest wait 1 h -> 2 h").says("V -> V, W").says("time 1 h -> 30 min");
    sandbox.write("r.plant", sandbox.read("q.plant"));
    sandbox.plantc(&["fmt", "q.plant"]).exits(0);
    assert!(sandbox.read("q.plant").contains("A -> B: 30 min"));
    sandbox.plantc(&["diff", "q.plant", "r.plant"]).exits(0);
}

#[test]
fn no_new_word_is_reserved() {
    let plant = "let flow_time = 2; let earliness = 3; let weight = 1 h; horizon 9 h; unit hold, travel; resource first, last
        material after, campaign; task then { produces after, campaign; uses first, last 2; duration weight; on hold, travel }
        order earliness after; minimize flow_time * makespan; require batches of then >= earliness";
    assert_optimum(&["stn"], plant, 4.0);
}
