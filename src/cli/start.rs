//! `compile --start`: a schedule for a solver to improve on.

use std::path::{Path, PathBuf};

use super::console;
use crate::api::files::{self, Staged};
use crate::api::{Error, Model, Start};
use crate::base::{Code, Diagnostic};
use crate::milp::model::Col;
use crate::milp::write_model::{Format, StartFormat};
use crate::solve::solver::external::Product;

/// The start file for the model that goes to `output`, under the same name with the target's ending.
pub fn stage(
    model: &Model<'_>,
    format: Format,
    output: &Path,
    schedule: &Start,
    target: &Product,
) -> Result<(Staged, PathBuf), Error> {
    let refuse =
        |message: &str, help: &str| Err(Error::bare(Diagnostic::error(Code::Usage, message).help(help)));
    let Some(kind) = target.start else {
        return refuse(&format!("{} takes no start", target.title), "leave out `--start`");
    };
    if output.as_os_str() == "-" {
        return refuse("a start is a second file, which cannot go to stdout", "give `-o` the name of a file");
    }
    let linear = &model.lowered.model;
    if kind == StartFormat::Cbc && format == Format::Lp && linear.maximize {
        let message = "given `Maximize` in an LP file, CBC can return a start as optimal when it is not";
        return refuse(message, "write the model as .mps, which always minimises");
    }
    let values = values(model, schedule)?;
    let path = files::unpacked_name(output).with_extension(kind.ending());
    if path == output {
        return refuse("the start would take the name of the model", "end the model's name in .lp or .mps");
    }
    Ok((Staged::write(&path, |out| kind.write(linear, format, &values, out))?, path))
}

pub fn values(model: &Model<'_>, Start { name, contents }: &Start) -> Result<Vec<(Col, f64)>, Error> {
    let known = model.plant.replay(name, contents)?;
    // One that is not valid is still passed on, since a solver chooses the batch sizes anew.
    if let Some(fault) = known.violations().first() {
        console::note(&format!(
            "{name} is not a valid schedule, so the solver may discard it: {}",
            fault.message
        ));
    }
    model.lowered.decoder.encode(&known.decisions()).map_err(|misfit| model.plant.error(misfit))
}
