//! Why a plant has no schedule: a few of the user's statements that conflict, and the least change that helps.
//!
//! Each trial is a plant of its own, with statements lifted or eased, so this works in every framework.

mod remedy;
mod restriction;

use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use super::{Limits, Search, Watch, solve};
use crate::base::{Code, Diagnostic, text};
use crate::lint;
use crate::lower::Framework;
use crate::plant::{Measure, Plant};
use crate::schedule::{Infeasibility, Status};
use restriction::Restriction;

/// The explanation gets as long as the proof took, and at least this.
const LEAST_TIME: Duration = Duration::from_secs(10);
const MOST_SHOWN: usize = 12;

/// For a plant that `search` took the time `spent` to prove infeasible.
pub fn explain(plant: &Plant, framework: &Framework, search: Search<'_>, spent: Duration) -> Infeasibility {
    let started = Instant::now();
    let allowed = spent.max(LEAST_TIME).min(search.limits.remaining().unwrap_or(Duration::MAX));
    let watch = Watch { stop: search.watch.stop.clone(), on_progress: None };
    let search = Search { watch: &watch, start: None, ..search };
    let mut trials = Trials { framework, search, until: started + allowed.mul_f64(0.6), each: allowed / 5 };
    let (conflict, minimal) = shrink(plant, &trials);
    trials.until = started + allowed;
    let remedies = remedy::find(plant, &conflict, &trials);
    Infeasibility {
        reasons: vec![describe(plant, &conflict, minimal, &remedies)],
        minimal: Some(minimal),
        remedies,
    }
}

/// Asks whether plants have a schedule, until its time is up.
struct Trials<'a> {
    framework: &'a Framework,
    search: Search<'a>,
    until: Instant,
    each: Duration,
}

impl Trials<'_> {
    fn are_over(&self) -> bool {
        Instant::now() >= self.until || self.search.watch.stop.load(Ordering::Relaxed)
    }

    /// `None` if that was not settled.
    fn has_schedule(&self, mut plant: Plant) -> Option<bool> {
        if self.are_over() {
            return None;
        }
        if lint::is_impossible(&plant) {
            return Some(false);
        }
        let deadline = Some(self.until.min(Instant::now() + self.each));
        let search = Search { limits: Limits { deadline, gap: 1.0, ..self.search.limits }, ..self.search };
        // Any schedule will do. A cycle time stays, as it forbids some, and a search may insist on its objective.
        let objective = plant.objective.clone();
        plant.objective.terms.retain(|(measure, _)| *measure == Measure::CycleTime);
        let solved = solve(&plant, self.framework, search)
            .or_else(|_| solve(&Plant { objective, ..plant }, self.framework, search))
            .ok()?;
        match solved.outcome.status {
            Status::Infeasible => Some(false),
            _ => solved.replay.map(|_| true),
        }
    }
}

/// Lifts restrictions, by halves, for as long as what is left is proven to have no schedule. Also says whether each
/// one that is left was shown to be needed.
fn shrink(plant: &Plant, trials: &Trials) -> (Vec<Restriction>, bool) {
    let all = Restriction::all(plant);
    let (mut lifted, mut needed, mut minimal) = (Vec::new(), Vec::new(), true);
    let mut parts = Vec::from_iter((!all.is_empty()).then_some(&all[..]));
    while let Some(part) = parts.pop() {
        if trials.are_over() {
            needed.extend(part);
            minimal = false;
            continue;
        }
        match trials.has_schedule(restriction::without(plant, &[&lifted, part].concat(), trials.framework)) {
            Some(false) => lifted.extend(part),
            answer if part.len() == 1 => {
                needed.extend(part);
                minimal &= answer.is_some();
            }
            _ => parts.extend([&part[part.len() / 2..], &part[..part.len() / 2]]),
        }
    }
    // Orders are lifted last, and shown first.
    needed.sort_by_key(|restriction: &Restriction| !restriction.is_demand());
    (needed, minimal)
}

fn describe(plant: &Plant, conflict: &[Restriction], minimal: bool, remedies: &[String]) -> Diagnostic {
    let horizon = plant.horizon.value;
    let mut message = match conflict {
        [] => format!("the stock, deliveries and recipes allow no schedule within {horizon}"),
        [one] => format!("no schedule within {horizon} can meet {}", one.describe(plant).1),
        _ => format!(
            "no schedule within {horizon} can meet these {} together",
            text::counted(conflict.len(), "statement")
        ),
    };
    if conflict.len() > MOST_SHOWN {
        message += &format!(" (the first {MOST_SHOWN} are shown)");
    }
    if !minimal {
        message += "; the search for the cause was cut short, so fewer may conflict";
    }
    let mut problem = Diagnostic::error(Code::Infeasible, message);
    for (span, what) in conflict.iter().take(MOST_SHOWN).map(|restriction| restriction.describe(plant)) {
        match problem.labels.iter_mut().find(|(place, _)| *place == span) {
            Some((_, label)) => *label += &format!(", and {what}"),
            None => problem.labels.push((span, what)),
        }
    }
    problem.labels.extend(
        plant.frozen.iter().map(|frozen| (frozen.span, format!("with all before {} frozen", frozen.until))),
    );
    if problem.labels.is_empty() {
        problem = problem.at(plant.horizon.span);
    }
    match remedies {
        [] if minimal => problem.help(
            "no change to just one of them was found to be enough: the plant may have further conflicts",
        ),
        [] => problem,
        [one] => problem.help(one),
        _ => problem.help(format!("any one of these gives a schedule:\n- {}", remedies.join("\n- "))),
    }
}
