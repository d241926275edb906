//! `fmt`, `new`, what shells and editors are given, and how every command treats its streams.

use std::fs;
use std::process::Stdio;

use serde_json::Value;

use crate::harness::{Sandbox, model, repository};

const MESSY: &str = "unit  Rührkessel,B # hot\nhorizon 10h\n";
const TIDY: &str = "unit Rührkessel, B # hot\nhorizon 10 h\n";

/// The ways in which a text is saved.
pub const SAVED_AS: &[fn(&str) -> Vec<u8>] = &[
    |text| text.into(),
    |text| format!("\u{feff}{text}").into(),
    |text| text.replace('\n', "\r\n").into(),
    |text| text.replace('\n', "\r").into(),
    |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
    |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
    |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
    |text| encoding_rs::WINDOWS_1252.encode(text).0.into(),
];

#[test]
fn fmt_keeps_the_encoding_and_the_line_ends() {
    let sandbox = Sandbox::new();
    let name = |index: usize| format!("plants/{index}.plant");
    SAVED_AS.iter().enumerate().for_each(|(index, save)| sandbox.write(&name(index), save(MESSY)));
    let listed = sandbox.plantc(&["fmt", "--check", "plants"]).exits(1);
    assert_eq!(listed.stdout.lines().count(), SAVED_AS.len());
    assert_eq!(sandbox.read(&name(0)), MESSY);
    sandbox.plantc(&["fmt", "plants"]).exits(0);
    for (index, save) in SAVED_AS.iter().enumerate() {
        assert_eq!(fs::read(sandbox.path(&name(index))).unwrap(), save(TIDY), "{index}");
    }
    assert_eq!(sandbox.plantc(&["fmt", "--check", "plants"]).exits(0).stdout, "");
}

#[test]
fn fmt_leaves_what_it_cannot_keep_and_goes_on() {
    let sandbox = Sandbox::with_plant(MESSY);
    let refused: [(&str, &[u8]); 3] = [
        ("a.plant", b"unit  A\nhorizon\n"),
        ("b.plant", b"\xEF\xBB\xBFunit  A # \xFC\n"),
        ("c.plant", b"unit  A\n"),
    ];
    refused.iter().for_each(|(name, bytes)| sandbox.write(name, bytes));
    let mut permissions = fs::metadata(sandbox.path("c.plant")).unwrap().permissions();
    permissions.set_readonly(true);
    fs::set_permissions(sandbox.path("c.plant"), permissions).unwrap();
    sandbox.plantc(&["fmt", "."]).exits(2).says("error[syntax]").says("save it as UTF-8").says("read-only");
    refused.iter().for_each(|(name, bytes)| assert_eq!(fs::read(sandbox.path(name)).unwrap(), *bytes));
    assert_eq!(sandbox.read("p.plant"), TIDY);
}

#[test]
fn fmt_is_a_filter_too() {
    let sandbox = Sandbox::new();
    for (text, status, printed) in [(MESSY, 0, TIDY), (TIDY, 0, TIDY), ("horizon", 2, "")] {
        sandbox.write("in", text);
        let stdin = fs::File::open(sandbox.path("in")).unwrap();
        let output = sandbox.command("plantc", &["fmt", "-"]).stdin(stdin).output().unwrap();
        assert_eq!((output.status.code(), &output.stdout[..]), (Some(status), printed.as_bytes()));
    }
}

#[test]
fn every_template_is_tidy_and_has_no_warning_and_solves() {
    let sandbox = Sandbox::new();
    let listed = sandbox.plantc(&["new"]).exits(0).stdout;
    assert_eq!(listed.lines().count(), 3);
    for template in listed.lines().map(|line| line.split_whitespace().nth(2).unwrap()) {
        let file = format!("{template}.plant");
        sandbox.plantc(&["new", template]).exits(0).says(&file);
        sandbox.plantc(&["check", "--deny-warnings", &file]).exits(0);
        sandbox.plantc(&["fmt", "--check", &file]).exits(0);
        let solved = sandbox.plantc(&["solve", &file, "--json", "--time-limit", "60s"]).exits(0).json();
        assert_eq!((&solved["status"], &solved["warnings"]), (&"optimal".into(), &Value::Array(Vec::new())));
    }
}

#[test]
fn new_never_overwrites() {
    let sandbox = Sandbox::with_plant("mine");
    sandbox.plantc(&["new", "line", "p.plant"]).exits(2).says("exists already");
    assert_eq!(sandbox.read("p.plant"), "mine");
    sandbox.plantc(&["new", "line", "-"]).exits(0).says("changeover on Line");
}

#[test]
fn the_textmate_grammar_knows_every_keyword() {
    let read = |path: &str| fs::read_to_string(repository(path)).unwrap();
    let textmate: Value = serde_json::from_str(&read("editors/syntaxes/plant.tmLanguage.json")).unwrap();
    let mut patterns = textmate["patterns"].as_array().unwrap().iter();
    let pattern = patterns.find(|pattern| pattern["name"] == "keyword.control.plant").unwrap();
    let known: Vec<&str> =
        pattern["match"].as_str().unwrap().split(['(', ')']).nth(1).unwrap().split('|').collect();
    let grammar = read("grammar/plant.pest");
    let rules = grammar.lines().filter(|line| line.starts_with("kw_"));
    let mut keywords: Vec<&str> = rules.flat_map(|rule| rule.split('"').skip(1).step_by(2)).collect();
    keywords.sort_unstable();
    keywords.dedup();
    assert_eq!(known, keywords, "run scripts/keywords");
}

#[test]
fn completions_and_the_manual_have_every_public_command() {
    let sandbox = Sandbox::new();
    let help = sandbox.plantc(&["--help"]).exits(0).stdout;
    let listed =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).take_while(|line| !line.is_empty());
    let commands: Vec<&str> = listed.filter_map(|line| line.get(2..)?.split(' ').next()).collect();
    assert!(commands.contains(&"solve"));
    let manual = sandbox.plantc(&["man"]).exits(0).says("time\\-limit").stdout;
    for command in commands.iter().filter(|command| !["", "help"].contains(command)) {
        assert!(manual.contains(&format!("PLANTC {}", command.to_uppercase())), "{command}");
    }
    for shell in ["bash", "zsh", "fish", "powershell", "elvish"] {
        let script = sandbox.plantc(&["completions", shell]).exits(0).says("time-limit").stdout;
        assert!(
            commands.iter().all(|command| script.contains(command)) && !script.contains("guard"),
            "{shell}"
        );
    }
}

#[test]
fn a_closed_pipe_changes_no_exit_status() {
    let (sandbox, plant) = (Sandbox::with_plant(MESSY), model("trap_downtime"));
    sandbox.write("shop.txt", "1 1\n0 3\n");
    sandbox.write("none.csv", "task,unit,start\n");
    sandbox.write("none.sol", "nonsense\n");
    let commands: &[&[&str]] = &[
        &["--help"],
        &["check", "p.plant"],
        &["compile", &plant, "-o", "-"],
        &["solve", &plant],
        &["read", &plant, "none.sol"],
        &["verify", &plant, "none.csv"],
        &["diff", &plant, &model("trap_shortcut")],
        &["compare", "--sizes", &plant],
        &["draw", &plant, "-o", "-"],
        &["import", "shop.txt", "--from", "jobshop"],
        &["new", "line", "-"],
        &["fmt", "--check", "p.plant"],
        &["completions", "bash"],
        &["man"],
        &["lsp"],
    ];
    for args in commands {
        let closed = || Stdio::from(std::io::pipe().unwrap().1);
        let mut command = sandbox.command("plantc", args);
        let status = command.stdin(Stdio::null()).stdout(closed()).stderr(closed()).status().unwrap();
        assert_eq!(status.code(), Some(sandbox.plantc(args).status), "{args:?}");
    }
}

/// `script` gives the command a terminal.
#[cfg(target_os = "linux")]
#[test]
fn no_color_holds_on_a_terminal() {
    let sandbox = Sandbox::with_plant("horizon");
    for args in ["--help", "check p.plant", &format!("solve '{}'", model("trap_downtime"))] {
        let line = format!("'{}' {args}", env!("CARGO_BIN_EXE_plantc"));
        let is_coloured = |no_color: &str| {
            let mut command = sandbox.command("script", &["-qc", &line, "/dev/null"]);
            command.env("TERM", "xterm").env("NO_COLOR", no_color).env_remove("CLICOLOR");
            let shown = String::from_utf8_lossy(&command.output().unwrap().stdout).into_owned();
            shown
                .split("\x1b[")
                .skip(1)
                .any(|code| code.trim_start_matches(|c| "0123456789;".contains(c)).starts_with('m'))
        };
        assert_eq!((is_coloured(""), is_coloured("1")), (true, false), "{args}");
    }
}
