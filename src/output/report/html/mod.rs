//! The report as one web page that needs no network. The charts are those of the SVG; a script only zooms them.

mod orders;
mod page;
mod plan;
mod tables;

use base64::Engine;
use serde_json::json;
use sha2::{Digest, Sha256};

use super::canvas::escape;
use super::chart::{boards, describe_match};
use super::plan::View;
use super::remarks::changes;
use super::summary::{Summary, Tone};
use super::svg::{Charts, OperationCharts, PipelineCharts, Timed};
use super::{Report, operation, pipeline};
use crate::plant::{Kind, Plant};
pub use page::{Page, Row};

const STYLE: &str = include_str!("report.css");
const SCRIPT: &str = include_str!("report.js");

/// It stays hidden unless the script runs.
const TOOLBAR: &str = r#"<div id="toolbar" role="toolbar" aria-label="Zoom" hidden>
<button id="zoom-in" aria-label="Zoom in">+</button><button id="zoom-out" aria-label="Zoom out">−</button><button id="zoom-all">Show all</button>
<output id="range" aria-live="polite"></output>
<span class="hint">Double-click or Ctrl + wheel to zoom, drag to pan. Keys: + − ← → 0</span>
</div>"#;

pub fn html(report: Report) -> String {
    let title = report.plant.name.as_deref().unwrap_or("Schedule");
    let mut page = Page::default();
    page.element("h1", title);
    write_summary(&mut page, report);
    match report.plant.kind() {
        Kind::Schedule => write_schedules(&mut page, report),
        Kind::Plan(periods) => View::of(report, periods).iter().for_each(|view| plan::write(&mut page, view)),
        Kind::Pipeline(line) => {
            pipeline::View::of(report, line).iter().for_each(|view| write_pipeline(&mut page, view))
        }
        Kind::Operation(periods, modes) => operation::View::of(report, periods, modes)
            .iter()
            .for_each(|view| write_operation(&mut page, view)),
    }
    document(title, &page.finish())
}

fn write_schedules(page: &mut Page, report: Report) {
    if let Some(baseline) = report.against {
        let mut rows = baseline.table(report);
        let headings = rows.remove(0);
        page.table(
            "comparison",
            &Vec::from_iter(headings.iter().map(String::as_str)),
            1,
            rows.into_iter().map(Row::of),
        );
    }
    let Some(charts) = Charts::new(report.plant, boards(report)) else { return };
    for board in &charts.boards {
        page.findings(&board.its("Violations"), &board.replay.violations);
        page.findings(&board.its("Warnings"), &board.replay.warnings);
    }
    write_charts(page, report.plant, &charts);
    if let Some(board) = charts.boards.last() {
        tables::objective(page, report.plant, board);
        tables::utilisation(page, board, charts.timeline.axis);
        orders::write(page, report.plant, board);
        for found in report.outcome.changes.iter() {
            page.list(
                "Changes",
                changes(report.plant, found).iter().map(|(kind, text)| format!("{kind}: {text}")),
            );
        }
        page.list(
            "Matches",
            board.replay.heat.matches.iter().map(|one| describe_match(report.plant, board.replay, one)),
        );
        tables::batches(page, report.plant, board);
    }
}

fn write_operation(page: &mut Page, view: &operation::View) {
    page.findings("Violations", &view.account.violations);
    write_charts(page, view.plant, &OperationCharts::new(view));
    page.sheet("costs", view.costs());
    page.sheet("periods", view.by_period());
    page.list("What to do on a call", view.responses().into_iter());
}

fn write_pipeline(page: &mut Page, view: &pipeline::View) {
    page.findings("Violations", &view.log.violations);
    write_charts(page, view.plant, &PipelineCharts::new(view));
    page.sheet("runs", view.runs());
    page.sheet("costs", view.costs());
}

fn write_summary(page: &mut Page, report: Report) {
    let summary = Summary::new(report);
    let (headline, facts) = summary.headline(report);
    page.classed("p", if summary.tone == Tone::Bad { "headline bad" } else { "headline" }, &headline);
    page.classed("p", "hint", &facts.join(" · "));
    report.outcome.notes.iter().for_each(|note| page.classed("p", "hint", &format!("Note: {note}")));
}

fn write_charts(page: &mut Page, plant: &Plant, charts: &impl Timed) {
    let (timeline, axis) = (charts.timeline(), charts.timeline().axis);
    let bars = charts.lanes().flat_map(|lane| &lane.bars);
    let shortest =
        bars.map(|bar| bar.end - bar.start).filter(|hours| *hours > 1e-6).fold(axis.length(), f64::min);
    // Until the shortest bar has room for its name, and while the curves are still exact to a few pixels.
    let doublings = (axis.length() / shortest / 6.0).log2().ceil().clamp(3.0, 9.0) as u32;
    let scale = json!({
        "start": axis.start,
        "end": axis.end,
        "left": timeline.left,
        "right": timeline.right,
        "starts": plant.starts.map(|date| date.iso()),
        "ticks": Vec::from_iter((0..=doublings).map(|doubled| timeline.zoomed_ticks(1 << doubled))),
    });
    page.markup(&format!(
        r#"<section id="charts" tabindex="0" aria-label="Charts" data-scale="{}">"#,
        escape(&scale.to_string())
    ));
    page.markup(TOOLBAR);
    charts.figures().iter().for_each(|figure| page.markup(figure));
    page.markup("</section>");
}

/// The policy allows this style and this script by their digests, and nothing else at all.
pub fn document(title: &str, body: &str) -> String {
    // A browser reads every line ending as a line feed before it takes the digest.
    let [style, script] = [STYLE, SCRIPT].map(|text| text.replace("\r\n", "\n"));
    let [style_digest, script_digest] =
        [&style, &script].map(|text| base64::prelude::BASE64_STANDARD.encode(Sha256::digest(text)));
    format!(
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{style_digest}'; script-src 'sha256-{script_digest}'; base-uri 'none'; form-action 'none'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>{}</title>
<style>{style}</style>
</head>
<body>
{body}<div id="tooltip" role="tooltip" hidden></div>
<script>{script}</script>
</body>
</html>
"#,
        escape(title)
    )
}
