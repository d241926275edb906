//! A state diagram of the operating modes, and any turbine between its store and its resource.

use std::collections::BTreeMap;

use super::words;
use crate::base::Time;
use crate::base::number::plain;
use crate::base::text::list;
use crate::output::diagram::graph::{ArcKind, Graph, Shape};
use crate::output::report::as_declared;
use crate::plant::{Mode, Operation, Plant};

pub fn graph(plant: &Plant, operation: &Operation) -> Graph {
    let (mut graph, mut nodes) = (Graph::default(), BTreeMap::new());
    for (id, mode) in as_declared(&operation.modes, |mode| mode.span) {
        let is_initial = operation.processes.iter().any(|process| process.initial == Some(id));
        let details = details(plant, mode).chain(is_initial.then(|| "ran last".to_owned()));
        nodes.insert(id, graph.node(Shape::Mode, &mode.name, details.collect()));
    }
    for transition in &operation.transitions {
        let terms = [
            (transition.min_stay > Time::ZERO).then(|| format!("stay ≥ {}", transition.min_stay)),
            (transition.cost != 0.0).then(|| format!("cost {}", plain(transition.cost))),
        ];
        let label = Vec::from_iter(terms.into_iter().flatten()).join(", ");
        graph.arc(ArcKind::Flow, nodes[&transition.from].labelled(label), nodes[&transition.to].bare());
    }
    for turbine in operation.turbines.values() {
        let node = graph.node(Shape::Task, &turbine.name, vec![format!("up to {}", plain(turbine.capacity))]);
        for (material, amount) in &turbine.consumes {
            let store = graph.node(Shape::State, &plant.materials[*material].name, Vec::new());
            graph.arc(ArcKind::Flow, store.labelled(plain(*amount)), node.bare());
        }
        let resource = graph.node(Shape::Resource, &plant.resources[turbine.resource].name, Vec::new());
        graph.arc(ArcKind::Flow, node.bare(), resource.bare());
    }
    graph
}

fn details<'a>(plant: &'a Plant, mode: &'a Mode) -> impl Iterator<Item = String> + 'a {
    let units = format!("on {}", list(mode.units.iter().map(|unit| &plant.units[*unit].name), "or"));
    let outputs = mode.outputs.iter().map(|output| {
        let [least, most] = [output.rate.min, output.rate.max];
        let most = words::amount(most, plant.amounts.of_material(output.material));
        format!("{} {}–{most} per h", plant.materials[output.material].name, plain(least))
    });
    let uses = mode
        .uses
        .iter()
        .map(|(resource, amount)| format!("{} {}", plant.resources[*resource].name, plain(*amount)));
    [units].into_iter().chain(outputs).chain(uses).chain(mode.max_stay.map(|stay| format!("stay ≤ {stay}")))
}
