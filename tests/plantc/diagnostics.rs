//! Each plant in `tests/diagnostics` has mistakes. Its snapshot shows the plant above what `check` says of it.

use std::fs;

use crate::harness::{Sandbox, repository};

#[test]
fn each_mistake_gets_its_message() {
    let mut paths: Vec<_> =
        fs::read_dir(repository("tests/diagnostics")).unwrap().map(|entry| entry.unwrap().path()).collect();
    paths.retain(|path| path.extension().is_some_and(|ending| ending == "plant"));
    assert!(!paths.is_empty());
    for path in paths {
        let text = fs::read_to_string(&path).unwrap();
        let output = Sandbox::with_plant(&text).plantc(&["check", "p.plant", "--deny-warnings"]).exits(1);
        insta::with_settings!({ snapshot_path => "../diagnostics", prepend_module_to_snapshot => false, omit_expression => true }, {
            insta::assert_snapshot!(path.file_stem().unwrap().to_str(), format!("{text}\n{}{}", output.stderr, output.stdout));
        });
    }
}
