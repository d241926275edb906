//! SCIP's solution file. Only its shell writes the status.

use super::{Parsed, Parser, cut_short, ends_with_whole_line, field, figure, section};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

const STATUS: &str = "solution status:";
const OBJECTIVE: &str = "objective value:";
const NOTHING: &str = "no solution available";

pub fn recognise(first: &str, _: &str) -> Option<Parser> {
    [STATUS, OBJECTIVE, NOTHING].iter().any(|start| first.starts_with(start)).then_some(parse)
}

fn parse(text: &str) -> Parsed {
    let objective = field(text, OBJECTIVE);
    if field(text, NOTHING).is_none() {
        objective.ok_or_else(|| cut_short("it ends before its solution"))?;
        ends_with_whole_line(text)?;
    }
    let entries = section(text, OBJECTIVE, &[]).map(|line| match line.words()[..] {
        [name, value, ..] => Ok(Entry::named(name, line.value(value)?)),
        _ => Err(line.unexpected()),
    });
    let claim = Claim::of(field(text, STATUS).unwrap_or(""), objective.is_some());
    Ok(Listing {
        objective: objective.and_then(figure),
        entries: entries.collect::<Parsed<_>>()?,
        ..Listing::new("SCIP", claim, Zeros::LeftOut, 15)
    })
}
