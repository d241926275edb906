//! `-o report.html`, in a browser.

use serde_json::json;

use crate::browser::Browser;
use crate::harness::Sandbox;

const PLANT: &str = r#"plant "</title><script>throw 1</script>"
    horizon 16 h; maximize profit; unit Kettle
    material Jam { price 3 }; order 30 Jam due 4 h; order 50 Jam due 9 h
    task "<img src=x>", Cook { produces Jam; duration 2 h; size 0..50; cost 5; on Kettle }"#;
const SCHEDULE: &str = "task,unit,start,size\n<img src=x>,Kettle,0,40\nCook,Kettle,6,25\nCook,Kettle,14,50\n";
const SECOND_BAR: &str = r#"[data-from="6"] rect"#;

#[test]
fn the_page_zooms_and_explains_and_is_whole_without_scripts() {
    let sandbox = Sandbox::with_plant(PLANT);
    sandbox.write("s.csv", SCHEDULE);
    sandbox.plantc(&["verify", "p.plant", "s.csv", "-o", "report.html"]).exits(1);
    let mut browser = Browser::start(&sandbox);
    browser.open("report.html");
    names_stay_text_and_the_tables_add_up(&mut browser);
    hovering_gives_details(&mut browser);
    keys_and_mouse_zoom_and_pan(&mut browser);

    browser.call("Emulation.setScriptExecutionDisabled", json!({ "value": true }));
    sandbox.write("copy.html", sandbox.read("report.html"));
    browser.open("copy.html");
    assert_eq!(browser.text("#toolbar"), "");
    assert!(browser.place(SECOND_BAR)[2] > 50.0);
}

fn names_stay_text_and_the_tables_add_up(browser: &mut Browser) {
    assert_eq!(browser.text("h1"), "</title><script>throw 1</script>");
    assert_eq!(browser.value("[document.scripts.length, document.images.length]"), json!([1, 0]));
    let policy = browser.value("document.querySelector('meta[http-equiv=Content-Security-Policy]').content");
    assert!(policy.as_str().unwrap().starts_with("default-src 'none';"));
    let mut rows = |table: &str| {
        Vec::from_iter(
            browser.text(&format!("#{table} tbody")).lines().map(|row| row.trim().replace('\t', " | ")),
        )
    };
    assert_eq!(
        rows("objective"),
        ["Value of Jam | 115 × 3 | 345", "Cost: batches | -15 | -15", "Profit |  | 330"]
    );
    assert_eq!(rows("orders"), ["Jam | met | 4 h | 30", "Jam | 15 short | 9 h | 50"]);
    assert_eq!(rows("utilisation")[0], "Kettle | 38% | 6 h");
    assert_eq!(rows("batches")[0], "<img src=x> | Kettle | 0 h | 2 h | 40");
}

fn hovering_gives_details(browser: &mut Browser) {
    let mut tooltip_at = |bar: &str, level: &str| {
        let at = [browser.place(bar)[0], browser.place(level)[1]];
        browser.mouse("mouseMoved", at, json!({}));
        browser.text("#tooltip")
    };
    let first = r#"[data-from="0"] rect"#;
    assert_eq!(tooltip_at(first, first), "<img src=x> on Kettle, size 40\nbatch, 0 to 2 h");
    assert!(tooltip_at(SECOND_BAR, ".panel rect").ends_with("h\nJam: 10"));
    assert_eq!(tooltip_at(first, "h1"), "");
}

fn keys_and_mouse_zoom_and_pan(browser: &mut Browser) {
    let [x, y, width] = browser.place(SECOND_BAR);
    let curve = browser.place(".curve path")[2];
    browser.press("+");
    assert_eq!(browser.text("#range"), "4 h to 12 h");
    assert!((browser.place(SECOND_BAR)[2] / width - 2.0).abs() < 0.02);
    assert!((browser.place(".curve path")[2] / curve - 2.0).abs() < 0.02);
    // The tick of 7 h stands beneath the middle of the bar from 6 h to 8 h.
    let tick =
        "[...document.querySelectorAll('[data-role=axis] > :last-child text')].find(t => t.textContent == 7)";
    let tick = browser.value(&format!("(r => r.x + r.width / 2)({tick}.getBoundingClientRect())"));
    assert!((tick.as_f64().unwrap() - browser.place(SECOND_BAR)[0]).abs() < 1.5);
    browser.press("ArrowRight");
    assert_eq!(browser.text("#range"), "5.6 h to 13.6 h");
    browser.press("0");
    assert!((browser.place(SECOND_BAR)[2] - width).abs() < 0.1);

    let control = 2;
    browser.mouse("mouseWheel", [x, y], json!({ "deltaX": 0, "deltaY": -120, "modifiers": control }));
    let [stayed, _, wider] = browser.place(SECOND_BAR);
    assert!((stayed - x).abs() < 2.0 && wider > 1.5 * width, "{stayed} {wider}");
    browser.drag([x, y], [x - 100.0, y]);
    assert!((browser.place(SECOND_BAR)[0] - (stayed - 100.0)).abs() < 2.0);

    browser.value("document.querySelector('#batches').scrollIntoView()");
    let [x, y, _] = browser.place("#batches tbody tr:last-child");
    browser.drag([x, y], [x, y]);
    assert_eq!(browser.text("#range"), "4 h to 16 h");
}
