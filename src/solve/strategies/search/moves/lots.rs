//! Moves that change which lots run, and which units they hold.

use super::{List, Mover};
use crate::solve::strategies::search::activity::Activity;

/// An optional lot runs or is left out. Often another does the opposite, and the one that now runs takes its place.
pub fn toggle(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let is_optional = |one: &Activity| one.operation.is_some_and(|own| problem.operations[own].is_optional);
    let at = mover.any_such(list, is_optional)?;
    let ran = list[at].mode().is_some();
    let rival = mover
        .rng
        .bool()
        .then(|| mover.any_such(list, |one| is_optional(one) && one.mode().is_some() != ran))
        .flatten();
    let (leaves, joins) = if ran { (Some(at), rival) } else { (rival, Some(at)) };
    let mut changed = usize::MAX;
    if let Some(leaves) = leaves {
        mover.pick_chain(list, leaves);
        let lot = &problem.operations[list[leaves].operation?].of_lot;
        if mover.picked.len() < lot.len() || mover.picked.iter().any(|at| list[*at].pin.is_some()) {
            return None;
        }
        mover.picked.iter().for_each(|at| list[*at].set_running(false));
        changed = mover.picked[0];
    }
    if let Some(joins) = joins {
        mover.pick_chain(list, joins);
        for &at in &mover.picked {
            list[at].set_running(true);
            list[at].free_unit(problem);
        }
        let to = if leaves.is_some() { changed } else { mover.rng.usize(mover.first..=list.len()) };
        changed = mover.gather(list, to).map_or(changed, |(moved, _)| moved.min(changed));
    }
    Some(changed)
}

/// A lot holds another unit, or whichever fits best.
pub fn other_vessel(mover: &mut Mover<'_>, list: &mut List) -> Option<usize> {
    let problem = mover.problem;
    let at = mover
        .any_such(list, |one| one.operation.is_some_and(|own| !problem.operations[own].takes.is_empty()))?;
    list[at].vessels = if list[at].vessels == 0 || mover.rng.u8(..4) == 0 { mover.rng.u16(..) } else { 0 };
    Some(at)
}
