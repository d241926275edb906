//! `plantc verify`

use std::path::PathBuf;

use super::Exit;
use super::against::AgainstArgs;
use super::model_args::PlantArgs;
use super::output::{LARGEST_INPUT, OutputArgs};
use crate::api::{Error, files};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    plant: PlantArgs,
    /// The schedule, as JSON or CSV
    schedule: PathBuf,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    against: AgainstArgs,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    args.output.check()?;
    let plant = args.plant.load()?;
    let schedule = files::read(&args.schedule, LARGEST_INPUT)?;
    let solution = plant.verify(&args.schedule.to_string_lossy(), &schedule)?;
    args.output.deliver(&solution, args.against.load(&plant, Some(&args.schedule), &args.output)?.as_ref())
}
