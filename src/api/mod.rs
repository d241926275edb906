//! The public library. Everything here is promised for good, so it stays small and its types stay opaque.

mod disk;
mod error;
pub mod files;
mod model;
mod options;
mod plant;
pub mod provenance;
mod read;
mod reasons;
mod released;
mod replan;
mod solution;

pub use disk::{Disk, canonical};
pub use error::Error;
pub use model::{Model, format_of};
pub use options::{CompileOptions, SolveOptions};
pub use plant::Plant;
pub use solution::Solution;
