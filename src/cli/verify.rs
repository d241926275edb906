//! `plantc verify`

use std::path::PathBuf;

use super::Exit;
use super::against::AgainstArgs;
use super::model_args::PlantArgs;
use super::output::OutputArgs;
use crate::api::{Error, Solution};

#[derive(clap::Args)]
pub struct Args {
    #[command(flatten)]
    pub plant: PlantArgs,
    /// The schedule, as JSON or CSV
    schedule: PathBuf,
    /// For a reserve: show what to do if these periods are called, as in 3,7 or worst
    #[arg(long, value_name = "PERIODS")]
    calls: Option<String>,
    #[command(flatten)]
    output: OutputArgs,
    #[command(flatten)]
    against: AgainstArgs,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    args.output.check()?;
    let solution = replay(&args)?;
    let baseline = args.against.load(&solution.plant, Some(&args.schedule), &args.output)?;
    args.output.deliver(&solution, baseline.as_ref())
}

pub fn replay(args: &Args) -> Result<Solution<'static>, Error> {
    let plant = args.plant.load()?;
    let mut solution =
        plant.verify(&args.schedule.to_string_lossy(), &args.plant.contents(&args.schedule)?)?;
    args.calls.iter().try_for_each(|calls| solution.replay_calls(calls))?;
    Ok(solution.into_owned())
}
