//! A plant's linear model.

use std::io::{self, Write};
use std::path::Path;

use super::files::{self, Staged};
use super::provenance::Provenance;
use super::{Error, Plant};
use crate::base::{Code, Diagnostic, text};
use crate::lower::{Framework, Lowered, Options, Structure};
use crate::milp::model::Col;
use crate::milp::write_model::{self, Format};
use crate::solve::next_rank;

/// The linear model of a plant in one framework.
pub struct Model<'p> {
    pub(crate) plant: &'p Plant,
    pub(crate) framework: &'static Framework,
    pub(crate) options: Options,
    pub(crate) lowered: Lowered<'p>,
}

impl<'p> Model<'p> {
    /// With `options.lazy`, the changeover rows are marked as lazy.
    pub(crate) fn new(
        plant: &'p Plant,
        framework: &'static Framework,
        options: Options,
    ) -> Result<Self, Error> {
        let mut lowered =
            framework.lower(&plant.checked, &options).map_err(|refusals| plant.error(refusals))?;
        lowered.complete(options.lazy).map_err(|refusal| plant.error(refusal))?;
        Ok(Model { plant, framework, options, lowered })
    }

    /// The name of its framework.
    pub fn framework(&self) -> &'static str {
        self.framework.name
    }

    /// Each way in which the model is narrower than the plant. Its schedules are valid, but may not be the best.
    pub fn approximations(&self) -> &[String] {
        &self.lowered.approximations
    }

    /// Writes the model. The same plant and options always give the same bytes.
    pub fn write(&self, format: Format, mut out: impl Write) -> io::Result<()> {
        self.write_hinted(format, &[], &mut out)
    }

    pub(crate) fn write_hinted(
        &self,
        format: Format,
        hint: &[(Col, f64)],
        out: &mut dyn Write,
    ) -> io::Result<()> {
        write_model::write(&self.lowered.model, format, &self.header(), hint, out)
    }

    /// An error unless its kind of model has that format.
    pub(crate) fn fits(&self, format: Format) -> Result<(), Error> {
        let (what, help) = match (self.framework.is_linear(), format.is_linear()) {
            (true, false) => ("a linear model", "end the name in .lp or .mps, or choose `-f cp`"),
            (false, true) => {
                ("a constraint program", "end the name in .pb or .pbtxt, or choose another framework")
            }
            _ => return Ok(()),
        };
        let message = format!(
            "`{}` makes {what}, which cannot be written as .{}",
            self.framework.name,
            format.ending()
        );
        Err(Error::bare(Diagnostic::error(Code::Usage, message).help(help)))
    }

    /// Writes a file whole or not at all. Its name ends in `.lp` or `.mps`, or for `cp` in `.pb` or `.pbtxt`, and then perhaps `.gz`.
    pub fn save(&self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        self.save_as(format_of(path)?, path)
    }

    pub(crate) fn save_as(&self, format: Format, path: &Path) -> Result<(), Error> {
        self.fits(format)?;
        Staged::write(path, |out| self.write(format, out))?.commit()
    }

    /// What a user must know who gives it to a solver.
    pub(crate) fn caution(&self) -> Option<String> {
        match (&self.lowered.structure, self.lowered.model.products.len()) {
            (Structure::Envelope(how), _) => {
                Some(format!("Relaxation: {how}. Its optimum is a bound, and its solution is no plan"))
            }
            (_, 0) => None,
            (_, count) => Some(format!(
                "Bilinear: it has {}. SCIP and Gurobi solve it; `--relax` gives a MILP",
                text::counted(count, "quadratic row")
            )),
        }
    }

    fn header(&self) -> Vec<String> {
        let mut lines = vec![self.framework.title.to_owned()];
        lines
            .extend(Provenance::of(self.plant, self.framework.name, &self.options, &self.lowered).comments());
        lines.extend(
            self.approximations().iter().map(|approximation| format!("Approximation: {approximation}")),
        );
        lines.extend(self.caution());
        lines.extend(next_rank(&self.plant.checked, None).map(|advice| format!("Ranks: {advice}")));
        lines
    }
}

/// The format that a file's name asks for.
pub fn format_of(path: &Path) -> Result<Format, Error> {
    match files::extension(path).as_str() {
        "lp" => Ok(Format::Lp),
        "mps" => Ok(Format::Mps),
        "pb" => Ok(Format::Pb),
        "pbtxt" => Ok(Format::Pbtxt),
        _ => Err(Error::bare(
            Diagnostic::error(
                Code::Usage,
                format!("cannot tell the format of {} from its name", path.display()),
            )
            .help("end it in .lp, .mps, .lp.gz or .mps.gz, or for CP-SAT in .pb or .pbtxt"),
        )),
    }
}
