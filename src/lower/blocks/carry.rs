//! The changeover into a block, which depends on what the line ran in an earlier one.
//!
//! The state of the line is `clean`, its `last_ran`, a node, or `any` node. It passes through an empty block.
//!
//! ```text
//! state[s,k+1] = stays[s,k] + what block k or the divider after it leaves
//! stays[s,k] + sum over b of enters[s,b,k] <= state[s,k],    stays[s,k] <= 1 - used[k]
//! first[b,k] = sum over s of enters[s,b,k]
//! ```

use super::build::Builder;
use super::changeover;
use super::columns::{Block, Columns};
use super::rows::{Rows, at_most, equal, sum};
use crate::lower::path::{Step, Ways};
use crate::milp::model::{Domain, Label, Linear};
use crate::plant::{Product, UnitId};

#[derive(Clone, Copy)]
enum Origin {
    Clean,
    LastRan,
    Node(usize),
    Any,
}

struct State {
    origin: Origin,
    label: Label,
    /// For each node, the changeover into it.
    steps: Vec<Option<Step>>,
    /// Can be 1 only if the line is in this state as the block opens.
    holds: Linear,
}

impl Builder<'_> {
    /// Whether the first batch of a block may need a changeover.
    fn inherits(&self, unit: UnitId, block: usize) -> bool {
        let (plant, line, last) =
            (self.layout.plant, &self.layout.lines[unit], self.layout.past.lines[unit].last);
        let resets = |at: usize| {
            plant.maintenance[self.layout.dividers[line.dividers[at]].maintenance].resets_changeover
        };
        !plant.units[unit].changeovers.is_empty()
            && block.checked_sub(1).map_or(last.is_some(), |before| !resets(before))
    }

    /// Whether what a block runs last may matter to a later one.
    pub(super) fn is_remembered(&self, unit: UnitId, block: usize) -> bool {
        (block + 1..=self.layout.lines[unit].dividers.len()).any(|later| self.inherits(unit, later))
    }

    pub(super) fn carry_over(&mut self, unit: UnitId, columns: &mut Columns) {
        let mut states = self.states(unit);
        self.resume(unit, &mut states, &mut columns.blocks[unit][0]);
        for position in 0..columns.blocks[unit].len() {
            let (inherits, remembered) = (self.inherits(unit, position), self.is_remembered(unit, position));
            let Builder { layout, options, model } = self;
            let (line, block) = (&layout.lines[unit], &mut columns.blocks[unit][position]);
            let label = line.block_label(position);
            let rows = &mut Rows::new(model, options, &[&label], line.span);
            let (mut entries, mut hours) = (vec![Linear::default(); line.nodes.len()], Linear::default());
            for state in &mut states {
                let (rows, holds) = (&mut rows.and(&state.label), std::mem::take(&mut state.holds));
                if holds != Linear::default() && (inherits || remembered) {
                    let mut leaves = Linear::default();
                    for (at, node) in line.nodes.iter().enumerate().filter(|_| inherits) {
                        let Some(step) = block.visits[at].and(state.steps[at]) else { continue };
                        let enters = rows.and(&node.label).column("enters", Domain::BINARY);
                        entries[at].add(enters, 1.0);
                        leaves.add(enters, 1.0);
                        hours.add(enters, step.hours);
                        block.cost.add(enters, step.cost);
                    }
                    if remembered {
                        state.holds = rows.column("stays", Domain::FRACTION).into();
                        rows.row(
                            "stays_if_empty",
                            at_most(state.holds.clone(), block.path.used.complement()),
                        );
                    }
                    rows.row("state", at_most(leaves.plus_scaled(&state.holds, 1.0), holds));
                }
                let divider = line.dividers.get(position).copied();
                let reset = divider.filter(|id| {
                    layout.plant.maintenance[layout.dividers[*id].maintenance].resets_changeover
                });
                let left = match state.origin {
                    Origin::Clean => sum(reset.map(|id| columns.happens[id].clone())),
                    Origin::LastRan => Linear::default(),
                    Origin::Node(at) => sum(block.path.last.get(at).copied().flatten()),
                    Origin::Any => block.path.used.clone(),
                };
                state.holds.add_scaled(&left, 1.0);
            }
            for ((node, first), entries) in line.nodes.iter().zip(&block.path.first).zip(entries) {
                if let Some(first) = first.filter(|_| inherits) {
                    rows.and(&node.label).row("entry", equal(first, entries));
                }
            }
            self.place_changeover(unit, &mut columns.blocks[unit][..=position], hours);
        }
    }

    /// The line may finish a changeover that began in the frozen past. That takes the place of `last_ran`.
    fn resume(&mut self, unit: UnitId, states: &mut Vec<State>, first: &mut Block) {
        let Builder { layout, options, model } = self;
        let (line, Some((to, hours))) = (&layout.lines[unit], layout.past.lines[unit].begun) else { return };
        let Some(last) = states.iter_mut().find(|state| matches!(state.origin, Origin::LastRan)) else {
            return;
        };
        let resumes = Rows::new(model, options, &[&line.label], line.span).column("resumes", Domain::BINARY);
        last.holds.add(resumes, -1.0);
        first.opens.add(resumes, hours);
        let steps = line.nodes.iter().zip(&last.steps).map(|(node, step)| {
            step.filter(|_| Product::Task(node.task) == to).map(|step| Step { hours: 0.0, ..step })
        });
        let (label, steps) = (Label::of("begun").of_kind("state"), steps.collect());
        states.push(State { origin: Origin::LastRan, label, steps, holds: resumes.into() });
    }

    /// As they are when the first block opens.
    fn states(&self, unit: UnitId) -> Vec<State> {
        let (plant, nodes) = (self.layout.plant, &self.layout.lines[unit].nodes);
        let from = |product| {
            nodes.iter().map(|node| changeover::step(plant, unit, product, node.task)).collect::<Vec<_>>()
        };
        let table: Vec<_> = nodes.iter().map(|node| from(Product::Task(node.task))).collect();
        let ways = (0..nodes.len()).map(|to| {
            let before: Vec<_> =
                (0..nodes.len()).filter(|from| *from != to).map(|from| (from, table[from][to])).collect();
            if self.optimized() { Ways::sparse(&before) } else { Ways::listed(&before) }
        });
        let (ways, last_ran): (Vec<Ways>, _) = (ways.collect(), self.layout.past.lines[unit].last);
        let state = |origin, label, steps, holds: bool| State {
            origin,
            label,
            steps,
            holds: f64::from(holds).into(),
        };
        let own = |name| Label::of(name).of_kind("state");
        let mut states = vec![
            state(Origin::Clean, own("clean"), vec![Some(Step::FREE); nodes.len()], last_ran.is_none()),
            state(Origin::Any, own("any"), ways.iter().map(|ways| ways.jump).collect(), false),
        ];
        states.extend(last_ran.map(|last| state(Origin::LastRan, own("last_ran"), from(last), true)));
        states.extend(nodes.iter().enumerate().map(|(at, node)| {
            let step = |ways: &Ways| ways.arcs.iter().find(|(from, _)| *from == at).map(|(_, step)| *step);
            state(Origin::Node(at), node.label.clone(), ways.iter().map(step).collect(), false)
        }));
        states.retain(|state| state.steps.iter().any(Option::is_some));
        states
    }

    /// The changeover into the last of `blocks` is done in one piece: at its head, or at the tail of an earlier block
    /// with only empty ones between.
    fn place_changeover(&mut self, unit: UnitId, blocks: &mut [Block], hours: Linear) {
        let Builder { layout, options, model } = self;
        let (line, Some((block, earlier))) = (&layout.lines[unit], blocks.split_last_mut()) else { return };
        if earlier.is_empty() || hours.terms.is_empty() {
            block.head = hours;
            return;
        }
        let label = line.block_label(earlier.len());
        let rows = &mut Rows::new(model, options, &[&label], line.span);
        let length = Domain::between(0.0, hours.terms.iter().map(|(_, hours)| *hours).fold(0.0, f64::max));
        let (mut pieces, mut places, mut passing) = (Linear::default(), Linear::default(), Linear::default());
        for (position, host) in earlier.iter_mut().map(Some).chain([None]).enumerate() {
            let label = line.block_label(position);
            let rows = &mut rows.and(&label);
            let (here, piece) =
                (rows.column("changes_in", Domain::BINARY), rows.column("changeover", length));
            rows.implies("one_piece", Linear::from(here).complement(), vec![at_most(piece, 0.0)]);
            match host {
                Some(host) => {
                    host.tail.add(piece, 1.0);
                    if !passing.terms.is_empty() {
                        rows.row("passes_if_empty", at_most(passing.clone(), host.path.used.complement()));
                    }
                    passing.add(here, 1.0);
                }
                None => block.head = piece.into(),
            }
            pieces.add(piece, 1.0);
            places.add(here, 1.0);
        }
        rows.row("one_place", equal(places, 1.0));
        rows.row("changeover_done", equal(pieces, hours));
    }
}
