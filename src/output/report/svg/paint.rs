//! How each thing looks, on the chart and in the legend alike.
//!
//! Colour tells products apart and texture tells kinds of activity apart, so that both survive a grey printer.

use super::canvas::{Canvas, INK, Px, Rect};
use crate::output::report::chart::{BarKind, Colour};

const TEXTURES: &str = r##"<pattern id="changeover" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="5" height="5" fill="#fff"/><rect width="1.4" height="5" fill="#59636e"/></pattern>
<pattern id="maintenance" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="6" height="6" fill="#454c54"/><path d="M0 3H6M3 0V6" stroke="#aab1b9" stroke-width="0.8"/></pattern>
<pattern id="cleaning" width="8" height="8" patternUnits="userSpaceOnUse"><rect width="8" height="8" fill="#fff"/><circle cx="4" cy="4" r="2.2" fill="none" stroke="#3d7ea6" stroke-width="0.8"/></pattern>
<pattern id="diluting" width="10" height="7" patternUnits="userSpaceOnUse"><path d="M0 3q2.5-3 5 0t5 0" fill="none" stroke="#fff" stroke-width="1.2" opacity="0.85"/><path d="M0 4.2q2.5-3 5 0t5 0" fill="none" stroke="#000" stroke-width="0.7" opacity="0.4"/></pattern>"##;

/// Once the colours run out they come again with a band: low, then high.
const BANDS: [(f64, f64); 2] = [(0.84, 1.0), (0.0, 0.16)];
pub const DISTINCT_SERIES: usize = Colour::COUNT * (1 + BANDS.len());

pub fn hex(Colour([red, green, blue]): Colour) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// The textures, and the banded fills that this many series need.
pub fn define(canvas: &mut Canvas, series: usize) {
    canvas.markup(format_args!("<defs>\n{TEXTURES}"));
    for index in Colour::COUNT..series.min(DISTINCT_SERIES) {
        let colour = Colour::nth(index);
        let (base, band) = (hex(colour), if colour.is_dark() { "#fff" } else { INK });
        let (from, to) = BANDS[index / Colour::COUNT - 1];
        let stops = [(from, base.as_str()), (from, band), (to, band), (to, &base)]
            .map(|(offset, colour)| format!(r#"<stop offset="{offset}" stop-color="{colour}"/>"#));
        let stops = stops.concat();
        canvas.markup(format_args!(
            r#"<linearGradient id="series{index}" x2="0" y2="1">{stops}</linearGradient>"#
        ));
    }
    canvas.markup("</defs>");
}

fn series_fill(series: Option<usize>) -> String {
    match series.map(|series| series % DISTINCT_SERIES) {
        None => "#aab1b9".to_owned(),
        Some(series) if series < Colour::COUNT => hex(Colour::nth(series)),
        Some(series) => format!("url(#series{series})"),
    }
}

/// The colour behind a label.
pub fn ground(kind: BarKind, series: Option<usize>) -> Colour {
    match (kind, series) {
        (BarKind::Holding, _) => Colour([0xff; 3]),
        (_, Some(series)) => Colour::nth(series),
        (BarKind::Maintenance, None) => Colour([0x45, 0x4c, 0x54]),
        (_, None) => Colour([0xff; 3]),
    }
}

pub fn closed(canvas: &mut Canvas, rect: Rect) {
    canvas.rect(rect, r##"class="closed" fill="#59636e" fill-opacity="0.2""##);
}

/// A lot on its way, from one point to another.
pub const HOT: &str = "#c2270f";
pub const COLD: &str = "#0a5fc2";

/// A strip on each side for as long as the match lasts, and a line between them.
pub fn heat_match(canvas: &mut Canvas, (left, right): (f64, f64), hot: f64, cold: f64) {
    let middle = (left + right) / 2.0;
    canvas.down(middle, hot, cold, r##"stroke="#fff" stroke-width="3""##);
    canvas.down(middle, hot, cold, format_args!(r#"stroke="{HOT}" stroke-width="1.4""#));
    for (y, colour) in [(hot, HOT), (cold, COLD)] {
        let width = (right - left).max(4.0);
        let strip = Rect { x: middle - width / 2.0, y: y - 2.5, width, height: 5.0 };
        canvas.rect(strip, format_args!(r##"fill="{colour}" stroke="#fff" stroke-width="0.8""##));
    }
}

pub fn travel(canvas: &mut Canvas, from: (f64, f64), to: (f64, f64)) {
    let path = format!("M{} {}L{} {}", Px(from.0), Px(from.1), Px(to.0), Px(to.1));
    canvas.path(path, format_args!(r#"fill="none" stroke="{INK}" stroke-width="0.8" stroke-opacity="0.6""#));
}

pub fn bar(canvas: &mut Canvas, kind: BarKind, series: Option<usize>, rect: Rect) {
    // An outline thins with its bar, or a dense chart would be all outline. Between narrow dark bars it is white,
    // unless that would hide a white band.
    let is_plain_and_dark = |series: usize| series < Colour::COUNT && Colour::nth(series).is_dark();
    let is_lost = rect.width < 12.0 && series.is_some_and(is_plain_and_dark);
    let stroke = if is_lost { "#fff" } else { INK };
    let outline = format!(r#"stroke="{stroke}" stroke-width="{}""#, Px((rect.width / 12.0).min(0.7)));
    let fill = series_fill(series);
    let textured = |texture: &str| format!(r#"fill="url(#{texture})" {outline}"#);
    match kind {
        BarKind::Batch => canvas.rect(rect, format_args!(r#"fill="{fill}" {outline}"#)),
        BarKind::Diluting => {
            canvas.rect(rect, format_args!(r#"fill="{fill}""#));
            canvas.rect(rect, textured("diluting"));
        }
        BarKind::Holding => {
            canvas.rect(rect, format_args!(r#"fill="{fill}" fill-opacity="0.35" {outline} rx="5""#));
        }
        BarKind::Waiting => {
            let thin = Rect { y: rect.y + rect.height / 3.0, height: rect.height / 3.0, ..rect };
            canvas.rect(
                thin,
                format_args!(r#"fill="{fill}" fill-opacity="0.45" {outline} stroke-dasharray="3 2""#),
            );
        }
        BarKind::Paused => {
            let link = Rect { y: rect.y + rect.height * 0.42, height: rect.height * 0.16, ..rect };
            canvas.rect(link, format_args!(r#"fill="{fill}" {outline}"#));
        }
        BarKind::Changeover => canvas.rect(rect, textured("changeover")),
        BarKind::Cleaning => canvas.rect(rect, textured("cleaning")),
        BarKind::Maintenance => canvas.rect(rect, textured("maintenance")),
        BarKind::Switch => {
            let x = rect.x + rect.width / 2.0;
            canvas.down(
                x,
                rect.y,
                rect.y + rect.height,
                format_args!(r#"stroke="{INK}" stroke-width="1.6""#),
            );
            let diamond = format!("M{} {}l4.5 4.5-4.5 4.5-4.5-4.5z", Px(x), Px(rect.y - 4.0));
            canvas.path(diamond, format_args!(r##"fill="{INK}" stroke="#fff" stroke-width="0.8""##));
        }
    }
}
