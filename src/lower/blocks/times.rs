//! When dividers start and blocks finish, and on a timed line when each node does.
//!
//! ```text
//! opens[k] = start[k-1] + duration * happens[k-1],    opens[k] + load[k] <= finish[k] <= start[k] - tail[k]
//! visits[n,k] = 1  =>  opens[k] + head[k] <= begin[n],  end[n] <= finish[k]
//! arc[a,b] = 1     =>  end[a] + changeover <= begin[b]
//! ```

use std::collections::BTreeMap;

use super::build::Builder;
use super::calendar::Calendar;
use super::columns::{Block, Columns};
use super::dividers::DividerId;
use super::rows::{Rows, at_most, equal, scaled, sum};
use super::{changeover, nodes};
use crate::base::Table;
use crate::lower::path::{Arc, Step};
use crate::milp::model::{Col, Domain, Linear};
use crate::plant::{Product, UnitId};

impl Builder<'_> {
    pub(super) fn within_horizon(&self) -> Domain {
        Domain::between(0.0, self.layout.plant.horizon.value.hours())
    }

    /// Whether each happens, and its start.
    pub(super) fn dividers(&mut self) -> (Table<DividerId, Linear>, Table<DividerId, Col>) {
        let Builder { layout, options, model } = self;
        let (mut happens, mut starts) = (Table::<DividerId, Linear>::default(), Table::default());
        for divider in layout.dividers.values() {
            let cause = layout.plant.maintenance[divider.maintenance].span;
            let rows = &mut Rows::new(model, options, &[&divider.label], cause);
            starts.push(rows.column("start", Domain::between(divider.window.0, divider.window.1)));
            let id = happens.push(if divider.optional {
                rows.column("happens", Domain::BINARY).into()
            } else {
                1.0.into()
            });
            if let Some(before) = divider.follows {
                rows.row("in_turn", at_most(happens[id].clone(), happens[before].clone()));
            }
        }
        (happens, starts)
    }

    pub(super) fn clock(&mut self, unit: UnitId, columns: &mut Columns) {
        let horizon = self.within_horizon();
        let Builder { layout, options, model } = self;
        let (line, mut opens) = (&layout.lines[unit], Linear::constant(layout.past.lines[unit].opens));
        let calendar = Calendar::of(layout.plant, unit);
        for (position, block) in columns.blocks[unit].iter_mut().enumerate() {
            let label = line.block_label(position);
            let rows = &mut Rows::new(model, options, &[&label], line.span);
            block.opens.add_scaled(&std::mem::take(&mut opens), 1.0);
            block.finish = rows.column("finish", horizon).into();
            rows.row("load", at_most(sum([block.opens.clone(), block.load()]), block.finish.clone()));
            block.ready = sum([block.opens.clone(), block.head.clone()]);
            block.done = sum([block.finish.clone(), block.tail.clone()]);
            calendar.iter().for_each(|calendar| calendar.keep_ends(rows, block));
            if let Some(before) = line.dividers[..position].last().filter(|id| layout.dividers[**id].optional)
            {
                rows.row("opened", at_most(block.path.used.clone(), columns.happens[*before].clone()));
            }
            let Some(&id) = line.dividers.get(position) else { continue };
            let (divider, mut closes) = (&layout.dividers[id], columns.starts[id]);
            // Where its units have different stops, an occurrence that does not happen must not tie them together.
            let mut sharing = layout.plant.maintenance[divider.maintenance].units.iter();
            if divider.optional && sharing.any(|other| layout.lines[*other].dividers != line.dividers) {
                closes = rows.column("closes", horizon);
                rows.implies(
                    "together",
                    columns.happens[id].clone(),
                    vec![equal(closes, columns.starts[id])],
                );
            }
            rows.row("room", at_most(block.done.clone(), closes));
            opens = Linear::from(closes).plus_scaled(&columns.happens[id], divider.hours);
        }
    }

    pub(super) fn node_times(&mut self, unit: UnitId, blocks: &[Block]) -> Vec<(Col, Col)> {
        let horizon = self.within_horizon();
        let Builder { layout, options, model } = self;
        let (line, mut times) = (&layout.lines[unit], Vec::new());
        if !line.timed {
            return times;
        }
        let ready = blocks.iter().enumerate().map(|(position, block)| {
            let label = line.block_label(position);
            let rows = &mut Rows::new(model, options, &[&label], line.span);
            let ready = rows.column("ready", horizon);
            rows.row("readied", equal(ready, block.ready.clone()));
            (label, ready)
        });
        let (ready, calendar) = (Vec::from_iter(ready), Calendar::of(layout.plant, unit));
        for (at, node) in line.nodes.iter().enumerate() {
            let rows = &mut Rows::new(model, options, &[&line.label, &node.label], node.span);
            let (begin, end) = (rows.column("begin", horizon), rows.column("end", horizon));
            rows.row(
                "lasts",
                equal(end, sum(blocks.iter().map(|block| block.work[at].clone())).plus(begin, 1.0)),
            );
            for (block, (label, ready)) in blocks.iter().zip(&ready) {
                let inside = vec![at_most(*ready, begin), at_most(end, block.finish.clone())];
                rows.and(label).implies("inside", sum(block.visits[at]), inside);
            }
            if let Some(start) = layout.candidates[node.members[0]].pinned {
                rows.row("pinned", equal(begin, start));
            }
            if let Some(calendar) = &calendar {
                calendar.keep_batch(
                    rows,
                    (begin, end),
                    sum(blocks.iter().filter_map(|block| block.visits[at])),
                );
            }
            times.push((begin, end));
        }
        times
    }

    /// Names the node after which each jump is made, and keeps every node after the one before it.
    ///
    /// ```text
    /// sum over a of link[a,b] = sum over k of jump[b,k],    link[a,b] = 1  =>  a and b are in one block
    /// sum over b of link[a,b] + sum over k of (last[a,k] + arcs out of a) <= sum over k of visits[a,k]
    /// ```
    pub(super) fn sequence(&mut self, unit: UnitId, blocks: &[Block], times: &[(Col, Col)]) -> Vec<Arc> {
        let Builder { layout, options, model } = self;
        let (line, mut links) = (&layout.lines[unit], Vec::new());
        if !line.timed {
            return links;
        }
        let rows = &mut Rows::new(model, options, &[&line.label], line.span);
        let numbers = line.nodes.iter().enumerate().map(|(at, node)| {
            let rows = &mut rows.and(&node.label);
            let number = rows.column("block", Domain::between(0.0, blocks.len() as f64));
            let chosen =
                blocks.iter().zip(1..).map(|(block, number)| scaled(sum(block.visits[at]), number.into()));
            rows.row("block_is", equal(number, sum(chosen)));
            number
        });
        let numbers: Vec<Col> = numbers.collect();
        for (to, target) in line.nodes.iter().enumerate() {
            let jumps: Vec<(Col, Step)> = blocks.iter().filter_map(|block| block.path.jumps[to]).collect();
            let Some(&(_, step)) = jumps.first() else { continue };
            let (rows, mut named) = (&mut rows.and(&target.label), Linear::default());
            for (from, source) in line.nodes.iter().enumerate() {
                let has_arc = blocks[0].path.arcs.iter().any(|arc| (arc.from, arc.to) == (from, to));
                let allowed =
                    changeover::step(layout.plant, unit, Product::Task(source.task), target.task).is_some();
                if from != to && allowed && !has_arc && !nodes::separated(layout.plant, unit, source, target)
                {
                    let rows = &mut rows.and(&source.label);
                    let taken = rows.column("comes_after", Domain::BINARY);
                    rows.implies("same_block", taken, vec![equal(numbers[from], numbers[to])]);
                    named.add(taken, 1.0);
                    links.push(Arc { from, to, taken, step });
                }
            }
            rows.row("jump_named", equal(named, sum(jumps.iter().map(|(taken, _)| *taken))));
        }
        let arcs = || blocks.iter().flat_map(|block| &block.path.arcs).chain(&links);
        for (at, node) in line.nodes.iter().enumerate().filter(|_| !links.is_empty()) {
            let last = blocks.iter().filter_map(|block| *block.path.last.get(at)?);
            let leaves = sum(arcs().filter(|arc| arc.from == at).map(|arc| arc.taken).chain(last));
            rows.and(&node.label)
                .row("one_next", at_most(leaves, sum(blocks.iter().filter_map(|block| block.visits[at]))));
        }
        let mut pairs: BTreeMap<(usize, usize), (Linear, f64)> = BTreeMap::new();
        for arc in arcs() {
            pairs
                .entry((arc.from, arc.to))
                .or_insert((Linear::default(), arc.step.hours))
                .0
                .add(arc.taken, 1.0);
        }
        // Where a line closes, a changeover need not end as its batch begins.
        let calendar = Calendar::of(layout.plant, unit);
        let changes = line.nodes.iter().enumerate().map(|(at, node)| {
            let into = pairs.iter().filter(|((_, to), _)| *to == at);
            let hours = sum(into.map(|(_, (taken, hours))| scaled(taken.clone(), *hours))).merged();
            let rows = &mut rows.and(&node.label);
            let start = calendar.as_ref().filter(|_| !hours.terms.is_empty())?.keep_changeover(rows, &hours);
            rows.row("changed_over", at_most(hours.plus(start, 1.0), times[at].0));
            Some(start)
        });
        let changes = Vec::from_iter(changes);
        for ((from, to), (taken, hours)) in pairs {
            let labels = [&line.label, &line.nodes[from].label, &line.nodes[to].label];
            let after = match changes[to] {
                Some(start) => at_most(times[from].1, start),
                None => at_most(Linear::constant(hours).plus(times[from].1, 1.0), times[to].0),
            };
            Rows::new(model, options, &labels, line.span).implies("follows", taken, vec![after]);
        }
        links
    }
}
