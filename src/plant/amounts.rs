//! The units that a plant's amounts are in.

use std::collections::{BTreeMap, BTreeSet};

use super::{MaterialId, TaskId};
use crate::base::number::plain;
use crate::base::{AmountUnit, text};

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

    /// An amount of a material for a message: `120 kg`.
    pub fn show(&self, material: MaterialId, amount: f64) -> String {
        AmountUnit::label(self.of_material(material), plain(amount))
    }

    /// The same for the size of a batch.
    pub fn show_size(&self, task: TaskId, size: f64) -> String {
        AmountUnit::label(self.of_size(task), plain(size))
    }

    /// The unit of what a batch takes or gives of a material, if that is no plain fraction: `kg/L`, or `per kg`.
    pub fn of_flow(&self, task: TaskId, material: MaterialId) -> Option<String> {
        match (self.of_material(material), self.of_size(task)) {
            (above, below) if above == below => None,
            (Some(above), Some(below)) => Some(format!("{above}/{below}")),
            (above, below) => above.map(|unit| unit.to_string()).or(below.map(|unit| format!("per {unit}"))),
        }
    }

    /// `kg`, or `kg or L`.
    pub fn in_words(&self) -> Option<String> {
        self.in_words_for(self.materials.keys().copied())
    }

    /// The same for the sizes and only some materials.
    pub fn in_words_for(&self, materials: impl IntoIterator<Item = MaterialId>) -> Option<String> {
        let of_materials = materials.into_iter().filter_map(|material| self.of_material(material));
        let units: BTreeSet<AmountUnit> = of_materials.chain(self.sizes.values().copied()).collect();
        (!units.is_empty()).then(|| text::list(units.iter().map(|unit| unit.symbol()), "or"))
    }
}
