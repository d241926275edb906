//! Builds the statements of sites, blending and pipelines.

use super::cursor::Cursor;
use super::tree::{Property, PropertyKind, StatementKind, Supply};
use super::{Rule, place, property};
use crate::base::Diagnostics;

pub fn statement(mut line: Cursor<'_>, diagnostics: &mut Diagnostics) -> Option<StatementKind> {
    let is_plain = !line.has(Rule::block) && !line.has(Rule::places);
    Some(StatementKind::Supply(match line.rule {
        Rule::pipe if is_plain => {
            return Some(StatementKind::Pipe { from: line.names()?, to: line.names()? });
        }
        Rule::pipe => {
            Supply::Pipe { from: line.names()?, to: line.names()?, body: placed_body(&mut line, diagnostics) }
        }
        Rule::blend => Supply::Pipe {
            to: vec![line.name()?],
            from: line.names()?,
            body: placed_body(&mut line, diagnostics),
        },
        Rule::pipeline => Supply::Pipeline {
            name: line.name()?,
            input: line.name()?,
            body: property::body(&mut line, diagnostics),
        },
        Rule::lane => Supply::Lane {
            from: line.names()?,
            to: line.names()?,
            body: property::body(&mut line, diagnostics),
        },
        _ => Supply::Arrival {
            amount: line.amount()?,
            material: place::material(&mut line)?,
            period: property::period(&mut line),
        },
    }))
}

/// The block of a line, after any places that stand before it.
pub fn placed_body(line: &mut Cursor<'_>, diagnostics: &mut Diagnostics) -> Vec<Property> {
    let places = line.child(Rule::places).and_then(|mut places| {
        Some(Property {
            keyword: places.spanned("at".to_owned()),
            span: places.span,
            value: PropertyKind::At(places.names()?),
        })
    });
    places.into_iter().chain(property::body(line, diagnostics)).collect()
}
