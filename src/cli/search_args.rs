//! The arguments that say how to search.

use std::time::Duration;

use crate::api::Error;
use crate::base::{Code, Diagnostic};
use crate::lower::Framework;
use crate::lower::sgraph::SGRAPH;
use crate::solve::external::{External, Launcher, PRODUCTS};
use crate::solve::{self, Limits, SGraph, Solver, Windows};

#[derive(Clone, Debug, clap::Args)]
#[command(next_help_heading = "Search")]
pub struct SearchArgs {
    /// The solver to run [default: the built-in HiGHS, or else the first that `plantc solvers` finds]
    #[arg(long, value_name = "NAME", value_parser = [solver_names(), vec![SGRAPH.name]].concat())]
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
    /// Threads for the solver
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..=1024))]
    threads: Option<u32>,
    /// Vary the solver's random choices
    #[arg(long, value_name = "N", default_value = "0", hide_default_value = true)]
    seed: u16,
    /// Use the published changeover rows, adding only those that a solution breaks
    #[arg(long)]
    pub lazy: bool,
    /// Solve a long horizon window by window
    #[arg(long, value_name = "WHEN", default_value = "auto", conflicts_with = "lazy")]
    windows: Windows,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
enum Bound {
    /// The longest path, and the work that is left for each unit
    Path,
    /// Also the relaxation of the MILP, at the price of one LP for each branch
    Relaxation,
}

impl SearchArgs {
    /// The framework that the solver is made for, if it takes no other.
    pub fn own_framework(&self) -> Option<&'static Framework> {
        (self.solver.as_deref() == Some(SGRAPH.name)).then_some(&SGRAPH)
    }

    /// Without the flags that bear only on how soon a proof is found.
    pub fn without_effort(&self) -> SearchArgs {
        SearchArgs { time_limit: None, threads: None, seed: 0, ..self.clone() }
    }

    /// The time limit runs from now.
    pub fn limits(&self) -> Limits {
        Limits {
            seed: self.seed,
            windows: self.windows,
            ..Limits::new(self.time_limit, self.gap, self.threads)
        }
    }

    pub fn solver(&self) -> Result<Box<dyn Solver>, Error> {
        let guard = std::env::current_exe().ok();
        if self.own_framework().is_some() {
            let relaxations = (self.bound == Some(Bound::Relaxation)).then(|| solve::choose(None, guard));
            return Ok(Box::new(SGraph { relaxations: relaxations.transpose().map_err(Error::bare)? }));
        } else if self.bound.is_some() {
            let misplaced = Diagnostic::error(Code::Usage, "`--bound` is for the S-graph search");
            return Err(Error::bare(misplaced.help("add `--solver sgraph`")));
        }
        let solver = match &self.solver_command {
            Some(line) => Launcher::custom(line).map(|launcher| Box::new(External { launcher, guard }) as _),
            None => solve::choose(self.solver.as_deref(), guard),
        };
        solver.map_err(Error::bare)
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
