//! Solving window by window, and retiming a schedule from a rounded grid.

use serde_json::Value;

use crate::harness::{Sandbox, assert_close, expected, model};

/// A kettle that makes up to 10 in 2 h, for 5 a batch.
const KETTLE: &str = "unit Kettle\ntask Brew { produces Ale; duration 2 h; size 4..10; cost 5; on Kettle }\n";

fn solve(sandbox: &Sandbox, plant: &str, flags: &[&str]) -> Value {
    sandbox.plantc(&[&["solve", plant, "--json"], flags].concat()).exits(0).json()
}

fn solve_text(text: &str, flags: &[&str]) -> Value {
    solve(&Sandbox::with_plant(text), "p.plant", flags)
}

fn number(solved: &Value, field: &str) -> f64 {
    solved[field].as_f64().unwrap_or_else(|| panic!("no {field} in {solved}"))
}

fn notes(solved: &Value) -> String {
    solved["notes"].to_string()
}

/// The optimum lies between the schedule and the bound, and the schedule is within a share of it.
#[track_caller]
fn assert_brackets(solved: &Value, optimum: f64, share: f64) {
    let (objective, bound) = (number(solved, "objective"), number(solved, "bound"));
    let slack = 1e-6 * optimum.abs();
    assert!(notes(solved).contains("built by rolling horizon"), "{}", notes(solved));
    assert!(
        objective.min(bound) - slack <= optimum && optimum <= objective.max(bound) + slack,
        "{objective}, {bound}"
    );
    assert!((objective - optimum).abs() <= share * optimum.abs() + slack, "{objective}, not near {optimum}");
    assert_eq!(solved["status"] == "optimal", number(solved, "gap") <= 1e-4);
}

#[test]
fn known_optima_lie_between_schedule_and_bound() {
    for (name, framework) in [
        ("kondili", "stn"),
        ("tariff", "rtn"),
        ("reactor_qbc", "uopss"),
        ("ten_tasks_maintenance", "stn"),
        ("seven_products_makespan", "rtn"),
    ] {
        let solved = solve(&Sandbox::new(), &model(name), &["--windows", "on", "-f", framework]);
        assert_brackets(&solved, expected(name).unwrap(), 0.2);
    }
}

#[test]
fn what_is_due_far_ahead_is_begun_in_time() {
    // The order takes 27 of the 30 batches that fit, and holding makes each as late as it can be.
    let plant = format!(
        "horizon 60 h\nmaterial Ale {{ holding_cost 0.1 per h }}\n{KETTLE}order 270 Ale\nminimize cost"
    );
    let optimum = (0..27).map(|earlier| 5.0 + 2.0 * f64::from(earlier)).sum();
    for framework in ["stn", "rtn", "uopss"] {
        assert_brackets(&solve_text(&plant, &["--windows", "on", "-f", framework]), optimum, 0.05);
    }
}

#[test]
fn a_makespan_is_not_put_off() {
    let plant = format!("horizon 80 h\nmaterial Ale\n{KETTLE}order 245 Ale\nminimize makespan");
    assert_brackets(&solve_text(&plant, &["--windows", "on", "-f", "stn"]), 50.0, 0.0);
}

#[test]
fn counts_maintenance_and_rules_span_the_horizon() {
    let plant = format!(
        "horizon 60 h\nmaterial Ale {{ price 2 }}\n{KETTLE}\
         task Test {{ duration 3 h; count 4; on Kettle }}\n\
         maintenance Inspect {{ on Kettle; duration 4 h; start 30 h..50 h }}\n\
         require either batches of Brew <= 15 or batches of Brew = 20\nmaximize profit"
    );
    assert_brackets(&solve_text(&plant, &["--windows", "on", "-f", "stn"]), 300.0, 0.0);
}

#[test]
fn it_switches_on_for_a_long_horizon_only() {
    let solve = |hours| {
        solve(&Sandbox::new(), &model("kondili_long"), &["--set", hours, "--gap", "10%", "--threads", "1"])
    };
    let long = solve("hours=96");
    assert!(
        notes(&long).contains("built by rolling horizon") && number(&long, "gap") <= 0.1,
        "{}",
        notes(&long)
    );
    assert!(!notes(&solve("hours=6")).contains("rolling"));
}

#[test]
fn a_start_is_improved() {
    let sandbox =
        Sandbox::with_plant(&format!("horizon 40 h\nmaterial Ale {{ price 2 }}\n{KETTLE}maximize profit"));
    sandbox.write("start.csv", "task,unit,start,end,size\nBrew,Kettle,3,5,6\n");
    let solved = solve(&sandbox, "p.plant", &["--windows", "on", "--start", "start.csv"]);
    assert!(notes(&solved).contains("taken from the start"), "{}", notes(&solved));
    assert_close(number(&solved, "objective"), 300.0, "profit");
}

#[test]
fn the_plain_search_proves_that_there_is_no_schedule() {
    let plant = format!("horizon 40 h\nmaterial Ale\n{KETTLE}order 201 Ale\nminimize cost");
    let solved =
        Sandbox::with_plant(&plant).plantc(&["solve", "p.plant", "--json", "--windows", "on"]).json();
    assert_eq!(solved["status"], "infeasible");
}

#[test]
fn it_is_refused_where_there_is_no_grid() {
    for (name, framework) in [("three_stages", "events"), ("ft06", "precedence")] {
        let output = Sandbox::new().plantc(&["solve", &model(name), "-f", framework, "--windows", "on"]);
        assert_ne!(output.says("has no grid of time").status, 0);
    }
}

#[cfg(unix)]
#[test]
fn through_an_external_solver() {
    let solved = solve(&Sandbox::new(), &model("tariff"), &["--windows", "on", "--solver", "cbc"]);
    assert_brackets(&solved, expected("tariff").unwrap(), 0.05);
}

#[test]
fn retiming_closes_the_gaps_of_a_grid() {
    // Full batches take 1.5 h and then 1.2 h, and the grid makes each 2 h.
    let plant = |rest: &str| {
        format!(
            "horizon 8 h\nstep 1 h\nmaterial Wort {{ storage 10 }}\nmaterial Ale\nunit Tun, Kettle\n\
             task Mash {{ produces Wort; duration 1 h + 0.05 h * size; size 5..10; count 2; on Tun }}\n\
             task Brew {{ consumes Wort; produces Ale; duration 0.2 h + 0.1 h * size; size 9..10; on Kettle }}\n\
             order 20 Ale\n{rest}\nminimize makespan"
        )
    };
    for (rest, makespan) in [("", 4.2), ("changeover on Tun { Mash -> Mash: 1 h }", 5.2)] {
        let solved = solve_text(&plant(rest), &["-f", "stn"]);
        assert_close(number(&solved, "objective"), makespan, rest);
        assert!(
            notes(&solved).contains("set exactly")
                && solved["status"] == "feasible"
                && solved["bound"].is_null()
        );
    }
}

#[test]
fn retiming_keeps_lots_and_crews_in_order() {
    let plant = "horizon 12 h\nstep 1 h\nunit A, B\nresource Crew { capacity 1 }\n\
                 task One { duration 1.5 h; count 2; uses Crew 1; on A }\n\
                 job Lot { stage { duration 0.25 h; uses Crew 1; on B }; stage { duration 4.5 h; on B } }\n\
                 minimize makespan";
    assert_close(number(&solve_text(plant, &["-f", "stn"]), "objective"), 4.75, "makespan");
}
