//! A pipeline: its segments between its sites.

use crate::base::number::plain;
use crate::output::diagram::graph::{ArcKind, Graph, Shape};
use crate::plant::{Pipeline, Plant, Terminal};

pub fn graph(plant: &Plant, line: &Pipeline) -> Graph {
    let mut graph = Graph::default();
    let site = |graph: &mut Graph, terminal: &Terminal| {
        let tanks = terminal.tanks.iter().filter_map(|(fluid, tank)| {
            let (tank, injects) = (
                &plant.materials[(*tank)?],
                if terminal.injects.contains(&fluid) { ", injects" } else { "" },
            );
            let storage = super::words::storage(tank.storage, None)
                .map_or(String::new(), |storage| format!(": {storage}"));
            Some(format!("{}{storage}{injects}", line.fluids[fluid]))
        });
        graph.node(Shape::Tank, &terminal.name, tanks.collect())
    };
    let mut before = site(&mut graph, &line.terminals[0]);
    for (segment, depot) in line.segments.iter().zip(&line.terminals[1..]) {
        let contents = Vec::from_iter(
            segment
                .contents
                .iter()
                .map(|(fluid, volume)| format!("{} {}", plain(*volume), line.fluids[*fluid])),
        );
        let details = vec![
            format!("{}–{} per h", plain(segment.rate.min), plain(segment.rate.max)),
            contents.join(" | "),
        ];
        let (own, next) = (
            graph.node(Shape::Task, &format!("Volume {}", plain(segment.volume)), details),
            site(&mut graph, depot),
        );
        graph.arc(ArcKind::Flow, before.bare(), own.bare());
        graph.arc(ArcKind::Flow, own.bare(), next.bare());
        before = next;
    }
    graph
}
