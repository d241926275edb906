//! Tests of the `plantc` command, run as a user runs it. One binary, as each one links HiGHS.

#![allow(clippy::unwrap_used)]

mod against;
#[cfg(feature = "highs")]
mod amounts;
#[cfg(feature = "highs")]
mod blending;
mod blocks;
#[cfg(unix)]
mod browser;
mod commands;
#[cfg(unix)]
mod cp_sat;
#[cfg(feature = "highs")]
mod defaults;
mod diagnostics;
mod diff;
mod draw;
#[cfg(all(unix, feature = "highs"))]
mod driver;
mod editing;
#[cfg(feature = "highs")]
mod events;
mod golden;
#[cfg(feature = "highs")]
mod grids;
mod habits;
mod harness;
mod heat;
mod imports;
#[cfg(feature = "highs")]
mod industries;
mod jobs;
mod limits;
#[cfg(feature = "highs")]
mod long;
#[cfg(unix)]
mod lsp;
#[cfg(unix)]
mod lsp_client;
#[cfg(all(unix, feature = "highs"))]
mod manual;
#[cfg(feature = "highs")]
mod meaning;
#[cfg(feature = "highs")]
mod modes;
mod optima;
mod pareto;
#[cfg(feature = "highs")]
mod periods;
#[cfg(feature = "highs")]
mod pipelines;
mod planning;
mod read;
#[cfg(feature = "highs")]
mod recipes;
mod saved;
mod search;
#[cfg(feature = "highs")]
mod sites;
#[cfg(unix)]
mod solvers;
#[cfg(feature = "highs")]
mod statements;
mod stored;
#[cfg(all(unix, feature = "highs"))]
mod sweep;
mod tables;
#[cfg(unix)]
mod web_page;
