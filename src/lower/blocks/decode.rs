//! Values to a schedule, and back.

use std::collections::BTreeMap;

use super::batches::{Candidate, CandidateId};
use super::columns::{Block, Columns, Part};
use super::dividers::DividerId;
use super::layout::Layout;
use super::{changeover, past};
use crate::base::{Code, Diagnostic, number};
use crate::lower::Decode;
use crate::milp::model::{Col, Values};
use crate::plant::{Plant, Product, UnitId};
use crate::schedule::{Batch, Decisions, Dispatch, Downtime, Schedule};

/// Times of a given schedule that differ by less are the same.
const SLACK: f64 = 1e-4;

pub struct Decoder<'p> {
    pub layout: Layout<'p>,
    pub columns: Columns,
}

/// A batch of a given schedule, in terms of the model.
struct Found {
    candidate: CandidateId,
    unit: UnitId,
    node: usize,
    block: usize,
}

impl Decode for Decoder<'_> {
    fn decode(&self, values: &Values) -> Decisions {
        let mut schedule = self.layout.past.schedule.clone();
        for (id, divider) in self.layout.dividers.iter() {
            if self.columns.happens[id].value(values) > 0.5 {
                let start = values[self.columns.starts[id]];
                schedule.maintenance.push(Downtime {
                    maintenance: divider.maintenance,
                    start,
                    end: start + divider.hours,
                });
            }
        }
        for (unit, blocks) in self.columns.blocks.iter() {
            blocks.iter().for_each(|block| self.lay_out(unit, block, values, &mut schedule.batches));
        }
        schedule.dispatches = dispatches(self.layout.plant, &self.columns.parts, values);
        schedule.sort();
        schedule.into()
    }

    fn encode(&self, decisions: &Decisions) -> Result<Vec<(Col, f64)>, Diagnostic> {
        let Some(schedule) = decisions.schedule() else { return Ok(Vec::new()) };
        let mut schedule = schedule.clone();
        let is_new = |start: f64| start >= self.layout.plant.frozen_until().hours() - SLACK;
        schedule.batches.retain(|batch| is_new(batch.start));
        schedule.maintenance.retain(|downtime| is_new(downtime.start));
        schedule.sort();
        let starts = self.divider_starts(&schedule)?;
        let mut found: Vec<Found> = Vec::new();
        for batch in &schedule.batches {
            let taken = |c: &Candidate| {
                found
                    .iter()
                    .map(|f| &self.layout.candidates[f.candidate])
                    .any(|f| (f.task, f.copy) == (c.task, c.copy))
            };
            let fits = |c: &Candidate| c.pinned.is_none_or(|start| (start - batch.start).abs() < SLACK);
            let (unit, mut candidates) = (batch.unit, self.layout.candidates.iter());
            let own = candidates
                .find(|(_, c)| (c.task, c.recipe.unit) == (batch.task, unit) && fits(c) && !taken(c));
            let Some((candidate, node)) = own.and_then(|(id, _)| Some((id, self.layout.node_of(id)?))) else {
                return Err(misfit(&self.layout.plant.tasks[batch.task].name, batch.start));
            };
            let passed = |id| starts.get(id).is_some_and(|start| *start < batch.start - SLACK);
            let block = self.layout.lines[unit].dividers.iter().rposition(passed).map_or(0, |last| last + 1);
            found.push(Found { candidate, unit, node, block });
        }
        self.sort_blocks(&mut found);
        let mut values = BTreeMap::new();
        for (id, happens) in self.columns.happens.iter() {
            values.extend(
                happens.terms.iter().map(|(column, _)| (*column, f64::from(starts.contains_key(&id)))),
            );
        }
        for (unit, blocks) in self.columns.blocks.iter() {
            let line: Vec<&Found> = found.iter().filter(|f| f.unit == unit).collect();
            for link in &self.columns.links[unit] {
                let joins = |pair: &[&Found]| {
                    (pair[0].node, pair[1].node, pair[0].block) == (link.from, link.to, pair[1].block)
                };
                values.insert(link.taken, f64::from(line.windows(2).any(joins)));
            }
            for (position, block) in blocks.iter().enumerate() {
                let own: Vec<&Found> =
                    found.iter().filter(|f| (f.unit, f.block) == (unit, position)).collect();
                for (node, visits) in block.visits.iter().enumerate() {
                    values
                        .extend(visits.map(|visits| (visits, f64::from(own.iter().any(|f| f.node == node)))));
                }
                for placing in &block.placings {
                    values.insert(
                        placing.runs,
                        f64::from(own.iter().any(|f| f.candidate == placing.candidate)),
                    );
                }
                for arc in &block.path.arcs {
                    let taken = own.windows(2).any(|pair| (pair[0].node, pair[1].node) == (arc.from, arc.to));
                    values.insert(arc.taken, f64::from(taken));
                }
            }
        }
        Ok(values.into_iter().collect())
    }
}

/// An order that gets nothing has one dispatch of 0.
fn dispatches(plant: &Plant, parts: &[Part], values: &Values) -> Vec<Dispatch> {
    let new = parts.iter().map(|part| {
        (
            part.order,
            part.end.map_or(0.0, |end| values[end]).max(part.earliest),
            number::denoise(values[part.amount]),
        )
    });
    let mut sent = Vec::from_iter(
        past::dispatches(plant)
            .map(|(order, time, amount)| (order, time.hours(), amount))
            .chain(new.filter(|(.., amount)| *amount > 1e-9)),
    );
    let unserved = Vec::from_iter(
        (0..plant.soft_orders.len()).filter(|index| sent.iter().all(|(order, ..)| order != index)),
    );
    sent.extend(unserved.into_iter().map(|index| (index, plant.soft_orders[index].due.hours(), 0.0)));
    let dispatch = |(index, time, amount): (usize, f64, f64)| {
        let order = &plant.soft_orders[index];
        Dispatch {
            material: order.material,
            due: order.due.hours(),
            number: plant.order_number(index),
            time,
            amount,
        }
    };
    sent.into_iter().map(dispatch).collect()
}

fn misfit(name: &str, start: f64) -> Diagnostic {
    Diagnostic::error(
        Code::BadSchedule,
        format!("{name} at {} has no place among the blocks", number::hours(start)),
    )
}

impl Decoder<'_> {
    fn lay_out(&self, unit: UnitId, block: &Block, values: &Values, batches: &mut Vec<Batch>) {
        let (plant, line) = (self.layout.plant, &self.layout.lines[unit]);
        let (mut time, mut last) = ((block.opens.value(values) + block.head.value(values)).max(0.0), None);
        let begin = |node: usize| self.columns.times[unit].get(node).map_or(0.0, |(begin, _)| values[*begin]);
        let mut chains = block.path.chains(values);
        chains.sort_by(|a, b| begin(a[0]).total_cmp(&begin(b[0])));
        for node in chains.concat() {
            let running = block.placings.iter().filter(|placing| values[placing.runs] > 0.5);
            for placing in running.filter(|placing| line.nodes[node].members.contains(&placing.candidate)) {
                let candidate = &self.layout.candidates[placing.candidate];
                let task = candidate.task;
                let step = last
                    .replace(Product::Task(task))
                    .and_then(|last| changeover::step(plant, unit, last, task));
                let start = begin(node).max(time + step.map_or(0.0, |step| step.hours));
                let size = placing.size.value(values).max(candidate.size.min).min(candidate.size.max);
                time = start + candidate.recipe.duration.hours(size);
                batches.push(Batch::new(task, unit, start, time, size));
            }
        }
    }

    /// The start of each divider that happens. An occurrence with no batch before the next one is left out.
    fn divider_starts(&self, schedule: &Schedule) -> Result<BTreeMap<DividerId, f64>, Diagnostic> {
        let (layout, mut starts) = (&self.layout, BTreeMap::new());
        for (at, downtime) in schedule.maintenance.iter().enumerate() {
            let maintenance = &layout.plant.maintenance[downtime.maintenance];
            let next =
                schedule.maintenance[at + 1..].iter().find(|next| next.maintenance == downtime.maintenance);
            let serves = schedule.batches.iter().any(|batch| {
                maintenance.units.contains(&batch.unit)
                    && downtime.start < batch.start - SLACK
                    && next.is_none_or(|next| batch.start - SLACK <= next.start)
            });
            // It comes after all that has happened on its units.
            let in_turn = |id: &_| {
                let chains = maintenance.units.iter().map(|unit| &layout.lines[*unit].dividers);
                chains
                    .flat_map(|chain| chain.iter().skip_while(|other| *other != id))
                    .all(|later| !starts.contains_key(later))
            };
            let mut own =
                layout.dividers.ids().filter(|id| layout.dividers[*id].maintenance == downtime.maintenance);
            match own.find(in_turn) {
                Some(id) if serves || !layout.dividers[id].optional => {
                    starts.insert(id, downtime.start);
                }
                None if serves => return Err(misfit(&maintenance.name, downtime.start)),
                _ => {}
            }
        }
        Ok(starts)
    }

    /// Puts blocks that can trade places in the order that the model keeps.
    fn sort_blocks(&self, found: &mut [Found]) {
        for ordering in &self.layout.orderings {
            let units = &self.layout.plant.maintenance[ordering.maintenance].units;
            let mut order: Vec<usize> = (0..ordering.first_block).collect();
            for place in &ordering.nodes {
                let block = found.iter().find(|f| (f.unit, f.node) == *place).map(|f| f.block);
                order.extend(block.filter(|block| !order.contains(block)));
            }
            for batch in found.iter_mut().filter(|batch| units.contains(&batch.unit)) {
                batch.block = order.iter().position(|block| *block == batch.block).unwrap_or(batch.block);
            }
        }
    }
}
