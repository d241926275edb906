//! A short way to state rows and columns that belong together.

use crate::base::Span;
use crate::lower::Options;
use crate::milp::model::{
    Col, Constraint, Disjunct, Disjunction, Domain, Label, Linear, Model, Name, Relation,
};

/// Adds rows and columns that share the arguments of their names, and their cause.
pub struct Rows<'a> {
    model: &'a mut Model,
    options: &'a Options,
    labels: Vec<&'a Label>,
    cause: Span,
}

impl<'a> Rows<'a> {
    pub fn new(model: &'a mut Model, options: &'a Options, labels: &[&'a Label], cause: Span) -> Self {
        Rows { model, options, labels: labels.to_vec(), cause }
    }

    /// With one more argument.
    pub fn and<'b>(&'b mut self, label: &'b Label) -> Rows<'b> {
        let labels = self.labels.iter().copied().chain([label]).collect();
        Rows { model: self.model, options: self.options, labels, cause: self.cause }
    }

    fn name(&mut self, family: &'static str) -> Name {
        self.model.series(family, &self.labels, self.cause).into()
    }

    pub fn column(&mut self, family: &'static str, domain: Domain) -> Col {
        let name = self.name(family);
        self.model.column(name, domain)
    }

    pub fn row(&mut self, family: &'static str, Constraint { sum, relation }: Constraint) {
        let name = self.name(family);
        self.model.row(name).linear(&sum, 1.0).end(relation, 0.0);
    }

    /// Rows that hold if `when` is 1.
    pub fn implies(&mut self, family: &'static str, when: impl Into<Linear>, rows: Vec<Constraint>) {
        let disjuncts = vec![Disjunct { when: vec![when.into()], rows }];
        let disjunction = Disjunction { family, labels: &self.labels, cause: self.cause, disjuncts };
        self.model.disjunction(self.options.disjunctions, disjunction);
    }
}

pub fn at_most(left: impl Into<Linear>, right: impl Into<Linear>) -> Constraint {
    Constraint::new(left, Relation::AtMost, right)
}

pub fn equal(left: impl Into<Linear>, right: impl Into<Linear>) -> Constraint {
    Constraint::new(left, Relation::Equal, right)
}

pub fn sum<T: Into<Linear>>(parts: impl IntoIterator<Item = T>) -> Linear {
    parts.into_iter().fold(Linear::default(), |sum, part| sum.plus_scaled(&part.into(), 1.0))
}

pub fn scaled(part: impl Into<Linear>, factor: f64) -> Linear {
    Linear::default().plus_scaled(&part.into(), factor)
}
