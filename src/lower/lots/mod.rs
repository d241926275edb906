//! What the sequencing frameworks share.
//!
//! [`Lots`] restates a plant of jobs as *nodes*: one for each stage of each lot, and one for each maintenance. A node
//! has a start and occupies units. A framework states only how the nodes on a unit are put in order.

mod build;
mod changes;
mod decode;
mod graph;
mod load;
mod nodes;
mod objective;
mod order;
mod pass;
mod paths;
mod quantities;

pub use build::Builder;
pub use graph::{Graph, NOISE, Sequences};
pub use pass::SEQUENCE_BOUNDS;
pub use paths::Paths;

use super::{Feature, Level};
use crate::base::{Code, Diagnostic, Span, Table, Time, id, number};
use crate::milp::model::Label;
use crate::plant::{Maintenance, MaintenanceId, Plant, Product, Quantity, Storage, TaskId, UnitId};
use changes::Changes;

id!(NodeId);

/// What every sequencing framework can express.
pub const FEATURES: &[Feature] = &[
    Feature::Jobs,
    Feature::Tardiness,
    Feature::CycleTime,
    Feature::Changeovers,
    Feature::Maintenance,
    Feature::ForbidSwaps,
    Feature::ForbidSwapsOfLots,
    Feature::BatchRules,
    Feature::TimeRules,
];

/// Each pair takes a column and several rows, so more would take gigabytes.
const MOST_PAIRS: u64 = 1_000_000;
const NONZEROS_OF_A_PAIR: u64 = 20;

/// A maintenance that leaves the last product on a unit with changeovers, and one of those.
pub fn carried_changeover(plant: &Plant) -> Option<(&Maintenance, Span)> {
    plant.maintenance.values().filter(|maintenance| !maintenance.resets_changeover).find_map(|maintenance| {
        let mut rules = maintenance.units.iter().flat_map(|unit| plant.units[*unit].changeovers.values());
        Some((maintenance, rules.next()?.span))
    })
}

pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    if let Some((maintenance, rule)) = carried_changeover(plant) {
        let message = "a sequence of lots cannot carry a changeover across a maintenance";
        let refusal = Diagnostic::error(Code::Unsupported, message);
        let refusal = refusal.label(maintenance.span, "has no `resets changeover`");
        return Some(refusal.label(rule, "a changeover on one of its units"));
    }
    let (pairs, most) = (pairs(plant), number::grouped(MOST_PAIRS));
    let largest = plant.jobs.values().max_by_key(|job| job.count).filter(|_| pairs > MOST_PAIRS)?;
    let message = format!(
        "{} pairs of batches may share a unit; at most {most} can be ordered",
        number::grouped(pairs)
    );
    Some(Diagnostic::error(Code::TooLarge, message).at(largest.span))
}

/// Refuses, before any work, a model that would be larger than the options allow.
pub fn check_size(plant: &Plant, options: &super::Options) -> Result<(), Diagnostic> {
    let pairs = pairs(plant);
    let message = || format!("{} pairs of batches may share a unit", number::grouped(pairs));
    (pairs * NONZEROS_OF_A_PAIR <= options.most_nonzeros())
        .then_some(())
        .ok_or_else(|| Diagnostic::error(Code::TooLarge, message()))
}

/// How many pairs of batches may meet on a unit.
pub fn pairs(plant: &Plant) -> u64 {
    let on_units = plant.units.values().map(|unit| {
        let batches: u64 = unit.tasks.iter().map(|task| u64::from(plant.tasks[*task].count.min)).sum();
        batches.saturating_mul(batches.saturating_sub(1)) / 2
    });
    on_units.fold(0, u64::saturating_add)
}

pub struct Lots<'p> {
    pub plant: &'p Plant,
    /// Job by job, lot by lot and stage by stage; then the maintenance.
    pub nodes: Table<NodeId, Node>,
    /// The nodes that may occupy each unit, in order.
    pub visitors: Table<UnitId, Vec<NodeId>>,
    changes: Table<UnitId, Changes>,
}

/// Times are in hours.
pub struct Node {
    pub role: Role,
    pub label: Label,
    pub span: Span,
    /// What changeover rules call it. A maintenance is nothing to them, and so resets the unit.
    pub product: Option<Product>,
    /// A stage takes one of these, and a maintenance all.
    pub ways: Vec<Way>,
    /// The neighbouring stages of its lot.
    pub previous: Option<NodeId>,
    pub next: Option<NodeId>,
    /// Between the stages of its lot.
    pub storage: Storage,
    /// Some best schedule starts it in this range, which is never empty.
    pub earliest: f64,
    pub latest: f64,
    /// When its lot, or the maintenance, must be over.
    pub limit: f64,
    /// The least time that the later stages of its lot take.
    pub tail: f64,
    /// The same stage of the lot before, if some best schedule starts that no later.
    pub twin: Option<NodeId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// Lots count from 1.
    Stage {
        task: TaskId,
        position: usize,
        lot: u32,
    },
    Maintenance(MaintenanceId),
}

#[derive(Clone, Copy)]
pub struct Way {
    pub unit: UnitId,
    pub hours: f64,
    pub size: f64,
    pub cost: f64,
}

impl<'p> Lots<'p> {
    pub fn new(plant: &'p Plant, level: Level) -> Self {
        let mut lots = Lots {
            plant,
            nodes: Table::default(),
            visitors: plant.units.map(|_, _| Vec::new()),
            changes: plant.units.map(|unit, _| changes::on(plant, unit)),
        };
        lots.add_stages(level);
        lots.add_maintenance();
        if level == Level::Optimized {
            lots.narrow_windows();
        }
        lots
    }

    /// The longest time that divides every time of the plant.
    pub fn tick(&self) -> Option<Time> {
        let tick = self.plant.times().into_iter().try_fold(Time::ZERO, |tick, (time, _)| tick.gcd(time));
        tick.filter(|tick| !tick.is_zero())
    }

    /// Whether starting a batch earlier, in the same sequence, can never break a rule.
    fn may_shift(&self) -> bool {
        !self.plant.quantities().into_keys().any(Quantity::is_time)
    }

    /// Whether `a` is an earlier stage of the lot of `b`.
    pub fn leads_to(&self, a: NodeId, b: NodeId) -> bool {
        let lot = |node: NodeId| self.nodes[node].place().map(|(_, lot)| (self.nodes[node].product, lot));
        a < b && lot(a).is_some() && lot(a) == lot(b)
    }

    /// Whether `a` may come before `b` on a unit that both occupy.
    pub fn may_precede(&self, a: NodeId, b: NodeId) -> bool {
        let (first, second) = (&self.nodes[a], &self.nodes[b]);
        let overtakes = first.product == second.product
            && first.place().zip(second.place()).is_some_and(|((position, lot), (other, earlier_lot))| {
                earlier_lot < lot && other <= position && self.keeps_its_turn(a, position - other)
            });
        a != b
            && !overtakes
            && !self.leads_to(b, a)
            && first.earliest + first.shortest() <= second.latest + NOISE
    }

    /// Whether the lots start in the order of their numbers, so many stages before this one.
    fn keeps_its_turn(&self, node: NodeId, stages_back: usize) -> bool {
        let mut stages = std::iter::successors(Some(node), |node| self.nodes[*node].previous);
        stages.nth(stages_back).is_some_and(|stage| self.nodes[stage].twin.is_some())
    }

    /// If `b` takes the unit of `a` as it is emptied: the node that must take the lot of `a` first. A cycle of such
    /// waits is a swap, so this is `None` where swaps are allowed.
    pub fn must_clear(&self, a: NodeId, b: NodeId) -> Option<NodeId> {
        let forbidden = self.plant.forbid_swaps.is_some() && self.nodes[b].giver().is_some();
        self.nodes[a].taker().filter(|_| forbidden && !self.leads_to(a, b))
    }
}

impl Node {
    pub fn is_stage(&self) -> bool {
        matches!(self.role, Role::Stage { .. })
    }

    /// The position of its stage, and its lot.
    fn place(&self) -> Option<(usize, u32)> {
        match self.role {
            Role::Stage { position, lot, .. } => Some((position, lot)),
            Role::Maintenance(_) => None,
        }
    }

    /// Whether there is no unit to choose.
    pub fn is_bound(&self) -> bool {
        self.ways.len() == 1 || !self.is_stage()
    }

    /// 0 on a unit that it cannot occupy.
    pub fn hours_on(&self, unit: UnitId) -> f64 {
        self.ways.iter().find(|way| way.unit == unit).map_or(0.0, |way| way.hours)
    }

    pub fn shortest(&self) -> f64 {
        self.ways.iter().map(|way| way.hours).fold(f64::INFINITY, f64::min)
    }

    pub fn longest(&self) -> f64 {
        self.ways.iter().map(|way| way.hours).fold(0.0, f64::max)
    }

    /// The next stage, if it takes the lot straight from this unit. Its start is then this node's end.
    pub fn taker(&self) -> Option<NodeId> {
        self.next.filter(|_| self.storage.is_tankless())
    }

    /// The stage before, if the lot comes straight from its unit.
    pub fn giver(&self) -> Option<NodeId> {
        self.previous.filter(|_| self.storage.is_tankless())
    }

    /// The next stage, if the lot waits for it in this unit.
    pub fn awaited(&self) -> Option<NodeId> {
        self.taker().filter(|_| self.storage != Storage::ZeroWait)
    }
}
