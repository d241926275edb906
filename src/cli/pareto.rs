//! `plantc pareto`

use std::path::PathBuf;
use std::time::Duration;

use super::model_args::{ModelArgs, PlantArgs};
use super::output::{by_ending, spare_tables, write_all};
use super::search_args::SearchArgs;
use super::store::{Keys, Store};
use super::{Exit, console, progress};
use crate::api::{Error, Plant, Solution, SolveOptions, Start, files};
use crate::base::text;
use crate::output::front::{self, Efficient, Ending, TradeOff};
use crate::output::sweep::Finding;
use crate::plant::Measure;
use crate::schedule::Status;
use crate::solve::Cancel;
use crate::solve::front::{Front, Query};

type Render = fn(&TradeOff) -> String;

pub const FORMATS: &[(&str, Render)] =
    &[("html", front::html), ("svg", front::svg), ("csv", front::csv), ("json", front::json)];

/// The part of the time limit that one solve gets, round by round. A later round takes up what is unproven.
const SHARES: [f64; 4] = [1.0 / 30.0, 0.1, 0.3, 1.0];

#[derive(clap::Args)]
#[command(
    after_help = "The two measures take the place of the plant's objective. The time limit is for the whole front."
)]
pub struct Args {
    #[command(flatten)]
    pub plant: PlantArgs,
    /// The two measures, as in makespan,cost
    #[arg(long, value_name = "A,B", value_parser = measures)]
    between: [Measure; 2],
    /// Look for no more points than this
    #[arg(long, value_name = "N", default_value = "30", value_parser = clap::value_parser!(u16).range(2..=1000))]
    points: u16,
    /// Where each point's schedule is kept [default: NAME.pareto, for NAME.plant]
    #[arg(long, value_name = "FOLDER")]
    dir: Option<PathBuf>,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    search: SearchArgs,
    /// Print JSON in place of the table
    #[arg(long, help_heading = "Output")]
    json: bool,
    /// Also write front.html, front.svg, table.csv or table.json (repeatable)
    #[arg(short, long = "output", value_name = "FILE", help_heading = "Output")]
    outputs: Vec<PathBuf>,
}

fn measures(text: &str) -> Result<[Measure; 2], String> {
    let measure = |word: &str| {
        Measure::ALL.iter().copied().find(|measure| measure.keyword() == word.trim()).ok_or_else(|| {
            let known = text::list(Measure::ALL.iter().map(|measure| measure.keyword()), "or");
            format!("`{}` is no measure; write {known}", word.trim())
        })
    };
    match text.split(',').map(measure).collect::<Result<Vec<_>, _>>()?[..] {
        [first, second] if first != second => Ok([first, second]),
        _ => Err("write two different measures, as in makespan,cost".to_owned()),
    }
}

pub fn run(args: Args) -> Result<Exit, Error> {
    args.outputs
        .iter()
        .try_for_each(|path| by_ending(FORMATS, path).and_then(|_| files::check_writable(path)))?;
    let plant = args.plant.load()?;
    spare_tables(&args.outputs, &plant.disk)?;
    let found = explore(&args, &plant, progress::on_ctrl_c)?;
    let printed = console::print(&if args.json { front::json(&found) } else { front::terminal(&found) });
    if !found.points.is_empty() {
        write_all(&args.outputs, |path| Ok(by_ending(FORMATS, path)?(&found)))?;
    } else if !args.outputs.is_empty() {
        let names = text::list(args.outputs.iter().map(|path| path.to_string_lossy()), "or");
        console::note(&format!("there is no schedule, so nothing was written to {names}"));
    }
    printed.map(|()| match found.ending {
        _ if !found.points.is_empty() => Exit::Done,
        Ending::Infeasible | Ending::Unbounded => Exit::No,
        _ => Exit::LimitReached,
    })
}

/// The schedule of a point, and its file.
type Kept = (Solution<'static>, Finding);

struct Explorer<'a> {
    args: &'a Args,
    plant: &'a Plant,
    store: Store,
    options: SolveOptions,
    solver: String,
}

/// `watch` is called once the plant is known to have both measures.
pub fn explore(args: &Args, plant: &Plant, watch: impl FnOnce() -> Cancel) -> Result<TradeOff, Error> {
    plant.ranked(args.between, None)?;
    let options = SolveOptions { cancel: watch(), ..args.search.options()? };
    let (budget, solver) = (options.budget(), options.settings(&args.model.options())?.solver_name());
    let store = Store::new(args.dir.clone(), &args.plant.plant, "pareto");
    store.create()?;
    let explorer = Explorer { args, plant, store, options, solver };
    let (mut front, mut round) = (Front::new(args.points.into()), 0);
    let ending = loop {
        let Some(query) = front.next() else {
            round += 1;
            if args.search.time_limit.is_some() && round < SHARES.len() && front.reopen() {
                continue;
            }
            break match () {
                () if front.is_complete() => Ending::Complete,
                () if front.is_full() => Ending::Full,
                () => Ending::Open,
            };
        };
        if budget.is_spent() {
            break if explorer.options.cancel.is_cancelled() {
                Ending::Interrupted
            } else {
                Ending::OutOfTime
            };
        }
        let slice =
            args.search.time_limit.and_then(|limit| budget.at_most(limit.mul_f64(SHARES[round])).remaining());
        let (finding, solution) = explorer.ask(query, round, slice, front.start(query))?;
        match finding.status {
            Status::Infeasible if front.points().is_empty() => break Ending::Infeasible,
            Status::Unbounded => break Ending::Unbounded,
            status => {
                let found =
                    solution.and_then(|solution| Some((explorer.minimised(&solution)?, (solution, finding))));
                front.record(query, found, status == Status::Optimal);
            }
        }
    };
    let points = front.points().iter().map(|point| Efficient {
        values: [0, 1].map(|which| args.between[which].sense().sign() * point.values[which]),
        is_proven: point.is_proven(),
        ends_a_slope: point.ends_a_slope,
        file: point.result.1.file.clone(),
        is_reused: point.result.1.is_reused,
        page: point.result.0.to_html(),
    });
    Ok(TradeOff {
        title: plant.checked.name.clone(),
        measures: args.between,
        ending,
        points: points.collect(),
    })
}

impl Explorer<'_> {
    fn minimised(&self, solution: &Solution<'_>) -> Option<[f64; 2]> {
        let measures = solution.solved.result.as_ref()?.measures();
        let value = |wanted: Measure| {
            Some(wanted.sense().sign() * measures.iter().find(|(own, _)| *own == wanted)?.1)
        };
        Some([value(self.args.between[0])?, value(self.args.between[1])?])
    }

    fn ask(
        &self,
        query: Query,
        round: usize,
        time_limit: Option<Duration>,
        start: Option<&Kept>,
    ) -> Result<(Finding, Option<Solution<'static>>), Error> {
        let [first, second] = self.args.between;
        let plant = match query {
            Query::First => self.plant.ranked([first, second], None)?,
            Query::Within(limit) => {
                self.plant.ranked([second, first], limit.is_finite().then(|| first.sense().sign() * limit))?
            }
        };
        let chosen = self.args.model.options();
        let keys = Keys::new(&plant, &chosen, &self.args.search, &self.solver);
        let keys = Keys { unproven: keys.unproven.with(&round.to_string()), ..keys };
        if let Some((finding, solution)) = keys.recall(&self.store, &plant) {
            return Ok((finding, solution.map(Solution::into_owned)));
        }
        let mut options = SolveOptions { time_limit, ..self.options.clone() };
        options.start = start.map(|(solution, finding)| Start {
            name: finding.file.clone(),
            contents: solution.to_json().into(),
        });
        (options.command_line.began, options.command_line.skips_reasons) = (None, true);
        let solution = plant.solve(&chosen, &options)?;
        // What an interrupt cut short must not stand in for a whole solve later.
        let cut_short = self.options.cancel.is_cancelled().then(|| keys.unproven.with("interrupted"));
        let finding = self.store.keep(cut_short.as_ref().unwrap_or(keys.of(&solution)), &solution)?;
        Ok((finding, solution.objective().is_some().then(|| solution.into_owned())))
    }
}
