use std::sync::Arc;

use fastrand::Rng;

use super::annealing::{Valuer, held};
use super::moves;
use crate::language::check;
use crate::lower::planning::{PLANNING, Purpose};
use crate::solve::incumbent::Incumbent;
use crate::solve::solver::{self, Manner};
use crate::solve::strategies::answer::offer;
use crate::solve::strategies::milp::Milp;
use crate::solve::strategies::planning::grain::{Grain, at_grain};
use crate::solve::strategies::planning::team::{Member, Team};
use crate::solve::strategy::Context;
use crate::solve::{Budget, Settings};

/// Two lines with changeovers and one with set-ups.
pub(super) fn network(objective: &str, weeks: u32, seed: u64) -> String {
    let mut rng = Rng::with_seed(seed);
    let mut text = format!(
        "horizon {weeks} w; periods of 1 w; {objective}; site S1, S2, S3; market M
        unit U1 at S1 {{ last_ran B1 }}; unit U2 at S2; unit U3 at S3
        material A, B, C {{ storage 60; holding_cost 3 per w }}
        lane S1, S2, S3 -> M {{ unit_cost 1 }}
        changeover on U1 {{ * -> *: 9 h, cost 90; A1 -> B1: 2 h; C1 -> A1: forbidden }}
        changeover on U2 {{ * -> *: 5 h, cost 40 }}\n"
    );
    for product in ["A", "B", "C"] {
        text += &format!(
            "material {product} at M {{ price 20; backlog_cost 9 per w; extra_sales 70 in period 2 }}\n"
        );
        for week in 1..=weeks {
            text += &format!("demand {} {product} at M in period {week}\n", rng.u32(20..200));
        }
        for site in 1..=3 {
            let (cost, qualification) = (rng.u32(2..9), rng.u32(50..600));
            text += &format!(
                "material {product} at S{site} {{ qualification_cost {qualification} }}
                task {product}{site} {{ produces {product}; on U{site}; rate 1 per h; size 8..168; cost {cost} * size; setup_time {site} h }}\n"
            );
        }
    }
    text
}

pub(super) fn with_member<T>(text: &str, work: impl FnOnce(&Member<'_>) -> T) -> T {
    let (plant, solver) = (Arc::new(check::plant(text)), solver::built_in().unwrap());
    let settings = &Settings { gap: 0.0, ..Settings::new(Ok(solver.clone())) };
    let incumbent = &Incumbent::new(plant.clone(), 0.0);
    let context = Context { plant: &plant, settings, incumbent, budget: Budget::default() };
    let milp = Milp { framework: &PLANNING, solver, beside_search: false };
    work(&Team::new(&milp, &context, Purpose::Search, &[]).member(1.0).unwrap())
}

/// Gives the model to the solver whole.
pub(super) fn optimum(member: &Member<'_>) -> Option<f64> {
    let whole = at_grain(&member.staged, |_| Grain::Exact, false);
    member.take(member.solve(&whole, &member.request(1.0, Manner::Usual)).unwrap());
    member.best_objective()
}

#[test]
fn each_order_is_valued_as_a_fresh_solve_and_the_verifier_value_it() {
    for objective in ["maximize profit", "minimize cost"] {
        with_member(&network(objective, 4, 0), |member| {
            let (facts, lowered, budget) = (&member.staged.facts, &member.staged.lowered, Budget::default());
            let (sign, best) = (member.model().sign(), optimum(member).unwrap());
            let (mut values, mut rng) = (member.team.best().unwrap(), Rng::with_seed(1));
            facts.iter().for_each(|facts| facts.write(&facts.read(&values), &mut values));
            let mut valuer = Valuer::new(member, &mut values).unwrap();
            assert!((valuer.worth(&values, None, &budget).unwrap() - sign * best).abs() < 1e-4);
            let (mut feasible, mut infeasible) = (0, 0);
            for facts in facts.iter().cycle().take(240) {
                let (mut order, mut moved) = (facts.read(&values), values.clone());
                moves::change(
                    &mut order,
                    &member.context.plant.units[facts.unit].tasks,
                    facts.last_ran,
                    &mut rng,
                );
                facts.write(&order, &mut moved);
                let fresh = member.solve(&held(member, &moved), &member.request(1.0, Manner::Usual)).unwrap();
                let Some(fresh) = fresh.values else {
                    assert_eq!(valuer.worth(&moved, None, &budget), None, "{order:?}");
                    infeasible += 1;
                    continue;
                };
                let source = member.team.milp.source(lowered);
                let worth = sign * offer(member.context.incumbent, &source, lowered, &fresh, false).unwrap();
                assert_eq!(valuer.worth(&moved, Some(worth + 0.1), &budget), None, "{order:?}");
                let found = valuer.worth(&moved, Some(worth - 0.1), &budget).unwrap();
                assert!((found - worth).abs() < 1e-4, "{found}, not {worth}, for {order:?}");
                (values, feasible) = (moved, feasible + 1);
            }
            assert!(feasible > 150 && infeasible > 0, "{feasible} and {infeasible}");
        });
    }
}
