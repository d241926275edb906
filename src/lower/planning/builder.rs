//! The model under construction, and how its rows and columns are named.

use super::columns::{Fact, Stage};
use super::line::ProductionLine;
use crate::base::{Id, Span};
use crate::lower::Level;
use crate::milp::model::{Col, Domain, Label, Linear, Model, Name, RowId};
use crate::plant::{Node, Period, Periods, PlaceId, Plant};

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
    /// Tanks are followed by the sources of what they hold, and not by its qualities.
    pub by_sources: bool,
    pub sites: Sites,
    pub model: Model,
    pub sales: Linear,
    pub cost: Linear,
    /// The position of the period that is being built, and its columns.
    pub now: usize,
    pub stage: Stage,
}

/// The site that each column and row belongs to, counted from 1. The markets, and all that has no site, are 0.
#[derive(Default)]
pub struct Sites {
    /// From these positions of a column and a row on.
    changes: Vec<([usize; 2], usize)>,
}

impl Sites {
    fn at(&self, kind: usize, position: usize) -> usize {
        self.changes[..self.changes.partition_point(|(from, _)| from[kind] <= position)]
            .last()
            .map_or(0, |(_, site)| *site)
    }

    pub fn of_column(&self, column: Col) -> usize {
        self.at(0, column.index())
    }

    pub fn of_row(&self, row: RowId) -> usize {
        self.at(1, row.index())
    }
}

impl<'p> Builder<'p> {
    /// What is built next belongs to this place.
    pub fn enter_place(&mut self, place: Option<PlaceId>) {
        let site = place
            .filter(|place| !self.plant.network.places[*place].is_market)
            .map_or(0, |site| site.index() + 1);
        self.sites.changes.push(([self.model.columns.len(), self.model.rows.len()], site));
    }

    pub fn enter(&mut self, node: Node) {
        let Node::Material(material) = node else { return self.enter_place(None) };
        self.enter_place(self.plant.network.whereabouts.get(&material).map(|(_, place)| *place));
    }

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

    /// The order alone settles the columns of a line with no wash-down.
    pub fn note(&mut self, line: &ProductionLine, column: Col, fact: Fact) {
        if line.wash.is_none() {
            self.stage.facts.entry(line.unit).or_default().push((column, fact));
        }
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
