//! A plant with two measures in place of its objective, for a point of a front.

use super::{Error, Plant};
use crate::base::{Code, Diagnostic};
use crate::language::check::measure_faults;
use crate::plant::{Kind, Measure, Objective, Requirement};

impl Plant {
    /// The first measure is optimised, and then the second, which is no worse than `limit`.
    pub(crate) fn ranked(&self, measures: [Measure; 2], limit: Option<f64>) -> Result<Plant, Error> {
        if matches!(self.checked.kind(), Kind::Plan(_) | Kind::Operation(..)) {
            let refusal =
                Diagnostic::error(Code::Usage, "a plant with periods has one measure, so it has no front");
            return Err(Error::bare(
                refusal.help("to see what a limit costs, make it a parameter and use `plantc sweep`"),
            ));
        }
        let (mut plant, span) = (self.clone(), self.checked.objective.span);
        let [first, second] =
            measures.map(|measure| Objective { sense: measure.sense(), terms: vec![(measure, 1.0)], span });
        plant.checked.requirements.extend(limit.map(|limit| Requirement::holding(&second, limit)));
        (plant.checked.objective, plant.checked.later_ranks) = (first, vec![second]);
        match measure_faults(&plant.checked) {
            faults if faults.is_empty() => Ok(plant),
            faults => Err(self.error(faults)),
        }
    }
}
