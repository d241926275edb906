//! Source text to syntax tree. Nothing here knows what a name refers to.

mod condition;
mod cursor;
mod energy;
mod expression;
mod habit;
mod loops;
mod mistake;
mod parse;
mod place;
mod property;
mod root;
mod stream;
mod supply;
mod timetable;
pub mod token;
pub mod tree;
pub mod unfinished;
mod usage;
pub mod walk;

pub use cursor::{QUOTES, plain_name};
pub use mistake::Context;
pub use parse::{declared_kind, parse, parse_setting};

#[derive(pest_derive::Parser)]
#[grammar = "../grammar/plant.pest"]
struct Grammar;
