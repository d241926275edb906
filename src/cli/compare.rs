//! `plantc compare`

use std::sync::atomic::Ordering;
use std::time::Duration;

use serde::Serialize;

use super::model_args::{ModelArgs, PlantArgs};
use super::progress::Monitor;
use super::search_args::SearchArgs;
use super::{Exit, console};
use crate::api::Error;
use crate::base::{Diagnostic, number, text};
use crate::lower::{FRAMEWORKS, Options};
use crate::schedule::Status;
use crate::solve::{Comparison, Search, compare};

const DEFAULT_TIME_LIMIT: Duration = Duration::from_secs(60);

#[derive(clap::Args)]
#[command(after_help = "The time limit, 60s by default, applies to each solve.")]
pub struct Args {
    #[command(flatten)]
    plant: PlantArgs,
    /// Give the sizes alone, without solving
    #[arg(long, visible_alias = "no-solve")]
    sizes: bool,
    /// Print JSON in place of the table
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    model: ModelArgs,
    #[command(flatten)]
    search: SearchArgs,
}

/// One framework. What was not measured is null in JSON.
#[derive(Default, Serialize)]
struct Line {
    framework: &'static str,
    rows: Option<u64>,
    columns: Option<u64>,
    binaries: Option<u64>,
    integers: Option<u64>,
    nonzeros: Option<u64>,
    relaxation: Option<f64>,
    status: Option<Status>,
    objective: Option<f64>,
    bound: Option<f64>,
    gap: Option<f64>,
    seconds: Option<f64>,
    approximations: Vec<String>,
    /// Why it could not be lowered or solved.
    refused: Option<String>,
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let (plant, chosen) = (args.plant.load()?, args.model.options());
    let options = Options { lazy: args.search.lazy, ..chosen.lowering() };
    let solver = if args.sizes { None } else { Some(args.search.solver()?) };
    let monitor = Monitor::start();
    let mut lines = Vec::new();
    for framework in
        FRAMEWORKS.iter().filter(|framework| ["auto", framework.name].contains(&&*chosen.framework))
    {
        let search = solver.as_deref().filter(|_| !monitor.0.stop.load(Ordering::Relaxed)).map(|solver| {
            let search = Search {
                options: &options,
                solver,
                limits: args.search.limits(),
                watch: &monitor.0,
                start: None,
            };
            (search, args.search.time_limit.unwrap_or(DEFAULT_TIME_LIMIT))
        });
        lines.push(Line::new(framework.name, compare(&plant.checked, framework, &options, search)));
    }
    drop(monitor);
    console::print(&match args.json {
        true => format!("{:#}\n", serde_json::json!({ "format": 1, "frameworks": lines })),
        false => table(&lines, !args.sizes),
    })?;
    Ok(if lines.iter().all(|line| line.refused.is_some()) { Exit::Failed } else { Exit::Done })
}

impl Line {
    fn new(framework: &'static str, comparison: Result<Comparison, Vec<Diagnostic>>) -> Line {
        let first = |problems: Vec<Diagnostic>| problems.into_iter().next().map(|problem| problem.message);
        let Comparison { size, effort } = match comparison {
            Ok(comparison) => comparison,
            Err(problems) => return Line { framework, refused: first(problems), ..Line::default() },
        };
        let [rows, columns, binaries, integers, nonzeros] =
            [size.rows, size.columns, size.binaries, size.integers, size.nonzeros].map(Some);
        let sized = Line { framework, rows, columns, binaries, integers, nonzeros, ..Line::default() };
        match effort {
            None => sized,
            Some(Err(problems)) => Line { refused: first(problems), ..sized },
            Some(Ok(effort)) => {
                let (outcome, objective) =
                    (effort.solved.outcome, effort.solved.result.map(|result| result.objective()));
                Line {
                    relaxation: effort.relaxation.map(number::denoise),
                    status: Some(outcome.status),
                    objective: objective.map(number::denoise),
                    bound: outcome.bound.map(number::denoise),
                    gap: objective
                        .zip(outcome.bound)
                        .and_then(|(objective, bound)| number::gap(objective, bound)),
                    seconds: Some(effort.time.as_millis() as f64 / 1000.0),
                    approximations: outcome.approximations,
                    ..sized
                }
            }
        }
    }

    fn cells(&self, solved: bool) -> Vec<String> {
        let sizes = [self.rows, self.columns, self.binaries, self.integers, self.nonzeros];
        let mut cells: Vec<String> = [self.framework.to_owned()]
            .into_iter()
            .chain(sizes.into_iter().flatten().map(number::grouped))
            .collect();
        if let Some(reason) = &self.refused {
            cells.push(reason.clone());
        } else if solved {
            let results = [
                self.relaxation.map(number::plain),
                self.objective.map(number::plain),
                self.gap.map(|gap| format!("{:.2}%", 100.0 * gap)),
                self.seconds.map(|seconds| format!("{seconds:.2} s")),
                self.status.map(|status| status.as_str().to_owned()),
            ];
            cells.extend(results.map(|cell| cell.unwrap_or_else(|| "-".to_owned())));
        }
        cells
    }
}

fn table(lines: &[Line], solved: bool) -> String {
    let sizes = ["framework", "rows", "columns", "binaries", "integers", "nonzeros"];
    let results = ["relaxation", "objective", "gap", "time", "status"].into_iter().filter(|_| solved);
    let heading = sizes.into_iter().chain(results).map(str::to_owned).collect();
    let rows: Vec<Vec<String>> =
        [heading].into_iter().chain(lines.iter().map(|line| line.cells(solved))).collect();
    let notes = lines
        .iter()
        .flat_map(|line| line.approximations.iter().map(|note| format!("{}: {note}\n", line.framework)));
    text::table(&rows) + &notes.collect::<String>()
}
