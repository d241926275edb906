//! A plant that has been checked.

use std::path::Path;
use std::sync::Arc;

use super::{CompileOptions, Disk, Error, Model, Solution};
use crate::base::{Diagnostic, Diagnostics, Severity, Sources, text};
use crate::language::check::{Checked, check_with};
use crate::language::expand::{Files, LARGEST_FILE, NoFiles};
use crate::language::lint;
use crate::lower::{self, Framework};
use crate::output::schedule_file;
use crate::plant;
use crate::schedule::{Decisions, Schedule};
use crate::solve::Solved;

/// A plant description with no errors.
#[derive(Clone)]
pub struct Plant {
    pub(crate) checked: plant::Plant,
    pub(crate) sources: Arc<Sources>,
    pub(crate) warnings: Vec<Diagnostic>,
    /// Each proves that it has no schedule.
    pub(crate) impossible: Vec<Diagnostic>,
    /// The schedule that it was frozen with.
    pub(crate) earlier: Option<Schedule>,
    /// As `--set` gave them.
    pub(crate) settings: Vec<String>,
    /// Knows the files that it was read from.
    pub(crate) disk: Disk,
}

impl Plant {
    /// Reads and checks a plant file, with the files and tables that it names. Each setting is a `name=value` that
    /// overrides a parameter or the file of a table, as with `--set`.
    pub fn load(path: impl AsRef<Path>, settings: &[&str]) -> Result<Plant, Error> {
        Plant::load_from(&mut Disk::default(), path.as_ref(), settings)
    }

    /// Afterwards, `disk` knows which files were read.
    pub(crate) fn load_from(disk: &mut Disk, path: &Path, settings: &[&str]) -> Result<Plant, Error> {
        let text = text::decode(&disk.contents(path, LARGEST_FILE)?);
        let plant = Plant::parse_with(disk, &path.to_string_lossy(), &text, settings)?;
        Ok(Plant { disk: disk.clone(), ..plant })
    }

    /// Checks the text of a plant. Diagnostics call it `name`. No file is read, so `include` and `table` are errors.
    pub fn parse(name: &str, text: &str, settings: &[&str]) -> Result<Plant, Error> {
        Plant::parse_with(&mut NoFiles, name, text, settings)
    }

    pub(crate) fn parse_with(
        files: &mut dyn Files,
        name: &str,
        text: &str,
        settings: &[&str],
    ) -> Result<Plant, Error> {
        let mut sources = Sources::default();
        let file = sources.add(name, text);
        let Checked { plant, mut diagnostics } = check_with(&mut sources, file, settings, files);
        let mut found = Diagnostics::default();
        plant.iter().flat_map(lint::lint).for_each(|finding| found.push(finding));
        let is_error = |finding: &Diagnostic| finding.severity == Severity::Error;
        let (impossible, doubts): (Vec<_>, Vec<_>) = found.distinct(&sources).into_iter().partition(is_error);
        diagnostics.extend(doubts);
        lint::allow::apply(&mut diagnostics, &sources);
        diagnostics.sort_by_key(Diagnostic::span);
        let plant = plant.filter(|_| !diagnostics.iter().any(is_error));
        let sources = Arc::new(sources);
        let settings = settings.iter().map(|setting| (*setting).to_owned()).collect();
        match plant {
            Some(checked) => Ok(Plant {
                checked,
                sources,
                warnings: diagnostics,
                impossible,
                disk: Disk::default(),
                settings,
                earlier: None,
            }),
            None => Err(Error { diagnostics, sources }),
        }
    }

    /// Each warning, as the command line shows it. What proves that the plant has no schedule comes first.
    pub fn warnings(&self) -> Vec<String> {
        self.cautions().iter().map(|warning| warning.render(&self.sources, false)).collect()
    }

    /// Lowers the plant to a linear model.
    pub fn compile(&self, options: &CompileOptions) -> Result<Model<'_>, Error> {
        Model::new(self, self.framework(options)?, options.lowering())
    }

    /// Replays a schedule in JSON or CSV. One that breaks a rule is a [`Solution`] too: see its violations.
    pub fn verify(&self, name: &str, schedule: &[u8]) -> Result<Solution<'_>, Error> {
        Ok(self.solution(Solved::given(self.replay(name, schedule)?)))
    }

    pub(crate) fn read_schedule(&self, name: &str, bytes: &[u8]) -> Result<Decisions, Error> {
        if !matches!(self.checked.kind(), crate::plant::Kind::Schedule) {
            // What cannot be planned has no meaning in a plan, so it cannot be verified either.
            self.choose(&CompileOptions::default())?;
        }
        schedule_file::read(&self.checked, name, bytes).map_err(Error::bare)
    }

    pub(crate) fn choose(&self, options: &CompileOptions) -> Result<lower::Choice, Error> {
        lower::choose(&self.checked, &options.framework, &options.lowering())
            .map_err(|refusals| self.error(refusals))
    }

    fn framework(&self, options: &CompileOptions) -> Result<&'static Framework, Error> {
        Ok(self.choose(options)?.framework)
    }

    /// For problems that point into this plant.
    pub(crate) fn error(&self, diagnostics: impl Into<Vec<Diagnostic>>) -> Error {
        Error { diagnostics: diagnostics.into(), sources: Arc::clone(&self.sources) }
    }
}
