use super::{expect, plant};

#[test]
fn each_quantity_has_the_value_that_the_schedule_gives_it() {
    let base = "material M; task T { produces 0.5 M; duration 1 h; size 0..10; on U, V }
        job J { stage { on W; duration 1 h }; stage { on W; duration 2 h } }";
    let schedule = "T U 0 1 10; T U 1 2 4; T V 2 3 6; J.1 W 1 2; J.2 W 4 6";
    let values = [
        ("batches of T", "3", "2"),
        ("batches of T on V", "1", "2"),
        ("amount of M", "10", "20"),
        ("stock of M at 2 h", "7", "5"),
        ("stock of M at 90 min", "5", "7"),
        ("stock of M", "10", "7"),
        ("start of J", "1 h", "4 h"),
        ("end of J - start of J", "5 h", "3 h"),
    ];
    for (quantity, right, wrong) in values {
        expect(&plant(&format!("{base}\nrequire {quantity} = {right}")), schedule, &[]);
        expect(&plant(&format!("{base}\nrequire {quantity} = {wrong}")), schedule, &["requirement"]);
    }
}

#[test]
fn connectives_follow_their_truth_tables() {
    type Table = fn(bool, bool) -> bool;
    let (a, b) = ("batches of A >= 1", "amount of M > 0");
    let rules: [(String, Table); 6] = [
        (format!("{a} and {b}"), |a, b| a && b),
        (format!("either {a} or {b}"), |a, b| a || b),
        (format!("{a} implies {b}"), |a, b| !a || b),
        (format!("not {a} and {b}"), |a, b| !a && b),
        (format!("not ({a} and not {b})"), |a, b| !a || b),
        ("batches of A != amount of M".to_owned(), |a, b| a != b),
    ];
    for (rule, holds) in rules {
        let plant = plant(&format!(
            "material M; task A {{ duration 1 h; on U }}; task B {{ produces M; duration 1 h; on V }}; require {rule}"
        ));
        for (a, b, schedule) in [
            (false, false, ""),
            (true, false, "A U 0 1"),
            (false, true, "B V 0 1"),
            (true, true, "A U 0 1; B V 0 1"),
        ] {
            expect(&plant, schedule, if holds(a, b) { &[] } else { &["requirement"] });
        }
    }
}

#[test]
fn a_broken_rule_is_shown_with_its_figures() {
    let plant = plant(
        "job J { stage { on U; duration 2 h } }; task T { duration 1 h; on V }; require batches of T > 0 implies end of J <= 3 h",
    );
    let replay = expect(&plant, "T V 0 1; J.1 U 4 6", &["requirement"]);
    let message =
        "the plant requires batches of T <= 0 or end of J <= 3 h, but batches of T is 1 and end of J is 6 h";
    assert_eq!(replay.violations[0].message, message);
}
