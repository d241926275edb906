//! Why a plant in modes has no plan: the fewest of its limits that conflict, and the first period by which they do.

use crate::base::{Code, Diagnostic};
use crate::lower::modes::{Built, Calls, build};
use crate::milp::model::{Row, SeriesId};
use crate::plant::{Periods, Plant};
use crate::schedule::{Infeasibility, Status};
use crate::solve::budget::Budget;
use crate::solve::settings::Settings;
use crate::solve::solver::Request;

/// A reserve need not be offered, so it is never to blame.
pub fn explain(
    plant: &Plant,
    periods: &Periods,
    settings: &Settings,
    budget: &Budget,
) -> Option<Infeasibility> {
    let Built { mut lowered, mut limits } = build(plant, &settings.options, Calls::NoReserve).ok()?;
    lowered.model.columns.ids().for_each(|column| lowered.model.columns[column].cost = 0.0);
    let (model, solver, budget) =
        (&lowered.model, settings.solver.as_ref().ok()?, budget.unwatched().at_most(super::LEAST_TIME));
    let stated = Vec::from_iter(limits.iter().map(|(series, _)| *series));
    let conflict = |kept: &[(SeriesId, String)], until: usize| {
        let keeps = |_, row: &Row| {
            !stated.contains(&row.name.series)
                || (kept.iter().any(|(series, _)| *series == row.name.series)
                    && row.name.index() <= Some(until as u32))
        };
        let answer = (!budget.is_spent())
            .then(|| solver.solve(&model.with_rows(keeps), &Request::new(budget.clone())));
        answer.is_some_and(|answer| answer.is_ok_and(|answer| answer.status == Status::Infeasible))
    };
    let numbers = Vec::from_iter(1..periods.each.len());
    let until = 1 + numbers.partition_point(|until| !conflict(&limits, *until));
    for index in (0..limits.len()).rev() {
        let lifted = limits.remove(index);
        if !conflict(&limits, until) {
            limits.insert(index, lifted);
        }
    }
    let message = format!(
        "no plan can keep to all of these until the end of period {until}, at {}",
        periods.begins(until)
    );
    let reason =
        limits.into_iter().fold(Diagnostic::error(Code::Infeasible, message), |reason, (series, name)| {
            reason.label(model.series[series].cause, name)
        });
    let help = "ease one of them; with a `purchase_price`, what cannot be made is bought";
    Some(Infeasibility {
        reasons: vec![reason.help(help)],
        minimal: Some(!budget.is_spent()),
        remedies: Vec::new(),
    })
}
