//! `plantc pareto`

use serde_json::{Value, json};

use crate::browser::Browser;
use crate::harness::{Sandbox, model};

/// The dear unit is the fast one, so each of three jobs trades an hour against 10.
const PLANT: &str = "horizon 12 h; unit Slow, Fast; minimize cost
    job Jam { count 3; stage { on Slow { duration 2 h }; on Fast { duration 1 h; cost 10 } } }";

pub fn values(front: &Value, names: [&str; 2]) -> Vec<[f64; 2]> {
    front["points"]
        .as_array()
        .unwrap()
        .iter()
        .map(|point| names.map(|name| point[name].as_f64().unwrap()))
        .collect()
}

#[test]
fn each_point_is_proven_kept_verifiable_and_reused() {
    let sandbox = Sandbox::with_plant(PLANT);
    let command = ["pareto", "p.plant", "--between", "makespan,cost", "--json"];
    let front = sandbox.plantc(&command).exits(0).json();
    assert_eq!(values(&front, ["makespan", "cost"]), [[2.0, 20.0], [4.0, 10.0], [6.0, 0.0]]);
    assert_eq!(front["status"], "optimal");
    for point in front["points"].as_array().unwrap() {
        assert_eq!([&point["proven"], &point["reused"]], [true, false]);
        let replayed = sandbox
            .plantc(&["verify", "p.plant", point["schedule"].as_str().unwrap(), "--json"])
            .exits(0)
            .json();
        assert_eq!(replayed["objective"], point["cost"]);
    }
    let again = sandbox.plantc(&command).exits(0).json();
    assert!(again["points"].as_array().unwrap().iter().all(|point| point["reused"] == true));
    sandbox
        .plantc(&[&command[..4], &["--points", "2"]].concat())
        .exits(0)
        .says("2 points, 2 proven efficient; a higher `--points`");
}

#[test]
fn a_continuous_trade_off_of_a_maximised_measure_is_sampled() {
    let plant = "horizon 2 h; maximize profit; unit Kettle; material Jam; task Cook { produces Jam; duration 2 h; size 0..80; cost 2 * size; on Kettle }";
    let sandbox = Sandbox::with_plant(plant);
    let front = sandbox
        .plantc(&["pareto", "p.plant", "--between", "throughput,cost", "--points", "5", "--json"])
        .exits(0)
        .json();
    let rounded =
        Vec::from_iter(values(&front, ["throughput", "cost"]).into_iter().map(|point| point.map(f64::round)));
    assert_eq!(rounded, [80.0, 60.0, 40.0, 20.0, 0.0].map(|size| [size, 2.0 * size]));
    assert_eq!(front["status"], "feasible");
}

#[test]
fn the_search_alone_proves_no_front() {
    let command =
        ["pareto", "p.plant", "--between", "makespan,cost", "--solver", "search", "--work", "300", "--json"];
    let front = Sandbox::with_plant(PLANT).plantc(&command).exits(0).json();
    assert_eq!(values(&front, ["makespan", "cost"]), [[2.0, 20.0], [4.0, 10.0], [6.0, 0.0]]);
    assert_eq!(front["status"], "feasible");
}

#[test]
fn what_has_no_front_is_told_why() {
    let sandbox = Sandbox::with_plant(PLANT);
    let between = |plant: &str, measures: &str| {
        sandbox.plantc(&["pareto", plant, "--between", measures, "-o", "front.svg"])
    };
    between("p.plant", "cost,cost").exits(2).says("two different measures");
    between("p.plant", "cost,speed").exits(2).says("`speed` is no measure");
    between("p.plant", "cost,utility").exits(2).says("no batch heats or cools anything");
    between(&model("reserve_tiny"), "cost,makespan").exits(2).says("a plant with periods");
    sandbox.write("late.plant", format!("{PLANT}; require makespan <= 1.5 h"));
    between("late.plant", "makespan,cost").exits(1).says("infeasible");
    assert!(!sandbox.path("front.svg").exists());
}

#[test]
fn a_point_of_the_web_page_opens_its_schedule() {
    let sandbox = Sandbox::with_plant(PLANT);
    sandbox.plantc(&["pareto", "p.plant", "--between", "makespan,cost", "-o", "front.html"]).exits(0);
    let mut browser = Browser::start(&sandbox);
    browser.open("front.html");
    let shown = "[...document.querySelectorAll('.point')].filter(one => one.offsetHeight).map(one => one.id)";
    assert_eq!(browser.value(shown), json!([]));
    let [x, y, _] = browser.place(r##"a[href="#point-2"] path"##);
    for kind in ["mousePressed", "mouseReleased"] {
        browser.mouse(kind, [x, y], json!({ "button": "left", "clickCount": 1 }));
    }
    assert_eq!(browser.value(shown), json!(["point-2"]));
    let inner = "document.querySelector('#point-2 iframe').contentDocument";
    assert!(
        browser
            .value(&format!("{inner}.querySelector('.headline').textContent"))
            .as_str()
            .unwrap()
            .starts_with("Cost 10")
    );
    assert_eq!(browser.value(&format!("{inner}.querySelector('#toolbar').hidden")), false);
}
