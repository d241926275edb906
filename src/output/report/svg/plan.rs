//! The pictures of a plan: the work of each period, and each stock between its limits.

use super::canvas::{ALARM, Canvas, Font, INK, MARGIN, MUTED, Px, Rect, WIDTH};
use super::{Charts, Timed, draw_findings, draw_table, paint, supply};
use crate::base::Id;
use crate::base::number::{hours, plain};
use crate::output::report::chart::{Colour, Palette};
use crate::output::report::plan::View;
use crate::output::report::text::brief;
use crate::plant::{Material, MaterialId, Product};
use crate::schedule::Work;
use crate::verify::plan::Slot;

type Picture = fn(&mut Canvas, &View);

/// Those that have anything to show.
pub fn pictures(view: &View) -> impl Iterator<Item = (&'static str, Picture)> {
    let network = &view.plant.network;
    let all: [(&str, Picture, bool); 5] = [
        ("Who supplies whom", supply::map, !view.supplies().is_empty()),
        ("Flows in each period", supply::flows, network.pipes().next().is_some()),
        ("Tanks and blends against their limits", supply::qualities, !view.curves().is_empty()),
        ("Work in each period", work, !view.plant.units.is_empty()),
        ("Stock against its limits", stocks, !view.stored().is_empty()),
    ];
    all.into_iter().filter_map(|(title, draw, is_shown)| is_shown.then_some((title, draw)))
}

const ROW: f64 = 26.0;
const ACROSS: usize = 5;

pub fn page(canvas: &mut Canvas, view: &View) {
    let heading = |canvas: &mut Canvas, title: &str| {
        canvas.y += 12.0;
        canvas.paragraph(Font::HEADING, title);
    };
    draw_findings(canvas, "Violations", &view.review.violations);
    draw_table(canvas, &view.profit().rows);
    for (title, draw) in pictures(view) {
        heading(canvas, title);
        draw(canvas, view);
    }
    if let Some(charts) = view.scheduled().and_then(|(plant, board)| Charts::new(plant, vec![board])) {
        heading(canvas, "Schedule");
        charts.draw(canvas, |_, _| {});
    }
}

/// One row for each unit and period, from the beginning of the period.
fn work(canvas: &mut Canvas, view: &View) {
    let (periods, shifts) = (view.periods, view.shifts());
    let left =
        MARGIN + shifts.iter().map(|(name, ..)| Font::BODY.width(name)).fold(0.0, f64::max).min(160.0) + 10.0;
    let (right, length) = (WIDTH - MARGIN - 170.0, periods.length.hours());
    canvas.text(
        WIDTH - MARGIN,
        canvas.y + 8.0,
        Font::SMALL.flush_right(),
        "processing + changeovers + wash-downs",
    );
    canvas.y += 18.0;
    // With a Gantt chart below, its colours are used here too.
    let palette = view.scheduled().map(|(plant, board)| Palette::new(plant, board.lanes.iter()));
    for (name, position, line) in shifts {
        let (begins, y) = (periods.begins(position).hours(), canvas.y);
        let x = |time: f64| left + (right - left) * (time / length).clamp(0.0, 1.0);
        let span = |from: f64, to: f64, inset: f64| Rect {
            x: x(from),
            y: y + inset,
            width: x(to) - x(from),
            height: ROW - 2.0 * inset,
        };
        let (base, working) = (periods.each[position].hours.hours(), view.review.periods[position].working);
        canvas.text(MARGIN, y + ROW / 2.0, Font::BODY, &Font::BODY.shorten(&name, left - MARGIN - 6.0));
        canvas.rect(span(base, working, 0.5), r##"fill="#ffe08a""##);
        paint::closed(canvas, span(working, length, 0.5));
        for slot in &line.slots {
            let (start, end) = (slot.start - begins, slot.end - begins);
            if slot.changeover > 0.0 {
                canvas.rect(span(start - slot.changeover, start, 10.0), format_args!(r#"fill="{MUTED}""#));
            }
            step(canvas, view, palette.as_ref(), slot, span(start, end, 4.0));
        }
        let [processing, changeovers, washes] =
            [line.processing, line.changeovers, line.wash_downs].map(brief);
        let used = format!("{processing} + {changeovers} + {washes} of {}", hours(working));
        canvas.text(WIDTH - MARGIN, y + ROW / 2.0, Font::SMALL.flush_right(), &used);
        canvas.y += ROW;
    }
    for tick in 0..=7 {
        let share = f64::from(tick) / 7.0;
        canvas.text(
            left + (right - left) * share,
            canvas.y + 9.0,
            Font::SMALL.centred(),
            &format!("{} h", brief(length * share)),
        );
    }
    canvas.y += 20.0;
    canvas.paragraph(
        Font::SMALL,
        "Thin bars are changeovers and black ones wash-downs. Overtime is yellow, and closed hours are grey.",
    );
}

fn step(canvas: &mut Canvas, view: &View, palette: Option<&Palette>, slot: &Slot, rect: Rect) {
    let (plant, lasts) = (view.plant, hours(slot.end - slot.start));
    let (task, size) = match slot.work {
        Work::Batch { task, size } => (task, size),
        Work::WashDown(wash) => {
            let tooltip = format!("{}, {lasts}", plant.maintenance[wash].name);
            return canvas
                .group("maintenance", &tooltip, |canvas| canvas.rect(rect, format_args!(r#"fill="{INK}""#)));
        }
    };
    let name = &plant.tasks[task].name;
    let own = plant.tasks[task].family.map_or(plant.families.len() + task.index(), Id::index);
    let colour = Colour::nth(palette.map_or(own, |palette| palette.series(Product::Task(task))));
    canvas.group("batch", &format!("{name}: {}, {lasts}", plain(size)), |canvas| {
        canvas
            .rect(rect, format_args!(r##"fill="{}" stroke="#fff" stroke-width="0.6""##, paint::hex(colour)));
        let font =
            Font { size: 9.0, colour: if colour.is_dark() { "#fff" } else { INK }, ..Font::BODY }.centred();
        if font.width(name) <= rect.width {
            canvas.text(rect.x + rect.width / 2.0, rect.y + rect.height / 2.0, font, name);
        }
    });
}

fn stocks(canvas: &mut Canvas, view: &View) {
    let width = (WIDTH - 2.0 * MARGIN) / ACROSS as f64;
    for row in view.stored().chunks(ACROSS) {
        for (column, (id, material)) in row.iter().enumerate() {
            let rect = Rect {
                x: MARGIN + width * column as f64,
                y: canvas.y + 18.0,
                width: width - 46.0,
                height: 44.0,
            };
            stock(canvas, view, *id, material, rect);
        }
        canvas.y += 72.0;
    }
    canvas.paragraph(Font::SMALL, "From time 0 to the end of each period. The band lies between minimum and storage. Red bars are backlog.");
}

fn stock(canvas: &mut Canvas, view: &View, id: MaterialId, material: &Material, rect: Rect) {
    let balances = || view.review.periods.iter().map(|period| period.stock[id]);
    let levels: Vec<f64> =
        [material.initial].into_iter().chain(balances().map(|balance| balance.stock)).collect();
    let shown = levels
        .iter()
        .copied()
        .chain(balances().map(|balance| balance.backlog))
        .chain([material.storage.capacity()]);
    let top = shown.filter(|value| value.is_finite()).fold(material.minimum.max(1e-9), f64::max);
    let x = |count: usize| rect.x + rect.width * count as f64 / view.review.periods.len() as f64;
    let y = |amount: f64| rect.y + rect.height * (1.0 - (amount / top).clamp(0.0, 1.0));
    let (upper, lower) = (y(material.storage.capacity()), y(material.minimum));
    canvas.text(rect.x, rect.y - 8.0, Font::BODY, &Font::BODY.shorten(&view.name(id), rect.width));
    canvas.text(rect.x + rect.width + 4.0, rect.y + 4.0, Font::SMALL, &brief(top));
    if lower > rect.y + 14.0 {
        canvas.text(rect.x + rect.width + 4.0, lower, Font::SMALL, &brief(material.minimum));
    }
    canvas.rect(Rect { y: upper, height: lower - upper, ..rect }, r##"fill="#e3eefa""##);
    canvas.across(
        rect.x,
        rect.x + rect.width,
        y(0.0),
        format_args!(r#"stroke="{MUTED}" stroke-width="0.5""#),
    );
    for (count, balance) in (1..).zip(balances()).filter(|(_, balance)| balance.backlog > 1e-6) {
        canvas.down(
            x(count),
            y(balance.backlog),
            y(0.0),
            format_args!(r#"stroke="{ALARM}" stroke-width="3""#),
        );
    }
    let points: Vec<String> = levels
        .iter()
        .enumerate()
        .map(|(count, level)| format!("{} {}", Px(x(count)), Px(y(*level))))
        .collect();
    canvas.path(
        format_args!("M{}", points.join("L")),
        format_args!(r#"fill="none" stroke="{INK}" stroke-width="1.3""#),
    );
}
