//! The periods of a plant that is planned: their working hours, their demand and their prices.

use super::{Count, MaterialId, Plant, Setup, Storage};
use crate::base::{Span, Table, Time};

#[derive(Clone, Debug)]
pub struct Periods {
    pub span: Span,
    pub length: Time,
    /// They fill the horizon. Users count them from 1.
    pub each: Vec<Period>,
}

#[derive(Clone, Debug)]
pub struct Period {
    /// Worked from its beginning, with no overtime.
    pub hours: Time,
    /// The most that may be added.
    pub overtime_days: u32,
    /// Of one such day.
    pub overtime_hours: Time,
    pub overtime_cost: f64,
    /// Per hour of a changeover, or of a wash-down that a batch of the period waits for.
    pub changeover_cost: f64,
    pub terms: Table<MaterialId, Terms>,
}

/// What holds for one material in one period. Costs are per amount.
#[derive(Clone, Copy, Debug, Default)]
pub struct Terms {
    pub demand: f64,
    /// It arrives at the beginning.
    pub delivery: f64,
    /// The most that can be sold beyond the demand.
    pub extra_sales: f64,
    /// The most demand that may be unmet at its end.
    pub backlog_limit: f64,
    /// For the whole period.
    pub backlog_cost: f64,
    pub purchase_limit: f64,
    pub purchase_price: f64,
    /// On what is made or purchased.
    pub handling_cost: f64,
    pub least_production: f64,
}

impl Periods {
    /// When the period at this position begins, which is when the one before it ends.
    pub fn begins(&self, position: usize) -> Time {
        self.length.times(position as i64)
    }

    pub fn interval(&self, position: usize) -> (Time, Time) {
        (self.begins(position), self.begins(position + 1))
    }

    /// How many whole periods a time has.
    pub fn count_in(&self, time: Time) -> usize {
        time.floor(self.length) as usize
    }
}

impl Period {
    pub fn working(&self, overtime_days: u32) -> Time {
        self.hours + self.overtime_hours.times(overtime_days.into())
    }
}

impl Plant {
    /// As an ordinary plant, less what is only counted once a period: batches, and stock with its limits and costs.
    /// Where material is passed on, that is all of its stock.
    pub fn without_periods(&self) -> Plant {
        let mut plant = Plant { periods: None, step: None, coarser_steps: Vec::new(), ..self.clone() };
        (plant.network, plant.requirements) = Default::default();
        let has_only_totals = self.passes_material_on();
        for id in self.tasks.ids() {
            plant.tasks[id].count = Count::default();
            for recipe in &mut plant.tasks[id].recipes {
                recipe.setup = Setup::default();
                if has_only_totals {
                    (recipe.inputs, recipe.outputs) = Default::default();
                }
            }
        }
        for id in self.materials.ids() {
            let material = &mut plant.materials[id];
            (material.storage, material.minimum, material.holding_cost) = (Storage::UNLIMITED, 0.0, 0.0);
            material.bought |= has_only_totals;
        }
        plant
    }
}
