//! The free MPS format. It always minimises, as readers disagree on `OBJSENSE`.

use std::io::{self, Write};

use super::phrases::Phrases;
use super::{NEGATED, chunks};
use crate::base::Id;
use crate::base::number::push_exact;
use crate::milp::model::{Col, Column, Domain, Model, Relation, RowId};

pub fn write(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    if model.products.is_empty() {
        linear(model, out)?;
    } else {
        linear(&model.with_product_rows(), out)?;
    }
    for product in &model.products {
        let [x, u] = product.factors.map(|column| model.name(model.columns[column].name));
        writeln!(out, "QCMATRIX {}\n {x} {u} 0.5\n {u} {x} 0.5", model.name(product.name))?;
    }
    out.write_all(b"ENDATA\n")
}

fn linear(model: &Model, out: &mut dyn Write) -> io::Result<()> {
    if model.maximize {
        writeln!(out, "* {NEGATED}")?;
    }
    out.write_all(b"NAME plant FREE\nROWS\n N obj\n")?;
    rows(model, false, out)?;
    if model.rows.values().any(|row| row.lazy) {
        out.write_all(b"LAZYCONS\n")?;
        rows(model, true, out)?;
    }
    out.write_all(b"COLUMNS\n")?;
    let matrix = ByColumn::new(model);
    chunks::write(out, model.columns.len(), |text, range| {
        let mut values = Phrases::new(value);
        range.for_each(|index| entries(model, &matrix, text, &mut values, index));
    })?;
    out.write_all(b"RHS\n")?;
    chunks::write(out, model.rows.len(), |text, range| {
        for row in range.map(|index| &model.rows[RowId::new(index)]).filter(|row| row.rhs != 0.0) {
            text.extend_from_slice(b" RHS ");
            model.push_name(text, row.name);
            value(text, row.rhs);
        }
    })?;
    out.write_all(b"BOUNDS\n")?;
    chunks::write(out, model.columns.len(), |text, range| {
        range.for_each(|index| bounds(model, text, &model.columns[Col::new(index)]));
    })
}

fn rows(model: &Model, lazy: bool, out: &mut dyn Write) -> io::Result<()> {
    chunks::write(out, model.rows.len(), |text, range| {
        for row in range.map(|index| &model.rows[RowId::new(index)]).filter(|row| row.lazy == lazy) {
            text.extend_from_slice(match row.relation {
                Relation::AtMost => b" L ",
                Relation::AtLeast => b" G ",
                Relation::Equal => b" E ",
            });
            model.push_name(text, row.name);
            text.push(b'\n');
        }
    })
}

/// The terms, sorted by column.
struct ByColumn {
    starts: Vec<u32>,
    rows: Vec<RowId>,
    values: Vec<f64>,
}

impl ByColumn {
    fn new(model: &Model) -> Self {
        // Counted two places up and filled one place up, each entry ends as the start of its column.
        let mut starts = vec![0_u32; model.columns.len() + 2];
        model.columns_of_all_terms().iter().for_each(|column| starts[column.index() + 2] += 1);
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let (mut rows, mut values) = (vec![RowId::new(0); total as usize], vec![0.0; total as usize]);
        for row in model.rows.ids() {
            for (column, coefficient) in model.terms(row) {
                let next = &mut starts[column.index() + 1];
                (rows[*next as usize], values[*next as usize]) = (row, coefficient);
                *next += 1;
            }
        }
        Self { starts, rows, values }
    }
}

fn entries(model: &Model, matrix: &ByColumn, text: &mut Vec<u8>, values: &mut Phrases, index: usize) {
    let integer = |index: usize| index < model.columns.len() && model.columns[Col::new(index)].domain.integer;
    let column = &model.columns[Col::new(index)];
    if integer(index) && !index.checked_sub(1).is_some_and(integer) {
        text.extend_from_slice(b" MARKER 'MARKER' 'INTORG'\n");
    }
    let begin_line = |text: &mut Vec<u8>| {
        text.push(b' ');
        model.push_name(text, column.name);
        text.push(b' ');
    };
    let terms = matrix.starts[index] as usize..matrix.starts[index + 1] as usize;
    if column.cost != 0.0 || terms.is_empty() {
        begin_line(text);
        text.extend_from_slice(b"obj");
        values.push(text, if model.maximize { -column.cost } else { column.cost });
    }
    for term in terms {
        begin_line(text);
        model.push_name(text, model.rows[matrix.rows[term]].name);
        values.push(text, matrix.values[term]);
    }
    if integer(index) && !integer(index + 1) {
        text.extend_from_slice(b" MARKER 'MARKER' 'INTEND'\n");
    }
}

/// An integer column always gets an upper bound, or readers make it binary.
fn bounds(model: &Model, text: &mut Vec<u8>, column: &Column) {
    let Domain { lower, upper, integer } = column.domain;
    let mut bound = |kind: &[u8; 8], number: Option<f64>| {
        text.extend_from_slice(kind);
        model.push_name(text, column.name);
        match number {
            Some(number) => value(text, number),
            None => text.push(b'\n'),
        }
    };
    if lower == upper {
        return bound(b" FX BND ", Some(upper));
    }
    match (lower.is_finite(), upper.is_finite()) {
        (false, false) => return bound(b" FR BND ", None),
        (false, true) => bound(b" MI BND ", None),
        _ if lower != 0.0 || upper < 0.0 => bound(b" LO BND ", Some(lower)),
        _ => {}
    }
    if upper.is_finite() {
        bound(b" UP BND ", Some(upper));
    } else if integer {
        bound(b" PL BND ", None);
    }
}

#[inline]
fn value(text: &mut Vec<u8>, number: f64) {
    text.push(b' ');
    push_exact(text, number);
    text.push(b'\n');
}
