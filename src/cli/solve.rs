//! `plantc solve`

use std::path::PathBuf;

use super::against::AgainstArgs;
use super::model_args::{ModelArgs, PlantArgs};
use super::output::OutputArgs;
use super::search_args::SearchArgs;
use super::{Exit, progress};
use crate::api::{Error, Solution};
use crate::output::report::Baseline;
use crate::solve::{Cancel, OnProgress};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub plant: PlantArgs,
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
    let found = find(&args, || (progress::on_ctrl_c(), Some(progress::line())));
    progress::erase();
    let (solution, baseline) = found?;
    args.output.deliver(&solution, baseline.as_ref())
}

/// `watch` is called once all the input has been read.
pub fn find(
    args: &Args,
    watch: impl FnOnce() -> (Cancel, Option<OnProgress>),
) -> Result<(Solution<'static>, Option<Baseline>), Error> {
    let mut options = args.search.options()?;
    args.output.check()?;
    let plant = args.plant.load_to_solve()?;
    args.output.spare(&plant)?;
    // A plant that no framework takes may still be searched, and the solve says so if not.
    if plant.ruled_out().is_none() && args.search.uses_a_model() {
        let _ = args.model.framework(&plant);
    }
    options.start = args.start.as_deref().map(|path| args.plant.start(path)).transpose()?;
    let baseline = args.against.load(&plant, None, &args.output)?;
    options.command_line.in_detail = args.schedule;
    (options.cancel, options.on_progress) = watch();
    Ok((plant.solve(&args.model.options(), &options)?.into_owned(), baseline))
}
