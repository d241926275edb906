//! A plan on a web page.

use super::page::Page;
use crate::output::report::canvas::{Canvas, WIDTH};
use crate::output::report::plan::View;
use crate::output::report::svg::{Charts, plan};

pub fn write(page: &mut Page, view: &View) {
    page.findings("Violations", &view.review.violations);
    page.sheet("profit", view.profit());
    for (title, draw) in plan::pictures(view) {
        let mut canvas = Canvas::default();
        draw(&mut canvas, view);
        let height = canvas.y + 8.0;
        page.section(title, 1, |page| page.markup(&canvas.finish_at(WIDTH, height, title)));
    }
    if let Some(charts) = view.scheduled().and_then(|(plant, board)| Charts::new(plant, vec![board])) {
        page.element("h2", "Schedule");
        super::write_charts(page, charts.plant, &charts);
    }
    if !view.plant.units.is_empty() {
        page.sheet("hours", view.hours());
    }
    let shifts = view.shifts().into_iter();
    page.list(
        "Sequence",
        shifts.map(|(name, _, line)| format!("Period {name}: {}", view.sequence(line).join(", "))),
    );
    for (number, sheet) in (1..).zip(view.amounts()) {
        page.sheet(&format!("amounts-{number}"), sheet);
    }
}
