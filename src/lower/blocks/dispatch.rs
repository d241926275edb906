//! Runs campaigns in a given order, each as early as it can, with a wash-down wherever one is needed.

use std::rc::Rc;

use super::batches::CandidateId;
use super::changeover;
use super::dividers::{self, Stop};
use super::layout::Layout;
use super::limits::Bound;
use crate::base::{Id, Table};
use crate::lower::path::Step;
use crate::lower::rules;
use crate::plant::{FamilyId, MaintenanceId, Measure, Product, Timing, UnitId};
use crate::schedule::{Batch, Downtime, Schedule};

/// Hours or amounts below this are rounding.
const SLACK: f64 = 1e-7;
/// The fault, in hours, of breaking a rule that has no measure.
const BROKEN: f64 = 3.0;

/// Batches that run one after another on one unit.
#[derive(Clone)]
pub struct Campaign {
    pub batches: Rc<[CandidateId]>,
    /// It follows a wash-down even if it needs none.
    pub washed_first: bool,
}

/// What the layout says of each candidate, ready for many trials.
pub struct Dispatcher<'l, 'p> {
    layout: &'l Layout<'p>,
    facts: Table<CandidateId, Facts>,
    washes: Table<UnitId, Option<(MaintenanceId, f64)>>,
    start: State,
}

struct Facts {
    hours: f64,
    cost: f64,
    /// Into it, from each task.
    steps: Vec<Option<Step>>,
    /// Each limit that it counts towards, with its amount.
    moves: Vec<(usize, f64)>,
    /// Each maintenance that separates its family, with one bit for each group that holds it.
    groups: Vec<(MaintenanceId, u64)>,
}

#[derive(Clone)]
pub struct State {
    pub schedule: Schedule,
    /// The objective, less what no order can change, and turned so that less is better.
    pub loss: f64,
    /// About the hours by which rules are broken.
    pub fault: f64,
    lines: Table<UnitId, Line>,
    /// For each maintenance, the end of its last occurrence, and the groups that may still run.
    periods: Table<MaintenanceId, (f64, u64)>,
    stops: Vec<Stop>,
    moved: Vec<f64>,
}

#[derive(Clone, Copy)]
struct Line {
    free: f64,
    last: Option<Product>,
    /// The longest idle time before a maintenance since its last batch. A changeover may go there.
    idle: f64,
    under_way: Option<FamilyId>,
}

impl State {
    pub fn is_valid(&self) -> bool {
        self.fault < SLACK
    }
}

impl<'l, 'p> Dispatcher<'l, 'p> {
    pub fn new(layout: &'l Layout<'p>) -> Self {
        let (plant, past) = (layout.plant, &layout.past);
        let bits = |id: MaintenanceId, test: &dyn Fn(_) -> bool| {
            let groups = (0..u64::BITS).zip(&plant.maintenance[id].separates);
            groups.filter(|(_, group)| test(**group)).fold(0, |bits, (bit, _)| bits | 1 << bit)
        };
        let on =
            |unit| plant.maintenance.iter().filter(move |(_, maintenance)| maintenance.units.contains(&unit));
        let facts = layout.candidates.map(|_, candidate| {
            let (recipe, family) = (candidate.recipe, plant.tasks[candidate.task].family);
            let step = |from| changeover::step(plant, recipe.unit, Product::Task(from), candidate.task);
            let moves =
                layout.limits.iter().map(|limit| limit.fraction(recipe) * candidate.likely).enumerate();
            let holds = |group| family.is_some_and(|family| plant.groups[group].families.contains(&family));
            Facts {
                hours: recipe.duration.hours(candidate.likely),
                cost: rules::batch_cost(plant, recipe).at(candidate.likely),
                steps: plant.tasks.ids().map(step).collect(),
                moves: moves
                    .filter(|(at, amount)| *amount > 0.0 && layout.limits[*at].time.is_some())
                    .collect(),
                groups: on(recipe.unit)
                    .map(|(id, _)| (id, bits(id, &holds)))
                    .filter(|(_, bits)| *bits != 0)
                    .collect(),
            }
        });
        let washes = plant.units.map(|unit, _| {
            on(unit).find_map(|(id, maintenance)| match maintenance.timing {
                Timing::Every(every) => Some((id, every.hours())),
                Timing::Once { .. } => None,
            })
        });
        let start = State {
            schedule: Schedule::default(),
            loss: 0.0,
            fault: 0.0,
            lines: past.lines.map(|_, line| Line {
                free: line.opens,
                last: line.last,
                idle: 0.0,
                under_way: line.under_way,
            }),
            periods: plant
                .maintenance
                .map(|id, _| (past.since(id), bits(id, &|group| past.allows(plant, id, group)))),
            stops: dividers::stops(plant, &plant.units.ids().collect::<Vec<_>>()),
            moved: vec![0.0; layout.limits.len()],
        };
        Dispatcher { layout, facts, washes, start }
    }

    pub fn run(&self, order: &[Campaign]) -> State {
        let (plant, mut state) = (self.layout.plant, self.start.clone());
        let cost: f64 = order.iter().map(|campaign| self.place(campaign, &mut state)).sum();
        while let Some(&stop) = state.stops.first() {
            self.maintain(stop.maintenance, &mut state, 0.0);
        }
        let makespan = state.schedule.batches.iter().map(|batch| batch.end).fold(0.0, f64::max);
        state.fault += (makespan - plant.horizon.value.hours()).max(0.0);
        state.loss = plant.objective.weight(Measure::Makespan).abs() * makespan
            + rules::cost_weight(plant).abs() * cost;
        state
    }

    /// Tries a campaign, and after each maintenance that is in its way tries again. Gives its cost.
    fn place(&self, campaign: &Campaign, state: &mut State) -> f64 {
        let (plant, first) = (self.layout.plant, campaign.batches[0]);
        let (unit, family) = (
            self.layout.candidates[first].recipe.unit,
            plant.tasks[self.layout.candidates[first].task].family,
        );
        let (kept, mut washes) = (state.schedule.batches.len(), 0);
        loop {
            let (end, cost, forbidden, late) = self.lay_out(campaign, unit, state);
            let clash = self.facts[first].groups.iter().find(|(id, bits)| state.periods[*id].1 & bits == 0);
            let overdue =
                self.washes[unit].map_or(0.0, |(id, every)| (end - state.periods[id].0 - every).max(0.0));
            let dirty =
                forbidden || overdue > SLACK || clash.is_some() || (campaign.washed_first && washes == 0);
            let stop = state.stops.iter().find(|stop| {
                let reached =
                    stop.latest.hours() < end - SLACK || clash.is_some_and(|(id, _)| *id == stop.maintenance);
                reached && plant.maintenance[stop.maintenance].units.contains(&unit)
            });
            let next = match (self.washes[unit].filter(|_| dirty && washes < 2), stop) {
                (Some((id, every)), _) => {
                    washes += 1;
                    // After a long wait, a wash-down comes as late as it must.
                    (id, if washes > 1 { end - every - plant.maintenance[id].duration.hours() } else { 0.0 })
                }
                (None, Some(stop)) => (stop.maintenance, 0.0),
                (None, None) => {
                    let resumed = family.is_some() && self.layout.past.lines[unit].under_way == family;
                    let broken =
                        forbidden || clash.is_some() || (resumed && state.lines[unit].under_way != family);
                    state.fault += late + overdue + if broken { BROKEN } else { 0.0 };
                    let last = state.schedule.batches.last().map(|batch| Product::Task(batch.task));
                    state.lines[unit] = Line { free: end, last, idle: 0.0, under_way: None };
                    self.facts[first].groups.iter().for_each(|(id, bits)| state.periods[*id].1 &= bits);
                    let moves = campaign.batches.iter().flat_map(|id| &self.facts[*id].moves);
                    moves.for_each(|(limit, amount)| state.moved[*limit] += amount);
                    return cost;
                }
            };
            state.schedule.batches.truncate(kept);
            self.maintain(next.0, state, next.1);
        }
    }

    /// Adds its batches. Gives their end, their cost, whether a change is forbidden, and the hours that they are late.
    fn lay_out(&self, campaign: &Campaign, unit: UnitId, state: &mut State) -> (f64, f64, bool, f64) {
        let Line { free: mut time, mut last, mut idle, .. } = state.lines[unit];
        let (mut cost, mut forbidden, mut late) = (0.0, false, 0.0);
        for (at, &id) in campaign.batches.iter().enumerate() {
            let (candidate, facts) = (&self.layout.candidates[id], &self.facts[id]);
            if let Some(Product::Task(from)) = last.replace(Product::Task(candidate.task)) {
                let step = facts.steps[from.index()];
                forbidden |= step.is_none();
                let step = step.unwrap_or(Step::FREE);
                cost += step.cost;
                time += if step.hours <= std::mem::take(&mut idle) { 0.0 } else { step.hours };
            }
            let mut latest = candidate.pinned.unwrap_or(f64::INFINITY);
            time = time.max(candidate.pinned.unwrap_or(0.0));
            for &(index, amount) in &facts.moves {
                let limit = &self.layout.limits[index];
                let earlier = campaign.batches[..at].iter().flat_map(|id| &self.facts[*id].moves);
                let moved = state.moved[index]
                    + earlier.filter(|(other, _)| *other == index).map(|(_, a)| a).sum::<f64>();
                let start =
                    limit.time.map_or(0.0, |time| time.hours()) - if limit.made { facts.hours } else { 0.0 };
                match limit.bound {
                    Bound::Most if moved + amount > limit.amount + SLACK => time = time.max(start),
                    Bound::Least if moved < limit.amount - SLACK => latest = latest.min(start),
                    _ => {}
                }
            }
            let (task, start, size) = (candidate.task, time, candidate.likely);
            (time, cost, late) = (start + facts.hours, cost + facts.cost, late + (start - latest).max(0.0));
            state.schedule.batches.push(Batch { task, unit, start, end: time, size, lot: None });
        }
        (time, cost, forbidden, late)
    }

    /// Does a maintenance from `earliest` on, after each stop that cannot wait for it.
    fn maintain(&self, id: MaintenanceId, state: &mut State, earliest: f64) {
        let plant = self.layout.plant;
        let (maintenance, own) =
            (&plant.maintenance[id], state.stops.iter().position(|stop| stop.maintenance == id));
        let (hours, own) = (maintenance.duration.hours(), own.map(|at| state.stops.remove(at)));
        let earliest = own.map_or(earliest, |stop| stop.earliest.hours());
        let start = loop {
            let start = maintenance.units.iter().map(|unit| state.lines[*unit].free).fold(earliest, f64::max);
            let shares = |stop: &Stop| {
                plant.maintenance[stop.maintenance].units.iter().any(|u| maintenance.units.contains(u))
            };
            match state.stops.iter().find(|stop| shares(stop) && stop.latest.hours() < start + hours - SLACK)
            {
                Some(&stop) => self.maintain(stop.maintenance, state, 0.0),
                None => break start,
            }
        };
        state.fault += own.map_or(0.0, |stop| (start - stop.latest.hours()).max(0.0));
        for &unit in &maintenance.units {
            let Line { free, last, idle, .. } = state.lines[unit];
            let last = last.filter(|_| !maintenance.resets_changeover);
            state.lines[unit] =
                Line { free: start + hours, last, idle: idle.max(start - free), under_way: None };
        }
        state.periods[id] = (start + hours, u64::MAX);
        state.schedule.maintenance.push(Downtime { maintenance: id, start, end: start + hours });
    }
}
