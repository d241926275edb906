//! One search of the planning model.

use super::{lack, steps};
use crate::base::Diagnostic;
use crate::lower::Level;
use crate::lower::planning::{Cut, PERIOD_ROUTES, Purpose, build};
use crate::schedule::{Plan, Status};
use crate::solve::solver::Request;
use crate::solve::strategies::answer::submit;
use crate::solve::strategies::milp::Milp;
use crate::solve::strategy::Context;

/// Returns what the model proposed, which at `-O0` need not be a valid plan.
pub fn propose(milp: &Milp, context: &Context<'_>, cuts: &[Cut]) -> Result<Option<Plan>, Diagnostic> {
    let level = context.settings.options.level_by(&PERIOD_ROUTES);
    let mut staged = build(context.plant, level, Purpose::Exact, cuts)?;
    let mut answer = if level == Level::Published || staged.is_small() {
        let start = milp.start(context, &staged.lowered);
        milp.answer(context, &mut staged.lowered, &Request { start: &start, ..context.request() })?
    } else {
        staged = build(context.plant, level, Purpose::Search, cuts)?;
        steps::search(milp, context, &staged)?
    };
    if answer.status == Status::Infeasible && cuts.is_empty() {
        answer.notes.extend(lack::explain(&*milp.solver, context)?);
    }
    let proposed = answer.values.as_ref().map(|values| staged.lowered.decoder.decode(values));
    submit(context.incumbent, &milp.source(&staged.lowered), &staged.lowered, answer)?;
    Ok(proposed.and_then(|proposed| proposed.plan().cloned()))
}
