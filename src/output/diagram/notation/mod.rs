//! One builder for each notation.

mod modes;
mod pipeline;
mod rtn;
mod sgraph;
mod states;
mod stn;
mod uopss;
mod words;

use super::Graph;
use crate::plant::{Kind, Plant};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Stn,
    Rtn,
    Uopss,
    SGraph,
}

impl Notation {
    pub const NAMES: [&str; 4] = ["stn", "rtn", "uopss", "sgraph"];

    /// The notation in which a framework sees a plant. For `auto`, the one that shows most of this plant.
    pub fn of(framework: &str, plant: &Plant) -> Notation {
        let all_jobs = plant.tasks.values().all(|task| task.stage.is_some() || task.cleaning);
        match framework {
            // Only those with circles for materials have lanes and blending.
            _ if !plant.network.links.is_empty() && !framework.starts_with("rtn") => Notation::Stn,
            "auto" if !plant.tanks.is_empty() || !plant.pipes.is_empty() => Notation::Uopss,
            "auto" if !plant.jobs.is_empty() && all_jobs => Notation::SGraph,
            "auto" if !plant.resources.is_empty() => Notation::Rtn,
            "rtn" | "rtn-events" => Notation::Rtn,
            "uopss" => Notation::Uopss,
            "sgraph" | "precedence" => Notation::SGraph,
            _ => Notation::Stn,
        }
    }

    pub fn graph(self, plant: &Plant) -> Graph {
        let (caption, graph) = match (self, plant.kind()) {
            // These two have no tasks for another notation to show.
            (_, Kind::Pipeline(line)) => ("Pipeline", pipeline::graph(plant, line)),
            (_, Kind::Operation(_, operation)) => {
                ("Modes and their transitions", modes::graph(plant, operation))
            }
            (Notation::Stn, _) => ("State-task network", stn::graph(plant)),
            (Notation::Rtn, _) => ("Resource-task network", rtn::graph(plant)),
            (Notation::Uopss, _) => ("Unit-operation-port-state superstructure", uopss::graph(plant)),
            (Notation::SGraph, _) => ("S-graph of the recipes", sgraph::graph(plant)),
        };
        Graph { title: plant.name.clone().unwrap_or_else(|| "Plant".to_owned()), caption, ..graph }
    }
}
