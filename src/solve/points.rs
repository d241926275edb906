//! The search over the number of event points: one more each round, until the objective has stood still twice.
//!
//! A later round asks only for a schedule that beats the best so far, which is far easier to rule out.

use std::time::{Duration, Instant};

use super::search::answer;
use super::{Search, Solved, conclude};
use crate::base::{Diagnostic, text};
use crate::lower::{self, Framework, Options, PointCount};
use crate::milp::model::Model;
use crate::plant::Plant;
use crate::schedule::{Outcome, Schedule, Status};
use crate::verify::{Replay, verify};

/// With no time limit, a round after the first gets this long, or twice the longest that led to the best schedule.
const PATIENCE: Duration = Duration::from_secs(4);
/// Relative. A smaller gain is the solver's noise.
const LEAST_GAIN: f64 = 1e-5;

struct Rounds<'a> {
    plant: &'a Plant,
    framework: &'a Framework,
    search: Search<'a>,
    best: Option<Solved>,
    longest: Option<Duration>,
    /// The numbers of points whose rounds were cut short for want of patience.
    abandoned: Vec<u32>,
}

pub fn search(
    plant: &Plant,
    framework: &Framework,
    count: PointCount,
    search: Search<'_>,
) -> Result<Solved, Vec<Diagnostic>> {
    let first = count.fewest.max(
        search.start.and_then(|start| start.schedule()).map_or(0, |start| lower::points_for(plant, start)),
    );
    let most = count.most.unwrap_or(u32::MAX);
    // Beyond this, a plant that has shown no schedule is unlikely to have one.
    let hopeless = first.saturating_mul(2).saturating_add(8).min(most);
    let mut rounds = Rounds { plant, framework, search, best: None, longest: None, abandoned: Vec::new() };
    let idle = verify(plant, &Schedule::default());
    let (mut points, mut still, mut leaping) = (first, 0, false);
    let ending = loop {
        let improved = rounds.run(points, !leaping)?;
        let productive = rounds
            .replay()
            .is_some_and(|best| !idle.is_valid() || is_gain(plant, best.objective, idle.objective));
        still = if improved || !productive { 0 } else { still + 1 };
        if let Some(reason) = search.reason_to_stop() {
            break format!("{reason} at {points} points");
        } else if still > 2 {
            break format!("up to {points} points gave nothing better");
        } else if still == 2 && points >= count.ample {
            break format!("{} and {points} points gave nothing better", points - 1);
        } else if points >= most {
            break format!("the times of the plant lie on a grid of {most} points, so no more were tried");
        } else if !productive && (points >= hopeless || rounds.abandoned.len() >= 3) {
            break format!("the search ended at {points} points");
        }
        // Several small batches can beat one large one, with no gain at any number in between.
        leaping = still == 2;
        points = match productive {
            true if leaping => count.ample,
            true => points + 1,
            false => (points + 1 + (points - first) / 4).min(hopeless),
        };
    };
    Ok(rounds.finish(points, ending))
}

fn is_gain(plant: &Plant, new: f64, old: f64) -> bool {
    plant.objective.sense.gain(old, new) > 0.5 * LEAST_GAIN
}

impl Rounds<'_> {
    fn replay(&self) -> Option<&Replay> {
        self.best.as_ref()?.replay()
    }

    /// Whether this many points give a better schedule. It needs them all if `one_fewer_tried`.
    fn run(&mut self, points: u32, one_fewer_tried: bool) -> Result<bool, Vec<Diagnostic>> {
        let (plant, started) = (self.plant, Instant::now());
        let options = Options { events: Some(points), ..self.search.options.clone() };
        let mut lowered = self.framework.lower(plant, &options)?;
        let (mut limits, sign) = (self.search.limits, plant.objective.sense.sign());
        let patience =
            self.longest.filter(|_| limits.deadline.is_none()).map(|longest| PATIENCE.max(2 * longest));
        limits.deadline = limits.deadline.or(patience.map(|patience| started + patience));
        let target = self
            .replay()
            .map(|best| best.objective - sign * limits.gap.max(LEAST_GAIN) * best.objective.abs().max(1.0));
        if let Some(target) = target {
            cut_off(&mut lowered.model, plant, target);
            if one_fewer_tried {
                lowered.decoder.need_every_point(&mut lowered.model);
            }
        }
        let start = self.search.start.filter(|_| target.is_none());
        let mut answer =
            answer(plant, &mut lowered, Search { options: &options, limits, start, ..self.search })?;
        if matches!(answer.status, Status::Optimal | Status::Infeasible) {
            let counts = answer.status == Status::Optimal || target.is_none();
            self.longest = self.longest.max(counts.then(|| started.elapsed()));
        } else if patience.is_some() && limits.remaining().is_some_and(|left| left.is_zero()) {
            self.abandoned.push(points);
        }
        answer.notes.clear();
        let solved = conclude(plant, self.framework, &lowered, answer)?;
        let beats =
            |new: &Replay| self.replay().is_none_or(|best| is_gain(plant, new.objective, best.objective));
        let improved = solved.replay().is_some_and(beats);
        if improved {
            self.best = Some(solved);
        }
        Ok(improved)
    }

    fn finish(self, points: u32, ending: String) -> Solved {
        let mut solved = self.best.unwrap_or_else(|| {
            let approximations = vec![format!("up to {points} event points")];
            let outcome = Outcome {
                framework: Some(self.framework.name),
                approximations,
                ..Outcome::new(Status::Unknown)
            };
            Solved { outcome, result: None }
        });
        let caveat = match solved.result {
            Some(_) => "this is not a proof that no better schedule exists",
            None => "no schedule was found, but the plant may have one",
        };
        solved.outcome.notes = vec![format!("{ending}; {caveat}")];
        if !self.abandoned.is_empty() {
            let rounds: Vec<String> = self.abandoned.iter().map(u32::to_string).collect();
            let rounds = text::list(rounds, "and");
            solved.outcome.notes.push(format!(
                "the search with {rounds} points was cut short; `--time-limit` lets it run longer"
            ));
        }
        solved.outcome.solver = Some(self.search.solver.name());
        solved
    }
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
