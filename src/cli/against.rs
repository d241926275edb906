//! `--against`: a second schedule to show and score beside the first.

use std::path::{Path, PathBuf};

use super::output::{LARGEST_INPUT, OutputArgs};
use crate::api::{Error, Plant, files};
use crate::base::{Code, Diagnostic};
use crate::output::report::Baseline;
use crate::verify::Verified;

#[derive(clap::Args)]
pub struct AgainstArgs {
    /// Show this JSON or CSV schedule too, such as the plan in use, and what is saved against it
    #[arg(long, value_name = "SCHEDULE", help_heading = "Output")]
    against: Option<PathBuf>,
}

impl AgainstArgs {
    /// To be called before the work. `rival` is the file of the first schedule, if it has one.
    pub fn load(
        &self,
        plant: &Plant,
        rival: Option<&Path>,
        output: &OutputArgs,
    ) -> Result<Option<Baseline>, Error> {
        let Some(path) = &self.against else { return Ok(None) };
        Baseline::suits(&plant.checked).map_err(Error::bare)?;
        if output.replaces(path) {
            let message =
                format!("{} is the schedule to compare with, so it cannot be written over", path.display());
            return Err(Error::bare(
                Diagnostic::error(Code::Usage, message).help("give the output another name"),
            ));
        }
        let schedule = plant.read_schedule(&path.to_string_lossy(), &files::read(path, LARGEST_INPUT)?)?;
        let needs_folders = rival.is_some_and(|rival| rival.file_name() == path.file_name());
        let name = |path: &Path| {
            path.file_name()
                .filter(|_| !needs_folders)
                .unwrap_or(path.as_os_str())
                .to_string_lossy()
                .into_owned()
        };
        Ok(Some(Baseline {
            name: name(path),
            result: Verified::given(&plant.checked, &schedule),
            rival: rival.map(name),
        }))
    }
}
