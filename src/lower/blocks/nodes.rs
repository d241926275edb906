//! What a path visits: a single batch, or a whole family whose inner order makes no difference.

use std::collections::BTreeSet;

use super::batches::{Candidate, CandidateId};
use super::changeover::step;
use super::past::Legacy;
use crate::base::{Span, Table};
use crate::lower::path::Step;
use crate::milp::model::Label;
use crate::plant::{FamilyId, Plant, Product, TaskId, UnitId};

pub struct Node {
    pub label: Label,
    pub span: Span,
    pub members: Vec<CandidateId>,
    /// That of its first member. Towards other nodes it stands for them all.
    pub task: TaskId,
    pub family: Option<FamilyId>,
    /// The changeover between any two members.
    pub inner: Step,
}

/// The nodes of a unit. A `timed` batch needs its own start, and so a node of its own.
pub fn on(
    plant: &Plant,
    unit: UnitId,
    legacy: &Legacy,
    mut loose: Vec<CandidateId>,
    candidates: &Table<CandidateId, Candidate<'_>>,
    timed: &Table<CandidateId, bool>,
) -> Vec<Node> {
    let tasks = |ids: &[CandidateId]| ids.iter().map(|id| candidates[*id].task).collect::<Vec<_>>();
    let (all, mut nodes) = (tasks(&loose), Vec::new());
    let families = BTreeSet::from_iter(all.iter().filter_map(|task| plant.tasks[*task].family));
    let families = families.into_iter().map(|id| (id, &plant.families[id]));
    for (id, family) in families.filter(|(_, family)| family.consecutive.is_some()) {
        let belongs = |candidate: &CandidateId| plant.tasks[candidates[*candidate].task].family == Some(id);
        let members: Vec<CandidateId> = loose.iter().copied().filter(belongs).collect();
        if members.len() < 2 || members.iter().any(|member| timed[*member]) {
            continue;
        }
        let inside = tasks(&members);
        if let Some(inner) = inner_step(plant, unit, legacy, &inside, &all) {
            loose.retain(|candidate| !belongs(candidate));
            let (label, span) = (Label::of(&family.name), family.span);
            nodes.push(Node { label, span, members, task: inside[0], family: Some(id), inner });
        }
    }
    nodes.extend(loose.into_iter().map(|id| {
        let Candidate { task, label, .. } = &candidates[id];
        let (span, family) = (plant.tasks[*task].span, plant.tasks[*task].family);
        Node { label: label.clone(), span, members: vec![id], task: *task, family, inner: Step::FREE }
    }));
    nodes
}

/// The changeover inside a family, if it is one for all pairs and no other task can tell the members apart.
fn inner_step(
    plant: &Plant,
    unit: UnitId,
    legacy: &Legacy,
    inside: &[TaskId],
    all: &[TaskId],
) -> Option<Step> {
    let between = |from: TaskId, to: TaskId| step(plant, unit, Product::Task(from), to);
    let (first, inner) = (inside[0], between(inside[0], inside[1])?);

    let alike = inside.iter().enumerate().all(|(at, &member)| {
        let mut others = inside.iter().enumerate().filter(|(other, _)| *other != at);
        let mut outside = all.iter().filter(|task| !inside.contains(task));
        others.all(|(_, &other)| between(member, other) == Some(inner))
            && outside.all(|&task| {
                between(task, member) == between(task, first) && between(member, task) == between(first, task)
            })
            && legacy.begun.is_none_or(|(to, _)| to != Product::Task(member))
            && legacy
                .last
                .is_none_or(|last| step(plant, unit, last, member) == step(plant, unit, last, first))
    });
    alike.then_some(inner)
}

/// Whether a maintenance must come between two nodes on a unit.
pub fn separated(plant: &Plant, unit: UnitId, a: &Node, b: &Node) -> bool {
    let Some((a, b)) = a.family.zip(b.family) else { return false };
    plant.maintenance.values().filter(|maintenance| maintenance.units.contains(&unit)).any(|maintenance| {
        let hold = |families: &[FamilyId]| {
            let mut groups = maintenance.separates.iter().map(|group| &plant.groups[*group].families);
            groups.any(|group| families.iter().all(|family| group.contains(family)))
        };
        hold(&[a]) && hold(&[b]) && !hold(&[a, b])
    })
}
