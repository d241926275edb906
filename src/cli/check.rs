//! `plantc check`

use std::path::{Path, PathBuf};

use walkdir::WalkDir;

use super::model_args::Settings;
use super::{Exit, console};
use crate::api::{Error, Plant, files};
use crate::base::{Code, Diagnostic, Severity, text};

#[derive(clap::Args)]
pub struct Args {
    /// Plant files, and folders to search for them
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Fail on a warning too
    #[arg(long)]
    deny_warnings: bool,
    #[command(flatten)]
    settings: Settings,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let (mut plants, mut errors, mut warnings, mut unreadable) = (0, 0, 0, false);
    for found in args.paths.iter().flat_map(|path| plant_files(path)) {
        let (diagnostics, sources) = match found.and_then(|path| Plant::load(path, &args.settings.list())) {
            Ok(plant) => (plant.warnings, plant.sources),
            Err(error) => (error.diagnostics, error.sources),
        };
        console::diagnostics(&diagnostics, &sources);
        let read = diagnostics.iter().all(|diagnostic| diagnostic.span().is_some());
        unreadable |= !read;
        plants += usize::from(read);
        errors += diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Error).count();
        warnings += diagnostics.iter().filter(|diagnostic| diagnostic.severity == Severity::Warning).count();
    }
    let counts =
        [(plants, "plant"), (errors, "error"), (warnings, "warning")].map(|(n, noun)| text::counted(n, noun));
    console::print(&format!("{} checked: {}, {}\n", counts[0], counts[1], counts[2]))?;
    Ok(match () {
        () if unreadable => Exit::Failed,
        () if errors > 0 || (args.deny_warnings && warnings > 0) => Exit::No,
        () => Exit::Done,
    })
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
