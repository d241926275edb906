//! A constraint program as a `CpModelProto` of OR-Tools, and its `CpSolverResponse`.

mod message;
mod request;
mod response;

pub use message::Encoding;
pub use request::{roundings, write};
pub use response::{Response, judge};
