//! The user's own rules, in any framework that can state their quantities.
//!
//! Each quantity gets a bounded column. An `or` gets a binary for each alternative, of which exactly one is 1
//! whenever the `or` must hold, and a disjunction over those.

mod bounds;

use std::collections::BTreeMap;

use self::bounds::Bounds;
use super::labels;
use crate::base::{Code, Diagnostic, Span};
use crate::milp::model::{
    Constraint, Disjunct, Disjunction, Domain, Label, Linear, Model, Reformulation, Relation,
};
use crate::plant::{Condition, Inequality, Measure, Plant, Quantity};

/// What a lowering supplies.
pub trait Quantities {
    fn model(&mut self) -> &mut Model;

    /// The exact value in every solution, or the reason why there is none. A measure may come out worse than it is,
    /// unless a rule asks for that.
    fn quantity(&mut self, quantity: Quantity, cause: Span) -> Result<Linear, Diagnostic>;

    /// That the model has room for on one unit, however short they are.
    fn most_batches(&self) -> f64 {
        f64::INFINITY
    }
}

pub fn add(plant: &Plant, how: Reformulation, lowering: &mut impl Quantities) -> Result<(), Diagnostic> {
    let (mut columns, bounds) = (BTreeMap::new(), Bounds { plant, room: lowering.most_batches() });
    for (quantity, cause) in plant.quantities() {
        let (value, label) = (lowering.quantity(quantity, cause)?.merged(), label(plant, quantity));
        let model = lowering.model();
        if model.program.is_some() {
            columns.insert(quantity, value);
            continue;
        }
        let most = bounds.greatest(quantity).min(model.greatest(&value)).max(0.0);
        let is_money = matches!(quantity, Quantity::Measure(Measure::Cost | Measure::Profit));
        let least = if is_money { -bounds.greatest(quantity) } else { 0.0 };
        if (most - least).is_infinite()
            && (!matches!(quantity, Quantity::Measure(_)) || has_alternatives(plant))
        {
            let message = format!("nothing limits the {}", plant.describe_quantity(quantity));
            return Err(Diagnostic::error(Code::Unsupported, message)
                .at(cause)
                .help("give its tasks a `count`"));
        }
        let [column, defined] =
            ["quantity", "quantity_is"].map(|family| model.series(family, &[&label], cause));
        let column = model.column(column, Domain::between(least, most));
        model.row(defined).term(column, 1.0).linear(&value, -1.0).equals(0.0);
        columns.insert(quantity, column.into());
    }
    for (number, rule) in (1..).zip(&plant.requirements) {
        let mut rows = Rows {
            model: lowering.model(),
            how,
            columns: &columns,
            rule: Label::number(number),
            cause: rule.span,
            ors: 0,
        };
        rows.always(&rule.condition);
    }
    Ok(())
}

/// For a quantity that the features of a framework rule out.
pub fn unknown(plant: &Plant, quantity: Quantity, cause: Span) -> Diagnostic {
    Diagnostic::error(
        Code::Unsupported,
        format!("this framework has no {}", plant.describe_quantity(quantity)),
    )
    .at(cause)
}

/// The rows of one rule.
struct Rows<'a> {
    model: &'a mut Model,
    how: Reformulation,
    columns: &'a BTreeMap<Quantity, Linear>,
    rule: Label,
    cause: Span,
    ors: i64,
}

impl Rows<'_> {
    fn always(&mut self, condition: &Condition) {
        let series = self.model.series("require", &[&self.rule], self.cause);
        for (index, Constraint { sum, relation }) in (1..).zip(self.under(condition, &Linear::constant(1.0)))
        {
            self.model.row(series.at(index)).linear(&sum, 1.0).end(relation, 0.0);
        }
    }

    /// Enforces the `or`s in a condition whenever `when` is 1, and returns the rows that the caller must.
    fn under(&mut self, condition: &Condition, when: &Linear) -> Vec<Constraint> {
        match condition {
            Condition::Holds(inequality) => vec![self.constraint(inequality)],
            Condition::All(parts) => parts.iter().flat_map(|part| self.under(part, when)).collect(),
            Condition::Any(parts) => {
                self.one_of(parts, when);
                Vec::new()
            }
        }
    }

    fn one_of(&mut self, alternatives: &[Condition], when: &Linear) {
        self.ors += 1;
        let (rule, or, cause) = (self.rule.clone(), Label::number(self.ors), self.cause);
        let [chosen, one] =
            ["alternative", "one_alternative"].map(|family| self.model.series(family, &[&rule, &or], cause));
        let chosen = self.model.timeline(chosen, 1..=alternatives.len() as i64, Domain::BINARY);
        self.model.row(one).terms(chosen.columns(), 1.0).linear(when, -1.0).equals(0.0);
        let disjuncts = chosen.columns().map(Linear::from).zip(alternatives);
        let disjuncts = disjuncts
            .map(|(chosen, part)| Disjunct { rows: self.under(part, &chosen), when: vec![chosen] })
            .collect();
        self.model.disjunction(
            self.how,
            Disjunction { family: "require_or", labels: &[&rule, &or], cause, disjuncts },
        );
    }

    fn constraint(&self, inequality: &Inequality) -> Constraint {
        let add = |sum: Linear, (quantity, coefficient): &(Quantity, f64)| {
            sum.plus_scaled(&self.columns[quantity], *coefficient)
        };
        Constraint::new(
            inequality.terms.iter().fold(Linear::default(), add),
            Relation::AtMost,
            inequality.limit,
        )
    }
}

fn label(plant: &Plant, quantity: Quantity) -> Label {
    match quantity {
        Quantity::Batches(task, None) => labels::task(plant, task).of_kind("batches"),
        Quantity::Batches(task, Some(unit)) => {
            labels::task(plant, task).dot(&labels::unit(plant, unit)).of_kind("batches_on")
        }
        Quantity::Amount(material) => Label::of(&plant.materials[material].name).of_kind("amount"),
        Quantity::Stock(material, time) => Label::of(&plant.materials[material].name)
            .dot(&Label::of(&time.exact().replace(' ', "")))
            .of_kind("stock"),
        Quantity::Start(stage) | Quantity::End(stage) => {
            let label = plant.timed_job(quantity).map_or_else(|| labels::task(plant, stage), Label::of);
            label.of_kind(if quantity == Quantity::Start(stage) { "start" } else { "end" })
        }
        Quantity::Measure(measure) => Label::of(measure.keyword()),
    }
}

/// Only those need bounds.
fn has_alternatives(plant: &Plant) -> bool {
    fn within(condition: &Condition) -> bool {
        match condition {
            Condition::Holds(_) => false,
            Condition::All(parts) => parts.iter().any(within),
            Condition::Any(_) => true,
        }
    }
    plant.requirements.iter().any(|rule| within(&rule.condition))
}
