//! `plantc check`

use std::path::{Path, PathBuf};

use serde_json::json;
use walkdir::WalkDir;

use super::model_args::Settings;
use super::{Exit, console, sarif};
use crate::api::{Disk, Error, Plant, files};
use crate::base::{Code, Diagnostic, Severity, text};

#[derive(clap::Args)]
pub struct Args {
    /// Plant files, and folders to search for them
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Fail on a warning too
    #[arg(long)]
    deny_warnings: bool,
    /// How to report. JSON and SARIF go to stdout
    #[arg(long, default_value = "human")]
    format: Format,
    #[command(flatten)]
    settings: Settings,
}

#[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
enum Format {
    Human,
    Json,
    Sarif,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let (mut plants, mut errors, mut warnings, mut unreadable) = (0, 0, 0, false);
    let mut located = Vec::new();
    for (_, loaded) in load_all(&args.paths, &args.settings.list()) {
        let (diagnostics, sources) = match loaded {
            Ok(plant) => (plant.findings(), plant.sources),
            Err(error) => (error.diagnostics, error.sources),
        };
        match args.format {
            Format::Human => console::diagnostics(&diagnostics, &sources),
            _ => located.extend(diagnostics.iter().map(|diagnostic| diagnostic.locate(&sources))),
        }
        let read = diagnostics.iter().all(|diagnostic| diagnostic.span().is_some());
        unreadable |= !read;
        plants += usize::from(read);
        errors += diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error).count();
        warnings += diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Warning).count();
    }
    let counts =
        [(plants, "plant"), (errors, "error"), (warnings, "warning")].map(|(n, noun)| text::counted(n, noun));
    console::print(&match args.format {
        Format::Human => format!("{} checked: {}, {}\n", counts[0], counts[1], counts[2]),
        Format::Json => {
            let report = json!({ "format": 1, "plants": plants, "errors": errors, "warnings": warnings, "diagnostics": located });
            format!("{report:#}\n")
        }
        Format::Sarif => format!("{:#}\n", sarif::log(&located)),
    })?;
    Ok(match () {
        () if unreadable => Exit::Failed,
        () if errors > 0 || (args.deny_warnings && warnings > 0) => Exit::No,
        () => Exit::Done,
    })
}

/// The plants in these files and folders. A file that is a plant only as part of another of them is left out.
pub fn load_all(paths: &[PathBuf], settings: &[&str]) -> Vec<(PathBuf, Result<Plant, Error>)> {
    let load = |found: Result<PathBuf, Error>| {
        let mut disk = Disk::default();
        let path = found.as_ref().ok().cloned().unwrap_or_default();
        (found.and_then(|path| Plant::load_from(&mut disk, &path, settings)), (path, disk))
    };
    let (loaded, readers): (Vec<_>, Vec<_>) =
        paths.iter().flat_map(|path| plant_files(path)).map(load).unzip();
    // Files that include each other are no part of anything, and their cycle must be reported.
    let is_part = |(path, own): &(PathBuf, Disk)| {
        readers.iter().any(|(whole, disk)| disk.has_read(path) && !own.has_read(whole))
    };
    let kept = loaded.into_iter().zip(&readers).filter(|(plant, reader)| plant.is_ok() || !is_part(reader));
    kept.map(|(plant, (path, _))| (path.clone(), plant)).collect()
}

/// A file itself, or the `.plant` files in a folder and below it, in order of name. Hidden folders are passed over.
pub fn plant_files(path: &Path) -> Vec<Result<PathBuf, Error>> {
    if !path.is_dir() {
        return vec![Ok(path.to_owned())];
    }
    let visible = |entry: &walkdir::DirEntry| {
        entry.depth() == 0 || !entry.file_name().to_string_lossy().starts_with('.')
    };
    let entries = WalkDir::new(path).sort_by_file_name().into_iter().filter_entry(visible);
    let found = entries.filter_map(|entry| match entry {
        Ok(entry) => {
            let is_plant =
                entry.path().extension().is_some_and(|ending| ending.eq_ignore_ascii_case("plant"));
            (is_plant && !entry.path().is_dir()).then(|| Ok(entry.into_path()))
        }
        Err(error) => Some(Err(files::failure("read", path, &error.into()))),
    });
    match found.collect::<Vec<_>>() {
        none if none.is_empty() => {
            vec![Err(Error::bare(Diagnostic::error(
                Code::Usage,
                format!("{} holds no .plant file", path.display()),
            )))]
        }
        found => found,
    }
}
