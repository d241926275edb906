//! Builds the statements of a planner's week: the calendar, pins, and families that run together.

use super::cursor::Cursor;
use super::mistake::Context;
use super::tree::{Expr, Name, Range};
use super::{Rule, property};
use crate::base::Diagnostics;

/// An empty list of units is the whole plant.
#[derive(Clone, Debug)]
pub enum Planning {
    Starts(Expr),
    Shifts { units: Vec<Name>, shifts: Vec<Shift> },
    Closed { units: Vec<Name>, interval: Range },
    Pin(Pin),
    Together { family: Name, partner: Name, both_ways: bool },
}

#[derive(Clone, Debug)]
pub struct Shift {
    /// The first and last day of each run of days.
    pub days: Vec<(Name, Name)>,
    /// The times of day, as written. `None` is the whole day.
    pub hours: Option<(Name, Name)>,
}

#[derive(Clone, Debug)]
pub struct Pin {
    pub product: Name,
    pub stage: Option<Name>,
    pub unit: Name,
    pub at: Expr,
    pub size: Option<Expr>,
}

pub fn statement(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<Planning> {
    let units = line.names().unwrap_or_default();
    Some(match line.rule {
        Rule::starts => Planning::Starts(line.expression()?),
        Rule::shifts => {
            let lines = property::lines(line.child(Rule::shift_block)?, Context::Shifts, diagnostics);
            Planning::Shifts { units, shifts: lines.into_iter().map(shift).collect() }
        }
        Rule::closed => Planning::Closed { units, interval: line.range(Rule::interval)? },
        Rule::pin => Planning::Pin(Pin {
            product: line.name()?,
            stage: line.child(Rule::stage_name).map(|stage| stage.as_name()),
            unit: line.name()?,
            at: line.expression()?,
            size: line.expression(),
        }),
        _ => Planning::Together {
            both_ways: !line.has(Rule::kw_only),
            family: line.name()?,
            partner: line.name()?,
        },
    })
}

fn shift(mut line: Cursor<'_>) -> Shift {
    let hours = ends(&mut line, Rule::clock);
    Shift {
        days: line.children(Rule::days).filter_map(|mut days| ends(&mut days, Rule::word)).collect(),
        hours,
    }
}

/// One child of a kind stands for both ends.
fn ends(owner: &mut Cursor<'_>, rule: Rule) -> Option<(Name, Name)> {
    let first = owner.child(rule)?.as_name();
    Some((first.clone(), owner.child(rule).map_or(first, |last| last.as_name())))
}
