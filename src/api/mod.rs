//! The public library. Everything here is promised for good, so it stays small and its types stay opaque.

mod calls;
mod contents;
mod disk;
mod error;
pub mod files;
mod model;
mod options;
mod plant;
pub mod provenance;
mod ranked;
mod read;
mod reasons;
mod released;
mod replan;
mod solution;
mod solve;

pub use contents::{Batch, Diagnostic, Place, Stock, StockLevel};
pub use disk::{Disk, canonical};
pub use error::Error;
pub use model::{Model, format_of};
pub use options::{CommandLine, CompileOptions, SolveOptions, Start};
pub use plant::Plant;
pub use solution::Solution;
