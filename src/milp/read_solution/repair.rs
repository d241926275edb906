//! Restores the digits that a file left out.
//!
//! With the integers fixed, a solver's solution is a vertex: the point where its tight rows and bounds meet. So we
//! take the rows and bounds that are tight within the printed digits, and move the least distance that meets them.
//! If they cannot all be met, one only looked tight, and we settle for any point nearby that breaks nothing.

use super::Listing;
use super::fit::{activity, rounding};
use crate::base::Table;
use crate::milp::model::{Col, Model, Relation, Values};

/// A violation this small, relative to its row, is none.
const EXACT: f64 = 1e-10;
const ROUNDS: usize = 20;
/// Caps the terms visited in one projection.
const EFFORT: usize = 200_000_000;

/// Terms, and what they must sum to.
type Equation = (Vec<(Col, f64)>, f64);

/// The values as they were, if nothing nearby satisfies the model.
pub fn repair(model: &Model, listing: &Listing, listed: Values) -> Values {
    let whole = model.columns.map(|id, column| match column.domain.integer {
        true => listed[id].round(),
        false => listed[id].max(column.domain.lower).min(column.domain.upper),
    });
    if listing.digits > 12 && breaches(model, &whole).is_empty() {
        return whole;
    }
    // How freely each column moves. A 0 is printed exactly.
    let freedom = model.columns.map(|id, column| match column.domain.integer || whole[id] == 0.0 {
        true => 0.0,
        false => whole[id].abs().max(1.0),
    });
    let vertex = vertex(model, listing, whole.clone(), freedom.clone());
    vertex.or_else(|| nearby(model, whole, &freedom)).unwrap_or(listed)
}

fn vertex(model: &Model, listing: &Listing, mut values: Values, mut freedom: Values) -> Option<Values> {
    for (id, column) in model.columns.iter() {
        let near = |bound: &f64| (values[id] - bound).abs() <= listing.rounding(values[id]) + EXACT;
        if let Some(bound) = [column.domain.lower, column.domain.upper].into_iter().find(near) {
            (values[id], freedom[id]) = (bound, 0.0);
        }
    }
    let tight = model.rows.iter().filter_map(|(id, row)| {
        let (left, largest) = activity(model, id, &values);
        let slack = -row.relation.violation(left, row.rhs);
        let tight = slack <= rounding(model, listing, &values, model.terms(id)) + EXACT * largest;
        tight.then(|| (model.terms(id).collect(), row.rhs - left))
    });
    project(tight.collect(), &freedom, &mut values);
    breaches(model, &values).is_empty().then_some(values)
}

fn nearby(model: &Model, mut values: Values, freedom: &Values) -> Option<Values> {
    // What was once broken is held tight from then on, or two rows could trade a breach for ever.
    let mut held: Vec<Equation> = (model.rows.iter().filter(|(_, row)| row.relation == Relation::Equal))
        .map(|(id, row)| (model.terms(id).collect(), row.rhs))
        .collect();
    for _ in 0..ROUNDS {
        let broken = breaches(model, &values);
        if broken.is_empty() {
            return Some(values);
        }
        held.extend(broken);
        let changes = held.iter().map(|(terms, rhs)| (terms.clone(), rhs - dot(terms, &values)));
        project(changes.collect(), freedom, &mut values);
    }
    None
}

/// Each row and bound that the values break, with its right side.
fn breaches(model: &Model, values: &Values) -> Vec<Equation> {
    let rows = model.rows.iter().filter_map(|(id, row)| {
        let (left, largest) = activity(model, id, values);
        let holds = row.relation.violation(left, row.rhs) <= EXACT * largest;
        (!holds).then(|| (model.terms(id).collect(), row.rhs))
    });
    let bounds = model.columns.iter().filter_map(|(id, column)| {
        let inside = values[id].max(column.domain.lower).min(column.domain.upper);
        let holds = (values[id] - inside).abs() <= EXACT * inside.abs().max(1.0);
        (!holds).then(|| (vec![(id, 1.0)], inside))
    });
    rows.chain(bounds).collect()
}

fn dot(terms: &[(Col, f64)], values: &Values) -> f64 {
    terms.iter().map(|&(column, coefficient)| coefficient * values[column]).sum()
}

/// Makes the smallest change that meets the equations, by conjugate gradients on least squares (CGLS).
fn project(mut equations: Vec<Equation>, freedom: &Values, values: &mut Values) {
    // The moving columns are numbered anew, since they are few, and each equation is scaled to length 1.
    let (mut moving, mut renumbered) = (Table::<Col, Col>::default(), freedom.map(|_, _| None));
    equations.retain_mut(|(terms, target)| {
        terms.retain(|&(column, coefficient)| freedom[column] * coefficient != 0.0);
        let length = terms.iter().map(|&(column, a)| (a * freedom[column]).powi(2)).sum::<f64>().sqrt();
        for (column, coefficient) in terms.iter_mut() {
            *coefficient *= freedom[*column] / length;
            *column = *renumbered[*column].get_or_insert_with(|| moving.push(*column));
        }
        *target /= length;
        !terms.is_empty()
    });
    let terms: usize = equations.iter().map(|(terms, _)| terms.len()).sum();
    let (mut direction, mut previous) = (moving.map(|_, _| 0.0), f64::INFINITY);
    for _ in 0..(100 + 10 * moving.len()).min(EFFORT / (terms + 1)) {
        let mut gradient = moving.map(|_, _| 0.0);
        for (terms, residual) in &equations {
            terms.iter().for_each(|&(column, coefficient)| gradient[column] += coefficient * residual);
        }
        let steepness: f64 = gradient.values().map(|slope| slope * slope).sum();
        direction = direction.map(|id, old| gradient[id] + steepness / previous * old);
        previous = steepness;
        let images: Vec<f64> = equations.iter().map(|(terms, _)| dot(terms, &direction)).collect();
        let step = steepness / images.iter().map(|image| image * image).sum::<f64>();
        if steepness < 1e-30 || !step.is_finite() {
            break;
        }
        moving.iter().for_each(|(id, &column)| values[column] += step * direction[id] * freedom[column]);
        equations.iter_mut().zip(images).for_each(|((_, residual), image)| *residual -= step * image);
    }
}
