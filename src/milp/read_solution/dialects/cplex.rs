//! CPLEX's XML. Of several solutions, the first is read.

use roxmltree::Document;

use super::{Parsed, Parser, cut_short, figure};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

pub fn recognise(first: &str, text: &str) -> Option<Parser> {
    (first.starts_with('<') && text.contains("<CPLEXSolution")).then_some(parse)
}

fn parse(text: &str) -> Parsed {
    let document =
        Document::parse(text.trim_start()).map_err(|error| match text.contains("</CPLEXSolution") {
            true => format!("is not valid XML: {error}"),
            false => cut_short("its XML does not close"),
        })?;
    let solution = document.descendants().find(|node| node.has_tag_name("CPLEXSolution"));
    let elements =
        |tag| solution.into_iter().flat_map(|node| node.descendants()).filter(move |n| n.has_tag_name(tag));
    let header = |attribute| elements("header").next().and_then(|header| header.attribute(attribute));
    let entries = elements("variable").map(|column| {
        let entry = column.attribute("name").zip(column.attribute("value").and_then(figure));
        entry.map(|(name, value)| Entry::named(name, value)).ok_or("has a variable with no name or no value")
    });
    let entries: Vec<Entry> = entries.collect::<Result<_, _>>()?;
    // "optimal with unscaled infeasibilities" is a solution for us to check, and no claim that none exists.
    let status = header("solutionStatusString").unwrap_or("");
    let claim = Claim::of(if status.contains("unscaled") { "" } else { status }, !entries.is_empty());
    let zeros = if matches!(header("writeLevel"), Some("3" | "4")) { Zeros::LeftOut } else { Zeros::Listed };
    let objective = header("objectiveValue").and_then(figure);
    Ok(Listing { objective, entries, ..Listing::new("CPLEX", claim, zeros, 16) })
}
