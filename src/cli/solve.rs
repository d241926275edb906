//! `plantc solve`

use super::Exit;
use super::model_args::{ModelArgs, PlantArgs};
use super::output::OutputArgs;
use super::progress::Monitor;
use super::search_args::SearchArgs;
use crate::api::Error;
use crate::lower::Options;
use crate::solve::Search;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    plant: PlantArgs,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    output: OutputArgs,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let limits = args.search.limits();
    args.output.check()?;
    let plant = args.plant.load()?;
    let (framework, solver) = (args.model.framework(&plant)?, args.search.solver()?);
    let options = Options { lazy: args.search.lazy, ..args.model.options().lowering() };
    let monitor = Monitor::start();
    let solution = plant.search(
        framework,
        Search { options: &options, solver: &*solver, limits, watch: &monitor.0, start: None },
    );
    drop(monitor);
    args.output.deliver(&solution?)
}
