//! A page to print: the result, the Gantt chart, and curves beneath it on the same time axis.

pub mod canvas;
mod charts;
mod curves;
mod gantt;
mod legend;
mod operation;
mod paint;
mod pipeline;
pub mod plan;
mod supply;
mod temperatures;
mod timeline;
pub mod trend;

pub use charts::{Charts, Timed};
pub use gantt::shares;
pub use operation::OperationCharts;
pub use pipeline::PipelineCharts;

use canvas::{ALARM, Canvas, Font, INK, MARGIN, MUTED};

use super::Report;
use super::chart::boards;
use super::plan::View;
use super::remarks::remarks;
use super::summary::{Summary, Tone};
use super::text::capitalised;
use crate::plant::Kind;
use crate::verify::Finding;

/// Longer lists of violations or warnings end in a count.
const MOST_FINDINGS: usize = 20;

pub fn svg(report: Report) -> String {
    let title = report.plant.name.as_deref().unwrap_or("Schedule");
    let mut canvas = Canvas::default();
    canvas.y = MARGIN - 4.0;
    canvas.paragraph(Font { size: 20.0, ..Font::HEADING }, title);
    draw_summary(&mut canvas, report);
    match report.plant.kind() {
        Kind::Schedule => draw_schedules(&mut canvas, report),
        Kind::Plan(periods) => {
            View::of(report, periods).iter().for_each(|view| plan::page(&mut canvas, view))
        }
        Kind::Pipeline(line) => {
            if let Some(view) = super::pipeline::View::of(report, line) {
                PipelineCharts::new(&view).draw(&mut canvas, |_, _| {});
                draw_table(&mut canvas, &view.costs().rows);
                draw_findings(&mut canvas, "Violations", &view.log.violations);
            }
        }
        Kind::Operation(periods, operation) => {
            if let Some(view) = super::operation::View::of(report, periods, operation) {
                OperationCharts::new(&view).draw(&mut canvas, |_, _| {});
                draw_table(&mut canvas, &view.costs().rows);
                draw_findings(&mut canvas, "Violations", &view.account.violations);
            }
        }
    }
    canvas.finish(title)
}

fn draw_schedules(canvas: &mut Canvas, report: Report) {
    if let Some(baseline) = report.against {
        draw_table(canvas, &baseline.table(report));
    }
    let Some(charts) = Charts::new(report.plant, boards(report)) else { return };
    charts.draw(canvas, |_, _| {});
    for board in &charts.boards {
        draw_findings(canvas, &board.its("Violations"), &board.replay.violations);
        draw_findings(canvas, &board.its("Warnings"), &board.replay.warnings);
    }
    let remark =
        |(kind, text)| Finding { kind, time: None, message: format!("{}: {text}", capitalised(kind)) };
    draw_findings(canvas, "Orders and changes", &remarks(report).into_iter().map(remark).collect::<Vec<_>>());
}

fn draw_summary(canvas: &mut Canvas, report: Report) {
    let summary = Summary::new(report);
    let colour = if summary.tone == Tone::Bad { ALARM } else { INK };
    let (headline, facts) = summary.headline(report);
    canvas.paragraph(Font { colour, ..Font::HEADING }, &headline);
    let muted = Font { colour: MUTED, ..Font::BODY };
    canvas.lines(muted, facts.iter().map(String::as_str), " · ");
    for note in &report.outcome.notes {
        canvas.paragraph(muted, &format!("Note: {note}"));
    }
}

/// The first row holds headings, and the first column names.
fn draw_table(canvas: &mut Canvas, rows: &[Vec<String>]) {
    const COLUMN: f64 = 170.0;
    canvas.y += 8.0;
    for (index, row) in rows.iter().enumerate() {
        let font = Font { bold: index == 0, ..Font::BODY };
        for (column, cell) in row.iter().enumerate() {
            let (x, font) =
                if column == 0 { (0.0, font) } else { (COLUMN * (column as f64 + 0.4), font.flush_right()) };
            canvas.text(MARGIN + x, canvas.y + 9.0, font, &font.shorten(cell, COLUMN - 8.0));
        }
        canvas.y += 19.0;
        let right = MARGIN + COLUMN * (row.len() as f64 - 0.6);
        canvas.across(MARGIN, right, canvas.y, r##"stroke="#dfe3e8""##);
    }
}

fn draw_findings(canvas: &mut Canvas, title: &str, findings: &[Finding]) {
    if findings.is_empty() {
        return;
    }
    canvas.y += 10.0;
    canvas.paragraph(Font::HEADING, title);
    for (number, finding) in (1..=MOST_FINDINGS).zip(findings) {
        canvas.paragraph(Font::BODY, &format!("{number}. {}", finding.message));
    }
    if findings.len() > MOST_FINDINGS {
        canvas.paragraph(Font::BODY, &format!("… and {} more.", findings.len() - MOST_FINDINGS));
    }
}
