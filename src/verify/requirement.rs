//! The user's own rules.

use std::collections::BTreeSet;

use super::scene::{Run, Scene};
use super::tolerance::{self, slack};
use super::{Curve, Findings};
use crate::base::number::{hours, plain};
use crate::base::{Table, text};
use crate::plant::{Condition, MaterialId, Measure, Quantity};

pub fn check(
    scene: &Scene,
    stock: &Table<MaterialId, Curve>,
    measures: &[(Measure, f64)],
    found: &mut Findings,
) {
    let plant = scene.plant;
    let value = |quantity: Quantity| value(scene, stock, measures, quantity);
    for rule in plant.requirements.iter().filter(|rule| !holds(scene, &rule.condition, &value)) {
        let inequalities = rule.condition.inequalities();
        let mentioned: BTreeSet<Quantity> =
            inequalities.iter().flat_map(|i| &i.terms).map(|(quantity, _)| *quantity).collect();
        let facts = mentioned.into_iter().map(|quantity| {
            let shown = match quantity {
                Quantity::Amount(material) | Quantity::Stock(material, _) => {
                    plant.amounts.show(material, value(quantity))
                }
                _ if quantity.is_time() => hours(value(quantity)),
                _ => plain(value(quantity)),
            };
            format!("{} is {shown}", plant.describe_quantity(quantity))
        });
        let message = format!(
            "the plant requires {}, but {}",
            plant.describe_condition(&rule.condition),
            text::list(facts, "and")
        );
        found.add("requirement", None, message);
    }
}

fn holds(scene: &Scene, condition: &Condition, value: &impl Fn(Quantity) -> f64) -> bool {
    match condition {
        Condition::All(parts) => parts.iter().all(|part| holds(scene, part, value)),
        Condition::Any(parts) => parts.iter().any(|part| holds(scene, part, value)),
        Condition::Holds(inequality) => {
            let least = |&(quantity, coefficient): &(Quantity, f64)| {
                let value = value(quantity);
                let noise =
                    if quantity.is_instant() { tolerance::instant(scene.plant) } else { slack(value) };
                coefficient * value - coefficient.abs() * noise
            };
            inequality.terms.iter().map(least).sum::<f64>() <= inequality.limit
        }
    }
}

fn value(
    scene: &Scene,
    stock: &Table<MaterialId, Curve>,
    measures: &[(Measure, f64)],
    quantity: Quantity,
) -> f64 {
    let runs = |task| scene.of_task[task].iter().map(|index: &usize| &scene.runs[*index]);
    match quantity {
        Quantity::Batches(task, unit) => {
            runs(task).filter(|run| unit.is_none_or(|unit| run.batch.unit == unit)).count() as f64
        }
        Quantity::Amount(material) => {
            let made = |run: &Run| {
                run.outputs()
                    .filter(|(flow, _)| flow.material == material)
                    .map(|(flow, _)| flow.fraction * run.batch.size)
                    .sum::<f64>()
            };
            scene.runs.iter().map(made).sum()
        }
        Quantity::Stock(material, time) => {
            let so_far = stock[material].iter().take_while(|(at, _)| !scene.clock.before(time.hours(), *at));
            so_far.last().map_or(0.0, |(_, level)| *level)
        }
        Quantity::Start(stage) => runs(stage).map(|run| run.start).fold(scene.horizon, f64::min),
        Quantity::End(stage) => runs(stage).map(|run| run.end).fold(0.0, f64::max),
        Quantity::Measure(wanted) => {
            measures.iter().find(|(measure, _)| *measure == wanted).map_or(0.0, |(_, value)| *value)
        }
    }
}
