//! Rows, and how one is added.

use super::{Col, Lagged, Linear, Model, Name};
use crate::base::Id;

#[derive(Clone, Copy, Debug)]
pub struct Row {
    pub name: Name,
    pub relation: Relation,
    pub rhs: f64,
    /// A solver may leave it out until a solution breaks it.
    pub lazy: bool,
    /// Where its terms end.
    pub(super) end: u32,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    AtMost,
    AtLeast,
    Equal,
}

impl Relation {
    /// By how much `left` fails to stand in this relation to `right`. Not positive if it holds.
    pub fn violation(self, left: f64, right: f64) -> f64 {
        match self {
            Relation::AtMost => left - right,
            Relation::AtLeast => right - left,
            Relation::Equal => (left - right).abs(),
        }
    }

    pub fn symbol(self) -> &'static str {
        match self {
            Relation::AtMost => "<=",
            Relation::AtLeast => ">=",
            Relation::Equal => "=",
        }
    }
}

/// A row whose terms go straight into the model. It ends with its relation.
#[must_use]
pub struct RowBuilder<'m> {
    model: &'m mut Model,
    name: Name,
    start: usize,
    constant: f64,
    merged: bool,
}

impl Model {
    #[inline]
    pub fn row(&mut self, name: impl Into<Name>) -> RowBuilder<'_> {
        RowBuilder {
            start: self.term_values.len(),
            model: self,
            name: name.into(),
            constant: 0.0,
            merged: false,
        }
    }
}

impl RowBuilder<'_> {
    /// A column that does not exist counts as 0.
    #[inline]
    pub fn term(mut self, column: impl Into<Option<Col>>, coefficient: f64) -> Self {
        let Some(column) = column.into().filter(|_| coefficient != 0.0) else { return self };
        let model = &mut *self.model;
        let last = model.last_term[column.index()] as usize;
        if last >= self.start && model.term_columns.get(last) == Some(&column) {
            model.term_values[last] += coefficient;
            self.merged = true;
        } else {
            model.last_term[column.index()] = model.term_values.len() as u32;
            model.term_columns.push(column);
            model.term_values.push(coefficient);
        }
        self
    }

    #[inline]
    pub fn terms(self, columns: impl IntoIterator<Item = Col>, coefficient: f64) -> Self {
        columns.into_iter().fold(self, |row, column| row.term(column, coefficient))
    }

    /// `factor` times each term as it stands at `time`.
    #[inline]
    pub fn lagged(self, terms: &[Lagged], time: i64, factor: f64) -> Self {
        terms.iter().fold(self, |row, term| row.term(term.at(time), factor * term.coefficient))
    }

    pub fn linear(mut self, sum: &Linear, factor: f64) -> Self {
        self.constant += factor * sum.constant;
        sum.terms.iter().fold(self, |row, &(column, coefficient)| row.term(column, factor * coefficient))
    }

    #[inline]
    pub fn at_most(self, rhs: f64) {
        self.end(Relation::AtMost, rhs);
    }

    #[inline]
    pub fn at_least(self, rhs: f64) {
        self.end(Relation::AtLeast, rhs);
    }

    #[inline]
    pub fn equals(self, rhs: f64) {
        self.end(Relation::Equal, rhs);
    }

    /// A row that cannot fail is left out: one with no terms that holds, or one with no limit.
    #[inline]
    pub fn end(mut self, relation: Relation, rhs: f64) {
        if self.merged {
            self.drop_cancelled_terms();
        }
        let (model, rhs) = (self.model, rhs - self.constant);
        let empty = model.term_values.len() == self.start;
        if (empty || rhs.is_infinite()) && relation.violation(0.0, rhs) <= 1e-9 {
            model.term_columns.truncate(self.start);
            model.term_values.truncate(self.start);
        } else {
            model.rows.push(Row {
                name: self.name,
                relation,
                rhs,
                lazy: false,
                end: model.term_values.len() as u32,
            });
        }
    }

    fn drop_cancelled_terms(&mut self) {
        let model = &mut *self.model;
        for position in (self.start..model.term_values.len()).rev() {
            if model.term_values[position] == 0.0 {
                model.term_columns.remove(position);
                model.term_values.remove(position);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Span;
    use crate::milp::model::{Domain, RowId};

    #[test]
    fn a_column_stands_once_in_a_row_and_only_rows_that_can_fail_are_kept() {
        let mut model = Model::default();
        let series = model.series("x", &[], Span::default());
        let [x, y] = [0, 1].map(|index| model.column(series.at(index), Domain::BINARY));
        model.row(series.at(0)).term(x, 1.0).at_most(f64::INFINITY);
        model.row(series.at(1)).term(x, 1.0).term(x, -1.0).at_most(1.0);
        model.row(series.at(2)).term(y, 1.0).term(x, 2.0).term(y, 3.0).equals(1.0);
        model.row(series.at(3)).term(None, 1.0).at_least(1.0);
        assert_eq!(model.rows.values().map(|row| model.name(row.name)).collect::<Vec<_>>(), ["x(2)", "x(3)"]);
        assert_eq!(model.terms(RowId::new(0)).collect::<Vec<_>>(), [(y, 4.0), (x, 2.0)]);
    }
}
