//! Random plants of jobs alone, rich in what makes sequencing hard: parallel units, lots with no tank, and changeovers.

use fastrand::Rng;

pub struct Shape {
    /// Over all lots and stages.
    pub batches: usize,
    pub horizon: u32,
    pub longest: u32,
    pub objectives: &'static [&'static str],
}

pub fn plant(seed: u64, shape: &Shape) -> String {
    let rng = &mut Rng::with_seed(seed.wrapping_mul(0xD134_2543_DE82_EF95));
    let units = &["U1", "U2", "U3"][..rng.usize(2..=3)];
    let objective = shape.objectives[rng.usize(..shape.objectives.len())];
    let mut lines = vec![format!("# seed {seed}\nhorizon {} h\nminimize {objective}", shape.horizon)];
    let (mut jobs, mut single, mut left) = (Vec::new(), Vec::new(), shape.batches);
    while left > 0 && jobs.len() < 4 {
        let stages = [1, 2, 2, 3, 3][rng.usize(..5)].min(left);
        let count = [1, 1, 2, 2, 3][rng.usize(..5)].min(left / stages);
        let name = format!("J{}", jobs.len() + 1);
        lines.push(format!("job {name} {{ count {count}; {} }}", job(rng, shape, units, stages)));
        single.extend((count == 1).then(|| name.clone()));
        jobs.push(name);
        left -= stages * count;
    }
    let changeovers = rng.bool();
    for unit in units {
        let last_ran = rng.choice(&jobs).filter(|_| changeovers && rng.bool());
        lines.push(format!(
            "unit {unit} {{ {} }}",
            last_ran.map_or(String::new(), |job| format!("last_ran {job}"))
        ));
        if changeovers && rng.u32(..4) > 0 {
            lines.push(format!("changeover on {unit} {{ {} }}", rules(rng, &jobs)));
        }
    }
    if !objective.contains("cycle") {
        if rng.u32(..4) == 0 {
            let (on, from) = (units[..rng.usize(1..=2)].join(", "), rng.u32(..3));
            let (to, resets) = (from + rng.u32(..3), if changeovers { "resets changeover" } else { "" });
            lines.push(format!(
                "maintenance Wash {{ on {on}; duration 1 h; start {from} h..{to} h; {resets} }}"
            ));
        }
        lines.extend(crate::agreement::rules::rule(rng, &[], &single).filter(|_| rng.u32(..5) == 0));
    }
    lines.extend(rng.bool().then(|| "forbid swaps".to_owned()));
    lines.join("\n")
}

fn job(rng: &mut Rng, shape: &Shape, units: &[&str], stages: usize) -> String {
    let storage = ["unlimited", "in_unit", "in_unit", "zero_wait"][rng.usize(..4)];
    let mut properties = vec![format!("storage {storage}; due {} h", rng.u32(1..=shape.horizon / 2))];
    properties.extend((rng.u32(..4) == 0).then(|| format!("release {} h", rng.u32(1..=2))));
    properties.extend(
        (rng.u32(..6) == 0).then(|| format!("deadline {} h", rng.u32(shape.horizon / 2..shape.horizon))),
    );
    let mut sure = rng.usize(..units.len());
    for _ in 0..stages {
        // Mostly a lot moves on, as only then can it swap.
        sure = (sure + [0, 1, 1, 1, units.len() - 1][rng.usize(..5)]) % units.len();
        let mut ways = Vec::new();
        for (index, unit) in units.iter().enumerate() {
            if index == sure || rng.u32(..4) == 0 {
                ways.push(format!(
                    "on {unit} {{ duration {} h; cost {} }}",
                    rng.u32(1..=shape.longest),
                    rng.u32(..4)
                ));
            }
        }
        properties.push(format!("stage {{ {} }}", ways.join("; ")));
    }
    properties.join("; ")
}

fn rules(rng: &mut Rng, jobs: &[String]) -> String {
    let works = ["1 h", "1 h", "1 h", "3 h", "1 h, cost 2", "cost 5", "forbidden"];
    // With only the first kinds, general precedence is often right.
    let works = &works[..[3, 4, 7][rng.usize(..3)]];
    let mut rules = Vec::new();
    for (from, to) in jobs.iter().flat_map(|from| jobs.iter().map(move |to| (from, to))) {
        if rng.u32(..10) < if from == to { 1 } else { 5 } {
            rules.push(format!("{from} -> {to}: {}", works[rng.usize(..works.len())]));
        }
    }
    rules.join("; ")
}
