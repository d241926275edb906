//! Plans for several sites.

use crate::harness::{Sandbox, assert_close, assert_known_optimum};

const PAINT: &str = "horizon 3 w; periods of 1 w; maximize profit
site North, South; market City; unit Reactor at North; unit Mixer at South
material Resin { storage 50 }
material Paint { storage 80; holding_cost 2 per w }
material Paint at South { qualification_cost 500 }
material Paint at City { price 90; extra_sales 60 }
demand 40 Paint at City in period 3
task Cook { produces Resin; on Reactor; rate 1 per h; cost 20 * size; setup_time 6 h; setup_cost 300 }
task Mix { consumes Resin; produces Paint; on Mixer; rate 2 per h; cost 10 * size }
lane North -> South { carries Resin; unit_cost 4; lead_time 1 w }
lane South -> City { unit_cost 3; capacity 90; fixed_cost 100 }
";
/// 150 are sold at a margin of 53, less one set-up, the qualification and two periods of the lane.
const PROFIT: f64 = 150.0 * 53.0 - 300.0 - 500.0 - 200.0;

#[test]
fn the_known_optimum_comes_out() {
    assert_known_optimum("sites_seq_3x3x3x3", &["--gap", "0"]);
}

#[test]
fn a_plan_survives_both_files_another_solver_and_its_schedule() {
    let sandbox = Sandbox::with_plant(PAINT);
    sandbox
        .plantc(&["solve", "p.plant", "--schedule", "-o", "s.json", "-o", "s.csv", "-o", "s.svg"])
        .exits(0);
    assert!(sandbox.read("s.svg").contains("Who supplies whom"));
    sandbox.plantc(&["compile", "p.plant", "-o", "m.lp"]).exits(0);
    sandbox.run("cbc", &["m.lp", "solve", "solu", "m.sol"]).exits(0);
    for (command, file) in [("verify", "s.json"), ("verify", "s.csv"), ("read", "m.sol")] {
        let replayed = sandbox.plantc(&[command, "p.plant", file, "--json"]).exits(0).json();
        assert_close(replayed["objective"].as_f64().unwrap(), PROFIT, file);
    }
}

#[test]
fn a_shipment_keeps_to_its_lane() {
    let sandbox = Sandbox::with_plant(PAINT);
    let verify = |row: &str| {
        sandbox.write("s.csv", format!("period,kind,material,from,to,amount\n{row}\n"));
        sandbox.plantc(&["verify", "p.plant", "s.csv"])
    };
    verify("3,shipment,Resin,North,South,5").exits(1).says("would arrive after the last period");
    verify("1,shipment,Paint,South,City,91").exits(1).says("it must be at most 90").says("Paint at South");
    verify("1,shipment,Paint,North,South,5").exits(2).says("no lane for Paint from North to South");
}

#[test]
fn demand_that_no_lane_reaches_in_time_is_named() {
    let sandbox = Sandbox::with_plant(&PAINT.replace("in period 3", "in period 1"));
    sandbox.plantc(&["solve", "p.plant"]).exits(1).says("Paint at City");
}
