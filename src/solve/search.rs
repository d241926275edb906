//! Lowers a plant, solves its model and verifies the schedule.

use super::conclude::SAME_OBJECTIVE;
use super::{
    Answer, Limits, Request, Solved, Solver, Watch, Windows, anneal, conclude, lazy, points, retime, windows,
};
use crate::base::Diagnostic;
use crate::lower::sgraph::SGRAPH;
use crate::lower::{Framework, Lowered, Options, POINT_BOUNDS};
use crate::milp::model::{Domain, Model};
use crate::plant::Plant;
use crate::schedule::{Decisions, Status};

/// Everything that a search is told, besides the plant and its framework.
#[derive(Clone, Copy)]
pub struct Search<'a> {
    pub options: &'a Options,
    pub solver: &'a dyn Solver,
    pub limits: Limits,
    pub watch: &'a Watch,
    /// A schedule to improve on.
    pub start: Option<&'a Decisions>,
}

impl Search<'_> {
    /// Why it must end now, if it must.
    pub fn reason_to_stop(&self) -> Option<&'static str> {
        Request { limits: self.limits, watch: self.watch, start: &[] }.reason_to_stop()
    }
}

pub fn solve(plant: &Plant, framework: &Framework, search: Search<'_>) -> Result<Solved, Vec<Diagnostic>> {
    let has_no_grid = framework.points.is_some() || framework.name == SGRAPH.name || plant.periods.is_some();
    if search.limits.windows == Windows::On && has_no_grid {
        return Err(vec![windows::refusal(framework)]);
    }
    if let Some(solved) = search.solver.search(plant, framework, search) {
        return solved;
    }
    if plant.periods.is_some() {
        return super::planning::search(plant, framework, search);
    }
    if let Some(count) = framework.points.filter(|_| search.options.events.is_none()) {
        return points::search(
            plant,
            framework,
            count(plant, search.options.level_by(&POINT_BOUNDS)),
            search,
        );
    }
    let mut lowered = framework.lower(plant, search.options)?;
    let is_rounded = !lowered.approximations.is_empty() && lowered.decoder.staging(&lowered.model).is_some();
    let first =
        if is_rounded { Search { limits: retime::leave_time(search.limits), ..search } } else { search };
    let mut solved = if windows::applies(framework, &lowered, first)? {
        windows::search(plant, framework, lowered, first)?
    } else {
        let head_start = super::sgraph::head_start(plant, framework, first).map(Decisions::from);
        plainly(
            plant,
            framework,
            &mut lowered,
            Search { start: first.start.or(head_start.as_ref()), ..first },
        )?
    };
    if is_rounded {
        retime::retime(plant, &mut solved, search);
    }
    solved.outcome.solver = Some(search.solver.name());
    Ok(solved)
}

/// Gives the solver the whole model.
pub(super) fn plainly(
    plant: &Plant,
    framework: &Framework,
    lowered: &mut Lowered<'_>,
    search: Search<'_>,
) -> Result<Solved, Diagnostic> {
    let answer = answer(plant, lowered, search)?;
    conclude(plant, framework, lowered, answer)
}

/// What the solver makes of one model.
pub(super) fn answer(
    plant: &Plant,
    lowered: &mut Lowered<'_>,
    search: Search<'_>,
) -> Result<Answer, Diagnostic> {
    let start = search
        .start
        .map_or_else(|| Ok(lowered.decoder.suggest()), |schedule| lowered.decoder.encode(schedule))?;
    let request = Request { limits: search.limits, watch: search.watch, start: &start };
    if !search.options.lazy {
        lowered.complete(false)?;
    }
    let mut attempt = |request: &Request<'_>| {
        let mut answer = match search.options.lazy {
            true => lazy::solve(plant, lowered, search.solver, request)?,
            false => anneal::solve(plant, lowered, search, request)?,
        };
        let sound = polish(&lowered.model, &mut answer, search.solver, search.options.events.is_some());
        Ok::<_, Diagnostic>((answer, sound))
    };
    let (mut answer, mut sound) = attempt(&request)?;
    if !sound && request.reason_to_stop().is_none() {
        let second = attempt(&Request { limits: Limits { strict: true, ..request.limits }, ..request })?;
        if second.0.values.is_some() || second.0.status == Status::Infeasible {
            (answer, sound) = second;
        }
    }
    if !sound && answer.status == Status::Optimal {
        answer.status = Status::Feasible;
        answer.notes.push("the solver's optimum leant on its tolerances, so this is not proven".to_owned());
    }
    Ok(answer)
}

/// A solver takes 0.000001 for 0, and a batch of up to a million can leak through such a start. So where an integer
/// is not quite whole, the other columns are solved again with all integers fixed. Event times are `always`
/// solved again, since the solver's tolerance adds up from one point to the next.
///
/// Returns whether the solution is as good as the solver said.
pub fn polish(model: &Model, answer: &mut Answer, solver: &dyn Solver, always: bool) -> bool {
    let Some(values) = &answer.values else { return true };
    let integers = || model.columns.iter().filter(|(_, column)| column.domain.integer).map(|(id, _)| id);
    // Continuous times can lean on the solver's tolerance too, and then read 2.999999 h.
    let leans = model.rows.iter().any(|(id, row)| {
        row.relation.violation(model.terms(id).map(|(column, a)| a * values[column]).sum(), row.rhs) > 2e-7
    });
    if !always && !leans && integers().all(|id| (values[id] - values[id].round()).abs() < 1e-10) {
        return true;
    }
    let mut fixed = model.clone();
    integers()
        .for_each(|id| fixed.columns[id].domain = Domain::between(values[id].round(), values[id].round()));
    let limits = Limits::for_polishing();
    let again = solver.solve(&fixed, &Request { limits, watch: &Watch::default(), start: &[] });
    match again {
        Ok(Answer { values: Some(polished), .. }) => {
            let (claimed, real) = (model.objective_value(values), model.objective_value(&polished));
            let loss = if model.maximize { claimed - real } else { real - claimed };
            answer.values = Some(polished);
            loss <= SAME_OBJECTIVE * claimed.abs().max(1.0)
        }
        // The first values stand, and the verifier judges them.
        Ok(Answer { status: Status::Infeasible, .. }) => false,
        _ => true,
    }
}
