//! GLPK's numbers-only file (`-w`) and its report (`-o`). Both list values even when there is no solution.

use super::{NumberedLine, Parsed, Parser, cut_short, ends_with, field, figure, lines, section};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

pub fn recognise(first: &str, _: &str) -> Option<Parser> {
    if ["c Problem:", "s mip ", "s bas ", "s ipt "].iter().any(|start| first.starts_with(start)) {
        return Some(numbers);
    }
    first.starts_with("Problem:").then_some(report)
}

fn numbers(text: &str) -> Parsed {
    let heading = lines(text).find(|line| line.text.starts_with("s "));
    let heading = heading.ok_or_else(|| cut_short("it ends before its status"))?;
    let words = heading.words();
    let [_, _, _, columns, status @ .., objective] = &words[..] else { return Err(heading.unexpected()) };
    // A basic solution has a primal and a dual status.
    let claim = match status {
        ["o"] | ["f", "f"] => Claim::Optimal,
        ["n"] | ["n", _] => Claim::Infeasible,
        [_, "n"] => Claim::Unbounded,
        ["f", ..] => Claim::Stopped,
        _ => Claim::Nothing,
    };
    let mut listing = Listing::new("GLPK", claim, Zeros::Listed, 13);
    (listing.objective, listing.columns) = (figure(objective), Some(heading.count(columns)?));
    if claim.has_solution() {
        ends_with(text, "e o f")?;
    }
    for line in lines(text).filter(|line| line.text.starts_with("j ")) {
        let words = line.words();
        let [_, number, cells @ ..] = &words[..] else { return Err(line.unexpected()) };
        let position = line.count(number)?.checked_sub(1).ok_or_else(|| line.unexpected())?;
        listing.entries.push(Entry::numbered(position, activity(line, cells)?));
    }
    Ok(listing)
}

fn report(text: &str) -> Parsed {
    let status = field(text, "Status:").ok_or_else(|| cut_short("it ends before its status"))?;
    let claim = match status.trim_start_matches("INTEGER ") {
        "EMPTY" | "INFEASIBLE (FINAL)" => Claim::Infeasible,
        "UNDEFINED" | "INFEASIBLE (INTERMEDIATE)" => Claim::Nothing,
        other => Claim::of(other, true),
    };
    let mut listing = Listing::new("GLPK", claim, Zeros::Listed, 6);
    listing.objective = field(text, "Objective:").and_then(|rest| rest.split(' ').find_map(figure));
    listing.columns = field(text, "Columns:").and_then(|rest| rest.split(' ').next()?.parse().ok());
    if claim.has_solution() {
        ends_with(text, "End of output")?;
    }
    let mut table = section(text, "No. Column name", &["Integer feas", "Karush", "End of output"]).skip(1);
    while let Some(line) = table.next() {
        let words = line.words();
        let value = match &words[..] {
            // A long name has a line to itself.
            [_, _] => {
                table.next().ok_or_else(|| line.unexpected()).and_then(|next| activity(next, &next.words()))
            }
            [_, _, cells @ ..] => activity(line, cells),
            _ => Err(line.unexpected()),
        }?;
        listing.entries.push(Entry::named(words[1], value));
    }
    Ok(listing)
}

/// The first number, after any mark of an integer or of the basis. The cells after it may be blank.
fn activity(line: NumberedLine<'_>, cells: &[&str]) -> Parsed<f64> {
    let is_mark = |cell: &str| cell == "*" || (cell.len() <= 2 && cell.chars().all(char::is_alphabetic));
    line.value(cells.iter().find(|cell| !is_mark(cell)).ok_or_else(|| line.unexpected())?)
}
