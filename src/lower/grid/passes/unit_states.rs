//! Replaces the published changeover rows by the flow of `states.rs`, and lets a changeover end only as its batch starts
//! where nothing else can lie in the gap.
//!
//! A path through the states is a sequence of batches with the changeovers that it needs, and each valid sequence is
//! such a path. Moving a changeover to the end of an empty gap changes no batch and no cost.

use crate::lower::Pass;
use crate::lower::grid::{Builder, Operation, Role, Sequence};

pub const UNIT_STATES: Pass = Pass {
    name: "unit-states",
    summary: "changeovers are a flow through the states of a unit, which grows with the horizon alone",
    in_o1: true,
};

impl Builder<'_, '_> {
    /// Whether changeovers take the framework's published rows. Those do not say when one is worked, as a crew needs.
    pub fn published_changeovers(&self) -> bool {
        !self.grid.sequences.is_empty()
            && self.grid.plant.crews.is_empty()
            && (!self.options.runs(&UNIT_STATES) || self.options.lazy)
    }

    /// Whether a unit that is ready for a product may idle before it starts.
    pub(in crate::lower::grid) fn stays_ready(&self, sequence: &Sequence) -> bool {
        let (grid, plant) = (self.grid, self.grid.plant);
        let fills_gaps = |operation: &Operation| match operation.task() {
            Some(task) => plant.tasks[task].cleaning,
            None => matches!(operation.role, Role::Maintenance { .. }) || !operation.uses.is_empty(),
        };
        !self.options.runs(&UNIT_STATES)
            || plant.frozen.is_some()
            || !plant.units[grid.equipment[sequence.equipment].units[0]].closed.intervals.is_empty()
            || !grid.operations_on(sequence.equipment, fills_gaps).is_empty()
    }
}
