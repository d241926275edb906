//! The graph in Graphviz's language.

use super::graph::{Arc, ArcKind, Graph, Node, Shape};
use crate::base::Id;
use crate::output::report::printable;

pub fn dot(graph: &Graph) -> String {
    let mut lines = vec![
        format!("digraph {} {{", quoted([&graph.title])),
        "  graph [rankdir=LR, fontname=Helvetica]".to_owned(),
        "  node [fontname=Helvetica, fontsize=11, style=filled]".to_owned(),
        "  edge [fontname=Helvetica, fontsize=10]".to_owned(),
    ];
    lines.extend(graph.nodes.iter().map(|(id, one)| format!("  n{} [{}]", id.index(), node(one))));
    lines.extend(graph.arcs.iter().map(arc));
    lines.join("\n") + "\n}\n"
}

fn node(Node { shape, name, details }: &Node) -> String {
    let outline = match shape {
        Shape::State | Shape::Resource => "circle",
        Shape::Task => "box",
        Shape::Tank => "triangle",
        Shape::Perimeter => "diamond",
        Shape::Stage | Shape::Mode => "ellipse",
        Shape::Product => "ellipse, peripheries=2",
    };
    let text = quoted([name].into_iter().chain(details));
    format!(r#"shape={outline}, fillcolor="{}", label={text}"#, shape.fill())
}

fn arc(Arc { kind, from, to }: &Arc) -> String {
    let style = match kind {
        ArcKind::Flow => None,
        ArcKind::Stream => Some("dir=both, arrowtail=dot, arrowhead=odotnormal".to_owned()),
        ArcKind::Use => Some("dir=both, style=dashed, weight=0".to_owned()),
    };
    let labels = Vec::from_iter([&from.label, &to.label].into_iter().filter(|label| !label.is_empty()));
    let label = (!labels.is_empty()).then(|| format!("label={}", quoted(labels)));
    let attributes = Vec::from_iter(style.into_iter().chain(label)).join(", ");
    format!("  n{} -> n{} [{attributes}]", from.node.index(), to.node.index())
}

/// Graphviz expands both backslash escapes and HTML entities in a label.
fn quoted<'a>(lines: impl IntoIterator<Item = &'a String>) -> String {
    let escape =
        |line: &String| printable(line).replace('\\', r"\\").replace('"', r#"\""#).replace('&', "&amp;");
    format!(r#""{}""#, Vec::from_iter(lines.into_iter().map(escape)).join(r"\n"))
}
