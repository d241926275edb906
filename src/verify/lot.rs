//! Numbers the lots that a schedule left unnumbered.
//!
//! Between two stages, the k-th lot to leave is the k-th to arrive. If any pairing keeps the order of the stages
//! and the storage policy, this one does. Among lots that move at one instant, one that can stay on its unit does.

use std::collections::{BTreeMap, BTreeSet};

use super::scene::{Run, Scene};
use crate::plant::{Job, UnitId};

pub fn assign(scene: &mut Scene) {
    for job in scene.plant.jobs.values() {
        let stages: Vec<&[usize]> = job.stages.iter().map(|stage| &scene.of_task[*stage][..]).collect();
        let runs = &mut scene.runs[..];
        // The numbers spread from the stage of which the schedule says most.
        let numbered =
            |stage: &usize| stages[*stage].iter().filter(|run| runs[**run].batch.lot.is_some()).count();
        let Some(anchor) = (0..stages.len()).rev().max_by_key(numbered) else { continue };
        number_the_rest(runs, job, stages[anchor]);
        for next in anchor + 1..stages.len() {
            carry(runs, job, stages[next - 1], stages[next], |run| run.end, |run| run.start);
            number_the_rest(runs, job, stages[next]);
        }
        for previous in (0..anchor).rev() {
            carry(runs, job, stages[previous + 1], stages[previous], |run| run.start, |run| run.end);
            number_the_rest(runs, job, stages[previous]);
        }
    }
}

fn lots(runs: &[Run], stage: &[usize]) -> BTreeSet<u32> {
    stage.iter().filter_map(|run| runs[*run].batch.lot).collect()
}

fn number_the_rest(runs: &mut [Run], job: &Job, stage: &[usize]) {
    let taken = lots(runs, stage);
    let mut free = (1..=job.count).filter(|lot| !taken.contains(lot));
    for &run in stage {
        runs[run].batch.lot = runs[run].batch.lot.or_else(|| free.next());
    }
}

/// Gives the unnumbered batches of `open` the lots of the neighbouring stage `known`.
fn carry(
    runs: &mut [Run],
    job: &Job,
    known: &[usize],
    open: &[usize],
    known_at: fn(&Run) -> f64,
    open_at: fn(&Run) -> f64,
) {
    let mut taken = lots(runs, open);
    let mut known: Vec<usize> = known
        .iter()
        .copied()
        .filter(|run| {
            runs[*run].batch.lot.is_some_and(|lot| (1..=job.count).contains(&lot) && taken.insert(lot))
        })
        .collect();
    let mut open: Vec<usize> = open.iter().copied().filter(|run| runs[*run].batch.lot.is_none()).collect();
    known.sort_by(|&a, &b| known_at(&runs[a]).total_cmp(&known_at(&runs[b])));
    open.sort_by(|&a, &b| open_at(&runs[a]).total_cmp(&open_at(&runs[b])));

    let mut waiting: BTreeMap<(UnitId, u64), Vec<usize>> = BTreeMap::new();
    for &run in known.iter().rev() {
        waiting.entry((runs[run].batch.unit, known_at(&runs[run]).to_bits())).or_default().push(run);
    }
    // Taking out a pair that meets at one instant leaves the rest as easy to pair as they were.
    let mut stayed = BTreeSet::new();
    open.retain(|&run| {
        let place = (runs[run].batch.unit, open_at(&runs[run]).to_bits());
        let Some(partner) = waiting.get_mut(&place).and_then(Vec::pop) else { return true };
        runs[run].batch.lot = runs[partner].batch.lot;
        stayed.insert(partner);
        false
    });
    for (partner, run) in known.into_iter().filter(|run| !stayed.contains(run)).zip(open) {
        runs[run].batch.lot = runs[partner].batch.lot;
    }
}
