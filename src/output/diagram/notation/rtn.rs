//! The resource-task network of Pantelides: materials, units and utilities are all circles, and a task on each of
//! its units is a rectangle of its own.

use super::states::{Circles, movements, tasks};
use super::words;
use crate::base::number::plain;
use crate::output::diagram::graph::{ArcKind, Graph, Shape};
use crate::plant::{Plant, Profile};

pub fn graph(plant: &Plant) -> Graph {
    let mut graph = Graph::default();
    let circles = Circles::new(&mut graph, plant);
    let units = plant.units.map(|_, unit| graph.node(Shape::Resource, &unit.name, Vec::new()));
    let utilities =
        plant.resources.map(|_, one| graph.node(Shape::Resource, &one.name, capacity(&one.capacity)));
    for id in tasks(plant) {
        for recipe in &plant.tasks[id].recipes {
            let details = [format!("on {}", plant.units[recipe.unit].name), words::terms(plant, id, recipe)];
            let node = graph.node(
                Shape::Task,
                &plant.tasks[id].name,
                details.into_iter().chain(words::holds(plant, id)).chain(words::streams(plant, id)).collect(),
            );
            circles.join(&mut graph, node, movements(plant, id, recipe));
            graph.arc(ArcKind::Use, units[recipe.unit].bare(), node.bare());
            for used in &recipe.uses {
                graph.arc(ArcKind::Use, utilities[used.resource].bare(), node.labelled(words::usage(used)));
            }
        }
    }
    graph
}

fn capacity(profile: &Profile) -> Vec<String> {
    match profile.pieces() {
        [(_, capacity)] => Vec::from_iter(capacity.is_finite().then(|| format!("max {}", plain(*capacity)))),
        _ => vec!["capacity varies".to_owned()],
    }
}
