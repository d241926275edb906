//! The folder of a sweep or a front. A file is named by a digest of all that shapes it, so a name never stands for a stale
//! result, and no index has to be kept in step.

use std::fs;
use std::path::{Path, PathBuf};

use sha2::{Digest, Sha256};

use crate::api::files::{self, Staged};
use crate::api::{CompileOptions, Error, Plant, Solution, provenance};
use crate::base::{Code, Diagnostic};
use crate::cli::output::LARGEST_INPUT;
use crate::cli::search_args::SearchArgs;
use crate::lower::Options;
use crate::lower::sgraph::SGRAPH;
use crate::output::sweep::Finding;
use crate::schedule::Status;
use crate::solve::Method;

pub struct Store {
    pub folder: PathBuf,
}

#[derive(Clone)]
pub struct Key(Sha256);

impl Key {
    /// Of a model.
    pub fn new(plant: &Plant, framework: &str, options: &Options) -> Key {
        let choices = provenance::choices(framework, options);
        let key = Key(Sha256::new()).with(&plant.checked.fingerprint());
        choices.iter().fold(key, |key, (name, value)| key.with(name).with(value))
    }

    pub fn with(&self, part: &str) -> Key {
        Key(self.0.clone().chain_update(part).chain_update([0]))
    }

    pub fn file(&self, ending: &str) -> String {
        let digest: String =
            self.0.clone().finalize().iter().take(8).map(|byte| format!("{byte:02x}")).collect();
        format!("{digest}.{ending}")
    }
}

/// A proof stands however long the search was allowed, so a longer limit solves only what is unproven.
pub struct Keys {
    pub proven: Key,
    pub unproven: Key,
}

impl Keys {
    /// Of a solve. `solver` is as a report names it.
    pub fn new(plant: &Plant, chosen: &CompileOptions, search: &SearchArgs, solver: &str) -> Keys {
        let framework = match search.method() {
            Some(Method::SGraph { .. }) => SGRAPH.name,
            _ => plant.choose(chosen).map_or(&*chosen.framework, |choice| choice.framework.name),
        };
        let proven = Key::new(plant, framework, &Options { lazy: search.lazy, ..chosen.lowering() })
            .with(provenance::VERSION)
            .with(solver)
            .with(&format!("{} {:?}", search.without_effort().describe(), plant.earlier));
        Keys { unproven: proven.with(&search.describe()), proven }
    }

    pub fn of(&self, solution: &Solution<'_>) -> &Key {
        if matches!(solution.status(), Status::Feasible | Status::Unknown) {
            &self.unproven
        } else {
            &self.proven
        }
    }

    pub fn recall<'p>(&self, store: &Store, plant: &'p Plant) -> Option<(Finding, Option<Solution<'p>>)> {
        store.recall(&self.proven, plant).or_else(|| store.recall(&self.unproven, plant))
    }
}

impl Store {
    /// By default the folder has the name of the plant, with this ending.
    pub fn new(folder: Option<PathBuf>, plant: &Path, ending: &str) -> Store {
        let named = || Path::new(plant.file_name().unwrap_or_default()).with_extension(ending);
        Store { folder: folder.unwrap_or_else(named) }
    }

    /// Fails now if results could not be kept.
    pub fn create(&self) -> Result<(), Error> {
        fs::create_dir_all(&self.folder).map_err(|error| files::failure("create", &self.folder, &error))?;
        files::check_writable(&self.path("result.json"))
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.join(name)
    }

    pub fn write(&self, name: &str, text: &str) -> Result<(), Error> {
        Staged::write(&self.path(name), |out| out.write_all(text.as_bytes()))?.commit()
    }

    /// As the JSON that `solve` writes.
    pub fn keep(&self, key: &Key, solution: &Solution<'_>) -> Result<Finding, Error> {
        let (name, json) = (key.file("json"), solution.to_json());
        self.write(&name, &json)?;
        self.finding(&name, json.as_bytes()).map_err(|error| {
            Error::bare(Diagnostic::error(Code::Io, format!("cannot read {name} back: {error}")))
        })
    }

    /// The schedule is verified again. A file that was damaged, or edited to another objective, counts as none.
    pub fn recall<'p>(&self, key: &Key, plant: &'p Plant) -> Option<(Finding, Option<Solution<'p>>)> {
        let name = key.file("json");
        let json = files::read(&self.path(&name), LARGEST_INPUT).ok()?;
        let mut finding = self.finding(&name, &json).ok()?;
        finding.is_reused = true;
        let Some(stated) = finding.objective else { return Some((finding, None)) };
        let replayed = plant.verify(&name, &json).ok()?;
        let is_same = (replayed.objective()? - stated).abs() <= 1e-6 * stated.abs().max(1.0);
        (is_same && replayed.violations().is_empty()).then_some((finding, Some(replayed)))
    }

    fn finding(&self, name: &str, json: &[u8]) -> serde_json::Result<Finding> {
        let mut finding: Finding = serde_json::from_slice(json)?;
        finding.file = self.path(name).to_string_lossy().into_owned();
        Ok(finding)
    }
}
