//! The linear program that is left when some columns are given, for one set of their values after another.

use super::{Col, Domain, Model, Relation, RowId, Values};
use crate::base::Table;

const TOLERANCE: f64 = 1e-7;

pub struct Parametric {
    /// The free columns, relaxed, and the rows that have several of them.
    rest: Model,
    /// Of the free columns, before any row narrows them.
    domains: Table<Col, Domain>,
    costs: Vec<(Col, f64)>,
    rows: Vec<Split>,
}

/// A row of the whole model.
struct Split {
    given: Vec<(Col, f64)>,
    relation: Relation,
    rhs: f64,
    free: Free,
}

enum Free {
    None,
    One(Col, f64),
    Several(RowId),
}

impl Parametric {
    /// The columns that their bounds fix are the given ones.
    pub fn new(model: &Model) -> Parametric {
        let mut rest = Model { maximize: model.maximize, series: model.series.clone(), ..Model::default() };
        let free = model.columns.map(|_, column| {
            (column.domain.lower < column.domain.upper).then(|| {
                let own = rest.column(column.name, Domain { integer: false, ..column.domain });
                rest.columns[own].cost = column.cost;
                own
            })
        });
        let mut rows = Vec::new();
        for (id, row) in model.rows.iter() {
            let given = Vec::from_iter(model.terms(id).filter(|(column, _)| free[*column].is_none()));
            let terms = Vec::from_iter(model.terms(id).filter_map(|(column, a)| Some((free[column]?, a))));
            let free = match terms[..] {
                [] => Free::None,
                [(column, factor)] => Free::One(column, factor),
                _ => {
                    let new = terms.iter().fold(rest.row(row.name), |new, (column, a)| new.term(*column, *a));
                    new.end(row.relation, row.rhs);
                    let Some(own) = rest.rows.ids().next_back().filter(|_| !given.is_empty()) else {
                        continue;
                    };
                    Free::Several(own)
                }
            };
            rows.push(Split { given, relation: row.relation, rhs: row.rhs, free });
        }
        let costs = model.columns.iter().filter(|(id, column)| free[*id].is_none() && column.cost != 0.0);
        let costs = costs.map(|(id, column)| (id, column.cost)).collect();
        Parametric { domains: rest.columns.map(|_, column| column.domain), rest, costs, rows }
    }

    /// The program, and what the given columns add to its objective. `None` if they plainly leave it no solution.
    pub fn at(&mut self, values: &Values) -> Option<(&Model, f64)> {
        let sum = |terms: &[(Col, f64)]| terms.iter().map(|(column, a)| a * values[*column]).sum::<f64>();
        self.domains.iter().for_each(|(id, domain)| self.rest.columns[id].domain = *domain);
        for Split { given, relation, rhs, free } in &self.rows {
            let rhs = rhs - sum(given);
            match *free {
                Free::None if relation.violation(0.0, rhs) > TOLERANCE => return None,
                Free::None => {}
                Free::Several(row) => self.rest.rows[row].rhs = rhs,
                Free::One(column, factor) => {
                    let domain = &mut self.rest.columns[column].domain;
                    let is_upper = (*relation == Relation::AtMost) == (factor > 0.0);
                    if is_upper || *relation == Relation::Equal {
                        domain.upper = domain.upper.min(rhs / factor);
                    }
                    if !is_upper || *relation == Relation::Equal {
                        domain.lower = domain.lower.max(rhs / factor);
                    }
                    if domain.lower > domain.upper + TOLERANCE {
                        return None;
                    }
                    domain.lower = domain.lower.min(domain.upper);
                }
            }
        }
        Some((&self.rest, sum(&self.costs)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::{Id, Span};

    #[test]
    fn given_columns_become_checks_bounds_and_right_hand_sides() {
        let mut model = Model::default();
        let series = model.series("x", &[], Span::default());
        let [on, other, x, y] = [1, 2, 3, 4].map(|index| model.column(series.at(index), Domain::whole(9.0)));
        model.columns[on].cost = 7.0;
        model.row(series.at(1)).term(on, 1.0).term(other, 1.0).at_most(1.0);
        model.row(series.at(2)).term(x, 2.0).term(on, -8.0).at_most(0.0);
        model.row(series.at(3)).term(x, -1.0).term(on, 3.0).term(other, 3.0).at_most(0.0);
        model.row(series.at(4)).term(x, 1.0).term(y, 1.0).term(on, 2.0).at_most(10.0);
        [on, other].into_iter().for_each(|column| model.fix(column, 0.0));
        let mut parametric = Parametric::new(&model);
        let mut at = |given: [f64; 2]| {
            let (rest, cost) = parametric.at(&given.into_iter().chain([0.0; 2]).collect())?;
            let sides = Vec::from_iter(rest.rows.values().map(|row| row.rhs));
            Some((rest.columns[Col::new(0)].domain, sides, cost))
        };
        assert_eq!(at([1.0, 0.0]), Some((Domain::between(3.0, 4.0), vec![8.0], 7.0)));
        assert_eq!(at([1.0, 1.0]), None);
        assert_eq!(at([0.0, 1.0]), None);
        assert_eq!(at([0.0, 0.0]), Some((Domain::between(0.0, 0.0), vec![10.0], 0.0)));
    }
}
