//! The model under construction, and how its rows and columns are named.

use super::columns::Stage;
use crate::base::Span;
use crate::lower::Level;
use crate::milp::model::{Col, Domain, Label, Linear, Model, Name};
use crate::plant::{Period, Periods, Plant};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// The model of the plant, as it is written to a file.
    Exact,
    /// With columns that let a search loosen the order in some periods, and fall short of demand on its way.
    Search,
    /// Minimises what is lacking, in place of the objective.
    Diagnosis,
}

pub struct Builder<'p> {
    pub plant: &'p Plant,
    pub periods: &'p Periods,
    pub level: Level,
    pub purpose: Purpose,
    pub model: Model,
    pub sales: Linear,
    pub cost: Linear,
    /// The position of the period that is being built, and its columns.
    pub now: usize,
    pub stage: Stage,
}

impl<'p> Builder<'p> {
    pub fn period(&self) -> &'p Period {
        &self.periods.each[self.now]
    }

    /// `family(labels,period)`.
    pub fn name(&mut self, family: &'static str, labels: &[&Label], cause: Span) -> Name {
        self.model.series(family, labels, cause).at(self.now as i64 + 1)
    }

    pub fn column(&mut self, family: &'static str, labels: &[&Label], cause: Span, domain: Domain) -> Col {
        let name = self.name(family, labels, cause);
        self.model.column(name, domain)
    }

    /// `left <= right`.
    pub fn at_most(
        &mut self,
        family: &'static str,
        labels: &[&Label],
        cause: Span,
        left: &Linear,
        right: &Linear,
    ) {
        let name = self.name(family, labels, cause);
        self.model.row(name).linear(left, 1.0).linear(right, -1.0).at_most(0.0);
    }

    pub fn equal(
        &mut self,
        family: &'static str,
        labels: &[&Label],
        cause: Span,
        left: &Linear,
        right: &Linear,
    ) {
        let name = self.name(family, labels, cause);
        self.model.row(name).linear(left, 1.0).linear(right, -1.0).equals(0.0);
    }

    /// No unit works longer than this in the period.
    pub fn most_hours(&self) -> f64 {
        match self.purpose {
            Purpose::Diagnosis => 100.0 * self.periods.length.hours(),
            _ => self.period().working(self.period().overtime_days).hours(),
        }
    }
}

pub fn scaled(sum: &Linear, factor: f64) -> Linear {
    Linear::default().plus_scaled(sum, factor)
}

pub fn total<'a>(parts: impl IntoIterator<Item = &'a Linear>) -> Linear {
    parts.into_iter().fold(Linear::default(), |sum, part| sum.plus_scaled(part, 1.0))
}
