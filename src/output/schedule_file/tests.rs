use super::*;
use crate::schedule::{Outcome, Status};
use crate::verify::verify;

fn plant() -> Plant {
    crate::language::check::plant(
        r#"horizon 20 h; minimize cost; unit U, V, "=Rühr, 1"
        material M; tank T { holds M; capacity 50 }; order 5 M
        task Mix { on U; duration 1 h + 0.1 h * size; size 0..20; produces M }
        task "-Pack" { on "=Rühr, 1"; duration 1 h; size 2 }
        job J { stage { on U; duration 1 h }; stage Dry { on V; duration 2 h }; stage { on U; duration 1 h } }
        changeover on U { Mix -> J: 30 min, cost 4 }
        maintenance Wash { on U, V; duration 1 h }"#,
    )
}

const PLAN: &str = "Week 3\n\nUnit;Note;TASK;Start;End\nU;rush;Mix;0;2,5\nU;;J;180 min;\nV;;J;4;\nU;;J;6;\n\
    \"'=Rühr, 1\";;'-Pack;0,25;\nV;;Wash;9;\n";

const TABLE: &str = "\u{feff}kind,task,stage,lot,unit,start,end,size,material,from,to
batch,Mix,,,U,0,2.5,15,,,
batch,'-Pack,,,\"'=Rühr, 1\",0.25,1.25,2,,,
changeover,Mix -> J,,,U,2.5,3,,,,
transfer,,,,,2.5,,15,M,U,T
batch,J,1,1,U,3,4,1,,,
batch,J,Dry,1,V,4,6,1,,,
batch,J,3,1,U,6,7,1,,,
maintenance,Wash,,,U,9,10,,,,
maintenance,Wash,,,V,9,10,,,,
transfer,,,,,20,,5,M,T,
";

fn replay(plant: &Plant, text: &str) -> Replay {
    verify(plant, read(plant, "plan", text.as_bytes()).unwrap().schedule().unwrap())
}

/// The JSON and the CSV.
fn written(plant: &Plant, status: Status, replay: Option<&Replay>) -> [String; 2] {
    let result = replay.cloned().map(Verified::from);
    let report = Report { plant, outcome: &Outcome::new(status), result: result.as_ref(), against: None };
    [json(report), csv(report)]
}

fn errors(plant: &Plant, text: &str) -> Vec<String> {
    let problems = read(plant, "plan", text.as_bytes()).unwrap_err();
    problems
        .into_iter()
        .map(|problem| format!("{} | {}", problem.message, problem.help.unwrap_or_default()))
        .collect()
}

#[test]
fn a_planners_file_is_completed_and_reads_back_from_both_formats() {
    let plant = plant();
    let replay = replay(&plant, PLAN);
    assert_eq!(replay.violations, []);
    let files = written(&plant, Status::Feasible, Some(&replay));
    assert_eq!(files[1], TABLE);
    for file in &files {
        assert_eq!(read(&plant, "plan", file.as_bytes()).unwrap().schedule(), Some(&replay.schedule));
    }
    let document: serde_json::Value = serde_json::from_str(&files[0]).unwrap();
    let picked = ["/format", "/objective", "/bound", "/valid", "/batches/3", "/changeovers/0"];
    assert_eq!(
        picked.map(|path| document.pointer(path).unwrap().to_string()),
        [
            "1",
            "4",
            "null",
            "true",
            r#"{"task":"J","stage":"Dry","lot":1,"unit":"V","start":4,"end":6,"size":1}"#,
            r#"{"unit":"U","from":"Mix","to":"J","start":2.5,"end":3,"cost":4}"#
        ]
    );
}

#[test]
fn a_stage_has_several_spellings() {
    let plant = plant();
    let expected = read(&plant, "plan", b"task,unit,start\nJ.Dry,V,1.5").unwrap();
    for text in [
        "task,unit,start\nJ.2,V,1.5 hours",
        "Job,Stage,Unit,Start (min)\nJ,2,V,90",
        r#"[{"task":"J","stage":2,"unit":"V","start":"90min"}]"#,
    ] {
        assert_eq!(read(&plant, "plan", text.as_bytes()).unwrap(), expected, "{text}");
    }
}

#[test]
fn a_stage_that_does_not_follow_is_not_guessed() {
    let plant = crate::language::check::plant(
        "horizon 9 h; minimize cost; unit U; job J { count 2; stage { on U; duration 1 h }; stage { on U; duration 2 h } }",
    );
    assert!(replay(&plant, "task,unit,start,end\nJ,U,0,1\nJ,U,1,3\nJ,U,3,4\nJ,U,4,6").is_valid());
    let expected = "plan, row 3, column `task`: this batch of J could be J.1 or J.2 | name the stage";
    assert_eq!(errors(&plant, "task,unit,start\nJ,U,0\nJ,U,1"), [expected]);
}

#[test]
fn each_bad_cell_is_named() {
    assert_eq!(
        errors(
            &plant(),
            "task,unit,start,size\nMixx,U,0,1\nMix,U,08:30,1\nMix,U,1,\"1,234\"\nMix,,1,1\nMix,U,1,\n"
        ),
        [
            "plan, row 2, column `task`: the plant has no task, job or maintenance called `Mixx` | did you mean `Mix`?",
            "plan, row 3, column `start`: `08:30` is not a time | write the time since the start of the schedule, as in `1.5` for hours or `90 min`",
            "plan, row 4, column `size`: the separator in `1,234` could mark decimals or thousands | write `1,2340` for decimals, or `1234` for thousands",
            "plan, row 5, column `unit`: a value is needed here | ",
            "plan, row 6, column `task`: this batch of Mix has no size, and its size can vary | give it a `size`",
        ]
    );
}

#[test]
fn a_wrong_unit_is_left_to_the_verifier_and_the_invalid_schedule_reads_back() {
    let plant = plant();
    let replay = replay(&plant, "task,unit,start,size\nMix,V,0,10");
    assert_eq!(replay.violations[0].kind, "wrong-unit");
    for file in written(&plant, Status::Infeasible, Some(&replay)) {
        assert_eq!(read(&plant, "plan", file.as_bytes()).unwrap().schedule(), Some(&replay.schedule));
    }
}

#[test]
fn a_file_that_holds_no_schedule_of_ours_is_refused() {
    let plant = plant();
    let [nothing, _] = written(&plant, Status::Unknown, None);
    for (text, reason) in [
        (nothing.as_str(), "its status is `unknown`"),
        (r#"{"format":2,"batches":[]}"#, "has format 2"),
        (r#"{"batchs":[]}"#, "needs `batches`"),
        (r#"{"batches":[{"task":"Mix","#, "not valid JSON"),
        (r#"{"batches":[{"task":"Mix","unit":"U","start":true}]}"#, "batch 1, field `start`"),
        ("task,unit\nMix,U", "no `start` column"),
        ("// plan\n{\"batches\": []}", "not valid JSON"),
        ("", "no header"),
    ] {
        let errors = errors(&plant, text);
        assert!(errors[0].contains(reason), "{errors:?}");
    }
}

#[test]
fn a_planners_dates_and_letter_case_are_understood() {
    let text = "starts 2027-03-16 06:00; horizon 20 d; minimize cost; unit Oven, oven, Mixer; task Bake { on Oven, oven, Mixer; duration 1 h }";
    let plant = crate::language::check::plant(text);
    let starts = |rows: &str| {
        Vec::from_iter(
            replay(&plant, rows).schedule.batches.iter().map(|batch| (batch.start * 1e3).round() / 1e3),
        )
    };
    for start in ["16.03.2027 14:00", "16 Mar 2027 2:00 PM", "3/16/2027 14:00", "46462.5833333", "８"] {
        assert_eq!(starts(&format!("task,unit,start\nBAKE,mixer,{start}")), [8.0], "{start}");
    }
    assert_eq!(
        starts(
            "task,unit,start_date,start\nBake,Oven,46462,2:00 PM\nBake,Oven,1/4/2027,06:00\nBake,Oven,17/3/2027,06:00"
        ),
        [8.0, 24.0, 384.0]
    );
    assert!(errors(&plant, "task,unit,start\nBake,Oven,1/4/2027")[0].contains("day or its month first"));
    assert!(errors(&plant, "task,unit,start\nBake,OVEN,1")[0].contains("no unit called `OVEN`"));
    assert!(
        errors(&self::plant(), "task,unit,start\nJ,U,46462.5")[0]
            .contains("a date needs to know when the plant starts")
    );
}
