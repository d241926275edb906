//! The plant with the numbers of its batches prescribed. If they are an optimum's, only an order is left to find.

use crate::plant::{Condition, Inequality, Plant, Quantity, Requirement};
use crate::solve::incumbent::Count;

pub fn counted(plant: &Plant, counts: &[Count]) -> Plant {
    let mut counted = plant.clone();
    for Count { task, units, batches } in counts.iter().filter(|count| !plant.tasks[count.task].cleaning) {
        let at_most = |sign: f64| {
            let terms = units.iter().map(|unit| (Quantity::Batches(*task, Some(*unit)), sign)).collect();
            Condition::Holds(Inequality { terms, limit: sign * batches.round(), lag: None })
        };
        let condition = Condition::All(vec![at_most(1.0), at_most(-1.0)]);
        counted.requirements.push(Requirement {
            condition,
            span: plant.objective.span,
            holds_a_rank: false,
            in_each_period: false,
        });
    }
    counted
}
