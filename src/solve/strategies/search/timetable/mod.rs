//! Turns a list of activities into a timed schedule, and scores it. Every statement of the language is taught here once.
//!
//! This is a serial schedule generation scheme with unscheduling (Neumann, Schwindt and Trautmann 2005). It places the
//! first activity of the list that is ready, at its earliest time. If something placed before cannot wait that long,
//! such as a lot with no storage or a batch whose tank is full, that one is delayed and the list is placed again from
//! there. What still cannot be met is a violation, in hours.

mod age;
mod batch;
mod campaign;
mod choice;
mod delay;
mod export;
mod heat;
mod hold;
mod lot;
mod maintenance;
mod outlook;
mod resource;
mod rules;
mod score;
mod shipment;
mod spells;
mod stock;
mod unit;

pub use score::{MEAN_END, Score};

use self::campaign::Progress;
use self::maintenance::Period;
use self::resource::{Load, Usage};
use self::stock::{Flow, Stock};
use self::unit::UnitState;
use super::activity::{Activity, Placement, Work};
use super::problem::{HoldId, INSTANT, ModeId, OperationId, Problem, StoreId};
use crate::base::{Id, Table};
use crate::plant::{CampaignId, MaintenanceId, ResourceId, TaskId, UnitId};
use crate::schedule::{ChangeoverSlot, Dispatch};
use crate::solve::matching::Network;

/// After so many steps for each activity, nothing more is delayed.
const MOST_STEPS: usize = 40;

pub struct Timetable<'a> {
    problem: &'a Problem<'a>,
    /// In the order in which they are placed, as far as they are.
    pub list: Vec<Activity>,
    /// For each that is placed: how to undo that.
    marks: Vec<Mark>,
    /// How to undo the orders that are served last.
    closing: Option<Mark>,
    totals: Totals,
    bookings: Vec<Booking>,
    dispatches: Vec<Dispatch>,
    units: Table<UnitId, UnitState>,
    periods: Table<MaintenanceId, Period>,
    stocks: Table<StoreId, Stock>,
    loads: Table<ResourceId, Load>,
    /// The booking of each operation that is placed.
    booked: Table<OperationId, Option<u32>>,
    skipped: Table<OperationId, bool>,
    /// The booking of each hold. It is out of date unless the stage with which it begins is placed.
    held: Table<HoldId, u32>,
    campaigns: Table<CampaignId, Progress>,
    /// Those of the changeovers that have a crew.
    slots: Vec<ChangeoverSlot>,
    batches: Table<TaskId, u32>,
    pins_met: Vec<bool>,
    trail: Vec<Undo>,
    unit_trail: Vec<(UnitId, UnitState)>,
    /// Those of the batch or shipment at hand.
    flows: Vec<Flow>,
    /// The holds that the stage at hand begins, and the delays that are yet to be passed on.
    vessels: Vec<(HoldId, ModeId)>,
    pushes: Vec<(usize, f64)>,
    /// Only where heat counts.
    network: Option<Network>,
    alignments: Vec<f64>,
    /// The first position that the activity at hand has delayed, and its longest delay.
    delayed: Option<(usize, f64)>,
    steps_left: usize,
    /// The list is being placed just as it was before.
    keeps_order: bool,
    /// Activities placed or looked at, ever. It measures work.
    pub steps: u64,
}

#[derive(Clone, Copy, Default)]
struct Totals {
    cost: f64,
    /// What the outputs and the ends of the lots add to the objective.
    worth: f64,
    changeover_time: f64,
    utility: f64,
    makespan: f64,
    violation: f64,
}

#[derive(Clone, Copy)]
struct Mark {
    totals: Totals,
    bookings: u32,
    trail: u32,
    unit_trail: u32,
}

#[derive(Clone, Copy)]
struct Times {
    start: f64,
    /// When processing is over.
    done: f64,
    end: f64,
    /// The hours of work.
    work: f64,
}

/// A batch or a maintenance.
#[derive(Clone, Copy)]
struct Booking {
    work: Work,
    operation: Option<OperationId>,
    /// That of its activity in the list.
    position: u32,
    start: f64,
    /// When its processing is over.
    done: f64,
    end: f64,
    size: f64,
}

enum Undo {
    Supply(StoreId),
    Take(StoreId),
    Usage(ResourceId, Usage),
    Period(MaintenanceId, Period),
    Pin(u32),
    Dispatch,
    Skip(OperationId),
    Campaign(CampaignId, Progress),
    Slot,
}

impl<'a> Timetable<'a> {
    pub fn new(problem: &'a Problem<'a>) -> Self {
        let plant = problem.plant;
        Timetable {
            problem,
            list: Vec::new(),
            marks: Vec::new(),
            closing: None,
            totals: Totals {
                cost: problem.weights.opening_cost,
                worth: problem.weights.opening_worth,
                ..Totals::default()
            },
            bookings: Vec::new(),
            dispatches: Vec::new(),
            units: problem.units.map(|_, unit| UnitState::new(unit)),
            periods: plant.maintenance.map(|_, _| Period::FIRST),
            stocks: problem.stores.map(|_, store| Stock::new(store)),
            loads: plant.resources.map(|_, resource| Load::new(&resource.capacity)),
            booked: problem.operations.map(|_, _| None),
            skipped: problem.operations.map(|_, _| false),
            held: problem.holds.map(|_, _| 0),
            campaigns: plant.campaigns.map(|_, _| Progress::default()),
            slots: Vec::new(),
            vessels: Vec::new(),
            pushes: Vec::new(),
            batches: plant.tasks.map(|_, _| 0),
            pins_met: vec![false; plant.pins.len()],
            trail: Vec::new(),
            unit_trail: Vec::new(),
            flows: Vec::new(),
            network: problem.heat.map(Network::new),
            alignments: Vec::new(),
            delayed: None,
            steps_left: 0,
            keeps_order: false,
            steps: 0,
        }
    }

    /// Places the list, of which the first `kept` are as they were last placed, and those from `changed` on are new.
    /// Returns the score, and how many at the front it left alone.
    pub fn place(&mut self, kept: usize, changed: usize) -> (Score, usize) {
        let mut untouched = kept.min(changed).min(self.marks.len());
        self.rewind(untouched);
        for activity in &mut self.list[changed..] {
            activity.placed = Placement {
                start: activity.placed.start,
                size: activity.placed.size,
                ..Placement::default()
            };
        }
        self.steps_left = MOST_STEPS * (self.list.len() + 8);
        while let Some(readiness) = self.bring_forward() {
            let position = self.marks.len();
            self.marks.push(self.mark());
            self.spend(1);
            let is_placed = match self.list[position].work {
                Work::Batch(mode) => self.place_batch(position, mode, readiness),
                Work::Skipped(_) => self.skip(position),
                Work::Maintenance(id) => self.place_maintenance(position, id),
                Work::Shipment(id) => self.place_shipment(position, id),
            };
            if let Some((first, hours)) = self.delayed.take() {
                let placed = &mut self.list[position].placed;
                placed.repeats = if placed.last_delay == hours as f32 { placed.repeats + 1 } else { 0 };
                (placed.delays, placed.last_delay) = (placed.delays + 1, hours as f32);
                placed.reach = placed.reach.max((position - first) as u32);
                untouched = untouched.min(first);
                self.rewind(first);
            } else if !is_placed {
                self.rewind(position);
            }
        }
        self.closing = Some(self.mark());
        (self.finish(), untouched)
    }

    /// Places a list in the order and with the delays that it has from before. Placing it anew could give another
    /// schedule, since what lay before a change was not weighed against it.
    pub fn repeat(&mut self) -> Score {
        self.keeps_order = true;
        let (score, _) = self.place(0, self.list.len());
        self.keeps_order = false;
        score
    }

    /// The last position up to `changed` that no delay reaches across. What lies before it owes nothing to the rest.
    pub fn independent_front(problem: &Problem<'_>, list: &[Activity], mut changed: usize) -> usize {
        let mut position = if problem.has_longest_waits { list.len() } else { 0 };
        while position > changed {
            position -= 1;
            changed = changed.min(position.saturating_sub(list[position].placed.reach as usize));
        }
        changed
    }

    fn spend(&mut self, steps: usize) {
        self.steps += steps as u64;
        self.steps_left = self.steps_left.saturating_sub(steps);
    }

    #[inline]
    fn mark(&self) -> Mark {
        let [bookings, trail, unit_trail] =
            [self.bookings.len(), self.trail.len(), self.unit_trail.len()].map(|length| length as u32);
        Mark { totals: self.totals, bookings, trail, unit_trail }
    }

    /// Takes back all from this position on.
    fn rewind(&mut self, position: usize) {
        let closing = self.closing.take();
        let Some(mark) = self.marks.get(position).copied().or(closing) else { return };
        self.marks.truncate(position);
        self.totals = mark.totals;
        for booking in self.bookings.drain(mark.bookings as usize..) {
            if let Work::Batch(mode) = booking.work {
                self.batches[self.problem.modes[mode].task] -= 1;
            }
            booking.operation.into_iter().for_each(|operation| self.booked[operation] = None);
        }
        for (unit, state) in self.unit_trail.drain(mark.unit_trail as usize..).rev() {
            self.units[unit] = state;
        }
        for undo in self.trail.drain(mark.trail as usize..).rev() {
            match undo {
                Undo::Supply(store) => drop(self.stocks[store].supplies.pop()),
                Undo::Take(store) => drop(self.stocks[store].takes.pop()),
                Undo::Usage(resource, usage) => self.loads[resource].release(&usage),
                Undo::Period(id, period) => self.periods[id] = period,
                Undo::Pin(pin) => self.pins_met[pin as usize] = false,
                Undo::Skip(operation) => self.skipped[operation] = false,
                Undo::Campaign(id, progress) => self.campaigns[id] = progress,
                Undo::Slot => drop(self.slots.pop()),
                Undo::Dispatch => drop(self.dispatches.pop()),
            }
        }
    }

    fn booking_of(&self, operation: OperationId) -> Option<&Booking> {
        self.booked[operation].map(|booking| &self.bookings[booking as usize])
    }

    fn violate(&mut self, hours: f64) {
        if hours > INSTANT {
            self.totals.violation += hours;
        }
    }
}

impl Booking {
    fn mode(&self) -> Option<ModeId> {
        if let Work::Batch(mode) = self.work { Some(mode) } else { None }
    }
}

fn bit(mode: ModeId) -> u64 {
    1 << (mode.index() % 64)
}
