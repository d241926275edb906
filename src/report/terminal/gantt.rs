//! The Gantt chart in characters. A long schedule goes on in further strips, as a score does.

use std::collections::BTreeSet;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::keys::{Keys, keys};
use super::row::{CROWDED, Row, bar_text, glyphs};
use super::{RED, TerminalStyle};
use crate::plant::{Plant, Product};
use crate::report::chart::{Bar, BarKind, Colour, Lane, Palette, TimeAxis, lanes};
use crate::report::text::{fill, printable, shorten};
use crate::verify::Replay;

/// Strips are added until the chart is about this tall.
const MOST_LINES: usize = 64;
/// Above this many batches, sizes are clutter.
const MOST_SIZED: usize = 80;
/// Left free on the right for half of the last tick's label.
const MARGIN: usize = 3;

struct Gantt<'a> {
    plant: &'a Plant,
    style: TerminalStyle,
    lanes: Vec<Lane>,
    axis: TimeAxis,
    palette: Palette,
    /// Empty when every bar has room for its name.
    keys: Keys,
    with_sizes: bool,
    name_width: usize,
    /// Columns in all, and in one strip.
    columns: usize,
    strip: usize,
    violations: Vec<f64>,
    /// What the legend must explain, known once the bars are drawn.
    kinds: BTreeSet<BarKind>,
    crowded: bool,
    alternated: bool,
}

pub fn draw(plant: &Plant, replay: &Replay, style: TerminalStyle) -> Vec<String> {
    let lanes = lanes(plant, replay);
    if lanes.iter().all(|lane| lane.bars.is_empty()) {
        return vec!["Nothing runs.".to_owned()];
    }
    let mut gantt = Gantt::new(plant, replay, lanes, style);
    let mut lines = Vec::new();
    for first in (0..gantt.columns).step_by(gantt.strip) {
        lines.extend(gantt.draw_strip(first..(first + gantt.strip).min(gantt.columns)));
        lines.push(String::new());
    }
    lines.extend(gantt.legend());
    lines
}

impl<'a> Gantt<'a> {
    fn new(plant: &'a Plant, replay: &Replay, lanes: Vec<Lane>, style: TerminalStyle) -> Self {
        let axis = TimeAxis::new(plant, replay);
        let palette = Palette::new(plant, &lanes);
        let keys = keys(plant, &palette.products);
        let longest = lanes.iter().map(|lane| lane.name.width()).max().unwrap_or(0);
        let name_width = longest.clamp(axis.unit.symbol.len(), style.width / 4);
        let key_width = keys.values().map(String::len).max().unwrap_or(1);
        let (columns, strip) = scale(&lanes, axis, style.width - name_width - 1 - MARGIN, key_width);
        let mut gantt = Self {
            plant,
            style,
            lanes,
            axis,
            palette,
            keys,
            with_sizes: replay.schedule.batches.len() <= MOST_SIZED,
            name_width,
            columns,
            strip,
            violations: replay.violations.iter().filter_map(|violation| violation.time).collect(),
            kinds: BTreeSet::new(),
            crowded: false,
            alternated: false,
        };
        if gantt.names_fit() {
            gantt.keys.clear();
        }
        gantt
    }

    fn names_fit(&self) -> bool {
        let mut bars = self.lanes.iter().flat_map(|lane| &lane.bars).filter(|bar| is_named(bar));
        bars.all(|bar| {
            let size = bar.size.as_ref().filter(|_| self.with_sizes).map_or(0, |size| 1 + size.len());
            bar.name.width() + bar.lot.len() + size
                < self.column(bar.end).saturating_sub(self.column(bar.start))
        })
    }

    fn column(&self, time: f64) -> usize {
        (self.axis.fraction(time) * self.columns as f64).round() as usize
    }

    /// The column that holds an instant, counted from the start of the strip, if it is in the strip.
    fn column_in(&self, strip: &Range<usize>, time: f64) -> Option<usize> {
        let column = self.column(time).min(self.columns - 1);
        strip.contains(&column).then(|| column - strip.start)
    }

    fn code(&self, product: Option<Product>) -> String {
        let Some(product) = product else { return String::new() };
        let colour = Colour::nth(self.palette.series(product));
        // The nearest of the 256 colours that every terminal has.
        let level = |part: u8| u16::from(part.saturating_sub(35) / 40);
        let [red, green, blue] = colour.0.map(level);
        format!("38;5;{};48;5;{}", if colour.is_dark() { 231 } else { 16 }, 16 + 36 * red + 6 * green + blue)
    }

    fn line(&self, name: &str, body: &str) -> String {
        let name = shorten(name, |name| name.width() <= self.name_width);
        format!("{name}{} {body}", " ".repeat(self.name_width - name.width()))
    }

    fn draw_strip(&mut self, strip: Range<usize>) -> Vec<String> {
        let mut lines = Vec::new();
        let lanes = std::mem::take(&mut self.lanes);
        for lane in &lanes {
            let (bars, marks) = self.draw_lane(lane, &strip);
            lines.push(self.line(&lane.name, &bars.render(self.style)));
            if !marks.is_blank() {
                lines.push(self.line("", &marks.render(self.style)));
            }
        }
        self.lanes = lanes;
        let mut violations = Row::new(strip.len());
        for column in self.violations.iter().filter_map(|time| self.column_in(&strip, *time)) {
            violations.mark(column, '!', RED);
        }
        if !violations.is_blank() {
            lines.push(self.line("", &violations.render(self.style)));
        }
        lines.extend(self.draw_axis(&strip));
        lines
    }

    /// The bars, and a row beneath them for what is too short for a column of its own.
    fn draw_lane(&mut self, lane: &Lane, strip: &Range<usize>) -> (Row, Row) {
        let (mut bars, mut marks) = (Row::new(strip.len()), Row::new(strip.len()));
        let mut slivers = Vec::new();
        let mut previous = (0, String::new());
        for bar in &lane.bars {
            self.kinds.insert(bar.kind);
            let (start, end) = (self.column(bar.start), self.column(bar.end));
            if end <= start {
                slivers.extend(self.column_in(strip, bar.start).map(|column| (column, bar.kind)));
                continue;
            }
            if end <= strip.start || start >= strip.end {
                continue;
            }
            let columns = start.max(strip.start) - strip.start..end.min(strip.end) - strip.start;
            let key = bar.product.filter(|_| is_named(bar)).and_then(|product| self.keys.get(&product));
            let mut text = bar_text(bar, key.unwrap_or(&bar.name), columns.len(), self.with_sizes);
            if key == Some(&text) && previous == (columns.start, text.clone()) {
                text.make_ascii_lowercase();
                self.alternated = true;
            }
            previous = (columns.end, text.clone());
            if let (filling, Some((open, close))) = glyphs(bar.kind) {
                // A bar that goes on in another strip stays open on that side.
                if let Some(rest) = text.strip_prefix(open).filter(|_| start < strip.start) {
                    text = format!("{filling}{rest}");
                }
                if let Some(rest) = text.strip_suffix(close).filter(|_| end > strip.end) {
                    text = format!("{rest}{filling}");
                }
            }
            // Only an invalid schedule overlaps.
            self.crowded |= !columns.clone().all(|column| bars.is_free(column));
            bars.put(columns, text, &self.code(bar.product));
        }
        for (column, kind) in slivers {
            if matches!(kind, BarKind::Batch | BarKind::Diluting) {
                bars.mark(column, CROWDED, "");
                self.crowded = true;
            } else {
                marks.mark(column, glyphs(kind).0, "");
            }
        }
        (bars, marks)
    }

    fn draw_axis(&self, strip: &Range<usize>) -> [String; 2] {
        let mut rule = vec!['─'; strip.len() + 1];
        let mut labels = String::new();
        for (time, label) in self.axis.ticks(self.columns / 6) {
            let Some(column) = self.column(time).checked_sub(strip.start).filter(|c| *c <= strip.len())
            else {
                continue;
            };
            rule[column] = '┬';
            let start = column.saturating_sub((label.len() - 1) / 2);
            if (labels.is_empty() || start > labels.len()) && start + label.len() <= strip.len() + MARGIN {
                labels = format!("{labels:start$}{label}");
            }
        }
        [self.line("", &String::from_iter(rule)), self.line(self.axis.unit.symbol, &labels)]
    }

    fn legend(&self) -> Vec<String> {
        let width = self.style.width;
        let keyed = self.palette.products.iter().filter_map(|product| {
            let key = self.keys.get(product)?;
            let name = printable(self.plant.product_name(*product));
            let name = shorten(&name, |name| key.len() + 1 + name.width() <= width);
            Some(format!("{} {name}", self.style.paint(&self.code(Some(*product)), key)))
        });
        let fits = |line: &str| visible_width(line) <= width;
        let mut lines = fill(keyed, "   ", fits);

        let batches = || self.lanes.iter().flat_map(|lane| &lane.bars).filter(|bar| is_named(bar));
        let lot = if batches().any(|bar| !bar.lot.is_empty()) { "#lot" } else { "" };
        let size = if self.with_sizes && batches().any(|bar| bar.size.is_some()) { " size" } else { "" };
        let kinds = self.kinds.iter().map(|kind| match glyphs(*kind) {
            _ if *kind == BarKind::Batch => format!("[name{lot}{size}] batch"),
            (mark, _) if *kind == BarKind::Switch => format!("{mark} {}", kind.name()),
            (filling, Some((open, close))) => format!("{open}{filling}{close} {}", kind.name()),
            (filling, None) => format!("{filling}{filling} {}", kind.name()),
        });
        let extras = [
            self.alternated.then(|| "Aa one batch after another".to_owned()),
            self.crowded.then(|| format!("{CROWDED} too close to draw apart")),
            (!self.violations.is_empty()).then(|| "! violation".to_owned()),
        ];
        lines.extend(fill(kinds.chain(extras.into_iter().flatten()), "   ", fits));
        if let Some(remark) = self.axis.remark(self.plant) {
            lines.extend(fill(format!("({remark})").split(' '), " ", fits));
        }
        lines
    }
}

/// Whether a bar shows the name of its product.
fn is_named(bar: &Bar) -> bool {
    matches!(bar.kind, BarKind::Batch | BarKind::Diluting)
}

/// The columns of the whole axis and of one strip, such that the shortest batch has room for its key.
fn scale(lanes: &[Lane], axis: TimeAxis, room: usize, key_width: usize) -> (usize, usize) {
    let batches = lanes.iter().flat_map(|lane| &lane.bars).filter(|bar| is_named(bar));
    let lengths = batches.map(|bar| bar.end - bar.start).filter(|length| *length > 0.0);
    let slots = axis.length() / lengths.fold(axis.length(), f64::min);
    let most_strips = (MOST_LINES / (lanes.len() + 3)).clamp(2, 8);
    let strips_for = |columns: usize| (slots * columns as f64 / room as f64).ceil() as usize;
    let strips = strips_for(key_width + 1).clamp(1, most_strips);
    let most = strips * room;
    // Whole columns for the shortest batch make equal batches look equal, if that wastes little room.
    let even = ((most as f64 / slots).floor() * slots).round() as usize;
    let columns = if 3 * even >= 2 * most { even } else { most };
    (columns, columns.div_ceil(strips))
}

/// The width of text that may be painted.
fn visible_width(line: &str) -> usize {
    let mut parts = line.split('\x1b');
    let plain = parts.next().map_or(0, str::width);
    plain + parts.map(|part| part.split_once('m').map_or(0, |(_, text)| text.width())).sum::<usize>()
}
