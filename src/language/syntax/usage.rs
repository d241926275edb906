//! The resources that a batch or a changeover uses.

use super::Rule;
use super::cursor::Cursor;
use super::tree::{Part, Usage};

pub fn usage(mut usage: Cursor<'_>) -> Option<Usage> {
    let (resource, amount) = (usage.name()?, usage.expression());
    let part =
        |mut part: Cursor<'_>| Some(Part { is_last: part.has(Rule::kw_last), length: part.expression()? });
    Some(Usage { resource, amount, parts: usage.children(Rule::part).map(part).collect::<Option<_>>()? })
}

/// What the changeovers of a line use.
pub fn crew(owner: &mut Cursor<'_>) -> Vec<Usage> {
    owner
        .child(Rule::crew)
        .into_iter()
        .flat_map(|crew| crew.children(Rule::member))
        .filter_map(usage)
        .collect()
}
