//! What is beyond a limit is refused. Were it built, these tests would run out of memory or time.

use crate::harness::{Sandbox, model};

const ONE_TASK: &str = "unit A; material M { price 1 }; maximize profit
task T { produces M; size 1..10; duration 1 h; count 0..1; on A }\n";

fn each(count: usize, item: impl Fn(usize) -> String, separator: &str) -> String {
    (0..count).map(item).collect::<Vec<_>>().join(separator)
}

fn names(stem: &str, count: usize) -> String {
    each(count, |number| format!("{stem}{number}"), ", ")
}

#[test]
fn a_plant_too_large_to_hold_is_refused() {
    let units = names("U", 3000);
    for text in [
        format!("horizon 9 h; unit {units}; task {} {{ duration 1 h; on {units} }}", names("T", 3000)),
        format!("horizon 520 w; unit {units}; starts 2027-01-04; shifts {{ Mon..Sun 06:00..22:00 }}"),
        format!(
            "horizon 9 h; task {} {{ duration 1 h; on A }}; changeover on A {{ * -> *: 1 h }}",
            names("T", 2001)
        ),
    ] {
        let sandbox = Sandbox::with_plant(&format!("{ONE_TASK}{text}"));
        sandbox.plantc(&["check", "p.plant"]).exits(1).says("error[too-large]");
    }
}

#[test]
fn a_model_too_large_to_build_is_refused() {
    let grids = &["stn", "rtn", "uopss"][..];
    let on_a_grid = |text: &str| format!("{ONE_TASK}horizon 1000000 h\n{text}");
    let lots =
        "horizon 1e6 h; minimize makespan; unit A; job J { count 1000000; stage { on A; duration 1 h } }";
    let products = format!(
        "{ONE_TASK}horizon 2000 h; task {} {{ duration 1 h; count 1; on A }}; changeover on A {{ * -> *: 1 h }}
        maintenance W {{ on A; duration 1 h; every 2 h }}",
        names("T", 600)
    );
    for (text, frameworks) in [
        (on_a_grid("maintenance W { on A; duration 1 h; every 500000 h }"), grids),
        (on_a_grid("maintenance W { on A; duration 0.001 s; every 0.001 s }; step 0.001 s"), grids),
        (
            on_a_grid(
                "task U { duration 1 h; size 1; on A }; changeover on A { T -> U: 1 h or 400000 batches }",
            ),
            grids,
        ),
        (on_a_grid(&format!("material {} {{ initial 1; holding_cost 1 per h }}", names("X", 200))), grids),
        (on_a_grid(&each(200, |_| "order 1 M due 1 h { late_cost 1 per h }".to_owned(), "\n")), grids),
        (lots.to_owned(), &["precedence", "sgraph", "events", "rtn-events"]),
        (products, &["stn", "blocks", "events", "rtn-events"]),
    ] {
        let sandbox = Sandbox::with_plant(&text);
        for framework in frameworks {
            sandbox
                .plantc(&["compile", "p.plant", "-f", framework, "-o", "m.lp"])
                .exits(2)
                .says("error[too-large]");
        }
    }
    for framework in ["events", "rtn-events"] {
        let flags = ["compile", &model("three_stages"), "-f", framework, "--events", "1000000", "-o", "m.lp"];
        Sandbox::new().plantc(&flags).exits(2).says("error[too-large]");
    }
}
