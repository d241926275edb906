//! The plant as a diagram: a notation makes a graph of it, which is written as DOT, or laid out and drawn as SVG.

mod dot;
mod figure;
mod graph;
mod layout;
mod notation;
mod svg;
#[cfg(test)]
mod tests;

pub use dot::dot;
pub use graph::Graph;
pub use notation::Notation;
pub use svg::svg;
