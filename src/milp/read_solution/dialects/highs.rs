//! HiGHS's raw, sparse and pretty styles. Its two glpsol styles are read as GLPK's.

use super::{Parsed, Parser, cut_short, ends_with_whole_line, field, figure, lines, section};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

pub fn recognise(first: &str, text: &str) -> Option<Parser> {
    match first {
        "Model status" => Some(raw),
        "Columns" if field(text, "Index").is_some() => Some(pretty),
        _ => None,
    }
}

fn raw(text: &str) -> Parsed {
    let status = lines(text).nth(1).map_or("", |line| line.text);
    let primal = section(text, "# Primal solution values", &[]).next();
    let found = primal.ok_or_else(|| cut_short("it ends before its solution"))?.text != "None";
    let mut listing = Listing::new("HiGHS", Claim::of(status, found), Zeros::Listed, 13);
    if !found {
        return Ok(listing);
    }
    if listing.claim.has_solution() && primal.is_some_and(|line| line.text == "Infeasible") {
        listing.claim = Claim::Nothing;
    }
    listing.objective = field(text, "Objective ").and_then(figure);
    listing.bound = field(text, "Objective_bound").and_then(figure);
    let count = field(text, "# Columns").and_then(|count| count.split(' ').next()?.parse::<isize>().ok());
    let count = count.ok_or_else(|| cut_short("it ends before its columns"))?;
    if count <= 0 {
        listing.zeros = Zeros::LeftOut;
    }
    let columns: Vec<_> = section(text, "# Columns", &["#"]).collect();
    if columns.len() < count.unsigned_abs() {
        return Err(cut_short(&format!(
            "it lists {} of its {} columns",
            columns.len(),
            count.unsigned_abs()
        )));
    }
    if field(text, "# Rows").is_none() {
        ends_with_whole_line(text)?;
    }
    for (row, line) in columns.into_iter().enumerate() {
        let (name, value, position) = match line.words()[..] {
            [name, value] => (name, value, row),
            [name, value, index] => (name, value, line.count(index)?),
            _ => return Err(line.unexpected()),
        };
        listing.entries.push(Entry { position: Some(position), ..Entry::named(name, line.value(value)?) });
    }
    Ok(listing)
}

fn pretty(text: &str) -> Parsed {
    let status = field(text, "Model status:").ok_or_else(|| cut_short("it ends before its status"))?;
    let mut entries = Vec::new();
    for line in section(text, "Index", &["Rows"]) {
        let words = line.words();
        let [_, cells @ .., name] = &words[..] else { return Err(line.unexpected()) };
        // Cells may be blank, but the numbers are always lower, upper, primal, dual.
        if let Some(primal) = cells.iter().filter(|cell| cell.parse::<f64>().is_ok()).nth(2) {
            entries.push(Entry::named(name, line.value(primal)?));
        }
    }
    let listing = Listing::new("HiGHS", Claim::of(status, !entries.is_empty()), Zeros::Listed, 6);
    let [objective, bound] =
        ["Objective value:", "Objective bound:"].map(|label| figure(field(text, label)?));
    Ok(Listing { objective, bound, entries, ..listing })
}
