//! The unit of mass and the unit of volume that a plant is held and reported in.

use std::collections::BTreeSet;

use crate::base::{AmountUnit, Basis, Code, Diagnostic, Diagnostics, Span};
use crate::language::check::duplicate;
use crate::language::syntax::tree::{Expr, ExprKind, Operator, Parameter, Statement, StatementKind};
use crate::language::syntax::walk::{self, Visitor, Walk};

pub struct Scale {
    /// By `amounts in`.
    pub declared: Vec<AmountUnit>,
    used: BTreeSet<AmountUnit>,
}

impl Scale {
    /// Also takes the `t` of `0.4 h/t` for a unit, unless it is a parameter.
    pub fn of(
        statements: &mut Vec<Statement>,
        overrides: &mut [Parameter],
        diagnostics: &mut Diagnostics,
    ) -> Scale {
        let mut declared: Vec<(AmountUnit, Span)> = Vec::new();
        let mut finder = Finder::default();
        for statement in statements.iter() {
            match &statement.value {
                StatementKind::Parameter(parameter) => {
                    finder.parameters.extend([parameter.name.value.clone()])
                }
                StatementKind::Amounts(units) => {
                    declared.extend(units.iter().map(|unit| (*unit, statement.span)))
                }
                _ => {}
            }
        }
        declared.sort();
        declared.dedup_by(|(unit, span), (first, first_span)| {
            if unit.basis() == first.basis() && unit != first {
                let message = format!("amounts cannot be in both {first} and {unit}");
                let problem = match span == first_span {
                    true => Diagnostic::error(Code::Duplicate, message).at(*span),
                    false => duplicate(message, *first_span.min(span), *first_span.max(span)),
                };
                diagnostics.push(problem.help("name one unit of mass and one of volume at most"));
            }
            unit.basis() == first.basis()
        });
        statements.walk(&mut finder);
        overrides.iter_mut().for_each(|setting| setting.value.walk(&mut finder));
        Scale { declared: declared.into_iter().map(|(unit, _)| unit).collect(), used: finder.used }
    }

    pub fn has_units(&self) -> bool {
        !self.declared.is_empty() || !self.used.is_empty()
    }

    /// The declared unit, else the only one that the plant uses, else kg or L.
    pub fn unit(&self, basis: Basis) -> AmountUnit {
        let declared = self.declared.iter().find(|unit| unit.basis() == basis);
        let mut used = self.used.iter().filter(|unit| unit.basis() == basis);
        let only = used.next().filter(|_| used.next().is_none());
        let usual = if basis == Basis::Mass { AmountUnit::Kilogram } else { AmountUnit::Litre };
        declared.or(only).copied().unwrap_or(usual)
    }
}

#[derive(Default)]
struct Finder {
    parameters: BTreeSet<String>,
    used: BTreeSet<AmountUnit>,
}

impl Visitor for Finder {
    fn expression(&mut self, expr: &mut Expr) {
        match &mut expr.value {
            ExprKind::AmountUnit(unit) => self.used.extend([*unit]),
            ExprKind::Chain(_, rest) => {
                for (_, divisor) in rest.iter_mut().filter(|(operator, _)| *operator == Operator::Divide) {
                    if let ExprKind::Name(name) = &divisor.value
                        && let Some(unit) =
                            AmountUnit::parse(name).filter(|_| !self.parameters.contains(name))
                    {
                        divisor.value = ExprKind::AmountUnit(unit);
                    }
                }
            }
            _ => {}
        }
        walk::expression_parts(expr, self);
    }
}
