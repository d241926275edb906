//! How the things of a plant appear in the names of rows and columns.

use crate::milp::model::Label;
use crate::plant::{Plant, Product, TaskId, UnitId};

/// `Heating`, or `A.2` for a stage.
pub fn task(plant: &Plant, task: TaskId) -> Label {
    let product = product(plant, plant.product(task));
    plant.tasks[task].stage.as_ref().map_or(product.clone(), |stage| product.dot(&Label::of(&stage.name)))
}

pub fn product(plant: &Plant, product: Product) -> Label {
    Label::of(plant.product_name(product))
}

/// With its lot, if the job has several.
pub fn batch(plant: &Plant, id: TaskId, lot: u32) -> Label {
    let has_several = plant.job_of(id).is_some_and(|job| job.lots.most > 1);
    if has_several { task(plant, id).dot(&Label::of(&format!("lot{lot}"))) } else { task(plant, id) }
}

pub fn unit(plant: &Plant, unit: UnitId) -> Label {
    Label::of(&plant.units[unit].name)
}
