//! Writes SVG elements from the top of the page down. Every text passes through here, and is escaped.

use std::fmt::{self, Display, Write};

use unicode_width::UnicodeWidthChar;

use crate::output::report::text::{fill, printable, shorten};

pub const WIDTH: f64 = 1000.0;
pub const MARGIN: f64 = 24.0;
pub const INK: &str = "#1f2328";
pub const MUTED: &str = "#59636e";
pub const ALARM: &str = "#c1121f";

#[derive(Default)]
pub struct Canvas {
    body: String,
    /// The top of what is still empty.
    pub y: f64,
    /// It is for the web page, whose script must know what each element is.
    is_live: bool,
}

#[derive(Clone, Copy)]
pub struct Rect {
    pub x: f64,
    pub y: f64,
    pub width: f64,
    pub height: f64,
}

#[derive(Clone, Copy)]
pub struct Font {
    pub size: f64,
    pub bold: bool,
    pub colour: &'static str,
    pub anchor: &'static str,
}

impl Font {
    pub const BODY: Font = Font { size: 12.0, bold: false, colour: INK, anchor: "start" };
    pub const SMALL: Font = Font { size: 10.0, colour: MUTED, ..Font::BODY };
    pub const HEADING: Font = Font { size: 13.0, bold: true, ..Font::BODY };

    pub fn centred(self) -> Font {
        Font { anchor: "middle", ..self }
    }

    pub fn flush_right(self) -> Font {
        Font { anchor: "end", ..self }
    }

    /// An estimate that holds for a wide typeface, since the viewer chooses which is used.
    pub fn width(self, text: &str) -> f64 {
        let ems = |c: char| match c {
            'i' | 'j' | 'l' | 'I' | '.' | ',' | ':' | ';' | ' ' | '\'' => 0.32,
            'f' | 'r' | 't' | '(' | ')' | '-' => 0.41,
            'J' | 'c' | 's' | 'z' => 0.55,
            'm' | 'w' | 'M' | 'W' | '#' | '%' | '@' | '…' => 0.98,
            _ if c.is_uppercase() => 0.74,
            _ => [0.0, 0.63, 1.05][c.width().unwrap_or(1).min(2)],
        };
        text.chars().map(ems).sum::<f64>() * self.size * if self.bold { 1.13 } else { 1.0 }
    }

    pub fn shorten(self, text: &str, room: f64) -> String {
        shorten(text, |text| self.width(text) <= room)
    }
}

/// A coordinate, to a hundredth of a pixel.
pub struct Px(pub f64);

impl Display for Px {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounded = if self.0.is_finite() { (self.0 * 100.0).round() / 100.0 } else { 0.0 };
        write!(f, "{}", rounded + 0.0)
    }
}

pub fn escape(text: &str) -> String {
    printable(text).replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}

impl Canvas {
    pub fn live() -> Self {
        Self { is_live: true, ..Self::default() }
    }

    pub fn is_live(&self) -> bool {
        self.is_live
    }

    /// Tells the script what some elements are. Elsewhere it just draws them.
    pub fn role(&mut self, role: &str, data: &[(&str, &dyn Display)], draw: impl FnOnce(&mut Self)) {
        if !self.is_live {
            return draw(self);
        }
        let data = data.iter().map(|(key, value)| format!(r#" data-{key}="{}""#, escape(&value.to_string())));
        self.markup(format_args!(r#"<g data-role="{role}"{}>"#, data.collect::<String>()));
        draw(self);
        self.markup("</g>");
    }

    /// What widens as the chart is zoomed.
    pub fn stretched(&mut self, draw: impl FnOnce(&mut Self)) {
        if !self.is_live {
            return draw(self);
        }
        self.markup(r#"<g clip-path="url(#plot)">"#);
        self.role("stretch", &[], draw);
        self.markup("</g>");
    }

    /// What keeps its size as the chart is zoomed, and moves with the time at `x`.
    pub fn pinned(&mut self, x: f64, draw: impl FnOnce(&mut Self)) {
        self.role("pin", &[("x", &x)], draw);
    }

    /// What holds only while the chart is not zoomed.
    pub fn still(&mut self, draw: impl FnOnce(&mut Self)) {
        self.role("still", &[], draw);
    }

    /// Markup that holds no text of the user's.
    pub fn markup(&mut self, markup: impl Display) {
        // Writing to a string cannot fail.
        let _ = writeln!(self.body, "{markup}");
    }

    /// Draws elements that share a class and a tooltip.
    pub fn group(&mut self, class: &str, tooltip: &str, draw: impl FnOnce(&mut Self)) {
        self.markup(format_args!(r#"<g class="{class}"><title>{}</title>"#, escape(tooltip)));
        draw(self);
        self.markup("</g>");
    }

    pub fn rect(&mut self, rect: Rect, paint: impl Display) {
        let [x, y, width, height] = [rect.x, rect.y, rect.width.max(0.0), rect.height].map(Px);
        self.markup(format_args!(r#"<rect x="{x}" y="{y}" width="{width}" height="{height}" {paint}/>"#));
    }

    pub fn path(&mut self, path: impl Display, paint: impl Display) {
        self.markup(format_args!(r#"<path d="{path}" {paint}/>"#));
    }

    pub fn across(&mut self, left: f64, right: f64, y: f64, paint: impl Display) {
        self.path(format_args!("M{} {}H{}", Px(left), Px(y), Px(right)), paint);
    }

    pub fn down(&mut self, x: f64, top: f64, bottom: f64, paint: impl Display) {
        self.path(format_args!("M{} {}V{}", Px(x), Px(top), Px(bottom)), paint);
    }

    /// `y` is the middle of the line.
    pub fn text(&mut self, x: f64, y: f64, font: Font, text: &str) {
        let Font { size, bold, colour, anchor } = font;
        let weight = if bold { r#" font-weight="bold""# } else { "" };
        self.markup(format_args!(
            r#"<text x="{}" y="{}" font-size="{size}" fill="{colour}" text-anchor="{anchor}"{weight}>{}</text>"#,
            Px(x),
            Px(y + 0.35 * size),
            escape(text)
        ));
    }

    /// Items across the page, on as many lines as they need.
    pub fn lines<'a>(&mut self, font: Font, items: impl IntoIterator<Item = &'a str>, separator: &str) {
        let room = WIDTH - 2.0 * MARGIN;
        for line in fill(items, separator, |line| font.width(line) <= room) {
            self.text(MARGIN, self.y + 0.75 * font.size, font, &font.shorten(&line, room));
            self.y += 1.5 * font.size;
        }
    }

    pub fn paragraph(&mut self, font: Font, text: &str) {
        self.lines(font, text.split(' '), " ");
    }

    pub fn finish(self, title: &str) -> String {
        let height = self.y + MARGIN;
        self.finish_at(WIDTH, height, title)
    }

    pub fn finish_at(self, width: f64, height: f64, title: &str) -> String {
        let (width, height) = (width.ceil(), height.ceil());
        format!(
            r##"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" font-family="Helvetica, Arial, sans-serif" role="img">
<title>{}</title>
<rect width="{width}" height="{height}" fill="#fff"/>
{}</svg>
"##,
            escape(title),
            self.body
        )
    }
}
