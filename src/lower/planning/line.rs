//! What a unit can run, what lies between any two of its tasks, and which tasks can be sequenced as one.

use std::collections::BTreeMap;

use crate::base::Span;
use crate::lower::labels;
use crate::milp::model::Label;
use crate::plant::{MaintenanceId, Plant, Product, TaskId, Timing, UnitId, Work};

pub struct ProductionLine<'p> {
    pub plant: &'p Plant,
    pub unit: UnitId,
    pub label: Label,
    pub span: Span,
    pub wash: Option<Wash>,
    /// With nothing to separate, one that holds everything.
    pub groups: Vec<Label>,
    /// A pair that is missing is forbidden.
    changes: BTreeMap<(TaskId, TaskId), Change>,
}

#[derive(Clone, Copy)]
pub struct Wash {
    pub id: MaintenanceId,
    pub hours: f64,
    pub every: f64,
}

/// The cost is that of the rule, without the cost of its hours.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Change {
    pub hours: f64,
    pub cost: f64,
}

/// One task, or a consecutive family whose tasks may come in any order to the same effect.
pub struct Node {
    pub label: Label,
    pub tasks: Vec<TaskId>,
    /// Between two of its tasks.
    pub inner: Change,
    /// Positions in [`ProductionLine::groups`].
    pub groups: Vec<usize>,
}

impl<'p> ProductionLine<'p> {
    pub fn new(plant: &'p Plant, unit: UnitId) -> ProductionLine<'p> {
        let wash = plant.maintenance.iter().find_map(|(id, wash)| match wash.timing {
            Timing::Every(every) if wash.units.contains(&unit) => {
                Some(Wash { id, hours: wash.duration.hours(), every: every.hours() })
            }
            _ => None,
        });
        let separated = wash.iter().flat_map(|wash| &plant.maintenance[wash.id].separates);
        let mut groups: Vec<Label> = separated.map(|group| Label::of(&plant.groups[*group].name)).collect();
        if groups.is_empty() {
            groups.push(Label::of("all"));
        }
        let (label, span) = (labels::unit(plant, unit), plant.units[unit].span);
        let mut line = ProductionLine { plant, unit, label, span, wash, groups, changes: BTreeMap::new() };
        for from in line.tasks().iter().copied().chain(line.last_ran()) {
            for &to in line.tasks() {
                let change = match plant
                    .changeover(unit, Product::Task(from), Product::Task(to))
                    .map(|rule| rule.work)
                {
                    None => Change::default(),
                    Some(Work::Timed { time, cost }) => Change { hours: time.hours(), cost },
                    Some(Work::Forbidden | Work::Task(_)) => continue,
                };
                line.changes.insert((from, to), change);
            }
        }
        line
    }

    pub fn tasks(&self) -> &'p [TaskId] {
        &self.plant.units[self.unit].tasks
    }

    pub fn last_ran(&self) -> Option<TaskId> {
        self.plant.tasks_of(&self.plant.units[self.unit].last_ran?.value).first().copied()
    }

    /// Whether the order of its tasks matters.
    pub fn is_sequenced(&self) -> bool {
        !self.tasks().is_empty()
            && (self.wash.is_some() || !self.plant.units[self.unit].changeovers.is_empty())
    }

    /// `None` is forbidden.
    pub fn change(&self, from: TaskId, to: TaskId) -> Option<Change> {
        self.changes.get(&(from, to)).copied()
    }

    pub fn between(&self, from: &Node, to: &Node) -> Option<Change> {
        self.change(from.tasks[0], to.tasks[0])
    }

    /// The tasks here that must run in one piece with this one, itself included.
    pub fn kin(&self, task: TaskId) -> Vec<TaskId> {
        let family =
            self.plant.tasks[task].family.filter(|family| self.plant.families[*family].consecutive.is_some());
        let is_kin = |other: &TaskId| {
            *other == task || (family.is_some() && self.plant.tasks[*other].family == family)
        };
        self.tasks().iter().copied().filter(is_kin).collect()
    }

    /// Families are merged only if `merge`, since it matters which task is first or last where a block crosses a boundary.
    pub fn nodes(&self, merge: bool) -> Vec<Node> {
        let mut nodes = Vec::new();
        for &task in self.tasks() {
            let (kin, groups) = (self.kin(task), self.groups_of(task));
            match self.inner(&kin).zip(self.plant.tasks[task].family).filter(|_| merge) {
                Some((inner, family)) if kin[0] == task => {
                    nodes.push(Node {
                        label: Label::of(&self.plant.families[family].name),
                        tasks: kin,
                        inner,
                        groups,
                    });
                }
                Some(_) => {}
                None => {
                    let label = labels::task(self.plant, task);
                    nodes.push(Node { label, tasks: vec![task], inner: Change::default(), groups });
                }
            }
        }
        nodes
    }

    /// The one changeover among these tasks, if no other task can tell them apart either.
    fn inner(&self, kin: &[TaskId]) -> Option<Change> {
        let (first, inner) = (kin[0], self.change(kin[0], *kin.get(1)?)?);
        let alike = |member: TaskId, other: TaskId| match kin.contains(&other) {
            true => member == other || self.change(member, other) == Some(inner),
            false => {
                self.change(member, other) == self.change(first, other)
                    && self.change(other, member) == self.change(other, first)
            }
        };
        kin.iter().all(|member| self.tasks().iter().all(|other| alike(*member, *other))).then_some(inner)
    }

    /// A task that no group holds is free to run in any.
    fn groups_of(&self, task: TaskId) -> Vec<usize> {
        let (plant, family) = (self.plant, self.plant.tasks[task].family);
        let separated = self.wash.iter().flat_map(|wash| &plant.maintenance[wash.id].separates).enumerate();
        let holding = separated.filter(|(_, group)| {
            family.is_some_and(|family| plant.groups[**group].families.contains(&family))
        });
        match holding.map(|(position, _)| position).collect::<Vec<_>>() {
            none if none.is_empty() => (0..self.groups.len()).collect(),
            groups => groups,
        }
    }
}
