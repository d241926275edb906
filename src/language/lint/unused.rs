//! A declaration that nothing uses. A row of a table is not reported, since a table may serve many plants.

use std::collections::BTreeSet;

use super::Reach;
use crate::base::{Code, Diagnostic, Span};
use crate::plant::Quantity;

pub fn find(reach: &Reach) -> Vec<Diagnostic> {
    let plant = reach.plant;
    let mut found = Vec::new();
    let mut report = |span: Span, message: String, help: &str| {
        let warning =
            Diagnostic::warning(Code::Unused, message).at(span).help(format!("remove it, or {help}"));
        found.extend((!span.file.in_loop()).then_some(warning));
    };
    let maintained: BTreeSet<_> =
        plant.maintenance.values().flat_map(|one| one.units.iter().copied()).collect();
    for (_, unit) in plant.units.iter().filter(|(id, unit)| unit.tasks.is_empty() && !maintained.contains(id))
    {
        report(unit.span, format!("nothing runs on {}", unit.name), "name it after `on` in a task or stage");
    }
    let ruled = plant.quantities().into_keys().filter_map(|quantity| match quantity {
        Quantity::Amount(material) | Quantity::Stock(material, _) => Some(material),
        _ => None,
    });
    let ruled: BTreeSet<_> = ruled.collect();
    for (id, material) in plant.materials.iter() {
        let traffic = &reach.traffic[id];
        if traffic.makers.is_empty()
            && traffic.takers.is_empty()
            && !traffic.is_ordered
            && !ruled.contains(&id)
        {
            let message = format!("no task or order gives or takes {}", material.name);
            report(material.span, message, "name it after `consumes` or `produces`");
        }
    }
    let moves = plant.jobs.values().filter(|_| !plant.travel.is_empty());
    let ways = BTreeSet::from_iter(
        moves.flat_map(|job| (0..job.passages.len()).flat_map(|at| plant.ways_on(job, at))),
    );
    // A whole table of distances is ordinary, so only one of which no lot needs anything is reported.
    if let Some(rule) = plant
        .travel
        .values()
        .next()
        .filter(|_| ways.iter().all(|(from, to)| plant.travel_rules(*from, *to).next().is_none()))
    {
        let message = "no lot goes between these units, and materials do not travel".to_owned();
        report(rule.span, message, "name the units of two stages of a job");
    }
    let of_crews = plant.crews.values().flatten().map(|(id, _)| *id);
    let used: BTreeSet<_> = plant
        .recipes()
        .flat_map(|(_, recipe)| recipe.uses.iter().map(|used| used.resource))
        .chain(of_crews)
        .collect();
    for (_, resource) in plant.resources.iter().filter(|(id, _)| !used.contains(id)) {
        report(resource.span, format!("no task uses {}", resource.name), "name it after `uses`");
    }
    let separated: BTreeSet<_> =
        plant.maintenance.values().flat_map(|one| one.separates.iter().copied()).collect();
    for (_, group) in plant.groups.iter().filter(|(id, _)| !separated.contains(id)) {
        report(group.span, format!("no maintenance separates {}", group.name), "name it after `separates`");
    }
    found
}
