//! Rescheduling: an earlier schedule becomes the plant's frozen past, and the new one stays close to it.

mod freeze;
mod settle;

pub use freeze::freeze;
pub use settle::settle;
