//! The S-graph branch and bound (Sanmartí, Holczinger, Puigjaner and Friedler 2002), which needs no MILP solver.
//!
//! It branches on the next node of one unit, and bounds the makespan by the longest path of the schedule graph.

mod bound;
mod partial;
mod tree;

use std::sync::Arc;

use crate::base::{Code, Diagnostic};
use crate::lower::lots::{self, Lots};
use crate::lower::sgraph::{Relaxation, SGRAPH};
use crate::plant::{Measure, Plant};
use crate::solve::incumbent::{Scope, Source};
use crate::solve::settings::Settings;
use crate::solve::solver::Solver;
use crate::solve::strategy::{Context, Stop, Strategy};
use tree::Tree;

pub struct SGraph {
    /// With a solver for them, the relaxations of the MILP bound the branches too.
    pub relaxations: Option<Arc<dyn Solver>>,
}

impl Strategy for SGraph {
    fn refusals(&self, plant: &Plant, settings: &Settings) -> Vec<Diagnostic> {
        let usage = |message: String, help| vec![Diagnostic::error(Code::Usage, message).help(help)];
        if !settings.is_auto() && settings.framework != SGRAPH.name {
            let message = format!("the S-graph search does not solve `{}` models", settings.framework);
            return usage(message, "choose `-f sgraph`");
        }
        if settings.options.lazy {
            return usage("the S-graph search has no rows to add lazily".to_owned(), "leave out `--lazy`");
        }
        let refusals = SGRAPH.refusals(plant);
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

    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        let options = &context.settings.options;
        let lots = Lots::new(context.plant, options.level_by(&lots::SEQUENCE_BOUNDS));
        let relaxation = self.relaxations.as_ref().map(|_| Relaxation::new(&lots, options)).transpose()?;
        let source = Source::Model {
            framework: SGRAPH.name,
            solver: Some(context.settings.solver_name()),
            scope: Scope::Plant,
        };
        Tree::new(&lots, context, source, relaxation.zip(self.relaxations.as_deref())).search()?;
        Ok(context.stop())
    }
}
