//! Families that run in one piece, and groups that a maintenance separates.
//!
//! ```text
//! consecutive:  starts of the family at t <= open[t] <= 1 - starts of anything else at t
//!               open[t] - open[t-1] <= opening[t],   sum of opening <= 1
//! separates:    starts of a family at t <= sum of allowed[g,t] over its groups,   sum of allowed[g,t] <= 1
//!               allowed[g,t] - allowed[g,t-1] <= maintenance started at t
//! ```

use super::{Builder, EquipmentId, Operation, OperationId, Role};
use crate::base::Span;
use crate::model::{Domain, Label, Lagged};
use crate::plant::{FamilyId, Maintenance};

impl Builder<'_, '_> {
    fn family_starts(&self, equipment: EquipmentId, family: FamilyId) -> Vec<Lagged> {
        let of_family = |op: &Operation| {
            op.begins().is_some_and(|task| self.grid.plant.tasks[task].family == Some(family))
        };
        self.begins(&self.grid.operations_on(equipment, of_family))
    }

    pub(super) fn consecutive_families(&mut self) {
        for (id, family) in self.grid.plant.families.iter() {
            let Some(span) = family.consecutive else { continue };
            for equipment in self.grid.equipment.ids() {
                self.consecutive(id, equipment, span);
            }
        }
    }

    fn consecutive(&mut self, family: FamilyId, equipment: EquipmentId, span: Span) {
        let (grid, plant) = (self.grid, self.grid.plant);
        let intrudes = |operation: &Operation| match operation.role {
            Role::Batch { task, .. } => {
                plant.tasks[task].family != Some(family) && !plant.tasks[task].cleaning
            }
            role => matches!(role, Role::Maintenance { .. }),
        };
        let (own, others) =
            (self.family_starts(equipment, family), self.begins(&grid.operations_on(equipment, intrudes)));
        if own.is_empty() || others.is_empty() {
            return;
        }
        let labels = [&Label::of(&plant.families[family].name), &grid.equipment[equipment].label];
        let [open, opening, inside, outside, opens, one_run] =
            ["run_open", "run_opening", "run_inside", "run_outside", "run_opens", "one_run"]
                .map(|name| self.model.series(name, &labels, span));
        let periods = 0..=grid.clock.last - 1;
        let [open, opening] =
            [open, opening].map(|series| self.model.timeline(series, periods.clone(), Domain::FRACTION));
        for t in periods {
            self.model.row(inside.at(t)).lagged(&own, t, 1.0).term(open.at(t), -1.0).at_most(0.0);
            self.model.row(outside.at(t)).lagged(&others, t, 1.0).term(open.at(t), 1.0).at_most(1.0);
            self.model
                .row(opens.at(t))
                .term(open.at(t), 1.0)
                .term(open.at(t - 1), -1.0)
                .term(opening.at(t), -1.0)
                .at_most(0.0);
        }
        self.model.row(one_run).terms(opening.columns(), 1.0).at_most(1.0);
    }

    pub(super) fn separation(&mut self, operation: OperationId, maintenance: &Maintenance) {
        let (grid, plant, span) = (self.grid, self.grid.plant, maintenance.span);
        let (label, periods) = (Label::of(&maintenance.name), 0..=grid.clock.last - 1);
        let mut groups = Vec::new();
        for group in maintenance.separates.iter().map(|group| &plant.groups[*group]) {
            let [allowed, changes] = ["group", "group_changes"]
                .map(|name| self.model.series(name, &[&label, &Label::of(&group.name)], span));
            let allowed = self.model.timeline(allowed, periods.clone(), Domain::BINARY);
            for t in periods.clone().skip(1) {
                let rise =
                    self.model.row(changes.at(t)).term(allowed.at(t), 1.0).term(allowed.at(t - 1), -1.0);
                rise.term(self.starts[operation].at(t), -1.0).at_most(0.0);
            }
            groups.push((group, allowed.lagged(0, 1.0)));
        }
        let one_group = self.model.series("one_group", &[&label], span);
        let all: Vec<Lagged> = groups.iter().map(|(_, allowed)| *allowed).collect();
        periods.clone().for_each(|t| self.model.row(one_group.at(t)).lagged(&all, t, 1.0).at_most(1.0));
        for (id, family) in plant.families.iter() {
            let holding = groups.iter().filter(|(group, _)| group.families.contains(&id));
            let holding: Vec<Lagged> = holding.map(|(_, allowed)| *allowed).collect();
            for &equipment in grid.operations[operation].equipment.iter().filter(|_| !holding.is_empty()) {
                let starts = self.family_starts(equipment, id);
                let series = self.model.series(
                    "in_group",
                    &[&label, &Label::of(&family.name), &grid.equipment[equipment].label],
                    span,
                );
                for t in periods.clone().filter(|_| !starts.is_empty()) {
                    self.model
                        .row(series.at(t))
                        .lagged(&starts, t, 1.0)
                        .lagged(&holding, t, -1.0)
                        .at_most(0.0);
                }
            }
        }
    }
}
