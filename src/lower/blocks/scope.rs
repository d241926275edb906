//! The structure on which the exactness of blocks rests, and the refusal of a plant that lacks it.

use super::{batches, dividers};
use crate::base::{Code, Diagnostic};
use crate::lower::rules;
use crate::plant::{Plant, Recipe, Timing};

/// Each possible batch of a task is a node of its own, and a path through many alike is slow to prove.
const MOST_BATCHES_OF_A_TASK: u32 = 4;

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    let tests = [intermediate, waiting, many_batches, two_wash_downs, open_order, limited_soft_order];
    tests.iter().find_map(|test| test(plant))
}

fn refusal(what: String) -> Diagnostic {
    Diagnostic::error(Code::Unsupported, format!("`blocks` cannot express {what}"))
}

fn intermediate(plant: &Plant) -> Option<Diagnostic> {
    rules::intermediate(plant, refusal)
}

fn waiting(plant: &Plant) -> Option<Diagnostic> {
    let (task, recipe) = plant.recipes().find(|(task, recipe)| rules::may_wait(plant, *task, recipe))?;
    Some(refusal(format!("batches of {} that wait in their unit", plant.tasks[task].name)).at(recipe.span))
}

/// What leaves late must neither be wanted by a batch nor make room for one.
fn limited_soft_order(plant: &Plant) -> Option<Diagnostic> {
    plant.soft_orders.iter().find_map(|order| {
        let material = &plant.materials[order.material];
        let takes =
            |(_, recipe): &(_, &Recipe)| recipe.inputs.iter().any(|flow| flow.material == order.material);
        let (span, what) = match plant.recipes().find(takes) {
            Some((_, recipe)) => (recipe.span, "that batches take"),
            None => material
                .storage
                .capacity()
                .is_finite()
                .then_some((material.span, "whose storage is limited"))?,
        };
        Some(
            refusal(format!("a soft order of a material {what}"))
                .label(order.span, "the order")
                .label(span, "and this"),
        )
    })
}

fn many_batches(plant: &Plant) -> Option<Diagnostic> {
    let task = plant.tasks.values().find(|task| batches::most(plant, task) > MOST_BATCHES_OF_A_TASK)?;
    let problem = refusal(format!("more than {MOST_BATCHES_OF_A_TASK} batches of {}", task.name));
    Some(problem.at(task.span).help("limit them with a line such as `count 0..1`"))
}

fn two_wash_downs(plant: &Plant) -> Option<Diagnostic> {
    plant.units.iter().find_map(|(id, unit)| {
        let mut recurring = plant.maintenance.values().filter(|maintenance| {
            maintenance.units.contains(&id) && matches!(maintenance.timing, Timing::Every(_))
        });
        let (first, second) = (recurring.next()?, recurring.next()?);
        let problem = refusal(format!("two kinds of recurring maintenance on {}", unit.name));
        Some(problem.label(first.span, "one").label(second.span, "the other"))
    })
}

/// Blocks are numbered in the order of time, so the order of what divides them must be known.
fn open_order(plant: &Plant) -> Option<Diagnostic> {
    let washed = plant.maintenance.values().filter(|m| matches!(m.timing, Timing::Every(_)));
    let mut scopes = plant.units.ids().map(|unit| vec![unit]).chain(washed.map(|m| m.units.clone()));
    scopes.find_map(|units| {
        let stops = dividers::stops(plant, &units);
        let pairs = stops.iter().enumerate().flat_map(|(at, a)| stops[at + 1..].iter().map(move |b| (a, b)));
        let (first, second) = pairs.into_iter().find(|(a, b)| b.earliest + b.duration <= a.latest)?;
        let (first, second) = (&plant.maintenance[first.maintenance], &plant.maintenance[second.maintenance]);
        let problem = refusal(format!("{} and {} in either order", first.name, second.name));
        let problem = problem.label(first.span, "one").label(second.span, "the other");
        Some(problem.help("give them `start` windows that settle which comes first"))
    })
}
