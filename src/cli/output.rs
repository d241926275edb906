//! Where a schedule goes: the terminal, JSON on stdout, and files.

use std::path::{Path, PathBuf};

use super::{Exit, console};
use crate::api::files::{self, Staged};
use crate::api::{Disk, Error, Plant, Solution};
use crate::base::{Code, Diagnostic, text};
use crate::output::report::{self, Baseline, Report};
use crate::output::schedule_file;
use crate::schedule::Status;

type Render = fn(Report<'_>) -> String;

/// By the ending of a file's name.
const FORMATS: &[(&str, Render)] = &[
    ("html", report::html),
    ("svg", report::svg),
    ("json", schedule_file::json),
    ("csv", schedule_file::csv),
];

/// Schedules and solutions of the largest models are far smaller than this.
pub const LARGEST_INPUT: u64 = 4 << 30;

#[derive(clap::Args)]
#[command(next_help_heading = "Output")]
pub struct OutputArgs {
    /// Print JSON in place of the summary and chart
    #[arg(long)]
    json: bool,
    /// Also write report.html, gantt.svg, schedule.json or schedule.csv (repeatable)
    #[arg(short, long = "output", value_name = "FILE")]
    outputs: Vec<PathBuf>,
}

impl OutputArgs {
    /// To be called before the work.
    pub fn check(&self) -> Result<(), Error> {
        self.outputs.iter().try_for_each(|path| renderer(path).and_then(|_| files::check_writable(path)))
    }

    /// Refuses to put a schedule in the place of a table that the plant reads.
    pub fn spare(&self, plant: &Plant) -> Result<(), Error> {
        spare_tables(&self.outputs, &plant.disk)
    }

    /// Whether an existing file would be written over.
    pub fn replaces(&self, file: &Path) -> bool {
        let same =
            |output: &PathBuf| output.canonicalize().is_ok_and(|real| file.canonicalize().ok() == Some(real));
        self.outputs.iter().any(same)
    }

    /// With no schedule, no file is written or touched.
    pub fn deliver(&self, solution: &Solution<'_>, against: Option<&Baseline>) -> Result<Exit, Error> {
        self.spare(&solution.plant)?;
        console::diagnostics(solution.causes(), &solution.plant.sources);
        let report = Report { against, ..solution.report() };
        let printed = console::print(&if self.json {
            schedule_file::json(report)
        } else {
            report::terminal(report, console::style())
        });
        if report.result.is_some() {
            write_all(&self.outputs, |path| Ok(renderer(path)?(report)))?;
        } else if !self.outputs.is_empty() {
            let names = text::list(self.outputs.iter().map(|path| path.to_string_lossy()), "or");
            console::note(&format!("there is no schedule, so nothing was written to {names}"));
        }
        printed.map(|()| match solution.status() {
            Status::Optimal | Status::Feasible => Exit::Done,
            Status::Infeasible | Status::Unbounded => Exit::No,
            Status::Unknown => Exit::LimitReached,
        })
    }
}

/// One file, which must have a schedule to show.
pub fn save(solution: &Solution<'_>, path: &Path) -> Result<(), Error> {
    let paths = [path.to_owned()];
    spare_tables(&paths, &solution.plant.disk)?;
    if solution.solved.result.is_none() {
        let message = format!("there is no schedule, so nothing was written to {}", path.display());
        return Err(Error::bare(Diagnostic::error(Code::Usage, message)));
    }
    write_all(&paths, |path| Ok(renderer(path)?(solution.report())))
}

/// No file is replaced until all are written.
pub fn write_all(paths: &[PathBuf], render: impl Fn(&Path) -> Result<String, Error>) -> Result<(), Error> {
    let stage = |path: &PathBuf| {
        let text = render(path)?;
        Staged::write(path, |out| out.write_all(text.as_bytes()))
    };
    let staged: Vec<Staged> = paths.iter().map(stage).collect::<Result<_, _>>()?;
    staged.into_iter().try_for_each(Staged::commit)
}

pub fn spare_tables(outputs: &[PathBuf], disk: &Disk) -> Result<(), Error> {
    let Some(table) = outputs.iter().find(|path| disk.has_read(path)) else { return Ok(()) };
    let message = format!("the plant reads {}, so it cannot be written over", table.display());
    Err(Error::bare(Diagnostic::error(Code::Usage, message).help("give the output another name")))
}

fn renderer(path: &Path) -> Result<Render, Error> {
    by_ending(FORMATS, path)
}

/// The format that a file's name asks for.
pub fn by_ending<T: Copy>(formats: &[(&str, T)], path: &Path) -> Result<T, Error> {
    let ending = files::extension(path);
    formats.iter().find(|(known, _)| *known == ending).map(|(_, render)| *render).ok_or_else(|| {
        let endings = text::list(formats.iter().map(|(ending, _)| format!(".{ending}")), "or");
        let unknown =
            Diagnostic::error(Code::Usage, format!("cannot tell what to write to {}", path.display()));
        Error::bare(unknown.help(format!("end its name in {endings}")))
    })
}
