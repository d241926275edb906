//! On random plants with periods, `planning` reaches the best of all the plans that the verifier accepts.

use fastrand::Rng;

use crate::language::check::plant;
use crate::lower::Options;
use crate::lower::planning::PLANNING;
use crate::plant::Plant;
use crate::schedule::{Plan, PlannedPeriod, Status, Step, Trade, Work};
use crate::solve::{Budget, Settings, in_steps, solve};

/// Batches have one size and nothing is owed, so a plan is its steps and its overtime alone.
fn generate(rng: &mut Rng) -> String {
    let (tasks, periods) = if rng.bool() { (&["A", "B", "C"][..], 2) } else { (&["A", "B"][..], 3) };
    let (hours, days) = (rng.u32(5..=8), u32::from(rng.u32(..4) == 0));
    let mut text = format!("horizon {} h; minimize cost\n", 10 * periods);
    text += &format!(
        "periods of 10 h {{ hours {} h; overtime_days {days}; overtime_hours 2 h; overtime_cost 3; changeover_cost {} per h }}\n",
        if days == 0 && rng.bool() { hours + 2 } else { hours },
        rng.u32(0..3)
    );
    text +=
        &format!("unit U {{ {} }}\nchangeover on U {{\n", if rng.u32(..3) == 0 { "last_ran B" } else { "" });
    let is_uniform = rng.u32(..4) == 0;
    for (from, to) in
        tasks.iter().flat_map(|from| tasks.iter().filter(move |to| *to != from).map(move |to| (from, to)))
    {
        text += &match rng.u32(..8) {
            _ if is_uniform => format!("{from} -> {to}: 1 h\n"),
            0 => format!("{from} -> {to}: forbidden\n"),
            _ => format!("{from} -> {to}: {} h, cost {}\n", rng.u32(0..3), rng.u32(0..4)),
        };
    }
    text += "}\n";
    for task in tasks {
        text += &format!("material M{task} {{ storage 1; holding_cost 0.{} per h }}\n", rng.u32(0..4));
        text +=
            &format!("task {task} {{ produces M{task}; duration {} h; count 0..1; on U }}\n", rng.u32(1..4));
        (1..=periods)
            .filter(|_| rng.u32(..3) > 0)
            .for_each(|period| text += &format!("demand 1 M{task} in period {period}\n"));
    }
    let second = if tasks.len() == 3 && rng.bool() { ", C" } else { "" };
    text += &format!(
        "family F {{ tasks A{second}; {} }}; family H {{ tasks B }}\n",
        if rng.bool() { "consecutive" } else { "" }
    );
    if rng.u32(..4) > 0 {
        let groups = if rng.bool() { "separates G1, G2" } else { "" };
        text += if groups.is_empty() { "" } else { "group G1 { families F }; group G2 { families H }\n" };
        text += &format!(
            "maintenance W {{ on U; duration {} h; every {} h; resets changeover; {groups} }}\n",
            rng.u32(1..5),
            rng.u32(4..16)
        );
    }
    text
}

/// Every order of every choice of tasks, with or without a wash-down before each and after the last.
fn sequences(plant: &Plant) -> Vec<Vec<Step>> {
    let unit = plant.units.ids().next().unwrap();
    let (mut all, mut done) = (vec![Vec::<Step>::new()], 0);
    while let Some(steps) = all.get(done).cloned() {
        let batches = plant
            .tasks
            .ids()
            .map(|task| Step::new(unit, Work::Batch { task, size: 1.0 }))
            .filter(|step| !steps.contains(step));
        let washes = plant
            .maintenance
            .ids()
            .map(|wash| Step::new(unit, Work::WashDown(wash)))
            .filter(|step| steps.last() != Some(step));
        all.extend(batches.chain(washes).map(|step| [&steps[..], &[step]].concat()));
        done += 1;
    }
    all
}

fn least_cost(plant: &Plant, sequences: &[Vec<Step>], plan: &mut Plan) -> Option<f64> {
    let periods = plant.periods.as_ref().unwrap();
    let (replay, decided) = (
        crate::verify::plan::verify(plant, periods, plan.clone()),
        periods.begins(plan.periods.len()).hours(),
    );
    if replay.violations.iter().any(|found| found.time.unwrap() < decided) {
        return None;
    }
    let Some(period) = periods.each.get(plan.periods.len()) else { return Some(replay.objective) };
    let choices =
        (0..=period.overtime_days).flat_map(|days| sequences.iter().map(move |steps| (days, steps.clone())));
    let costs = choices.filter_map(|(overtime_days, steps)| {
        let trade = period
            .terms
            .iter()
            .map(|(id, terms)| (id, Trade { sold: terms.demand, ..Trade::default() }))
            .collect();
        plan.periods.push(PlannedPeriod { overtime_days, steps, trade, flows: Default::default() });
        let cost = least_cost(plant, sequences, plan);
        plan.periods.pop();
        cost
    });
    costs.reduce(f64::min)
}

#[test]
fn planning_reaches_the_best_valid_plan() {
    let (settings, budget) = (super::settings(PLANNING.name, &Options::default()), &Budget::default());
    let (seeds, mut feasible) = (super::seeds(12), 0);
    for seed in seeds.clone() {
        let text = generate(&mut Rng::with_seed(seed));
        let plant = plant(&text);
        let best = least_cost(&plant, &sequences(&plant), &mut Plan::default());
        let agrees = |found: Option<f64>| {
            found.zip(best).map_or(found == best, |(found, best)| (found - best).abs() < 1e-5)
        };
        for in_detail in [false, true] {
            let solved = solve(&plant, &Settings { in_detail, ..settings.clone() }, budget);
            let solved = solved.unwrap_or_else(|problems| panic!("{problems:?}\n{text}"));
            let found = super::objective(&solved);
            assert!(agrees(found), "seed {seed}: {found:?}, not {best:?}\n{text}");
            assert_eq!(
                solved.outcome.status,
                if best.is_some() { Status::Optimal } else { Status::Infeasible }
            );
        }
        let stepped = in_steps(&plant, &settings, budget).unwrap();
        let found = super::objective(&stepped);
        assert!(
            agrees(found) && agrees(stepped.outcome.bound.filter(|_| found.is_some())),
            "seed {seed} in steps: {found:?}, not {best:?}\n{text}"
        );
        feasible += u64::from(best.is_some());
    }
    assert!(feasible * 3 >= seeds.end - seeds.start, "only {feasible} plants have a plan");
}
