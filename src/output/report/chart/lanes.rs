//! The rows of a Gantt chart: what each unit does, with the words for it.

use super::as_declared;
use crate::base::AmountUnit;
use crate::base::number::{hours, plain, significant};
use crate::output::report::text::{brief, printable};
use crate::plant::{Flow, Plant, Product, Unit, UnitId};
use crate::schedule::{Batch, Match};
use crate::verify::{Activity, ActivityKind, Journey, Replay};

#[derive(Default)]
pub struct Lane {
    pub name: String,
    /// In order of time.
    pub bars: Vec<Bar>,
    /// The hours in which the unit is closed, which lie behind its bars.
    pub closed: Vec<(f64, f64)>,
    /// The lots that travel on from here.
    pub departures: Vec<Link>,
    /// The matches that take heat from here.
    pub matches: Vec<Link>,
}

pub struct Link {
    pub start: f64,
    pub end: f64,
    /// A position among the lanes.
    pub to: usize,
    pub description: String,
}

pub struct Bar {
    pub start: f64,
    pub end: f64,
    pub kind: BarKind,
    /// Whose colour it takes.
    pub product: Option<Product>,
    /// Empty if its look says enough.
    pub name: String,
    /// `#2`, for a job with several lots, or else empty.
    pub lot: String,
    /// Left out where the recipe has no size to speak of.
    pub size: Option<f64>,
    /// All there is to say, for a tooltip.
    pub description: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum BarKind {
    Batch,
    Diluting,
    Holding,
    Waiting,
    Paused,
    Changeover,
    /// A changeover that costs money and no time.
    Switch,
    Cleaning,
    Maintenance,
}

impl Lane {
    pub fn hours(&self, kind: BarKind) -> f64 {
        self.bars
            .iter()
            .filter(|bar| bar.kind == kind)
            .fold(0.0, |sum, bar| sum + (bar.end - bar.start).max(0.0))
    }
}

impl Bar {
    /// The size as text, then more roughly for where room is short.
    pub fn sizes(&self) -> impl Iterator<Item = String> {
        let rough = |size: f64| if size.abs() >= 10.0 { size.round() } else { significant(size, 2) };
        self.size.into_iter().flat_map(move |size| [brief(size), brief(rough(size))])
    }
}

impl BarKind {
    /// Whether it makes a product, and so bears that product's name.
    pub fn is_production(self) -> bool {
        matches!(self, BarKind::Batch | BarKind::Diluting | BarKind::Holding)
    }

    pub fn name(self) -> &'static str {
        match self {
            BarKind::Batch => "batch",
            BarKind::Diluting => "diluting run",
            BarKind::Holding => "held by a lot",
            BarKind::Waiting => "waiting in unit",
            BarKind::Paused => "paused",
            BarKind::Changeover => "changeover",
            BarKind::Switch => "instant changeover",
            BarKind::Cleaning => "cleaning",
            BarKind::Maintenance => "maintenance",
        }
    }
}

pub fn lanes(plant: &Plant, replay: &Replay) -> Vec<Lane> {
    let units = as_declared(&plant.units, |unit| unit.span);
    let mut positions = plant.units.map(|_, _| 0);
    units.iter().enumerate().for_each(|(position, (id, _))| positions[*id] = position);
    let lane = |(id, unit): (UnitId, &Unit)| Lane {
        name: printable(&unit.name),
        closed: unit.closed.intervals.iter().map(|(from, to)| (from.hours(), to.hours())).collect(),
        bars: replay.activities[id].iter().map(|activity| bar(plant, replay, id, activity)).collect(),
        ..Lane::default()
    };
    let mut lanes = Vec::from_iter(units.into_iter().map(lane));
    for &Journey { from, to, start, end } in &replay.journeys {
        let [from, to] = [from, to].map(|batch| &replay.schedule.batches[batch]);
        let [leaves, reaches] = [from, to].map(|batch| &plant.units[batch.unit].name);
        let name = plant.product_name(plant.product(from.task));
        let description = format!(
            "{name}{} from {leaves} to {reaches}: travel, {}",
            lot_mark(plant, from),
            when(plant, start, end)
        );
        lanes[positions[from.unit]].departures.push(Link { start, end, to: positions[to.unit], description });
    }
    for review in &replay.heat.matches {
        let Match { hot, cold, start, end, .. } = replay.schedule.matches[review.index];
        let description = super::describe_match(plant, replay, review);
        lanes[positions[hot.unit]].matches.push(Link { start, end, to: positions[cold.unit], description });
    }
    lanes
}

pub fn when(plant: &Plant, start: f64, end: f64) -> String {
    if let Some((from, to)) = plant.date(start).zip(plant.date(end)) {
        format!("{from} to {to}")
    } else if end > start {
        format!("{} to {}", plain(start), hours(end))
    } else {
        format!("at {}", hours(start))
    }
}

fn bar(plant: &Plant, replay: &Replay, unit: UnitId, activity: &Activity) -> Bar {
    let Activity { start, end, kind } = *activity;
    let when = when(plant, start, end);
    let bare = |kind: BarKind, what: String| Bar {
        start,
        end,
        kind,
        product: None,
        name: String::new(),
        lot: String::new(),
        size: None,
        description: format!("{what}: {}, {when}", kind.name()),
    };
    let of_batch = |kind: BarKind, index: usize| {
        let batch = &replay.schedule.batches[index];
        let product = plant.product(batch.task);
        let (lot, unit) = (lot_mark(plant, batch), &plant.units[batch.unit].name);
        let size = AmountUnit::label(plant.amounts.of_size(batch.task), plain(batch.size));
        let what = match kind {
            BarKind::Holding => format!("{}{lot} on {unit}", plant.product_name(product)),
            _ => format!(
                "{}{lot} on {unit}, size {size}{}",
                plant.tasks[batch.task].name,
                choices(plant, batch)
            ),
        };
        Bar {
            product: (kind != BarKind::Cleaning).then_some(product),
            name: printable(plant.product_name(product)),
            size: is_sized(plant, batch).then_some(batch.size),
            lot,
            ..bare(kind, what)
        }
    };
    match kind {
        ActivityKind::Processing { batch, diluting: false } => of_batch(BarKind::Batch, batch),
        ActivityKind::Processing { batch, diluting: true } => of_batch(BarKind::Diluting, batch),
        ActivityKind::Holding { batch } => of_batch(BarKind::Holding, batch),
        ActivityKind::Cleaning { batch } => of_batch(BarKind::Cleaning, batch),
        ActivityKind::Waiting { batch } | ActivityKind::Paused { batch } => {
            let kind =
                if matches!(kind, ActivityKind::Paused { .. }) { BarKind::Paused } else { BarKind::Waiting };
            Bar { name: String::new(), lot: String::new(), size: None, ..of_batch(kind, batch) }
        }
        ActivityKind::Changeover { from, to, cost } => {
            let cost = if cost == 0.0 { String::new() } else { format!(", cost {}", plain(cost)) };
            let crew = plant.crew(plant.changeover(unit, from, to).and_then(|rule| rule.crew)).iter();
            let crew: String = crew
                .map(|(id, amount)| format!(", {} {}", plant.resources[*id].name, plain(*amount)))
                .collect();
            let what = format!("{} → {}{cost}{crew}", plant.product_name(from), plant.product_name(to));
            bare(if end > start { BarKind::Changeover } else { BarKind::Switch }, what)
        }
        ActivityKind::Maintenance(id) => {
            let name = &plant.maintenance[id].name;
            Bar { name: printable(name), ..bare(BarKind::Maintenance, name.clone()) }
        }
    }
}

/// Only where its job has several.
pub fn lot(plant: &Plant, batch: &Batch) -> Option<u32> {
    let stage = plant.tasks[batch.task].stage.as_ref()?;
    batch.lot.filter(|_| plant.jobs[stage.job].lots.most > 1)
}

pub fn lot_mark(plant: &Plant, batch: &Batch) -> String {
    lot(plant, batch).map_or_else(String::new, |lot| format!("#{lot}"))
}

/// ` (40% Light, 60% Heavy)`, or nothing.
pub fn choices(plant: &Plant, batch: &Batch) -> String {
    let share = |(flow, _, share): (&Flow, _, f64)| {
        format!("{}% {}", plain(significant(100.0 * share, 4)), plant.materials[flow.material].name)
    };
    match Vec::from_iter(batch.choices(plant).map(share)).join(", ") {
        none if none.is_empty() => none,
        shares => format!(" ({shares})"),
    }
}

fn is_sized(plant: &Plant, batch: &Batch) -> bool {
    let recipe = plant.recipe(batch.task, batch.unit);
    batch.size != 1.0 || recipe.is_some_and(|recipe| recipe.size.min != recipe.size.max)
}
