//! Lines of `name value`, which any script can write. CBC's `name,solution` table is one such file.

use super::{NumberedLine, Parsed, Parser, lines};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

pub fn recognise(_: &str, text: &str) -> Option<Parser> {
    data(text).take(3).any(|line| entry(line).is_ok()).then_some(parse)
}

fn parse(text: &str) -> Parsed {
    let entries = entries(text)?;
    // The longest value shows how many digits were printed. No solver prints fewer than C's default of six.
    let length = |entry: &Entry| format!("{:e}", entry.value.abs()).find('e').map_or(0, |end| end as i32 - 1);
    let digits = entries.iter().map(length).max().unwrap_or(0).clamp(6, 15);
    Ok(Listing { solver: None, entries, ..Listing::new("", Claim::Unstated, Zeros::LeftOut, digits) })
}

pub fn entries(text: &str) -> Parsed<Vec<Entry>> {
    data(text).map(entry).collect()
}

/// Without comments, and without a heading such as `name,solution`.
fn data(text: &str) -> impl Iterator<Item = NumberedLine<'_>> {
    let is_data = |line: &NumberedLine<'_>| !line.text.starts_with('#') && !line.text.chars().all(is_padding);
    let mut lines = lines(text).filter(is_data).peekable();
    lines.next_if(|line| !line.text.contains(|c: char| c.is_ascii_digit() || c == '('));
    lines
}

fn is_padding(c: char) -> bool {
    c.is_whitespace() || ",;=\"".contains(c)
}

/// Names hold commas, so the value is what follows the last separator.
fn entry(line: NumberedLine<'_>) -> Parsed<Entry> {
    let cells = line.text.trim_matches(is_padding).rsplit_once(is_padding);
    match cells.map(|(name, value)| (name.trim_end_matches(is_padding), value)) {
        Some((name, value)) if !name.contains(char::is_whitespace) => {
            Ok(Entry::named(name, line.value(value)?))
        }
        _ => Err(line.unexpected()),
    }
}
