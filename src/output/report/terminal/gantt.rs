//! The Gantt chart in characters. A long schedule goes on in further strips, as a score does.

use std::collections::BTreeSet;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::keys::Keys;
use super::row::{CLOSED, CROWDED, Row, bar_text, glyphs};
use super::scale::{Scale, strips_for};
use super::{BOLD, RED, TerminalStyle};
use crate::base::number::denoise;
use crate::output::report::chart::{Bar, BarKind, Board, Colour, Lane, Palette, TimeAxis};
use crate::output::report::text::{fill, printable, shorten};
use crate::plant::Plant;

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
    scale: Scale,
    palette: Palette,
    /// Empty when every bar has room for its name.
    keys: Keys,
    with_sizes: bool,
    name_width: usize,
    /// Without their lanes, which are these among `lanes`.
    boards: Vec<(Board<'a>, Range<usize>)>,
    /// What the legend must explain, known once the bars are drawn.
    kinds: BTreeSet<BarKind>,
    crowded: bool,
    alternated: bool,
}

pub fn draw(plant: &Plant, boards: Vec<Board>, style: TerminalStyle) -> Vec<String> {
    if boards.iter().flat_map(|board| &board.lanes).all(|lane| lane.bars.is_empty()) {
        return vec!["Nothing runs.".to_owned()];
    }
    let mut gantt = Gantt::new(plant, boards, style);
    let mut lines = Vec::new();
    for strip in gantt.scale.strips() {
        lines.extend(gantt.draw_strip(strip));
        lines.push(String::new());
    }
    lines.extend(gantt.legend());
    lines
}

impl<'a> Gantt<'a> {
    fn new(plant: &'a Plant, boards: Vec<Board<'a>>, style: TerminalStyle) -> Self {
        let axis = TimeAxis::new(plant, &boards);
        let with_sizes = boards.iter().all(|board| board.replay.schedule.batches.len() <= MOST_SIZED);
        let mut lanes = Vec::new();
        let pool = |mut board: Board<'a>| {
            let first = lanes.len();
            lanes.append(&mut board.lanes);
            (board, first..lanes.len())
        };
        let boards = boards.into_iter().map(pool).collect();
        let palette = Palette::new(plant, &lanes);
        let keys = Keys::new(plant, &palette);
        let longest = lanes.iter().map(|lane| lane.name.width()).max().unwrap_or(0);
        let name_width = longest.clamp(axis.unit.symbol.len(), style.width / 4);
        let room = style.width - name_width - 1 - MARGIN;
        let most_strips = (MOST_LINES / (lanes.len() + 3)).clamp(2, 8);

        let need = |bar: &Bar, keys: &Keys, with_sizes: bool| {
            let size = bar.sizes().last().filter(|_| with_sizes).map_or(0, |size| 1 + size.len());
            "[".len() + name(bar, keys).width() + bar.lot.len() + size
        };
        let strips =
            |keys: &Keys, with_sizes| strips_for(&lanes, axis, room, |bar| need(bar, keys, with_sizes));
        let fit_sizes = with_sizes && strips(&keys, true) <= most_strips.min(3);
        let (keyed, named) = (strips(&keys, fit_sizes), strips(&Keys::default(), fit_sizes));
        // A letter for a name such as `J1` saves little and costs a look at the legend.
        let are_short = palette.products.iter().all(|product| plant.product_name(*product).width() <= 3);
        let by_name = named <= most_strips && (named <= keyed || are_short);
        let (keys, strips) = if by_name { (Keys::default(), named) } else { (keys, keyed.min(most_strips)) };
        Self {
            plant,
            style,
            scale: Scale::new(&lanes, axis, room, strips),
            lanes,
            palette,
            keys,
            with_sizes,
            name_width,
            boards,
            kinds: BTreeSet::new(),
            crowded: false,
            alternated: false,
        }
    }

    fn line(&self, name: &str, body: &str) -> String {
        let name = shorten(name, |name| name.width() <= self.name_width);
        format!("{name}{} {body}", " ".repeat(self.name_width - name.width()))
    }

    fn draw_strip(&mut self, strip: Range<usize>) -> Vec<String> {
        let (lanes, boards) = (std::mem::take(&mut self.lanes), std::mem::take(&mut self.boards));
        let mut lines = Vec::new();
        for (board, own) in &boards {
            lines.extend(self.draw_board(board, &lanes[own.clone()], &strip));
        }
        (self.lanes, self.boards) = (lanes, boards);
        lines.extend(self.draw_axis(&strip));
        lines
    }

    fn draw_board(&mut self, board: &Board, lanes: &[Lane], strip: &Range<usize>) -> Vec<String> {
        let title = |name| shorten(&printable(name), |name| name.width() < self.style.width) + ":";
        let mut lines = Vec::from_iter(board.name.map(|name| self.style.paint(BOLD, &title(name))));
        for lane in lanes {
            let (bars, marks) = self.draw_lane(lane, strip);
            lines.push(self.line(&lane.name, &bars.render(self.style)));
            if !marks.is_blank() {
                lines.push(self.line("", &marks.render(self.style)));
            }
        }
        let mut violations = Row::new(strip.len());
        for column in violation_times(board).filter_map(|time| self.scale.column_in(strip, time)) {
            violations.mark(column, '!', RED);
        }
        if !violations.is_blank() {
            lines.push(self.line("", &violations.render(self.style)));
        }
        lines
    }

    /// The bars, and a row beneath them for what is too short for a column of its own.
    fn draw_lane(&mut self, lane: &Lane, strip: &Range<usize>) -> (Row, Row) {
        let (mut bars, mut marks) = (Row::new(strip.len()), Row::new(strip.len()));
        let mut slivers = Vec::new();
        let mut previous = (0, String::new());
        for bar in &lane.bars {
            self.kinds.insert(bar.kind);
            let (start, end) = (self.scale.column(bar.start), self.scale.column(bar.end));
            if end <= start {
                slivers.extend(self.scale.column_in(strip, bar.start).map(|column| (column, bar.kind)));
                continue;
            }
            if end <= strip.start || start >= strip.end {
                continue;
            }
            let columns = start.max(strip.start) - strip.start..end.min(strip.end) - strip.start;
            let name = name(bar, &self.keys);
            let mut text = bar_text(bar, name, columns.len(), self.with_sizes);
            if name != bar.name && name == text && previous == (columns.start, text.clone()) {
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
            let code = bar.product.map(|product| colour_code(self.palette.series(product)));
            bars.put(columns, text, &code.unwrap_or_default());
        }
        for (column, kind) in slivers {
            if kind.is_production() {
                bars.mark(column, CROWDED, "");
                self.crowded = true;
            } else {
                marks.mark(column, glyphs(kind).0, "");
            }
        }
        let closed =
            lane.closed.iter().flat_map(|(from, to)| self.scale.column(*from)..self.scale.column(*to));
        for column in closed.filter(|column| strip.contains(column)).map(|column| column - strip.start) {
            if bars.is_free(column) {
                bars.mark(column, CLOSED, "");
            }
        }
        (bars, marks)
    }

    fn draw_axis(&self, strip: &Range<usize>) -> [String; 2] {
        let mut rule = vec!['─'; strip.len() + 1];
        let mut labels = String::new();
        for (column, label) in self.scale.ticks() {
            let Some(column) = column.checked_sub(strip.start).filter(|c| *c <= strip.len()) else {
                continue;
            };
            rule[column] = '┬';
            let start = column.saturating_sub((label.len() - 1) / 2);
            if (labels.is_empty() || start > labels.len()) && start + label.len() <= strip.len() + MARGIN {
                labels = format!("{labels:start$}{label}");
            }
        }
        [self.line("", &String::from_iter(rule)), self.line(self.scale.axis.unit.symbol, &labels)]
    }

    fn legend(&self) -> Vec<String> {
        let width = self.style.width;
        let keyed = self.keys.legend.iter().map(|(key, name, series)| {
            let name = shorten(&printable(name), |name| key.len() + 1 + name.width() <= width);
            format!("{} {name}", self.style.paint(&colour_code(*series), key))
        });
        let fits = |line: &str| visible_width(line) <= width;
        let mut lines = fill(keyed, "   ", fits);

        let batches = || self.lanes.iter().flat_map(|lane| &lane.bars).filter(|bar| bar.kind.is_production());
        let lot = if batches().any(|bar| !bar.lot.is_empty()) { "#lot" } else { "" };
        let size = if self.with_sizes && batches().any(|bar| bar.size.is_some()) { " size" } else { "" };
        let kinds = self.kinds.iter().map(|kind| match glyphs(*kind) {
            _ if *kind == BarKind::Batch => format!("[name{lot}{size}] batch"),
            (mark, _) if *kind == BarKind::Switch => format!("{mark} {}", kind.name()),
            (filling, Some((open, close))) => format!("{open}{filling}{close} {}", kind.name()),
            (filling, None) => format!("{filling}{filling} {}", kind.name()),
        });
        let rounded = batches().filter_map(|bar| bar.size).any(|size| denoise(size).fract() != 0.0);
        let extras = [
            (self.with_sizes && rounded).then(|| "sizes may be rounded".to_owned()),
            self.lanes.iter().any(|lane| !lane.closed.is_empty()).then(|| format!("{CLOSED}{CLOSED} closed")),
            self.alternated.then(|| "Aa one batch after another".to_owned()),
            self.crowded.then(|| format!("{CROWDED} too close to draw apart")),
            self.boards
                .iter()
                .find_map(|(board, _)| violation_times(board).next())
                .map(|_| "! violation".to_owned()),
        ];
        lines.extend(fill(kinds.chain(extras.into_iter().flatten()), "   ", fits));
        if let Some(remark) = self.scale.axis.remark(self.plant) {
            lines.extend(fill(format!("({remark})").split(' '), " ", fits));
        }
        lines
    }
}

fn violation_times(board: &Board) -> impl Iterator<Item = f64> {
    board.replay.violations.iter().filter_map(|violation| violation.time)
}

/// The key of a bar's product, or else its own name.
fn name<'a>(bar: &'a Bar, keys: &'a Keys) -> &'a str {
    let product = bar.product.filter(|_| bar.kind.is_production());
    product.and_then(|product| keys.of_product.get(&product)).unwrap_or(&bar.name)
}

/// Text on the nearest of the 256 colours that terminals share.
fn colour_code(series: usize) -> String {
    let colour = Colour::nth(series);
    let [red, green, blue] = colour.0.map(|part| part.saturating_sub(35) / 40);
    format!("38;5;{};48;5;{}", if colour.is_dark() { 231 } else { 16 }, 16 + 36 * red + 6 * green + blue)
}

/// The width of text that may be painted.
fn visible_width(line: &str) -> usize {
    let mut parts = line.split('\x1b');
    let plain = parts.next().map_or(0, str::width);
    plain + parts.map(|part| part.split_once('m').map_or(0, |(_, text)| text.width())).sum::<usize>()
}
