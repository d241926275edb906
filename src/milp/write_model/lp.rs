//! The CPLEX LP format.

use std::io::{self, Write};

use super::chunks;
use super::phrases::Phrases;
use crate::base::Id;
use crate::base::number::push_exact;
use crate::milp::model::{Col, Column, Domain, Model, Product, Relation, RowId};

/// A line breaks once it is this long. With a name of 100 and a number it stays under 256, which CBC needs.
const LINE: usize = 100;

pub fn write(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(if model.maximize { b"Maximize\n obj:\n" } else { b"Minimize\n obj:\n" })?;
    objective(model, out)?;
    out.write_all(b"Subject To\n")?;
    if model.rows.values().all(|row| row.lazy) {
        // GLPK rejects a file with no row.
        writeln!(out, " always(true): 0 {} >= 0", model.name(model.columns[Col::new(0)].name))?;
    }
    rows(model, false, out)?;
    if model.rows.values().any(|row| row.lazy) {
        out.write_all(b"Lazy Constraints\n")?;
        rows(model, true, out)?;
    }
    for &Product { name, value, factors: [x, u] } in &model.products {
        let [value, x, u] = [value, x, u].map(|column| model.name(model.columns[column].name));
        // SCIP reads no minus before the bracket.
        writeln!(out, " {}: - {value} + [ {x} * {u} ] = 0", model.name(name))?;
    }
    let bounded =
        |domain: Domain| domain != Domain::BINARY && (domain.lower, domain.upper) != (0.0, f64::INFINITY);
    columns(model, out, "Bounds", bounded, bounds)?;
    let name = |model: &Model, text: &mut Vec<u8>, column: &Column| model.push_name(text, column.name);
    columns(model, out, "Generals", |domain| domain.integer && domain != Domain::BINARY, name)?;
    columns(model, out, "Binaries", |domain| domain == Domain::BINARY, name)?;
    out.write_all(b"End\n")
}

/// Some readers lose a column that stands in no row, and GLPK rejects an empty objective. A 0 settles both.
fn in_objective(model: &Model) -> impl Fn(&Col) -> bool + Sync + '_ {
    let mut listed = vec![true; model.columns.len()];
    model.columns_of_all_terms().iter().for_each(|column| listed[column.index()] = false);
    if let Some(first) = listed.first_mut() {
        *first |= model.columns.values().all(|column| column.cost == 0.0);
    }
    move |id| model.columns[*id].cost != 0.0 || listed[id.index()]
}

pub fn column_order(model: &Model) -> Vec<Col> {
    let rows = |lazy: bool| model.rows.ids().filter(move |id| model.rows[*id].lazy == lazy);
    let always = rows(false).next().is_none().then_some(Col::new(0));
    let in_rows =
        rows(false).chain(rows(true)).flat_map(|row| written_terms(model, row)).map(|(column, _)| column);
    let mut seen = vec![false; model.columns.len()];
    let appearances = model.columns.ids().filter(in_objective(model)).chain(always).chain(in_rows);
    appearances.filter(|column| !std::mem::replace(&mut seen[column.index()], true)).collect()
}

/// An empty row is `0 x`.
#[inline]
fn written_terms(model: &Model, row: RowId) -> impl Iterator<Item = (Col, f64)> + '_ {
    let terms = model.terms(row);
    let placeholder = (terms.len() == 0).then_some((Col::new(0), 0.0));
    terms.chain(placeholder)
}

fn objective(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    let listed = in_objective(model);
    chunks::write(out, model.columns.len(), |text, range| {
        let mut factors = Phrases::new(factor);
        for column in range.map(Col::new).filter(&listed) {
            factors.push(text, model.columns[column].cost);
            model.push_name(text, model.columns[column].name);
            text.push(b'\n');
        }
    })
}

fn rows(model: &Model, lazy: bool, out: &mut dyn Write) -> io::Result<()> {
    chunks::write(out, model.rows.len(), |text, range| {
        let (mut factors, mut sides) = (Phrases::new(factor), Phrases::new(push_exact));
        for id in range.map(RowId::new).filter(|id| model.rows[*id].lazy == lazy) {
            row(model, text, id, &mut factors);
            sides.push(text, model.rows[id].rhs);
            text.push(b'\n');
        }
    })
}

/// Up to its right-hand side.
#[inline]
fn row(model: &Model, text: &mut Vec<u8>, id: RowId, factors: &mut Phrases) {
    let row = &model.rows[id];
    let mut line_start = text.len();
    text.push(b' ');
    model.push_name(text, row.name);
    text.push(b':');
    let mut wrap = |text: &mut Vec<u8>| {
        if text.len() - line_start >= LINE {
            line_start = text.len();
            text.extend_from_slice(b"\n  ");
        }
    };
    for (column, coefficient) in written_terms(model, id) {
        wrap(text);
        factors.push(text, coefficient);
        model.push_name(text, model.columns[column].name);
    }
    wrap(text);
    match row.relation {
        Relation::AtMost => text.extend_from_slice(b" <= "),
        Relation::AtLeast => text.extend_from_slice(b" >= "),
        Relation::Equal => text.extend_from_slice(b" = "),
    }
}

/// What stands before the name in a term.
fn factor(text: &mut Vec<u8>, coefficient: f64) {
    text.extend_from_slice(if coefficient < 0.0 { b" - " } else { b" + " });
    if coefficient.abs() != 1.0 {
        push_exact(text, coefficient.abs());
        text.push(b' ');
    }
}

/// A section with one line for each column that belongs in it.
fn columns(
    model: &Model,
    out: &mut dyn Write,
    heading: &str,
    belongs: impl Fn(Domain) -> bool + Sync,
    line: impl Fn(&Model, &mut Vec<u8>, &Column) + Sync,
) -> io::Result<()> {
    if !model.columns.values().any(|column| belongs(column.domain)) {
        return Ok(());
    }
    writeln!(out, "{heading}")?;
    chunks::write(out, model.columns.len(), |text, range| {
        for column in
            range.map(|index| &model.columns[Col::new(index)]).filter(|column| belongs(column.domain))
        {
            text.push(b' ');
            line(model, text, column);
            text.push(b'\n');
        }
    })
}

fn bounds(model: &Model, text: &mut Vec<u8>, column: &Column) {
    let Domain { lower, upper, .. } = column.domain;
    if lower != upper && upper.is_finite() {
        match lower.is_finite() {
            true => push_exact(text, lower),
            false => text.extend_from_slice(b"-inf"),
        }
        text.extend_from_slice(b" <= ");
    }
    model.push_name(text, column.name);
    let (relation, value): (&[u8], f64) = match (lower.is_finite(), upper.is_finite()) {
        _ if lower == upper => (b" = ", upper),
        (_, true) => (b" <= ", upper),
        (true, false) => (b" >= ", lower),
        (false, false) => return text.extend_from_slice(b" free"),
    };
    text.extend_from_slice(relation);
    push_exact(text, value);
}
