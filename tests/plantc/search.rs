//! The search on the plant, as `--solver search` runs it. It needs no solver, so these hold in every build.

use serde_json::Value;

use crate::harness::{Output, Sandbox, assert_close, assert_known_optimum, expected, model};

/// Two lines that share one cleaner, in minutes. The cleanings cannot overlap.
const TWO_LINES: &str = "horizon 12 h; unit L1, L2; resource Cleaner { capacity 1 }; minimize makespan
    job A { stage { on L1; duration 61 min } }; job B { stage { on L1; duration 67 min } }
    job C { stage { on L2; duration 61 min } }; job D { stage { on L2; duration 71 min } }
    task Clean { duration 43 min; uses Cleaner; on L1, L2 }
    changeover on L1 { A -> B: task Clean; B -> A: task Clean }
    changeover on L2 { C -> D: task Clean; D -> C: task Clean }";

fn search(sandbox: &Sandbox, plant: &str, work: &str, flags: &[&str]) -> Output {
    let args = ["solve", plant, "--solver", "search", "--work", work, "--threads", "2", "--json"];
    sandbox.plantc(&[&args, flags].concat())
}

fn objective(report: &Value) -> f64 {
    report["objective"].as_f64().unwrap()
}

#[test]
fn it_reaches_known_optima_by_itself() {
    for name in
        ["ft06", "ft06_no_storage", "four_products", "seven_products_cost", "ten_tasks", "reactor_qbc"]
    {
        assert_known_optimum(name, &["--solver", "search", "--work", "30000"]);
    }
}

#[test]
fn a_seed_and_an_amount_of_work_repeat_exactly() {
    let sandbox = Sandbox::new();
    let batches = |seed: &str| {
        let report =
            search(&sandbox, &model("kondili_orders_48h"), "3000", &["--seed", seed]).exits(0).json();
        assert_eq!(report["moves"], 6000);
        report["batches"].clone()
    };
    assert_eq!(batches("1"), batches("1"));
    assert_ne!(batches("1"), batches("2"));
}

#[test]
fn a_shared_cleaner_is_waited_for() {
    let report = search(&Sandbox::with_plant(TWO_LINES), "p.plant", "5000", &[]).exits(0).json();
    // One line is cleaned from 61 to 104, and the other until 147. That one then has its shorter job left.
    assert_close(objective(&report) * 60.0, 147.0 + 61.0, "the makespan");
}

#[test]
fn it_ends_by_itself_and_says_so() {
    Sandbox::with_plant(TWO_LINES)
        .plantc(&["solve", "p.plant", "--solver", "search", "--threads", "1"])
        .exits(0)
        .says("it had stopped improving");
}

#[test]
fn its_cost_does_not_follow_the_clock() {
    let plant = "horizon 500 w; unit A, B; minimize makespan; closed from 10 h to 400 w
        job J { count 3; stage { on A; duration 14401 s }; stage { on B; duration 7 s } }";
    let report = search(&Sandbox::with_plant(plant), "p.plant", "500", &[]).exits(0).json();
    assert_close(objective(&report), 400.0 * 168.0 + 14408.0 / 3600.0, "the makespan");
}

#[test]
fn a_start_is_kept_or_improved_and_one_with_a_fault_is_repaired() {
    let (sandbox, plant) = (Sandbox::new(), model("ft06_no_storage"));
    search(&sandbox, &plant, "30000", &["-o", "best.csv"]).exits(0);
    let optimum = expected("ft06_no_storage").unwrap();
    let after_one_move = |flags: &[&str]| search(&sandbox, &plant, "1", flags).exits(0).json();
    assert!(
        search(&sandbox, &plant, "1", &[]).json()["objective"].as_f64().is_none_or(|alone| alone > optimum)
    );
    assert_close(objective(&after_one_move(&["--start", "best.csv"])), optimum, "from the best");

    // The batch that starts last is moved a little too early.
    let text = sandbox.read("best.csv");
    let mut rows: Vec<Vec<String>> =
        text.lines().map(|row| row.split(',').map(Into::into).collect()).collect();
    let [start, end] = ["start", "end"].map(|name| rows[0].iter().position(|cell| cell == name).unwrap());
    let time = |row: &[String], column: usize| row[column].parse::<f64>().unwrap();
    let last = rows[1..].iter_mut().max_by(|a, b| time(a, start).total_cmp(&time(b, start))).unwrap();
    [start, end].into_iter().for_each(|column| last[column] = (time(last, column) - 0.25).to_string());
    sandbox.write("early.csv", rows.iter().map(|row| row.join(",") + "\n").collect::<String>());
    sandbox.plantc(&["verify", &plant, "early.csv"]).exits(1);
    assert_close(objective(&after_one_move(&["--start", "early.csv"])), optimum, "from one with a fault");
}

#[test]
fn a_load_proves_a_schedule_with_no_model() {
    let plant = "horizon 99 h; unit A; minimize makespan; job J { count 7; stage { on A; duration 61 min } }";
    let report = search(&Sandbox::with_plant(plant), "p.plant", "100", &[]).exits(0).json();
    assert_eq!(report["status"], "optimal");
    assert_close(report["bound"].as_f64().unwrap(), 7.0 * 61.0 / 60.0, "the bound");
}

#[test]
fn its_bound_has_the_power_that_runs_of_any_size_must_use() {
    for (uses, bound) in [("uses Power 20", 10.0), ("uses Power 20 for first 1 h", 0.0)] {
        let sandbox = Sandbox::with_plant(&format!(
            "horizon 12 h; unit U; material P; resource Power {{ price 0.1 }}; order 50 P; minimize cost
            task Run {{ produces P; rate 5..10 per h; {uses}; on U }}"
        ));
        let report = search(&sandbox, "p.plant", "200", &[]).exits(0).json();
        assert_close(report["bound"].as_f64().unwrap(), bound, uses);
    }
}

#[test]
fn it_refuses_what_is_not_for_it() {
    let sandbox = Sandbox::with_plant(TWO_LINES);
    search(&sandbox, "p.plant", "1", &["--events", "3"]).exits(2).says("leave out `--events`");
    search(&sandbox, "p.plant", "1", &["--windows", "on"]).exits(2).says("--solver search");
    let plan = "horizon 2 w; periods of 1 w { hours 100 h }; unit U; material P; minimize cost
        task T { produces P; duration 1 h; on U }";
    search(&Sandbox::with_plant(plan), "p.plant", "1", &[]).exits(2).says("planned in periods");
}
