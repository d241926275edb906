//! Why a plant has no schedule.

use std::time::Instant;

use super::{Error, Plant, Solution};
use crate::base::{Diagnostic, Severity};
use crate::lower::Framework;
use crate::plant::Kind;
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
        let solved = Solved { outcome: Outcome::new(Status::Infeasible), result: None };
        (!self.impossible.is_empty()).then(|| self.solution(solved).because(why))
    }

    /// A search that also finds the statements that conflict, if it proves that some do.
    pub(crate) fn search_and_explain(
        &self,
        framework: &Framework,
        search: Search<'_>,
    ) -> Result<Solution<'_>, Error> {
        let started = Instant::now();
        let solution = self.search(framework, search)?;
        Ok(match solution.status() {
            Status::Infeasible
                if solution.causes().is_empty() && matches!(self.checked.kind(), Kind::Schedule) =>
            {
                solution.because(solve::explain(&self.checked, framework, search, started.elapsed()))
            }
            _ => solution,
        })
    }
}

impl Solution<'_> {
    /// Why [`Plant::solve`] found the plant infeasible, as the command line shows it.
    pub fn reasons(&self) -> Vec<String> {
        self.causes().iter().map(|reason| reason.render(&self.plant.sources, false)).collect()
    }

    fn because(mut self, why: Infeasibility) -> Self {
        self.solved.outcome.infeasibility = Some((why, self.plant.sources.clone()));
        self
    }

    pub(crate) fn causes(&self) -> &[Diagnostic] {
        self.solved.outcome.infeasibility.as_ref().map_or(&[], |(why, _)| &why.reasons)
    }
}
