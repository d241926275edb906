//! Whether listed values satisfy the model, allowing for the digits that were printed.

use super::Listing;
use super::bind::SAME_FLAGS;
use super::listing::Zeros;
use crate::base::number::plain;
use crate::base::{Code, Diagnostic};
use crate::milp::model::{Col, Model, Name, Relation, RowId, Values};

/// The loosest default among solvers, for rows and for whole numbers. The verifier has the last word.
const SOLVER_TOLERANCE: f64 = 1e-5;

/// The left side of a row, and the size of its largest part.
pub fn activity(model: &Model, row: RowId, values: &Values) -> (f64, f64) {
    let parts = model.terms(row).map(|(column, coefficient)| coefficient * values[column]);
    parts.fold((0.0, 1.0), |(sum, largest), part| (sum + part, part.abs().max(largest)))
}

/// How far rounding can move a sum. Whole numbers print exactly.
pub fn rounding(
    model: &Model,
    listing: &Listing,
    values: &Values,
    sum: impl Iterator<Item = (Col, f64)>,
) -> f64 {
    let inexact = sum.filter(|(column, _)| !model.columns[*column].domain.integer);
    inexact.map(|(column, coefficient)| coefficient.abs() * listing.rounding(values[column])).sum()
}

pub fn check(model: &Model, file: &str, listing: &Listing, values: &Values) -> Result<(), Diagnostic> {
    let error = |cause: String, name: Name| {
        let error = Diagnostic::error(Code::BadSolution, format!("{file} {cause}"));
        let series = &model.series[name.series];
        match series.cause.start < series.cause.end {
            true => error.label(series.cause, format!("`{}` comes from here", series.family())),
            false => error,
        }
    };
    let misfit = |fault: String, name: Name| {
        let truncated = if listing.zeros == Zeros::LeftOut { "truncated, or " } else { "" };
        error(format!("is {truncated}for another plant, horizon or framework: {fault}"), name)
            .help(SAME_FLAGS)
    };
    for (id, column) in model.columns.iter() {
        let (value, domain) = (values[id], column.domain);
        let stated = || format!("`{}` is {}", model.name(column.name), plain(value));
        let allowed = listing.rounding(value) + SOLVER_TOLERANCE * value.abs().max(1.0);
        if value < domain.lower - allowed || value > domain.upper + allowed {
            let bound = plain(value.max(domain.lower).min(domain.upper));
            return Err(misfit(format!("{}, beyond its bound of {bound}", stated()), column.name));
        }
        if domain.integer && (value - value.round()).abs() > SOLVER_TOLERANCE + listing.rounding(value) {
            let cause = format!("holds a fractional relaxation: {}, and must be a whole number", stated());
            return Err(
                error(cause, column.name).help("solve the model as a MIP, with time to find a solution")
            );
        }
    }
    for (id, row) in model.rows.iter() {
        let (left, largest) = activity(model, id, values);
        let beyond = row.relation.violation(left, row.rhs) - SOLVER_TOLERANCE * largest;
        if beyond > 0.0 && beyond > rounding(model, listing, values, model.terms(id)) {
            let (name, symbol) = (model.name(row.name), row.relation.symbol());
            let fault =
                format!("its values break `{name}`, as {} {symbol} {} is false", plain(left), plain(row.rhs));
            return Err(misfit(fault, row.name));
        }
    }
    Ok(())
}

/// The most that the objective gains by moving one column alone. Any gain refutes a claim of optimality.
pub fn easy_gain(model: &Model, values: &Values) -> f64 {
    let sense = model.sign();
    let direction = |column: Col| (sense * model.columns[column].cost).signum();
    let mut room = model.columns.map(|id, column| match direction(id) > 0.0 {
        true => column.domain.upper - values[id],
        false => values[id] - column.domain.lower,
    });
    for (id, row) in model.rows.iter() {
        let slack = -row.relation.violation(activity(model, id, values).0, row.rhs);
        for (column, coefficient) in model.terms(id) {
            let rises = direction(column) * coefficient > 0.0;
            if row.relation == Relation::Equal || rises == (row.relation == Relation::AtMost) {
                room[column] = room[column].min(slack / coefficient.abs());
            }
        }
    }
    let priced = model.columns.iter().filter(|(_, column)| column.cost != 0.0);
    let gains = priced.map(|(id, column)| {
        column.cost.abs() * if column.domain.integer { room[id].floor() } else { room[id] }
    });
    gains.fold(0.0, f64::max)
}
