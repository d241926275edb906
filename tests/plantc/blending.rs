//! Blends, pools and tanks.

use std::fs;

use crate::harness::{Sandbox, assert_close, assert_known_optimum, model};

const TANK: &str = "horizon 3 d; periods of 1 d; maximize profit
material Sweet { initial unlimited; price 60; quality sulfur 0.5 }
material Sour { initial unlimited; price 40; quality sulfur 3 }
material Fuel { price 70; extra_sales 100; storage 0; quality sulfur <= 1.5 }
tank Mixer { capacity 120; initial 20; quality sulfur 2 }
pipe Sweet, Sour -> Mixer { fixed_cost 50 }
pipe Mixer -> Fuel { capacity 100 }
";

#[test]
fn the_known_optima_come_out() {
    for name in ["haverly1", "haverly2", "haverly3", "refinery_williams", "refinery_crudes_5x4"] {
        assert_known_optimum(name, &["--gap", "1e-7"]);
    }
    assert_known_optimum("haverly1", &["-O0"]);
}

#[test]
fn a_plan_survives_both_files_and_has_its_pictures() {
    let sandbox = Sandbox::with_plant(TANK);
    let solved = sandbox
        .plantc(&["solve", "p.plant", "--json", "-o", "s.json", "-o", "s.csv", "-o", "s.svg"])
        .exits(0)
        .json();
    assert_eq!(solved["status"], "optimal");
    for file in ["s.json", "s.csv"] {
        let replayed = sandbox.plantc(&["verify", "p.plant", file, "--json"]).exits(0).json();
        assert_close(replayed["objective"].as_f64().unwrap(), solved["objective"].as_f64().unwrap(), file);
    }
    assert!(["Flows in each period", "sulfur"].iter().all(|text| sandbox.read("s.svg").contains(text)));
}

#[test]
fn qualities_follow_from_the_flows_however_little_is_left() {
    let sandbox = Sandbox::with_plant(TANK);
    let verify = |rows: &str| {
        sandbox.write("s.csv", format!("period,kind,from,to,material,amount\n{rows}"));
        sandbox.plantc(&["verify", "p.plant", "s.csv"])
    };
    let sold = |period: u32, amount: f64| {
        format!("{period},flow,Mixer,Fuel,,{amount}\n{period},extra_sale,,,Fuel,{amount}\n")
    };
    verify(&format!("1,flow,Sweet,Mixer,,10\n{}", sold(2, 30.0))).exits(0);
    verify(&format!("1,flow,Sweet,Mixer,,5\n{}", sold(2, 25.0)))
        .exits(1)
        .says("sulfur 1.7; it must be at most 1.5");
    verify(&sold(1, 1e-4)).exits(1).says("sulfur 2;");
    verify(&format!("1,flow,Sweet,Mixer,,10\n{}{}", sold(2, 30.0), sold(3, 1e-4)))
        .exits(1)
        .says("period 3: Mixer sends 0.0001, and has 0");
    verify(&format!("1,flow,Sweet,Mixer,,10\n{}", sold(1, 10.0))).exits(1).says("both receives and sends");
    verify("1,flow,Sweet,Mixer,,101\n").exits(1).says("has room for 120");
    verify("1,flow,Sweet,Fuel,,1\n").exits(2).says("no pipe from Sweet to Fuel");
}

#[test]
fn the_exact_model_is_quadratic_and_a_relaxation_gives_only_a_bound() {
    let (sandbox, plant) = (Sandbox::new(), model("haverly1"));
    for file in ["m.lp", "m.mps"] {
        sandbox.plantc(&["compile", &plant, "-o", file]).exits(0);
    }
    assert!(sandbox.read("m.lp").contains(" * ") && sandbox.read("m.mps").contains("QCMATRIX"));
    sandbox.plantc(&["diff", "m.lp", "m.mps"]).exits(0);
    sandbox
        .plantc(&["compile", &plant, "--relax", "mccormick", "-o", "r.lp"])
        .exits(0)
        .says("its solution is no plan");
    sandbox.plantc(&["diff", "m.lp", "r.lp"]).exits(1);
    sandbox.run("cbc", &["r.lp", "solve", "solu", "r.sol"]).exits(0);
    let read = sandbox.plantc(&["read", &plant, "r.sol", "--model", "r.lp", "--json"]).exits(3).json();
    assert!(read["objective"].is_null());
    assert_close(read["bound"].as_f64().unwrap(), 500.0, "the envelopes of Haverly's first case");
}

#[test]
fn a_mix_is_refused_and_an_infeasible_plant_has_its_reason() {
    let text = fs::read_to_string(model("haverly1")).unwrap();
    let solve = |text: String| Sandbox::with_plant(&text).plantc(&["solve", "p.plant"]);
    solve(text.replace("periods of 1 d", "")).exits(2).says("periods");
    solve(format!("{}demand 10 Y", text.replace("<= 1.5", "<= 0.5"))).exits(1).says("Y");
}
