//! What holds of every solve, whichever strategies run: true bounds, limits, advice, and the library's controls.

use std::fs;
use std::sync::mpsc;

use plantc::{CompileOptions, OnProgress, Plant, Solution, SolveOptions, Start, Status};

use crate::harness::{Sandbox, model};

/// HiGHS completes a start by a smaller problem, whose bound says nothing of the model's.
#[test]
fn a_start_gives_no_false_bound() {
    let (sandbox, plant) = (Sandbox::new(), model("kondili_long"));
    let solve = |hours: &str, flags: &[&str]| {
        let args = ["solve", &plant, "--set", hours, "--threads", "1", "--json"];
        sandbox.plantc(&[&args, flags].concat()).exits(0).json()
    };
    solve("hours=8", &["-o", "short.csv"]);
    solve("hours=12", &["-o", "longer.csv"]);
    let verified = sandbox.plantc(&["verify", &plant, "longer.csv", "--set", "hours=1500", "--json"]);
    let possible = verified.exits(0).json()["objective"].as_f64().unwrap();
    for limit in ["0.7s", "1.5s", "3s"] {
        let flags =
            ["--start", "short.csv", "--windows", "off", "--no-pass", "annealing", "--time-limit", limit];
        let report = solve("hours=1500", &flags);
        assert!(report["bound"].as_f64().is_none_or(|bound| bound >= possible), "{}", report["bound"]);
        assert_eq!(report["status"], "feasible");
    }
}

#[test]
fn a_model_too_large_for_the_time_is_not_built() {
    let week = fs::read_to_string(model("food_week_x")).unwrap().replace("horizon 108 h", "horizon 140 h");
    let sandbox = Sandbox::with_plant(&format!("{week}\nclosed from 50 h to 56 h"));
    let solve =
        |flags: &[&str]| sandbox.plantc(&[&["solve", "p.plant", "--time-limit", "6s"], flags].concat());
    solve(&["-f", "stn", "--no-pass", "annealing"]).exits(3).says("the model was not built").says("try");
    solve(&[]).exits(0).says("the schedule is valid");
}

#[test]
fn no_answer_is_worse_than_doing_nothing() {
    let plant = "horizon 10 h; unit U; material P; minimize cost
        task T { produces P; size 1; duration 1 h; cost 50; on U }; order 1 P due 9 h { shortfall_cost 20 }";
    let sandbox = Sandbox::with_plant(plant);
    sandbox.write("start.csv", "task,unit,start\nT,U,0\nT,U,2\n");
    for solver in [
        &["--solver-command", "sh -c 'echo no solution available' {model}"][..],
        &["--solver", "search", "--work", "1"],
    ] {
        let args = [&["solve", "p.plant", "--start", "start.csv", "--json"], solver].concat();
        assert_eq!(sandbox.plantc(&args).exits(0).json()["objective"], 20.0, "{solver:?}");
    }
}

#[test]
fn finding_nothing_comes_with_advice_for_that_plant() {
    let plant = "horizon 20 h; unit A, B; minimize makespan
        job J, K { deadline 5 h; stage { on A; duration 2 h }; stage { on B; duration 2 h } }";
    Sandbox::with_plant(plant)
        .plantc(&["solve", "p.plant", "--solver", "search", "--work", "200"])
        .exits(3)
        .says("no flags that choose a solver")
        .says("its 2 deadlines (as `due`)");
}

fn solve_owned(name: &str, options: &SolveOptions) -> Solution<'static> {
    Plant::load(model(name), &[]).unwrap().solve(&CompileOptions::default(), options).unwrap().into_owned()
}

#[test]
fn an_owned_solution_has_typed_parts_and_serves_as_a_start() {
    let best = std::thread::spawn(|| solve_owned("jam", &SolveOptions::default())).join().unwrap();
    let json: serde_json::Value = serde_json::from_str(&best.to_json()).unwrap();
    let tasks: Vec<_> = best.batches().into_iter().map(|batch| batch.task).collect();
    let listed: Vec<_> = json["batches"].as_array().unwrap().iter().map(|one| one["task"].clone()).collect();
    assert!(!tasks.is_empty() && listed == tasks, "{tasks:?}");
    assert!(best.stocks().iter().any(|stock| stock.levels.iter().any(|level| level.amount > 0.0)));

    let mut options = SolveOptions::default();
    options.start = Some(Start::new("best.csv", best.to_csv()));
    options.cancel.cancel();
    assert_eq!(solve_owned("jam", &options).objective(), best.objective());
}

#[test]
fn a_solve_reports_its_progress_and_can_be_cancelled() {
    let (mut options, (sender, receiver)) = (SolveOptions::default(), mpsc::channel());
    let cancel = options.cancel.clone();
    options.on_progress = Some(OnProgress::new(move |progress| {
        if let Some(objective) = progress.objective {
            sender.send(objective).unwrap();
            cancel.cancel();
        }
    }));
    let solution = solve_owned("kondili_long", &options);
    assert_eq!(solution.status(), Status::Feasible);
    assert!(solution.objective() >= Some(receiver.recv().unwrap() - 1e-6));
    assert!(solution.notes().iter().any(|note| note.contains("interrupted")), "{:?}", solution.notes());
}
