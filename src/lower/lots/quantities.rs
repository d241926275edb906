//! The quantities that the user's own rules speak of.

use super::{Builder, Lots, NodeId, Role};
use crate::base::{Code, Diagnostic, Span};
use crate::lower::require::Quantities;
use crate::milp::model::{Linear, Model};
use crate::plant::{Quantity, TaskId};

impl Lots<'_> {
    /// The nodes of a stage, lot by lot.
    pub(super) fn nodes_of(&self, task: TaskId) -> impl Iterator<Item = NodeId> + '_ {
        self.nodes
            .ids()
            .filter(move |id| matches!(self.nodes[*id].role, Role::Stage { task: own, .. } if own == task))
    }

    /// The node whose start fixes a quantity, if that is a time.
    pub(super) fn timed_by(&self, quantity: Quantity) -> Option<NodeId> {
        let stage = match quantity {
            Quantity::Start(job) => self.plant.jobs[job].stages.first(),
            Quantity::End(job) => self.plant.jobs[job].stages.last(),
            _ => None,
        };
        self.nodes_of(*stage?).next()
    }
}

impl Quantities for Builder<'_, '_> {
    fn model(&mut self) -> &mut Model {
        &mut self.model
    }

    fn quantity(&mut self, quantity: Quantity, cause: Span) -> Result<Linear, Diagnostic> {
        let lots = self.lots;
        match (quantity, lots.timed_by(quantity)) {
            (Quantity::Batches(task, unit), _) => {
                Ok(lots.nodes_of(task).fold(Linear::default(), |sum, id| {
                    sum.plus_scaled(
                        &self.by_way(id, |way| f64::from(unit.is_none_or(|unit| unit == way.unit))),
                        1.0,
                    )
                }))
            }
            (Quantity::Start(_), Some(first)) => Ok(self.start(first)),
            (Quantity::End(_), Some(last)) => Ok(self.finish(last)),
            _ => {
                let message = format!("a sequence of lots has no {}", lots.plant.describe_quantity(quantity));
                Err(Diagnostic::error(Code::Unsupported, message).at(cause))
            }
        }
    }
}
