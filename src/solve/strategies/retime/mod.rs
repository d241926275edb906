//! Sets the times and sizes of the incumbent exactly, by an LP in which batches keep their units and their order.
//!
//! The LP knows the common rules of a plant and not all of them, so its answer is only a candidate.

mod batches;
mod levels;
mod lots;
mod objective;

use std::sync::Arc;
use std::time::Duration;

use self::batches::Retiming;
use crate::base::{Diagnostic, number};
use crate::solve::incumbent::Candidate;
use crate::solve::solver::Solver;
use crate::solve::strategy::{Context, Stop, Strategy};
use crate::solve::tidy;
use crate::solve::tolerance::LEAST_GAIN;
use crate::verify::Replay;

/// Events that have come together can change places in the next round.
const MOST_ROUNDS: usize = 4;
/// For each round, where there is no time limit.
const PATIENCE: Duration = Duration::from_secs(20);
/// The share of a time limit that the search on a rounded grid leaves for this.
pub const SHARE: f64 = 0.1;

/// Takes a schedule off a rounded grid.
pub struct Retime(pub Arc<dyn Solver>);

impl Strategy for Retime {
    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        let Context { plant, incumbent, budget, .. } = context;
        let Some(on_grid) = incumbent.best().filter(|best| !best.source.is_exact()) else {
            return Ok(Stop::Finished);
        };
        let (before, mut reached) = (on_grid.result.objective(), on_grid.result.objective());
        for _ in 0..MOST_ROUNDS {
            let best = incumbent.best().map(|best| best.result);
            let retimed = best.and_then(|best| retimed(&*self.0, context, best.replay()?));
            let offered =
                retimed.and_then(|new| incumbent.offer(Candidate::new(&new.into(), &on_grid.source)).ok());
            let Some(better) = offered.filter(|new| plant.objective.sense.gain(reached, *new) > LEAST_GAIN)
            else {
                break;
            };
            incumbent.refine(|best| tidy::tidy(plant, best, budget));
            reached = better;
        }
        if reached != before {
            let (name, before) = (plant.objective.name(), number::plain(before));
            incumbent
                .note(format!("times and sizes were then set exactly; on the grid the {name} was {before}"));
        }
        Ok(Stop::Finished)
    }
}

/// The best times and sizes for the order of events in a valid schedule.
pub fn retimed(
    solver: &dyn Solver,
    context: &Context<'_>,
    replay: &Replay,
) -> Option<crate::schedule::Schedule> {
    let mut retiming = Retiming::new(context.plant, replay).filter(|_| !context.budget.is_spent())?;
    retiming.keep_lots();
    retiming.keep_stocks();
    retiming.keep_resources();
    context.plant.requirements.iter().for_each(|rule| retiming.keep_rule(&rule.condition));
    retiming.set_objective();
    let request = context.with(context.budget.or_at_most(PATIENCE)).request();
    Some(retiming.schedule(&solver.solve(&retiming.model, &request).ok()?.values?))
}
