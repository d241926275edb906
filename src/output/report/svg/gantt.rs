//! The lanes of the Gantt chart, and their legend.

use std::collections::BTreeSet;
use std::fmt::Display;

use super::canvas::{Canvas, Font, INK, MARGIN, Rect};
use super::timeline::Timeline;
use super::{legend, paint};
use crate::output::report::chart::{Bar, BarKind, Colour, Lane, Palette};

const LABEL: Font = Font { size: 10.5, ..Font::BODY };
/// No bar is drawn too thin to see.
const LEAST_WIDTH: f64 = 0.6;

pub fn draw(
    canvas: &mut Canvas,
    timeline: &Timeline,
    lanes: &[Lane],
    series: impl Fn(&Bar) -> Option<usize>,
) {
    let height = if lanes.len() <= 12 { 40.0 } else { 26.0 };
    let (top, width) = (canvas.y, timeline.right - timeline.left);
    let top_of = |index: usize| top + index as f64 * height;
    for index in (0..lanes.len()).step_by(2) {
        canvas.rect(Rect { x: timeline.left, y: top_of(index), width, height }, r##"fill="#f6f8fa""##);
    }
    timeline.grid(canvas, top, top_of(lanes.len()));
    for (index, departure) in
        lanes.iter().enumerate().flat_map(|(index, lane)| lane.departures.iter().map(move |one| (index, one)))
    {
        let [from, to] = [(departure.start, index), (departure.end, departure.to)]
            .map(|(time, lane)| (timeline.x(time), top_of(lane) + height / 2.0));
        canvas.group("travel", &departure.description, |canvas| {
            canvas.stretched(|canvas| paint::travel(canvas, from, to))
        });
    }
    for (index, lane) in lanes.iter().enumerate() {
        let name = Font::BODY.shorten(&lane.name, timeline.left - MARGIN - 8.0);
        let middle = top_of(index) + height / 2.0;
        canvas.group("unit", &lane.name, |canvas| canvas.text(MARGIN, middle, Font::BODY, &name));
        for (left, right) in
            lane.closed.iter().map(|(from, to)| (timeline.x(*from), timeline.x(*to))).filter(|(a, b)| a < b)
        {
            let rect = Rect { x: left, y: top_of(index), width: right - left, height };
            canvas.stretched(|canvas| paint::closed(canvas, rect));
        }
        let (marks, bars): (Vec<&Bar>, Vec<&Bar>) =
            lane.bars.iter().partition(|bar| bar.kind == BarKind::Switch);
        for bar in bars.into_iter().chain(marks) {
            let x = timeline.x(bar.start);
            let width = (timeline.x(bar.end) - x).max(LEAST_WIDTH);
            let rect = Rect { x, y: top_of(index) + 4.0, width, height: height - 8.0 };
            draw_bar(canvas, bar, series(bar), rect);
        }
    }
    for (index, link) in
        lanes.iter().enumerate().flat_map(|(index, lane)| lane.matches.iter().map(move |one| (index, one)))
    {
        // At the edges that face each other, clear of the labels.
        let edge = |lane: usize, other: usize| top_of(lane) + if other > lane { height - 4.0 } else { 4.0 };
        let (span, hot, cold) =
            ((timeline.x(link.start), timeline.x(link.end)), edge(index, link.to), edge(link.to, index));
        canvas.group("match", &link.description, |canvas| {
            canvas.stretched(|canvas| paint::heat_match(canvas, span, hot, cold))
        });
    }
    canvas.y = top_of(lanes.len());
}

fn draw_bar(canvas: &mut Canvas, bar: &Bar, series: Option<usize>, rect: Rect) {
    let draw = |canvas: &mut Canvas| {
        canvas.group(&bar.kind.name().replace(' ', "-"), &bar.description, |canvas| {
            paint::bar(canvas, bar.kind, series, rect);
            label(canvas, bar, series, rect);
        });
    };
    if bar.kind == BarKind::Switch {
        return canvas.pinned(rect.x, draw);
    }
    let ground = paint::ground(bar.kind, series);
    let data: [(&str, &dyn Display); 6] = [
        ("from", &bar.start),
        ("to", &bar.end),
        ("name", &format!("{}{}", bar.name, bar.lot)),
        ("size", &bar.sizes().next().unwrap_or_default()),
        ("ink", &ink(ground)),
        ("ground", &paint::hex(ground)),
    ];
    canvas.role("bar", &data, draw);
}

fn ink(ground: Colour) -> &'static str {
    if ground.is_dark() { "#fff" } else { INK }
}

/// The fullest wording that fits the bar, line by line.
fn wording(bar: &Bar, rect: Rect) -> Option<(Font, Vec<String>)> {
    let name = format!("{}{}", bar.name, bar.lot);
    let mut choices = Vec::new();
    for size in bar.sizes() {
        choices.extend([vec![name.clone(), size.clone()], vec![format!("{name} · {size}")]]);
    }
    choices.push(vec![name.clone()]);
    // The colour still names the product.
    let cut = LABEL.shorten(&name, rect.width - 6.0);
    if cut.chars().count() >= 10 {
        choices.extend(bar.sizes().map(|size| vec![cut.clone(), size]));
        choices.push(vec![cut]);
    }
    choices.extend(bar.sizes().chain([bar.lot.clone()]).map(|line| vec![line]));
    choices.into_iter().find_map(|lines| {
        let fits = |font: &Font| {
            lines.len() as f64 * font.size * 1.2 <= rect.height
                && lines.iter().all(|line| !line.is_empty() && font.width(line) <= rect.width - 2.0)
        };
        [LABEL, Font { size: 9.0, ..LABEL }].into_iter().find(fits).map(|font| (font, lines))
    })
}

fn label(canvas: &mut Canvas, bar: &Bar, series: Option<usize>, rect: Rect) {
    let Some((font, lines)) = wording(bar, rect) else { return };
    let ground = paint::ground(bar.kind, series);
    let font = Font { colour: ink(ground), ..font }.centred();
    let (x, leading) = (rect.x + rect.width / 2.0, font.size * 1.2);
    let height = leading * lines.len() as f64;
    let y = rect.y + (rect.height - height) / 2.0;
    canvas.still(|canvas| {
        if !matches!(bar.kind, BarKind::Batch | BarKind::Holding) {
            // A plain plate keeps the texture out of the letters.
            let widest = lines.iter().map(|line| font.width(line)).fold(0.0, f64::max);
            let width = (widest + 6.0).min(rect.width - 2.0);
            let plate = Rect { x: x - width / 2.0, y, width, height };
            canvas.rect(plate, format_args!(r#"rx="2" fill="{}""#, paint::hex(ground)));
        }
        for (index, line) in lines.iter().enumerate() {
            canvas.text(x, y + (index as f64 + 0.5) * leading, font, line);
        }
    });
}

enum Sample {
    Bar(BarKind),
    Closed,
    Travel,
    Match,
}

pub fn draw_series(canvas: &mut Canvas, timeline: &Timeline, names: &[String]) {
    let series = names.iter().enumerate().take(paint::DISTINCT_SERIES);
    legend::draw(canvas, timeline, series, |canvas, series, rect| {
        paint::bar(canvas, BarKind::Batch, Some(series), rect);
    });
}

pub fn draw_legend(canvas: &mut Canvas, timeline: &Timeline, lanes: &[&Lane], palette: &Palette) {
    draw_series(canvas, timeline, &palette.names);
    let kinds: BTreeSet<BarKind> = lanes.iter().flat_map(|lane| &lane.bars).map(|bar| bar.kind).collect();
    let kinds =
        kinds.into_iter().filter(|kind| *kind != BarKind::Batch).map(|kind| (Sample::Bar(kind), kind.name()));
    let closed = lanes.iter().any(|lane| !lane.closed.is_empty()).then_some((Sample::Closed, "closed"));
    let travel = lanes.iter().any(|lane| !lane.departures.is_empty()).then_some((Sample::Travel, "travel"));
    let heat = lanes
        .iter()
        .any(|lane| !lane.matches.is_empty())
        .then_some((Sample::Match, "match, from hot (red) to cold (blue)"));
    legend::draw(canvas, timeline, kinds.chain(closed).chain(travel).chain(heat), |canvas, sample, rect| {
        match sample {
            Sample::Bar(kind) => paint::bar(canvas, kind, None, rect),
            Sample::Match => {
                paint::heat_match(canvas, (rect.x, rect.x + rect.width), rect.y, rect.y + rect.height)
            }
            Sample::Closed => paint::closed(canvas, rect),
            Sample::Travel => {
                paint::travel(canvas, (rect.x, rect.y), (rect.x + rect.width, rect.y + rect.height))
            }
        }
    });
    if let Some(more @ 1..) = palette.names.len().checked_sub(paint::DISTINCT_SERIES) {
        let remark = format!("The colours repeat for {more} more; each bar's tooltip names its product.");
        canvas.paragraph(Font::SMALL, &remark);
    }
}

/// A picture of its own: one bar, parted into fractions that are painted as the chart paints their kinds.
pub fn shares(parts: impl Iterator<Item = (BarKind, f64)>, title: &str) -> String {
    let (mut canvas, mut rect) = (Canvas::default(), Rect { x: 1.0, y: 1.0, width: 240.0, height: 14.0 });
    let whole = rect.width;
    canvas.rect(rect, r##"fill="#f6f8fa" stroke="#dfe3e8""##);
    for (kind, fraction) in parts.filter(|(_, fraction)| *fraction > 0.0) {
        rect.width = fraction * whole;
        canvas.group("share", kind.name(), |canvas| paint::bar(canvas, kind, None, rect));
        rect.x += rect.width;
    }
    canvas.finish_at(whole + 2.0, rect.height + 2.0, title)
}
