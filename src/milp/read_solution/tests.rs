//! Every file in `tests/solutions` is read correctly, or refused with its cause.

use std::fs;
use std::path::{Path, PathBuf};

use super::*;
use crate::base::{Diagnostic, Id};
use crate::milp::model::{Col, Model};
use crate::milp::read_model;
use crate::milp::write_model::{Format, StartFormat};
use crate::schedule::Status::{self, Feasible, Infeasible, Optimal, Unbounded, Unknown};

const OPTIMUM: f64 = 8095.0 / 7.0;

fn path(name: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/solutions").join(name)
}

fn sample(name: &str) -> String {
    fs::read_to_string(path(name)).unwrap()
}

fn files(folder: &str) -> impl Iterator<Item = String> + use<> {
    fs::read_dir(path(folder)).unwrap().map(|entry| entry.unwrap().file_name().into_string().unwrap())
}

fn lp(text: &str) -> Model {
    read_model::read("model", text, Format::Lp).unwrap().model
}

/// A model of `models/`, with its columns in the order of its MPS twin, as in a model of ours.
fn model(name: &str) -> Model {
    let mps = fs::read_to_string(path(&format!("models/{name}.mps"))).unwrap_or_default();
    let entries = mps.lines().skip_while(|line| *line != "COLUMNS").skip(1).take_while(|line| *line != "RHS");
    let mut columns: Vec<&str> = entries
        .filter(|line| !line.contains("MARKER"))
        .filter_map(|line| line.split_whitespace().next())
        .collect();
    columns.dedup();
    let zeros: String = columns.iter().map(|column| format!(" + 0 {column}\n")).collect();
    lp(&sample(&format!("models/{name}.lp")).replacen("obj:", &format!("obj:{zeros}"), 1))
}

fn read(model: &Model, text: &str) -> Result<Answer, Diagnostic> {
    judge(model, &parse("file", text.as_bytes())?, Context { file: "file", format: None, gap: 1e-4 })
}

#[track_caller]
fn assert_refused(model: &Model, text: &str, cause: &str) {
    let message = read(model, text).map(|answer| answer.status).unwrap_err().message;
    assert!(message.contains(cause), "no `{cause}` in: {message}");
}

/// The objective, after checking that the values satisfy the model to far more digits than any file has.
#[track_caller]
fn objective(model: &Model, answer: &Answer) -> f64 {
    let values = answer.values.as_ref().unwrap();
    for (id, row) in model.rows.iter() {
        let left: f64 = model.terms(id).map(|(column, coefficient)| coefficient * values[column]).sum();
        assert!(row.relation.violation(left, row.rhs) < 1e-7, "{} is {left}", model.name(row.name));
    }
    model.objective_value(values)
}

/// What each file must give, by its solver and name.
fn expected(solver: &str, file: &str) -> Result<Status, &'static str> {
    let state = file.split('.').next().unwrap();
    let has_no_status = matches!(solver, "lp_solve" | "xpress")
        || (solver == "scip" && !file.contains("shell"))
        || (solver == "gurobi" && file.ends_with(".sol"))
        || file.ends_with(".csv");
    Ok(match (solver, state) {
        _ if file.ends_with(".hdr") => return Err("the values are in the .asc file"),
        _ if file.ends_with(".glp") => return Err("not a solution file"),
        ("gurobi", "start") => return Err("break `size_min"),
        ("cplex", "start") => return Err("has 8 of this model's 21 columns"),
        (_, "relaxation") => return Err("fractional relaxation"),
        (_, "stopped_no_incumbent" | "time_limit_zero") => Unknown,
        ("xpress" | "cp-sat", "infeasible" | "unbounded") => Unknown,
        ("scip", "infeasible") if has_no_status => Unknown,
        // "Integer infeasible", which CBC also writes when it is cut off.
        ("cbc", "int_infeasible") | ("cbc-devel", "infeasible") => Unknown,
        (_, "infeasible" | "int_infeasible") => Infeasible,
        ("scip" | "gurobi", "unbounded") if has_no_status => Feasible,
        (_, "unbounded") if solver == "glpk" || file.contains("glpsol") => Unknown,
        // "Infeasible or unbounded", which for the model of a plant can only be the first.
        ("highs", "unbounded") => Infeasible,
        (_, "unbounded") => Unbounded,
        ("cp-sat" | "cbc-devel", "optimal") => Feasible,
        (_, "optimal" | "wide") if !has_no_status => Optimal,
        _ => Feasible,
    })
}

/// Each solver's folder and file, with the model that it solved.
fn samples() -> Vec<(String, String, Model)> {
    let solvers =
        files("").filter(|name| !["models", "traps", "starts", "README.md"].contains(&name.as_str()));
    let all =
        solvers.flat_map(|solver| files(&solver).map(move |file| (solver.clone(), file)).collect::<Vec<_>>());
    let with_model = all.map(|(solver, file)| {
        let state = file.split('.').next().unwrap();
        let model = model(if path(&format!("models/{state}.lp")).exists() { state } else { "plant" });
        (solver, file, model)
    });
    with_model.collect()
}

#[test]
fn every_sample_is_read_or_refused_with_its_cause() {
    let (samples, mut wrong) = (samples(), Vec::new());
    assert_eq!(samples.len(), 108);
    for (solver, file, model) in samples {
        let text = sample(&format!("{solver}/{file}"));
        match (read(&model, &text), expected(&solver, &file)) {
            (Ok(answer), Ok(status)) if answer.status == status => {
                assert_eq!(answer.values.is_some(), matches!(status, Optimal | Feasible), "{solver}/{file}");
                let found = answer.values.is_some().then(|| objective(&model, &answer));
                if file.starts_with("optimal") {
                    assert!((found.unwrap() - OPTIMUM).abs() < 1e-7, "{solver}/{file}: {found:?}");
                }
                assert!(answer.bound.is_none_or(|bound| bound > OPTIMUM - 1e-7), "{solver}/{file}");
            }
            (Err(error), Err(cause)) if error.message.contains(cause) => {}
            (found, expected) => {
                let found = found.map(|answer| (answer.status, answer.notes)).map_err(|error| error.message);
                wrong.push(format!("{solver}/{file}: {found:?}, not {expected:?}"));
            }
        }
    }
    assert!(wrong.is_empty(), "{}", wrong.join("\n"));
}

#[test]
fn a_truncated_file_is_refused_unless_it_lost_nothing() {
    for (solver, file, model) in samples().into_iter().filter(|(_, file, _)| file.starts_with("optimal")) {
        let text = sample(&format!("{solver}/{file}"));
        let line_ends = text.match_indices('\n').map(|(end, _)| end + 1);
        for end in line_ends.chain((0..text.len()).step_by(41)) {
            if let Ok(answer) = read(&model, &text[..end]) {
                // With no count and no closing line, the first lines of a plain file are a file too.
                let is_plain = file.ends_with(".csv");
                assert!(
                    is_plain || (objective(&model, &answer) - OPTIMUM).abs() < 1e-7,
                    "{solver}/{file} to {end}"
                );
            }
        }
    }
    let cbc = sample("cbc/optimal.sol");
    assert_refused(&model("plant"), &cbc[..cbc.len() - 30], "is truncated");
}

#[test]
fn the_traps_are_seen_through() {
    let trap = |name: &str| sample(&format!("traps/{name}"));
    let mps = |name: &str| read_model::read(name, &trap(name), Format::Mps).unwrap().model;
    assert_refused(&lp(&trap("name_101.lp")), &trap("name_101.cbc.sol"), "renamed");
    assert_refused(&lp(&trap("lazy.lp")), &trap("lazy.cbc.sol"), "renamed");
    assert_refused(&lp(&trap("name_at.lp")), &trap("name_at.xpress.sol"), "renamed");
    assert_refused(&mps("name_colon.mps"), &trap("name_colon.gurobi.sol"), "renamed");
    assert_refused(&lp(&trap("constant.lp")), &trap("constant.gurobi.sol"), "a column `100`");

    // CBC drops the constant, and does not list the column that holds it for us.
    let constant = lp(&trap("constant.lp"));
    let restored = read(&constant, &trap("constant.cbc.sol")).unwrap();
    assert_eq!((restored.status, objective(&constant, &restored)), (Optimal, 89.0));

    for minimised in ["objsense.cbc.sol", "objsense_one_line.cplex.sol"] {
        let answer = read(&mps("objsense.mps"), &trap(minimised)).unwrap();
        assert_eq!(answer.status, Feasible, "{minimised}");
        assert!(answer.notes[0].contains("plainly not"));
    }
    let false_optimum = read(&mps("false_optimum.mps"), &trap("false_optimum.lp_solve.sol")).unwrap();
    assert_eq!(false_optimum.status, Feasible);
}

#[test]
fn a_starred_line_of_cbc_is_read_and_checked() {
    let model = lp("Maximize\n obj: x\nSubject To\n c: x + y <= 9\nBounds\n x <= 4\nEnd\n");
    let file = |x: &str| format!("Optimal - objective value {x}\n**       0 x   {x}   0\n");
    assert_eq!(objective(&model, &read(&model, &file("4.0000001")).unwrap()), 4.0);
    assert_refused(&model, &file("5"), "`x` is 5, beyond its bound of 4");
}

#[test]
fn a_tiny_value_is_not_taken_for_zero() {
    let model = lp("Minimize\n obj: 1e7 x\nSubject To\n c: x >= 4e-7\nEnd\n");
    assert!((objective(&model, &read(&model, "x 4e-07\n").unwrap()) - 4.0).abs() < 1e-9);
}

#[test]
fn plain_lines_are_read_as_a_spreadsheet_saves_them() {
    let model = lp("Maximize\n obj: x(a,1)\nSubject To\n c: x(a,1) <= 3\nEnd\n");
    for text in ["x(a,1) = 2.5", "NAME,VALUE\r\n\"x(a,1)\", 2.5 ,\r\n,\r\n", "\u{feff}# best\nx(a,1);2.5\n"] {
        assert_eq!(objective(&model, &read(&model, text).unwrap()), 2.5, "{text}");
    }
}

#[test]
fn a_row_that_only_looks_tight_does_not_spoil_the_repair() {
    let model =
        lp("Maximize\n obj: y\nSubject To\n a: 3 x = 299.9999\n b: 7 y - x = 0\nBounds\n x <= 100\nEnd\n");
    let answer = read(&model, "x 100\ny 14.2857\n").unwrap();
    assert!((objective(&model, &answer) - 299.9999 / 21.0).abs() < 1e-9);
}

#[test]
fn a_file_that_contradicts_itself_or_the_model_is_refused() {
    let (model, gurobi) = (model("plant"), sample("gurobi/optimal.sol"));
    assert_refused(&model, &gurobi.replace("= 1.156", "= 1.256"), "states an objective of 1256.4286");
    assert_refused(&model, &format!("{gurobi}sold(Pure_Product) 0\n"), "twice");
    assert_refused(&model, &gurobi.replace("Still,1) 1\n", "Still,1) nan\n"), "a finite number");
    assert_refused(&model, &sample("cbc/optimal.sol").replace("Optimal", "Infeasible"), "satisfy this one");
    assert_refused(&model, &sample("models/plant.mps"), "is a model");
    assert_refused(&model, " \n", "is empty");
}

#[test]
fn starts_are_written_as_the_solvers_accepted_them() {
    let model = model("plant");
    let start: Vec<_> = [1.0, 0.0, 0.0, 0.0, 0.0, 0.0, 1.0, 1.0].into_iter().enumerate().collect();
    let start: Vec<_> = start.into_iter().map(|(index, value)| (Col::new(index), value)).collect();
    let formats = [
        (StartFormat::Cbc, "cbc.txt"),
        (StartFormat::Highs, "highs.sol"),
        (StartFormat::NameValue, "name_value.mst"),
        (StartFormat::Cplex, "cplex.mst"),
        (StartFormat::Xpress, "xpress.slx"),
    ];
    for (format, name) in formats {
        let mut text = Vec::new();
        format.write(&model, Format::Lp, &start, &mut text).unwrap();
        assert_eq!(String::from_utf8(text).unwrap(), sample(&format!("starts/{name}")));
    }
}
