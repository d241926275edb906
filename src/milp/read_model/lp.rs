//! The CPLEX LP format.

use lp_parser_rs::LpParseError;
use lp_parser_rs::lexer::RawConstraint;
use lp_parser_rs::lp::LpProblemParser;
use lp_parser_rs::model::ComparisonOp;

use super::tokens::Tokens;
use super::{Imported, Refusal, build};

pub fn read(text: &str) -> Result<Imported, Refusal> {
    let (mut tokens, mut refusal) = (Tokens::new(text), None);
    let stream = std::iter::from_fn(|| tokens.next().map_err(|found| refusal = Some(found)).ok()?);
    let parsed = LpProblemParser::new().parse(stream.fuse().map(|(start, token)| Ok((start, token, start))));
    if let Some(refusal) = refusal {
        return Err(refusal);
    }
    let mut parsed = parsed.map_err(|error| malformed(text, &error.into()))?;
    if let Some(second) = parsed.objectives.get(1) {
        let refusal = Refusal::new("it has a second objective, or no `Subject To` on a line before its rows");
        return Err(refusal.at_byte(text, second.byte_offset.unwrap_or(0)));
    }
    check_row_starts(text, &parsed.constraints, &tokens.row_sections)?;
    order_ranges(&mut parsed.constraints);
    let doubts = Vec::from_iter(tokens.has_integers.then_some(
        "CPLEX takes the columns under `Integers` for 0..1, and others for any whole number, as plantc does",
    ));
    let is_lazy = |_: &str, offset: Option<usize>| {
        tokens.row_sections.iter().rfind(|(start, _)| Some(*start) <= offset).is_some_and(|(_, lazy)| *lazy)
    };
    Ok(Imported { model: build::model(parsed, is_lazy)?, sense_stated: true, doubts })
}

fn malformed(text: &str, error: &LpParseError) -> Refusal {
    let offset = error.position().unwrap_or(0);
    let here: String =
        text.get(offset..).unwrap_or("").chars().take_while(|c| !c.is_control()).take(40).collect();
    let cause = match error {
        LpParseError::ParseError { message, .. } if message.starts_with(char::is_lowercase) => message,
        _ => "this is not the CPLEX LP format",
    };
    Refusal::new(format!("at `{here}`: {cause}")).at_byte(text, offset)
}

/// The grammar ends `x >= 2 y` at the 2, and starts a row at `y` with whatever follows.
fn check_row_starts(
    text: &str,
    rows: &[RawConstraint<'_>],
    sections: &[(usize, bool)],
) -> Result<(), Refusal> {
    for row in rows {
        if let RawConstraint::Standard { name, byte_offset: Some(offset), .. } = row
            && name == build::UNNAMED
            && let before = text[..*offset].trim_end_matches([' ', '\t'])
            && !before.ends_with('\n')
            && !sections.iter().any(|(start, _)| *start == before.len())
        {
            return Err(Refusal::new("a right-hand side is one number").at_byte(text, *offset));
        }
    }
    Ok(())
}

/// A range is two rows, and the first is its lower end, as in MPS, even where the file has `9 >= x >= 2`.
fn order_ranges(rows: &mut [RawConstraint<'_>]) {
    for second in 1..rows.len() {
        if let [
            RawConstraint::Standard { name: first, operator: ComparisonOp::LTE, byte_offset: start, .. },
            RawConstraint::Standard { name: other, byte_offset, .. },
        ] = &mut rows[second - 1..=second]
            && start == byte_offset
        {
            std::mem::swap(first, other);
        }
    }
}
