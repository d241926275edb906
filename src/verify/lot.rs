//! Numbers the lots that a schedule left unnumbered.
//!
//! Between two stages, the k-th lot to leave is the k-th to arrive. If any pairing keeps the order of the stages
//! and the storage policy, this one does. Among lots that move at one instant, one that can stay on its unit does.
//! Travel and `same_unit` can ask for another pairing, which a search for augmenting paths then finds.

use std::collections::{BTreeMap, BTreeSet};

use super::passage;
use super::scene::{Run, Scene};
use crate::plant::{Hold, Job, UnitId};

/// The search takes the cube of a job's lots.
const MOST_PAIRED: u32 = 300;

pub fn assign(scene: &mut Scene) {
    let plant = scene.plant;
    for job in plant.jobs.values() {
        let stages: Vec<&[usize]> = job.stages.iter().map(|stage| &scene.of_task[*stage][..]).collect();
        let runs = &mut scene.runs[..];
        // The numbers spread from the stage of which the schedule says most.
        let numbered =
            |stage: &usize| stages[*stage].iter().filter(|run| runs[**run].batch.lot.is_some()).count();
        let Some(anchor) = (0..stages.len()).rev().max_by_key(numbered) else { continue };
        let is_unnumbered = numbered(&anchor) == 0;
        number_the_rest(runs, job, stages[anchor]);
        for next in anchor + 1..stages.len() {
            carry(runs, job, stages[next - 1], stages[next], |run| run.end, |run| run.start);
            number_the_rest(runs, job, stages[next]);
        }
        for previous in (0..anchor).rev() {
            carry(runs, job, stages[previous + 1], stages[previous], |run| run.start, |run| run.end);
            number_the_rest(runs, job, stages[previous]);
        }
        if is_unnumbered
            && job.lots.most <= MOST_PAIRED
            && !(scene.plant.travel.is_empty() && job.same_unit.is_empty())
        {
            (1..job.stages.len()).for_each(|position| pair_anew(scene, job, position));
        }
        job.holds.iter().for_each(|hold| number_holds(scene, job, hold));
    }
}

/// Gives the batches of a stage the lots that can reach them, if each can have one.
fn pair_anew(scene: &mut Scene, job: &Job, position: usize) {
    let [earlier, later] = [position - 1, position].map(|at| &scene.of_task[job.stages[at]][..]);
    let fits = |before: usize, after: usize| {
        let (before, after) = (&scene.runs[earlier[before]], &scene.runs[later[after]]);
        let shared = job
            .same_unit
            .iter()
            .filter(|set| set.value.contains(&position))
            .flat_map(|set| set.value.first());
        let mut firsts = shared
            .filter(|first| **first < position)
            .flat_map(|first| &scene.of_task[job.stages[*first]])
            .map(|run| &scene.runs[*run].batch);
        passage::fault(scene, &job.passages[position - 1], before, after).is_none()
            && firsts.all(|first| first.lot != before.batch.lot || first.unit == after.batch.unit)
    };
    let fitting: Vec<Vec<usize>> = (0..later.len())
        .map(|after| (0..earlier.len()).filter(|before| fits(*before, after)).collect())
        .collect();
    let mut taker = vec![None; earlier.len()];
    let is_whole =
        (0..later.len()).all(|after| augment(&fitting, &mut taker, &mut vec![false; earlier.len()], after));
    let pairs = taker
        .iter()
        .zip(earlier)
        .filter_map(|(after, before)| Some((later[(*after)?], scene.runs[*before].batch.lot)));
    let pairs: Vec<_> = pairs.filter(|_| is_whole).collect();
    pairs.into_iter().for_each(|(run, lot)| scene.runs[run].batch.lot = lot);
}

/// Kuhn's method.
fn augment(fitting: &[Vec<usize>], taker: &mut [Option<usize>], seen: &mut [bool], after: usize) -> bool {
    let free = fitting[after].iter().copied().find(|before| taker[*before].is_none());
    let found = free.or_else(|| {
        let mut is_freed = |before: &usize| {
            !std::mem::replace(&mut seen[*before], true)
                && taker[*before].is_some_and(|other| augment(fitting, taker, seen, other))
        };
        fitting[after].iter().copied().find(&mut is_freed)
    });
    found.inspect(|before| taker[*before] = Some(after)).is_some()
}

/// Each is of the lot whose times it fits best.
fn number_holds(scene: &mut Scene, job: &Job, hold: &Hold) {
    let [first, last] = [(hold.from, false), (hold.to, true)].map(|(position, at_end)| {
        let runs = scene.of_task[job.stages[position]].iter().map(|run| &scene.runs[*run]);
        BTreeMap::from_iter(
            runs.filter_map(|run| Some((run.batch.lot?, if at_end { run.end } else { run.start }))),
        )
    });
    let mut taken = lots(&scene.runs, &scene.of_task[hold.task]);
    for &index in &scene.of_task[hold.task] {
        let run = &mut scene.runs[index];
        if run.batch.lot.is_none() {
            let misfit = |lot: &u32| {
                (first[lot] - run.start).abs() + last.get(lot).map_or(0.0, |end| (end - run.end).abs())
            };
            run.batch.lot = first
                .keys()
                .filter(|lot| !taken.contains(lot))
                .min_by(|a, b| misfit(a).total_cmp(&misfit(b)))
                .copied();
            taken.extend(run.batch.lot);
        }
    }
}

fn lots(runs: &[Run], stage: &[usize]) -> BTreeSet<u32> {
    stage.iter().filter_map(|run| runs[*run].batch.lot).collect()
}

fn number_the_rest(runs: &mut [Run], job: &Job, stage: &[usize]) {
    let taken = lots(runs, stage);
    let mut free = (1..=job.lots.most).filter(|lot| !taken.contains(lot));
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
            runs[*run].batch.lot.is_some_and(|lot| (1..=job.lots.most).contains(&lot) && taken.insert(lot))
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
