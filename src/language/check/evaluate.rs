//! Evaluates expressions and the parameters in them.

use std::collections::BTreeMap;

use super::dimension::Dimension;
use super::number::Number;
use super::value::{Unknown, Value};
use super::{Checker, duplicate};
use crate::base::{Code, Diagnostic, Diagnostics, Span, Time, number, text};
use crate::language::syntax::tree::{Expr, ExprKind, Name, Parameter, Range, Statement, StatementKind};
use crate::plant::{Affine, Measure, Quantity};

/// Solvers read a number from 1e20 as infinite, and HiGHS rejects a coefficient from 1e15.
const LARGEST_NUMBER: f64 = 1e15;
const DEEPEST_EXPRESSION: usize = 200;

/// Which unknowns an expression may mention.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Scope {
    Fixed,
    Batch,
    Objective,
    Rule,
    /// One that speaks of money or amounts in all. Times count in hours there, as in an objective.
    WeightedRule,
}

pub struct Parameters<'t> {
    definitions: BTreeMap<&'t str, &'t Parameter>,
    values: BTreeMap<&'t str, Evaluation>,
    depth: usize,
}

#[derive(Clone)]
enum Evaluation {
    UnderWay,
    Done(Option<Value>),
}

impl<'t> Parameters<'t> {
    pub fn collect(
        statements: &'t [Statement],
        overrides: &'t [Parameter],
        diagnostics: &mut Diagnostics,
    ) -> Self {
        let mut definitions: BTreeMap<&str, &Parameter> = BTreeMap::new();
        for statement in statements {
            let StatementKind::Parameter(parameter @ Parameter { name, .. }) = &statement.value else {
                continue;
            };
            if name.value == "size" {
                let taken = Diagnostic::error(Code::Duplicate, "`size` already means the size of a batch");
                diagnostics.push(
                    taken.at(name.span).help("call the parameter something else, such as `batch_size`"),
                );
            } else if let Some(first) = definitions.insert(&name.value, parameter) {
                let message = format!("there is already a parameter `{}`", name.value);
                diagnostics.push(duplicate(message, first.name.span, name.span));
            }
        }
        for setting @ Parameter { name, .. } in overrides {
            match definitions.get_mut(name.value.as_str()) {
                Some(definition) => *definition = setting,
                None => diagnostics.push(
                    unknown_parameter(&name.value, name.span)
                        .suggest(&name.value, definitions.keys().copied()),
                ),
            }
        }
        Self { definitions, values: BTreeMap::new(), depth: 0 }
    }
}

fn unknown_parameter(name: &str, span: Span) -> Diagnostic {
    Diagnostic::error(Code::UnknownName, format!("there is no parameter `{name}`"))
        .at(span)
        .help(format!("define it with `let {name} = …`"))
}

impl Checker<'_> {
    /// Finds the errors in parameters that nothing uses, too.
    pub fn evaluate_parameters(&mut self) {
        for statement in self.statements {
            if let StatementKind::Parameter(Parameter { name, .. }) = &statement.value {
                self.name_value(&name.value, name.span, Scope::Batch);
            }
        }
    }

    /// The word that is all of an expression, unless it is a parameter.
    pub fn stray_word(&self, expr: &Expr) -> Option<Name> {
        let ExprKind::Name(word) = &expr.value else { return None };
        let is_parameter = self.parameters.definitions.contains_key(word.as_str());
        (!is_parameter).then(|| Name { value: word.clone(), span: expr.span })
    }

    /// Reports nothing, whatever it finds.
    pub fn is_a_time(&mut self, expr: &Expr) -> bool {
        let known = std::mem::take(&mut self.diagnostics);
        let value = self.evaluate(expr, Scope::Fixed);
        self.diagnostics = known;
        value.is_some_and(|value| value.time_power == 1)
    }

    /// A plain number.
    pub fn number(&mut self, expr: &Expr) -> Option<f64> {
        Some(self.value(expr, Scope::Fixed, 0)?.constant.float())
    }

    /// A plain number that is not negative. An amount of a material, or a size, needs [`Self::amount_of`].
    pub fn amount(&mut self, expr: &Expr) -> Option<f64> {
        let amount = self.number(expr)?;
        self.not_negative(amount, expr.span)
    }

    pub fn not_negative(&mut self, amount: f64, span: Span) -> Option<f64> {
        self.require(amount >= 0.0, span, || {
            format!("this cannot be negative, but is {}", number::plain(amount))
        })?;
        Some(amount)
    }

    pub fn whole_number(&mut self, expr: &Expr) -> Option<u32> {
        let count = self.amount(expr)?;
        let whole = count.fract() == 0.0 && count <= 1e6;
        self.require(whole, expr.span, || {
            format!("{} is not a whole number up to a million", number::plain(count))
        })?;
        Some(count as u32)
    }

    /// A time that is not negative.
    pub fn time(&mut self, expr: &Expr) -> Option<Time> {
        let hours = self.value(expr, Scope::Fixed, 1)?.constant;
        let time = self.exact_time(hours, expr.span)?;
        self.require(time >= Time::ZERO, expr.span, || {
            format!("a time cannot be negative, but this is {time}")
        })?;
        Some(time)
    }

    /// A time that is more than 0.
    pub fn period(&mut self, expr: &Expr) -> Option<Time> {
        let period = self.time(expr)?;
        self.require(!period.is_zero(), expr.span, || "this must be longer than 0".to_owned())?;
        Some(period)
    }

    pub fn exact_time(&mut self, hours: Number, span: Span) -> Option<Time> {
        let time = hours.time().filter(|time| time.hours().abs() <= 1e8);
        self.require(time.is_some(), span, || "this time is more than ten thousand years".to_owned())?;
        time
    }

    /// A plain number that may depend on the batch size.
    pub fn affine(&mut self, expr: &Expr) -> Option<Affine> {
        let value = self.value(expr, Scope::Batch, 0)?;
        Some(Affine { fixed: value.constant.float(), per_size: value.coefficient(Unknown::Size).float() })
    }

    pub fn range<T: PartialOrd>(
        &mut self,
        range: &Range,
        end: impl Fn(&mut Self, &Expr) -> Option<T>,
    ) -> Option<(T, T)> {
        let (low, high) = (end(self, &range.low), end(self, &range.high));
        let (low, high, span) = (low?, high?, range.low.span.to(range.high.span));
        self.require(low <= high, span, || "this range ends before it starts".to_owned())?;
        Some((low, high))
    }

    /// Reports a bad value unless `holds`.
    pub fn require(&mut self, holds: bool, span: Span, message: impl FnOnce() -> String) -> Option<()> {
        if !holds {
            self.error(Code::BadValue, span, message());
        }
        holds.then_some(())
    }

    /// A time if `time_power` is 1, a plain number if it is 0.
    pub fn value(&mut self, expr: &Expr, scope: Scope, time_power: i32) -> Option<Value> {
        let value = self.with_amounts(expr, scope, time_power)?;
        // The weight of an objective's only term has no unit to get wrong.
        let any = scope == Scope::Objective && value.terms.len() == 1;
        self.balance(&value, (!any).then_some(Dimension::PLAIN), expr.span)?;
        Some(value)
    }

    /// As [`Self::value`], but its units of mass and volume are left to the caller.
    pub fn with_amounts(&mut self, expr: &Expr, scope: Scope, time_power: i32) -> Option<Value> {
        let value = self.evaluate(expr, scope)?;
        if value.dates != 0 {
            return self.diagnostics.fail(misplaced_date(expr.span));
        }
        if !value.has_power(time_power) {
            let (message, help) = match (time_power, value.time_power) {
                (0, -1) => ("a rate does not belong here", "multiply it by a time"),
                (0, _) => ("a plain number belongs here, not a time", "leave out the time unit"),
                (_, 0) => ("a time needs a unit", "add `s`, `min`, `h`, `d` or `w`, as in `2 h`"),
                _ => ("this is not a time", "a time can be multiplied or divided by a plain number only"),
            };
            return self
                .diagnostics
                .fail(Diagnostic::error(Code::WrongUnit, message).at(expr.span).help(help));
        }
        self.sane(&value, expr.span)?;
        Some(value)
    }

    pub fn sane(&mut self, value: &Value, span: Span) -> Option<()> {
        let sane =
            value.terms.values().chain([&value.constant]).all(|number| number.float().abs() < LARGEST_NUMBER);
        self.require(sane, span, || {
            "this number is too large for a solver, which needs it below 1e15".to_owned()
        })
    }

    pub fn evaluate(&mut self, expr: &Expr, scope: Scope) -> Option<Value> {
        if self.parameters.depth >= DEEPEST_EXPRESSION {
            let message = format!("parameters and brackets are nested more than {DEEPEST_EXPRESSION} deep");
            return self.diagnostics.fail(Diagnostic::error(Code::TooLarge, message).at(expr.span));
        }
        self.parameters.depth += 1;
        let value = match &expr.value {
            ExprKind::Number(literal) => Some(Value::number(Number::parse(literal))),
            ExprKind::TimeUnit(seconds) => {
                let hours = Number::whole(i128::from(*seconds)).over(Number::whole(3600));
                Some(Value { time_power: 1, ..Value::number(hours) })
            }
            ExprKind::AmountUnit(unit) => Some(Value::amount(*unit, self.amounts.scale.unit(unit.basis()))),
            ExprKind::Date(text) => self.date_value(text, expr.span),
            ExprKind::Name(name) => self.name_value(name, expr.span, scope),
            ExprKind::Quantity(quantity) => self.quantity(quantity, expr.span, scope),
            // Expansion leaves a cell only where it has reported one.
            ExprKind::Cell(..) => None,
            ExprKind::Negate(inner) => self.evaluate(inner, scope).map(Value::negated),
            ExprKind::Chain(first, rest) => {
                let mut result = self.evaluate(first, scope);
                for (operator, operand) in rest {
                    result = result.zip(self.evaluate(operand, scope)).and_then(|(left, right)| {
                        let span = first.span.to(operand.span);
                        left.apply(*operator, right)
                            .map_err(|problem| self.diagnostics.push(problem.at(span)))
                            .ok()
                    });
                }
                result
            }
        };
        self.parameters.depth -= 1;
        value
    }

    /// A parameter keeps its name, as no word is reserved. Only the first measures win over one, in an objective.
    pub fn measure(&self, name: &str, scope: Scope) -> Option<Measure> {
        let measure = *Measure::ALL.iter().find(|measure| measure.keyword() == name)?;
        let is_free = !self.parameters.definitions.contains_key(name);
        let is_meant = match scope {
            Scope::Fixed | Scope::Batch => false,
            Scope::Objective => is_free || measure.hides_a_parameter(),
            Scope::Rule | Scope::WeightedRule => is_free,
        };
        is_meant.then_some(measure)
    }

    fn name_value(&mut self, name: &str, span: Span, scope: Scope) -> Option<Value> {
        let measures = if matches!(scope, Scope::Fixed | Scope::Batch) { &[] } else { Measure::ALL };
        match self.measure(name, scope) {
            Some(measure) if scope == Scope::Objective => {
                return Some(Value::unknown(Unknown::Measure(measure)));
            }
            Some(measure) => {
                let time_power = (measure.is_time() && scope == Scope::Rule).into();
                return Some(Value {
                    time_power,
                    ..Value::unknown(Unknown::Quantity(Quantity::Measure(measure)))
                });
            }
            None => {}
        }
        if name == "size" {
            let misplaced =
                Diagnostic::error(Code::Misplaced, "only `duration`, `cost` and `uses` can depend on `size`");
            return match scope {
                Scope::Batch => Some(Value::unknown(Unknown::Size)),
                _ => self.diagnostics.fail(misplaced.at(span)),
            };
        }
        let Some((&name, &definition)) = self.parameters.definitions.get_key_value(name) else {
            let known = self.parameters.definitions.keys().copied().take(1000);
            let candidates = known.chain(measures.iter().map(|measure| measure.keyword()));
            let problem = match scope {
                Scope::Objective => unknown_measure(name, span),
                _ => unknown_parameter(name, span),
            };
            let batch = (scope == Scope::Batch).then_some("size");
            return self.diagnostics.fail(problem.suggest(name, candidates.chain(batch)));
        };
        match self.parameters.values.get(name).cloned() {
            Some(Evaluation::Done(value)) => value,
            Some(Evaluation::UnderWay) => self.diagnostics.fail(
                Diagnostic::error(Code::Circular, format!("`{name}` is defined in terms of itself")).at(span),
            ),
            None => {
                self.parameters.values.insert(name, Evaluation::UnderWay);
                let value = self.evaluate(&definition.value, Scope::Fixed);
                self.parameters.values.insert(name, Evaluation::Done(value.clone()));
                value
            }
        }
    }
}

pub fn misplaced_date(span: Span) -> Diagnostic {
    Diagnostic::error(Code::WrongUnit, "a date cannot stand here")
        .at(span)
        .help("a date is a point in time; write a length of time as in `2 d`")
}

pub fn measure_names() -> String {
    text::list(Measure::ALL.iter().map(|measure| format!("`{}`", measure.keyword())), "or")
}

fn unknown_measure(name: &str, span: Span) -> Diagnostic {
    let problem =
        Diagnostic::error(Code::UnknownName, format!("there is no objective or parameter `{name}`"));
    problem.at(span).help(format!("choose {}", measure_names()))
}
