//! Gurobi's `.sol`, which has no status, and its `.json`.

use serde_json::Value;

use super::{Parsed, Parser, cut_short, ends_with_whole_line, field, figure, plain};
use crate::milp::read_solution::listing::{Claim, Entry, Listing, Zeros};

const OBJECTIVE: &str = "# Objective value =";

pub fn recognise(first: &str, text: &str) -> Option<Parser> {
    if first.starts_with('{') && text.contains("\"SolutionInfo\"") {
        return Some(json);
    }
    (first.starts_with("# Solution for model") || first.starts_with(OBJECTIVE)).then_some(sol)
}

fn sol(text: &str) -> Parsed {
    ends_with_whole_line(text)?;
    Ok(Listing {
        objective: field(text, OBJECTIVE).and_then(figure),
        entries: plain::entries(text)?,
        ..Listing::new("Gurobi", Claim::Unstated, Zeros::Listed, 16)
    })
}

fn json(text: &str) -> Parsed {
    let file: Value = serde_json::from_str(text).map_err(|error| match error.is_eof() {
        true => cut_short("its JSON does not close"),
        false => format!("is not valid JSON: {error}"),
    })?;
    // Older versions put numbers in quotes.
    let number = |value: &Value| value.as_str().map_or_else(|| figure(&value.to_string()), figure);
    let info = &file["SolutionInfo"];
    let objective = number(&info["ObjVal"]);
    let claim = match number(&info["Status"]).map(|code| code as i32) {
        Some(3) => Claim::Infeasible,
        Some(4) => Claim::InfeasibleOrUnbounded,
        Some(5) => Claim::Unbounded,
        _ if objective.is_none() => Claim::Nothing,
        Some(2) => Claim::Optimal,
        _ => Claim::Stopped,
    };
    let entries = file["Vars"].as_array().into_iter().flatten().map(|column| {
        let entry = column["VarName"].as_str().zip(number(&column["X"]));
        entry.map(|(name, value)| Entry::named(name, value)).ok_or("has a column with no `VarName` or no `X`")
    });
    Ok(Listing {
        objective,
        bound: number(&info["ObjBound"]),
        entries: entries.collect::<Result<_, _>>()?,
        ..Listing::new("Gurobi", claim, Zeros::LeftOut, 16)
    })
}
