//! A schedule: what runs where and when. Times are in hours.

mod changes;
mod decisions;
mod heat;
mod operation;
mod plan;
mod pumping;
mod result;

pub use changes::{Changes, Item};
pub use decisions::Decisions;
pub use heat::{Match, MatchSide};
pub use operation::{DecisionRule, OperatingPeriod, OperatingPlan};
pub use plan::{Plan, PlannedPeriod, Step, Trade, Work};
pub use pumping::{Movement, Pumping, Way};
pub use result::{Infeasibility, Outcome, Status};

use crate::plant::{Flow, MaintenanceId, MaterialId, Plant, Recipe, TaskId, UnitId, Vessel};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schedule {
    /// With those of the [holds](crate::plant::Hold). The verifier places a hold that has none.
    pub batches: Vec<Batch>,
    /// A maintenance that happens once may be left out; the verifier then looks for a place.
    pub maintenance: Vec<Downtime>,
    /// Timed changeovers. Those left out are placed by the verifier.
    pub changeovers: Vec<ChangeoverSlot>,
    /// The movements of routed materials. Those with only one possible way may be left out.
    pub transfers: Vec<Transfer>,
    /// What leaves stock for soft orders. The verifier serves an order that has none.
    pub dispatches: Vec<Dispatch>,
    /// Utilities do what these leave.
    pub matches: Vec<Match>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Batch {
    pub task: TaskId,
    pub unit: UnitId,
    pub start: f64,
    /// After any waiting in the unit.
    pub end: f64,
    pub size: f64,
    /// For a stage of a job: which of its lots, from 1.
    pub lot: Option<u32>,
    /// One for each of its recipe's [chosen flows](crate::plant::Recipe::chosen_flows).
    pub fractions: Vec<f64>,
}

impl Batch {
    /// Of no lot, and with nothing to choose.
    pub fn new(task: TaskId, unit: UnitId, start: f64, end: f64, size: f64) -> Batch {
        Batch { task, unit, start, end, size, lot: None, fractions: Vec::new() }
    }

    /// Each fraction that it chose, with its flow and whether that is an output.
    pub fn choices<'a>(&'a self, plant: &'a Plant) -> impl Iterator<Item = (&'a Flow, bool, f64)> {
        let flows = plant.recipe(self.task, self.unit).into_iter().flat_map(Recipe::chosen_flows);
        flows.zip(&self.fractions).map(|((flow, is_output), fraction)| (flow, is_output, *fraction))
    }
}

/// One occurrence of a maintenance, on all its units.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Downtime {
    pub maintenance: MaintenanceId,
    pub start: f64,
    pub end: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChangeoverSlot {
    pub unit: UnitId,
    pub start: f64,
    pub end: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Transfer {
    pub material: MaterialId,
    /// `None` is a delivery.
    pub from: Option<Vessel>,
    /// `None` is an order.
    pub to: Option<Vessel>,
    pub time: f64,
    /// What a continuous run gives or takes flows evenly until then.
    pub end: Option<f64>,
    pub amount: f64,
}

/// A part of a soft order. It names the order as a file does, since an earlier schedule may have others.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Dispatch {
    pub material: MaterialId,
    pub due: f64,
    /// Among the soft orders of that material and due time, from 1.
    pub number: u32,
    pub time: f64,
    pub amount: f64,
}

impl Transfer {
    /// Makes one of those that follow each other through one pipe at one rate.
    pub fn joined(mut transfers: Vec<Transfer>) -> Vec<Transfer> {
        let way = |one: &Transfer| (one.material, one.from, one.to, one.end.is_some());
        transfers.sort_by(|a, b| way(a).cmp(&way(b)).then(a.time.total_cmp(&b.time)));
        transfers.dedup_by(|next, last| {
            let Some((joint, end)) = last.end.zip(next.end) else { return false };
            let [before, after] = [last.amount / (joint - last.time), next.amount / (end - next.time)];
            let goes_on =
                way(last) == way(next) && joint == next.time && (before - after).abs() <= 1e-9 * before;
            if goes_on {
                (last.end, last.amount) = (next.end, last.amount + next.amount);
            }
            goes_on
        });
        transfers
    }
}

impl Schedule {
    /// What a user calls its batches.
    pub fn without_holds<'a>(&'a self, plant: &'a Plant) -> impl Iterator<Item = &'a Batch> + Clone {
        self.batches.iter().filter(|batch| !plant.is_hold(batch.task))
    }

    pub fn holds<'a>(&'a self, plant: &'a Plant) -> impl Iterator<Item = &'a Batch> + Clone {
        self.batches.iter().filter(|batch| plant.is_hold(batch.task))
    }

    /// By time, so that one schedule is always written the same way.
    pub fn sort(&mut self) {
        self.batches.sort_by(|a, b| {
            a.start.total_cmp(&b.start).then(a.unit.cmp(&b.unit)).then(a.end.total_cmp(&b.end))
        });
        self.maintenance.sort_by(|a, b| a.start.total_cmp(&b.start).then(a.maintenance.cmp(&b.maintenance)));
        self.changeovers.sort_by(|a, b| a.start.total_cmp(&b.start).then(a.unit.cmp(&b.unit)));
        self.dispatches.sort_by(|a, b| a.time.total_cmp(&b.time).then(a.material.cmp(&b.material)));
        self.matches.sort_by(|a, b| {
            a.start.total_cmp(&b.start).then(a.end.total_cmp(&b.end)).then(a.hot.unit.cmp(&b.hot.unit))
        });
        self.transfers.sort_by(|a, b| a.time.total_cmp(&b.time).then(a.material.cmp(&b.material)));
    }
}
