//! What the user's own rules can speak of.

use super::columns::Columns;
use super::layout::Layout;
use super::rows::{scaled, sum};
use crate::base::{Diagnostic, Span};
use crate::lower::require::{self, Quantities};
use crate::milp::model::{Linear, Model};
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
        let Totals { layout, columns, .. } = self;
        let past = layout
            .past
            .batches(layout.plant)
            .map(|(batch, recipe)| (batch.task, recipe, (1.0.into(), batch.size.into())));
        let batches = layout
            .candidates
            .iter()
            .map(|(id, c)| (c.task, c.recipe, columns.totals(id, c.recipe.unit)))
            .chain(past);
        match quantity {
            Quantity::Batches(task, unit) => {
                let own = batches
                    .filter(|(of, recipe, _)| *of == task && unit.is_none_or(|unit| recipe.unit == unit));
                Ok(sum(own.map(|(.., (runs, _))| runs)))
            }
            Quantity::Amount(material) => Ok(sum(batches.map(|(_, recipe, (_, size))| {
                let flows = recipe.outputs.iter().filter(|flow| flow.material == material);
                scaled(size, flows.map(|flow| flow.fraction).sum())
            }))),
            Quantity::Stock(..) | Quantity::Start(_) | Quantity::End(_) | Quantity::Measure(_) => {
                Err(require::unknown(layout.plant, quantity, cause))
            }
        }
    }
}
