//! A batch as far as a file states it, and the defaults that complete it.

use super::fractions::Named;
use super::problem;
use crate::base::{Diagnostic, Time};
use crate::plant::{Plant, Product, TaskId, UnitId};
use crate::schedule::Batch;

pub struct Stated {
    /// A job, until its stage is known.
    pub what: Product,
    pub unit: UnitId,
    pub start: f64,
    pub end: Option<f64>,
    pub size: Option<f64>,
    pub lot: Option<u32>,
    pub fractions: Named,
    pub place: String,
}

impl Stated {
    /// On a unit that cannot run the task, another unit's recipe gives the defaults and the verifier objects.
    pub fn complete(&self, plant: &Plant, task: TaskId) -> Result<Batch, Diagnostic> {
        let Stated { unit, start, lot, .. } = *self;
        let recipe = plant.recipe(task, unit).or(plant.tasks[task].recipes.first());
        let began = Time::computed(start).unwrap_or_default();
        let closed = &plant.units[unit].closed.intervals;
        let pauses = closed.iter().filter(|_| plant.tasks[task].pausable.is_some());
        let paused = |end: f64| -> f64 {
            pauses.clone().map(|(from, to)| (to.hours().min(end) - from.hours().max(start)).max(0.0)).sum()
        };
        let implied = recipe.and_then(|recipe| match self.end {
            _ if recipe.size.min == recipe.size.max => Some(recipe.size.min),
            Some(end) if recipe.duration.varies() && recipe.rate.is_none_or(|rate| rate.min == rate.max) => {
                let size =
                    (end - start - paused(end) - recipe.duration.fixed.hours()) / recipe.duration.per_size;
                Some(size.max(recipe.size.min).min(recipe.size.max))
            }
            _ => None,
        });
        let size = self.size.or(implied).ok_or_else(|| {
            let message =
                format!("this batch of {} has no size, and its size can vary", plant.tasks[task].name);
            problem(&self.place, message).help("give it a `size`")
        })?;
        let lasts = |recipe| match plant.pauses_for(task, recipe).next() {
            Some(_) => (plant.finish(task, recipe, began, size) - began).hours(),
            None => recipe.duration.hours(size),
        };
        let end = self.end.unwrap_or(start + recipe.map_or(0.0, lasts));
        let fractions = recipe.map_or(Ok(Vec::new()), |recipe| self.fractions.of_recipe(plant, recipe))?;
        Ok(Batch { task, unit, start, end, size, lot, fractions })
    }
}
