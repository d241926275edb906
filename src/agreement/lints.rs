//! What is said of a plant with no solver, and of why it is infeasible, must be true of its schedules.

use std::time::Duration;

use super::generate::{self, Scale};
use super::{jobs, planning, real, seeds};
use crate::base::Severity;
use crate::language::check;
use crate::language::lint::{self, Reach};
use crate::lower::{self, Options};
use crate::plant::{Flow, Plant, Shipment};
use crate::schedule::Status;
use crate::solve::{self, Budget, Settings, Solved};

/// Calls `then` with what `auto` makes of a plant.
fn solved<T>(plant: &Plant, then: impl FnOnce(Solved, &lower::Framework, &Settings) -> T) -> Option<T> {
    let framework = lower::choose(plant, "auto", &Options::default()).ok()?.framework;
    let options = Options { events: framework.points().map(|_| 4), ..Options::default() };
    let settings = Settings { gap: 0.1, ..super::settings(framework.name, &options) };
    let solved = solve::solve(plant, &settings, &Budget::default().at_most(Duration::from_secs(20))).ok()?;
    Some(then(solved, framework, &settings))
}

fn plants(seed: u64) -> [String; 6] {
    let [small, off_grid] = [Scale::Small, Scale::OffGrid].map(|scale| planning::statements(seed, scale));
    let shape = jobs::generate::Shape { batches: 6, horizon: 9, longest: 3, objectives: &["makespan"] };
    let lots = vec![jobs::generate::plant(seed, &shape)];
    let real = if seed.is_multiple_of(2) {
        real::network(seed, Scale::Small)
    } else {
        real::lots(seed, &real::LOTS, false)
    };
    [generate::statements(seed, Scale::Tiny), small, off_grid, generate::continuous(seed), lots, vec![real]]
        .map(|lines| lines.join("\n"))
}

#[test]
fn no_schedule_belies_a_lint() {
    let (mut scheduled, mut ruled_out) = (0, 0);
    for text in seeds(30).flat_map(plants) {
        let mut plant = check::plant(&text);
        let Some(replay) = solved(&plant, |solved, _, _| solved.result?.replay().cloned()).flatten() else {
            ruled_out += usize::from(lint::is_impossible(&plant));
            continue;
        };
        scheduled += 1;
        let reach = Reach::of(&plant);
        for batch in replay.schedule.batches.iter().filter(|batch| batch.size > 1e-5) {
            let mut live = reach.live(batch.task);
            let foreseen =
                live.any(|(recipe, start)| recipe.unit == batch.unit && start <= batch.start + 1e-5);
            assert!(foreseen, "{batch:?} was ruled out in\n{text}");
        }
        // Ordering all that the schedule leaves in stock presses each bound as hard as is known to be possible.
        for (material, _) in plant.materials.iter().filter(|(_, material)| {
            !material.bought && material.matures.is_none() && plant.soft_orders.is_empty()
        }) {
            let moved = |flows: &[Flow]| -> f64 {
                flows.iter().filter(|flow| flow.material == material).map(|flow| flow.fraction).sum()
            };
            let made = replay.schedule.batches.iter().map(|batch| {
                let recipe = plant.recipe(batch.task, batch.unit).unwrap().with_fractions(&batch.fractions);
                batch.size * (moved(&recipe.outputs) - moved(&recipe.inputs))
            });
            let shipped = |list: &[Shipment]| -> f64 {
                list.iter().filter(|one| one.material == material).map(|one| one.amount).sum()
            };
            let stock = &plant.materials[material];
            let spare = stock.initial - stock.minimum + made.sum::<f64>() + shipped(&plant.deliveries)
                - shipped(&plant.orders);
            let (time, span) = (plant.horizon.value, plant.horizon.span);
            plant.orders.extend((spare > 1e-4).then_some(Shipment { material, amount: spare, time, span }));
        }
        let error = lint::lint(&plant).into_iter().find(|found| found.severity == Severity::Error);
        assert!(error.is_none(), "{error:?}, but this has a schedule:\n{text}");
    }
    assert!(scheduled > 0 && ruled_out > 0, "{scheduled} have a schedule, and {ruled_out} were ruled out");
}

#[test]
fn each_infeasible_plant_gets_a_minimal_conflict() {
    let explain = |text: &String| {
        let plant = check::plant(text);
        let found = solved(&plant, |solved, framework, settings| {
            (solved.outcome.status == Status::Infeasible)
                .then(|| solve::explain(&plant, framework, settings, &Budget::default(), Duration::ZERO))
        });
        found.flatten().inspect(|why| assert_eq!(why.minimal, Some(true), "{:?}\n{text}", why.reasons))
    };
    let texts: Vec<String> =
        seeds(20).map(|seed| planning::statements(seed, Scale::Tiny).join("\n")).collect();
    let real =
        seeds(12).flat_map(|seed| [real::network(seed, Scale::Tiny), real::lots(seed, &real::LOTS, false)]);
    let texts = [texts, real.collect()].concat();
    let explained: Vec<_> = texts.iter().filter_map(explain).collect();
    assert!(explained.iter().any(|why| !why.remedies.is_empty()));
}
