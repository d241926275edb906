//! Multiproduct pipelines.

use std::fs;

use crate::harness::{Sandbox, assert_close, assert_known_optimum, model};

const SEARCH: [&str; 4] = ["--solver", "search", "--work", "100000"];

fn tiny() -> String {
    fs::read_to_string(model("pipeline_tiny")).unwrap()
}

fn objective(text: &str, flags: &[&str]) -> f64 {
    let command = [&["solve", "p.plant", "--json", "--threads", "1"], flags].concat();
    Sandbox::with_plant(text).plantc(&command).exits(0).json()["objective"].as_f64().unwrap()
}

#[test]
fn the_search_reaches_the_known_values() {
    for name in ["pipeline_tiny", "pipeline_small"] {
        assert_known_optimum(name, &SEARCH);
    }
    assert_close(
        objective(&tiny().replace("minimize makespan", "minimize cost"), &SEARCH),
        180.0,
        "the cost",
    );
}

#[test]
fn both_models_reach_the_optimum_and_say_that_they_approximate() {
    let plant = model("pipeline_tiny");
    for flags in [
        &["-f", "pipeline"][..],
        &["-f", "pipeline-products"],
        &["-f", "pipeline-products", "--disjunctions", "hull"],
    ] {
        let sandbox = Sandbox::new();
        sandbox
            .plantc(&[&["compile", &plant, "--events", "4", "-o", "m.lp"], flags].concat())
            .exits(0)
            .says("approximation: there are at most 4 runs");
        sandbox.run("cbc", &["m.lp", "solve", "solu", "m.sol"]).exits(0);
        let read = sandbox.plantc(&["read", &plant, "m.sol", "--model", "m.lp", "--json"]).exits(0).json();
        assert_close(read["objective"].as_f64().unwrap(), 5.0, flags[1]);
        assert_eq!(read["status"], "feasible");
    }
}

#[test]
fn a_schedule_survives_both_files() {
    let sandbox = Sandbox::with_plant(&tiny());
    sandbox
        .plantc(
            &[
                &["solve", "p.plant", "-o", "s.json", "-o", "s.csv", "-o", "s.svg", "-o", "s.html"],
                &SEARCH[..],
            ]
            .concat(),
        )
        .exits(0);
    assert!(sandbox.read("s.svg").contains("Stock at Depot1") && sandbox.read("s.html").contains("At first"));
    for file in ["s.json", "s.csv"] {
        assert_eq!(sandbox.plantc(&["verify", "p.plant", file, "--json"]).exits(0).json()["objective"], 5);
    }
}

/// The schedule that is worked out by hand for the tiny case.
const RUNS: &str = "kind,site,material,start,end,amount
injection,Input,B,0,1,100\ninjection,Input,C,1,2,100\ninjection,Input,C,2,4,100\ninjection,Input,C,4,5,100
delivery,Depot1,,0,2,100\ndelivery,Depot2,,0,4,200\ndelivery,Depot1,,4,5,100\n";

#[test]
fn the_verifier_moves_the_plugs() {
    let verify = |plant: &str, runs: &str| {
        let sandbox = Sandbox::with_plant(plant);
        sandbox.write("s.csv", runs);
        sandbox.plantc(&["verify", "p.plant", "s.csv"])
    };
    verify(&tiny(), RUNS).exits(0).says("180");
    verify(&tiny(), &RUNS.replace("Input,B", "Input,C")).exits(1).says("forbidden");
    verify(&tiny(), &RUNS.replace("Depot1,,4,5", "Depot1,A,4,5")).exits(1).says("Depot1");
    verify(&tiny(), &RUNS.replace("delivery,Depot1,,4,5,100\n", "")).exits(1);
    verify(&tiny().replace("rate 25..50", "rate 25..40"), RUNS).exits(1).says("40");
    verify(&tiny().replace("100 C at Depot1", "100 C at Depot1 due 4 h"), RUNS).exits(1).says("C at Depot1");
}

#[test]
fn supply_injection_and_pumping_change_the_answer_in_the_search_and_the_model() {
    let late = tiny().replace("material A, B, C at Input { initial unlimited }", "material A, C at Input { initial unlimited }\nmaterial B at Input { storage 100 }\ndelivery 100 B to Input at 4 h");
    // Depot 1 pushes the 100 A of the last segment out with its own, while its C is already there.
    let injecting = tiny()
        .replace("A at Depot1 { storage 100 }", "A at Depot1 { initial 100 }")
        .replace("order 100 C at Depot1", "")
        .replace("contents 200 A;", "contents 200 A; injects A;");
    let pumped = injecting
        .replace("minimize makespan", "minimize cost")
        .replace("injects A;", "injects A; pumping_cost 5;");
    // B enters only from 4 h. The pumping of the first segment is avoided: 2 h at 10, and 100 delivered at 0.2.
    for (text, known) in [(&late, 9.0), (&injecting, 2.0), (&pumped, 40.0)] {
        for flags in [&SEARCH[..], &["-f", "pipeline", "--events", "5"]] {
            assert_close(objective(text, flags), known, text);
        }
    }
}

#[test]
fn a_mix_is_refused_and_an_infeasible_line_has_its_reason() {
    let solve = |text: String| Sandbox::with_plant(&text).plantc(&["solve", "p.plant"]);
    solve(tiny().replace("minimize makespan", "maximize profit")).exits(2).says("`makespan` and `cost`");
    solve(tiny().replace("100 C at Depot1", "100 C at Depot1 due 2 h"))
        .exits(1)
        .says("due by 2 h take at least 4 h");
}
