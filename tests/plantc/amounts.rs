//! Units of amount, from the plant to the reports and back.

use crate::harness::{Sandbox, assert_close};

const DAIRY: &str = "horizon 4 h; unit Vat; maximize profit
    material Milk { initial 19 m3 }; material Cheese { price 6 per kg }
    task Curdle { size 0..3 t; consumes 9.5 L/kg Milk; produces Cheese; duration 4 h; cost 10 * size / 1 t; on Vat }";

#[test]
fn reports_name_their_unit() {
    let sandbox = Sandbox::with_plant(DAIRY);
    sandbox
        .plantc(&["solve", "p.plant", "-o", "s.csv", "-o", "s.svg"])
        .exits(0)
        .says("amounts in kg or L (sizes in kg)");
    assert!(sandbox.read("s.csv").contains("size (kg)"));
    let chart = sandbox.read("s.svg");
    assert!(chart.contains("Milk (L)") && chart.contains("size 2000 kg"));
    let json = sandbox.plantc(&["verify", "p.plant", "s.csv", "--json"]).exits(0).json();
    assert_close(json["objective"].as_f64().unwrap(), 2000.0 * 6.0 - 20.0, "profit");
    assert_eq!(json["batches"][0]["amount_unit"], "kg");
}

#[test]
fn a_schedule_is_converted_to_the_plant() {
    let sandbox = Sandbox::with_plant(DAIRY);
    for schedule in [
        "task,unit,start,size\nCurdle,Vat,0,1500",
        "task,unit,start,Size (t)\nCurdle,Vat,0,1.5",
        "task,unit,start,size (kg)\nCurdle,Vat,0,1.5 t",
        r#"[{"task": "Curdle", "unit": "Vat", "start": 0, "size": 1.5, "amount_unit": "t"}]"#,
    ] {
        sandbox.write("s", schedule);
        assert_eq!(sandbox.plantc(&["verify", "p.plant", "s", "--json"]).exits(0).json()["objective"], 8985);
    }
    sandbox.write("s", "task,unit,start,size (L)\nCurdle,Vat,0,1500");
    sandbox.plantc(&["verify", "p.plant", "s"]).exits(2).says("cannot be converted to kg");
}
