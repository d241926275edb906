//! What every stage shares: sources, diagnostics, exact times, typed ids and number text.

mod amount;
mod code;
pub mod date;
mod diagnostic;
mod excerpt;
mod located;
mod margins;
pub mod number;
pub mod numeral;
mod row;
pub mod sheet;
mod source;
pub mod spelled_date;
mod table;
pub mod text;
mod time;
pub mod workbook;

pub use amount::{AmountUnit, Basis};
pub use code::Code;
pub use diagnostic::{Diagnostic, Diagnostics, Severity};
pub use located::{Located, Place};
pub use source::{FileId, Sources, Span, Spanned};
pub(crate) use table::id;
pub use table::{Id, Table};
pub use time::{Rational, Time};
