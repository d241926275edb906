//! A few good schedules that differ. Each run of tabu search starts between two of them.

use fastrand::Rng;

use super::graph::{Graph, Solution, Ticks};
use super::tabu::Tabu;
use crate::base::Id;
use crate::solve::strategies::search::activity::Activity;
use crate::solve::strategies::search::problem::{ModeId, Problem};

const FIRST_SIZE: usize = 6;
const FIRST_PATIENCE: usize = 10_000;
/// Two schedules are alike if their starts differ on average by less than this share of the makespan.
const ALIKE: f64 = 0.01;

pub struct Population<'a> {
    problem: &'a Problem<'a>,
    graph: Graph<'a>,
    tabu: Tabu,
    members: Vec<Solution>,
    size: usize,
    /// A run ends after so many iterations with no gain.
    patience: u32,
    /// The best of this run, and the iteration that found it.
    run: (Solution, u32),
    /// Runs in a row that have bettered no member.
    fruitless: usize,
    best: Solution,
    pub moves: u64,
}

impl<'a> Population<'a> {
    /// The first run starts from a placed list.
    pub fn new(problem: &'a Problem<'a>, list: &[Activity], rng: Rng) -> Self {
        let mut graph = Graph::new(problem);
        graph.load(&Solution::of_list(problem, list));
        let (tabu, best) = (Tabu::new(&graph, rng), graph.solution());
        let patience = (100 * problem.operations.len()).min(FIRST_PATIENCE) as u32;
        Population {
            problem,
            graph,
            tabu,
            members: Vec::new(),
            size: FIRST_SIZE,
            patience,
            run: (best.clone(), 0),
            fruitless: 0,
            best,
            moves: 0,
        }
    }

    /// In units of about the time that the timetable takes to place a batch.
    pub fn steps(&self) -> u64 {
        self.tabu.steps / 8
    }

    pub fn best_hours(&self) -> f64 {
        self.best.makespan as f64 / 3.6e6
    }

    pub fn best_list(&self) -> Vec<Activity> {
        self.best.list(self.problem)
    }

    /// Takes in a better schedule from elsewhere.
    pub fn adopt(&mut self, list: &[Activity]) {
        let interrupted = self.graph.solution();
        self.graph.load(&Solution::of_list(self.problem, list));
        self.graph.save(&mut self.best);
        self.admit(self.best.clone());
        self.graph.load(&interrupted.operations);
    }

    pub fn run(&mut self, iterations: u64) {
        for _ in 0..iterations {
            let has_moved = self.tabu.step(&mut self.graph, self.run.0.makespan);
            if self.graph.makespan < self.run.0.makespan {
                self.graph.save(&mut self.run.0);
                self.run.1 = self.tabu.iteration;
                if self.graph.makespan < self.best.makespan {
                    self.best.clone_from(&self.run.0);
                }
            }
            if self.tabu.iteration - self.run.1 > self.patience || (!has_moved && self.tabu.rng.u8(..8) == 0)
            {
                self.next_run();
            }
        }
        self.moves += iterations;
    }

    fn next_run(&mut self) {
        self.admit(self.run.0.clone());
        // A population that has settled begins anew, and larger.
        if self.fruitless > 4 * self.size {
            self.members.clear();
            (self.size, self.patience, self.fruitless) =
                ((self.size * 3 / 2).min(30), self.patience.saturating_mul(2).min(200_000), 0);
        }
        let start = if self.members.len() < self.size { self.random_start() } else { self.between_members() };
        self.graph.load(&start);
        self.tabu.forget();
        self.run = (self.graph.solution(), 0);
        if self.graph.makespan < self.best.makespan {
            self.best.clone_from(&self.run.0);
        }
    }

    /// It takes the place of a member that is much like it, or else of the worst, if it is better.
    fn admit(&mut self, new: Solution) {
        let close = ALIKE * new.makespan as f64;
        let twin = (0..self.members.len()).find(|member| distance(&self.members[*member], &new) < close);
        let worst = (0..self.members.len())
            .max_by_key(|member| self.members[*member].makespan)
            .filter(|_| self.members.len() >= self.size);
        match twin.or(worst) {
            None => self.members.push(new),
            Some(rival) => {
                self.fruitless =
                    if new.makespan < self.members[rival].makespan { 0 } else { self.fruitless + 1 };
                if new.makespan <= self.members[rival].makespan {
                    self.members[rival] = new;
                }
            }
        }
    }

    /// Each lot lies a share of the way from its times in one member to those in another.
    fn between_members(&mut self) -> Vec<(ModeId, Ticks)> {
        let rng = &mut self.tabu.rng;
        let first = rng.usize(..self.members.len());
        let second = (first + rng.usize(1..self.members.len().max(2))) % self.members.len();
        let (mut start, mut share) = (Vec::new(), 0.0);
        for (node, (a, b)) in
            self.members[first].operations.iter().zip(&self.members[second].operations).enumerate()
        {
            if self.graph.nodes[node].job_before == self.graph.none() {
                share = rng.f64();
            }
            start.push((
                if rng.f64() < share { b.0 } else { a.0 },
                a.1 + ((b.1 - a.1) as f64 * share) as Ticks,
            ));
        }
        start
    }

    /// Lots in random order, each stage on the unit where it ends first.
    fn random_start(&mut self) -> Vec<(ModeId, Ticks)> {
        let (graph, rng) = (&self.graph, &mut self.tabu.rng);
        let mut open: Vec<(u32, Ticks)> = (0..graph.none())
            .filter(|node| graph.node(*node).job_before == graph.none())
            .map(|node| (node, graph.node(node).release))
            .collect();
        let (mut free, mut start) =
            (vec![0; graph.firsts.len()], vec![(ModeId::new(0), 0); graph.choices.len()]);
        while !open.is_empty() {
            let soonest = |&(node, ready): &(u32, Ticks)| {
                let ends = graph.choices[node as usize]
                    .iter()
                    .map(|choice| (ready.max(free[choice.unit as usize]), *choice));
                ends.min_by_key(|(begins, choice)| begins + 2 * choice.length)
            };
            let drawn =
                (0..3).map(|_| rng.usize(..open.len())).filter_map(|lot| Some((lot, soonest(&open[lot])?)));
            let Some((lot, (begins, choice))) = drawn.min_by_key(|(_, (begins, _))| *begins) else { break };
            let node = open[lot].0;
            (start[node as usize], free[choice.unit as usize]) =
                ((choice.mode, begins), begins + choice.length);
            match graph.node(node).job_after {
                last if last == graph.none() => drop(open.swap_remove(lot)),
                next => open[lot] = (next, begins + choice.length),
            }
        }
        start
    }
}

/// The mean difference in start.
fn distance(a: &Solution, b: &Solution) -> f64 {
    a.operations.iter().zip(&b.operations).map(|(a, b)| (a.1 - b.1).abs() as f64).sum::<f64>()
        / a.operations.len() as f64
}
