//! A constraint program as a `CpModelProto` of OR-Tools.

mod message;
mod request;

pub use message::{Encoding, Wire, fields, take_varint};
pub use request::{roundings, variables, write};
