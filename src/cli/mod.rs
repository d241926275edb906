//! The command line: one file for each command, and a few for what they share.

mod against;
pub mod calls;
mod check;
mod codes;
mod compare;
mod compile;
mod console;
mod diff;
mod draw;
mod explain;
mod fmt;
mod import;
mod integration;
mod model_args;
mod new;
mod output;
mod pareto;
mod progress;
mod read;
mod sarif;
mod search_args;
mod solve;
mod solvers;
mod start;
mod store;
mod sweep;
mod verify;

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::OnceLock;

use clap::{Parser, Subcommand};

use crate::api::Error;
use crate::solve::solver::external;

/// A compiler for batch-plant scheduling: from a plant description to LP or MPS, and back to a verified schedule.
#[derive(Parser)]
#[command(name = "plantc", version, after_help = EXIT_STATUS)]
struct Cli {
    #[command(subcommand)]
    command: Command,
}

/// What runs `plantc` again. Within Python, that is not the executable of this process.
static COMMAND: OnceLock<Option<PathBuf>> = OnceLock::new();

const EXIT_STATUS: &str = "Exit status:
  0  done
  1  the answer is no: errors found, models differ, schedule invalid, plant infeasible
  2  could not do the job
  3  a limit was reached with no schedule";

#[derive(Subcommand)]
enum Command {
    /// Check plant files, or every .plant file in folders
    Check(check::Args),
    /// Explain the code of an error or a warning, with an example
    Explain(codes::Args),
    /// Write the model of a plant as LP or MPS
    Compile(compile::Args),
    /// Find a schedule, verify it and show it
    Solve(solve::Args),
    /// Turn a solver's solution file into a verified schedule
    Read(read::Args),
    /// Check a JSON or CSV schedule against a plant
    Verify(verify::Args),
    /// Show what differs between two plants, models or folders
    Diff(diff::Args),
    /// Put a plant through every framework, side by side
    Compare(compare::Args),
    /// Solve a plant over values of its parameters, into a table and a chart
    Sweep(sweep::Args),
    /// Find the schedules that trade one measure against another, into a table and a chart
    Pareto(pareto::Args),
    /// Draw a plant as an STN, RTN, UOPSS or S-graph diagram
    Draw(draw::Args),
    /// List the solvers that are installed
    Solvers(solvers::Args),
    #[command(name = external::GUARD_COMMAND, hide = true)]
    Guard { folder: PathBuf },
    /// Turn an OR-Library job-shop or FJSP file into a plant
    Import(import::Args),
    /// Start a plant file from a template
    New(new::Args),
    /// Lay out plant files evenly, keeping their comments and meaning
    Fmt(fmt::Args),
    /// Serve an editor by the Language Server Protocol, on stdin and stdout
    Lsp {
        /// Some editors add this, and it is the only way
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print the script that completes commands in a shell
    Completions {
        /// The shell that will read it
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    Man,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Exit {
    Done = 0,
    No = 1,
    Failed = 2,
    LimitReached = 3,
}

/// Runs the `plantc` command. Not part of the library's promise.
pub fn main() -> ExitCode {
    ExitCode::from(run(std::env::args_os().collect()))
}

/// Gives the exit status. The first word is the name of the command.
pub fn run(words: Vec<OsString>) -> u8 {
    let result: Result<Exit, Error> = match Cli::parse_from(words).command {
        Command::Check(args) => check::run(args),
        Command::Explain(args) => codes::run(args),
        Command::Compile(args) => compile::run(args),
        Command::Solve(args) => solve::run(args),
        Command::Read(args) => read::run(args),
        Command::Verify(args) => verify::run(args),
        Command::Diff(args) => diff::run(args),
        Command::Import(args) => import::run(args),
        Command::Compare(args) => compare::run(args),
        Command::Sweep(args) => sweep::run(args),
        Command::Pareto(args) => pareto::run(args),
        Command::Draw(args) => draw::run(args),
        Command::Solvers(args) => solvers::run(args),
        Command::New(args) => new::run(args),
        Command::Fmt(args) => fmt::run(args),
        Command::Lsp { .. } => Ok(integration::lsp()),
        Command::Completions { shell } => integration::completions(shell),
        Command::Man => integration::man(),
        Command::Guard { folder } => {
            external::guard(&folder);
            Ok(Exit::Done)
        }
    };
    let exit = result.unwrap_or_else(|error| {
        console::diagnostics(&error.diagnostics, &error.sources);
        Exit::Failed
    });
    exit as u8
}
