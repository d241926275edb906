//! Builds the statements of heat exchange, operating modes and reserve.

use super::cursor::Cursor;
use super::tree::{Energy, Expr, Stream};
use super::{Rule, property};
use crate::base::Diagnostics;

const ZERO_CELSIUS: f64 = 273.15;

pub fn statement(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<Energy> {
    let body = property::body(&mut line, diagnostics);
    Some(match line.rule {
        Rule::transition => Energy::Transition { from: line.names()?, to: line.names()?, body },
        Rule::reserve => Energy::Reserve { source: line.name()?, is_turbine: line.has(Rule::kw_from), body },
        _ => Energy::HeatExchange(body),
    })
}

pub fn stream(keyword: &str, mut line: Cursor<'_>) -> Option<Stream> {
    let megajoules = match line.child(Rule::heat_unit).map(|unit| unit.text) {
        Some("kJ/K") => 1e-3,
        Some("GJ/K") => 1e3,
        Some("kWh/K") => 3.6,
        Some("MWh/K") => 3600.0,
        _ => 1.0,
    };
    Some(Stream {
        is_cooled: keyword == "cools",
        name: line.name(),
        temperatures: [temperature(&mut line)?, temperature(&mut line)?],
        heat_capacity: (line.expression()?, megajoules),
        during: line.range(Rule::range),
    })
}

fn temperature(line: &mut Cursor<'_>) -> Option<(Expr, f64)> {
    let mut stated = line.child(Rule::temperature)?;
    let is_kelvin = stated.child(Rule::degrees).is_some_and(|unit| unit.text == "K");
    Some((stated.expression()?, if is_kelvin { -ZERO_CELSIUS } else { 0.0 }))
}
