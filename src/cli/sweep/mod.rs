//! `plantc sweep`

mod elsewhere;
mod pool;
mod solve;

use std::num::NonZeroUsize;
use std::path::PathBuf;

use super::model_args::{ModelArgs, PlantArgs};
use super::output::{by_ending, spare_tables, write_all};
use super::search_args::SearchArgs;
use super::store::Store;
use super::{Exit, console, progress};
use crate::api::{Disk, Error, Plant, files, provenance};
use crate::base::{Code, Diagnostic, Severity, text};
use crate::milp::write_model::Format;
use crate::output::sweep::{self, Gap, Grid, Point, Results, Row};
use crate::schedule::Status;
use crate::solve::Cancel;

type Render = fn(&Results<'_>) -> String;

const FORMATS: &[(&str, Render)] = &[("csv", sweep::csv), ("svg", sweep::svg), ("json", sweep::json)];

#[derive(clap::Args)]
#[command(after_help = "The time limit applies to each point, and --threads is 1 unless given.")]
pub struct Args {
    #[command(flatten)]
    pub plant: PlantArgs,
    /// A parameter or table and its values: "wash=40 h,44 h" or rate=1..3:0.5. Several give every combination
    #[arg(long, value_name = "NAME=VALUES", required = true)]
    vary: Vec<String>,
    /// How many points to work on at once [default: as many as the cores allow]
    #[arg(short, long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=1024))]
    jobs: Option<u16>,
    /// Where each point's result is kept [default: NAME.sweep, for NAME.plant]
    #[arg(long, value_name = "FOLDER")]
    dir: Option<PathBuf>,
    /// Only write each point's model, and a manifest of them
    #[arg(long, conflicts_with_all = ["collect", "SearchArgs", "json", "outputs"])]
    write_models: bool,
    /// The format of those models [default: mps]
    #[arg(long, conflicts_with = "SearchArgs")]
    format: Option<Format>,
    /// Read and verify the solutions of those models, and solve nothing
    #[arg(long, conflicts_with = "SearchArgs")]
    collect: bool,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    search: SearchArgs,
    /// Print JSON in place of the table
    #[arg(long, help_heading = "Output")]
    json: bool,
    /// Also write table.csv, table.json or chart.svg (repeatable)
    #[arg(short, long = "output", value_name = "FILE", help_heading = "Output")]
    outputs: Vec<PathBuf>,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    if args.format.is_some() && !args.write_models && !args.collect {
        let misplaced = Diagnostic::error(Code::Usage, "`--format` is the format of the models");
        return Err(Error::bare(misplaced.help("add `--write-models`; for the table, use `--json` or `-o`")));
    }
    let grid = args.grid()?;
    args.outputs
        .iter()
        .try_for_each(|path| by_ending(FORMATS, path).and_then(|_| files::check_writable(path)))?;
    if args.write_models {
        let points = grid.points();
        args.survey(&points)?;
        return elsewhere::write_models(&args, &args.store(), &points);
    }
    let (results, is_interrupted) = args.results(&grid, progress::on_ctrl_c)?;
    let printed = console::print(&if args.json { sweep::json(&results) } else { sweep::terminal(&results) });
    if !is_interrupted && results.rows.iter().any(|row| row.result.is_ok()) {
        write_all(&args.outputs, |path| Ok(by_ending(FORMATS, path)?(&results)))?;
    } else if !args.outputs.is_empty() {
        let names = text::list(args.outputs.iter().map(|path| path.to_string_lossy()), "or");
        console::note(&format!("the sweep is not done, so nothing was written to {names}"));
    }
    printed.map(|()| exit(&results.rows))
}

impl Args {
    pub fn grid(&self) -> Result<Grid, Error> {
        let fixed: Vec<&str> = self.plant.settings.list().into_iter().map(provenance::parameter).collect();
        Grid::parse(&self.vary, &fixed).map_err(Error::bare)
    }

    /// Also says whether it was interrupted. `watch` is called if there is anything to solve.
    pub fn results<'g>(
        &self,
        grid: &'g Grid,
        watch: impl FnOnce() -> Cancel,
    ) -> Result<(Results<'g>, bool), Error> {
        let points = grid.points();
        let sample = self.survey(&points)?;
        let (rows, is_interrupted) = match self.collect {
            true => (elsewhere::collect(self, &self.store(), &points)?, false),
            false => solve::all(self, &self.store(), &points, watch())?,
        };
        Ok((
            Results { grid, title: sample.checked.name, objective: sample.checked.objective, rows },
            is_interrupted,
        ))
    }

    fn store(&self) -> Store {
        Store::new(self.dir.clone(), &self.plant.plant, "sweep")
    }

    fn load_from(&self, disk: &mut Disk, point: &Point<'_>) -> Result<Plant, Error> {
        let varied = point.settings();
        let mut settings = self.plant.settings.list();
        settings.extend(varied.iter().map(String::as_str));
        self.plant.load_quietly(disk, &settings)
    }

    fn load(&self, point: &Point<'_>) -> Result<Plant, Gap> {
        self.load_from(&mut self.plant.given.disk.clone(), point)
            .map_err(|error| Gap::Invalid(reason(&error)))
    }

    /// Checks every point before any work, and gives the first valid plant. If there is none, the fault is not a
    /// point's own, and it is shown in full.
    fn survey(&self, points: &[Point<'_>]) -> Result<Plant, Error> {
        let mut disk = self.plant.given.disk.clone();
        let mut warned = std::collections::BTreeSet::new();
        let mut first = Err(Error::bare(Vec::new()));
        for (index, point) in points.iter().enumerate() {
            let loaded = self.load_from(&mut disk, point);
            if let Ok(plant) = &loaded {
                // Once for each place, though its figures may differ from point to point.
                let mut warnings = plant.warnings.clone();
                warnings.retain(|warning| warned.insert((warning.code, warning.span())));
                console::diagnostics(&warnings, &plant.sources);
            }
            if index == 0 || (first.is_err() && loaded.is_ok()) {
                first = loaded;
            }
        }
        spare_tables(&self.outputs, &disk)?;
        first
    }

    /// `threads` is what each job uses.
    fn jobs(&self, threads: u32) -> usize {
        let cores = std::thread::available_parallelism().map_or(1, NonZeroUsize::get);
        self.jobs.map_or((cores / threads as usize).max(1), usize::from)
    }
}

/// The first error in one line, with the cell that it came from or else its place in a file.
fn reason(error: &Error) -> String {
    let sources = &error.sources;
    let first = error.diagnostics.iter().find(|problem| problem.severity == Severity::Error);
    first.map_or(String::new(), |problem| {
        let cell = problem.cells(sources).first().map(|cell| format!(" (from {cell})"));
        // `--set` and `--freeze` are sources too.
        let span = problem.span().filter(|span| !sources.name(span.file).starts_with("--"));
        let line = span.map(|span| format!(" ({}:{})", sources.name(span.file), sources.position(span).0));
        problem.message.replace('\n', " ") + &cell.or(line).unwrap_or_default()
    })
}

/// For an error after the plant was found valid.
impl From<Error> for Gap {
    fn from(error: Error) -> Gap {
        let is_fault = |problem: &Diagnostic| {
            matches!(problem.code, Code::Solver | Code::BadSolution | Code::Unverified | Code::Io)
        };
        match error.diagnostics.iter().any(is_fault) {
            true => Gap::Failed(reason(&error)),
            false => Gap::Invalid(reason(&error)),
        }
    }
}

fn exit(rows: &[Row<'_>]) -> Exit {
    let is_open = |row: &Row<'_>| match &row.result {
        Ok(finding) => finding.status == Status::Unknown,
        Err(gap) => matches!(gap, Gap::Missing(_)),
    };
    if rows.iter().any(|row| matches!(row.result, Err(Gap::Failed(_)))) {
        Exit::Failed
    } else if rows.iter().any(is_open) {
        Exit::LimitReached
    } else if rows.iter().any(|row| row.schedule().is_some()) {
        Exit::Done
    } else if rows.iter().any(|row| row.result.is_ok()) {
        Exit::No
    } else {
        Exit::Failed
    }
}
