use crate::language::check::plant;
use crate::output::schedule_file;
use crate::verify::Verified;
use crate::verify::plan::Review;

const PLANT: &str = "horizon 48 h; maximize profit
periods of 24 h { hours 10 h; overtime_days 1; overtime_hours 4 h; overtime_cost 30; changeover_cost 2 per h }
unit Line, Spare
material Raw { initial 3; purchase_price 1; purchase_limit 5 }
material Water { initial unlimited; price 0.5 }
material A { price 10; storage 3; holding_cost 0.25 per h; handling_cost 1; backlog_limit 1; backlog_cost 7 per d; extra_sales 1 }
material B { price 20; initial 1; minimum 1; least_production 1 in period 1 }
material C
task MakeA { consumes Raw, 2 Water; produces A; size 1..6; duration 1 h * size; cost 3; count 0..2; on Line }
task MakeB { produces B; size 0..9; duration 1 h * size; on Line }
task MakeC { produces C; duration 1 h; on Line }
task Nuts { duration 1 h; on Line }
family Plain { tasks MakeA, MakeB; consecutive }
family Nutty { tasks Nuts }
group G1 { families Plain }; group G2 { families Nutty }
changeover on Line { * -> *: 1 h, cost 5; MakeB -> MakeC: forbidden }
maintenance Wash { on Line; duration 2 h; every 9 h; resets changeover; separates G1, G2 }
demand 4 A in period 1; demand 2 B";

const PLAN: &str = "period,kind,task,unit,material,size,days,start
1,batch,MakeA,Line,,3,,
1,batch,MakeB,Line,,2,,
1,maintenance,Wash,Line,,,,
1,sale,,,A,3,,
1,sale,,,B,2,,
2,overtime,,,,,1,
2,purchase,,,Raw,4,,
2,batch,MakeB,Line,,2,,
2,batch,MakeA,Line,,4,,
2,sale,,,A,1,,
2,extra_sale,,,A,1,,
2,sale,,,B,2,,
";

fn replay(text: &str, plan: &str) -> Review {
    let plant = plant(text);
    let decisions = schedule_file::read(&plant, "plan.csv", plan.as_bytes()).unwrap();
    Verified::of(&plant, &decisions).review().unwrap().clone()
}

fn kinds(replay: &Review) -> Vec<&'static str> {
    replay.violations.iter().map(|found| found.kind).collect()
}

#[test]
fn a_valid_plan_is_valued_part_by_part() {
    let replay = replay(PLANT, PLAN);
    assert_eq!(replay.violations, []);
    let money = replay.money;
    assert_eq!(money.sales, 130.0);
    assert_eq!(money.costs().map(|(_, cost)| cost), [7.0, 4.0, 6.0, 7.0, 12.0, 14.0, 30.0, 7.0, 0.0, 0.0]);
    assert_eq!(replay.objective, 43.0);
}

#[test]
fn each_kind_of_violation_is_found() {
    let (wash, first) = ("1,maintenance,Wash,Line,,,,\n", "1,batch,MakeB,Line,,2,,\n");
    let after = |more: &str| format!("{first}{more}\n");
    for (kind, from, to) in [
        ("overtime", "2,overtime,,,,,1", "2,overtime,,,,,2".to_owned()),
        ("hours", first, after("1,maintenance,Wash,Line\n1,batch,Nuts,Line,,1\n1,batch,MakeC,Line,,1")),
        ("hours", wash, wash.repeat(10)),
        ("unit", first, after("1,batch,MakeC,Spare,,1")),
        ("unit", first, after("1,maintenance,Wash,Spare")),
        ("size", "1,batch,MakeA,Line,,3", "1,batch,MakeA,Line,,2.5\n1,batch,MakeA,Line,,0.5".to_owned()),
        ("count", "1,batch,MakeA,Line,,3,,\n", "1,batch,MakeA,Line,,1\n".repeat(3)),
        ("forbidden-sequence", first, after("1,batch,MakeC,Line,,1")),
        ("separation", first, after("1,batch,Nuts,Line,,1")),
        ("consecutive", first, format!("{wash}{first}")),
        ("maintenance-overdue", "2,batch,MakeB,Line,,2", "2,batch,MakeB,Line,,5".to_owned()),
        ("stock", "2,batch,MakeB,Line,,2", "2,batch,MakeB,Line,,1".to_owned()),
        ("stock", "2,batch,MakeA,Line,,4", "2,batch,MakeA,Line,,5.5\n2,purchase,,,Raw,1".to_owned()),
        ("sales", "2,sale,,,A,1", "2,sale,,,A,2".to_owned()),
        ("backlog", "2,sale,,,A,1", "2,sale,,,A,0.5".to_owned()),
        ("extra-sales", "2,extra_sale,,,A,1", "2,extra_sale,,,A,2".to_owned()),
        ("purchase", "Raw,4", "Raw,6".to_owned()),
        ("untimed", first, "1,batch,MakeB,Line,,2,,4\n".to_owned()),
    ] {
        assert!(PLAN.contains(from), "{from}");
        let found = kinds(&replay(PLANT, &PLAN.replacen(from, &to, 1)));
        assert!(found.contains(&kind), "{to}: {found:?}");
    }
    for (kind, from, to) in [
        ("least-production", "least_production 1", "least_production 3"),
        ("backlog", "backlog_limit 1", "backlog_limit 0.5"),
        ("stock", "storage 3", "storage 1"),
    ] {
        assert_eq!(kinds(&replay(&PLANT.replace(from, to), PLAN)), [kind]);
    }
}

#[test]
fn the_state_of_a_line_crosses_the_boundary() {
    let unwashed = PLAN.replace("1,maintenance,Wash,Line,,,,\n", "");
    assert_eq!(kinds(&replay(PLANT, &unwashed)), ["maintenance-overdue"; 2]);
    let seldom = PLANT.replace("every 9 h", "every 48 h");
    assert_eq!(replay(&seldom, &unwashed).objective, 43.0);
    let first_in_two =
        |task: &str| unwashed.replace("2,batch,MakeB", &format!("2,batch,{task},Line,,1\n2,batch,MakeB"));
    assert_eq!(kinds(&replay(&seldom, &first_in_two("MakeC"))), ["forbidden-sequence"]);
    assert_eq!(kinds(&replay(&seldom, &first_in_two("Nuts")))[0], "separation");
}

#[test]
fn a_plan_with_times_is_replayed_as_a_schedule() {
    let timed = |starts: [f64; 5]| {
        let mut starts = starts.into_iter();
        let line = |line: &str| {
            if line.contains(",Line,") {
                format!("{line}{}\n", starts.next().unwrap())
            } else {
                format!("{line}\n")
            }
        };
        replay(PLANT, &PLAN.lines().map(line).collect::<String>())
    };
    let valid = timed([0.0, 4.0, 22.0, 24.0, 27.0]);
    assert_eq!(valid.violations, []);
    assert_eq!(valid.timed.unwrap().1.schedule.batches.len(), 4);
    assert_eq!(kinds(&timed([0.0, 4.0, 6.0, 24.0, 27.0])), ["maintenance-overdue"]);
    assert!(kinds(&timed([0.0, 3.5, 22.0, 24.0, 27.0])).contains(&"order-of-steps"));
    assert!(kinds(&timed([0.0, 9.0, 22.0, 24.0, 27.0])).contains(&"closed"));
}
