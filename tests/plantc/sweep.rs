//! `plantc sweep`.

use std::fs;
use std::process::Stdio;

use serde_json::{Value, json};

use crate::harness::{Output, Sandbox, eventually, repository};
use crate::manual::blocks;

/// Two batches at most, so the profit is 100 times the price, or 50 times with 2 h, and 1 h is too short.
const JAM: &str = "let hours = 4 h; let worth = 3; horizon hours; unit Kettle; material Jam { price worth }
    task Cook { produces Jam; duration 2 h; size 0..50; on Kettle }; order 10 Jam; maximize profit";

fn sweep(sandbox: &Sandbox, flags: &[&str]) -> Output {
    sandbox.plantc(&[&["sweep", "p.plant"], flags].concat())
}

/// One field of every point.
fn column(output: &Output, field: &str) -> Value {
    output.json()["points"]
        .as_array()
        .unwrap()
        .iter()
        .map(|point| point.pointer(field).unwrap().clone())
        .collect()
}

#[test]
fn every_combination_is_a_row_with_its_schedule_or_its_reason() {
    let sandbox = Sandbox::with_plant(JAM);
    let vary = ["--vary", "hours=-1 h,1 h,2..4:2 h", "--vary", "worth=1,2", "--jobs", "3"];
    let output = sweep(&sandbox, &[&vary[..], &["--json", "-o", "t.csv", "-o", "c.svg"]].concat()).exits(0);
    assert_eq!(column(&output, "/objective"), json!([null, null, null, null, 50.0, 100.0, 100.0, 200.0]));
    let points = &output.json()["points"];
    assert_eq!([&points[0]["status"], &points[2]["status"]], ["invalid", "infeasible"]);
    let schedule = points[7]["schedule"].as_str().unwrap();
    sandbox.plantc(&["verify", "p.plant", schedule, "--set", "worth=2"]).exits(0).says("profit 200");

    let table = sandbox.read("t.csv");
    assert!(
        table.starts_with(
            "hours,worth,status,objective,bound,gap,framework,schedule,reason\n'-1 h,1,invalid,"
        )
    );
    assert!(table.contains("\n4 h,2,optimal,200,200,0,"), "{table}");
    let chart = sandbox.read("c.svg");
    let chart = roxmltree::Document::parse(&chart).unwrap();
    let count = |class| chart.descendants().filter(|node| node.attribute("class") == Some(class)).count();
    assert_eq!(["proven", "infeasible", "invalid"].map(count), [4, 2, 2]);
    sweep(&sandbox, &vary).exits(0).says("infeasible  no schedule meets every requirement");
    sweep(&sandbox, &["--vary", "hours=1 h"]).exits(1);
}

#[test]
fn ranges_give_round_values() {
    let sandbox = Sandbox::with_plant(JAM);
    for (name, range, values) in [
        ("worth", "0.1..0.3:0.1", json!(["0.1", "0.2", "0.3"])),
        ("hours", "2,4 h", json!(["2 h", "4 h"])),
        ("worth", "1..-1, 0", json!(["1", "0", "-1"])),
        ("hours", "2 h..3.2 h:30 min", json!(["120 min", "150 min", "180 min"])),
    ] {
        let output = sweep(&sandbox, &["--vary", &format!("{name}={range}"), "--json"]).exits(0);
        assert_eq!(column(&output, &format!("/values/{name}")), values);
    }
}

#[test]
fn a_mistake_in_the_command_stops_it_before_any_work() {
    let sandbox = Sandbox::with_plant(JAM);
    for (flags, cause) in [
        ("worth", "no `=`"),
        ("worth=1,,2", "empty"),
        ("worth=1..2:0", "more than 0"),
        ("worth=1..x", "not a number"),
        ("worth=1kg..2h", "one unit"),
        ("worth=0..1e300", "at most 10,000 points"),
        ("worth=1..200 --vary hours=1..200h", "at most 10,000 points"),
        ("worth=1 --vary worth=2", "varied already"),
        ("worth=1 --set worth=2", "`--set` fixes"),
        ("wort=1,2", "did you mean `worth`"),
        ("worth=1 -o t.png", ".csv, .svg or .json"),
        ("worth=1 --format lp", "add `--write-models`"),
        ("worth=1 --write-models --time-limit 1s", "cannot be used with"),
        ("worth=1 --collect --lazy", "cannot be used with"),
        ("worth=1 --collect", "no folder p.sweep"),
        ("worth=1 --dir p.plant", "cannot create"),
    ] {
        sweep(&sandbox, &["--vary"].into_iter().chain(flags.split(' ')).collect::<Vec<_>>())
            .exits(2)
            .says(cause);
        assert!(!sandbox.path("p.sweep").exists(), "{flags}");
    }
}

#[test]
fn only_what_is_missing_or_changed_is_solved() {
    let sandbox = Sandbox::with_plant(JAM);
    let run =
        |flags: &[&str]| sweep(&sandbox, &[&["--vary", "worth=1..3", "--json"], flags].concat()).exits(0);
    sweep(&sandbox, &["--vary", "worth=1,2"]).exits(0).says("solved 2 points, and reused 0");
    sandbox.write("p.plant", format!("# A comment changes nothing.\n{JAM}"));
    let extended = run(&["--time-limit", "1min"]);
    assert_eq!(column(&extended, "/reused"), json!([true, true, false]));

    let files = column(&extended, "/schedule");
    let [cut, edited] = [0, 1].map(|index| files[index].as_str().unwrap());
    sandbox.write(cut, &sandbox.read(cut)[..100]);
    sandbox.write(edited, sandbox.read(edited).replace("\"size\": 50", "\"size\": 40"));
    assert_eq!(column(&run(&[]), "/reused"), json!([false, false, true]));
    run(&["--gap", "5%"]).says("reused 0");
    run(&["-O0"]).says("reused 0");
    sandbox.write("p.plant", JAM.replace("0..50", "0..20"));
    assert_eq!(column(&run(&[]), "/objective"), json!([40.0, 80.0, 120.0]));
}

#[test]
fn the_file_of_a_table_is_varied_and_never_written_over() {
    let sandbox = Sandbox::with_plant(&format!(
        "{JAM}\ntable more from \"a.csv\"\nfor o in more {{ order o.amount Jam }}"
    ));
    sandbox.write("a.csv", "amount\n5\n");
    sandbox.write("=b.csv", "amount\n500\n");
    sandbox.write("in/bad.csv", "amount\nlots\n");
    let vary = ["--vary", "more=in/../a.csv,=b.csv,in/bad.csv", "--json", "-o"];
    let run = |output| sweep(&sandbox, &[&vary[..], &[output]].concat());
    assert_eq!(
        column(&run("t.csv").exits(0).says("row 2"), "/status"),
        json!(["optimal", "infeasible", "invalid"])
    );
    assert!(sandbox.read("t.csv").contains("\n'=b.csv,infeasible,"));
    run("in/bad.csv").exits(2).says("cannot be written over");
    sandbox.write("=b.csv", "amount\n6\n");
    assert_eq!(column(&run("t.csv"), "/status")[1], "optimal");
}

#[test]
fn a_point_that_is_cut_short_or_fails_is_not_kept() {
    let sandbox = Sandbox::with_plant(JAM);
    // The second solve waits for Ctrl-C, and then writes a solution all the same.
    let script = r#"[ -e broken ] && exit 1
        if [ -e first ] && [ ! -e ready ]; then
            trap 'cbc "$1" -solve -solu "$2"; exit' INT; touch ready; while :; do sleep 0.1; done
        fi
        touch first; cbc "$1" -solve -solu "$2""#;
    sandbox.write("mock", script);
    let solver = "sh mock {model} {solution}";
    let args = [
        "sweep",
        "p.plant",
        "--vary",
        "worth=1..3",
        "-j1",
        "--json",
        "-o",
        "t.csv",
        "--solver-command",
        solver,
    ];
    let mut plantc =
        sandbox.command("plantc", &args).stdout(Stdio::null()).stderr(Stdio::null()).spawn().unwrap();
    eventually("the second point starts", || sandbox.path("ready").exists());
    sandbox.run("sh", &["-c", &format!("kill -INT {}", plantc.id())]).exits(0);
    assert_eq!(plantc.wait().unwrap().code(), Some(3));
    assert!(!sandbox.path("t.csv").exists());

    sandbox.write("broken", "");
    assert_eq!(column(&sandbox.plantc(&args).exits(2), "/status"), json!(["optimal", "failed", "failed"]));
    fs::remove_file(sandbox.path("broken")).unwrap();
    sandbox.plantc(&args).exits(0).says("solved 2 points, and reused 1");
}

#[test]
fn an_unproven_point_is_solved_again_with_another_time_limit() {
    let sandbox = Sandbox::with_plant(JAM);
    sandbox.write("mock", r#"cbc "$1" -solve -solu s > log; sed 's/^Optimal/Stopped on time/' s > "$2""#);
    let run = |limit| {
        let solver = "sh mock {model} {solution} {time_limit}";
        sweep(
            &sandbox,
            &["--vary", "worth=1", "--solver-command", solver, "--time-limit", limit, "-o", "c.svg"],
        )
    };
    run("20s").exits(0).says("feasible").says("reused 0");
    assert!(sandbox.read("c.svg").contains("class=\"unproven\""));
    run("20s").says("reused 1");
    run("30s").says("reused 0");
}

#[test]
fn the_job_script_of_the_manual_solves_the_models_for_collect() {
    let page = fs::read_to_string(repository("docs/commands.md")).unwrap();
    let script = blocks(&page).into_iter().find(|block| block.file == Some("solve.sh")).unwrap().text;
    for format in ["mps", "lp"] {
        let sandbox = Sandbox::with_plant(JAM);
        let run = |flags: &[&str]| {
            sweep(&sandbox, &[&["--vary", "hours=-1 h,1 h,2 h,4 h,240 min"], flags].concat())
        };
        run(&["--write-models", "--format", format])
            .exits(0)
            .says("wrote 3 models")
            .says("no model for hours=-1 h");
        sandbox.write("p.sweep/solve.sh", &script);
        let solve = |task| {
            sandbox
                .run("sh", &["-c", &format!("cd p.sweep; SLURM_ARRAY_TASK_ID={task} sh solve.sh")])
                .exits(0);
        };
        let collect = |status, field| column(&run(&["--collect", "--json"]).exits(status), field);
        solve(1);
        solve(3);
        assert_eq!(collect(3, "/status"), json!(["invalid", "infeasible", "missing", "optimal", "optimal"]));

        let manifest = sandbox.read("p.sweep/manifest.tsv");
        let solution = |task: usize| {
            format!("p.sweep/{}", manifest.lines().nth(task).unwrap().split('\t').nth(3).unwrap())
        };
        sandbox.write(&solution(2), sandbox.read(&solution(3)));
        assert_eq!(collect(2, "/status")[2], "failed");
        sandbox.write(&solution(2), "Integer infeasible - objective value 0\n");
        assert_eq!(collect(3, "/status")[2], "unknown");
        solve(2);
        assert_eq!(collect(0, "/objective"), json!([null, null, 150.0, 300.0, 300.0]));
        assert_eq!(collect(0, "/objective"), column(&run(&["--json"]), "/objective"));
        run(&["--collect", "--set", "worth=4"])
            .exits(3)
            .says("no model was written for the plant as it is now");
    }
}

#[test]
fn plans_are_swept_and_reused_as_schedules_are() {
    let sandbox = Sandbox::with_plant(
        "let wanted = 1; horizon 20 h; periods of 10 h { hours 8 h }; unit Line; material A; minimize cost
        task Make { produces A; size 0..10; duration 1 h * size; cost 2 * size; count 0..1; on Line }
        demand wanted A in period 1",
    );
    for is_reused in [false, true] {
        let output = sweep(&sandbox, &["--vary", "wanted=3,5,9", "--json"]).exits(0);
        assert_eq!(column(&output, "/objective"), json!([6.0, 10.0, null]));
        assert_eq!(column(&output, "/reused"), json!(vec![is_reused; 3]));
    }
}
