//! The curves beneath a Gantt chart: stock, tank levels, resource use and prices.

use super::as_declared;
use crate::base::text::{counted, list};
use crate::output::report::text::brief;
use crate::plant::{Material, MaterialId, Plant, Profile, Shipment, Size};
use crate::verify::{Curve, Replay};

/// More panels than this in one section would not fit a page.
const MOST_PANELS: usize = 12;

pub struct Section {
    pub title: &'static str,
    pub panels: Vec<Panel>,
    /// What was left out, and why.
    pub remarks: Vec<String>,
}

#[derive(Default)]
pub struct Panel {
    pub name: String,
    /// The limits in words.
    pub caption: String,
    pub traces: Vec<Trace>,
    /// Infinite where there is none.
    pub limit: Curve,
    pub minimum: Option<f64>,
    /// The part of a stock that is in the last quarter of its shelf life, in steps.
    pub near_expiry: Curve,
    /// The corners of the area within which calls on a reserve can move the curve.
    pub band: Curve,
    /// The limits on a quality, each between two times.
    pub allowed: Vec<([f64; 2], Size)>,
    /// Its scale need not reach 0, and its curve is infinite where it has no value.
    pub is_quality: bool,
    /// `(time, amount)`.
    pub orders: Vec<(f64, f64)>,
    pub deliveries: Vec<(f64, f64)>,
    /// An amount that is there, drawn filled and with its last value, as against a use or a price.
    pub is_level: bool,
    pub is_price: bool,
    /// Its curves are the corners of a line, and not steps.
    pub ramps: bool,
}

pub struct Trace {
    pub name: String,
    pub curve: Curve,
}

impl Panel {
    pub fn of(name: &str, curve: Curve) -> Self {
        let traces = vec![Trace { name: name.to_owned(), curve }];
        Self { name: name.to_owned(), traces, ..Self::default() }
    }

    pub fn values(&self) -> impl Iterator<Item = f64> + Clone {
        self.traces.iter().flat_map(|trace| &trace.curve).chain(&self.band).map(|(_, value)| *value)
    }

    fn has_shipments(&self) -> bool {
        !self.orders.is_empty() || !self.deliveries.is_empty()
    }

    /// Orders panels by how much a planner needs them: out of bounds, then at a limit, then with shipments.
    fn interest(&self) -> (bool, bool, bool, usize) {
        let limit = self.limit.iter().map(|(_, limit)| *limit).fold(f64::INFINITY, f64::min);
        let breaks = self.values().any(|v| v > limit + 1e-6 || v < self.minimum.unwrap_or(0.0) - 1e-6);
        let binds = self.values().any(|v| v > limit - 1e-6 || self.minimum.is_some_and(|min| v < min + 1e-6));
        (breaks, binds, self.has_shipments(), self.values().count())
    }
}

/// The sections that have anything to show.
pub fn sections(plant: &Plant, replay: &Replay) -> Vec<Section> {
    // What a solver's rounding leaves of an emptied tank is no stock.
    let noise = 1e-7 * replay.schedule.batches.iter().map(|batch| batch.size).fold(0.0, f64::max);
    let settled = |mut panels: Vec<Panel>| {
        let points = panels.iter_mut().flat_map(|panel| &mut panel.traces).flat_map(|trace| &mut trace.curve);
        points.filter(|(_, level)| level.abs() < noise).for_each(|(_, level)| *level = 0.0);
        panels
    };
    let all = [
        select("Stock", "material", settled(stock(plant, replay))),
        select("Tank levels", "tank", settled(tanks(plant, replay))),
        select("Resources", "curve", resources(plant, replay)),
    ];
    all.into_iter().filter(|section| !section.panels.is_empty()).collect()
}

fn stock(plant: &Plant, replay: &Replay) -> Vec<Panel> {
    let panel = |(id, material): (MaterialId, &Material)| {
        let of_material = |shipments: &[Shipment]| -> Vec<(f64, f64)> {
            shipments.iter().filter(|s| s.material == id).map(|s| (s.time.hours(), s.amount)).collect()
        };
        let soft = plant.soft_orders.iter().filter(|order| order.material == id);
        let mut orders = of_material(&plant.orders);
        orders.extend(soft.map(|order| (order.due.hours(), order.amount)));
        orders.sort_by(|a, b| a.0.total_cmp(&b.0));
        let capacity = material.storage.capacity();
        let minimum = (material.minimum > 0.0).then_some(material.minimum);
        let bounds = [("min", minimum), ("max", capacity.is_finite().then_some(capacity))];
        let bounds = bounds.iter().filter_map(|(word, value)| Some(format!("{word} {}", brief((*value)?))));
        Panel {
            caption: bounds
                .chain(material.shelf_life.map(|life| format!("keeps {}", life.value)))
                .collect::<Vec<_>>()
                .join(", "),
            near_expiry: Some(replay.near_expiry[id].clone())
                .filter(|old| old.iter().any(|(_, amount)| *amount > 1e-9))
                .unwrap_or_default(),
            limit: vec![(0.0, capacity)],
            minimum,
            orders,
            deliveries: of_material(&plant.deliveries),
            is_level: true,
            ramps: plant.ramps(id),
            // The replay begins after all that happens at time 0.
            ..Panel::of(
                &with_unit(plant, &material.name, Some(id)),
                [&[(0.0, material.initial)], &replay.stock[id][..]].concat(),
            )
        }
    };
    let materials = as_declared(&plant.materials, |material| material.span);
    materials.into_iter().filter(|(_, material)| !material.bought).map(panel).collect()
}

fn tanks(plant: &Plant, replay: &Replay) -> Vec<Panel> {
    let tanks = as_declared(&plant.tanks, |tank| tank.span).into_iter();
    tanks
        .map(|(id, tank)| {
            let mut levels: Vec<_> = replay.tank_levels[id].iter().collect();
            levels.sort_by_key(|(material, _)| plant.materials[*material].span);
            let trace = |(material, curve): &(MaterialId, Curve)| Trace {
                name: plant.materials[*material].name.clone(),
                curve: curve.clone(),
            };
            let limit = vec![(0.0, tank.capacity)];
            Panel {
                name: with_unit(plant, &tank.name, tank.holds.first().copied()),
                caption: capacity_caption(&limit),
                traces: levels.into_iter().map(trace).collect(),
                limit,
                is_level: true,
                ramps: tank.holds.iter().any(|material| plant.ramps(*material)),
                ..Panel::default()
            }
        })
        .collect()
}

fn resources(plant: &Plant, replay: &Replay) -> Vec<Panel> {
    let curve = |profile: &Profile| profile.pieces().iter().map(|(t, value)| (t.hours(), *value)).collect();
    let mut panels = Vec::new();
    for (id, resource) in as_declared(&plant.resources, |resource| resource.span) {
        let limit: Curve = curve(&resource.capacity);
        let mut used = replay.resource_use[id].clone();
        used.retain(|(time, amount)| *time != plant.horizon.value.hours() || *amount != 0.0);
        let used = Panel::of(&resource.name, used);
        panels.push(Panel { caption: capacity_caption(&limit), limit, ..used });
        if resource.price.pieces().len() > 1 {
            let price = Panel::of(&format!("{} price", resource.name), curve(&resource.price));
            panels.push(Panel { caption: "per amount and hour".to_owned(), is_price: true, ..price });
        }
    }
    panels
}

pub fn with_unit(plant: &Plant, name: &str, material: Option<MaterialId>) -> String {
    let unit = material.and_then(|material| plant.amounts.of_material(material));
    unit.map_or(name.to_owned(), |unit| format!("{name} ({unit})"))
}

pub fn capacity_caption(limit: &Curve) -> String {
    match limit[..] {
        [(_, capacity)] if capacity.is_finite() => format!("max {}", brief(capacity)),
        _ => String::new(),
    }
}

/// Leaves out what stays at zero and, if there is still too much, what matters least.
pub fn select(title: &'static str, noun: &str, panels: Vec<Panel>) -> Section {
    let (mut panels, idle): (Vec<Panel>, Vec<Panel>) = panels.into_iter().partition(|panel| {
        panel.values().any(|value| value.abs() > 1e-9) || panel.has_shipments() || panel.minimum.is_some()
    });
    let mut remarks = Vec::new();
    if !idle.is_empty() {
        remarks.push(format!("Zero throughout: {}.", names(&idle)));
    }
    if panels.len() > MOST_PANELS {
        let total = counted(panels.len(), noun);
        let mut ranked: Vec<(usize, Panel)> = panels.into_iter().enumerate().collect();
        ranked.sort_by_cached_key(|(_, panel)| std::cmp::Reverse(panel.interest()));
        let rest: Vec<Panel> = ranked.drain(MOST_PANELS..).map(|(_, panel)| panel).collect();
        ranked.sort_by_key(|(position, _)| *position);
        panels = ranked.into_iter().map(|(_, panel)| panel).collect();
        remarks.push(format!(
            "Showing {MOST_PANELS} of {total}: first those that reach a limit, then the busiest. Not shown: {}.",
            names(&rest)
        ));
    }
    Section { title, panels, remarks }
}

fn names(panels: &[Panel]) -> String {
    const MOST_NAMES: usize = 12;
    let named = panels.iter().take(MOST_NAMES).map(|panel| panel.name.clone());
    let more = (panels.len() > MOST_NAMES).then(|| format!("{} more", panels.len() - MOST_NAMES));
    list(named.chain(more), "and")
}
