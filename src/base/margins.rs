//! The rows of a table that hold no entry: one of units beneath its headings, and a total at its foot.

use super::numeral::{self, DecimalMark};
use super::row::{Mark, Row};
use super::{AmountUnit, text};

const TOTALS: [&str; 9] =
    ["total", "totals", "grand total", "sum", "summe", "gesamt", "totaal", "totale", "合計"];

/// Such as `min`, `kg/h` or `EUR per t`.
pub fn is_unit(text: &str) -> bool {
    let is_known =
        |part: &str| numeral::seconds_in(part).is_some() || AmountUnit::parse_loosely(part).is_some();
    text.split(['/', ' ']).any(is_known)
}

/// For each column, what the first row says, if that row is one of units: words above figures and nowhere else.
pub fn units(rows: &[Row]) -> Option<Vec<String>> {
    let (first, rest) = rows.split_first()?;
    let bare =
        |cell: &String| text::narrow(cell).trim_matches(['(', ')', '[', ']', ' ', '-', '–']).to_lowercase();
    let units = Vec::from_iter(first.cells.iter().map(bare));
    let is_figure = |cell: &str| {
        text::narrow(cell).trim_start_matches(['-', '−', '.']).starts_with(|c: char| c.is_ascii_digit())
    };
    let heads_figures = |(at, unit): (usize, &String)| {
        let mut below = rest.iter().filter_map(|row| row.cells.get(at));
        unit.is_empty() || (!is_figure(unit) && below.any(|cell| is_figure(cell)))
    };
    (units.iter().any(|unit| is_unit(unit)) && units.iter().enumerate().all(heads_figures)).then_some(units)
}

/// Whether the last row calls itself a total and has the sum of a column, so that it is no product of that name.
pub fn ends_in_a_total(rows: &[Row]) -> bool {
    let Some((last, above)) = rows.split_last() else { return false };
    let label = last
        .cells
        .iter()
        .find(|cell| !cell.is_empty())
        .map(|cell| text::narrow(cell).trim_end_matches(':').to_lowercase());
    let adds_up = |at: usize, mark: DecimalMark| {
        let number = |row: &Row| mark.parse(numeral::split_unit(&text::narrow(row.cells.get(at)?)).0).ok();
        let sum: f64 = above.iter().filter_map(number).sum();
        // Each figure may be shown rounded.
        number(last).is_some_and(|total| (total - sum).abs() <= 1e-3 * sum.abs() && sum != 0.0)
    };
    let is_sum = |at| {
        last.marks.get(&at) == Some(&Mark::Uncalculated)
            || adds_up(at, DecimalMark::Point)
            || adds_up(at, DecimalMark::Comma)
    };
    label.is_some_and(|label| TOTALS.contains(&label.as_str())) && (0..last.cells.len()).any(is_sum)
}
