//! Why a plant has no schedule: a few of the user's statements that conflict, and the least change that helps.
//!
//! Each trial is a plant of its own, with statements lifted or eased, so this works in every framework.

pub mod limits;
mod remedy;
mod restriction;

use std::time::Duration;

use super::budget::Budget;
use super::settings::{Method, Settings};
use super::{driver, lineup};
use crate::base::{Code, Diagnostic, text};
use crate::language::lint;
use crate::lower::Framework;
use crate::plant::{Measure, Plant};
use crate::schedule::{Infeasibility, Status};
use restriction::Restriction;

/// The explanation gets as long as the proof took, and at least this.
const LEAST_TIME: Duration = Duration::from_secs(10);
const MOST_SHOWN: usize = 30;

/// For a plant whose model in this framework took the time `spent` to prove infeasible.
pub fn explain(
    plant: &Plant,
    framework: &Framework,
    settings: &Settings,
    budget: &Budget,
    spent: Duration,
) -> Infeasibility {
    let budget = budget.unwatched().at_most(spent.max(LEAST_TIME));
    let method = if settings.method == Method::Both { Method::Model } else { settings.method };
    let settings = Settings {
        framework: framework.name.to_owned(),
        method,
        gap: 1.0,
        start: None,
        earlier: None,
        ..settings.clone()
    };
    let each = budget.remaining().unwrap_or_default() / 5;
    let mut trials = Trials { framework, settings, budget: budget.share(0.6), each };
    let conflict = shrink(plant, &trials);
    trials.budget = budget;
    let remedies = remedy::find(plant, &conflict.needed, &trials);
    let minimal = Some(!conflict.cut_short && conflict.given.is_empty());
    Infeasibility { reasons: vec![describe(plant, &conflict, &remedies)], minimal, remedies }
}

/// Asks whether plants have a schedule, until its time is up.
struct Trials<'a> {
    framework: &'a Framework,
    settings: Settings,
    budget: Budget,
    each: Duration,
}

impl Trials<'_> {
    fn are_over(&self) -> bool {
        self.budget.is_spent()
    }

    /// `None` if that was not settled.
    fn has_schedule(&self, mut plant: Plant) -> Option<bool> {
        if self.are_over() {
            return None;
        }
        if lint::is_impossible(&plant) {
            return Some(false);
        }
        let budget = self.budget.at_most(self.each);
        let solve = |plant: &Plant| {
            driver::run(plant, lineup::choose(plant, &self.settings)?, &self.settings, &budget)
        };
        // Any schedule will do. A cycle time stays, as it forbids some, and a search may insist on its objective.
        let objective = plant.objective.clone();
        plant.later_ranks.retain(|rank| rank.weight(Measure::CycleTime) != 0.0);
        plant.objective.terms.retain(|(measure, _)| *measure == Measure::CycleTime);
        let solved = solve(&plant).or_else(|_| solve(&Plant { objective, ..plant })).ok()?;
        match solved.outcome.status {
            Status::Infeasible => Some(false),
            _ => solved.result.map(|_| true),
        }
    }
}

/// Restrictions that together are proven to allow no schedule.
#[derive(Default)]
struct Conflict {
    needed: Vec<Restriction>,
    /// The framework takes no plant without these, so they may or may not be to blame.
    given: Vec<Restriction>,
    /// Some are among the `needed` only because their trial was not settled.
    cut_short: bool,
}

/// Lifts restrictions, by halves, for as long as what is left is proven to have no schedule.
fn shrink(plant: &Plant, trials: &Trials) -> Conflict {
    let all = Restriction::all(plant);
    let (mut lifted, mut conflict) = (Vec::new(), Conflict::default());
    let mut parts = Vec::from_iter((!all.is_empty()).then_some(&all[..]));
    while let Some(part) = parts.pop() {
        if trials.are_over() {
            conflict.needed.extend(part);
            conflict.cut_short = true;
            continue;
        }
        let eased = restriction::without(plant, &[&lifted, part].concat(), trials.framework);
        let is_taken = trials.framework.can_take(&eased);
        match is_taken.then(|| trials.has_schedule(eased)).flatten() {
            Some(false) => lifted.extend(part),
            _ if part.len() > 1 => parts.extend([&part[part.len() / 2..], &part[..part.len() / 2]]),
            _ if !is_taken => conflict.given.extend(part),
            answer => {
                conflict.needed.extend(part);
                conflict.cut_short |= answer.is_none();
            }
        }
    }
    // Orders are lifted last, and shown first.
    conflict.needed.sort_by_key(|restriction| !restriction.is_demand());
    conflict
}

fn describe(
    plant: &Plant,
    Conflict { needed, given, cut_short }: &Conflict,
    remedies: &[String],
) -> Diagnostic {
    let horizon = plant.horizon.value;
    let mut message = match needed[..] {
        [] => format!("the stock, deliveries and recipes allow no schedule within {horizon}"),
        [one] => format!("no schedule within {horizon} can meet {}", one.describe(plant).1),
        _ => format!(
            "no schedule within {horizon} can meet these {} together",
            text::counted(needed.len(), "statement")
        ),
    };
    if needed.len() > MOST_SHOWN {
        message += &format!(" (the first {MOST_SHOWN} are shown)");
    }
    if let [first, rest @ ..] = &given[..] {
        let more = if rest.is_empty() { String::new() } else { format!(" and {} more", rest.len()) };
        message +=
            &format!(", given what this framework cannot do without: {}{more}", first.describe(plant).1);
    }
    if *cut_short {
        message += "; the search for the cause was cut short, so fewer may conflict";
    }
    let mut problem = Diagnostic::error(Code::Infeasible, message);
    for (span, what) in needed.iter().take(MOST_SHOWN).map(|restriction| restriction.describe(plant)) {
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
        [] if !cut_short => problem.help(
            "no change to just one of them was found to be enough; the plant may have further conflicts",
        ),
        [] => problem,
        [one] => problem.help(one),
        _ => problem.help(format!("any one of these gives a schedule:\n- {}", remedies.join("\n- "))),
    }
}
