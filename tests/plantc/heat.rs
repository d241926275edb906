//! Heat exchange between batches.

use crate::harness::{Sandbox, assert_close, model};
use crate::pareto::values;

/// The fronts that the survey's cases have by two other methods, in minutes and MJ.
#[test]
fn the_known_fronts_come_out_whole() {
    let fronts: [(&str, u32, u32, &[[f64; 2]]); 5] = [
        ("heat_tiny", 1, 0, &[[70.0, 360.0]]),
        ("heat_tiny", 2, 0, &[[70.0, 360.0], [80.0, 200.0], [100.0, 120.0]]),
        ("heat_tiny", 2, 10, &[[70.0, 360.0], [90.0, 200.0], [100.0, 120.0]]),
        ("heat_tiny", 3, 10, &[[70.0, 360.0], [90.0, 120.0]]),
        ("heat_small", 1, 0, &[[140.0, 1560.0]]),
    ];
    for (name, stages, least, known) in fronts {
        let (plant, stages, least) =
            (model(name), format!("stages={stages}"), format!("least_match={least} min"));
        let command =
            ["pareto", &plant, "--between", "makespan,utility", "--set", &stages, "--set", &least, "--json"];
        let front = Sandbox::new().plantc(&command).exits(0).json();
        let found = values(&front, ["makespan", "utility"])
            .into_iter()
            .map(|[hours, heat]| [60.0 * hours, heat].map(|figure| (figure * 100.0).round() / 100.0));
        assert_eq!(
            (Vec::from_iter(found), front["status"].as_str()),
            (known.to_vec(), Some("optimal")),
            "{name} {stages} {least}"
        );
    }
}

#[test]
fn matches_survive_both_files_and_another_solver() {
    let (sandbox, plant) = (Sandbox::new(), model("heat_tiny"));
    sandbox
        .plantc(&["solve", &plant, "-o", "s.json", "-o", "s.csv", "-o", "s.svg"])
        .exits(0)
        .says("120 MJ from P1");
    assert!(
        sandbox.read("s.svg").contains("Stream temperatures")
            && sandbox.read("s.svg").contains(r#"class="match""#)
    );
    sandbox.plantc(&["compile", &plant, "-o", "m.mps"]).exits(0);
    sandbox.run("cbc", &["m.mps", "solve", "solu", "m.sol"]).exits(0);
    sandbox.write("frame.csv", sandbox.read("s.csv").replace(",1,", ",1.0,").replace(",1,", ",1.0,"));
    for (command, file) in
        [("verify", "s.json"), ("verify", "s.csv"), ("verify", "frame.csv"), ("read", "m.sol")]
    {
        let replayed = sandbox.plantc(&[command, &plant, file, "--json"]).exits(0).json();
        assert_close(replayed["objective"].as_f64().unwrap(), 120.0, file);
        assert_close(replayed["matches"][0]["hot"]["temperatures"][1].as_f64().unwrap(), 90.0, file);
    }
}

#[test]
fn a_planner_writes_a_match_as_two_rows_and_hears_what_is_wrong_with_it() {
    let (sandbox, plant) = (Sandbox::new(), model("heat_tiny"));
    let verify = |cold_start: u32, [from, to]: [u32; 2], heat: &str| {
        let batches = format!(
            "kind,task,unit,start (min),end (min),match,heat\nbatch,P1,M1,0\nbatch,P2,M2,{cold_start}\n"
        );
        sandbox
            .write("s.csv", format!("{batches}heat,P1,M1,{from},{to},1,{heat}\nheat,P2,M2,{from},{to},1\n"));
        sandbox.plantc(&["verify", &plant, "s.csv"])
    };
    verify(30, [30, 40], "120").exits(0).says("utility 120 MJ");
    verify(20, [30, 40], "80 MJ").exits(0).says("utility 200 MJ");
    verify(30, [30, 40], "130").exits(1).says("ends at 85 °C against 85 °C; the least approach is 10 K");
    verify(0, [30, 40], "10").exits(1).says("of the cold stream");
    verify(30, [35, 40], "10").exits(1).says("cannot be temperature stage 2");
    verify(30, [30, 40], "10 kWh").exits(2).says("heat is in MJ");
    verify(30, [30, 40], "").exits(2).says("match 1 needs its `heat`");
}

#[test]
fn prices_of_utilities_weigh_against_the_choice_of_units_and_changeovers() {
    let plant = |price: u32| {
        format!(
            "horizon 6 h; minimize cost; unit A, B
            heat_exchange {{ min_approach 10 K; hot_utility_price {price} }}
            job Hot {{ stage {{ on A; duration 2 h; cools from 150 C to 50 C, heat_capacity 2 }} }}
            job Cold {{ stage {{ duration 2 h; heats from 20 C to 100 C, heat_capacity 2; on A; on B {{ cost 200 }} }} }}
            changeover on A {{ * -> *: 1 h, cost 5 }}"
        )
    };
    // Side by side they exchange 120 of the 160 MJ.
    for (price, cost) in [(1, 160.0 + 5.0), (2, 2.0 * 40.0 + 200.0)] {
        for flags in [&["--no-pass", "annealing"][..], &["--solver", "search", "--work", "500"]] {
            let solved = Sandbox::with_plant(&plant(price))
                .plantc(&[&["solve", "p.plant", "--json"], flags].concat())
                .exits(0)
                .json();
            assert_close(solved["objective"].as_f64().unwrap(), cost, &format!("{price} {flags:?}"));
        }
    }
    Sandbox::with_plant(&plant(1))
        .plantc(&["compile", "p.plant", "-f", "stn", "-o", "m.lp"])
        .exits(2)
        .says("heat exchange");
}

#[test]
fn a_column_called_heat_is_the_planners_own_in_a_plant_with_no_streams() {
    let sandbox =
        Sandbox::with_plant("horizon 2 h; minimize makespan; unit A; job J { stage { on A; duration 1 h } }");
    sandbox.write("s.csv", "task,unit,start,heat,Heat,mode\nJ,A,0,H-17,low,fast\n");
    sandbox.plantc(&["verify", "p.plant", "s.csv"]).exits(0);
}
