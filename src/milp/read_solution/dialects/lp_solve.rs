//! What `lp_solve -S3` prints. It has a status only when the run did not finish.

use super::{Parsed, Parser, cut_short, ends_with_whole_line, field, figure, section};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

const OBJECTIVE: &str = "Value of objective function:";
const VALUES: &str = "Actual values of the variables";
const VERDICT: &str = "This problem is";

pub fn recognise(_: &str, text: &str) -> Option<Parser> {
    [OBJECTIVE, VALUES, VERDICT, "Timeout"].iter().any(|label| field(text, label).is_some()).then_some(parse)
}

fn parse(text: &str) -> Parsed {
    let listing = |claim| Listing::new("lp_solve", claim, Zeros::Listed, 6);
    if let Some(verdict) = field(text, VERDICT).or(field(text, "Timeout")) {
        return Ok(listing(Claim::of(verdict, false)));
    }
    field(text, VALUES).ok_or_else(|| cut_short("it has no values, which lp_solve prints with `-S3`"))?;
    ends_with_whole_line(text)?;
    let entries = section(text, VALUES, &["Actual values", "Dual value", "Objective function limits"]);
    let entries = entries.map(|line| match line.words()[..] {
        [name, value] => Ok(Entry::named(name, line.value(value)?)),
        _ => Err(line.unexpected()),
    });
    Ok(Listing {
        objective: field(text, OBJECTIVE).and_then(figure),
        entries: entries.collect::<Parsed<_>>()?,
        ..listing(if field(text, "Suboptimal").is_some() { Claim::Stopped } else { Claim::Unstated })
    })
}
