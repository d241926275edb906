//! Rows that make one column the product of two others, as plantc writes them. Any other quadratic term is refused.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::Refusal;
use crate::milp::model::{Model, Product, Relation};

/// The factors, by the name of their row.
pub type Factors<'t> = FxHashMap<&'t str, [&'t str; 2]>;

/// The text without them, line for line.
pub fn take_out(text: &str) -> (Cow<'_, str>, Factors<'_>) {
    let mut factors = Factors::default();
    if !text.contains("QCMATRIX") && !text.contains(" + [ ") {
        return (text.into(), factors);
    }
    let (mut rest, mut lines) = (String::new(), &Vec::from_iter(text.lines())[..]);
    while let Some(line) = lines.first() {
        let fields = Vec::from_iter(lines.iter().take(3).map(|line| Vec::from_iter(line.split_whitespace())));
        let taken = match Vec::from_iter(fields.iter().map(Vec::as_slice))[..] {
            [&[name, "-", value, "+", "[", x, "*", u, "]", "=", "0"], ..] if name.ends_with(':') => {
                factors.insert(name.trim_end_matches(':'), [x, u]);
                rest += &format!(" {name} - {value} = 0");
                1
            }
            [&["QCMATRIX", name], &[x, u, "0.5"], &[second, first, "0.5"]]
                if (x, u) == (first, second) && lines.get(3).is_none_or(|next| !next.starts_with(' ')) =>
            {
                factors.insert(name, [x, u]);
                3
            }
            _ => {
                rest += line;
                1
            }
        };
        rest += &"\n".repeat(taken);
        lines = &lines[taken..];
    }
    (rest.into(), factors)
}

pub fn put_back(model: Model, factors: &Factors<'_>) -> Result<Model, Refusal> {
    if factors.is_empty() {
        return Ok(model);
    }
    let columns =
        FxHashMap::from_iter(model.columns.iter().map(|(id, column)| (model.name(column.name), id)));
    let products = model.rows.iter().filter_map(|(id, row)| {
        let [x, u] = factors.get(&*model.name(row.name))?.map(|name| columns.get(name).copied());
        let [(value, -1.0)] = Vec::from_iter(model.terms(id))[..] else { return None };
        (row.relation == Relation::Equal && row.rhs == 0.0).then_some(Product {
            name: row.name,
            value,
            factors: [x?, u?],
        })
    });
    let mut lifted = model.with_rows(|_, row| !factors.contains_key(&*model.name(row.name)));
    lifted.products = products.collect();
    (lifted.products.len() == factors.len())
        .then_some(lifted)
        .ok_or_else(|| Refusal::beyond_linear("a quadratic term"))
}
