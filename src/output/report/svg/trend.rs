//! A line chart of results against a parameter. Points with no value lie in rows beneath it.

use std::collections::BTreeSet;

use super::canvas::{Canvas, Font, INK, MARGIN, MUTED, Px, Rect, WIDTH, escape};
use super::{legend, paint};
use crate::base::number::plain;
use crate::output::report::chart::{Colour, round_up};
use crate::output::report::text::capitalised;

const LEFT: f64 = MARGIN + 76.0;
const RIGHT: f64 = WIDTH - MARGIN;
const HEIGHT: f64 = 340.0;
const ROW_HEIGHT: f64 = 15.0;
const LABEL: Font = Font { size: 11.0, ..Font::SMALL };
const GRID: &str = r##"stroke="#dfe3e8" stroke-width="0.7""##;
/// Once the colours run out they come again with other dashes.
const DASHES: [&str; 3] = ["none", "7 4", "2 3"];

pub struct Trend<'a> {
    pub title: &'a str,
    /// The names of the two axes.
    pub across: String,
    pub up: String,
    /// Each place on the horizontal axis, with its label.
    pub ticks: Vec<(f64, String)>,
    pub lines: Vec<TrendLine>,
}

pub struct TrendLine {
    pub name: String,
    pub samples: Vec<Sample>,
}

pub struct Sample {
    pub x: f64,
    pub y: Option<f64>,
    pub bound: Option<f64>,
    pub mark: Mark,
    pub tooltip: String,
    /// A corner of the line on its way here from the left.
    pub step: Option<(f64, f64)>,
    pub link: Option<String>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Mark {
    Proven,
    Unproven,
    Infeasible,
    Invalid,
    Open,
}

struct Pen {
    colour: String,
    dashes: &'static str,
}

/// From values to pixels.
struct Scale {
    values: (f64, f64),
    pixels: (f64, f64),
}

pub fn svg(mut trend: Trend<'_>) -> String {
    let pens = pens();
    let left_out = trend.lines.len().saturating_sub(pens.len());
    trend.lines.truncate(pens.len());
    trend.ticks.sort_by(|a, b| a.0.total_cmp(&b.0));
    trend.lines.iter_mut().for_each(|line| line.samples.sort_by(|a, b| a.x.total_cmp(&b.x)));

    let mut canvas = Canvas::default();
    canvas.y = MARGIN - 4.0;
    canvas.paragraph(Font { size: 20.0, ..Font::HEADING }, trend.title);
    canvas.paragraph(Font::HEADING, &format!("{} against {}", capitalised(&trend.up), trend.across));
    canvas.y += 12.0;
    let inset = (RIGHT - LEFT) / (2.0 * trend.ticks.len().min(12) as f64);
    let across =
        Scale { values: extent(trend.ticks.iter().map(|(x, _)| *x)), pixels: (LEFT + inset, RIGHT - inset) };
    if trend.samples().any(|sample| sample.y.is_some()) {
        let up = trend.draw_grid(&mut canvas);
        trend.lines.iter().zip(&pens).for_each(|(line, pen)| line.draw(&mut canvas, pen, &across, &up));
        canvas.y += HEIGHT + 14.0;
    }
    trend.draw_blanks(&mut canvas, &pens, &across);
    trend.draw_axis(&mut canvas, &across);
    trend.draw_legend(&mut canvas, &pens);
    if left_out > 0 {
        canvas.paragraph(LABEL, &format!("… and {left_out} more, which the table has."));
    }
    canvas.finish(trend.title)
}

/// Round places on an axis that holds these values.
pub fn round_ticks(values: impl Iterator<Item = f64>) -> Vec<(f64, String)> {
    let (low, high) = extent(values);
    let step = round_up((high - low).abs() / 7.0);
    let places = ((low / step).floor() as i64..=(high / step).ceil() as i64).map(|index| index as f64 * step);
    places.map(|value| (value, plain(value))).collect()
}

/// A line is too thin for the pale colours.
fn pens() -> Vec<Pen> {
    let colours = (0..Colour::COUNT).map(Colour::nth).filter(|colour| colour.grey() < 180.0).map(paint::hex);
    DASHES.into_iter().flat_map(|dashes| colours.clone().map(move |colour| Pen { colour, dashes })).collect()
}

/// The least and the greatest, parted if they are the same.
fn extent(values: impl Iterator<Item = f64>) -> (f64, f64) {
    let (low, high) =
        values.fold((f64::MAX, f64::MIN), |(low, high), value| (low.min(value), high.max(value)));
    let size = low.abs().max(high.abs());
    let room = if high - low > 1e-6 * size { 0.0 } else { (0.05 * size).max(0.5) };
    (low - room, high + room)
}

impl Scale {
    fn at(&self, value: f64) -> f64 {
        let fraction = (value - self.values.0) / (self.values.1 - self.values.0);
        self.pixels.0 + fraction.clamp(0.0, 1.0) * (self.pixels.1 - self.pixels.0)
    }
}

impl Trend<'_> {
    fn samples(&self) -> impl Iterator<Item = &Sample> {
        self.lines.iter().flat_map(|line| &line.samples)
    }

    /// A far bound would flatten the lines, so bounds do not widen the scale.
    fn draw_grid(&self, canvas: &mut Canvas) -> Scale {
        let ticks = round_ticks(self.samples().filter_map(|sample| sample.y));
        let scale = Scale {
            values: extent(ticks.iter().map(|(value, _)| *value)),
            pixels: (canvas.y + HEIGHT, canvas.y),
        };
        for (value, label) in &ticks {
            canvas.across(LEFT, RIGHT, scale.at(*value), GRID);
            canvas.text(LEFT - 8.0, scale.at(*value), LABEL.flush_right(), label);
        }
        scale
    }

    /// On a band of their own, so that nobody reads them against the scale.
    fn draw_blanks(&self, canvas: &mut Canvas, pens: &[Pen], across: &Scale) {
        let is_blank = |sample: &&Sample| sample.y.is_none();
        let rows: Vec<_> = self
            .lines
            .iter()
            .zip(pens)
            .filter(|(line, _)| line.samples.iter().any(|s| is_blank(&s)))
            .collect();
        if rows.is_empty() {
            return;
        }
        let height = ROW_HEIGHT * (rows.len() + 1) as f64;
        let band = Rect { x: LEFT, y: canvas.y, width: RIGHT - LEFT, height };
        canvas.rect(band, r##"fill="#f1f3f5""##);
        canvas.text(LEFT - 8.0, band.y + height / 2.0, LABEL.flush_right(), "No schedule");
        for (row, (line, pen)) in (1..).zip(rows) {
            for sample in line.samples.iter().filter(is_blank) {
                sample.draw(canvas, pen, across.at(sample.x), band.y + ROW_HEIGHT * f64::from(row));
            }
        }
        canvas.y += height;
    }

    /// A label that would touch the one before it is left out.
    fn draw_axis(&self, canvas: &mut Canvas, across: &Scale) {
        let (y, stroke) = (canvas.y, format!(r#"stroke="{MUTED}""#));
        canvas.across(LEFT, RIGHT, y, &stroke);
        let room = (RIGHT - LEFT) / self.ticks.len().min(10) as f64 - 10.0;
        let mut taken = 0.0;
        for (value, label) in &self.ticks {
            let (x, label) = (across.at(*value), LABEL.shorten(label, room));
            let half = LABEL.width(&label) / 2.0 + 4.0;
            if x - half >= taken {
                canvas.down(x, y, y + 4.0, &stroke);
                canvas.text(x, y + 13.0, LABEL.centred(), &label);
                taken = x + half;
            }
        }
        let name = Font::BODY.shorten(&self.across, RIGHT - LEFT);
        canvas.text((LEFT + RIGHT) / 2.0, y + 32.0, Font::BODY.centred(), &name);
        canvas.y += 46.0;
    }

    fn draw_legend(&self, canvas: &mut Canvas, pens: &[Pen]) {
        let names = pens.iter().zip(self.lines.iter().map(|line| &line.name));
        legend::between(
            canvas,
            LEFT..RIGHT,
            names.filter(|(_, name)| !name.is_empty()),
            |canvas, pen, rect| {
                canvas.across(rect.x, rect.x + rect.width, rect.y + rect.height / 2.0, pen.stroke());
            },
        );
        let marks: BTreeSet<Mark> = self.samples().map(|sample| sample.mark).collect();
        let has_bounds = self.samples().any(|sample| sample.bound.is_some());
        let name =
            |mark: Mark| if mark == Mark::Unproven && !has_bounds { "not proven" } else { mark.words().1 };
        let marks = marks.into_iter().map(|mark| (mark, name(mark)));
        legend::between(canvas, LEFT..RIGHT, marks, |canvas, mark, rect| {
            mark.draw(canvas, INK, rect.x + rect.width / 2.0, rect.y + rect.height / 2.0);
        });
    }
}

impl Pen {
    fn stroke(&self) -> String {
        format!(r#"fill="none" stroke="{}" stroke-width="2" stroke-dasharray="{}""#, self.colour, self.dashes)
    }
}

impl TrendLine {
    /// It breaks at a point with no value.
    fn draw(&self, canvas: &mut Canvas, pen: &Pen, across: &Scale, up: &Scale) {
        let place = |sample: &Sample| Some((across.at(sample.x), up.at(sample.y?)));
        for run in self.samples.split(|sample| sample.y.is_none()).filter(|run| run.len() > 1) {
            let step = |sample: &Sample| sample.step.map(|(x, y)| (across.at(x), up.at(y)));
            let corners: Vec<String> = run
                .iter()
                .flat_map(|sample| [step(sample), place(sample)])
                .flatten()
                .map(|(x, y)| format!("{} {}", Px(x), Px(y)))
                .collect();
            canvas.path(format_args!("M{}", corners.join("L")), pen.stroke());
        }
        for (sample, (x, y)) in self.samples.iter().filter_map(|sample| Some((sample, place(sample)?))) {
            if let Some(bound) = sample.bound.filter(|_| sample.mark == Mark::Unproven) {
                canvas.down(x, y, up.at(bound), format!(r#"stroke="{}" stroke-width="1""#, pen.colour));
            }
            sample.draw(canvas, pen, x, y);
        }
    }
}

impl Sample {
    fn draw(&self, canvas: &mut Canvas, pen: &Pen, x: f64, y: f64) {
        self.link.iter().for_each(|link| canvas.markup(format_args!(r#"<a href="{}">"#, escape(link))));
        canvas.group(self.mark.words().0, &self.tooltip, |canvas| self.mark.draw(canvas, &pen.colour, x, y));
        self.link.iter().for_each(|_| canvas.markup("</a>"));
    }
}

impl Mark {
    /// Its class, and its name in the legend.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Mark::Proven => ("proven", "optimal"),
            Mark::Unproven => ("unproven", "not proven, with a stroke to any bound"),
            Mark::Infeasible => ("infeasible", "infeasible"),
            Mark::Invalid => ("invalid", "invalid"),
            Mark::Open => ("open", "no result"),
        }
    }

    fn draw(self, canvas: &mut Canvas, colour: &str, x: f64, y: f64) {
        const CIRCLE: &str = "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0z";
        let (shape, fill) = match self {
            Mark::Proven => (CIRCLE, colour),
            Mark::Unproven => (CIRCLE, "#fff"),
            Mark::Infeasible => ("m-4-4l8 8m0-8l-8 8", "none"),
            Mark::Invalid => ("m0-4l4.5 8h-9z", "#fff"),
            Mark::Open => ("m-5 0h10", "none"),
        };
        let paint = format!(r#"fill="{fill}" stroke="{colour}" stroke-width="1.8""#);
        canvas.path(format_args!("M{} {}{shape}", Px(x), Px(y)), paint);
    }
}
