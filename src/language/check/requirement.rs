//! `require`: conditions become `and` and `or` over inequalities.

use super::Checker;
use super::evaluate::Scope;
use super::job::Step;
use super::material::has_no_stock;
use super::number::Number;
use super::value::{Unknown, Value};
use crate::base::{Code, Diagnostic, Span, Time};
use crate::language::syntax::tree::{self, Comparator, Expr, ExprKind, Name, Operator, Place, StatementKind};
use crate::plant::{Condition, Inequality, JobId, Lots, Measure, Plant, Quantity, Requirement, TaskId};

/// "Less than" has no best value, so it means less by this much, or by [`MARGIN_SHARE`] of the limit if that is more.
const MARGIN: f64 = 1e-3;
const MARGIN_SHARE: f64 = 1e-5;

impl Checker<'_> {
    pub fn requirements(&mut self, plant: &mut Plant) {
        for statement in self.statements {
            if let &StatementKind::Require { ref condition, in_each_period } = &statement.value {
                if in_each_period && !self.has_periods() {
                    self.error_with_help(
                        Code::Missing,
                        statement.span,
                        "the plant has no periods",
                        "add a line such as `periods of 1 w`",
                    );
                }
                let condition = self.condition(condition, true);
                plant.requirements.extend(condition.map(|condition| Requirement {
                    condition,
                    span: statement.span,
                    holds_a_rank: false,
                    in_each_period,
                }));
            }
        }
        let mut requirements = std::mem::take(&mut plant.requirements);
        requirements.sort_by_cached_key(|rule| plant.describe_condition(&rule.condition));
        plant.requirements = requirements;
        for (quantity, span) in plant.quantities() {
            self.has_a_value(plant, quantity, span);
        }
    }

    /// The condition if `affirmed`, else its negation.
    fn condition(&mut self, condition: &tree::Condition, affirmed: bool) -> Option<Condition> {
        let (parts, all) = match condition {
            tree::Condition::Compare(left, comparator, right) => {
                return self.comparison(left, *comparator, right, affirmed);
            }
            tree::Condition::Not(inner) => return self.condition(inner, !affirmed),
            tree::Condition::All(parts) => (parts, affirmed),
            tree::Condition::Any(parts) => (parts, !affirmed),
        };
        let parts: Vec<Option<Condition>> = parts.iter().map(|part| self.condition(part, affirmed)).collect();
        Some(join(all, parts.into_iter().collect::<Option<_>>()?))
    }

    fn comparison(
        &mut self,
        left: &Expr,
        comparator: Comparator,
        right: &Expr,
        affirmed: bool,
    ) -> Option<Condition> {
        let span = left.span.to(right.span);
        let scope =
            if self.is_weighted(left) || self.is_weighted(right) { Scope::WeightedRule } else { Scope::Rule };
        let (left, right) = self.evaluate(left, scope).zip(self.evaluate(right, scope))?;
        let (left, right) = self.since_start(left, span).zip(self.since_start(right, span))?;
        let excess = left
            .apply(Operator::Subtract, right)
            .map_err(|problem| self.diagnostics.push(problem.at(span)))
            .ok()?;
        self.sane(&excess, span)?;
        self.balance(&excess, None, span)?;
        let decided = excess.terms.values().any(|coefficient| !coefficient.is_zero());
        self.require(decided, span, || "this compares nothing that a schedule decides".to_owned())?;
        let side = |below: bool, strictly: bool| {
            inequality(if below { excess.clone() } else { excess.clone().negated() }, strictly)
        };
        Some(match comparator {
            Comparator::AtMost => side(affirmed, !affirmed),
            Comparator::AtLeast => side(!affirmed, !affirmed),
            Comparator::Less => side(affirmed, affirmed),
            Comparator::Greater => side(!affirmed, affirmed),
            Comparator::Equal | Comparator::Unequal => {
                let equal = (comparator == Comparator::Equal) == affirmed;
                join(equal, vec![side(true, !equal), side(false, !equal)])
            }
        })
    }

    /// Whether it has a measure that is no time.
    fn is_weighted(&self, expr: &Expr) -> bool {
        match &expr.value {
            ExprKind::Name(name) => self.measure(name, Scope::Rule).is_some_and(|measure| !measure.is_time()),
            ExprKind::Negate(inner) => self.is_weighted(inner),
            ExprKind::Chain(first, rest) => {
                self.is_weighted(first) || rest.iter().any(|(_, part)| self.is_weighted(part))
            }
            _ => false,
        }
    }

    /// The value of `batches of Heating` and the like.
    pub fn quantity(&mut self, quantity: &tree::Quantity, span: Span, scope: Scope) -> Option<Value> {
        if !matches!(scope, Scope::Rule | Scope::WeightedRule) {
            self.error(Code::Misplaced, span, "only `require` can speak of what the schedule decides");
            return None;
        }
        let quantity = match quantity {
            tree::Quantity::Batches { of, on: None } => Quantity::Batches(*self.tasks_at(of)?.first()?, None),
            tree::Quantity::Batches { of, on: Some(unit) } => return self.batches_on(of, unit),
            tree::Quantity::Amount(material) => Quantity::Amount(self.resolve(material)?),
            tree::Quantity::Stock { of, at: Some(time) } => {
                Quantity::Stock(self.resolve(of)?, self.instant(time)?)
            }
            tree::Quantity::Stock { of, at: None } => {
                Quantity::Stock(self.resolve(of)?, self.horizon().value)
            }
            tree::Quantity::Start(of) => Quantity::Start(*self.stages_at(of)?.first()?),
            tree::Quantity::End(of) => Quantity::End(*self.stages_at(of)?.last()?),
        };
        Some(Value { time_power: quantity.is_time().into(), ..Value::unknown(Unknown::Quantity(quantity)) })
    }

    /// For a job, those of all its stages and holds there.
    fn batches_on(&mut self, of: &Place, on: &Name) -> Option<Value> {
        let (tasks, unit) = self.tasks_at(of).zip(self.resolve(on))?;
        let steps =
            self.names.find(&of.product).filter(|_| of.stage.is_none()).map(|job: JobId| &self.steps[job]);
        let here = |steps: &Vec<Step>| {
            steps.iter().filter(|step| step.units.contains(&unit)).map(|step| step.task).collect()
        };
        let tasks: Vec<TaskId> = steps.map_or(tasks, here);
        if tasks.is_empty() {
            let message = format!("no stage of {} runs on {}", of.product.value, on.value);
            return self
                .diagnostics
                .fail(Diagnostic::error(Code::Contradiction, message).at(of.product.span.to(on.span)));
        }
        let terms = tasks
            .into_iter()
            .map(|task| (Unknown::Quantity(Quantity::Batches(task, Some(unit))), Number::ONE));
        Some(Value { terms: terms.collect(), ..Value::number(Number::ZERO) })
    }

    fn stages_at(&mut self, place: &Place) -> Option<Vec<TaskId>> {
        self.resolve::<JobId>(&place.product)?;
        self.tasks_at(place)
    }

    fn has_a_value(&mut self, plant: &Plant, quantity: Quantity, span: Span) {
        match quantity {
            Quantity::Batches(task, Some(unit))
                if plant.recipe(task, unit).is_none() && !self.diagnostics.has_errors() =>
            {
                let message =
                    format!("{} does not run on {}", plant.tasks[task].name, plant.units[unit].name);
                self.error(Code::Contradiction, span, message);
            }
            Quantity::Stock(material, _) if plant.materials[material].bought => {
                self.diagnostics.push(has_no_stock(&plant.materials[material], "a rule").at(span));
            }
            Quantity::Stock(_, time) => self.within_horizon("the stock at", time, span, plant.horizon),
            Quantity::Start(stage) | Quantity::End(stage)
                if let Some(job) = plant.job_of(stage).filter(|job| job.lots != Lots::exactly(1)) =>
            {
                let lots = match job.lots {
                    Lots { least, most } if least < most => format!("{least} to {most}"),
                    Lots { most, .. } => most.to_string(),
                };
                let message = format!("{} has {lots} lots, so it has no one start and end", job.name);
                self.error_with_help(
                    Code::Contradiction,
                    span,
                    message,
                    "declare the lot that you mean as a job of its own",
                );
            }
            _ => {}
        }
    }
}

/// `and` if `all`, else `or`, with no needless nesting.
fn join(all: bool, parts: Vec<Condition>) -> Condition {
    let flatten = |part: Condition| match (part, all) {
        (Condition::All(inner), true) | (Condition::Any(inner), false) => inner,
        (other, _) => vec![other],
    };
    match <[Condition; 1]>::try_from(parts.into_iter().flat_map(flatten).collect::<Vec<_>>()) {
        Ok([only]) => only,
        Err(parts) if all => Condition::All(parts),
        Err(parts) => Condition::Any(parts),
    }
}

/// `excess <= 0`, or `excess < 0`.
fn inequality(excess: Value, strictly: bool) -> Condition {
    let terms = excess.terms.iter().filter_map(|(unknown, coefficient)| match unknown {
        Unknown::Quantity(quantity) if !coefficient.is_zero() => Some((*quantity, coefficient.float())),
        _ => None,
    });
    let (terms, limit): (Vec<(Quantity, f64)>, f64) = (terms.collect(), 0.0 - excess.constant.float());
    let whole = terms.iter().all(|(quantity, coefficient)| {
        matches!(quantity, Quantity::Batches(..)) && coefficient.fract() == 0.0
    });
    let limit = match (strictly, whole) {
        (false, _) => limit,
        (true, true) => limit.ceil() - 1.0,
        (true, false) => limit - MARGIN.max(MARGIN_SHARE * limit.abs()),
    };
    let difference = match terms[..] {
        [(Quantity::Measure(Measure::Makespan), coefficient)] => coefficient == 1.0,
        [(a, coefficient)] => a.is_instant() && coefficient.abs() == 1.0,
        [(a, first), (b, second)] => {
            a.is_instant() && b.is_instant() && first.abs() == 1.0 && first == -second
        }
        _ => false,
    };
    let lag =
        excess.constant.time().filter(|_| difference && !strictly).map(|time| time.max(Time::ZERO - time));
    Condition::Holds(Inequality { terms, limit, lag })
}
