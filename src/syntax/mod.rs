//! Source text to syntax tree. Nothing here knows what a name refers to.

mod condition;
mod cursor;
mod expression;
mod loops;
mod mistake;
mod parse;
mod planning;
mod property;
pub mod tree;
pub mod walk;

pub use parse::{parse, parse_setting};
pub use planning::{Pin, Planning, Shift};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/plant.pest"]
struct Grammar;
