//! The models that plantc generates, held against those stored in `golden/`.

use std::fs;

use crate::harness::{Sandbox, repository};

#[test]
fn generated_models_match_the_stored_ones() {
    let output =
        Sandbox::new().plantc(&["diff", "--ignore-new", &repository("golden"), &repository("models")]);
    assert!(
        output.status == 0,
        "{}{}
If you meant to change these models, run `make golden` and commit golden/ with your change.
After a merge conflict in golden/, take either side and run `make golden` again.
To store one more model, such as the first of a new framework:
  cargo run -- compile models/PLANT.plant -f FRAMEWORK -o golden/PLANT.FRAMEWORK.lp",
        output.stdout,
        output.stderr
    );
}

/// The statements at the top level, each with its block, last first.
fn reversed(text: &str) -> String {
    let (mut statements, mut depth) = (vec![String::new()], 0);
    for line in text.lines().map(|line| line.split('#').next().unwrap().trim()) {
        *statements.last_mut().unwrap() += &format!("{line}\n");
        depth = depth + line.matches('{').count() - line.matches('}').count();
        if depth == 0 && !line.ends_with(',') {
            statements.push(String::new());
        }
    }
    statements.into_iter().rev().collect()
}

#[test]
fn the_order_of_statements_changes_no_byte_of_a_model() {
    for entry in fs::read_dir(repository("golden")).unwrap() {
        let file = entry.unwrap().file_name().into_string().unwrap();
        let parts: Vec<&str> = file.split('.').collect();
        let level = if parts.contains(&"O0") { "-O0" } else { "-O1" };
        let text = fs::read_to_string(repository(&format!("models/{}.plant", parts[0]))).unwrap();
        let [forward, backward] = [reversed(&text), text].map(|text| {
            Sandbox::with_plant(&text)
                .plantc(&["compile", "p.plant", "-f", parts[1], level, "-o", "-"])
                .exits(0)
                .stdout
        });
        assert!(forward == backward, "{file}");
    }
}
