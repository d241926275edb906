//! What people and programs are shown of a plant or a result.

pub mod diagram;
pub mod diff;
pub mod front;
pub mod report;
pub mod schedule_file;
pub mod sweep;
