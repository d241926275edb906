//! Reads the two files of a comparison, and compiles those that are plants.

use std::path::Path;
use std::{panic, thread};

use super::flags::Flags;
use super::pairs::is_plant;
use crate::api::provenance::{Provenance, VERSION};
use crate::api::{Error, Model, Plant, files, format_of};
use crate::base::{Code, Diagnostic, Sources};
use crate::cli::console;
use crate::milp::read_model::{self, Imported};
use crate::milp::write_model::Format;
use crate::output::diff::{Difference, Options, Side};

pub struct ModelFile {
    name: String,
    pub imported: Result<Imported, Error>,
    /// Or else why it tells nothing, as the rest of a sentence about the file.
    pub provenance: Result<Provenance, String>,
}

impl ModelFile {
    pub fn new(path: &Path, text: &str, format: Format) -> ModelFile {
        let name = path.display().to_string();
        let imported = read_model::read(&name, text, format).map_err(Error::bare);
        let doubts = imported.iter().flat_map(|imported| &imported.doubts);
        let warnings = Vec::from_iter(
            doubts.map(|doubt| Diagnostic::warning(Code::BadModel, format!("{name}: {doubt}"))),
        );
        console::diagnostics(&warnings, &Sources::default());
        ModelFile { name, imported, provenance: Provenance::parse(text) }
    }

    /// Whether the plant, or something else, made a model differ from this one.
    pub fn explain(&self, model: &Model<'_>) -> String {
        let name = &self.name;
        match &self.provenance {
            Err(cause) => format!("{name} {cause}; the plant was compiled with `-f {}`", model.framework()),
            Ok(stored) if stored.fingerprint != model.plant.checked.fingerprint() => {
                format!("the plant has changed since {name} was compiled")
            }
            Ok(stored) if stored.version != VERSION => {
                format!(
                    "the plant is unchanged; {name} is from plantc {}, and this is {VERSION}",
                    stored.version
                )
            }
            Ok(_) => format!(
                "the plant is unchanged, so the cause is in the flags, in plantc or in an edit of {name}"
            ),
        }
    }
}

pub fn compiled<'a>(model: &'a Model<'_>) -> Side<'a> {
    Side {
        model: &model.lowered.model,
        plant: Some((&model.plant.checked, &model.plant.sources)),
        sense_stated: true,
    }
}

pub fn imported(imported: &Imported) -> Side<'_> {
    Side { model: &imported.model, plant: None, sense_stated: imported.sense_stated }
}

enum Input<'a> {
    Plant(Source<'a>),
    Model(Box<ModelFile>),
}

enum Source<'a> {
    File(&'a Path),
    /// It came through a pipe, and cannot be read again.
    Text(&'a Path, String),
    Loaded(&'a Plant),
}

pub fn compare(
    [old, new]: [&Path; 2],
    [old_plant, new_plant]: [Option<&Plant>; 2],
    flags: &Flags,
    options: Options,
) -> Result<Difference, Error> {
    let (old, new) = thread::scope(|scope| {
        let old = scope.spawn(|| read(old, old_plant));
        let new = read(new, new_plant);
        (old.join().unwrap_or_else(|payload| panic::resume_unwind(payload)), new)
    });
    let load = |source: Source<'_>, stored| match source {
        Source::File(path) => Plant::load(path, &flags.settings(stored)),
        Source::Text(path, text) => Plant::parse(&path.to_string_lossy(), &text, &flags.settings(stored)),
        Source::Loaded(plant) => Ok(plant.clone()),
    };
    let (file, source, plant_is_new) = match (old?, new?) {
        (Input::Model(old), Input::Model(new)) => {
            return Ok(Difference::between(imported(&old.imported?), imported(&new.imported?), options));
        }
        (Input::Plant(old), Input::Plant(new)) => {
            let (old, new) = (load(old, None)?, load(new, None)?);
            return Ok(between_plants(&flags.compile(&old, None)?, &flags.compile(&new, None)?, options));
        }
        (Input::Model(file), Input::Plant(source)) => (file, source, true),
        (Input::Plant(source), Input::Model(file)) => (file, source, false),
    };
    let plant = load(source, file.provenance.as_ref().ok())?;
    let model = flags.compile(&plant, file.provenance.as_ref().ok())?;
    let (note, stored) = (file.explain(&model), file.imported?);
    let (stored, fresh) = (imported(&stored), compiled(&model));
    let (old, new) = if plant_is_new { (stored, fresh) } else { (fresh, stored) };
    Ok(Difference::between(old, new, options).explained(note))
}

fn between_plants(old: &Model<'_>, new: &Model<'_>, options: Options) -> Difference {
    let difference = Difference::between(compiled(old), compiled(new), options);
    match (old.framework(), new.framework()) {
        (old, new) if old == new => difference,
        (old, new) => {
            difference.explained(format!("`-f auto` chose {old} for the old plant and {new} for the new one"))
        }
    }
}

/// By the name of the file, or failing that by its text.
fn read<'a>(path: &'a Path, loaded: Option<&'a Plant>) -> Result<Input<'a>, Error> {
    if loaded.is_some() || is_plant(path) {
        return Ok(Input::Plant(loaded.map_or(Source::File(path), Source::Loaded)));
    }
    let text = files::read_text(path)?;
    Ok(match format_of(path).ok().or_else(|| read_model::recognise(&text)) {
        Some(format) => Input::Model(Box::new(ModelFile::new(path, &text, format))),
        None if path.is_file() => Input::Plant(Source::File(path)),
        None => Input::Plant(Source::Text(path, text)),
    })
}
