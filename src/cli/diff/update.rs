//! `--update`: rewrites stored models from their plants. None is replaced until all are ready, and none is deleted.

use std::fs;
use std::path::Path;

use super::flags::Flags;
use super::input::{ModelFile, compiled, imported};
use super::pairs::{Pair, is_model, is_plant};
use crate::api::files::{self, Staged};
use crate::api::{Error, Plant, format_of};
use crate::base::{Code, Diagnostic};
use crate::cli::{Exit, console};
use crate::output::diff::{Comparison, Difference, Options, Outcome};

/// `show` gets the differences that the update removes.
pub fn run(
    pairs: &[Pair],
    flags: &Flags,
    options: Options,
    show: impl FnOnce(&[Comparison]) -> Result<(), Error>,
) -> Result<Exit, Error> {
    let (mut comparisons, mut ready, mut orphans) = (Vec::new(), Vec::new(), Vec::new());
    for pair in pairs {
        let Some(stored) = pair.old.as_deref().or(pair.vacancy.as_deref()) else { continue };
        let Some(plant) = &pair.new else {
            orphans.push(stored);
            comparisons.push(pair.with(Outcome::Unpaired));
            continue;
        };
        check_roles(stored, plant)?;
        let (outcome, staged) = renew(stored, plant, flags, options)?;
        comparisons.push(pair.with(outcome));
        ready.extend(staged.map(|staged| (staged, stored)));
    }
    show(&comparisons)?;
    for (staged, path) in ready {
        staged.commit()?;
        console::note(&format!("wrote {}", path.display()));
    }
    for orphan in &orphans {
        console::note(&format!("{} has no plant: delete it if the plant is gone", orphan.display()));
    }
    Ok(if orphans.is_empty() { Exit::Done } else { Exit::No })
}

fn check_roles(stored: &Path, plant: &Path) -> Result<(), Error> {
    let target = fs::canonicalize(stored).unwrap_or_else(|_| stored.to_owned());
    let problem = match () {
        () if !is_model(stored) || is_plant(&target) => {
            format!("{} is not an LP or MPS file", stored.display())
        }
        () if is_model(plant) => format!("{} is not a plant", plant.display()),
        () => return Ok(()),
    };
    Err(usage(problem, "the order is `plantc diff --update STORED_MODELS PLANTS`"))
}

/// Stages nothing for a model that is up to date, so a new release of plantc alone changes no file.
fn renew(
    path: &Path,
    plant: &Path,
    flags: &Flags,
    options: Options,
) -> Result<(Outcome, Option<Staged>), Error> {
    let format = format_of(path)?;
    let file = match path.exists() {
        true => Some(ModelFile::new(path, &files::read_text(path)?, format)),
        false => None,
    };
    let stored = match file.as_ref().map(|file| &file.provenance) {
        Some(Err(cause)) if !flags.names_a_framework() => {
            let help = "to replace it, delete it first or name a framework with `-f`";
            return Err(usage(format!("{} {cause}", path.display()), help));
        }
        provenance => provenance.and_then(|provenance| provenance.as_ref().ok()),
    };
    let plant = Plant::load(plant, &flags.settings(stored))?;
    let model = flags.compile(&plant, stored)?;
    let (outcome, is_current) = match file.as_ref().map(|file| (file, &file.imported)) {
        None => (Outcome::Unpaired, false),
        Some((_, Err(damage))) => {
            (Outcome::Failed(damage.diagnostics.iter().map(|d| &*d.message).collect()), false)
        }
        Some((file, Ok(old))) => {
            let difference = Difference::between(imported(old), compiled(&model), options);
            let is_current = difference.is_empty()
                && stored.is_some_and(|stored| stored.fingerprint == plant.checked.fingerprint());
            (Outcome::Compared(difference.explained(file.explain(&model))), is_current)
        }
    };
    if is_current {
        return Ok((outcome, None));
    }
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .map_err(|error| files::failure("write", path, &error))?;
    Ok((outcome, Some(Staged::write(path, |out| model.write(format, out))?)))
}

fn usage(message: String, help: &str) -> Error {
    Error::bare(Diagnostic::error(Code::Usage, message).help(help))
}
