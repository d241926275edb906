//! Plants with periods, from the command line.

use crate::harness::{Sandbox, assert_close, model, repository};

/// Two pairs that are quick to change within, and slow to change between.
const PAIRS: &str = "minimize cost
unit Line
material A, B, C, D { storage 2 }
task MakeA { produces A; duration 1 h; count 0..1; on Line }
task MakeB { produces B; duration 1 h; count 0..1; on Line }
task MakeC { produces C; duration 1 h; count 0..1; on Line }
task MakeD { produces D; duration 1 h; count 0..1; on Line }
changeover on Line {
  * -> *: 3 h, cost 30
  MakeA -> MakeB: 1 h, cost 1; MakeB -> MakeA: 1 h, cost 1
  MakeC -> MakeD: 1 h, cost 1; MakeD -> MakeC: 1 h, cost 1
}
";

/// Every period ends with another product than the last, and a wash-down does not fit the closed hours.
const WASHED: &str = "minimize cost
unit Line { last_ran MakeB }
material A, B, C
task MakeA { produces A; size 0..4; duration 2 h; cost 5 + size; on Line }
task MakeB { produces B; size 0..4; duration 1 h; cost 3; on Line }
task MakeC { produces C; size 0..4; duration 1 h; cost 4; on Line }
family Plain { tasks MakeA, MakeB }; family Nutty { tasks MakeC }
group G1 { families Plain }; group G2 { families Nutty }
changeover on Line { * -> *: 1 h, cost 7 }
maintenance Wash { on Line; duration 3 h; every 12 h; resets changeover; separates G1, G2 }
";

type Demand<'a> = &'a [(u32, &'a str, u32)];

fn planned(line: &str, periods: u32, hours: u32, demand: Demand) -> String {
    let demand = demand
        .iter()
        .map(|(amount, material, period)| format!("demand {amount} {material} in period {period}\n"));
    format!(
        "{line}horizon {} h\nperiods of 10 h {{ hours {hours} h }}\n{}",
        10 * periods,
        demand.collect::<String>()
    )
}

/// The same as one ordinary plant.
fn detailed(line: &str, periods: u32, hours: u32, demand: Demand) -> String {
    let orders = demand
        .iter()
        .map(|(amount, material, period)| format!("order {amount} {material} due {} h\n", 10 * period));
    let closed = (0..periods)
        .map(|period| format!("closed from {} h to {} h\n", 10 * period + hours, 10 * period + 10));
    format!("{}horizon {} h\n{}", line, 10 * periods, orders.chain(closed).collect::<String>())
}

fn objective(sandbox: &Sandbox, args: &[&str]) -> f64 {
    sandbox.plantc(&[args, &["--json"]].concat()).exits(0).json()["objective"].as_f64().unwrap()
}

const ALL_AT_ONCE: Demand = &[(1, "A", 1), (1, "B", 1), (1, "C", 1), (1, "D", 1)];

#[test]
fn a_plan_reaches_the_optimum_of_a_detailed_model_of_the_whole_horizon() {
    let cases: [(&str, u32, u32, Demand); 4] = [
        (PAIRS, 1, 9, ALL_AT_ONCE),
        (PAIRS, 3, 6, &[(1, "A", 1), (1, "B", 2), (1, "C", 2), (1, "D", 3), (2, "A", 3)]),
        (WASHED, 2, 8, &[(6, "A", 1), (2, "B", 1), (3, "C", 2), (4, "B", 2)]),
        (WASHED, 2, 9, &[(3, "A", 1), (2, "C", 1), (5, "A", 2), (1, "B", 2)]),
    ];
    for (line, periods, hours, demand) in cases {
        // A `count` would hold for each period in the one, and for the whole horizon in the other.
        let line = &line.replace("count 0..1;", "");
        let sandbox = Sandbox::with_plant(&planned(line, periods, hours, demand));
        sandbox.write("whole.plant", detailed(line, periods, hours, demand));
        let best = objective(&sandbox, &["solve", "whole.plant", "-f", "stn"]);
        assert_close(objective(&sandbox, &["solve", "p.plant"]), best, &format!("{demand:?}"));
        assert_close(objective(&sandbox, &["solve", "p.plant", "--schedule"]), best, "scheduled");
    }
}

#[test]
fn sub_cycles_promise_too_much_and_cuts_mend_that() {
    let sandbox = Sandbox::with_plant(&planned(PAIRS, 1, 9, ALL_AT_ONCE));
    let published =
        sandbox.plantc(&["solve", "p.plant", "-O0", "--json"]).says("period 1 has a sub-cycle of").json();
    assert_eq!((&published["status"], &published["bound"]), (&"unknown".into(), &3.into()));
    assert!(published["objective"].is_null());
    assert_eq!(objective(&sandbox, &["solve", "p.plant"]), 32.0);

    // In 7 h the published model fits all four, which the line cannot. One must be made a period earlier.
    let late: Vec<_> = ALL_AT_ONCE.iter().map(|&(amount, material, _)| (amount, material, 2)).collect();
    let sandbox = Sandbox::with_plant(&planned(PAIRS, 2, 7, &late));
    let best = objective(&sandbox, &["solve", "p.plant"]);
    let scheduled = sandbox
        .plantc(&["solve", "p.plant", "-O0", "--schedule", "--json"])
        .exits(0)
        .says("cuts, the plan's bound is")
        .json();
    assert_eq!(scheduled["objective"], best);
    assert!(scheduled["bound"].as_f64().unwrap() < best);
}

const TRADE: &str = "horizon 3 w; maximize profit; amounts in t
periods of 1 w { hours 20 h; hours 5 h in period 1; overtime_days 1; overtime_hours 5 h; overtime_cost 100 }
unit Line
material Milk { initial 10; purchase_price 2 per t; purchase_limit 30 t }
material Cheese { price 30; extra_sales 4000 kg in period 3; backlog_limit 4; backlog_cost 3 per t per w; handling_cost 1; holding_cost 1 per w }
task Curdle { consumes Milk; produces Cheese; size 0..50; duration 1 h/t * size; count 0..1; on Line }
demand 12 t Cheese";

/// Period 1 works overtime and owes 2, which period 2 catches up. 40 are sold, and 30 of milk purchased.
const PROFIT: f64 = 40.0 * 30.0 - 100.0 - 2.0 * 3.0 - 30.0 * 2.0 - 40.0;

#[test]
fn a_plan_is_written_in_every_format_and_reads_back() {
    let sandbox = Sandbox::with_plant(TRADE);
    for more in [&[][..], &["--schedule"]] {
        let solve =
            ["solve", "p.plant", "-o", "plan.json", "-o", "plan.csv", "-o", "plan.svg", "-o", "plan.html"];
        sandbox
            .plantc(&[&solve, more].concat())
            .exits(0)
            .says("using planning")
            .says("Backlog")
            .says("-100.00");
        for file in ["plan.json", "plan.csv"] {
            assert_close(objective(&sandbox, &["verify", "p.plant", file]), PROFIT, file);
            assert_eq!(
                sandbox.read(file).contains("end\"") || sandbox.read(file).contains(",end"),
                !more.is_empty()
            );
        }
        assert!(sandbox.read("plan.svg").contains("Stock against its limits"));
        assert!(sandbox.read("plan.html").contains("Extra sales"));
    }
    assert_close(objective(&sandbox, &["solve", "p.plant", "--start", "plan.csv"]), PROFIT, "started");
    sandbox.write("less.plant", TRADE.replace("overtime_days 1", "overtime_days 0"));
    sandbox.plantc(&["verify", "less.plant", "plan.csv"]).exits(1).says("period 1: it has 1 overtime day");
    sandbox.plantc(&["diff", "p.plant", "less.plant"]).exits(1).says("overtime days");
}

#[test]
fn both_levels_read_back_from_cbc() {
    let washed = planned(WASHED, 2, 7, &[(6, "A", 1), (3, "C", 2)]);
    for (text, published, optimum) in [(TRADE, PROFIT, PROFIT), (&washed, 27.0, 20.0)] {
        let sandbox = Sandbox::with_plant(text);
        for (level, file) in [("-O0", "m.lp"), ("-O0", "m.mps"), ("-O1", "m.lp"), ("-O1", "m.mps")] {
            sandbox.plantc(&["compile", "p.plant", level, "-o", file]).exits(0);
            sandbox.run("cbc", &[file, "solve", "solution", "m.sol"]).exits(0);
            let found = objective(&sandbox, &["read", "p.plant", "m.sol", "--model", file]);
            // Only `-O1` sees that a wash-down can stand in for the changeover from the last batch.
            assert_close(found, if level == "-O0" { published } else { optimum }, file);
        }
    }
}

#[test]
fn demand_that_cannot_be_met_names_the_period_and_what_it_lacks() {
    let solve = |text: &str| Sandbox::with_plant(text).plantc(&["solve", "p.plant"]).exits(1);
    solve(&planned(PAIRS, 1, 7, ALL_AT_ONCE)).says("period 1 lacks 2 h on Line");
    solve(&format!("{TRADE}\ndemand 20 Cheese in period 2")).says("period 2 lacks 5 h on Line");
    solve(&planned(PAIRS, 2, 7, &[(3, "A", 2)])).says("period 2 lacks 1 of A");
}

#[test]
fn what_cannot_be_planned_is_refused() {
    for (more, refusal) in [
        ("order 1 Cheese", "cannot express an order"),
        ("closed from 1 h to 2 h", "takes its working hours from `hours`"),
        ("require stock of Cheese at 1 h >= 1", "which ends no period"),
        ("maintenance M { on Line; duration 1 h }", "maintenance that happens once"),
        ("task Rest { pausable; duration 1 h; on Line }", "a batch that pauses"),
        ("demand 1 Cheese in period 4", "there is no period 4"),
        ("material X { extra_sales 1; extra_sales 2 }", "stated twice"),
        ("material X { purchase_limit 1 }", "no `purchase_price`"),
    ] {
        let sandbox = Sandbox::with_plant(&format!("{TRADE}\n{more}"));
        sandbox.write("plan.csv", "period,kind,days\n1,overtime,0\n");
        sandbox.plantc(&["solve", "p.plant"]).exits(2).says(refusal);
        sandbox.plantc(&["verify", "p.plant", "plan.csv"]).exits(2).says(refusal);
    }
    let sandbox = Sandbox::with_plant(TRADE);
    sandbox
        .plantc(&["solve", "p.plant", "-f", "stn"])
        .exits(2)
        .says("`stn` cannot express a plan over periods");
    sandbox.plantc(&["solve", &model("kondili"), "-f", "planning"]).exits(2);
    sandbox.plantc(&["solve", &model("kondili"), "--schedule"]).exits(2).says("is for a plant with periods");
    Sandbox::with_plant(&TRADE.replace("3 w", "20 d"))
        .plantc(&["check", "p.plant"])
        .says("not a whole number of periods");
}

#[test]
fn the_food_plant_runs_from_its_tables_to_a_schedule() {
    let (sandbox, plant) = (Sandbox::new(), repository("models/food_plan/plan.plant"));
    let solve = [
        "solve",
        &plant,
        "--set",
        "weeks=2",
        "--schedule",
        "--gap",
        "10%",
        "--threads",
        "1",
        "-o",
        "plan.csv",
    ];
    let profit = objective(&sandbox, &solve);
    assert_close(
        objective(&sandbox, &["verify", &plant, "--set", "weeks=2", "plan.csv"]),
        profit,
        "read back",
    );
}

#[test]
fn an_amount_takes_no_more_batches_than_it_needs() {
    let line = "minimize cost; unit U; material A { storage 0 }; task T { produces A; size 0..2; duration 1 h; on U }\n";
    Sandbox::with_plant(&planned(line, 1, 10, &[(5, "A", 1)]))
        .plantc(&["solve", "p.plant"])
        .exits(0)
        .says("3 batches");
}
