//! Changeovers as one unit of flow through the states of a unit. It grows linearly with the horizon.
//!
//! ```text
//! ran a   --- nothing needed, or a changeover --->  ready for c   --- a batch of c --->  ran c
//! ran a   --->  diluting with c, N to go  --- a batch of c --->  ...  1 to go  --- a batch of c --->  ran c
//! ran a   --- maintenance that resets --->  fresh  --->  ready for c
//! ```
//!
//! Each state has the balance of `ledger.rs`. Only a batch leads out of `ready`, so a product that never runs is no
//! short cut. A diluting state cannot be stored, except while its batch waits in the unit.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::{Account, Builder, Ledger, Operation, OperationId, Role, Sequence};
use crate::base::Span;
use crate::milp::model::{Domain, Label, Lagged, Relation, Timeline};

/// Products are positions among the runs of the sequence.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum State {
    Fresh,
    Ran(usize),
    Ready(usize),
    Diluting(usize, u32),
}

struct Network<'s> {
    sequence: &'s Sequence,
    unit: &'s Label,
    span: Span,
    changes: BTreeMap<State, Vec<Lagged>>,
    /// The arcs that share the starts of an operation.
    copies: BTreeMap<OperationId, Vec<Lagged>>,
}

impl Network<'_> {
    fn label(&self, state: State) -> Label {
        let product = |run: usize| &self.sequence.runs[run].label;
        match state {
            State::Fresh => Label::of("fresh"),
            State::Ran(run) => product(run).of_kind("ran"),
            State::Ready(run) => product(run).of_kind("ready"),
            State::Diluting(run, left) => product(run).dot(&Label::number(left.into())).of_kind("diluting"),
        }
    }

    fn connect(&mut self, from: State, to: State, arc: Timeline, length: i64) {
        self.changes.entry(from).or_default().push(arc.lagged(0, -1.0));
        self.changes.entry(to).or_default().push(arc.lagged(length, 1.0));
    }
}

impl Builder<'_, '_> {
    pub fn unit_states(&mut self, ledger: Ledger) {
        let grid = self.grid;
        for sequence in &grid.sequences {
            let (unit, span) = (&grid.equipment[sequence.equipment].label, sequence.transitions[0].span);
            let mut network =
                Network { sequence, unit, span, changes: BTreeMap::new(), copies: BTreeMap::new() };
            self.batch_arcs(&mut network);
            self.changeover_arcs(&mut network);
            self.share_starts(&network);
            self.state_balances(ledger, network);
        }
    }

    fn batch_arcs(&mut self, network: &mut Network<'_>) {
        let sequence = network.sequence;
        for (c, run) in sequence.runs.iter().enumerate() {
            let into = sequence.transitions.iter().filter(|transition| transition.to == c);
            let longest_chain = into.filter_map(|transition| transition.dilution).max().unwrap_or(0);
            for &batch in &run.batches {
                if longest_chain == 0 || !run.gapless.contains(&batch) {
                    network.connect(
                        State::Ready(c),
                        State::Ran(c),
                        self.starts[batch],
                        self.grid.operations[batch].length,
                    );
                    continue;
                }
                self.copy(network, State::Ready(c), State::Ran(c), batch);
                for left in 1..=longest_chain {
                    let then = if left == 1 { State::Ran(c) } else { State::Diluting(c, left - 1) };
                    self.copy(network, State::Diluting(c, left), then, batch);
                }
            }
        }
    }

    fn changeover_arcs(&mut self, network: &mut Network<'_>) {
        let sequence = network.sequence;
        let runnable = || (0..sequence.runs.len()).filter(|run| !sequence.runs[*run].batches.is_empty());
        if sequence.initial.is_none() || !sequence.resets.is_empty() {
            runnable().for_each(|c| self.switch(network, State::Fresh, State::Ready(c)));
        }
        for a in 0..sequence.runs.len() {
            sequence.resets.iter().for_each(|&reset| self.copy(network, State::Ran(a), State::Fresh, reset));
            for c in runnable() {
                let Some(transition) = sequence.transition(a, c).map(|index| &sequence.transitions[index])
                else {
                    self.switch(network, State::Ran(a), State::Ready(c));
                    continue;
                };
                for &cleaner in &transition.cleaners {
                    match &self.grid.operations[cleaner] {
                        Operation { role: Role::Changeover(_), length, .. } => {
                            network.connect(State::Ran(a), State::Ready(c), self.starts[cleaner], *length);
                        }
                        _ => self.copy(network, State::Ran(a), State::Ready(c), cleaner),
                    }
                }
                if let Some(count) = transition.dilution {
                    self.switch(network, State::Ran(a), State::Diluting(c, count));
                }
            }
        }
    }

    /// An arc that takes no time.
    fn switch(&mut self, network: &mut Network<'_>, from: State, to: State) {
        let arc = self.arc(
            network,
            [&network.label(from), &network.label(to)],
            "switch",
            0..=self.grid.clock.last - 1,
        );
        network.connect(from, to, arc, 0);
    }

    /// An arc that a start of an operation can carry.
    fn copy(&mut self, network: &mut Network<'_>, from: State, to: State, id: OperationId) {
        let operation = &self.grid.operations[id];
        let labels = [&own_label(operation), &network.label(from).dot(&network.label(to))];
        let arc = self.arc(network, labels, "copy", operation.starts.clone());
        network.connect(from, to, arc, operation.length);
        network.copies.entry(id).or_default().push(arc.lagged(0, 1.0));
    }

    /// Arcs may be fractional: each batch gathers the whole flow again, and every way there is a valid one.
    fn arc(
        &mut self,
        network: &Network<'_>,
        [first, second]: [&Label; 2],
        family: &'static str,
        times: RangeInclusive<i64>,
    ) -> Timeline {
        let series = self.model.series(family, &[first, second, network.unit], network.span);
        self.model.timeline(series, times, Domain::FRACTION)
    }

    /// Every batch of a product is one of its copies. Cleaning and maintenance may also leave the state as it is.
    fn share_starts(&mut self, network: &Network<'_>) {
        let batches = network.sequence.batches();
        for (id, copies) in &network.copies {
            let relation = if batches.contains(id) { Relation::Equal } else { Relation::AtMost };
            let series = self.model.series(
                "copies",
                &[&own_label(&self.grid.operations[*id]), network.unit],
                network.span,
            );
            for (t, start) in self.starts[*id].iter() {
                self.model.row(series.at(t)).lagged(copies, t, 1.0).term(start, -1.0).end(relation, 0.0);
            }
        }
    }

    fn state_balances(&mut self, ledger: Ledger, mut network: Network<'_>) {
        let (sequence, stays_ready) = (network.sequence, self.stays_ready(network.sequence));
        let initial = sequence.initial.map_or(State::Fresh, State::Ran);
        for (state, changes) in std::mem::take(&mut network.changes) {
            let storable = match state {
                State::Fresh | State::Ran(_) => true,
                State::Ready(_) => stays_ready,
                State::Diluting(run, _) => !sequence.runs[run].waits.is_empty(),
            };
            let label = network.unit.dot(&network.label(state)).of_kind("state");
            let level = Domain::between(0.0, f64::from(storable));
            let external = vec![(0, f64::from(state == initial))];
            let account =
                Account { labels: vec![label.clone()], span: network.span, level, changes, external };
            if let (Some(level), State::Diluting(run, _)) = (self.balance(ledger, account), state) {
                let (series, waiting) = (
                    self.model.series("no_gap", &[&label], network.span),
                    self.begins(&sequence.runs[run].waits),
                );
                level.iter().for_each(|(t, held)| {
                    self.model.row(series.at(t)).term(held, 1.0).lagged(&waiting, t, -1.0).at_most(0.0)
                });
            }
        }
    }
}

/// A maintenance may have the name of a task.
fn own_label(operation: &Operation) -> Label {
    let label = &operation.labels[0];
    if operation.task().is_some() { label.clone() } else { label.of_kind("maintenance") }
}
