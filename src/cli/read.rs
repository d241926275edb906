//! `plantc read`

use std::path::{Path, PathBuf};

use super::against::AgainstArgs;
use super::model_args::{ModelArgs, PlantArgs};
use super::output::OutputArgs;
use super::{Exit, console};
use crate::api::provenance::{self, Provenance};
use crate::api::{CompileOptions, Error, Model, Plant, Solution};
use crate::base::{Code, Diagnostic};
use crate::lower::Options;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub plant: PlantArgs,
    /// The file that the solver wrote
    solution: PathBuf,
    /// The model file that was solved. It records the flags, and shows whether the plant has changed since
    #[arg(long = "model", value_name = "FILE")]
    model_file: Option<PathBuf>,
    /// The model was compiled with --lazy
    #[arg(long)]
    lazy: bool,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    against: AgainstArgs,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    args.output.check()?;
    deliver(&args, &solution(&args)?)
}

pub fn solution(args: &Args) -> Result<Solution<'static>, Error> {
    let given = Options { lazy: args.lazy, ..args.model.options().lowering() };
    let (name, contents) = (args.solution.to_string_lossy(), || args.plant.contents(&args.solution));
    let Some(path) = &args.model_file else {
        let plant = args.plant.load()?;
        let framework = args.model.framework(&plant);
        let solution = match args.model.options().framework.as_str() {
            "auto" => plant.read_unlabelled(framework, &given, &name, &contents()?),
            _ => Model::new(&plant, framework?, given)?.read_solution(&name, &contents()?),
        };
        return solution.map(Solution::into_owned);
    };
    let (recorded, format) = Provenance::load(path)?;
    agree(path, &recorded, &args.model.options().framework, &given).map_err(Error::bare)?;
    let plant = unchanged_plant(&args.plant, path, &recorded)?;
    if recorded.version != provenance::VERSION {
        console::note(&format!(
            "{} is from plantc {}, whose model may differ",
            path.display(),
            recorded.version
        ));
    }
    let choice =
        plant.choose(&CompileOptions { framework: recorded.framework, ..CompileOptions::default() })?;
    let model = Model::new(&plant, choice.framework, recorded.format.meaning_of(&recorded.options))?;
    model.read_solution_of(Some(format), &name, &contents()?).map(Solution::into_owned)
}

fn deliver(args: &Args, solution: &Solution<'_>) -> Result<Exit, Error> {
    let name = args.solution.display();
    if solution.solved.result.is_none() {
        let message = format!("{name} holds no schedule: {}", solution.solved.outcome.notes.join("; "));
        console::diagnostics(&[Diagnostic::error(Code::BadSolution, message)], &solution.plant.sources);
    }
    args.output.deliver(solution, args.against.load(&solution.plant, None, &args.output)?.as_ref())
}

/// A flag may be repeated beside `--model`, but not contradicted.
fn agree(path: &Path, recorded: &Provenance, framework: &str, given: &Options) -> Result<(), Diagnostic> {
    let defaults = provenance::choices(&CompileOptions::default().framework, &Options::default());
    let stated = provenance::choices(&recorded.framework, &recorded.options);
    let mut given = provenance::choices(framework, given).into_iter();
    let Some((key, value)) = given.find(|choice| !defaults.contains(choice) && !stated.contains(choice))
    else {
        return Ok(());
    };
    let message = format!("{} was not compiled with `{key}` as `{value}`", path.display());
    Err(Diagnostic::error(Code::Usage, message).help("leave out the flag: the model file records its own"))
}

fn unchanged_plant(args: &PlantArgs, path: &Path, recorded: &Provenance) -> Result<Plant, Error> {
    let mut settings = args.settings.list();
    let overridden: Vec<&str> = settings.iter().map(|setting| provenance::parameter(setting)).collect();
    let kept =
        recorded.settings.iter().filter(|setting| !overridden.contains(&provenance::parameter(setting)));
    settings.extend(kept.map(String::as_str));
    let plant = args.load_with(&settings)?;
    if plant.checked.fingerprint() == recorded.fingerprint {
        return Ok(plant);
    }
    let (source, model) = (args.plant.display(), path.display());
    let cause = match overridden.is_empty() {
        _ if plant.earlier.is_some() => "the model was not frozen in this way",
        true => "it is another plant, or `--freeze` is missing",
        false => "`--set` makes it another plant",
    };
    let message = format!("{source} has changed since {model} was compiled, or {cause}");
    let help = "compile and solve it again, or leave out `--model` to try the old solution on the plant as it is now";
    Err(Error::bare(Diagnostic::error(Code::BadSolution, message).help(help)))
}
