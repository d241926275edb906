//! `plantc solve`

use std::path::PathBuf;

use super::against::AgainstArgs;
use super::model_args::{ModelArgs, PlantArgs};
use super::output::OutputArgs;
use super::progress::Monitor;
use super::search_args::SearchArgs;
use super::{Exit, start};
use crate::api::Error;
use crate::lower::Options;
use crate::solve::Search;

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    plant: PlantArgs,
    /// A schedule to improve on, as JSON or CSV
    #[arg(long, value_name = "SCHEDULE")]
    start: Option<PathBuf>,
    /// For a plant with periods: schedule each period of the plan in detail
    #[arg(long)]
    schedule: bool,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    search: SearchArgs,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    against: AgainstArgs,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let limits = args.search.limits();
    args.output.check()?;
    let plant = args.plant.load_to_solve()?;
    args.output.spare(&plant)?;
    if let Some(solution) = plant.ruled_out() {
        return args.output.deliver(&solution, None);
    }
    let own = args.search.own_framework().filter(|_| args.model.options().framework == "auto");
    let (framework, solver) = (own.map_or_else(|| args.model.framework(&plant), Ok)?, args.search.solver()?);
    let options = Options { lazy: args.search.lazy, ..args.model.options().lowering() };
    let known = args.start.map(|path| start::load(&plant, &path)).transpose()?;
    let start = known.as_ref().map(|known| known.decisions());
    let baseline = args.against.load(&plant, None, &args.output)?;
    let monitor = Monitor::start();
    let search =
        Search { options: &options, solver: &*solver, limits, watch: &monitor.0, start: start.as_ref() };
    let solution = if args.schedule {
        plant.plan_and_schedule(framework, search)
    } else {
        plant.search_and_explain(framework, search)
    };
    drop(monitor);
    let mut solution = solution?;
    if let Some(known) = known.filter(|_| !args.schedule) {
        solution.solved.keep_better(&plant.checked, known);
    }
    args.output.deliver(&solution, baseline.as_ref())
}
