//! The time axis on the page, shared by the lanes and the curves.

use super::canvas::{ALARM, Canvas, Font, MARGIN, MUTED, Px, Rect, WIDTH};
use crate::base::number::denoise;
use crate::output::report::chart::TimeAxis;
use crate::verify::Finding;

/// Right of the plot, for the last value of each curve.
const RIGHT: f64 = WIDTH - MARGIN - 36.0;
const LEAST_TICK_DISTANCE: f64 = 48.0;

pub struct Timeline {
    pub axis: TimeAxis,
    pub left: f64,
    pub right: f64,
    ticks: Vec<(f64, String)>,
}

impl Timeline {
    pub fn new(axis: TimeAxis, left: f64) -> Self {
        Self { axis, left, right: RIGHT, ticks: axis.ticks(most_ticks(left)) }
    }

    /// For the whole axis, when it is so many times as long.
    pub fn zoomed_ticks(&self, zoom: usize) -> Vec<(f64, String)> {
        let ticks = self.axis.fine_ticks(zoom * most_ticks(self.left));
        ticks.into_iter().map(|(time, label)| (denoise(time), label)).collect()
    }

    /// The edges at which a zoomed plot is cut off.
    pub fn define(&self, canvas: &mut Canvas) {
        if canvas.is_live() {
            canvas.markup(r#"<clipPath id="plot">"#);
            canvas.rect(
                Rect { x: self.left - 1.0, y: 0.0, width: self.right - self.left + 2.0, height: 1e4 },
                "",
            );
            canvas.markup("</clipPath>");
        }
    }

    pub fn x(&self, time: f64) -> f64 {
        self.left + self.axis.fraction(time) * (self.right - self.left)
    }

    /// The path through corners of time and value.
    pub fn polyline(&self, corners: &[(f64, f64)], y: impl Fn(f64) -> f64) -> String {
        let corner = |(time, value): &(f64, f64)| format!("{} {}", Px(self.x(*time)), Px(y(*value)));
        format!("M{}", Vec::from_iter(corners.iter().map(corner)).join("L"))
    }

    /// Whatever `draw` draws, with the violations struck through it and the axis beneath.
    pub fn plot(&self, canvas: &mut Canvas, violations: &[Finding], draw: impl FnOnce(&mut Canvas)) {
        let top = canvas.y;
        draw(canvas);
        self.strike(canvas, violations, top, canvas.y);
        self.draw(canvas);
    }

    pub fn grid(&self, canvas: &mut Canvas, top: f64, bottom: f64) {
        let line = |(time, _): &(f64, String)| format!("M{} {}V{}", Px(self.x(*time)), Px(top), Px(bottom));
        let lines: String = self.ticks.iter().map(line).collect();
        canvas.role("grid", &[("top", &top), ("bottom", &bottom)], |canvas| {
            canvas.still(|canvas| canvas.path(lines, r##"stroke="#dfe3e8" stroke-width="0.7""##));
        });
    }

    pub fn draw(&self, canvas: &mut Canvas) {
        let (y, stroke) = (canvas.y, format!(r#"stroke="{MUTED}""#));
        let font = Font { size: 11.0, ..Font::SMALL };
        canvas.across(self.left, self.right, y, &stroke);
        let ticks = |canvas: &mut Canvas| {
            for (time, label) in &self.ticks {
                canvas.down(self.x(*time), y, y + 4.0, &stroke);
                canvas.text(self.x(*time), y + 13.0, font.centred(), label);
            }
        };
        canvas.role("axis", &[("top", &y)], |canvas| canvas.still(ticks));
        let caption = format!("Time ({})", self.axis.unit.symbol);
        let meets = |(time, label): &(f64, String)| {
            self.x(*time) - font.width(label) / 2.0 < MARGIN + font.width(&caption)
        };
        let lower = if self.ticks.first().is_some_and(meets) { 13.0 } else { 0.0 };
        canvas.text(MARGIN, y + 13.0 + lower, font, &caption);
        canvas.y += 24.0 + lower;
    }

    /// A line through a plot at the time of each violation.
    pub fn strike(&self, canvas: &mut Canvas, violations: &[Finding], top: f64, bottom: f64) {
        for (_, x, _) in self.places(violations, 3.0) {
            let dashes = format!(r#"stroke="{ALARM}" stroke-dasharray="3 2""#);
            canvas.pinned(x, |canvas| canvas.down(x, top, bottom, dashes));
        }
    }

    /// Numbers the violations as the list does, in a row of their own.
    pub fn flag(&self, canvas: &mut Canvas, violations: &[Finding]) {
        let places = self.places(violations, 18.0);
        let y = canvas.y + 8.0;
        canvas.y += if places.is_empty() { 0.0 } else { 17.0 };
        for (number, x, tooltip) in places {
            let flag = |canvas: &mut Canvas| {
                canvas.markup(format_args!(
                    r#"<circle cx="{}" cy="{}" r="8" fill="{ALARM}"/>"#,
                    Px(x),
                    Px(y)
                ));
                let font = Font { size: 9.0, bold: true, colour: "#fff", ..Font::BODY };
                canvas.text(
                    x,
                    y,
                    font.centred(),
                    &if number < 100 { number.to_string() } else { "!".into() },
                );
            };
            canvas.pinned(x, |canvas| canvas.group("violation", &tooltip, flag));
        }
    }

    /// The number, place and messages of each run of violations less than `apart` from its first.
    fn places(&self, violations: &[Finding], apart: f64) -> Vec<(usize, f64, String)> {
        let mut places: Vec<(usize, f64, String)> = Vec::new();
        for (number, violation) in (1..).zip(violations) {
            let Some(x) = violation.time.map(|time| self.x(time)) else { continue };
            match places.last_mut() {
                Some((_, first, messages)) if (x - *first).abs() < apart => {
                    messages.extend([" · ", &violation.message]);
                }
                _ => places.push((number, x, violation.message.clone())),
            }
        }
        places
    }
}

fn most_ticks(left: f64) -> usize {
    ((RIGHT - left) / LEAST_TICK_DISTANCE) as usize
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::language::check;

    #[test]
    fn the_caption_gives_way_to_the_first_tick() {
        let plant = check::plant("starts 2027-01-04; horizon 5 d; minimize makespan; unit A");
        let height = |left: f64| {
            let mut canvas = Canvas::default();
            Timeline::new(TimeAxis::whole(&plant), left).draw(&mut canvas);
            canvas.y
        };
        assert_eq!(height(MARGIN + 60.0) - height(MARGIN + 120.0), 13.0);
    }
}
