//! Units, alone or pooled.

use super::OperationId;
use crate::base::{Span, Table};
use crate::lower::{labels, rules};
use crate::milp::model::Label;
use crate::plant::{Plant, Quantity, Recipe, UnitId};

/// One unit, or several that no schedule can tell apart.
pub struct Equipment {
    /// The first stands for all.
    pub units: Vec<UnitId>,
    pub label: Label,
    pub span: Span,
    pub operations: Vec<OperationId>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Pooling {
    Never,
    IdenticalUnits,
}

impl Equipment {
    pub fn count(&self) -> f64 {
        self.units.len() as f64
    }
}

pub fn pool(plant: &Plant, pooling: Pooling) -> Table<super::EquipmentId, Equipment> {
    let mut pools: Vec<Vec<UnitId>> = Vec::new();
    let mut open_pools = std::collections::BTreeMap::<_, Vec<usize>>::new();
    for (id, unit) in plant.units.iter() {
        if pooling == Pooling::IdenticalUnits && has_no_history(plant, id) {
            let same_tasks = open_pools.entry(&unit.tasks).or_default();
            if let Some(&pool) = same_tasks.iter().find(|pool| identical(plant, pools[**pool][0], id)) {
                pools[pool].push(id);
                continue;
            }
            same_tasks.push(pools.len());
        }
        pools.push(vec![id]);
    }
    let equipment = |units: Vec<UnitId>| {
        let names = units.iter().map(|unit| labels::unit(plant, *unit));
        let label = names.reduce(|pool, next| pool.dot(&next)).unwrap_or_else(|| Label::of(""));
        Equipment { label, span: plant.units[units[0]].span, units, operations: Vec::new() }
    };
    pools.into_iter().map(equipment).collect()
}

/// Whether what a unit may do next never depends on what it, in particular, did before.
fn has_no_history(plant: &Plant, id: UnitId) -> bool {
    let unit = &plant.units[id];
    let remembers = |&task: &_| {
        plant.recipe(task, id).is_some_and(|recipe| rules::may_wait(plant, task, recipe))
            || plant.job_of(task).is_some_and(|job| !job.same_unit.is_empty() || !plant.travel.is_empty())
            || plant.tasks[task].family.is_some_and(|family| plant.families[family].consecutive.is_some())
    };
    unit.changeovers.is_empty()
        && plant.campaigns.values().all(|campaign| !campaign.units.contains(&id))
        && plant.forbid_swaps.is_none()
        && plant.pins.iter().all(|pin| pin.unit != id)
        && !plant
            .quantities()
            .keys()
            .any(|quantity| matches!(quantity, Quantity::Batches(_, on) if *on == Some(id)))
        && !unit.tasks.iter().any(remembers)
        && plant.maintenance.values().all(|maintenance| !maintenance.units.contains(&id))
}

fn identical(plant: &Plant, a: UnitId, b: UnitId) -> bool {
    fn terms(recipe: &Recipe) -> impl PartialEq + '_ {
        let Recipe {
            unit: _,
            span: _,
            inputs,
            outputs,
            duration,
            rate: _,
            size,
            cost,
            uses,
            streams,
            setup: _,
        } = recipe;
        (inputs, outputs, duration, size, cost, uses, streams)
    }
    plant.units[a].closed.intervals == plant.units[b].closed.intervals
        && plant.coarser_steps.iter().all(|one| one.units.contains(&a) == one.units.contains(&b))
        && plant.units[a]
            .tasks
            .iter()
            .all(|&task| plant.recipe(task, a).map(terms) == plant.recipe(task, b).map(terms))
}
