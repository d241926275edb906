//! From the text of a plant to the checked plant, and the tools that work on that text.

pub mod check;
pub mod expand;
pub mod format;
pub mod lint;
pub mod shop_file;
pub mod syntax;
