//! Step curves in small panels, one above the other.

use std::collections::BTreeSet;
use std::fmt;

use super::canvas::{ALARM, Canvas, Font, INK, MARGIN, MUTED, Px, Rect};
use super::timeline::Timeline;
use super::{legend, paint};
use crate::base::number::{denoise, hours, plain};
use crate::output::report::chart::{Colour, Panel, Trace};
use crate::output::report::text::brief;
use crate::verify::Curve;

/// Left of the plot, for the values of the scale.
pub const SCALE_WIDTH: f64 = 46.0;
/// Above each plot, for orders and deliveries.
const HEADROOM: f64 = 16.0;
const LINE: &str = "#3b5b7a";

/// What a panel draws besides its curves.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Mark {
    Limit,
    Minimum,
    NearExpiry,
    Band,
    Allowed,
    Delivery,
    Order,
}

impl Mark {
    fn name(self) -> &'static str {
        match self {
            Mark::Limit => "capacity",
            Mark::Minimum => "minimum",
            Mark::NearExpiry => "in the last quarter of its shelf life",
            Mark::Band => "from the least to the most that calls can make it",
            Mark::Allowed => "within the specification of what it then goes into",
            Mark::Delivery => "delivery",
            Mark::Order => "order",
        }
    }

    fn paint(self) -> String {
        match self {
            Mark::Limit => {
                format!(r#"fill="none" stroke="{ALARM}" stroke-width="1.1" stroke-dasharray="6 3""#)
            }
            Mark::Minimum => {
                format!(r#"fill="none" stroke="{INK}" stroke-width="1.1" stroke-dasharray="1.5 2.5""#)
            }
            Mark::NearExpiry | Mark::Band => r##"fill="#e69f00" fill-opacity="0.8""##.to_owned(),
            Mark::Allowed => r##"fill="#44aa99" fill-opacity="0.3""##.to_owned(),
            Mark::Delivery => format!(r##"fill="#fff" stroke="{INK}""##),
            Mark::Order => format!(r#"fill="{INK}""#),
        }
    }

    /// A sample of a line, or a triangle that points the way the stock goes.
    fn draw(self, canvas: &mut Canvas, x: f64, y: f64) {
        let path = match self {
            Mark::Limit | Mark::Minimum => format!("M{} {}h22", Px(x - 11.0), Px(y)),
            Mark::NearExpiry | Mark::Band | Mark::Allowed => {
                format!("M{} {}h22v10h-22z", Px(x - 11.0), Px(y - 5.0))
            }
            Mark::Delivery => format!("M{} {}l4 7h-8z", Px(x), Px(y - 3.5)),
            Mark::Order => format!("M{} {}l4.5-8h-9z", Px(x), Px(y + 4.0)),
        };
        canvas.path(path, self.paint());
    }
}

/// Where one panel's values lie on the page.
struct Plot<'a> {
    timeline: &'a Timeline,
    top: f64,
    bottom: f64,
    low: f64,
    high: f64,
}

impl Plot<'_> {
    fn y(&self, value: f64) -> f64 {
        self.bottom - (value - self.low) / (self.high - self.low) * (self.bottom - self.top)
    }

    /// The part of a curve that is on the axis, as `(left, right, value)`.
    fn pieces<'c>(&'c self, curve: &'c Curve) -> impl Iterator<Item = (f64, f64, f64)> + 'c {
        let ends = curve.iter().skip(1).map(|(time, _)| *time).chain([f64::INFINITY]);
        let shown = curve.iter().zip(ends).filter(|((time, _), _)| *time <= self.timeline.axis.end + 1e-9);
        shown.map(|((time, value), end)| (self.timeline.x(*time), self.timeline.x(end), *value))
    }

    /// The path of a curve. It breaks off where the curve is off the scale.
    fn steps(&self, curve: &Curve) -> String {
        let (mut path, mut joined) = (String::new(), false);
        for (left, right, value) in self.pieces(curve) {
            let on_scale = value <= self.high;
            if on_scale {
                let start = if joined { "V".to_owned() } else { format!("M{} ", Px(left)) };
                path += &format!("{start}{}H{}", Px(self.y(value)), Px(right));
            }
            joined = on_scale;
        }
        path
    }

    /// Between a path and 0.
    fn area(&self, path: &str) -> String {
        format!("{path}V{}H{}z", Px(self.y(0.0)), Px(self.timeline.x(0.0)))
    }

    /// The path through the corners of a curve, and on to the end of the axis.
    fn line(&self, curve: &Curve) -> String {
        format!("{}H{}", self.timeline.polyline(curve, |value| self.y(value)), Px(self.timeline.right))
    }
}

/// A panel's curves as JSON, from which the web page reads the value under the pointer.
struct Readings<'a>(&'a Panel);

impl fmt::Display for Readings<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let points =
            |curve: &Curve| Vec::from_iter(curve.iter().map(|(time, value)| [*time, *value].map(denoise)));
        let traces = self.0.traces.iter().map(|trace| serde_json::json!([trace.name, points(&trace.curve)]));
        serde_json::Value::from_iter(traces).fmt(f)
    }
}

pub fn draw(canvas: &mut Canvas, timeline: &Timeline, panels: &[Panel]) {
    let height = if panels.len() <= 4 { 56.0 } else { 38.0 };
    for panel in panels {
        let (low, high) = range(panel);
        let top = canvas.y + HEADROOM;
        let plot = Plot { timeline, top, bottom: top + height, low, high };
        canvas.role("panel", &[("traces", &Readings(panel))], |canvas| {
            canvas.group("panel", &panel.name, |canvas| draw_panel(canvas, &plot, panel));
        });
        canvas.y = plot.bottom + 2.0;
    }
    canvas.y += 5.0;
}

pub fn draw_legend(canvas: &mut Canvas, timeline: &Timeline, panels: &[Panel]) {
    let marks = panels.iter().flat_map(|panel| {
        [
            limits_shown(panel).next().map(|_| Mark::Limit),
            panel.minimum.map(|_| Mark::Minimum),
            panel.near_expiry.first().map(|_| Mark::NearExpiry),
            panel.band.first().map(|_| Mark::Band),
            panel.allowed.first().map(|_| Mark::Allowed),
            panel.deliveries.first().map(|_| Mark::Delivery),
            panel.orders.first().map(|_| Mark::Order),
        ]
    });
    let entries = marks.flatten().collect::<BTreeSet<_>>().into_iter().map(|mark| (mark, mark.name()));
    legend::draw(canvas, timeline, entries, |canvas, mark, rect| {
        mark.draw(canvas, rect.x + rect.width / 2.0, rect.y + rect.height / 2.0);
    });
}

/// A constant limit far above the curve would flatten it, and is left to the caption.
fn limits_shown(panel: &Panel) -> impl Iterator<Item = f64> {
    let peak = panel.values().fold(0.0, f64::max);
    let limits = panel.limit.iter().map(|(_, limit)| *limit);
    limits.filter(move |limit| limit.is_finite() && (*limit <= 8.0 * peak || panel.limit.len() > 1))
}

fn range(panel: &Panel) -> (f64, f64) {
    if panel.is_quality {
        let limits = panel.allowed.iter().flat_map(|(_, limits)| [limits.min, limits.max]);
        let ticks = super::trend::round_ticks(panel.values().chain(limits).filter(|value| value.is_finite()));
        return ticks.first().zip(ticks.last()).map_or((0.0, 1.0), |(low, high)| (low.0, high.0));
    }
    let values = panel.values().chain(panel.minimum).chain(limits_shown(panel)).filter(|v| v.is_finite());
    let (low, high) = values.fold((0.0, 0.0), |(low, high), value| (value.min(low), value.max(high)));
    (low, if high - low > 1e-9 { high } else { low + 1.0 })
}

fn draw_panel(canvas: &mut Canvas, plot: &Plot, panel: &Panel) {
    let Timeline { left, right, .. } = *plot.timeline;
    let frame = Rect { x: left, y: plot.top, width: right - left, height: plot.bottom - plot.top };
    canvas.rect(frame, r##"fill="#f6f8fa""##);
    plot.timeline.grid(canvas, plot.top, plot.bottom);

    let (room, middle) = (left - MARGIN - SCALE_WIDTH, frame.y + frame.height / 2.0);
    let lift = if panel.caption.is_empty() { 0.0 } else { 7.0 };
    canvas.text(MARGIN, middle - lift, Font::BODY, &Font::BODY.shorten(&panel.name, room));
    if !panel.caption.is_empty() {
        canvas.text(MARGIN, middle + lift, Font::SMALL, &Font::SMALL.shorten(&panel.caption, room));
    }
    for (value, y) in [(plot.high, plot.top + 2.0), (plot.low, plot.bottom - 2.0)] {
        canvas.text(left - 6.0, y, Font::SMALL.flush_right(), &compact(value));
    }
    canvas.across(
        left,
        right,
        plot.y(0.0).clamp(plot.top, plot.bottom),
        r##"stroke="#aab1b9" stroke-width="0.7""##,
    );
    for (times, limits) in &panel.allowed {
        let ([from, to], [top, bottom]) = (
            times.map(|time| plot.timeline.x(time)),
            [limits.max, limits.min].map(|limit| plot.y(limit.clamp(plot.low, plot.high))),
        );
        let rect = Rect { x: from, y: top - 1.5, width: to - from, height: bottom - top + 3.0 };
        canvas.group("allowed", Mark::Allowed.name(), |canvas| canvas.rect(rect, Mark::Allowed.paint()));
    }

    if !panel.near_expiry.is_empty() {
        let area = plot.area(&plot.steps(&panel.near_expiry));
        let paint =
            |canvas: &mut Canvas| canvas.stretched(|canvas| canvas.path(area, Mark::NearExpiry.paint()));
        canvas.group("near-expiry", Mark::NearExpiry.name(), paint);
    }
    if !panel.band.is_empty() {
        let area = format!("{}z", plot.timeline.polyline(&panel.band, |value| plot.y(value)));
        canvas.group("band", Mark::Band.name(), |canvas| {
            canvas.stretched(|canvas| canvas.path(area, Mark::Band.paint()))
        });
    }
    for (index, trace) in panel.traces.iter().enumerate() {
        draw_trace(canvas, plot, panel, index, trace);
    }
    let minimum = Vec::from_iter(panel.minimum.map(|minimum| (0.0, minimum)));
    for (mark, curve) in [(Mark::Limit, &panel.limit), (Mark::Minimum, &minimum)] {
        let path = plot.steps(curve);
        if !path.is_empty() {
            canvas.group(mark.name(), mark.name(), |canvas| {
                canvas.stretched(|canvas| canvas.path(path, mark.paint()))
            });
        }
    }
    if panel.limit.len() > 1 {
        write_values(canvas, plot, &panel.limit, ALARM);
    }
    draw_shipments(canvas, plot, panel);
}

/// Writes its value above each step of a curve, where there is room.
fn write_values(canvas: &mut Canvas, plot: &Plot, curve: &Curve, colour: &'static str) {
    let font = Font { colour, ..Font::SMALL }.centred();
    for (left, right, value) in plot.pieces(curve).filter(|(.., value)| value.is_finite()) {
        let label = compact(value);
        if font.width(&label) + 4.0 <= right - left {
            let x = (left + right) / 2.0;
            canvas.pinned(x, |canvas| canvas.text(x, plot.y(value) - 7.0, font, &label));
        }
    }
}

fn draw_trace(canvas: &mut Canvas, plot: &Plot, panel: &Panel, index: usize, trace: &Trace) {
    let path = if panel.ramps { plot.line(&trace.curve) } else { plot.steps(&trace.curve) };
    let Some((_, _, last)) = plot.pieces(&trace.curve).last().filter(|_| !path.is_empty()) else { return };
    let is_shared = panel.traces.len() > 1;
    let (fill, opacity) =
        if is_shared { (paint::hex(Colour::nth(index)), 0.6) } else { (LINE.to_owned(), 0.22) };
    let peak = trace
        .curve
        .iter()
        .map(|(_, value)| *value)
        .filter(|value| value.is_finite())
        .fold(f64::NEG_INFINITY, f64::max);
    let draw = |canvas: &mut Canvas| {
        if !panel.is_price {
            canvas.path(plot.area(&path), format_args!(r#"fill="{fill}" fill-opacity="{opacity}""#));
        }
        let width = if trace.curve.len() > 200 { 0.6 } else { 1.4 };
        canvas.path(&path, format_args!(r#"fill="none" stroke="{LINE}" stroke-width="{width}""#));
    };
    canvas
        .group("curve", &format!("{}: at most {}", trace.name, plain(peak)), |canvas| canvas.stretched(draw));
    if panel.is_level && (!is_shared || last > 1e-9) {
        let (x, y) = (plot.timeline.right, plot.y(last));
        canvas.pinned(x, |canvas| {
            canvas.markup(format_args!(r#"<circle cx="{}" cy="{}" r="2.3" fill="{LINE}"/>"#, Px(x), Px(y)));
            canvas.text(x + 7.0, y, Font { colour: INK, ..Font::SMALL }, &compact(last));
        });
    }
    if panel.is_price {
        write_values(canvas, plot, &trace.curve, MUTED);
    }
    if trace.name != panel.name {
        name_fillings(canvas, plot, trace);
    }
}

/// Writes the material above each spell that it spends in a tank, where there is room.
fn name_fillings(canvas: &mut Canvas, plot: &Plot, trace: &Trace) {
    let pieces: Vec<_> = plot.pieces(&trace.curve).collect();
    for spell in pieces.split(|(_, _, level)| *level <= 1e-9) {
        if let (Some((left, ..)), Some((_, right, _))) = (spell.first(), spell.last())
            && Font::SMALL.width(&trace.name) <= right - left
        {
            let x = (left + right) / 2.0;
            canvas.pinned(x, |canvas| canvas.text(x, plot.top - 7.0, Font::SMALL.centred(), &trace.name));
        }
    }
}

fn draw_shipments(canvas: &mut Canvas, plot: &Plot, panel: &Panel) {
    let kinds = [(Mark::Delivery, &panel.deliveries), (Mark::Order, &panel.orders)];
    let mut shipments: Vec<_> = kinds
        .iter()
        .flat_map(|(mark, list)| list.iter().map(|(time, amount)| (*time, *mark, *amount)))
        .collect();
    shipments.sort_by(|a, b| a.0.total_cmp(&b.0));
    let (y, mut free_from) = (plot.top - 7.5, f64::NEG_INFINITY);
    for (time, mark, amount) in shipments {
        let (x, label) = (plot.timeline.x(time), compact(amount));
        let draw = |canvas: &mut Canvas| {
            mark.draw(canvas, x, y);
            if x - 7.0 - Font::SMALL.width(&label) >= free_from {
                canvas.text(x - 7.0, y, Font::SMALL.flush_right(), &label);
            }
        };
        let tooltip = format!("{} of {} at {}", mark.name(), plain(amount), hours(time));
        canvas.pinned(x, |canvas| canvas.group(mark.name(), &tooltip, draw));
        free_from = x + 6.0;
    }
}

/// At most about six characters.
fn compact(value: f64) -> String {
    let prefixes = [(1e12, "T"), (1e9, "G"), (1e6, "M"), (1e3, "k")];
    match prefixes.into_iter().find(|(scale, _)| value.abs() >= f64::max(*scale, 1e5)) {
        Some((scale, prefix)) => format!("{}{prefix}", brief(value / scale)),
        None => brief(value),
    }
}
