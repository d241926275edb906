//! `consecutive` and `separates` on a grid.

use super::{Builder, EquipmentId, OperationId, Role};
use crate::lower::campaigns::{self, Starts};
use crate::plant::Maintenance;

impl Builder<'_, '_> {
    fn starts_on(&self, equipment: EquipmentId) -> Starts {
        let (grid, on) = (self.grid, &self.grid.equipment[equipment]);
        let batch = |&id: &OperationId| Some((grid.operations[id].begins()?, self.starts[id].lagged(0, 1.0)));
        let maintenance = grid.operations_on(equipment, |op| matches!(op.role, Role::Maintenance { .. }));
        Starts {
            unit: on.label.clone(),
            last: grid.clock.last,
            batches: on.operations.iter().filter_map(batch).collect(),
            maintenance: self.begins(&maintenance),
        }
    }

    pub(super) fn consecutive_families(&mut self) {
        let units: Vec<Starts> = self.grid.equipment.ids().map(|id| self.starts_on(id)).collect();
        campaigns::consecutive(&mut self.model, self.grid.plant, &units);
    }

    pub(super) fn separation(&mut self, occurrences: &[OperationId], maintenance: &Maintenance) {
        let units: Vec<Starts> =
            self.grid.operations[occurrences[0]].equipment.iter().map(|id| self.starts_on(*id)).collect();
        let occurs = self.begins(occurrences);
        campaigns::separation(&mut self.model, self.grid.plant, maintenance, &occurs, &units);
    }
}
