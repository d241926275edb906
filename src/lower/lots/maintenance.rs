//! Maintenance that recurs or separates, and consecutive families. Period k lies between occurrences k and k + 1.
//!
//! ```text
//! in_turn:     runs[k+1]  implies  runs[k] and end[k] <= start[k+1]
//! one_period:  sum over k of period[a,k] = 1,   if a is on one of its units
//! in_period:   period[a,k]  implies  end[k] <= start[a] and end[a] <= end[k] + every,   and end[a] <= start[k+1] if that runs
//! in_group:    period[a,k] <= sum of group[k,g] over the groups of its family,   sum over g of group[k,g] <= 1
//! in_family:   on a unit, its members start within first..last, and nothing else does
//! ```

use super::{Builder, NodeId, Role};
use crate::lower::labels;
use crate::milp::model::{Col, Constraint, Disjunct, Domain, Label, Linear, Relation};
use crate::plant::{FamilyId, Maintenance, MaintenanceId, Timing, UnitId};

impl Builder<'_, '_> {
    pub(super) fn periods(&mut self, id: MaintenanceId) {
        let (lots, maintenance) = (self.lots, &self.lots.plant.maintenance[id]);
        let occurrences =
            Vec::from_iter(lots.nodes.ids().filter(|node| lots.nodes[*node].role == Role::Maintenance(id)));
        for pair in occurrences.windows(2) {
            self.relate("in_turn", pair[1], &self.finish(pair[0]), Relation::AtMost, &self.start(pair[1]));
            self.relate("after_one", pair[1], &self.runs(pair[0]), Relation::AtLeast, &1.0.into());
        }
        let groups = Vec::from_iter((0..=occurrences.len()).map(|period| self.groups(maintenance, period)));
        for (batch, node) in lots.nodes.iter() {
            let Some((task, _)) = node.batch() else { continue };
            let family = lots.plant.tasks[task].family;
            let is_own =
                |group: &_| family.is_some_and(|family| lots.plant.groups[*group].families.contains(&family));
            let every = match maintenance.timing {
                Timing::Every(period) => Some(period.hours()),
                Timing::Once { .. } => None,
            };
            let is_there = self.by_way(batch, |way| maintenance.units.contains(&way.unit).into());
            let is_grouped = maintenance.separates.iter().any(is_own);
            if is_there == Linear::default() || !(is_grouped || every.is_some()) {
                continue;
            }
            let labels = [&node.label, &Label::of(&maintenance.name)];
            let [periods, one, in_group, follows] = ["period", "one_period", "in_group", "follows_one"]
                .map(|family| self.model.series(family, &labels, maintenance.span));
            let periods = self.model.timeline(periods, 0..=occurrences.len() as i64, Domain::BINARY);
            self.model.row(one).terms(periods.columns(), 1.0).linear(&is_there, -1.0).equals(0.0);
            for (number, period) in periods.iter() {
                let labels = [labels[0], labels[1], &Label::number(number)];
                let (opened, closed) = (
                    number.checked_sub(1).and_then(|at| occurrences.get(at as usize)),
                    occurrences.get(number as usize),
                );
                let since = opened.map_or(Linear::default(), |last| self.finish(*last));
                let mut rows = vec![Constraint::new(since.clone(), Relation::AtMost, self.start(batch))];
                rows.extend(every.map(|every| {
                    Constraint::new(
                        self.end(batch),
                        Relation::AtMost,
                        Linear::constant(every).plus_scaled(&since, 1.0),
                    )
                }));
                self.implies(
                    "in_period",
                    &labels,
                    maintenance.span,
                    Disjunct { when: vec![period.into()], rows },
                );
                if let Some(runs) = opened.map(|last| self.runs(*last)).filter(|runs| !runs.terms.is_empty())
                {
                    self.model.row(follows.at(number)).term(period, 1.0).linear(&runs, -1.0).at_most(0.0);
                }
                if let Some(&next) = closed {
                    let rows = vec![Constraint::new(self.end(batch), Relation::AtMost, self.start(next))];
                    self.implies(
                        "until_next",
                        &labels,
                        maintenance.span,
                        Disjunct { when: vec![period.into(), self.runs(next)], rows },
                    );
                }
                if is_grouped {
                    let own = maintenance
                        .separates
                        .iter()
                        .zip(&groups[number as usize])
                        .filter(|(group, _)| is_own(group));
                    self.model
                        .row(in_group.at(number))
                        .term(period, 1.0)
                        .terms(own.map(|(_, column)| *column), -1.0)
                        .at_most(0.0);
                }
            }
        }
    }

    /// One for each group that it separates.
    fn groups(&mut self, maintenance: &Maintenance, period: usize) -> Vec<Col> {
        let (plant, label) = (self.lots.plant, Label::of(&maintenance.name));
        let columns = Vec::from_iter(maintenance.separates.iter().map(|group| {
            let series = self.model.series(
                "group",
                &[&label, &Label::of(&plant.groups[*group].name)],
                maintenance.span,
            );
            self.model.column(series.at(period as i64), Domain::BINARY)
        }));
        let series = self.model.series("one_group", &[&label], maintenance.span);
        self.model.row(series.at(period as i64)).terms(columns.iter().copied(), 1.0).at_most(1.0);
        columns
    }

    pub(super) fn consecutive(&mut self, family: FamilyId, unit: UnitId) {
        let (lots, plant) = (self.lots, self.lots.plant);
        let Some(cause) = plant.families[family].consecutive else { return };
        let task = |id: &NodeId| lots.nodes[*id].batch().map(|(task, _)| &plant.tasks[task]);
        let there = lots.visitors[unit].iter().chain(&lots.interposed[unit]).copied();
        let (members, others): (Vec<NodeId>, Vec<NodeId>) = there
            .filter(|id| task(id).is_none_or(|task| !task.cleaning || task.family == Some(family)))
            .partition(|id| task(id).is_some_and(|task| task.family == Some(family)));
        if members.len() < 2 || others.is_empty() {
            return;
        }
        let (name, on) = (Label::of(&plant.families[family].name), labels::unit(plant, unit));
        let [first, last] = ["family_first", "family_last"].map(|end| {
            let series = self.model.series(end, &[&name, &on], cause);
            self.model.column(series, Domain::between(0.0, plant.horizon.value.hours()))
        });
        for id in members {
            let rows = vec![
                Constraint::new(first, Relation::AtMost, self.start(id)),
                Constraint::new(self.start(id), Relation::AtMost, last),
            ];
            self.implies(
                "in_family",
                &[&lots.nodes[id].label, &on],
                cause,
                Disjunct { when: vec![self.assigned(id, unit)], rows },
            );
        }
        for id in others {
            let labels = [&lots.nodes[id].label, &name, &on];
            let series = self.model.series("before_family", &labels, cause);
            let is_before = Linear::from(self.model.column(series, Domain::BINARY));
            for (family, side, relation, edge) in [
                ("ahead_of_family", is_before.clone(), Relation::AtMost, first),
                ("behind_family", is_before.complement(), Relation::AtLeast, last),
            ] {
                let rows = vec![Constraint::new(self.start(id), relation, edge)];
                self.implies(
                    family,
                    &labels,
                    cause,
                    Disjunct { when: vec![side, self.assigned(id, unit)], rows },
                );
            }
        }
    }
}
