//! The pictures of a network: who supplies whom, the flows of each period, and qualities against their limits.

use std::collections::{BTreeMap, BTreeSet};

use super::canvas::{Canvas, Font, INK, MARGIN, Px, Rect, WIDTH};
use super::charts::plot_left;
use super::timeline::Timeline;
use super::{curves, paint};
use crate::base::Id;
use crate::base::number::plain;
use crate::output::report::chart::{Colour, TimeAxis};
use crate::output::report::plan::View;
use crate::output::report::text::brief;
use crate::plant::Node;

const ROW: f64 = 34.0;
const BOX_HEIGHT: f64 = 20.0;
const WIDEST_BAND: f64 = 14.0;
/// The flows of later periods are in the table.
const MOST_PERIODS: usize = 12;
/// With more bands, their figures would hide them.
const MOST_FIGURES: usize = 24;

/// Boxes in columns, and bands between them that are as wide as their amounts.
struct Diagram<'a> {
    /// Each with its name and its column.
    boxes: Vec<(&'a str, usize)>,
    bands: Vec<Band>,
    /// The amount of the widest band.
    largest: f64,
}

struct Band {
    ends: [usize; 2],
    amount: f64,
    tooltip: String,
}

impl Diagram<'_> {
    fn columns(&self) -> Vec<Vec<usize>> {
        let used = BTreeSet::from_iter(self.boxes.iter().map(|(_, column)| *column));
        used.into_iter()
            .map(|column| (0..self.boxes.len()).filter(|index| self.boxes[*index].1 == column).collect())
            .collect()
    }

    fn height(&self) -> f64 {
        ROW * self.columns().iter().map(Vec::len).max().unwrap_or(0) as f64
    }

    fn draw(&self, canvas: &mut Canvas, left: f64, width: f64) {
        let (columns, height) = (self.columns(), self.height());
        let widest = self
            .boxes
            .iter()
            .map(|(name, _)| Font::BODY.width(name) + 12.0)
            .fold(34.0, f64::max)
            .min(0.6 * width / columns.len() as f64);
        let mut rects = BTreeMap::new();
        for (position, column) in columns.iter().enumerate() {
            let x = left + (width - widest) * position as f64 / (columns.len() - 1).max(1) as f64;
            for (row, index) in column.iter().enumerate() {
                let y = canvas.y + height * (row as f64 + 0.5) / column.len() as f64 - BOX_HEIGHT / 2.0;
                rects.insert(*index, Rect { x, y, width: widest, height: BOX_HEIGHT });
            }
        }
        let mut figures = Vec::new();
        for (index, Band { ends, amount, tooltip }) in self.bands.iter().enumerate() {
            let [from, to] = ends.map(|end| rects[&end]);
            // Within one column, or backwards, it loops round on the right.
            let (start, end) = (
                [from.x + widest, from.y + BOX_HEIGHT / 2.0],
                [if to.x > from.x { to.x } else { to.x + widest }, to.y + BOX_HEIGHT / 2.0],
            );
            let reach = if to.x > from.x {
                [1.0, -1.0].map(|way| way * (end[0] - start[0]) / 2.0)
            } else {
                [30.0 + 0.15 * (end[1] - start[1]).abs(); 2]
            };
            let points = [start, [start[0] + reach[0], start[1]], [end[0] + reach[1], end[1]], end];
            let [a, b, c, d] = points.map(|[x, y]| format!("{} {}", Px(x), Px(y)));
            let (colour, thickness) =
                (band_colour(ends[0]), (WIDEST_BAND * amount / self.largest).clamp(1.0, WIDEST_BAND));
            canvas.group("flow", tooltip, |canvas| {
                canvas.path(
                    format_args!("M{a}C{b} {c} {d}"),
                    format_args!(
                        r#"fill="none" stroke="{colour}" stroke-opacity="0.55" stroke-width="{}""#,
                        Px(thickness)
                    ),
                );
                canvas.path(
                    format_args!("M{d}l{0} -4v8z", Px(6.0 * reach[1].signum())),
                    format_args!(r#"fill="{colour}""#),
                );
            });
            // Near one end or the other, since bands cross in the middle.
            let t: f64 = if to.x <= from.x {
                0.5
            } else if index % 2 == 0 {
                0.25
            } else {
                0.72
            };
            let weights =
                [(1.0 - t).powi(3), 3.0 * t * (1.0 - t).powi(2), 3.0 * t * t * (1.0 - t), t.powi(3)];
            figures.push((
                [0, 1].map(|axis| {
                    points.iter().zip(weights).map(|(point, weight)| point[axis] * weight).sum::<f64>()
                }),
                brief(*amount),
            ));
        }
        for (index, rect) in rects {
            canvas.rect(rect, format_args!(r##"rx="3" fill="#f6f8fa" stroke="{INK}" stroke-width="0.8""##));
            canvas.text(
                rect.x + widest / 2.0,
                rect.y + BOX_HEIGHT / 2.0,
                Font::BODY.centred(),
                &Font::BODY.shorten(self.boxes[index].0, widest - 4.0),
            );
        }
        let mut written: Vec<[f64; 2]> = Vec::new();
        for ([x, y], figure) in figures.iter().filter(|_| self.bands.len() <= MOST_FIGURES) {
            if written
                .iter()
                .all(|[other_x, other_y]| (x - other_x).abs() > 30.0 || (y - other_y).abs() > 9.0)
            {
                canvas.text(*x, *y, Font { colour: INK, ..Font::SMALL }.centred(), figure);
                written.push([*x, *y]);
            }
        }
    }
}

/// A band is too thin for the pale colours.
fn band_colour(source: usize) -> String {
    let mut dark = (0..Colour::COUNT).map(Colour::nth).filter(|colour| colour.grey() < 180.0).cycle();
    dark.nth(source).map(paint::hex).unwrap_or_default()
}

pub fn map(canvas: &mut Canvas, view: &View) {
    let (places, supplies) = (&view.plant.network.places, view.supplies());
    let column = |(id, place): (_, &crate::plant::Place)| match (
        place.is_market,
        [0, 1].map(|end| supplies.keys().any(|ends| ends[end] == id)),
    ) {
        (true, _) => 2,
        (false, [_, is_supplied]) => usize::from(is_supplied),
    };
    let band = |(ends, all): (&[crate::plant::PlaceId; 2], &Vec<(&str, f64)>)| {
        let each =
            Vec::from_iter(all.iter().map(|(material, amount)| format!("{} {material}", brief(*amount))));
        let tooltip = format!("{} to {}: {}", places[ends[0]].name, places[ends[1]].name, each.join(", "));
        Band { ends: ends.map(Id::index), amount: all.iter().map(|(_, amount)| amount).sum(), tooltip }
    };
    let bands = Vec::from_iter(supplies.iter().map(band));
    let largest = bands.iter().map(|band| band.amount).fold(0.0, f64::max);
    let diagram =
        Diagram { boxes: places.iter().map(|one| (&*one.1.name, column(one))).collect(), bands, largest };
    diagram.draw(canvas, MARGIN, WIDTH - 2.0 * MARGIN - 60.0);
    canvas.y += diagram.height();
    canvas.paragraph(Font::SMALL, "Amounts over all periods and materials.");
}

pub fn flows(canvas: &mut Canvas, view: &View) {
    let (network, count) = (&view.plant.network, view.review.periods.len());
    let nodes =
        Vec::from_iter(BTreeSet::from_iter(network.pipes().flat_map(|(_, link)| [link.from, link.to])));
    let column = |node: Node| match node {
        Node::Mixer(_) => 1,
        Node::Material(_) => 2 * usize::from(network.pipes_into(node).next().is_some()),
    };
    let largest = network.pipes().flat_map(|(id, _)| view.sent(id)).fold(f64::MIN_POSITIVE, f64::max);
    let longest =
        nodes.iter().map(|node| Font::BODY.width(network.name(view.plant, *node))).fold(0.0, f64::max);
    let across = if longest > 45.0 { 2 } else { 3 }.min(count);
    let width = ((WIDTH - 2.0 * MARGIN) / across as f64).min(560.0);
    for row in Vec::from_iter(0..count.min(MOST_PERIODS)).chunks(across) {
        let mut height = 0.0;
        canvas.y += 22.0;
        for (place, &position) in row.iter().enumerate() {
            let bands = network.pipes().filter_map(|(id, link)| {
                let (amount, ends) =
                    (view.sent(id).nth(position).filter(|amount| *amount > 0.0)?, [link.from, link.to]);
                let [from, to] = ends.map(|node| network.name(view.plant, node));
                Some(Band {
                    ends: ends.map(|node| nodes.partition_point(|other| *other < node)),
                    amount,
                    tooltip: format!("{from} to {to}: {}", plain(amount)),
                })
            });
            let boxes = nodes.iter().map(|node| (network.name(view.plant, *node), column(*node))).collect();
            let (diagram, left) =
                (Diagram { boxes, bands: bands.collect(), largest }, MARGIN + width * place as f64);
            canvas.text(
                left,
                canvas.y - 9.0,
                Font { bold: true, ..Font::BODY },
                &format!("Period {}", position + 1),
            );
            diagram.draw(canvas, left, width - 36.0);
            height = diagram.height();
        }
        canvas.y += height;
    }
    if count > MOST_PERIODS {
        canvas.paragraph(
            Font::SMALL,
            &format!("The table of flows has the other {} periods.", count - MOST_PERIODS),
        );
    }
}

pub fn qualities(canvas: &mut Canvas, view: &View) {
    let (names, sections): (Vec<_>, Vec<_>) = view.curves().into_iter().unzip();
    let timeline = Timeline::new(TimeAxis::whole(view.plant), plot_left(&[], &sections));
    for (name, section) in names.iter().zip(&sections) {
        canvas.y += 4.0;
        canvas.paragraph(Font { bold: true, ..Font::BODY }, name);
        canvas.y -= 12.0;
        curves::draw(canvas, &timeline, &section.panels);
    }
    timeline.draw(canvas);
    curves::draw_legend(
        canvas,
        &timeline,
        &Vec::from_iter(sections.into_iter().flat_map(|section| section.panels)),
    );
}
