//! Builds the statements of sites, blending and pipelines.

use super::cursor::Cursor;
use super::tree::{Name, Property, PropertyKind, Quality, Range, StatementKind, Supply, local_name};
use super::{Rule, property};
use crate::base::Diagnostics;

pub fn statement(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<StatementKind> {
    let is_plain = !line.has(Rule::block) && !line.has(Rule::places);
    Some(StatementKind::Supply(match line.rule {
        Rule::pipe if is_plain => return Some(StatementKind::Pipe { from: line.names()?, to: line.names()? }),
        Rule::pipe => Supply::Pipe { from: line.names()?, to: line.names()?, body: placed_body(&mut line, diagnostics) },
        Rule::blend => Supply::Pipe { to: vec![line.name()?], from: line.names()?, body: placed_body(&mut line, diagnostics) },
        Rule::pipeline => Supply::Pipeline { name: line.name()?, input: line.name()?, body: property::body(&mut line, diagnostics) },
        Rule::lane => Supply::Lane { from: line.names()?, to: line.names()?, body: property::body(&mut line, diagnostics) },
        _ => Supply::Arrival { amount: line.amount()?, material: material(&mut line)?, period: property::period(&mut line) },
    }))
}

/// The block of a line, after any places that stand before it.
pub fn placed_body(line: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Vec<Property> {
    let places = line.child(Rule::places).and_then(|mut places| {
        Some(Property { keyword: places.spanned("at".to_owned()), span: places.span, value: PropertyKind::At(places.names()?) })
    });
    places.into_iter().chain(property::body(line, diagnostics)).collect()
}

/// The next name, with any place that follows it.
pub fn material(line: &mut Cursor<'_>) -> Option<Name> {
    let name = line.name()?;
    Some(match line.child(Rule::at_place).or_else(|| line.child(Rule::to_place)).and_then(|mut place| place.name()) {
        Some(place) => Name { value: local_name(&name.value, &place.value), span: name.span.to(place.span) },
        None => name,
    })
}

pub fn quality(mut line: Cursor<'_>) -> Option<Quality> {
    let name = line.name()?;
    let (least, most) = match line.child(Rule::limit).map(|limit| limit.text) {
        Some("<=" | "≤") => (None, line.expression()),
        Some(_) => (line.expression(), None),
        None => line.range(Rule::range).map(|Range { low, high }| (Some(low), Some(high)))?,
    };
    Some(Quality { name, least, most })
}
