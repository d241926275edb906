//! Changeovers, maintenance and families.

use super::*;
use crate::verify::ActivityKind;

fn line(text: &str) -> Plant {
    plant(&format!("task A, B, C, Rinse {{ on U, V; duration 1 h }}\n{text}"))
}

#[test]
fn a_changeover_lies_between_consecutive_batches() {
    let plant = line("changeover on U { A -> B: 2 h, cost 5; B -> A: forbidden }");
    assert_eq!(expect(&plant, "A U 0 1; B U 3 4", &[]).objective, 5.0);
    assert_eq!(expect(&plant, "A U 0 1; C U 1 2; B U 2 3", &[]).objective, 0.0);
    let replay = expect(&plant, "A U 0 1; B U 2 3", &["changeover"]);
    assert_eq!(replay.violations[0].message, "on U, the change from A to B at 2 h takes 2 h; the gap is 1 h");
    expect(&plant, "B U 0 1; A U 9 10", &["forbidden-sequence"]);
    expect(&plant, "B V 0 1; A V 1 2", &[]);
}

#[test]
fn a_listed_changeover_is_checked() {
    let plant = line("changeover on U { A -> B: 2 h }");
    let replay = expect(&plant, "A U 0 1; B U 5 6; changeover U 2 4; changeover U 7 8", &[]);
    assert_eq!(replay.schedule.changeovers, schedule(&plant, "changeover U 2 4").changeovers);
    expect(&plant, "A U 0 1; B U 5 6; changeover U 2 3", &["changeover"]);
    expect(&plant, "A U 0 1; B U 5 6; changeover U 4 6", &["overlap"]);
    expect(&plant, "changeover U 9 11", &["horizon"]);
}

#[test]
fn the_last_batch_before_time_0_counts() {
    let plant =
        line("unit X { last_ran D }; task D, E { on X; duration 1 h }; changeover on X { * -> *: 1 h }");
    expect(&plant, "D X 0 1", &[]);
    expect(&plant, "E X 1 2", &[]);
    expect(&plant, "E X 0 1", &["changeover"]);
}

#[test]
fn batches_back_to_back_waive_a_changeover() {
    let plant = line("changeover on U { A -> B: 1 h, cost 5 or 2 batches; A -> C: forbidden or 2 batches }");
    let replay = expect(&plant, "A U 0 1; B U 4 5; B U 5 6; B U 6 7", &[]);
    let kinds = replay.activities.values().flatten().map(|activity| activity.kind);
    let diluting = kinds.filter(|kind| matches!(kind, ActivityKind::Processing { diluting: true, .. }));
    assert_eq!((replay.objective, diluting.count()), (0.0, 2));
    expect(&plant, "A U 0 1; B U 1 2; B U 3 4", &["changeover"]);
    expect(&plant, "A U 0 1; C U 1 2; C U 2 3", &[]);
    expect(&plant, "A U 0 1; C U 1 2; B U 2 3", &["forbidden-sequence"]);
}

#[test]
fn a_cleaning_task_leaves_the_last_product_as_it_was() {
    let plant = line("changeover on U { A -> B: task Rinse; A -> C: 2 h }");
    expect(&plant, "A U 0 1; Rinse U 1 2; B U 2 3", &[]);
    expect(&plant, "Rinse U 0 1; A U 1 2; Rinse V 2 3; B U 5 6", &["cleaning-missing"]);
    expect(&plant, "A U 0 1; Rinse U 2 3; C U 4 5", &["changeover"]);
    expect(&plant, "A U 0 1; Rinse U 2 3; C U 5 6", &[]);
}

#[test]
fn a_changeover_is_one_piece_around_maintenance() {
    let text = "changeover on U { A -> B: 2 h }; maintenance M { on U, V; duration 1 h; start 2 h }";
    expect(&line(text), "A U 0 1; B U 4 5", &["changeover"]);
    assert_eq!(expect(&line(text), "A U 0 1; B U 5 6", &[]).schedule.changeovers[0].start, 3.0);
    expect(&line(text), "A V 1.5 2.5", &["overlap"]);
    expect(&line(&text.replace("start", "resets changeover; start")), "A U 1 2; B U 3 4", &[]);
}

#[test]
fn maintenance_happens_once_in_its_window() {
    let plant = line("maintenance M { on U; duration 2 h; start 1 h..3 h }");
    expect(&plant, "M 3 5", &[]);
    expect(&plant, "M 4 6", &["maintenance-window"]);
    expect(&plant, "M 3 4", &["duration"]);
    expect(&plant, "M 1 3; M 3 5", &["maintenance-count"]);
    assert_eq!(expect(&plant, "A U 2 3", &[]).schedule.maintenance[0].start, 3.0);
    expect(&plant, "A U 2.5 3.5", &["maintenance-missing"]);
}

#[test]
fn a_place_is_found_that_suits_everything_else() {
    let start = |text: &str, batches: &str| expect(&line(text), batches, &[]).schedule.maintenance[0].start;
    let rule = "changeover on U { A -> B: 2 h, cost 5 }";
    assert_eq!(start(&format!("{rule}; maintenance M {{ on U; duration 1 h }}"), "A U 0 1; B U 3 4"), 4.0);
    assert_eq!(
        start(&format!("{rule}; maintenance M {{ on U; duration 1 h; start 2 h..3 h }}"), "A U 0 1; B U 4 5"),
        3.0
    );
    let resets = format!("{rule}; maintenance M {{ on U; duration 1 h; resets changeover }}");
    assert_eq!(start(&resets, "A U 3 4; B U 5 6"), 4.0);
    assert_eq!(start(&resets, "A U 3 4; B U 8 9"), 4.0);
    let two = "maintenance M { on U; duration 1 h; start 0..4 h }; maintenance N { on U; duration 2 h; start 0..5 h }";
    expect(&line(two), "A U 2 3; A U 4 5; A U 5 6", &[]);
    expect(&line(two), "A U 2 3; A U 3 4; A U 4 5; A U 5 6", &["maintenance-missing"]);
}

#[test]
fn recurring_maintenance_limits_the_end_of_a_batch() {
    let plant = line("maintenance M { on U, V; duration 1 h; every 3 h }");
    expect(&plant, "A U 2 3; M 4 5; A V 7 8", &[]);
    expect(&plant, "A U 2.5 3.5; A V 3 4; M 4 5", &["maintenance-overdue"]);
    expect(&plant, "M 4 5; A V 8 9", &["maintenance-overdue"]);
}

#[test]
fn only_cleaning_comes_between_a_consecutive_family() {
    let plant = line(
        "family F { tasks A, B; consecutive }; changeover on U { A -> B: task Rinse }
         maintenance M { on U; duration 1 h; every 10 h }",
    );
    expect(&plant, "C U 0 1; A U 1 2; Rinse U 2 3; B U 5 6; M 6 7; C V 0 1; A V 8 9", &[]);
    expect(&plant, "A U 0 1; C U 1 2; C U 2 3; B U 3 4", &["consecutive"]);
    expect(&plant, "A U 0 1; M 1 2; A U 2 3", &["consecutive"]);
}

#[test]
fn maintenance_separates_groups_across_its_units() {
    let text = "family FA { tasks A }; family FB { tasks B }; family FC { tasks C }
        group G { families FA, FB }; group H { families FB, FC }
        maintenance M { on U, V; duration 1 h; every 10 h; separates G, H }";
    expect(&line(text), "A U 0 1; B V 0 1; Rinse U 1 2; M 2 3; B U 3 4; C V 3 4", &[]);
    expect(&line(text), "A U 0 1; B U 1 2; C V 3 4; C V 4 5; M 5 6", &["separation"]);
    let once = line(&text.replace("every 10 h; ", ""));
    assert_eq!(expect(&once, "A U 2 3; C V 6 7", &[]).schedule.maintenance[0].start, 3.0);
    expect(&once, "A U 2 3; C V 3 4", &["maintenance-missing"]);
}

#[test]
fn the_search_for_places_agrees_with_trying_every_hour() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut valid = 0;
    for _ in 0..150 {
        let [m, n] = [0, 1].map(|_| {
            let extra = ["", "resets changeover", "separates G, H"][random.usize(..3)];
            let (units, earliest) = (["U", "U, V"][random.usize(..2)], random.u8(..5));
            format!("on {units}; duration 1 h; start {earliest} h..{} h; {extra}", earliest + random.u8(1..6))
        });
        let plant = line(&format!(
            "changeover on U, V {{ A -> B: 2 h, cost 3; B -> A: 1 h, cost 1; B -> C: forbidden }}
             family FA {{ tasks A; consecutive }}; family FC {{ tasks C }}; group G {{ families FA }}; group H {{ families FC }}
             maintenance M {{ {m} }}; maintenance N {{ {n} }}"
        ));
        let mut text = String::new();
        for (hour, unit) in (0..10).flat_map(|hour| [(hour, "U"), (hour, "V")]) {
            if let Some(task) = ["A", "B", "C"].get(random.usize(..12)) {
                text += &format!("{task} {unit} {hour} {};", hour + 1);
            }
        }
        let cost = |text: &str| {
            Some(verify(&plant, &schedule(&plant, text))).filter(Replay::is_valid).map(|r| r.objective)
        };
        let listed = (0..10).flat_map(|m| (0..10).map(move |n| format!("M {m} {}; N {n} {}", m + 1, n + 1)));
        let best = listed.filter_map(|places| cost(&format!("{text}{places}"))).reduce(f64::min);
        assert_eq!(cost(&text), best, "{m} | {n} | {text}");
        valid += usize::from(best.is_some());
    }
    assert!((30..120).contains(&valid), "{valid} valid plants say little");
}
