//! A row of samples with their names, wrapped to the width of the plot.

use std::ops::Range;

use super::canvas::{Canvas, Font, Rect};
use super::timeline::Timeline;

const FONT: Font = Font { size: 11.0, ..Font::BODY };
const SAMPLE_WIDTH: f64 = 22.0;
const ROW_HEIGHT: f64 = 19.0;

pub fn draw<T>(
    canvas: &mut Canvas,
    timeline: &Timeline,
    entries: impl IntoIterator<Item = (T, impl AsRef<str>)>,
    sample: impl Fn(&mut Canvas, T, Rect),
) {
    between(canvas, timeline.left..timeline.right, entries, sample);
}

pub fn between<T>(
    canvas: &mut Canvas,
    room: Range<f64>,
    entries: impl IntoIterator<Item = (T, impl AsRef<str>)>,
    sample: impl Fn(&mut Canvas, T, Rect),
) {
    let mut x = room.start;
    for (entry, name) in entries {
        let name = FONT.shorten(name.as_ref(), 280.0);
        let width = SAMPLE_WIDTH + 6.0 + FONT.width(&name);
        if x + width > room.end {
            x = room.start;
            canvas.y += ROW_HEIGHT;
        }
        let y = canvas.y;
        sample(canvas, entry, Rect { x, y: y + 3.0, width: SAMPLE_WIDTH, height: 13.0 });
        canvas.text(x + SAMPLE_WIDTH + 6.0, y + ROW_HEIGHT / 2.0, FONT, &name);
        x += width + 16.0;
    }
    if x > room.start {
        canvas.y += ROW_HEIGHT;
    }
}
