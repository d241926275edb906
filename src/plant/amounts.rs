//! The units that a plant's amounts are in.

use std::collections::{BTreeMap, BTreeSet};

use super::{MaterialId, TaskId};
use crate::base::AmountUnit;

/// All masses share one unit, and so do all volumes. What is not listed is a plain number.
#[derive(Clone, Debug, Default)]
pub struct Amounts {
    pub materials: BTreeMap<MaterialId, AmountUnit>,
    pub sizes: BTreeMap<TaskId, AmountUnit>,
}

impl Amounts {
    pub fn of_material(&self, material: MaterialId) -> Option<AmountUnit> {
        self.materials.get(&material).copied()
    }

    pub fn of_size(&self, task: TaskId) -> Option<AmountUnit> {
        self.sizes.get(&task).copied()
    }

    /// `kg`, or `kg or L`.
    pub fn in_words(&self) -> Option<String> {
        let units: BTreeSet<&AmountUnit> = self.materials.values().chain(self.sizes.values()).collect();
        (!units.is_empty()).then(|| crate::base::text::list(units.iter().map(|unit| unit.symbol()), "or"))
    }
}
