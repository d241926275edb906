//! Recipes of several steps, where the passes that reason along a recipe or between two batches have work to do.

use fastrand::Rng;

use super::{Found, assert_agree, assert_mostly_feasible, seeds, solve_all};
use crate::language::check;

fn pick<'a>(rng: &mut Rng, choices: &[&'a str]) -> &'a str {
    choices[rng.usize(..choices.len())]
}

pub fn network(seed: u64) -> String {
    let rng = &mut Rng::with_seed(seed.wrapping_mul(0x9E37_79B9_7F4A_7C15));
    let (steps, horizon) = (rng.usize(2..=4), rng.u32(6..=9));
    let last_ran = pick(rng, &["", "", "{ last_ran T1 }"]);
    let mut lines = vec![format!("horizon {horizon} h\nunit A {last_ran}\nunit B, C")];
    lines.push(format!(
        "material M0 {{ {} }}",
        pick(rng, &["initial unlimited; price 1", "initial 60", "initial 60; price -1"])
    ));
    for step in 1..=steps {
        let storage = pick(
            rng,
            &[
                "",
                "storage 5;",
                "storage 15;",
                "storage 15; initial 10;",
                "storage zero_wait;",
                "storage in_unit;",
            ],
        );
        let (storage, price) =
            if step == steps { ("", "9") } else { (storage, pick(rng, &["0", "0", "-2", "3"])) };
        lines.push(format!("material M{step} {{ {storage} price {price} }}"));
        let units = if step == 1 { "A" } else { pick(rng, &["A", "A", "B", "A, B", "B, C"]) };
        let (hours, size) = (rng.u32(1..=2), pick(rng, &["10", "5..20", "0..20", "10..25"]));
        let outputs = match rng.u32(..6) {
            0 if step > 1 => format!("0.8 M{step}, 0.2 M{}", step - 1),
            1 => format!("M{step} after 1 h"),
            _ => format!("M{step}"),
        };
        let (input, cost) = (step - 1 - usize::from(step > 2 && rng.u32(..4) == 0), rng.u32(..9));
        let late = if hours > 1 { pick(rng, &["", "", " after 1 h"]) } else { "" };
        let flows = format!("consumes M{input}{late}; produces {outputs}");
        lines.push(format!(
            "task T{step} {{ on {units}; {flows}; duration {hours} h; size {size}; cost {cost} }}"
        ));
    }
    let on_a: Vec<usize> = (1..=steps)
        .filter(|step| lines.iter().any(|line| line.starts_with(&format!("task T{step} {{ on A"))))
        .collect();
    let pairs = on_a.iter().flat_map(|from| on_a.iter().map(move |to| (from, to)));
    let pairs: Vec<_> = pairs.filter(|_| rng.bool()).collect();
    let rule = |(from, to)| format!("T{from} -> T{to}: {} h", rng.u32(1..=2 + u32::from(from != to)));
    let rules: Vec<String> = pairs.into_iter().map(rule).collect();
    lines.extend((!rules.is_empty()).then(|| format!("changeover on A {{ {} }}", rules.join("; "))));
    lines.extend(
        (rng.u32(..4) == 0)
            .then(|| format!("delivery 10 M{} at {} h", rng.usize(1..steps), rng.u32(1..horizon))),
    );
    lines.extend(
        (rng.u32(..4) == 0)
            .then(|| format!("order 5 M{} due {} h", rng.usize(1..steps), rng.u32(3..=horizon))),
    );
    let objective = pick(
        rng,
        &["maximize profit", "maximize profit", "maximize throughput", "minimize cost", "minimize makespan"],
    );
    lines.extend(objective.starts_with("min").then(|| format!("order {} M{steps}", rng.u32(5..20))));
    lines.push(objective.to_owned());
    lines.join("\n")
}

#[test]
fn every_framework_reaches_the_same_optimum_on_a_network() {
    assert_mostly_feasible(seeds(40).map(|seed| {
        let text = network(seed);
        let plant = check::plant(&text);
        let found = solve_all(&plant, &text);
        let Some(Found { objective, .. }) = found.iter().find(|found| found.exact) else { return false };
        assert_agree(&plant, &text, *objective, &found);
        objective.is_some()
    }));
}
