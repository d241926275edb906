//! Builds a stream that `heats` or `cools`.

use super::Rule;
use super::cursor::Cursor;
use super::tree::{Expr, Stream};

const ZERO_CELSIUS: f64 = 273.15;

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
