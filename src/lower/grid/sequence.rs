//! For each unit with changeovers: its products, and what must happen between two of them.

use super::modes::Fit;
use super::{EquipmentId, Grid, Operation, OperationId, Placement, Role, Usage};
use crate::base::{Diagnostic, Span, Time};
use crate::lower::{labels, rules};
use crate::milp::model::Label;
use crate::plant::{Affine, Changeover, Product, Work};

pub struct Sequence {
    pub equipment: EquipmentId,
    /// Everything that can be the last thing the unit ran. `from` and `to` are positions in this.
    pub runs: Vec<Run>,
    /// What it ran before time 0.
    pub initial: Option<usize>,
    /// In order of `from`, then `to`. Any other pair needs nothing.
    pub transitions: Vec<Transition>,
    /// The maintenance that resets changeovers.
    pub resets: Vec<OperationId>,
}

/// The operations of one product on one unit.
pub struct Run {
    pub label: Label,
    pub batches: Vec<OperationId>,
    /// The batches that leave no gap before the next time point, and so can dilute.
    pub gapless: Vec<OperationId>,
    pub waits: Vec<OperationId>,
}

pub struct Transition {
    pub from: usize,
    pub to: usize,
    /// One of these in the gap does the changeover. With none, it is forbidden.
    pub cleaners: Vec<OperationId>,
    pub dilution: Option<u32>,
    pub span: Span,
}

impl Sequence {
    pub fn transition(&self, from: usize, to: usize) -> Option<usize> {
        self.transitions.binary_search_by_key(&(from, to), |transition| (transition.from, transition.to)).ok()
    }

    /// The batches of all its products.
    pub fn batches(&self) -> Vec<OperationId> {
        self.runs.iter().flat_map(|run| run.batches.iter().copied()).collect()
    }
}

impl Grid<'_> {
    pub(super) fn add_sequences(&mut self) -> Result<(), Diagnostic> {
        for equipment in self.equipment.ids() {
            if !self.plant.units[self.equipment[equipment].units[0]].changeovers.is_empty() {
                let sequence = self.sequence(equipment)?;
                self.sequences.extend((!sequence.transitions.is_empty()).then_some(sequence));
            }
        }
        Ok(())
    }

    fn sequence(&mut self, equipment: EquipmentId) -> Result<Sequence, Diagnostic> {
        let (plant, unit) = (self.plant, self.equipment[equipment].units[0]);
        let last_ran = plant.units[unit].last_ran.map(|last| last.value);
        let mut products = plant.products_on(unit);
        products.extend(last_ran.filter(|last| !products.contains(last)));
        self.clock.check_size(plant, 4 * (products.len() as u64).pow(2))?;
        let runs: Vec<Run> = products.iter().map(|product| self.run(equipment, *product)).collect();
        let mut transitions = Vec::new();
        for (from, &before) in products.iter().enumerate() {
            for (to, &after) in products.iter().enumerate().filter(|(to, _)| !runs[*to].batches.is_empty()) {
                let Some(changeover) = rules::changeover(plant, unit, before, after)? else { continue };
                let shortest = runs[to].gapless.iter().map(|batch| self.operations[*batch].length).min();
                let fits =
                    |count: &u32| shortest.is_some_and(|steps| steps * i64::from(*count) <= self.clock.last);
                let dilution = changeover.dilution.filter(fits);
                let cleaners = self.cleaners(
                    equipment,
                    changeover,
                    [before, after],
                    [&runs[from].label, &runs[to].label],
                );
                transitions.push(Transition { from, to, cleaners, dilution, span: changeover.span });
            }
        }
        let resets = self.operations_on(equipment, |operation| {
            matches!(operation.role, Role::Maintenance { id, .. } if plant.maintenance[id].resets_changeover)
        });
        let initial = products.iter().position(|product| Some(*product) == last_ran);
        Ok(Sequence { equipment, runs, initial, transitions, resets })
    }

    fn run(&self, equipment: EquipmentId, product: Product) -> Run {
        let with_role = |test: fn(Role) -> bool| {
            let operations =
                self.plant.tasks_of(&product).iter().flat_map(|task| &self.task_operations[*task]);
            let here = |id: &OperationId| {
                self.operations[*id].equipment[0] == equipment && test(self.operations[*id].role)
            };
            operations.copied().filter(here).collect()
        };
        Run {
            label: labels::product(self.plant, product),
            batches: with_role(|role| matches!(role, Role::Batch { .. })),
            gapless: with_role(|role| matches!(role, Role::Batch { mode, .. } if mode.fit == Fit::Exact)),
            waits: with_role(|role| matches!(role, Role::Wait(_))),
        }
    }

    /// The work of a changeover that began in the frozen past.
    fn begun(&self, work: &Operation, start: Time, time: Time) -> Operation {
        let t = self.points.near(start).early;
        let length = self.points.near(start + time).late - t;
        let mut labels = work.labels.clone();
        labels[0] = labels[0].dot(&Label::number(t)).of_kind("frozen");
        let starts = t..=t.min(self.clock.last - length);
        let uses =
            work.uses.iter().map(|usage| Usage { spells: vec![(0, length)], ..usage.clone() }).collect();
        let placement = Some(Placement::at(start));
        Operation { labels, length, starts, barred: Vec::new(), placement, uses, ..work.clone() }
    }

    fn cleaners(
        &mut self,
        equipment: EquipmentId,
        changeover: Changeover,
        products: [Product; 2],
        [from, to]: [&Label; 2],
    ) -> Vec<OperationId> {
        match changeover.work {
            Work::Forbidden => Vec::new(),
            Work::Task(task) => self.run(equipment, Product::Task(task)).batches,
            Work::Timed { time, cost } => {
                let labels = vec![from.clone(), to.clone(), self.equipment[equipment].label.clone()];
                let (length, last) = (time.ceil(self.clock.step).min(self.clock.last + 1), self.clock.last);
                let bare = Operation::bare(
                    Role::Changeover(time),
                    labels,
                    changeover.span,
                    vec![equipment],
                    length,
                    last,
                );
                let unit = self.equipment[equipment].units[0];
                let usage = |&(resource, fixed): &_| Usage {
                    resource,
                    amount: Affine { fixed, per_size: 0.0 },
                    spells: vec![(0, length)],
                };
                let work = Operation {
                    starts: if length > 0 { self.points.free } else { 0 }..=last - length,
                    barred: self.closed_starts(&self.plant.units[unit].closed, length),
                    uses: self.plant.crew(changeover.crew).iter().map(usage).collect(),
                    cost: Affine { fixed: cost, per_size: 0.0 },
                    ..bare
                };
                let frozen = self.plant.frozen.iter().flat_map(|frozen| &frozen.changeovers);
                let begun = frozen.filter(|begun| begun.unit == unit && [begun.from, begun.to] == products);
                let mut all: Vec<Operation> =
                    begun.map(|begun| self.begun(&work, begun.start, time)).collect();
                all.push(work);
                all.into_iter().map(|operation| self.add_operation(operation)).collect()
            }
        }
    }
}
