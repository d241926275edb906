//! The objective. An optimum needs no wash-down after its last batch, so on each line:
//!
//! ```text
//! with no stop:  makespan >= finish[last block]
//! otherwise:     used[k] = 1  =>  makespan >= finish[k]
//! ```

use super::batches;
use super::build::Builder;
use super::columns::Columns;
use super::rows::{Rows, at_most, scaled, sum};
use crate::lower::rules;
use crate::milp::model::{Col, Domain, Label, Linear};
use crate::plant::{Measure, Sense, UnitId};

impl Builder<'_> {
    pub(super) fn objective(&mut self, columns: &Columns, of_orders: &Linear) {
        let plant = self.layout.plant;
        let (weights, cost_weight) = (rules::output_weights(plant), rules::cost_weight(plant));
        let opening = plant.materials.iter().map(|(id, material)| weights[id] * material.initial);
        let delivered = plant.deliveries.iter().map(|delivery| weights[delivery.material] * delivery.amount);
        let mut total = Linear::constant(opening.chain(delivered).sum());
        for (batch, recipe) in self.layout.past.batches(plant) {
            total.constant += cost_weight * recipe.cost.fixed
                + batch.size * batches::worth_per_size(plant, &weights, recipe);
        }
        total.constant += cost_weight * self.layout.past.changeover_cost;
        for (id, candidate) in self.layout.candidates.iter() {
            let (runs, size) = columns.totals(id, candidate.recipe.unit);
            total.add_scaled(&runs, cost_weight * candidate.recipe.cost.fixed);
            total.add_scaled(&size, batches::worth_per_size(plant, &weights, candidate.recipe));
        }
        columns.blocks.values().flatten().for_each(|block| total.add_scaled(&block.cost, cost_weight));
        total.add_scaled(of_orders, cost_weight);
        let weight = plant.objective.weight(Measure::Makespan);
        if weight != 0.0 {
            let (horizon, label) = (self.within_horizon(), Label::of("hours"));
            let horizon = Domain { lower: self.layout.past.makespan().min(horizon.upper), ..horizon };
            let makespan = Rows::new(&mut self.model, &self.options, &[&label], plant.objective.span)
                .column("makespan", horizon);
            plant.units.ids().for_each(|unit| self.last_end(unit, makespan, columns));
            total.add(makespan, weight);
        }
        self.model.maximize = plant.objective.sense == Sense::Maximize;
        self.model.add_to_objective(&total, plant.objective.span);
    }

    fn last_end(&mut self, unit: UnitId, makespan: Col, columns: &Columns) {
        let optimized = self.optimized();
        let Builder { layout, options, model } = self;
        let (line, blocks) = (&layout.lines[unit], &columns.blocks[unit]);
        let has_stops =
            layout.plant.frozen.is_some() || line.dividers.iter().any(|id| !layout.dividers[*id].optional);
        let rows = &mut Rows::new(model, options, &[], layout.plant.objective.span);
        // From the last block back: the hours that are taken from its opening on, and what shows that any are.
        let (mut ahead, mut signs) = (Linear::default(), Vec::new());
        for (position, block) in blocks.iter().enumerate().rev() {
            let label = line.block_label(position);
            let (rows, ends) = (&mut rows.and(&label), at_most(block.finish.clone(), makespan));
            if !has_stops {
                return rows.row("last_end", ends);
            }
            rows.implies("last_end", block.path.used.clone(), vec![ends]);
            if !optimized {
                continue;
            }
            ahead.add_scaled(&sum([block.load(), block.tail.clone()]), 1.0);
            signs.push(block.path.used.clone());
            let (earliest, hours) =
                match line.dividers[..position].last().map(|id| (*id, &layout.dividers[*id])) {
                    Some((id, wash)) if wash.optional => {
                        ahead.add_scaled(&columns.happens[id], wash.hours);
                        signs.push(columns.happens[id].clone());
                        continue;
                    }
                    Some((_, stop)) => (stop.window.0, stop.hours),
                    None => (layout.past.lines[unit].opens, 0.0),
                };
            let passed = rows.column("passed", Domain::BINARY);
            for (number, sign) in (1..).zip(std::mem::replace(&mut signs, vec![passed.into()])) {
                rows.and(&Label::number(number)).row("passes", at_most(sign, passed));
            }
            ahead.add(passed, hours);
            rows.row("work_ahead", at_most(sum([ahead.clone(), scaled(passed, earliest)]), makespan));
        }
    }
}
