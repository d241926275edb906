//! Builds the name of a material at a place.

use super::Rule;
use super::cursor::Cursor;
use super::tree::{Name, local_name};

/// The next name, with any place that follows it.
pub fn material(line: &mut Cursor<'_>) -> Option<Name> {
    let name = line.name()?;
    Some(
        match line
            .child(Rule::at_place)
            .or_else(|| line.child(Rule::to_place))
            .and_then(|mut place| place.name())
        {
            Some(place) => {
                Name { value: local_name(&name.value, &place.value), span: name.span.to(place.span) }
            }
            None => name,
        },
    )
}
