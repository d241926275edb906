//! Event points: the known optima, the search over their number, and continuous tasks.

use crate::harness::{Sandbox, assert_close, assert_known_optimum, model};

#[test]
fn durations_that_depend_on_size() {
    for name in ["three_stages", "kondili_variable_times"] {
        for framework in ["events", "rtn-events"] {
            assert_known_optimum(name, &["-f", framework, "--events", "5"]);
        }
    }
    assert_known_optimum("three_stages", &["-f", "events", "-O0", "--events", "5"]);
    assert_known_optimum("three_stages", &["-f", "rtn-events", "-O0", "--events", "5"]);
}

#[test]
fn resources_maintenance_and_dilution() {
    for name in ["ten_tasks", "ten_tasks_maintenance", "reactor_qbc", "semi_batch", "trap_shortcut"] {
        assert_known_optimum(name, &["-f", "events"]);
        assert_known_optimum(name, &["-f", "rtn-events"]);
    }
    assert_known_optimum("reactor_qbc", &["-f", "events", "-O0"]);
}

#[test]
fn a_week_of_families() {
    assert_known_optimum("food_week_small", &["-f", "events", "--events", "10"]);
    assert_known_optimum("food_week_small", &["-f", "families", "--events", "6"]);
    assert_known_optimum("food_week_small", &["-f", "families", "-O0", "--events", "6"]);
}

/// The packer outruns the maker, so it must stop twice for the tank to fill. That takes 5 points, and 4 gain nothing on 3.
const LINE: &str = "horizon 10 h; maximize profit; unit Maker, Packer
    material Base { storage 120 }; material Packed { price 1 }
    task Make { on Maker; rate 10..50 per h; produces Base }
    task Pack { on Packer; rate 80 per h; consumes Base; produces Packed }";

#[test]
fn the_search_passes_a_plateau_and_claims_no_proof() {
    let sandbox = Sandbox::with_plant(LINE);
    for (points, profit) in [("3", 320.0), ("4", 320.0)] {
        let found = sandbox.plantc(&["solve", "p.plant", "--json", "--events", points]).exits(0).json();
        assert_close(found["objective"].as_f64().unwrap(), profit, points);
    }
    let args = ["solve", "p.plant", "--no-pass", "annealing", "--json", "-o", "s.csv", "-o", "s.svg"];
    let output = sandbox.plantc(&args).exits(0);
    let found =
        output.says("using events").says("6 and 7 points gave nothing better").says("not a proof").json();
    assert_close(found["objective"].as_f64().unwrap(), 500.0, "the search");
    assert_eq!((found["status"].as_str(), found["bound"].as_f64()), (Some("feasible"), None));
    sandbox.plantc(&["verify", "p.plant", "s.csv"]).exits(0);
}

#[test]
fn no_schedule_on_some_points_is_not_an_infeasible_plant() {
    let sandbox = Sandbox::with_plant(&format!("{LINE}; order 400 Packed"));
    let status = |flags: &[&str], exit| {
        sandbox.plantc(&[&["solve", "p.plant", "--json"], flags].concat()).exits(exit).json()["status"]
            .clone()
    };
    assert_eq!(status(&["--events", "3"], 3), "unknown");
    assert_eq!(status(&["--time-limit", "3s"], 0), "feasible");
    sandbox.write("p.plant", format!("{LINE}; require amount of Packed >= 501"));
    assert_eq!(status(&["--time-limit", "3s"], 3), "unknown");
    // Checking proves this, where event points could not. Its model is still of a sane size.
    sandbox.write("p.plant", format!("{LINE}; order 1e12 Packed"));
    assert_eq!(status(&[], 1), "infeasible");
    sandbox.plantc(&["compile", "p.plant", "-o", "m.lp"]).exits(0);
}

#[test]
fn compile_says_how_many_points_it_took() {
    let (sandbox, plant) = (Sandbox::new(), model("three_stages"));
    sandbox.plantc(&["compile", &plant, "-o", "m.lp"]).exits(0).says("using events").says("6 event points");
    sandbox.plantc(&["compile", &plant, "-o", "m.lp", "--events", "9"]).exits(0).says("9 event points");
    sandbox.plantc(&["compile", &plant, "-o", "m.lp", "--events", "900000"]).exits(2).says("too many");
    sandbox
        .plantc(&["compile", &plant, "-o", "m.lp", "--events", "5", "-f", "stn"])
        .exits(2)
        .says("has no event points");
    sandbox
        .plantc(&["compile", &model("kondili"), "-o", "m.lp", "--events", "5"])
        .exits(0)
        .says("using events");
}

#[test]
fn what_is_not_linear_is_refused_with_its_reason() {
    let refuses = |text: String, framework: &str, reason: &str| {
        Sandbox::with_plant(&text).plantc(&["solve", "p.plant", "-f", framework]).exits(2).says(reason);
    };
    refuses(
        LINE.replace("storage 120", "holding_cost 1 per h"),
        "events",
        "between two points is not linear",
    );
    refuses(
        LINE.replace("produces Base", "uses Steam 2 * size") + "; resource Steam { price 1 }",
        "events",
        "their product is not linear",
    );
    refuses(LINE.to_owned(), "precedence", "cannot express continuous tasks");
    let week = std::fs::read_to_string(model("food_week_small")).unwrap();
    refuses(
        week.replace("F9 -> F9: 15 min", "P18 -> P19: 15 min"),
        "families",
        "not all the same time and cost",
    );
}

#[test]
fn a_rate_is_checked() {
    let mistakes = [
        ("rate 80 per h", "rate 80 per h; duration 1 h", "not both"),
        ("rate 80 per h", "rate 0 per h", "must be more than 0"),
        ("consumes Base", "consumes Base after 1 h", "spreads its flows"),
    ];
    for (right, wrong, message) in mistakes {
        Sandbox::with_plant(&LINE.replace(right, wrong)).plantc(&["check", "p.plant"]).exits(1).says(message);
    }
}

#[test]
fn pinned_batches_give_the_optimum_of_the_grid() {
    let kondili = std::fs::read_to_string(model("kondili")).unwrap();
    let pins = "pin Heating on Heater at 0 size 10\npin Reaction1 on Reactor1 at 3 h size 20\npin Heating on Heater at 7 h";
    let sandbox = Sandbox::with_plant(&format!("{kondili}\n{pins}"));
    let profit = |framework| {
        let found = sandbox.plantc(&["solve", "p.plant", "--json", "-f", framework]).exits(0).json();
        found["objective"].as_f64().unwrap()
    };
    for framework in ["events", "rtn-events"] {
        assert_close(profit(framework), profit("stn"), framework);
    }
}
