//! Places a graph in columns from left to right, after Sugiyama. Arcs bend only between columns, so none crosses a node.
//!
//! `layout-rs` orders the columns and aligns their members. It is handed a graph that is already in layers, as its own
//! search for cycles takes exponential time, and only one of a size that it finishes promptly.

mod align;
mod columns;
mod layers;
mod routes;

use super::figure::Figure;
use super::graph::{Graph, NodeId};
use crate::base::Table;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub fn shifted(self, right: f64) -> Point {
        Point { x: self.x + right, ..self }
    }
}

pub struct Layout {
    pub nodes: Table<NodeId, (Figure, Point)>,
    /// For each arc, from its tail to its head. It is level at each of these points.
    pub routes: Vec<Vec<Point>>,
    pub size: Point,
}

pub fn layout(graph: &Graph) -> Layout {
    let layers = layers::Layers::new(graph, &columns::assign(graph));
    routes::place(graph, &layers)
}
