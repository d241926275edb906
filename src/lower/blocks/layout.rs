//! A plant restated as lines, each with its nodes and the dividers between its blocks.

use std::collections::BTreeMap;

use super::batches::{self, Candidate, CandidateId};
use super::dividers::{Divider, DividerId, Dividers};
use super::limits::{self, Bound, Limit, NOISE};
use super::nodes::{self, Node};
use super::past::Past;
use crate::base::{Span, Table};
use crate::lower::{Level, labels};
use crate::milp::model::Label;
use crate::plant::{FamilyId, MaintenanceId, Plant, Timing, UnitId};

pub struct Layout<'p> {
    pub plant: &'p Plant,
    pub level: Level,
    pub past: Past,
    pub limits: Vec<Limit>,
    pub candidates: Table<CandidateId, Candidate<'p>>,
    pub dividers: Table<DividerId, Divider>,
    pub lines: Table<UnitId, UnitLayout>,
    pub orderings: Vec<Ordering>,
}

pub struct UnitLayout {
    pub label: Label,
    pub span: Span,
    pub nodes: Vec<Node>,
    /// Block k lies between dividers k - 1 and k.
    pub dividers: Vec<DividerId>,
    /// Its nodes have start times. Otherwise a block runs without a pause from its opening.
    pub timed: bool,
}

/// Blocks that can trade places, sorted by the first of `nodes` that each holds. The n-th node is then in one of the
/// first n of them.
pub struct Ordering {
    pub maintenance: MaintenanceId,
    /// The blocks before this one keep their places.
    pub first_block: usize,
    pub nodes: Vec<(UnitId, usize)>,
}

impl UnitLayout {
    /// `Line.1` for the first.
    pub fn block_label(&self, position: usize) -> Label {
        self.label.dot(&Label::number(position as i64 + 1))
    }
}

impl<'p> Layout<'p> {
    pub fn new(plant: &'p Plant, level: Level) -> Layout<'p> {
        let past = Past::new(plant);
        let mut limits = limits::of(plant, &past);
        let candidates = batches::candidates(plant, &past, &limits);
        limits.retain(|limit| {
            let largest = candidates.values().map(|c| limit.fraction(c.recipe) * c.size.max);
            limit.bound == Bound::Least || largest.sum::<f64>() > limit.amount + NOISE
        });
        let timed = candidates.map(|_, candidate| {
            candidate.pinned.is_some()
                || !plant.units[candidate.recipe.unit].closed.intervals.is_empty()
                || candidate.recipe.outputs.iter().any(|flow| limits::has_soft_orders(plant, flow.material))
                || limits.iter().any(|limit| limit.time.is_some() && limit.fraction(candidate.recipe) > 0.0)
        });
        let mut on_unit = plant.units.map(|_, _| Vec::new());
        candidates.iter().for_each(|(id, candidate)| on_unit[candidate.recipe.unit].push(id));
        let mut lines = plant.units.map(|id, unit| {
            let nodes =
                nodes::on(plant, id, &past.lines[id], std::mem::take(&mut on_unit[id]), &candidates, &timed);
            let timed = nodes.iter().flat_map(|node| &node.members).any(|member| timed[*member]);
            UnitLayout { label: labels::unit(plant, id), span: unit.span, nodes, dividers: Vec::new(), timed }
        });
        let Dividers { all, on } =
            Dividers::new(plant, |id| most_occurrences(plant, id, &candidates, &lines));
        on.iter().for_each(|(unit, dividers)| lines[unit].dividers.clone_from(dividers));
        let mut layout =
            Layout { plant, level, past, limits, candidates, dividers: all, lines, orderings: Vec::new() };
        if level == Level::Optimized {
            layout.orderings = plant.maintenance.ids().filter_map(|id| layout.ordering(id)).collect();
        }
        layout
    }

    /// Blocks can trade places if each starts afresh, and nothing ties one to a time.
    fn ordering(&self, id: MaintenanceId) -> Option<Ordering> {
        let wash = &self.plant.maintenance[id];
        let free = |unit: &UnitId| {
            let line = &self.lines[*unit];
            !line.timed
                && line.dividers.iter().all(|divider| self.dividers[*divider].optional)
                && (wash.resets_changeover || self.plant.units[*unit].changeovers.is_empty())
        };
        if !matches!(wash.timing, Timing::Every(_)) || !wash.units.iter().all(free) {
            return None;
        }
        let on = |&unit: &UnitId| (0..self.lines[unit].nodes.len()).map(move |node| (unit, node));
        let mut nodes: Vec<(UnitId, usize)> = wash.units.iter().flat_map(on).collect();
        let work = |&(unit, node): &(UnitId, usize)| self.least_hours(&self.lines[unit].nodes[node]);
        nodes.sort_by(|a, b| work(b).total_cmp(&work(a)).then(a.cmp(b)));
        let remembers = self.plant.frozen.is_some()
            || wash.units.iter().any(|unit| self.plant.units[*unit].last_ran.is_some());
        Some(Ordering { maintenance: id, first_block: remembers.into(), nodes })
    }

    /// The processing that a node is sure to bring.
    fn least_hours(&self, node: &Node) -> f64 {
        node.members
            .iter()
            .map(|id| &self.candidates[*id])
            .filter(|c| c.needed)
            .map(Candidate::shortest)
            .sum()
    }

    /// The `consecutive` families that run on a unit, with their nodes.
    pub fn consecutive_families(&self, unit: UnitId) -> impl Iterator<Item = (FamilyId, Vec<usize>)> + '_ {
        let mut members: BTreeMap<FamilyId, Vec<usize>> = BTreeMap::new();
        for (at, node) in self.lines[unit].nodes.iter().enumerate() {
            node.family.into_iter().for_each(|family| members.entry(family).or_default().push(at));
        }
        members.into_iter().filter(|(id, _)| self.plant.families[*id].consecutive.is_some())
    }

    /// Its position among the nodes of its line.
    pub fn node_of(&self, candidate: CandidateId) -> Option<usize> {
        let nodes = &self.lines[self.candidates[candidate].recipe.unit].nodes;
        nodes.iter().position(|node| node.members.contains(&candidate))
    }

    /// The last block in which a node need be tried.
    pub fn last_block(&self, unit: UnitId, node: usize) -> usize {
        let ranked = self.orderings.iter().find_map(|ordering| {
            Some(ordering.first_block + ordering.nodes.iter().position(|other| *other == (unit, node))?)
        });
        ranked.unwrap_or(usize::MAX)
    }
}

/// An occurrence with no batch between it and the next serves nothing, so one for each node is enough. And all must
/// fit in the horizon beside the work.
fn most_occurrences(
    plant: &Plant,
    id: MaintenanceId,
    candidates: &Table<CandidateId, Candidate<'_>>,
    lines: &Table<UnitId, UnitLayout>,
) -> usize {
    let wash = &plant.maintenance[id];
    let fitting = |units: &[UnitId]| {
        let spare = (plant.horizon.value - plant.frozen_until()).hours()
            - batches::least_work(candidates, units) / units.len() as f64;
        (spare / wash.duration.hours() + NOISE) as usize
    };
    let nodes = wash.units.iter().map(|unit| lines[*unit].nodes.len()).sum();
    wash.units.chunks(1).chain([&wash.units[..]]).map(fitting).fold(nodes, usize::min)
}
