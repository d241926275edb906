//! What the sequencing frameworks share.
//!
//! [`Lots`] restates a plant of jobs as *nodes*: one for each stage and hold of each lot, and one for each maintenance. A node
//! has a start and occupies units. A framework states only how the nodes on a unit are put in order.

mod build;
mod calendar;
mod campaigns;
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
mod resources;
mod slots;

pub use build::Builder;
pub use graph::{Graph, NOISE, Sequences};
pub use pass::SEQUENCE_BOUNDS;
pub use paths::Paths;

use std::collections::BTreeSet;

use super::{Feature, Level};
use crate::base::{Code, Diagnostic, Id, Span, Table, id, number};
use crate::milp::model::Label;
use crate::plant::{
    Maintenance, MaintenanceId, Measure, Plant, Product, Quantity, Recipe, Storage, TaskId, UnitId,
};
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

/// What the model has rows for, and the schedule graph has no arcs for.
pub const BEYOND_THE_GRAPH: &[Feature] = &[
    Feature::Waits,
    Feature::Travel,
    Feature::Holds,
    Feature::SameUnit,
    Feature::JobOrder,
    Feature::OptionalLots,
    Feature::Campaigns,
    Feature::Earliness,
    Feature::FlowTime,
    Feature::ChangeoverTime,
    Feature::Resources,
    Feature::PartialUses,
    Feature::ChangeoverCrews,
    Feature::ClosedHours,
    Feature::MeasureRules,
    Feature::WorseningRules,
];

/// Whether the schedule graph has all that bears on a plant's times.
pub fn fits_the_graph(plant: &Plant) -> bool {
    Feature::used_by(plant).iter().all(|(used, _)| !BEYOND_THE_GRAPH.contains(used))
}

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
    let worsened = plant
        .inequalities()
        .flat_map(|(rule, span)| rule.measures_to_worsen().map(move |measure| (measure, span)));
    let worsened: Vec<_> = worsened.collect();
    if let Some((_, span)) = worsened.iter().find(|(measure, _)| *measure == Measure::CycleTime) {
        return Some(
            Diagnostic::error(Code::Unsupported, "a sequence of lots cannot ask for a longer cycle time")
                .at(*span),
        );
    }
    let wants_cost = worsened.iter().any(|(measure, _)| matches!(measure, Measure::Cost | Measure::Profit));
    let size_matters = |recipe: &Recipe| {
        recipe.uses.iter().any(|used| used.amount.per_size != 0.0)
            || (wants_cost && recipe.cost.per_size != 0.0)
    };
    if let Some((_, recipe)) =
        plant.recipes().find(|(_, recipe)| recipe.size.min < recipe.size.max && size_matters(recipe))
    {
        let refusal =
            Diagnostic::error(Code::Unsupported, "a sequence of lots cannot choose the size of this stage");
        return Some(refusal.at(recipe.span).help("give it one size"));
    }
    let (pairs, most) = (pairs(plant), number::grouped(MOST_PAIRS));
    let largest = plant.jobs.values().max_by_key(|job| job.lots.most).filter(|_| pairs > MOST_PAIRS)?;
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

/// How many pairs of batches may meet on a unit, or compete for a resource.
pub fn pairs(plant: &Plant) -> u64 {
    let lots =
        |task: TaskId| u64::from(plant.job_of(task).map_or(plant.tasks[task].count.min, |job| job.lots.most));
    let mut users = plant.resources.map(|_, _| 0_u64);
    for (id, task) in plant.tasks.iter() {
        let parts = BTreeSet::from_iter(
            task.recipes
                .iter()
                .flat_map(|recipe| &recipe.uses)
                .map(|used| (used.resource, resources::kind(used.part))),
        );
        parts.into_iter().for_each(|(resource, _)| users[resource] += lots(id));
    }
    let on_units = plant.units.values().map(|unit| unit.tasks.iter().map(|task| lots(*task)).sum::<u64>());
    let crewed = plant.units.values().zip(on_units.clone()).filter(|(unit, _)| unit.has_crews());
    let crewed: u64 = crewed.map(|(_, batches)| batches).sum();
    let of_resources = users
        .iter()
        .filter(|(id, _)| plant.resources[*id].capacity.limits())
        .map(|(_, users)| users + crewed);
    on_units
        .chain(of_resources)
        .map(|batches| batches.saturating_mul(batches.saturating_sub(1)) / 2)
        .fold(0, u64::saturating_add)
}

pub struct Lots<'p> {
    pub plant: &'p Plant,
    /// Job by job, lot by lot, and stage by stage with the holds last; then the maintenance.
    pub nodes: Table<NodeId, Node>,
    /// The nodes that may occupy each unit, in order.
    pub visitors: Table<UnitId, Vec<NodeId>>,
    changes: Table<UnitId, Changes>,
    /// The node of each task of a job, for its first lot.
    firsts: Table<TaskId, usize>,
    /// Whether the [graph](fits_the_graph) can time its sequences.
    is_plain: bool,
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
    /// Until the next stage, and since the one before. Unlimited where the lot travels, as a lag then says the rest.
    pub storage: Storage,
    pub arrives_from: Storage,
    /// It may keep its unit for longer than it takes, and until no other node starts.
    pub has_own_end: bool,
    pub is_optional: bool,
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
    Hold {
        task: TaskId,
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
            firsts: plant.tasks.map(|_, _| 0),
            is_plain: fits_the_graph(plant),
        };
        lots.add_stages(level);
        lots.add_maintenance();
        if level == Level::Optimized {
            lots.narrow_windows();
        }
        lots
    }

    /// Of a stage or a hold. Lots count from 1.
    pub fn node(&self, task: TaskId, lot: u32) -> NodeId {
        let stride = self.plant.job_of(task).map_or(0, |job| job.tasks.len());
        NodeId::new(self.firsts[task] + (lot as usize - 1) * stride)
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
            Role::Hold { .. } | Role::Maintenance(_) => None,
        }
    }

    /// Its task and its lot.
    pub fn batch(&self) -> Option<(TaskId, u32)> {
        match self.role {
            Role::Stage { task, lot, .. } | Role::Hold { task, lot } => Some((task, lot)),
            Role::Maintenance(_) => None,
        }
    }

    /// Whether it surely runs, and there is no unit to choose.
    pub fn is_bound(&self) -> bool {
        (self.ways.len() == 1 && !self.is_optional) || self.batch().is_none()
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
        self.previous.filter(|_| self.arrives_from.is_tankless())
    }

    /// The next stage, if the lot waits for it in this unit.
    pub fn awaited(&self) -> Option<NodeId> {
        self.taker().filter(|_| self.storage != Storage::ZeroWait)
    }
}
