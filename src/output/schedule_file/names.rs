//! The names that a schedule file may use.

use std::collections::BTreeMap;

use unicode_normalization::UnicodeNormalization;

use super::entry::{Entry, Field};
use crate::base::Diagnostic;
use crate::plant::{JobId, MaintenanceId, MaterialId, Plant, TaskId, UnitId, Vessel};

/// What the task column can name.
#[derive(Clone, Copy)]
pub enum Subject {
    Task(TaskId),
    Job(JobId),
    Maintenance(MaintenanceId),
}

pub struct Names {
    pub subjects: Index<Subject>,
    pub maintenance: Index<MaintenanceId>,
    pub units: Index<UnitId>,
    pub vessels: Index<Vessel>,
    pub materials: Index<MaterialId>,
}

impl Names {
    pub fn new(plant: &Plant) -> Self {
        let maintenance = plant.maintenance.iter().map(|(id, maintenance)| (maintenance.name.clone(), id));
        let units = plant.units.iter().map(|(id, unit)| (unit.name.clone(), id));
        let tanks = plant.tanks.iter().map(|(id, tank)| (tank.name.clone(), Vessel::Tank(id)));
        let jobs = plant.jobs.iter().map(|(id, job)| (job.name.clone(), Subject::Job(id)));
        let tasks = plant.tasks.iter().map(|(id, task)| (task.name.clone(), Subject::Task(id)));
        let by_position = plant.jobs.values().flat_map(|job| {
            job.stages
                .iter()
                .zip(1..)
                .map(|(stage, position)| (format!("{}.{position}", job.name), Subject::Task(*stage)))
        });
        let downtimes = maintenance.clone().map(|(name, id)| (name, Subject::Maintenance(id)));
        Self {
            subjects: Index::new(
                "task, job or maintenance",
                jobs.chain(tasks).chain(by_position).chain(downtimes),
            ),
            maintenance: Index::new("maintenance", maintenance),
            vessels: Index::new(
                "unit or tank",
                units.clone().map(|(name, id)| (name, Vessel::Unit(id))).chain(tanks),
            ),
            units: Index::new("unit", units),
            materials: Index::new(
                "material",
                plant.materials.iter().map(|(id, material)| (material.name.clone(), id)),
            ),
        }
    }
}

pub struct Index<T> {
    noun: &'static str,
    by_name: BTreeMap<String, T>,
}

impl<T: Copy> Index<T> {
    /// The first to claim a name keeps it. Cells are trimmed, so a name also answers without its outer spaces.
    pub fn new(noun: &'static str, entries: impl Iterator<Item = (String, T)>) -> Self {
        let entries: Vec<_> = entries.collect();
        let trimmed = entries.iter().map(|(name, value)| (name.trim().to_owned(), *value));
        Self { noun, by_name: entries.iter().cloned().chain(trimmed).rev().collect() }
    }

    pub fn optional(&self, entry: &dyn Entry, field: Field) -> Result<Option<T>, Diagnostic> {
        let Some(name) = entry.text(field) else { return Ok(None) };
        let known =
            self.by_name.get(&*name).or_else(|| self.by_name.get(&name.trim().nfc().collect::<String>()));
        let mut alike = self
            .by_name
            .iter()
            .filter(|(own, _)| own.to_lowercase() == name.trim().nfc().collect::<String>().to_lowercase());
        let known = known.or_else(|| Some(alike.next().filter(|_| alike.next().is_none())?.1));
        known.map(|value| Some(*value)).ok_or_else(|| {
            let unknown = entry.problem(field, format!("the plant has no {} called `{name}`", self.noun));
            unknown.suggest(&name, self.by_name.keys().map(String::as_str))
        })
    }

    pub fn get(&self, entry: &dyn Entry, field: Field) -> Result<T, Diagnostic> {
        entry.needed(field, self.optional(entry, field)?)
    }
}
