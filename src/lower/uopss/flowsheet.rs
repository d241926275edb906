//! The ports, flows and tanks of one material.
//!
//! ```text
//! port[t] = sum of fraction * b[t-offset] = sum of the flows that join it at t
//! holdup[t] = holdup[t-1] + flows in - flows out
//! ```
//!
//! A material that is not routed has one tank, joined to every port that carries it. A continuous run has a port for the
//! periods that it fills, and one for a period in which it ends.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use super::tanks::{self, Content, Contents, Flows};
use crate::base::Span;
use crate::lower::grid::{Account, Builder, Ledger, Route, Spread, StoreId};
use crate::lower::labels;
use crate::milp::model::{Domain, Label, Lagged, Timeline};
use crate::plant::{MaterialId, TankId, Vessel};

const TANKS: Ledger = Ledger { level: "holdup", balance: "tank_balance" };

/// Something that flows join.
struct Node {
    kind: Kind,
    label: Label,
    span: Span,
    times: RangeInclusive<i64>,
    /// The most that it can give at one instant.
    most: f64,
    spread: Spread,
    flows: Flows,
    /// The most that it can receive at one instant.
    most_in: f64,
}

enum Kind {
    Port {
        unit: Vessel,
        inlet: bool,
        flow: Timeline,
    },
    /// All deliveries, or all orders, of a routed material.
    Perimeter {
        inlet: bool,
    },
    /// What soft orders take of a routed material.
    Dispatch(Timeline),
    GeneralTank,
    NamedTank(TankId),
}

impl Node {
    fn new(kind: Kind, label: Label, span: Span, times: RangeInclusive<i64>, most: f64) -> Node {
        Node { kind, label, span, times, most, spread: Spread::AtOnce, flows: Flows::default(), most_in: 0.0 }
    }

    fn vessel(&self) -> Option<Vessel> {
        match self.kind {
            Kind::Port { unit, .. } => Some(unit),
            Kind::NamedTank(tank) => Some(Vessel::Tank(tank)),
            Kind::Perimeter { .. } | Kind::Dispatch(_) | Kind::GeneralTank => None,
        }
    }

    fn can(&self, receive: bool) -> bool {
        match self.kind {
            Kind::Port { inlet, .. } | Kind::Perimeter { inlet } => inlet == receive,
            Kind::Dispatch(_) => receive,
            Kind::GeneralTank | Kind::NamedTank(_) => true,
        }
    }
}

pub fn add(builder: &mut Builder<'_, '_>, id: StoreId, contents: &mut Contents) {
    let (grid, routed) = (builder.grid, builder.grid.routed(id));
    let store = &grid.stores[id];
    let mut nodes = ports(builder, id);
    match routed {
        Some(material) => nodes.extend(routed_nodes(builder, id, material)),
        None => nodes.push(Node::new(
            Kind::GeneralTank,
            Label::of("tank"),
            store.span,
            0..=grid.clock.last,
            store.capacity,
        )),
    }
    for from in 0..nodes.len() {
        for to in 0..nodes.len() {
            if from != to && joined(builder, routed, &nodes[from], &nodes[to]) {
                let (spread, flow) = connect(builder, id, &nodes[from], &nodes[to]);
                nodes[from].flows.add(spread, false, flow);
                nodes[to].flows.add(spread, true, flow);
                nodes[to].most_in += nodes[from].most;
            }
        }
    }
    for node in nodes {
        balance(builder, id, node, contents);
    }
    if routed.is_some() && store.minimum > 0.0 {
        let series = builder.model.series("safety_stock", &[&store.label], store.span);
        for t in 0..=grid.clock.last {
            let holdups = builder.levels[id].iter().filter_map(|holdup| holdup.at(t));
            builder.model.row(series.at(t)).terms(holdups, 1.0).at_least(store.minimum);
        }
    }
}

/// An inlet and an outlet for each task on each unit that takes or gives the material.
fn ports(builder: &mut Builder<'_, '_>, id: StoreId) -> Vec<Node> {
    let grid = builder.grid;
    let mut moves: BTreeMap<_, Vec<_>> = BTreeMap::new();
    for (operation, movement) in grid.moves_of(id) {
        let (task, on) = (grid.operations[operation].task(), grid.operations[operation].equipment[0]);
        moves
            .entry((task, on, movement.is_outflow(), movement.spread))
            .or_default()
            .push((operation, movement));
    }
    let ports = moves.into_iter().filter_map(|((task, on, inlet, spread), moves)| {
        let (unit, span) = (&grid.equipment[on], grid.operations[moves[0].0].span);
        let [into, out_of] = match spread {
            Spread::AtOnce => ["in", "out"],
            Spread::Even => ["even_in", "even_out"],
            Spread::InPart => ["part_in", "part_out"],
        };
        let label =
            labels::task(grid.plant, task?).dot(&unit.label).of_kind(if inlet { into } else { out_of });
        let most =
            moves.iter().map(|(op, movement)| movement.amount.at(grid.operations[*op].size.max).abs()).sum();
        let moved = builder.moved(moves.into_iter());
        let [flow, yields] = ["port", "yield"]
            .map(|family| builder.model.series(family, &[&grid.stores[id].label, &label], span));
        let flow = builder.model.timeline(flow, Lagged::span_of(&moved), Domain::NON_NEGATIVE);
        for (t, port) in flow.iter() {
            builder
                .model
                .row(yields.at(t))
                .term(port, 1.0)
                .lagged(&moved, t, if inlet { 1.0 } else { -1.0 })
                .equals(0.0);
        }
        let kind = Kind::Port { unit: Vessel::Unit(unit.units[0]), inlet, flow };
        Some(Node { spread, ..Node::new(kind, label, span, flow.times(), most) })
    });
    ports.collect()
}

fn routed_nodes(builder: &Builder<'_, '_>, id: StoreId, material: MaterialId) -> Vec<Node> {
    let (grid, plant) = (builder.grid, builder.grid.plant);
    let mut nodes = Vec::new();
    for (name, inlet) in [("deliveries", false), ("orders", true)] {
        let amounts = perimeter(builder, id, inlet);
        if let Some(((first, _), (last, _))) = amounts.first_key_value().zip(amounts.last_key_value()) {
            let most = amounts.values().copied().fold(0.0, f64::max);
            nodes.push(Node::new(
                Kind::Perimeter { inlet },
                Label::of(name),
                grid.stores[id].span,
                *first..=*last,
                most,
            ));
        }
    }
    for (index, Lagged { timeline, .. }) in (1..).zip(builder.dispatched(id)) {
        let label = Label::number(index).of_kind("dispatch");
        nodes.push(Node::new(Kind::Dispatch(timeline), label, grid.stores[id].span, timeline.times(), 0.0));
    }
    for &id in &plant.materials[material].tanks {
        let (tank, times) = (&plant.tanks[id], 0..=grid.clock.last);
        nodes.push(Node::new(
            Kind::NamedTank(id),
            Label::of(&tank.name).of_kind("tank"),
            tank.span,
            times,
            tank.capacity,
        ));
    }
    nodes
}

/// What leaves the plant at each time point, or else what enters it. With no tank, the opening stock enters at 0.
fn perimeter(builder: &Builder<'_, '_>, id: StoreId, leaving: bool) -> BTreeMap<i64, f64> {
    let store = &builder.grid.stores[id];
    let shipments = store.shipments.iter().map(|(when, amount)| (when.early, *amount));
    let mut amounts = BTreeMap::new();
    for (t, amount) in shipments.chain((store.capacity == 0.0).then_some((0, store.initial))) {
        if amount != 0.0 && (amount < 0.0) == leaving {
            *amounts.entry(t).or_default() += amount.abs();
        }
    }
    amounts
}

fn joined(builder: &Builder<'_, '_>, routed: Option<MaterialId>, from: &Node, to: &Node) -> bool {
    let plant = builder.grid.plant;
    let is_tank = |node: &Node| matches!(node.kind, Kind::GeneralTank | Kind::NamedTank(_));
    // With no tank between them, two flows must keep time with each other.
    let keep_time = from.spread == to.spread && from.spread != Spread::InPart;
    from.can(false)
        && to.can(true)
        && (keep_time || is_tank(from) || is_tank(to))
        && match (routed, from.vessel().zip(to.vessel())) {
            (Some(material), Some((a, b))) => plant
                .pipes
                .binary_search_by_key(&(material, a, b), |pipe| (pipe.material, pipe.from, pipe.to))
                .is_ok(),
            (Some(material), None) if plant.materials[material].tanks.is_empty() => true,
            _ => is_tank(from) || is_tank(to),
        }
}

fn connect(builder: &mut Builder<'_, '_>, id: StoreId, from: &Node, to: &Node) -> (Spread, Timeline) {
    let (store, spread) = (&builder.grid.stores[id], from.spread.max(to.spread));
    let series = builder.model.series("flow", &[&store.label, &from.label, &to.label], store.span);
    let times = *from.times.start().max(to.times.start())..=*from.times.end().min(to.times.end());
    let flow = builder.model.timeline(series, times, Domain::NON_NEGATIVE);
    builder.routes.extend(builder.grid.routed(id).map(|material| Route {
        material,
        from: from.vessel(),
        to: to.vessel(),
        flow,
        spread,
    }));
    (spread, flow)
}

fn balance(builder: &mut Builder<'_, '_>, id: StoreId, node: Node, contents: &mut Contents) {
    let (grid, store) = (builder.grid, &builder.grid.stores[id]);
    let (level, external) = match node.kind {
        Kind::GeneralTank => (store.limits(), store.external()),
        Kind::NamedTank(tank) => {
            let tank = &grid.plant.tanks[tank];
            let initial = tank.initial.filter(|(material, _)| Some(*material) == grid.routed(id));
            (
                Domain::between(0.0, tank.capacity),
                initial.map(|(_, amount)| (0, amount)).into_iter().collect(),
            )
        }
        Kind::Port { flow, .. } | Kind::Dispatch(flow) => {
            return port_balance(builder, id, &node, Some(flow), &BTreeMap::new());
        }
        Kind::Perimeter { inlet } => {
            return port_balance(builder, id, &node, None, &perimeter(builder, id, inlet));
        }
    };
    let dispatched = if matches!(node.kind, Kind::GeneralTank) { builder.dispatched(id) } else { Vec::new() };
    let changes = [node.flows.all(true, 1.0), node.flows.all(false, -1.0), dispatched].concat();
    let labels = vec![store.label.clone(), node.label];
    let account = Account { labels: labels.clone(), span: node.span, level, changes, external };
    let Some(holdup) = builder.balance(TANKS, account) else { return };
    builder.levels[id].push(holdup);
    if let Kind::NamedTank(tank) = node.kind {
        let content =
            Content { material: store.label.clone(), holdup, flows: node.flows, most_in: node.most_in };
        tanks::between_points(builder, tank, &content, &labels);
        contents.entry(tank).or_default().push(content);
    }
}

/// The flows that join a port carry what the port does: its own column, or else fixed amounts.
fn port_balance(
    builder: &mut Builder<'_, '_>,
    id: StoreId,
    node: &Node,
    own: Option<Timeline>,
    fixed: &BTreeMap<i64, f64>,
) {
    let series =
        builder.model.series("port_balance", &[&builder.grid.stores[id].label, &node.label], node.span);
    let joined = [true, false].map(|entering| node.flows.all(entering, 1.0)).concat();
    for t in node.times.clone() {
        let flows = builder.model.row(series.at(t)).lagged(&joined, t, 1.0);
        flows.term(own.and_then(|own| own.at(t)), -1.0).equals(fixed.get(&t).copied().unwrap_or(0.0));
    }
}
