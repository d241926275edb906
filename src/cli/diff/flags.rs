//! How to compile a plant for a comparison: as the flags say, and otherwise as the stored model was compiled.

use clap::parser::ValueSource;
use clap::{ArgMatches, Args, Command, FromArgMatches};

use crate::api::provenance::{Provenance, parameter};
use crate::api::{CompileOptions, Error, Model, Plant};
use crate::cli::model_args::{ModelArgs, Settings};
use crate::lower::Options;

pub struct Flags {
    settings: Settings,
    model: ModelArgs,
    /// The ids of the flags that were typed. `-O1` overrides a stored `-O0`, though it is the default.
    typed: Vec<String>,
}

impl Flags {
    pub fn names_a_framework(&self) -> bool {
        self.is_typed("framework")
    }

    pub fn settings<'a>(&'a self, stored: Option<&'a Provenance>) -> Vec<&'a str> {
        let typed = self.settings.list();
        let recorded = stored.iter().flat_map(|stored| &stored.settings).map(String::as_str);
        let kept =
            recorded.filter(|setting| typed.iter().all(|typed| parameter(typed) != parameter(setting)));
        kept.chain(typed.iter().copied()).collect()
    }

    pub fn compile<'p>(&self, plant: &'p Plant, stored: Option<&Provenance>) -> Result<Model<'p>, Error> {
        let typed = self.model.options();
        let Some(stored) = stored else {
            return Model::new(plant, plant.choose(&typed)?.framework, typed.lowering());
        };
        let Options { level, disjunctions, lazy: _, events, passes, relaxation, most_nonzeros } =
            typed.lowering();
        let options = Options {
            level: self.pick("level", level, stored.options.level),
            disjunctions: self.pick("disjunctions", disjunctions, stored.options.disjunctions),
            lazy: stored.options.lazy,
            events: self.pick("events", events, stored.options.events),
            passes: stored.options.passes.clone().into_iter().chain(passes).collect(),
            relaxation: self.pick("relax", relaxation, stored.options.relaxation),
            most_nonzeros,
        };
        let framework = self.pick("framework", &typed.framework, &stored.framework).clone();
        Model::new(plant, plant.choose(&CompileOptions { framework, ..typed })?.framework, options)
    }

    fn pick<T>(&self, id: &str, typed: T, stored: T) -> T {
        if self.is_typed(id) { typed } else { stored }
    }

    fn is_typed(&self, id: &str) -> bool {
        self.typed.iter().any(|typed| typed == id)
    }
}

impl Args for Flags {
    fn augment_args(command: Command) -> Command {
        ModelArgs::augment_args(Settings::augment_args(command))
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl FromArgMatches for Flags {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let typed =
            matches.ids().filter(|id| matches.value_source(id.as_str()) == Some(ValueSource::CommandLine));
        Ok(Flags {
            settings: Settings::from_arg_matches(matches)?,
            model: ModelArgs::from_arg_matches(matches)?,
            typed: typed.map(ToString::to_string).collect(),
        })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        Self::from_arg_matches(matches).map(|flags| *self = flags)
    }
}
