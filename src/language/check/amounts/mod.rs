//! Amounts with units.
//!
//! Every mass is converted to one unit and every volume to another as it is evaluated. Each place that gives an amount
//! of something also leaves a claim about what that thing is measured by, and `settle` reports the claims that conflict.

mod scale;
mod settle;
#[cfg(test)]
mod tests;

use super::Checker;
use super::dimension::Dimension;
use super::evaluate::Scope;
use super::value::{Unknown, Value};
use crate::base::{Basis, Code, Span};
use crate::language::syntax::tree::{Expr, Kind};
use crate::plant::{Measure, Quantity};
pub use scale::Scale;

/// Something that has amounts, by its name.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Holder {
    Material(String),
    /// Of the batches of a task.
    Size(String),
    Tank(String),
    Throughput,
}

struct Claim {
    holder: Holder,
    what: Claimed,
    span: Span,
}

enum Claimed {
    /// `None` is by the piece. With the units that were written, as in [`Value::written`].
    Measured(Option<Basis>, u8),
    /// It has a number with no unit.
    Plain,
    Like(Holder),
}

pub struct Amounts {
    pub scale: Scale,
    /// What `size` is the size of. `None` where it is not stated, and so is 1 batch.
    pub batch: Option<Holder>,
    claims: Vec<Claim>,
}

impl Amounts {
    pub fn new(scale: Scale) -> Self {
        Self { scale, batch: None, claims: Vec::new() }
    }

    fn claim(&mut self, holder: &Holder, what: Claimed, span: Span) {
        if self.scale.has_units() {
            self.claims.push(Claim { holder: holder.clone(), what, span });
        }
    }
}

impl Checker<'_> {
    /// A stock, a capacity or a size: not negative.
    pub fn amount_of(&mut self, holder: &Holder, expr: &Expr) -> Option<f64> {
        self.fraction_of(holder, None, expr)
    }

    /// An amount of `holder` for each one of `per`: not negative.
    pub fn fraction_of(&mut self, holder: &Holder, per: Option<&Holder>, expr: &Expr) -> Option<f64> {
        let value = self.with_amounts(expr, Scope::Fixed, 0)?;
        if !value.is_bare_zero() {
            self.relate(holder, per, value.dimension, value.written, expr.span)?;
        }
        self.not_negative(value.constant.float(), expr.span)
    }

    /// Money for each one of `holder`.
    pub fn price_of(&mut self, holder: &Holder, expr: &Expr) -> Option<f64> {
        let value = self.with_amounts(expr, Scope::Fixed, 0)?;
        if matches!(value.dimension.as_ratio(), Some((Some(_), _))) {
            let message = format!("a price belongs here, not {}", value.dimension.describe());
            self.error_with_help(Code::WrongUnit, expr.span, message, "write it as in `10 per kg`");
            return None;
        }
        if !value.is_bare_zero() {
            self.relate(holder, None, -value.dimension, value.written, expr.span)?;
        }
        Some(value.constant.float())
    }

    /// A price that is not negative.
    pub fn cost_of(&mut self, holder: &Holder, expr: &Expr) -> Option<f64> {
        let cost = self.price_of(holder, expr)?;
        self.not_negative(cost, expr.span)
    }

    /// A flow that states no fraction.
    pub fn whole_of(&mut self, holder: &Holder, per: Option<&Holder>, span: Span) {
        self.relate(holder, per, Dimension::PLAIN, 0, span);
    }

    /// Claims what makes every part of a sum have one dimension: `wanted`, or any if that is `None`.
    pub fn balance(&mut self, value: &Value, wanted: Option<Dimension>, span: Span) -> Option<()> {
        let (mut fixed, mut held) = (Vec::new(), Vec::new());
        if !value.constant.is_zero() {
            fixed.push(value.dimension);
        }
        for (unknown, _) in value.terms.iter().filter(|(_, coefficient)| !coefficient.is_zero()) {
            match self.holder(*unknown) {
                Some(holder) => held.push((holder, value.dimension_of(*unknown))),
                None => fixed.push(value.dimension_of(*unknown)),
            }
        }
        let Some(whole) = wanted.or(fixed.first().copied()) else {
            let Some(((first, factor), rest)) = held.split_first() else { return Some(()) };
            return rest
                .iter()
                .try_for_each(|(other, own)| self.relate(other, Some(first), *factor - *own, 0, span));
        };
        if let Some(odd) = fixed.into_iter().find(|part| *part != whole) {
            let message = format!("{} does not belong here", odd.describe());
            let help = "only materials, tanks and stated sizes have amounts with units";
            self.error_with_help(Code::WrongUnit, span, message, help);
            return None;
        }
        held.iter()
            .try_for_each(|(holder, factor)| self.relate(holder, None, whole - *factor, value.written, span))
    }

    fn holder(&self, unknown: Unknown) -> Option<Holder> {
        use crate::base::Id;
        match unknown {
            Unknown::Size => self.amounts.batch.clone(),
            Unknown::Measure(Measure::Throughput) => Some(Holder::Throughput),
            Unknown::Quantity(Quantity::Amount(material) | Quantity::Stock(material, _)) => {
                Some(Holder::Material(self.names.of(Kind::Material)[material.index()].name.value.clone()))
            }
            _ => None,
        }
    }

    /// Claims that `holder`, over `per` if there is one, has a dimension.
    fn relate(
        &mut self,
        holder: &Holder,
        per: Option<&Holder>,
        dimension: Dimension,
        written: u8,
        span: Span,
    ) -> Option<()> {
        match (dimension.as_ratio(), per) {
            (Some((None, None)), None) => self.amounts.claim(holder, Claimed::Plain, span),
            (Some((None, None)), Some(per)) => self.amounts.claim(holder, Claimed::Like(per.clone()), span),
            (Some((above, None)), None) => {
                self.amounts.claim(holder, Claimed::Measured(above, written), span)
            }
            (Some((above, below)), Some(per)) => {
                self.amounts.claim(holder, Claimed::Measured(above, written), span);
                self.amounts.claim(per, Claimed::Measured(below, written), span);
            }
            _ => {
                let message = format!("this makes {holder} {}", dimension.describe());
                let help = match dimension.as_ratio() {
                    Some((Some(_), Some(_))) => {
                        "only a fraction can have such a unit, in a task with a `size`"
                    }
                    _ => "an amount is a mass or a volume, as in `5 t`, `10 per kg` or `size / 1 m3`",
                };
                self.error_with_help(Code::WrongUnit, span, message, help);
                return None;
            }
        }
        Some(())
    }
}

impl std::fmt::Display for Holder {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Holder::Material(name) => write!(f, "an amount of {name}"),
            Holder::Size(task) => write!(f, "the size of {task}"),
            Holder::Tank(name) => write!(f, "what {name} holds"),
            Holder::Throughput => f.write_str("the throughput"),
        }
    }
}
