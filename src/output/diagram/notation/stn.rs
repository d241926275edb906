//! The state-task network of Kondili, Pantelides and Sargent: circles for states and rectangles for tasks.

use super::states::{Circles, movements, tasks};
use super::words;
use crate::output::diagram::graph::{Graph, Shape};
use crate::plant::{Plant, Recipe};

pub fn graph(plant: &Plant) -> Graph {
    let mut graph = Graph::default();
    let circles = Circles::new(&mut graph, plant);
    for id in tasks(plant) {
        let task = &plant.tasks[id];
        for recipes in alike(&task.recipes) {
            let unit = |recipe: &&Recipe| {
                format!("{}: {}", plant.units[recipe.unit].name, words::terms(plant, id, recipe))
            };
            let node = graph.node(
                Shape::Task,
                &task.name,
                recipes
                    .iter()
                    .map(unit)
                    .chain(words::holds(plant, id))
                    .chain(words::streams(plant, id))
                    .collect(),
            );
            circles.join(&mut graph, node, movements(plant, id, recipes[0]));
        }
    }
    graph
}

/// A task whose flows differ from unit to unit is several tasks in this notation.
fn alike(recipes: &[Recipe]) -> Vec<Vec<&Recipe>> {
    let mut groups: Vec<Vec<&Recipe>> = Vec::new();
    for recipe in recipes {
        let same = |other: &Recipe| other.inputs == recipe.inputs && other.outputs == recipe.outputs;
        match groups.iter_mut().find(|group| same(group[0])) {
            Some(group) => group.push(recipe),
            None => groups.push(vec![recipe]),
        }
    }
    groups
}
