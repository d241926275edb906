//! The arguments that say which plant, and which model of it.

use std::path::{Path, PathBuf};

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use super::console;
use super::output::LARGEST_INPUT;
use crate::api::{CompileOptions, Disk, Error, Plant, Start};
use crate::base::Diagnostic;
use crate::lower::{FRAMEWORKS, Framework, Level, Pass};
use crate::milp::model::{Reformulation, Relaxation};

#[derive(clap::Args)]
pub struct PlantArgs {
    /// The plant file
    pub plant: PathBuf,
    #[command(flatten)]
    pub settings: Settings,
    /// Keep what this earlier schedule started before --until, and report what changes after
    #[arg(long, value_name = "SCHEDULE", requires = "until")]
    freeze: Option<PathBuf>,
    /// The end of the frozen part: a time such as 10h, or a date
    #[arg(long, value_name = "TIME", requires = "freeze")]
    until: Option<String>,
    #[arg(skip)]
    pub given: Given,
}

/// What a [call](super::calls) has in memory.
#[derive(Default)]
pub struct Given {
    pub disk: Disk,
    /// What the arguments name, loaded before.
    pub plant: Option<Plant>,
}

#[derive(clap::Args)]
pub struct Settings {
    /// Override a parameter of the plant (repeatable)
    #[arg(long = "set", value_name = "NAME=VALUE")]
    settings: Vec<String>,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Model")]
pub struct ModelArgs {
    /// The framework to lower to
    #[arg(short, long, default_value = "auto", value_name = "NAME", value_parser = framework_names())]
    framework: String,
    /// 0 is the formulation as published, 1 the best equivalent that we know
    #[arg(short = 'O', default_value = "1", value_name = "LEVEL", value_parser = level)]
    level: Level,
    /// How either-or conditions become rows
    #[arg(long, default_value = "big-m", value_name = "HOW")]
    disjunctions: Reformulation,
    /// The number of event points [default: solve searches, other commands estimate]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(2..))]
    events: Option<u32>,
    /// For tanks that blend: a MILP that only bounds the plant, by mccormick, pieces=N or digits=K
    #[arg(long, value_name = "HOW")]
    relax: Option<Relaxation>,
    /// Run a pass whatever the level (repeatable)
    #[arg(long = "pass", value_name = "NAME", value_delimiter = ',', value_parser = pass_names())]
    passes_on: Vec<&'static str>,
    /// Switch a pass off (repeatable)
    #[arg(long = "no-pass", value_name = "NAME", value_delimiter = ',', value_parser = pass_names())]
    passes_off: Vec<&'static str>,
}

impl Settings {
    pub fn list(&self) -> Vec<&str> {
        self.settings.iter().map(String::as_str).collect()
    }
}

impl PlantArgs {
    /// Shows the plant's warnings too.
    pub fn load(&self) -> Result<Plant, Error> {
        self.load_with(&self.settings.list())
    }

    pub fn load_with(&self, settings: &[&str]) -> Result<Plant, Error> {
        self.load_showing(settings, Plant::cautions)
    }

    /// Leaves out what proves the plant infeasible, which is the answer of `solve`.
    pub fn load_to_solve(&self) -> Result<Plant, Error> {
        self.load_showing(&self.settings.list(), |plant| plant.warnings.clone())
    }

    fn load_showing(&self, settings: &[&str], shown: fn(&Plant) -> Vec<Diagnostic>) -> Result<Plant, Error> {
        if let Some(plant) = self.given.plant.as_ref().filter(|plant| plant.settings == settings) {
            return Ok(plant.clone());
        }
        let plant = Plant::load_from(&mut self.given.disk.clone(), &self.plant, settings)?;
        console::diagnostics(&shown(&plant), &plant.sources);
        self.frozen(plant)
    }

    /// Leaves the warnings to the caller. Afterwards, `disk` knows which files were read.
    pub fn load_quietly(&self, disk: &mut Disk, settings: &[&str]) -> Result<Plant, Error> {
        self.freeze.iter().for_each(|path| disk.note(path));
        self.frozen(Plant::load_from(disk, &self.plant, settings)?)
    }

    /// Of a schedule or a solution.
    pub fn contents(&self, path: &Path) -> Result<Vec<u8>, Error> {
        self.given.disk.contents(path, LARGEST_INPUT)
    }

    pub fn start(&self, path: &Path) -> Result<Start, Error> {
        Ok(Start::new(path.to_string_lossy(), self.contents(path)?))
    }

    fn frozen(&self, plant: Plant) -> Result<Plant, Error> {
        match self.freeze.as_ref().zip(self.until.as_ref()) {
            Some((path, until)) => plant.freeze(&path.to_string_lossy(), &self.contents(path)?, until),
            None => Ok(plant),
        }
    }
}

impl ModelArgs {
    pub fn options(&self) -> CompileOptions {
        CompileOptions {
            framework: self.framework.clone(),
            level: self.level,
            disjunctions: self.disjunctions,
            events: self.events,
            relaxation: self.relax,
            passes: self
                .passes_on
                .iter()
                .map(|name| (*name, true))
                .chain(self.passes_off.iter().map(|name| (*name, false)))
                .collect(),
        }
    }

    /// Says why, if the choice was left to us.
    pub fn framework(&self, plant: &Plant) -> Result<&'static Framework, Error> {
        let choice = plant.choose(&self.options())?;
        if let Some(reason) = choice.reason {
            console::note(&format!("using {}: {reason}", choice.framework.name));
        }
        Ok(choice.framework)
    }
}

pub fn framework_names() -> Vec<&'static str> {
    ["auto"].into_iter().chain(FRAMEWORKS.iter().map(|framework| framework.name)).collect()
}

fn pass_names() -> impl TypedValueParser<Value = &'static str> {
    let names =
        PossibleValuesParser::new(Pass::all().map(|pass| PossibleValue::new(pass.name).help(pass.summary)));
    names.try_map(|name| Pass::named(&name).map(|pass| pass.name).ok_or("there is no such pass"))
}

fn level(text: &str) -> Result<Level, &'static str> {
    match text {
        "0" => Ok(Level::Published),
        "1" => Ok(Level::Optimized),
        _ => Err("the levels are -O0 and -O1"),
    }
}
