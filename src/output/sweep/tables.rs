//! The results as a table, for the terminal, a spreadsheet and a program.

use serde_json::{Value, json};

use super::{Results, Row};
use crate::base::{number, sheet, text};

const FORMAT: u32 = 1;

impl Results<'_> {
    /// The name of each axis, and then `others`.
    fn headings(&self, others: &[&str]) -> Vec<String> {
        let names = self.grid.axes.iter().map(|axis| axis.name.as_str());
        names.chain(others.iter().copied()).map(str::to_owned).collect()
    }
}

/// The objective, the bound and the gap.
fn figures(row: &Row<'_>) -> [Option<f64>; 3] {
    row.finding().map_or([None; 3], |finding| [finding.objective, finding.bound, finding.gap])
}

pub fn terminal(results: &Results<'_>) -> String {
    let mut lines = vec![results.headings(&["status", &results.heading(), "bound", "gap", "schedule"])];
    let mut notes = String::new();
    for row in &results.rows {
        let mut cells: Vec<String> = row.point.values().chain([row.status()]).map(str::to_owned).collect();
        let [objective, bound, gap] = figures(row);
        if let Some(file) = row.schedule() {
            let gap = gap.map(|gap| format!("{:.2}%", 100.0 * gap));
            let shown = [objective.map(number::plain), bound.map(number::plain), gap, Some(file.to_owned())];
            cells.extend(shown.map(|cell| cell.unwrap_or_else(|| "-".to_owned())));
            notes.extend(row.reason().map(|reason| format!("{}: {reason}\n", row.point.label())));
        } else {
            cells.extend(row.reason());
        }
        lines.push(cells);
    }
    text::table(&lines) + &text::mask_controls(&notes)
}

pub fn csv(results: &Results<'_>) -> String {
    let headings =
        results.headings(&["status", "objective", "bound", "gap", "framework", "schedule", "reason"]);
    let line = |row: &Row<'_>| -> Vec<String> {
        // A negative number is no formula.
        let value = |value: &str| match value.parse::<f64>() {
            Ok(number) if number.is_finite() => number::exact(number),
            _ => sheet::guard(value),
        };
        let figures = figures(row).map(|figure| figure.map_or(String::new(), number::exact));
        let (framework, reason) = (row.finding().and_then(|found| found.framework.as_deref()), row.reason());
        let words =
            [framework, row.schedule(), reason.as_deref()].map(|text| sheet::guard(text.unwrap_or("")));
        row.point.values().map(value).chain([row.status().to_owned()]).chain(figures).chain(words).collect()
    };
    let headings: Vec<String> = headings.iter().map(|heading| sheet::guard(heading)).collect();
    sheet::write([headings].into_iter().chain(results.rows.iter().map(line)))
}

pub fn json(results: &Results<'_>) -> String {
    let point = |row: &Row<'_>| {
        let [objective, bound, gap] = figures(row);
        json!({
            "values": row.point.0.iter().copied().collect::<Value>(),
            "status": row.status(),
            "objective": objective,
            "bound": bound,
            "gap": gap,
            "framework": row.finding().and_then(|finding| finding.framework.as_deref()),
            "schedule": row.schedule(),
            "reason": row.reason(),
            "reused": row.finding().is_some_and(|finding| finding.is_reused),
        })
    };
    let document = json!({
        "format": FORMAT,
        "plant": results.title,
        "sense": results.objective.sense.keyword(),
        "measure": results.objective.name(),
        "parameters": results.headings(&[]),
        "points": results.rows.iter().map(point).collect::<Value>(),
    });
    format!("{document:#}\n")
}
