//! A plan on a web page.

use super::page::{Page, Row};
use crate::output::report::canvas::{Canvas, WIDTH};
use crate::output::report::plan::{Sheet, View};
use crate::output::report::svg::{Charts, plan};

pub fn write(page: &mut Page, view: &View) {
    page.findings("Violations", &view.review.violations);
    table(page, "profit", view.profit());
    for (title, draw) in plan::PICTURES {
        let mut canvas = Canvas::default();
        draw(&mut canvas, view);
        let height = canvas.y + 8.0;
        page.section(title, 1, |page| page.markup(&canvas.finish_at(WIDTH, height, title)));
    }
    if let Some(charts) = view.scheduled().and_then(|(plant, board)| Charts::new(plant, vec![board])) {
        page.element("h2", "Schedule");
        super::write_charts(page, &charts);
    }
    table(page, "hours", view.hours());
    let shifts = view.shifts().into_iter();
    page.list(
        "Sequence",
        shifts.map(|(name, _, line)| format!("Period {name}: {}", view.sequence(line).join(", "))),
    );
    for (number, sheet) in (1..).zip(view.amounts()) {
        table(page, &format!("amounts-{number}"), sheet);
    }
}

fn table(page: &mut Page, id: &str, Sheet { title, mut rows }: Sheet) {
    let headings = rows.remove(0);
    page.section(title, rows.len(), |page| {
        page.table(
            id,
            &Vec::from_iter(headings.iter().map(String::as_str)),
            1,
            rows.into_iter().map(Row::of),
        );
    });
}
