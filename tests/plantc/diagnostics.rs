//! Each plant in `tests/diagnostics` has mistakes. Its snapshot shows the plant above what `check` says of it.

use std::fs;

use crate::harness::{Output, Sandbox, repository};

/// The name and the text of each plant in a folder.
fn plants(folder: &str) -> Vec<(String, String)> {
    let mut paths: Vec<_> =
        fs::read_dir(repository(folder)).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "plant"));
    assert!(!paths.is_empty());
    paths
        .iter()
        .map(|path| (path.file_stem().unwrap().to_string_lossy().into(), fs::read_to_string(path).unwrap()))
        .collect()
}

#[test]
fn each_mistake_gets_its_message() {
    for (name, text) in plants("tests/diagnostics") {
        let output = Sandbox::with_plant(&text).plantc(&["check", "p.plant", "--deny-warnings"]).exits(1);
        snapshot(&name, &text, &output);
    }
}

fn snapshot(name: &str, input: &str, output: &Output) {
    insta::with_settings!({ snapshot_path => "../diagnostics", prepend_module_to_snapshot => false, omit_expression => true }, {
        insta::assert_snapshot!(name, format!("{input}\n{}{}", output.stderr, output.stdout));
    });
}

#[test]
fn each_code_is_explained_by_an_example_that_gives_it() {
    let manual = fs::read_to_string(repository("docs/diagnostics.md")).unwrap();
    let sections: Vec<(&str, &str)> =
        manual.split("\n### ").skip(1).map(|text| text.split_once('\n').unwrap()).collect();
    let list = Sandbox::new().plantc(&["explain"]).exits(0).stdout;
    let listed: Vec<&str> = list.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert_eq!(listed, sections.iter().map(|(code, _)| *code).collect::<Vec<_>>());
    // No input is known to make the verifier reject a solution, and only a solver can prove a conflict.
    let can_run = |code: &str| code != "unverified" && (code != "infeasible" || cfg!(feature = "highs"));
    for (code, text) in sections.into_iter().filter(|(code, _)| can_run(code)) {
        let (sandbox, mut command, mut input) = (Sandbox::new(), None, String::new());
        let shown = sandbox.plantc(&["explain", code]).exits(0).stdout;
        for (name, contents) in
            text.split("```").skip(1).step_by(2).map(|block| block.split_once('\n').unwrap())
        {
            assert!(contents.lines().all(|line| shown.contains(line)), "{shown}");
            match name {
                "sh" => command = Some(shell_words::split(contents).unwrap()),
                _ => sandbox.write(name, contents),
            }
            input += contents;
        }
        let words: Vec<&str> = command.iter().flatten().skip(1).map(String::as_str).collect();
        let output = sandbox.plantc(if command.is_some() { &words } else { &["check", "example.plant"] });
        let output = output.says(&format!("[{code}]"));
        assert!(
            !output.stderr.contains(&format!("warning[{code}]")) || text.trim().starts_with("Warning"),
            "{code}"
        );
        // Other commands name frameworks and solvers, which come and go.
        if command.is_none() && code != "io" {
            snapshot(&format!("example_{}", code.replace('-', "_")), &input, &output);
        }
    }
    Sandbox::new().plantc(&["explain", "unusd"]).exits(2).says("did you mean `unused`?");
}

const JAM: &str = "horizon 8 h; maximize profit; unit Kettle; material Jam { price 3 }
task Cook { produces Jam; duration 2 h; size 0..50; on Kettle }\n";

#[test]
fn the_shipped_plants_raise_no_alarm() {
    Sandbox::new().plantc(&["check", &repository("models"), "--deny-warnings"]).exits(0);
}

#[test]
fn allowing_a_warning_leaves_the_model_as_it_was() {
    let compile = |comment: &str| {
        Sandbox::with_plant(&format!("{JAM}unit Spare {comment}\n"))
            .plantc(&["compile", "p.plant", "-o", "-"])
            .exits(0)
    };
    let plain = compile("").says("warning[unused]");
    for comment in ["# plantc: allow unused", "\r\n#plantc: allow scaling, unused everywhere # for now\r"] {
        let allowed = compile(comment);
        assert!(!allowed.stderr.contains("warning"), "{}", allowed.stderr);
        assert_eq!(allowed.stdout, plain.stdout);
    }
}

#[test]
fn json_and_sarif_give_the_place_and_the_cell() {
    let sandbox = Sandbox::new();
    sandbox.write(
        "my week/p.plant",
        format!("{JAM}table t from \"t.csv\"\nfor o in t {{ order o.kilos Jam }}\n"),
    );
    sandbox.write("my week/t.csv", "kilos\n230\n");
    let check = |format| sandbox.plantc(&["check", "./my week", "--format", format]).exits(1).json();
    let found = &check("json")["diagnostics"][0];
    assert_eq!(found["code"], "short-order");
    assert_eq!([&found["places"][0]["line"], &found["places"][0]["column"]], [4, 14]);
    assert!(found["cells"][0].as_str().unwrap().contains("t.csv"));
    let run = &check("sarif")["runs"][0];
    assert_eq!(run["results"][0]["ruleId"], run["tool"]["driver"]["rules"][0]["id"]);
    let place = &run["results"][0]["locations"][0]["physicalLocation"];
    assert_eq!(place["artifactLocation"]["uri"], "my%20week/p.plant");
    assert_eq!(place["region"]["endColumn"], 31);
    sandbox.write("empty.plant", "horizon 1 h; minimize cost; job J {}");
    let log = sandbox.plantc(&["check", "empty.plant", "--format", "sarif"]).exits(1).json();
    let message = log["runs"][0]["results"][0]["message"]["text"].as_str().unwrap();
    assert!(message.contains("{{") && !message.replace("{{", "").contains('{'), "{message}");
    let unread = sandbox.plantc(&["check", "none.plant", "--format", "sarif"]).exits(2).json();
    assert_eq!(unread["runs"][0]["invocations"][0]["executionSuccessful"], false);
}

#[test]
fn a_plant_that_checking_rules_out_needs_no_solver_and_still_compiles() {
    let sandbox = Sandbox::with_plant(&format!("{JAM}order 230 Jam"));
    sandbox.plantc(&["check", "p.plant"]).exits(1).says("error[short-order]");
    let solved =
        sandbox.plantc(&["solve", "p.plant", "--json", "--solver-command", "none {model} {solution}"]);
    let json = solved.exits(1).says("error[short-order]").json();
    assert_eq!(
        [&json["status"], &json["infeasibility"]["reasons"][0]["code"]],
        ["infeasible", "short-order"]
    );
    sandbox.plantc(&["compile", "p.plant", "-o", "m.lp"]).exits(0).says("warning[short-order]");
    assert!(sandbox.read("m.lp").contains("start(Cook"));
}

#[cfg(feature = "highs")]
#[test]
fn a_conflict_that_may_not_be_minimal_says_so() {
    let sandbox = Sandbox::with_plant(
        "horizon 12 h; minimize makespan; unit Line; material A, B
        task MakeA { produces A; duration 0.5 h * size; size 0..50; count 0..1; on Line }
        task MakeB { produces B; duration 0.5 h * size; size 0..50; count 0..1; on Line }
        changeover on Line { * -> *: 2 h }; order 10 A; order 12 B",
    );
    let output = sandbox.plantc(&["solve", "p.plant", "-f", "blocks", "--json"]).exits(1);
    let why = &output.says("cannot do without: the count of MakeA and 1 more").json()["infeasibility"];
    assert_eq!(why["minimal"], false);
    assert_eq!(why["remedies"][0], "the order of 10 A due at 12 h falls short by 2");
}

#[cfg(feature = "highs")]
#[test]
fn each_conflict_is_shown_with_its_remedies() {
    for (name, text) in plants("tests/diagnostics/infeasible") {
        let sandbox = Sandbox::with_plant(&text);
        sandbox.plantc(&["check", "p.plant"]).exits(0);
        let solve =
            |framework| sandbox.plantc(&["solve", "p.plant", "--json", "--threads", "1", "-f", framework]);
        let output = solve("stn").exits(1);
        let why = output.json()["infeasibility"].clone();
        assert_eq!(why["minimal"], true);
        let other = if text.contains("job ") { "precedence" } else { "rtn" };
        assert_eq!(solve(other).exits(1).json()["infeasibility"], why, "{name}");
        snapshot(&format!("infeasible_{name}"), &text, &Output { stdout: String::new(), ..output });
    }
}
