//! The rows and columns that differ between two models. They are paired by name, so order is no difference.

use rustc_hash::{FxHashMap, FxHashSet};

use super::families::Tally;
use super::pairing::{self, Key, Stems, UNNAMED};
use super::{Action, Detail, Difference, Options, Side};
use crate::base::{Id, Table, number};
use crate::milp::model::{Col, Column, Model, Name, Product, RowId};

/// A row that was added or removed is shown with this many terms at most.
const MOST_TERMS: usize = 4;

pub fn compare(old: Side<'_>, new: Side<'_>, options: Options) -> Difference {
    let mut stems = Stems::new();
    let [old_keys, new_keys] = [old.model, new.model]
        .map(|model| stems.keys(model, model.columns.values().map(|column| column.name)));
    let pair = Pair { old, new, options, columns: pairing::partners(&old_keys, &new_keys) };
    let row_keys =
        [old.model, new.model].map(|model| stems.keys(model, model.rows.values().map(|row| row.name)));
    let signs = pair.signs();
    let senses = [(old, signs[0]), (new, signs[1])]
        .map(|(side, sign)| if side.model.maximize == (sign > 0.0) { "maximize" } else { "minimize" });
    let mut families: Vec<_> = pair
        .columns(signs)
        .families()
        .chain(pair.rows(&row_keys).families())
        .chain(pair.products().families())
        .collect();
    families.sort_by(|a, b| (a.action, a.kind, &a.name).cmp(&(b.action, b.kind, &b.name)));
    Difference { sense: (senses[0] != senses[1]).then_some(senses), families, ..Difference::default() }
}

struct Pair<'a> {
    old: Side<'a>,
    new: Side<'a>,
    options: Options,
    /// For each old column, the new one.
    columns: Table<Col, Option<Col>>,
}

/// One way in which a row or a column differs, before it is text.
#[derive(Clone, Copy)]
enum Delta<'a> {
    Number(&'static str, f64, f64),
    Word(&'static str, &'static str, &'static str),
    Coefficient(&'a Model, Col, f64, f64),
}

impl<'a> Pair<'a> {
    /// The factor on each objective. Where the senses differ and one is not stated, that objective may be negated.
    fn signs(&self) -> [f64; 2] {
        let agreeing = |sign: f64| {
            let pairs = self.columns.iter().filter_map(|(old, new)| Some((old, (*new)?)));
            let costs =
                pairs.map(|(old, new)| (self.old.model.columns[old].cost, self.new.model.columns[new].cost));
            costs.filter(|&(old, new)| self.options.same(sign * old, new)).count()
        };
        let open = [self.old, self.new].map(|side| !side.sense_stated);
        match open {
            _ if self.old.model.maximize == self.new.model.maximize || agreeing(-1.0) < agreeing(1.0) => {
                [1.0, 1.0]
            }
            [true, true] if self.old.model.maximize => [1.0, -1.0],
            [true, _] => [-1.0, 1.0],
            [false, true] => [1.0, -1.0],
            [false, false] => [1.0, 1.0],
        }
    }

    /// The side to name a change by. A plant can tell which statement is behind it.
    fn named(&self, old: Name, new: Name) -> (Side<'a>, Name) {
        if self.new.plant.is_none() && self.old.plant.is_some() { (self.old, old) } else { (self.new, new) }
    }

    fn columns(&self, signs: [f64; 2]) -> Tally<'a> {
        let (mut tally, mut deltas) = (Tally::new("column", self.options.examples), Vec::new());
        let signed = |column: &Column, sign: f64| Column { cost: sign * column.cost, ..*column };
        for (id, old) in self.old.model.columns.iter() {
            let old = signed(old, signs[0]);
            let Some(partner) = self.columns[id] else {
                tally.add(Action::Removed, self.old, old.name, || whole(Action::Removed, column_parts(old)));
                continue;
            };
            let new = signed(&self.new.model.columns[partner], signs[1]);
            deltas.clear();
            self.number(&mut deltas, "objective coefficient", old.cost, new.cost);
            self.number(&mut deltas, "lower bound", old.domain.lower, new.domain.lower);
            self.number(&mut deltas, "upper bound", old.domain.upper, new.domain.upper);
            word(&mut deltas, "type", column_type(old), column_type(new));
            if !deltas.is_empty() {
                let (side, name) = self.named(old.name, new.name);
                tally.add(Action::Changed, side, name, || details(&deltas));
            }
        }
        for id in pairing::unclaimed(&self.columns, self.new.model.columns.len()) {
            let new = signed(&self.new.model.columns[id], signs[1]);
            tally.add(Action::Added, self.new, new.name, || whole(Action::Added, column_parts(new)));
        }
        tally
    }

    fn rows(&self, keys: &[Vec<Key>; 2]) -> Tally<'a> {
        let (old, new) = (self.old.model, self.new.model);
        let (mut tally, mut deltas) = (Tally::new("row", self.options.examples), Vec::new());
        let mut partners = pairing::partners(&keys[0], &keys[1]);
        if keys.iter().any(|keys| keys.contains(&UNNAMED)) {
            self.pair_unnamed(&mut partners, keys);
        }
        for (id, row) in old.rows.iter() {
            match partners[id] {
                None => tally
                    .add(Action::Removed, self.old, row.name, || whole(Action::Removed, row_parts(old, id))),
                Some(partner) => {
                    self.row(&mut deltas, id, partner);
                    if !deltas.is_empty() {
                        let (side, name) = self.named(row.name, new.rows[partner].name);
                        tally.add(Action::Changed, side, name, || details(&deltas));
                    }
                }
            }
        }
        for id in pairing::unclaimed(&partners, new.rows.len()) {
            tally
                .add(Action::Added, self.new, new.rows[id].name, || whole(Action::Added, row_parts(new, id)));
        }
        tally
    }

    /// One that has other columns counts as removed and added.
    fn products(&self) -> Tally<'a> {
        let spelled = |model: &Model, product: &Product| {
            let [value, x, u] = [product.value, product.factors[0], product.factors[1]]
                .map(|id| model.name(model.columns[id].name));
            (model.name(product.name), format!("{value} = {x} * {u}"))
        };
        let mut tally = Tally::new("product", self.options.examples);
        for (action, side, other) in
            [(Action::Removed, self.old, self.new), (Action::Added, self.new, self.old)]
        {
            let others =
                FxHashSet::from_iter(other.model.products.iter().map(|one| spelled(other.model, one)));
            for product in
                side.model.products.iter().filter(|one| !others.contains(&spelled(side.model, one)))
            {
                tally.add(action, side, product.name, || {
                    whole(action, vec![("equation", spelled(side.model, product).1)])
                });
            }
        }
        tally
    }

    /// A row with no name is the partner of a spare row that says the same, whatever that is called.
    fn pair_unnamed(&self, partners: &mut Table<RowId, Option<RowId>>, keys: &[Vec<Key>; 2]) {
        let sorted = |mut columns: Vec<Option<Col>>| {
            columns.sort_unstable();
            columns
        };
        let mut spare: FxHashMap<_, Vec<RowId>> = FxHashMap::default();
        for id in pairing::unclaimed(partners, keys[1].len()) {
            let columns = self.new.model.terms(id).map(|(column, _)| Some(column));
            spare.entry(sorted(columns.collect())).or_default().push(id);
        }
        let mut deltas = Vec::new();
        for old in partners.ids() {
            let columns = self.old.model.terms(old).map(|(column, _)| self.columns[column]);
            if partners[old].is_none()
                && let Some(candidates) = spare.get_mut(&sorted(columns.collect()))
            {
                let found = candidates.iter().position(|new| {
                    self.row(&mut deltas, old, *new);
                    deltas.is_empty() && [keys[0][old.index()], keys[1][new.index()]].contains(&UNNAMED)
                });
                partners[old] = found.map(|position| candidates.remove(position));
            }
        }
    }

    /// Replaces the deltas with those of two rows.
    fn row(&self, deltas: &mut Vec<Delta<'a>>, old_id: RowId, new_id: RowId) {
        let (old, new) = (&self.old.model.rows[old_id], &self.new.model.rows[new_id]);
        deltas.clear();
        word(deltas, "relation", old.relation.symbol(), new.relation.symbol());
        self.number(deltas, "right-hand side", old.rhs, new.rhs);
        word(deltas, "lazy", if old.lazy { "yes" } else { "no" }, if new.lazy { "yes" } else { "no" });
        let mut compare = |model: &'a Model, column: Col, old: f64, new: f64| {
            if !self.options.same(old, new) {
                deltas.push(Delta::Coefficient(model, column, old, new));
            }
        };
        let (old_terms, new_terms) = (self.old.model.terms(old_id), self.new.model.terms(new_id));
        let side_by_side = old_terms.clone().zip(new_terms.clone());
        if old_terms.len() == new_terms.len()
            && side_by_side.clone().all(|(a, b)| self.columns[a.0] == Some(b.0))
        {
            return side_by_side
                .for_each(|((_, old), (column, new))| compare(self.new.model, column, old, new));
        }
        let mut unmatched: Vec<_> = new_terms.map(|(column, value)| (column, Some(value))).collect();
        unmatched.sort_unstable_by_key(|(column, _)| *column);
        for (column, old) in old_terms {
            let position = unmatched.binary_search_by_key(&self.columns[column], |(column, _)| Some(*column));
            let new = position.ok().and_then(|position| unmatched[position].1.take());
            compare(self.old.model, column, old, new.unwrap_or(0.0));
        }
        for (column, new) in unmatched {
            compare(self.new.model, column, 0.0, new.unwrap_or(0.0));
        }
    }

    #[inline]
    fn number(&self, deltas: &mut Vec<Delta<'a>>, attribute: &'static str, old: f64, new: f64) {
        if !self.options.same(old, new) {
            deltas.push(Delta::Number(attribute, old, new));
        }
    }
}

#[inline]
fn word(deltas: &mut Vec<Delta<'_>>, attribute: &'static str, old: &'static str, new: &'static str) {
    if !std::ptr::eq(old, new) && old != new {
        deltas.push(Delta::Word(attribute, old, new));
    }
}

fn details(deltas: &[Delta<'_>]) -> Vec<Detail> {
    let detail = |delta: &Delta<'_>| {
        let (attribute, old, new) = match *delta {
            Delta::Number(attribute, old, new) => (attribute.to_owned(), figure(old), figure(new)),
            Delta::Word(attribute, old, new) => (attribute.to_owned(), old.to_owned(), new.to_owned()),
            Delta::Coefficient(model, column, old, new) => (
                format!("coefficient of {}", model.name(model.columns[column].name)),
                figure(old),
                figure(new),
            ),
        };
        Detail { attribute, old: Some(old), new: Some(new) }
    };
    deltas.iter().map(detail).collect()
}

/// The details of a row or column that only one model has.
fn whole(action: Action, parts: Vec<(&str, String)>) -> Vec<Detail> {
    let detail = |(attribute, value): (&str, String)| {
        let (old, new) = if action == Action::Added { (None, Some(value)) } else { (Some(value), None) };
        Detail { attribute: attribute.to_owned(), old, new }
    };
    parts.into_iter().map(detail).collect()
}

fn column_type(column: Column) -> &'static str {
    if column.domain.integer { "integer" } else { "continuous" }
}

fn column_parts(column: Column) -> Vec<(&'static str, String)> {
    let range = format!("{}..{}", figure(column.domain.lower), figure(column.domain.upper));
    let cost = (column.cost != 0.0).then(|| ("objective coefficient", figure(column.cost)));
    [(column_type(column), range)].into_iter().chain(cost).collect()
}

fn row_parts(model: &Model, id: RowId) -> Vec<(&'static str, String)> {
    let term = |(column, value): (Col, f64)| {
        let factor = if value.abs() == 1.0 { String::new() } else { figure(value.abs()) + " " };
        format!("{} {factor}{} ", if value < 0.0 { '-' } else { '+' }, model.name(model.columns[column].name))
    };
    let sum: String = model.terms(id).take(MOST_TERMS).map(term).collect();
    let more = match model.terms(id).len() {
        0 => "0 ",
        count if count > MOST_TERMS => "... ",
        _ => "",
    };
    let row = &model.rows[id];
    vec![(
        "row",
        format!("{}{more}{} {}", sum.trim_start_matches("+ "), row.relation.symbol(), figure(row.rhs)),
    )]
}

fn figure(value: f64) -> String {
    if value.is_finite() { number::exact(value) } else { value.to_string() }
}
