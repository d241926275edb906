//! The sequence of modes on each unit.

use super::Audit;
use crate::plant::{ModeId, Process};
use crate::schedule::OperatingPlan;

impl Audit<'_> {
    /// Fills in the modes that the plan leaves out. Returns what the transitions cost.
    pub fn sequence(&mut self, process: &Process, plan: &mut OperatingPlan) -> f64 {
        let (operation, unit) = (self.operation, &self.plant.units[process.unit].name);
        let name = |mode: ModeId| &operation.modes[mode].name;
        let (mut current, mut since, mut owed, mut cost) = (process.initial, 0, None, 0.0);
        for (position, period) in plan.periods.iter_mut().enumerate() {
            let Some(mode) = period.modes.get(&process.unit).copied().or(current) else {
                self.fault("mode", position, format!("{unit} is in no mode"));
                continue;
            };
            period.modes.insert(process.unit, mode);
            let stayed = self.periods.begins(position - since);
            if current != Some(mode) {
                if !process.modes.contains(&mode) {
                    self.fault("mode", position, format!("{} is no mode of {unit}", name(mode)));
                }
                if let Some(before) = current {
                    if let Some(least) = owed.filter(|least| stayed < *least) {
                        let message = format!(
                            "{unit} leaves {} after {stayed}; it must stay for {least}",
                            name(before)
                        );
                        self.fault("stay", position, message);
                    }
                    let transition = operation.transition(before, mode);
                    if transition.is_none() {
                        let message =
                            format!("{unit} has no transition from {} to {}", name(before), name(mode));
                        self.fault("transition", position, message);
                    }
                    owed = transition.map(|one| one.min_stay);
                    cost += transition.map_or(0.0, |one| one.cost);
                }
                (current, since) = (Some(mode), position);
            } else if operation.modes[mode].max_stay == Some(stayed) {
                self.fault(
                    "stay",
                    position,
                    format!("{unit} stays in {} for more than {stayed}", name(mode)),
                );
            }
        }
        cost
    }
}
