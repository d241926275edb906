//! The disjunctive graph of one schedule, with its heads and tails.
//!
//! ```text
//! done[x] = max(done[job before], done[unit before] + setup[x], release[x]) + length[x]
//! tail[x] = max(tail[job after], tail[unit after] + setup[unit after]) + length[x]
//! ```
//!
//! One extra node stands for "none", with all its times 0. A move mends the topological order where it must, and the
//! times are worked out again only from there.

use crate::base::Id;
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::{ModeId, OperationId, Problem};

/// Milliseconds, so that equal paths are exactly equal.
pub type Ticks = i64;

pub fn ticks(hours: f64) -> Ticks {
    (hours * 3.6e6).round() as Ticks
}

#[derive(Clone, Copy, Default)]
pub struct Node {
    pub job_before: u32,
    pub job_after: u32,
    pub unit_before: u32,
    pub unit_after: u32,
    pub unit: u32,
    pub product: u32,
    pub length: Ticks,
    pub setup: Ticks,
    pub release: Ticks,
}

/// One unit that an operation can run on.
#[derive(Clone, Copy)]
pub struct Choice {
    pub mode: ModeId,
    pub unit: u32,
    pub product: u32,
    pub length: Ticks,
}

/// A schedule at rest: the mode and the start of each operation.
#[derive(Clone)]
pub struct Solution {
    pub operations: Vec<(ModeId, Ticks)>,
    pub makespan: Ticks,
}

pub struct Graph<'a> {
    problem: &'a Problem<'a>,
    pub nodes: Vec<Node>,
    pub choices: Vec<Vec<Choice>>,
    /// The first node on each unit.
    pub firsts: Vec<u32>,
    pub done: Vec<Ticks>,
    pub tail: Vec<Ticks>,
    pub makespan: Ticks,
    pub has_setups: bool,
    /// The last operation of each lot.
    pub lasts: Vec<u32>,
    order: Vec<u32>,
    rank: Vec<u32>,
    is_marked: Vec<bool>,
    moved: Vec<u32>,
}

impl<'a> Graph<'a> {
    pub fn new(problem: &'a Problem<'a>) -> Self {
        let none = problem.operations.len();
        let choice = |mode: ModeId| {
            let own = &problem.modes[mode];
            Choice {
                mode,
                unit: own.unit.index() as u32,
                product: own.product,
                length: ticks(own.hours(own.size.min, own.pace(0))),
            }
        };
        let within = |lot: &std::ops::Range<usize>, index: usize| {
            (if lot.contains(&index) { index } else { none }) as u32
        };
        let nodes = problem.operations.iter().map(|(id, operation)| Node {
            job_before: within(&operation.of_lot, id.index().wrapping_sub(1)),
            job_after: within(&operation.of_lot, id.index() + 1),
            release: ticks(operation.release),
            ..Node::default()
        });
        let nodes: Vec<Node> = nodes.chain([Node::default()]).collect();
        Graph {
            problem,
            lasts: (0..none as u32).filter(|node| nodes[*node as usize].job_after == none as u32).collect(),
            nodes,
            choices: problem
                .operations
                .values()
                .map(|operation| problem.modes_of(operation.task).map(choice).collect())
                .collect(),
            firsts: vec![none as u32; problem.units.len()],
            done: vec![0; none + 1],
            tail: vec![0; none + 1],
            makespan: 0,
            has_setups: problem
                .units
                .values()
                .any(|unit| unit.changes.all().any(|change| change.hours > 0.0)),
            order: (0..none as u32).collect(),
            rank: vec![0; none + 1],
            is_marked: vec![false; none + 1],
            moved: Vec::new(),
        }
    }

    #[inline]
    pub fn none(&self) -> u32 {
        self.order.len() as u32
    }

    #[inline]
    pub fn node(&self, node: u32) -> &Node {
        &self.nodes[node as usize]
    }

    /// The earliest start that its job allows.
    #[inline]
    pub fn job_head(&self, node: &Node) -> Ticks {
        self.done[node.job_before as usize].max(node.release)
    }

    /// From a node, or from what the unit last ran, to a product.
    #[inline]
    pub fn setup(&self, unit: u32, from: u32, to: u32) -> Ticks {
        if !self.has_setups {
            return 0;
        }
        let changes = &self.problem.units[Id::new(unit as usize)].changes;
        let from = if from == self.none() { changes.last_ran } else { Some(self.node(from).product) };
        (changes.get(from, to).hours * 3.6e6 + 0.5) as Ticks
    }

    /// What follows a product on a unit takes this long, if it is this node.
    #[inline]
    pub fn unit_tail(&self, unit: u32, from: u32, node: u32) -> Ticks {
        if !self.has_setups || node == self.none() {
            return self.tail[node as usize];
        }
        let changes = &self.problem.units[Id::new(unit as usize)].changes;
        self.tail[node as usize]
            + (changes.get(Some(from), self.node(node).product).hours * 3.6e6 + 0.5) as Ticks
    }

    /// Each unit takes its operations in the order of their starts, which must rise along each lot.
    pub fn load(&mut self, operations: &[(ModeId, Ticks)]) {
        let none = self.none();
        self.order.sort_unstable_by_key(|node| (operations[*node as usize].1, *node));
        self.firsts.fill(none);
        let mut lasts = vec![none; self.firsts.len()];
        for rank in 0..self.order.len() {
            let node = self.order[rank];
            let choices = &self.choices[node as usize];
            let choice = *choices
                .iter()
                .find(|choice| choice.mode == operations[node as usize].0)
                .unwrap_or(&choices[0]);
            self.rank[node as usize] = rank as u32;
            self.link(node, choice, std::mem::replace(&mut lasts[choice.unit as usize], node));
        }
        self.update(0, self.order.len());
    }

    pub fn solution(&self) -> Solution {
        let mut solution = Solution { operations: Vec::new(), makespan: 0 };
        self.save(&mut solution);
        solution
    }

    pub fn save(&self, solution: &mut Solution) {
        let operations =
            self.choices.iter().zip(&self.nodes).zip(&self.done).map(|((choices, node), done)| {
                (
                    choices.iter().find(|choice| choice.unit == node.unit).unwrap_or(&choices[0]).mode,
                    done - node.length,
                )
            });
        solution.operations.clear();
        solution.operations.extend(operations);
        solution.makespan = self.makespan;
    }

    /// Puts a node just `after` another on a unit, or first. The caller knows that this makes no cycle.
    pub fn move_node(&mut self, node: u32, choice: Choice, after: u32) {
        let Node { unit_before, unit_after, unit, .. } = *self.node(node);
        self.join(unit, unit_before, unit_after);
        self.link(node, choice, after);
        let (before, none) = (self.node(node).unit_after, self.none());
        let own = self.rank[node as usize] as usize;
        let (mut low, mut high) = (own, own);
        if after != none && self.rank[after as usize] as usize > own {
            high = self.rank[after as usize] as usize;
            self.mend_order(low, high, true);
        } else if before != none && (self.rank[before as usize] as usize) < own {
            low = self.rank[before as usize] as usize;
            self.mend_order(low, high, false);
        }
        self.update(low, high + 1);
    }

    fn link(&mut self, node: u32, Choice { unit, product, length, .. }: Choice, after: u32) {
        let before =
            if after == self.none() { self.firsts[unit as usize] } else { self.node(after).unit_after };
        let own = &mut self.nodes[node as usize];
        (own.unit, own.product, own.length) = (unit, product, length);
        self.join(unit, after, node);
        self.join(unit, node, before);
    }

    fn join(&mut self, unit: u32, first: u32, second: u32) {
        match first == self.none() {
            true => self.firsts[unit as usize] = second,
            false => self.nodes[first as usize].unit_after = second,
        }
        if second != self.none() {
            let setup = self.setup(unit, first, self.node(second).product);
            (self.nodes[second as usize].unit_before, self.nodes[second as usize].setup) = (first, setup);
        }
    }

    /// Going `forward`, the node at `low` and all that follows from it go behind the rest. Otherwise the node at `high`
    /// and all that leads to it go in front.
    fn mend_order(&mut self, low: usize, high: usize, forward: bool) {
        let at = |step: usize| if forward { low + step } else { high - step };
        let mut kept = 0;
        for step in 0..=high - low {
            let (node, own) = (self.order[at(step)], &self.nodes[self.order[at(step)] as usize]);
            let sources =
                if forward { [own.job_before, own.unit_before] } else { [own.job_after, own.unit_after] };
            if step == 0 || sources.iter().any(|source| self.is_marked[*source as usize]) {
                self.is_marked[node as usize] = true;
                self.moved.push(node);
            } else {
                (self.order[at(kept)], self.rank[node as usize]) = (node, at(kept) as u32);
                kept += 1;
            }
        }
        for (step, node) in (kept..).zip(self.moved.drain(..)) {
            (self.order[at(step)], self.rank[node as usize], self.is_marked[node as usize]) =
                (node, at(step) as u32, false);
        }
    }

    /// No head before the rank `low` has changed, and no tail from `beyond` on.
    fn update(&mut self, low: usize, beyond: usize) {
        let (nodes, done, tail) = (&self.nodes[..], &mut self.done[..], &mut self.tail[..]);
        for &node in &self.order[low..] {
            let own = &nodes[node as usize];
            done[node as usize] = done[own.job_before as usize]
                .max(own.release)
                .max(done[own.unit_before as usize] + own.setup)
                + own.length;
        }
        for &node in self.order[..beyond].iter().rev() {
            let own = &nodes[node as usize];
            let on_unit = tail[own.unit_after as usize] + nodes[own.unit_after as usize].setup;
            tail[node as usize] = tail[own.job_after as usize].max(on_unit) + own.length;
        }
        self.makespan = self.lasts.iter().map(|last| done[*last as usize]).max().unwrap_or(0);
    }
}

impl Solution {
    pub fn of_list(problem: &Problem<'_>, list: &[Activity]) -> Vec<(ModeId, Ticks)> {
        let mut operations = vec![(ModeId::new(0), 0); problem.operations.len()];
        for (own, mode, start) in
            list.iter().filter_map(|one| Some((one.operation?, one.mode()?, one.placed.start)))
        {
            operations[own.index()] = (mode, ticks(start));
        }
        operations
    }

    pub fn list(&self, problem: &Problem<'_>) -> Vec<Activity> {
        let mut order: Vec<usize> = (0..self.operations.len()).collect();
        order.sort_by_key(|own| self.operations[*own].1);
        let activity = |own: usize| Activity::stage(problem, OperationId::new(own), self.operations[own].0);
        order.into_iter().map(activity).collect()
    }
}
