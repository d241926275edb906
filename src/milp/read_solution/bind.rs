//! Gives each listed value to its column, or says why the file is not about this model.

use rustc_hash::FxHashMap;

use super::listing::{Listing, Zeros};
use crate::base::text::counted;
use crate::base::{Code, Diagnostic, Table};
use crate::milp::model::{Col, Model, Values};

pub const SAME_FLAGS: &str =
    "give the plant and the flags that the model was compiled with, or `--model FILE`";

/// `order` is how the solver numbered the columns.
pub fn bind(model: &Model, file: &str, listing: &Listing, order: &[Col]) -> Result<Values, Diagnostic> {
    let error = |cause: String| Diagnostic::error(Code::BadSolution, format!("{file} {cause}"));
    let names = model.columns.map(|_, column| model.name(column.name));
    let by_name: FxHashMap<&str, Col> = names.iter().map(|(id, name)| (name.as_str(), id)).collect();
    let other_size = |count: usize| {
        let (theirs, ours) = (counted(count, "column"), counted(names.len(), "column"));
        error(format!(
            "is for a model of {theirs}, and this one has {ours}: another plant, horizon or framework"
        ))
        .help(SAME_FLAGS)
    };
    let mut values: Table<Col, Option<f64>> = names.map(|_, _| None);
    for entry in &listing.entries {
        let column = match &entry.name {
            Some(name) => by_name.get(name.as_str()).copied().ok_or_else(|| {
                let (cause, help) = stranger(name, &names);
                error(format!("has a column `{name}` that this model lacks: {cause}")).help(help)
            }),
            None => (entry.position.and_then(|position| order.get(position)).copied())
                .ok_or_else(|| other_size(listing.columns.unwrap_or(listing.entries.len()))),
        }?;
        if values[column].replace(entry.value).is_some() {
            return Err(error(format!("gives `{}` twice", names[column])).help("give one solution in a file"));
        }
    }
    if let Some(&constant) = by_name.get(Model::CONSTANT) {
        // A solver may drop it, as it stands in no row.
        values[constant].get_or_insert(1.0);
    }
    if let Some(count) = listing.columns.filter(|count| *count != names.len()) {
        return Err(other_size(count));
    }
    let complete = listing.zeros == Zeros::Listed && listing.claim.has_solution();
    if let Some((missing, _)) = values.iter().find(|(_, value)| complete && value.is_none()) {
        return Err(error(format!(
            "has {} of this model's {} and lacks `{}`: it is truncated, or for another plant or a shorter horizon",
            listing.entries.len(),
            counted(names.len(), "column"),
            names[missing]
        ))
        .help(SAME_FLAGS));
    }
    Ok(values.map(|_, value| value.unwrap_or(0.0)))
}

/// Where a name that the model lacks may have come from, and what to do.
fn stranger(name: &str, names: &Table<Col, String>) -> (&'static str, &'static str) {
    let known = |start: &str| names.values().any(|ours| ours.starts_with(start));
    let family = name.split_once('(').map(|(family, _)| family);
    let is_ours = |family: &&str| family.starts_with(|c: char| c.is_ascii_lowercase()) && name.ends_with(')');
    let Some(family) = family.filter(is_ours) else {
        return (
            "the columns were renamed, or the model was not written by plantc",
            "give the solver the model file unchanged: some rename every column if they dislike one name",
        );
    };
    let stem = name.trim_end_matches(')').trim_end_matches(|c: char| c.is_ascii_digit());
    let cause = if !known(&format!("{family}(")) {
        "it is for another framework, level or plant"
    } else if stem.ends_with([',', '(']) && known(stem) {
        "it is for another horizon or step, or other durations"
    } else {
        "it is for another plant or framework"
    };
    (cause, SAME_FLAGS)
}

/// Whether the positions that stand beside the names are those of `order`.
pub fn is_numbered_as(model: &Model, listing: &Listing, order: &[Col]) -> bool {
    let mut both = listing.entries.iter().filter_map(|entry| entry.name.as_ref().zip(entry.position));
    both.all(|(name, position)| {
        order.get(position).is_some_and(|id| model.name(model.columns[*id].name) == *name)
    })
}
