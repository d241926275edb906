//! What the user's own rules and the lags of a plant speak of.

use super::{Builder, Lots, NodeId};
use crate::base::{Diagnostic, Span};
use crate::lower::lags::Timed;
use crate::lower::require::Quantities;
use crate::milp::model::{Linear, Model};
use crate::plant::{Event, Point, Quantity, TaskId, UnitId};

impl Lots<'_> {
    fn nodes_of(&self, task: TaskId) -> impl Iterator<Item = NodeId> + '_ {
        self.of_task[task].iter().copied()
    }

    /// The node whose start fixes a quantity, if that is a time.
    pub(super) fn timed_by(&self, quantity: Quantity) -> Option<NodeId> {
        match quantity {
            Quantity::Start(stage) => self.nodes_of(stage).next(),
            Quantity::End(stage) => {
                self.nodes_of(stage).next().map(|node| self.nodes[node].awaited().unwrap_or(node))
            }
            _ => None,
        }
    }
}

impl Quantities for Builder<'_, '_> {
    fn model(&mut self) -> &mut Model {
        &mut self.model
    }

    fn quantity(&mut self, quantity: Quantity, cause: Span) -> Result<Linear, Diagnostic> {
        let lots = self.lots;
        match quantity {
            Quantity::Batches(task, unit) => Ok(lots.nodes_of(task).fold(Linear::default(), |sum, id| {
                sum.plus_scaled(
                    &self.by_way(id, |way| f64::from(unit.is_none_or(|unit| unit == way.unit))),
                    1.0,
                )
            })),
            Quantity::Start(stage) => Ok(self.start(lots.node(stage, 1))),
            Quantity::End(stage) => Ok(self.end(lots.node(stage, 1))),
            Quantity::Measure(measure) => Ok(self.measure(measure)),
            Quantity::Amount(material) => {
                let made = self.movements[material].arriving.iter().filter(|one| one.node.is_some());
                Ok(made.fold(Linear::default(), |sum, one| sum.plus_scaled(&one.amount(), 1.0)))
            }
            Quantity::Stock(material, time) => Ok(self.stock_at(material, time, cause)),
        }
    }
}

impl Timed for Builder<'_, '_> {
    fn model(&mut self) -> &mut Model {
        &mut self.model
    }

    fn time(&mut self, Event { task, point }: Event, lot: u32) -> Result<Linear, Diagnostic> {
        let node = self.lots.node(task, lot);
        Ok(match point {
            Point::Start => self.start(node),
            Point::Finish => self.finish(node),
            Point::End => self.end(node),
        })
    }

    fn is_on(&self, task: TaskId, lot: u32, unit: Option<UnitId>) -> Linear {
        self.by_way(self.lots.node(task, lot), |way| f64::from(unit.is_none_or(|unit| unit == way.unit)))
    }
}
