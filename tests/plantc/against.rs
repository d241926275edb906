//! `--against`

use serde_json::json;

use crate::harness::Sandbox;

const PLANT: &str = "horizon 20 h; minimize makespan; unit Line
    task Light, Dark { duration 2 h; count 2; on Line }
    changeover on Line { Light -> Dark: 1 h; Dark -> Light: 2 h }
    maintenance Wash { on Line; duration 3 h; every 12 h }";
const PLANNER: &str = "task,unit,start\nLight,Line,0\nDark,Line,3\nLight,Line,7\nWash,Line,9\nDark,Line,13\n";
const BETTER: &str = "task,unit,start\nLight,Line,0\nLight,Line,2\nDark,Line,5\nDark,Line,7\n";

fn sandbox(plant: &str) -> Sandbox {
    let sandbox = Sandbox::with_plant(plant);
    sandbox.write("planner.csv", PLANNER);
    sandbox.write("better.csv", BETTER);
    sandbox
}

#[test]
fn every_medium_shows_both_schedules_and_what_is_saved() {
    let sandbox = sandbox(PLANT);
    let args = ["verify", "p.plant", "better.csv", "--against", "planner.csv"];
    let output =
        sandbox.plantc(&[&args[..], &["-o", "a.svg", "-o", "a.html", "-o", "a.json"]].concat()).exits(0);
    insta::assert_snapshot!(output.stdout);
    for page in ["a.svg", "a.html"].map(|name| sandbox.read(name)) {
        assert_eq!(page.matches(r#"class="batch""#).count(), 8);
        assert_eq!([">6 h saved<", ">3 h saved<"].map(|text| page.matches(text).count()), [1, 2]);
    }
    let against = &sandbox.plantc(&[&args[..], &["--json"]].concat()).json()["against"];
    assert_eq!(against["scores"]["changeover_hours"], json!({ "this": 1, "against": 4, "saved": 3 }));
    assert_eq!(against["scores"]["maintenance_hours"], json!({ "this": 0, "against": 3, "saved": 3 }));
    assert_eq!(against["schedule"]["batches"][3]["start"], 13);
    // The file still reads back as the first schedule.
    assert_eq!(sandbox.plantc(&["verify", "p.plant", "a.json", "--json"]).exits(0).json()["objective"], 9);
    sandbox.plantc(&["verify", "p.plant", "planner.csv", "--against", "a.json"]).exits(0).says("6 h more");
}

#[test]
fn the_plan_in_use_is_not_written_over() {
    let sandbox = sandbox(PLANT);
    sandbox
        .plantc(&["verify", "p.plant", "better.csv", "--against", "planner.csv", "-o", "./planner.csv"])
        .exits(2);
    assert_eq!(sandbox.read("planner.csv"), PLANNER);
}

#[test]
fn more_of_a_profit_is_a_gain() {
    let sandbox =
        sandbox(&PLANT.replace("minimize makespan", "maximize profit").replace(": 2 h", ": 2 h, cost 50"));
    sandbox.plantc(&["verify", "p.plant", "better.csv", "--against", "planner.csv"]).says("50 gained");
    sandbox.plantc(&["verify", "p.plant", "planner.csv", "--against", "better.csv"]).says("50 lost");
}

#[cfg(feature = "highs")]
#[test]
fn an_invalid_plan_is_still_scored_even_with_no_optimum() {
    let args = ["solve", "p.plant", "--against", "planner.csv", "--threads", "1"];
    let output = sandbox(&PLANT.replace("20 h", "14 h")).plantc(&args).exits(0);
    output.says("violation in planner.csv:").says("the optimum:").says("6 h saved");
    sandbox(&PLANT.replace("20 h", "8 h")).plantc(&args).exits(1).says("planner.csv:\nLine").says("15 h");
    Sandbox::with_plant(PLANT).plantc(&args).exits(2).says("cannot read planner.csv");
}
