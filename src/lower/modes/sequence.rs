//! The mode of one unit in each period.
//!
//! ```text
//! one_mode:     sum over m of mode[m,t] = 1
//! mode_change:  mode[m,t] - mode[m,t-1] = sum of transition[.,m,t] - sum of transition[m,.,t]
//! min_stay:     mode[m,t] >= sum of transition[a,m,k]   for t - stay[a,m] < k <= t
//! max_stay:     mode[m,t] <= sum of transition[.,m,k]   for t - most[m] < k <= t
//! ```
//!
//! Whole modes leave the transitions no choice, so those are continuous.

use super::build::Builder;
use super::decode::number;
use crate::lower::labels;
use crate::milp::model::{Domain, Label, Timeline};
use crate::plant::{ModeId, Process, Transition};

impl Builder<'_> {
    pub fn sequence(&mut self, process: &Process) {
        let (operation, last, unit) =
            (self.operation, self.periods.each.len() as i64, labels::unit(self.plant, process.unit));
        let (name, span) =
            (|mode: ModeId| Label::of(&operation.modes[mode].name), self.plant.units[process.unit].span);
        let mut modes = Vec::new();
        for &mode in &process.modes {
            let series = self.model.series("mode", &[&unit, &name(mode)], operation.modes[mode].span);
            let active = self.model.timeline(series, 1..=last, Domain::BINARY);
            self.columns.modes.insert((process.unit, mode), active);
            modes.push(active);
        }
        // With no mode before it, the first period needs no transition.
        let first = if process.initial.is_some() { 1 } else { 2 };
        let mut transitions = Vec::new();
        for transition in operation.transitions_of(process) {
            let series = self.model.series(
                "transition",
                &[&unit, &name(transition.from), &name(transition.to)],
                transition.span,
            );
            let taken = self.model.timeline(series, first..=last, Domain::FRACTION);
            self.cost.base.add_all(taken.columns(), transition.cost);
            transitions.push((transition, taken));
        }
        let series = self.model.series("one_mode", &[&unit], span);
        for t in self.positions().map(number) {
            self.model.row(series.at(t)).terms(modes.iter().filter_map(|mode| mode.at(t)), 1.0).equals(1.0);
        }
        for (&mode, active) in process.modes.iter().zip(modes) {
            let stated = &operation.modes[mode];
            let series = self.limit(
                "mode_change",
                &[&unit, &name(mode)],
                stated.span,
                format!("the transitions to and from {}", stated.name),
            );
            for t in first..=last {
                let row = self.model.row(series.at(t)).term(active.at(t), 1.0).term(active.at(t - 1), -1.0);
                let row = transitions.iter().fold(row, |row, (one, taken)| {
                    row.term(taken.at(t), f64::from(one.from == mode) - f64::from(one.to == mode))
                });
                row.equals(f64::from(t == 1 && process.initial == Some(mode)));
            }
            let entries = Vec::from_iter(transitions.iter().copied().filter(|(one, _)| one.to == mode));
            self.stays(&[&unit, &name(mode)], mode, active, &entries);
        }
    }

    fn stays(
        &mut self,
        labels: &[&Label],
        mode: ModeId,
        active: Timeline,
        entries: &[(&Transition, Timeline)],
    ) {
        let (stated, periods) = (&self.operation.modes[mode], self.periods);
        if let Some((longest, _)) = entries.iter().max_by_key(|(one, _)| one.min_stay) {
            let series =
                self.limit("min_stay", labels, longest.span, format!("the least stay in {}", stated.name));
            for (t, active) in active.iter() {
                let recent = entries.iter().flat_map(|(one, taken)| {
                    (0..(periods.count_in(one.min_stay) as i64).clamp(1, t))
                        .filter_map(move |ago| taken.at(t - ago))
                });
                self.model.row(series.at(t)).terms(recent, 1.0).term(active, -1.0).at_most(0.0);
            }
        }
        if let Some(most) = stated.max_stay.map(|most| periods.count_in(most) as i64) {
            let series =
                self.limit("max_stay", labels, stated.span, format!("the longest stay in {}", stated.name));
            for (t, active) in active.iter().filter(|(t, _)| *t > most) {
                let recent =
                    entries.iter().flat_map(|(_, taken)| (0..most).filter_map(move |ago| taken.at(t - ago)));
                self.model.row(series.at(t)).term(active, 1.0).terms(recent, -1.0).at_most(0.0);
            }
        }
    }
}
