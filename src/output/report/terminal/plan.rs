//! A plan as tables.

use unicode_width::UnicodeWidthStr;

use super::{BOLD, RED, TerminalStyle, gantt};
use crate::base::text::table;
use crate::output::report::plan::View;
use crate::output::report::sheet::Sheet;
use crate::output::report::text::{fill, printable};

pub fn draw(view: &View, style: TerminalStyle) -> Vec<String> {
    let violations = view.review.violations.iter();
    let mut lines = Vec::from_iter(violations.map(|found| style.message(RED, "violation:", &found.message)));
    let mut section = |title: &str, body: Vec<String>| {
        lines.extend([String::new(), style.paint(BOLD, title)].into_iter().chain(body))
    };
    if let Some((plant, board)) = view.scheduled() {
        section("Schedule", gantt::draw(plant, vec![board], style));
    }
    let has_units = !view.plant.units.is_empty();
    if has_units {
        section("Sequence", sequences(view, style.width));
    }
    for sheet in has_units.then(|| view.hours()).into_iter().chain(view.amounts()).chain([view.profit()]) {
        section(sheet.title, pages(&sheet, style.width));
    }
    lines
}

fn sequences(view: &View, width: usize) -> Vec<String> {
    let shifts = view.shifts();
    let margin = shifts.iter().map(|(name, ..)| name.width()).max().unwrap_or(0) + 2;
    let mut lines = Vec::new();
    for (name, _, line) in shifts {
        let mut steps: Vec<String> = view.sequence(line).iter().map(|step| printable(step)).collect();
        steps.extend(steps.is_empty().then(|| "idle".to_owned()));
        let mut name = printable(&name);
        for text in fill(steps, ", ", |text| margin + text.width() <= width) {
            lines.push(format!("{name}{}{text}", " ".repeat(margin.saturating_sub(name.width()))));
            name.clear();
        }
    }
    lines
}

/// A table that is too wide goes on below, with its names again.
pub fn pages(sheet: &Sheet, width: usize) -> Vec<String> {
    let widest = |column: usize| sheet.rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let (columns, mut first, mut lines) = (sheet.rows[0].len(), 1, Vec::new());
    while first < columns {
        let mut used = widest(0);
        let fitting = (first..columns).take_while(|column| {
            used += widest(*column) + 2;
            used <= width
        });
        let end = first + fitting.count().max(1);
        let part =
            |row: &Vec<String>| row[..1].iter().chain(&row[first..end]).map(|cell| printable(cell)).collect();
        lines.extend((first > 1).then(String::new));
        lines.extend(table(&Vec::from_iter(sheet.rows.iter().map(part))).lines().map(str::to_owned));
        first = end;
    }
    lines
}
