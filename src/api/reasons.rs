//! Why a plant has no schedule.

use std::time::Duration;

use super::{Plant, Solution};
use crate::base::{Diagnostic, Severity};
use crate::lower::Framework;
use crate::schedule::{Infeasibility, Outcome, Status};
use crate::solve::{self, Search, Solved};

impl Plant {
    /// Everything that checking found, with what rules out every schedule as errors.
    pub(crate) fn findings(&self) -> Vec<Diagnostic> {
        [&self.impossible[..], &self.warnings].concat()
    }

    /// The same, for a job that does not need a schedule to exist.
    pub(crate) fn cautions(&self) -> Vec<Diagnostic> {
        self.findings().into_iter().map(|found| Diagnostic { severity: Severity::Warning, ..found }).collect()
    }

    /// The answer, if checking alone proved that there is no schedule.
    pub(crate) fn ruled_out(&self) -> Option<Solution<'_>> {
        let why = Infeasibility { reasons: self.impossible.clone(), minimal: None, remedies: Vec::new() };
        let solved = Solved { outcome: Outcome::new(Status::Infeasible), replay: None };
        (!self.impossible.is_empty()).then(|| self.solution(self.because(solved, why)))
    }

    /// With the statements that conflict, if a search that took the time `spent` proved that some do.
    pub(super) fn explained(
        &self,
        solved: Solved,
        framework: &Framework,
        search: Search<'_>,
        spent: Duration,
    ) -> Solved {
        match solved.outcome.status {
            Status::Infeasible => {
                self.because(solved, solve::explain(&self.checked, framework, search, spent))
            }
            _ => solved,
        }
    }

    fn because(&self, mut solved: Solved, why: Infeasibility) -> Solved {
        solved.outcome.infeasibility = Some((why, self.sources.clone()));
        solved
    }
}

impl Solution<'_> {
    /// Why [`Plant::solve`] found the plant infeasible, as the command line shows it.
    pub fn reasons(&self) -> Vec<String> {
        self.causes().iter().map(|reason| reason.render(&self.plant.sources, false)).collect()
    }

    pub(crate) fn causes(&self) -> &[Diagnostic] {
        self.solved.outcome.infeasibility.as_ref().map_or(&[], |(why, _)| &why.reasons)
    }
}
