//! What a newcomer writes before looking it up, and what `check` then says.

use crate::harness::{Output, Sandbox};

fn check(lines: &str) -> Output {
    let plant = format!("starts 2027-03-01; horizon 2 d; unit U; minimize cost; material P\n{lines}");
    Sandbox::with_plant(&plant).plantc(&["check", "p.plant"])
}

#[test]
fn a_habit_is_answered_with_the_way_to_say_it() {
    for (line, help) in [
        ("task T { produces 95% P }", "such as 0.95 for 95%"),
        ("task T { size up to 60 }", "a range has two dots"),
        ("shifts { Mon-Fri }", "a range has two dots"),
        ("shifts { Mon..Fri 06:00-22:00 }", "a range has two dots"),
        ("maintenance M { start between 2 h and 4 h }", "a range has two dots"),
        ("task T { on U1..U3 }", "list every name"),
        ("task T { duration 4 h 30 min }", "`4 h + 30 min`"),
        ("task T { uses 1 Crew }", "the amount follows the resource"),
        ("task T { uses Crew for 30 min }", "`for first 20 min`"),
        ("task T { consumes 2 kg/L P; duration 1 h; on U }", "in a task with a `size`"),
        ("job J { due Tue 18:00 }", "write the date in full"),
        ("job J { lots 2 }", "did you mean `count`?"),
        ("no swaps", "forbid swaps"),
        ("material Q { storage none }", "`in_unit` if it may wait"),
        ("changeover on U { A <-> B: 1 h }", "a rule for each direction"),
        ("task Rinse { duration 1 h; on U }; changeover on U { * -> *: Rinse }", "write `task Rinse`"),
    ] {
        check(line).exits(1).says(help);
    }
}

#[test]
fn a_parameter_may_have_the_name_of_a_habit() {
    check("let none = 0; material Q { storage none }; task T { produces P; duration 1 h; on U }").exits(0);
}

#[test]
fn only_a_batch_that_can_be_empty_is_said_to_dodge_a_changeover() {
    for (grey, more, warned) in [
        ("count 1", "", true),
        ("count 1", "order 5 P", false),
        ("count 1", "order 5 P { late_cost 1 per h }", false),
        ("count 1", "order 5 P { shortfall_cost 1 }", true),
        ("count 1", "order 5 P; delivery 5 P at 0", true),
        ("count 1", "order 5 P; tank T { holds P; capacity 20; initial 5 }", true),
        ("count 1", "order 5 P; unit V; task Other { produces P; duration 1 h; on V }", true),
        ("count 0..2", "order 10 P", true),
        ("count 0..2", "order 11 P", false),
        ("cost 0", "order 11 P", true),
    ] {
        let output = check(&format!(
            "task Black, White {{ duration 1 h; on U }}
            task Grey {{ produces P; duration 1 h; size 0..10; {grey}; on U }}
            changeover on U {{ Black -> White: 5 h; White -> Grey: 1 h or 2 batches }}
            {more}"
        ));
        let said = output.exits(0).stderr;
        for warning in ["an empty batch of Grey can dodge", "empty batches of Grey count"] {
            assert_eq!(said.contains(warning), warned, "{grey}, {more}: {said}");
        }
    }
}
