//! Builds the statements of a planner's week: the calendar, pins, and families that run together.

use super::cursor::Cursor;
use super::mistake::Context;
use super::tree::{Name, Pin, Shift, Timetable};
use super::{Rule, property};
use crate::base::Diagnostics;

pub fn statement(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<Timetable> {
    let units = line.names().unwrap_or_default();
    Some(match line.rule {
        Rule::starts => Timetable::Starts(line.expression()?),
        Rule::shifts => {
            let lines = property::lines(line.child(Rule::shift_block)?, Context::Shifts, diagnostics);
            Timetable::Shifts { units, shifts: lines.into_iter().map(shift).collect() }
        }
        Rule::closed => Timetable::Closed { units, interval: line.range(Rule::interval)? },
        Rule::pin => Timetable::Pin(Pin {
            of: line.place()?,
            unit: line.name()?,
            at: line.expression()?,
            size: line.expression(),
        }),
        _ => Timetable::Together {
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
