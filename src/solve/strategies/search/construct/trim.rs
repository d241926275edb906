//! Shrinks and removes batches whose outputs nothing needs.

use super::batching::{Batching, Recipes, for_each_flow, is_disposal, real};
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::{Problem, TRACE};

/// Works from the back, so that the suppliers of what shrinks shrink too. Returns the first position that changed.
pub fn trim(
    problem: &Problem<'_>,
    recipes: &Recipes,
    batching: &mut Batching<'_>,
    list: &mut Vec<Activity>,
) -> Option<usize> {
    let disposes =
        |activity: &Activity| activity.mode().is_some_and(|mode| is_disposal(&problem.modes[mode]));
    batching.begin_after(list);
    let (levels, batches, mut first) = (&mut batching.levels, &mut batching.batches, None);
    for activity in list.iter().filter(|activity| disposes(activity)) {
        for_each_flow(problem, activity, |material, fraction| {
            levels[material] -= fraction * activity.placed.size
        });
    }
    // The least that each stock has to spare, from the activity at hand on.
    let mut spare = levels
        .map(|id, level| if problem.weights.output[id] < 0.0 { 0.0 } else { level - recipes.required[id] });
    problem
        .shipments
        .values()
        .filter(|order| order.is_served_last)
        .for_each(|order| spare[order.material] -= order.amount);
    for position in (0..list.len()).rev() {
        let activity = list[position];
        if disposes(&activity) {
            continue;
        }
        for_each_flow(problem, &activity, |material, _| {
            spare[material] = spare[material].min(levels[material])
        });
        for_each_flow(problem, &activity, |material, fraction| {
            levels[material] -= fraction * activity.placed.size
        });
        let Some(mode) = activity
            .mode()
            .map(|mode| &problem.modes[mode])
            .filter(|mode| !mode.gives.is_empty() && activity.pin.is_none())
        else {
            continue;
        };
        let surplus =
            real(&mode.gives).map(|flow| spare[flow.material] / flow.fraction).fold(f64::INFINITY, f64::min);
        let may_go =
            activity.is_optional(problem) && batches[mode.task] > problem.plant.tasks[mode.task].count.min;
        let size = activity.placed.size;
        let less = if may_go && surplus >= size - TRACE { size } else { surplus.min(size - mode.size.min) };
        if less > TRACE {
            for_each_flow(problem, &activity, |material, fraction| spare[material] -= fraction * less);
            list[position].grow(-less);
            first = Some(position);
            if may_go && less == size {
                list.remove(position);
                batches[mode.task] -= 1;
            }
        }
    }
    first
}
