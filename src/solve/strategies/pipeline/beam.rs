//! A beam search over the states of a line. States are compared with those of about the same time, by their bounds.

use std::collections::BTreeMap;
use std::collections::hash_map::Entry;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::bound::{Bound, bound};
use super::state::{Flow, Problem, State};
use crate::base::number::denoise;
use crate::plant::FluidId;
use crate::schedule::{Movement, Pumping, Way};
use crate::solve::budget::Budget;
use crate::solve::tolerance::LEAST_GAIN;

pub struct Found {
    pub schedule: Option<Pumping>,
    /// Whether it had to drop any state. If not, a wider beam finds nothing more.
    pub was_full: bool,
}

struct Node {
    state: State,
    bound: Bound,
    rank: f64,
    last: Option<Rc<Run>>,
}

struct Run {
    flows: Vec<Flow>,
    /// At the outlet of each segment.
    fronts: Vec<FluidId>,
    end: f64,
    before: Option<Rc<Run>>,
}

/// Looks for a schedule that beats `best`. Each run that is tried takes one from `work`.
pub fn search(
    problem: &Problem,
    width: usize,
    mut best: Option<f64>,
    rng: &mut fastrand::Rng,
    budget: &Budget,
    work: &mut u64,
) -> Found {
    let (line, state) = (problem.line, problem.first_state());
    let mut found = Found { schedule: problem.is_finished(&state).then(Pumping::default), was_full: false };
    let Some(first) = bound(problem, &state).ok().filter(|_| found.schedule.is_none()) else { return found };
    let step = problem.quantum / line.segments.iter().map(|segment| segment.rate.max).fold(0.0, f64::max);
    let so_far = |state: &State| {
        problem.weights[0] * state.time + problem.weights[1] * (state.cost + line.running_cost * state.time)
    };
    // What an hour of the work that is left weighs, beside the bound.
    let of_work = (0.1 + 0.9 * rng.f64())
        * if first.objective > 0.0 { first.objective / first.work.max(step) } else { 1.0 }
        / 2.0;
    let mut levels = BTreeMap::from([(0_u64, vec![Node { state, bound: first, rank: 0.0, last: None }])]);
    let mut seen = FxHashMap::default();
    let keep_best = |nodes: &mut Vec<Node>, was_full: &mut bool| {
        if nodes.len() > width {
            nodes.select_nth_unstable_by(width, |a, b| a.rank.total_cmp(&b.rank));
            nodes.truncate(width);
            *was_full = true;
        }
    };
    while let Some((level, mut nodes)) = levels.pop_first() {
        nodes.retain(|node| {
            seen.get(&problem.key(&node.state)).is_none_or(|(time, value): &(f64, f64)| {
                node.state.time <= *time || so_far(&node.state) <= *value
            })
        });
        keep_best(&mut nodes, &mut found.was_full);
        for node in nodes {
            if budget.is_spent() || *work == 0 {
                return Found { was_full: true, ..found };
            }
            for flows in problem.patterns(&node.state) {
                *work = work.saturating_sub(1);
                let Some(state) = problem.run(&node.state, &flows, &node.bound.wanted) else { continue };
                let own = (state.time, so_far(&state));
                match seen.entry(problem.key(&state)) {
                    Entry::Occupied(known)
                        if known.get().0 <= own.0 + 1e-9 && known.get().1 <= own.1 + 1e-9 =>
                    {
                        continue;
                    }
                    entry => drop(entry.insert_entry(own)),
                }
                let can_gain = |least: &Bound| {
                    best.is_none_or(|best| least.objective < best - LEAST_GAIN * best.abs().max(1.0))
                };
                let Some(least) = bound(problem, &state).ok().filter(can_gain) else { continue };
                let fronts = (0..flows.len()).map(|segment| node.state.front(segment)).collect();
                let last = Some(Rc::new(Run { flows, fronts, end: state.time, before: node.last.clone() }));
                if problem.is_finished(&state) {
                    (best, found.schedule) = (Some(own.1), Some(schedule(last)));
                    continue;
                }
                let rank = least.objective.max(own.1) + of_work * (least.work + 0.05 * step * rng.f64());
                let later = levels.entry(((state.time / step + 1e-6) as u64).max(level + 1)).or_default();
                later.push(Node { state, bound: least, rank, last });
                if later.len() > 3 * width {
                    keep_best(later, &mut found.was_full);
                }
            }
        }
        // States of earlier times are seldom met again.
        if seen.len() > 200 * width.max(1000) {
            seen.clear();
        }
    }
    found
}

/// Runs that only go on as before are one.
fn schedule(last: Option<Rc<Run>>) -> Pumping {
    let mut runs = Vec::from_iter(std::iter::successors(last, |run| run.before.clone()));
    runs.reverse();
    let (mut movements, mut start) = (Vec::new(), 0.0);
    for alike in runs.chunk_by(|a, b| a.flows == b.flows && a.fronts == b.fronts) {
        let (run, end) = (&alike[0], denoise(alike[alike.len() - 1].end));
        let injections = run
            .flows
            .iter()
            .enumerate()
            .filter_map(|(terminal, flow)| Some((terminal, Way::Injection(flow.injected?), flow.rate)));
        let deliveries = Problem::taken(&run.flows)
            .map(|(terminal, rate)| (terminal, Way::Delivery(Some(run.fronts[terminal - 1])), rate));
        movements.extend(injections.chain(deliveries).map(|(terminal, way, rate)| Movement {
            terminal,
            way,
            start,
            end,
            amount: denoise(rate * (end - start)),
        }));
        start = end;
    }
    Pumping { movements }
}
