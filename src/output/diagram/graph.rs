//! A diagram with no positions, in the terms that all notations share.

use crate::base::{Table, id};

id!(NodeId);

#[derive(Default)]
pub struct Graph {
    pub title: String,
    /// The name of the notation.
    pub caption: &'static str,
    pub nodes: Table<NodeId, Node>,
    /// None leads from a node to itself.
    pub arcs: Vec<Arc>,
}

pub struct Node {
    pub shape: Shape,
    pub name: String,
    /// Lines of small print.
    pub details: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    /// A circle.
    State,
    /// A shaded circle: equipment or a utility.
    Resource,
    /// A rectangle.
    Task,
    /// A triangle.
    Tank,
    /// A diamond, where material enters or leaves the plant.
    Perimeter,
    /// An oval around its text.
    Stage,
    /// A double oval around its text.
    Product,
    /// An oval too. No diagram has both modes and stages.
    Mode,
}

pub struct Arc {
    pub kind: ArcKind,
    pub from: End,
    pub to: End,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ArcKind {
    Flow,
    /// A flow from an out-port to an in-port.
    Stream,
    /// From a resource to a task that takes it and gives it back: dashed, and both ways.
    Use,
}

#[derive(Clone)]
pub struct End {
    pub node: NodeId,
    pub label: String,
    /// Streams that leave a node, or enter it, by the same number share one port.
    pub port: usize,
}

impl NodeId {
    pub fn bare(self) -> End {
        self.labelled(String::new())
    }

    pub fn labelled(self, label: String) -> End {
        End { node: self, label, port: 0 }
    }
}

impl Graph {
    pub fn node(&mut self, shape: Shape, name: &str, details: Vec<String>) -> NodeId {
        self.nodes.push(Node { shape, name: name.to_owned(), details })
    }

    pub fn arc(&mut self, kind: ArcKind, from: End, to: End) {
        self.arcs.push(Arc { kind, from, to });
    }
}

impl Shape {
    pub fn name(self) -> &'static str {
        match self {
            Shape::State => "material",
            Shape::Resource => "equipment or utility",
            Shape::Task => "task",
            Shape::Tank => "tank",
            Shape::Perimeter => "supply or demand",
            Shape::Stage => "stage, with its units",
            Shape::Product => "product",
            Shape::Mode => "mode",
        }
    }

    /// Whether its text stands inside it, and not beneath it.
    pub fn holds_text(self) -> bool {
        matches!(self, Shape::Task | Shape::Stage | Shape::Product | Shape::Mode)
    }

    pub fn fill(self) -> &'static str {
        match self {
            Shape::Task => "#eaf2f9",
            Shape::Resource => "#dfe3e8",
            _ => "#ffffff",
        }
    }
}
