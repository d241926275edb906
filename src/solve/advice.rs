//! What to tell a user whose solve ended with no proof.

use super::budget::Spent;
use super::settings::{Method, Settings};
use super::strategy::Stop;
use crate::base::text;
use crate::lower::{ANNEALING, cp};
use crate::plant::{Kind, Plant, Work};

/// `spent` is of the user's budget.
pub fn why_it_ended(spent: Option<Spent>, stops: &[Stop]) -> Vec<String> {
    let too_large = stops.iter().find_map(|stop| match stop {
        Stop::TooLarge(why) => {
            Some(format!("the model was not built, as it would be of no use in this time: {}", why.message))
        }
        _ => None,
    });
    let own_limit =
        stops.iter().find_map(|stop| if let Stop::OwnLimit(time) = stop { Some(time) } else { None });
    let any = |test: fn(&Stop) -> bool| stops.iter().any(test);
    let ending = if spent == Some(Spent::Interrupted) {
        Some("the search was interrupted".to_owned())
    } else if spent.is_some() || any(|stop| matches!(stop, Stop::Spent(Spent::OutOfTime))) {
        Some("the time limit was reached".to_owned())
    } else if any(|stop| matches!(stop, Stop::OutOfWork)) {
        Some("the search made all the moves that `--work` allows".to_owned())
    } else if let Some(time) = own_limit {
        Some(format!("the search ended after {} s; `--time-limit` gives it longer", time.as_secs()))
    } else {
        any(|stop| matches!(stop, Stop::Stalled))
            .then(|| "the search ended by itself, as it had stopped improving".to_owned())
    };
    too_large.into_iter().chain(ending).collect()
}

/// For a result with no proof.
pub fn other_solver(plant: &Plant, settings: &Settings) -> Option<String> {
    let suits = settings.is_auto()
        && !plant.jobs.is_empty()
        && cp::has_intervals(plant)
        && settings.method == Method::Both;
    suits.then(|| "`--solver cp-sat` suits this plant, and may prove more".to_owned())
}

/// For a solve that found nothing, and ruled nothing out.
pub fn what_to_try(
    plant: &Plant,
    settings: &Settings,
    spent: Option<Spent>,
    stops: &[Stop],
) -> Option<String> {
    if spent == Some(Spent::Interrupted) {
        return None;
    }
    let mut ideas = Vec::new();
    let is_too_large = stops.iter().any(|stop| matches!(stop, Stop::TooLarge(_)));
    if stops.iter().any(|stop| matches!(stop, Stop::OutOfWork)) {
        ideas.push("more `--work`".to_owned());
    } else if spent.is_some() || stops.iter().any(|stop| !matches!(stop, Stop::Finished)) {
        ideas.push("a longer `--time-limit`".to_owned());
    }
    if let Some(points) = settings.options.events {
        ideas.push(format!("more than {points} `--events`"));
    }
    let is_default =
        settings.method == Method::Both && settings.is_auto() && settings.options.runs(&ANNEALING);
    if !is_default {
        ideas.push("no flags that choose a solver or a model".to_owned());
    }
    match plant.step.map(|step| step.value) {
        Some(step) if !is_too_large => ideas.push(format!("a `step` shorter than {step}")),
        _ if is_too_large => ideas.push("a longer `step`, which makes a smaller model".to_owned()),
        _ => {}
    }
    let limits = hard_limits(plant);
    if !limits.is_empty() {
        ideas.push(format!("easing {}", text::list(limits, "or")));
    }
    ideas.push("a schedule of your own as `--start`".to_owned());
    Some(format!("to get a result, try {}", ideas.join("; or ")))
}

/// What this plant has that most often leaves few schedules or none.
fn hard_limits(plant: &Plant) -> Vec<String> {
    let mut limits = Vec::new();
    match plant.kind() {
        Kind::Plan(_) => limits.push("the demand, with a `backlog`".to_owned()),
        Kind::Operation(..) => limits.push("the demand, with a `purchase_price`".to_owned()),
        Kind::Schedule | Kind::Pipeline(_) => {
            limits.push(format!("the `horizon` of {}", plant.horizon.value))
        }
    }
    let rules = plant.units.values().flat_map(|unit| unit.changeovers.values());
    let counts = [
        (
            plant.orders.iter().filter(|order| order.time < plant.horizon.value).count(),
            "due order",
            " (with a `late_cost`)",
        ),
        (plant.jobs.values().filter(|job| job.deadline.is_some()).count(), "deadline", " (as `due`)"),
        (plant.pins.iter().filter(|pin| pin.start >= plant.frozen_until()).count(), "pin", ""),
        (plant.requirements.len(), "`require` rule", ""),
        (rules.filter(|rule| rule.work == Work::Forbidden).count(), "forbidden changeover", ""),
    ];
    let present = counts.into_iter().filter(|(count, ..)| *count > 0);
    limits.extend(present.map(|(count, what, how)| format!("its {}{how}", text::counted(count, what))));
    limits
}
