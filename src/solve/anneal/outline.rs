//! What is best if batches may be spread over time, and only their counts are whole.

use std::collections::BTreeSet;

use super::appraisal::Counts;
use super::cooling::Furnace;
use crate::milp::model::Model;
use crate::solve::{Request, Solver};

#[derive(Default)]
pub struct Outline {
    pub counts: Option<Counts<f64>>,
    pub bound: Option<f64>,
}

impl Outline {
    pub fn new(furnace: &Furnace<'_>, model: &Model, solver: &dyn Solver, request: &Request<'_>) -> Outline {
        let (floor, mut relaxed) = (furnace.floor, model.clone());
        for id in relaxed.columns.ids() {
            let column = &mut relaxed.columns[id];
            // Of the integers, only the counts have no time.
            column.domain.integer &= column.name.index().is_none();
        }
        let Ok(answer) = solver.solve(&relaxed, request) else { return Outline::default() };
        let counts = answer.values.map(|values| {
            let by_operation =
                floor.operations.map(|_, starts| starts.columns().map(|start| values[start]).sum());
            let by_task = furnace.catalogue.of_task.map(|_, ways| {
                let operations: BTreeSet<_> = ways.iter().map(|way| floor.ways[*way].operation).collect();
                operations.into_iter().map(|operation| by_operation[operation]).sum::<f64>().round()
            });
            Counts { by_task, by_operation }
        });
        Outline { counts, bound: answer.bound }
    }
}
