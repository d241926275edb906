//! A model cut into blocks, for a Lagrangean decomposition (Guignard and Kim 1987). A block has a copy of each column of
//! another block that its rows need.

use std::collections::BTreeMap;

use super::{Col, Domain, Model, Relation, RowId};
use crate::base::{Id, Span, Table};

/// Rounds in which a bound passes from one row to the next.
const TIGHTENING_ROUNDS: usize = 8;

pub struct Blocks {
    pub models: Vec<Model>,
    /// Where each column of the whole model is.
    pub originals: Table<Col, Seat>,
    /// Each with the column of the whole model that it stands for.
    pub copies: Vec<(Col, Seat)>,
}

/// A block, and a column of its model.
pub type Seat = (usize, Col);

impl Model {
    pub fn in_blocks(&self, of_column: impl Fn(Col) -> usize, of_row: impl Fn(RowId) -> usize) -> Blocks {
        let count = self
            .columns
            .ids()
            .map(&of_column)
            .chain(self.rows.ids().map(&of_row))
            .max()
            .map_or(0, |last| last + 1);
        let mut empty = Model { maximize: self.maximize, ..Model::default() };
        let [columns, rows] = ["column", "row"].map(|family| empty.series(family, &[], Span::default()));
        // A copy has nothing but its bounds to limit it.
        let (mut models, domains) = (vec![empty; count], self.implied_domains());
        let originals = self.columns.map(|id, column| {
            let model = &mut models[of_column(id)];
            let own = model.column(columns.at(id.index() as i64), domains[id]);
            model.columns[own].cost = column.cost;
            (of_column(id), own)
        });
        let mut copies = BTreeMap::new();
        for (id, row) in self.rows.iter() {
            let (block, model) = (of_row(id), &mut models[of_row(id)]);
            let terms =
                Vec::from_iter(self.terms(id).map(|(column, factor)| match originals[column] {
                    (owner, own) if owner == block => (own, factor),
                    _ => (
                        *copies.entry((column, block)).or_insert_with(|| {
                            model.column(columns.at(column.index() as i64), domains[column])
                        }),
                        factor,
                    ),
                }));
            terms
                .into_iter()
                .fold(model.row(rows.at(id.index() as i64)), |new, (column, factor)| new.term(column, factor))
                .end(row.relation, row.rhs);
        }
        Blocks {
            models,
            originals,
            copies: copies.into_iter().map(|((column, block), copy)| (column, (block, copy))).collect(),
        }
    }

    /// With the upper bounds that the rows imply.
    pub fn implied_domains(&self) -> Table<Col, Domain> {
        let mut domains = self.columns.map(|_, column| column.domain);
        for (id, row) in (0..TIGHTENING_ROUNDS).flat_map(|_| self.rows.iter()) {
            for sign in [1.0, -1.0]
                .into_iter()
                .filter(|sign| row.relation != if *sign > 0.0 { Relation::AtLeast } else { Relation::AtMost })
            {
                let terms = self.terms(id).map(|(column, factor)| (column, sign * factor));
                let least = terms.clone().map(|(column, factor)| {
                    factor * if factor > 0.0 { domains[column].lower } else { domains[column].upper }
                });
                let room = sign * row.rhs - least.sum::<f64>();
                for (column, factor) in terms.filter(|(_, factor)| *factor > 0.0 && room.is_finite()) {
                    let Domain { lower, upper, integer } = &mut domains[column];
                    *upper = if *integer { *upper } else { upper.min(*lower + room.max(0.0) / factor) };
                }
            }
        }
        domains
    }

    /// The dual of its linear relaxation. Its first columns are the prices of the rows, for the model as a maximisation.
    pub fn linear_dual(&self) -> Model {
        let mut dual = Model::default();
        let [prices, above, below, rows] =
            ["price", "above", "below", "column"].map(|family| dual.series(family, &[], Span::default()));
        let mut sums = self.columns.map(|_, _| Vec::new());
        let mut add = |name, (lower, upper), cost| {
            let column = dual.column(name, Domain::between(lower, upper));
            dual.columns[column].cost = cost;
            column
        };
        for (id, row) in self.rows.iter() {
            let lower = if row.relation == Relation::AtMost { 0.0 } else { f64::NEG_INFINITY };
            let upper = if row.relation == Relation::AtLeast { 0.0 } else { f64::INFINITY };
            let price = add(prices.at(id.index() as i64), (lower, upper), row.rhs);
            self.terms(id).for_each(|(column, factor)| sums[column].push((price, factor)));
        }
        for (id, column) in self.columns.iter() {
            for (series, bound, sign) in
                [(above, column.domain.upper, 1.0), (below, column.domain.lower, -1.0)]
            {
                sums[id].extend(
                    bound.is_finite().then(|| {
                        (add(series.at(id.index() as i64), (0.0, f64::INFINITY), sign * bound), sign)
                    }),
                );
            }
        }
        for (id, sum) in sums.iter() {
            let gain = if self.maximize { self.columns[id].cost } else { -self.columns[id].cost };
            sum.iter()
                .fold(dual.row(rows.at(id.index() as i64)), |row, (price, factor)| row.term(*price, *factor))
                .equals(gain);
        }
        dual
    }
}
