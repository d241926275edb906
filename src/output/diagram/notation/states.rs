//! What tasks take and give: materials, and the lots of a job between its stages.

use std::collections::BTreeMap;

use super::words;
use crate::output::diagram::graph::{ArcKind, Graph, NodeId, Shape};
use crate::output::report::as_declared;
use crate::plant::{Flow, JobId, MaterialId, Node, Plant, Recipe, Storage, TaskId};

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum State {
    Material(MaterialId),
    /// After so many stages.
    Lot(JobId, usize),
}

pub struct Movement {
    pub state: State,
    pub is_input: bool,
    /// Such as `90% after 1 h`. Empty for a whole batch at the usual time.
    pub label: String,
}

impl State {
    /// In order of declaration.
    pub fn all(plant: &Plant) -> Vec<State> {
        let materials = as_declared(&plant.materials, |material| material.span).into_iter();
        let jobs = as_declared(&plant.jobs, |job| job.span).into_iter();
        let lots = jobs.flat_map(|(id, job)| (0..=job.stages.len()).map(move |done| State::Lot(id, done)));
        materials.map(|(id, _)| State::Material(id)).chain(lots).collect()
    }

    /// `None` for what is bought, and for a lot before its first stage or after its last.
    pub fn storage(self, plant: &Plant) -> Option<Storage> {
        match self {
            State::Material(id) => {
                Some(&plant.materials[id]).filter(|one| !one.bought).map(|one| one.storage)
            }
            State::Lot(id, done) => Some(plant.jobs[id].passages.get(done.checked_sub(1)?)?.storage),
        }
    }

    pub fn add_to(self, graph: &mut Graph, shape: Shape, plant: &Plant) -> NodeId {
        let unit = if let State::Material(id) = self { plant.amounts.of_material(id) } else { None };
        let (name, opening) = match self {
            State::Material(id) => match &plant.materials[id] {
                one if one.bought => (&one.name, Some("bought".to_owned())),
                one => (
                    &one.name,
                    (one.initial > 0.0).then(|| format!("initial {}", words::amount(one.initial, unit))),
                ),
            },
            State::Lot(id, done) => match &plant.jobs[id] {
                job if done == 0 => (&job.name, Some(words::lots(job))),
                job if done == job.stages.len() => (&job.name, Some("finished".to_owned())),
                job => (&job.name, Some(format!("after stage {done}"))),
            },
        };
        let storage = self.storage(plant).and_then(|storage| words::storage(storage, unit));
        let times = match self {
            State::Material(id) => {
                Vec::from_iter(words::ages(&plant.materials[id]).chain(words::qualities(plant, id)))
            }
            State::Lot(id, done) => {
                Vec::from_iter(plant.jobs[id].passages[..].get(done.wrapping_sub(1)).and_then(words::wait))
            }
        };
        graph.node(shape, name, opening.into_iter().chain(storage).chain(times).collect())
    }
}

pub fn movements(plant: &Plant, task: TaskId, recipe: &Recipe) -> Vec<Movement> {
    let mut movements = Vec::new();
    for (is_input, flows) in [(true, &recipe.inputs), (false, &recipe.outputs)] {
        let lot = plant.tasks[task].stage.iter().map(|stage| Movement {
            state: State::Lot(stage.job, stage.position + usize::from(!is_input)),
            is_input,
            label: String::new(),
        });
        let of_flow = |flow: &Flow| Movement {
            state: State::Material(flow.material),
            is_input,
            label: words::share(flow, plant.amounts.of_flow(task, flow.material), flows.len()),
        };
        movements.extend(lot.chain(flows.iter().map(of_flow)));
    }
    movements
}

/// In order of declaration.
pub fn tasks(plant: &Plant) -> impl Iterator<Item = TaskId> {
    as_declared(&plant.tasks, |task| task.span).into_iter().map(|(id, _)| id).filter(|id| !plant.is_hold(*id))
}

/// A circle for each state, as the STN and the RTN both have.
pub struct Circles(BTreeMap<State, NodeId>);

impl Circles {
    /// With the tanks, pipes and lanes of a plan between them.
    pub fn new(graph: &mut Graph, plant: &Plant) -> Self {
        let circle = |state: State| (state, state.add_to(graph, Shape::State, plant));
        let (circles, network) =
            (BTreeMap::from_iter(State::all(plant).into_iter().map(circle)), &plant.network);
        let tanks = network.mixers.map(|_, mixer| {
            graph.node(
                Shape::Tank,
                &mixer.name,
                vec![
                    mixer
                        .capacity
                        .map_or("pool".to_owned(), |most| format!("max {}", words::amount(most, None))),
                ],
            )
        });
        for (id, link) in network.links.iter() {
            let [from, to] = [link.from, link.to].map(|node| match node {
                Node::Material(material) => circles[&State::Material(material)],
                Node::Mixer(mixer) => tanks[mixer],
            });
            graph.arc(ArcKind::Flow, from.labelled(words::connection(network.terms(id))), to.bare());
        }
        Self(circles)
    }

    pub fn join(&self, graph: &mut Graph, task: NodeId, movements: Vec<Movement>) {
        for Movement { state, is_input, label } in movements {
            let (circle, task) = (self.0[&state].bare(), task.labelled(label));
            let (from, to) = if is_input { (circle, task) } else { (task, circle) };
            graph.arc(ArcKind::Flow, from, to);
        }
    }
}
