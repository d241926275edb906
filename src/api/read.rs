//! A solver's solution file to a verified schedule.

use super::{Error, Model, Solution};
use crate::base::{Code, Diagnostic};
use crate::lower::{FRAMEWORKS, Level, Options};
use crate::milp::read_solution::{self, Answer, Context, Listing, Response, judge_response};
use crate::milp::write_model::Format;
use crate::schedule::{Decisions, Status};
use crate::solve::conclude;
use crate::solve::tolerance::DEFAULT_GAP;
use crate::verify::Verified;

/// The search for the model that a file does fit builds none larger than this.
const MOST_NONZEROS_TRIED: u64 = 1_000_000;

impl<'p> Model<'p> {
    /// Reads a solver's solution of this model, in any format that `plantc read` takes, and verifies its schedule.
    /// Diagnostics call the file `name`. One that reports no solution is a [`Solution`] too: see its status.
    pub fn read_solution(&self, name: &str, contents: &[u8]) -> Result<Solution<'p>, Error> {
        self.read_solution_of(None, name, contents)
    }

    /// `format` is that of the file which the solver read, if it is known.
    pub(crate) fn read_solution_of(
        &self,
        format: Option<Format>,
        name: &str,
        contents: &[u8],
    ) -> Result<Solution<'p>, Error> {
        let plant = &self.plant.checked;
        let (solver, answer) =
            self.answer(format, name, contents).map_err(|misfit| self.plant.error(misfit))?;
        let ruled_out = answer.status == Status::Infeasible && self.approximations().is_empty();
        if ruled_out && Verified::of(plant, &Decisions::idle(plant)).is_valid() {
            let message = format!(
                "{name} is for another plant: it reports no solution, but doing nothing is valid in this one"
            );
            return Err(Error::bare(Diagnostic::error(Code::BadSolution, message)));
        }
        let solved = conclude(plant, self.framework, &self.lowered, solver, answer)
            .map_err(|problem| self.plant.error(problem))?;
        Ok(self.plant.solution(solved))
    }

    /// With the solver that gave it, if the file tells.
    fn answer(
        &self,
        format: Option<Format>,
        name: &str,
        contents: &[u8],
    ) -> Result<(Option<&'static str>, Answer), Diagnostic> {
        let model = &self.lowered.model;
        match (Response::parse(contents), self.framework.is_linear()) {
            (Some(response), false) => {
                return Ok((Some("CP-SAT"), judge_response(model, name, &response, DEFAULT_GAP)?));
            }
            (None, true) => {}
            (response, _) => {
                let (is, help) = if response.is_some() {
                    ("is", "give `-f cp`")
                } else {
                    ("is not", "give the whole `CpSolverResponse`, binary or as text")
                };
                return Err(Diagnostic::error(
                    Code::BadSolution,
                    format!("{name} {is} the response of CP-SAT to a constraint program"),
                )
                .help(help));
            }
        }
        let (listing, context) =
            (read_solution::parse(name, contents)?, Context { file: name, format, gap: DEFAULT_GAP });
        let answer = read_solution::judge(model, &listing, context).map_err(|misfit| {
            match self.flags_that_fit(&listing, context) {
                Some(flags) => misfit.help(format!("it fits the model of `{flags}`, so give those flags")),
                None => misfit,
            }
        })?;
        Ok((listing.solver, answer))
    }

    /// Another framework or level of this plant, which the file is a solution of.
    fn flags_that_fit(&self, listing: &Listing, context: Context<'_>) -> Option<String> {
        if !listing.claim.has_solution() || self.lowered.size().nonzeros > MOST_NONZEROS_TRIED {
            return None;
        }
        let levels = [(Level::Optimized, "-O1"), (Level::Published, "-O0")];
        let mut candidates = levels.iter().flat_map(|level| {
            FRAMEWORKS.iter().filter(|one| one.is_linear()).map(move |framework| (framework, level))
        });
        candidates.find_map(|(framework, &(level, flag))| {
            let mut lowered =
                framework.lower(&self.plant.checked, &Options { level, ..self.options.clone() }).ok()?;
            (lowered.size().nonzeros <= MOST_NONZEROS_TRIED)
                .then(|| lowered.complete(self.options.lazy))?
                .ok()?;
            read_solution::judge(&lowered.model, listing, context).ok()?;
            Some(format!("-f {} {flag}", framework.name))
        })
    }
}
