//! A mode is a task on one unit, with one choice of any fractions that are a range.

use std::collections::BTreeSet;

use super::stores::Network;
use super::{Access, ModeId, Shipment, Store, StoreId, TRACE, Weights};
use crate::base::number::denoise;
use crate::base::{Table, Time};
use crate::lower::rules;
use crate::plant::{
    self, Affine, CampaignId, FamilyId, Flow, Part, Plant, Recipe, ResourceId, Size, Stream, TaskId, UnitId,
};

pub struct Mode {
    pub task: TaskId,
    pub unit: UnitId,
    pub fractions: Vec<f64>,
    /// Its place among those of its task on its unit.
    pub blend: u32,
    /// Its place among the products of its unit.
    pub product: u32,
    /// Only a `consecutive` one.
    pub family: Option<FamilyId>,
    /// Each that its batches are part of, with its place there if the order counts.
    pub campaigns: Vec<(CampaignId, usize)>,
    /// Those of a task. The deadline is at most the horizon.
    pub release: f64,
    pub deadline: f64,
    /// A stage that must share its unit cannot run there.
    pub is_stray: bool,
    pub is_hold: bool,
    pub is_cleaning: bool,
    pub may_wait: bool,
    pub pauses: bool,
    pub is_continuous: bool,
    pub(super) fixed_hours: f64,
    /// Hours for each amount. A run has several to choose from, with the likeliest first.
    pub paces: Vec<f64>,
    pub size: Size,
    /// The largest size that the stores around it can serve.
    pub usual_size: f64,
    /// What it adds to the objective, wherever it lies.
    pub cost: Affine,
    /// What it adds to the cost, and for each of its size to the rest of the objective.
    pub spends: Affine,
    pub yields: f64,
    pub takes: Vec<Access>,
    pub gives: Vec<Access>,
    pub uses: Vec<Use>,
    pub streams: Vec<Stream>,
}

#[derive(Clone, Copy)]
pub struct Use {
    pub resource: ResourceId,
    pub amount: Affine,
    /// Infinite for all of the batch.
    hours: f64,
    is_last: bool,
}

impl Use {
    /// How much of the `work` is done when it begins, and when it ends.
    #[inline]
    pub fn within(&self, work: f64) -> (f64, f64) {
        if self.is_last { ((work - self.hours).max(0.0), work) } else { (0.0, self.hours.min(work)) }
    }
}

/// The fractions that the search tries: the usual ones, each flow at its ends and halfway there, and any that are frozen.
/// An LP then sets them exactly.
pub(super) fn blends(plant: &Plant, task: TaskId, recipe: &Recipe) -> Vec<Vec<f64>> {
    let flows: Vec<(&Flow, bool)> = recipe.chosen_flows().collect();
    let mut blends = vec![Vec::from_iter(flows.iter().map(|(flow, _)| flow.fraction))];
    for (index, &(pushed, side)) in flows.iter().enumerate() {
        for (end, share) in
            [pushed.range.max, pushed.range.min].into_iter().flat_map(|end| [(end, 1.0), (end, 0.5)])
        {
            let more = share * (end - pushed.fraction);
            let room = |flow: &Flow| {
                if more > 0.0 { flow.fraction - flow.range.min } else { flow.range.max - flow.fraction }
            };
            let gives_way = |other: usize| other != index && flows[other].1 == side;
            let all: f64 =
                (0..flows.len()).filter(|other| gives_way(*other)).map(|other| room(flows[other].0)).sum();
            let fraction = |(other, (flow, _)): (usize, &(&Flow, bool))| match gives_way(other) {
                true => flow.fraction - more * room(flow) / all.max(TRACE),
                false => flow.fraction + if other == index { more } else { 0.0 },
            };
            blends.push(flows.iter().enumerate().map(fraction).map(denoise).collect());
        }
    }
    let pins =
        plant.pins.iter().filter(|pin| !flows.is_empty() && (pin.task, pin.unit) == (task, recipe.unit));
    blends.extend(pins.filter_map(|pin| plant.pinned_fractions(pin)).map(<[f64]>::to_vec));
    let mut seen = BTreeSet::new();
    blends.retain(|blend| {
        seen.insert(Vec::from_iter(blend.iter().map(|fraction| (fraction * 1e9).round() as i64)))
    });
    blends
}

impl Mode {
    pub(super) fn new(
        plant: &Plant,
        network: &Network<'_>,
        weights: &Weights,
        task: TaskId,
        recipe: &Recipe,
        fractions: Vec<f64>,
    ) -> Mode {
        let (stated, blended) =
            (&plant.tasks[task], (!fractions.is_empty()).then(|| recipe.with_fractions(&fractions)));
        let recipe = blended.as_ref().unwrap_or(recipe);
        let worth = |flows: &[Flow]| {
            flows.iter().map(|flow| flow.fraction * weights.output[flow.material]).sum::<f64>()
        };
        let cost = rules::batch_cost(plant, recipe);
        let mut size = recipe.size;
        for (resource, used) in recipe
            .uses
            .iter()
            .map(|used| (used.resource, used.amount))
            .filter(|(_, used)| used.per_size > 0.0)
        {
            let peak = plant.resources[resource].capacity.peak();
            size.max = size.max.min((peak - used.fixed) / used.per_size).max(size.min);
        }
        if recipe.duration.per_size > 0.0 {
            let fitting = (plant.horizon.value - recipe.duration.fixed).hours() / recipe.duration.per_size;
            size.max = size.max.min(fitting).max(size.min);
        }
        let paces = match recipe.rate {
            Some(rate) => {
                [rate.max, rate.min].into_iter().filter(|rate| *rate > 0.0).map(f64::recip).collect()
            }
            None => vec![recipe.duration.per_size],
        };
        let accesses = |flows: &[Flow], gives| {
            flows.iter().flat_map(|flow| network.accesses(flow, Some(recipe.unit), gives)).collect()
        };
        let yields = worth(&recipe.outputs) - worth(&recipe.inputs);
        let places = plant.campaigns.iter().filter_map(|(id, campaign)| {
            Some((id, plant.place_in(campaign, task, recipe.unit)? * usize::from(campaign.in_order)))
        });
        let mut shared = plant.job_of(task).into_iter().flat_map(|job| {
            let sets = job
                .same_unit
                .iter()
                .filter(move |set| set.value.iter().any(|position| job.stages[*position] == task));
            sets.flat_map(|set| &set.value).map(|position| job.stages[*position])
        });
        let used = |used: &plant::Use| Use {
            resource: used.resource,
            amount: used.amount,
            hours: used.part.length().map_or(f64::INFINITY, Time::hours),
            is_last: matches!(used.part, Part::Last(_)),
        };
        Mode {
            task,
            unit: recipe.unit,
            blend: 0,
            streams: recipe.streams.clone(),
            campaigns: places.collect(),
            release: stated.release.hours(),
            deadline: stated.deadline.unwrap_or(plant.horizon.value).min(plant.horizon.value).hours(),
            is_stray: shared.any(|stage| plant.recipe(stage, recipe.unit).is_none()),
            is_hold: plant.is_hold(task),
            product: 0,
            family: plant.tasks[task].family.filter(|family| plant.families[*family].consecutive.is_some()),
            is_cleaning: plant.tasks[task].cleaning,
            may_wait: rules::may_wait(plant, task, recipe),
            pauses: plant.pauses_for(task, recipe).next().is_some(),
            is_continuous: recipe.rate.is_some(),
            fixed_hours: if recipe.rate.is_some() { 0.0 } else { recipe.duration.fixed.hours() },
            paces: if Vec::is_empty(&paces) { vec![0.0] } else { paces },
            size,
            usual_size: size.max,
            cost: Affine {
                fixed: weights.cost * cost.fixed,
                per_size: weights.cost * cost.per_size + yields,
            },
            spends: cost,
            yields,
            takes: accesses(&recipe.inputs, false),
            gives: accesses(&recipe.outputs, true),
            uses: recipe.uses.iter().map(used).collect(),
            fractions,
        }
    }

    #[inline]
    pub fn hours(&self, size: f64, pace: f64) -> f64 {
        self.fixed_hours + pace * size
    }

    #[inline]
    pub fn pace(&self, variant: u8) -> f64 {
        if self.is_continuous { self.paces[usize::from(variant) % self.paces.len()] } else { self.paces[0] }
    }

    pub fn size_varies(&self) -> bool {
        self.size.min < self.size.max
    }
}

/// Sets the usual sizes and the largest takes, and lets runs that share a store keep pace with each other.
pub(super) fn fit_to_stores(
    modes: &mut Table<ModeId, Mode>,
    stores: &mut Table<StoreId, Store>,
    shipments: &Table<super::ShipmentId, Shipment>,
) {
    for _ in 0..4 {
        let mut largest_give = stores.map(|_, _| 0.0_f64);
        stores.ids().for_each(|store| stores[store].largest_take = 0.0);
        let of_modes = modes.values().flat_map(|mode| {
            let sides = [(&mode.takes, false), (&mode.gives, true)];
            sides
                .into_iter()
                .flat_map(move |(flows, gives)| flows.iter().map(move |flow| (flow, mode.usual_size, gives)))
        });
        let of_shipments = shipments
            .values()
            .flat_map(|one| one.accesses.iter().map(|flow| (flow, one.amount, one.is_delivery())));
        for (flow, size, gives) in of_modes.chain(of_shipments) {
            for &store in &flow.stores {
                let largest = if gives { &mut largest_give[store] } else { &mut stores[store].largest_take };
                *largest = largest.max(flow.fraction * size);
            }
        }
        for id in modes.ids() {
            let mode = &modes[id];
            let passable = |flow: &Access, partner: &dyn Fn(StoreId) -> f64| {
                let room: f64 = flow.stores.iter().map(|store| stores[*store].capacity).sum();
                // A run cannot count on a partner that moves its whole amount at the right moment.
                let at_once = flow.stores.iter().map(|store| partner(*store)).fold(0.0, f64::max);
                (room + if mode.is_continuous && room > 0.0 { 0.0 } else { at_once }) / flow.fraction
            };
            let taken = mode.takes.iter().map(|flow| passable(flow, &|store| largest_give[store]));
            let given = mode.gives.iter().map(|flow| passable(flow, &|store| stores[store].largest_take));
            let usual = taken.chain(given).filter(|size| *size > TRACE).fold(mode.usual_size, f64::min);
            modes[id].usual_size = usual.max(mode.size.min);
        }
    }
    for id in modes.ids().filter(|id| modes[*id].is_continuous).collect::<Vec<_>>() {
        let (mode, mut matching) = (&modes[id], Vec::new());
        let slowest = mode.paces.get(1).copied().unwrap_or(f64::INFINITY);
        for other in modes.values().filter(|other| other.is_continuous) {
            let pairs = [(&mode.takes, &other.gives), (&mode.gives, &other.takes)];
            for (own, theirs) in pairs
                .into_iter()
                .flat_map(|(own, theirs)| own.iter().flat_map(|a| theirs.iter().map(move |b| (a, b))))
            {
                let pace = other.paces[0] * own.fraction / theirs.fraction;
                if own.material == theirs.material && pace > mode.paces[0] && pace <= slowest {
                    matching.push((pace, own.stores.iter().all(|store| stores[*store].capacity == 0.0)));
                }
            }
        }
        let paces = &mut modes[id].paces;
        paces.extend(matching.iter().map(|(pace, _)| pace));
        if let Some(needed) = matching.iter().position(|(_, has_no_tank)| *has_no_tank) {
            let position = paces.len() - matching.len() + needed;
            paces.swap(0, position);
        }
    }
}
