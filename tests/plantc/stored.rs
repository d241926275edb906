//! What a release wrote opens in every later one. The files of `tests/stored` are never regenerated.

use std::fs;
use std::path::Path;

use crate::harness::{Sandbox, assert_close, repository};

/// Each folder has a plant and its schedule. For some frameworks it has the head of a model, and a solution of that.
#[test]
fn stored_schedules_and_solutions_open_whole() {
    let (sandbox, mut opened) = (Sandbox::new(), 0);
    for folder in fs::read_dir(repository("tests/stored")).unwrap().map(|entry| entry.unwrap().path()) {
        let name = |file: &Path| file.to_str().unwrap().to_owned();
        let (plant, schedule) = (name(&folder.join("p.plant")), folder.join("schedule.json"));
        let stored: serde_json::Value = serde_json::from_slice(&fs::read(&schedule).unwrap()).unwrap();
        for file in fs::read_dir(&folder).unwrap().map(|entry| entry.unwrap().path()) {
            let (path, head) = (name(&file), name(&file.with_extension("head")));
            let open = |command: &str, flags: &[&str]| {
                let report =
                    sandbox.plantc(&[&[command, &plant, &path, "--json"], flags].concat()).exits(0).json();
                assert_close(
                    report["objective"].as_f64().unwrap(),
                    stored["objective"].as_f64().unwrap(),
                    &path,
                );
            };
            match file.extension().and_then(|ending| ending.to_str()) {
                Some("json" | "csv") => open("verify", &[]),
                Some("sol") => {
                    open("read", &["--model", &head]);
                    open("read", &[]);
                }
                _ => continue,
            }
            opened += 1;
        }
    }
    assert!(opened >= 20, "only {opened} files were found");
}
