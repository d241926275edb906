//! A page to print: the result, the Gantt chart, and curves beneath it on the same time axis.

pub mod canvas;
mod curves;
mod gantt;
mod legend;
mod paint;
mod timeline;

use canvas::{ALARM, Canvas, Font, INK, MARGIN, MUTED};
use timeline::Timeline;

use super::Report;
use super::chart::{Lane, Palette, Section, TimeAxis, lanes, sections};
use super::remarks::remarks;
use super::summary::{Summary, Tone};
use crate::plant::Plant;
use crate::verify::{Finding, Replay};

/// Longer lists of violations or warnings end in a count.
const MOST_FINDINGS: usize = 20;

pub fn svg(report: Report) -> String {
    let title = report.plant.name.as_deref().unwrap_or("Schedule");
    let mut canvas = Canvas::default();
    canvas.y = MARGIN - 4.0;
    canvas.paragraph(Font { size: 20.0, ..Font::HEADING }, title);
    draw_summary(&mut canvas, report);
    if let Some(replay) = report.replay {
        draw_charts(&mut canvas, report.plant, replay);
        draw_findings(&mut canvas, "Violations", &replay.violations);
        draw_findings(&mut canvas, "Warnings", &replay.warnings);
        let remark =
            |(kind, text)| Finding { kind, time: None, message: format!("{}: {text}", capitalised(kind)) };
        draw_findings(
            &mut canvas,
            "Orders and changes",
            &remarks(report).into_iter().map(remark).collect::<Vec<_>>(),
        );
    }
    canvas.finish(title)
}

fn draw_summary(canvas: &mut Canvas, report: Report) {
    let Summary { verdict, tone, mut facts } = Summary::new(report);
    let colour = if tone == Tone::Bad { ALARM } else { INK };
    let objective = report.replay.map(|_| facts.remove(0));
    let headline = objective.into_iter().chain([verdict]).collect::<Vec<_>>().join(" · ");
    canvas.paragraph(Font { colour, ..Font::HEADING }, &capitalised(&headline));
    let muted = Font { colour: MUTED, ..Font::BODY };
    canvas.lines(muted, facts.iter().map(String::as_str), " · ");
    for note in &report.outcome.notes {
        canvas.paragraph(muted, &format!("Note: {note}"));
    }
}

fn draw_charts(canvas: &mut Canvas, plant: &Plant, replay: &Replay) {
    let (lanes, sections) = (lanes(plant, replay), sections(plant, replay));
    let palette = Palette::new(plant, &lanes);
    let timeline = Timeline::new(TimeAxis::new(plant, replay), plot_left(&lanes, &sections));
    paint::define(canvas, palette.names.len());

    canvas.y += 14.0;
    timeline.flag(canvas, &replay.violations);
    let plot = |canvas: &mut Canvas, draw: &dyn Fn(&mut Canvas)| {
        let top = canvas.y;
        draw(canvas);
        timeline.strike(canvas, &replay.violations, top, canvas.y);
        timeline.draw(canvas);
    };
    plot(canvas, &|canvas| gantt::draw(canvas, &timeline, &lanes, &palette));
    gantt::draw_legend(canvas, &timeline, &lanes, &palette);
    if lanes.iter().all(|lane| lane.bars.is_empty()) {
        canvas.paragraph(Font::SMALL, "Nothing runs.");
    } else if let Some(remark) = timeline.axis.remark(plant) {
        canvas.paragraph(Font::SMALL, &format!("{}.", capitalised(&remark)));
    }

    for Section { title, panels, remarks } in &sections {
        canvas.y += 10.0;
        canvas.paragraph(Font::HEADING, title);
        canvas.y -= 6.0;
        plot(canvas, &|canvas| curves::draw(canvas, &timeline, panels));
        curves::draw_legend(canvas, &timeline, panels);
        for remark in remarks {
            canvas.paragraph(Font::SMALL, remark);
        }
    }
}

/// Leaves room for the names, within reason.
fn plot_left(lanes: &[Lane], sections: &[Section]) -> f64 {
    let units = lanes.iter().map(|lane| Font::BODY.width(&lane.name) + 12.0);
    let panels = sections.iter().flat_map(|section| &section.panels).map(|panel| {
        Font::BODY.width(&panel.name).max(Font::SMALL.width(&panel.caption)) + curves::SCALE_WIDTH
    });
    MARGIN + units.chain(panels).fold(72.0, f64::max).min(220.0).ceil() + 1.0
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

fn capitalised(text: &str) -> String {
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).collect()
}
