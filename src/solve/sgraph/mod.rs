//! The S-graph branch and bound (Sanmartí, Holczinger, Puigjaner and Friedler 2002), which needs no MILP solver.
//!
//! It branches on the next node of one unit, and bounds the makespan by the longest path of the schedule graph.

mod bound;
mod partial;
mod tree;

use std::sync::Arc;

use super::conclude::accept;
use super::{Answer, Limits, Request, Search, Solved, Solver, Watch};
use crate::base::{Code, Diagnostic};
use crate::lower::lots::{self, Lots};
use crate::lower::sgraph::{Relaxation, SGRAPH};
use crate::lower::{Framework, Level};
use crate::milp::model::Model;
use crate::plant::{Measure, Plant};
use crate::schedule::{Outcome, Schedule};
use crate::verify::verify;
use tree::Tree;

/// A dive opens one branch for each node, and takes seconds beyond this many pairs of batches.
const MOST_PAIRS_FOR_A_START: u64 = 10_000;
const DIVES_FOR_A_START: usize = 3;

pub struct SGraph {
    /// With a solver for them, the relaxations of the MILP bound the branches too.
    pub relaxations: Option<Box<dyn Solver>>,
}

impl Solver for SGraph {
    fn name(&self) -> String {
        "S-graph search".to_owned()
    }

    fn solve(&self, _: &Model, _: &Request<'_>) -> Result<Answer, Diagnostic> {
        Err(Diagnostic::error(Code::Usage, "the S-graph search works on a plant, and solves no linear model")
            .help("use it with `plantc solve`"))
    }

    fn search(
        &self,
        plant: &Plant,
        framework: &Framework,
        search: Search<'_>,
    ) -> Option<Result<Solved, Vec<Diagnostic>>> {
        Some(match refusals(plant, framework, search) {
            none if none.is_empty() => self.run(plant, search).map_err(|problem| vec![problem]),
            refusals => Err(refusals),
        })
    }
}

impl SGraph {
    fn run(&self, plant: &Plant, search: Search<'_>) -> Result<Solved, Diagnostic> {
        // The objective may be a multiple of the makespan.
        let weight = plant.objective.weight(Measure::Makespan);
        let lots = Lots::new(plant, search.options.level_by(&lots::SEQUENCE_BOUNDS));
        let relaxation =
            self.relaxations.as_ref().map(|_| Relaxation::new(&lots, search.options)).transpose()?;
        let request = Request { limits: search.limits, watch: search.watch, start: &[] };
        let mut tree = Tree::new(&lots, request, relaxation.zip(self.relaxations.as_deref()));
        if let Some(replay) = search
            .start
            .and_then(|start| Some(verify(plant, start.schedule()?)))
            .filter(|replay| replay.is_valid())
        {
            tree.best = Some((replay.schedule, replay.objective / weight));
        }
        let (outcome, best) = tree.search()?;
        let bound = outcome.bound.map(|hours| weight * hours);
        let outcome = Outcome { bound, framework: Some(SGRAPH.name), solver: Some(self.name()), ..outcome };
        match best {
            Some((schedule, hours)) => accept(plant, &SGRAPH, outcome, &schedule.into(), weight * hours),
            None => Ok(Solved { outcome, result: None }),
        }
    }
}

/// A schedule from a short search, for a MILP solver to start from: on its own, one may find none for a long time.
pub fn head_start(plant: &Plant, framework: &Framework, search: Search<'_>) -> Option<Schedule> {
    let wanted =
        search.start.is_none() && search.solver.wants_a_start() && search.options.level == Level::Optimized;
    if !wanted
        || !framework.expresses.contains(&lots::FEATURES)
        || lots::pairs(plant) > MOST_PAIRS_FOR_A_START
    {
        return None;
    }
    let lots = refusals(plant, &SGRAPH, search).is_empty().then(|| Lots::new(plant, Level::Optimized))?;
    let quiet = Watch { stop: Arc::clone(&search.watch.stop), on_progress: None };
    let limits = Limits::new(search.limits.remaining().map(|left| left / 4), search.limits.gap, None);
    let mut tree = Tree::new(&lots, Request { limits, watch: &quiet, start: &[] }, None);
    tree.allowance = DIVES_FOR_A_START * lots.nodes.len();
    tree.search().ok()?.1.map(|(schedule, _)| schedule)
}

fn refusals(plant: &Plant, framework: &Framework, search: Search<'_>) -> Vec<Diagnostic> {
    let usage = |message: String, help| vec![Diagnostic::error(Code::Usage, message).help(help)];
    if framework.name != SGRAPH.name {
        return usage(
            format!("the S-graph search does not solve `{}` models", framework.name),
            "choose `-f sgraph`",
        );
    }
    if search.options.lazy {
        return usage("the S-graph search has no rows to add lazily".to_owned(), "leave out `--lazy`");
    }
    let refusals = framework.refusals(plant);
    if !refusals.is_empty() {
        return refusals;
    }
    let other = plant.objective.terms.iter().find(|(measure, _)| *measure != Measure::Makespan);
    let objective = other.map(|(measure, _)| {
        (
            format!("the S-graph search minimizes makespan alone, not {}", measure.keyword()),
            plant.objective.span,
        )
    });
    let rule = plant
        .requirements
        .first()
        .map(|rule| ("the S-graph search cannot honour `require`".to_owned(), rule.span));
    let refusal = |(message, span)| {
        Diagnostic::error(Code::Unsupported, message)
            .at(span)
            .help("leave out `--solver sgraph` to solve the MILP")
    };
    objective.into_iter().chain(rule).map(refusal).collect()
}
