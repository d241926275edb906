//! Replays the schedule of a pipeline by moving its plugs. Shares no logic with any lowering, or with the search.

mod plugs;
mod stock;

use super::tolerance::{exceeds, instant};
use super::{Curve, Finding, Findings};
use crate::base::Table;
use crate::base::number::{hours, plain};
use crate::plant::{FluidId, MaterialId, Measure, Pipeline, Plant, Quantity};
use crate::schedule::{Movement, Pumping, Way};

/// What the verifier saw of a pipeline.
#[derive(Clone, Debug)]
pub struct Log {
    pub violations: Vec<Finding>,
    pub objective: f64,
    pub measures: Vec<(Measure, f64)>,
    pub costs: Costs,
    /// From time 0, with no gaps. In each, every rate and every product that moves stays the same.
    pub runs: Vec<Run>,
    /// The corners of each stock.
    pub stock: Table<MaterialId, Curve>,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Costs {
    pub running: f64,
    pub interfaces: f64,
    pub deliveries: f64,
    pub pumping: f64,
    pub materials: f64,
}

pub type Plug = (FluidId, f64);

#[derive(Clone, Debug)]
pub struct Run {
    pub start: f64,
    pub end: f64,
    /// For each terminal.
    pub injected: Vec<Option<Plug>>,
    pub delivered: Vec<Option<Plug>>,
    /// For each segment: what passed through it, and its plugs afterwards, from the inlet.
    pub volumes: Vec<f64>,
    pub contents: Vec<Vec<Plug>>,
}

impl Costs {
    pub fn parts(self) -> [(&'static str, f64); 5] {
        let Costs { running, interfaces, deliveries, pumping, materials } = self;
        [
            ("running", running),
            ("interfaces", interfaces),
            ("deliveries", deliveries),
            ("pumping", pumping),
            ("materials", materials),
        ]
    }
}

impl Log {
    /// Run by run, and with every product named.
    pub fn pumping(&self) -> Pumping {
        let mut movements = Vec::new();
        for Run { start, end, injected, delivered, .. } in &self.runs {
            for (terminal, (given, taken)) in injected.iter().zip(delivered).enumerate() {
                let both = [
                    taken.map(|(fluid, amount)| (Way::Delivery(Some(fluid)), amount)),
                    given.map(|(fluid, amount)| (Way::Injection(fluid), amount)),
                ];
                movements.extend(both.into_iter().flatten().map(|(way, amount)| Movement {
                    terminal,
                    way,
                    start: *start,
                    end: *end,
                    amount,
                }));
            }
        }
        Pumping { movements }
    }
}

pub fn verify(plant: &Plant, line: &Pipeline, pumping: &Pumping) -> Log {
    let (mut found, noise) = (Findings::default(), instant(plant));
    let movements = Vec::from_iter(
        pumping.movements.iter().filter(|one| is_sound(plant, line, one, &mut found) && one.amount > 0.0),
    );
    let makespan = movements.iter().map(|one| one.end).fold(0.0, f64::max);
    let due = plant
        .orders
        .iter()
        .chain(&plant.deliveries)
        .map(|one| one.time.hours())
        .filter(|time| *time < makespan);
    let mut times =
        Vec::from_iter(movements.iter().flat_map(|one| [one.start, one.end]).chain(due).chain([0.0]));
    times.sort_by(f64::total_cmp);
    times.dedup_by(|later, earlier| *later - *earlier <= noise);

    let mut moving = plugs::Line::new(plant, line, &mut found);
    // Times that are one instant become that instant, and the amounts stay as they are.
    let snapped = |time: f64| times[times.partition_point(|own| *own <= time).saturating_sub(1)];
    let movements = Vec::from_iter(movements.into_iter().map(|one| Movement {
        start: snapped(one.start),
        end: snapped(one.end),
        ..*one
    }));
    for (&start, &end) in times.iter().zip(&times[1..]) {
        moving.pump(
            start,
            end,
            &Vec::from_iter(movements.iter().filter(|one| one.start <= start && one.end >= end)),
        );
    }
    let (runs, costs) = (moving.runs, Costs { running: line.running_cost * makespan, ..moving.costs });
    let stock = stock::count(plant, line, &runs, &mut found);
    let measures = vec![
        (Measure::Cost, costs.parts().iter().map(|(_, cost)| cost).sum()),
        (Measure::Makespan, makespan),
    ];
    for rule in &plant.requirements {
        // The lowering refuses alternatives, and any other quantity.
        let value = |quantity: &Quantity| {
            measures
                .iter()
                .find(|(measure, _)| *quantity == Quantity::Measure(*measure))
                .map_or(0.0, |(_, value)| *value)
        };
        for inequality in rule.condition.inequalities() {
            let sum: f64 = inequality.terms.iter().map(|(quantity, factor)| factor * value(quantity)).sum();
            if exceeds(sum, inequality.limit, sum) {
                found.add(
                    "require",
                    None,
                    format!(
                        "`require {}` is missed by {}",
                        plant.describe_condition(&rule.condition),
                        plain(sum - inequality.limit)
                    ),
                );
            }
        }
    }
    Log {
        violations: found.dated(plant).by_time(),
        objective: plant.objective.value(&measures),
        measures,
        costs,
        runs,
        stock,
    }
}

/// Whether a movement can be replayed at all.
fn is_sound(plant: &Plant, line: &Pipeline, one: &Movement, found: &mut Findings) -> bool {
    let (terminal, horizon, noise) = (&line.terminals[one.terminal], plant.horizon.value, instant(plant));
    let (kind, fault) = match one.way {
        _ if !(one.amount + one.start + one.end).is_finite() || one.amount < 0.0 => {
            ("not-a-number", format!("moves {}", plain(one.amount)))
        }
        _ if one.start < -noise || one.end > horizon.hours() + noise => {
            ("horizon", format!("moves a product outside the horizon of {horizon}"))
        }
        _ if one.end - one.start <= noise && exceeds(one.amount, 0.0, 0.0) => {
            ("rate", format!("moves {} in no time", plain(one.amount)))
        }
        Way::Injection(fluid) if !terminal.injects.contains(&fluid) => {
            ("injection", format!("cannot inject {}", line.fluids[fluid]))
        }
        Way::Delivery(_) if one.terminal == 0 => {
            ("delivery", "is the input, and takes nothing from the line".to_owned())
        }
        _ => return true,
    };
    found.add(
        kind,
        Some(one.start).filter(|start| start.is_finite()),
        format!("at {}, {} {fault}", hours(one.start), terminal.name),
    );
    false
}
