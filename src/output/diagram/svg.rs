//! The laid-out graph as SVG, with a key to its notation.

use std::collections::BTreeSet;

use super::figure::{Figure, LABEL, LEADING, LONGEST_LINE, PORT};
use super::graph::{Arc, ArcKind, Graph, Shape};
use super::layout::{Layout, Point, layout};
use crate::output::report::canvas::{Canvas, Font, INK, MARGIN, MUTED, Px, Rect};

const TITLE: Font = Font { size: 17.0, ..Font::HEADING };
const ARROW: f64 = 8.0;

pub fn svg(graph: &Graph) -> String {
    let Layout { nodes, routes, size } = layout(graph);
    let mut canvas = Canvas::default();
    canvas.y = MARGIN - 4.0;
    canvas.paragraph(TITLE, &graph.title);
    canvas.paragraph(Font { colour: MUTED, ..Font::BODY }, graph.caption);

    canvas.markup(format_args!(r#"<g transform="translate({MARGIN} {})">"#, Px(canvas.y)));
    let mut labelled = BTreeSet::new();
    for (arc, route) in graph.arcs.iter().zip(&routes) {
        let [from, to] = [&arc.from, &arc.to].map(|end| &graph.nodes[end.node].name);
        canvas
            .group("arc", &format!("{from} → {to}"), |canvas| draw_arc(canvas, arc, route, &mut labelled));
    }
    for (node, (figure, centre)) in graph.nodes.values().zip(nodes.values()) {
        let whole = Vec::from_iter([&node.name].into_iter().chain(&node.details).map(String::as_str));
        canvas.group("node", &whole.join("; "), |canvas| draw_node(canvas, figure, *centre));
    }
    canvas.markup("</g>");
    canvas.y += size.y + 20.0;

    let key_width = draw_key(&mut canvas, graph);
    let widths = [size.x, key_width, TITLE.width(&graph.title).min(1000.0), Font::BODY.width(graph.caption)];
    let (width, height) = (widths.into_iter().fold(0.0, f64::max) + 2.0 * MARGIN, canvas.y + MARGIN);
    canvas.finish_at(width, height, &graph.title)
}

fn draw_node(canvas: &mut Canvas, figure: &Figure, centre: Point) {
    draw_shape(canvas, figure.shape, centre, figure.half_width, figure.half_height);
    let height = figure.text_height();
    let mut y = centre.y + if figure.shape.holds_text() { -height / 2.0 } else { figure.depth() - height };
    for (font, line) in &figure.lines {
        canvas.text(centre.x, y + LEADING * font.size / 2.0, *font, line);
        y += LEADING * font.size;
    }
}

fn draw_shape(canvas: &mut Canvas, shape: Shape, Point { x, y }: Point, across: f64, down: f64) {
    let paint = format!(r#"fill="{}" stroke="{INK}" stroke-width="1.3""#, shape.fill());
    let [left, middle, right, top, level, bottom] =
        [x - across, x, x + across, y - down, y, y + down].map(Px);
    let mut oval = |inset: f64| {
        let [rx, ry] = [across - inset, down - inset].map(Px);
        canvas.markup(format_args!(r#"<ellipse cx="{middle}" cy="{level}" rx="{rx}" ry="{ry}" {paint}/>"#));
    };
    match shape {
        Shape::State | Shape::Resource | Shape::Stage | Shape::Mode => oval(0.0),
        Shape::Product => [0.0, 3.0].into_iter().for_each(oval),
        Shape::Task => {
            canvas.rect(Rect { x: x - across, y: y - down, width: 2.0 * across, height: 2.0 * down }, paint)
        }
        Shape::Tank => canvas.path(format_args!("M{middle} {top}L{right} {bottom}H{left}z"), paint),
        Shape::Perimeter => {
            canvas.path(
                format_args!("M{middle} {top}L{right} {level} {middle} {bottom} {left} {level}z"),
                paint,
            );
        }
    }
}

/// Arcs that share a port share its label, so `labelled` keeps the places that have one.
fn draw_arc(canvas: &mut Canvas, arc: &Arc, route: &[Point], labelled: &mut BTreeSet<[u64; 2]>) {
    let &[tail, ref between @ .., head] = route else { return };
    let way = (head.x - tail.x).signum();
    let port = if arc.kind == ArcKind::Stream { 2.0 * PORT } else { 0.0 };
    let (start, tip) = (tail.shifted(way * port), head.shifted(-way * port));
    draw_line(canvas, arc.kind, start, between, tip);
    if arc.kind == ArcKind::Stream {
        draw_port(canvas, tail.shifted(way * PORT), true);
        draw_port(canvas, head.shifted(-way * PORT), false);
    }
    for (end, at, outwards) in [(&arc.from, start, way), (&arc.to, tip, -way)] {
        if !end.label.is_empty() && labelled.insert([at.x, at.y].map(f64::to_bits)) {
            let font = if outwards > 0.0 { LABEL } else { LABEL.flush_right() };
            canvas.text(
                at.x + outwards * (ARROW + 1.0),
                at.y - 7.5,
                font,
                &font.shorten(&end.label, LONGEST_LINE),
            );
        }
    }
}

/// With its arrowheads.
fn draw_line(canvas: &mut Canvas, kind: ArcKind, start: Point, between: &[Point], tip: Point) {
    let way = (tip.x - start.x).signum();
    let (colour, dashes) =
        if kind == ArcKind::Use { (MUTED, r#" stroke-dasharray="5 3""#) } else { (INK, "") };
    let (mut path, mut at) = (format!("M{} {}", Px(start.x), Px(start.y)), start);
    for &next in between {
        if (next.y - at.y).abs() > 0.05 {
            let [left, middle, right, from, to] = [at.x, (at.x + next.x) / 2.0, next.x, at.y, next.y].map(Px);
            path += &format!("H{left}C{middle} {from} {middle} {to} {right} {to}");
        }
        at = next;
    }
    path += &format!("H{}", Px(tip.x - way * ARROW / 2.0));
    canvas.path(path, format_args!(r#"fill="none" stroke="{colour}" stroke-width="1.1"{dashes}"#));
    for (point, way) in [(tip, way)].into_iter().chain((kind == ArcKind::Use).then_some((start, -way))) {
        let arrowhead = format!("M{} {}l{} -3.2v6.4z", Px(point.x), Px(point.y), Px(-way * ARROW));
        canvas.path(arrowhead, format_args!(r#"fill="{colour}""#));
    }
}

/// An out-port is crossed.
fn draw_port(canvas: &mut Canvas, Point { x, y }: Point, is_outlet: bool) {
    let (x, y) = (Px(x), Px(y));
    canvas.markup(format_args!(r##"<circle cx="{x}" cy="{y}" r="{PORT}" fill="#fff" stroke="{INK}"/>"##));
    if is_outlet {
        canvas.path(
            format_args!("M{x} {y}m-3.1-3.1l6.2 6.2m0-6.2l-6.2 6.2"),
            format_args!(r#"stroke="{INK}""#),
        );
    }
}

/// One row, whose width is returned.
fn draw_key(canvas: &mut Canvas, graph: &Graph) -> f64 {
    let (y, mut x) = (canvas.y, MARGIN);
    let mut entry = |name: &str, sample: &dyn Fn(&mut Canvas, Point)| {
        sample(canvas, Point { x: x + 13.0, y });
        canvas.text(x + 31.0, y, Font::SMALL, name);
        x += 45.0 + Font::SMALL.width(name);
    };
    for shape in BTreeSet::from_iter(graph.nodes.values().map(|node| node.shape)) {
        let across = if shape == Shape::Task { 12.0 } else { 8.0 };
        entry(shape.name(), &|canvas, at| draw_shape(canvas, shape, at, across, 8.0));
    }
    let has = |kind: ArcKind| graph.arcs.iter().any(|arc| arc.kind == kind);
    if has(ArcKind::Use) {
        entry("taken and given back", &|canvas, at| {
            draw_line(canvas, ArcKind::Use, at.shifted(-15.0), &[], at.shifted(15.0));
        });
    }
    if has(ArcKind::Stream) {
        entry("in-port", &|canvas, at| draw_port(canvas, at, false));
        entry("out-port", &|canvas, at| draw_port(canvas, at, true));
    }
    x - MARGIN
}
