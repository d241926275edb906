//! Where a list of activities comes from: the plant's demands, or a schedule.

mod batching;
pub mod beam;
mod commitments;
mod first;
mod import;
mod trim;

pub use batching::{Batching, Recipes};
pub use first::first_list;
pub use import::import;
pub use trim::trim;
