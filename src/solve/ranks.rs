//! A ranked objective, one rank at a time. Rules hold the ranks before, and their result is the start.

use std::sync::Arc;
use std::time::Instant;

use super::budget::{Budget, Progress, Spent};
use super::incumbent::Solved;
use super::settings::Settings;
use super::{driver, lineup};
use crate::base::number::{denoise, exact};
use crate::base::{Diagnostic, text};
use crate::plant::{Objective, Plant, Requirement};
use crate::schedule::Status;
use crate::verify::Verified;

/// Of the time that is left, for a rank that is not the last.
const SHARE: f64 = 0.6;

/// The best result that the budget allows, and what was proven of it.
pub fn solve(plant: &Plant, settings: &Settings, budget: &Budget) -> Result<Solved, Vec<Diagnostic>> {
    let (began, last) = (Instant::now(), plant.later_ranks.len());
    let run = |rank: usize, plant: &Plant, settings: &Settings, budget: &Budget| {
        let budget = if rank < last { budget.share(SHARE) } else { budget.clone() };
        driver::run(plant, lineup::choose(plant, settings)?, settings, &budget)
    };
    // A refusal comes before any work.
    for rank in 1..=last {
        lineup::choose(&at_rank(plant, rank, |_| 0.0), settings)?;
    }
    let mut whole = run(0, plant, settings, budget)?;
    let mut unproven =
        Vec::from_iter((whole.outcome.status != Status::Optimal).then(|| plant.objective.sum()));
    for (rank, objective) in (1..).zip(&plant.later_ranks) {
        let Some(result) = &whole.result else { return Ok(whole) };
        if budget.spent() == Some(Spent::Interrupted) {
            unproven.push(objective.sum());
            continue;
        }
        let held = at_rank(plant, rank, |earlier| earlier.value(result.measures()));
        let settings = Settings { start: Some(Arc::new(result.decisions())), ..settings.clone() };
        let first = Progress {
            elapsed: began.elapsed(),
            objective: Some(result.objective()),
            bound: whole.outcome.bound,
        };
        let Solved { outcome, result } = run(rank, &held, &settings, &budget.after(first))?;
        unproven.extend((outcome.status != Status::Optimal).then(|| objective.sum()));
        whole.result = result.map(|result| Verified::of(plant, &result.decisions())).or(whole.result);
        whole.outcome.later_bounds.push(outcome.bound);
        whole.outcome.moves = whole.outcome.moves.zip(outcome.moves).map(|(before, now)| before + now);
        for (known, new) in [
            (&mut whole.outcome.notes, outcome.notes),
            (&mut whole.outcome.approximations, outcome.approximations),
        ] {
            let new = Vec::from_iter(new.into_iter().filter(|one| !known.contains(one)));
            known.extend(new);
        }
    }
    if last > 0 && whole.result.is_some() && !unproven.is_empty() {
        whole.outcome.status = Status::Feasible;
        let verb = if unproven.len() == 1 { "is" } else { "are" };
        whole
            .outcome
            .notes
            .insert(0, format!("of the ranks, {} {verb} not proven best", text::list(unproven, "and")));
    }
    Ok(whole)
}

/// The plant whose objective is a later rank, counted from 0, with each rank before it held at a value.
fn at_rank(plant: &Plant, rank: usize, value: impl Fn(&Objective) -> f64) -> Plant {
    let mut held = plant.clone();
    held.requirements.extend(
        plant.ranks().take(rank).map(|earlier| Requirement::holding(earlier, denoise(value(earlier)))),
    );
    held.objective = plant.later_ranks[rank - 1].clone();
    held.later_ranks.drain(..rank);
    held
}

/// For a model, which has the first rank alone: how to go on to the next. `best` is the value that it reached.
pub fn next_rank(plant: &Plant, best: Option<f64>) -> Option<String> {
    let (first, next) = (&plant.objective, plant.later_ranks.first()?);
    let relation = if first.sense.sign() > 0.0 { "<=" } else { ">=" };
    let unit = if first.terms.iter().all(|(measure, _)| measure.is_time()) { " h" } else { "" };
    let value = best.map_or("BEST".to_owned(), |best| exact(denoise(best)));
    Some(format!(
        "the model has the first rank alone; for the next, write `{} {}` and hold this one with `require {} {relation} {value}{unit}`",
        next.sense.keyword(),
        next.sum(),
        first.sum()
    ))
}
