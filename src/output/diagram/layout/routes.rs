//! Gives the columns their widths, and leads each arc from a socket on its tail to one on its head.

use std::collections::BTreeMap;

use super::align::align;
use super::layers::Layers;
use super::{Layout, Point};
use crate::base::{Id, Table};
use crate::output::diagram::figure::{Figure, LABEL, LONGEST_LINE, PORT};
use crate::output::diagram::graph::{ArcKind, End, Graph, NodeId};

/// Arcs that end in the same socket overlap there.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Socket {
    Port {
        number: usize,
        is_tail: bool,
    },
    /// The slot of a trunk.
    Trunk(usize),
    Arc(usize),
}

/// One end of an arc.
struct Plug<'g> {
    end: &'g End,
    /// 0 is the left of the node, and 1 its right.
    side: usize,
    socket: Socket,
    /// The next slot along the arc.
    towards: usize,
}

/// A column, by how far its contents reach to the left and right of `x`.
#[derive(Clone, Copy, Default)]
struct Column {
    x: f64,
    reach: [f64; 2],
    /// The most that an arc climbs or falls on its way to the next.
    climb: f64,
}

pub fn place(graph: &Graph, layers: &Layers) -> Layout {
    let plugs = plugs(graph, layers);
    let mut sockets: Table<NodeId, [BTreeMap<Socket, Vec<usize>>; 2]> =
        graph.nodes.map(|_, _| Default::default());
    for plug in plugs.iter().flatten() {
        sockets[plug.end.node][plug.side].entry(plug.socket).or_default().push(plug.towards);
    }
    let figures =
        graph.nodes.map(|id, node| Figure::new(node, sockets[id][0].len().max(sockets[id][1].len())));
    let (column_of, y, height) = stack(layers, &figures);
    let columns = columns(layers, &figures, &plugs, &column_of, &y);

    let mut ends = BTreeMap::new();
    for (id, side, sockets) in
        sockets.iter().flat_map(|(id, sides)| [0, 1].map(|side| (id, side, &sides[side])))
    {
        let mean = |slots: &[usize]| slots.iter().map(|slot| y[*slot]).sum::<f64>() / slots.len() as f64;
        let mut sockets = Vec::from_iter(sockets.iter().map(|(socket, towards)| (*socket, mean(towards))));
        sockets.sort_by(|a, b| a.1.total_cmp(&b.1));
        for (index, (socket, _)) in sockets.iter().enumerate() {
            let (out, down) = figures[id].socket(index, sockets.len());
            let x = columns[column_of[id.index()]].x + [-out, out][side];
            ends.insert((id, side, *socket), Point { x, y: y[id.index()] + down });
        }
    }
    let border = |slot: usize, side: usize, y: f64| {
        let Column { x, reach, .. } = columns[column_of[slot]];
        Point { x: x + [-reach[0], reach[1]][side], y }
    };
    let route = |([tail, head], chain): (&[Plug; 2], &Vec<usize>)| {
        let [first, last] = [tail, head].map(|plug| ends[&(plug.end.node, plug.side, plug.socket)]);
        // A trunk that is nearly level with its socket does not bend for the difference.
        let hub = [(tail, first), (head, last)]
            .into_iter()
            .find(|(plug, _)| matches!(plug.socket, Socket::Trunk(_)));
        let level = |y: f64| hub.map(|(_, at)| at.y).filter(|hub| (hub - y).abs() < 9.0).unwrap_or(y);
        let passed = chain[1..chain.len() - 1].iter();
        let mut points = vec![first, border(tail.end.node.index(), tail.side, first.y)];
        points.extend(
            passed.flat_map(|slot| [head.side, tail.side].map(|side| border(*slot, side, level(y[*slot])))),
        );
        points.extend([border(head.end.node.index(), head.side, last.y), last]);
        points
    };
    let routes = plugs.iter().zip(&layers.chains).map(route).collect();
    let centres = (0..figures.len()).map(|slot| Point { x: columns[column_of[slot]].x, y: y[slot] });
    let size = Point { x: columns.last().map_or(0.0, |last| last.x + last.reach[1]), y: height };
    Layout { nodes: figures.values().cloned().zip(centres).collect(), routes, size }
}

/// The tail and the head of each arc.
fn plugs<'g>(graph: &'g Graph, layers: &Layers) -> Vec<[Plug<'g>; 2]> {
    let arcs = graph.arcs.iter().zip(&layers.chains).enumerate();
    arcs.map(|(index, (arc, chain))| {
        [(&arc.from, chain[1], true), (&arc.to, chain[chain.len() - 2], false)].map(
            |(end, towards, is_tail)| {
                let socket = match arc.kind {
                    ArcKind::Stream => Socket::Port { number: end.port, is_tail },
                    _ if towards >= graph.nodes.len() && end.label.is_empty() => Socket::Trunk(towards),
                    _ => Socket::Arc(index),
                };
                let side = usize::from(layers.slots[towards].column > layers.slots[end.node.index()].column);
                Plug { end, side, socket, towards }
            },
        )
    })
    .collect()
}

/// Puts the connected parts one beneath the other. Returns the column and the height of each slot, and the bottom.
fn stack(layers: &Layers, figures: &Table<NodeId, Figure>) -> (Vec<usize>, Vec<f64>, f64) {
    let extent = |slot: usize| match figures.values().as_slice().get(slot) {
        Some(figure) => (figure.half_height + 12.0, figure.depth() + 12.0),
        None => (9.0, 9.0),
    };
    let (mut column_of, mut y, mut bottom) =
        (vec![0; layers.slots.len()], vec![0.0; layers.slots.len()], 0.0);
    for part in layers.parts() {
        for (column, slots) in part.iter().enumerate() {
            slots.iter().for_each(|slot| column_of[*slot] = column);
        }
        let top = bottom;
        for (slot, centre) in align(&layers.slots, part, extent) {
            y[slot] = top + centre;
            bottom = f64::max(bottom, y[slot] + extent(slot).1);
        }
    }
    (column_of, y, bottom)
}

fn columns(
    layers: &Layers,
    figures: &Table<NodeId, Figure>,
    plugs: &[[Plug; 2]],
    column_of: &[usize],
    y: &[f64],
) -> Vec<Column> {
    let mut columns = vec![Column::default(); column_of.iter().max().map_or(0, |last| last + 1)];
    let mut widen = |node: NodeId, side: usize, reach: f64| {
        let known = &mut columns[column_of[node.index()]].reach[side];
        *known = known.max(reach);
    };
    for (id, figure) in figures.iter() {
        (0..2).for_each(|side| widen(id, side, figure.reach()));
    }
    for Plug { end, side, socket, .. } in plugs.iter().flatten() {
        let port = if matches!(socket, Socket::Port { .. }) { 2.0 * PORT } else { 0.0 };
        let label = LABEL.width(&end.label).min(LONGEST_LINE);
        widen(end.node, *side, figures[end.node].half_width + port + 10.0 + label);
    }
    for (slot, right) in
        layers.slots.iter().enumerate().flat_map(|(n, slot)| slot.neighbours[1].iter().map(move |r| (n, r)))
    {
        let climb = &mut columns[column_of[slot]].climb;
        *climb = climb.max((y[slot] - y[*right]).abs());
    }
    let mut left = 0.0;
    for column in &mut columns {
        column.x = left + column.reach[0];
        left = column.x + column.reach[1] + (14.0 + 0.3 * column.climb).min(260.0);
    }
    columns
}
