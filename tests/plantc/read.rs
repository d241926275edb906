//! `plantc read`, on files that the real `cbc` and `glpsol` write from our models.

use crate::harness::{Sandbox, assert_close, expected, model};

const JAM: &str = "let hours = 6 h; let most = 50; horizon hours; unit Kettle
    material Fruit { initial 100 }; material Jam { price 3 }
    task Cook { consumes 0.7 Fruit; produces Jam; duration 2 h; size 10..most; on Kettle }
    maximize profit";
const JAM_PROFIT: f64 = 3000.0 / 7.0;

/// Compiles `p.plant` to `file`, and solves it into `cbc.sol`, `glpk.sol` (numbers only) and `glpk.txt` (6 digits).
fn solved(plant: &str, file: &str, flags: &[&str]) -> Sandbox {
    let sandbox = Sandbox::with_plant(plant);
    sandbox.plantc(&[&["compile", "p.plant", "-o", file], flags].concat()).exits(0);
    sandbox.run("cbc", &[file, "-sec", "60", "-solve", "-solu", "cbc.sol"]).exits(0);
    let format = if file.contains(".lp") { "--lp" } else { "--freemps" };
    sandbox.run("glpsol", &[format, file, "--tmlim", "60", "-w", "glpk.sol", "-o", "glpk.txt"]).exits(0);
    sandbox
}

/// Each file gives the optimum, in a schedule that `verify` accepts.
#[track_caller]
fn assert_round_trip(plant: &str, optimum: f64) {
    for file in ["m.lp", "m.mps"] {
        let sandbox = solved(plant, file, &["-f", "stn"]);
        for solution in ["cbc.sol", "glpk.sol", "glpk.txt"] {
            let read = sandbox.plantc(&["read", "p.plant", solution, "-f", "stn", "--json", "-o", "s.json"]);
            let report = read.exits(0).json();
            assert_eq!(report["status"], "optimal", "{solution} of {file}");
            assert_close(report["objective"].as_f64().unwrap(), optimum, &format!("{solution} of {file}"));
            sandbox.plantc(&["verify", "p.plant", "s.json"]).exits(0);
        }
    }
}

fn text_of(name: &str) -> String {
    std::fs::read_to_string(model(name)).unwrap()
}

#[test]
fn kondili_comes_back_from_cbc_and_glpk() {
    assert_round_trip(&text_of("kondili"), expected("kondili").unwrap());
}

#[test]
fn semi_batch_comes_back_from_cbc_and_glpk() {
    assert_round_trip(&text_of("semi_batch"), expected("semi_batch").unwrap());
}

#[test]
fn a_maximum_survives_mps_and_six_digits() {
    assert_round_trip(JAM, JAM_PROFIT);
}

#[test]
fn a_name_of_150_characters_is_not_renamed() {
    assert_round_trip(&JAM.replace("Kettle", &format!("\"{}\"", "Kessel ü ".repeat(17) + "1")), JAM_PROFIT);
}

#[test]
fn an_empty_objective_is_read_by_all() {
    assert_round_trip(&JAM.replace("price 3", "price 0"), 0.0);
}

#[test]
fn a_tiny_price_is_not_rounded_to_zero() {
    let plant = "horizon 2 h; unit Kettle; material Jam { price 0.0000004 }
        task Cook { produces Jam; duration 2 h; size 10000000; on Kettle }; maximize profit";
    assert_round_trip(plant, 4.0);
}

#[test]
fn a_bound_on_a_binary_is_kept() {
    let closed = format!("{JAM}\nmaintenance Scrub {{ on Kettle; duration 2 h; start 2 h }}");
    assert_round_trip(&closed, 300.0);
}

#[test]
fn no_file_holds_a_negative_zero_or_an_infinite_right_side() {
    let sandbox =
        Sandbox::with_plant(&JAM.replace("initial 100", "initial 100; price -0; storage unlimited"));
    for format in ["lp", "mps"] {
        let text =
            sandbox.plantc(&["compile", "p.plant", "-O0", "-o", "-", "--format", format]).exits(0).stdout;
        assert!(
            text.split_whitespace().all(|word| !["-0", "-0.0", "inf", "+inf", "1e30", "NaN"].contains(&word))
        );
    }
}

#[test]
fn an_infeasible_run_is_no_schedule_though_it_lists_values() {
    let sandbox = solved(&text_of("trap_downtime"), "m.lp", &["-f", "stn"]);
    for solution in ["cbc.sol", "glpk.sol", "glpk.txt"] {
        let read = sandbox.plantc(&["read", "p.plant", solution, "--model", "m.lp", "--json", "-o", "s.csv"]);
        assert_eq!(read.exits(1).says("are no schedule").json()["status"], "infeasible");
        assert!(!sandbox.path("s.csv").exists());
    }
    sandbox.write("jam.plant", JAM);
    sandbox.write("none.sol", "This problem is infeasible\n");
    sandbox.plantc(&["read", "jam.plant", "none.sol"]).exits(2).says("for another plant");
}

#[test]
fn a_relaxation_is_named() {
    let sandbox = solved(&text_of("kondili"), "m.lp", &["-f", "stn"]);
    sandbox.run("glpsol", &["--lp", "m.lp", "--nomip", "-w", "relaxed.sol"]).exits(0);
    sandbox.run("cbc", &["m.lp", "-initialSolve", "-solu", "root.sol"]).exits(0);
    let heading = "Stopped on time (no integer solution - continuous used)";
    sandbox.write("stopped.sol", sandbox.read("root.sol").replace("Optimal", heading));
    for (solution, status) in [("relaxed.sol", 2), ("root.sol", 2), ("stopped.sol", 3)] {
        sandbox
            .plantc(&["read", "p.plant", solution, "-f", "stn"])
            .exits(status)
            .says("fractional relaxation");
    }
}

#[test]
fn the_solution_of_another_model_is_refused_with_its_cause() {
    let sandbox = solved(JAM, "m.lp", &["-f", "stn"]);
    let read = |plant: &str, solution: &str, flags: &[&str]| {
        sandbox.plantc(&[&["read", plant, solution], flags].concat()).exits(2)
    };
    sandbox.write("dearer.plant", JAM.replace("price 3", "price 4"));
    sandbox.write("other.plant", JAM.replace("Cook", "Boil"));
    for solution in ["cbc.sol", "glpk.sol", "glpk.txt"] {
        read("p.plant", solution, &["-f", "stn", "--set", "hours=4 h"]).says("horizon");
        read("p.plant", solution, &["-f", "stn", "--set", "hours=8 h"]).says("horizon");
        read("p.plant", solution, &["-f", "stn", "--set", "most=40"]).says("another plant");
        read("p.plant", solution, &["-f", "rtn"]).says("it fits the model of `-f stn -O1`");
        read("dearer.plant", solution, &["-f", "stn"]).says("other prices");
    }
    read("other.plant", "cbc.sol", &["-f", "stn"]).says("another plant");
}

#[test]
fn a_model_file_stands_in_for_its_flags_and_notices_a_change() {
    let long = format!("most=40{}", " + 0".repeat(100));
    let plant = JAM.replace("hours", "時間");
    let sandbox = solved(&plant, "m.mps.gz", &["-f", "rtn", "-O0", "--set", "時間=4 h", "--set", &long]);
    let read = |flags: &[&str]| {
        sandbox.plantc(&[&["read", "p.plant", "glpk.sol", "--model", "m.mps.gz", "--json"], flags].concat())
    };
    let report = read(&[]).exits(0).json();
    assert_eq!((&report["objective"], &report["framework"]), (&240.into(), &"rtn".into()));
    read(&["-f", "rtn", "--set", "most=40"]).exits(0);
    read(&["-f", "stn"]).exits(2).says("not compiled with `framework` as `stn`");
    read(&["--set", "most=45"]).exits(2).says("`--set` makes it another plant");
    sandbox.write("p.plant", format!("# A comment changes nothing.\n{}", plant.replace("2 h", "120 min")));
    read(&[]).exits(0);
    sandbox.write("p.plant", plant.replace("initial 100", "initial 200"));
    read(&[]).exits(2).says("p.plant has changed since m.mps.gz was compiled");
    sandbox
        .plantc(&["read", "p.plant", "glpk.sol", "--model", "p.plant"])
        .exits(2)
        .says("how it was compiled");
}

#[test]
fn plain_lines_are_feasible_and_never_optimal() {
    let plant = plantc::Plant::parse("jam.plant", JAM, &[]).unwrap();
    let mut options = plantc::CompileOptions::default();
    options.framework = "stn".to_owned();
    let listed = solved(JAM, "m.lp", &["-f", "stn"]).read("cbc.sol");
    let pairs =
        listed.lines().skip(1).map(|line| line.split_whitespace().collect::<Vec<_>>()[1..3].join(" "));
    let text = pairs.collect::<Vec<_>>().join("\r\n");
    let solution = plant.compile(&options).unwrap().read_solution("plain", text.as_bytes()).unwrap();
    assert_eq!(solution.status(), plantc::Status::Feasible);
    assert_close(solution.objective().unwrap(), JAM_PROFIT, "plain lines");
}

#[test]
fn with_no_flags_a_file_is_read_as_the_model_that_it_fits() {
    let sandbox = solved(JAM, "m.lp", &["-f", "uopss", "-O0"]);
    for solution in ["cbc.sol", "glpk.sol", "glpk.txt"] {
        let read = sandbox.plantc(&["read", "p.plant", solution, "--json"]);
        let report = read.exits(0).says("was read as one of `-f uopss -O0`").json();
        assert_eq!(report["status"], "optimal", "{solution}");
        assert_close(report["objective"].as_f64().unwrap(), JAM_PROFIT, solution);
    }
    sandbox.write("other.plant", JAM.replace("Cook", "Boil"));
    sandbox.plantc(&["read", "other.plant", "cbc.sol"]).exits(2).says("that this model lacks");
}

#[test]
fn a_bare_verdict_is_about_the_model_that_compile_writes() {
    let sandbox =
        Sandbox::with_plant(&format!("{JAM}\nrequire amount of Jam >= 2\nrequire amount of Jam <= 3"));
    sandbox.write("none.sol", "This problem is infeasible\n");
    sandbox.plantc(&["read", "p.plant", "none.sol"]).exits(1);
    sandbox.plantc(&["read", "p.plant", "none.sol", "-f", "events"]).exits(3);
}
