//! `plantc compare`

use std::time::{Duration, Instant};

use serde::Serialize;

use super::model_args::{ModelArgs, PlantArgs};
use super::search_args::SearchArgs;
use super::{Exit, console, progress};
use crate::api::Error;
use crate::base::{Code, Diagnostic, number, text};
use crate::lower::{FRAMEWORKS, Options};
use crate::schedule::Status;
use crate::solve::{Budget, Comparison, compare};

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
struct Measured {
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
    let settings = (!args.sizes).then(|| args.search.options()?.settings(&chosen)).transpose()?;
    if settings.is_some() && !args.search.uses_a_model() {
        let misplaced =
            Diagnostic::error(Code::Usage, "`compare` measures linear models, so it needs a MILP solver");
        return Err(Error::bare(misplaced.help("use `search` and `sgraph` with `plantc solve`")));
    }
    let (cancel, limit) = (progress::on_ctrl_c(), args.search.time_limit.or(Some(DEFAULT_TIME_LIMIT)));
    let budget: &dyn Fn() -> Budget =
        &|| Budget::new(Instant::now(), limit, cancel.clone(), Some(progress::line()));
    let mut lines = Vec::new();
    for framework in FRAMEWORKS.iter().filter(|framework| {
        framework.name == chosen.framework || (chosen.framework == "auto" && framework.is_linear())
    }) {
        let search = settings.as_ref().filter(|_| !cancel.is_cancelled()).map(|settings| (settings, budget));
        lines.push(Measured::new(framework.name, compare(&plant.checked, framework, &options, search)));
    }
    progress::erase();
    console::print(&match args.json {
        true => format!("{:#}\n", serde_json::json!({ "format": 1, "frameworks": lines })),
        false => table(&lines, !args.sizes),
    })?;
    Ok(if lines.iter().all(|line| line.refused.is_some()) { Exit::Failed } else { Exit::Done })
}

impl Measured {
    fn new(framework: &'static str, comparison: Result<Comparison, Vec<Diagnostic>>) -> Measured {
        let first = |problems: Vec<Diagnostic>| problems.into_iter().next().map(|problem| problem.message);
        let Comparison { size, effort } = match comparison {
            Ok(comparison) => comparison,
            Err(problems) => return Measured { framework, refused: first(problems), ..Measured::default() },
        };
        let [rows, columns, binaries, integers, nonzeros] =
            [size.rows, size.columns, size.binaries, size.integers, size.nonzeros].map(Some);
        let sized =
            Measured { framework, rows, columns, binaries, integers, nonzeros, ..Measured::default() };
        match effort {
            None => sized,
            Some(Err(problems)) => Measured { refused: first(problems), ..sized },
            Some(Ok(effort)) => {
                let (outcome, objective) =
                    (effort.solved.outcome, effort.solved.result.map(|result| result.objective()));
                Measured {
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

fn table(lines: &[Measured], solved: bool) -> String {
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
