//! Calendars, soft orders, pins and rescheduling, with answers worked out by hand.

use plantc::{CompileOptions, Plant, SolveOptions, Status};
use serde_json::{Value, json};

use crate::harness::Sandbox;

fn plant(text: &str) -> Plant {
    Plant::parse("p.plant", text, &[]).unwrap_or_else(|error| panic!("{error}"))
}

/// The report of `stn`, once the other discrete frameworks have agreed with it.
fn solved(plant: &Plant) -> Value {
    let [stn, rtn, uopss] = ["stn", "rtn", "uopss"].map(|name| {
        let mut options = CompileOptions::default();
        options.framework = name.to_owned();
        let solution =
            plant.solve(&options, &SolveOptions::default()).unwrap_or_else(|error| panic!("{error}"));
        serde_json::from_str::<Value>(&solution.to_json()).unwrap()
    });
    assert_eq!([&rtn["objective"], &uopss["objective"]], [&stn["objective"]; 2]);
    stn
}

fn violations(text: &str, rows: &str) -> String {
    plant(text)
        .verify("s.csv", format!("task,unit,start\n{rows}").as_bytes())
        .unwrap()
        .violations()
        .join("\n")
}

const LONG: &str = "horizon 10 d; unit U; closed from 4 d to 6 d; resource Crew { price 1 }
    task Work { duration 7 d; count 1; uses Crew; on U }; minimize makespan";

#[test]
fn only_a_pausable_task_stretches_over_closed_days() {
    assert_eq!(solved(&plant(LONG))["status"], "infeasible");
    let report = solved(&plant(&LONG.replace("count 1", "count 1; pausable")));
    assert_eq!((&report["status"], &report["objective"]), (&json!("optimal"), &json!(9 * 24)));
    assert_eq!(report["costs"]["resources"], 7 * 24);
    assert!(
        violations(LONG, "Work,U,0").contains("Work is not `pausable`; the unit is closed from 96 to 144 h")
    );
    assert_eq!(violations(&LONG.replace("count 1", "pausable"), "Work,U,0"), "");
}

#[test]
fn a_night_shift_runs_into_the_next_day_and_a_unit_has_its_own() {
    // It is Saturday 02:00, in the shift that began on Friday.
    let text = "starts 2027-01-09 02:00; horizon 2027-01-12; unit U, V; material P, Q
        shifts { Mon..Fri 22:00..06:00 }; shifts on V { Sun }
        task A { produces P; duration 2 h; on U }; task B { produces 100 Q; duration 12 h; on V }
        maximize throughput";
    let report = solved(&plant(text));
    assert_eq!(report["objective"], 3 + 200);
    assert_eq!(report["batches"][4]["start_date"], "2027-01-11T22:00:00");
    assert!(violations(text, "A,U,2027-01-09 06:00").ends_with("(4 h is Sat 2027-01-09 06:00)"));
    assert_eq!(violations(text, "A,U,2027-01-09 04:00"), "");
}

#[test]
fn a_changeover_needs_one_piece_of_open_time() {
    let text = "horizon 9 h; unit U; closed from 2 h to 4 h; changeover on U { * -> *: 2 h }
        task A, B { duration 1 h; count 1; on U }; minimize makespan";
    assert_eq!(solved(&plant(text))["objective"], 7);
    assert!(violations(text, "A,U,0\nB,U,5").contains("the longest free piece of the gap is 1 h"));
}

#[test]
fn a_soft_order_is_late_or_short_whichever_is_cheaper() {
    let text = |costs: &str| {
        format!(
            "horizon 6 h; unit U; material P; task A {{ produces P; size 10; duration 2 h; on U }}
            order 30 P due 2 h {{ {costs} }}; minimize cost"
        )
    };
    for (costs, cost, late, short) in [
        ("late_cost 1 per h", 60, 20, 0),
        ("shortfall_cost 3", 60, 0, 20),
        ("late_cost 1 per h; shortfall_cost 3", 50, 10, 10),
    ] {
        let plant = plant(&text(costs));
        let report = solved(&plant);
        assert_eq!(
            [&report["objective"], &report["orders"][0]["late"], &report["orders"][0]["short"]],
            [cost, late, short]
        );
        let again = plant.verify("s.json", report.to_string().as_bytes()).unwrap();
        assert_eq!(plant.verify("s.csv", again.to_csv().as_bytes()).unwrap().objective(), Some(cost.into()));
    }
    let lenient = plant(&text("late_cost 1 per h; shortfall_cost 3"));
    let by_hand = lenient.verify("s.csv", b"task,unit,start\nA,U,1").unwrap();
    assert_eq!(by_hand.objective(), Some(10.0 + 60.0));
    assert!(
        by_hand.to_text(80).contains("late: 10 of 30 P due at 2 h, by up to 1 h; cost 10\nshort: 20 of 30 P")
    );
    assert!(violations(&text("late_cost 1 per h"), "A,U,0").contains("cannot be short"));
}

#[test]
fn a_pin_holds_on_and_between_the_steps() {
    let text = "horizon 6 h; unit U; material P; task A { produces P; size 0..10; duration 2 h; on U }
        pin A on U at 1 h size 4; maximize throughput";
    assert_eq!(solved(&plant(text))["objective"], 14);
    let between = solved(&plant(&text.replace("at 1 h", "at 1.5 h").replace("unit U", "unit U; step 1 h")));
    assert_eq!((&between["objective"], &between["batches"][0]["start"]), (&json!(14), &json!(1.5)));
    assert!(violations(&text.replace("0..10", "4"), "A,U,2").contains("A is pinned on U at 1 h"));
}

#[test]
fn a_family_runs_only_while_its_partner_does() {
    let text = "horizon 6 h; unit U, V; material P, Q; family F { tasks A }; family G { tasks B }
        task A { produces P; duration 2 h; on U }; task B { produces 10 Q; duration 3 h; count 0..1; on V }
        run F only with G; maximize throughput";
    assert_eq!(solved(&plant(text))["objective"], 11);
    assert_eq!(solved(&plant(&text.replace("only ", "")))["objective"], 0);
    assert!(violations(text, "A,U,2\nB,V,0").contains("processes from 3 to 4 h with no batch of G"));
}

const LINE: &str = "let comes = 2 h; horizon 9 h; unit U, V; material Feed { initial 10 }; material P
    delivery 10 Feed at comes; order 20 P; minimize makespan
    task Make { consumes Feed; produces P; size 10; duration 2 h; on U }
    task Other { duration 1 h; count 1; on V }";
const PLAN: &str = "task,unit,start\nMake,U,0\nMake,U,2\nOther,V,3\n";

#[test]
fn rescheduling_moves_only_what_it_must_and_says_so() {
    let sandbox = Sandbox::with_plant(LINE);
    sandbox.write("plan.csv", PLAN);
    let solve = |until: &str| {
        sandbox.plantc(&["solve", "p.plant", "--freeze", "plan.csv", "--until", until, "--set", "comes=5 h"])
    };
    solve("1h")
        .exits(0)
        .says("2 kept, 1 moved, 0 added, 0 dropped")
        .says("Make on U at 2 h, size 10 → at 5 h (3 h later)");
    solve("3h").exits(2).says("no longer possible: with Make on U at 2 h, Feed falls to -10");
    solve("10h").exits(2).says("beyond the horizon");
    solve("2027-01-04").exits(2).says("when the plant starts");
}

#[test]
fn a_past_between_the_steps_keeps_the_grid() {
    // The second batch is under way, and ends between two steps.
    let plan = "task,unit,start\nMake,U,0.1234567\nMake,U,2.1234567\nOther,V,8\n";
    let frozen = plant(LINE).freeze("plan.csv", plan.as_bytes(), "3 h").unwrap();
    let report = solved(&frozen);
    assert_eq!((&report["objective"], &report["changes"]["kept"]), (&json!(4.1234567), &json!(2)));
    assert_eq!(report["changes"]["moved"][0]["after"]["start"], 3);
    let mut lp = Vec::new();
    frozen.compile(&CompileOptions::default()).unwrap().write(plantc::Format::Lp, &mut lp).unwrap();
    assert!(lp.len() < 10_000);
    let early = frozen.verify("s.csv", plan.replace("V,8", "V,1").as_bytes()).unwrap();
    assert_eq!(early.status(), Status::Infeasible);
    assert!(early.violations()[0].contains("frozen until 3 h"));
}

#[test]
fn a_changeover_in_the_past_counts_only_if_it_had_begun() {
    let text = "horizon 9 h; unit U; changeover on U { * -> *: 2 h }
        task A, B { duration 1 h; count 1; on U }; minimize makespan";
    for (plan, makespan) in [("A,U,0\nB,U,5", 4), ("A,U,0", 5)] {
        let frozen =
            plant(text).freeze("plan.csv", format!("task,unit,start\n{plan}").as_bytes(), "2 h").unwrap();
        assert_eq!(solved(&frozen)["objective"], makespan);
    }
}

#[test]
fn dates_come_from_tables_rules_and_a_planner() {
    let sandbox = Sandbox::with_plant(
        "starts 2027-01-04 06:00; horizon 1 d; unit U; material P; table orders from \"orders.csv\"
        for o in orders { order 1 P due o.due }; job J { stage { produces P; duration 2 h; on U } }
        require start of J >= 2027-01-04 08:00; minimize makespan",
    );
    sandbox.write("orders.csv", "due\n2027-01-04 10:00\n");
    sandbox.plantc(&["solve", "p.plant", "-o", "out.csv"]).exits(0).says("makespan 4 h");
    sandbox.plantc(&["verify", "p.plant", "out.csv"]).exits(0);
    sandbox.write("plan.csv", "Task;Unit;Start date;Start time\nJ;U;2027-01-04;08:00\n");
    sandbox.plantc(&["verify", "p.plant", "plan.csv"]).exits(0);
    sandbox.write("plan.csv", "task,unit,start,start_date\nJ,U,2,2027-01-04 09:00\n");
    sandbox.plantc(&["verify", "p.plant", "plan.csv"]).exits(2).says("the time beside it is 2 h");
    sandbox.write("plan.csv", "task,unit,start\nJ,U,04.01.2027 08:00\n");
    sandbox.plantc(&["verify", "p.plant", "plan.csv"]).exits(0);
    sandbox.write("plan.csv", "task,unit,start\nJ,U,04/01/2027 08:00\n");
    sandbox.plantc(&["verify", "p.plant", "plan.csv"]).exits(2).says("dates day/month/year");
}

#[test]
fn a_breakdown_names_the_batch_that_it_hits() {
    let frozen =
        |breakdown: &str| plant(&format!("{LINE}\n{breakdown}")).freeze("plan.csv", PLAN.as_bytes(), "1 h");
    for breakdown in
        ["closed on U from 1.5 h to 3 h", "maintenance Repair { on U; duration 1 h; start 1.5 h }"]
    {
        let error = frozen(breakdown).err().unwrap().to_string();
        assert!(error.contains("no longer possible") && error.contains("Make"), "{error}");
    }
    let report = solved(&frozen("maintenance Repair { on U; duration 1 h; start 2 h }").unwrap());
    assert_eq!((&report["objective"], &report["changes"]["added"][0]["name"]), (&json!(5), &json!("Repair")));
}

#[test]
fn a_solver_outside_gets_the_frozen_model() {
    let sandbox = Sandbox::with_plant(LINE);
    sandbox.write("plan.csv", PLAN);
    let compile = ["compile", "p.plant", "-f", "stn", "-o", "-", "--freeze", "plan.csv"];
    sandbox.plantc(&compile).exits(2).says("--until");
    sandbox.plantc(&[&compile[..], &["--until", "1h"]].concat()).exits(0).says("pin(Make,U,1)");
}

#[test]
fn charts_show_dates_closed_hours_and_pauses() {
    let plant = plant(&format!("starts 2027-01-04; {}", LONG.replace("count 1", "pausable")));
    let solution = plant.verify("s.csv", b"task,unit,start\nWork,U,2027-01-04").unwrap();
    let (text, svg) = (solution.to_text(100), solution.to_svg());
    assert!(["Fri 8 Jan", "== paused", "closed"].iter().all(|part| text.contains(part)), "{text}");
    assert!(["Fri 8 Jan", r#"class="paused""#, r#"class="closed""#].iter().all(|part| svg.contains(part)));
}

#[test]
fn a_soft_order_takes_costs_in_the_unit_of_its_material() {
    let text =
        "horizon 2 h; material P { initial 500 kg }; unit U; task A { duration 1 h; on U }; minimize cost
        delivery 250 kg P at 2 h; order 1 t P due 0 { late_cost 4 per t per h; shortfall_cost 100 per t }";
    assert_eq!(solved(&plant(text))["objective"], 2 + 25);
}
