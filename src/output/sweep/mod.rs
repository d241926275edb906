//! What-if: the points of a sweep over parameters, and their results as a table and a chart.

mod chart;
mod grid;
mod manifest;
mod results;
mod tables;

pub use chart::svg;
pub use grid::{Grid, Point};
pub use manifest::{ModelFiles, manifest};
pub use results::{Finding, Gap, Results, Row};
pub use tables::{csv, json, terminal};
