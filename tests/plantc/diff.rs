//! `plantc diff`

use std::fs;

use serde_json::json;

use crate::harness::{Output, Sandbox, model};

const JAM: &str = "let hours = 4; horizon hours * 1 h; unit Kettle; material Jam { price 3 }
task Cook { produces Jam; duration 2 h; size 0..50; on Kettle }
maximize profit";

const LP: &str =
    "Minimize\n obj: 2 x + y\nSubject To\n c1: x + y >= 7.5\n c2: x - 4e-7 s1 <= 2\nGenerals\n x\nEnd\n";

const MPS: &str =
    "NAME t\nROWS\n N cost\n L c2\n G c1\nCOLUMNS\n y cost 1 c1 1\n s1 c2 -4e-7\n x cost 2 c1 1\n x c2 1
RHS\n RHS c1 7.5 c2 2\nBOUNDS\n LI B x 0\nENDATA\n";

fn kondili() -> String {
    fs::read_to_string(model("kondili")).unwrap()
}

#[track_caller]
fn edited(text: &str, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text.to_owned(), |text, (from, to)| {
        assert!(text.contains(from), "{from}");
        text.replacen(from, to, 1)
    })
}

fn diff(old: (&str, &str), new: (&str, &str), flags: &[&str]) -> Output {
    let sandbox = Sandbox::new();
    sandbox.write(old.0, old.1);
    sandbox.write(new.0, new.1);
    sandbox.plantc(&[&["diff", old.0, new.0], flags].concat())
}

fn plants(old: &str, edits: &[(&str, &str)], flags: &[&str]) -> Output {
    diff(("old.plant", old), ("new.plant", &edited(old, edits)), flags)
}

fn lps(edits: &[(&str, &str)], flags: &[&str]) -> Output {
    diff(("old.lp", LP), ("new.lp", &edited(LP, edits)), flags)
}

#[test]
fn a_change_is_told_in_plant_terms_and_then_by_family() {
    let larger = [("size 0..80", "size 0..90")];
    let text = "old.plant -> new.plant
  Plant
    Reaction1 on Reactor1: largest size 80 -> 90
  Model
";
    let flags = ["-f", "stn", "-O0"];
    plants(&kondili(), &larger, &flags)
        .exits(1)
        .says(text)
        .says("size_max: 9 rows changed, t = 0..8 (new.plant:26)\n")
        .says("size_max(Reaction1,Reactor1,0): coefficient of start(Reaction1,Reactor1,0) -80 -> -90\n");
    plants(&kondili(), &larger, &["--format", "markdown"])
        .exits(1)
        .says("**Plant**\n\n- Reaction1 on Reactor1: largest size 80 -> 90\n");
    let report = plants(&kondili(), &larger, &[&flags[..], &["--json"]].concat()).exits(1).json();
    let file = &report["files"][0];
    assert_eq!((&report["same"], &file["status"]), (&json!(false), &json!("changed")));
    assert_eq!(
        file["plant"][0]["details"],
        json!([{ "attribute": "largest size", "old": "80", "new": "90" }])
    );
    let rows =
        file["families"].as_array().unwrap().iter().find(|family| family["name"] == "size_max").unwrap();
    assert_eq!((&rows["count"], &rows["indices"]), (&json!(9), &json!({ "first": 0, "last": 8 })));
}

#[test]
fn plants_are_compared_by_meaning() {
    let respelled = [
        ("duration 2 h", "duration 120 min"),
        ("profit", "profit # as before"),
        ("price 3", "price 3; minimum 0"),
    ];
    plants(JAM, &respelled, &[]).exits(0).says("no difference");
    plants(JAM, &[("unit Kettle", "unit Kettle; forbid swaps")], &[])
        .exits(1)
        .says("plant: swaps allowed -> forbidden\n  Model\n    no difference");
    plants(JAM, &[("unit Kettle", "unit Kettle; material Pulp { initial 5 }")], &[])
        .exits(1)
        .says("material Pulp: added (initial stock 5)");
    plants(JAM, &[("0..50", "0..50.00001")], &["--tolerance", "1e-6"]).exits(0);
    plants(JAM, &[("0..50", "0..50.001")], &["--tolerance", "1e-6"]).exits(1);
    plants(JAM, &[("on Kettle", "on Ketle")], &[]).exits(2).says("unknown-name");
}

#[test]
fn a_report_stays_short() {
    let output =
        plants(&kondili(), &[("horizon 10 h", "horizon 500 h")], &[]).exits(1).says("horizon 10 h -> 500 h");
    assert!(output.stdout.lines().count() < 60, "{}", output.stdout);
    let many: String =
        (0..2000).map(|n| format!(" {}: x >= 0\n", "r".repeat(n % 200 + 1) + &n.to_string())).collect();
    let output = lps(&[(" c1:", &format!("{many} c1:"))], &[]).exits(1).says("and 175 more");
    assert!(output.stdout.lines().count() < 120);
}

#[test]
fn a_plant_equals_its_model_in_every_format_with_no_flag_repeated() {
    // The order adds a constant to the objective.
    let sandbox = Sandbox::with_plant(&format!("{JAM}\norder 20 Jam due 2 h"));
    let files = ["m.lp", "m.mps", "m.lp.gz", "m.mps.gz"];
    for file in files {
        sandbox.plantc(&["compile", "p.plant", "-f", "rtn", "-O0", "--set", "hours=6", "-o", file]).exits(0);
    }
    assert!(sandbox.read("m.lp").contains("constant(objective)"));
    sandbox.write("nameless", sandbox.read("m.mps"));
    for file in files.into_iter().chain(["nameless"]) {
        for pair in [["p.plant", file], [file, "p.plant"], ["m.lp", file]] {
            sandbox.plantc(&["diff", pair[0], pair[1]]).exits(0);
        }
    }
    sandbox.plantc(&["diff", "m.lp", "p.plant", "-f", "auto"]).exits(1).says("the plant is unchanged");
    sandbox.plantc(&["diff", "m.lp", "p.plant", "--set", "hours=4"]).exits(1).says("removed");
    sandbox.write("min.lp", edited(&sandbox.read("m.lp"), &[("Maximize", "Minimize")]));
    sandbox.plantc(&["diff", "m.mps", "min.lp"]).exits(1).says("sense maximize -> minimize");
}

#[test]
fn the_spelling_of_a_model_is_no_difference() {
    for edits in [
        &[("2 x + y", "y + x + x \\ a comment")][..],
        &[(" c1: x + y >= 7.5\n", ""), ("Generals", " c1: 7.50 <= y+x\nGenerals")],
        &[("Generals", "Bounds\n x >= 0\n 0 <= y <= +inf\nGenerals")],
        &[("c1: ", ""), ("c2: ", "")],
    ] {
        lps(edits, &[]).exits(0);
    }
    diff(("m.lp", LP), ("m.mps", MPS), &[]).exits(0);
}

#[test]
fn every_part_of_a_model_counts() {
    for (from, to, told) in [
        ("Minimize", "Maximize", "objective: sense minimize -> maximize"),
        ("Minimize\n obj: 2 x + y", "Maximize\n obj: -2 x - y", "sense minimize -> maximize"),
        ("2 x + y", "3 x + y", "x: objective coefficient 2 -> 3"),
        ("2 x + y", "2 x + y + 100", "objective coefficient 100"),
        (">= 7.5", "= 7.5", "c1: relation >= -> ="),
        ("7.5", "7.500000001", "right-hand side 7.5 -> 7.500000001"),
        ("4e-7 s1", "0 s1", "c2: coefficient of s1 -4e-7 -> 0"),
        ("c1: x + y", "c1: s1 + x + y", "coefficient of s1 0 -> 1"),
        ("Generals", "Binaries", "upper bound inf -> 1"),
        ("Generals\n x\n", "", "type integer -> continuous"),
        ("Generals", "Bounds\n y free\nGenerals", "lower bound 0 -> -inf"),
        (" c2:", "Lazy Constraints\n c2:", "lazy no -> yes"),
        ("c2:", "c3:", "c3: x - 4e-7 s1 <= 2"),
        ("c1: x + y >= 7.5", "x + y >= 8", "unnamed: 1 row added"),
    ] {
        lps(&[(from, to)], &[]).exits(1).says(told);
    }
    lps(&[("7.5", "7.500001"), ("4e-7 s1", "0 s1")], &["--tolerance", "1e-6"]).exits(0);
    lps(&[("Generals", "Binaries")], &["--tolerance", "0.5"]).exits(1);
    lps(&[("End\n", "")], &[]).exits(2).says("cut short");
}

#[test]
fn an_mps_file_with_no_sense_may_be_a_negated_maximisation() {
    let maximise = |objective| edited(LP, &[("Minimize\n obj: 2 x + y", objective)]);
    diff(("m.lp", &maximise("Maximize\n -2 x - y")), ("m.mps", MPS), &[]).exits(0);
    diff(("m.lp", &maximise("Maximize\n 2 x + y")), ("m.mps", MPS), &[]).exits(1).says("sense");
    let stated = edited(MPS, &[("ROWS", "OBJSENSE MIN\nROWS")]);
    diff(("m.lp", &maximise("Maximize\n -2 x - y")), ("m.mps", &stated), &[]).exits(1).says("sense");
}

/// `plants/` with three plants, and `stored/` with their models.
fn project() -> Sandbox {
    let sandbox = Sandbox::new();
    for name in ["jam", "jam.v2", "north/jam"] {
        sandbox.write(&format!("plants/{name}.plant"), edited(JAM, &[("50", &name.len().to_string())]));
    }
    sandbox.plantc(&["diff", "--update", "stored", "plants"]).exits(0).says("wrote stored/north/jam.lp");
    sandbox
        .plantc(&["compile", "plants/jam.plant", "-f", "rtn", "-O0", "-o", "stored/jam.rtn.O0.mps.gz"])
        .exits(0);
    sandbox
}

#[test]
fn stored_models_are_checked_and_updated_with_their_own_options() {
    let sandbox = project();
    sandbox.write("plants/scratch.lp", LP);
    sandbox.plantc(&["diff", "stored", "plants"]).exits(0).says("no difference in 4 comparisons");
    sandbox.write("plants/jam.plant", JAM);
    sandbox.plantc(&["diff", "stored", "plants"]).exits(1).says("4 comparisons: 2 different");
    sandbox.plantc(&["diff", "stored", "plants/jam.plant"]).exits(1).says("2 comparisons: 2 different");
    let update = sandbox.plantc(&["diff", "stored", "plants", "--update"]).exits(0);
    assert_eq!(update.stderr, "wrote stored/jam.lp\nwrote stored/jam.rtn.O0.mps.gz\n");
    sandbox.plantc(&["diff", "stored", "plants"]).exits(0);
    sandbox.plantc(&["diff", "stored/jam.rtn.O0.mps.gz", "plants/jam.plant", "-f", "rtn", "-O0"]).exits(0);

    sandbox.write("plants/new.plant", JAM);
    sandbox.plantc(&["diff", "stored", "plants"]).exits(1).says("plants/new.plant: added");
    sandbox.plantc(&["diff", "stored", "plants", "--ignore-new"]).exits(0);
    sandbox.write("stored/gone.lp", LP);
    sandbox.plantc(&["diff", "stored", "plants", "--update"]).exits(1).says("stored/gone.lp has no plant");
    assert_eq!(sandbox.read("stored/gone.lp"), LP);
}

#[test]
fn models_may_be_stored_beside_their_plants_or_below_them() {
    for stored in [".", "golden"] {
        let sandbox = Sandbox::with_plant(JAM);
        sandbox.plantc(&["diff", "--update", stored, "."]).exits(0);
        sandbox.plantc(&["diff", stored, "."]).exits(0);
        sandbox.write("p.plant", edited(JAM, &[("50", "60")]));
        sandbox.plantc(&["diff", stored, "."]).exits(1);
    }
}

#[test]
fn an_update_loses_nothing() {
    let sandbox = project();
    let before = sandbox.read("stored/jam.lp");
    sandbox.write("plants/jam.plant", JAM);
    sandbox.write("plants/north/jam.plant", "horizon");
    sandbox.plantc(&["diff", "stored", "plants"]).exits(2).says("2 different, 1 failed");
    sandbox.plantc(&["diff", "--update", "stored", "plants"]).exits(2);
    for swapped in [
        ["plants", "stored"],
        ["plants/jam.plant", "stored/jam.lp"],
        ["plants/jam.plant", "plants/jam.v2.plant"],
    ] {
        sandbox.plantc(&["diff", "--update", swapped[0], swapped[1]]).exits(2);
    }
    sandbox.write("foreign.lp", LP);
    sandbox.plantc(&["diff", "--update", "foreign.lp", "plants/jam.plant"]).exits(2).says("delete it first");
    let kept = ["stored/jam.lp", "plants/jam.plant", "foreign.lp"].map(|file| sandbox.read(file));
    assert_eq!(kept, [&before, JAM, LP]);

    sandbox.write("stored/jam.lp", &before[..before.len() - 10]);
    sandbox.plantc(&["diff", "--update", "stored/jam.lp", "plants/jam.plant"]).exits(0);
    sandbox.plantc(&["diff", "stored/jam.lp", "plants/jam.plant"]).exits(0);
}

#[test]
fn folders_of_one_kind_pair_by_name() {
    let sandbox = Sandbox::new();
    for (name, text) in
        [("a/m.lp", LP), ("b/m.mps", MPS), ("a/p.plant", JAM), ("b/p.plant", JAM), ("a/old.plant", JAM)]
    {
        sandbox.write(name, text);
    }
    let report = sandbox.plantc(&["diff", "a", "b", "--json"]).exits(1).json();
    let statuses: Vec<_> = report["files"].as_array().unwrap().iter().map(|file| &file["status"]).collect();
    assert_eq!(statuses, ["same", "same", "removed"]);
    sandbox.plantc(&["diff", "a", "missing"]).exits(2).says("no such file");
}

#[test]
fn a_change_in_an_included_file_shows_in_the_plant_that_includes_it() {
    let sandbox = Sandbox::new();
    for (folder, part) in [("a", "unit Kettle"), ("b", "unit Kettle, Spare")] {
        sandbox
            .write(&format!("{folder}/p.plant"), edited(JAM, &[("unit Kettle", "include \"units.plant\"")]));
        sandbox.write(&format!("{folder}/units.plant"), part);
    }
    sandbox.plantc(&["diff", "a", "b"]).exits(1).says("unit Spare: added").says("1 comparison: 1 different");
    sandbox.plantc(&["diff", "--update", "stored", "a"]).exits(0);
}
