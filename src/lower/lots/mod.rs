//! What the sequencing frameworks share.
//!
//! [`Lots`] restates a plant as *nodes*: one for each stage and hold of each lot, for each batch that a task may have, and
//! for each occurrence of a maintenance. A node has a start and occupies units.
//! A framework states only how the nodes on a unit are put in order.

mod build;
mod calendar;
mod campaigns;
mod changes;
mod columns;
mod decode;
mod graph;
mod heat;
mod interposed;
mod interval;
mod load;
mod maintenance;
mod movement;
mod nodes;
mod objective;
mod order;
mod orders;
mod pass;
mod paths;
mod pauses;
mod pins;
mod quantities;
mod resources;
mod scope;
mod slots;
mod stock;
mod tariffs;

pub use build::Builder;
pub use columns::Paths;
pub use graph::{Graph, NOISE, Sequences};
pub use pass::SEQUENCE_BOUNDS;
pub use scope::{
    BEYOND_THE_GRAPH, FEATURES, carried_changeover, check_arcs, check_size, fits_the_graph, inexpressible,
    objection, open_batches, pairs, tick,
};

use super::Level;
use crate::base::{Span, Table, Time, id};
use crate::milp::model::Label;
use crate::plant::{MaintenanceId, Plant, Product, Quantity, Storage, TaskId, UnitId};
use changes::Changes;

id!(NodeId);

/// In hours. A solver would take less for nothing.
const LEAST_MARGIN: f64 = 1e-4;

pub struct Lots<'p> {
    pub plant: &'p Plant,
    /// Job by job, lot by lot, and stage by stage with the holds last; then the other batches, and the maintenance.
    pub nodes: Table<NodeId, Node>,
    /// The nodes that may occupy each unit, in order. Changeovers lie between these.
    pub visitors: Table<UnitId, Vec<NodeId>>,
    /// The others that may, which leave its last product as it was.
    interposed: Table<UnitId, Vec<NodeId>>,
    changes: Table<UnitId, Changes>,
    /// For a stage or a hold, lot by lot.
    of_task: Table<TaskId, Vec<NodeId>>,
    /// It divides every time, those of a frozen past too. The second divides only those that the plant states.
    pub tick: Option<Time>,
    stated_tick: Option<Time>,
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
    /// Of a task outside jobs.
    Batch {
        task: TaskId,
        number: u32,
    },
    /// The batch that a changeover asks for, in the gap before a node.
    Cleaning {
        task: TaskId,
        before: NodeId,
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
            interposed: plant.units.map(|_, _| Vec::new()),
            of_task: plant.tasks.map(|_, _| Vec::new()),
            tick: tick(plant),
            stated_tick: plant.tick(),
            is_plain: fits_the_graph(plant),
        };
        lots.add_stages(level);
        lots.add_batches();
        lots.add_cleanings();
        lots.add_maintenance();
        if level == Level::Optimized {
            lots.narrow_windows();
        }
        lots
    }

    /// Of a stage or a hold. Lots count from 1.
    pub fn node(&self, task: TaskId, lot: u32) -> NodeId {
        self.of_task[task][lot as usize - 1]
    }

    /// By which one time is later than another, where it must not be the same.
    fn margin(&self) -> f64 {
        self.stated_tick.map_or(LEAST_MARGIN, |tick| tick.hours() * (LEAST_MARGIN / tick.hours()).ceil())
    }

    fn is_stated(&self, time: Time) -> bool {
        self.stated_tick.is_some_and(|tick| time.is_multiple_of(tick))
    }

    fn pauses(&self, node: NodeId, unit: UnitId) -> bool {
        let recipe = |(task, _)| Some((task, self.plant.recipe(task, unit)?));
        self.nodes[node]
            .batch()
            .and_then(recipe)
            .is_some_and(|(task, recipe)| self.plant.pauses_for(task, recipe).next().is_some())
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
        let is_out_of_turn = b < a
            && match (first.role, second.role) {
                (Role::Batch { task, .. }, Role::Batch { task: other, .. }) => task == other,
                (Role::Maintenance(_), _) => first.role == second.role,
                _ => false,
            };
        a != b
            && !is_out_of_turn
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

    /// Whether it is a batch that works, and so keeps to open hours.
    pub fn processes(&self) -> bool {
        !matches!(self.role, Role::Hold { .. } | Role::Maintenance(_))
    }

    /// The position of its stage, and its lot.
    fn place(&self) -> Option<(usize, u32)> {
        match self.role {
            Role::Stage { position, lot, .. } => Some((position, lot)),
            _ => None,
        }
    }

    /// Its task, and its lot or its number.
    pub fn batch(&self) -> Option<(TaskId, u32)> {
        match self.role {
            Role::Stage { task, lot, .. } | Role::Hold { task, lot } => Some((task, lot)),
            Role::Batch { task, number } => Some((task, number)),
            Role::Cleaning { task, .. } => Some((task, 0)),
            Role::Maintenance(_) => None,
        }
    }

    /// Whether there is no unit to choose, and it surely runs unless it is a maintenance.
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
