use std::collections::BTreeSet;

use crate::language::check::plant;

/// Uses every statement.
const PLANT: &str = "horizon 10 h
maximize profit
unit Mixer { last_ran Mix }
unit Filler
material Feed { initial unlimited; price 2 }
material Red
material Cans { price 10; storage 500; minimum 0; holding_cost 0.1 per h }
tank Day { holds Red; capacity 100; initial 20 Red }
pipe Mixer -> Day
resource Steam { capacity 40; capacity 20 from 5 h to 8 h; price 0.1 }
task Mix { consumes Feed; produces Red after 1 h; duration 2 h; size 0..80; uses Steam 3; on Mixer }
task Fill { consumes Red; produces Cans; duration 1 h; size 5..50; cost 4; count 0..3; on Filler }
task Rinse { duration 1 h; on Mixer }
job Lot { count 2; due 7 h; stage A { on Mixer; duration 3 h }; stage B { on Filler; duration 4 h } }
family Wet { tasks Mix, Fill }
group All { families Wet }
changeover on Mixer { Mix -> Lot: 1 h, cost 5; Lot -> Mix: task Rinse }
maintenance Inspect { on Mixer; duration 5 h; start 1 h..4 h }
delivery 5 Cans at 3 h
order 30 Cans due 8 h";

fn edited(from: &str, to: &str) -> String {
    assert!(PLANT.contains(from), "{from}");
    plant(&PLANT.replacen(from, to, 1)).fingerprint()
}

/// If this fails, model files that users have stored no longer match their plants. Mend the facts, not the test.
#[test]
fn a_fingerprint_is_the_same_in_every_release() {
    assert_eq!(plant(PLANT).fingerprint(), "e3fad5499edc8925");
}

#[test]
fn spelling_is_no_part_of_the_meaning() {
    let original = plant(PLANT).fingerprint();
    assert_eq!(plant(&PLANT.lines().rev().collect::<Vec<_>>().join("\n")).fingerprint(), original);
    for (from, to) in [
        ("horizon 10 h", "plant \"Title\" # a comment\nlet n = 600; horizon n * 1 min; step 1 h"),
        ("0.1 per h", "2.4 per d"),
        ("material Red", "material Red { price 0 }"),
        ("tasks Mix, Fill", "tasks Fill, Mix"),
        ("order 30 Cans due 8 h", "order 10 Cans due 8 h; order 20 Cans due 480 min"),
        ("duration 1 h; on Mixer", "on Mixer { duration 1 h; size 1 }"),
    ] {
        assert_eq!(edited(from, to), original, "{to}");
    }
}

#[test]
fn every_change_of_meaning_gives_another_fingerprint() {
    let mut seen = BTreeSet::from([plant(PLANT).fingerprint()]);
    for (from, to) in [
        ("horizon 10 h", "horizon 11 h"),
        ("horizon 10 h", "horizon 10 h; step 30 min"),
        ("horizon 10 h", "horizon 10 h; forbid swaps"),
        ("maximize profit", "maximize profit - 2 * makespan"),
        ("last_ran Mix", "last_ran Lot"),
        ("unit Filler", "unit Filler, Spare"),
        ("initial unlimited", "initial 900"),
        ("storage 500", "storage 500 or in_unit"),
        ("minimum 0", "minimum 1"),
        ("capacity 100", "capacity 90"),
        ("initial 20 Red", "initial 21 Red"),
        ("pipe Mixer -> Day", "pipe Mixer -> Day; pipe Mixer -> Filler"),
        ("to 8 h", "to 9 h"),
        ("Red after 1 h", "Red"),
        ("duration 2 h", "duration 2 h + 0.01 h * size"),
        ("size 5..50", "size 6..50"),
        ("Steam 3", "Steam 3 * size"),
        ("cost 4", "cost 4.000001"),
        ("count 0..3", "count 1..3"),
        ("count 2", "count 2; release 1 h"),
        ("count 2", "count 2; storage zero_wait"),
        ("due 7 h", "deadline 7 h"),
        ("tasks Mix, Fill", "tasks Mix, Fill; consecutive"),
        ("cost 5", "cost 5 or 3 batches"),
        ("task Rinse }", "forbidden }"),
        ("start 1 h..4 h", "start 1 h..5 h"),
        ("start 1 h..4 h", "every 6 h"),
        ("start 1 h..4 h", "start 1 h..4 h; resets changeover"),
        ("start 1 h..4 h", "start 1 h..4 h; separates All"),
        ("delivery 5 Cans at", "order 5 Cans due"),
    ] {
        assert!(seen.insert(edited(from, to)), "{to}");
    }
}
