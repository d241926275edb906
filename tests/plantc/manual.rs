//! The examples of the manual, taken from its pages. `docs/architecture.md` says how a block is marked.

use std::fs;
use std::path::Path;

use crate::harness::{Sandbox, repository};

const SYNTAX_ERRORS: [&str; 4] = ["syntax", "unknown-keyword", "unclosed-block", "decimal-comma"];
const ANYTHING: &str = "...";

/// A fenced block.
pub struct Block<'a> {
    line: usize,
    language: &'a str,
    pub file: Option<&'a str>,
    pub text: String,
}

pub fn blocks(page: &str) -> Vec<Block<'_>> {
    let mut lines = (1..).zip(page.lines());
    let mut blocks = Vec::new();
    while let Some((line, opening)) = lines.next() {
        let Some((indent, marks)) = opening.split_once("```").filter(|(indent, _)| indent.trim().is_empty())
        else {
            continue;
        };
        let body = lines.by_ref().map(|(_, text)| text).take_while(|text| text.trim() != "```");
        blocks.push(Block {
            line,
            language: marks.split_whitespace().next().unwrap_or(""),
            file: marks.split_whitespace().nth(1),
            text: body.map(|text| format!("{}\n", text.strip_prefix(indent).unwrap_or(text))).collect(),
        });
    }
    blocks
}

/// How many blocks were tried, or the line and the fault of the first that is wrong.
fn follow(page: &str) -> Result<usize, String> {
    let sandbox = Sandbox::new();
    sandbox.run("cp", &["-R", &repository("models"), "models"]).exits(0);
    let mut tried = 0;
    for block in blocks(page) {
        let is_plant = block.language.starts_with("plant");
        let file = block.file.unwrap_or("example.plant");
        if is_plant || block.file.is_some() {
            sandbox.write(file, &block.text);
        }
        let outcome = match block.language {
            "plant" | "plant-part" => check(&sandbox, file, block.language == "plant"),
            "console" => run(&sandbox, &block.text),
            other if is_plant => Err(format!("`{other}` is neither `plant` nor `plant-part`")),
            _ => continue,
        };
        outcome.map_err(|fault| format!("{}: {fault}", block.line))?;
        tried += 1;
    }
    Ok(tried)
}

fn check(sandbox: &Sandbox, file: &str, is_whole: bool) -> Result<(), String> {
    let output = sandbox.plantc(&["check", file]);
    let parses = !SYNTAX_ERRORS.iter().any(|code| output.stderr.contains(&format!("error[{code}]")));
    let is_sound = output.status == 0 || (!is_whole && output.status == 1 && parses);
    if is_sound { Ok(()) } else { Err(output.stderr) }
}

fn run(sandbox: &Sandbox, session: &str) -> Result<(), String> {
    let folder = Path::new(env!("CARGO_BIN_EXE_plantc")).parent().unwrap().to_str().unwrap();
    let session = session.strip_prefix("$ ").ok_or("a console block starts with `$ `")?.replace("\\\n", "");
    for step in session.split("\n$ ") {
        let (command, shown) = step.split_once('\n').unwrap_or((step, ""));
        let status =
            command.split_once("# exits with ").map_or(0, |(_, status)| status.trim().parse().unwrap());
        let output = sandbox.run("sh", &["-c", &format!("exec 2>&1; PATH=\"$0:$PATH\"; {command}"), folder]);
        let is_as_shown = shown.trim().is_empty() || lines_fit(&lines(shown), &lines(&output.stdout));
        if output.status != status || !is_as_shown {
            return Err(format!("`{command}` exits with {}, and prints:\n{}", output.status, output.stdout));
        }
    }
    Ok(())
}

fn lines(text: &str) -> Vec<&str> {
    text.trim_end().lines().map(str::trim_end).collect()
}

fn lines_fit(shown: &[&str], printed: &[&str]) -> bool {
    match shown.split_first() {
        None => printed.is_empty(),
        Some((&ANYTHING, rest)) => (0..=printed.len()).any(|skipped| lines_fit(rest, &printed[skipped..])),
        Some((line, rest)) => {
            printed.first().is_some_and(|first| line_fits(line, first)) && lines_fit(rest, &printed[1..])
        }
    }
}

fn line_fits(shown: &str, printed: &str) -> bool {
    let Some((head, rest)) = shown.split_once(ANYTHING) else { return shown == printed };
    printed
        .strip_prefix(head)
        .is_some_and(|tail| (0..=tail.len()).filter_map(|at| tail.get(at..)).any(|end| line_fits(rest, end)))
}

#[test]
fn every_example_in_the_manual_works_as_shown() {
    let docs = fs::read_dir(repository("docs")).unwrap().map(|entry| entry.unwrap().path());
    let top = fs::read_dir(repository("")).unwrap().map(|entry| entry.unwrap().path());
    let mut faults = Vec::new();
    let mut steps_of_tutorial = 0;
    for page in top.chain(docs).filter(|path| path.extension().is_some_and(|ending| ending == "md")) {
        match follow(&fs::read_to_string(&page).unwrap()) {
            Ok(tried) if page.ends_with("tutorial.md") => steps_of_tutorial = tried,
            Ok(_) => {}
            Err(fault) => faults.push(format!("{}:{fault}", page.display())),
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
    assert!(steps_of_tutorial >= 6, "the tutorial has lost its marks");
}

#[test]
fn a_wrong_example_is_caught() {
    for (marks, text, is_right) in [
        ("plant-part", "order 5 Jam", true),
        ("plant", "order 5 Jam", false),
        ("plant-part", "ordr 5 Jam", false),
        ("plant-part", "include \"absent.plant\"\ntask Cook { duration }", false),
        ("plant-parts", "order 5 Jam", false),
        ("console", "$ printf 'a\\nb\\nc d\\n'\na\n...\nc...", true),
        ("console", "$ printf 'a\\nb\\n'\na", false),
        ("console", "$ echo 12 h\n13...", false),
        ("console", "$ true\n$ false", false),
        ("console", "$ false # exits with 1", true),
    ] {
        assert_eq!(follow(&format!("```{marks}\n{text}\n```\n")).is_ok(), is_right, "{marks}: {text}");
    }
}
