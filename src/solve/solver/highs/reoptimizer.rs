//! A linear program that HiGHS keeps, with its basis, on the caller's thread.

use std::ptr::null_mut;

use highs::Sense;
use highs_sys::HighsInt;

use super::{problem, range};
use crate::milp::model::{Domain, Model};
use crate::solve::budget::Budget;
use crate::solve::solver::Reoptimizer;

const STEEPEST_EDGE: i32 = 2;
const NO_DUAL: f64 = 1e-9;

pub struct DualSimplex {
    highs: highs::Model,
    /// HiGHS heeds a cutoff only when it minimises, so it gets the objective times this.
    sign: f64,
    /// What HiGHS has now.
    domains: Vec<Domain>,
    sides: Vec<f64>,
    /// Of the last optimum, if there was one.
    duals: Option<Duals>,
}

struct Duals {
    columns: Vec<f64>,
    rows: Vec<f64>,
}

impl Duals {
    /// They stay feasible whatever the bounds and sides, and so bound the objective for far less than a run of HiGHS costs.
    fn least(&self, program: &Model) -> f64 {
        let columns =
            self.columns.iter().zip(program.columns.values()).filter(|(dual, _)| dual.abs() > NO_DUAL);
        let columns = columns
            .map(|(dual, column)| dual * if *dual > 0.0 { column.domain.lower } else { column.domain.upper });
        columns.chain(self.rows.iter().zip(program.rows.values()).map(|(dual, row)| dual * row.rhs)).sum()
    }
}

impl DualSimplex {
    pub fn new(program: &Model) -> Option<DualSimplex> {
        let mut least = program.clone();
        if program.maximize {
            least.negate_objective();
        }
        let mut highs = problem(&least, &[]).try_optimise(Sense::Minimise).ok()?;
        highs.try_set_option("presolve", "off").ok()?;
        highs.try_set_option("threads", 1).ok()?;
        highs.try_set_option("simplex_dual_edge_weight_strategy", STEEPEST_EDGE).ok()?;
        Some(DualSimplex {
            highs,
            sign: -program.sign(),
            domains: program.columns.values().map(|column| column.domain).collect(),
            sides: program.rows.values().map(|row| row.rhs).collect(),
            duals: None,
        })
    }
}

impl Reoptimizer for DualSimplex {
    fn optimum(&mut self, program: &Model, cutoff: Option<f64>, budget: &Budget) -> Option<f64> {
        let (handle, most) =
            (self.highs.as_mut_ptr(), cutoff.map_or(f64::INFINITY, |cutoff| self.sign * cutoff));
        if self.duals.as_ref().is_some_and(|duals| duals.least(program) > most) {
            return None;
        }
        let left = budget.remaining().map_or(f64::INFINITY, |left| left.as_secs_f64());
        // SAFETY: the handle is live, and each index and array is within the columns or rows that HiGHS was given.
        unsafe {
            for (index, (known, column)) in self.domains.iter_mut().zip(program.columns.values()).enumerate()
            {
                if std::mem::replace(known, column.domain) != column.domain {
                    highs_sys::Highs_changeColBounds(handle, index as HighsInt, known.lower, known.upper);
                }
            }
            for (index, (known, row)) in self.sides.iter_mut().zip(program.rows.values()).enumerate() {
                if std::mem::replace(known, row.rhs) != row.rhs {
                    let [lower, upper] = range(row);
                    highs_sys::Highs_changeRowBounds(handle, index as HighsInt, lower, upper);
                }
            }
            // Its clock adds up all runs.
            let limit = highs_sys::Highs_getRunTime(handle) + left;
            highs_sys::Highs_setDoubleOptionValue(handle, c"time_limit".as_ptr(), limit);
            highs_sys::Highs_setDoubleOptionValue(handle, c"objective_bound".as_ptr(), most);
            highs_sys::Highs_run(handle);
            let is_solved = highs_sys::Highs_getModelStatus(handle) == highs_sys::MODEL_STATUS_OPTIMAL;
            let objective = highs_sys::Highs_getObjectiveValue(handle);
            if !is_solved || objective > most {
                return None;
            }
            let (mut columns, mut rows) = (vec![0.0; self.domains.len()], vec![0.0; self.sides.len()]);
            highs_sys::Highs_getSolution(
                handle,
                null_mut(),
                columns.as_mut_ptr(),
                null_mut(),
                rows.as_mut_ptr(),
            );
            self.duals = Some(Duals { columns, rows });
            Some(self.sign * objective)
        }
    }
}
