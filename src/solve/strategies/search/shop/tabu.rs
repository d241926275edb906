//! One step of tabu search on a critical path.
//!
//! Within a block, an operation moves to either end, or an end moves inside (N7 of Zhang, Li, Guan and Rao 2007). Such a
//! move is tested for cycles and estimated from heads and tails as by Balas and Vazacopoulos (1998). An operation may
//! also go to any safe place on another unit (Mastrolilli and Gambardella 2000).

use fastrand::Rng;

use super::graph::{Choice, Graph, Ticks};

/// The slots for pairs that are tabu. Two pairs may share one, which does little harm.
const SLOTS: usize = 1 << 16;
/// A move stays tabu for the first, the lots for each unit, and a random part of the second.
const TENURE: (u32, u32) = (4, 6);
/// With changeovers any move within a block can gain. Those this far are tried too.
const NEAR: usize = 6;
/// Of a longer critical path, only so many operations in a row are looked at.
const LONGEST_PATH: usize = 200;

pub struct Tabu {
    pub rng: Rng,
    pub iteration: u32,
    /// Operations looked at or timed, ever. It measures work.
    pub steps: u64,
    tenure: u32,
    /// Until when one node may not be put before another, or on a unit.
    until: Vec<u32>,
    path: Vec<u32>,
    heads: Vec<Ticks>,
}

#[derive(Clone, Copy)]
enum Move {
    /// By positions on the path.
    Within {
        from: usize,
        to: usize,
    },
    Across {
        node: u32,
        choice: Choice,
        after: u32,
    },
}

/// The best move that is allowed, and a random one in case none is.
struct Pick {
    best: Option<(Ticks, Move)>,
    ties: u32,
    fallback: Option<Move>,
    forbidden: u32,
    /// A move that is tabu is allowed if it promises less than this.
    aspiration: Ticks,
}

impl Tabu {
    pub fn new(graph: &Graph<'_>, rng: Rng) -> Tabu {
        let tenure = TENURE.0 + (graph.lasts.len() / graph.firsts.len().max(1)).min(10) as u32;
        Tabu {
            rng,
            iteration: 1,
            steps: 0,
            tenure,
            until: vec![0; SLOTS],
            path: Vec::new(),
            heads: Vec::new(),
        }
    }

    pub fn forget(&mut self) {
        self.until.fill(0);
        self.iteration = 1;
    }

    /// Returns false if there is no move, so that the schedule is optimal or the path was an unlucky one.
    pub fn step(&mut self, graph: &mut Graph<'_>, aspiration: Ticks) -> bool {
        self.find_path(graph);
        let (mut pick, mut first) =
            (Pick { best: None, ties: 0, fallback: None, forbidden: 0, aspiration }, 0);
        while first < self.path.len() {
            let is_joined = |at: &usize| graph.node(self.path[*at]).unit_before == self.path[at - 1];
            let last = (first + 1..self.path.len()).take_while(is_joined).last().unwrap_or(first);
            self.try_block(graph, &mut pick, first, last);
            first = last + 1;
        }
        (0..self.path.len()).for_each(|at| self.try_other_units(graph, &mut pick, self.path[at]));
        self.iteration += 1;
        self.steps += graph.nodes.len() as u64;
        pick.best.map(|(_, chosen)| chosen).or(pick.fallback).map(|chosen| self.make(graph, chosen)).is_some()
    }

    /// A random one, where there are several.
    fn find_path(&mut self, graph: &Graph<'_>) {
        let (mut node, mut ends) = (graph.none(), 0);
        for &last in graph.lasts.iter().filter(|last| graph.done[**last as usize] == graph.makespan) {
            ends += 1;
            node = if self.rng.u32(..ends) == 0 { last } else { node };
        }
        self.path.clear();
        while node != graph.none() {
            self.path.push(node);
            let own = graph.node(node);
            let start = graph.done[node as usize] - own.length;
            let by_job = own.job_before != graph.none() && graph.done[own.job_before as usize] == start;
            let by_unit =
                own.unit_before != graph.none() && graph.done[own.unit_before as usize] + own.setup == start;
            node = match (by_job, by_unit) {
                (true, true) if self.rng.bool() => own.job_before,
                (_, true) => own.unit_before,
                (true, false) => own.job_before,
                (false, false) => graph.none(),
            };
        }
        self.path.reverse();
        if self.path.len() > LONGEST_PATH {
            self.path.drain(
                ..self.rng.usize(..self.path.len() - LONGEST_PATH / 2).saturating_sub(LONGEST_PATH / 2),
            );
            self.path.truncate(LONGEST_PATH);
        }
    }

    fn try_block(&mut self, graph: &Graph<'_>, pick: &mut Pick, first: usize, last: usize) {
        // With no changeovers, nothing is gained at the front of a block that starts at 0, or at the back of the last.
        let starts_at_zero = graph.done[self.path[first] as usize] == graph.node(self.path[first]).length;
        let ends_last = graph.done[self.path[last] as usize] == graph.makespan;
        let (front, back) = (graph.has_setups || !starts_at_zero, graph.has_setups || !ends_last);
        for other in first + 1..=last {
            if front || other == last {
                self.try_pair(graph, pick, first, other);
            }
            if back && other < last {
                self.try_pair(graph, pick, other, last);
            }
            for inner in (other + 1..last).take(if graph.has_setups { NEAR } else { 0 }) {
                self.try_pair(graph, pick, other, inner);
            }
        }
    }

    /// The earlier goes behind the later, and the later in front of the earlier.
    fn try_pair(&mut self, graph: &Graph<'_>, pick: &mut Pick, early: usize, late: usize) {
        let (u, v) = (self.path[early], self.path[late]);
        let (after_u, before_v) = (graph.node(u).job_after, graph.node(v).job_before);
        if !may_reach(graph, after_u, v) {
            self.weigh(graph, pick, early, late);
        }
        if late > early + 1 && !may_reach(graph, u, before_v) {
            self.weigh(graph, pick, late, early);
        }
    }

    fn weigh(&mut self, graph: &Graph<'_>, pick: &mut Pick, from: usize, to: usize) {
        let (low, high, moving) = (from.min(to), from.max(to), self.path[from]);
        let node_at = |at: usize| match at == to {
            true => moving,
            false => self.path[if from < to { at + 1 } else { at - 1 }],
        };
        let (unit, mut before) = (graph.node(moving).unit, graph.node(self.path[low]).unit_before);
        let mut free = graph.done[before as usize];
        self.heads.clear();
        for node in (low..=high).map(node_at) {
            let own = graph.node(node);
            let head = graph.job_head(own).max(free + graph.setup(unit, before, own.product));
            self.heads.push(head);
            (free, before) = (head + own.length, node);
        }
        let mut rest =
            graph.unit_tail(unit, graph.node(before).product, graph.node(self.path[high]).unit_after);
        let mut estimate = 0;
        for at in (low..=high).rev() {
            let own = graph.node(node_at(at));
            let tail = rest.max(graph.tail[own.job_after as usize]) + own.length;
            estimate = estimate.max(self.heads[at - low] + tail);
            rest = tail + if at > low { graph.setup(unit, node_at(at - 1), own.product) } else { 0 };
        }
        self.steps += 3 * (high - low) as u64;
        if pick.best.is_none_or(|(best, _)| estimate <= best) {
            let is_tabu = |other: &u32| {
                self.until[if from < to { slot(*other, moving) } else { slot(moving, *other) }]
                    > self.iteration
            };
            let is_tabu = self.path[low..=high].iter().filter(|other| **other != moving).any(is_tabu);
            pick.consider(
                Move::Within { from, to },
                estimate,
                is_tabu && estimate >= pick.aspiration,
                &mut self.rng,
            );
        }
    }

    fn try_other_units(&mut self, graph: &Graph<'_>, pick: &mut Pick, node: u32) {
        let own = graph.node(node);
        let (head, rest) = (graph.job_head(own), graph.tail[own.job_after as usize]);
        for &choice in graph.choices[node as usize].iter().filter(|choice| choice.unit != own.unit) {
            if pick.best.is_some_and(|(best, _)| head + choice.length + rest > best) {
                continue;
            }
            let (mut after, mut best) = (graph.none(), None::<(Ticks, u32)>);
            let mut before = graph.firsts[choice.unit as usize];
            loop {
                self.steps += 1;
                // It must follow all that may lead to its job's last stage, and precede all that may follow from the next.
                let may_precede = before == graph.none() || !may_reach(graph, before, own.job_before);
                if may_precede {
                    let start = head
                        .max(graph.done[after as usize] + graph.setup(choice.unit, after, choice.product));
                    let estimate = start
                        + choice.length
                        + rest.max(graph.unit_tail(choice.unit, choice.product, before));
                    best = Some(best.filter(|(known, _)| *known <= estimate).unwrap_or((estimate, after)));
                }
                if before == graph.none() || may_reach(graph, own.job_after, before) {
                    break;
                }
                (after, before) = (before, graph.node(before).unit_after);
            }
            if let Some((estimate, after)) = best {
                let is_tabu = self.until[slot(node, graph.none() + choice.unit)] > self.iteration;
                pick.consider(Move::Across { node, choice, after }, estimate, is_tabu, &mut self.rng);
            }
        }
    }

    fn make(&mut self, graph: &mut Graph<'_>, chosen: Move) {
        let until = self.iteration + self.tenure + self.rng.u32(..=TENURE.1);
        match chosen {
            Move::Within { from, to } => {
                let (node, own) = (self.path[from], *graph.node(self.path[from]));
                for &other in self.path[from.min(to)..=from.max(to)].iter().filter(|other| **other != node) {
                    self.until[if from < to { slot(node, other) } else { slot(other, node) }] = until;
                }
                let choices = &graph.choices[node as usize];
                let choice = *choices.iter().find(|choice| choice.unit == own.unit).unwrap_or(&choices[0]);
                graph.move_node(
                    node,
                    choice,
                    if from < to { self.path[to] } else { graph.node(self.path[to]).unit_before },
                );
            }
            Move::Across { node, choice, after } => {
                for other in &graph.choices[node as usize] {
                    self.until[slot(node, graph.none() + other.unit)] = until + self.path.len() as u32 / 4;
                }
                graph.move_node(node, choice, after);
            }
        }
    }
}

/// False only if no path leads from one node to the other. One would show in the head of the second, and in the tail of
/// the first.
#[inline]
fn may_reach(graph: &Graph<'_>, from: u32, to: u32) -> bool {
    let (first, second) = (from as usize, to as usize);
    from != graph.none()
        && to != graph.none()
        && (from == to
            || (graph.done[first] <= graph.done[second] - graph.nodes[second].length
                && graph.tail[second] <= graph.tail[first] - graph.nodes[first].length))
}

#[inline]
fn slot(first: u32, second: u32) -> usize {
    ((u64::from(first) << 32 | u64::from(second)).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 48) as usize % SLOTS
}

impl Pick {
    #[inline]
    fn consider(&mut self, candidate: Move, estimate: Ticks, is_tabu: bool, rng: &mut Rng) {
        if is_tabu {
            self.forbidden += 1;
            if self.best.is_none() && rng.u32(..self.forbidden) == 0 {
                self.fallback = Some(candidate);
            }
        } else if self.best.is_none_or(|(best, _)| estimate <= best) {
            self.ties = if self.best.is_some_and(|(best, _)| estimate == best) { self.ties + 1 } else { 1 };
            if rng.u32(..self.ties) == 0 {
                self.best = Some((estimate, candidate));
            }
        }
    }
}
