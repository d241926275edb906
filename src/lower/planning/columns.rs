//! Where the columns of the model are, for the rows that tie them together and for decoding.

use std::collections::BTreeMap;
use std::ops::Range;

use super::line::{Change, Node};
use crate::base::Table;
use crate::milp::model::{Col, Linear};
use crate::plant::{LinkId, MaterialId, TaskId, UnitId};

/// The columns of one period. With `costly_arcs` at 0 and `order` fractional, what is left is a relaxation.
#[derive(Default)]
pub struct Stage {
    /// Whether each task runs.
    pub runs: Vec<Col>,
    /// Those, the group in which each node runs, and the pipes that are open.
    pub choices: Vec<Col>,
    /// Batches, blocks and overtime days.
    pub counts: Vec<Col>,
    /// What follows what.
    pub order: Vec<Col>,
    /// The part of `order` that is no cheaper than the median. `stand_ins` can take its place.
    pub costly_arcs: Vec<Col>,
    /// A median changeover from no task in particular. Above 0, the solution is no plan.
    pub stand_ins: Vec<Col>,
    /// Whether its order depends on how the period before it ends.
    pub resumes: bool,
    /// Amounts from nowhere.
    pub short: Vec<(MaterialId, Col)>,
    /// Hours from nowhere.
    pub lacking: Vec<(UnitId, Col)>,
    /// The positions of each unit's columns.
    pub units: Vec<(UnitId, Range<usize>)>,
    pub(super) facts: BTreeMap<UnitId, Vec<(Col, Fact)>>,
}

/// What a column says about its unit and period.
#[derive(Clone, Copy)]
pub enum Fact {
    Runs(TaskId),
    /// The period begins in this state, and with this task. `None` is clean.
    Resumes(Option<TaskId>, TaskId),
    Follows(TaskId, TaskId),
    /// Counted from 1.
    Rank(TaskId),
    Stays(TaskId),
    /// The last task so far.
    State(Option<TaskId>),
    Works,
}

/// The columns of one period.
pub struct Decided {
    pub overtime: Linear,
    pub shifts: Table<UnitId, Shift>,
    pub stock: Table<MaterialId, Stock>,
    /// One that could not arrive in time has none.
    pub flows: Table<LinkId, Option<Flow>>,
}

#[derive(Clone, Copy)]
pub struct Flow {
    pub amount: Col,
    /// Of its connection, if it matters whether that is used.
    pub open: Option<Col>,
}

/// The columns of one material in one period. Those that could only be 0 do not exist.
#[derive(Default)]
pub struct Stock {
    pub level: Option<Col>,
    pub backlog: Option<Col>,
    pub sold: Option<Col>,
    pub extra: Option<Col>,
    pub purchased: Option<Col>,
    pub short: Option<Col>,
    /// Whether each task that makes it runs.
    pub makers: Vec<Col>,
    pub made: Linear,
}

/// One unit in one period.
#[derive(Default)]
pub struct Shift {
    pub runs: BTreeMap<TaskId, Run>,
    pub nodes: Vec<Node>,
    pub links: Vec<Link>,
    /// Whether a node ends the block that goes on in the next period.
    pub stays: Vec<(usize, Col)>,
    /// Whether a wash-down closes the period.
    pub closing: Linear,
    pub processing: Linear,
    /// Of changeovers, and of wash-downs before a batch.
    pub setup_hours: Linear,
    /// What the rules charge.
    pub setup_cost: Linear,
}

/// The batches of one task on one unit in one period. They are of one size, and run back to back.
pub struct Run {
    pub runs: Col,
    pub batches: Col,
    pub amount: Col,
    /// With the changeovers between its batches.
    pub hours: Linear,
}

/// A way into a node.
pub struct Link {
    pub from: Origin,
    pub to: usize,
    pub group: usize,
    pub change: Change,
    pub taken: Linear,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    /// The state in which the period began.
    Opening,
    WashDown,
    /// A wash-down, unless nothing has run in the period.
    Block,
    Node(usize),
    /// Any node whose arc is costly.
    StandIn,
}

impl Shift {
    pub fn pay(&mut self, change: Change, times: &Linear) {
        self.setup_hours.add_scaled(times, change.hours);
        self.setup_cost.add_scaled(times, change.cost);
    }
}
