//! Fractions that each batch chooses. With f[i,k,t] the amount of such a flow:
//!
//! ```text
//! least[k] b[i,t] <= f[i,k,t] <= most[k] b[i,t]
//! sum of f[i,k,t] over one side = (1 - the fixed fractions there) b[i,t]
//! ```

use std::collections::BTreeMap;

use super::{Builder, Operation, OperationId};
use crate::base::number::denoise;
use crate::base::{Code, Diagnostic};
use crate::lower::rules;
use crate::milp::model::{Domain, Label, Lagged, Linear, Relation, Timeline};
use crate::plant::{Affine, Flow, Plant, Recipe};

/// A batch that may wait chooses its outputs as it is released, which is too late if some have left or all were chosen.
pub fn objection(plant: &Plant) -> Option<Diagnostic> {
    plant.recipes().filter(|(task, recipe)| rules::may_wait(plant, *task, recipe)).find_map(
        |(task, recipe)| {
            let outputs = || recipe.outputs.iter().filter(|flow| flow.is_chosen());
            let is_frozen = plant.pins.iter().any(|pin| {
                (pin.task, pin.unit) == (task, recipe.unit) && plant.pinned_fractions(pin).is_some()
            });
            let what = match outputs().any(|flow| flow.after.is_none()) {
                true if outputs().any(|flow| flow.after.is_some()) => "beside one that is drawn off early",
                true if is_frozen => "in a frozen batch",
                _ => return None,
            };
            let message =
                format!("a grid cannot choose the fraction of an output that may wait in its unit, {what}");
            Some(Diagnostic::error(Code::Unsupported, message).at(recipe.span))
        },
    )
}

/// The chosen flows of a batch's release, and those of its start.
pub fn choices(recipe: &Recipe, waits: bool) -> (Vec<usize>, Vec<usize>) {
    let is_late: Vec<bool> =
        recipe.chosen_flows().map(|(flow, gives)| waits && gives && flow.after.is_none()).collect();
    (0..is_late.len()).partition(|flow| is_late[*flow])
}

/// From the amounts of batches of so much in all. An empty batch has the usual ones.
pub fn of(recipe: &Recipe, size: f64, amounts: &BTreeMap<usize, f64>) -> Vec<f64> {
    let fraction =
        |(index, (flow, _)): (usize, (&Flow, bool))| match amounts.get(&index).filter(|_| size > 1e-6) {
            Some(amount) => denoise(amount / size).clamp(flow.range.min, flow.range.max),
            None => flow.fraction,
        };
    recipe.chosen_flows().enumerate().map(fraction).collect()
}

impl Builder<'_, '_> {
    pub(super) fn fractions(&mut self) {
        let grid = self.grid;
        for (id, operation) in grid.operations.iter().filter(|(_, operation)| !operation.chooses.is_empty()) {
            let Some(recipe) = grid.recipe_of(operation) else { continue };
            let mut sides: [(Vec<Lagged>, f64); 2] = Default::default();
            for (index, (flow, gives)) in
                recipe.chosen_flows().enumerate().filter(|(index, _)| operation.chooses.contains(index))
            {
                let side = &mut sides[usize::from(gives)];
                side.0.push(self.choose(id, index, flow).lagged(0, 1.0));
                side.1 += flow.fraction;
            }
            for (family, (amounts, share)) in ["inputs_add_up", "outputs_add_up"]
                .into_iter()
                .zip(sides)
                .filter(|(_, side)| !side.0.is_empty())
            {
                let (series, size) =
                    (self.series(family, id), Vec::from_iter(self.amount(id, Affine::SIZE, 0)));
                for t in operation.starts.clone() {
                    self.model
                        .row(series.at(t))
                        .lagged(&amounts, t, 1.0)
                        .lagged(&size, t, -share)
                        .equals(0.0);
                }
            }
        }
    }

    fn choose(&mut self, id: OperationId, index: usize, flow: &Flow) -> Timeline {
        let (operation, name) =
            (&self.grid.operations[id], Label::of(&self.grid.plant.materials[flow.material].name));
        let labels: Vec<&Label> = operation.labels.iter().chain([&name]).collect();
        let [amounts, least, most] = ["chosen", "chosen_min", "chosen_max"]
            .map(|family| self.model.series(family, &labels, operation.span));
        let amounts = self.model.timeline(amounts, operation.starts.clone(), Domain::NON_NEGATIVE);
        let size = Vec::from_iter(self.amount(id, Affine::SIZE, 0));
        let frozen = self.frozen_fraction(operation, index);
        for (t, amount) in amounts.iter() {
            for (series, relation, limit) in
                [(least, Relation::AtLeast, flow.range.min), (most, Relation::AtMost, flow.range.max)]
            {
                self.model
                    .row(series.at(t))
                    .term(amount, 1.0)
                    .lagged(&size, t, -frozen.unwrap_or(limit))
                    .end(relation, 0.0);
            }
        }
        *self.chosen.entry((id, index)).or_insert(amounts)
    }

    fn frozen_fraction(&self, operation: &Operation, index: usize) -> Option<f64> {
        let plant = self.grid.plant;
        plant.pinned_fractions(&plant.pins[operation.pin()?])?.get(index).copied()
    }

    /// Each with whether it is an output, and its amounts.
    pub(super) fn chosen_flows(&self) -> impl Iterator<Item = (&Flow, bool, Timeline)> {
        self.chosen.iter().filter_map(|(&(id, index), amounts)| {
            let (flow, gives) = self.grid.recipe_of(&self.grid.operations[id])?.chosen_flows().nth(index)?;
            Some((flow, gives, *amounts))
        })
    }

    pub(super) fn add_chosen_purchases(&self, cost: &mut Linear) {
        for (flow, _, amounts) in self.chosen_flows().filter(|(_, gives, _)| !gives) {
            let material = &self.grid.plant.materials[flow.material];
            cost.add_all(amounts.columns(), if material.bought { material.price } else { 0.0 });
        }
    }
}
