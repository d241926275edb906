//! The recipe graph of Sanmartí, Friedler and Puigjaner: a node for each stage with the units that can run it, a
//! node for each product, and arcs that weigh the shortest time of the stage that they leave.

use std::collections::{BTreeMap, BTreeSet};

use super::states::{Movement, State, movements, tasks};
use super::words;
use crate::base::Time;
use crate::base::number::hours;
use crate::output::diagram::graph::{ArcKind, Graph, NodeId, Shape};
use crate::plant::{Job, Lots, Plant, Recipe, Storage, Task};

pub fn graph(plant: &Plant) -> Graph {
    let mut graph = Graph::default();
    let mut takers: BTreeMap<State, BTreeSet<NodeId>> = BTreeMap::new();
    let mut stages = Vec::new();
    for id in tasks(plant) {
        let task = &plant.tasks[id];
        let units = Vec::from_iter(task.recipes.iter().map(|recipe| &*plant.units[recipe.unit].name));
        let mut details =
            Vec::from_iter([format!("{{{}}}", units.join(", "))].into_iter().chain(words::holds(plant, id)));
        details.extend(words::streams(plant, id));
        if let Some((passage, job)) = plant.passage(id).zip(plant.job_of(id)) {
            details.extend(words::storage(passage.storage, None).filter(|_| common_storage(job).is_none()));
            details.extend(words::wait(passage));
        }
        let node = graph.node(Shape::Stage, &task.name, details);
        let mut given = BTreeSet::new();
        for Movement { state, is_input, .. } in task.recipes.iter().flat_map(|one| movements(plant, id, one))
        {
            match is_input {
                true => takers.entry(state).or_default().insert(node),
                false => given.insert(state),
            };
        }
        stages.push((node.labelled(shortest(task)), given));
    }
    let mut products = BTreeMap::new();
    for (stage, given) in stages {
        let mut next = BTreeSet::new();
        for state in given {
            let others = takers.get(&state).into_iter().flatten().filter(|taker| **taker != stage.node);
            match Vec::from_iter(others.copied()) {
                others if others.is_empty() => {
                    next.insert(*products.entry(state).or_insert_with(|| product(&mut graph, plant, state)));
                }
                others => next.extend(others),
            }
        }
        if next.is_empty() {
            // With no arc to bear it, the time stands in the node.
            graph.nodes[stage.node].details.push(stage.label.clone());
        }
        next.into_iter().for_each(|to| graph.arc(ArcKind::Flow, stage.clone(), to.bare()));
    }
    graph
}

fn product(graph: &mut Graph, plant: &Plant, state: State) -> NodeId {
    match state {
        State::Material(id) => graph.node(Shape::Product, &plant.materials[id].name, Vec::new()),
        State::Lot(id, _) => {
            let job = &plant.jobs[id];
            let lots = (job.lots != Lots::exactly(1)).then(|| words::lots(job));
            graph.node(
                Shape::Product,
                &job.name,
                lots.into_iter()
                    .chain(common_storage(job).and_then(|storage| words::storage(storage, None)))
                    .collect(),
            )
        }
    }
}

/// `None` where it differs from stage to stage.
fn common_storage(job: &Job) -> Option<Storage> {
    let first = job.passages.first().map_or(job.stated_storage, |passage| passage.storage);
    job.passages.iter().all(|passage| passage.storage == first).then_some(first)
}

/// With `≥` if some unit or size takes longer.
fn shortest(task: &Task) -> String {
    let time = |recipe: &Recipe| recipe.duration.hours(recipe.size.min);
    let least = task.recipes.iter().map(time).fold(f64::INFINITY, f64::min);
    let exact = task.recipes.iter().all(|recipe| time(recipe) == least && !recipe.duration.varies());
    let least = Time::computed(least).map_or_else(|| hours(least), |time| time.to_string());
    if exact { least } else { format!("≥ {least}") }
}
