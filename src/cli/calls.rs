//! The commands as calls, for the Python package. A call has the words of a command line, and gives its answer
//! where the command would print it. None of this is part of the library's promise.

use std::ffi::OsString;
use std::path::{Path, PathBuf};

use clap::Parser;
use serde_json::{Value, json};

pub use super::console::{Listener, listen};
use super::model_args::{Given, PlantArgs};
pub use super::run as run_command;
use super::{COMMAND, compile, diff, output, pareto, read, solve, sweep, verify};
use crate::api::{Disk, Error, Plant, Solution};
use crate::base::{Code, Diagnostic, Sources};
use crate::output::{diff as comparison, front, sweep as table};
use crate::solve::solver::external::HOST_PYTHON;
use crate::solve::{Cancel, OnProgress};

#[derive(Parser)]
#[command(name = "plantc", no_binary_name = true)]
enum Command {
    Load(PlantArgs),
    Compile(compile::Args),
    Solve(solve::Args),
    Read(read::Args),
    Verify(verify::Args),
    Diff(diff::Args),
    Sweep(sweep::Args),
    Pareto(pareto::Args),
}

/// A command, and what it is given besides its words.
#[derive(Default)]
pub struct Call {
    /// The command, or `load`, and its arguments.
    pub words: Vec<OsString>,
    /// Contents that stand in for the files of these names.
    pub files: Vec<(String, Vec<u8>)>,
    /// Each stands in for the plant file at its position among the arguments.
    pub plants: [Option<Plant>; 2],
    /// Ends a solve or a sweep with what it has.
    pub cancel: Cancel,
    /// For a solve.
    pub on_progress: Option<OnProgress>,
}

/// What a command found.
pub enum Answer {
    /// With its warnings.
    Plant(Box<Plant>, Value),
    /// Of `solve`, `read` and `verify`.
    Solution(Box<Solution<'static>>),
    /// Of `compile`, and each form of the answer of `diff`, `sweep` and `pareto` by its name.
    Report(Value),
}

impl Call {
    /// Does the work on this thread.
    pub fn run(self) -> Result<Answer, Error> {
        let Call { words, files, plants: [plant, other], cancel, on_progress } = self;
        let disk = plant.as_ref().map_or_else(Disk::default, |plant| plant.disk.clone()).with(files);
        let given = Given { disk, plant };
        let solution = |solution| Answer::Solution(Box::new(solution));
        match Command::try_parse_from(words).map_err(usage)? {
            Command::Load(mut args) => {
                args.given = given;
                let plant = args.load_quietly(&mut args.given.disk.clone(), &args.settings.list())?;
                let warnings = located(&plant.cautions(), &plant.sources);
                Ok(Answer::Plant(Box::new(plant), warnings))
            }
            Command::Compile(mut args) => {
                args.plant.given = given;
                compile::write(&args).map(|written| Answer::Report(json!(written)))
            }
            Command::Solve(mut args) => {
                args.plant.given = given;
                solve::find(&args, || (cancel, on_progress)).map(|(found, _)| solution(found))
            }
            Command::Read(mut args) => {
                args.plant.given = given;
                read::solution(&args).map(solution)
            }
            Command::Verify(mut args) => {
                args.plant.given = given;
                verify::replay(&args).map(solution)
            }
            Command::Diff(args) => {
                let found = diff::strictly(&args, [given.plant, other])?;
                let (json, text) = (comparison::json(&found), comparison::text(&found));
                Ok(Answer::Report(
                    json!({ "json": json, "text": text, "markdown": comparison::markdown(&found) }),
                ))
            }
            Command::Sweep(mut args) => {
                args.plant.given = given;
                let grid = args.grid()?;
                let (results, _) = args.results(&grid, || cancel)?;
                let (json, text) = (table::json(&results), table::terminal(&results));
                let (csv, svg) = (table::csv(&results), table::svg(&results));
                Ok(Answer::Report(json!({ "json": json, "text": text, "csv": csv, "svg": svg })))
            }
            Command::Pareto(mut args) => {
                args.plant.given = given;
                let found = pareto::explore(&args, &args.plant.load()?, || cancel)?;
                let forms = pareto::FORMATS.iter().map(|(name, render)| (*name, render(&found)));
                Ok(Answer::Report(forms.chain([("text", front::terminal(&found))]).collect()))
            }
        }
    }
}

/// Says which interpreter this process is, and where its `plantc` command is.
pub fn run_within(python: Option<PathBuf>, command: Option<PathBuf>) {
    HOST_PYTHON.get_or_init(|| python);
    COMMAND.get_or_init(|| command);
}

/// As `-o` does.
pub fn save(solution: &Solution<'_>, path: &Path) -> Result<(), Error> {
    output::save(solution, path)
}

/// Its diagnostics, as `check --json` has them.
pub fn describe(error: &Error) -> Value {
    located(&error.diagnostics, &error.sources)
}

fn located(diagnostics: &[Diagnostic], sources: &Sources) -> Value {
    let one = |diagnostic: &Diagnostic| {
        let mut fields = json!(diagnostic.locate(sources));
        fields["text"] = diagnostic.render(sources, false).into();
        fields
    };
    diagnostics.iter().map(one).collect()
}

fn usage(error: clap::Error) -> Error {
    let text = error.to_string();
    let first = text.split("\n\n").next().unwrap_or_default().trim_start_matches("error: ");
    Error::bare(Diagnostic::error(Code::Usage, first.split_whitespace().collect::<Vec<_>>().join(" ")))
}
