//! A framework with its solver: how a strategy gets a model, and an answer for it.

use std::sync::Arc;

use super::answer::polish;
use super::lazy;
use crate::base::number::grouped;
use crate::base::{Code, Diagnostic};
use crate::lower::{Framework, Lowered, MOST_NONZEROS, Options};
use crate::milp::model::Col;
use crate::schedule::Status;
use crate::solve::incumbent::Source;
use crate::solve::solver::{Answer, Help, Request, Solver};
use crate::solve::strategy::{Context, Stop};

/// A solver gets nowhere with more nonzeros than the first, plus the second for each second that it has.
const USEFUL_NONZEROS: (f64, f64) = (1e6, 1e5);
/// The seconds that a model is taken to have if there is no time limit, but a search beside it.
const SECONDS_BESIDE_A_SEARCH: f64 = 100.0;

#[derive(Clone)]
pub struct Milp {
    pub framework: &'static Framework,
    pub solver: Arc<dyn Solver>,
    /// The search works on the plant too, so the result does not rest on this model.
    pub beside_search: bool,
}

/// Why a strategy cannot go on.
pub enum Halt {
    Stop(Stop),
    Failure(Vec<Diagnostic>),
}

impl From<Diagnostic> for Halt {
    fn from(failure: Diagnostic) -> Halt {
        Halt::Failure(vec![failure])
    }
}

impl Halt {
    /// As [`Strategy::run`](crate::solve::strategy::Strategy::run) returns it.
    pub fn caught(run: impl FnOnce() -> Result<Stop, Halt>) -> Result<Stop, Vec<Diagnostic>> {
        match run() {
            Ok(stop) | Err(Halt::Stop(stop)) => Ok(stop),
            Err(Halt::Failure(problems)) => Err(problems),
        }
    }
}

impl Milp {
    /// Builds no model that is too large to be of use. Unless the user asked for `--lazy`, it has all its rows.
    pub fn lower<'p>(&self, context: &Context<'p>, options: &Options) -> Result<Lowered<'p>, Halt> {
        let seconds = context.budget.remaining().map(|left| left.as_secs_f64());
        let seconds = seconds.or(self.beside_search.then_some(SECONDS_BESIDE_A_SEARCH));
        let most = seconds.map(|seconds| (USEFUL_NONZEROS.0 + USEFUL_NONZEROS.1 * seconds) as u64);
        let options = Options { most_nonzeros: most, ..options.clone() };
        let mut lowered =
            self.framework.lower(context.plant, &options).map_err(|mut refusals| match refusals[0].code {
                Code::TooLarge if most.is_some() => Halt::Stop(Stop::TooLarge(refusals.swap_remove(0))),
                Code::Unsupported if self.beside_search && context.settings.is_auto() => {
                    Halt::Stop(Stop::Finished)
                }
                _ => Halt::Failure(refusals),
            })?;
        if !options.lazy {
            let nonzeros = lowered.size().nonzeros;
            if (options.most_nonzeros() + 1..=MOST_NONZEROS).contains(&nonzeros) {
                let why = Diagnostic::error(Code::TooLarge, format!("it has {} nonzeros", grouped(nonzeros)));
                return Err(Halt::Stop(Stop::TooLarge(why)));
            }
            lowered.complete(false)?;
        }
        context.incumbent.works_on(&self.source(&lowered));
        Ok(lowered)
    }

    pub fn source(&self, lowered: &Lowered<'_>) -> Source {
        Source::of_model(self.framework, lowered, Some(self.solver.name()))
    }

    /// The incumbent as a start for this model, or else the user's, which a solver may mend by other batch sizes.
    pub fn start(&self, context: &Context<'_>, lowered: &Lowered<'_>) -> Vec<(Col, f64)> {
        let best = context.incumbent.best().filter(|_| self.solver.help() != Help::None);
        let encoded = best.and_then(|best| lowered.decoder.encode(&best.result.decisions()).ok());
        let of_user = || {
            let misfit = |why: &Diagnostic| {
                context.incumbent.note(format!("the solver was not given the start: {}", why.message))
            };
            lowered.decoder.encode(context.settings.start.as_ref()?).inspect_err(misfit).ok()
        };
        encoded.or_else(of_user).unwrap_or_default()
    }

    /// What the solver makes of a model, with no solution that leans on its tolerances.
    pub fn answer(
        &self,
        context: &Context<'_>,
        lowered: &mut Lowered<'_>,
        request: &Request<'_>,
    ) -> Result<Answer, Diagnostic> {
        match context.settings.options.lazy {
            true => self.sound(request, |request| {
                let source = self.source(lowered);
                let answer = lazy::solve(context.incumbent, &source, lowered, &*self.solver, request)?;
                Ok(self.polished(lowered, answer, request))
            }),
            false => self.answer_in_full(lowered, request),
        }
    }

    /// The same for a model that has all its rows.
    pub fn answer_in_full(&self, lowered: &Lowered<'_>, request: &Request<'_>) -> Result<Answer, Diagnostic> {
        self.sound(request, |request| {
            Ok(self.polished(lowered, self.solver.solve(&lowered.model, request)?, request))
        })
    }

    /// With whether it is as good as the solver said.
    pub fn polished(
        &self,
        lowered: &Lowered<'_>,
        mut answer: Answer,
        request: &Request<'_>,
    ) -> (Answer, bool) {
        let on_points = self.framework.points().is_some();
        let is_sound = polish(&lowered.model, &mut answer, &*self.solver, &request.budget, on_points);
        (answer, is_sound)
    }

    fn sound(
        &self,
        request: &Request<'_>,
        mut attempt: impl FnMut(&Request<'_>) -> Result<(Answer, bool), Diagnostic>,
    ) -> Result<Answer, Diagnostic> {
        let (mut answer, mut is_sound) = attempt(request)?;
        if !is_sound && !request.budget.is_spent() {
            let second = attempt(&Request { strict: true, ..request.clone() })?;
            if second.0.values.is_some() || second.0.status == Status::Infeasible {
                (answer, is_sound) = second;
            }
        }
        if !is_sound && answer.status == Status::Optimal {
            answer.status = Status::Feasible;
            answer
                .notes
                .push("the solver's optimum leant on its tolerances, so this is not proven".to_owned());
        }
        Ok(answer)
    }
}
