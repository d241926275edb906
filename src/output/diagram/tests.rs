//! What each notation shows, and that any network can be laid out.

use roxmltree::Document;

use super::graph::{ArcKind, Shape};
use super::layout::layout;
use super::{Graph, Notation, dot, svg};
use crate::language::check::plant;

const ALL: [Notation; 4] = [Notation::Stn, Notation::Rtn, Notation::Uopss, Notation::SGraph];
const KONDILI: &str = include_str!("../../../models/kondili.plant");
const PIPED: &str = "horizon 9 h; maximize profit; unit Mixer1, Mixer2, Filler
    material Red { price 1 }; material Tins { price 2 }; order 5 Red
    resource Steam { capacity 9 }
    task Mix { produces Red; duration 1 h; size 0..9; uses Steam 1 + 0.5 * size; on Mixer1, Mixer2 }
    task Fill { consumes Red; produces Tins; duration 1 h; size 0..9; on Filler }
    tank Day { holds Red; capacity 100 }
    pipe Mixer1, Mixer2 -> Day; pipe Day -> Filler; pipe Mixer1 -> Filler";
const JOBS: &str = "horizon 9 h; minimize makespan; unit R1, R2, D
    job A { count 2; stage { on R1 { duration 2 h }; on R2 { duration 3 h } }; stage Dry { on D; duration 30 min } }";

/// Each arc as `from label>label to`, sorted.
fn arcs(graph: &Graph, kind: ArcKind) -> Vec<String> {
    let of_kind = graph.arcs.iter().filter(|arc| arc.kind == kind);
    let mut arcs = Vec::from_iter(of_kind.map(|arc| {
        let [from, to] = [&arc.from, &arc.to].map(|end| &graph.nodes[end.node].name);
        format!("{from} {}>{} {to}", arc.from.label, arc.to.label)
    }));
    arcs.sort();
    arcs
}

fn count(graph: &Graph, shape: Shape) -> usize {
    graph.nodes.values().filter(|node| node.shape == shape).count()
}

#[test]
fn the_stn_has_states_tasks_and_fractions() {
    let graph = Notation::Stn.graph(&plant(KONDILI));
    assert_eq!([count(&graph, Shape::State), count(&graph, Shape::Task), graph.arcs.len()], [9, 5, 15]);
    let flows = arcs(&graph, ArcKind::Flow);
    for arc in ["HotA >40% Reaction2", "Separation 90% after 1 h> Product2", "Separation 10%> IntAB"] {
        assert!(flows.iter().any(|found| found == arc), "{arc} in {flows:?}");
    }
    let reaction = graph.nodes.values().find(|node| node.name == "Reaction1").unwrap();
    assert_eq!(reaction.details, ["Reactor1: 2 h, size ≤ 80", "Reactor2: 2 h, size ≤ 50"]);
}

#[test]
fn the_rtn_lends_units_and_utilities_to_each_task() {
    let uses = arcs(&Notation::Rtn.graph(&plant(PIPED)), ArcKind::Use);
    let steam = "Steam >1 + 0.5 × size Mix";
    assert_eq!(uses, ["Filler > Fill", "Mixer1 > Mix", "Mixer2 > Mix", steam, steam]);
}

#[test]
fn the_superstructure_has_only_the_declared_pipes() {
    let streams = arcs(&Notation::Uopss.graph(&plant(PIPED)), ArcKind::Stream);
    let expected = [
        "Day > Filler",
        "Day > Orders",
        "Filler > Tins",
        "Mixer1 Red> Day",
        "Mixer1 Red> Filler",
        "Mixer2 Red> Day",
    ];
    assert_eq!(streams, expected);
}

#[test]
fn the_sgraph_weighs_its_arcs_by_time() {
    let graph = Notation::SGraph.graph(&plant(JOBS));
    assert_eq!(arcs(&graph, ArcKind::Flow), ["A.1 ≥ 2 h> A.Dry", "A.Dry 30 min> A"]);
    assert_eq!(
        Vec::from_iter(graph.nodes.values().map(|node| node.details.concat())),
        ["{R1, R2}", "{D}", "2 lots"]
    );
}

#[test]
fn the_default_follows_the_plant() {
    let steam = "horizon 2 h; minimize cost; unit U; resource S { capacity 1 }; task T { duration 1 h; uses S; on U }";
    assert_eq!([KONDILI, steam, PIPED, JOBS].map(|text| Notation::of("auto", &plant(text))), ALL);
    assert_eq!(Notation::NAMES.map(|name| Notation::of(name, &plant(JOBS))), ALL);
}

#[test]
fn names_stay_text() {
    let name = r"<b>&amp; \N\";
    let mut graph = Graph { title: format!("\"{name}"), ..Graph::default() };
    graph.node(Shape::Task, name, vec!["\"]\u{1b}".to_owned()]);
    let page = svg(&graph);
    let page = Document::parse(&page).unwrap();
    assert!(page.descendants().any(|node| node.has_tag_name("text") && node.text() == Some(name)));
    assert!(dot(&graph).contains(r#"label="<b>&amp;amp; \\N\\\n\"]?"]"#), "{}", dot(&graph));
}

/// Tasks that take and give materials at random, so with cycles, and with what a task gives back to itself.
fn tangle(seed: u64, tasks: usize) -> String {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut text =
        "horizon 9 h; maximize throughput; unit U0, U1, U2; resource Steam { capacity 5 }\n".to_owned();
    for task in 0..tasks {
        let storage = ["unlimited", "9", "zero_wait"][random.usize(..3)];
        let [a, b] = [0; 2].map(|_| random.usize(task.saturating_sub(6)..tasks.min(task + 3)));
        text += &format!(
            "material M{task} {{ storage {storage} }}
            task T{task} {{ consumes M{a}; produces 0.5 M{b}, 0.5 M{task} after 1 h; duration 2 h; uses Steam; on U{} }}\n",
            random.usize(..3)
        );
    }
    text
}

#[test]
fn any_network_is_laid_out_with_no_node_on_another_and_no_arc_through_one() {
    let empty = "horizon 1 h; minimize cost".to_owned();
    let tangles = (1..25).map(|seed| tangle(seed, seed as usize)).chain([tangle(0, 300)]);
    for text in [empty, KONDILI.to_owned(), PIPED.to_owned(), JOBS.to_owned()].into_iter().chain(tangles) {
        let plant = plant(&text);
        for graph in ALL.map(|notation| notation.graph(&plant)) {
            let layout = layout(&graph);
            let boxes = Vec::from_iter(layout.nodes.values().map(|(figure, at)| {
                [
                    at.x - figure.reach(),
                    at.x + figure.reach(),
                    at.y - figure.half_height,
                    at.y + figure.depth(),
                ]
            }));
            let meet = |a: &[f64; 4], b: &[f64; 4]| a[0] < b[1] && b[0] < a[1] && a[2] < b[3] && b[2] < a[3];
            for (index, one) in boxes.iter().enumerate() {
                assert!(
                    one[0] >= -1e-6
                        && one[1] <= layout.size.x + 1e-6
                        && one[2] >= 0.0
                        && one[3] <= layout.size.y
                );
                assert!(!boxes[..index].iter().any(|other| meet(one, other)), "{text}");
            }
            for route in layout.routes.iter().take(100) {
                for pair in route[1..route.len() - 1].windows(2) {
                    let (left, right) = (pair[0].x.min(pair[1].x) + 0.01, pair[0].x.max(pair[1].x) - 0.01);
                    let stretch = [left, right, pair[0].y.min(pair[1].y), pair[0].y.max(pair[1].y)];
                    assert!(!boxes.iter().any(|node| meet(node, &stretch)), "{text}");
                }
            }
        }
    }
}
