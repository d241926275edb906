//! Builds the statements of heat exchange, operating modes and reserve.

use super::cursor::Cursor;
use super::tree::Energy;
use super::{Rule, property};
use crate::base::Diagnostics;

pub fn statement(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<Energy> {
    let body = property::body(&mut line, diagnostics);
    Some(match line.rule {
        Rule::transition => Energy::Transition { from: line.names()?, to: line.names()?, body },
        Rule::reserve => Energy::Reserve { source: line.name()?, is_turbine: line.has(Rule::kw_from), body },
        _ => Energy::HeatExchange(body),
    })
}
