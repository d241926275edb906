use fastrand::Rng;

use super::super::tests::{network, optimum, with_member};
use super::*;
use crate::lower::planning::{PatternLine, Sequences};
use crate::plant::TaskId;
use crate::solve::Budget;

const OBJECTIVES: [&str; 2] = ["maximize profit", "minimize cost"];

/// A reactor feeds two lines. Each term that bears on a pattern is there or not, by the seed.
fn chain(seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut maybe = |text: &'static str| if rng.bool() { text } else { "" };
    let mut text = format!(
        "horizon 3 w; periods of 1 w {{ hours 100 h{} }}; {}; site S1, S2; market M
        unit R at S1; unit U1 at S1 {{ {} }}; unit U2 at S2
        material Feed {{ initial unlimited; price 1 }}
        material I, J {{ holding_cost 1 per w{} }}; material I at S1 {{ {} }}
        material Tar at S1 {{ storage 40 }}
        material A, B, C {{ storage 50; holding_cost 2 per w }}
        material C at S2 {{ qualification_cost 150 }}
        task MakeI {{ consumes Feed; produces {}; on R; rate 2 per h }}
        task MakeJ {{ consumes Feed; produces J; on R; {} }}
        lane S1 -> S2 {{ carries I, J; unit_cost 1; capacity 70{} }}
        lane S1, S2 -> M {{ unit_cost 1{} }}
        changeover on R {{ * -> *: 20 h, cost 60 }}
        changeover on U1 {{ * -> *: 9 h, cost 50; A1 -> B1: 1 h; B1 -> C1: 1 h{} }}
        changeover on U2 {{ * -> *: 12 h, cost 30 }}\n",
        maybe("; overtime_days 1; overtime_cost 90"),
        OBJECTIVES[seed as usize % 2],
        maybe("last_ran C1"),
        maybe("; storage 60"),
        maybe("initial 25; minimum 10"),
        ["I", "0.9 I, 0.1 Tar"][seed as usize / 2 % 2],
        ["rate 2 per h", "duration 9 h; size 5..20"][seed as usize / 4 % 2],
        maybe("; lead_time 1 w"),
        maybe("; fixed_cost 20"),
        maybe("; A1 -> C1: forbidden"),
    );
    for (product, input) in [("A", "I"), ("B", "J"), ("C", "0.5 I, 0.5 J")] {
        let (price, extra) = (rng.u32(10..25), rng.u32(10..70));
        text += &format!(
            "material {product} at M {{ price {price}; backlog_cost 4 per w; extra_sales {extra} }}\n"
        );
        for week in 2..=3 {
            text += &format!("demand {} {product} at M in period {week}\n", rng.u32(5..50));
        }
        for site in 1..=2 {
            let (cost, setup) = (rng.u32(1..6), rng.u32(0..2) * 3);
            text += &format!(
                "task {product}{site} {{ consumes {input}; produces {product}; on U{site}; rate 1 per h; cost {cost} * size; setup_time {setup} h }}\n"
            );
        }
    }
    text
}

fn plants() -> impl Iterator<Item = String> {
    (0..8).map(chain).chain((0..2).map(|seed| network(OBJECTIVES[seed % 2], 4, seed as u64)))
}

/// The choices that a line makes if it runs these tasks.
fn choices(line: usize, tasks: &[TaskId], last_ran: Option<TaskId>, order: &Sequences) -> Vec<Choice> {
    let lot = |task: &TaskId| tasks.iter().position(|own| own == task).unwrap();
    let mut last = last_ran.iter().chain(order.iter().flatten()).next().map_or(0, lot);
    let mut made = Vec::new();
    for (period, runs) in order.iter().enumerate() {
        let mut walk = Vec::from_iter([last].into_iter().chain(runs.iter().map(lot)));
        walk.dedup();
        let via = match walk[..] {
            [_] | [_, _] => Via::Nothing,
            [_, via, _] => Via::One(via),
            _ => Via::Several,
        };
        last = walk[walk.len() - 1];
        let kinds = [Kind::From(walk[0]), Kind::Via(via), Kind::To(last)];
        made.extend(kinds.map(|kind| Choice::Takes(Slot { line, period }, kind)));
    }
    made
}

/// The branch of the best plan alone is where a bound has least room to err.
#[test]
fn the_branch_of_the_optimum_bounds_it() {
    let mut excesses = Vec::new();
    for text in plants() {
        with_member(&text, |member| {
            let (relaxation, plant) = (Relaxation::new(member).unwrap().expect(&text), member.context.plant);
            let best = member.model().sign() * optimum(member).expect(&text);
            assert!(relaxation.open.last().unwrap().bound >= best - 1e-6, "{text}");
            let (values, mut branch) = (member.team.best().unwrap(), relaxation.open[0].clone());
            let qualified = relaxation.dual.patterns.qualified.iter().enumerate();
            branch.chosen =
                qualified.map(|(at, (id, _))| (Choice::Qualified(at), values[*id] > 0.5)).collect();
            for (line, PatternLine { facts, .. }) in relaxation.dual.patterns.lines.iter().enumerate() {
                let made =
                    choices(line, &plant.units[facts.unit].tasks, facts.last_ran, &facts.read(&values));
                branch.chosen.extend(made.into_iter().map(|choice| (choice, true)));
            }
            branch.bound = f64::INFINITY;
            relaxation.dual.descend(&mut branch, ROOT, f64::NEG_INFINITY, &Budget::default());
            assert!(branch.bound >= best - 1e-6, "{} is below {best} for {text}", branch.bound);
            excesses.push((branch.bound - best) / best.abs());
        });
    }
    // The others have set-ups, batches, overtime or fixed costs, which stay relaxed.
    assert!(excesses.iter().any(|excess| *excess < 1e-3), "{excesses:?}");
}

#[test]
fn branching_beats_the_linear_relaxation_and_dives_give_a_plan_near_the_optimum() {
    for text in [chain(0), chain(2)] {
        let best = with_member(&text, optimum).unwrap();
        with_member(&text, |member| {
            let mut relaxation = Relaxation::new(member).unwrap().unwrap();
            relaxation.tighten(&Budget::default());
            (0..3).for_each(|seed| relaxation.dive(&mut Rng::with_seed(seed)).unwrap());
            let loose = at_grain(&member.staged, |_| Grain::Loose, false);
            let linear = member.solve(&loose, &member.request(1.0, Manner::Usual)).unwrap().values.unwrap();
            let (linear, plan) = (loose.objective_value(&linear), member.best_objective().unwrap());
            let bound = relaxation.open.last().unwrap().bound;
            let figures = format!("plan {plan}, optimum {best}, bound {bound}, linear {linear}");
            assert!(best - 1e-6 <= bound && bound < linear, "{figures}");
            assert!(plan > 0.95 * best, "{figures}");
        });
    }
}
