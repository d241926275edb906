//! How large a node is, and where on its outline an arc may end.

use super::graph::{Node, Shape};
use crate::output::report::canvas::Font;

pub const NAME: Font = Font { size: 13.0, anchor: "middle", ..Font::BODY };
pub const DETAIL: Font = Font { anchor: "middle", ..Font::SMALL };
pub const LABEL: Font = Font { size: 11.0, ..Font::BODY };
pub const LEADING: f64 = 1.3;
/// The radius of a port.
pub const PORT: f64 = 4.5;
/// Longer text is cut, and whole in the tooltip.
pub const LONGEST_LINE: f64 = 260.0;
const MOST_DETAILS: usize = 8;
/// Between two arcs on one side of a node, with room for a label.
const PITCH: f64 = 19.0;

#[derive(Clone)]
pub struct Figure {
    pub shape: Shape,
    pub half_width: f64,
    pub half_height: f64,
    pub lines: Vec<(Font, String)>,
}

impl Figure {
    /// `arcs` is the number on its busier side.
    pub fn new(node: &Node, arcs: usize) -> Self {
        let name = Font { bold: node.shape.holds_text(), ..NAME };
        let mut lines = vec![(name, name.shorten(&node.name, LONGEST_LINE))];
        let shown = if node.details.len() > MOST_DETAILS { MOST_DETAILS - 1 } else { MOST_DETAILS };
        lines
            .extend(node.details.iter().take(shown).map(|line| (DETAIL, DETAIL.shorten(line, LONGEST_LINE))));
        if let Some(more @ 1..) = node.details.len().checked_sub(shown) {
            lines.push((DETAIL, format!("and {more} more")));
        }
        let bare = Self { shape: node.shape, half_width: 0.0, half_height: 0.0, lines };
        let (width, height) = (bare.text_width() / 2.0, bare.text_height() / 2.0);
        let (half_width, half_height) = match node.shape {
            Shape::Task => (f64::max(width + 5.0, 40.0), f64::max(height + 9.0, arcs as f64 * PITCH / 2.0)),
            Shape::Stage | Shape::Product | Shape::Mode => {
                (f64::max(1.15 * width + 9.0, 28.0), f64::max(1.3 * height + 8.0, 28.0))
            }
            Shape::State | Shape::Resource => (19.0, 19.0),
            Shape::Tank | Shape::Perimeter => (23.0, 21.0),
        };
        Self { half_width, half_height, ..bare }
    }

    fn text_width(&self) -> f64 {
        self.lines.iter().map(|(font, line)| font.width(line)).fold(0.0, f64::max)
    }

    pub fn text_height(&self) -> f64 {
        self.lines.iter().map(|(font, _)| LEADING * font.size).sum()
    }

    /// How far it reaches to either side of its centre, with its text.
    pub fn reach(&self) -> f64 {
        self.half_width.max(self.text_width() / 2.0)
    }

    /// How far it reaches below its centre, with its text.
    pub fn depth(&self) -> f64 {
        self.half_height + if self.shape.holds_text() { 0.0 } else { 3.0 + self.text_height() }
    }

    /// The end of one of `count` arcs on a side, from the top: how far out from the centre, and how far down.
    pub fn socket(&self, index: usize, count: usize) -> (f64, f64) {
        let room = self.half_height * if self.shape == Shape::Task { 2.0 } else { 1.5 };
        let down = (index as f64 - (count - 1) as f64 / 2.0) * PITCH.min(room / count as f64);
        let level = down / self.half_height;
        let out = match self.shape {
            Shape::Task => 1.0,
            Shape::Tank => (1.0 + level) / 2.0,
            Shape::Perimeter => 1.0 - level.abs(),
            Shape::State | Shape::Resource | Shape::Stage | Shape::Product | Shape::Mode => {
                (1.0 - level * level).sqrt()
            }
        };
        (out * self.half_width, down)
    }
}
