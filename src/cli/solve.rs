//! `plantc solve`

use std::path::PathBuf;

use super::against::AgainstArgs;
use super::model_args::{ModelArgs, PlantArgs};
use super::output::{LARGEST_INPUT, OutputArgs};
use super::search_args::SearchArgs;
use super::{Exit, progress};
use crate::api::{Error, Start, files};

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
    let mut options = args.search.options()?;
    args.output.check()?;
    let plant = args.plant.load_to_solve()?;
    args.output.spare(&plant)?;
    // A plant that no framework takes may still be searched, and the solve says so if not.
    if plant.ruled_out().is_none() && args.search.uses_a_model() {
        let _ = args.model.framework(&plant);
    }
    let read = |path: &PathBuf| {
        Ok::<_, Error>(Start::new(path.to_string_lossy(), files::read(path, LARGEST_INPUT)?))
    };
    options.start = args.start.as_ref().map(read).transpose()?;
    let baseline = args.against.load(&plant, None, &args.output)?;
    options.command_line.in_detail = args.schedule;
    (options.cancel, options.on_progress) = (progress::on_ctrl_c(), Some(progress::line()));
    let solution = plant.solve(&args.model.options(), &options);
    progress::erase();
    args.output.deliver(&solution?, baseline.as_ref())
}
