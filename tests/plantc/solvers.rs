//! Other programs as solvers: the real `cbc`, `glpsol` and `lp_solve`, and shell scripts that misbehave.

use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Child, Stdio};

use crate::harness::{Output, Sandbox, assert_known_optimum, eventually, model};

const JAM: &str = "horizon 4 h; unit Kettle; material Jam { price 3 }
    task Cook { produces Jam; duration 2 h; size 0..50; on Kettle }; maximize profit";
const ONE_BATCH: &str = "task,unit,start,size\nCook,Kettle,0,40\n";

/// With the jam plant, and a shell script as `./mock`.
fn with_mock(script: &str) -> Sandbox {
    let sandbox = Sandbox::with_plant(JAM);
    sandbox.write("script", format!("#!/bin/sh\n{script}\n"));
    // A file that another thread's child has inherited open for writing cannot be run, so `cp` writes it.
    sandbox.run("cp", &["script", "mock"]).exits(0);
    fs::set_permissions(sandbox.path("mock"), fs::Permissions::from_mode(0o755)).unwrap();
    sandbox
}

/// Solves with the mock in the place of `program`, on a path that has nothing else.
fn solve_as(sandbox: &Sandbox, program: &str, flags: &[&str]) -> Output {
    fs::create_dir_all(sandbox.path("bin")).unwrap();
    fs::hard_link(sandbox.path("mock"), sandbox.path("bin").join(program)).unwrap();
    let path = format!("PATH={}", sandbox.path("bin").display());
    sandbox.run("env", &[&[&path, env!("CARGO_BIN_EXE_plantc"), "solve", "p.plant"], flags].concat())
}

fn spawn_on_mock(sandbox: &Sandbox) -> Child {
    let args = ["solve", "p.plant", "-f", "stn", "--json", "--solver-command", "./mock {model} {solution}"];
    let child =
        sandbox.command("plantc", &args).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    eventually("the mock starts", || sandbox.path("ready").exists());
    child
}

#[test]
fn cbc_and_glpk_reach_the_known_optima() {
    for solver in ["cbc", "glpk"] {
        for plant in ["kondili", "semi_batch", "trap_downtime"] {
            assert_known_optimum(plant, &["-f", "stn", "--solver", solver, "--time-limit", "60s"]);
        }
        assert_known_optimum("reactor_cleaning", &["-f", "stn", "--solver", solver, "--lazy"]);
    }
}

#[test]
fn lp_solve_does_not_stop_short_of_the_optimum() {
    // With its defaults it ends at 7.
    let plant = model("seven_products_makespan");
    let args = ["solve", &plant, "-f", "stn", "--solver", "lp_solve", "--time-limit", "60s", "--json"];
    assert_eq!(Sandbox::new().plantc(&args).exits(0).json()["objective"], 6);
}

#[test]
fn a_missing_solver_gets_an_install_hint() {
    let sandbox = Sandbox::with_plant(JAM);
    let without_path = |args: &[&str]| sandbox.command("plantc", args).env("PATH", "").output().unwrap();
    let solve = without_path(&["solve", "p.plant", "--solver", "cbc"]);
    assert_eq!(solve.status.code(), Some(2));
    assert!(String::from_utf8_lossy(&solve.stderr).contains("apt install coinor-cbc"));
    assert!(String::from_utf8_lossy(&without_path(&["solvers"]).stdout).contains("cbc       missing"));
    sandbox.plantc(&["solvers"]).exits(0).says("cbc       found");
}

#[test]
fn a_command_gets_its_limits_a_private_folder_and_no_shell() {
    let sandbox = with_mock(r#"echo "$@" > told; ls -ld "${1%/*}" > mode; glpsol --freemps "$1" -w "$2""#);
    let command = "./mock {mps} {solution} {gap} {threads} '$HOME; x'";
    let args = ["solve", "p.plant", "--solver-command", command, "--gap", "2%", "--threads", "3", "--json"];
    assert_eq!(sandbox.plantc(&args).exits(0).json()["objective"], 300);
    let told = sandbox.read("told");
    assert!(told.ends_with(" 0.02 3 $HOME; x\n"), "{told}");
    assert!(sandbox.read("mode").starts_with("drwx------"));
    assert!(!Path::new(told.split(' ').next().unwrap()).parent().unwrap().exists());
    for (command, cause) in
        [("./mock {modle}", "did you mean"), ("./mock", "model file"), ("./mock {lp} > x", "no shell")]
    {
        sandbox.plantc(&["solve", "p.plant", "--solver-command", command]).exits(2).says(cause);
    }
}

#[test]
fn a_failed_run_never_reads_an_earlier_solution() {
    // As CBC does when it cannot read a model, it fails with status 0.
    let sandbox =
        with_mock(r#"[ -e ran ] && echo "no licence" && exit 0; touch ran; cbc "$1" -solve -solu "$2""#);
    let args = ["solve", "p.plant", "--solver-command", "./mock {model} {solution}", "-o", "s.csv"];
    sandbox.plantc(&args).exits(0);
    let first = sandbox.read("s.csv");
    sandbox.plantc(&args).exits(2).says("mock wrote no solution").says("no licence");
    assert_eq!(sandbox.read("s.csv"), first);
}

#[test]
fn the_solver_and_its_children_end_when_plantc_is_killed() {
    let sandbox = with_mock(r#"sleep 120 & echo $! > pid; echo "$1" > file; touch ready; wait"#);
    let mut plantc = spawn_on_mock(&sandbox);
    let (pid, file) = (sandbox.read("pid"), sandbox.read("file"));
    // The state is empty once it is gone, and `Z` until it is reaped.
    let is_alive =
        || sandbox.run("ps", &["-o", "stat=", "-p", pid.trim()]).stdout.trim().starts_with(['R', 'S', 'D']);
    assert!(is_alive());
    plantc.kill().unwrap();
    plantc.wait().unwrap();
    eventually("the solver's child ends", || !is_alive());
    eventually("the folder goes", || !Path::new(file.trim()).exists());
}

#[test]
fn ctrl_c_lets_the_solver_write_its_best() {
    // Two signals at once, as `timeout` sends them, count as one.
    for signals in ["kill -INT $0", "kill -TERM $0; kill -INT $0"] {
        let sandbox = with_mock(
            r#"trap 'cbc "$1" -solve -solu "$2"; exit' INT; touch ready; while :; do sleep 0.1; done"#,
        );
        let plantc = spawn_on_mock(&sandbox);
        sandbox.run("sh", &["-c", signals, &plantc.id().to_string()]).exits(0);
        let output = plantc.wait_with_output().unwrap();
        assert_eq!(serde_json::from_slice::<serde_json::Value>(&output.stdout).unwrap()["objective"], 300);
    }
}

#[test]
fn a_command_that_ignores_the_time_limit_is_stopped() {
    let args = ["solve", "p.plant", "--time-limit", "0.2s", "--solver-command", "./mock {model} {solution}"];
    with_mock("exec sleep 120").plantc(&args).exits(3).says("the time limit was reached");
}

#[test]
fn a_start_is_improved_on_and_never_lost() {
    let sandbox = with_mock("echo 'no solution available'");
    sandbox.write("start.csv", ONE_BATCH);
    let solve = |flags: &[&str]| {
        let args = [&["solve", "p.plant", "-f", "stn", "--start", "start.csv", "--json"], flags].concat();
        let report = sandbox.plantc(&args).exits(0).json();
        (report["status"].as_str().unwrap().to_owned(), report["objective"].as_f64().unwrap())
    };
    for solver in [&[][..], &["--solver", "cbc"], &["--solver", "glpk"]] {
        assert_eq!(solve(solver), ("optimal".to_owned(), 300.0));
    }
    assert_eq!(solve(&["--solver-command", "./mock {model}"]), ("feasible".to_owned(), 120.0));
}

#[test]
fn cbc_accepts_the_start_that_compile_writes() {
    let (sandbox, plant) = (Sandbox::new(), model("kondili"));
    sandbox.plantc(&["solve", &plant, "-f", "stn", "--solver", "glpk", "-o", "s.json"]).exits(0);
    let compile = |file: &str, target: &str| {
        sandbox.plantc(&["compile", &plant, "-f", "stn", "-o", file, "--start", "s.json", "--target", target])
    };
    compile("m.mps", "cbc").exits(0).says("wrote m.start");
    sandbox
        .run("cbc", &["m.mps", "-mipstart", "m.start", "-solve"])
        .says("-2744.375 found by Reduced search after 0");
    compile("m.lp", "cbc").exits(2).says("write the model as .mps");
    compile("m.lp", "glpk").exits(2).says("GLPK takes no start");
    assert!(!sandbox.path("m.lp").exists());
}

/// On its own, CBC is still over 10% from the bound after ten seconds.
#[test]
fn cbc_begins_again_from_an_annealed_schedule() {
    let plant = model("kondili_orders_48h");
    let found =
        Sandbox::new().plantc(&["solve", &plant, "--solver", "cbc", "--gap", "4%", "--json"]).exits(0).json();
    assert!(
        (3990.0..=1.04 * 3990.0).contains(&found["objective"].as_f64().unwrap()),
        "{}",
        found["objective"]
    );
}

#[test]
fn cbc_proves_infeasibility_only_where_it_is_known_not_to_have_been_cut_off() {
    // Half a batch would do, so only preprocessing finds that there is no schedule.
    let sandbox = Sandbox::with_plant(&format!(
        "{}\nrequire amount of Jam >= 20\nrequire amount of Jam <= 30",
        JAM.replace("0..50", "40..50")
    ));
    sandbox.plantc(&["compile", "p.plant", "-f", "stn", "-O0", "-o", "m.mps"]).exits(0);
    sandbox.run("cbc", &["m.mps", "-solve", "-solu", "m.sol"]).exits(0);
    assert!(sandbox.read("m.sol").starts_with("Integer infeasible"));
    let read = sandbox.plantc(&["read", "p.plant", "m.sol", "--model", "m.mps", "--json"]);
    assert_eq!(read.exits(3).says("give it more time").json()["status"], "unknown");
    let solve = sandbox.plantc(&["solve", "p.plant", "-f", "stn", "-O0", "--solver", "cbc", "--json"]);
    assert_eq!(solve.exits(1).json()["status"], "infeasible");
}

#[test]
fn a_stopped_solver_proves_nothing_by_giving_its_solution_as_its_bound() {
    // The optimum is 300. Six digits may hide 0.0015 of the second bound.
    for (logged, bound) in [("-150", None), ("-300.01", Some(300.0115))] {
        let sandbox = with_mock(&format!(
            "echo 'Stopped on time - objective value -150' > solution.sol
            echo '0 start(Cook,Kettle,0) 1 0' >> solution.sol; echo '2 size(Cook,Kettle,0) 50 0' >> solution.sol
            echo '5 stock(Jam,1) 50 0' >> solution.sol; echo '6 stock(Jam,2) 50 0' >> solution.sol
            echo 'Lower bound: {logged}'"
        ));
        let result =
            solve_as(&sandbox, "cbc", &["--solver", "cbc", "-f", "stn", "-O0", "--json"]).exits(0).json();
        assert_eq!(result["status"], "feasible", "{result}");
        assert_eq!(result["bound"].as_f64().map(|bound| (bound * 1e4).round() / 1e4), bound);
    }
}

#[test]
fn the_cplex_shell_says_only_in_its_log_that_an_lp_is_infeasible() {
    for verdict in [
        "Presolve - Infeasible.",
        "Presolve - Unbounded or infeasible.",
        "Dual simplex - Infeasible:  Infeasibility = 5",
    ] {
        let sandbox = with_mock(&format!("echo '{verdict}'"));
        sandbox.write(
            "p.plant",
            "horizon 1 d; periods of 1 d { hours 8 h }; unit Line; minimize cost
            material Salt { purchase_price 1; purchase_limit 2 }; demand 3 Salt",
        );
        let output = solve_as(&sandbox, "cplex", &["--solver", "cplex", "--json"]);
        assert_eq!(output.exits(1).json()["status"], "infeasible", "{verdict}");
    }
}

#[test]
fn no_solver_is_given_more_threads_than_it_takes() {
    // The mock fails, so its log is shown. It passes for a Python that has every package.
    let script =
        r#"for word; do printf '%s;' "$word"; done; echo; [ ! -e options.set ] || /bin/cat options.set"#;
    for (solver, program, told) in [
        ("cbc", "cbc", "-threads;99;"),
        ("scip", "scip", "lp/threads = 64"),
        ("scip", "python3", "--threads;64;"),
        ("gurobi", "gurobi_cl", "Threads=128;"),
        ("cplex", "cplex", "set threads 128;"),
    ] {
        solve_as(&with_mock(script), program, &["--solver", solver, "--threads", "128"]).exits(2).says(told);
    }
}

#[test]
fn a_python_package_fails_in_one_line() {
    let sandbox = Sandbox::with_plant(JAM);
    sandbox.write("packages/xpress.py", "raise ValueError('no licence\\nfor this host')");
    let packages = format!("PYTHONPATH={}", sandbox.path("packages").display());
    let output = sandbox
        .run("env", &[&packages, env!("CARGO_BIN_EXE_plantc"), "solve", "p.plant", "--solver", "xpress"]);
    assert!(!output.exits(2).says("xpress failed: no licence for this host").stderr.contains("Traceback"));
}
