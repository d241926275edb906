//! The superstructure of Kelly: a rectangle for each operation of each unit, triangles for tanks and diamonds for
//! the plant's perimeter, with streams from out-ports to in-ports.

use std::collections::BTreeMap;

use super::states::{Movement, State, movements, tasks};
use super::words;
use crate::base::{Id, Table};
use crate::output::diagram::graph::{ArcKind, End, Graph, NodeId, Shape};
use crate::plant::{MaterialId, Plant, Shipment, Storage, Tank, TankId, Vessel};

/// Where operations give one state, and where they take it.
#[derive(Default)]
struct Ports {
    outlets: Vec<(Vessel, End)>,
    inlets: Vec<(Vessel, End)>,
}

pub fn graph(plant: &Plant) -> Graph {
    let mut graph = Graph::default();
    let mut ports = operations(&mut graph, plant);
    let tanks = plant.tanks.map(|_, tank| graph.node(Shape::Tank, &tank.name, contents(plant, tank)));
    for state in State::all(plant) {
        let ports = ports.remove(&state).unwrap_or_default();
        match state {
            State::Material(id) if plant.materials[id].routed => piped(&mut graph, plant, id, ports, &tanks),
            _ => pooled(&mut graph, plant, state, &ports),
        }
    }
    graph
}

fn operations(graph: &mut Graph, plant: &Plant) -> BTreeMap<State, Ports> {
    let mut ports: BTreeMap<State, Ports> = BTreeMap::new();
    for id in tasks(plant) {
        for recipe in &plant.tasks[id].recipes {
            let details = [plant.tasks[id].name.clone(), words::terms(plant, id, recipe)];
            let details = details.into_iter().chain(words::holds(plant, id)).collect();
            let node = graph.node(Shape::Task, &plant.units[recipe.unit].name, details);
            for (port, Movement { state, is_input, label }) in
                movements(plant, id, recipe).into_iter().enumerate()
            {
                let Ports { outlets, inlets } = ports.entry(state).or_default();
                let side = if is_input { inlets } else { outlets };
                side.push((Vessel::Unit(recipe.unit), End { node, label, port }));
            }
        }
    }
    ports
}

fn contents(plant: &Plant, tank: &Tank) -> Vec<String> {
    let held = Vec::from_iter(tank.holds.iter().map(|material| &*plant.materials[*material].name)).join(", ");
    let unit = tank.holds.first().and_then(|material| plant.amounts.of_material(*material));
    [held].into_iter().chain(words::storage(Storage::Tank(tank.capacity), unit)).collect()
}

/// A material that moves only through the plant's pipes. Each is named at its out-port.
fn piped(graph: &mut Graph, plant: &Plant, id: MaterialId, mut ports: Ports, tanks: &Table<TankId, NodeId>) {
    let material = &plant.materials[id];
    for (_, end) in &mut ports.outlets {
        end.label = format!("{} {}", material.name, end.label).trim_end().to_owned();
    }
    for &tank in &material.tanks {
        let end = End { port: id.index(), ..tanks[tank].bare() };
        ports.outlets.push((Vessel::Tank(tank), end.clone()));
        ports.inlets.push((Vessel::Tank(tank), end));
    }
    let at = |side: &[(Vessel, End)], vessel: Vessel| ends(side.iter().filter(|(at, _)| *at == vessel));
    for pipe in plant.pipes.iter().filter(|pipe| pipe.material == id) {
        join(graph, &at(&ports.outlets, pipe.from), &at(&ports.inlets, pipe.to));
    }
    let reached = |side: &[(Vessel, End)]| {
        ends(side.iter().filter(|(at, _)| material.tanks.is_empty() || matches!(at, Vessel::Tank(_))))
    };
    ship(graph, plant, id, &reached(&ports.inlets), &reached(&ports.outlets));
}

/// Any other state has one pool, joined to every port that carries it.
fn pooled(graph: &mut Graph, plant: &Plant, state: State, ports: &Ports) {
    let (outlets, inlets) = (ends(&ports.outlets), ends(&ports.inlets));
    let shape = match state.storage(plant) {
        None => Shape::Perimeter,
        // With no tank to draw, only the circle of a state can bear its name.
        Some(storage) if storage.is_tankless() => Shape::State,
        Some(_) => Shape::Tank,
    };
    let pool = [state.add_to(graph, shape, plant).bare()];
    join(graph, &outlets, &pool);
    join(graph, &pool, &inlets);
    if let State::Material(id) = state {
        ship(graph, plant, id, &pool, &pool);
    }
}

/// The deliveries and the orders of a material.
fn ship(graph: &mut Graph, plant: &Plant, id: MaterialId, inlets: &[End], outlets: &[End]) {
    let amounts =
        |all: &[Shipment]| Vec::from_iter(all.iter().filter(|one| one.material == id).map(|one| one.amount));
    let mut ordered = amounts(&plant.orders);
    ordered.extend(plant.soft_orders.iter().filter(|order| order.material == id).map(|order| order.amount));
    let mut perimeter = |name: &str, amounts: Vec<f64>| {
        let total = format!(
            "{} {}",
            words::amount(amounts.iter().sum(), plant.amounts.of_material(id)),
            plant.materials[id].name
        );
        Vec::from_iter((!amounts.is_empty()).then(|| graph.node(Shape::Perimeter, name, vec![total]).bare()))
    };
    let (supply, demand) =
        (perimeter("Deliveries", amounts(&plant.deliveries)), perimeter("Orders", ordered));
    join(graph, &supply, inlets);
    join(graph, outlets, &demand);
}

fn ends<'a>(ports: impl IntoIterator<Item = &'a (Vessel, End)>) -> Vec<End> {
    ports.into_iter().map(|(_, end)| end.clone()).collect()
}

fn join(graph: &mut Graph, outlets: &[End], inlets: &[End]) {
    for (from, to) in outlets.iter().flat_map(|from| inlets.iter().map(move |to| (from, to))) {
        if from.node != to.node {
            graph.arc(ArcKind::Stream, from.clone(), to.clone());
            continue;
        }
        // From one batch of an operation to the next.
        let turn = graph.node(Shape::State, "return", Vec::new());
        graph.arc(ArcKind::Stream, from.clone(), turn.bare());
        graph.arc(ArcKind::Stream, turn.bare(), to.clone());
    }
}
