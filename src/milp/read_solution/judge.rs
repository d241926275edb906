//! Weighs what a file claims against what its values show.

use super::bind::{SAME_FLAGS, bind, is_numbered_as};
use super::repair::repair;
use super::{Answer, Claim, Listing, fit};
use crate::base::number::plain;
use crate::base::{Code, Diagnostic};
use crate::milp::model::{Col, Model, Values};
use crate::milp::write_model::{Format, column_order};
use crate::schedule::Status;

/// Objectives this close, relative to their size, are the same.
const SAME_OBJECTIVE: f64 = 1e-6;
const NARROWED: &str = "this solver holds amounts to a grid, so it proves nothing of the plant";
const CUT_OFF: &str = "it says the same when its time runs out in preprocessing, so this is no proof; \
                       give it more time, or let `plantc solve` decide";

/// What is known of a file besides its contents.
#[derive(Clone, Copy)]
pub struct Context<'a> {
    /// As messages name it.
    pub file: &'a str,
    /// The format that the solver read, if that is known.
    pub format: Option<Format>,
    /// The relative gap within which a solution counts as optimal.
    pub gap: f64,
}

pub fn judge(model: &Model, listing: &Listing, context: Context<'_>) -> Result<Answer, Diagnostic> {
    let formats = context.format.map_or(vec![Format::Lp, Format::Mps], |format| vec![format]);
    let orders: Vec<Vec<Col>> = formats.into_iter().map(|format| column_order(model, format)).collect();
    let values = values(model, context.file, listing, &orders)?;
    if !listing.claim.has_solution() {
        return without_solution(model, context.file, listing, &values);
    }
    fit::check(model, context.file, listing, &values)?;
    let stated = stated_objective(model, context.file, listing, &values)?;
    let values = repair(model, listing, values);
    let objective = model.objective_value(&values);
    // A bound lies on the far side of the objective, whichever sign the file gave them.
    let distance = listing.bound.zip(listing.objective).map(|(bound, objective)| (bound - objective).abs());
    let bound = distance.map(|distance| stated + if model.maximize { distance } else { -distance });
    let allowed = (context.gap + SAME_OBJECTIVE) * objective.abs().max(1.0);
    let finished = matches!(listing.claim, Claim::Optimal | Claim::WithinGap);
    let (doubt, bound) = match listing.claim {
        _ if is_narrowed(model, listing) => (Some(NARROWED), None),
        _ if !orders.iter().any(|order| is_numbered_as(model, listing, order)) => (
            Some("the file numbers its columns as another model would, so it proves nothing of this one"),
            None,
        ),
        _ if finished
            && fit::easy_gain(model, &values) > (bound.unwrap_or(objective) - objective).abs() + allowed =>
        {
            (Some("the solver calls this optimal, but it is plainly not"), None)
        }
        Claim::Unstated => (Some("the file does not say whether this is optimal"), bound),
        Claim::Stopped => (Some("the solver stopped before it had a proof"), bound),
        Claim::WithinGap if bound.is_none() => {
            (Some("the solver stopped at a gap that the file does not state"), None)
        }
        _ if (bound.unwrap_or(stated) - objective).abs() > allowed => {
            (Some("the solver calls this optimal, but at a wider gap than plantc does"), bound)
        }
        _ => (None, bound),
    };
    let status = if doubt.is_some() { Status::Feasible } else { Status::Optimal };
    Ok(Answer {
        values: Some(values),
        bound,
        notes: doubt.into_iter().map(str::to_owned).collect(),
        ..Answer::of(status)
    })
}

/// Whether the file numbers its columns as the LP or the MPS of this model does, where it has numbers beside names.
pub fn is_numbered_for(model: &Model, listing: &Listing) -> bool {
    [Format::Lp, Format::Mps]
        .into_iter()
        .any(|format| is_numbered_as(model, listing, &column_order(model, format)))
}

fn is_narrowed(model: &Model, listing: &Listing) -> bool {
    let mut domains = model.columns.values().map(|column| column.domain);
    listing.on_a_grid && domains.any(|domain| !domain.integer && domain.lower < domain.upper)
}

/// Values that go by position are taken in the numbering that fits, or else comes nearest the stated objective.
fn values(model: &Model, file: &str, listing: &Listing, orders: &[Vec<Col>]) -> Result<Values, Diagnostic> {
    let by_position = listing.entries.iter().any(|entry| entry.name.is_none());
    let tried = orders.iter().take(if by_position { orders.len() } else { 1 });
    let mut readings: Vec<Values> =
        tried.map(|order| bind(model, file, listing, order)).collect::<Result<_, _>>()?;
    if by_position {
        readings.sort_by_cached_key(|values| {
            (
                stated_objective(model, file, listing, values).is_err(),
                fit::check(model, file, listing, values).is_err(),
            )
        });
    }
    Ok(readings.swap_remove(0))
}

/// The file's objective in the sense of the model. MPS negates a maximum, and some solvers drop a constant.
fn stated_objective(
    model: &Model,
    file: &str,
    listing: &Listing,
    values: &Values,
) -> Result<f64, Diagnostic> {
    let computed = model.objective_value(values);
    let Some(printed) = listing.objective else { return Ok(computed) };
    let costs = model.columns.iter().map(|(id, column)| (id, column.cost));
    let largest =
        costs.clone().map(|(id, cost)| (cost * values[id]).abs()).fold(computed.abs().max(1.0), f64::max);
    let allowed = fit::rounding(model, listing, values, costs) + SAME_OBJECTIVE * largest;
    let fixed = model.columns.values().filter(|column| column.domain.lower == column.domain.upper);
    let constant: f64 = fixed.map(|column| column.cost * column.domain.lower).sum();
    let negated = if model.maximize { -printed } else { printed };
    let readings = [printed, negated, printed + constant, negated + constant];
    readings.into_iter().find(|stated| (stated - computed).abs() <= allowed).ok_or_else(|| {
        let (printed, computed) = (plain(printed), plain(computed));
        let message = format!(
            "{file} is truncated, or for a plant with other prices or another objective: \
             it states an objective of {printed}, but here its values give {computed}"
        );
        Diagnostic::error(Code::BadSolution, message).help(SAME_FLAGS)
    })
}

fn without_solution(
    model: &Model,
    file: &str,
    listing: &Listing,
    values: &Values,
) -> Result<Answer, Diagnostic> {
    let unproven = |doubt: &str| {
        let notes = vec!["the solver calls the model infeasible".to_owned(), doubt.to_owned()];
        Answer { notes, ..Answer::of(Status::Unknown) }
    };
    let (status, finding) = match listing.claim {
        Claim::Infeasible | Claim::InfeasibleOrUnbounded if is_narrowed(model, listing) => {
            return Ok(unproven(NARROWED));
        }
        Claim::InfeasibleOrCutOff => return Ok(unproven(CUT_OFF)),
        Claim::Infeasible => (Status::Infeasible, "reports that the model is infeasible"),
        // Every lowering bounds its objective.
        Claim::InfeasibleOrUnbounded => {
            (Status::Infeasible, "reports that the model is infeasible or unbounded")
        }
        Claim::Unbounded => (Status::Unbounded, "reports that the model is unbounded"),
        Claim::Relaxation => (Status::Unknown, "stopped with only a fractional relaxation"),
        _ => (Status::Unknown, "ended with no solution, and no proof that there is none"),
    };
    let solver = listing.solver.unwrap_or("the solver");
    let listed = !listing.entries.is_empty();
    if listing.claim == Claim::Infeasible && listed && fit::check(model, file, listing, values).is_ok() {
        let message =
            format!("{file} is for another model: {solver} {finding}, yet its values satisfy this one");
        return Err(Diagnostic::error(Code::BadSolution, message).help(SAME_FLAGS));
    }
    let aside = if listed { ", so the values that it lists are no schedule" } else { "" };
    Ok(Answer { notes: vec![format!("{solver} {finding}{aside}")], ..Answer::of(status) })
}
