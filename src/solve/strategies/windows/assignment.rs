//! Values for all columns, with the row totals that go with them. What is not decided yet is 0.

use super::timed_model::TimedModel;
use crate::base::Table;
use crate::milp::model::{Col, RowId, Values};

/// Some solvers write only eight digits. The last polish mends what that leaves.
const ABSOLUTE_NOISE: f64 = 1e-5;
const RELATIVE_NOISE: f64 = 2e-7;

#[derive(Clone)]
pub struct Assignment {
    pub values: Values,
    pub activity: Table<RowId, f64>,
    pub objective: f64,
}

impl Assignment {
    pub fn blank(timed: &TimedModel<'_>) -> Assignment {
        let model = timed.model;
        Assignment {
            values: model.columns.map(|_, _| 0.0),
            activity: model.rows.map(|_, _| 0.0),
            objective: 0.0,
        }
    }

    pub fn set(&mut self, timed: &TimedModel<'_>, column: Col, value: f64) {
        let change = value - std::mem::replace(&mut self.values[column], value);
        if change != 0.0 {
            self.objective += change * timed.model.columns[column].cost;
            timed.entries(column).iter().for_each(|&(row, a)| self.activity[row] += a * change);
        }
    }

    pub fn is_complete(&self, timed: &TimedModel<'_>) -> bool {
        timed.model.rows.ids().all(|row| self.meets(timed, row))
            && timed.model.columns.ids().all(|column| self.is_in_domain(timed, column))
    }

    /// Makes the changes unless they break something, as they may if others were made since they were worked out.
    pub fn try_changes(&mut self, timed: &TimedModel<'_>, changes: &[(Col, f64)]) -> bool {
        let before: Vec<_> = changes.iter().map(|&(column, _)| (column, self.values[column])).collect();
        changes.iter().for_each(|&(column, change)| self.set(timed, column, self.values[column] + change));
        let holds = changes.iter().all(|&(column, _)| {
            self.is_in_domain(timed, column)
                && timed.entries(column).iter().all(|(row, _)| self.meets(timed, *row))
        });
        if !holds {
            before.into_iter().for_each(|(column, value)| self.set(timed, column, value));
        }
        holds
    }

    fn is_in_domain(&self, timed: &TimedModel<'_>, column: Col) -> bool {
        let (domain, value) = (timed.model.columns[column].domain, self.values[column]);
        (domain.lower - value).max(value - domain.upper) <= ABSOLUTE_NOISE + RELATIVE_NOISE * value.abs()
    }

    fn meets(&self, timed: &TimedModel<'_>, id: RowId) -> bool {
        let row = &timed.model.rows[id];
        let excess = row.relation.violation(self.activity[id], row.rhs) - ABSOLUTE_NOISE;
        let size = || timed.model.terms(id).map(|(column, a)| (a * self.values[column]).abs()).sum::<f64>();
        excess <= 0.0 || excess <= RELATIVE_NOISE * size()
    }
}
