//! A first schedule for the solver to improve on, by simulated annealing over the order of the work.
//!
//! Nothing that is proven rests on it: the solver takes only its choices, and drops them if they break a row.

use fastrand::Rng;

use super::batches::CandidateId;
use super::dispatch::{Campaign, Dispatcher};
use super::layout::Layout;
use crate::plant::UnitId;
use crate::schedule::Schedule;

/// Trials for each pair of campaigns, and the most batches that all trials together may place.
const TRIALS_PER_PAIR: usize = 60;
const EFFORT: usize = 2_000_000;

pub fn sketch(layout: &Layout<'_>) -> Option<Schedule> {
    let (dispatcher, mut rng) = (Dispatcher::new(layout), Rng::with_seed(0));
    let mut order = campaigns(layout);
    let batches: usize = order.iter().map(|campaign| campaign.batches.len()).sum();
    let trials = (TRIALS_PER_PAIR * order.len().pow(2)).min(EFFORT.checked_div(batches)?);
    let mut now = dispatcher.run(&order);
    // A step that loses about as much as one campaign is worth is taken at first, and soon no more.
    let heat = 0.2 * now.loss.abs().max(1.0) / order.len() as f64;
    let mut best = now.is_valid().then(|| (now.loss, order.clone()));
    for trial in 0..trials {
        let mut other = order.clone();
        change(layout, &mut other, &mut rng);
        let next = dispatcher.run(&other);
        let temperature = heat * 0.02_f64.powf(trial as f64 / trials as f64);
        if next.loss - now.loss + 20.0 * heat * (next.fault - now.fault) <= -temperature * rng.f64().ln() {
            (order, now) = (other, next);
            if now.is_valid() && best.as_ref().is_none_or(|(loss, _)| now.loss < *loss) {
                best = Some((now.loss, order.clone()));
            }
        }
    }
    Some(dispatcher.run(&best?.1).schedule)
}

/// The batches that every schedule needs, those of a `consecutive` family together, each on its first unit.
fn campaigns(layout: &Layout<'_>) -> Vec<Campaign> {
    let (plant, mut campaigns) = (layout.plant, Vec::<Campaign>::new());
    let key = |id: CandidateId| {
        let candidate = &layout.candidates[id];
        let family =
            plant.tasks[candidate.task].family.filter(|id| plant.families[*id].consecutive.is_some());
        family.map(|family| (family, candidate.recipe.unit))
    };
    let mut needed: Vec<_> = layout.candidates.iter().filter(|(_, candidate)| candidate.needed).collect();
    needed.dedup_by_key(|(_, candidate)| (candidate.task, candidate.copy));
    for (id, _) in needed {
        match campaigns.iter_mut().find(|campaign| key(id).is_some() && key(campaign.batches[0]) == key(id)) {
            Some(campaign) => campaign.batches = [&campaign.batches[..], &[id]].concat().into(),
            None => campaigns.push(Campaign { batches: [id].into(), washed_first: false }),
        }
    }
    campaigns
}

fn change(layout: &Layout<'_>, order: &mut [Campaign], rng: &mut Rng) {
    let (a, b) = (rng.usize(..order.len()), rng.usize(..order.len()));
    let stretch = a.min(b)..=a.max(b);
    match rng.u32(..10) {
        0 | 1 => order.swap(a, b),
        2 => order[stretch].reverse(),
        3 => order[stretch].rotate_left(1),
        4 => order[stretch].rotate_right(1),
        5 | 6 => order[stretch].rotate_left(rng.usize(..=a.abs_diff(b))),
        7 => order[a].washed_first ^= true,
        _ => {
            let mut batches = order[a].batches.to_vec();
            rng.shuffle(&mut batches);
            let unit = rng.choice(layout.lines.ids().collect::<Vec<_>>());
            let moved: Option<Vec<_>> = batches.iter().map(|id| on_unit(layout, *id, unit?)).collect();
            order[a].batches = moved.unwrap_or(batches).into();
        }
    }
}

/// The same batch on another unit.
fn on_unit(layout: &Layout<'_>, id: CandidateId, unit: UnitId) -> Option<CandidateId> {
    let batch = &layout.candidates[id];
    let mut candidates = layout.candidates.iter();
    candidates
        .find(|(_, c)| (c.task, c.copy, c.recipe.unit) == (batch.task, batch.copy, unit))
        .map(|(id, _)| id)
}
