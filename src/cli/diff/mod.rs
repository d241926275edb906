//! `plantc diff`

mod flags;
mod input;
mod pairs;
mod update;

use std::path::PathBuf;

use super::{Exit, console};
use crate::api::{Error, Plant};
use crate::base::Severity;
use crate::output::diff::{self, Comparison, Outcome};
use flags::Flags;
use pairs::Pair;

#[derive(clap::Args)]
pub struct Args {
    /// A plant, LP or MPS file, or a folder of them
    old: PathBuf,
    /// The same, to compare with it
    new: PathBuf,
    /// Numbers this close are equal: relatively, or absolutely below 1 [default: rounding error alone]
    #[arg(long, value_name = "X", value_parser = tolerance, allow_negative_numbers = true)]
    tolerance: Option<f64>,
    /// How to show the differences
    #[arg(long, default_value = "text")]
    format: Layout,
    /// Short for --format json
    #[arg(long, conflicts_with = "format")]
    json: bool,
    /// How many rows or columns to show of each family
    #[arg(long, default_value = "3", value_name = "N")]
    examples: usize,
    /// Rewrite the stored models in OLD from the plants in NEW
    #[arg(long)]
    update: bool,
    /// Pass over what is in NEW and has no counterpart in OLD
    #[arg(long)]
    ignore_new: bool,
    #[command(flatten)]
    flags: Flags,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Layout {
    Text,
    Json,
    Markdown,
}

impl Args {
    fn options(&self) -> diff::Options {
        diff::Options { tolerance: self.tolerance, examples: self.examples }
    }

    fn pairs(&self) -> Result<Vec<Pair>, Error> {
        let mut pairs = pairs::find(&self.old, &self.new, self.update)?;
        if self.ignore_new {
            pairs.retain(|pair| pair.old.is_some());
        }
        if pairs.is_empty() { Err(pairs::nothing_to_compare(&self.old, &self.new)) } else { Ok(pairs) }
    }
}

/// Fails at the first file that cannot be read. Each of `loaded` stands in for the file of its side.
pub fn strictly(args: &Args, loaded: [Option<Plant>; 2]) -> Result<Vec<Comparison>, Error> {
    let loaded = loaded.each_ref().map(Option::as_ref);
    args.pairs()?
        .iter()
        .map(|pair| Ok(pair.with(outcome(pair, loaded, &args.flags, args.options())?)))
        .collect()
}

pub fn run(args: Args) -> Result<Exit, Error> {
    let (pairs, options) = (args.pairs()?, args.options());
    let layout = if args.json { Layout::Json } else { args.format };
    let show = |comparisons: &[Comparison]| {
        console::print(&match layout {
            Layout::Text => diff::text(comparisons),
            Layout::Json => diff::json(comparisons),
            Layout::Markdown => diff::markdown(comparisons),
        })
    };
    if args.update {
        return update::run(&pairs, &args.flags, options, show);
    }
    let (comparisons, exit) = compare(&pairs, &args.flags, options);
    let is_told_by_errors = layout == Layout::Text && exit == Exit::Failed && comparisons.len() == 1;
    if !is_told_by_errors {
        show(&comparisons)?;
    }
    Ok(exit)
}

/// A file that cannot be read does not hide the differences in the others.
fn compare(pairs: &[Pair], flags: &Flags, options: diff::Options) -> (Vec<Comparison>, Exit) {
    let mut exit = Exit::Done;
    let comparison = |pair: &Pair| {
        let comparison = pair.with(outcome(pair, [None; 2], flags, options).unwrap_or_else(failed));
        exit = exit.max(match comparison.outcome {
            Outcome::Failed(_) => Exit::Failed,
            _ if comparison.is_same() => Exit::Done,
            _ => Exit::No,
        });
        comparison
    };
    (pairs.iter().map(comparison).collect(), exit)
}

fn outcome(
    pair: &Pair,
    loaded: [Option<&Plant>; 2],
    flags: &Flags,
    options: diff::Options,
) -> Result<Outcome, Error> {
    match pair.old.as_deref().zip(pair.new.as_deref()) {
        None => Ok(Outcome::Unpaired),
        Some(paths) => input::compare(paths.into(), loaded, flags, options).map(Outcome::Compared),
    }
}

fn failed(error: Error) -> Outcome {
    console::diagnostics(&error.diagnostics, &error.sources);
    let first = error.diagnostics.into_iter().find(|diagnostic| diagnostic.severity == Severity::Error);
    Outcome::Failed(first.map(|first| first.message).unwrap_or_default())
}

fn tolerance(text: &str) -> Result<f64, &'static str> {
    text.parse()
        .ok()
        .filter(|value| (0.0..1.0).contains(value))
        .ok_or("give a number from 0 to below 1, such as 1e-6")
}
