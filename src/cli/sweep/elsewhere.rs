//! `--write-models` and `--collect`: a sweep that is solved elsewhere, as on a cluster.

use std::collections::BTreeSet;

use super::{Args, pool};
use crate::api::{Error, Plant, files};
use crate::base::{Code, Diagnostic, text};
use crate::cli::output::LARGEST_INPUT;
use crate::cli::store::{Key, Store};
use crate::cli::{Exit, console};
use crate::milp::write_model::Format;
use crate::output::sweep::{self, Finding, Gap, ModelFiles, Point, Row};

const MANIFEST: &str = "manifest.tsv";
const SOLUTION: &str = "sol";

fn model_file(key: &Key, format: Format) -> String {
    key.file(format.ending())
}

fn key(args: &Args, plant: &Plant) -> Result<Key, Error> {
    let options = args.model.options();
    Ok(Key::new(plant, plant.choose(&options)?.framework.name, &options.lowering()))
}

/// Points that mean the same plant share a model. Solutions that are there already stay.
pub fn write_models(args: &Args, store: &Store, points: &[Point<'_>]) -> Result<Exit, Error> {
    store.create()?;
    let format = args.format.unwrap_or(Format::Mps);
    let written = pool::map(points, args.jobs(1), |point| -> Result<ModelFiles, Gap> {
        let plant = args.load(point)?;
        let key = key(args, &plant)?;
        let files = ModelFiles { model: model_file(&key, format), solution: key.file(SOLUTION) };
        plant.compile(&args.model.options())?.save_as(format, &store.path(&files.model))?;
        Ok(files)
    })?;
    let (mut tasks, mut seen, mut has_failed) = (Vec::new(), BTreeSet::new(), false);
    for (point, files) in points.iter().zip(written) {
        has_failed |= matches!(files, Err(Gap::Failed(_)));
        match files {
            Ok(files) => tasks.extend(seen.insert(files.clone()).then_some((point, files))),
            Err(gap) => console::note(&format!("no model for {}: {}", point.label(), gap.reason())),
        }
    }
    if has_failed || tasks.is_empty() {
        return Ok(Exit::Failed);
    }
    store.write(MANIFEST, &sweep::manifest(&tasks))?;
    let models = text::counted(tasks.len(), "model");
    console::note(&format!("wrote {models}, listed in {}", store.path(MANIFEST).display()));
    Ok(Exit::Done)
}

pub fn collect<'g>(args: &Args, store: &Store, points: &[Point<'g>]) -> Result<Vec<Row<'g>>, Error> {
    if !store.folder.is_dir() {
        let absent = Diagnostic::error(Code::Io, format!("there is no folder {}", store.folder.display()));
        return Err(Error::bare(absent.help("name the folder of `--write-models` with `--dir`")));
    }
    pool::map(points, args.jobs(1), |point| Row { point: point.clone(), result: read(args, store, point) })
}

fn read(args: &Args, store: &Store, point: &Point<'_>) -> Result<Finding, Gap> {
    let plant = args.load(point)?;
    let key = key(args, &plant)?;
    let model = plant.compile(&args.model.options())?;
    let is_written = |format: &Format| store.path(&model_file(&key, *format)).exists();
    let written: Vec<Format> =
        [Format::Mps, Format::Lp, Format::Pb, Format::Pbtxt].into_iter().filter(is_written).collect();
    let path = store.path(&key.file(SOLUTION));
    let name = path.to_string_lossy();
    if !path.exists() {
        return Err(Gap::Missing(match written.is_empty() {
            true => "no model was written for the plant as it is now, with these flags".to_owned(),
            false => format!("there is no {name} yet"),
        }));
    }
    let format = args.format.or(written.first().copied().filter(|_| written.len() == 1));
    let solution = model.read_solution_of(format, &name, &files::read(&path, LARGEST_INPUT)?);
    let solution = solution.map_err(|error| Gap::Failed(super::reason(&error)))?;
    Ok(store.keep(&key, &solution)?)
}
