//! The one way into a solve, for the command line, a sweep and the library alike.

use std::sync::Arc;
use std::time::Instant;

use super::{CompileOptions, Error, Plant, Solution, SolveOptions};
use crate::lower::{self, AUTO};
use crate::plant::Kind;
use crate::schedule::Status;
use crate::solve::{self, Settings};
use crate::verify::Verified;

impl Plant {
    /// Finds a schedule and verifies it. A plant with no schedule is a [`Solution`] too: see its status and its
    /// [reasons](Solution::reasons).
    pub fn solve(&self, compile: &CompileOptions, options: &SolveOptions) -> Result<Solution<'_>, Error> {
        let (budget, began) = (options.budget(), Instant::now());
        if let Some(solution) = self.ruled_out() {
            return Ok(solution);
        }
        let start = options
            .start
            .as_ref()
            .map(|start| Ok((start, self.replay(&start.name, &start.contents)?)))
            .transpose()?;
        let settings = Settings {
            start: start.as_ref().map(|(_, replayed)| Arc::new(replayed.decisions())),
            earlier: self.earlier.clone().map(Arc::new),
            ..options.settings(compile)?
        };
        let mut solved =
            solve::solve(&self.checked, &settings, &budget).map_err(|problems| self.error(problems))?;
        if let Some((start, fault)) =
            start.as_ref().and_then(|(start, replayed)| Some((start, replayed.violations().first()?)))
        {
            let note = format!(
                "{} is not a valid schedule, so it served only as a guide: {}",
                start.name, fault.message
            );
            solved.outcome.notes.insert(0, note);
        }
        let is_explained = solved.outcome.status == Status::Infeasible && !options.command_line.skips_reasons;
        let framework = solved.outcome.framework.unwrap_or(AUTO);
        let solution = self.solution(solved);
        let choice = is_explained.then(|| lower::choose(&self.checked, framework, &settings.options));
        Ok(match (self.checked.kind(), choice) {
            (Kind::Schedule, Some(Ok(choice))) => solution.because(solve::explain(
                &self.checked,
                choice.framework,
                &settings,
                &budget,
                began.elapsed(),
            )),
            (Kind::Operation(periods, _), Some(_)) => {
                solve::explain_operation(&self.checked, periods, &settings, &budget)
                    .into_iter()
                    .fold(solution, Solution::because)
            }
            (Kind::Pipeline(line), Some(_)) => {
                solve::explain_pipeline(&self.checked, line).into_iter().fold(solution, Solution::because)
            }
            _ => solution,
        })
    }

    /// Reads a schedule that came from outside, and verifies it.
    pub(crate) fn replay(&self, name: &str, bytes: &[u8]) -> Result<Verified, Error> {
        Ok(Verified::given(&self.checked, &self.read_schedule(name, bytes)?))
    }
}
