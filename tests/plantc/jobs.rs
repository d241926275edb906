//! Plants of jobs: the S-graph search, cycle time and `import`.

use crate::harness::{Sandbox, assert_close, assert_known_optimum, model};

const SEARCH: [&str; 2] = ["--solver", "sgraph"];

/// Two products through three stages, with one unit for each.
fn campaign(storage: &str, more: &str) -> Sandbox {
    let job = |name: &str, [a, b, c]: [u32; 3]| {
        format!(
            "job {name} {{ storage {storage}; stage {{ on U1; duration {a} h }}
               stage {{ on U2; duration {b} h }}; stage {{ on U3; duration {c} h }} }}"
        )
    };
    let (a, b) = (job("A", [6, 4, 3]), job("B", [3, 2, 2]));
    Sandbox::with_plant(&format!("horizon 40 h; unit U1, U2, U3\n{a}\n{b}\n{more}\nminimize cycle time\n"))
}

#[test]
fn the_s_graph_search_finds_the_known_optima() {
    for name in ["seven_products_makespan", "four_products", "ft06", "ft06_no_storage"] {
        assert_known_optimum(name, &SEARCH);
    }
}

#[test]
fn the_s_graph_search_refuses_what_it_cannot_do() {
    let solve =
        |name, flags: &[&str]| Sandbox::new().plantc(&[&["solve", &model(name)], flags].concat()).exits(2);
    solve("seven_products_cost", &SEARCH).says("minimizes makespan alone, not cost");
    solve("kondili", &SEARCH).says("`sgraph` cannot express materials");
    solve("ft06", &["-f", "stn", "--solver", "sgraph"]).says("choose `-f sgraph`");
    solve("ft06", &["--bound", "relaxation"]).says("--solver");
}

#[test]
fn a_search_that_stops_early_claims_no_more_than_it_proved() {
    let solve = |sandbox: &Sandbox, plant: &str, flag| {
        sandbox.plantc(&["solve", plant, "--solver=sgraph", "--json", flag])
    };
    let (sandbox, blocking) = (Sandbox::new(), model("ft06_no_storage"));
    let close = solve(&sandbox, &blocking, "--gap=30%").exits(0).json();
    let [bound, objective] = ["bound", "objective"].map(|field| close[field].as_f64().unwrap());
    assert!(bound < objective && (bound..=objective).contains(&69.0), "{bound} and {objective}");
    assert_eq!(solve(&sandbox, &blocking, "--time-limit=0s").exits(3).json()["status"], "unknown");
    // With time enough for one lot after another, there is a schedule before any search.
    let roomy = std::fs::read_to_string(&blocking).unwrap().replace("horizon 80 h", "horizon 200 h");
    assert_eq!(
        solve(&Sandbox::with_plant(&roomy), "p.plant", "--time-limit=0s").exits(0).json()["status"],
        "feasible"
    );
}

#[test]
fn the_verifier_adds_the_changeover_to_the_next_repeat() {
    let schedule = "task,unit,start\nA.1,U1,0\nA.2,U2,6\nA.3,U3,10\nB.1,U1,6\nB.2,U2,10\nB.3,U3,13\n";
    let verify = |more| {
        let sandbox = campaign("unlimited", more);
        sandbox.write("s.csv", schedule);
        sandbox.plantc(&["verify", "p.plant", "s.csv", "--json"])
    };
    assert_eq!(verify("").exits(0).json()["measures"]["cycle_time"], 9);
    assert_eq!(verify("changeover on U2 { B -> A: 4 h }").exits(0).json()["objective"], 10);
    verify("changeover on U2 { B -> A: forbidden }")
        .exits(1)
        .says("from B to A in the next repeat is forbidden");
}

#[test]
fn only_a_campaign_of_jobs_has_a_cycle_time() {
    let sandbox = campaign("unlimited", "maintenance Wash { on U1; duration 1 h }");
    sandbox.plantc(&["check", "p.plant"]).exits(1).says("a plant with a maintenance has no cycle time");
    let compiled = campaign("unlimited", "").plantc(&["compile", "p.plant", "-f", "stn", "-o", "-"]);
    compiled.exits(2).says("`stn` cannot express the cycle time objective");
}

#[test]
fn an_imported_job_shop_is_the_same_plant() {
    let sandbox = Sandbox::new();
    let shop = "6 6\n2 1 0 3 1 6 3 7 5 3 4 6\n1 8 2 5 4 10 5 10 0 10 3 4\n2 5 3 4 5 8 0 9 1 1 4 7\n\
                1 5 0 5 2 5 3 3 4 8 5 9\n2 9 1 3 4 5 5 4 0 3 3 1\n1 3 3 3 5 9 0 10 4 4 2 1\n";
    sandbox.write("ft06.txt", shop);
    sandbox.plantc(&["import", "ft06.txt", "-o", "ft06.txt"]).exits(2).says("would be lost");
    sandbox.plantc(&["import", "ft06.txt", "-o", "p.plant"]).exits(0).says("6 jobs on 6 units");
    sandbox.plantc(&["check", "p.plant", "--deny-warnings"]).exits(0);
    let result = sandbox.plantc(&["solve", "p.plant", "--solver=sgraph", "--json"]).exits(0).json();
    assert_close(result["objective"].as_f64().unwrap(), 55.0, "ft06");
}

#[cfg(feature = "highs")]
mod with_a_milp_solver {
    use super::*;

    #[test]
    fn the_relaxation_bounds_the_search_too() {
        assert_known_optimum("seven_products_makespan", &["--solver=sgraph", "--bound=relaxation"]);
        assert_known_optimum("four_products", &["--solver=sgraph", "--bound=relaxation"]);
    }

    #[test]
    fn storage_shortens_the_cycle() {
        for (storage, hours) in [("unlimited", 9), ("in_unit", 10), ("zero_wait", 11)] {
            for framework in ["auto", "sgraph"] {
                let output = campaign(storage, "").plantc(&["solve", "p.plant", "--json", "-f", framework]);
                assert_eq!(output.exits(0).json()["objective"], hours, "{storage} in {framework}");
            }
        }
    }

    #[test]
    fn a_job_that_cannot_fit_is_infeasible() {
        for dates in ["release 9 h", "release 30 h", "release 2 h; deadline 3 h"] {
            let job = format!("job A {{ {dates}; count 2; stage {{ on U; duration 2 h }} }}");
            let sandbox = Sandbox::with_plant(&format!("horizon 10 h; unit U; {job}; minimize makespan"));
            for flags in [["-f", "precedence"], ["-f", "sgraph"], SEARCH] {
                let output = sandbox.plantc(&[&["solve", "p.plant", "--json"], &flags[..]].concat());
                assert_eq!(output.exits(1).json()["status"], "infeasible", "{dates} {flags:?}");
            }
        }
    }

    #[test]
    fn a_lot_may_overtake_its_twin() {
        // The lot on Slow starts first and reaches Dryer second. Kept in turn, the lots would take 8 h.
        let sandbox = Sandbox::with_plant(
            "horizon 20 h; unit Slow, Fast, Dryer; minimize makespan
             maintenance Early { on Fast; duration 1 h; start 0 }
             maintenance Late { on Fast; duration 9 h; start 2 h }
             job A { count 2; stage { on Slow { duration 5 h }; on Fast { duration 1 h } }
                     stage { on Dryer; duration 2 h } }",
        );
        for flags in [["-f", "precedence"], ["-f", "sgraph"], SEARCH] {
            let output = sandbox.plantc(&[&["solve", "p.plant", "--json"], &flags[..]].concat());
            assert_eq!(output.exits(0).json()["objective"], 7, "{flags:?}");
        }
    }
}
