//! A compiler for batch-plant scheduling.
//!
//! Load a [`Plant`], then [`compile`](Plant::compile) it to LP or MPS for any solver, [`solve`](Plant::solve) it, or
//! [`verify`](Plant::verify) a schedule against it.
//!
//! ```
//! use plantc::{CompileOptions, Format, Plant};
//!
//! let text = "horizon 4 h; unit Kettle; material Jam { price 3 }
//!     task Cook { produces Jam; duration 2 h; size 0..50; on Kettle }
//!     maximize profit";
//! let plant = Plant::parse("jam.plant", text, &[])?;
//!
//! let mut lp = Vec::new();
//! plant.compile(&CompileOptions::default())?.write(Format::Lp, &mut lp)?;
//! assert!(String::from_utf8(lp)?.contains("start(Cook,Kettle,1)"));
//!
//! let by_hand = plant.verify("monday.csv", b"task,unit,start,size\nCook,Kettle,0,40\n")?;
//! assert_eq!(by_hand.objective(), Some(120.0));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// The fuzz targets build sooner without the command line, and so leave much unused.
#![cfg_attr(fuzzing, allow(unused))]

#[cfg(all(test, feature = "highs"))]
#[allow(clippy::unwrap_used)]
mod agreement;
mod api;
mod base;
#[cfg(not(fuzzing))]
mod cli;
#[cfg(any(test, fuzzing))]
pub mod fuzzing;
mod language;
mod lower;
#[cfg(not(fuzzing))]
mod lsp;
mod milp;
mod output;
mod plant;
mod schedule;
mod solve;
mod verify;

pub use api::{
    Batch, CompileOptions, Diagnostic, Error, Model, Place, Plant, Solution, SolveOptions, Start, Stock,
    StockLevel,
};
#[cfg(not(fuzzing))]
#[doc(hidden)]
pub use cli::{calls, main as run_command_line};
pub use lower::Level;
pub use milp::model::Reformulation;
pub use milp::write_model::Format;
pub use schedule::Status;
pub use solve::{Cancel, OnProgress, Progress};
