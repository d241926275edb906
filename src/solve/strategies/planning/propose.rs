//! One search of the planning model.

use super::team::Team;
use super::{blending, lack, sites, steps};
use crate::base::{Code, Diagnostic};
use crate::lower::Level;
use crate::lower::planning::{Cut, PERIOD_ROUTES, Purpose, Staged, build};
use crate::schedule::{Plan, Status};
use crate::solve::settings::Decomposition;
use crate::solve::solver::Request;
use crate::solve::strategies::answer::submit;
use crate::solve::strategies::milp::Milp;
use crate::solve::strategy::Context;

/// How the model is searched.
enum Method {
    /// By relaxations of its products, and true plans near their solutions.
    Bilinear,
    /// By the solver, in one piece.
    Whole,
    Sites,
    /// A few periods at a time.
    Steps,
}

impl Method {
    fn choose(milp: &Milp, context: &Context<'_>, exact: &Staged<'_>) -> Result<Method, Diagnostic> {
        let (settings, has_sites) = (context.settings, !context.plant.network.places.is_empty());
        let is_bilinear = !exact.lowered.model.products.is_empty();
        let must_be_whole = is_bilinear
            || settings.options.level_by(&PERIOD_ROUTES) == Level::Published
            || settings.options.relaxation.is_some();
        Ok(match settings.decomposition {
            None | Some(Decomposition::Off) if is_bilinear && !milp.solver.takes_products() => {
                Method::Bilinear
            }
            Some(Decomposition::Off) => Method::Whole,
            None if must_be_whole => Method::Whole,
            Some(_) if must_be_whole => {
                let message = "`--decompose` is for the linear model of `-O1`, and for no tank that blends";
                return Err(Diagnostic::error(Code::Usage, message).help("leave it out"));
            }
            Some(_) => Method::Sites,
            None if has_sites && (settings.cores() > 1 || !exact.is_small()) => Method::Sites,
            None if exact.is_small() => Method::Whole,
            None => Method::Steps,
        })
    }
}

/// Returns what the model proposed, which at `-O0` need not be a valid plan.
pub fn propose(milp: &Milp, context: &Context<'_>, cuts: &[Cut]) -> Result<Option<Plan>, Diagnostic> {
    let options = &context.settings.options;
    let mut staged = build(context.plant, options, Purpose::Exact, cuts)?;
    staged.lowered = staged.lowered.relaxed(options.relaxation)?;
    let mut answer = match Method::choose(milp, context, &staged)? {
        Method::Bilinear => blending::search(&Team::new(milp, context, Purpose::Exact, cuts))?,
        Method::Whole => {
            let start = milp.start(context, &staged.lowered);
            let mut answer =
                milp.answer(context, &mut staged.lowered, &Request { start: &start, ..context.request() })?;
            blending::make_exact(milp, context, &staged.lowered.model, &mut answer);
            answer
        }
        Method::Sites => {
            staged = build(context.plant, options, Purpose::Search, cuts)?;
            sites::search(&Team::new(milp, context, Purpose::Search, cuts))?
        }
        Method::Steps => {
            staged = build(context.plant, options, Purpose::Search, cuts)?;
            steps::search(milp, context, &staged)?
        }
    };
    if answer.status == Status::Infeasible && cuts.is_empty() {
        answer.notes.extend(lack::explain(&*milp.solver, context)?);
    }
    let proposed = answer.values.as_ref().map(|values| staged.lowered.decoder.decode(values));
    submit(context.incumbent, &milp.source(&staged.lowered), &staged.lowered, answer)?;
    Ok(proposed.and_then(|proposed| proposed.plan().cloned()))
}
