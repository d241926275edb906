//! What the files of plans, operating plans and pipelines share: each decision is one entry.

use serde_json::Value;

use super::csv::{self, Cells};
use super::entry::{Entry, Field, Kind};
use super::json::{Object, check_preamble, recognises};
use super::problem;
use crate::base::{Diagnostic, text};
use crate::plant::Plant;

#[derive(Clone, Copy)]
pub struct File<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    pub text: &'a str,
}

/// The name of a list in JSON, and the `kind` of its entries unless they state their own.
pub type List = (&'static str, Option<&'static str>);

impl File<'_> {
    /// Gives `add` each entry with its kind, if it has one. JSON must have the first of the `lists`.
    pub fn read(
        self,
        plant: &Plant,
        lists: &[List],
        mut add: impl FnMut(Option<&str>, &dyn Entry) -> Result<(), Diagnostic>,
    ) -> Result<(), Diagnostic> {
        let file = self.name;
        let mut add = |kind: Option<&str>, entry: &dyn Entry| {
            let stated = entry.text(Field::Kind).map(|kind| kind.trim().to_lowercase());
            add(kind.or(stated.as_deref()), entry)
        };
        if !recognises(self.text) {
            let sheet = csv::open(plant, file, self.bytes)?;
            if plant.periods.is_some() && sheet.columns[Field::Period as usize].is_none() {
                return Err(problem(file, "the table has no `period` column")
                    .help("a plant with periods takes a plan, as `solve` writes it"));
            }
            return sheet.rows.iter().try_for_each(|row| add(None, &Cells { file, sheet: &sheet, row }));
        }
        let document: Value = serde_json::from_str(self.text)
            .map_err(|error| problem(file, format!("this is not valid JSON: {error}")))?;
        check_preamble(file, &document)?;
        for (position, &(list, kind)) in lists.iter().enumerate() {
            let items = match &document[list] {
                Value::Array(items) => items,
                Value::Null if position > 0 => continue,
                _ => return Err(problem(file, format!("this file needs `{list}` to be a list"))),
            };
            for (index, item) in (1..).zip(items) {
                let place = format!("{file}, entry {index} of `{list}`");
                let fields = item.as_object().ok_or_else(|| problem(&place, "this must be an object"))?;
                // A step has a `size`, as a batch does, and the others an `amount`.
                let like = if kind.is_some() { Kind::Figure } else { Kind::Batch };
                add(kind, &Object { place, kind: like, fields })?;
            }
        }
        Ok(())
    }
}

/// The position of the period that a field numbers, among `count`.
pub fn period(entry: &dyn Entry, field: Field, count: usize) -> Result<Option<usize>, Diagnostic> {
    let position = |number: u32| {
        let position = (number as usize).checked_sub(1).filter(|position| *position < count);
        position.ok_or_else(|| entry.problem(field, format!("the plant has periods 1 to {count}")))
    };
    entry.whole(field)?.map(position).transpose()
}

pub fn unknown_kind(
    entry: &dyn Entry,
    kind: &str,
    known: impl IntoIterator<Item = &'static str>,
) -> Diagnostic {
    let unknown = entry.problem(Field::Kind, format!("`{kind}` is no kind of row for this plant"));
    unknown.help(format!("write {}", text::list(known, "or")))
}
