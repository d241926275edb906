//! The tables of the manual that are generated from what the lowerings declare.

use super::{FRAMEWORKS, Feature, Pass};

fn row(cells: impl IntoIterator<Item = String>) -> String {
    format!("| {} |\n", cells.into_iter().collect::<Vec<_>>().join(" | "))
}

fn features() -> String {
    let heading = ["Feature".to_owned()]
        .into_iter()
        .chain(FRAMEWORKS.iter().map(|framework| format!("`{}`", framework.name)));
    let line = |feature: &Feature| {
        let marks = FRAMEWORKS
            .iter()
            .map(|framework| if framework.can_express(*feature) { "yes" } else { "" }.to_owned());
        row([feature.description().to_owned()].into_iter().chain(marks))
    };
    row(heading)
        + &row(vec!["---".to_owned(); FRAMEWORKS.len() + 1])
        + &Feature::ALL.iter().map(line).collect::<String>()
}

fn passes() -> String {
    let lines = Pass::all().map(|pass| {
        row([
            format!("`{}`", pass.name),
            pass.summary.to_owned(),
            if pass.in_o1 { "yes" } else { "no" }.to_owned(),
        ])
    });
    "| Pass | Effect | In `-O1` |\n| --- | --- | --- |\n".to_owned() + &lines.collect::<String>()
}

#[test]
fn the_manual_has_the_tables_that_the_lowerings_declare() {
    let path = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/frameworks.md");
    let stored = std::fs::read_to_string(path).unwrap();
    let mut page = stored.clone();
    for (name, table) in [("features", features()), ("passes", passes())] {
        let marker = format!("<!-- generated: {name} -->\n");
        let start = page.find(&marker).unwrap() + marker.len();
        let end = start + page[start..].find("<!-- end -->").unwrap();
        page.replace_range(start..end, &format!("\n{table}\n"));
    }
    if std::env::var_os("PLANTC_UPDATE").is_some() {
        return std::fs::write(path, page).unwrap();
    }
    assert!(page == stored, "the tables in docs/frameworks.md are out of date: run `make golden`");
}
