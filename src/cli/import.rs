//! `plantc import`

use std::path::PathBuf;
use std::sync::Arc;

use super::{Exit, console};
use crate::api::files::{self, Staged};
use crate::api::{Error, Plant};
use crate::base::{Code, Diagnostic, Sources, text};
use crate::language::shop_file::{self, Hints, Layout};

const LARGEST_FILE: u64 = 4 << 20;

#[derive(clap::Args)]
pub struct Args {
    /// An OR-Library job-shop file, or a flexible job-shop (FJSP) file
    file: PathBuf,
    /// The plant file to write [default: stdout]
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// The layout, where the content does not tell it
    #[arg(long, value_name = "LAYOUT")]
    from: Option<Layout>,
    /// Which instance, if the file holds several
    #[arg(long, value_name = "NAME")]
    instance: Option<String>,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let mut sources = Sources::default();
    let file =
        sources.add(args.file.to_string_lossy(), text::decode(&files::read(&args.file, LARGEST_FILE)?));
    let title = args.file.file_stem().unwrap_or_default().to_string_lossy();
    let hints = Hints { layout: args.from, instance: args.instance.as_deref() };
    let converted = shop_file::plant(sources.text(file), file, &title, hints);
    let converted =
        converted.map_err(|problem| Error { diagnostics: vec![problem], sources: Arc::new(sources) })?;
    let plant = Plant::parse(&title, &converted, &[])?.checked;
    let Some(output) = args.output.filter(|path| path.as_os_str() != "-") else {
        return console::print(&converted).map(|()| Exit::Done);
    };
    if output.canonicalize().is_ok_and(|target| args.file.canonicalize().is_ok_and(|source| source == target))
    {
        let message = format!("{} is the file to import, and would be lost", output.display());
        return Err(Error::bare(Diagnostic::error(Code::Usage, message).help("give `-o` another name")));
    }
    Staged::write(&output, |out| out.write_all(converted.as_bytes()))?.commit()?;
    let (jobs, units) = (text::counted(plant.jobs.len(), "job"), text::counted(plant.units.len(), "unit"));
    console::note(&format!("wrote {}: {jobs} on {units}", output.display()));
    Ok(Exit::Done)
}
