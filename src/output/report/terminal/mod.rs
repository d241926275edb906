//! A summary and a Gantt chart for the terminal. Colour adds nothing that the characters do not say.

mod gantt;
mod keys;
mod plan;
mod row;
mod scale;

use unicode_width::UnicodeWidthStr;

use super::chart::{Board, boards, describe_match};
use super::plan::View;
use super::remarks::remarks;
use super::sheet::Sheet;
use super::summary::{Summary, Tone};
use super::text::{fill, printable};
use super::{Report, operation, pipeline};
use crate::base::text::table;
use crate::plant::Kind;
use crate::verify::Finding;

#[derive(Clone, Copy, Debug)]
pub struct TerminalStyle {
    /// In columns. No chart is drawn narrower than 40.
    pub width: usize,
    pub colour: bool,
}

const BOLD: &str = "1";
const RED: &str = "1;31";
const GREEN: &str = "1;32";
const YELLOW: &str = "1;33";

impl TerminalStyle {
    /// `code` is the parameter of an ANSI graphic rendition.
    fn paint(self, code: &str, text: &str) -> String {
        if self.colour && !code.is_empty() { format!("\x1b[{code}m{text}\x1b[0m") } else { text.to_owned() }
    }

    /// It stays on one line, so that it can be searched for.
    fn message(self, code: &str, label: &str, text: &str) -> String {
        format!("{} {}", self.paint(code, label), printable(text))
    }
}

pub fn terminal(report: Report, style: TerminalStyle) -> String {
    let style = TerminalStyle { width: style.width.clamp(40, 400), ..style };
    let Summary { verdict, tone, facts } = Summary::new(report);
    let tone = match tone {
        Tone::Good => GREEN,
        Tone::Open => YELLOW,
        Tone::Bad => RED,
    };
    let mut lines =
        Vec::from_iter(report.plant.name.as_ref().map(|name| style.paint(BOLD, &printable(name))));
    lines.push(style.paint(tone, &printable(&verdict)));
    let facts = facts.iter().map(|fact| printable(fact));
    lines.extend(fill(facts, "   ", |line| line.width() <= style.width));

    lines.extend(report.outcome.notes.iter().map(|note| style.message(BOLD, "note:", note)));
    lines.extend(match report.plant.kind() {
        Kind::Schedule => schedules(report, style),
        Kind::Plan(periods) => {
            View::of(report, periods).map_or_else(Vec::new, |view| plan::draw(&view, style))
        }
        Kind::Operation(periods, modes) => {
            operation::View::of(report, periods, modes).map_or_else(Vec::new, |view| {
                let remark =
                    Vec::from_iter(view.remark().map(|remark| style.message(BOLD, "calls:", &remark)));
                [remark, tables(&view.account.violations, [view.by_period(), view.costs()], style)].concat()
            })
        }
        Kind::Pipeline(line) => pipeline::View::of(report, line).map_or_else(Vec::new, |view| {
            tables(&view.log.violations, [view.runs(), view.contents(), view.costs()], style)
        }),
    });
    lines.iter().flat_map(|line| [line.trim_end(), "\n"]).collect()
}

fn tables(
    violations: &[Finding],
    sheets: impl IntoIterator<Item = Sheet>,
    style: TerminalStyle,
) -> Vec<String> {
    let mut lines =
        Vec::from_iter(violations.iter().map(|found| style.message(RED, "violation:", &found.message)));
    for sheet in sheets {
        lines.extend(
            [String::new(), style.paint(BOLD, sheet.title)]
                .into_iter()
                .chain(plan::pages(&sheet, style.width)),
        );
    }
    lines
}

fn schedules(report: Report, style: TerminalStyle) -> Vec<String> {
    let (boards, mut lines) = (boards(report), Vec::new());
    if boards.is_empty() {
        return lines;
    }
    for Board { name, replay, .. } in &boards {
        let label =
            |word: &str| name.map_or(format!("{word}:"), |name| format!("{word} in {}:", printable(name)));
        let kinds =
            [(RED, label("violation"), &replay.violations), (YELLOW, label("warning"), &replay.warnings)];
        for (code, label, findings) in kinds {
            lines.extend(findings.iter().map(|found| style.message(code, &label, &found.message)));
        }
    }
    lines.push(String::new());
    lines.extend(gantt::draw(report.plant, boards, style));
    if let Some(baseline) = report.against {
        let rows = baseline
            .table(report)
            .into_iter()
            .map(|row| row.iter().map(|cell| printable(cell) + " ").collect());
        lines.push(String::new());
        lines.extend(table(&Vec::from_iter(rows)).lines().map(str::to_owned));
    }
    let mut remarks = remarks(report);
    for replay in report.replay().iter() {
        remarks.extend(
            replay.heat.matches.iter().map(|one| ("match", describe_match(report.plant, replay, one))),
        );
    }
    lines.extend(remarks.first().map(|_| String::new()));
    lines.extend(remarks.iter().map(|(label, text)| style.message(BOLD, &format!("{label}:"), text)));
    lines
}
