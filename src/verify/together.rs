//! Families that run together: whenever one is processing, so is its partner.

use super::Findings;
use super::scene::{Scene, interval};

pub fn check(scene: &Scene, found: &mut Findings) {
    let plant = scene.plant;
    let of = |family| scene.runs.iter().filter(move |run| plant.tasks[run.batch.task].family == Some(family));
    for rule in &plant.together {
        let mut company: Vec<(f64, f64)> = of(rule.partner).flat_map(|run| run.spells()).collect();
        company.sort_by(|a, b| a.0.total_cmp(&b.0));
        let alone = |(mut from, to): (f64, f64)| {
            for &(joins, leaves) in &company {
                if scene.clock.before(from, joins) {
                    return scene.clock.before(from, to).then_some((from, joins.min(to)));
                }
                from = from.max(leaves);
            }
            scene.clock.before(from, to).then_some((from, to))
        };
        for run in of(rule.family) {
            let Some((from, to)) = run.spells().into_iter().find_map(alone) else { continue };
            let [family, partner] = [rule.family, rule.partner].map(|id| &plant.families[id].name);
            let (batch, when) = (scene.describe(run), interval(from, to));
            let message = format!(
                "{batch} processes from {when} with no batch of {partner}; {family} runs only with it"
            );
            found.add("together", from, message);
        }
    }
}
