//! A compiler for batch-plant scheduling.

mod base;
mod check;
mod plant;
mod report;
mod schedule;
mod syntax;
mod verify;
