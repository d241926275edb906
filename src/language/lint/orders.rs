//! An order that is due before its material can exist, or that is more than the plant can make by then.

use super::supply::Supply;
use super::{Reach, amount, exceeds};
use crate::base::number::hours;
use crate::base::{Code, Diagnostic, Span, Time};
use crate::plant::MaterialId;

/// Where a material has very many orders and makers, its supply is worked out at only this many times.
const MOST_CHECKS: usize = 64;
const MOST_MAKERS_SHOWN: usize = 4;

pub fn find(reach: &Reach) -> Vec<Diagnostic> {
    let supply = Supply::new(reach);
    reach.plant.materials.ids().filter_map(|material| first_short(reach, &supply, material)).collect()
}

fn first_short(reach: &Reach, supply: &Supply, id: MaterialId) -> Option<Diagnostic> {
    let (material, traffic) = (&reach.plant.materials[id], &reach.traffic[id]);
    let stride =
        if traffic.makers.len() > MOST_CHECKS { traffic.demands.len().div_ceil(MOST_CHECKS) } else { 1 };
    let mut ordered = 0.0;
    for (index, &(due, more, span)) in traffic.demands.iter().enumerate() {
        ordered += more;
        if more == 0.0 || (traffic.demands.len() - 1 - index) % stride != 0 {
            continue;
        }
        let most = material.initial + traffic.delivered(due) + supply.made(id, due.hours());
        if exceeds(ordered + material.minimum, most) {
            return Some(shortage(reach, supply, id, (due, span), ordered, most));
        }
    }
    None
}

fn shortage(
    reach: &Reach,
    supply: &Supply,
    id: MaterialId,
    (due, span): (Time, Span),
    ordered: f64,
    most: f64,
) -> Diagnostic {
    let (plant, traffic, earliest) = (reach.plant, &reach.traffic[id], reach.earliest[id]);
    let (material, shown) = (&plant.materials[id], |value: f64| amount(plant, id, value));
    let name = &material.name;
    if traffic.makers.is_empty() && earliest.is_infinite() {
        return Diagnostic::error(Code::NoSupply, format!("{name} is ordered, but nothing supplies it"))
            .at(span)
            .label(material.span, "no task produces it")
            .help(format!("add a task that `produces {name}`, an `initial` stock or a `delivery`"));
    }
    let (message, help) = if earliest.is_infinite() {
        (
            format!("{name} is ordered, but no task that makes it can run"),
            "see why its tasks cannot run".to_owned(),
        )
    } else if exceeds(earliest, due.hours()) {
        let (first, late) = (hours(earliest), hours(earliest - due.hours()));
        (
            format!("this order is due at {due}, but there can be no {name} before {first}"),
            format!("it needs at least {late} more"),
        )
    } else {
        let needed = ordered + material.minimum;
        let kept = match material.minimum > 0.0 {
            true => format!(" ({} ordered + {} minimum stock)", shown(ordered), shown(material.minimum)),
            false => String::new(),
        };
        let (given, made) = (material.initial + traffic.delivered(due), supply.made(id, due.hours()));
        let later = delay(reach, supply, id, due, needed)
            .map_or(String::new(), |delay| format!(", or needs at least {delay} more"));
        let parts = if given > 0.0 {
            format!(" ({} in stock or delivered + {} made)", shown(given), shown(made))
        } else {
            String::new()
        };
        (
            format!(
                "by {due} the orders need {} of {name}{kept}, but there can be at most {}{parts}",
                shown(needed),
                shown(most)
            ),
            format!(
                "it falls short by at least {}{later}; with a `shortfall_cost` it may be short",
                shown(needed - most)
            ),
        )
    };
    let problem = Diagnostic::error(Code::ShortOrder, message).at(span).help(help);
    traffic.makers.iter().take(MOST_MAKERS_SHOWN).fold(problem, |problem, &task| {
        problem.label(plant.tasks[task].span, supply.describe(task, id, due.hours()))
    })
}

/// How much later there can be enough, in whole minutes.
fn delay(reach: &Reach, supply: &Supply, id: MaterialId, due: Time, needed: f64) -> Option<Time> {
    let (plant, traffic) = (reach.plant, &reach.traffic[id]);
    // Beyond the horizon other recipes may come to life, and the bound would no longer be one.
    let is_plain =
        matches!(traffic.makers[..], [task] if reach.live(task).count() == plant.tasks[task].recipes.len());
    let last = plant.horizon.value.times(if is_plain { 10 } else { 1 });
    let minute = Time::from_seconds(60);
    let suffices = |minutes: i64| {
        let by = due + minute.times(minutes);
        !exceeds(needed, plant.materials[id].initial + traffic.delivered(by) + supply.made(id, by.hours()))
    };
    let (mut too_few, mut enough) =
        (0, Some((last - due).floor(minute)).filter(|minutes| suffices(*minutes))?);
    while enough - too_few > 1 {
        let middle = too_few.midpoint(enough);
        *(if suffices(middle) { &mut enough } else { &mut too_few }) = middle;
    }
    Some(minute.times(enough))
}
