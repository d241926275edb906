//! From values to a schedule and back.

use std::collections::BTreeMap;

use super::columns::Columns;
use super::heat::Pairing;
use super::{Graph, Lots, NodeId, Role, Sequences, orders};
use crate::base::{Code, Diagnostic, Table, Time};
use crate::lower::Decode;
use crate::milp::model::{Col, Values};
use crate::plant::{TaskId, UnitId};
use crate::schedule::{Batch, ChangeoverSlot, Decisions, Schedule};

/// The hours by which a solver may break a row.
const SOLVER_NOISE: f64 = 2e-6;

pub struct Decoder<'p> {
    pub lots: Lots<'p>,
    pub columns: Columns,
    /// A constraint program is hinted the times too.
    pub encodes_times: bool,
}

impl Decode for Decoder<'_> {
    fn decode(&self, values: &Values) -> Decisions {
        let starts = self.columns.starts.map(|_, column| values[*column]);
        let chosen = |id, unit| {
            self.columns
                .assigned
                .get(&(id, unit))
                .or(self.columns.runs.get(&id))
                .is_none_or(|column| values[*column] > 0.5)
        };
        let sequences = self.sequences(&starts, chosen);
        if self.lots.is_plain {
            return self
                .lots
                .schedule(&sequences, &self.left_shifted(&sequences, values).unwrap_or(starts))
                .into();
        }
        let (tick, lots) = (self.lots.stated_tick, &self.lots);
        let time = |column: &Col| clean(tick, values[*column]);
        let starts = self.columns.starts.map(|_, column| time(column));
        let all = sequences.map(|unit, sequence| {
            sequence
                .iter()
                .chain(lots.interposed[unit].iter().filter(|id| chosen(**id, unit)))
                .copied()
                .collect()
        });
        let mut schedule = lots.schedule_with(&all, &starts, |id, way| {
            let paused =
                self.columns.paused(id, way.unit, way.hours).filter(|_| lots.nodes[id].taker().is_none());
            self.columns
                .ends
                .get(&id)
                .map(time)
                .or(paused.map(|paused| starts[id] + way.hours + time(&paused)))
        });
        schedule.dispatches =
            orders::decode(lots.plant, &self.columns.dispatches, values, |hours| clean(tick, hours));
        let matched = |one: &Pairing| one.decode(lots, values, (&starts, chosen), |hours| clean(tick, hours));
        schedule.matches = self.columns.pairings.iter().filter_map(matched).collect();
        for (unit, sequence) in sequences.iter().filter(|(unit, _)| lots.has_slots(*unit)) {
            for (from, &to) in [None].into_iter().chain(sequence.iter().copied().map(Some)).zip(sequence) {
                let hours =
                    lots.change(unit, from, to).map(|change| change.hours).filter(|hours| *hours > 0.0);
                let slot = hours.zip(self.columns.slots.get(&to).map(time));
                schedule.changeovers.extend(slot.map(|(hours, start)| ChangeoverSlot {
                    unit,
                    start,
                    end: start + hours,
                }));
            }
        }
        schedule.into()
    }

    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let Some(schedule) = decisions.schedule() else { return Ok(Vec::new()) };
        let batches = self.batches(schedule)?;
        let (lots, mut placed) =
            (&self.lots, BTreeMap::from_iter(batches.iter().map(|(id, batch)| (*id, batch.start))));
        for id in lots.plant.maintenance.ids() {
            let nodes = lots.nodes.ids().filter(|node| lots.nodes[*node].role == Role::Maintenance(id));
            placed.extend(
                nodes.zip(
                    schedule.maintenance.iter().filter(|one| one.maintenance == id).map(|one| one.start),
                ),
            );
        }
        let starts = lots.nodes.map(|id, node| placed.get(&id).copied().unwrap_or(node.earliest));
        let runs = |id: NodeId| placed.contains_key(&id) || !lots.nodes[id].is_optional;
        let chosen = |id, unit| batches.get(&id).map_or(runs(id), |batch| batch.unit == unit);
        let sequences = self.sequences(&starts, chosen);
        // Which node a cleaning is follows from the rest.
        let is_known =
            |id: &NodeId| lots.nodes[*id].batch().is_none_or(|(task, _)| !lots.plant.tasks[task].cleaning);
        let mut values = Vec::new();
        let assigned = self.columns.assigned.iter().filter(|((id, _), _)| is_known(id));
        values.extend(assigned.map(|(&(id, unit), &column)| (column, chosen(id, unit))));
        let optional = self.columns.runs.iter().filter(|(id, _)| is_known(id));
        values.extend(BTreeMap::from_iter(optional.map(|(id, column)| (*column, runs(*id)))));
        let ordered = self.columns.before.iter().filter(|((a, b), _)| is_known(a) && is_known(b));
        values.extend(ordered.map(|(&(a, b), &column)| (column, starts[a] <= starts[b])));
        for (unit, arcs) in self.columns.paths.iter() {
            let before = [None].into_iter().chain(sequences[unit].iter().copied().map(Some));
            let before: BTreeMap<_, _> = sequences[unit].iter().zip(before).collect();
            values
                .extend(arcs.iter().flatten().map(|((from, to), arc)| (*arc, before.get(to) == Some(from))));
        }
        values.extend(self.columns.pairings.iter().map(|one| one.encode(&batches, &schedule.matches)));
        let mut values = Vec::from_iter(values.into_iter().map(|(column, set)| (column, f64::from(set))));
        if self.encodes_times {
            values.extend(placed.iter().map(|(id, start)| (self.columns.starts[*id], *start)));
            values.extend(
                self.columns.ends.iter().filter_map(|(id, column)| Some((*column, batches.get(id)?.end))),
            );
        }
        Ok(values)
    }
}

impl Decoder<'_> {
    fn sequences(&self, starts: &Table<NodeId, f64>, chosen: impl Fn(NodeId, UnitId) -> bool) -> Sequences {
        self.lots.visitors.map(|unit, visitors| {
            let mut sequence: Vec<NodeId> = visitors.iter().copied().filter(|id| chosen(*id, unit)).collect();
            sequence.sort_by(|a, b| starts[*a].total_cmp(&starts[*b]));
            sequence
        })
    }

    /// The earliest starts of the same sequences. They are sums of the plant's own times, free of a solver's noise.
    /// A start that one of the user's rules depends on stays where it is.
    fn left_shifted(&self, sequences: &Sequences, values: &Values) -> Option<Table<NodeId, f64>> {
        let lots = &self.lots;
        let mut graph = Graph::complete(lots, sequences)?;
        for node in lots.plant.quantities().into_keys().filter_map(|quantity| lots.timed_by(quantity)) {
            graph.not_before(node, clean(lots.stated_tick, values[self.columns.starts[node]]));
        }
        if let Some(period) = self.columns.cycle_time.map(|column| clean(lots.stated_tick, values[column])) {
            for (unit, sequence) in sequences.iter() {
                let Some((&last, &first)) = sequence.last().zip(sequence.first()) else { continue };
                graph.order(unit, last, first, lots.change(unit, Some(last), first)?.hours - period);
            }
        }
        graph.earliest_starts(|_| f64::INFINITY)
    }

    /// The batch of each stage, with the lots numbered anew to take their turns as the model asks.
    fn batches<'s>(&self, schedule: &'s Schedule) -> Result<BTreeMap<NodeId, &'s Batch>, Diagnostic> {
        let (lots, mut batches) = (&self.lots, BTreeMap::<NodeId, &Batch>::new());
        let outside = lots
            .plant
            .tasks
            .iter()
            .filter(|(_, task)| task.stage.is_none() && !task.cleaning)
            .map(|(id, _)| id);
        let tasks: Vec<TaskId> =
            lots.plant.jobs.values().flat_map(|job| &job.tasks).copied().chain(outside).collect();
        for task in tasks {
            let nodes = lots.of_task[task].clone();
            let mut left: Vec<&Batch> = schedule.batches.iter().filter(|batch| batch.task == task).collect();
            if !(lots.plant.tasks[task].count.min as usize..=nodes.len()).contains(&left.len()) {
                let message =
                    format!("the schedule needs one batch of {} for each lot", lots.plant.tasks[task].name);
                return Err(Diagnostic::error(Code::BadSchedule, message));
            }
            left.sort_by(|a, b| a.start.total_cmp(&b.start));
            let in_turn = nodes.iter().any(|id| lots.nodes[*id].twin.is_some());
            for id in nodes.into_iter().take(left.len()) {
                let node = &lots.nodes[id];
                // Lots that start together in turn are alike, unless each is tied to the unit that it comes from.
                let before = match node.role {
                    Role::Hold { task, lot } => lots
                        .plant
                        .job_of(task)
                        .zip(lots.plant.tasks[task].stage.as_ref())
                        .map(|(job, held)| lots.node(job.stages[held.position], lot)),
                    _ => node.previous.filter(|_| !in_turn || node.giver().is_some()),
                };
                let lot = before.and_then(|previous| batches.get(&previous)?.lot);
                let position = left.iter().position(|batch| lot.is_some() && batch.lot == lot);
                batches.insert(id, left.remove(position.unwrap_or(0)));
            }
        }
        Ok(batches)
    }
}

/// The whole number of ticks that a solver meant, if it came that close to one.
fn clean(tick: Option<Time>, hours: f64) -> f64 {
    let whole = tick.map(|tick| (hours / tick.hours()).round() * tick.hours());
    whole.filter(|whole| (whole - hours).abs() <= SOLVER_NOISE).unwrap_or(hours)
}
