//! What `lp_parser_rs` has parsed, in either format, as a linear model.

use lp_parser_rs::ParseResult;
use lp_parser_rs::lexer::{RawCoefficient, RawConstraint};
use lp_parser_rs::model::{ComparisonOp, Sense, VariableType};
use rustc_hash::{FxHashMap, FxHashSet};

use super::Refusal;
use super::tokens::NO_COLUMN;
use crate::base::{Id, Span};
use crate::milp::model::{Col, Domain, Linear, Model, Name, Relation, RowId, Series, SeriesId};

/// The crate's name for a row that has none. In the model its name is empty.
pub const UNNAMED: &str = "__c__";

/// Solvers take a limit from here on for none.
const INFINITE: f64 = 1e20;

/// `is_lazy` is asked with the name and the byte offset of each row.
pub fn model(
    parsed: ParseResult<'_>,
    is_lazy: impl Fn(&str, Option<usize>) -> bool,
) -> Result<Model, Refusal> {
    let ParseResult { sense, objectives, constraints, bounds, generals, integers, binaries, .. } = parsed;
    let mut builder = Builder::default();
    builder.model.maximize = sense == Sense::Maximize;
    let mut objective = Linear::default();
    // In MPS, the rows of kind `N` after the first bind nothing.
    if let Some(first) = objectives.first() {
        builder.sum("the objective", &first.coefficients, &mut objective)?;
        objective.constant = finite(first.constant, "the objective")?;
    }
    builder.rows(&constraints, is_lazy)?;
    for (name, bound) in &bounds {
        builder.bound(name, bound)?;
    }
    for name in generals.into_iter().chain(integers) {
        builder.domain(name).integer = true;
    }
    for name in binaries {
        let domain = builder.domain(name);
        *domain = Domain { lower: domain.lower.max(0.0), upper: domain.upper.min(1.0), integer: true };
    }
    if let Some(&one) = builder.columns.get(Model::CONSTANT) {
        objective.add(one, objective.constant);
        objective.constant = 0.0;
    }
    builder.model.add_to_objective(&objective, Span::default());
    Ok(builder.model)
}

#[derive(Default)]
struct Builder<'t> {
    model: Model,
    columns: FxHashMap<&'t str, Col>,
    series: FxHashMap<&'t str, SeriesId>,
}

impl<'t> Builder<'t> {
    fn name(&mut self, text: &'t str) -> Name {
        match Series::split(text) {
            Some((stem, index)) => {
                let series =
                    self.series.entry(stem).or_insert_with(|| self.model.series.push(Series::of_stem(stem)));
                series.at(index.into())
            }
            None => self.model.series.push(Series::verbatim(text)).into(),
        }
    }

    fn column(&mut self, text: &'t str) -> Col {
        self.columns.get(text).copied().unwrap_or_else(|| {
            let name = self.name(text);
            let column = self.model.column(name, Domain::NON_NEGATIVE);
            self.columns.insert(text, column);
            column
        })
    }

    fn domain(&mut self, name: &'t str) -> &mut Domain {
        let column = self.column(name);
        &mut self.model.columns[column].domain
    }

    fn sum(&mut self, owner: &str, terms: &[RawCoefficient<'t>], sum: &mut Linear) -> Result<(), Refusal> {
        sum.terms.clear();
        for term in terms.iter().filter(|term| term.name != NO_COLUMN) {
            sum.add(self.column(term.name), finite(term.value, owner)?);
        }
        Ok(())
    }

    fn rows(
        &mut self,
        rows: &'t [RawConstraint<'t>],
        is_lazy: impl Fn(&str, Option<usize>) -> bool,
    ) -> Result<(), Refusal> {
        let (mut sum, mut names) = (Linear::default(), FxHashSet::default());
        for row in rows {
            let RawConstraint::Standard { name, coefficients, operator, rhs, byte_offset } = row else {
                return Err(Refusal::beyond_linear("special ordered sets"));
            };
            let owner = if name == UNNAMED { "a row" } else { name };
            self.sum(owner, coefficients, &mut sum)?;
            let own_name = self.name(if name == UNNAMED { "" } else { name });
            if name != UNNAMED && !names.insert(name) {
                return Err(Refusal::new(format!("two rows are named {name}")));
            }
            let relation = match operator {
                ComparisonOp::LT | ComparisonOp::LTE => Relation::AtMost,
                ComparisonOp::GT | ComparisonOp::GTE => Relation::AtLeast,
                ComparisonOp::EQ => Relation::Equal,
            };
            let position = self.model.rows.len();
            self.model.row(own_name).linear(&sum, 1.0).end(relation, limit(*rhs, owner)?);
            if position < self.model.rows.len() {
                self.model.rows[RowId::new(position)].lazy = is_lazy(name, *byte_offset);
            }
        }
        Ok(())
    }

    fn bound(&mut self, name: &'t str, bound: &VariableType) -> Result<(), Refusal> {
        let domain = self.domain(name);
        let (lower, upper) = match *bound {
            VariableType::Free => (f64::NEG_INFINITY, f64::INFINITY),
            VariableType::LowerBound(lower) => (lower, domain.upper),
            VariableType::UpperBound(upper) => (domain.lower, upper),
            VariableType::DoubleBound(lower, upper) => (lower, upper),
            VariableType::Binary => (0.0, 1.0),
            VariableType::General | VariableType::Integer => (0.0, f64::INFINITY),
            VariableType::SemiContinuous | VariableType::SOS => {
                return Err(Refusal::beyond_linear("semi-continuous columns"));
            }
        };
        (domain.lower, domain.upper) = (limit(lower, name)?, limit(upper, name)?);
        Ok(())
    }
}

fn finite(value: f64, owner: &str) -> Result<f64, Refusal> {
    match value.is_finite() {
        true => Ok(value),
        false => Err(Refusal::new(format!("{owner} has the value {value} where it needs a number"))),
    }
}

fn limit(value: f64, owner: &str) -> Result<f64, Refusal> {
    if value.abs() >= INFINITE { Ok(f64::INFINITY.copysign(value)) } else { finite(value, owner) }
}
