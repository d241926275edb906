//! The response of OR-Tools as a text protocol buffer. Values go by position alone.

use super::{Parsed, Parser, ends_with_whole_line, field, figure, lines};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

pub fn recognise(first: &str, _: &str) -> Option<Parser> {
    first.starts_with("status: MPSOLVER_").then_some(parse)
}

fn parse(text: &str) -> Parsed {
    let values = lines(text).filter_map(|line| Some(line.value(line.text.strip_prefix("variable_value:")?)));
    let entries = values.enumerate().map(|(position, value)| Ok(Entry::numbered(position, value?)));
    let entries: Vec<Entry> = entries.collect::<Parsed<_>>()?;
    let status = field(text, "status:").unwrap_or("");
    let claim = match status.trim_start_matches("MPSOLVER_") {
        "OPTIMAL" | "FEASIBLE" => ends_with_whole_line(text).map(|()| Claim::of(status, true))?,
        "UNKNOWN_STATUS" => Claim::of(field(text, "status_str:").unwrap_or(""), false),
        _ => Claim::of(status, false),
    };
    let [objective, bound] =
        ["objective_value:", "best_objective_bound:"].map(|label| figure(field(text, label)?));
    Ok(Listing {
        objective,
        bound,
        entries,
        on_a_grid: true,
        ..Listing::new("CP-SAT", claim, Zeros::Listed, 16)
    })
}
