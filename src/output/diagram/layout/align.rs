//! The order within each column of a connected part, and the height at which each slot stands.

use layout::adt::dag::NodeHandle;
use layout::core::base::Orientation;
use layout::core::geometry::{Point, Position};
use layout::core::style::StyleAttr;
use layout::std_shapes::shapes::{Element, ShapeKind};
use layout::topo::layout::VisualGraph;
use layout::topo::optimizer::EdgeCrossOptimizer;
use layout::topo::placer::Placer;
use rustc_hash::FxHashMap;

use super::layers::Slot;

/// The library's search for fewer crossings is cubic in the slots, and its alignment quadratic.
const MOST_SEARCHED: usize = 200;
const MOST_ALIGNED: usize = 2500;

/// `extent` is the room that a slot needs above its centre and below it. Returns the centres, from a top of 0.
pub fn align(
    slots: &[Slot],
    mut columns: Vec<Vec<usize>>,
    extent: impl Fn(usize) -> (f64, f64),
) -> Vec<(usize, f64)> {
    sort(slots, &mut columns);
    let count: usize = columns.iter().map(Vec::len).sum();
    let mut centres = match count {
        2..=MOST_ALIGNED => aligned(slots, &columns, &extent),
        _ => columns.iter().flat_map(|column| stacked(column, &extent)).collect(),
    };
    let top = centres.iter().map(|(slot, y)| y - extent(*slot).0).fold(f64::INFINITY, f64::min);
    centres.iter_mut().for_each(|(_, y)| *y -= top);
    centres
}

/// Sweeps to and fro, sorting each column by the mean place of its neighbours in the one before.
fn sort(slots: &[Slot], columns: &mut [Vec<usize>]) {
    let places = |column: &[usize]| {
        Vec::from_iter(
            column.iter().zip(0..).map(|(slot, n)| (*slot, (f64::from(n) + 0.5) / column.len() as f64)),
        )
    };
    let mut place: FxHashMap<usize, f64> = columns.iter().flat_map(|column| places(column)).collect();
    for side in [0, 1].repeat(4) {
        for step in 0..columns.len() {
            let column = &mut columns[if side == 0 { step } else { columns.len() - 1 - step }];
            let mean = |slot: &usize| match &slots[*slot].neighbours[side][..] {
                [] => place[slot],
                others => others.iter().map(|other| place[other]).sum::<f64>() / others.len() as f64,
            };
            column.sort_by_cached_key(|slot| (mean(slot) * 1e9) as u64);
            place.extend(places(column));
        }
    }
}

/// The library works from top to bottom, so its x is our y.
fn aligned(
    slots: &[Slot],
    columns: &[Vec<usize>],
    extent: &impl Fn(usize) -> (f64, f64),
) -> Vec<(usize, f64)> {
    let mut graph = VisualGraph::new(Orientation::TopToBottom);
    graph.dag.set_validate(false);
    let mut add = |slot: usize| {
        let (above, below) = extent(slot);
        let (size, centre) = (Point::new(above + below, 10.0), Point::new((above - below) / 2.0, 0.0));
        let element = Element::create(ShapeKind::None, StyleAttr::simple(), Orientation::TopToBottom, size);
        graph.add_node(Element { pos: Position::new(Point::zero(), size, centre, Point::zero()), ..element })
    };
    let handles: FxHashMap<usize, NodeHandle> =
        columns.iter().flatten().map(|slot| (*slot, add(*slot))).collect();
    for slot in columns.iter().flatten() {
        slots[*slot].neighbours[1].iter().for_each(|right| graph.dag.add_edge(handles[slot], handles[right]));
    }
    *graph.dag.ranks_mut() =
        columns.iter().map(|column| column.iter().map(|slot| handles[slot]).collect()).collect();
    if handles.len() <= MOST_SEARCHED {
        EdgeCrossOptimizer::new(&mut graph.dag).optimize();
    }
    Placer::new(&mut graph).layout(false);
    columns.iter().flatten().map(|slot| (*slot, graph.pos(handles[slot]).center().x)).collect()
}

/// One beneath the other, around 0.
fn stacked(column: &[usize], extent: &impl Fn(usize) -> (f64, f64)) -> Vec<(usize, f64)> {
    let mut y =
        -column.iter().map(|slot| extent(*slot)).map(|(above, below)| above + below).sum::<f64>() / 2.0;
    let mut put = |slot: usize| {
        let (above, below) = extent(slot);
        y += above + below;
        (slot, y - below)
    };
    column.iter().map(|slot| put(*slot)).collect()
}
