//! Xpress's `.slx`, `.asc` and `.prt`. None has a status worth reading: a stopped run is called optimal too.

use super::{Parsed, Parser, cut_short, ends_with, ends_with_whole_line, field, figure, lines, section};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

pub fn recognise(first: &str, text: &str) -> Option<Parser> {
    let opens = ["NAME", "ENDATA", "* Names escaped"].iter().any(|start| first.starts_with(start));
    let is_plain =
        lines(text).nth(1).is_some_and(|line| line.text.contains('(') && !line.text.starts_with("C "));
    if opens && !is_plain && field(text, "ROWS").is_none() {
        Some(slx)
    } else if first.starts_with("1,\"") {
        Some(asc)
    } else if first == "Problem Statistics" {
        Some(prt)
    } else if first.starts_with('"') && first.split(',').count() == 14 {
        Some(|_| {
            Err("is the header of an Xpress solution: the values are in the .asc file beside it".to_owned())
        })
    } else {
        None
    }
}

fn listing(entries: Vec<Entry>, digits: i32) -> Listing {
    let claim = Claim::of("", !entries.is_empty());
    Listing { entries, ..Listing::new("Xpress", claim, Zeros::Listed, digits) }
}

fn slx(text: &str) -> Parsed {
    ends_with(text, "ENDATA")?;
    let columns = lines(text).filter(|line| line.text.starts_with("C ")).map(|line| match line.words()[..] {
        [_, name, value] => Ok(Entry::named(name, line.value(value)?)),
        _ => Err(line.unexpected()),
    });
    Ok(listing(columns.collect::<Parsed<_>>()?, 15))
}

/// `number,"name","kind","basis",value,...`, with the rows first.
fn asc(text: &str) -> Parsed {
    ends_with_whole_line(text)?;
    let mut entries = Vec::new();
    for line in lines(text) {
        let cells: Vec<&str> = line.text.split('"').collect();
        let [_, name, _, kind, _, _, numbers] = cells[..] else { return Err(line.unexpected()) };
        if kind == "C" {
            entries.push(Entry::named(name.trim(), line.value(numbers.split(',').nth(1).unwrap_or(""))?));
        }
    }
    if entries.is_empty() {
        return Err(cut_short("it ends before its columns"));
    }
    Ok(listing(entries, 15))
}

fn prt(text: &str) -> Parsed {
    ends_with_whole_line(text)?;
    field(text, "Columns Section")
        .and(field(text, "C "))
        .ok_or_else(|| cut_short("it ends before its columns"))?;
    let columns = section(text, "Columns Section", &[]).filter(|line| line.text.starts_with("C "));
    let columns = columns.map(|line| match line.words()[..] {
        [_, _, name, _, value, ..] => Ok(Entry::named(name, line.value(value)?)),
        _ => Err(line.unexpected()),
    });
    let objective = field(text, "Objective function value is").and_then(figure);
    // Six decimals, which are seven digits of a number near 1.
    Ok(Listing { objective, ..listing(columns.collect::<Parsed<_>>()?, 7) })
}
