//! Points in time, which may be dates.

use super::Checker;
use super::evaluate::{Scope, misplaced_date};
use super::number::Number;
use super::value::Value;
use crate::base::date::{self, Date};
use crate::base::{Code, Diagnostic, Span, Time};
use crate::language::syntax::tree::{Expr, ExprKind, StatementKind, Timetable};

impl Checker<'_> {
    /// Must come before any point in time is evaluated.
    pub fn starts(&mut self) {
        let Some(stated) = self.sole("start", |statement| match statement {
            StatementKind::Timetable(Timetable::Starts(date)) => Some(date),
            _ => None,
        }) else {
            return;
        };
        let date = self.evaluate(stated.value, Scope::Fixed).and_then(|value| {
            let seconds = (value.constant.float() * 3600.0).round() as i64;
            let problem = Diagnostic::error(Code::WrongUnit, "`starts` takes a date").help(date::FORM);
            let date = Date::from_seconds(seconds).filter(|_| value.dates == 1);
            date.or_else(|| self.diagnostics.fail(problem.at(stated.value.span)))
        });
        self.start = Some(date);
    }

    pub fn date_value(&mut self, text: &str, span: Span) -> Option<Value> {
        let Some(date) = Date::parse(text) else {
            let problem = Diagnostic::error(Code::BadValue, format!("there is no date `{text}`"));
            return self.diagnostics.fail(problem.at(span).help(date::FORM));
        };
        Some(Value { time_power: 1, dates: 1, ..Value::number(in_hours(date.seconds())) })
    }

    /// A time since the start, or a date.
    pub fn instant(&mut self, expr: &Expr) -> Option<Time> {
        let value = self.evaluate(expr, Scope::Fixed)?;
        if value.time_power == 0 && looks_like_a_date(expr) {
            let problem = Diagnostic::error(Code::Syntax, "this date is not in the ISO form");
            return self.diagnostics.fail(problem.at(expr.span).help(date::FORM));
        }
        if value.dates != 1 {
            return self.time(expr);
        }
        let hours = self.since_start(value, expr.span)?.constant;
        self.exact_time(hours, expr.span)
    }

    /// A date becomes the time since the start. Any other value stays as it is.
    pub fn since_start(&mut self, value: Value, span: Span) -> Option<Value> {
        let start = match value.dates {
            0 => return Some(value),
            1 => self.start_for("a date", span)?,
            _ => return self.diagnostics.fail(misplaced_date(span)),
        };
        let constant = value.constant.plus(in_hours(-start.seconds()));
        self.require(constant.float() >= 0.0, span, || {
            let hint = match constant.float() > -24.0 {
                true => "; a date with no time of day means 00:00",
                false => "",
            };
            format!("this is before the plant starts on {start}{hint}")
        })?;
        Some(Value { constant, dates: 0, ..value })
    }

    /// The date of time 0, for something that needs it.
    pub fn start_for(&mut self, what: &str, span: Span) -> Option<Date> {
        if self.start.is_none() {
            let message = format!("{what} needs to know when the plant starts");
            self.error_with_help(
                Code::Missing,
                span,
                message,
                "add a line such as `starts 2027-01-04 06:00`",
            );
        }
        self.start?
    }
}

fn in_hours(seconds: i64) -> Number {
    Number::whole(seconds.into()).over(Number::whole(3600))
}

/// `4/1/2027` and `2027-1-4` read as arithmetic.
fn looks_like_a_date(expr: &Expr) -> bool {
    let is_number = |expr: &Expr| matches!(expr.value, ExprKind::Number(_));
    matches!(&expr.value, ExprKind::Chain(first, rest)
        if matches!(&rest[..], [(a, second), (b, third)] if a == b && [first, second, third].into_iter().all(is_number)))
}
