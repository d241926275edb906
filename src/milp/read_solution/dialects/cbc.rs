//! CBC's `-solu`: a heading, then `index name value reduced-cost`. It lists values even when it has no solution.

use super::{Parsed, Parser, ends_with_whole_line, figure, lines};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

const OBJECTIVE: &str = " - objective value";

pub fn recognise(first: &str, _: &str) -> Option<Parser> {
    first.contains(OBJECTIVE).then_some(parse)
}

fn parse(text: &str) -> Parsed {
    ends_with_whole_line(text)?;
    let mut lines = lines(text);
    let (status, objective) =
        lines.next().and_then(|line| line.text.split_once(OBJECTIVE)).unwrap_or_default();
    let claim = match status {
        _ if status.contains("continuous used") => Claim::Relaxation,
        // Preprocessing that runs out of time ends as if it had found a contradiction.
        "Integer infeasible" => Claim::InfeasibleOrCutOff,
        _ => Claim::of(status, !status.contains("no integer solution")),
    };
    let mut listing =
        Listing { objective: figure(objective), ..Listing::new("CBC", claim, Zeros::LeftOut, 8) };
    for line in lines {
        // `**` marks a value outside its bounds.
        let words: Vec<&str> = line.text.trim_start_matches('*').split_whitespace().collect();
        let [index, name, value, _] = words[..] else { return Err(line.unexpected()) };
        let position = line.count(index)?;
        if position == 0 {
            // With `-printingOptions all`, what came before was the rows.
            listing.entries.clear();
        }
        listing.entries.push(Entry { position: Some(position), ..Entry::named(name, line.value(value)?) });
    }
    Ok(listing)
}
