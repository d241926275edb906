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

pub fn unit(plant: &Plant, unit: UnitId) -> Label {
    Label::of(&plant.units[unit].name)
}
