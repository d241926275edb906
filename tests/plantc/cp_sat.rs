//! Constraint programs, through the OR-Tools that `scripts/needs python-packages` installs.

use crate::harness::{Sandbox, assert_close, expected, model, repository};

fn python() -> String {
    repository("target/test-venv/bin/python")
}

/// It parses both forms with the classes that OR-Tools generates from `cp_model.proto`, which reject an unknown field.
const SOLVE: &str = "
from google.protobuf import text_format, unknown_fields
from ortools.sat import cp_model_pb2
from ortools.sat.python import cp_model
text = open('m.pbtxt').read()
parsed, binary = text_format.Parse(text, cp_model_pb2.CpModelProto()), cp_model_pb2.CpModelProto.FromString(open('m.pb', 'rb').read())
parsed.name = binary.name
assert parsed == binary and not unknown_fields.UnknownFieldSet(binary)
model, solver = cp_model.CpModel(), cp_model.CpSolver()
model.Proto().parse_text_format(text)
solver.Solve(model)
response = str(solver.ResponseProto())
open('r.pbtxt', 'w').write(response)
open('r.pb', 'wb').write(text_format.Parse(response, cp_model_pb2.CpSolverResponse()).SerializeToString())
";

#[test]
fn both_forms_are_one_program_and_both_responses_read_back() {
    let (sandbox, plant) = (Sandbox::new(), model("pharma_suite"));
    for file in ["m.pb", "m.pbtxt", "again.pbtxt"] {
        sandbox.plantc(&["compile", &plant, "-o", file]).exits(0);
    }
    assert_eq!(sandbox.read("m.pbtxt"), sandbox.read("again.pbtxt"));
    sandbox.run(&python(), &["-c", SOLVE]).exits(0);
    for flags in [&["r.pb", "--model", "m.pb"][..], &["r.pbtxt", "--model", "m.pbtxt"], &["r.pb"]] {
        let read = sandbox.plantc(&[&["read", &plant, "--json"], flags].concat()).exits(0).json();
        assert_eq!(read["status"], "optimal");
        assert_close(
            read["objective"].as_f64().unwrap(),
            expected("pharma_suite").unwrap(),
            &format!("{flags:?}"),
        );
    }
    sandbox.plantc(&["read", &model("ft06"), "r.pb"]).exits(2);
}

#[test]
fn solve_runs_the_installed_package() {
    let sandbox = Sandbox::new();
    let mut command = sandbox
        .command(env!("CARGO_BIN_EXE_plantc"), &["solve", &model("ft06"), "--solver", "cp-sat", "--json"]);
    let output = command.env("PATH", repository("target/test-venv/bin")).output().unwrap();
    let solved: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap();
    assert_eq!([&solved["status"], &solved["framework"]], ["optimal", "cp"]);
    assert_close(solved["objective"].as_f64().unwrap(), 55.0, "ft06");
}

#[test]
fn a_program_and_a_linear_model_keep_to_their_own_formats() {
    let (sandbox, plant) = (Sandbox::new(), model("ft06"));
    sandbox.plantc(&["compile", &plant, "-f", "cp", "-o", "m.lp"]).exits(2).says("cannot be written as .lp");
    sandbox.plantc(&["compile", &plant, "-f", "stn", "-o", "m.pb"]).exits(2).says("choose `-f cp`");
    sandbox.plantc(&["compile", &plant, "-f", "cp", "-o", "-"]).exits(0).says("no_overlap");
    sandbox.plantc(&["compile", &model("kondili"), "-o", "m.pb"]).exits(0).says("amounts are multiples of");
    let brief = ["solve", &model("melt_shop"), "--time-limit", "1s"];
    sandbox.plantc(&brief).says("`--solver cp-sat` suits this plant");
}
