//! Times that force a very fine grid on a plant that would otherwise suit one.

use std::collections::BTreeMap;

use crate::base::number::grouped;
use crate::base::{Code, Diagnostic, Span, Time};
use crate::plant::{Plant, Task};

/// A grid with fewer steps is no trouble.
const MANY_STEPS: i64 = 1000;
/// One time is to blame if the step would be this many times longer without it.
const COARSER: i64 = 10;
/// A step is too fine if even the shortest batch has this many.
const STEPS_IN_A_BATCH: i64 = 100;

pub fn find(plant: &Plant) -> Vec<Diagnostic> {
    // Jobs and other batches that are all given are sequenced, and durations that vary go on event points.
    let is_given = |task: &Task| {
        task.count.max == Some(task.count.min)
            && task.recipes.iter().all(|recipe| recipe.size.min == recipe.size.max)
    };
    let needs_grid = plant.tasks.values().any(|task| task.stage.is_none() && !is_given(task))
        && plant.recipes().all(|(_, recipe)| !recipe.duration.varies());
    Vec::from_iter((needs_grid && plant.step.is_none()).then(|| too_fine(plant)).flatten())
}

fn too_fine(plant: &Plant) -> Option<Diagnostic> {
    let stated: BTreeMap<Time, Span> = plant.times().into_iter().rev().collect();
    let times: Vec<Time> = stated.keys().copied().collect();
    let (before, mut after) = (steps(times.iter())?, steps(times.iter().rev())?);
    after.reverse();
    let step = *after.first()?;
    let count = plant.horizon.value.floor(step);
    if count < MANY_STEPS {
        return None;
    }
    let without =
        times.iter().enumerate().filter_map(|(at, time)| Some((before[at].gcd(after[at + 1])?, *time)));
    let shortest = plant.recipes().map(|(_, recipe)| recipe.duration.fixed).min()?;
    let grid = format!("a grid of {} steps of {step}", grouped(count as u64));
    // Without the only duration, the step would be the horizon: that is no fault of the duration.
    let (message, span) = match without.filter(|(coarse, _)| *coarse <= shortest.times(2)).max() {
        Some((coarse, time)) if coarse >= step.times(COARSER) => (
            format!("the time {time} forces {grid}; the other times allow a step of {coarse}"),
            stated[&time],
        ),
        _ if shortest >= step.times(STEPS_IN_A_BATCH) => (
            format!("the times of this plant force {grid}, though its shortest batch takes {shortest}"),
            plant.horizon.span,
        ),
        _ => return None,
    };
    let help = "round the times, or state a `step`, to which they are rounded on the safe side";
    Some(Diagnostic::warning(Code::FineGrid, message).at(span).help(help))
}

/// The common step of none of the times, of the first, of the first two, and so on.
fn steps<'a>(times: impl Iterator<Item = &'a Time>) -> Option<Vec<Time>> {
    let mut steps = vec![Time::ZERO];
    for time in times {
        steps.push(steps.last()?.gcd(*time)?);
    }
    Some(steps)
}
