//! One plant through one framework, measured for `plantc compare`.

use std::time::{Duration, Instant};

use super::budget::Budget;
use super::incumbent::Solved;
use super::settings::{Method, Settings};
use super::solver::Request;
use super::{driver, lineup};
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

/// With settings, the relaxation and the model each get a new budget. The search takes no part, as it would make
/// all frameworks look alike.
pub fn compare(
    plant: &Plant,
    framework: &Framework,
    options: &Options,
    solving: Option<(&Settings, &dyn Fn() -> Budget)>,
) -> Result<Comparison, Vec<Diagnostic>> {
    let mut lowered = framework.lower(plant, options)?;
    let size = lowered.size();
    let effort = solving.map(|(settings, budget)| {
        if !options.lazy {
            lowered.complete(false)?;
        }
        let mut relaxed = lowered.model;
        relaxed.columns.ids().for_each(|id| relaxed.columns[id].domain.integer = false);
        let request = Request { threads: settings.threads, ..Request::new(budget()) };
        let answer =
            framework.is_linear().then(|| settings.solver.clone()?.solve(&relaxed, &request)).transpose()?;
        let values =
            answer.filter(|answer| answer.status == Status::Optimal).and_then(|answer| answer.values);
        let relaxation = values.map(|values| relaxed.objective_value(&values));
        drop(relaxed);
        let method = if settings.method == Method::Both { Method::Model } else { settings.method };
        let (started, settings) =
            (Instant::now(), Settings { framework: framework.name.to_owned(), method, ..settings.clone() });
        let solved = driver::run(plant, lineup::choose(plant, &settings)?, &settings, &budget())?;
        Ok(Effort { relaxation, solved, time: started.elapsed() })
    });
    Ok(Comparison { size, effort })
}
