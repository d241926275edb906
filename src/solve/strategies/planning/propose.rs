//! One search of the planning model.

use super::team::Team;
use super::{blending, lack, sites, steps};
use crate::base::{Code, Diagnostic};
use crate::lower::Level;
use crate::lower::planning::{Cut, PERIOD_ROUTES, Purpose, build};
use crate::schedule::{Plan, Status};
use crate::solve::settings::Decomposition;
use crate::solve::solver::Request;
use crate::solve::strategies::answer::submit;
use crate::solve::strategies::milp::Milp;
use crate::solve::strategy::Context;

/// Returns what the model proposed, which at `-O0` need not be a valid plan.
pub fn propose(milp: &Milp, context: &Context<'_>, cuts: &[Cut]) -> Result<Option<Plan>, Diagnostic> {
    let (options, asked) = (&context.settings.options, context.settings.decomposition);
    let mut staged = build(context.plant, options, Purpose::Exact, cuts)?;
    staged.lowered = staged.lowered.relaxed(options.relaxation)?;
    let (is_published, is_bilinear) =
        (options.level_by(&PERIOD_ROUTES) == Level::Published, !staged.lowered.model.products.is_empty());
    let must_be_whole = is_published || is_bilinear || options.relaxation.is_some();
    let is_decomposed = asked.is_some_and(|how| how != Decomposition::Off);
    if is_decomposed && must_be_whole {
        return Err(Diagnostic::error(
            Code::Usage,
            "`--decompose` is for the linear model of `-O1`, and for no tank that blends",
        )
        .help("leave it out"));
    }
    let has_sites = !context.plant.network.places.is_empty();
    let team = |purpose| Team::new(milp, context, purpose, cuts);
    let mut answer = if is_bilinear && !milp.solver.takes_products() {
        blending::search(&team(Purpose::Exact))?
    } else if must_be_whole
        || asked == Some(Decomposition::Off)
        || (staged.is_small() && !is_decomposed && !(has_sites && context.settings.cores() > 1))
    {
        let start = milp.start(context, &staged.lowered);
        let mut answer =
            milp.answer(context, &mut staged.lowered, &Request { start: &start, ..context.request() })?;
        blending::make_exact(milp, context, &staged.lowered.model, &mut answer);
        answer
    } else {
        staged = build(context.plant, options, Purpose::Search, cuts)?;
        match is_decomposed || has_sites {
            true => sites::search(&team(Purpose::Search))?,
            false => steps::search(milp, context, &staged)?,
        }
    };
    if answer.status == Status::Infeasible && cuts.is_empty() {
        answer.notes.extend(lack::explain(&*milp.solver, context)?);
    }
    let proposed = answer.values.as_ref().map(|values| staged.lowered.decoder.decode(values));
    submit(context.incumbent, &milp.source(&staged.lowered), &staged.lowered, answer)?;
    Ok(proposed.and_then(|proposed| proposed.plan().cloned()))
}
