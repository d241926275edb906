//! How many batches are best if they may be spread over time, and only their counts are whole.
//!
//! This relaxation is quick, and often has the counts of an optimal schedule. The search then has only to find an order.

use super::milp::Milp;
use crate::lower::{Lowered, Structure};
use crate::solve::incumbent::{Count, Proof};
use crate::solve::solver::{Manner, Request};
use crate::solve::strategy::Context;

/// Tells the incumbent of them, and of their bound. Only a model on a grid has counts.
pub fn suggest(milp: &Milp, context: &Context<'_>, lowered: &Lowered<'_>) {
    let staging = match &lowered.structure {
        Structure::Grid(staging) if !staging.counts.is_empty() => staging,
        _ => return,
    };
    let mut relaxed = lowered.model.clone();
    for (id, time) in staging.times(&lowered.model).iter() {
        relaxed.columns[id].domain.integer &= time.is_none();
    }
    // A part of a batch that no count has would stand in for a whole one.
    staging.uncounted.iter().for_each(|start| relaxed.columns[*start].domain.integer = true);
    let Ok(answer) = milp.solver.solve(&relaxed, &Request { manner: Manner::Brief, ..context.request() })
    else {
        return;
    };
    answer
        .bound
        .into_iter()
        .for_each(|bound| context.incumbent.prove(&milp.source(lowered), Proof::Bound(bound)));
    if let Some(values) = answer.values {
        let count = |(task, units, column): &(_, Vec<_>, _)| Count {
            task: *task,
            units: units.clone(),
            batches: values[*column],
        };
        context.incumbent.suggest(staging.counts.iter().map(count).collect());
    }
}
