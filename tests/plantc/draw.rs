//! `plantc draw`

use crate::harness::{Sandbox, model};

#[test]
fn the_name_of_the_file_picks_the_format_and_a_framework_its_notation() {
    let (sandbox, kondili) = (Sandbox::new(), model("kondili"));
    sandbox.plantc(&["draw", &kondili, "-o", "k.svg"]).exits(0).says("State-task network");
    let page = sandbox.read("k.svg");
    assert!(
        roxmltree::Document::parse(&page).unwrap().descendants().any(|node| node.text() == Some("ImpureE"))
    );

    sandbox.plantc(&["draw", &kondili, "-f", "precedence", "-o", "k.dot"]).exits(0).says("S-graph");
    assert_eq!(
        sandbox.plantc(&["draw", &kondili, "-f", "sgraph", "-o", "-"]).exits(0).stdout,
        sandbox.read("k.dot")
    );

    sandbox.plantc(&["draw", &kondili, "-o", "k.png"]).exits(2).says("end its name in .svg, .dot or .gv");
    assert!(!sandbox.path("k.png").exists());
}
