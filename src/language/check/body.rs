//! Which properties a block takes, and how often.

use super::{Checker, duplicate};
use crate::base::{Code, text};
use crate::language::syntax::tree::Property;

/// The keywords of one kind of block.
pub struct Block {
    /// As in "`price` does not belong in …".
    pub name: &'static str,
    pub once: &'static [&'static str],
    pub repeated: &'static [&'static str],
}

impl<'t> Checker<'t> {
    /// The properties that belong in a block. The others are reported, so a caller may pass over any other kind.
    pub fn properties(&mut self, body: &'t [Property], block: &Block) -> Vec<&'t Property> {
        let mut accepted: Vec<&'t Property> = Vec::new();
        for property in body {
            let keyword = property.keyword.value.as_str();
            if block.repeated.contains(&keyword) {
                accepted.push(property);
            } else if !block.once.contains(&keyword) {
                let takes = text::list(
                    block.repeated.iter().chain(block.once).map(|word| format!("`{word}`")),
                    "and",
                );
                let message = format!("`{keyword}` does not belong in {}", block.name);
                let help = format!("{} takes {takes}", block.name);
                self.error_with_help(Code::Misplaced, property.keyword.span, message, help);
            } else if let Some(first) = accepted.iter().find(|earlier| earlier.keyword.value == keyword) {
                self.diagnostics.push(duplicate(
                    format!("`{keyword}` is stated twice"),
                    first.span,
                    property.span,
                ));
            } else {
                accepted.push(property);
            }
        }
        accepted
    }
}

/// The first property with a keyword.
pub fn find<'t>(body: &'t [Property], keyword: &str) -> Option<&'t Property> {
    body.iter().find(|property| property.keyword.value == keyword)
}
