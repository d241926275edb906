//! A compiler for batch-plant scheduling.

mod base;
mod check;
mod exchange;
mod plant;
mod report;
mod schedule;
mod syntax;
mod verify;
