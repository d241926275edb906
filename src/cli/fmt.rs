//! `plantc fmt`

use std::fs;
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::check::plant_files;
use super::{Exit, console};
use crate::api::Error;
use crate::api::files::{self, Staged};
use crate::base::{Code, Diagnostic, Sources, text};
use crate::language::expand::LARGEST_FILE;
use crate::language::format::format;

#[derive(clap::Args)]
pub struct Args {
    /// Plant files, and folders to search for them. `-` formats stdin to stdout
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    /// Change nothing: list the files that would change, and fail if there are any
    #[arg(long)]
    check: bool,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let mut exit = Exit::Done;
    let found = |path: &PathBuf| if is_stdin(path) { vec![Ok(path.clone())] } else { plant_files(path) };
    for path in args.paths.iter().flat_map(found) {
        let outcome = path.and_then(|path| format_file(&path, args.check));
        exit = exit.max(outcome.unwrap_or_else(|error| {
            console::diagnostics(&error.diagnostics, &error.sources);
            Exit::Failed
        }));
    }
    Ok(exit)
}

fn is_stdin(path: &Path) -> bool {
    path.as_os_str() == "-"
}

fn format_file(path: &Path, only_check: bool) -> Result<Exit, Error> {
    let (name, saved) = match is_stdin(path) {
        true => ("stdin".into(), stdin()?),
        false => (path.to_string_lossy(), files::read(path, LARGEST_FILE)?),
    };
    let new = formatted(&name, &saved)?;
    if only_check && new != saved {
        console::print(&text::mask_controls(&format!("{name}\n")))?;
        return Ok(Exit::No);
    } else if !only_check && is_stdin(path) {
        console::stream(|out| out.write_all(&new))?;
    } else if new != saved {
        replace(path, &saved, &new)?;
        console::note(&format!("formatted {name}"));
    }
    Ok(Exit::Done)
}

fn stdin() -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::new();
    let read = io::stdin().take(LARGEST_FILE + 1).read_to_end(&mut bytes);
    match read.map_err(|error| files::failure("read", Path::new("stdin"), &error))? as u64 {
        0..=LARGEST_FILE => Ok(bytes),
        _ => Err(files::too_large(Path::new("stdin"), LARGEST_FILE)),
    }
}

/// In the encoding that it was saved in.
fn formatted(name: &str, saved: &[u8]) -> Result<Vec<u8>, Error> {
    let (old, mut sources) = (text::decode(saved), Sources::default());
    let file = sources.add(name, &old);
    let new = format(&old, file).map_err(|diagnostics| Error { diagnostics, sources: Arc::new(sources) })?;
    text::encode_as(saved, &new).ok_or_else(|| {
        let message = format!("{name} was left as it is: some characters would not survive in its encoding");
        Error::bare(Diagnostic::error(Code::Io, message).help("save it as UTF-8"))
    })
}

fn replace(path: &Path, saved: &[u8], new: &[u8]) -> Result<(), Error> {
    let refuse = |cause: &str| Err(files::failure("write", path, &io::Error::other(cause)));
    match fs::metadata(path).map_err(|error| files::failure("write", path, &error))? {
        metadata if !metadata.is_file() => refuse("it is not a file"),
        metadata if metadata.permissions().readonly() => refuse("it is read-only"),
        _ if files::unpacked_name(path) == path && fs::read(path).is_ok_and(|now| now != saved) => {
            refuse("it is compressed, or has just been changed")
        }
        _ => Staged::write(path, |out| out.write_all(new))?.commit(),
    }
}
