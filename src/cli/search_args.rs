//! The arguments that say how to search.

use std::time::{Duration, Instant};

use crate::api::{CommandLine, Error, SolveOptions};
use crate::base::{Code, Diagnostic};
use crate::solve::solver::external::PRODUCTS;
use crate::solve::{Decomposition, Method, Windows};

#[derive(Clone, clap::Args)]
#[command(next_help_heading = "Search")]
pub struct SearchArgs {
    /// A MILP solver, or plantc's own `search` alone [default: the search beside the built-in HiGHS, or else the first that `plantc solvers` finds]
    #[arg(long, value_name = "NAME", value_parser = [solver_names(), Method::NAMED.map(|(name, _)| name).to_vec()].concat())]
    solver: Option<String>,
    /// Run any other solver, as in 'mysolver {model} -o {solution}'. No shell is involved
    #[arg(long, value_name = "COMMAND", conflicts_with = "solver")]
    solver_command: Option<String>,
    /// What `--solver sgraph` bounds its branches by [default: path]
    #[arg(long, value_name = "BY")]
    bound: Option<Bound>,
    /// Stop with the best schedule so far after this long, as in 60s, 5min or 1h
    #[arg(long, value_name = "TIME", value_parser = duration)]
    pub time_limit: Option<Duration>,
    /// Count a schedule as optimal this close to the bound, as in 0.5% or 0.005
    #[arg(long, default_value = "0.01%", value_parser = gap)]
    gap: f64,
    /// Threads for the search and the solver [default: one for each core]
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1024))]
    pub threads: Option<u32>,
    /// Vary the random choices
    #[arg(long, value_name = "N", default_value = "0", hide_default_value = true)]
    seed: u16,
    /// End the search after this many moves on each thread. With `--solver search` it then repeats exactly
    #[arg(long, value_name = "MOVES")]
    work: Option<u64>,
    /// Use the published changeover rows, adding only those that a solution breaks
    #[arg(long)]
    pub lazy: bool,
    /// Solve a long horizon window by window
    #[arg(long, value_name = "WHEN", default_value = "auto", conflicts_with = "lazy")]
    windows: Windows,
    /// How to take a large plan apart [default: the way that measures best]
    #[arg(long, value_name = "HOW")]
    decompose: Option<Decomposition>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Bound {
    /// The longest path, and the work that is left for each unit
    Path,
    /// Also the relaxation of the MILP, at the price of one LP for each branch
    Relaxation,
}

impl SearchArgs {
    /// What runs, if that is not a MILP solver.
    pub fn method(&self) -> Option<Method> {
        Method::named(self.solver.as_deref()?)
    }

    pub fn uses_a_model(&self) -> bool {
        self.method().is_none()
    }

    /// Without the flags that bear only on how soon a proof is found.
    pub fn without_effort(&self) -> SearchArgs {
        SearchArgs { time_limit: None, threads: None, seed: 0, work: None, ..self.clone() }
    }

    /// Part of the name under which a sweep stores a result, so the wording never changes.
    pub fn describe(&self) -> String {
        let SearchArgs {
            solver,
            solver_command,
            bound,
            time_limit,
            gap,
            threads,
            seed,
            work,
            lazy,
            windows,
            decompose,
        } = self;
        let decompose = decompose.map_or(String::new(), |how| format!(", decompose: {how:?}"));
        let work = work.map_or(String::new(), |moves| format!(", work: {moves}"));
        format!(
            "SearchArgs {{ solver: {solver:?}, solver_command: {solver_command:?}, bound: {bound:?}, \
             time_limit: {time_limit:?}, gap: {gap:?}, threads: {threads:?}, seed: {seed}, lazy: {lazy}, \
             windows: {windows:?}{work}{decompose} }}"
        )
    }

    /// The time limit runs from now.
    pub fn options(&self) -> Result<SolveOptions, Error> {
        if self.bound.is_some() && !matches!(self.method(), Some(Method::SGraph { .. })) {
            let misplaced = Diagnostic::error(Code::Usage, "`--bound` is for the S-graph search");
            return Err(Error::bare(misplaced.help("add `--solver sgraph`")));
        }
        let SearchArgs {
            solver,
            solver_command,
            bound,
            time_limit,
            gap,
            threads,
            seed,
            work,
            lazy,
            windows,
            decompose,
        } = self.clone();
        let command_line = CommandLine {
            began: Some(Instant::now()),
            solver_command,
            decomposition: decompose,
            guard: super::COMMAND.get_or_init(|| std::env::current_exe().ok()).clone(),
            relaxations: bound == Some(Bound::Relaxation),
            ..CommandLine::default()
        };
        let windows = (windows != Windows::Auto).then_some(windows == Windows::On);
        Ok(SolveOptions {
            time_limit,
            gap,
            threads,
            lazy,
            solver,
            windows,
            seed,
            work,
            command_line,
            ..SolveOptions::default()
        })
    }
}

pub fn solver_names() -> Vec<&'static str> {
    PRODUCTS.iter().map(|product| product.name).collect()
}

/// A bare number is seconds, as solvers take it.
fn duration(text: &str) -> Result<Duration, &'static str> {
    let number = text.trim_end_matches(char::is_alphabetic);
    let unit = match &text[number.len()..] {
        "ms" => Some(0.001),
        "" | "s" | "sec" => Some(1.0),
        "m" | "min" => Some(60.0),
        "h" => Some(3600.0),
        "d" => Some(86_400.0),
        _ => None,
    };
    let seconds = number.trim().parse::<f64>().ok().zip(unit).map(|(number, unit)| number * unit);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("write a time such as 60s, 5min or 1h")
}

fn gap(text: &str) -> Result<f64, &'static str> {
    let (number, whole) = text.strip_suffix('%').map_or((text, 1.0), |percent| (percent, 100.0));
    let gap = number.trim().parse::<f64>().ok().map(|number| number / whole);
    gap.filter(|gap| (0.0..=1.0).contains(gap)).ok_or("write a gap from 0% to 100%, such as 0.5% or 0.005")
}
