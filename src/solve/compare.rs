//! One plant through one framework, measured for `plantc compare`.

use std::time::{Duration, Instant};

use super::{Limits, Request, Search, Solved, solve};
use crate::base::Diagnostic;
use crate::lower::{Framework, Options};
use crate::milp::model::Size;
use crate::plant::Plant;
use crate::schedule::Status;

pub struct Comparison {
    pub size: Size,
    /// `None` if no solve was asked for.
    pub effort: Option<Result<Effort, Vec<Diagnostic>>>,
}

pub struct Effort {
    /// The optimum with no column held to whole numbers.
    pub relaxation: Option<f64>,
    pub solved: Solved,
    pub time: Duration,
}

/// With a search, the relaxation and the model each get the time limit.
pub fn compare(
    plant: &Plant,
    framework: &Framework,
    options: &Options,
    search: Option<(Search<'_>, Duration)>,
) -> Result<Comparison, Vec<Diagnostic>> {
    let mut lowered = framework.lower(plant, options)?;
    let size = lowered.size();
    let effort = search.map(|(search, time_limit)| {
        let limits = || Limits { deadline: Instant::now().checked_add(time_limit), ..search.limits };
        if !options.lazy {
            lowered.complete(false)?;
        }
        let mut relaxed = lowered.model;
        relaxed.columns.ids().for_each(|id| relaxed.columns[id].domain.integer = false);
        let answer =
            search.solver.solve(&relaxed, &Request { limits: limits(), watch: search.watch, start: &[] })?;
        let values = answer.values.filter(|_| answer.status == Status::Optimal);
        let relaxation = values.map(|values| relaxed.objective_value(&values));
        drop(relaxed);
        let started = Instant::now();
        let solved = solve(plant, framework, Search { limits: limits(), ..search })?;
        Ok(Effort { relaxation, solved, time: started.elapsed() })
    });
    Ok(Comparison { size, effort })
}
