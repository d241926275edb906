//! Turns the tasks of a family into one campaign on each unit, if their order and timing cannot matter.

use std::collections::BTreeSet;

use crate::base::{Code, Diagnostic};
use crate::lower::labels;
use crate::lower::points::{Fit, Network, Operation, OperationId, Phase, Role};
use crate::milp::model::Label;
use crate::plant::{Affine, FamilyId, Plant, Product, TaskId, UnitId, Work};

pub fn network(plant: &Plant) -> Result<Network<'_>, Diagnostic> {
    let mut network = Network::new(plant);
    if plant.families.values().all(|family| family.consecutive.is_none()) {
        return Err(Diagnostic::error(Code::Unsupported, "`families` needs a family that is `consecutive`"));
    }
    let places = plant.recipes().filter_map(|(task, recipe)| {
        let family = plant.tasks[task].family.filter(|family| plant.families[*family].consecutive.is_some());
        Some((family?, recipe.unit))
    });
    for (family, unit) in BTreeSet::from_iter(places) {
        let batches = network.on(unit).filter_map(|(id, op)| Some((id, op.batch()?)));
        let members: Vec<(OperationId, TaskId)> =
            batches.filter(|(_, task)| plant.tasks[*task].family == Some(family)).collect();
        if members.len() > 1 {
            add_campaign(&mut network, family, unit, &members).map_err(|reason| {
                let family = &plant.families[family];
                let message = format!("`families` cannot run {} as one campaign: {reason}", family.name);
                Diagnostic::error(Code::Unsupported, message).at(family.span)
            })?;
        }
    }
    Ok(network)
}

fn add_campaign(
    network: &mut Network<'_>,
    family: FamilyId,
    unit: UnitId,
    members: &[(OperationId, TaskId)],
) -> Result<(), String> {
    let plant = network.plant;
    for &(id, task) in members {
        if let Some(reason) = timing_matters(network, &network.operations[id], task, members) {
            return Err(format!("{} {reason}", plant.tasks[task].name));
        }
    }
    let products: Vec<Product> = members.iter().map(|(_, task)| plant.product(*task)).collect();
    let (hours, cost) = inner_changeover(plant, unit, &products)?;
    // Each task is followed by an inner changeover, and the campaign takes back the last.
    let phase = Phase { duration: Affine { fixed: -hours, per_size: 0.0 }, fit: Fit::Early };
    let labels = vec![Label::of(&plant.families[family].name), labels::unit(plant, unit)];
    let campaign =
        Operation::bare(Role::Campaign(members[0].1), labels, plant.families[family].span, vec![unit], phase);
    let campaign =
        network.add_operation(Operation { cost: Affine { fixed: -cost, per_size: 0.0 }, ..campaign });
    for &(id, task) in members {
        let member = &mut network.operations[id];
        member.role = Role::Member(task, campaign);
        member.phases[0].duration.fixed += hours;
        member.cost.fixed += cost;
    }
    Ok(())
}

fn timing_matters(
    network: &Network<'_>,
    operation: &Operation,
    task: TaskId,
    members: &[(OperationId, TaskId)],
) -> Option<&'static str> {
    let task = &network.plant.tasks[task];
    let made_inside = |store| {
        network
            .moves_of(store)
            .any(|(id, m)| !m.is_outflow() && members.iter().any(|(member, _)| *member == id))
    };
    let reasons = [
        (task.stage.is_some(), "is a stage of a job"),
        (task.cleaning, "is a cleaning task"),
        (task.count.max.is_none_or(|most| most > 1), "may run more than once"),
        (!operation.uses.is_empty(), "uses a resource"),
        (
            operation.moves.iter().any(|m| network.stores[m.store].capacity.is_finite()),
            "moves a material with limited storage",
        ),
        (
            operation.moves.iter().any(|m| m.is_outflow() && made_inside(m.store)),
            "takes what the family makes",
        ),
        (
            operation.phases.len() > 1 || operation.last_fit() != Some(Fit::Early),
            "needs event points of its own",
        ),
    ];
    reasons.into_iter().find(|(applies, _)| *applies).map(|(_, reason)| reason)
}

/// The hours and the cost between any two tasks of the family. To other products they must all look alike too.
fn inner_changeover(plant: &Plant, unit: UnitId, family: &[Product]) -> Result<(f64, f64), String> {
    let rule = |from, to| plant.changeover(unit, from, to).map(|rule| (rule.work, rule.dilution));
    let last_ran = plant.units[unit].last_ran.map(|last| last.value);
    let others: Vec<Product> =
        plant.products_on(unit).into_iter().filter(|product| !family.contains(product)).collect();
    let entered_alike = |from: Product| family.iter().all(|to| rule(from, *to) == rule(from, family[0]));
    let left_alike = |to: Product| family.iter().all(|from| rule(*from, to) == rule(family[0], to));
    let unlike = others.iter().copied().chain(last_ran).find(|from| !entered_alike(*from));
    if let Some(other) = unlike.or(others.iter().copied().find(|to| !left_alike(*to))) {
        return Err(format!("its tasks have different changeovers with {}", plant.product_name(other)));
    }
    let inner = rule(family[0], family[1]);
    let equal = family.iter().all(|from| family.iter().all(|to| from == to || rule(*from, *to) == inner));
    match inner {
        None if equal => Ok((0.0, 0.0)),
        Some((Work::Timed { time, cost }, None)) if equal => Ok((time.hours(), cost)),
        _ => Err("the changeovers between its tasks are not all the same time and cost".to_owned()),
    }
}
