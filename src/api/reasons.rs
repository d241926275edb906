//! Why a plant has no schedule.

use super::{Plant, Solution};
use crate::base::{Diagnostic, Severity};
use crate::schedule::{Infeasibility, Outcome, Status};
use crate::solve::Solved;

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
}

impl Solution<'_> {
    /// Why [`Plant::solve`] found the plant infeasible, as the command line shows it.
    pub fn reasons(&self) -> Vec<String> {
        self.causes().iter().map(|reason| reason.render(&self.plant.sources, false)).collect()
    }

    pub(super) fn because(mut self, why: Infeasibility) -> Self {
        self.solved.outcome.infeasibility = Some((why, self.plant.sources.clone()));
        self
    }

    pub(crate) fn causes(&self) -> &[Diagnostic] {
        self.solved.outcome.infeasibility.as_ref().map_or(&[], |(why, _)| &why.reasons)
    }
}
