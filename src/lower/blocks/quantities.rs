//! What the user's own rules can speak of.

use super::columns::Columns;
use super::layout::Layout;
use super::rows::{scaled, sum};
use crate::base::{Code, Diagnostic, Span};
use crate::lower::require::Quantities;
use crate::model::{Linear, Model};
use crate::plant::Quantity;

pub struct Totals<'a, 'p> {
    pub layout: &'a Layout<'p>,
    pub columns: &'a Columns,
    pub model: &'a mut Model,
}

impl Quantities for Totals<'_, '_> {
    fn model(&mut self) -> &mut Model {
        self.model
    }

    fn quantity(&mut self, quantity: Quantity, cause: Span) -> Result<Linear, Diagnostic> {
        let candidates = self.layout.candidates.iter();
        match quantity {
            Quantity::Batches(task, unit) => {
                let own = candidates
                    .filter(|(_, c)| c.task == task && unit.is_none_or(|unit| c.recipe.unit == unit));
                Ok(sum(own.map(|(id, _)| self.columns.totals(id).0)))
            }
            Quantity::Amount(material) => Ok(sum(candidates.flat_map(|(id, candidate)| {
                let flows = candidate.recipe.outputs.iter().filter(move |flow| flow.material == material);
                let size = self.columns.totals(id).1;
                flows.map(move |flow| scaled(size.clone(), flow.fraction))
            }))),
            Quantity::Stock(..) | Quantity::Start(_) | Quantity::End(_) => {
                let what = self.layout.plant.describe_quantity(quantity);
                Err(Diagnostic::error(Code::Unsupported, format!("`blocks` cannot express the {what}"))
                    .at(cause))
            }
        }
    }
}
