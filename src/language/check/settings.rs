//! The statements that a plant has at most one of: name, horizon and objective.

use super::evaluate::{Scope, measure_names};
use super::value::Unknown;
use super::{Checker, duplicate};
use crate::base::spelled_date::DateOrder;
use crate::base::{Code, Diagnostic, Span, Spanned, Time};
use crate::language::syntax::tree::{Expr, Rank, StatementKind};
use crate::plant::{Measure, Objective, Sense};

impl<'t> Checker<'t> {
    pub fn plant_name(&mut self) -> Option<String> {
        let name =
            self.sole("name", |s| if let StatementKind::Plant(name) = s { Some(name) } else { None })?;
        Some(name.value.value.clone())
    }

    /// 0 stands in for a horizon that is missing or wrong.
    pub fn horizon(&mut self) -> Spanned<Time> {
        let Some(stated) =
            self.sole("horizon", |s| if let StatementKind::Horizon(e) = s { Some(e) } else { None })
        else {
            self.missing("horizon", "add a line such as `horizon 10 h`");
            return Spanned { value: Time::ZERO, span: Span::default() };
        };
        let end = self.instant(stated.value);
        self.require(end != Some(Time::ZERO), stated.value.span, || "this must be longer than 0".to_owned());
        Spanned { value: end.unwrap_or_default(), span: stated.span }
    }

    pub fn date_order(&mut self) -> Option<DateOrder> {
        Some(
            self.sole("order of dates", |s| {
                if let StatementKind::Dates(order) = s { Some(*order) } else { None }
            })?
            .value,
        )
    }

    pub fn within_horizon(&mut self, what: &str, time: Time, span: Span, horizon: Spanned<Time>) {
        if time > horizon.value && !horizon.value.is_zero() {
            let message = format!("{what} {time} is beyond the horizon of {}", horizon.value);
            let problem = Diagnostic::error(Code::Contradiction, message).at(span);
            self.diagnostics.push(problem.label(horizon.span, "the horizon"));
        }
    }

    /// The first rank, and the later ones.
    pub fn objective(&mut self) -> (Objective, Vec<Objective>) {
        let stated = self
            .sole("objective", |s| if let StatementKind::Objective(ranks) = s { Some(ranks) } else { None });
        let Some(Spanned { value: stated, span }) = stated else {
            self.missing("objective", "add a line such as `maximize profit` or `minimize makespan`");
            return (
                Objective { sense: Sense::Minimize, terms: Vec::new(), span: Span::default() },
                Vec::new(),
            );
        };
        let mut ranks: Vec<Objective> = Vec::new();
        for (position, Rank { maximize, goal }) in stated.iter().enumerate() {
            let sense = if *maximize { Sense::Maximize } else { Sense::Minimize };
            let rank = Objective { sense, terms: self.weights(sense, goal).unwrap_or_default(), span };
            if let Some(twin) =
                ranks.iter().position(|other| other.terms == rank.terms && !rank.terms.is_empty())
            {
                let message = format!("rank {} of the objective repeats rank {}", position + 1, twin + 1);
                self.diagnostics.push(duplicate(message, stated[twin].goal.span, goal.span));
            }
            ranks.push(rank);
        }
        (ranks.remove(0), ranks)
    }

    fn weights(&mut self, sense: Sense, goal: &Expr) -> Option<Vec<(Measure, f64)>> {
        let value = self.value(goal, Scope::Objective, 0)?;
        let weights = Measure::ALL
            .iter()
            .map(|&measure| (measure, value.coefficient(Unknown::Measure(measure)).float()));
        let terms: Vec<(Measure, f64)> = weights.filter(|(_, weight)| *weight != 0.0).collect();
        self.require(!terms.is_empty() && value.constant.is_zero(), goal.span, || {
            format!("an objective is {}, or a weighted sum of them", measure_names())
        })?;
        for (measure, _) in
            terms.iter().filter(|(measure, weight)| (measure.sense() == sense) != (*weight > 0.0))
        {
            let (name, right) = (measure.keyword(), measure.sense().keyword());
            let help = format!("write `{right} {name}`, or change the sign of its weight");
            self.error_with_help(
                Code::Contradiction,
                goal.span,
                format!("this asks for the worst {name}"),
                help,
            );
        }
        Some(terms)
    }

    /// The first statement that `pick` takes. Any further one is an error.
    pub fn sole<T>(
        &mut self,
        what: &str,
        pick: impl Fn(&'t StatementKind) -> Option<T>,
    ) -> Option<Spanned<T>> {
        let mut found =
            self.statements.iter().filter_map(|s| Some(Spanned { value: pick(&s.value)?, span: s.span }));
        let first = found.next()?;
        for again in found {
            self.diagnostics.push(duplicate(
                format!("the plant already has its {what}"),
                first.span,
                again.span,
            ));
        }
        Some(first)
    }

    fn missing(&mut self, what: &str, help: &str) {
        self.error_with_help(Code::Missing, Span::default(), format!("the plant has no {what}"), help);
    }
}
