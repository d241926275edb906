//! The linear model: flat arrays, with no string or allocation per row, column or term.

mod blocks;
mod disjunction;
mod global;
mod linear;
mod name;
mod parametric;
mod product;
mod reduce;
mod robust;
mod row;
mod timeline;

pub use blocks::Blocks;
pub use disjunction::{Constraint, Disjunct, Disjunction, Reformulation};
pub use global::{Global, Interval, Program};
pub use linear::Linear;
pub use name::{Label, Name, Series, SeriesId};
pub use parametric::Parametric;
pub use product::{Cuts, Product, Relaxation};
pub use robust::{Uncertain, Uncertainty};
pub use row::{Relation, Row};
pub use timeline::{Lagged, Timeline};

use std::ops::RangeInclusive;

use crate::base::{Id, Span, Table, id};

id!(Col, RowId);

#[derive(Clone, Debug, Default)]
pub struct Model {
    pub maximize: bool,
    /// Some integers are only there to be branched on, and a presolve should not substitute them away.
    pub has_counts: bool,
    /// With this it is a constraint program, which no MILP solver takes.
    pub program: Option<Box<Program>>,
    /// With any it is bilinear, which only a global solver takes.
    pub products: Vec<Product>,
    pub series: Table<SeriesId, Series>,
    pub columns: Table<Col, Column>,
    pub rows: Table<RowId, Row>,
    /// The terms of all rows, one row after another.
    term_columns: Vec<Col>,
    term_values: Vec<f64>,
    /// For each column, where it last stood among the terms, so that a repeat in one row is merged at once.
    last_term: Vec<u32>,
}

#[derive(Clone, Copy, Debug)]
pub struct Column {
    pub name: Name,
    pub domain: Domain,
    /// Its coefficient in the objective.
    pub cost: f64,
}

/// The values that a column may take.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Domain {
    pub lower: f64,
    pub upper: f64,
    pub integer: bool,
}

impl Domain {
    pub const BINARY: Domain = Domain::whole(1.0);
    pub const FRACTION: Domain = Domain::between(0.0, 1.0);
    pub const NON_NEGATIVE: Domain = Domain::between(0.0, f64::INFINITY);

    pub const fn between(lower: f64, upper: f64) -> Domain {
        Domain { lower, upper, integer: false }
    }

    /// `0, 1, ..., upper`.
    pub const fn whole(upper: f64) -> Domain {
        Domain { lower: 0.0, upper, integer: true }
    }
}

/// How large a model is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub rows: u64,
    pub columns: u64,
    pub binaries: u64,
    /// Integer columns that are not binary.
    pub integers: u64,
    pub nonzeros: u64,
}

impl Model {
    /// The column that carries the constant of the objective.
    pub const CONSTANT: &str = "constant(objective)";

    /// Starts a run of rows or columns named `family(labels,index)`, caused by the statement at `cause`.
    pub fn series(&mut self, family: &'static str, labels: &[&Label], cause: Span) -> SeriesId {
        self.series.push(Series::new(family, labels, cause))
    }

    /// `family(stock_min.A.3,k)`, for the row or column `stock_min(A,3)`.
    pub fn beside(&mut self, family: &'static str, name: Name) -> SeriesId {
        self.series(family, &[&Label::of_name(&self.name(name))], self.series[name.series].cause)
    }

    pub fn column(&mut self, name: impl Into<Name>, domain: Domain) -> Col {
        self.last_term.push(u32::MAX);
        self.columns.push(Column { name: name.into(), domain, cost: 0.0 })
    }

    /// One column for each index.
    pub fn timeline(&mut self, series: SeriesId, indices: RangeInclusive<i64>, domain: Domain) -> Timeline {
        let timeline = Timeline::new(Col::new(self.columns.len()), &indices);
        for index in indices {
            self.column(series.at(index), domain);
        }
        timeline
    }

    /// Adds to the objective. A constant goes on a column fixed at 1, as solvers disagree on a written one.
    pub fn add_to_objective(&mut self, sum: &Linear, cause: Span) {
        for &(column, coefficient) in &sum.terms {
            self.columns[column].cost += coefficient;
        }
        if sum.constant != 0.0 || self.columns.is_empty() {
            let series = self.series("constant", &[&Label::of("objective")], cause);
            let one = self.column(series, Domain::between(1.0, 1.0));
            self.columns[one].cost = sum.constant;
        }
    }

    /// Maximises `-f` in place of minimising `f`, or the reverse.
    pub fn negate_objective(&mut self) {
        self.maximize = !self.maximize;
        self.columns.ids().for_each(|column| self.columns[column].cost *= -1.0);
    }

    #[inline]
    pub fn terms(&self, row: RowId) -> impl ExactSizeIterator<Item = (Col, f64)> + Clone + '_ {
        let start = row.index().checked_sub(1).map_or(0, |before| self.rows[RowId::new(before)].end);
        let range = start as usize..self.rows[row].end as usize;
        self.term_columns[range.clone()].iter().copied().zip(self.term_values[range].iter().copied())
    }

    /// The same columns, with only some of the rows.
    pub fn with_rows(&self, keeps: impl Fn(RowId, &Row) -> bool) -> Model {
        let (rows, term_columns, term_values) = Default::default();
        let mut part = Model { rows, term_columns, term_values, ..self.clone() };
        for (id, row) in self.rows.iter().filter(|(id, row)| keeps(*id, row)) {
            self.terms(id)
                .fold(part.row(row.name), |new, (column, a)| new.term(column, a))
                .end(row.relation, row.rhs);
        }
        part
    }

    pub fn integers(&self) -> impl Iterator<Item = Col> + Clone + '_ {
        self.columns.ids().filter(|id| self.columns[*id].domain.integer)
    }

    pub fn fix(&mut self, column: Col, value: f64) {
        self.columns[column].domain = Domain::between(value, value);
    }

    /// Row after row.
    pub fn columns_of_all_terms(&self) -> &[Col] {
        &self.term_columns
    }

    pub fn objective_value(&self, values: &Values) -> f64 {
        self.columns.iter().map(|(id, column)| column.cost * values[id]).sum()
    }

    /// The objective times this is to be maximised.
    pub fn sign(&self) -> f64 {
        if self.maximize { 1.0 } else { -1.0 }
    }

    /// How much better the objective `to` is than `from`, relative to that.
    pub fn gain(&self, from: f64, to: f64) -> f64 {
        (if self.maximize { to - from } else { from - to }) / from.abs().max(1.0)
    }

    pub fn size(&self) -> Size {
        let whole = self.columns.values().filter(|column| column.domain.integer);
        let (all, binaries) = whole.fold((0, 0), |(all, binaries), column| {
            (all + 1, binaries + u64::from(column.domain == Domain::BINARY))
        });
        Size {
            rows: self.rows.len() as u64,
            columns: self.columns.len() as u64,
            binaries,
            integers: all - binaries,
            nonzeros: self.term_values.len() as u64,
        }
    }

    /// Whether two models are the same, place by place, but for their names.
    pub fn has_same_numbers(&self, other: &Model) -> bool {
        let column = |column: &Column| (column.domain, column.cost);
        let row = |row: &Row| (row.relation, row.rhs, row.end);
        self.columns.values().map(column).eq(other.columns.values().map(column))
            && self.rows.values().map(row).eq(other.rows.values().map(row))
            && (&self.term_columns, &self.term_values) == (&other.term_columns, &other.term_values)
    }

    /// Appends the text of a name.
    #[inline(always)]
    pub fn push_name(&self, out: &mut Vec<u8>, name: Name) {
        self.series[name.series].push_name(out, name.index());
    }

    pub fn name(&self, name: Name) -> String {
        let mut text = Vec::new();
        self.push_name(&mut text, name);
        String::from_utf8_lossy(&text).into_owned()
    }
}

/// A value for each column.
pub type Values = Table<Col, f64>;
