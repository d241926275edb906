//! The search over the number of event points: one more each round, until the objective has stood still twice.
//!
//! A later round asks only for a schedule that beats the rounds before it, which is far easier to rule out.

use std::time::{Duration, Instant};

use super::answer::submit;
use super::milp::{Halt, Milp};
use crate::base::{Diagnostic, text};
use crate::lower::{self, Options, POINT_BOUNDS};
use crate::milp::model::Model;
use crate::plant::Plant;
use crate::schedule::{Schedule, Status};
use crate::solve::incumbent::{Scope, Source};
use crate::solve::settings::Settings;
use crate::solve::solver::Request;
use crate::solve::strategy::{Context, Stop, Strategy};
use crate::solve::tolerance::SAME_OBJECTIVE;
use crate::verify::verify;

/// With no time limit, a round after the first gets this long, or twice the longest that led to the best schedule.
const PATIENCE: Duration = Duration::from_secs(4);
/// Beside the search, rounds that have found nothing get this share of a time limit, or else this long.
const FRUITLESS: (f64, Duration) = (0.25, Duration::from_secs(30));

pub struct Rounds(pub Milp);

struct State<'a> {
    milp: &'a Milp,
    /// What the next round must beat.
    reached: Option<f64>,
    longest: Option<Duration>,
    /// The numbers of points whose rounds were cut short for want of patience.
    abandoned: Vec<u32>,
}

impl Strategy for Rounds {
    fn refusals(&self, plant: &Plant, _: &Settings) -> Vec<Diagnostic> {
        self.0.framework.refusals(plant)
    }

    fn run(&self, context: &Context<'_>) -> Result<Stop, Vec<Diagnostic>> {
        Halt::caught(|| {
            State { milp: &self.0, reached: None, longest: None, abandoned: Vec::new() }.all(context)
        })
    }
}

impl State<'_> {
    fn all(mut self, context: &Context<'_>) -> Result<Stop, Halt> {
        let Context { plant, settings, incumbent, budget } = context;
        let Some(count) = self.milp.framework.points() else { return Ok(Stop::Finished) };
        let count = count(plant, settings.options.level_by(&POINT_BOUNDS));
        let start = settings.start.as_ref().and_then(|start| start.schedule());
        let first = count.fewest.max(start.map_or(0, |start| lower::points_for(plant, start)));
        let most = count.most.unwrap_or(u32::MAX);
        // Beyond this, a plant that has shown no schedule is unlikely to have one.
        let hopeless = first.saturating_mul(2).saturating_add(8).min(most);
        let idle = Some(verify(plant, &Schedule::default()))
            .filter(|idle| idle.is_valid())
            .map(|idle| idle.objective);
        let trial = budget.share(FRUITLESS.0).or_at_most(FRUITLESS.1);
        let (mut points, mut still, mut leaping) = (first, 0, false);
        let ending = loop {
            let is_on_trial = self.milp.beside_search && self.reached.is_none() && incumbent.best().is_some();
            let budget = if is_on_trial { &trial } else { budget };
            let improved = self.one(&context.with(budget.clone()), points, !leaping)?;
            let productive = self.reached.is_some_and(|reached| beats(plant, reached, idle));
            still = if improved || !productive { 0 } else { still + 1 };
            if context.budget.is_spent() || (budget.is_spent() && self.reached.is_none()) {
                break format!("the rounds were stopped at {points} points");
            } else if still > 2 {
                break format!("up to {points} points gave nothing better");
            } else if still == 2 && points >= count.ample {
                break format!("{} and {points} points gave nothing better", points - 1);
            } else if points >= most {
                break format!(
                    "the times of the plant lie on a grid of {most} points, so no more were tried"
                );
            } else if !productive && (points >= hopeless || self.abandoned.len() >= 3) {
                break format!("the rounds ended at {points} points");
            }
            // Several small batches can beat one large one, with no gain at any number in between.
            leaping = still == 2;
            points = match productive {
                true if leaping => count.ample,
                true => points + 1,
                false => (points + 1 + (points - first) / 4).min(hopeless),
            };
        };
        self.report(context, points, &ending);
        Ok(context.stop())
    }

    /// Whether this many points give a better schedule. It needs them all if `one_fewer_tried`.
    fn one(&mut self, context: &Context<'_>, points: u32, one_fewer_tried: bool) -> Result<bool, Halt> {
        let (plant, started) = (context.plant, Instant::now());
        let mut lowered = self
            .milp
            .lower(context, &Options { events: Some(points), ..context.settings.options.clone() })?;
        let patience = self.longest.map(|longest| PATIENCE.max(2 * longest));
        let budget = patience.map_or(context.budget.clone(), |patience| context.budget.or_at_most(patience));
        let (sign, least_gain) = (plant.objective.sense.sign(), context.settings.gap.max(SAME_OBJECTIVE));
        let mut start = Vec::new();
        if let Some(reached) = self.reached {
            cut_off(&mut lowered.model, plant, reached - sign * least_gain * reached.abs().max(1.0));
            if one_fewer_tried {
                lowered.need_every_point(plant);
            }
        } else if context.settings.start.is_some() {
            start = self.milp.start(context, &lowered);
        }
        let request = Request { start: &start, ..context.with(budget.clone()).request() };
        let mut answer = self.milp.answer(context, &mut lowered, &request)?;
        if matches!(answer.status, Status::Optimal | Status::Infeasible) {
            let counts = answer.status == Status::Optimal || self.reached.is_none();
            self.longest = self.longest.max(counts.then(|| started.elapsed()));
        } else if budget.is_spent() && !context.budget.is_spent() {
            self.abandoned.push(points);
        }
        // What one round proves is of no interest once the next has begun.
        (answer.status, answer.bound, answer.notes) = (Status::Feasible, None, Vec::new());
        let objective = submit(context.incumbent, &self.milp.source(&lowered), &lowered, answer)?;
        let better = objective.filter(|objective| beats(plant, *objective, self.reached));
        self.reached = better.or(self.reached);
        Ok(better.is_some())
    }

    fn report(&self, Context { incumbent, .. }: &Context<'_>, points: u32, ending: &str) {
        let (framework, solver) = (self.milp.framework.name, Some(self.milp.solver.name()));
        let scope = Scope::Approximation(vec![format!("up to {points} event points")]);
        incumbent.works_on(&Source::Model { framework, solver, scope });
        if incumbent.settled.is_cancelled() {
            return;
        }
        incumbent.note(match incumbent.best() {
            Some(_) => format!("{ending}; this is not a proof that no better schedule exists"),
            None => format!("{ending}; no schedule was found, but the plant may have one"),
        });
        if !self.abandoned.is_empty() {
            let rounds = text::list(self.abandoned.iter().map(u32::to_string), "and");
            incumbent.note(format!(
                "the search with {rounds} points was cut short; `--time-limit` lets it run longer"
            ));
        }
    }
}

fn beats(plant: &Plant, new: f64, old: Option<f64>) -> bool {
    old.is_none_or(|old| plant.objective.sense.gain(old, new) > 0.5 * SAME_OBJECTIVE)
}

/// Allows only solutions that are at least as good as `target`.
fn cut_off(model: &mut Model, plant: &Plant, target: f64) {
    let (sign, series) = (plant.objective.sense.sign(), model.series("better", &[], plant.objective.span));
    let costs: Vec<_> = model.columns.iter().map(|(id, column)| (id, column.cost)).collect();
    costs
        .into_iter()
        .fold(model.row(series), |row, (id, cost)| row.term(id, sign * cost))
        .at_most(sign * target);
}
