//! A linear expression, for sums that are built apart from any one row.

use super::{Col, Values};

/// `constant + sum of coefficient * column`. A column may occur more than once.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Linear {
    pub terms: Vec<(Col, f64)>,
    pub constant: f64,
}

impl Linear {
    pub fn constant(constant: f64) -> Linear {
        Linear { terms: Vec::new(), constant }
    }

    /// A column that does not exist counts as 0.
    #[inline]
    pub fn add(&mut self, column: impl Into<Option<Col>>, coefficient: f64) {
        if let Some(column) = column.into().filter(|_| coefficient != 0.0) {
            self.terms.push((column, coefficient));
        }
    }

    pub fn add_all(&mut self, columns: impl IntoIterator<Item = Col>, coefficient: f64) {
        columns.into_iter().for_each(|column| self.add(column, coefficient));
    }

    pub fn add_scaled(&mut self, other: &Linear, factor: f64) {
        self.constant += factor * other.constant;
        other.terms.iter().for_each(|&(column, coefficient)| self.add(column, factor * coefficient));
    }

    /// `self + coefficient * column`.
    pub fn plus(mut self, column: impl Into<Option<Col>>, coefficient: f64) -> Linear {
        self.add(column, coefficient);
        self
    }

    /// `self + factor * other`.
    pub fn plus_scaled(mut self, other: &Linear, factor: f64) -> Linear {
        self.add_scaled(other, factor);
        self
    }

    /// `1 - self`: the negation of a sum that is 0 or 1.
    pub fn complement(&self) -> Linear {
        Linear::constant(1.0).plus_scaled(self, -1.0)
    }

    /// With each column once, in order.
    pub fn merged(mut self) -> Linear {
        self.terms.sort_by_key(|(column, _)| *column);
        let same_column = self.terms.chunk_by(|a, b| a.0 == b.0);
        let sums =
            same_column.map(|terms| (terms[0].0, terms.iter().map(|(_, coefficient)| coefficient).sum()));
        Linear { terms: sums.filter(|(_, coefficient)| *coefficient != 0.0).collect(), ..self }
    }

    pub fn value(&self, values: &Values) -> f64 {
        self.terms
            .iter()
            .fold(self.constant, |sum, &(column, coefficient)| sum + coefficient * values[column])
    }
}

impl From<Col> for Linear {
    fn from(column: Col) -> Linear {
        Linear { terms: vec![(column, 1.0)], constant: 0.0 }
    }
}

impl From<f64> for Linear {
    fn from(constant: f64) -> Linear {
        Linear::constant(constant)
    }
}
