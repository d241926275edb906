//! What every command owes its user: the right exit status, and files written whole or not at all.

use std::io::Read;
use std::process::Stdio;

use crate::harness::{Sandbox, model, repository};

const JAM: &str = "let hours = 4; horizon hours * 1 h; unit Kettle; material Jam { price 3 }
    task Cook { produces Jam; duration 2 h; size 0..50; on Kettle }; maximize profit";

#[test]
fn every_shipped_plant_checks() {
    Sandbox::new().plantc(&["check", &repository("models")]).exits(0).says(" 0 errors");
}

#[test]
fn check_tells_a_wrong_plant_from_one_that_it_cannot_read() {
    let sandbox = Sandbox::new();
    sandbox.write("plants/good.plant", JAM);
    sandbox.write("plants/notes.txt", "not a plant");
    sandbox.plantc(&["check", "plants"]).exits(0).says("1 plant checked");
    sandbox.write("plants/deeper/bad.plant", JAM.replace("on Kettle", "on Ketle"));
    sandbox.plantc(&["check", "plants"]).exits(1).says("bad.plant").says("did you mean `Kettle`?");
    sandbox
        .plantc(&["check", "plants", "absent.plant"])
        .exits(2)
        .says("no such file")
        .says("2 plants checked");
}

#[test]
fn set_overrides_a_parameter_and_only_one_that_exists() {
    let sandbox = Sandbox::with_plant(JAM);
    let compile = |setting: &str| sandbox.plantc(&["compile", "p.plant", "-o", "-", "--set", setting]);
    compile("hours=2*3+1").exits(0).says("start(Cook,Kettle,5)");
    compile("hour=6").exits(2).says("did you mean `hours`?");
    compile("hours").exits(2).says("cannot read `--set hours`");
}

#[test]
fn a_model_is_the_same_bytes_in_a_file_compressed_and_on_stdout() {
    let sandbox = Sandbox::with_plant(JAM);
    for format in ["lp", "mps"] {
        let printed = sandbox.plantc(&["compile", "p.plant", "-o", "-", "--format", format]).exits(0).stdout;
        let (plain, compressed) = (format!("m.{format}"), format!("m.{format}.gz"));
        sandbox.plantc(&["compile", "p.plant", "-o", &plain]).exits(0);
        sandbox.plantc(&["compile", "p.plant", "-o", &compressed]).exits(0);
        let mut unpacked = String::new();
        let file = std::fs::File::open(sandbox.path(&compressed)).unwrap();
        flate2::read::GzDecoder::new(file).read_to_string(&mut unpacked).unwrap();
        assert_eq!((sandbox.read(&plain), unpacked), (printed.clone(), printed));
    }
}

#[test]
fn a_failed_run_leaves_its_output_as_it_was() {
    let sandbox = Sandbox::with_plant(JAM);
    sandbox.write("m.lp", "earlier");
    sandbox.plantc(&["compile", "p.plant", "-o", "m.lp", "--set", "hours=-1"]).exits(2);
    sandbox.plantc(&["compile", "p.plant", "-o", "m.lp", "--set", "hours=50000001"]).exits(2).says("periods");
    sandbox.plantc(&["compile", "p.plant", "-o", "absent/m.lp"]).exits(2).says("folder does not exist");
    sandbox.plantc(&["compile", "p.plant", "-o", "p.plant"]).exits(2).says("cannot tell the format");
    assert_eq!((sandbox.read("m.lp").as_str(), sandbox.read("p.plant").as_str()), ("earlier", JAM));
    assert_eq!(std::fs::read_dir(sandbox.path("")).unwrap().count(), 2);
}

#[test]
fn a_reader_that_stops_early_is_no_error() {
    let sandbox = Sandbox::with_plant(JAM);
    let mut command = sandbox.command("plantc", &["compile", "p.plant", "-o", "-", "--set", "hours=20001"]);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    assert!(child.wait().unwrap().success());
}

#[test]
fn hostile_text_gets_a_diagnostic() {
    let chain: String = (0..5000).map(|n| format!("let p{n} = p{}\n", n + 1)).collect();
    let texts = [
        String::new(),
        format!("horizon {}1 h", "(".repeat(100_000)),
        "task T { on U ".repeat(100_000),
        format!("horizon {}1", "-".repeat(100_000)),
        format!("horizon 1{} h", "0".repeat(400)),
        "horizon 1e-300 h; step 1e99999 h".to_owned(),
        "\0\u{1b}[2J\u{feff}\u{9b}".to_owned(),
        chain,
    ];
    for text in texts {
        let output = Sandbox::with_plant(&text).plantc(&["check", "p.plant"]).exits(1);
        assert!(!output.stderr.contains(['\u{1b}', '\u{9b}']));
    }
}

#[test]
fn lazy_rows_are_written_only_for_a_solver_that_honours_them() {
    let (sandbox, plant) = (Sandbox::new(), model("reactor_qbc"));
    let compile = |flags: &[&str]| {
        sandbox.plantc(&[&["compile", &plant, "-f", "stn", "--lazy", "-o", "-"], flags].concat())
    };
    compile(&["--target", "gurobi"]).exits(0).says("Lazy Constraints\n clean_between(RxA,RxB,Reactor,0,1):");
    compile(&["--target", "highs", "--format", "mps"]).exits(0).says("LAZYCONS\n G clean_between");
    for refused in [&["--target", "cbc"][..], &["--target", "highs"], &[]] {
        assert_eq!(compile(refused).exits(2).stdout, "");
    }
}

#[test]
fn the_optimised_models_grow_linearly_and_the_published_stn_is_refused_in_time() {
    let (sandbox, plant) = (Sandbox::new(), model("kondili_long"));
    let nonzeros = |framework: &str, hours: &str| {
        let sizes = sandbox
            .plantc(&["compare", &plant, "-f", framework, "--sizes", "--json", "--set", hours])
            .exits(0)
            .json();
        sizes["frameworks"][0]["nonzeros"].as_f64().unwrap()
    };
    for framework in ["stn", "rtn", "uopss"] {
        assert!(nonzeros(framework, "hours=1000") < 10.2 * nonzeros(framework, "hours=100"), "{framework}");
    }
    let published =
        sandbox.plantc(&["compile", &plant, "-f", "stn", "-O0", "--set", "hours=1000", "-o", "m.lp"]);
    published.exits(2).says("nonzeros").says("`-O1`");
}

#[test]
fn a_refusal_points_at_the_statement_and_names_a_framework_that_can() {
    let sandbox = Sandbox::with_plant(&format!("{JAM}\ntank Vat {{ holds Jam; capacity 70 }}"));
    let refused = sandbox.plantc(&["compile", "p.plant", "-f", "stn", "-o", "-"]).exits(2);
    refused.says("`stn` cannot express named tanks").says("p.plant:3:6").says("`-f uopss` or `-f cp` can");
    sandbox.plantc(&["compile", "p.plant", "-o", "-"]).exits(0).says("using uopss");
}

#[cfg(feature = "highs")]
mod solving {
    use super::*;

    #[test]
    fn what_solve_writes_verify_accepts() {
        let sandbox = Sandbox::with_plant(JAM);
        sandbox
            .plantc(&["solve", "p.plant", "-o", "s.json", "-o", "s.csv", "-o", "s.svg"])
            .exits(0)
            .says("profit 300");
        assert!(sandbox.read("s.svg").contains("<svg"));
        for schedule in ["s.json", "s.csv"] {
            assert_eq!(
                sandbox.plantc(&["verify", "p.plant", schedule, "--json"]).exits(0).json()["objective"],
                300
            );
        }
        sandbox.plantc(&["verify", "p.plant", "s.csv", "--set", "hours=3"]).exits(1).says("horizon");
    }

    #[test]
    fn no_schedule_touches_no_file() {
        let sandbox = Sandbox::new();
        sandbox.write("s.json", "earlier");
        sandbox.plantc(&["solve", &model("trap_downtime"), "-o", "s.json"]).exits(1).says("infeasible");
        let hurried =
            ["solve", &model("kondili_orders_48h"), "-O0", "--time-limit", "0s", "--json", "-o", "s.json"];
        assert_eq!(sandbox.plantc(&hurried).exits(3).json()["status"], "unknown");
        assert_eq!(sandbox.read("s.json"), "earlier");
    }

    #[test]
    fn compare_gives_each_framework_its_line() {
        let lines = Sandbox::new().plantc(&["compare", &model("reactor_cleaning"), "--json"]).exits(0).json();
        for line in lines["frameworks"].as_array().unwrap().iter().filter(|line| line["refused"].is_null()) {
            assert_eq!(line["objective"], 300.0, "{line}");
            assert!(
                line["relaxation"].as_f64().unwrap() >= 300.0 && line["rows"].as_u64().unwrap() > 0,
                "{line}"
            );
        }
        assert_eq!(lines["frameworks"][0]["status"], "optimal");
    }
}

#[test]
fn a_pass_can_be_explained_and_switched() {
    let (sandbox, plant) = (Sandbox::new(), model("reactor_qbc"));
    let compile =
        |flags: &[&str]| sandbox.plantc(&[&["compile", &plant, "-f", "stn", "-o", "-"], flags].concat());
    compile(&["--explain"])
        .exits(0)
        .says("unit-states: ")
        .says("adds batches and batches_are")
        .says("found nothing to do");
    compile(&["--explain", "-O0"]).exits(0).says("no pass ran");
    compile(&["--no-pass", "unit-states"])
        .exits(0)
        .says("clean_between(")
        .says("plantc passes: -unit-states");
    compile(&["-O0", "--pass", "batch-counts"]).exits(0).says("clean_between(").says("batches(RxA,Reactor)");
    compile(&["--pass", "magic"]).exits(2).says("batch-counts");
}
