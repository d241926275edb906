//! When dividers start and blocks finish, and on a timed line when each node does.
//!
//! ```text
//! opens[k] = start[k-1] + duration * happens[k-1],    opens[k] + load[k] <= finish[k] <= start[k] - tail[k]
//! visits[n,k] = 1  =>  opens[k] + head[k] <= begin[n],  end[n] <= finish[k]
//! arc[a,b] = 1     =>  end[a] + changeover <= begin[b]
//! ```

use std::collections::BTreeMap;

use super::build::Builder;
use super::columns::{Block, Columns};
use super::dividers::DividerId;
use super::rows::{Rows, at_most, equal, sum};
use crate::base::Table;
use crate::model::{Col, Domain, Linear};
use crate::plant::UnitId;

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
        let (line, mut opens) = (&layout.lines[unit], Linear::default());
        for (position, block) in columns.blocks[unit].iter_mut().enumerate() {
            let label = line.block_label(position);
            let rows = &mut Rows::new(model, options, &[&label], line.span);
            block.opens = std::mem::take(&mut opens);
            block.finish = rows.column("finish", horizon).into();
            rows.row("load", at_most(sum([block.opens.clone(), block.load()]), block.finish.clone()));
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
            rows.row("room", at_most(sum([block.finish.clone(), block.tail.clone()]), closes));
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
            rows.row("readied", equal(ready, sum([block.opens.clone(), block.head.clone()])));
            (label, ready)
        });
        let ready: Vec<_> = ready.collect();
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
            times.push((begin, end));
        }
        let mut pairs: BTreeMap<(usize, usize), (Linear, f64)> = BTreeMap::new();
        for arc in blocks.iter().flat_map(|block| &block.path.arcs) {
            pairs
                .entry((arc.from, arc.to))
                .or_insert((Linear::default(), arc.step.hours))
                .0
                .add(arc.taken, 1.0);
        }
        for ((from, to), (taken, hours)) in pairs {
            let labels = [&line.label, &line.nodes[from].label, &line.nodes[to].label];
            let after = at_most(Linear::constant(hours).plus(times[from].1, 1.0), times[to].0);
            Rows::new(model, options, &labels, line.span).implies("follows", taken, vec![after]);
        }
        times
    }
}
